"""A quay wall square across the jet, which turns it down onto the bed (chapter 17)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from propjet._core.checks import Values, caution, checked, positive
from propjet.berth._case import Berth, Ship
from propjet.berth._loading import Loading, Note, Peak, Step
from propjet.jet import DEFAULT_SPREAD
from propjet.sources import wall as records
from propjet.water import SEA_DENSITY

_CONSTANT = 1.18
# The bed and the surface channel the wash along the wall, so it reaches this much farther that way.
_STRETCH = 3.0


def _arriving_radius(distance: Values, jet_diameter: Values, spread: Values) -> Values:
    """The jet's radius at its start, plus the growth of its half-speed radius."""
    return jet_diameter / 2 + np.sqrt(np.log(2) / spread) * distance


@checked(wall_distance=positive, shaft_height=positive)
def wall_foot_velocity(
    thrust: Values,
    jet_diameter: Values,
    wall_distance: Values,
    shaft_height: Values,
    *,
    density: Values = SEA_DENSITY,
    spread: Values = DEFAULT_SPREAD,
) -> Values:
    r"""Greatest mean speed (m/s) at the foot of a wall that one jet strikes: this book's own model.

    .. math:: V_b = \frac{1.18\sqrt{T/\rho}}{\sqrt{h_p^2 + b^2}}, \qquad
        b = \tfrac12 D_0 + \sqrt{(\ln 2)/k}\;L_w

    Lengths are in m and the `thrust` in N. The `jet_diameter` is :math:`D/\sqrt 2` if open and
    :math:`D` if ducted. The simulations span walls 2 to 12 D away and shafts 0.8 to 2.5 D high;
    `assess` knows D, and warns outside them.

    >>> round(wall_foot_velocity(60e3, 1.6, 6.0, 2.5), 2)
    2.78
    """
    radius = _arriving_radius(wall_distance, jet_diameter, spread)
    return _CONSTANT * np.sqrt(thrust / density) / np.hypot(shaft_height, radius)


@dataclass(frozen=True)
class Wall(Loading):
    """Each jet spreads from where it strikes, with a share that falls as the distance squared."""

    record = records.FOOT
    label = "Greatest speed at the foot of the wall"
    is_method = False

    @staticmethod
    def called_for(ship: Ship, berth: Berth) -> bool:
        return berth.wall_distance is not None

    def __post_init__(self) -> None:
        distance, height = (each / self.ship.diameter for each in (self._place, self._height))
        # A distant wall that is milder than the jet alone (Eq. 11.3) needs no evidence.
        milder = (_CONSTANT * self._height) ** 2 < 2 / (np.pi * np.e) * self._foot_squared
        distant = distance > self.record.range_of("wall_distance/D").high
        matters = np.logical_not(milder & distant) & (self.outflow.velocity > 0)
        self.record.warn_outside(matters, **{"wall_distance/D": distance, "shaft_height/D": height})
        for given, what in (
            (self.ship.rudder, "a rudder with a wall"),
            (self.ship.spacing is not None, "twin propellers with a wall"),
        ):
            if given:
                caution(matters, f"Too few simulations cover {what} to give a tested range.")

    @property
    def _place(self) -> Any:
        return self.berth.wall_distance

    @property
    def _height(self) -> Any:
        return self.berth.shaft_height

    @cached_property
    def _radius(self) -> Any:
        return _arriving_radius(self._place, self.outflow.diameter, self.spread)

    @cached_property
    def _foot_squared(self) -> Any:
        return self._height**2 + self._radius**2

    @property
    def _half_spacing(self) -> Any:
        return 0.0 if self.ship.spacing is None else self.ship.spacing / 2

    @cached_property
    def _jets(self) -> Any:
        """How many jets act as one. Twins that strike apart meet head on, and do not add."""
        spacing = self.ship.spacing
        return 1.0 if spacing is None else 1 + 4.0 ** -((spacing / self._radius) ** 2)

    @cached_property
    def _strength(self) -> Any:
        """The share times the squared distance, since T/ρ is V0² times a jet's area."""
        return _CONSTANT**2 * self._jets * np.pi * self.outflow.diameter**2 / 4

    def share(self, x: Any, y: Any, height: Any) -> Any:
        sideways = np.maximum(abs(y) - self._half_spacing, 0) / _STRETCH
        squared = self._foot_squared + (self._place - x) ** 2 + sideways**2
        return self._strength / squared + 0.0 * height

    def peak(self) -> Peak:
        return Peak(self._strength / self._foot_squared, self._place, self._half_spacing)

    def box(self, peak: Peak, limit: Any) -> tuple[Any, Any, Any]:
        reach = np.sqrt(np.maximum(self._strength / limit - self._foot_squared, 0))
        return self._place - reach, self._place, 2 * (self._half_spacing + _STRETCH * reach)

    def steps(self, peak: Peak) -> Iterator[Step]:
        yield Step("Radius of the jet at the wall", self._radius, "m", records.ARRIVING)
        if self.ship.spacing is not None:
            yield Step("Jets that act as one", self._jets, "", records.OVERLAP)
        yield from super().steps(peak)

    def notes(self) -> Iterator[Note]:
        yield Note(
            True,
            "The wall's constant comes from simulations with no hull and a rough wall. A jet "
            "measured on a smooth plate runs along it about half as fast again, so the speed at "
            "the foot may be low. From a distant wall the wash runs wider than the box.",
        )
