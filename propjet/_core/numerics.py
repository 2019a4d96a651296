"""The bell curve, the two searches and the guarded arithmetic that all the physics shares.

A search takes a fixed number of steps and never branches, so it solves a whole array of cases at
once and the browser can replay it. Trial points lie along a new first axis, so the function that is
searched must be elementwise.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np


def bell(offset: Any, width: Any) -> Any:
    """The Gaussian that is 1 at no offset and has the standard deviation `width`."""
    # In this order a row of widths and a column of offsets meet in a single product.
    return np.exp(offset**2 * (-0.5 / width**2))


def polynomial(terms: Sequence[Any], x: Any) -> Any:
    """Like `np.polyval`, highest power first, but each term may be an array of its own shape."""
    return reduce(lambda total, term: total * x + term, terms)


def interpolated(value: Any, rows: Mapping[float, Any]) -> Any:
    """The row at `value`, linearly between the keys and held at the ends, on a new last axis."""
    nodes = sorted(rows)
    weights = (np.interp(value, nodes, unit) for unit in np.eye(len(nodes)))
    return sum(np.expand_dims(w, -1) * rows[node] for w, node in zip(weights, nodes, strict=True))


def quotient(top: Any, bottom: Any) -> Any:
    """`top` over a `bottom` of zero or more. Zero gives infinity, unless `top` is zero too."""
    limit = np.where(top > 0, np.inf, np.where(top < 0, -np.inf, 0.0))
    return np.where(bottom > 0, top / np.where(bottom > 0, bottom, 1.0), limit)


def short_of(seam: float, value: Any) -> Any:
    """True below a seam between two laws. A value on it, give or take rounding, lies beyond."""
    return value < seam * (1 - 1e-12)


def _marks(first: int, last: int, cases: int) -> Any:
    """The numbers from `first` to `last`, on an axis in front of `cases` others."""
    return np.arange(first, last + 1.0).reshape(-1, *[1] * cases)


def find_root(
    function: Callable[[Any], Any], start: Any, end: Any, *, intervals: int = 2, rounds: int = 44
) -> Any:
    """Where `function` loses the sign that it has at `start`, on the way to `end`.

    Each round cuts what is left into `intervals` and keeps the farthest crossing. The answer is
    short of the root by at most the span over ``intervals**rounds``. More intervals in fewer rounds
    make a shorter tape and more arithmetic.

    `function` may be a condition, to find where it stops holding. The answer is `start` where the
    function is zero or false there, and `end` where its sign never changes.

    >>> round(float(find_root(np.cos, 0, 3)), 9)
    1.570796327
    """
    sign, step = np.sign(1.0 * function(start)), end - start
    marks = _marks(1, intervals - 1, max(np.ndim(sign), np.ndim(step)))
    for _ in range(rounds):
        step = step / intervals
        if intervals == 2:
            passed = sign * function(start + step) > 0
        else:
            passed = np.max(marks * (sign * function(start + step * marks) > 0), axis=0)
        start = start + step * passed
    return start


def find_peak(
    function: Callable[[Any], Any], start: Any, end: Any, *, intervals: int = 64, rounds: int = 3
) -> Any:
    """Where `function` is greatest from `start` to `end`. Of equal peaks, the last is taken.

    Each round cuts what is left into `intervals` and keeps the two beside the highest point. So the
    first round chooses between humps, and the defaults find the top to 1/65 000 of the span.

    >>> round(float(find_peak(np.sin, 0, 3)), 4)
    1.5708
    """
    cases = max(np.ndim(function(start)), np.ndim(end - start))
    fractions = _marks(0, intervals, cases) / intervals
    for _ in range(rounds):
        span = end - start
        values = function(start + span * fractions)
        best = np.max(fractions * (values >= np.max(values, axis=0)), axis=0)
        place = start + span * best
        start, end = (start + span * np.clip(best + side / intervals, 0, 1) for side in (-1, 1))
    return place
