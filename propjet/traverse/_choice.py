"""Choosing between a hump and a ring, and between still water and a stream."""

import math
from typing import Any, Literal

import numpy as np

from propjet._core.checks import Array, caution, checked
from propjet._core.numerics import bell
from propjet.traverse._fits import POINTS, TAIL, Traverse, number_or_none
from propjet.traverse._profile import Fit
from propjet.traverse._search import BACKGROUND, CENTRE, CERTAIN, LIKELY, WIDTH, Trial

# So many widths from its crest, a hump has fallen to 14 % of its height.
_FOOT = 2.0
# A shallower dip, in units of the scatter, can come from the noisier readings near the axis.
_CLEAR_DIP = 4.0


def _stream(name: str, value: Any) -> float | str | None:
    return "auto" if isinstance(value, str) and value == "auto" else number_or_none(name, value)


def _best_shape(points: Traverse, background: float | None) -> tuple[Trial, Trial]:
    """The hump or the ring, whichever the points call for; and the hump."""
    hump = points.hump(points.centre, background)
    if points.places > len(hump.free) + 1 and np.isfinite(hump.squares):
        ring = points.ring(hump)
        if points.crosses_axis(ring) and points.improves(ring, hump, LIKELY):
            return ring, hump
    return hump, hump


def _priced(points: Traverse, trial: Trial) -> float:
    """The squared residuals, raised by the price of each constant after peak and width."""
    counts = range(3, len(trial.free) + 1)
    return trial.squares * math.prod(points.price(each, LIKELY) for each in counts)


@checked(**POINTS, background=_stream)
def fit_profile(
    position: Array,
    speed: Array,
    *,
    centre: float | None = None,
    background: float | Literal["auto"] | None = "auto",
) -> Fit:
    """Fit a Gaussian or a ring, in still water or on a stream: the simplest that the points allow.

    A radius or a background is kept only if noise alone would improve the fit as much less than
    once in a thousand traverses (Fisher's F test). `Fit.is_ring` tells which shape was chosen.

    The parameters are those of `fit_ring`. One side of a ring looks just like a whole hump. So if
    the positions lie on one side of zero, and zero is inside the hump, it is taken for the axis.

    It warns as `fit_gaussian` does; and if the axis was assumed, or the points cannot settle the
    shape or the background.

    >>> from propjet.traverse import profile
    >>> y = np.linspace(0.1, 0.5, 17)
    >>> fit = fit_profile(y, profile(y, 0.5, 0.05, centre=0.3, background=0.15))
    >>> fit.is_ring, round(fit.centre.value, 3), round(fit.background.value, 3)
    (False, 0.3, 0.15)
    """
    held = 0.0 if isinstance(background, str) else background
    points = Traverse(position, speed, centre, held, ring=False)
    best, hump = _best_shape(points, points.background)
    if background == "auto" and points.places > len(hump.free) + 1:
        on_a_stream = _best_shape(points, None)
        best, hump = min((best, hump), on_a_stream, key=lambda pair: _priced(points, pair[0]))

    lone_hump = centre is None and best is hump
    if lone_hump and position.min() * position.max() >= 0:
        axis = position.min() + best.constants[CENTRE] * np.ptp(position)
        if abs(axis) < TAIL * best.constants[WIDTH] * np.ptp(position):
            caution(
                True,
                "The positions lie on one side of zero, which is taken for the axis. If the axis "
                f"is at the hump, pass centre={axis:.3g}; if at zero, centre=0 confirms it.",
            )
            return fit_profile(position, speed, centre=0.0, background=background)

    fit = points.result(best)
    shorter, longer = points.reach(best)
    dip = fit.peak.value * (1 - bell(fit.radius.value, fit.width.value))
    caution(
        fit.is_ring
        and (dip < _CLEAR_DIP * fit.scatter or not points.improves(best, hump, CERTAIN)),
        "A ring fits these points better than one hump, but not beyond doubt. Measure more points "
        "near the axis.",
    )
    caution(
        lone_hump and shorter < min(_FOOT, longer - 1),
        "The traverse stops short on one side, so this hump may be half of a ring. If the axis is "
        "known, pass centre.",
    )
    caution(
        background == "auto" and BACKGROUND not in best.free and longer < _FOOT,
        "The traverse does not leave the jet, so a stream around it would not show. Still water "
        "is assumed; pass background if it is known.",
    )
    if background != "auto":
        points.caution_stream(best)
    return fit
