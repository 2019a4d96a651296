"""The laws of similarity that chapter 3 derives, and the limits below which a model is suspect."""

import math

from propjet.sources._records import Range, Source

SOURCE = Source("similarity", "Similarity laws", "Derived in chapter 3 of this book.")

FROUDE_NUMBER = SOURCE.equation("Froude number", r"Fr = V/\sqrt{gL}", "scaling.froude_number")
FROUDE_SCALING = SOURCE.equation(
    "Froude scaling",
    r"V \propto \lambda^{1/2},\quad n \propto \lambda^{-1/2},\quad "
    r"T \propto \rho\lambda^3,\quad P \propto \rho\lambda^{7/2}",
    "scaling.froude_factor",
)
MODEL_SHAFT_SPEED = SOURCE.equation(
    "Shaft speed of a model jet",
    r"n_\mathrm{model} = n_\mathrm{ship}\sqrt{\lambda\,K_{T,\mathrm{ship}}/K_{T,\mathrm{model}}}",
    "scaling.model_rps",
)
VISCOUS_LIMITS = SOURCE.equation(
    "Reynolds numbers that a model jet needs",
    r"Re_\mathrm{flow} = V_0D/\nu,\quad Re_\mathrm{prop} = nDL_m/\nu",
    ranges=(Range("flow_reynolds", 3e3, math.inf), Range("propeller_reynolds", 7e4, math.inf)),
    note="Hamill et al. (2015) credit these limits to Blaauw and van de Kaa (1978), "
    "and Amin et al. (2018) to Verhey.",
)
