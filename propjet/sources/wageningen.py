"""The two polynomials of the Wageningen B-series, and the range that they were fitted over."""

import math

from propjet.sources._records import Range, Source

SOURCE = Source(
    "wageningen",
    "Oosterveld and van Oossanen (1975)",
    "Oosterveld, M. W. C. and van Oossanen, P. (1975). Further computer-analyzed data of the "
    "Wageningen B-screw series. International Shipbuilding Progress 22(251). Reprinted in "
    "Bernitsas, M. M., Ray, D. and Kinley, P. (1981), report 237, Department of Naval Architecture "
    "and Marine Engineering, University of Michigan. Coefficients taken from second-hand copies; "
    "the original tables were not opened.",
)

_RANGES = (
    Range("advance_ratio", 0, math.inf),
    Range("pitch_ratio", 0.5, 1.4),
    Range("area_ratio", 0.3, 1.05),
    Range("blades", 2, 7),
)
_NOTE = "A fit at a Reynolds number of 2 million. It holds only up to the first zero of the thrust."

THRUST = SOURCE.equation(
    "B-series thrust coefficient",
    r"K_T = \sum_{i=1}^{39} C_i\,J^{s_i}(P/D)^{t_i}(A_E/A_0)^{u_i}Z^{v_i}",
    "bseries.thrust_coefficient",
    _RANGES,
    _NOTE,
)
TORQUE = SOURCE.equation(
    "B-series torque coefficient",
    r"K_Q = \sum_{i=1}^{47} C_i\,J^{s_i}(P/D)^{t_i}(A_E/A_0)^{u_i}Z^{v_i}",
    "bseries.torque_coefficient",
    _RANGES,
    _NOTE,
)
