"""What every way of loading the bed provides. A new one is a subclass, listed in `LOADINGS`."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np

from propjet._core.checks import Values
from propjet.berth._case import Berth, Ship
from propjet.berth._outflow import Outflow
from propjet.sources import Equation


class Peak(NamedTuple):
    """The greatest `share`, :math:`(V/V_0)^2`, on the bed, and its place (m)."""

    share: Any
    x: Any
    y: Any


class Note(NamedTuple):
    """A remark on the design, and whether it `applies`."""

    applies: Any
    text: str


class Step(NamedTuple):
    """A line of a calculation. With `words`, the value is a place among them.

    Each of the `details` is a phrase, with the number and the unit that go before it.
    """

    label: str
    value: Values
    unit: str
    equation: Equation
    details: tuple[tuple[str, Values, str], ...] = ()
    words: Sequence[str] | None = None


@dataclass(frozen=True)
class Loading(ABC):
    """One path from the propellers to the bed.

    It works in the squared velocity ratio :math:`(V/V_0)^2`, which is what a `share` always means
    here. That does not depend on the thrust, so a ship at rest still has a place for her peak.
    Where several loadings act, the bed feels the greatest.
    """

    ship: Ship
    berth: Berth
    outflow: Outflow
    spread: Values

    record: ClassVar[Equation]
    is_method: ClassVar[bool] = True  # False for one that only the ship or the berth brings in
    replaces_jets: ClassVar[bool] = False

    @property
    def label(self) -> str:
        """What the sheet calls its peak."""
        return "Greatest speed at the bed"

    @staticmethod
    def called_for(ship: Ship, berth: Berth) -> bool:
        """Whether the ship or the berth brings it in. If not, it acts only as the `method`."""
        return False

    @abstractmethod
    def share(self, x: Any, y: Any, height: Any) -> Any:
        """:math:`(V/V_0)^2` at a point."""

    @abstractmethod
    def peak(self) -> Peak:
        """The greatest share on the bed, and its place. Any warning about it is given here."""

    @abstractmethod
    def box(self, peak: Peak, limit: Any) -> tuple[Any, Any, Any]:
        """The start, end and width of the bed whose share passes `limit`, given that some does."""

    def steps(self, peak: Peak) -> Iterator[Step]:
        """Its lines on the calculation sheet."""
        speed = self.outflow.velocity * np.sqrt(peak.share)
        place = ("astern", peak.x, "m"), ("to each side", peak.y, "m")
        yield Step(self.label, speed, "m/s", self.record, place)

    def notes(self) -> Iterator[Note]:
        """What a designer should know of its limits."""
        yield from ()
