"""What leaves each propeller, whichever way the ship was described."""

from typing import NamedTuple

import numpy as np

from propjet import efflux, momentum
from propjet._core.checks import Values, checked, instance_of
from propjet._core.units import caution_kilo
from propjet.berth._case import Ship
from propjet.propeller import Propeller
from propjet.sources import Equation, dsi, kozlowska
from propjet.sources import berth as own
from propjet.sources import momentum as theory
from propjet.water import SEA_DENSITY


class Outflow(NamedTuple):
    """One jet at its start. `thrust_record` is None where no step led to the thrust."""

    velocity: Values
    diameter: Values
    thrust: Values
    velocity_record: Equation
    thrust_record: Equation | None


def outflow(ship: Ship, density: Values) -> Outflow:
    for name in ("thrust", "power"):
        if (load := getattr(ship, name)) is not None:
            caution_kilo(name, load, ship.diameter)
    diameter = ship.diameter if ship.ducted else ship.diameter / np.sqrt(2)
    flux_per_square = density * momentum.disc_area(diameter)
    thrust, record = ship.thrust, None
    if ship.rps is not None:
        assert isinstance(ship.propeller, Propeller)
        if not ship.ducted:
            method = ship.efflux_method or "fuehrer_1977"
            speed = efflux.axial_velocity(ship.propeller, ship.rps, method)
            flux = flux_per_square * speed**2
            return Outflow(speed, diameter, flux, efflux.AXIAL_RECORDS[method], None)
        thrust = momentum.thrust(ship.propeller, ship.rps, density=density)
        record = kozlowska.NOMINAL_THRUST
    elif ship.power is not None:
        # A ducted unit pulls like an open disc of twice its area, whose jet is as wide as its own.
        open_diameter = diameter * np.sqrt(2)
        thrust = momentum.bollard_pull(ship.power, open_diameter, merit=ship.merit, density=density)
        record = own.DUCTED_PULL if ship.ducted else theory.BOLLARD_PULL
    assert thrust is not None
    speed = np.sqrt(thrust / flux_per_square)
    return Outflow(speed, diameter, thrust, dsi.EFFLUX_FROM_THRUST, record)


@checked(ship=instance_of(Ship))
def shaft_thrust(ship: Ship, *, density: Values = SEA_DENSITY) -> Values:
    """The thrust of each shaft (N), as `assess` finds it from a power or a shaft speed.

    >>> round(shaft_thrust(Ship(Propeller(2.5, 0.35), rps=200 / 60)) / 1000)
    155
    """
    return outflow(ship, density).thrust
