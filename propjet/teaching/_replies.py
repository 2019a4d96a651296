"""Marking a typed answer by the window that it falls in, as the site's question.js does too."""

import math
import sys
from collections.abc import Iterator, Mapping
from typing import Any

from propjet.teaching import _typed

# Smaller than this, an answer is zero but for rounding.
_ZERO = 1e-12
# Rounding to two figures moves a number by 5 % at most.
_CLOSE, _SAME_DIGITS = 0.05, 0.025
# The factor by which an answer grows in another unit.
_OTHER_UNITS: dict[str, dict[str, float]] = {
    "": {"in per cent": 100},
    "%": {"a fraction": 0.01},
    "°": {"in radians": math.pi / 180},
    "degrees": {"in radians": math.pi / 180},
    "knots": {"in m/s": 1852 / 3600},
    "m/s": {"in knots": 3600 / 1852, "in km/h": 3.6},
    "rev/s": {"in rpm": 60, "in rad/s": 2 * math.pi},
    "rpm": {"in rev/s": 1 / 60, "in rad/s": math.pi / 30},
}


def _misses(answer: float, margin: float, unit: str) -> Iterator[tuple[float, float, str]]:
    """The windows of the misses that any question can recognise, likeliest first."""
    near = max(_CLOSE * abs(answer), 2 * margin)
    figures = next(n for n in range(3, 18) if abs(float(f"{answer:.{n}g}") - answer) <= margin)
    close = f"That is close: give {figures} significant figures, and round only at the end."
    yield answer - near, answer + near, close
    yield -answer - near, -answer + near, "Check the sign."
    wanted = f"in {unit}".replace("%", "per cent") if unit else "as a fraction"
    others = _OTHER_UNITS.get(unit.split(" of ")[0], {})
    factors = [(size, f"Is that {other}? Give it {wanted}.") for other, size in others.items()]
    for power in range(1, 10):
        suspect = "the unit asked for" if unit and power % 3 == 0 else "the powers of ten"
        for sign, size in ((1, "large"), (-1, "small")):
            hint = f"That is too {size} by a factor of {10**power}: check {suspect}."
            factors.append((10.0 ** (sign * power), hint))
    for factor, hint in factors:
        centre, spread = factor * answer, _SAME_DIGITS * factor * abs(answer)
        yield centre - spread, centre + spread, hint
    # The nearer pair comes first, so that of the two readings of 60,000 the likelier is judged.
    for low, high in (
        sorted((answer / 30, answer * 30)),
        (-sys.float_info.max, sys.float_info.max),
    ):
        yield low, answer, "That is too low. Check your working, or open the solution."
        yield answer, high, "That is too high. Check your working, or open the solution."


def rules(
    answer: float, unit: str, tolerance: float, absolute: float, slips: Mapping[str, float]
) -> dict[str, Any]:
    """All that `mark` needs. The first window holds the right answers."""

    def margin(centre: float) -> float:
        return absolute or tolerance * (abs(centre) if abs(centre) > _ZERO else 1)

    # Each slip has a narrow window before any has a wide one, in case two lie side by side.
    misses = [
        (slip - margin(slip) / narrowing, slip + margin(slip) / narrowing, hint)
        for narrowing in (10, 1)
        for hint, slip in slips.items()
    ]
    misses += _misses(answer if abs(answer) > _ZERO else 0, margin(answer), unit)
    low, high = answer - margin(answer), answer + margin(answer)
    for hint, slip in slips.items():
        if low <= slip <= high:
            raise ValueError(f"the slip {hint!r} gives an answer that would be marked correct")
    shown = f"{float(f'{round(answer, 12):z.4g}'):g} {unit}".strip()
    windows = [(low, high, f"Correct: {shown}.")]
    windows += [(start, end, f"Not yet. {hint}") for start, end, hint in misses]
    in_unit = f" in {unit}" if unit else ""
    # No example, since any number is the answer to some question.
    unreadable = f"Type one number{in_unit}, with no working and no other unit."
    return _typed.patterns(unit) | {"windows": windows, "unreadable": unreadable}


def mark(rules: dict[str, Any], reply: str) -> tuple[bool, str]:
    """Whether `reply` is right, and the feedback of the first window that holds it."""
    readings = _typed.readings(rules, reply)
    # Answers often have three decimals, so a point is a thousands mark only if it must be.
    values = readings if "," in reply else readings[:1]
    for place, (low, high, message) in enumerate(rules["windows"]):
        if any(low <= value <= high for value in values):
            return place == 0, message
    return False, rules["unreadable"]
