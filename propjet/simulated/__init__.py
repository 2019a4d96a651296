"""This book's own flow simulations, stored. They are calculations, and none is a measurement.

Those named ``eddy_*`` are large-eddy simulations by lbmpy, averaged over time. The others are
steady Reynolds-averaged solutions by OpenFOAM. In both the propeller is a disc of force.
Lengths are in diameters: ``x`` astern of the propeller, ``y`` sideways from the ship's centreline
and ``z`` up from the shaft. Speeds are in units of momentum theory's efflux velocity, which is
√(2T/ρA) for an open propeller and √(T/ρA) for a ducted one. Chapter 16 says how far to trust them.

>>> twin = load("twin")
>>> twin.settings.spacing, twin.section_names
(2.0, ('plan', 'side'))
>>> round(twin.peak_at(8), 2)
0.39
>>> round(load("bed_1.2").bed().peak().speed, 1)
0.3
"""

from propjet.simulated._eddies import Eddies, Speeds
from propjet.simulated._run import BED_HEIGHTS, Run, load, names
from propjet.simulated._section import Flow, Peak, Section
from propjet.simulated._settings import Settings

__all__ = [
    "BED_HEIGHTS",
    "Eddies",
    "Flow",
    "Peak",
    "Run",
    "Section",
    "Settings",
    "Speeds",
    "load",
    "names",
]
