"""What a large-eddy run is asked to do. Lengths are in diameters, and times in D / V0."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from numbers import Real

import numpy as np

from propjet.simulated import Settings
from simulations.grid import Array

MODEL = "Smagorinsky"
EFFLUX = 0.15  # V0 in cells a step, which is a Mach number of 0.26
TICK = 10  # steps between changes to the boundaries and the gusts
FRINGE = 1.0  # the viscous layer inside each open side, which is left out of the results
MOST_CELLS = 50e6  # about 13 GB

_RANGES = {
    "resolution": (4, 64),
    "torque": (0, 0.3),
    "blade_turbulence": (0.01, 0.2),
    "roughness": (1e-5, 0.1),
    "length": (4, 200),
    "margin": (2.5, 100),
    "shaft_height": (0.6, 100),
    "submergence": (0.8, 100),
    "wall_distance": (2, 200),
    "ahead": (2, 100),
    "headroom": (2.5, 100),
    "block": (2, 1000),
    "warm_up": (1, 1000),
    "averaged": (4, 1000),
}
_OPTIONAL = ("shaft_height", "submergence", "wall_distance", "headroom")
_WHOLE = ("resolution", "warm_up", "averaged")


@dataclass(frozen=True, kw_only=True)
class Case:
    """The settings that a steady run has too, and those that only a run in time needs."""

    settings: Settings
    ahead: float = 3.0  # from the propeller to the open end ahead of it
    headroom: float | None = None  # from the shaft to an open top, if that is not the margin
    block: float = 40.0  # the time between checkpoints, over which one average is taken
    warm_up: int = 3  # the blocks that are thrown away
    averaged: int = 8  # the blocks that are kept
    start: Case | None = None  # a coarser run, whose last instant is this one's first

    @property
    def cell(self) -> float:
        return 1 / self.settings.resolution

    @property
    def tick(self) -> float:
        return TICK * EFFLUX * self.cell

    @property
    def edges(self) -> tuple[Array, Array, Array]:
        """The grid's lines, which pass through the disc, the rudder and the bed."""
        settings, n = self.settings, self.settings.resolution
        below = settings.shaft_height or settings.margin
        above = settings.submergence or self.headroom or settings.margin
        astern, half = settings.wall_distance or settings.length, round(settings.margin * n)
        return (
            np.arange(-round(self.ahead * n), round(astern * n) + 1) / n,
            np.arange(-half, half + 1) / n,
            np.arange(round((below + above) * n) + 1) / n - below,
        )

    @property
    def centres(self) -> tuple[Array, ...]:
        return tuple((each[1:] + each[:-1]) / 2 for each in self.edges)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(each.size for each in self.centres)

    @property
    def closed(self) -> set[tuple[int, int]]:
        """The sides that are not open: each an axis, and -1 or 1 for its end."""
        given = self.settings.wall_distance, self.settings.shaft_height, self.settings.submergence
        return {side for side, at in zip([(0, 1), (2, -1), (2, 1)], given, strict=True) if at}

    @property
    def clear(self) -> tuple[slice, ...]:
        """The cells that lie inside the fringe."""
        width = round(FRINGE / self.cell)
        return tuple(
            slice(
                width * ((axis, -1) not in self.closed), n - width * ((axis, 1) not in self.closed)
            )
            for axis, n in enumerate(self.shape)
        )

    def check(self) -> None:
        """Raises ValueError, naming the setting, unless the case can be run as it is stated."""
        settings = self.settings
        given = {f.name: getattr(each, f.name) for each in (settings, self) for f in fields(each)}
        for name, (low, high) in _RANGES.items():
            value, kind = given[name], int if name in _WHOLE else Real
            if value is None and name in _OPTIONAL:
                continue
            if isinstance(value, bool) or not (
                isinstance(value, kind) and low <= given[name] <= high
            ):
                number = "a whole number" if name in _WHOLE else "a number"
                raise ValueError(f"{name} must be {number} from {low:g} to {high:g}, not {value!r}")
        for name in ("ducted", "rudder"):
            if not isinstance(given[name], bool):
                raise ValueError(f"{name} must be true or false, not {given[name]!r}")
        only = {"spacing": 0, "tilt_deg": 0, "axisymmetric": False, "model": MODEL}
        for name, value in only.items():
            if given[name] != value:
                raise ValueError(f"a large-eddy run needs {name}={value!r}, not {given[name]!r}")
        if settings.ducted and settings.torque:
            raise ValueError("a ducted jet is a plain nozzle in a large-eddy run: set torque=0")
        if settings.submergence and self.headroom:
            raise ValueError("give submergence for a lid or headroom for an open top, not both")
        if settings.wall_distance and abs(self.edges[0][-1] - settings.wall_distance) > 0.006:
            raise ValueError(
                f"wall_distance must be a whole number of cells, such as {self.edges[0][-1]:.2f}"
            )
        if (cells := math.prod(self.shape)) > MOST_CELLS:
            raise ValueError(
                f"{cells / 1e6:.0f} million cells are more than the {MOST_CELLS / 1e6:.0f} million "
                "allowed: lower the resolution, the length or the margin"
            )
        if self.start:
            self.start.check()
