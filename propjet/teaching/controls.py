"""The controls of an explorer."""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from typing import Any

from propjet.teaching._layers import plain_number
from propjet.teaching._typed import NumberBox

__all__ = ["Choice", "Slider", "Switch"]


@dataclass(frozen=True)
class Slider:
    """A number from `low` to `high`, starting at `value`. `label` and `unit` are plain text.

    A typed number may lie between the steps, unless the slider is a `count`. By default it is one
    if it has no unit and stops at every whole number.
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    value: float
    step: float
    unit: str = ""
    count: bool | None = None

    def __post_init__(self) -> None:
        if not (self.low < self.high and self.step > 0):
            raise ValueError(f"slider {self.label!r} needs low < high and a positive step")
        if not self.low <= self.value <= self.high:
            raise ValueError(f"slider {self.label!r} starts outside {self.low} to {self.high}")
        for name, stop in (("value", self.value), ("high", self.high)):
            steps = (stop - self.low) / self.step
            if abs(steps - round(steps)) > 1e-6:
                raise ValueError(f"slider {self.label!r} cannot reach its {name} in whole steps")

    @property
    def title(self) -> str:
        """The label with its unit."""
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def digits(self) -> int:
        """The decimal places that show every stop of the slider."""
        exponents = (Decimal(f"{n:.12g}").as_tuple().exponent for n in (self.step, self.low))
        return max(0, *(-int(exponent) for exponent in exponents))

    @property
    def _box(self) -> NumberBox:
        counts = not self.unit and self.step == 1 and not self.digits
        whole = counts if self.count is None else self.count
        return NumberBox(self.label, self.unit, (self.low, self.high), whole)

    def text_of(self, value: float) -> str:
        """`value` with its unit."""
        return plain_number(value, self.unit)

    def describe(self) -> str:
        """The starting setting in words."""
        return f"{self.label}: {self.text_of(self.value)}"


class Choice:
    """One of several options: a list of texts, or a mapping from each text to the value passed on.

    The first is the default, unless `value` gives another's value.
    """

    def __init__(
        self, label: str, options: Mapping[str, Any] | Iterable[str], *, value: Any = None
    ) -> None:
        self.label = self.title = label
        self.options = dict(options) if isinstance(options, Mapping) else {o: o for o in options}
        values = list(self.options.values())
        if len(values) < 2:
            raise ValueError(f"choice {label!r} needs two or more options")
        if value is not None and value not in values:
            raise ValueError(f"choice {label!r} has no option with the value {value!r}")
        self.index = 0 if value is None else values.index(value)
        self.value = values[self.index]

    def text_of(self, value: Any) -> str:
        """The option that stands for `value`."""
        return list(self.options)[list(self.options.values()).index(value)]

    def describe(self) -> str:
        """The starting setting in words."""
        return f"{self.label}: {list(self.options)[self.index]}"


class Switch(Choice):
    """A `Choice` that is only ever tested, as in ``np.where(unit == "knots", ...)``.

    The site traces a function once for every combination of its choices, but once for all the
    options of its switches.
    """
