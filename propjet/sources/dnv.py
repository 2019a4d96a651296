"""DNV's design rules for the thrust of a ship that holds her position, and their tables."""

from propjet.sources._records import Source

SOURCE = Source(
    "dnv",
    "DNV (2021)",
    "DNV (2021). Standard DNV-ST-0111, December 2021, section 3.9. Not opened: the rules are as "
    "given by W. Boland, github.com/WilliamBoland1/Prosjektoppgave_Collab, with whom a second "
    "public copy agrees.",
)

KINDS = {"open": 800, "tunnel": 900, "contra-rotating": 950, "ducted": 1200}
"""Table 3-1: the first factor of the nominal thrust."""

INLETS = {"rounded": 1.07, "broken": 1.0, "other": 0.93}
"""Table 3-2: the second factor for a tunnel, by the shape of its inlet."""

ASTERN = {
    "open": {"fixed": 0.9, "controllable": 0.65},
    "ducted": {"fixed": 0.7, "controllable": 0.5},
}
"""Table 3-3: the second factor astern, by the kind of pitch. Ahead it is 1."""

DRIVES = {"azimuth": 0.93, "tunnel": 0.93, "shaft": 0.97, "pod": 0.98}
"""Table 3-4: the fraction of the engine's power that reaches the propeller."""

OTHER_LOSSES = 0.9
"""The fraction of the nominal thrust that the rule counts on, before ventilation."""

NOMINAL_THRUST = SOURCE.equation(
    "Nominal thrust from power",
    r"T_n = \eta_1\eta_2\,(DP)^{2/3}",
    "pull.dnv_thrust",
    note="A design rule for a ship at rest, in newtons, metres and kilowatts. The first factor is "
    f"{KINDS['open']} for an open propeller and {KINDS['ducted']} for a ducted one.",
)
VENTILATION = SOURCE.equation(
    "Thrust left by ventilation",
    r"\beta_T = \Phi\!\left(\frac{2h}{R} - \frac{1.5}{4}\left[H_w + "
    r"\max\left(\frac{\sqrt{T_n/D^3}}{15.2} - 1,\ 0\right)\right]\right)",
    "ventilation.dnv_factor",
    note="A design rule for a ship at rest, in newtons and metres. Φ is the normal distribution "
    "function.",
)
WAVE_TERM = SOURCE.equation(
    "Wave term of the ventilation rule",
    r"H_w = 0.85\,BC\,H_s\min\left(\frac{0.64\sqrt L}{t_z},\ 1\right)",
    "ventilation.dnv_wave_term",
    note="In metres and seconds. B rises from 1 in head and following seas to 1.19 in beam seas. C "
    "is 1 forward of midships and falls to 0.8 at the stern.",
)
