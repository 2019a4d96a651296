"""Marking a typed answer, by rules that the site's question.js follows too."""

from typing import Any

from propjet.teaching import _typed


def rules(unit: str, windows: list[tuple[float, float, str]]) -> dict[str, Any]:
    """All that `mark` needs. The first of the `windows` holds the right answers."""
    in_unit = f" in {unit}" if unit else ""
    return _typed.patterns(unit) | {
        "windows": windows,
        "unreadable": f"Type one number{in_unit}, such as 1.27, 1,27, 2/3 or 3.2e4.",
        "wrong": f"Not yet. Check your {'units' if unit else 'working'}, or open the solution.",
    }


def mark(rules: dict[str, Any], reply: str) -> tuple[bool, str]:
    """Whether `reply` is right, and the feedback. question.js does the same on the site."""
    # Answers often have three decimals, so a point is a thousands mark only if it must be.
    values = _typed.readings(rules, reply)[: None if "," in reply else 1]
    for place, (low, high, message) in enumerate(rules["windows"]):
        if any(low <= value <= high for value in values):
            return place == 0, message
    return False, rules["wrong" if values else "unreadable"]
