"""What a hull does to its propeller, and the step from a model propeller to a ship's."""

import math

from propjet.sources._records import Range, Source

SOURCE = Source(
    "holtrop",
    "Holtrop and Mennen (1982)",
    "Holtrop, J. and Mennen, G. G. J. (1982). An approximate power prediction method. "
    "International Shipbuilding Progress 29(335). Formulas and example taken from second-hand "
    "copies; the original was not opened.",
)
ITTC = Source(
    "ittc_powering",
    "ITTC (1957, 1978)",
    "The ITTC's 1957 friction line and 1978 performance prediction method, from second-hand "
    "copies; the originals were not opened.",
)

_HULLS = (
    Range("prismatic_coefficient", 0.55, 0.85),
    Range("length_over_beam", 3.9, 15),
    Range("beam_over_draught", 2.1, 4),
)
_NOTE = (
    "A fit for one screw behind a conventional stern, going steadily ahead. The ranges are those "
    "that the Vessel.js library applies to the method."
)

WAKE = SOURCE.equation(
    "Wake fraction",
    r"\begin{aligned} "
    r"w = {} & c_9C_V\frac{L}{T_d}\left(0.0661875 + \frac{1.21756\,c_{11}C_V}{1 - C_{P1}}\right) "
    r"+ 0.24558\sqrt{\frac{B}{L(1 - C_{P1})}} \\ & - \frac{0.09726}{0.95 - C_{pr}} "
    r"+ \frac{0.11434}{0.95 - C_B} + C_\text{stern}(0.75\,C_V + 0.002) \end{aligned}",
    "hull.wake_fraction",
    _HULLS,
    _NOTE,
)
DEDUCTION = SOURCE.equation(
    "Thrust deduction",
    r"t_d = \frac{0.001979\,L}{B(1 - C_{P1})} + 1.0585\,c_{10} - 0.00524 "
    r"- \frac{0.1418\,D^2}{BT_d} + 0.0015\,C_\text{stern}",
    "hull.thrust_deduction",
    _HULLS,
    _NOTE,
)
ROTATIVE = SOURCE.equation(
    "Relative rotative efficiency",
    r"\eta_R = 0.9922 - 0.05908\,A_E/A_0 + 0.07424\,(C_{pr} - 0.0225\,l_{cb})",
    "hull.rotative_efficiency",
    _HULLS,
    _NOTE,
)
CHAIN = SOURCE.equation(
    "Brake power from resistance",
    r"P_B = \frac{R_TV_S}{\eta_H\,\eta\,\eta_R\,\eta_S}, \quad \eta_H = \frac{1 - t_d}{1 - w}",
    "hull.powering",
)
SECTION = SOURCE.equation(
    "B-series section at three quarters of the radius",
    r"c = 2.073\,(A_E/A_0)\,D/Z, \quad t_b = (0.0185 - 0.00125\,Z)\,D",
    "hull.series_section",
    (Range("blades", 2, 7),),
)

FRICTION = ITTC.equation(
    "Friction line",
    r"C_F = 0.075/(\log_{10}Re - 2)^2",
    "hull.friction_coefficient",
    note="For turbulent flow. No range is stated in the copies.",
)
MODEL_DRAG = ITTC.equation(
    "Drag of a model's blade section",
    r"c_{DM} = 2\,(1 + 2t_b/c)\left(0.044\,Re^{-1/6} - 5\,Re^{-2/3}\right)",
    "hull.model_drag",
    (Range("reynolds_number", 2e5, math.inf),),
    "The limit is this book's: below it the formula's drag falls as the Reynolds number does.",
)
SHIP_DRAG = ITTC.equation(
    "Drag of a ship's blade section",
    r"c_{DS} = 2\,(1 + 2t_b/c)\left(1.89 + 1.62\log_{10}\frac{c}{k_p}\right)^{-2.5}",
    "hull.ship_drag",
    note="The standard roughness is 30 µm.",
)
SCALE = ITTC.equation(
    "Scale correction of a propeller",
    r"\Delta K_T = 0.3\,\Delta c_D\,(P/D)\,\frac{cZ}{D}, \quad "
    r"\Delta K_Q = -0.25\,\Delta c_D\,\frac{cZ}{D}",
    "hull.scale_correction",
    note="Each is added to the model's coefficient. The drag is the model's less the ship's.",
)
