"""The results for single and twin jets that chapters 7 and 8 derive."""

from propjet.sources._records import Source

SOURCE = Source("diffusion", "Jet theory", "Derived in chapters 7 and 8 of this book.")

MOMENTUM_FLUX = SOURCE.equation(
    "Momentum flux of a round jet",
    r"M = 2\pi\rho\int_0^\infty V^2\,r\,dr",
    "jet.momentum_flux",
)
VOLUME_FLUX = SOURCE.equation(
    "Volume flux of a round jet",
    r"q = 2\pi\int_0^\infty V\,r\,dr",
    "jet.volume_flux",
)
GAUSSIAN_JET = SOURCE.equation(
    "The Gaussian jet that conserves momentum",
    r"V = \sqrt{k/2}\,\frac{V_0 D_0}{x}\exp(-k r^2/x^2)",
    "jet.gaussian_velocity",
    note="Close to the propeller this book holds the profile at the one whose peak is the efflux "
    "velocity.",
)
MOMENTUM_SUM = SOURCE.equation(
    "Twin jets added by momentum",
    r"V = \sqrt{V_1^2 + V_2^2}",
    "twin.axial_velocity",
    note="This book's extension of Jiang's Eq. 15. Compared with simulations only.",
)
MERGE_DISTANCE = SOURCE.equation(
    "Distance at which the summed jets have one peak",
    r"x = \sqrt{k}\,s",
    "twin.merge_distance",
    note="9.4 D at a spacing of 2 D, where the simulation of Jiang et al. (2019) gives 14 D.",
)
