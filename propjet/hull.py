"""From a hull's resistance to an engine's power, and from model blades to a ship's (chapter 14).

The fits of Holtrop and Mennen (1982) are for one screw behind a conventional stern, going steadily
ahead in deep water on an even keel.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from propjet import bseries
from propjet._core import checks as check
from propjet._core.checks import Values, check_fields, checked, finite, non_negative, positive
from propjet.sources import Equation
from propjet.sources import hull as sources
from propjet.water import SEA_DENSITY

__all__ = [
    "Hull",
    "Powering",
    "ScaleCorrection",
    "Section",
    "friction_coefficient",
    "model_drag",
    "powering",
    "rotative_efficiency",
    "scale_correction",
    "series_section",
    "ship_drag",
    "thrust_deduction",
    "wake_fraction",
]


@dataclass(frozen=True, kw_only=True)
class Hull:
    """The part of a ship that is under water.

    Attributes:
        length, beam, draught: In m, the length on the waterline.
        volume, wetted_area: The water displaced (m³), and the hull's surface in contact with it
            (m²).
        midship_coefficient: The area of the largest cross-section, over beam times draught.
        buoyancy_percent: How far the centre of buoyancy is ahead of mid-length, in per cent of the
            length.
        stern: -10 for V-shaped sections aft, 0 for normal ones and 10 for U-shaped ones.

    >>> ferry = Hull(length=80, beam=14, draught=5.4, volume=3700, wetted_area=1400,
    ...              midship_coefficient=0.95, buoyancy_percent=0)
    >>> round(ferry.block_coefficient, 2), round(thrust_deduction(ferry, 2.5), 2)
    (0.61, 0.2)
    >>> round(wake_fraction(ferry, 2.5, viscous_coefficient=0.0025), 2)
    0.24
    >>> round(rotative_efficiency(ferry, 0.55), 2)
    1.01
    """

    length: Values
    beam: Values
    draught: Values
    volume: Values
    wetted_area: Values
    midship_coefficient: Values
    buoyancy_percent: Values
    stern: Values = 0.0

    def __post_init__(self) -> None:
        sizes = ("length", "beam", "draught", "volume", "wetted_area")
        check_fields(
            self,
            **dict.fromkeys(sizes, positive),
            midship_coefficient=check.within(0.3, 1),
            buoyancy_percent=check.within(-10, 10),
            stern=check.within(-10, 10),
        )
        check.refuse(
            self.prismatic_coefficient > 1,
            "volume must fit within length × beam × draught × midship_coefficient",
        )

    @property
    def block_coefficient(self) -> Values:
        """The volume over that of a box of the same length, beam and draught."""
        return self.volume / (self.length * self.beam * self.draught)

    @property
    def prismatic_coefficient(self) -> Values:
        """The volume over that of a prism with the hull's length and largest cross-section."""
        return self.block_coefficient / self.midship_coefficient


def _warn_outside(record: Equation, hull: Hull) -> None:
    record.warn_outside(
        prismatic_coefficient=hull.prismatic_coefficient,
        length_over_beam=hull.length / hull.beam,
        beam_over_draught=hull.beam / hull.draught,
    )


# This book's own limit. The formulas divide by the fineness, and below this the term that does so
# is over half of the thrust deduction of a ship of ordinary beam.
_FULLEST_AFT = 0.1


def _fineness_aft(hull: Hull) -> Any:
    """Holtrop and Mennen's 1 - CP1."""
    fineness = 1 - (1.45 * hull.prismatic_coefficient - 0.315 - 0.0225 * hull.buoyancy_percent)
    check.refuse(
        (fineness <= 0) | (hull.prismatic_coefficient >= 0.95),
        "the hull is too full aft for Holtrop and Mennen's formulas to have a value",
    )
    check.caution(
        fineness < _FULLEST_AFT,
        "The hull is so full aft that Holtrop and Mennen's formulas are near their pole, and too "
        "large. Check buoyancy_percent, which is positive ahead of mid-length.",
    )
    return fineness


def _fraction(name: str, value: Any) -> Any:
    check.refuse(
        value >= 1, f"the hull is too far from Holtrop and Mennen's: its {name} would reach 1"
    )
    return value


@checked(reynolds_number=check.within(1e4, np.inf))
def friction_coefficient(reynolds_number: Values) -> Values:
    r"""The ITTC's 1957 line, :math:`C_F = 0.075/(\log_{10}Re - 2)^2`, with Re on the hull's length.

    >>> round(friction_coefficient(1e7), 4)
    0.003
    """
    return 0.075 / (np.log10(reynolds_number) - 2) ** 2


@checked(hull=check.instance_of(Hull), viscous_coefficient=check.within(0, 0.02))
def wake_fraction(hull: Hull, diameter: Values, *, viscous_coefficient: Values) -> Values:
    r"""Holtrop and Mennen's :math:`w = 1 - V_A/V_S`, for a propeller of `diameter` (m).

    `viscous_coefficient` is :math:`C_V = (1 + k)\,C_F + C_A`: the hull's resistance without its
    waves, over :math:`\tfrac12\rho V_S^2` times its wetted area. `Hull` has an example.
    """
    _warn_outside(sources.WAKE, hull)
    fineness, wide, deep = _fineness_aft(hull), hull.beam / hull.draught, hull.draught / diameter
    # The maxima keep the branch that is not taken away from its pole.
    width = np.where(wide < 5, wide, (7 * wide - 25) / (np.maximum(wide, 5) - 3))
    c8 = width * hull.wetted_area / (hull.length * diameter)
    c9 = np.where(c8 < 28, c8, 32 - 16 / (np.maximum(c8, 28) - 24))
    c11 = np.where(deep < 2, deep, 0.0833333 * deep**3 + 1.33333)
    friction = c9 * viscous_coefficient * hull.length / hull.draught
    return _fraction(
        "wake fraction",
        friction * (0.0661875 + 1.21756 * c11 * viscous_coefficient / fineness)
        + 0.24558 * np.sqrt(hull.beam / (hull.length * fineness))
        - 0.09726 / (0.95 - hull.prismatic_coefficient)
        + 0.11434 / (0.95 - hull.block_coefficient)
        + hull.stern * (0.75 * viscous_coefficient + 0.002),
    )


@checked(hull=check.instance_of(Hull))
def thrust_deduction(hull: Hull, diameter: Values) -> Values:
    """Holtrop and Mennen's :math:`t_d = 1 - R_T/T`, for a propeller of `diameter` (m)."""
    _warn_outside(sources.DEDUCTION, hull)
    broad = hull.beam / hull.length
    stubby = 0.25 - 0.003328402 / (np.maximum(broad, 1 / 5.2) - 0.134615385)
    c10 = np.where(broad < 1 / 5.2, broad, stubby)
    return _fraction(
        "thrust deduction",
        0.001979 / (broad * _fineness_aft(hull))
        + 1.0585 * c10
        - 0.00524
        - 0.1418 * diameter**2 / (hull.beam * hull.draught)
        + 0.0015 * hull.stern,
    )


@checked(hull=check.instance_of(Hull), area_ratio=check.within(0, 2))
def rotative_efficiency(hull: Hull, area_ratio: Values) -> Values:
    r"""Holtrop and Mennen's :math:`\eta_R`: torque in open water over that behind the hull."""
    _warn_outside(sources.ROTATIVE, hull)
    fullness = hull.prismatic_coefficient - 0.0225 * hull.buoyancy_percent
    return 0.9922 - 0.05908 * area_ratio + 0.07424 * fullness


@dataclass(frozen=True)
class Powering:
    r"""A ship at a steady speed.

    Attributes:
        thrust, advance_speed, rps, torque: Of the propeller behind the hull, in N, m/s, rev/s and N
            m.
        effective_power, delivered_power, brake_power: To tow the hull, at the propeller, and at the
            engine (W).
        hull_efficiency, open_water_efficiency: :math:`\eta_H` and :math:`\eta` of `powering`.
    """

    thrust: Values
    advance_speed: Values
    rps: Values
    torque: Values
    effective_power: Values
    delivered_power: Values
    brake_power: Values
    hull_efficiency: Values
    open_water_efficiency: Values


@checked(
    resistance=positive,
    speed=non_negative,
    area_ratio=positive,
    wake_fraction=check.within(-0.2, 0.9),
    thrust_deduction=check.within(-0.2, 0.9),
    rotative_efficiency=check.within(0.5, 1.5),
    shaft_efficiency=check.within(0.5, 1),
)
def powering(
    resistance: Values,
    speed: Values,
    diameter: Values,
    pitch_ratio: Values,
    area_ratio: Values,
    blades: Values,
    *,
    wake_fraction: Values,
    thrust_deduction: Values,
    rotative_efficiency: Values = 1.0,
    shaft_efficiency: Values = 1.0,
    density: Values = SEA_DENSITY,
) -> Powering:
    r"""What it takes for one B-series propeller to overcome a `resistance` (N) at a `speed` (m/s).

    .. math:: P_B = \frac{R_TV_S}{\eta_H\,\eta\,\eta_R\,\eta_S}, \qquad
        \eta_H = \frac{1 - t_d}{1 - w}

    The propeller is as for `bseries.point_at_thrust`, with no `scale_correction`. The shaft and
    gearbox lose nothing unless `shaft_efficiency` is given.

    >>> ferry = powering(96e3, 6.69, 2.5, 0.85, 0.55, 4, wake_fraction=0.24, thrust_deduction=0.2)
    >>> round(ferry.thrust / 1000), round(60 * ferry.rps)
    (120, 238)
    """
    thrust, advance_speed = resistance / (1 - thrust_deduction), speed * (1 - wake_fraction)
    point = bseries.point_at_thrust(
        thrust,
        diameter,
        pitch_ratio,
        area_ratio,
        blades,
        advance_speed=advance_speed,
        density=density,
    )
    delivered = point.power / rotative_efficiency
    return Powering(
        thrust=thrust,
        advance_speed=advance_speed,
        rps=point.rps,
        torque=point.torque / rotative_efficiency,
        effective_power=resistance * speed,
        delivered_power=delivered,
        brake_power=delivered / shaft_efficiency,
        hull_efficiency=(1 - thrust_deduction) / (1 - wake_fraction),
        open_water_efficiency=point.efficiency,
    )


class Section(NamedTuple):
    """A blade's `chord` (m), and its `thickness` over that chord."""

    chord: Values
    thickness: Values


@checked(area_ratio=check.within(0.1, 2))
def series_section(diameter: Values, area_ratio: Values, blades: Values) -> Section:
    r"""The section at :math:`0.75R` of a B-series propeller, as Holtrop and Mennen give it.

    .. math:: c = 2.073\,(A_E/A_0)\,D/Z, \qquad t_b = (0.0185 - 0.00125\,Z)\,D

    >>> round(series_section(8, 0.7393, 4).chord, 3)
    3.065
    """
    sources.SECTION.warn_outside(blades=blades)
    chord = 2.073 * area_ratio * diameter / blades
    return Section(chord, (0.0185 - 0.00125 * blades) * diameter / chord)


@checked(reynolds_number=check.within(2e4, np.inf), thickness=check.within(0, 0.5))
def model_drag(reynolds_number: Values, thickness: Values) -> Values:
    r"""The ITTC-78 drag coefficient of a smooth model's section, of `thickness` over chord.

    .. math:: c_{DM} = 2\,(1 + 2t_b/c)\left(0.044\,Re^{-1/6} - 5\,Re^{-2/3}\right)

    >>> round(model_drag(2e6, 0) / 2, 6)
    0.003605
    """
    sources.MODEL_DRAG.warn_outside(reynolds_number=reynolds_number)
    friction = 0.044 / reynolds_number ** (1 / 6) - 5 / reynolds_number ** (2 / 3)
    return 2 * (1 + 2 * thickness) * friction


@checked(chord=positive, thickness=check.within(0, 0.5), roughness=positive)
def ship_drag(chord: Values, thickness: Values, *, roughness: Values = 30e-6) -> Values:
    r"""The ITTC-78 drag coefficient of a ship's section, whose `chord` and `roughness` are in m.

    .. math:: c_{DS} = 2\,(1 + 2t_b/c)\left(1.89 + 1.62\log_{10}\frac{c}{k_p}\right)^{-2.5}

    >>> round(model_drag(2e6, 0.03524) - ship_drag(3.065, 0.03524), 6)
    0.000956
    """
    check.refuse(roughness > chord / 50, "roughness must be in metres, and small beside the chord")
    return 2 * (1 + 2 * thickness) * (1.89 + 1.62 * np.log10(chord / roughness)) ** -2.5


class ScaleCorrection(NamedTuple):
    """What to add to a model's :math:`K_T` and :math:`K_Q`, at every advance ratio."""

    thrust_coefficient: Values
    torque_coefficient: Values


@checked(drag_change=finite, chord_ratio=positive)
def scale_correction(
    drag_change: Values, *, pitch_ratio: Values, chord_ratio: Values, blades: Values
) -> ScaleCorrection:
    r"""The ITTC-78 correction, for a `drag_change` of `model_drag` less `ship_drag`.

    .. math:: \Delta K_T = 0.3\,\Delta c_D\,(P/D)\,\frac{cZ}{D}, \qquad
        \Delta K_Q = -0.25\,\Delta c_D\,\frac{cZ}{D}

    `chord_ratio` is the chord at :math:`0.75R` over the diameter.

    >>> change = scale_correction(0.001, pitch_ratio=1, chord_ratio=0.4, blades=4)
    >>> round(change.torque_coefficient, 5)
    -0.0004
    """
    drag = drag_change * chord_ratio * blades
    return ScaleCorrection(0.3 * pitch_ratio * drag, -0.25 * drag)
