"""A propeller in a duct: momentum theory, and the Wageningen Ka series in nozzle 19A (chapter 15).

A thrust is that of propeller and duct together, unless it is named as the duct's. The diameter is
the propeller's. The series is for running ahead, deep in uniform flow and free of cavitation.
"""

from functools import cache
from typing import Any

import numpy as np

from propjet import data
from propjet._core import checks as check
from propjet._core.checks import Array, Values, caution, checked, non_negative, positive
from propjet._core.numerics import find_root, polynomial
from propjet._core.operating_point import ROUNDING, OperatingPoint, balance, efficiency_of, point
from propjet._core.units import shaft_load
from propjet.momentum import disc_area
from propjet.sources import ducts
from propjet.water import SEA_DENSITY

__all__ = [
    "bollard_pull",
    "duct_share",
    "duct_thrust_coefficient",
    "efficiency",
    "efflux_from_thrust",
    "ideal_power",
    "ideal_pull",
    "point_at_power",
    "thrust_coefficient",
    "torque_coefficient",
    "zero_thrust_advance",
]

_a_series = check.one_of(["Ka4-70", "Ka5-75"])


@checked(exit_ratio=positive)
def efflux_from_thrust(
    thrust: Values,
    diameter: Values,
    *,
    advance_speed: Values = 0.0,
    exit_ratio: Values = 1.0,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Speed of the jet that leaves the duct, relative to it (m/s), by momentum theory.

    .. math:: V_0 = \frac{V_A}{2} + \sqrt{\frac{V_A^2}{4} + \frac{T}{\rho\,a_eA_0}}

    Args:
        thrust: In N.
        diameter: In m.
        advance_speed: Of the water that approaches (m/s); zero at bollard pull.
        exit_ratio: :math:`a_e`, the area of the duct's exit over that of the disc.
        density: Of the water (kg/m³).

    >>> round(efflux_from_thrust(100e3, 2.0, density=1000), 2)
    5.64
    """
    exit_area = exit_ratio * disc_area(diameter)
    return advance_speed / 2 + np.sqrt(advance_speed**2 / 4 + thrust / (density * exit_area))


@checked(exit_ratio=positive)
def duct_share(
    thrust: Values,
    diameter: Values,
    *,
    advance_speed: Values = 0.0,
    exit_ratio: Values = 1.0,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""The fraction of the thrust that an ideal duct carries, :math:`1 - (V_0 + V_A)/(2a_eV_0)`.

    The parameters are those of `efflux_from_thrust`. At bollard pull it is the same for any thrust,
    and that limit also stands for zero thrust.

    >>> duct_share(100e3, 2.0)
    0.5
    """
    jet = efflux_from_thrust(
        thrust, diameter, advance_speed=advance_speed, exit_ratio=exit_ratio, density=density
    )
    return 1 - (1 + advance_speed / np.where(jet > 0, jet, 1.0)) / (2 * exit_ratio)


@checked(exit_ratio=positive)
def ideal_power(
    thrust: Values,
    diameter: Values,
    *,
    advance_speed: Values = 0.0,
    exit_ratio: Values = 1.0,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""The least power that can give this thrust (W), :math:`P_i = T\,(V_0 + V_A)/2`.

    The parameters are those of `efflux_from_thrust`.

    >>> round(ideal_power(100e3, 2.0, density=1000) / 1000)
    282
    """
    jet = efflux_from_thrust(
        thrust, diameter, advance_speed=advance_speed, exit_ratio=exit_ratio, density=density
    )
    return thrust * (jet + advance_speed) / 2


@checked(power=shaft_load(non_negative), exit_ratio=positive)
def ideal_pull(
    power: Values, diameter: Values, *, exit_ratio: Values = 1.0, density: Values = SEA_DENSITY
) -> Values:
    r"""The greatest bollard pull (N) from a `power` in W, :math:`T = (4\rho\,a_eA_0P^2)^{1/3}`.

    The other parameters are those of `efflux_from_thrust`.

    >>> round(ideal_pull(282e3, 2.0, density=1000) / 1000)
    100
    """
    return np.cbrt(4 * density * exit_ratio * disc_area(diameter) * power**2)


@cache
def _grid(series: str, quantity: str) -> Array:
    """The coefficients: a row for each power of J and a column for each of P/D, from 6 to 0."""
    table = data.columns("wageningen_ka")
    rows = (table["series"] == series) & (table["quantity"] == quantity)
    grid = np.zeros((7, 7))
    grid[table["j_exponent"][rows], table["pitch_exponent"][rows]] = table["coefficient"][rows]
    return np.flip(grid)


def _terms(series: str, quantity: str, pitch_ratio: Values) -> list[Any]:
    """One coefficient of one screw as a polynomial in J, highest power first."""
    return [np.polyval(row, pitch_ratio) if row.any() else 0.0 for row in _grid(series, quantity)]


def _on_curve(series: str, quantity: str, advance_ratio: Values, pitch_ratio: Values) -> Values:
    ducts.POLYNOMIALS.warn_outside(advance_ratio=advance_ratio, pitch_ratio=pitch_ratio)
    caution(
        polynomial(_terms(series, "KT", pitch_ratio), advance_ratio) < -ROUNDING,
        "advance_ratio is past the zero of thrust, where the tested range of the Ka series ends.",
    )
    return polynomial(_terms(series, quantity, pitch_ratio), advance_ratio)


@checked(series=_a_series)
def thrust_coefficient(
    advance_ratio: Values, pitch_ratio: Values, *, series: str = "Ka4-70"
) -> Values:
    r"""Thrust coefficient of a Ka-series propeller and its nozzle 19A together.

    .. math:: K_T = \sum_i C_i\,J^{s_i}(P/D)^{t_i}

    Args:
        advance_ratio: :math:`J`, from 0 (bollard pull) to `zero_thrust_advance`.
        pitch_ratio: :math:`P/D`, tested from 0.6 to 1.4.
        series: ``"Ka4-70"`` or ``"Ka5-75"``, named for the number of blades and the area ratio.

    Oosterveld's fits to model tests. The terms are the table ``wageningen_ka`` in `propjet.data`.

    >>> round(thrust_coefficient(0, pitch_ratio=1.0), 4)
    0.5257
    """
    return _on_curve(series, "KT", advance_ratio, pitch_ratio)


@checked(series=_a_series)
def duct_thrust_coefficient(
    advance_ratio: Values, pitch_ratio: Values, *, series: str = "Ka4-70"
) -> Values:
    """The part :math:`K_{TN}` of `thrust_coefficient` that acts on the nozzle; negative for a drag.

    >>> round(duct_thrust_coefficient(0, pitch_ratio=1.0), 4)
    0.2688
    """
    return _on_curve(series, "KTN", advance_ratio, pitch_ratio)


@checked(series=_a_series)
def torque_coefficient(
    advance_ratio: Values, pitch_ratio: Values, *, series: str = "Ka4-70"
) -> Values:
    """Torque coefficient :math:`K_Q` (not :math:`10K_Q`), as for `thrust_coefficient`.

    >>> round(torque_coefficient(0, pitch_ratio=1.0), 5)
    0.04424
    """
    return _on_curve(series, "KQ", advance_ratio, pitch_ratio)


@checked(series=_a_series)
def efficiency(advance_ratio: Values, pitch_ratio: Values, *, series: str = "Ka4-70") -> Values:
    r"""Open-water efficiency, :math:`\eta = JK_T/(2\pi K_Q)`, as for `thrust_coefficient`.

    It is NaN past the zero of torque, where the shaft supplies no power.

    >>> round(efficiency(0.5, pitch_ratio=1.0), 2)
    0.56
    """
    kt = _on_curve(series, "KT", advance_ratio, pitch_ratio)
    kq = polynomial(_terms(series, "KQ", pitch_ratio), advance_ratio)
    return efficiency_of(advance_ratio, kt, kq)


@checked(series=_a_series)
def zero_thrust_advance(pitch_ratio: Values, *, series: str = "Ka4-70") -> Values:
    """The advance ratio at which the thrust falls to zero, and the tested range ends.

    >>> round(zero_thrust_advance(1.0), 3)
    0.832
    """
    ducts.POLYNOMIALS.warn_outside(pitch_ratio=pitch_ratio)
    kt, kq = (_terms(series, name, pitch_ratio) for name in ("KT", "KQ"))
    # Throughout the series the thrust falls to zero once, before J reaches the pitch ratio.
    check.refuse(
        (kt[-1] <= 0) | (kq[-1] <= 0) | (polynomial(kt, pitch_ratio) > 0),
        "pitch_ratio must be nearer to the Ka series: its polynomials give no open-water curve",
        pitch_ratio,
    )
    return find_root(lambda j: polynomial(kt, j), 0.0, pitch_ratio)


@checked(power=shaft_load(non_negative), series=_a_series)
def point_at_power(
    power: Values,
    diameter: Values,
    pitch_ratio: Values,
    *,
    advance_speed: Values = 0.0,
    series: str = "Ka4-70",
    density: Values = SEA_DENSITY,
) -> OperatingPoint:
    r"""The operating point at which a Ka-series propeller absorbs a given power.

    .. math:: K_Q(J) = \frac{P}{2\pi\rho V_A^3D^2}\,J^3

    `power` is that delivered to this one propeller (W). The other parameters are those of
    `efflux_from_thrust` and `thrust_coefficient`. A power too small to give any thrust at this
    speed is refused.

    >>> round(point_at_power(1e6, 2.5, 1.0, advance_speed=3.0).thrust / 1000)
    156
    """
    kt, kq = (_terms(series, name, pitch_ratio) for name in ("KT", "KQ"))
    load = power / (2 * np.pi * density * diameter**2)
    last = zero_thrust_advance(pitch_ratio, series=series)
    check.refuse(
        advance_speed**3 * polynomial(kq, last) > load * last**3,
        "power must be greater: it gives no thrust at this advance_speed",
    )
    j, nd = balance(kq, 3, load, advance_speed, last)
    return point(j, polynomial(kt, j), polynomial(kq, j), nd, diameter, density)


@checked(power=shaft_load(non_negative), series=_a_series)
def bollard_pull(
    power: Values,
    diameter: Values,
    pitch_ratio: Values,
    *,
    series: str = "Ka4-70",
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Thrust at zero advance (N) of a Ka-series propeller, as for `point_at_power`.

    .. math:: T = K_T\,(\rho D^2)^{1/3}\left(\frac{P}{2\pi K_Q}\right)^{2/3}

    >>> round(bollard_pull(1e6, 2.5, 1.0) / 1000)
    229
    """
    return point_at_power(power, diameter, pitch_ratio, series=series, density=density).thrust
