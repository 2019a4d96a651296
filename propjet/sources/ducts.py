"""Momentum theory with a duct, and the Wageningen Ka series in nozzle 19A."""

import math

from propjet.sources._records import Range, Source

THEORY = Source("ducts", "Momentum theory with a duct", "Derived in chapter 15 of this book.")
KA_SERIES = Source(
    "ka_series",
    "Oosterveld's Ka series",
    "Oosterveld, M. W. C. Polynomials for the Wageningen Ka 4-70 and Ka 5-75 screws in nozzle 19A. "
    "The original tables were not opened: the coefficients, and the attribution, are as given by "
    "public copies, chiefly that in InsightCAE, github.com/hkroeger/insightcae.",
)

JET_VELOCITY = THEORY.equation(
    "Jet speed from thrust, with a duct",
    r"T = \rho\,a_e A_0 V_0\,(V_0 - V_A)",
    "ducted.efflux_from_thrust",
)
DUCT_SHARE = THEORY.equation(
    "The duct's share of the thrust",
    r"\frac{T_N}{T} = 1 - \frac{V_0 + V_A}{2a_eV_0}",
    "ducted.duct_share",
)
IDEAL_POWER = THEORY.equation(
    "Ideal power, with a duct",
    r"P_i = \tfrac12 T\,(V_0 + V_A)",
    "ducted.ideal_power",
)
IDEAL_PULL = THEORY.equation(
    "Ideal bollard pull, with a duct",
    r"T = \left(4\rho\,a_e A_0 P_i^2\right)^{1/3}",
    "ducted.ideal_pull",
)
POLYNOMIALS = KA_SERIES.equation(
    "Thrust and torque in nozzle 19A",
    r"K_T,\ K_{TN},\ K_Q = \sum_i C_i\,J^{s_i}(P/D)^{t_i}",
    "ducted.thrust_coefficient",
    (Range("advance_ratio", 0, math.inf), Range("pitch_ratio", 0.6, 1.4)),
    "Fits to model tests, which hold up to the zero of the thrust. The thrust coefficient is that "
    "of propeller and duct together.",
)
