from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from propjet._core.checks import Array, Values, checked, finite, refuse


@dataclass(frozen=True)
class Flow:
    """The mean velocity along x, y and z, and the root-mean-square gust, √(2 k_t / 3)."""

    u: Values
    v: Values
    w: Values
    gust: Values


@dataclass(frozen=True)
class Peak:
    """The greatest speed on a section, its place, and the root-mean-square gust there."""

    speed: float
    x: float
    y: float
    z: float
    gust: float


def _bracket(name: str, nodes: Array, place: Values) -> tuple[NDArray[np.int_], Array]:
    """The node below each place, and how far the place lies towards the next."""
    refuse(
        (place < nodes[0]) | (place > nodes[-1]),
        f"{name} must be from {nodes[0]:g} to {nodes[-1]:g} diameters on this section",
        place,
    )
    position = np.interp(place, nodes, np.arange(nodes.size))
    below = np.minimum(position.astype(int), nodes.size - 2)
    return below, position - below


@dataclass(frozen=True)
class Section:
    """A plane through a simulation, with values at the centres of its cells.

    The coordinate named by ``normal`` is one number. The earlier of the other two runs along the
    rows of each field and the later down its columns, ready for ``contourf(x, y, u)``.
    """

    normal: str
    x: Values
    y: Values
    z: Values
    u: Array
    v: Array
    w: Array
    gust: Array

    @property
    def _free(self) -> str:
        return "xyz".replace(self.normal, "")

    @property
    def speed(self) -> Array:
        """The mean speed along the plane: on a plan of the bed, the horizontal speed."""
        components = {"x": self.u, "y": self.v, "z": self.w}
        return np.hypot(*(components[name] for name in self._free))

    def peak(self) -> Peak:
        """The cell with the greatest ``speed``."""
        row, column = np.unravel_index(self.speed.argmax(), self.speed.shape)
        place = {name: getattr(self, name) for name in "xyz"}
        for name, index in zip(self._free, (column, row), strict=True):
            place[name] = place[name][index]
        found = {"speed": self.speed[row, column], "gust": self.gust[row, column], **place}
        return Peak(**{name: float(value) for name, value in found.items()})

    @checked(x=finite, y=finite, z=finite)
    def at(
        self, *, x: Values | None = None, y: Values | None = None, z: Values | None = None
    ) -> Flow:
        """The flow, interpolated at points given by the plane's two free coordinates."""
        given = {name: at for name, at in zip("xyz", (x, y, z), strict=True) if at is not None}
        if "".join(given) != self._free:
            raise ValueError(f"this section needs {' and '.join(self._free)}, and no {self.normal}")
        (i, along), (j, down) = (_bracket(n, getattr(self, n), at) for n, at in given.items())
        return Flow(
            *(
                (1 - down) * ((1 - along) * field[j, i] + along * field[j, i + 1])
                + down * ((1 - along) * field[j + 1, i] + along * field[j + 1, i + 1])
                for field in (self.u, self.v, self.w, self.gust)
            )
        )
