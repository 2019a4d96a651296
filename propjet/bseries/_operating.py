"""The operating point for a given thrust or power, and the best pitch."""

from typing import Any

import numpy as np

from propjet._core.checks import (
    Values,
    caution,
    checked,
    non_negative,
    positive,
    refuse,
    water_density,
)
from propjet._core.numerics import find_peak, polynomial
from propjet._core.operating_point import ROUNDING, OperatingPoint, balance, point
from propjet._core.units import shaft_load
from propjet.bseries._cubics import GEOMETRY, working_curves
from propjet.sources import wageningen
from propjet.water import SEA_DENSITY

_FLOW = {"diameter": positive, "advance_speed": non_negative, "density": water_density}

# How far past the zero of thrust to look for a light load. Most of the series has lost its torque
# by then, and further on some of the cubics turn upwards and give a second answer.
_WINDMILL_MARGIN = 0.2


@checked(thrust=shaft_load(non_negative), **GEOMETRY, **_FLOW)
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
    curves = working_curves(pitch_ratio, area_ratio, blades)
    load = thrust / (density * diameter**2)
    j, nd = balance(curves.kt, 2, load, advance_speed, curves.braking)
    return point(j, *curves.at(j), nd, diameter, density)


@checked(power=shaft_load(non_negative), **GEOMETRY, **_FLOW)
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
    curves = working_curves(pitch_ratio, area_ratio, blades)
    load, top = power / (2 * np.pi * density * diameter**2), curves.zero() + _WINDMILL_MARGIN
    refuse(
        advance_speed**3 * polynomial(curves.kq, top) > load * top**3,
        "power must be greater: the B-series polynomials have no operating point this light",
    )
    j, nd = balance(curves.kq, 3, load, advance_speed, top)
    return point(j, *curves.at(j), nd, diameter, density)


@checked(power=shaft_load(non_negative), diameter=positive, density=water_density, **GEOMETRY)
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
    kt, kq = working_curves(pitch_ratio, area_ratio, blades).at(0.0)
    return kt * np.cbrt(density * (diameter * power / (2 * np.pi * kq)) ** 2)


@checked(
    thrust=shaft_load(positive),
    area_ratio=GEOMETRY["area_ratio"],
    blades=GEOMETRY["blades"],
    **_FLOW,
)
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
        curves = working_curves(np.clip(pitch, tested.low, tested.high), area_ratio, blades)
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
