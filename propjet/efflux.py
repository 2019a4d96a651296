"""Peak velocities on the plane just behind a propeller at bollard pull (chapters 5 and 6).

Equation numbers are those of Hamill et al. (2015). Their fits, Eqs. 9 to 12, hold at model scale
only. Like Eqs. 3 and 4, they warn outside the span of the paper's four model propellers.
"""

import numpy as np

from propjet._core.checks import Values, checked, one_of, refuse
from propjet.propeller import Propeller
from propjet.sources import Equation, hamill, jiang

__all__ = [
    "AXIAL_METHODS",
    "AXIAL_RECORDS",
    "PEAK_RADIUS_METHODS",
    "axial_velocity",
    "peak_radius",
    "radial_velocity",
    "resultant_velocity",
    "rotational_velocity",
]


def _fuehrer_1977(propeller: Propeller, n: Values) -> Values:
    return 1.59 * n * propeller.diameter * np.sqrt(propeller.thrust_coefficient)


def _hamill_1987(propeller: Propeller, n: Values) -> Values:
    return 1.33 * n * propeller.diameter * np.sqrt(propeller.thrust_coefficient)


def _stewart_1992(propeller: Propeller, n: Values) -> Values:
    diameter, kt = propeller.diameter, propeller.thrust_coefficient
    pitch = propeller.require("pitch_ratio", "stewart_1992")
    area = propeller.require("area_ratio", "stewart_1992")
    return diameter**-0.0686 * pitch**1.519 * area**-0.323 * n * diameter * np.sqrt(kt)


def _hashmi_1993(propeller: Propeller, n: Values) -> Values:
    diameter, kt = propeller.diameter, propeller.thrust_coefficient
    hub = propeller.require("hub_diameter", "hashmi_1993")
    area = propeller.require("area_ratio", "hashmi_1993")
    refuse(hub <= 0, "hashmi_1993 needs a hub_diameter greater than zero")
    return (diameter / hub) ** -0.403 * kt**-1.79 * area**0.744 * n * diameter * np.sqrt(kt)


def _hamill_2015(propeller: Propeller, n: Values) -> Values:
    return 1.22 * n**1.01 * propeller.diameter**0.84 * propeller.thrust_coefficient**0.62


def _berger_radius(radius: Values, hub_radius: Values) -> Values:
    return 0.67 * (radius - hub_radius)


def _prosser_radius(radius: Values, hub_radius: Values) -> Values:
    return 0.6 * (radius - hub_radius)


def _hamill_radius(radius: Values, hub_radius: Values) -> Values:
    return 0.7 * (radius - hub_radius)


_AXIAL = {
    "fuehrer_1977": (_fuehrer_1977, hamill.FUEHRER),
    "hamill_1987": (_hamill_1987, hamill.HAMILL_1987),
    "stewart_1992": (_stewart_1992, hamill.STEWART),
    "hashmi_1993": (_hashmi_1993, hamill.HASHMI),
    "hamill_2015": (_hamill_2015, hamill.AXIAL_FIT),
}
_PEAK_RADII = {
    "berger_1981": (_berger_radius, jiang.BERGER_RADIUS),
    "prosser_1986": (_prosser_radius, jiang.PROSSER_RADIUS),
    "hamill_1987": (_hamill_radius, jiang.HAMILL_RADIUS),
}

AXIAL_METHODS = tuple(_AXIAL)
"""The names that `axial_velocity` takes as its `method`."""

AXIAL_RECORDS = {method: record for method, (_, record) in _AXIAL.items()}
"""The `sources.Equation` of each of those methods.

:meta hide-value:
"""

PEAK_RADIUS_METHODS = tuple(_PEAK_RADII)
"""The names that `peak_radius` takes as its `method`."""


def _warn_untested(record: Equation, propeller: Propeller, rps: Values) -> None:
    known = {"rps": rps, **vars(propeller)}
    if propeller.hub_diameter is not None:
        known["hub_ratio"] = propeller.hub_diameter / propeller.diameter
    for tested in record.ranges:
        # A propeller at rest throws no jet, which needs no test.
        tested.warn_outside(known[tested.quantity], record.name, where=rps > 0)


@checked(method=one_of(_AXIAL))
def axial_velocity(propeller: Propeller, rps: Values, method: str = "fuehrer_1977") -> Values:
    r"""Efflux velocity :math:`V_0` (m/s) at `rps` rev/s: the peak axial speed behind the blades.

    .. math:: V_0 = 1.59\,nD\sqrt{K_T} \quad \text{(the default)}

    The methods, with their errors against the paper's sixteen runs:

    - ``"fuehrer_1977"``, Eq. 1: -7 to +2 %. It rounds the :math:`\sqrt{8/\pi}` of `momentum` down.
    - ``"hamill_1987"``, Eq. 2: -22 to -15 %.
    - ``"stewart_1992"``, Eq. 3: -40 to -10 %.
    - ``"hashmi_1993"``, Eq. 4: -13 to +76 %.
    - ``"hamill_2015"``, Eq. 9: -4 to +1 %, but it was fitted to those runs. Its units do not
      balance, and at ship scale it is far too low.

    >>> round(axial_velocity(Propeller(0.076, 0.4), 1000 / 60), 2)
    1.27
    """
    formula, record = _AXIAL[method]
    speed = formula(propeller, rps)
    _warn_untested(record, propeller, rps)
    return speed


@checked()
def rotational_velocity(propeller: Propeller, rps: Values) -> Values:
    r"""Peak swirl speed (m/s) of a model at `rps` rev/s: Hamill et al. (2015), Eq. 10.

    .. math:: U_0 = 1.23\,n^{1.05}D^{0.798}K_T^{1.186}

    >>> round(rotational_velocity(Propeller(0.076, 0.402), 1000 / 60), 1)
    1.0
    """
    _warn_untested(hamill.ROTATIONAL_FIT, propeller, rps)
    return 1.23 * rps**1.05 * propeller.diameter**0.798 * propeller.thrust_coefficient**1.186


@checked()
def radial_velocity(propeller: Propeller, rps: Values) -> Values:
    r"""Peak radial speed (m/s) of a model at `rps` rev/s: Hamill et al. (2015), Eq. 11.

    .. math:: W_0 = 0.153\,n^{0.986}D^{0.719}K_T^{0.344}

    >>> round(radial_velocity(Propeller(0.076, 0.402), 1000 / 60), 1)
    0.3
    """
    _warn_untested(hamill.RADIAL_FIT, propeller, rps)
    return 0.153 * rps**0.986 * propeller.diameter**0.719 * propeller.thrust_coefficient**0.344


@checked()
def resultant_velocity(propeller: Propeller, rps: Values) -> Values:
    r"""Peak of the total speed (m/s) of a model at `rps` rev/s: Hamill et al. (2015), Eq. 12.

    .. math:: V_R = 1.2\,n^{0.994}D^{0.741}K_T^{0.711}

    It is less than the root sum of squares of the other three peaks, which lie at different radii.

    >>> round(resultant_velocity(Propeller(0.092, 0.2908), 1000 / 60), 1)
    1.4
    """
    _warn_untested(hamill.RESULTANT_FIT, propeller, rps)
    return 1.2 * rps**0.994 * propeller.diameter**0.741 * propeller.thrust_coefficient**0.711


@checked(method=one_of(_PEAK_RADII))
def peak_radius(propeller: Propeller, method: str = "berger_1981") -> Values:
    r"""Distance from the shaft axis to the axial peak (m), :math:`R_m = c\,(R - R_h)`.

    `method` is ``"berger_1981"`` (c = 0.67), ``"prosser_1986"`` (0.6) or ``"hamill_1987"`` (0.7):
    Eqs. 5, 6 and 7 of Jiang et al. (2019). The first is also Eq. 5 of Hamill et al. (2015), whose
    four measured peaks lie further out, near 0.64 R. The methods are 9 to 21 %, 19 to 29 % and
    5 to 18 % low. That paper quotes the last two values as fractions of R, not of R - Rh.

    >>> round(1000 * peak_radius(Propeller(0.076, 0.402, hub_diameter=0.01492)), 2)
    20.46
    """
    formula, _ = _PEAK_RADII[method]
    return formula(propeller.radius, propeller.require("hub_diameter", "peak_radius") / 2)
