"""One stretched block of cells: x astern, y sideways and z up from the shaft, in diameters."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from propjet.simulated import Settings

Array = NDArray[np.float64]
Labels = NDArray[np.int_]

RUDDER_X, RUDDER_Z = (0.35, 1.15), (-0.6, 0.6)
DUCT_X = (-0.5, 0.0)
WEDGE_ANGLE = np.radians(2)
# A cell is larger by this fraction than its neighbour nearer the disc, at 12 cells to a diameter.
GROWTH_ASTERN, GROWTH_AHEAD, GROWTH_ACROSS = 0.08, 0.25, 0.16


def is_mirrored(case: Settings) -> bool:
    """Whether the flow is symmetric about y = 0, so that only one side need be solved."""
    return not case.axisymmetric and (case.spacing > 0 or case.torque == 0)


def _edges(
    stops: list[float], fine: list[tuple[float, float, float, float]], resolution: int
) -> Array:
    """Cell edges through every stop. A fine span is (start, end, growth before, growth after)."""
    edges = [np.array([min(stops)])]
    for start, end in pairwise(sorted(set(stops))):
        s = np.linspace(start, end, 4001)
        middle = (s[1:] + s[:-1]) / 2
        coarsening = np.min(
            [
                np.maximum(before * (a - middle), after * (middle - b))
                for a, b, before, after in fine
            ],
            axis=0,
        )
        size = (1 + 12 * np.maximum(coarsening, 0)) / resolution
        count = np.concatenate([[0], np.cumsum(np.diff(s) / size)])
        cells = max(1, round(count[-1]))
        edges.append(np.interp(np.linspace(0, count[-1], cells + 1), count, s)[1:])
    return np.concatenate(edges)


def _x_edges(case: Settings) -> Array:
    cell, wall = 1 / case.resolution, case.wall_distance
    first, last = DUCT_X if case.ducted else (-cell, cell)
    stops = [-0.6 * case.margin, first, last, wall or case.length]
    fine = [(first, last, GROWTH_AHEAD, GROWTH_ASTERN)]
    if case.rudder:
        stops += RUDDER_X
    if wall:
        fine.append((wall, wall, GROWTH_ACROSS, 0))
    return _edges(stops, fine, case.resolution)


def _y_edges(case: Settings) -> Array:
    shaft = case.spacing / 2
    # A wedge stops just short of the axis, so that its innermost cells keep six faces.
    first = 1e-3 if case.axisymmetric else 0 if is_mirrored(case) else -case.margin
    stops = [max(first, y) for y in (first, shaft - 0.5, shaft, shaft + 0.5, case.margin)]
    fine = [(shaft - 0.5, shaft + 0.5, GROWTH_ACROSS, GROWTH_ACROSS)]
    return _edges(stops, fine, case.resolution)


def _z_edges(case: Settings) -> Array:
    if case.axisymmetric:
        return np.tan(WEDGE_ANGLE / 2) * np.array([-1, 1])
    bottom, top = -(case.shaft_height or case.margin), case.submergence or case.margin
    stops = [bottom, top, *(RUDDER_Z if case.rudder else (-0.5, 0.5))]
    fine = [(-0.5, 0.5, GROWTH_ACROSS, GROWTH_ACROSS)]
    if case.shaft_height:
        fine.append((bottom, bottom, 0, GROWTH_ACROSS))
    return _edges(stops, fine, case.resolution)


@dataclass(frozen=True)
class Patch:
    """Boundary faces of one kind: their corner points, anticlockwise from outside, and cells."""

    kind: str
    corners: Labels
    cells: Labels


class Grid:
    """The cells of a case. Arrays over cells are indexed [x, y, z]."""

    def __init__(self, case: Settings, edges: tuple[Array, Array, Array] | None = None) -> None:
        self.case = case
        self.edges = edges or (_x_edges(case), _y_edges(case), _z_edges(case))
        self.centres = tuple((e[1:] + e[:-1]) / 2 for e in self.edges)
        self.x, self.y, self.z = np.meshgrid(*self.centres, indexing="ij")
        self.dx, self.dy, self.dz = np.meshgrid(*map(np.diff, self.edges), indexing="ij")
        x, y, z = np.meshgrid(*self.edges, indexing="ij")
        self._point_numbers = np.arange(x.size).reshape(x.shape)
        if case.axisymmetric:
            z, self.dz = z * y, self.dz * self.y
        self.points = np.stack([x, y, z], axis=-1).reshape(-1, 3)
        self.shape = self.x.shape
        self.volume = self.dx * self.dy * self.dz
        self.radius = np.hypot(self.y - case.spacing / 2, self.z)

    @property
    def share(self) -> float:
        """The part of one propeller that lies in the grid."""
        if self.case.axisymmetric:
            return WEDGE_ANGLE / (2 * np.pi)
        return 0.5 if is_mirrored(self.case) and not self.case.spacing else 1.0

    def areas(self, patch: Patch) -> Array:
        """Each face's area, as a vector pointing out of the water."""
        a, b, c, d = self.points[patch.corners.T]
        return np.cross(c - a, d - b) / 2

    def _sides(self) -> list[tuple[str, str]]:
        """What bounds the block at the low and the high end of each axis."""
        case = self.case
        if case.axisymmetric:
            return [("open", "open"), ("mirror", "open"), ("back", "front")]
        return [
            ("open", "wall" if case.wall_distance else "open"),
            ("mirror" if is_mirrored(case) else "open", "open"),
            ("bed" if case.shaft_height else "open", "lid" if case.submergence else "open"),
        ]

    def _plates(self, low: Labels, high: Labels) -> dict[tuple[str, str], NDArray[np.bool_]]:
        """Which faces between these pairs of cells are solid, by the names of their two sides."""
        x, z = self.x.ravel()[low], self.z.ravel()[low]
        in_duct = self.case.ducted & (self.radius.ravel() < 0.5)
        along_duct = (x > DUCT_X[0]) & (x < DUCT_X[1])
        beyond = self.case.rudder & (self.y.ravel() > self.case.spacing / 2)
        on_rudder = (x > RUDDER_X[0]) & (x < RUDDER_X[1]) & (z > RUDDER_Z[0]) & (z < RUDDER_Z[1])
        return {
            ("duct", "duct"): along_duct & (in_duct[low] != in_duct[high]),
            ("intake", "outlet"): along_duct & in_duct[low] & (self.x.ravel()[high] > DUCT_X[1]),
            ("rudder", "rudder"): on_rudder & (beyond[low] != beyond[high]),
        }

    @cached_property
    def faces(self) -> tuple[Patch, Labels, dict[str, Patch]]:
        """The inner faces, the cell on the far side of each, and the boundary by kind."""
        inner, pieces = [], []
        numbers = np.arange(self.x.size).reshape(self.shape)
        for axis, (first, last) in enumerate(self._sides()):
            turn = np.roll([0, 1, 2], -axis)
            p, cells = self._point_numbers.transpose(turn), numbers.transpose(turn)
            quads = np.stack([p[:, :-1, :-1], p[:, 1:, :-1], p[:, 1:, 1:], p[:, :-1, 1:]], axis=-1)
            pieces.append(Patch(first, quads[0].reshape(-1, 4)[:, ::-1], cells[0].ravel()))
            pieces.append(Patch(last, quads[-1].reshape(-1, 4), cells[-1].ravel()))
            inner.append((quads[1:-1].reshape(-1, 4), cells[:-1].ravel(), cells[1:].ravel()))
        corners, low, high = (np.concatenate(part) for part in zip(*inner, strict=True))
        wet = np.ones(low.size, dtype=bool)
        for (near, far), solid in self._plates(low, high).items():
            pieces.append(Patch(near, corners[solid], low[solid]))
            pieces.append(Patch(far, corners[solid][:, ::-1], high[solid]))
            wet &= ~solid
        order = np.flatnonzero(wet)[np.lexsort((high[wet], low[wet]))]  # as OpenFOAM requires
        boundary = {
            kind: Patch(
                kind,
                np.concatenate([piece.corners for piece in pieces if piece.kind == kind]),
                np.concatenate([piece.cells for piece in pieces if piece.kind == kind]),
            )
            for kind in dict.fromkeys(piece.kind for piece in pieces if piece.cells.size)
        }
        return Patch("inner", corners[order], low[order]), high[order], boundary


def resample(values: Array, axis: int, old: Array, new: Array) -> Array:
    """Linear interpolation along one axis, holding the end values beyond the ends."""
    weights = np.array([np.interp(new, old, unit) for unit in np.eye(old.size)])
    return np.moveaxis(np.tensordot(values, weights, axes=(axis, 0)), -1, axis)
