"""Plane Poiseuille flow, whose exact answer shows up a faulty build of OpenFOAM."""

from __future__ import annotations

import numpy as np

from propjet.simulated import Settings
from simulations import foam, inputs
from simulations.grid import Array, Grid

VISCOSITY = 0.1
ITERATIONS = 150
TOLERANCE = 0.02  # of the peak speed. The grid's own error is 1 / 12², or 0.7 %.


class Channel(Grid):
    """A unit cube with walls on two faces, and a fall of pressure that gives a peak speed of 1."""

    def __init__(self, along: int, across: int) -> None:
        self.along, self.across = along, across
        cells = [{along: 6, across: 12}.get(axis, 2) for axis in range(3)]
        x, y, z = (np.linspace(0, 1, count + 1) for count in cells)
        super().__init__(Settings(), (x, y, z))

    def _sides(self) -> list[tuple[str, str]]:
        named = {self.along: ("intake", "outlet"), self.across: ("wall", "wall")}
        return [named.get(axis, ("mirror", "lid")) for axis in range(3)]

    @property
    def exact(self) -> Array:
        """The velocity in each cell."""
        height = (self.x, self.y, self.z)[self.across]
        return (4 * height * (1 - height))[..., None] * np.eye(3)[self.along]

    def files(self) -> dict[str, bytes]:
        """The solver's input, with the same numerical method as the jets."""
        planes = dict.fromkeys(("mirror", "lid"), "type symmetryPlane")
        free, held = "type zeroGradient", "type fixedValue; value uniform"
        velocity = {"intake": free, "outlet": free, "wall": f"{held} (0 0 0)"}
        pressure = {"intake": f"{held} {8 * VISCOSITY}", "outlet": f"{held} 0", "wall": free}
        return {
            **inputs.method(VISCOSITY, "simulationType laminar;"),
            **inputs.mesh(self),
            "0/U": foam.field(0 * self.exact, inputs.DIMENSIONS["U"], {**velocity, **planes}),
            "0/p": foam.field(0 * self.x, inputs.DIMENSIONS["p"], {**pressure, **planes}),
        }
