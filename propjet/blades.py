"""Thrust, torque and loading from the shape of a blade: blade-element theory (chapter 13).

Nothing here has a unit. Radii are over the tip radius R, other lengths over the diameter D, and
speeds over nD. The theory explains a propeller better than it predicts one: see `open_water`.
"""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from propjet import data
from propjet._core import checks as check
from propjet._core.checks import Array, Values, checked, finite, non_negative, positive
from propjet._core.numerics import find_root, interpolated
from propjet._core.operating_point import efficiency_of
from propjet.sources import blades as sources

__all__ = [
    "P4119",
    "VP1304",
    "Blade",
    "Loading",
    "OpenWater",
    "camber_factor",
    "lift_slope",
    "loading",
    "open_water",
    "section_lift",
    "tip_loss",
]

# Whether each corrects the camber, and whether the lift slope.
_CORRECTIONS = {
    "none": (False, False),
    "camber": (True, False),
    "slope": (False, True),
    "camber_and_slope": (True, True),
}
_STATIONS = 24
_COLUMN_RULES = {
    "radius": positive,
    "chord": non_negative,
    "pitch": positive,
    "camber": check.within(0, 0.15),
    "thickness": check.within(0, 0.5),
    "skew_deg": finite,
    "rake": finite,
}


@dataclass(frozen=True, eq=False)
class Blade:
    """The shape of a propeller, as a table of sections from the hub to the tip.

    Attributes:
        blades: How many there are, :math:`Z`.
        radius: :math:`r/R`, rising from the hub to 1.
        chord, pitch: Over the diameter. Only the tip's chord may be zero.
        camber, thickness: Over the chord.
        skew_deg, rake: How far the middle of each chord lies behind the radial line, round the
            shaft; and astern of the propeller's plane, over the diameter. Like the thickness, they
            are only for drawing.

    >>> paddle = Blade(4, radius=[0.2, 1], chord=[0.25, 0.25], pitch=[1, 1], camber=[0, 0])
    >>> round(paddle.area_ratio, 3)
    0.509
    """

    blades: Any
    _: KW_ONLY
    radius: Any
    chord: Any
    pitch: Any
    camber: Any
    thickness: Any = None
    skew_deg: Any = None
    rake: Any = None

    def __post_init__(self) -> None:
        count = check.whole_number("blades", self.blades)
        check.refuse(count.ndim > 0, "blades must be a single number")
        for name, rule in _COLUMN_RULES.items():
            if (given := getattr(self, name)) is None and name in ("thickness", "skew_deg", "rake"):
                continue
            column = 1.0 * rule(name, given)
            check.refuse(
                column.ndim != 1 or column.size < 2 or column.shape != np.shape(self.radius),
                f"{name} must be a list with one number for each of two or more sections",
            )
            if isinstance(column, np.ndarray):
                column.flags.writeable = False
            object.__setattr__(self, name, column)
        check.refuse(
            (np.diff(self.radius) <= 0) | (abs(self.radius[-1] - 1) > 1e-9),
            "radius must be r/R, rising from the hub to 1",
        )
        check.refuse(self.chord[:-1] == 0, "chord must be greater than zero, except at the tip")

    @property
    def area_ratio(self) -> Any:
        r"""The blades' area over the disc's, :math:`(2Z/\pi)\int (c/D)\,d(r/R)`."""
        return 2 * self.blades / np.pi * _plain(np.trapezoid(self.chord, self.radius))

    @property
    def pitch_ratio(self) -> Any:
        """The pitch over the diameter at 0.7 of the radius."""
        return _plain(np.interp(0.7, self.radius, self.pitch))

    @checked()
    def reshaped(
        self, *, pitch_ratio: Any = None, area_ratio: Any = None, blades: Any = None
    ) -> "Blade":
        """A propeller of the same family, with every pitch and every chord scaled alike.

        What is not given is kept, so more blades share the same area.

        >>> round(P4119.reshaped(pitch_ratio=0.85, area_ratio=0.55, blades=4).area_ratio, 2)
        0.55
        """
        changes = {"pitch_ratio": pitch_ratio, "area_ratio": area_ratio, "blades": blades}
        for name, value in changes.items():
            check.refuse(np.ndim(value) > 0, f"{name} must be a single number")
        pitch, area, count = (getattr(self, n) if v is None else v for n, v in changes.items())
        return replace(
            self,
            blades=_plain(count),
            pitch=self.pitch * (pitch / self.pitch_ratio),
            chord=self.chord * (area / self.area_ratio * self.blades / count),
        )


def _plain(number: Any) -> Any:
    return number.item() if isinstance(number, np.ndarray | np.generic) else number


P4119 = Blade(3, **data.columns("p4119_blade"))
VP1304 = Blade(5, **data.columns("vp1304_blade"))


@dataclass(frozen=True)
class Loading:
    r"""The flow and the forces at a radius of a blade.

    Attributes:
        pitch_angle_deg, inflow_angle_deg, attack_angle_deg: Of the chord and of the water, both
            from the propeller's plane; and their difference.
        speed, induced_speed: :math:`W`, of the water past the section, and :math:`u`, at right
            angles to it; over nD.
        tip_loss, lift_coefficient: :math:`F` and :math:`c_L`.
        circulation: Round one blade, :math:`\Gamma/(nD^2)`.
        thrust_gradient, torque_gradient: :math:`dK_T/d(r/R)` and :math:`dK_Q/d(r/R)`, for all the
            blades.
    """

    pitch_angle_deg: Values
    inflow_angle_deg: Values
    attack_angle_deg: Values
    speed: Values
    induced_speed: Values
    tip_loss: Values
    lift_coefficient: Values
    circulation: Values
    thrust_gradient: Values
    torque_gradient: Values


@dataclass(frozen=True)
class OpenWater:
    r""":math:`K_T`, :math:`K_Q` and :math:`\eta`, which is NaN past the zero of torque."""

    thrust_coefficient: Values
    torque_coefficient: Values
    efficiency: Values


# A blade's columns run along the radius, and pair with no other argument.
_BLADE: Any = check.apart(check.instance_of(Blade))


def _section_lift(attack: Any, camber: Any, slope: Any) -> Any:
    ideal_lift = camber / 0.0679
    return ideal_lift + slope * (attack - np.radians(1.54) * ideal_lift)


@checked(attack_angle_deg=finite, camber=check.within(0, 0.15), slope=positive)
def section_lift(attack_angle_deg: Values, camber: Values, *, slope: Values = 2 * np.pi) -> Values:
    r"""Lift coefficient of a thin section with the NACA a = 0.8 mean line. It never stalls.

    .. math:: c_L = c_{Li} + a\,(\alpha - 1.54^\circ c_{Li}), \qquad c_{Li} = \frac{f/c}{0.0679}

    `camber` is :math:`f/c`, and `slope` is :math:`a`, for each radian.

    >>> round(section_lift(2.0, 0.02), 3)
    0.464
    """
    return _section_lift(np.radians(attack_angle_deg), camber, slope)


def _tip_loss(radius: Any, sine: Any, blades: Any) -> Any:
    return 2 / np.pi * np.arccos(np.exp(-blades * (1 - radius) / (2 * radius) / sine))


@checked(radius=check.within(1e-6, 1), inflow_angle_deg=check.within(1e-6, 90))
def tip_loss(radius: Values, inflow_angle_deg: Values, blades: Values) -> Values:
    r"""Prandtl's factor: the mean induced speed round a ring, over that at a blade.

    .. math:: F = \frac2\pi\arccos\exp\left(-\frac{Z\,(R - r)}{2r\sin\varphi}\right)

    `radius` is :math:`r/R`.

    >>> round(tip_loss(0.9, 20, blades=3), 3)
    0.579
    """
    return _tip_loss(radius, np.sin(np.radians(inflow_angle_deg)), blades)


@cache
def _camber_table(factor: str) -> tuple[Array, dict[float, Array]]:
    table = data.columns("eckhardt_morgan_camber")
    rows = table.pop("factor") == factor
    return table.pop("argument")[rows], {float(area): each[rows] for area, each in table.items()}


def _camber_curves(blade: Blade) -> list[tuple[Array, Any]]:
    """For k1 and for k2, the arguments and the values there at the blade's area ratio."""
    area_ratio, tables = blade.area_ratio, map(_camber_table, ("k1", "k2"))
    sources.CAMBER.warn_outside(area_ratio=area_ratio)
    return [(arguments, interpolated(area_ratio, columns)) for arguments, columns in tables]


@checked(blade=_BLADE, radius=check.within(0, 1), inflow_angle_deg=check.within(0, 90))
def camber_factor(blade: Blade, radius: Values, inflow_angle_deg: Values) -> Values:
    r"""Eckhardt and Morgan's (1955) :math:`k_1k_2`: a wide blade's camber over that which acts.

    `radius` is :math:`r/R`. The table, ``eckhardt_morgan_camber`` in `propjet.data`, covers area
    ratios from 0.4 to 1.2, and is held at its edges.

    >>> round(camber_factor(P4119, 0.7, 24), 2)
    1.8
    """
    advance = radius * np.tan(np.radians(inflow_angle_deg))
    k1, k2 = _camber_curves(blade)
    return np.interp(advance, *k1) * np.interp(radius, *k2)


@checked(blade=_BLADE)
def lift_slope(blade: Blade) -> Values:
    r"""The lift slope of a short blade, for each radian, as Epps's OpenProp estimates it.

    .. math:: a = \frac{2\pi}{1 + 2/\Lambda}, \qquad \Lambda = \frac{2\,(R - R_h)^2}{A_E/Z}

    >>> round(lift_slope(P4119), 2)
    3.16
    """
    aspect_ratio = (1 - blade.radius[0]) ** 2 / np.trapezoid(blade.chord, blade.radius)
    return 2 * np.pi / (1 + 2 / aspect_ratio)


_RULES: dict[str, Any] = {
    "blade": _BLADE,
    "advance_ratio": non_negative,
    "correction": check.one_of(_CORRECTIONS),
    "drag_coefficient": non_negative,
}


@checked(radius=finite, **_RULES)
def loading(
    blade: Blade,
    advance_ratio: Values,
    radius: Values,
    *,
    correction: str = "camber_and_slope",
    drag_coefficient: Values = 0.008,
) -> Loading:
    r"""The flow at a `radius` :math:`r/R`, where the blades' lift balances the water's momentum.

    .. math:: 4Fu\sin\varphi = \frac{Zc}{2\pi r}\,c_LW

    The radius runs from the hub to just short of the tip. The rest is as for `open_water`.

    >>> round(loading(P4119, 0.833, 0.7, correction="none").inflow_angle_deg, 1)
    26.3
    """
    check.refuse(
        (radius < blade.radius[0]) | (radius >= 1),
        "radius must be r/R, from the hub to just short of the tip",
    )
    chord, pitch, camber = (
        np.interp(radius, blade.radius, each) for each in (blade.chord, blade.pitch, blade.camber)
    )
    curved, short = _CORRECTIONS[correction]
    slope = lift_slope(blade) if short else 2 * np.pi
    if curved:
        k1, k2 = _camber_curves(blade)
        camber = camber / np.interp(radius, *k2)
    around = np.pi * radius
    pitch_angle, solidity = np.arctan(pitch / around), blade.blades * chord / around

    def flow(inflow: Any) -> tuple[Any, ...]:
        sine, cosine = np.sin(inflow), np.cos(inflow)
        acting = camber / np.interp(radius * sine / cosine, *k1) if curved else camber
        return (
            sine,
            cosine,
            around * cosine + advance_ratio * sine,
            around * sine - advance_ratio * cosine,
            _tip_loss(radius, sine, blade.blades),
            _section_lift(pitch_angle - inflow, acting, slope),
        )

    def excess_lift(inflow: Any) -> Any:
        sine, _, speed, induced, loss, lift = flow(inflow)
        return solidity * lift * speed - 4 * loss * induced * sine

    inflow = find_root(excess_lift, 1e-6, np.pi / 2, intervals=8, rounds=7)
    sine, cosine, speed, induced, loss, lift = flow(inflow)
    force = blade.blades / 4 * speed**2 * chord
    return Loading(
        pitch_angle_deg=np.broadcast_to(np.degrees(pitch_angle), inflow.shape),
        inflow_angle_deg=np.degrees(inflow),
        attack_angle_deg=np.degrees(pitch_angle - inflow),
        speed=speed,
        induced_speed=induced,
        tip_loss=loss,
        lift_coefficient=lift,
        circulation=speed * chord * lift / 2,
        thrust_gradient=force * (lift * cosine - drag_coefficient * sine),
        torque_gradient=force * (lift * sine + drag_coefficient * cosine) * radius / 2,
    )


@checked(**_RULES)
def open_water(
    blade: Blade,
    advance_ratio: Values,
    *,
    correction: str = "camber_and_slope",
    drag_coefficient: Values = 0.008,
) -> OpenWater:
    r"""Thrust and torque coefficients of the blades alone: `loading`, summed from hub to tip.

    Args:
        blade: Such as `P4119` or `VP1304`.
        advance_ratio: :math:`J`, from 0 at bollard pull.
        correction: For the blade's width: ``"camber"`` applies `camber_factor`, ``"slope"``
            applies `lift_slope`, ``"camber_and_slope"`` both and ``"none"`` neither.
        drag_coefficient: Of every section. The default is OpenProp's.

    Near their design points, the thrust of the two built-in propellers comes out 30 to 50 % high
    uncorrected, and 5 to 25 % high with both corrections. At bollard pull the corrected torque is
    a third too low. For a number to design with, use a test or `propjet.bseries`.

    >>> round(open_water(P4119, 0.833, correction="none").thrust_coefficient, 3)
    0.215
    """
    # The stations crowd towards the tip, where the load falls as a square root.
    angles = (np.arange(_STATIONS) + 0.5) * np.pi / (2 * _STATIONS)
    span = 1 - blade.radius[0]
    widths = span * np.cos(angles) * np.pi / (2 * _STATIONS)
    strips = loading(
        blade,
        np.expand_dims(advance_ratio, -1),
        blade.radius[0] + span * np.sin(angles),
        correction=correction,
        drag_coefficient=np.expand_dims(drag_coefficient, -1),
    )
    thrust = np.sum(strips.thrust_gradient * widths, axis=-1)
    torque = np.sum(strips.torque_gradient * widths, axis=-1)
    return OpenWater(thrust, torque, efficiency_of(advance_ratio, thrust, torque))
