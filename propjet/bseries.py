"""The Wageningen B-series: thrust and torque of a propeller that nobody has tested (chapter 4).

The polynomials of Oosterveld and van Oossanen (1975) describe open propellers turning ahead, deep
in uniform flow and free of cavitation, at a Reynolds number of 2 million. Outside the ranges in
`propjet.sources.wageningen`, and past the zero of thrust, every function computes and warns.

Going astern, or with the shaft stopped, use `four_quadrant` (chapter 15).
"""

from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from propjet import data
from propjet._core import checks as check
from propjet._core.blocks import blockwise
from propjet._core.checks import Array, Values, caution, checked, finite, non_negative, positive
from propjet._core.numerics import find_peak, find_root, interpolated, polynomial
from propjet._core.operating_point import ROUNDING, OperatingPoint, balance, efficiency_of, point
from propjet._core.units import shaft_load
from propjet.propeller import Propeller
from propjet.sources import roddy, wageningen
from propjet.water import SEA_DENSITY

__all__ = [
    "OperatingPoint",
    "QuadrantCoefficients",
    "QuadrantLoads",
    "best_pitch",
    "bollard_pull",
    "efficiency",
    "four_quadrant",
    "point_at_power",
    "point_at_thrust",
    "propeller",
    "quadrant_coefficients",
    "thrust_coefficient",
    "torque_coefficient",
    "zero_thrust_advance",
]


@cache
def _terms(quantity: str) -> list[tuple[Any, ...]]:
    """The table's rows for KT or KQ: a coefficient and its four exponents."""
    rows = zip(*(column.tolist() for column in data.columns("wageningen_b").values()), strict=True)
    return [row[1:] for row in rows if row[0] == quantity]


def _cubic(quantity: str, pitch: Values, area: Values, blades: Values) -> list[Any]:
    """Collect the terms of one propeller into a cubic in J, highest power first."""
    cubic: list[Any] = [0.0] * 4
    for term, s, t, u, v in _terms(quantity):
        for base, exponent in ((blades, v), (area, u), (pitch, t)):
            if exponent:
                term = term * base**exponent
        cubic[3 - s] = cubic[3 - s] + term
    return cubic


class _Curves:
    """The open-water curves of one geometry, or of an array of them.

    The thrust crosses zero once between bollard pull and the advance ratio `braking`.
    """

    def __init__(self, pitch: Values, area: Values, blades: Values) -> None:
        wageningen.THRUST.warn_outside(pitch_ratio=pitch, area_ratio=area, blades=blades)
        self.kt, self.kq = (_cubic(name, pitch, area, blades) for name in ("KT", "KQ"))
        # Past a trough the cubic turns positive again.
        (a, b, c, _), far = self.kt, 3 * pitch + 1
        trough = np.clip(-c / (b + np.sqrt(np.maximum(b**2 - 3 * a * c, 0))), 0, far)
        self.braking = np.where(polynomial(self.kt, trough) < 0, trough, far)

    def at(self, j: Values) -> tuple[Values, Values]:
        """KT and KQ."""
        wageningen.THRUST.warn_outside(advance_ratio=j)
        kt = polynomial(self.kt, j)
        caution(
            ((kt < -ROUNDING) & (j > 0)) | (j > self.braking),
            "advance_ratio is past the zero of thrust, where the tested range of the B-series "
            f"of {wageningen.SOURCE.label} ends. The propeller is a brake there, and the "
            "polynomials are extrapolated.",
        )
        return kt, polynomial(self.kq, j)

    def zero(self) -> Values:
        return find_root(lambda j: polynomial(self.kt, j), 0.0, self.braking)


def _working_curves(pitch: Values, area: Values, blades: Values) -> _Curves:
    """Curves to search. Far outside the series the cubics lose the shape that this needs."""
    curves = _Curves(pitch, area, blades)
    check.refuse(
        (curves.kt[3] <= 0) | (curves.kq[3] <= 0) | (polynomial(curves.kt, curves.braking) >= 0),
        "pitch_ratio, area_ratio and blades must be nearer to the B-series: "
        "its polynomials give no open-water curve for this propeller",
    )
    return curves


@checked()
def thrust_coefficient(
    advance_ratio: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> Values:
    r"""Thrust coefficient of a B-series propeller: Oosterveld and van Oossanen (1975).

    .. math:: K_T = \sum_{i=1}^{39} C_i\,J^{s_i}(P/D)^{t_i}(A_E/A_0)^{u_i}Z^{v_i}

    The terms are the table ``wageningen_b`` in `propjet.data`. The tests span :math:`P/D` from 0.5
    to 1.4, :math:`A_E/A_0` (a fraction) from 0.3 to 1.05, 2 to 7 blades, and :math:`J` from 0 to
    `zero_thrust_advance`. Past that the result is negative at first, and later meaningless.

    >>> round(thrust_coefficient(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4), 4)
    0.271
    """
    return _Curves(pitch_ratio, area_ratio, blades).at(advance_ratio)[0]


@checked()
def torque_coefficient(
    advance_ratio: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> Values:
    r""":math:`K_Q` (not :math:`10K_Q`): 47 terms, with the form and range of `thrust_coefficient`.

    >>> round(torque_coefficient(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4), 5)
    0.04343
    """
    return _Curves(pitch_ratio, area_ratio, blades).at(advance_ratio)[1]


@checked()
def efficiency(
    advance_ratio: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> Values:
    r"""Open-water efficiency, :math:`\eta = JK_T/(2\pi K_Q)`, in the range of `thrust_coefficient`.

    It is negative past the zero of thrust. Past the zero of torque, where the shaft supplies no
    power, it is NaN, although `openwater.efficiency` goes on giving the ratio.

    >>> round(efficiency(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4), 3)
    0.497
    """
    kt, kq = _Curves(pitch_ratio, area_ratio, blades).at(advance_ratio)
    return efficiency_of(advance_ratio, kt, kq)


@checked()
def zero_thrust_advance(pitch_ratio: Values, area_ratio: Values, blades: Values) -> Values:
    """The advance ratio at which `thrust_coefficient` first falls to zero, and its range ends.

    >>> round(zero_thrust_advance(pitch_ratio=1.0, area_ratio=0.7, blades=4), 2)
    1.06
    """
    return _working_curves(pitch_ratio, area_ratio, blades).zero()


def propeller(
    diameter: float,
    pitch_ratio: float,
    area_ratio: float,
    blades: int,
    *,
    hub_diameter: float | None = None,
) -> Propeller:
    """A `Propeller` for the jet formulas, with the series' thrust coefficient at bollard pull.

    The diameters are in m. The hub is only passed on: it does not enter the polynomials.

    >>> round(propeller(2.5, pitch_ratio=0.85, area_ratio=0.55, blades=4).thrust_coefficient, 3)
    0.361
    """
    kt: Any = thrust_coefficient(0.0, pitch_ratio, area_ratio, blades)
    return Propeller(diameter, kt, hub_diameter, pitch_ratio, area_ratio, blades)


# How far past the zero of thrust to look for a light load. Most of the series has lost its torque
# by then, and further on some of the cubics turn upwards and give a second answer.
_WINDMILL_MARGIN = 0.2


@checked(thrust=shaft_load(non_negative))
def point_at_thrust(
    thrust: Values,
    diameter: Values,
    pitch_ratio: Values,
    area_ratio: Values,
    blades: Values,
    *,
    advance_speed: Values = 0.0,
    density: Values = SEA_DENSITY,
) -> OperatingPoint:
    r"""The operating point at which one propeller of `diameter` (m) gives a `thrust` (N).

    .. math:: K_T(J) = \frac{T}{\rho V_A^2D^2}\,J^2

    The geometry is as for `thrust_coefficient`. `advance_speed` is that of the water that reaches
    the propeller (m/s), zero at bollard pull. `density` (kg/m³) is sea water's unless given.

    >>> point = point_at_thrust(100e3, 2.5, 0.85, 0.55, 4, advance_speed=5.0)
    >>> round(60 * point.rps), round(point.efficiency, 2)
    (224, 0.59)
    """
    curves = _working_curves(pitch_ratio, area_ratio, blades)
    load = thrust / (density * diameter**2)
    j, nd = balance(curves.kt, 2, load, advance_speed, curves.braking)
    return point(j, *curves.at(j), nd, diameter, density)


@checked(power=shaft_load(non_negative))
def point_at_power(
    power: Values,
    diameter: Values,
    pitch_ratio: Values,
    area_ratio: Values,
    blades: Values,
    *,
    advance_speed: Values = 0.0,
    density: Values = SEA_DENSITY,
) -> OperatingPoint:
    r"""The operating point at which one propeller absorbs a delivered `power` (W).

    .. math:: K_Q(J) = \frac{P}{2\pi\rho V_A^3D^2}\,J^3

    The other parameters are those of `point_at_thrust`. Too little power for the advance speed
    gives a negative thrust, and warns.

    >>> round(point_at_power(1e6, 2.5, 0.85, 0.55, 4, advance_speed=5.0).thrust / 1000)
    114
    """
    curves = _working_curves(pitch_ratio, area_ratio, blades)
    load, top = power / (2 * np.pi * density * diameter**2), curves.zero() + _WINDMILL_MARGIN
    check.refuse(
        advance_speed**3 * polynomial(curves.kq, top) > load * top**3,
        "power must be greater: the B-series polynomials have no operating point this light",
    )
    j, nd = balance(curves.kq, 3, load, advance_speed, top)
    return point(j, *curves.at(j), nd, diameter, density)


@checked(power=shaft_load(non_negative))
def bollard_pull(
    power: Values,
    diameter: Values,
    pitch_ratio: Values,
    area_ratio: Values,
    blades: Values,
    *,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Thrust at zero advance (N) for a delivered power.

    .. math:: T = K_T\,(\rho D^2)^{1/3}\left(\frac{P}{2\pi K_Q}\right)^{2/3}

    The parameters are those of `point_at_power`, which also gives the torque that the engine must
    be able to supply. `momentum.bollard_pull` is by default an ideal disc's, and so is greater.

    >>> round(bollard_pull(1e6, 2.5, 0.85, 0.55, 4) / 1000)
    155
    """
    kt, kq = _working_curves(pitch_ratio, area_ratio, blades).at(0.0)
    return kt * np.cbrt(density * (diameter * power / (2 * np.pi * kq)) ** 2)


@checked(thrust=shaft_load(positive))
def best_pitch(
    thrust: Values,
    diameter: Values,
    area_ratio: Values,
    blades: Values,
    *,
    advance_speed: Values = 0.0,
    density: Values = SEA_DENSITY,
) -> Values:
    """The pitch ratio in the series that gives a thrust for the least power, to within 0.0005.

    The parameters are those of `point_at_thrust`, but the thrust must be above zero. The shaft
    speed is left free. A result at either end of the tested range warns, since a better pitch
    may lie beyond it.

    >>> round(best_pitch(100e3, 2.5, 0.55, 4, advance_speed=5.0), 2)
    0.89
    """
    load, tested = thrust / (density * diameter**2), wageningen.THRUST.range_of("pitch_ratio")

    def saving(pitch: Any) -> Any:
        curves = _working_curves(np.clip(pitch, tested.low, tested.high), area_ratio, blades)
        j, nd = balance(curves.kt, 2, load, advance_speed, curves.braking)
        return np.where(tested.excludes(pitch), -np.inf, -polynomial(curves.kq, j) * nd**3)

    # One step beyond each end puts the trial pitches on round numbers.
    best = find_peak(saving, tested.low - 0.05, tested.high + 0.05, intervals=20)
    caution(
        (best < tested.low + ROUNDING) | (best > tested.high - ROUNDING),
        f"The best pitch_ratio is at an end of the tested range ({tested}) of the B-series, "
        "so a better one may lie outside it.",
    )
    return np.clip(best, tested.low, tested.high)


# In four quadrants, a Fourier series is stored as its 31 cosine terms, then its 31 sine terms.
_HARMONICS = np.tile(np.arange(31), 2)
_PHASES = np.repeat([0, np.pi / 2], 31)
_PRINTED_UNITS = {"thrust": 1 / 100, "torque": -1 / 1000}

_BOLLARD_AND_LOCKED = np.radians([0, 90, 180, 270])

# Further than this from its own bollard thrust, the series does not describe a propeller.
_UNLIKE = 0.2


class QuadrantCoefficients(NamedTuple):
    """The coefficients :math:`C_T^*` and :math:`C_Q^*`."""

    thrust: Values
    torque: Values


@dataclass(frozen=True)
class QuadrantLoads:
    """What `four_quadrant` finds. Each field has the shape of the inputs, broadcast.

    Attributes:
        thrust: In N, positive when it pushes the ship ahead.
        torque: That the engine must supply (N m), positive in the sense of running ahead.
        power: From the engine (W). It is negative when the water drives the shaft.
        advance_angle_deg: :math:`\\beta_A`, from 0 to 360.
    """

    thrust: Values
    torque: Values
    power: Values
    advance_angle_deg: Values


@cache
def _screws(quantity: str) -> dict[tuple[float, ...], Array]:
    """The terms of each tested screw, by its blades, area ratio and pitch ratio."""
    table = data.columns("wageningen_four_quadrant")
    shapes = np.column_stack([table["blades"], table["area_ratio"], table["pitch_ratio"]])
    for (*shape, column, k), value in roddy.MISPRINTS.items():
        table[column][(shapes == shape).all(axis=1) & (table["k"] == k)] = value
    terms = np.hstack([table[f"{quantity}_{wave}"].reshape(-1, 31) for wave in ("cos", "sin")])
    return dict(zip(map(tuple, shapes[::31]), _PRINTED_UNITS[quantity] * terms, strict=True))


def _fourier(terms: Any, angle: Any) -> Any:
    return np.sum(terms * np.cos(_HARMONICS * np.expand_dims(angle, -1) - _PHASES), axis=-1)


def _coefficient(quantity: str, angle: Any, pitch: Any, area: Any, blades: Any) -> Any:
    """The B4-70 of this pitch, plus the change that area and blades made at a pitch ratio of 1."""
    screws = _screws(quantity)
    parent = screws[4, 0.7, 1]
    pitches = {p: terms for (z, a, p), terms in screws.items() if (z, a) == (4, 0.7)}
    areas = {a: terms for (z, a, p), terms in screws.items() if (z, p) == (4, 1)}
    counts = {z: terms - interpolated(a, areas) for (z, a, p), terms in screws.items() if p == 1}
    pitched = interpolated(pitch, pitches)
    change = interpolated(area, areas) + interpolated(blades, counts) - parent
    # The change is scaled with the load. A plain ratio would fail where the load passes zero, so
    # it is taken at the four borders of the quadrants and blended between them.
    scale = sum(
        np.maximum(np.cos(angle - border), 0) ** 2
        * (_fourier(pitched, border) / _fourier(parent, border))
        for border in _BOLLARD_AND_LOCKED
    )
    return _fourier(pitched, angle) + scale * _fourier(change, angle)


@checked(advance_angle_deg=finite)
def quadrant_coefficients(
    advance_angle_deg: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> QuadrantCoefficients:
    r"""Thrust and torque coefficients of a B-series propeller, at any advance angle.

    .. math:: C_T^* = \sum_{k=0}^{30}\left(a_k\cos k\beta_A + b_k\sin k\beta_A\right)

    Args:
        advance_angle_deg: :math:`\beta_A`, the direction of :math:`(0.7\pi nD,\ V_A)`: 0 at bollard
            pull ahead, 90 with the shaft stopped and the ship going ahead, and 180 at bollard pull
            astern.
        pitch_ratio, area_ratio, blades: Tested from 0.5 to 1.4, 0.4 to 1 and 3 to 7. Beyond those
            the nearest is used, and warns.

    MARIN's fits to 14 screws, from Roddy, Hess and Faller (2006). Only the B4-70 was tested at
    several pitches. For other shapes the result is this book's interpolation. At bollard pull it is
    within 16 % of the open-water polynomials for pitch ratios from 0.7 to 1.2 and area ratios from
    0.55 to 0.85, and up to 36 % out at the corners of the range.

    >>> round(quadrant_coefficients(90, pitch_ratio=1.0, area_ratio=0.7, blades=4).thrust, 4)
    -0.7719
    """
    roddy.FOUR_QUADRANT.warn_outside(pitch_ratio=pitch_ratio, area_ratio=area_ratio, blades=blades)
    angle = np.radians(advance_angle_deg)
    thrust, torque = (
        blockwise(partial(_coefficient, quantity), angle, pitch_ratio, area_ratio, blades)
        for quantity in ("thrust", "torque")
    )
    # Where the thrust acts the way she moves, even an ideal disc must also speed up its jet.
    advance = np.sin(angle)
    induced = (
        np.where(thrust * advance > 0, np.sqrt(advance**2 + abs(thrust)) - abs(advance), 0) / 2
    )
    caution(
        thrust * advance + abs(thrust) * induced > 2 / 0.7 * torque * np.cos(angle),
        "Near zero thrust, the interpolation for this shape does more work than an ideal disc "
        "could with the shaft's power.",
    )
    return QuadrantCoefficients(thrust, torque)


@checked(rps=check.rps_signed, advance_speed=finite)
def four_quadrant(
    propeller: Propeller, rps: Values, advance_speed: Values, *, density: Values = SEA_DENSITY
) -> QuadrantLoads:
    r"""Thrust and torque of a B-series propeller going ahead, going astern, or stopped.

    .. math:: T = C_T^*\,\tfrac12\rho A_0V_\infty^2, \quad
        Q = C_Q^*\,\tfrac12\rho A_0V_\infty^2D, \quad V_\infty^2 = V_A^2 + (0.7\pi nD)^2

    Args:
        propeller (Propeller): With its pitch ratio, area ratio and blades, which decide the result.
            Its own thrust coefficient is only compared with the series', and warns if they are far
            apart.
        rps: Shaft speed (rev/s), negative astern.
        advance_speed: Of the propeller through the water (m/s), negative astern.
        density: Of the water (kg/m³).

    See `quadrant_coefficients`. In ordinary running ahead, `thrust_coefficient` is the better fit.

    >>> screw = Propeller(2.0, 0.45, pitch_ratio=1.0, area_ratio=0.7, blades=4)
    >>> (four_quadrant(screw, [3, -3], 0).thrust / 1000).round().tolist()
    [66.0, -50.0]
    """
    needed = ("pitch_ratio", "area_ratio", "blades")
    shape = [propeller.require(name, "four_quadrant") for name in needed]
    diameter = finite("diameter", propeller.diameter)
    turning = 0.7 * np.pi * rps * diameter
    angle_deg = np.remainder(np.degrees(np.arctan2(advance_speed, turning)), 360)
    coefficients = quadrant_coefficients(angle_deg, *shape)
    _caution_unlike(propeller, shape)
    force = density * np.pi / 8 * diameter**2 * (advance_speed**2 + turning**2)
    torque = coefficients.torque * force * diameter
    return QuadrantLoads(
        thrust=coefficients.thrust * force,
        torque=torque,
        power=2 * np.pi * rps * torque,
        advance_angle_deg=angle_deg + np.zeros_like(torque),
    )


def _caution_unlike(propeller: Propeller, shape: list[float]) -> None:
    series = _coefficient("thrust", 0.0, *shape) * np.pi / 8 * (0.7 * np.pi) ** 2
    caution(
        abs(series / propeller.thrust_coefficient - 1) > _UNLIKE,
        "four_quadrant uses the propeller's shape alone, and for this shape its bollard thrust is "
        f"more than {100 * _UNLIKE:.0f} % away from the propeller's thrust_coefficient.",
    )
