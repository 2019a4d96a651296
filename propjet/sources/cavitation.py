"""The cavitation number, and two design rules for the area of a propeller's blades."""

from propjet.sources._records import Range, Source

KELLER = Source(
    "keller",
    "Keller (1966)",
    "Keller (1966), as given by Holtrop and Mennen (1982), from second-hand copies.",
)
BURRILL = Source(
    "burrill",
    "Burrill's diagram",
    "Burrill's cavitation diagram, from second-hand copies that name no publication.",
)

KELLER_AREA = KELLER.equation(
    "Least blade area",
    r"\frac{A_E}{A_0} = \frac{(1.3 + 0.3Z)\,T}{(p_0 - p_c)\,D^2} + K",
    "cavitation.keller_area_ratio",
    note="A design rule for a ship under way. K is 0.2 for a single screw.",
)
NUMBER = BURRILL.equation(
    "Cavitation number",
    r"\sigma_c = \frac{p_a + \rho gh - p_c}{\tfrac12\rho V_\infty^2}",
    "cavitation.cavitation_number",
)
LOADING = BURRILL.equation(
    "Mean load on the blades",
    r"\tau_B = \frac{T}{\tfrac12\rho V_\infty^2A_P}, \quad A_P = A_E\,(1.067 - 0.229\,P/D)",
    "cavitation.burrill_loading",
    (Range("pitch_ratio", 0.5, 1.4),),
    "The copies state no range for the projected area; this is that of the B-series.",
)
LIMIT = BURRILL.equation(
    "Limit of the load",
    r"\tau_B = 0.11104\ln\sigma_c + 0.27104",
    "cavitation.burrill_limit",
    (Range("cavitation_number", 0.2, 1),),
    "A design rule, taken to be the line for 5 % of the back covered. Within this range it follows "
    "a digitised copy of the diagram to about 4 %; other copies differ by 10 % or more.",
)
