from __future__ import annotations

import json
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from propjet._core.checks import Array, Values, between, checked, choose, finite
from propjet.simulated._eddies import Eddies, read_eddies
from propjet.simulated._section import Section
from propjet.simulated._settings import Settings

BED_HEIGHTS = (0.05, 0.15, 0.25)

_RESULTS = Path(__file__).parent / "results"


@dataclass(frozen=True)
class Run:
    """One simulation: its settings, how well it was solved, and what was kept of the flow."""

    name: str
    settings: Settings
    command: str  # makes it again, from the root of the repository
    cells: int  # that were solved for; a symmetric flow is solved on one side only
    settled: bool
    convergence: dict[str, Array] = field(repr=False)  # iteration, residual and drift
    balance: dict[str, float]  # shares of the thrust that leave by each boundary
    edges: dict[str, Array] = field(repr=False)  # the grid's lines in x, y and z
    x: Array = field(repr=False)  # the middle of each layer of cells
    peaks: Array = field(repr=False)  # the greatest axial speed in each layer
    momentum: Array = field(repr=False)  # its flux of momentum, with pressure, over the thrust
    _sections: dict[str, Section] = field(repr=False)
    eddies: Eddies | None = field(default=None, repr=False)  # None for a steady run

    @property
    def section_names(self) -> tuple[str, ...]:
        """The sections that were kept."""
        return tuple(self._sections)

    def section(self, name: str) -> Section:
        """A plane: "plan" and "side" pass through the shaft, at y = spacing / 2.

        "bed_0.15" is 0.15 above the bed, "wall_0.05" is 0.05 before the wall, "lid_0.25" is 0.25
        under the surface, and "across_4" is 4 astern. Within a duct, from x = -0.5 to 0, the values
        belong to the device that makes the jet and mean nothing.
        """
        return choose(f"the section of {self.name}", name, self._sections)

    def bed(self) -> Section:
        """A plan of the bed that takes, at each point, the fastest of the `BED_HEIGHTS`."""
        if self.settings.shaft_height is None:
            raise ValueError(f"{self.name} has no bed")
        layers = [self.section(f"bed_{height}") for height in BED_HEIGHTS]
        fastest = np.argmax([layer.speed for layer in layers], axis=0)
        fields: dict[str, Any] = {
            name: np.choose(fastest, [getattr(layer, name) for layer in layers])
            for name in ("u", "v", "w", "gust")
        }
        return replace(layers[0], z=-self.settings.shaft_height, **fields)

    @checked(x=finite)
    def peak_at(self, x: Values) -> Values:
        """The greatest axial speed on the cross-section at ``x``."""
        return np.interp(between("x", x, self.x[0], self.x[-1]), self.x, self.peaks)


def _middles(edges: Array) -> Array:
    return (edges[1:] + edges[:-1]) / 2


def _section(record: dict[str, Any], name: str, stored: Array, edges: dict[str, Array]) -> Section:
    normal, place = record["planes"][name]
    fields = record["speed_step"] * np.cumsum(stored, axis=1)
    if record["mirrored"] and normal != "y":
        # Beyond the axis of a round jet the swirl runs the other way. In a mirror it does not.
        signs = np.array([1, -1, -1 if record["settings"]["axisymmetric"] else 1, 1])
        axis = 1 if normal == "x" else 2
        fields = np.concatenate([signs[:, None, None] * np.flip(fields, axis), fields], axis)
    x, y, z = (place if each == normal else _middles(edges[each]) for each in "xyz")
    return Section(normal, x, y, z, *fields.transpose(0, 2, 1))


def names(*, folder: str | PathLike[str] | None = None) -> list[str]:
    """The names of the stored simulations."""
    return sorted(path.stem for path in Path(folder or _RESULTS).glob("*.json"))


def load(name: str, *, folder: str | PathLike[str] | None = None) -> Run:
    """A stored simulation, yours to change. ``folder`` is for results of your own."""
    stored = {each: Path(folder or _RESULTS, f"{each}.json") for each in names(folder=folder)}
    path = choose("name", name, stored)
    record = json.loads(path.read_text(encoding="utf-8"))
    with np.load(path.with_suffix(".npz")) as file:
        arrays = dict(file)
    edges = {each: arrays[each] for each in "xyz"}
    if record["mirrored"]:
        edges["y"] = np.concatenate([-edges["y"][:0:-1], [0], edges["y"][1:]])
    return Run(
        name=name,
        settings=Settings(**record["settings"]),
        command=record["command"],
        cells=record["cells"],
        settled=record["settled"],
        convergence={key: np.array(values) for key, values in record["convergence"].items()},
        balance=record["balance"],
        edges=edges,
        x=_middles(edges["x"]),
        peaks=arrays["peaks"],
        momentum=arrays["momentum"],
        _sections={each: _section(record, each, arrays[each], edges) for each in record["planes"]},
        eddies=read_eddies(record, arrays) if "probes" in record else None,
    )
