"""The Wageningen B-series: thrust and torque of a propeller that nobody has tested (chapter 4).

The polynomials of Oosterveld and van Oossanen (1975) describe open propellers turning ahead, deep
in uniform flow and free of cavitation, at a Reynolds number of 2 million. Outside the ranges in
`propjet.sources.wageningen`, and past the zero of thrust, every function computes and warns.

Going astern, or with the shaft stopped, use `four_quadrant` (chapter 15).
"""

from propjet._core.operating_point import OperatingPoint
from propjet.bseries._coefficients import (
    efficiency,
    propeller,
    thrust_coefficient,
    torque_coefficient,
    zero_thrust_advance,
)
from propjet.bseries._four_quadrant import (
    QuadrantCoefficients,
    QuadrantLoads,
    four_quadrant,
    quadrant_coefficients,
)
from propjet.bseries._operating import best_pitch, bollard_pull, point_at_power, point_at_thrust

__all__ = [
    "OperatingPoint",
    "QuadrantCoefficients",
    "QuadrantLoads",
    "best_pitch",
    "bollard_pull",
    "efficiency",
    "four_quadrant",
    "point_at_power",
    "point_at_thrust",
    "propeller",
    "quadrant_coefficients",
    "thrust_coefficient",
    "torque_coefficient",
    "zero_thrust_advance",
]
