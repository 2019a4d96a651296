"""A rudder behind each propeller: the half of the jet that it sends down, and its own force."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from propjet._core.checks import Values, caution, checked, non_negative, positive, within
from propjet.berth._case import USUAL_TORQUE_RATIO, Berth, Ship
from propjet.berth._jets import ConfinedJets
from propjet.berth._loading import Note, Peak, Step
from propjet.jet import DEFAULT_SPREAD
from propjet.sources import rudder as records

# The simulated rudder ends this many diameters behind its propeller.
_TRAILING_EDGE = 1.15


@checked(torque_ratio=non_negative)
def rudder_tilt_deg(torque_ratio: Values = USUAL_TORQUE_RATIO) -> Values:
    r"""The angle by which a rudder amidships sends half of the jet down: this book's own model.

    .. math:: \tan\theta_R = 1.90\,\frac{Q}{TD}

    `torque_ratio` is :math:`Q/(TD) = K_Q/K_T` at the bollard. It warns outside the simulations.

    >>> round(rudder_tilt_deg(0.14), 1)
    14.9
    """
    records.TILT.warn_outside(torque_ratio=torque_ratio)
    return np.degrees(np.arctan(1.90 * torque_ratio))


@checked(tilt_deg=within(0, 60))
def rudder_gain(tilt_deg: Values, *, spread: Values = DEFAULT_SPREAD) -> Values:
    r"""The greatest speed at the bed with a rudder, over that without: this book's own model.

    .. math:: G = \sqrt{ke}\;u\,e^{-k(u - t)^2}, \qquad u = \tfrac12(t + \sqrt{t^2 + 2/k})

    Half of the thrust runs down at `tilt_deg`, whose tangent is :math:`t`. A rudder never earns a
    gain below 1.

    >>> round(rudder_gain(rudder_tilt_deg(0.14)), 2)
    2.03
    """
    t = np.tan(np.radians(tilt_deg))
    u = (t + np.sqrt(t**2 + 2 / spread)) / 2
    return np.maximum(np.sqrt(spread * np.e) * u * np.exp(-spread * (u - t) ** 2), 1)


@checked(angle_deg=within(-90, 90), area=positive, height=positive, aspect_ratio=positive)
def rudder_force(
    thrust: Values,
    diameter: Values,
    angle_deg: Values,
    *,
    area: Values,
    height: Values,
    aspect_ratio: Values | None = None,
) -> Values:
    r"""Force (N) square to a rudder in the jet of an open propeller, with the ship at rest.

    .. math:: F_N = \tfrac12\rho A_R\,\frac{D}{h_R}\,(1.09 \times 0.5\,V_0)^2\,
        \frac{6.13\Lambda}{\Lambda + 2.25}\,\sin\delta

    The MMG model of Yasukawa and Yoshimura (2015), with their tanker's constants, carried to zero
    speed. The rudder has an `area` (m²) and a `height` (m), and is turned by `angle_deg`. Its
    `aspect_ratio` is by default the height squared over the area. It warns beyond 35°.

    >>> round(rudder_force(155e3, 2.5, 35, area=6.0, height=3.0) / 1000)
    66
    """
    records.FORCE.warn_outside(angle_deg=angle_deg)
    aspect = height**2 / area if aspect_ratio is None else aspect_ratio
    pressure = (1.09 * 0.5) ** 2 * thrust / (np.pi * diameter**2 / 4)
    washed = area * np.minimum(diameter / height, 1)
    return pressure * washed * 6.13 * aspect / (aspect + 2.25) * np.sin(np.radians(angle_deg))


@dataclass(frozen=True)
class Rudders(ConfinedJets):
    """The bed feels confined jets from shafts lowered by the rudder's gain."""

    record = records.SPLIT_JET
    label = "Greatest speed behind a rudder"
    is_method = False
    replaces_jets = True

    @staticmethod
    def called_for(ship: Ship, berth: Berth) -> bool:
        return ship.rudder

    def __post_init__(self) -> None:
        height = self.berth.shaft_height / self.ship.diameter
        self.record.warn_outside(self.outflow.velocity > 0, **{"shaft_height/D": height})
        caution(
            self.ship.ducted,
            "Only one simulation covers a rudder behind a ducted propeller. Give the ship her own "
            "torque_ratio, which is lower with a duct.",
        )

    @cached_property
    def _tilt_deg(self) -> Values:
        return rudder_tilt_deg(self.ship.torque_ratio)

    @cached_property
    def _gain(self) -> Values:
        return rudder_gain(self._tilt_deg, spread=self.spread)

    @cached_property
    def axis_height(self) -> Any:
        return self.berth.shaft_height / self._gain

    def caution_peak(self, x: Any) -> None:
        """The near field is within the simulations, so only their range applies."""

    def notes(self) -> Iterator[Note]:
        yield Note(
            True,
            "The rudder is amidships. Helm swings the wash to one side, so sweep the box over "
            "every heading of the jet. The simulated wash runs farther astern than the model's.",
        )
        if self.berth.wall_distance is not None:
            yield Note(
                self.berth.wall_distance <= _TRAILING_EDGE * self.ship.diameter,
                f"The rudder would be inside the wall: it ends {_TRAILING_EDGE} diameters behind "
                "the propeller. These results describe no real berth.",
            )

    def steps(self, peak: Peak) -> Iterator[Step]:
        yield Step("Downward tilt of half the jet", self._tilt_deg, "degrees", records.TILT)
        yield Step("Gain in bed speed", self._gain, "", records.GAIN)
        yield from super().steps(peak)
