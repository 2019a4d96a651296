"""The tables of water properties, and the temperatures that they span."""

from propjet.sources._records import Range, Source

SOURCE = Source(
    "ittc",
    "ITTC (2011)",
    "ITTC (2011). Fresh water and seawater properties. Recommended Procedure 7.5-02-01-03. "
    "Values taken from second-hand copies; the original was not opened.",
)

SEA_WATER = SOURCE.equation(
    "Sea water table",
    r"\rho,\ \nu \text{ against temperature}",
    "water.density",
    (Range("temperature", 1, 30, "°C"),),
    "Interpolated linearly between whole degrees.",
)
FRESH_WATER = SOURCE.equation(
    "Fresh water table",
    r"\rho,\ \nu \text{ against temperature}",
    "water.density",
    (Range("temperature", 0, 40, "°C"),),
    "Computed from the IAPWS formulations, and checked against the ITTC values.",
)
