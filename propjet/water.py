"""Density and viscosity of fresh and sea water."""

from functools import cache

import numpy as np

from propjet import data
from propjet._core.checks import Values, between, checked, finite, one_of
from propjet.sources import ittc

__all__ = [
    "FRESH_DENSITY",
    "GRAVITY",
    "SEA_DENSITY",
    "SEA_VISCOSITY",
    "density",
    "kinematic_viscosity",
]

GRAVITY = 9.81
"""Acceleration of gravity (m/s²)."""

SEA_DENSITY = 1026.0
"""Sea water at 15 °C (kg/m³): the default wherever a ship needs a density."""

SEA_VISCOSITY = 1.1892e-6
"""The kinematic viscosity of that water (m²/s)."""

FRESH_DENSITY = 999.1
"""Fresh water at 15 °C (kg/m³)."""

# The record of each kind's table, and its freezing point.
_KINDS = {"fresh": (ittc.FRESH_WATER, 0.0), "sea": (ittc.SEA_WATER, -2.0)}
_table = cache(data.columns)


def _look_up(column: str, temperature: Values, kind: str) -> Values:
    record, freezing = _KINDS[kind]
    record.warn_outside(temperature=between("temperature (°C)", temperature, freezing, 100))
    table = _table(f"water_{kind}")
    degrees, logs = table["temperature"], np.log(table[column])
    # Beyond the table the end slopes continue, in logarithms so that viscosity stays positive.
    below = np.minimum(temperature - degrees[0], 0) * (logs[1] - logs[0])
    above = np.maximum(temperature - degrees[-1], 0) * (logs[-1] - logs[-2])
    return np.interp(temperature, degrees, table[column]) * np.exp(below + above)


@checked(temperature=finite, kind=one_of(_KINDS))
def density(temperature: Values = 15.0, kind: str = "sea") -> Values:
    """Density (kg/m³) of ``"sea"`` or ``"fresh"`` water at a `temperature` in °C, from a table.

    Sea water follows ITTC (2011), procedure 7.5-02-01-03, from 1 to 30 °C. Fresh water follows the
    IAPWS formulations, from 0 to 40 °C.

    >>> round(density(15, "sea"), 2)
    1026.02
    """
    return _look_up("density", temperature, kind)


@checked(temperature=finite, kind=one_of(_KINDS))
def kinematic_viscosity(temperature: Values = 15.0, kind: str = "sea") -> Values:
    """Kinematic viscosity (m²/s), with the arguments and the tables of `density`.

    >>> print(f"{kinematic_viscosity(20, 'fresh'):.4e}")
    1.0034e-06
    """
    return _look_up("kinematic_viscosity", temperature, kind)
