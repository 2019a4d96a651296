"""A case laid out on the lattice: the propeller or nozzle, the rudder, the bed and the fringe."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from simulations.disc import blade_loading
from simulations.eddies.case import EFFLUX, FRINGE, TICK, Case
from simulations.eddies.kernel import Kernel
from simulations.eddies.lattice import SIDES, Cells, Field, Lattice, layer
from simulations.grid import RUDDER_X, RUDDER_Z, Array
from simulations.inputs import VISCOSITY

KARMAN = 0.41
FRINGE_VISCOSITY = 0.03  # at the open side itself, over V0 D
GUST_SIZE = 0.25  # between independent gusts at the source, in D and in D / V0
RIM = 0.8  # in cells: half the thickness of the shear layer that leaves a nozzle
RUN_UP = 4.0  # the time over which a source starts in still water


def friction_coefficient(case: Case) -> float:
    """The stress on a rough wall over ρ u², by the log law, with u half a cell from the wall."""
    return float((KARMAN / np.log(30 * case.cell / 2 / case.settings.roughness)) ** 2)


def _span(centres: Array, low: float, high: float) -> slice:
    first, last = np.searchsorted(centres, [low + 1e-9, high + 1e-9])
    return slice(int(first), int(last))


class Basin:
    """The water of one case, stepped a tick at a time."""

    def __init__(self, case: Case, kernel: Kernel) -> None:
        self.case = case
        self.lattice = Lattice(kernel, case.shape, case.closed, 2 * case.settings.resolution + 1)
        x, y, z = case.centres
        cell, settings = case.cell, case.settings
        self._lay_fringe()
        for axis, end in case.closed - {(2, 1)}:  # the lid has no friction
            self.lattice.friction[layer(axis, min(-end, 0))] = friction_coefficient(case)
        if settings.rudder:
            self.lattice.plate((_span(x, *RUDDER_X), _span(y, -cell, cell), _span(z, *RUDDER_Z)), 1)
        reach = 0.5 + 3 * cell
        across = _span(y, -reach, reach), _span(z, -reach, reach)
        self._y, self._z = y[across[0], None], z[None, across[1]]
        if settings.ducted:
            self._drive = self._nozzle(across, reach)
        else:
            within = (np.arange(8) - 3.5) / 8 * cell
            radii = np.hypot(
                self._y[..., None, None] + within[:, None], self._z[..., None, None] + within
            )
            disc = (_span(x, -cell, cell), *across)
            self._drive = self._propeller(disc, blade_loading(radii).mean(axis=(2, 3)))

    def _lay_fringe(self) -> None:
        """Damps the eddies before they reach an open side, where they would upset it."""
        depth = np.zeros(self.case.shape)
        places = np.meshgrid(*self.case.centres, indexing="ij", sparse=True)
        for axis, end in set(SIDES) - self.case.closed:
            gap = np.abs(places[axis] - self.case.edges[axis][min(-end, 0)])
            depth = np.maximum(depth, 1 - gap / FRINGE)
        viscosity = VISCOSITY + FRINGE_VISCOSITY * depth**2
        self.lattice.set_viscosity(viscosity * EFFLUX / self.case.cell)

    def _nozzle(self, across: tuple[slice, slice], reach: float) -> Callable[[float, Array], None]:
        """A disc that gives out water astern, and has still water on its other face."""
        x, cell, radius = self.case.centres[0], self.case.cell, np.hypot(self._y, self._z)
        face = radius[None] < reach
        self.lattice.inlet((_span(x, -cell, 0), *across), 0, -1, face)
        feed = self.lattice.inlet((_span(x, 0, cell), *across), 0, 1, face)

        def plug(edge: float) -> Array:
            """A sharper rim than this would raise the pressure there, and with it the thrust."""
            return (1 - np.tanh((radius - edge) / (RIM * cell))) / 2

        thrust = self.case.settings.thrust / cell**2
        speed = EFFLUX * plug(brentq(lambda edge: (plug(edge) ** 2).sum() - thrust, 0.3, reach))

        def drive(strength: float, gusts: Array) -> None:
            gusts[0] += 1 - np.average(gusts[0], weights=speed)  # a steady discharge makes no sound
            feed(np.ones((1, 1, 1), "f4"), (strength * speed * gusts)[:, None].astype("f4"))

        return drive

    def _propeller(self, disc: Cells, loading: Array) -> Callable[[float, Array], None]:
        """A force in two layers of cells, with the thrust, torque and shape of the steady runs."""
        settings = self.case.settings
        axial = settings.thrust * (EFFLUX / self.case.cell) ** 2 * loading / (2 * loading.sum())
        turn = settings.torque * axial / (self._y**2 + self._z**2)
        steady = np.array([axial, -turn * self._z, turn * self._y])

        def drive(strength: float, gusts: Array) -> None:
            # The force adds V0 to the water, so a tenth of it gives a gust of a tenth of V0.
            gusts -= (gusts * axial).sum(axis=(1, 2), keepdims=True) / axial.sum()
            self.lattice.push[:, *disc] = strength * (steady + axial * gusts)[:, None]

        return drive

    def _gusts(self, time: float) -> Array:
        """Three smooth random fields across the source. They are the same on every grid."""
        knots = np.arange(-3, 4) * GUST_SIZE
        bells = [
            np.exp(-2 * ((at.reshape(-1, 1) - knots) / GUST_SIZE) ** 2) for at in (self._y, self._z)
        ]
        in_y, in_z = (each / np.linalg.norm(each, axis=1, keepdims=True) for each in bells)
        count, part = divmod(time / GUST_SIZE, 1)
        old, new = (np.random.default_rng(int(count) + k).normal(size=(3, 7, 7)) for k in (0, 1))
        blend = np.cos(np.pi / 2 * part) * old + np.sin(np.pi / 2 * part) * new
        return self.case.settings.blade_turbulence * in_y @ blend @ in_z.T

    def advance(self, tick: int) -> None:
        """Takes the tick with this number, counted from the start of the run."""
        time = tick * self.case.tick
        self._drive(1.0 if self.case.start else min(time / RUN_UP, 1.0), self._gusts(time))
        self.lattice.advance(TICK)

    def velocity(self, cells: Cells) -> Field:
        """In efflux velocities."""
        return self.lattice.flow(cells)[1] / EFFLUX
