"""How fast does a bed of sand or mud wear away (chapter 19)?

Each law takes the shear stress in Pa, and gives zero below its threshold. The bed-load laws give a
volume of grains passing each metre of width. The others give a mass lost from each square metre:
divide it by the bed's dry density for the rate at which the bed falls.

>>> print(f"{1000 * sand_pickup(1.84, 1e-3) / 1590:.1f} mm/s")
0.8 mm/s
"""

from typing import NamedTuple

import numpy as np

from propjet import sediment
from propjet._core.checks import Values, caution, checked, flag, non_negative, positive
from propjet._core.units import grain, rock_density
from propjet.sediment import STONE_DENSITY
from propjet.sources import erosion as records
from propjet.water import SEA_DENSITY, SEA_VISCOSITY

__all__ = ["ashida_michiue", "meyer_peter_muller", "mud_erosion", "nielsen", "sand_pickup"]

_SAND = {"grain_size": grain(positive, largest=0.06), "stone_density": rock_density}


class _Sand(NamedTuple):
    shields: Values
    threshold: Values
    size: Values  # D*
    speed: Values  # √(gΔd)


def _sand(
    shear: Values, grain_size: Values, stone_density: Values, density: Values, viscosity: Values
) -> _Sand:
    grains = {"stone_density": stone_density, "density": density}
    critical = sediment.critical_shear(grain_size, viscosity=viscosity, **grains)
    return _Sand(
        sediment.shields_number(shear, grain_size, **grains),
        sediment.shields_number(critical, grain_size, **grains),
        sediment.dimensionless_size(grain_size, viscosity=viscosity, **grains),
        np.sqrt(sediment.buoyant_gravity(stone_density, density) * grain_size),
    )


@checked(**_SAND)
def meyer_peter_muller(
    shear: Values,
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Bed load (m²/s) by Meyer-Peter and Müller (1948), as given by Soulsby (1997), section 9.2.

    .. math:: q_b = 8\,(\theta - 0.047)^{3/2}\sqrt{g\Delta d_s^3}

    >>> round(1e6 * meyer_peter_muller(1.84, 1e-3), 1)
    17.9
    """
    sand = _sand(shear, grain_size, stone_density, density, SEA_VISCOSITY)
    return 8 * np.maximum(sand.shields - 0.047, 0) ** 1.5 * sand.speed * grain_size


@checked(**_SAND)
def nielsen(
    shear: Values,
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    r"""Bed load (m²/s) by Nielsen (1992), as given by Soulsby (1997), section 9.2.

    .. math:: q_b = 12\sqrt\theta\,(\theta - \theta_c)\sqrt{g\Delta d_s^3}

    >>> round(1e6 * nielsen(1.84, 1e-3))
    43
    """
    shields, threshold, _, speed = _sand(shear, grain_size, stone_density, density, viscosity)
    return 12 * np.sqrt(shields) * np.maximum(shields - threshold, 0) * speed * grain_size


@checked(**_SAND)
def ashida_michiue(
    shear: Values,
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    r"""Bed load (m²/s) by Ashida and Michiue (1972), as given by Soulsby (1997), section 9.2.

    .. math:: q_b = 17\,(\sqrt\theta - \sqrt{\theta_c})(\theta - \theta_c)\sqrt{g\Delta d_s^3}

    >>> round(1e6 * ashida_michiue(1.84, 1e-3))
    30
    """
    shields, threshold, _, speed = _sand(shear, grain_size, stone_density, density, viscosity)
    moving = np.maximum(shields, threshold)
    return 17 * (np.sqrt(moving) - np.sqrt(threshold)) * (moving - threshold) * speed * grain_size


@checked(**_SAND, damped=flag)
def sand_pickup(
    shear: Values,
    grain_size: Values,
    *,
    damped: bool = True,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    r"""Sand lifted from the bed (kg/m²/s) by van Rijn (1984). None of it is taken to settle again.

    .. math:: E = 0.00033\,\rho_s\sqrt{g\Delta d_s}\,D_*^{0.3}\,(\tau/\tau_c - 1)^{3/2}

    It was fitted for grains of 0.1 to 1.5 mm, and warns outside them. If `damped`, it is divided
    by the Shields number where that passes 1, after van Rijn, Bisschop and van Rhee (2019).

    >>> round(sand_pickup(1.84, 1e-3, density=1027, viscosity=1.36e-6), 2)
    1.28
    """
    records.PICKUP.warn_outside(grain_size=grain_size)
    shields, threshold, size, speed = _sand(shear, grain_size, stone_density, density, viscosity)
    excess = np.maximum(shields / threshold - 1, 0)
    damping = np.maximum(shields, 1) if damped else 1
    return 0.00033 * stone_density * speed * size**0.3 * excess**1.5 / damping


@checked(critical_shear=positive, erodibility=non_negative)
def mud_erosion(shear: Values, *, critical_shear: Values, erodibility: Values) -> Values:
    r"""Mud lost from the bed (kg/m²/s) by Partheniades's law.

    .. math:: E = M_e\,(\tau/\tau_c - 1)

    Neither constant has a standard value. The `erodibility` is in kg/m²/s: one quoted for the form
    :math:`E = m\,(\tau - \tau_c)` must first be multiplied by the `critical_shear` (Pa).

    >>> mud_erosion(1.0, critical_shear=0.2, erodibility=5e-5)
    0.0002
    """
    caution(erodibility > 0.02, "erodibility looks like g/m²/s. Give it in kg/m²/s, such as 1e-4.")
    return erodibility * np.maximum(shear / critical_shear - 1, 0)
