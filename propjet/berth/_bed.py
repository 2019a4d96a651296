"""What a given speed does to the bed: its shear stress, and the stone that withstands it."""

import numpy as np

from propjet._core.checks import Values, checked, finite, non_negative, positive
from propjet._core.units import grain, rock_density
from propjet.berth._case import check_clearance
from propjet.sediment import STONE_DENSITY, buoyant_gravity
from propjet.sources import izbash
from propjet.water import SEA_DENSITY

_STONE = {"izbash_constant": positive, "stone_density": rock_density}


@checked(shaft_height=finite)
def bed_shear(
    velocity: Values, diameter: Values, shaft_height: Values, *, density: Values = SEA_DENSITY
) -> Values:
    r"""Shear stress on the bed (Pa): Maynord (2000), as given by DSI (2021), Eqs. 3.1 and 3.2.

    .. math:: \tau = \tfrac12\rho C_f V_b^2, \qquad C_f = 0.01\,D/h_p

    `velocity` is the speed at the bed (m/s), under a propeller of `diameter` (m) whose axis is
    `shaft_height` above it (m).

    >>> bed_shear(2.0, diameter=2.0, shaft_height=4.0, density=1000)
    10.0
    """
    check_clearance(diameter, shaft_height)
    return 0.5 * density * (0.01 * diameter / shaft_height) * velocity**2


@checked(**_STONE)
def stone_size(
    velocity: Values,
    *,
    izbash_constant: Values = izbash.EXPOSED,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Diameter of the smallest stone that stays on a flat bed (m), by Izbash's rule.

    .. math:: d_s = \frac{V_b^2}{2g\Delta C_I^2}, \qquad \Delta = \rho_s/\rho - 1

    `velocity` is the speed at the bed (m/s), and the densities are in kg/m³. `izbash_constant` is
    0.86 for exposed stone and 1.2 for embedded. There is no factor for safety or for a jet's gusts.

    >>> round(stone_size(2.0), 3)
    0.174
    """
    return velocity**2 / (2 * buoyant_gravity(stone_density, density) * izbash_constant**2)


@checked(size=grain(non_negative), **_STONE)
def critical_velocity(
    size: Values,
    *,
    izbash_constant: Values = izbash.EXPOSED,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""The speed (m/s) that just moves stone of diameter `size` (m): `stone_size` in reverse.

    .. math:: V_c = C_I\sqrt{2g\Delta d_s}

    The rule is for stone. It does not describe sand, silt or clay.

    >>> round(critical_velocity(0.174), 2)
    2.0
    """
    return izbash_constant * np.sqrt(2 * buoyant_gravity(stone_density, density) * size)


@checked(size=non_negative, stone_density=rock_density)
def stone_mass(size: Values, *, stone_density: Values = STONE_DENSITY) -> Values:
    r"""Mass (kg) of a sphere of diameter `size` (m), :math:`m_s = \pi\rho_s d_s^3/6`.

    >>> round(stone_mass(0.5))
    173
    """
    return np.pi / 6 * stone_density * size**3
