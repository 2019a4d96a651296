"""The speed of a ship's wash anywhere in a berth."""

from functools import reduce
from typing import Any

import numpy as np

from propjet._core import checks as check
from propjet._core.checks import Values, checked, non_negative
from propjet.berth._case import Berth, Ship, check_clearance
from propjet.berth._jets import ConfinedJets, UnboundedJets
from propjet.berth._loading import Loading
from propjet.berth._outflow import outflow
from propjet.berth._rudder import Rudders
from propjet.berth._wall import Wall
from propjet.jet import DEFAULT_SPREAD
from propjet.sources import kozlowska

LOADINGS: dict[str, type[Loading]] = {
    "confined": ConfinedJets,
    "unbounded": UnboundedJets,
    "rudder": Rudders,
    "wall": Wall,
}
"""Each way of loading the bed, by name."""

CASE = {"ship": check.instance_of(Ship), "berth": check.instance_of(Berth)}

# The rudder's and the wall's speeds were fitted within this many diameters of the bed.
_BED_LAYER = 0.25


def loadings_of(ship: Ship, berth: Berth, method: str, spread: Values) -> list[Loading]:
    """The jets of the `method`, and whatever the ship and the berth add to them."""
    methods = {name: kind for name, kind in LOADINGS.items() if kind.is_method}
    kinds = [kind for kind in LOADINGS.values() if kind.called_for(ship, berth)]
    chosen = check.choose("method", method, methods)
    check.refuse(
        bool(kinds) and method != "confined",
        "method must be 'confined' with a rudder or a wall, which were fitted to confined jets",
    )
    if not any(kind.replaces_jets for kind in kinds):
        kinds.insert(0, chosen)
    check_clearance(ship.diameter, berth.shaft_height)
    start = outflow(ship, berth.density)
    shallow = berth.submergence <= kozlowska.UNVENTILATED_LIMIT * ship.diameter / 2
    check.caution(
        shallow & (start.velocity > 0),
        f"The shaft is within {kozlowska.UNVENTILATED_LIMIT:g} radii of the surface, so expect "
        f"ventilation: the propeller of {kozlowska.SOURCE.label} ran free of air only deeper "
        "down. See propjet.ventilation and chapter 10.",
    )
    return [kind(ship, berth, start, spread) for kind in kinds]


def _speed(loadings: list[Loading], x: Any, y: Any, height: Any) -> Any:
    share = reduce(np.maximum, (each.share(x, y, height) for each in loadings))
    if (wall := loadings[0].berth.wall_distance) is not None:
        share = share * (x <= wall)
    return loadings[0].outflow.velocity * np.sqrt(share)


@checked(**CASE, height=non_negative)
def velocity(
    ship: Ship,
    berth: Berth,
    x: Values,
    y: Values = 0.0,
    height: Values = 0.0,
    *,
    method: str = "confined",
    spread: Values = DEFAULT_SPREAD,
) -> Values:
    r"""Mean speed of the wash (m/s), by default at the bed.

    .. math:: V^2 = \frac{k V_0^2 D_0^2}{2x^2}\sum \exp(-2kr^2/x^2)

    The sum is over each shaft's `jet.gaussian_velocity` and, if confined, all its mirrors in the
    bed and the surface. It is this book's own model, and has no boundary layer: the speed "at the
    bed" is the speed just above it.

    `x`, `y` and `height` are distances (m) behind the propellers, from the ship's centreline and
    above the bed. `spread` is the Gaussian's constant :math:`k`. By the `method` ``"confined"``
    the jets keep their momentum flux in the water; ``"unbounded"`` ones pass through the bed.

    It warns if the propeller is shallow enough to ventilate, if its efflux formula is out of range,
    and if its thrust, power or shaft speed seems to be in the wrong unit. With a rudder or a wall
    only the bed is modelled, so it warns of a point far above the bed.

    >>> from propjet import Propeller
    >>> tug = Ship(Propeller(2.28, 0.39), rps=150 / 60, spacing=4.88, ducted=True)
    >>> round(velocity(tug, Berth(water_depth=9.14, shaft_height=4.26), 110, height=0.15), 2)
    0.64
    """
    loadings = loadings_of(ship, berth, method, spread)
    check.refuse(x < 0, "x must not be negative: for the bed under the ship, use bed_velocity", x)
    check.refuse(height > berth.water_depth, "height must not be more than water_depth", height)
    if any(each.called_for(ship, berth) for each in loadings):
        check.caution(
            height > _BED_LAYER * ship.diameter,
            f"With a rudder or a wall the speed holds only within {_BED_LAYER} diameters of the "
            "bed, and height is above that.",
        )
    return _speed(loadings, x, y, height)


@checked(**CASE)
def bed_velocity(
    ship: Ship,
    berth: Berth,
    x: Values,
    y: Values = 0.0,
    *,
    method: str = "confined",
    spread: Values = DEFAULT_SPREAD,
) -> Values:
    """Mean speed (m/s) anywhere on the bed: `velocity` at no height, for any `x` and `y` (m).

    A negative `x` lies ahead of the propellers, which only the wash from a wall reaches. Behind a
    wall the speed is zero. Every number in the ship and the berth broadcasts with the points, and
    nothing is searched for, so one call can hold many ships in many places. It is quickest with `x`
    a row and `y` a column.

    >>> ferry, quay = Ship(2.5, thrust=155e3, rudder=True), Berth(water_depth=7, shaft_height=3)
    >>> bed_velocity(ferry, quay, [-5, 8, 40]).round(1)
    array([0. , 4. , 1.4])
    """
    return _speed(loadings_of(ship, berth, method, spread), x, y, 0.0)
