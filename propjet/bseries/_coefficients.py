"""The coefficients of one member of the series."""

from typing import Any

from propjet._core.checks import Values, checked, finite
from propjet._core.operating_point import efficiency_of
from propjet.bseries._cubics import GEOMETRY, SeriesCurves, working_curves
from propjet.propeller import Propeller


@checked(advance_ratio=finite, **GEOMETRY)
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
    return SeriesCurves(pitch_ratio, area_ratio, blades).at(advance_ratio)[0]


@checked(advance_ratio=finite, **GEOMETRY)
def torque_coefficient(
    advance_ratio: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> Values:
    r""":math:`K_Q` (not :math:`10K_Q`): 47 terms, with the form and range of `thrust_coefficient`.

    >>> round(torque_coefficient(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4), 5)
    0.04343
    """
    return SeriesCurves(pitch_ratio, area_ratio, blades).at(advance_ratio)[1]


@checked(advance_ratio=finite, **GEOMETRY)
def efficiency(
    advance_ratio: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> Values:
    r"""Open-water efficiency, :math:`\eta = JK_T/(2\pi K_Q)`, in the range of `thrust_coefficient`.

    It is negative past the zero of thrust. Past the zero of torque, where the shaft supplies no
    power, it is NaN, although `openwater.efficiency` goes on giving the ratio.

    >>> round(efficiency(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4), 3)
    0.497
    """
    kt, kq = SeriesCurves(pitch_ratio, area_ratio, blades).at(advance_ratio)
    return efficiency_of(advance_ratio, kt, kq)


@checked(**GEOMETRY)
def zero_thrust_advance(pitch_ratio: Values, area_ratio: Values, blades: Values) -> Values:
    """The advance ratio at which `thrust_coefficient` first falls to zero, and its range ends.

    >>> round(zero_thrust_advance(pitch_ratio=1.0, area_ratio=0.7, blades=4), 2)
    1.06
    """
    return working_curves(pitch_ratio, area_ratio, blades).zero()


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
