"""The twenty-two equations of Jiang et al. (2019)."""

import math
from dataclasses import replace

from propjet.sources import hamill
from propjet.sources._records import Range, Source

SOURCE = Source(
    "jiang",
    "Jiang et al. (2019)",
    "Jiang, J., Lam, W.-H., Cui, Y., Zhang, T., Sun, C., Guo, J., Ma, Y., Wang, S. and Hamill, G. "
    "(2019). Ship twin-propeller jet model used to predict the initial velocity and velocity "
    "distribution within diffusing jet. KSCE Journal of Civil Engineering 23(3).",
    "10.1007/s12205-019-1370-x",
)

_NEAR = Range("x/D", 0, 3.25)
_FAR = Range("x/D", _NEAR.high, math.inf)
_PITCH = hamill.STEWART.range_of("pitch_ratio")

_BORROWED_RANGES = "The ranges are those of Hamill et al. (2015)."
_BORROWED_PITCH = "The paper gives no range of pitch; this one is that of Hamill et al. (2015)."

# Four equations are also in Hamill et al. (2015), and under the same numbers.
FUEHRER = replace(hamill.FUEHRER, source=SOURCE, title="Efflux velocity from momentum theory")
HAMILL_1987 = replace(hamill.HAMILL_1987, source=SOURCE, note="")
STEWART = replace(hamill.STEWART, source=SOURCE, note=_BORROWED_RANGES)
BERGER_RADIUS = replace(hamill.PEAK_RADIUS, source=SOURCE, note="")

EFFLUX_PROFILE = SOURCE.numbered(
    "4",
    "Profile at the efflux plane (Hamill 1987)",
    r"V/V_m = \exp\left[-\frac12\left(\frac{r - R_m}{R_m/2}\right)^2\right]",
    "jet.ring_profile",
    (Range("x/D", 0, 0.5),),
    "The same as Eq. 17 with Eq. 18.",
)
PROSSER_RADIUS = SOURCE.numbered(
    "6",
    "Radius of the efflux peak (Prosser 1986)",
    r"R_m = 0.6\,(R - R_h)",
    "efflux.peak_radius",
)
HAMILL_RADIUS = SOURCE.numbered(
    "7",
    "Radius of the efflux peak (Hamill 1987)",
    r"R_m = 0.7\,(R - R_h)",
    "efflux.peak_radius",
)
MIXING_DISTANCE = SOURCE.numbered(
    "8",
    "Distance at which twin jets touch",
    r"L_{ni} = \frac{s - D}{2\tan 10^\circ} = 2.84\,(s - D)",
    "twin.mixing_distance",
)
STEWART_NEAR = SOURCE.numbered(
    "9",
    "Peak speed near the propeller (Stewart 1992)",
    r"V_m/V_0 = 1.0172 - 0.1835\,x/D",
    "jet.near_decay",
    (_NEAR,),
)
LAM_NEAR = SOURCE.numbered(
    "10",
    "Peak speed near the propeller (Lam et al. 2011)",
    r"V_m/V_0 = 1 - 0.1592\,x/D",
    "jet.near_decay",
    (Range("x/D", 0, 3.68),),
)
HAMILL_NEAR = SOURCE.numbered(
    "11",
    "Peak speed near the propeller (Hamill and Kee 2016)",
    r"V_m/V_0 = 1.51 - 0.175\,x/D - 0.46\,P/D",
    "jet.near_decay",
    (_NEAR, _PITCH),
    f"Closer than 0.35 D the ratio is 1. {_BORROWED_PITCH}",
)
VERHEY_FAR = SOURCE.numbered(
    "12",
    "Peak speed in established flow (Verhey 1983)",
    r"V_m/V_0 = 1.275\,(x/D)^{-0.7}",
    "jet.far_decay",
    (Range("x/D", 1.5, math.inf),),
    "With Eq. 20 or 21 it does not conserve momentum.",
)
HAMILL_FAR = SOURCE.numbered(
    "13",
    "Peak speed in established flow (Hamill and Kee 2016)",
    r"V_m/V_0 = 0.964 - 0.039\,x/D - 0.344\,P/D",
    "jet.far_decay",
    (_FAR, _PITCH),
    f"Reaches zero at 15.9 D for a pitch ratio of 1. {_BORROWED_PITCH}",
)
STEWART_FAR = SOURCE.numbered(
    "14",
    "Peak speed in established flow (Stewart 1992)",
    r"V_m/V_0 = 0.543 - 0.0281\,x/D",
    "jet.far_decay",
    (_FAR,),
    "Reaches zero at 19.3 D.",
)
MOMENTUM_OF_TWO = SOURCE.numbered(
    "15",
    "Momentum flux at the peak of two merged jets",
    r"\rho\,\Delta A\,V_{m,\mathrm{twin}}^2 = 2\rho\,\Delta A\,V_m^2",
    "twin.axial_velocity",
)
TWIN_DECAY = SOURCE.numbered(
    "16",
    "Peak speed of merged twin jets",
    r"V_m/V_0 = 1.8\,(x/D)^{-0.7}",
    "twin.axial_velocity",
    (Range("x/D", 14, math.inf), Range("spacing/D", 2, 2)),
    "One spacing was simulated, and the merge at 14 D belongs to it.",
)
RING_PROFILE = SOURCE.numbered(
    "17",
    "Ring profile (Hamill 1987)",
    r"V/V_m = \exp\left[-\frac{(r - R_m)^2}{2\sigma^2}\right]",
    "jet.ring_profile",
    note="For the zone of flow establishment.",
)
FIRST_RING_WIDTH = SOURCE.numbered(
    "18",
    "Width of the ring, close to the propeller",
    r"\sigma = R_m/2",
    "jet.ring_width",
    EFFLUX_PROFILE.ranges,
)
GROWING_RING_WIDTH = SOURCE.numbered(
    "19",
    "Width of the ring, farther out",
    r"\sigma = R_m/2 + 0.075\,(x - D/2)",
    "jet.ring_width",
    (Range("x/D", EFFLUX_PROFILE.range_of("x/D").high, math.inf),),
)
BLAAUW_PROFILE = SOURCE.numbered(
    "20",
    "Profile in established flow (Blaauw and van de Kaa 1978)",
    r"V/V_m = \exp\left[-15.4\,(r/x)^2\right]",
    "jet.gaussian_profile",
    note="The profile of the book's working jet, the Dutch method.",
)
FUEHRER_PROFILE = SOURCE.numbered(
    "21",
    "Profile in established flow (Fuehrer and Römisch 1977)",
    r"V/V_m = \exp\left[-22.2\,(r/x)^2\right]",
    "jet.gaussian_profile",
)
TURBULENCE_INTENSITY = SOURCE.numbered(
    "22",
    "Turbulence intensity",
    r"I = \sqrt{2k_t/3}\,/\,V_\mathrm{ref}",
    "jet.turbulence_intensity",
)
