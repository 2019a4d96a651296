"""How fast sand and mud erode, and the wash of a ship under way (chapter 19)."""

from propjet.sources._records import Range, Source
from propjet.sources.sediment import SOULSBY

VAN_RIJN = Source(
    "van_rijn",
    "Van Rijn (1984)",
    "Van Rijn, L. C. (1984), sediment pick-up function, with the damping at high speed of van "
    "Rijn, Bisschop and van Rhee (2019). Both are from one copy, at second hand.",
)
PARTHENIADES = Source(
    "partheniades",
    "Partheniades's law",
    "Partheniades's law for the erosion of mud, as given by Deltares' routine eromud.f90 and by "
    "the guide to the SED2D model.",
)
OWN = Source("traffic", "The moving-ship model", "Derived in chapter 19 of this book.")

MEYER_PETER_MULLER = SOULSBY.equation(
    "Bed load (Meyer-Peter and Müller 1948)",
    r"q_b = 8\,(\theta - 0.047)^{3/2}\sqrt{g\Delta d_s^3}",
    "erosion.meyer_peter_muller",
    note="Section 9.2. It keeps its own threshold of 0.047.",
)
NIELSEN = SOULSBY.equation(
    "Bed load (Nielsen 1992)",
    r"q_b = 12\sqrt\theta\,(\theta - \theta_c)\sqrt{g\Delta d_s^3}",
    "erosion.nielsen",
    note="Section 9.2.",
)
ASHIDA_MICHIUE = SOULSBY.equation(
    "Bed load (Ashida and Michiue 1972)",
    r"q_b = 17\,(\sqrt\theta - \sqrt{\theta_c})(\theta - \theta_c)\sqrt{g\Delta d_s^3}",
    "erosion.ashida_michiue",
    note="Section 9.2. The 17 is illegible in the copy consulted, and Example 9.1 confirms it.",
)
PICKUP = VAN_RIJN.equation(
    "Pick-up of sand",
    r"E = \frac{0.00033\,\rho_s\sqrt{g\Delta d_s}\,D_*^{0.3}\,(\tau/\tau_c - 1)^{3/2}}"
    r"{\max(\theta, 1)}",
    "erosion.sand_pickup",
    (Range("grain_size", 1e-4, 1.5e-3, "m"),),
    "A gross rate: nothing settles back. Fitted at 0.5 to 1.5 m/s; with the divisor it is said to "
    "hold within a factor of 2 up to 6 m/s.",
)
MUD = PARTHENIADES.equation(
    "Erosion of mud",
    r"E = M_e\,(\tau/\tau_c - 1)",
    "erosion.mud_erosion",
    note="Both constants must be measured on the mud itself.",
)
UNDER_WAY = OWN.equation(
    "Speed at the bed behind a moving ship",
    r"V_b = \sqrt{V_r^2 + V_S^2/4} - V_S/2",
    "traffic.under_way",
    note="It keeps the momentum flux of the jet at rest, point by point. No measurement checks it.",
)
