"""The one equation of Amin et al. (2018), and the part of the wash in which it can be used."""

from propjet.sources._records import Range, Source

SOURCE = Source(
    "amin",
    "Amin et al. (2018)",
    "Amin, M. A. et al. (2018). Experimental investigation of propeller wake velocity field to "
    "determine the major factors affecting propeller wake wash. Journal of Marine Science and "
    "Engineering 6(2), 50.",
    "10.3390/jmse6020050",
)

# The middle one of the paper's three zones: 3.5 to 15.5 diameters of its 0.25 m propeller.
INTERMEDIATE_ZONE = Range("x", 0.875, 3.875, "m")

# The shallowest of the three depths surveyed: a quarter of a diameter.
TOP_DEPTH = Range("depth", 0.0625, 0.0625, "m")

INCLINATION = Range("inclination_deg", 0.0, 9.0, "degrees")

REGRESSION = SOURCE.numbered(
    "1",
    "Mean axial speed in the wash, fitted",
    r"\begin{aligned} \Pi_V = {} & K + a\Pi_n + b\theta + c\Pi_h"
    r" + a_1\Pi_n\theta + b_1\Pi_n\Pi_h + c_1\theta\Pi_h \\"
    r" & + a_2\Pi_n^2 + b_2\theta^2 + c_2\Pi_h^2 \end{aligned}",
    "icewash.regression_velocity",
    (
        Range("rps", 6.0, 12.0, "rev/s"),
        INCLINATION,
        Range("submergence", 0.2, 0.5, "m"),
        Range("x", 0.125, 7.625, "m"),
        Range("depth", TOP_DEPTH.low, 0.2625, "m"),
    ),
    "For one 0.25 m propeller. The groups are this book's inference: VD/ν, nD²/ν, θ in degrees and "
    "h/D. The printed coefficients give plausible speeds only on the centreline of the "
    "intermediate zone, at the shallowest depth.",
)
