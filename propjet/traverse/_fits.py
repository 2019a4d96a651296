"""The fits of a ring and of a Gaussian, and the doubts that they raise."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from propjet._core.checks import Array, caution, checked, finite, refuse, sampled, single
from propjet.traverse import _search
from propjet.traverse._profile import Estimate, Fit
from propjet.traverse._search import BACKGROUND, CENTRE, CERTAIN, LIKELY, RADIUS, Trial

_MOST_ILL_CONDITIONED = 1e6
# So many widths from its crest, a hump has fallen to 4 % of its height.
TAIL = 2.5


_number = single(finite)


def number_or_none(name: str, value: ArrayLike | None) -> float | None:
    return None if value is None else _number(name, value)


class Traverse(_search.Search):
    """In units of the traverse's own length and top speed, a model and a ship fit alike."""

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
        super().__init__((y - self._origin) / self._length, v / self._top)
        self.centre = None if centre is None else (centre - self._origin) / self._length
        self.background = None if background is None else background / self._top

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
            and (stream > self.background or self.reach(other)[1] > TAIL),
            f"Outside the jet the speed tends to {stream * self._top:.2g} m/s. If there is a "
            "stream, or the probe's zero is out, pass background=None to fit it.",
        )

    def result(self, trial: Trial) -> Fit:
        """The trial in SI, with its errors."""
        flat = "speed must rise to a peak and fall again for a profile to be fitted"
        refuse(not np.isfinite(trial.squares), flat)
        design = _search.slopes(self.y, trial.constants)[trial.free]
        refuse(np.linalg.cond(design) > _MOST_ILL_CONDITIONED, flat)
        residuals = self.v - _search.shape(self.y, trial.constants)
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
            and not _search.sees_both_crests(trial)
            and (CENTRE in trial.free or radius > TAIL * width),
            "Only one crest of this ring was measured, and it may be a single hump about another "
            "axis. Check where the axis is, and pass centre only if it is known.",
        )
        caution(
            BACKGROUND in trial.free and self.reach(trial)[1] < TAIL,
            "The traverse does not leave the jet, so the background is extrapolated. Measure "
            "farther out, or pass background if it is known.",
        )
        caution(
            max(fit.peak.error / fit.peak.value, fit.width.error / fit.width.value) > 0.25,
            "The peak or the width is uncertain by more than 25 %: these points hardly fix a "
            "profile.",
        )


POINTS: dict[str, Any] = {"position": sampled(finite), "speed": sampled(finite), "centre": _number}


@checked(**POINTS, background=number_or_none)
def fit_ring(
    position: Array, speed: Array, *, centre: float | None = None, background: float | None = 0.0
) -> Fit:
    """Fit the two-humped profile found near a propeller, by unweighted least squares.

    Args:
        position, speed: In m and m/s, along a line through the jet's axis, in any order. Masked
            points are left out.
        centre: Where the axis is (m), if known. A traverse on one side of the axis needs it.
        background: The speed of the stream around the jet (m/s), or None to fit it.

    It warns if the points miss a crest or the flank, do not settle to the background, leave the
    peak or the width very uncertain, or show only one hump when the centre is free.

    >>> from propjet.traverse import profile
    >>> y = np.linspace(-0.06, 0.06, 13)
    >>> fit = fit_ring(y, profile(y, peak=1.2, width=0.015, radius=0.02).round(2))
    >>> f"{fit.radius:.4f}"
    '0.0200 ± 0.0000'
    """
    points = Traverse(position, speed, centre, background, ring=True)
    hump = points.hump(points.centre, points.background)
    ring = points.ring(hump)
    refuse(
        not points.crosses_axis(ring),
        "position must cross the axis for a ring's centre to be found: pass centre, or measure on "
        "both sides",
    )
    fit = points.result(ring)
    caution(
        centre is None and not points.improves(ring, hump, LIKELY),
        "The points show only one hump. If they lie on one side of the axis, pass centre; if they "
        "cross it, fit a Gaussian.",
    )
    points.caution_stream(ring)
    return fit


@checked(**POINTS, background=number_or_none)
def fit_gaussian(
    position: Array, speed: Array, *, centre: float | None = None, background: float | None = 0.0
) -> Fit:
    """Fit the one-humped profile found far downstream. The parameters are those of `fit_ring`.

    >>> fit = fit_gaussian([-0.2, -0.1, 0.0, 0.1, 0.2], [0.05, 0.25, 0.40, 0.24, 0.06])
    >>> f"{fit.peak:.3f}"
    '0.401 ± 0.006'
    """
    points = Traverse(position, speed, centre, background, ring=False)
    hump = points.hump(points.centre, points.background)
    fit = points.result(hump)
    points.caution_stream(hump)
    return fit
