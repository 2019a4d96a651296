"""A jet that strikes a quay wall (chapter 17)."""

from propjet.sources._records import Range
from propjet.sources.rudder import OWN

ARRIVING = OWN.equation(
    "Radius of a jet at a wall",
    r"b = \tfrac12 D_0 + \sqrt{(\ln 2)/k}\;L_w",
    "berth.wall_foot_velocity",
)
OVERLAP = OWN.equation(
    "Twin jets at a wall",
    r"N_j = 1 + 4^{-s^2/b^2}",
    "berth.assess",
    note="Each jet gains what its neighbour adds on its axis. For one propeller the number is 1.",
)
FOOT = OWN.equation(
    "Bed speed before a wall",
    r"V_b^2 = \frac{1.18^2\,N_jT/\rho}{h_p^2 + b^2 + (L_w - x)^2 + (y/3)^2}",
    "berth.wall_foot_velocity",
    (Range("wall_distance/D", 2, 12), Range("shaft_height/D", 0.8, 2.5)),
    "Both constants are the safest of four runs. No measurement tests it at the bed. For twins, "
    "y is measured outwards from the nearer shaft.",
)
