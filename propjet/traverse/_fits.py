"""The fits of a ring and of a Gaussian, and the choice between them."""

import math
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from propjet._core.checks import Array, caution, checked, finite, refuse, sampled, single
from propjet._core.numerics import bell
from propjet.traverse._profile import Fit
from propjet.traverse._search import BACKGROUND, CENTRE, CERTAIN, LIKELY, WIDTH, Traverse, Trial

# So many widths from its crest, a hump has fallen to 14 % of its height.
_FOOT = 2.0
# A shallower dip, in units of the scatter, can come from the noisier readings near the axis.
_CLEAR_DIP = 4.0

_number = single(finite)
_POINTS: dict[str, Any] = {"position": sampled(finite), "speed": sampled(finite), "centre": _number}


def _number_or_none(name: str, value: ArrayLike | None) -> float | None:
    return None if value is None else _number(name, value)


@checked(**_POINTS, background=_number_or_none)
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


@checked(**_POINTS, background=_number_or_none)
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


def _stream(name: str, value: Any) -> float | str | None:
    return "auto" if isinstance(value, str) and value == "auto" else _number_or_none(name, value)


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


@checked(**_POINTS, background=_stream)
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
        if abs(axis) < points.TAIL * best.constants[WIDTH] * np.ptp(position):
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
