"""Least squares for the profile's constants, and the test of whether one more is needed."""

from operator import attrgetter
from typing import NamedTuple

import numpy as np

from propjet._core.checks import Array
from propjet._core.numerics import bell

PEAK, WIDTH, RADIUS, CENTRE, BACKGROUND = range(5)

# How often noise alone may pass for a feature: one that is kept, and one that is kept in silence.
LIKELY, CERTAIN = 1e-3, 1e-5
_POINTS_FOR_STARTS = 400
# Exact points leave only rounding error, which must not count as evidence.
_LEAST_SCATTER = 1e-7
_squares = attrgetter("squares")


class Trial(NamedTuple):
    """Fitted constants, which of them were free, and the sum of the squared residuals."""

    constants: Array
    free: list[int]
    squares: float


def shape(y: Array, constants: Array) -> Array:
    peak, width, radius, centre, background = constants
    return background + peak * bell(np.abs(y - centre) - radius, width)


def slopes(y: Array, constants: Array) -> Array:
    """The derivative of the speed with respect to each constant, one row each."""
    peak, width, radius, centre, _ = constants
    offset = (np.abs(y - centre) - radius) / width
    hump = bell(offset, 1.0)
    outward = peak * hump * offset / width
    return np.array([hump, outward * offset, outward, outward * np.sign(y - centre), 0 * y + 1])


class Search:
    """Points scaled so that the positions run from 0 to 1, and the top speed is 1."""

    def __init__(self, y: Array, v: Array) -> None:
        self.y, self.v = y, v
        self._few = np.argsort(y)[:: max(1, y.size // _POINTS_FOR_STARTS)]

    def hump(self, centre: float | None, background: float | None) -> Trial:
        """The best Gaussian. Here and below, a constant given as None is fitted."""
        free = [PEAK, WIDTH] + [CENTRE] * (centre is None) + [BACKGROUND] * (background is None)
        weights = self._weights(background)
        middles = [np.average(self.y, weights=weights), self.y[self.v.argmax()]]
        starts = [self._start(each, background, ring=False) for each in middles]
        if centre is not None:
            starts = [self._start(centre, background, ring=False)]
        return self._polish(min((self._descend(each, free) for each in starts), key=_squares))

    def ring(self, hump: Trial) -> Trial:
        """The best ring with the same constants held. It is `hump` itself if none is better."""
        free = sorted([*hump.free, RADIUS])
        peak, width, _, centre, stream = hump.constants
        background = None if BACKGROUND in free else stream
        middles = [centre]
        if CENTRE in free:
            middles += [0.5, *np.quantile(self.y, [0.15, 0.3, 0.7, 0.85])]
        starts = [self._start(each, background, ring=True) for each in middles]
        starts.append(np.array([peak, 0.8 * width, 0.3 * width, centre, stream]))
        trials = [hump._replace(free=free), *(self._descend(each, free) for each in starts)]
        best = self._polish(min(trials, key=_squares))
        # One hump is also half of a vast ring about an axis in its tail, and noise can make that
        # fit a little better. It has to be far better than any ring whose two crests were seen.
        seen = [each for each in trials if CENTRE not in free or sees_both_crests(each)]
        whole = self._polish(min(seen, key=_squares)) if seen else best
        best = best if self.improves(best, whole, CERTAIN) else whole
        return best if best.squares < hump.squares * (1 - 1e-9) else trials[0]

    def improves(self, fuller: Trial, plainer: Trial, chance: float) -> bool:
        """Fisher's F test: whether noise alone would lower the residuals so far less often."""
        return plainer.squares > fuller.squares * self.price(len(fuller.free), chance)

    def price(self, unknowns: int, chance: float) -> float:
        """The factor by which the last of so many constants must cut the squared residuals."""
        from scipy.special import fdtri

        spare = self.y.size - unknowns
        return 1 + fdtri(1, spare, 1 - chance) / spare if spare > 0 else np.inf

    def _weights(self, background: float | None) -> Array:
        floor = np.quantile(self.v, 0.1) if background is None else background
        return np.maximum(self.v - floor, 0) ** 2 + 1e-12

    def _start(self, centre: float, background: float | None, *, ring: bool) -> Array:
        r, weights = np.abs(self.y - centre), self._weights(background)
        radius = np.average(r, weights=weights) if ring else 0.0
        width = max(np.sqrt(2 * np.average((r - radius) ** 2, weights=weights)), 0.02)
        peak = np.sqrt(weights.max())
        return np.array(
            [peak, width, radius, centre, 1 - peak if background is None else background]
        )

    def _polish(self, trial: Trial) -> Trial:
        if self._few.size == self.y.size:
            return trial
        return min(trial, self._descend(trial.constants, trial.free, every=True), key=_squares)

    def _descend(self, start: Array, free: list[int], *, every: bool = False) -> Trial:
        from scipy.optimize import leastsq

        y, v = (self.y, self.v) if every else (self.y[self._few], self.v[self._few])
        constants = start.copy()

        def filled(values: Array) -> Array:
            constants[free] = values
            return constants

        with np.errstate(all="ignore"):
            found, *_ = leastsq(
                lambda values: shape(y, filled(values)) - v,
                start[free],
                Dfun=lambda values: slopes(y, filled(values))[free],
                col_deriv=True,
                full_output=True,
                ftol=1e-12,
                xtol=1e-12,
                maxfev=100,
                diag=np.ones(len(free)),
                factor=1,
            )
            filled(found)[WIDTH] = abs(found[WIDTH])
            squares = np.sum((shape(self.y, constants) - self.v) ** 2)
        possible = constants[PEAK] > 0 and constants[RADIUS] >= 0 and np.isfinite(squares)
        return Trial(
            constants, free, squares + self.y.size * _LEAST_SCATTER**2 if possible else np.inf
        )


def sees_both_crests(trial: Trial) -> bool:
    return trial.constants[RADIUS] <= min(trial.constants[CENTRE], 1 - trial.constants[CENTRE])
