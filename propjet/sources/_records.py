"""The record types: a source, an equation from it, and the range in which it was tested."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from propjet._core import checks as check

# Keeps a value that sits on a limit, give or take rounding, inside the range.
_ROUNDING = 1e-9


def _shown(limit: float) -> str:
    """To four figures, with no exponent."""
    return format(Decimal(f"{limit:.4g}"), ",f" if abs(limit) >= 1e4 else "f")


@dataclass(frozen=True)
class Source:
    """A publication. `key` is its name in file names and `label` its name in a sentence."""

    key: str
    label: str
    citation: str
    doi: str = ""

    def numbered(self, number: str, *fields: Any, **named: Any) -> "Equation":
        """The `Equation` that has this `number` in the source. Its other fields follow."""
        return Equation(self, number, *fields, **named)

    def equation(self, *fields: Any, **named: Any) -> "Equation":
        """An `Equation` to which the source gives no number, from its title onwards."""
        return self.numbered("", *fields, **named)


@dataclass(frozen=True)
class Range:
    """The limits within which a quantity was tested. Either limit may be infinite."""

    quantity: str
    low: float
    high: float
    unit: str = ""

    def __str__(self) -> str:
        low, high = _shown(self.low), _shown(self.high)
        if math.isinf(self.high):
            span = f"{low} or more"
        elif math.isinf(self.low):
            span = f"up to {high}"
        else:
            span = f"only {low}" if self.low == self.high else f"{low} to {high}"
        return f"{span} {self.unit}".strip()

    def excludes(self, value: Any) -> Any:
        """True wherever `value` lies outside the range."""
        return (value < self.low - _ROUNDING * abs(self.low)) | (
            value > self.high + _ROUNDING * abs(self.high)
        )

    def warn_outside(self, value: Any, origin: str, where: Any = True, name: str = "") -> None:
        """Warn if `value` is outside, at the points `where` it is used. `origin` was tested."""
        outside = self.excludes(value)
        check.caution(
            outside if where is True else outside & where,
            f"{name or self.quantity} is outside the tested range ({self}) of {origin}.",
        )


@dataclass(frozen=True)
class Equation:
    """One equation of a source, in this book's notation.

    `number` is the source's own, such as "3" or "3a", or empty where it gives none. `formula` is
    LaTeX. `function` names the code that evaluates it, such as ``efflux.axial_velocity``.
    """

    source: Source
    number: str
    title: str
    formula: str
    function: str = ""
    ranges: tuple[Range, ...] = ()
    note: str = ""

    @property
    def name(self) -> str:
        """How a message refers to the equation."""
        return f"{self.source.label}, " + (f"Eq. {self.number}" if self.number else self.title)

    def range_of(self, quantity: str) -> Range:
        """The tested range of one quantity."""
        return check.choose("quantity", quantity, {each.quantity: each for each in self.ranges})

    def warn_outside(self, where: Any = True, **values: Any) -> None:
        """Warn for each quantity outside its range, at the points `where` the equation is used."""
        for quantity, value in values.items():
            self.range_of(quantity).warn_outside(value, self.name, where)
