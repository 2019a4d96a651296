"""A box of cells that lbmpy's kernel steps, and its sides. All is in cells and steps."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter

from simulations.eddies.kernel import Kernel

Field = NDArray[np.float32]
Cells = tuple[slice, slice, slice]
Side = tuple[int, int]  # an axis, and -1 for its low end or 1 for its high end

SIDES = [(axis, end) for axis in range(3) for end in (-1, 1)]
EVERYWHERE: Cells = (slice(None),) * 3
_INNER = (..., slice(1, -1), slice(1, -1), slice(1, -1))


def layer(axis: int, index: int) -> Cells:
    """The cells with one index along an axis, which is kept as a dimension."""
    x, y, z = (slice(index, index + 1 or None) if k == axis else slice(None) for k in range(3))
    return x, y, z


class Lattice:
    """Arrays are indexed [x, y, z], after any index of component.

    A side is open to still water unless it is ``closed``, which makes it a frictionless mirror.
    What flows in by an open side is evened out over ``evenness`` cells, an odd number.
    """

    def __init__(
        self, kernel: Kernel, shape: tuple[int, ...], closed: set[Side], evenness: int = 9
    ) -> None:
        self._evenness = evenness
        self.shape, self.directions, self._collide = shape, kernel.directions, kernel.collide
        self._weights = np.where(self.directions == 0, 2 / 3, 1 / 6).prod(axis=1).astype("f4")
        self._moments = np.vstack([np.ones(27), self.directions.T]).astype("f4")
        # With a ghost cell at each end. x runs fastest, so that a bed is one piece of memory.
        whole = tuple(n + 2 for n in shape)
        strides, size = np.cumprod([1, *whole[:2]]), int(np.prod(whole))
        spare = 16 * (int(strides.sum()) // 16 + 1)
        # Rows a whole number of pages apart would all compete for the same few lines of cache.
        width = 1024 * ((size + 2 * spare) // 1024 + 1) + 48
        unaligned = np.zeros(32 * width + 16, "f4")
        memory = unaligned[-unaligned.ctypes.data // 4 % 16 :][: 32 * width].reshape(32, width)
        rows, swept = memory[:, spare : spare + size], slice(strides[2] // 16 * 16, -strides[2])
        boxes = rows.reshape(32, *whole[::-1]).transpose(0, 3, 2, 1)
        boxes[:27], boxes[27] = self._weights[:, None, None, None], 1
        self.populations, self.push = boxes[:27][_INNER], boxes[29:][_INNER]
        self._rate, self.friction = boxes[27][_INNER], boxes[28][_INNER]
        self._rows = rows[:27]
        names = ("rate", "friction", "push0", "push1", "push2")
        self._arguments, self._arriving = [], []
        for places in kernel.places:
            flat = [memory[slot, spare + strides @ offset :][:size] for slot, offset in places]
            named = {f"f{i}": row for i, row in enumerate(flat)}
            named |= dict(zip(names, rows[27:], strict=True))
            self._arguments.append({name: row[swept] for name, row in named.items()})
            self._arriving.append([row.reshape(whole, order="F") for row in flat])
        # What is done to the arriving populations before an even step, and before an odd one.
        self._conditions: list[list[Callable[[], None]]] = [[], []]
        for side in sorted(closed):
            self._close(*side)
        self._open = {
            (axis, end): self.inlet(layer(axis, min(-end, 0)), axis, -end)
            for axis, end in SIDES
            if (axis, end) not in closed
        }

    def _along(self, axis: int, way: int) -> NDArray[np.int_]:
        return np.flatnonzero(self.directions[:, axis] == way)

    def _mirrored(self, i: int, axis: int) -> int:
        image = self.directions[i] * np.where(np.arange(3) == axis, -1, 1)
        return int((self.directions == image).all(axis=1).argmax())

    def _close(self, axis: int, end: int) -> None:
        ghost = min(-end, 0)
        for arriving, conditions in zip(self._arriving, self._conditions, strict=True):
            for i in self._along(axis, -end):
                left = arriving[self._mirrored(i, axis)][layer(axis, ghost)]
                conditions.append(partial(np.copyto, arriving[i][layer(axis, ghost - end)], left))

    def inlet(
        self, cells: Cells, axis: int, way: int, where: NDArray[np.bool_] | bool = True
    ) -> Callable[[Field, Field], None]:
        """Feeds these cells from behind. The function returned sets the density and velocity."""
        entering = self._along(axis, way)
        fed = np.empty((*self.friction[cells].shape, entering.size), "f4", order="F")
        fed[...] = self._weights[entering]
        for arriving, conditions in zip(self._arriving, self._conditions, strict=True):
            for k, i in enumerate(entering):
                target = arriving[i][_INNER][cells]
                conditions.append(partial(np.copyto, target, fed[..., k], where=where))

        def feed(density: Field, velocity: Field) -> None:
            self._equilibrium(density, velocity, entering, np.moveaxis(fed, -1, 0))
            # Sheared water is not in equilibrium. Feeding it as if it were would squeeze a jet
            # sideways, by a pressure that is greater than the jet's own ρ u² / 2.
            for across in {0, 1, 2} - {axis}:
                stress = -np.gradient(velocity[axis], axis=across) / (3 * self._rate[cells])
                for k, i in enumerate(entering):
                    if sign := way * int(self.directions[i, across]):
                        fed[..., k] += 9 * sign * self._weights[i] * stress

        return feed

    def plate(self, cells: Cells, axis: int) -> None:
        """Puts a frictionless plate of no thickness between two layers of cells."""

        def swap(one: Field, other: Field) -> None:
            one[...], other[...] = other.copy(), one.copy()

        for arriving, conditions in zip(self._arriving, self._conditions, strict=True):
            for i in self._along(axis, 1):
                beyond = arriving[i][_INNER][cells][layer(axis, 1)]
                before = arriving[self._mirrored(i, axis)][_INNER][cells][layer(axis, 0)]
                conditions.append(partial(swap, beyond, before))

    def _equilibrium(
        self, density: Field, velocity: Field, which: NDArray[np.int_], out: Field
    ) -> None:
        """That of the cumulant method: a product of one factor for each axis."""
        factors = []
        for u in velocity:
            moving = u * u + 1 / 3
            factors.append({-1: (moving - u) / 2, 0: 1 - moving, 1: (moving + u) / 2})
        for target, (i, j, k) in zip(out, self.directions[which], strict=True):
            np.multiply(density * factors[0][i], factors[1][j] * factors[2][k], out=target)

    def set_viscosity(self, viscosity: NDArray[np.float64] | float) -> None:
        """The water's own, to which the kernel adds that of the eddies too small for the grid."""
        self._rate[...] = 1 / (3 * viscosity + 0.5)

    def set_flow(self, density: Field, velocity: Field) -> None:
        """Starts again from this flow."""
        self._equilibrium(density, velocity, np.arange(27), self.populations)

    def flow(self, cells: Cells = EVERYWHERE) -> tuple[Field, Field]:
        """The density and the velocity."""
        if cells == EVERYWHERE:  # in pieces that fit the cache, ghost cells and all
            sums = np.empty((4, self._rows.shape[1]), "f4")
            for first in range(0, sums.shape[1], 4096):
                piece = slice(first, first + 4096)
                np.matmul(self._moments, self._rows[:, piece], out=sums[:, piece])
            sums = sums.reshape(4, *(n + 2 for n in self.shape[::-1])).transpose(0, 3, 2, 1)[_INNER]
        else:
            block = self.populations[:, *cells].transpose(0, 3, 2, 1)
            sums = np.tensordot(self._moments, block, 1).transpose(0, 3, 2, 1)
        density, velocity = sums[0], sums[1:]
        velocity += self.push[:, *cells] / 2
        velocity /= density
        return density, velocity

    def advance(self, steps: int) -> None:
        """Takes an even number of steps, during which the water outside keeps its velocity.

        Water leaves at the pressure of still water, and enters square to a side with the total
        pressure of still water. Sound is quicker than this adjustment, and mostly passes out.
        """
        for (axis, end), feed in self._open.items():
            _, velocity = self.flow(layer(axis, min(-end, 0)))
            outwards = end * velocity[axis]
            velocity *= outwards > 0
            # Left to itself, an inflow breaks into thin jets that feed on their own suction.
            inflow = uniform_filter(np.maximum(-outwards, 0), self._evenness)
            velocity[axis] -= end * inflow
            feed(1 - 1.5 * inflow**2, velocity)
        for _ in range(steps // 2):
            for parity in (0, 1):
                self._collide(**self._arguments[parity])
                for condition in self._conditions[1 - parity]:
                    condition()
