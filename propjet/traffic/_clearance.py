"""What lies under the propellers, and whether the grid and the model suit it."""

from typing import Any

import numpy as np

from propjet import berth
from propjet._core.checks import Array, caution
from propjet.traffic._case import Bed, Vessel
from propjet.traffic._wash import propellers

# In heights of the jet's axis. Across the jet, the speed half such a cell away is 25 % lower.
_COARSEST_CELL = 1.5


def shaft_heights(steps: dict[str, Any], ship: dict[str, Array], bed: Bed) -> Array:
    """Above the bed at each step (m). It is NaN off the grid, on land, and where the blades cut."""
    place = propellers(steps, ship)
    column, row = (
        np.rint((along - axis[0]) / (axis[1] - axis[0])).astype(np.intp)
        for along, axis in ((place.real, bed.x), (place.imag, bed.y))
    )
    inside = (column >= 0) & (column < len(bed.x)) & (row >= 0) & (row < len(bed.y))
    depth = np.where(inside, np.asarray(bed.depth)[row * inside, column * inside], np.nan)
    caution(
        inside & np.isnan(depth),
        "A ship is under power on land, or where the bed has no data. Check the origin, and that "
        "the first row of depth is the southernmost.",
    )
    height = depth + steps["tide"] - ship["submergence"]
    caution(
        height <= ship["radius"],
        "A propeller would cut the bed. Check the depths, the tide's datum and the submergence. "
        "The shaft is taken to be one radius above the bed there.",
    )
    height[height <= ship["radius"]] = np.nan
    widest = _COARSEST_CELL * height * np.where(steps["power"] > 0, ship["lowering"], 1)
    cell = max(bed.x[1] - bed.x[0], bed.y[1] - bed.y[0])
    caution(
        cell > widest,
        f"Cells of {cell:.3g} m are too coarse for these jets, which can pass between them. Use "
        f"{np.fmin.reduce(widest) / 2:.2g} m or less.",
    )
    caution(cell < ship["radius"] / 20, f"Cells of {cell:.2g} m are tiny. Are x and y in metres?")
    return height


def caution_range(vessels: list[Vessel], extremes: Array, bed: Bed) -> None:
    """Warn as `berth.assess` does, for each ship's lowest and highest shaft."""
    for vessel, heights in zip(vessels, extremes, strict=True):
        if np.isfinite(heights).all():
            depths = heights + vessel.submergence
            site = berth.Berth(water_depth=depths, shaft_height=heights, density=bed.density)
            berth.assess(vessel.ship, site)
