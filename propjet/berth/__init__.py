"""Will this ship scour this berth? From a ship's propellers to the stone on the bed (chapter 11).

Describe a `Ship` and a `Berth`, and `assess` them. In a notebook the result shows itself as a
calculation sheet.

>>> ferry = Ship(2.5, thrust=150e3, spacing=7.0)
>>> result = assess(ferry, Berth(water_depth=7.0, shaft_height=3.0, critical_velocity=1.5))
>>> print(f"{result.peak_velocity:.1f} m/s, {result.peak_x:.0f} m astern")
2.0 m/s, 17 m astern
>>> print(f"{result.design_stone_size:.2f} m: {result.rock_class}")
0.30 m: 40–200 kg

Chapter 17 adds rudders and quay walls, and chapter 18 gusts, slopes and rock. This is a first
estimate: a real design follows PIANC report 180.
"""

from propjet.berth._assess import assess
from propjet.berth._bed import bed_shear, critical_velocity, stone_mass, stone_size
from propjet.berth._case import Berth, Ship
from propjet.berth._loading import Loading, Note, Peak, Step
from propjet.berth._outflow import shaft_thrust
from propjet.berth._result import Assessment
from propjet.berth._rudder import rudder_force, rudder_gain, rudder_tilt_deg
from propjet.berth._wall import wall_foot_velocity
from propjet.berth._wash import LOADINGS, bed_velocity, velocity

__all__ = [
    "LOADINGS",
    "Assessment",
    "Berth",
    "Loading",
    "Note",
    "Peak",
    "Ship",
    "Step",
    "assess",
    "bed_shear",
    "bed_velocity",
    "critical_velocity",
    "rudder_force",
    "rudder_gain",
    "rudder_tilt_deg",
    "shaft_thrust",
    "stone_mass",
    "stone_size",
    "velocity",
    "wall_foot_velocity",
]
