"""The results of momentum theory that chapter 1 derives."""

from propjet.sources._records import Source

SOURCE = Source("momentum", "Momentum theory", "Derived in chapter 1 of this book.")

JET_VELOCITY = SOURCE.equation(
    "Jet speed from thrust",
    r"V_0 = \sqrt{V_A^2 + \frac{2T}{\rho A_0}}",
    "momentum.efflux_from_thrust",
)
JET_DIAMETER = SOURCE.equation(
    "Diameter of the contracted jet",
    r"D_0 = D\sqrt{\frac{V_A + V_0}{2V_0}}",
    "momentum.jet_diameter",
)
IDEAL_EFFICIENCY = SOURCE.equation(
    "Ideal efficiency",
    r"\eta_i = \frac{2}{1 + \sqrt{1 + C_{Th}}}",
    "momentum.ideal_efficiency",
)
BOLLARD_PULL = SOURCE.equation(
    "Bollard pull from power",
    r"T = \left[2\rho A_0\,(F_M P)^2\right]^{1/3}",
    "momentum.bollard_pull",
)
EFFLUX_FROM_POWER = SOURCE.equation(
    "Efflux velocity from power",
    r"V_0 = \frac{\sqrt{8K_T/\pi}}{(2\pi K_Q)^{1/3}}\left(\frac{P}{\rho D^2}\right)^{1/3}",
    "momentum.efflux_from_power",
)
