"""Adding up the wash over the grid.

No cell affects another, so the grid is cut into tiles small enough for the processor's cache, and
steps whose jets cannot matter to a tile are culled. Erosion runs with an adaptive time step.
"""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from propjet._core import checks as check
from propjet.traffic._case import Bed
from propjet.traffic._wash import Jets, ceiling, shaft_height, speeds

_TILE, _PATCH = 12, 4  # cells along a side
_MOST_STEPS = 210
_NEGLIGIBLE = 0.02  # m/s
_MOST_FALL = 0.005  # the bed is updated before it falls by this share of the shaft's height

# An erosion law is tabulated at equal steps of the stress's logarithm, from 1 µPa to 100 kPa.
_LEAST_STRESS, _MOST_STRESS, _LOG_STEP = 1e-6, 1e5, 0.0005


def _bounding_circles(cells: Any, firsts: Any) -> tuple[Any, float]:
    """The centre of each run of cells, and one radius that takes in any of the runs."""
    low, high = np.minimum.reduceat(cells, firsts, 1), np.maximum.reduceat(cells, firsts, 1)
    return (low + high) / 2, float(np.hypot(*(high - low)[:2]).max()) / 2 + 0.01


class _Tile:
    """Some cells that are not land, in order of the small square patches that they make up."""

    def __init__(self, bed: Bed, rows: Any, columns: Any, centre: complex) -> None:
        patch = rows // _PATCH * len(bed.x) + columns // _PATCH
        order = np.argsort(patch, kind="stable")
        rows, columns = rows[order], columns[order]
        self.index = rows * len(bed.x) + columns
        self.depth = np.asarray(bed.depth)[rows, columns].astype(np.float32)
        places = bed.x[columns] - centre.real, bed.y[rows] - centre.imag, np.ones(len(rows))
        self.cells = np.array(places, np.float32)
        self.firsts = np.unique(patch[order], return_index=True)[1]
        self.patches = _bounding_circles(self.cells, self.firsts)
        centres, radius = _bounding_circles(self.cells, [0])
        self.whole = centres[:, 0], radius


def _tiles(bed: Bed, centre: complex) -> Iterator[_Tile]:
    water = ~np.isnan(bed.depth)
    for top, left in product(range(0, len(bed.y), _TILE), range(0, len(bed.x), _TILE)):
        rows, columns = np.nonzero(water[top : top + _TILE, left : left + _TILE])
        if len(rows):
            yield _Tile(bed, rows + top, columns + left, centre)


def _erosion_table(law: Any, dry_density: Any) -> tuple[Any, float]:
    """The bed's fall (m/s) at each stress of the table, and the least stress that erodes it."""
    middles = np.arange(_LOG_STEP / 2, np.log(_MOST_STRESS / _LEAST_STRESS), _LOG_STEP)
    stress = _LEAST_STRESS * np.exp(middles)
    loss = check.non_negative("what erosion returns", law(stress.copy()))
    check.refuse(loss.shape != stress.shape, "erosion must return one rate for each stress")
    fall = (loss / dry_density).astype(np.float32)
    fall[0] = 0
    return fall, float(stress[np.argmax(fall > 0) - 1])


class Sweep:
    """The running totals for every cell, in the order of the flattened grid."""

    def __init__(self, bed: Bed, threshold: float) -> None:
        self.centre = complex(bed.x.mean(), bed.y.mean())
        self._tiles, self._threshold = list(_tiles(bed, self.centre)), threshold
        self._law = None if bed.erosion is None else _erosion_table(bed.erosion, bed.dry_density)
        blank = np.where(np.isnan(bed.depth), np.nan, 0.0).ravel()
        self.greatest, self.seconds, self.erosion = blank.copy(), blank.copy(), blank.copy()

    def add(self, jets: Jets) -> tuple[Any, Any]:
        """Take some steps. For each: cells × seconds over the threshold, and cells × fall."""
        exposure, fall = np.zeros((2, len(jets.duration)))
        for tile in self._tiles:
            self._expose(tile, jets, exposure)
            if self._law is not None:
                self._erode(tile, jets, fall, *self._law)
        return exposure, fall

    def _after_culling(self, tile: _Tile, jets: Jets) -> Iterator[Any]:
        """The steps that may pass the threshold, or a cell's greatest speed so far.

        The strongest come first, so that the records they set cull most of the others. Each is
        bounded over the whole tile, and then more tightly over each patch.
        """

        def to_beat() -> Any:
            records = np.minimum.reduceat(self.greatest[tile.index], tile.firsts)
            return np.minimum(np.maximum(records, _NEGLIGIBLE), self._threshold).astype(np.float32)

        most = ceiling(jets, *tile.whole, shaft_height(jets, tile.depth.min()))
        waiting = np.flatnonzero(most > to_beat().min())
        waiting, count = waiting[np.argsort(-most[waiting])], _MOST_STEPS
        shallowest = np.minimum.reduceat(tile.depth, tile.firsts)
        while len(waiting):
            some = jets.columns(waiting[:count])
            closer = ceiling(some, *tile.patches, shaft_height(some, shallowest))
            steps = waiting[:count][(closer > to_beat()).any(axis=1)]
            for first in range(0, len(steps), _MOST_STEPS):
                yield steps[first : first + _MOST_STEPS]
            waiting, count = waiting[count:], min(2 * count, 16 * _MOST_STEPS)
            waiting = waiting[most[waiting] > to_beat().min()]

    def _expose(self, tile: _Tile, jets: Jets, exposure: Any) -> None:
        """On the bed as it was given, since that is the bed on which rock would lie."""
        for steps in self._after_culling(tile, jets):
            some = jets.columns(steps)
            speed = speeds(some, tile.cells, tile.depth, shaft_height(some, tile.depth))
            fastest = speed.max(axis=0)
            self.greatest[tile.index] = np.maximum(self.greatest[tile.index], fastest)
            if fastest.max() > self._threshold:
                over = (speed > self._threshold).astype(np.float32)
                self.seconds[tile.index] += jets.duration[steps] @ over
                exposure[steps] += jets.duration[steps] * (over @ tile.cells[2])

    def _erode(self, tile: _Tile, jets: Jets, fall: Any, rates: Any, onset: float) -> None:
        hole = self.erosion[tile.index]
        lowest = shaft_height(jets, np.float32((tile.depth + hole).min()))
        onset_speed = np.sqrt(onset * lowest / jets.friction)
        active = np.flatnonzero(ceiling(jets, *tile.whole, lowest) > onset_speed)
        left, first, count = jets.duration[active], 0, _MOST_STEPS
        while first < len(active):
            steps, seconds = active[first : first + count], left[first : first + count]
            some, depth = jets.columns(steps), (tile.depth + hole).astype(np.float32)
            height = shaft_height(some, depth)
            stress = speeds(some, tile.cells, depth, height) ** 2 * some.friction / height
            entries = np.log(np.maximum(stress / _LEAST_STRESS, 1)) / _LOG_STEP
            rate = rates.take(entries.astype(np.intp), mode="clip")
            allowed = _MOST_FALL * np.maximum(depth + some.clearance.min(), some.radius.min())
            spent = _adaptive_step(rate, seconds, allowed)
            hole += spent @ rate[: len(spent)]
            fall[steps[: len(spent)]] += spent * (rate[: len(spent)] @ tile.cells[2])
            seconds[: len(spent)] -= spent
            first += len(spent) - int(seconds[len(spent) - 1] > 0)
            count = min(2 * len(spent), _MOST_STEPS)  # Rates beyond the update are wasted.
        self.erosion[tile.index] = hole


def _adaptive_step(rate: Any, seconds: Any, allowed: Any) -> Any:
    """The seconds of the first steps that can pass before some cell falls by what is `allowed`."""
    used = seconds @ rate / allowed
    if used.max() <= 1:
        return seconds.copy()
    over = used > 1
    running = np.cumsum(seconds[:, None] * rate[:, over] / allowed[over], axis=0).max(axis=1)
    whole = int(np.searchsorted(running, 1))
    return seconds[:whole].copy() if whole else seconds[:1] / max(running[0], 1)
