"""The twelve equations of Hamill, Kee and Ryan (2015)."""

from propjet.sources._records import Range, Source

SOURCE = Source(
    "hamill",
    "Hamill et al. (2015)",
    "Hamill, G. A., Kee, C. and Ryan, D. (2015). Three-dimension efflux velocity characteristics "
    "of marine propeller jets. Proceedings of the ICE, Maritime Engineering 168(2), 62–75.",
    "10.1680/maen.14.00019",
)

# The span of the paper's Tables 1 and 2.
_RPS = Range("rps", 350 / 60, 1500 / 60, "rev/s")
_DIAMETER = Range("diameter", 0.076, 0.131, "m")
_THRUST = Range("thrust_coefficient", 0.2908, 0.558)
_PITCH = Range("pitch_ratio", 0.735, 1.136)
_AREA = Range("area_ratio", 0.4525, 0.922)
_HUB = Range("hub_ratio", 14.92 / 76, 20.32 / 92)

_BORROWED_RANGE = "The range is that of the 2015 comparison; the original's is not given there."
_MODEL_SCALE_ONLY = "A fit with n in rev/s and D in m. Its units do not balance: model scale only."

FUEHRER = SOURCE.numbered(
    "1",
    "Efflux velocity from momentum theory (Fuehrer and Römisch 1977)",
    r"V_0 = 1.59\,nD\sqrt{K_T}",
    "efflux.axial_velocity",
)
HAMILL_1987 = SOURCE.numbered(
    "2",
    "Efflux velocity (Hamill 1987)",
    r"V_0 = 1.33\,nD\sqrt{K_T}",
    "efflux.axial_velocity",
    note="15 to 22 % below the measurements of 2015.",
)
STEWART = SOURCE.numbered(
    "3",
    "Efflux velocity (Stewart 1992)",
    r"V_0 = D^{-0.0686}\,(P/D)^{1.519}\,(A_E/A_0)^{-0.323}\,nD\sqrt{K_T}",
    "efflux.axial_velocity",
    (_DIAMETER, _PITCH, _AREA),
    f"10 to 40 % below the measurements of 2015. D is in m. {_BORROWED_RANGE}",
)
HASHMI = SOURCE.numbered(
    "4",
    "Efflux velocity (Hashmi 1993)",
    r"V_0 = (D/D_h)^{-0.403}\,K_T^{-1.79}\,(A_E/A_0)^{0.744}\,nD\sqrt{K_T}",
    "efflux.axial_velocity",
    (_DIAMETER, _THRUST, _AREA, _HUB),
    f"From 13 % below to 76 % above the measurements of 2015. {_BORROWED_RANGE}",
)
PEAK_RADIUS = SOURCE.numbered(
    "5",
    "Radius of the efflux peak (Berger et al. 1981)",
    r"R_m = 0.67\,(R - R_h)",
    "efflux.peak_radius",
    note="Bracketed as the paper's Table 4 requires. 9 to 21 % below the measurements of 2015.",
)
FLOW_REYNOLDS = SOURCE.numbered(
    "6",
    "Reynolds number of the jet",
    r"Re_\mathrm{flow} = V_0 D/\nu",
    "scaling.flow_reynolds",
)
PROPELLER_REYNOLDS = SOURCE.numbered(
    "7",
    "Reynolds number of the propeller",
    r"Re_\mathrm{prop} = n D L_m/\nu",
    "scaling.propeller_reynolds",
)
BLADE_LENGTH = SOURCE.numbered(
    "8",
    "Blade length scale (Blaauw and van de Kaa 1978)",
    r"L_m = \frac{\pi D\,(A_E/A_0)}{2Z\,(1 - D_h/D)}",
    "scaling.blade_length",
)
AXIAL_FIT = SOURCE.numbered(
    "9",
    "Axial efflux velocity, fitted",
    r"V_0 = 1.22\,n^{1.01}D^{0.84}K_T^{0.62}",
    "efflux.axial_velocity",
    (_RPS, _DIAMETER, _THRUST),
    _MODEL_SCALE_ONLY,
)
ROTATIONAL_FIT = SOURCE.numbered(
    "10",
    "Rotational efflux velocity, fitted",
    r"U_0 = 1.23\,n^{1.05}D^{0.798}K_T^{1.186}",
    "efflux.rotational_velocity",
    (_RPS, _DIAMETER, _THRUST),
    _MODEL_SCALE_ONLY,
)
RADIAL_FIT = SOURCE.numbered(
    "11",
    "Radial efflux velocity, fitted",
    r"W_0 = 0.153\,n^{0.986}D^{0.719}K_T^{0.344}",
    "efflux.radial_velocity",
    (_RPS, _DIAMETER, _THRUST),
    _MODEL_SCALE_ONLY,
)
RESULTANT_FIT = SOURCE.numbered(
    "12",
    "Resultant efflux velocity, fitted",
    r"V_R = 1.2\,n^{0.994}D^{0.741}K_T^{0.711}",
    "efflux.resultant_velocity",
    (_RPS, _DIAMETER, _THRUST),
    _MODEL_SCALE_ONLY,
)
