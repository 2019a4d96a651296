"""The results that chapter 11 derives for a jet in a berth. They are this book's own."""

from math import inf

from propjet.sources._records import Range, Source

SOURCE = Source("berth", "The berth model", "Derived in chapter 11 of this book.")

# The San Diego tug's meter stood 110 m astern in 9.14 m of water.
_DISTANCE = Range("distance", -inf, 12, "water depths")

DUCTED_PULL = SOURCE.equation(
    "Bollard pull of a ducted propeller",
    r"T = \left[4\rho A_0\,(F_M P)^2\right]^{1/3}",
    "berth.assess",
    note="Propeller and duct together, with a jet that does not contract (Exercise 1.5).",
)
UNBOUNDED_JET = SOURCE.equation(
    "Unbounded jets",
    r"V^2 = \frac{k V_0^2 D_0^2}{2x^2}\sum_\text{shafts} e^{-2kr^2/x^2}",
    "berth.velocity",
    note="Gives about half the speed measured behind a tug in San Diego Bay.",
)
CONFINED_JET = SOURCE.equation(
    "Jets confined by bed and surface",
    r"V^2 = \frac{k V_0^2 D_0^2}{2x^2}\sum_\text{shafts, mirrors} e^{-2kr^2/x^2}",
    "berth.velocity",
    note="Within 25 % of two measurements at one point behind a tug. Its peak is untested.",
)
EXTENT = SOURCE.equation(
    "Extent of scour",
    r"V_b(x, y) > V_c",
    "berth.assess",
    (_DISTANCE,),
    "The range ends at the one field test. The model has no friction and no walls to stop the jet.",
)
STONE_MASS = SOURCE.equation(
    "Mass of a stone",
    r"m_s = \tfrac{\pi}{6}\rho_s d_s^3",
    "berth.stone_mass",
    note="The size is the diameter of a sphere of the same volume.",
)
GREATEST = SOURCE.equation(
    "The speed that governs",
    r"V_b = \max(V_{b,\text{jet}}, V_{b,\text{wall}})",
    "berth.assess",
)
SPEED_COEFFICIENT = SOURCE.equation(
    "Bed speed as a coefficient",
    r"\frac{V_b}{V_0 D/h_p}",
    "berth.assess",
    note="For laying a guideline beside the result. D is the propeller's diameter, not the jet's.",
)
DESIGN_STONE = SOURCE.equation(
    "Design stone",
    r"d_\text{design} = d_s K_g/K_s",
    "berth.assess",
    note="The jet is taken to run straight down any slope. There is no safety factor.",
)
STONE_COEFFICIENT = SOURCE.equation(
    "Design stone as a coefficient",
    r"\frac{d_\text{design}}{V_b^2/(g\Delta)} = \frac{K_g}{2C_I^2K_s}",
    "berth.assess",
)
DESIGN_EXTENT = SOURCE.equation(
    "Bed to protect",
    r"V_b(x, y)\sqrt{K_g/K_s} > V_c",
    "berth.assess",
    (_DISTANCE,),
    "The critical velocity is that of an ordinary stream over a flat bed.",
)
ALLOWABLE = SOURCE.equation(
    "Power that the bed can stand",
    r"P_\text{allowed} = P\left(\frac{V_c}{V_b\sqrt{K_g/K_s}}\right)^3",
    "berth.assess",
    note="Every speed goes as the root of the thrust, and the power as the speed cubed.",
)
