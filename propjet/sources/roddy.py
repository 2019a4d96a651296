"""The Wageningen B-series in all four quadrants, and the screws that were tested."""

from propjet.sources._records import Range, Source

SOURCE = Source(
    "roddy",
    "Roddy, Hess and Faller (2006)",
    "Roddy, R. F., Hess, D. E. and Faller, W. (2006). Neural network predictions of the 4-quadrant "
    "Wageningen propeller series. Report NSWCCD-50-TR-2006/004, which prints MARIN's coefficients "
    "of 1984. Not opened: they are as given by the ShipSIM library, github.com/BasilioPV/ShipSIM.",
)

MISPRINTS = {
    (4, 1.0, 1.0, "thrust_sin", 29): 0.31461,
    (4, 0.7, 0.6, "torque_cos", 4): 1.1812,
}
"""The values used in place of two printed ones, by blades, area ratio, pitch ratio, column and k.

The first is printed ten times too large. The second is printed negative, which puts the bollard
torque 17 % above the open-water polynomial; with the sign changed it is 1 % below.
"""

FOUR_QUADRANT = SOURCE.equation(
    "B-series in four quadrants",
    r"C_T^* = \frac{T}{\frac12\rho A_0\left[V_A^2 + (0.7\pi nD)^2\right]} = "
    r"\sum_{k=0}^{30}\left(a_k\cos k\beta_A + b_k\sin k\beta_A\right)",
    "bseries.four_quadrant",
    (Range("pitch_ratio", 0.5, 1.4), Range("area_ratio", 0.4, 1.0), Range("blades", 3, 7)),
    "The torque has the same form. Fourteen screws were tested, and the interpolation between them "
    "is this book's own. Two coefficients are repaired: a power of ten in the thrust of the "
    "B4-100, and a sign, which we infer, in the torque of the B4-70 of pitch ratio 0.6.",
)
