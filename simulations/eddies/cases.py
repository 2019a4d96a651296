"""Every large-eddy run, by name. Lengths are in diameters, and times in D / V0."""

from dataclasses import replace

from propjet.simulated import Settings
from simulations.eddies.case import MODEL, Case

STANDARD, COARSE = 10, 6  # cells to a diameter
# A smooth wall at a laboratory's Reynolds number drags as much as one of this roughness.
NOZZLE = Settings(model=MODEL, resolution=COARSE, ducted=True, torque=0, roughness=0.002)
BERTH = Settings(model=MODEL, resolution=COARSE, submergence=1.6, shaft_height=1.2)

ROUND_JET = Case(settings=replace(NOZZLE, length=22, margin=5), ahead=2, warm_up=5)
WALL_JET = Case(
    settings=replace(NOZZLE, shaft_height=0.6, length=26, margin=9),
    ahead=2,
    headroom=3.9,
    warm_up=7,
)
IMPINGING_JET = Case(
    settings=replace(NOZZLE, wall_distance=2, margin=5), ahead=2, block=10, warm_up=6
)
BED = Case(settings=replace(BERTH, length=18, margin=6), warm_up=7)
RUDDER = Case(settings=replace(BERTH, rudder=True, length=13, margin=7), warm_up=7)
WALL = Case(settings=replace(BERTH, wall_distance=4, margin=8), ahead=5, warm_up=5)


def _on_two_grids(name: str, coarse: Case, warm_up: int = 2, averaged: int = 6) -> dict[str, Case]:
    """The standard run starts where the coarse one ends, and so needs little warming up."""
    settings = replace(coarse.settings, resolution=STANDARD)
    standard = replace(coarse, settings=settings, start=coarse, warm_up=warm_up, averaged=averaged)
    return {f"eddy_{name}_coarse": coarse, f"eddy_{name}": standard}


CASES: dict[str, Case] = {
    **_on_two_grids("round_jet", ROUND_JET),
    **_on_two_grids("wall_jet", WALL_JET),
    **_on_two_grids("impinging_jet", IMPINGING_JET, warm_up=3, averaged=8),
    **_on_two_grids("bed_0.8", replace(BED, settings=replace(BED.settings, shaft_height=0.8))),
    **_on_two_grids("bed_1.2", BED),
    **_on_two_grids("rudder_1.2", RUDDER),
    **_on_two_grids("wall_4_1.2", WALL),
}

# To try things on. It is not stored with the package.
TINY = Case(settings=replace(BERTH, length=10, margin=4), block=30, warm_up=4, averaged=6)
