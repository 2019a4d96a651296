"""Blade-element momentum theory, and two published corrections for the width of a blade."""

from propjet.sources._records import Range, Source

SOURCE = Source(
    "blades",
    "Blade-element theory",
    "Classical blade-element momentum theory with Prandtl's tip loss, as derived in chapter 13.",
)
ECKHARDT_MORGAN = Source(
    "eckhardt_morgan",
    "Eckhardt and Morgan (1955)",
    "Eckhardt and Morgan (1955). Camber corrections for wide blades, as tabulated in OpenProp; "
    "the original was not opened.",
)
OPENPROP = Source(
    "openprop",
    "Epps (2011)",
    "Epps, B. (2011). OpenProp, version 3.2: an integrated rotor design and analysis tool.",
)

BALANCE = SOURCE.equation(
    "Balance of lift and momentum on a ring",
    r"4Fu\sin\varphi = \frac{Zc}{2\pi r}\,c_L W",
    "blades.loading",
    note="Only lift moves the water, and no section stalls.",
)
COEFFICIENTS = SOURCE.equation(
    "Thrust and torque of the blade elements",
    r"dT = \tfrac12\rho W^2Zc\,(c_L\cos\varphi - c_D\sin\varphi)\,dr, \quad "
    r"dQ = \tfrac12\rho W^2Zc\,(c_L\sin\varphi + c_D\cos\varphi)\,r\,dr",
    "blades.open_water",
    note="Uncorrected, it is 30 to 50 % high on P4119 near its design point.",
)
TIP_LOSS = SOURCE.equation(
    "Prandtl's tip loss",
    r"F = \frac2\pi\arccos\exp\left(-\frac{Z\,(R - r)}{2r\sin\varphi}\right)",
    "blades.tip_loss",
)
CAMBER = ECKHARDT_MORGAN.equation(
    "Camber lost to the curved flow",
    r"f_\text{effective} = f/(k_1k_2)",
    "blades.camber_factor",
    (Range("area_ratio", 0.4, 1.2),),
    "A table, held at its edges.",
)
SECTION_LIFT = OPENPROP.equation(
    "Lift of a section with the NACA a = 0.8 mean line",
    r"c_L = c_{Li} + a\,(\alpha - 1.54^\circ c_{Li}), \quad c_{Li} = (f/c)/0.0679",
    "blades.section_lift",
    note="A long wing has a = 2π. There is no stall.",
)
LIFT_SLOPE = OPENPROP.equation(
    "Lift slope of a short blade",
    r"a = \frac{2\pi}{1 + 2/\Lambda}, \quad \Lambda = \frac{2\,(R - R_h)^2}{A_E/Z}",
    "blades.lift_slope",
    note="The slope of an elliptical wing, for twice the blade's own aspect ratio.",
)
