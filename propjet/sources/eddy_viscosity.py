"""The results for a jet with an eddy viscosity that chapter 16 derives."""

from propjet.sources._records import Source

SOURCE = Source("eddy_viscosity", "Eddy viscosity", "Derived in chapter 16 of this book.")

SHEAR_STRESS = SOURCE.equation(
    "Reynolds shear stress, and the eddy viscosity that stands for it",
    r"\tau = -\rho\,\overline{v'w'} = \rho\nu_t\,\frac{\partial V}{\partial r}",
)
EXACT_JET = SOURCE.equation(
    "The round jet with a constant eddy viscosity",
    r"V = \frac{V_m}{[1 + V_m r^2/(8\nu_t x)]^2}, \quad V_m = \frac{3M}{8\pi\rho\nu_t x}",
    note="Too fast at its edge, beyond about one and a half half-widths.",
)
EDDY_VISCOSITY = SOURCE.equation(
    "Eddy viscosity from the growth of the half-width",
    r"\nu_t = 0.190\,S_j\sqrt{M/\rho}",
    note="Panchapakesan and Lumley measured a growth of 0.096 in a jet of air without swirl.",
)
