"""Toutant's fits to the thrust of river towboats."""

from propjet.sources._records import Source

SOURCE = Source(
    "toutant",
    "Toutant (1982)",
    "Toutant (1982), on the thrust of river towboats. Not consulted: the two formulas are as given "
    "by DSI (2021).",
)

_NOTE = (
    "In pounds force, horsepower and miles an hour. No tested range is given. DSI's program does "
    "not let the thrust fall below 1 lbf for each horsepower, and the package warns there."
)

OPEN = SOURCE.equation(
    "Thrust of an open propeller",
    r"T = 23.57\,P^{0.974} - 2.3\,V_S^2\sqrt P",
    "pull.toutant_thrust",
    note=_NOTE,
)
DUCTED = SOURCE.equation(
    "Thrust of a ducted propeller",
    r"T = 31.82\,P^{0.974} - 5.4\,V_S^2\sqrt P",
    "pull.toutant_thrust",
    note=_NOTE,
)
