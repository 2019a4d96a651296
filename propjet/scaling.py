"""Models and ships: Froude, Reynolds and Weber numbers, and Froude scaling (chapter 3).

These are definitions, so they have no tested range and a small model does not warn. The limits that
a model should pass are in `propjet.sources.similarity` and `propjet.sources.kozlowska`. Water
properties have no defaults here, unlike in `momentum`, since tanks hold fresh water and ports salt.
Lengths are in m, speeds in m/s, `rps` in rev/s and the kinematic `viscosity` in m²/s.
"""

import numpy as np

from propjet._core.checks import Values, a_propeller, checked, non_negative, one_of, positive
from propjet.propeller import Propeller
from propjet.water import GRAVITY

__all__ = [
    "blade_length",
    "depth_froude_number",
    "flow_reynolds",
    "froude_factor",
    "froude_number",
    "model_rps",
    "propeller_reynolds",
    "weber_number",
]

# The powers of mass, length and time in each quantity's unit.
_DIMENSIONS = {
    "length": (0, 1, 0),
    "time": (0, 0, 1),
    "speed": (0, 1, -1),
    "rps": (0, 0, -1),
    "flow_rate": (0, 3, -1),
    "mass": (1, 0, 0),
    "pressure": (1, -1, -2),
    "force": (1, 1, -2),
    "torque": (1, 2, -2),
    "power": (1, 2, -3),
}


@checked(speed=non_negative, length=positive)
def froude_number(speed: Values, length: Values) -> Values:
    r"""Inertia against gravity, :math:`Fr = V/\sqrt{gL}`.

    The speed is :math:`nD` for a propeller, or the efflux velocity for its jet. The length is the
    diameter for either.

    >>> round(froude_number(200 / 60 * 2.5, 2.5), 2)
    1.68
    """
    return speed / np.sqrt(GRAVITY * length)


@checked(submergence=positive)
def depth_froude_number(rps: Values, diameter: Values, submergence: Values) -> Values:
    r"""Froude number on the depth of the shaft below the surface, :math:`Fr_h = nD/\sqrt{gh}`.

    The definition is this book's. Eq. 5 of Kozlowska et al. (2009) is such a number, but is not
    legible in the text consulted. Unlike `ventilation`, it refuses a shaft in the air.

    >>> round(depth_froude_number(14, 0.25, 0.175), 2)
    2.67
    """
    return rps * diameter / np.sqrt(GRAVITY * submergence)


@checked(quantity=one_of(_DIMENSIONS), scale=positive, density_ratio=positive)
def froude_factor(quantity: str, scale: Values, *, density_ratio: Values = 1.0) -> Values:
    r"""The ship's value of a quantity over the model's, at equal Froude numbers.

    `quantity` is one of length, time, speed, rps, flow_rate, mass, pressure, force, torque and
    power. `scale` is :math:`\lambda`, 25 for a 1:25 model, and `density_ratio` is the ship's water
    over the model's. Lengths go as :math:`\lambda`, times as :math:`\lambda^{1/2}` and masses as
    :math:`\rho\lambda^3`. The rest follow from their units.

    >>> froude_factor("speed", 25), froude_factor("rps", 25), froude_factor("force", 25)
    (5.0, 0.2, 15625.0)
    """
    mass, length, time = _DIMENSIONS[quantity]
    return density_ratio**mass * scale ** (3 * mass + length + time / 2)


@checked(ship=a_propeller, model=a_propeller)
def model_rps(ship: Propeller, rps: Values, model: Propeller) -> Values:
    r"""Shaft speed at which a model's jet has the Froude number of a ship's at bollard pull.

    .. math::
        n_\mathrm{model} = n_\mathrm{ship}\sqrt{\lambda\,K_{T,\mathrm{ship}}/K_{T,\mathrm{model}}}

    `rps` is the ship's. The model need not have her blades, or her thrust coefficient.

    >>> model_rps(Propeller(2.5, 0.35), 3.0, Propeller(0.1, 0.35))
    15.0
    """
    scale = ship.diameter / model.diameter
    return rps * np.sqrt(scale * (ship.thrust_coefficient / model.thrust_coefficient))


@checked()
def blade_length(propeller: Propeller) -> Values:
    r"""Mean width of a blade (m): its area over its length from hub to tip.

    .. math:: L_m = \frac{\pi D\,(A_E/A_0)}{2Z\,(1 - D_h/D)}

    Blaauw and van de Kaa (1978), as given by Hamill et al. (2015), Eq. 8.

    >>> round(blade_length(Propeller(0.25, 0.306, 0.042, area_ratio=0.55, blades=4)), 4)
    0.0649
    """
    hub, area, blades = (
        propeller.require(name, "blade_length") for name in ("hub_diameter", "area_ratio", "blades")
    )
    return np.pi * propeller.diameter * area / (2 * blades * (1 - hub / propeller.diameter))


@checked()
def flow_reynolds(efflux_velocity: Values, diameter: Values, *, viscosity: Values) -> Values:
    r"""Reynolds number of the jet, :math:`Re_\mathrm{flow} = V_0 D/\nu`.

    Hamill et al. (2015), Eq. 6. :math:`V_0` is measured or from `efflux.axial_velocity`, and
    :math:`D` is the propeller's.

    >>> round(flow_reynolds(0.958, 0.076, viscosity=1.14e-6), -3)
    64000.0
    """
    return efflux_velocity * diameter / viscosity


@checked()
def propeller_reynolds(propeller: Propeller, rps: Values, *, viscosity: Values) -> Values:
    r"""Reynolds number on the `blade_length`, :math:`Re_\mathrm{prop} = nDL_m/\nu`.

    Hamill et al. (2015), Eq. 7. `openwater.reynolds_number` is defined differently, and is more
    than twice as large.

    >>> model = Propeller(0.25, 0.306, 0.042, area_ratio=0.55, blades=4)
    >>> round(propeller_reynolds(model, 6, viscosity=1.14e-6), -2)
    85400.0
    """
    return rps * propeller.diameter * blade_length(propeller) / viscosity


@checked(surface_tension=positive)
def weber_number(
    rps: Values, diameter: Values, *, density: Values, surface_tension: Values
) -> Values:
    r"""Inertia against surface tension, :math:`We = nD\sqrt{\rho D/S}`.

    Kozlowska et al. (2009), Eq. 6. Many other texts call the square of this the Weber number.
    `density` is in kg/m³, and :math:`S` is about 0.073 N/m for clean water at room temperature.

    >>> round(weber_number(13, 0.25, density=1000, surface_tension=0.073))
    190
    """
    return rps * diameter * np.sqrt(density * diameter / surface_tension)
