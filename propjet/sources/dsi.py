"""The equations taken from DSI's white paper on propeller wash (2021)."""

from propjet.sources._records import Source

SOURCE = Source(
    "dsi",
    "DSI (2021)",
    "DSI, LLC (2021). EFDC+ Propeller Wash Module White Paper, 17 August 2021. Edmonds, WA.",
)

EFFLUX_FROM_THRUST = SOURCE.numbered(
    "2.5",
    "Efflux velocity from thrust, open or ducted (Maynord 2000)",
    r"V_0 = \frac{1.13}{D_0}\sqrt{T/\rho}",
    "berth.assess",
    note="The jet's diameter is 0.71 D if open and D if ducted. The code keeps the exact "
    "constants of momentum theory, √(4/π) and 1/√2.",
)
BED_SHEAR = SOURCE.numbered(
    "3.1",
    "Shear stress on the bed (Maynord 2000)",
    r"\tau = \tfrac12\rho C_f V_b^2, \quad C_f = 0.01\,D/h_p",
    "berth.bed_shear",
    note="The friction coefficient is the white paper's Eq. 3.2. It gives no tested range.",
)
