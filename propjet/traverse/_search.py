"""Least squares for the profile's constants, the test for one more, and the doubts they raise."""

import math
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from propjet._core.checks import Array, caution, refuse
from propjet._core.numerics import bell
from propjet.traverse._profile import Estimate, Fit

PEAK, WIDTH, RADIUS, CENTRE, BACKGROUND = range(5)

# How often noise alone may pass for a feature: one that is kept, and one that is kept in silence.
LIKELY, CERTAIN = 1e-3, 1e-5
_MOST_ILL_CONDITIONED = 1e6
_POINTS_FOR_STARTS = 400
# Exact points leave only rounding error, which must not count as evidence.
_LEAST_SCATTER = 1e-7
_squares = attrgetter("squares")


class Trial(NamedTuple):
    """Fitted constants, which of them were free, and the sum of the squared residuals."""

    constants: Array
    free: list[int]
    squares: float


def _shape(y: Array, constants: Array) -> Array:
    peak, width, radius, centre, background = constants
    return background + peak * bell(np.abs(y - centre) - radius, width)


def _slopes(y: Array, constants: Array) -> Array:
    """The derivative of the speed with respect to each constant, one row each."""
    peak, width, radius, centre, _ = constants
    offset = (np.abs(y - centre) - radius) / width
    hump = bell(offset, 1.0)
    outward = peak * hump * offset / width
    return np.array([hump, outward * offset, outward, outward * np.sign(y - centre), 0 * y + 1])


class Traverse:
    """Points scaled to a length of 1 and a top speed of 1, so a model and a ship fit alike."""

    # So many widths from its crest, a hump has fallen to 4 % of its height.
    TAIL = 2.5

    def __init__(
        self, y: Array, v: Array, centre: float | None, background: float | None, *, ring: bool
    ) -> None:
        if y.ndim != 1 or y.shape != v.shape:
            raise ValueError("position and speed must be two lists of the same length")
        unknowns = 2 + ring + (centre is None) + (background is None)
        self.places = np.unique(y).size
        refuse(
            self.places <= unknowns,
            f"position must hold at least {unknowns + 1} different values, to fit {unknowns} "
            f"constants and judge the scatter; got {self.places}",
        )
        excess = v - (background or 0)
        refuse(excess.max() <= -excess.min(), "speed must be positive in the jet: check its sign")
        self._given = centre, background
        self._origin, self._length, self._top = y.min(), np.ptp(y), np.abs(v).max()
        self.y, self.v = (y - self._origin) / self._length, v / self._top
        self._few = np.argsort(self.y)[:: max(1, y.size // _POINTS_FOR_STARTS)]
        self.centre = None if centre is None else (centre - self._origin) / self._length
        self.background = None if background is None else background / self._top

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
        seen = [each for each in trials if CENTRE not in free or _sees_both_crests(each)]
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

    def reach(self, trial: Trial) -> list[float]:
        """How many widths beyond the crest the points go, on the shorter and the longer side."""
        _, width, radius, centre, _ = trial.constants
        return sorted([(centre - radius) / width, (1 - centre - radius) / width])

    def crosses_axis(self, trial: Trial) -> bool:
        """Seen from one side, a wider ring about a more distant centre is the very same curve."""
        centre = trial.constants[CENTRE]
        return CENTRE not in trial.free or min(np.sum(self.y < centre), np.sum(self.y > centre)) > 2

    def caution_stream(self, trial: Trial) -> None:
        """Warn if the points do not settle to the background that was held."""
        if self.background is None or self.places <= len(trial.free) + 1:
            return
        other = self.hump(self.centre, None)
        other = self.ring(other) if RADIUS in trial.free else other
        stream = other.constants[BACKGROUND]
        caution(
            self.improves(other, trial, CERTAIN)
            and (stream > self.background or self.reach(other)[1] > self.TAIL),
            f"Outside the jet the speed tends to {stream * self._top:.2g} m/s. If there is a "
            "stream, or the probe's zero is out, pass background=None to fit it.",
        )

    def result(self, trial: Trial) -> Fit:
        """The trial in SI, with its errors."""
        flat = "speed must rise to a peak and fall again for a profile to be fitted"
        refuse(not np.isfinite(trial.squares), flat)
        design = _slopes(self.y, trial.constants)[trial.free]
        refuse(np.linalg.cond(design) > _MOST_ILL_CONDITIONED, flat)
        residuals = self.v - _shape(self.y, trial.constants)
        variance = residuals @ residuals / (self.y.size - len(trial.free))
        covariance = np.zeros((5, 5))
        covariance[np.ix_(trial.free, trial.free)] = variance * np.linalg.inv(design @ design.T)

        scales = np.array([self._top, self._length, self._length, self._length, self._top])
        values, covariance = trial.constants * scales, covariance * np.outer(scales, scales)
        values[CENTRE] += self._origin
        for constant, given in zip((CENTRE, BACKGROUND), self._given, strict=True):
            values[constant] = values[constant] if constant in trial.free else given
        peak, width, radius, centre, background = map(
            Estimate, values.tolist(), np.sqrt(np.diag(covariance)).tolist()
        )
        size = 4 + (BACKGROUND in trial.free)
        scatter, residuals = float(self._top * math.sqrt(variance)), self._top * residuals
        fit = Fit(
            peak, width, radius, centre, scatter, residuals, covariance[:size, :size], background
        )
        self._caution_coverage(trial, fit)
        return fit

    def _caution_coverage(self, trial: Trial, fit: Fit) -> None:
        _, width, radius, centre, _ = trial.constants
        caution(
            np.abs(self.y - centre).min() > radius + width / 2 or self.reach(trial)[1] < 1,
            "The traverse misses the peak or the outer flank of the fitted profile, so the "
            "constants are extrapolated and their errors are unreliable.",
        )
        caution(
            radius > 0
            and not _sees_both_crests(trial)
            and (CENTRE in trial.free or radius > self.TAIL * width),
            "Only one crest of this ring was measured, and it may be a single hump about another "
            "axis. Check where the axis is, and pass centre only if it is known.",
        )
        caution(
            BACKGROUND in trial.free and self.reach(trial)[1] < self.TAIL,
            "The traverse does not leave the jet, so the background is extrapolated. Measure "
            "farther out, or pass background if it is known.",
        )
        caution(
            max(fit.peak.error / fit.peak.value, fit.width.error / fit.width.value) > 0.25,
            "The peak or the width is uncertain by more than 25 %: these points hardly fix a "
            "profile.",
        )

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
                lambda values: _shape(y, filled(values)) - v,
                start[free],
                Dfun=lambda values: _slopes(y, filled(values))[free],
                col_deriv=True,
                full_output=True,
                ftol=1e-12,
                xtol=1e-12,
                maxfev=100,
                diag=np.ones(len(free)),
                factor=1,
            )
            filled(found)[WIDTH] = abs(found[WIDTH])
            squares = np.sum((_shape(self.y, constants) - self.v) ** 2)
        possible = constants[PEAK] > 0 and constants[RADIUS] >= 0 and np.isfinite(squares)
        return Trial(
            constants, free, squares + self.y.size * _LEAST_SCATTER**2 if possible else np.inf
        )


def _sees_both_crests(trial: Trial) -> bool:
    return trial.constants[RADIUS] <= min(trial.constants[CENTRE], 1 - trial.constants[CENTRE])
