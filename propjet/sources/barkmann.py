"""The six formulas of Barkmann (2011), numbered in the order in which the report gives them."""

from propjet.sources._records import Source

SOURCE = Source(
    "barkmann",
    "Barkmann (2011)",
    "Barkmann, U. (2011). Potsdam Propeller Test Case (PPTC): open water tests with the model "
    "propeller VP1304. Report 3752, Schiffbau-Versuchsanstalt Potsdam.",
)

ADVANCE_RATIO = SOURCE.numbered(
    "1",
    "Advance ratio",
    r"J = \frac{V_A}{nD}",
    "openwater.advance_ratio",
    note="The report leaves its six formulas unnumbered. The numbers here follow its order.",
)
THRUST_COEFFICIENT = SOURCE.numbered(
    "2",
    "Thrust coefficient",
    r"K_T = \frac{T}{\rho n^2D^4}",
    "openwater.thrust_coefficient",
)
TORQUE_COEFFICIENT = SOURCE.numbered(
    "3",
    "Torque coefficient",
    r"K_Q = \frac{Q}{\rho n^2D^5}",
    "openwater.torque_coefficient",
    note="The report's tables give ten times this.",
)
EFFICIENCY = SOURCE.numbered(
    "4",
    "Open-water efficiency",
    r"\eta = \frac{J}{2\pi}\,\frac{K_T}{K_Q}",
    "openwater.efficiency",
)
REYNOLDS_NUMBER = SOURCE.numbered(
    "5",
    "Reynolds number of the blade",
    r"Re = \frac{c}{\nu}\sqrt{V_A^2 + (0.7\pi nD)^2}",
    "openwater.reynolds_number",
)
THRUST_LOADING = SOURCE.numbered(
    "6",
    "Thrust loading coefficient",
    r"C_{Th} = \frac{8}{\pi}\,\frac{K_T}{J^2}",
    "openwater.thrust_loading",
    note="Infinite at bollard pull, where the report prints 999.99.",
)
