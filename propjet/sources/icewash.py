"""The model of a jet under the surface that chapter 9 builds."""

import math

from propjet.sources import amin
from propjet.sources._records import Range, Source

SOURCE = Source("icewash", "The surface-jet model", "Derived in chapter 9 of this book.")

SURFACE_JET = SOURCE.equation(
    "Inclined jet with its mirror image",
    r"\begin{aligned} V &= \cos\theta\,\sqrt{V_G(x/\cos\theta, r_-)^2 + V_G(x/\cos\theta, r_+)^2}"
    r" \\ r_\pm^2 &= y^2 + (h - x\tan\theta \pm d)^2\cos^2\theta \end{aligned}",
    "icewash.jet_velocity",
    (amin.INCLINATION, Range("submergence / diameter", 0.8, math.inf)),
    "This book's own model, built on the Gaussian jet of chapter 7. It has not been compared with "
    "measured speeds. Near the surface it is 15 % slower than this book's simulations at 7.5 "
    "diameters and 50 % slower at 30, and it misses the sideways spread of a tilted jet.",
)
