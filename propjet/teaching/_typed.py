"""Reading a number as a person types it, for every box, address and answer.

The site's typed.js is this file's twin. It is handed the patterns and the messages made here, so
they use only what Python and JavaScript read alike.
"""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Any

_DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?"
# Unicode's normal form would otherwise turn 10⁴ into 104.
_RAISED = "[⁺⁻⁰¹²³⁴-⁹]+"
_TIDYING = [
    (r"\s+", " "),
    (r"^ | $", ""),
    (r"[−–—‐]", "-"),
    # What stands round the number in "V0 = about 1.28 m/s."
    (r"^(?:[^0-9<>!.+-][^<>!]*)?[=≈] ?", ""),
    (r"^(?:~|about|approx\.?) ?", ""),
    (r"([^.])\.$", r"\1"),
    (r"([0-9 /])sec(?:ond)?s?$", r"\1s"),
    (r"([0-9])[ '’](?=[0-9]{3}(?![0-9]))", r"\1"),
    (r"^([+-]?) ?(?=10 ?(?:\^|\*\*))", r"\1 1*"),
    (r"([0-9.]) ?[×x*·⋅] ?10 ?(?:\^|\*\*) ?[({]?([+-]?[0-9]+)[)}]?", r"\1e\2"),
    (r"^([+-]?) ", r"\1"),
]
_GROUPED = "(^|[^0-9.,])([1-9][0-9]?[0-9]?)[#]([0-9]{3})" + 2 * "(?:[#]([0-9]{3}))?" + "(?![0-9e#])"
# No mark parts the thousands, or a comma does, or a point does.
_READINGS = [
    [(",", ".")],
    [(_GROUPED.replace("#", ","), r"\1\2\3\4\5")],
    [(_GROUPED.replace("#", "."), r"\1\2\3\4\5"), (",", ".")],
]
_DEGREES = ["°", "deg", "degree", "degrees"]
_OTHER_NAMES = {
    "%": ["per cent"],
    "°": _DEGREES,
    "degrees": _DEGREES,
    "diameters": ["D"],
    "knots": ["kn", "kt", "kts"],
    "m": ["metres", "meters"],
    "m/s": ["m s^-1"],
    "rev/s": ["rps", "Hz"],
    "rpm": ["rev/min"],
    "t": ["tonnes"],
}


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", re.sub(_RAISED, r"^\g<0>", text)).lower()


def _unit_pattern(unit: str) -> str:
    # "% of the peak" may be cut short to "%".
    short = unit.split(" of ")[0]
    loose = {" ": "[ ·*]?", "-": "-", "^": r"\^?"}
    names = map(_normal, dict.fromkeys((unit, short, *_OTHER_NAMES.get(short, ()))))
    return "|".join("".join(loose.get(c, re.escape(c)) for c in name) for name in names)


def patterns(unit: str) -> dict[str, Any]:
    """All that `readings` needs, for a number that may be followed by `unit`."""
    # In a box for a pure number, a per cent sign is a factor.
    ending = f"(?: ?(?:{_unit_pattern(unit)}))?()" if unit else " ?(%?)"
    number = f"^({_DECIMAL})(?: ?/ ?({_DECIMAL}))?{ending}$"
    return {"raised": _RAISED, "tidying": _TIDYING, "readings": _READINGS, "number": number}


def readings(patterns: dict[str, Any], text: str) -> list[float]:
    """Every number that `text` may mean. The one without a thousands mark comes first.

    >>> readings(patterns("kW"), "12,000 kW")
    [12.0, 12000.0]
    """
    values = []
    for reading in patterns["readings"]:
        tidy = _normal(text)
        for pattern, replacement in (*patterns["tidying"], *reading):
            tidy = re.sub(pattern, replacement, tidy)
        if (found := re.match(patterns["number"], tidy)) and float(found[2] or 1):
            values.append(float(found[1]) / float(found[2] or 1) / (100 if found[3] else 1))
    return list(dict.fromkeys(filter(math.isfinite, values)))


def written(value: float) -> str:
    """`value` as text with one reading: 12.125 gains a zero, so as not to be 12125."""
    return re.sub(r"^-?[1-9][0-9]{0,2}\.[0-9]{3}$", r"\g<0>0", f"{value:.12g}")


@dataclass(frozen=True)
class NumberBox:
    """What a box accepts: a number within `limits`, if it has any, and perhaps only a `whole` one.

    >>> NumberBox("Power", "kW", limits=(10, 15000)).read("2,500")
    2500.0
    """

    label: str
    unit: str = ""
    limits: tuple[float, float] | None = None
    whole: bool = False

    def rules(self) -> dict[str, Any]:
        """All that ``propjet.readBox`` needs on the site, ready for JSON."""
        unit, in_unit = (f" {self.unit}", f" in {self.unit}") if self.unit else ("", "")
        span = " from {:.12g} to {:.12g}".format(*self.limits) if self.limits else ""
        kind = "whole number" if self.whole else "number"
        wanted = f"Type a {kind}{span + unit if span else in_unit}."
        return patterns(self.unit) | {
            "label": self.label,
            "limits": self.limits,
            "whole": self.whole,
            "empty": f"the box is empty. {wanted}",
            "unreadable": f"is not a number{in_unit}. {wanted}",
            "outside": f"is out of range. {wanted}",
            "fraction": f"is not whole. {wanted}",
            "ambiguous": f"could mean two numbers. Type {{}}{unit}.",
        }

    def read(self, text: str) -> float:
        """The one reading of `text` that fits the box, or a ValueError to show beside it."""
        rules, (low, high) = self.rules(), self.limits or (-math.inf, math.inf)
        values = readings(rules, text)
        inside = [value for value in values if low <= value <= high]
        fitting = [value for value in inside if not self.whole or value.is_integer()]
        if len(fitting) == 1:
            return fitting[0]
        if not text.strip():
            raise ValueError(f"{self.label}: {rules['empty']}")
        if fitting:
            fault = rules["ambiguous"].replace("{}", " or ".join(map(written, fitting)), 1)
        else:
            fault = rules["fraction" if inside else "outside" if values else "unreadable"]
        raise ValueError(f"{self.label}: “{text.strip()}” {fault}")
