"""Whether a propeller's blades are large enough to keep cavitation in bounds (chapter 14).

Keller's and Burrill's are design rules for open propellers on ships under way. They limit
cavitation, and do not promise that there is none.

Throughout, `submergence` is the depth of the shaft (m), `density` is in kg/m³, and `surface_margin`
is the pressure of the air less the vapour pressure of the water (Pa).
"""

from typing import Any

import numpy as np

from propjet import momentum, openwater
from propjet._core import checks as check
from propjet._core.checks import Values, caution, checked, non_negative, positive
from propjet._core.units import shaft_load
from propjet.sources import cavitation as sources
from propjet.water import GRAVITY, SEA_DENSITY

__all__ = [
    "SURFACE_MARGIN",
    "burrill_area_ratio",
    "burrill_limit",
    "burrill_loading",
    "cavitation_number",
    "keller_area_ratio",
    "pressure_margin",
]

SURFACE_MARGIN = 99_047.0
"""The atmosphere less the vapour pressure of sea water (Pa), as Holtrop and Mennen take it."""


def _pascals(name: str, value: Any) -> Any:
    pressure = positive(name, value)
    caution(pressure < 200, f"{name} looks like kPa or bar. Give it in Pa.")
    return pressure


_WATER: dict[str, Any] = {"submergence": non_negative, "surface_margin": _pascals}


def _caution_emerging(submergence: Values, diameter: Values) -> None:
    caution(
        submergence < diameter / 2,
        "submergence is less than the radius, so the blades leave the water. The rules for "
        "cavitation do not apply: see propjet.ventilation.",
    )


@checked(**_WATER)
def pressure_margin(
    submergence: Values, *, density: Values = SEA_DENSITY, surface_margin: Values = SURFACE_MARGIN
) -> Values:
    r"""How far the pressure can fall before the water boils (Pa), :math:`p_a - p_c + \rho gh`.

    >>> round(pressure_margin(4.0))
    139307
    """
    return surface_margin + density * GRAVITY * submergence


@checked(speed=positive, **_WATER)
def cavitation_number(
    speed: Values,
    submergence: Values,
    *,
    density: Values = SEA_DENSITY,
    surface_margin: Values = SURFACE_MARGIN,
) -> Values:
    r"""The `pressure_margin` over the dynamic pressure of water that passes at `speed` (m/s).

    .. math:: \sigma_c = \frac{p_a + \rho gh - p_c}{\tfrac12\rho V_\infty^2}

    For Burrill's diagram the speed is `openwater.blade_speed`.

    >>> round(cavitation_number(22.3, submergence=4.0), 2)
    0.55
    """
    margin = pressure_margin(submergence, density=density, surface_margin=surface_margin)
    return margin / (density * speed**2 / 2)


@checked(thrust=shaft_load(non_negative), allowance=check.within(0, 1), **_WATER)
def keller_area_ratio(
    thrust: Values,
    diameter: Values,
    submergence: Values,
    blades: Values,
    *,
    allowance: Values = 0.2,
    density: Values = SEA_DENSITY,
    surface_margin: Values = SURFACE_MARGIN,
) -> Values:
    r"""Keller's (1966) least blade area ratio, for one propeller's `thrust` (N) and `diameter` (m).

    .. math:: \frac{A_E}{A_0} = \frac{(1.3 + 0.3Z)\,T}{(p_0 - p_c)\,D^2} + K

    `allowance` is :math:`K`; the default is for the uneven wake of a single-screw ship.

    >>> round(keller_area_ratio(2172.75e3, 8, submergence=5.8, blades=4, density=1025), 4)
    0.7393
    """
    _caution_emerging(submergence, diameter)
    margin = pressure_margin(submergence, density=density, surface_margin=surface_margin)
    return (1.3 + 0.3 * blades) * thrust / (margin * diameter**2) + allowance


@checked(thrust=shaft_load(non_negative), speed=positive, pitch_ratio=check.within(0, 4))
def burrill_loading(
    thrust: Values,
    diameter: Values,
    speed: Values,
    *,
    pitch_ratio: Values,
    area_ratio: Values,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""The `thrust` (N) on each unit of projected blade area, over the dynamic pressure.

    .. math:: \tau_B = \frac{T}{\tfrac12\rho V_\infty^2A_P}, \qquad A_P = A_E\,(1.067 - 0.229\,P/D)

    `speed` (m/s) is `openwater.blade_speed`.

    >>> round(burrill_loading(120e3, 2.5, 22.3, pitch_ratio=0.85, area_ratio=0.55), 3)
    0.2
    """
    sources.LOADING.warn_outside(pitch_ratio=pitch_ratio)
    projected = area_ratio * momentum.disc_area(diameter) * (1.067 - 0.229 * pitch_ratio)
    return thrust / (density * speed**2 / 2 * projected)


@checked(cavitation_number=positive)
def burrill_limit(cavitation_number: Values) -> Values:
    r"""The `burrill_loading` at which cavitation covers about 5 % of the back of a blade.

    .. math:: \tau_B = 0.11104\ln\sigma_c + 0.27104

    A fit to the diagram for :math:`\sigma_c` from 0.2 to 1.

    >>> round(burrill_limit(0.5), 3)
    0.194
    """
    limit = 0.11104 * np.log(cavitation_number) + 0.27104
    check.refuse(
        limit <= 0, "cavitation_number is so low that Burrill's line allows no load at all"
    )
    sources.LIMIT.warn_outside(cavitation_number=cavitation_number)
    return limit


@checked(thrust=shaft_load(non_negative), rps=check.rps_turning, **_WATER)
def burrill_area_ratio(
    thrust: Values,
    diameter: Values,
    rps: Values,
    *,
    advance_speed: Values,
    submergence: Values,
    pitch_ratio: Values,
    density: Values = SEA_DENSITY,
    surface_margin: Values = SURFACE_MARGIN,
) -> Values:
    """The blade area ratio that puts `burrill_loading` on `burrill_limit`.

    >>> cruise = {"advance_speed": 5.0, "submergence": 4.0, "pitch_ratio": 0.85}
    >>> round(burrill_area_ratio(120e3, 2.5, 237 / 60, **cruise), 2)
    0.54
    """
    _caution_emerging(submergence, diameter)
    speed = openwater.blade_speed(advance_speed, rps, diameter)
    sigma = cavitation_number(speed, submergence, density=density, surface_margin=surface_margin)
    whole_disc = burrill_loading(
        thrust, diameter, speed, pitch_ratio=pitch_ratio, area_ratio=1.0, density=density
    )
    return whole_disc / burrill_limit(sigma)
