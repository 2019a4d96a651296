"""From the mean speed to a design: gusts, slope, rock, and what the present bed can stand."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from propjet import momentum, sediment
from propjet._core.checks import Values, caution
from propjet.berth._loading import Loading, Peak
from propjet.sources import berth as own

_EDGES = ("start", "end", "width")


def rock(size: Values, stone_density: Values) -> dict[str, Any]:
    """The layer that provides a design stone of this `size`."""
    chosen = sediment.rock_class(size, stone_density=stone_density)
    return {
        "rock_class_index": chosen.index,
        "layer_thickness": sediment.layer_thickness(chosen.nominal_diameter),
        "layer_mass": sediment.layer_mass(chosen.nominal_diameter, stone_density=stone_density),
    }


def power(loading: Loading, thrust: Values) -> Values:
    """What one shaft needs for a `thrust`. A ducted jet is that of an open disc √2 as wide."""
    disc = np.sqrt(2) * loading.outflow.diameter
    return momentum.ideal_power(thrust, disc, density=loading.berth.density) / loading.ship.merit


def _box(peaks: Sequence[tuple[Loading, Peak]], limit: Any) -> list[Any]:
    """The start, end and width of one box around all the loadings' own; zeros if there is none."""
    starts, ends, widths = [], [], []
    for loading, peak in peaks:
        moves = peak.share > limit
        start, end, width = loading.box(peak, limit)
        starts.append(np.where(moves, start, np.inf))
        ends.append(np.where(moves, end, 0.0))
        widths.append(np.where(moves, width, 0.0))
    start, end = reduce(np.minimum, starts), reduce(np.maximum, ends)
    return [np.minimum(start, end), end, reduce(np.maximum, widths)]


def present_bed(
    peaks: Sequence[tuple[Loading, Peak]], share: Any, allowance: Any, cases: Any
) -> dict[str, Any]:
    """Where the unprotected bed moves, and the thrust and the power at which it just would not.

    `share` is the greatest of all, `allowance` the design's factor on a squared speed, and `cases`
    an array of zeros with the shape of the results.
    """
    first = peaks[0][0]
    berth, outflow = first.berth, first.outflow
    if berth.critical_velocity is None:
        return {}
    # The floor is for a ship at rest.
    limit = berth.critical_velocity**2 / np.maximum(outflow.velocity**2, 1e-100) + cases
    scour, protect = zip(*_box(peaks, np.stack([limit, limit / allowance])), strict=True)
    tested = own.EXTENT.range_of("distance")
    caution(
        tested.excludes(scour[1] / berth.water_depth),
        f"The scour ends outside the tested range ({tested} astern). The model has no "
        "friction or walls to stop the jet, so the length and width are rough.",
    )
    efflux_squared = berth.critical_velocity**2 / (share * allowance)
    thrust = berth.density * momentum.disc_area(outflow.diameter) * efflux_squared
    return {
        **{f"scour_{edge}": size for edge, size in zip(_EDGES, scour, strict=True)},
        **{f"protect_{edge}": size for edge, size in zip(_EDGES, protect, strict=True)},
        "allowable_thrust": thrust,
        "allowable_power": power(first, thrust),
    }
