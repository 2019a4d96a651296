"""Momentum theory: the propeller as a disc that adds pressure to the water (chapter 1).

These results follow from conservation laws, so they have no tested range. They describe an open
propeller far from any boundary, with uniform loading and no swirl. `density` (kg/m³) is sea water's
unless given, whereas `openwater` and `scaling` have no default for it.
"""

from functools import partial

import numpy as np

from propjet._core.checks import Values, caution, checked, fluid_density, non_negative, within
from propjet._core.numerics import quotient
from propjet.propeller import Propeller
from propjet.water import SEA_DENSITY

__all__ = [
    "bollard_pull",
    "disc_area",
    "disc_velocity",
    "efflux_from_power",
    "efflux_from_thrust",
    "figure_of_merit",
    "ideal_efficiency",
    "ideal_power",
    "jet_diameter",
    "power_coefficient",
    "thrust",
]


@checked()
def disc_area(diameter: Values) -> Values:
    r"""Area swept by the blades (m²), :math:`A_0 = \pi D^2/4`, for a `diameter` in m.

    >>> round(disc_area(2.0), 4)
    3.1416
    """
    return np.pi * diameter**2 / 4


@checked(density=fluid_density)
def thrust(propeller: Propeller, rps: Values, *, density: Values = SEA_DENSITY) -> Values:
    r"""Thrust at bollard pull (N) at `rps` rev/s, :math:`T = K_T \rho n^2 D^4`.

    >>> thrust(Propeller(2.0, 0.25), 3.0, density=1000)
    36000.0
    """
    return propeller.thrust_coefficient * density * rps**2 * propeller.diameter**4


@checked(density=fluid_density)
def efflux_from_thrust(
    thrust: Values, diameter: Values, *, advance_speed: Values = 0.0, density: Values = SEA_DENSITY
) -> Values:
    r"""Speed of the contracted jet (m/s) relative to a propeller of `diameter` m and `thrust` N.

    .. math:: V_0 = \sqrt{V_A^2 + 2T/(\rho A_0)}

    `advance_speed` is that of the water that approaches the propeller (m/s), zero at bollard pull.

    >>> round(efflux_from_thrust(100e3, 2.0, density=1000), 2)
    7.98
    """
    return np.sqrt(advance_speed**2 + 2 * thrust / (density * disc_area(diameter)))


@checked(density=fluid_density)
def disc_velocity(
    thrust: Values, diameter: Values, *, advance_speed: Values = 0.0, density: Values = SEA_DENSITY
) -> Values:
    r"""Speed through the disc (m/s), :math:`V_D = (V_A + V_0)/2`. See `efflux_from_thrust`.

    >>> round(disc_velocity(100e3, 2.0, density=1000), 2)
    3.99
    """
    jet = efflux_from_thrust(thrust, diameter, advance_speed=advance_speed, density=density)
    return (advance_speed + jet) / 2


@checked(density=fluid_density)
def jet_diameter(
    thrust: Values, diameter: Values, *, advance_speed: Values = 0.0, density: Values = SEA_DENSITY
) -> Values:
    r"""Diameter of the contracted jet (m), :math:`D_0 = D\sqrt{V_D/V_0}`.

    The parameters are those of `efflux_from_thrust`. At bollard pull the result is
    :math:`D/\sqrt 2` whatever the thrust, and that limit also stands for zero thrust.

    >>> round(jet_diameter(100e3, 1.0), 3)
    0.707
    """
    jet = efflux_from_thrust(thrust, diameter, advance_speed=advance_speed, density=density)
    return diameter * np.sqrt((1 + quotient(advance_speed, jet)) / 2)


@checked(density=fluid_density)
def ideal_power(
    thrust: Values, diameter: Values, *, advance_speed: Values = 0.0, density: Values = SEA_DENSITY
) -> Values:
    r"""The least power (W) that gives this thrust, :math:`P_i = T V_D`. See `efflux_from_thrust`.

    >>> round(ideal_power(100e3, 2.0, density=1000) / 1000)
    399
    """
    return thrust * disc_velocity(thrust, diameter, advance_speed=advance_speed, density=density)


@checked(thrust_loading=partial(non_negative, allow_infinity=True))
def ideal_efficiency(thrust_loading: Values) -> Values:
    r"""The efficiency that no open propeller can beat.

    .. math:: \eta_i = \frac{2}{1 + \sqrt{1 + C_{Th}}}, \qquad C_{Th} = T/(\tfrac12\rho A_0 V_A^2)

    An infinite loading, as at bollard pull, gives 0.

    >>> ideal_efficiency(8.0)
    0.5
    """
    return 2 / (1 + np.sqrt(1 + thrust_loading))


@checked()
def figure_of_merit(thrust_coefficient: Values, torque_coefficient: Values) -> Values:
    r"""Ideal power over shaft power at bollard pull, from the bollard coefficients.

    .. math:: F_M = \frac{K_T^{3/2}}{\sqrt 2\,\pi^{3/2} K_Q}

    A result above 1 is impossible for an open propeller, and warns.

    >>> round(figure_of_merit(0.306, 0.041), 2)
    0.52
    """
    merit = thrust_coefficient**1.5 / (np.sqrt(2) * np.pi**1.5 * torque_coefficient)
    caution(
        merit > 1,
        "thrust_coefficient and torque_coefficient give a figure of merit above 1, "
        "which momentum theory forbids for an open propeller.",
    )
    return merit


@checked(merit=within(0, 1), density=fluid_density)
def bollard_pull(
    power: Values, diameter: Values, *, merit: Values = 1.0, density: Values = SEA_DENSITY
) -> Values:
    r"""Thrust at zero advance (N) from the `power` (W) delivered to a propeller of `diameter` m.

    .. math:: T = [2\rho A_0 (F_M P)^2]^{1/3}

    `merit` is the `figure_of_merit`, from 0 to 1. The default gives the ideal disc, which pulls
    half as hard again as a `berth.Ship`, whose default is a real propeller's 0.55.

    >>> round(bollard_pull(399e3, 2.0, density=1000) / 1000)
    100
    """
    return np.cbrt(2 * density * disc_area(diameter) * (merit * power) ** 2)


@checked()
def power_coefficient(thrust_coefficient: Values, torque_coefficient: Values) -> Values:
    r"""The constant :math:`C_P` of `efflux_from_power`, from the bollard coefficients.

    .. math:: C_P = \frac{\sqrt{8K_T/\pi}}{(2\pi K_Q)^{1/3}} = (16 F_M/\pi)^{1/3}

    A figure of merit below 0.1 warns, since :math:`10K_Q` given as :math:`K_Q` always leads there.

    >>> round(power_coefficient(0.306, 0.041), 2)
    1.39
    """
    merit = figure_of_merit(thrust_coefficient, torque_coefficient)
    caution(
        merit < 0.1,
        "torque_coefficient looks like 10 KQ: the figure of merit is below 0.1. Divide it by 10.",
    )
    return np.cbrt(16 * merit / np.pi)


@checked(density=fluid_density)
def efflux_from_power(
    power: Values,
    diameter: Values,
    *,
    thrust_coefficient: Values,
    torque_coefficient: Values,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Efflux velocity at bollard pull (m/s) from shaft power, for a `diameter` in m.

    .. math:: V_0 = C_P \left(\frac{P}{\rho D^2}\right)^{1/3}

    `power` is that delivered to this one propeller (W): the power in use, not the power installed.
    The coefficients are :math:`K_T` and :math:`K_Q` (not :math:`10K_Q`) at bollard pull.

    >>> round(efflux_from_power(1e6, 2.5, thrust_coefficient=0.306, torque_coefficient=0.041), 1)
    7.5
    """
    constant = power_coefficient(thrust_coefficient, torque_coefficient)
    return constant * np.cbrt(power / (density * diameter**2))
