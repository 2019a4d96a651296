"""An open propeller, as a force on the water in a thin disc."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from simulations.grid import Array, Grid

HUB_RADIUS = 0.1
DIGITS = 5


def blade_loading(radius: Array) -> Array:
    """The shape of the axial force, which is nothing at the hub and at the tip."""
    span = np.clip((radius - HUB_RADIUS) / (0.5 - HUB_RADIUS), 0, 1)
    return span * np.sqrt(1 - span)


def _loading(grid: Grid) -> tuple[Array, Array]:
    """The shapes of the axial and the tangential force, averaged over each cell."""
    within = (np.arange(6) - 2.5) / 6
    axial = np.zeros(grid.shape)
    slab = np.abs(grid.centres[0]) < 1 / grid.case.resolution
    y, z, dy, dz = (part[0, :, :, None, None] for part in (grid.y, grid.z, grid.dy, grid.dz))
    radius = np.hypot(y - grid.case.spacing / 2 + dy * within[:, None], z + dz * within)
    axial[slab] = blade_loading(radius).mean(axis=(2, 3))
    return axial, axial / grid.radius


def cells(grid: Grid) -> NDArray[np.bool_]:
    """The cells that the blades sweep, with the hub."""
    slab = _loading(grid)[0].any(axis=(1, 2), keepdims=True)
    return slab & (grid.radius < 0.5)


def _layers(values: Array, where: NDArray[np.bool_]) -> Iterator[tuple[float, NDArray[np.bool_]]]:
    """Uniform layers, each a strength and its cells, that add up to the values.

    OpenFOAM's ready-made source is uniform, and each costs a pass over the whole grid. One
    layer for each binary digit of the force is far cheaper than one for each cell.
    """
    low, step = values[where].min(), np.ptp(values[where]) / (2**DIGITS - 1)
    if low:
        yield low, where
    if step > 1e-9:
        level = np.rint((values - low) / step).astype(int)
        for digit in range(DIGITS):
            yield step * 2**digit, where & (level >> digit & 1 == 1)


def forces(grid: Grid) -> list[tuple[Array, NDArray[np.bool_]]]:
    """Uniform forces on unit mass, and their cells, which give the thrust and the torque."""
    case, (axial, tangential) = grid.case, _loading(grid)
    thrust, loaded, y = case.thrust * grid.share, axial > 0, grid.y - case.spacing / 2
    cos, sin = np.cos(np.radians(case.tilt_deg)), np.sin(np.radians(case.tilt_deg))
    shaft, sideways, up = np.array([[cos, 0, sin], [0, 1, 0], [-sin, 0, cos]])

    pushes = [(strength * shaft, where) for strength, where in _layers(axial, loaded)]
    total = sum(push @ shaft * grid.volume[where].sum() for push, where in pushes)
    result = [(push * thrust / total, where) for push, where in pushes]
    if case.torque:
        # The top of the blade moves towards -y, so twins turn inwards.
        turns = [
            (strength * direction, where)
            for direction, part in ((sideways, -grid.z), (up, y))
            for strength, where in _layers(tangential * part / grid.radius, loaded)
        ]
        moment = sum(
            (grid.volume * (y * (turn @ up) - grid.z * (turn @ sideways)))[where].sum()
            for turn, where in turns
        )
        result += [(turn * case.torque * thrust / moment, where) for turn, where in turns]
    return [(force, where) for force, where in result if where.any()]
