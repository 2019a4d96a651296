"""The 23 equations of Kozlowska, Steen and Koushan (2009), and the limits of its regimes.

The text consulted has lost its Greek letters and root signs, and some equations whole. A record's
note says so wherever more than the lettering had to be restored.
"""

from math import inf

from propjet.sources._records import Range, Source

SOURCE = Source(
    "kozlowska",
    "Kozlowska et al. (2009)",
    "Kozlowska, A. M., Steen, S. and Koushan, K. (2009). Classification of different type of "
    "propeller ventilation and ventilation inception mechanism. First International Symposium on "
    "Marine Propulsors, Trondheim.",
)

DEEPEST_TEST = 3.4
"""The greatest h/R that the paper reports. The propeller could still ventilate there."""

VORTEX_LIMIT = 1.4
"""Section 4: at a greater h/R air comes down a vortex; at a smaller, the surface is sucked down."""

UNVENTILATED_LIMIT = 1.8
"""Section 6: the propeller was seen to run unventilated only at a greater h/R than this."""

PARTIAL_LIMIT = 1.0
"""Section 6: at a smaller h/R only full ventilation was seen. Section 4 says 1.4 instead."""

EMERGENCE_LIMIT = 1.3
"""Eq. 22: from this h/R down into the water, the surface costs no thrust unless air gets in."""

MINIMUM_REYNOLDS = 3e5
"""Above this blade Reynolds number viscosity no longer matters (Minsaas 1975)."""

MINIMUM_WEBER = 180.0
"""Above this Weber number surface tension no longer matters (Shiba 1953)."""

_SUBMERGENCE = Range("submergence_ratio", -inf, DEEPEST_TEST)
_ADVANCE = Range("advance_ratio", -0.1, 0.1)

SCALE = SOURCE.numbered("1", "Geometric similarity", r"\lambda = L_\mathrm{ship}/L_\mathrm{model}")
KINEMATIC_SIMILARITY = SOURCE.numbered(
    "2",
    "Kinematic similarity",
    r"J_\mathrm{ship} = J_\mathrm{model}, \quad J = \frac{V_A}{nD}",
    "openwater.advance_ratio",
)
REYNOLDS_NUMBER = SOURCE.numbered(
    "3",
    "Reynolds number of the blade",
    r"Re = V_\infty c/\nu",
    "openwater.reynolds_number",
    note="Partly lost in the text consulted; restored from its numerator and the list of symbols.",
)
BLADE_SPEED = SOURCE.numbered(
    "4",
    "Speed of the water past the blade",
    r"V_\infty = \sqrt{V_A^2 + (0.7\pi nD)^2}",
    "openwater.blade_speed",
)
DEPTH_FROUDE = SOURCE.numbered(
    "5",
    "Depth Froude number",
    r"Fr_h = nD/\sqrt{gh}",
    "scaling.depth_froude_number",
    note="Lost in the text consulted. This definition is the book's own.",
)
WEBER_NUMBER = SOURCE.numbered(
    "6",
    "Weber number",
    r"We = nD\sqrt{\rho D/S}",
    "scaling.weber_number",
    note="The root is restored. With it the model passes 180 near the speed that the paper states.",
)
CAVITATION_NUMBER = SOURCE.numbered(
    "7",
    "Cavitation number",
    r"\sigma_c = \frac{p_a + \rho gh - p_c}{\tfrac12\rho V_\infty^2}",
    note="Lost in the text consulted; rebuilt from Eq. 8 and the words around it.",
)
VENTILATION_NUMBER = SOURCE.numbered(
    "8",
    "Ventilation number",
    r"\sigma_V = \frac{p_a + \rho gh - p_a}{\tfrac12\rho V_\infty^2} = \frac{2gh}{V_\infty^2}",
    "ventilation.ventilation_number",
    note="Partly lost in the text consulted; Eq. 16 repeats the result.",
)
THRUST_SHARE = SOURCE.numbered("9", "Share of the thrust that remains", r"\beta_T = T/T_n")
TORQUE_SHARE = SOURCE.numbered("10", "Share of the torque that remains", r"\beta_Q = Q/Q_n")
NOMINAL_THRUST = SOURCE.numbered(
    "11", "Nominal thrust", r"T_n = K_T\,\rho n^2D^4", "momentum.thrust"
)
NOMINAL_TORQUE = SOURCE.numbered("12", "Nominal torque", r"Q_n = K_Q\,\rho n^2D^5")
TORQUE_FACTOR = SOURCE.numbered(
    "13",
    "Torque loss from thrust loss (Minsaas 1983)",
    r"T/T_n = \beta_T, \quad Q/Q_n = \beta_T^{\,m}",
    "ventilation.torque_factor",
    (Range("exponent", 0.8, 0.85),),
    "The paper writes it in thrust and torque coefficients.",
)
LIFT_SUM = SOURCE.numbered(
    "14",
    "Lift of a ventilated section, as two parts",
    r"c_{LV} = c_{LV}(\sigma_V = 0) + \sigma_V",
)
FACE_LIFT = SOURCE.numbered(
    "15",
    "Lift of the wetted face",
    r"c_{LV}(\sigma_V = 0) = \pi\alpha/2",
    note="The angle is in radians, although the paper's list of symbols gives degrees.",
)
HEAD_LIFT = SOURCE.numbered(
    "16",
    "Lift from the head of water",
    r"\sigma_V = 2gh/V_\infty^2",
    "ventilation.ventilation_number",
)
VENTILATED_LIFT = SOURCE.numbered(
    "17",
    "Lift of a ventilated section",
    r"c_{LV} = \frac{\pi\alpha}{2} + \frac{2gh}{V_\infty^2}",
    note="Partly lost in the text consulted; it is Eqs. 15 and 16 put into Eq. 14.",
)
THRUST_FROM_LIFT = SOURCE.numbered(
    "18",
    "Thrust coefficient from the lift at 0.7 R",
    r"K_T = 1.5\,(A_E/A_0)\,c_L",
)
VENTILATION_FACTOR = SOURCE.numbered(
    "19",
    "Factor for full ventilation (Minsaas 1983)",
    r"\beta_V = \frac{1.5\,(A_E/A_0)}{K_T}"
    r"\left(\frac{\pi\alpha}{2} + \frac{2gh}{V_\infty^2}\right)",
    "ventilation.ventilation_factor",
    (_SUBMERGENCE, _ADVANCE),
    "The paper gives neither the thrust coefficient nor the angle. The book caps the factor at 1.",
)
DISC_AREA_FACTOR = SOURCE.numbered(
    "20",
    "Factor for lost disc area (Fleischer 1973)",
    r"\beta_0 = 1 - \frac{\arccos(h/R)}{\pi} + \frac{h}{\pi R}\sqrt{1 - (h/R)^2}",
    "ventilation.disc_area_factor",
    note="Scrambled in the text consulted; derived afresh as the wetted share of a circle.",
)
WAGNER_FACTOR = SOURCE.numbered(
    "21",
    "Factor for the Wagner effect",
    r"\beta_W = 0.5 + 0.5\sqrt{1 - \left(\frac{155 - V_\infty t/c}{155}\right)^{27.59}}",
    "ventilation.wagner_factor",
    note="The root is restored. With it the formula stays closer to Wagner's theory.",
)
EMERGENCE_FACTOR = SOURCE.numbered(
    "22",
    "Factor for all losses but ventilation (Minsaas 1983)",
    r"\beta = 1 - 0.657\,(1 - 0.769\,h/R)^{1.258}, \quad h/R < 1.3",
    "ventilation.emergence_factor",
    note="Printed with 0.0769, which makes the factor jump from 0.42 to 1 at h/R = 1.3.",
)
THRUST_FACTOR = SOURCE.numbered(
    "23",
    "Total thrust factor when fully ventilated",
    r"\beta_T = \beta\,\beta_V",
    "ventilation.thrust_factor",
    (_SUBMERGENCE, _ADVANCE),
    "The paper finds it too high for h/R from 0.5 to 1.6, and mostly too low beyond 2.",
)
