"""The whole calculation, from the propeller to the stone."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from propjet import momentum, sediment
from propjet._core.checks import Values, caution, checked, finite, non_negative, positive
from propjet._core.notices import range_messages
from propjet.berth import _bed
from propjet.berth._case import Berth, Ship, cases_shape
from propjet.berth._loading import Loading, Peak
from propjet.berth._result import Assessment
from propjet.berth._wash import CASE, loadings_of
from propjet.jet import DEFAULT_SPREAD
from propjet.sources import berth as own
from propjet.sources import izbash

_EDGES = ("start", "end", "width")


def _higher(first: Peak, second: Peak) -> Peak:
    wins = second.share > first.share
    return Peak(*(np.where(wins, new, old) for old, new in zip(first, second, strict=True)))


def _power(loading: Loading, thrust: Values) -> Values:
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


def _present_bed(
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
        "allowable_power": _power(first, thrust),
    }


@checked(
    **CASE,
    izbash_constant=positive,
    stone_density=finite,
    intensity=non_negative,
    repose_deg=positive,
)
def assess(
    ship: Ship,
    berth: Berth,
    *,
    method: str = "confined",
    spread: Values = DEFAULT_SPREAD,
    izbash_constant: Values = izbash.EXPOSED,
    stone_density: Values = sediment.STONE_DENSITY,
    intensity: Values = sediment.JET_INTENSITY,
    repose_deg: Values = 32.0,
) -> Assessment:
    """Find the greatest speed at the bed, the stone that withstands it, and the bed to protect.

    `method` and `spread` choose the jet, as for `velocity`. `izbash_constant` and `stone_density`
    describe the stone, as for `stone_size`. The design allows for gusts of this `intensity`, as in
    `sediment.gust_factor`, and for the slope, as in `sediment.slope_factor` with `repose_deg`.
    Arrays in the ship, the berth or the arguments broadcast, and every result has their shape.

    It refuses blades that would cut the bed. It warns as `velocity` does; and if the jets are
    unbounded, the peak is in the near field, the scour runs farther than the model has been tested,
    or no rock class is heavy enough. The result keeps these warnings even where they are silenced.

    >>> result = assess(Ship(3.0, power=600e3), Berth(water_depth=10, shaft_height=[3.0, 4.0]))
    >>> result.stone_size.round(2)
    array([0.13, 0.07])
    """
    options = {
        "spread": spread,
        "izbash_constant": izbash_constant,
        "stone_density": stone_density,
        "intensity": intensity,
        "repose_deg": repose_deg,
    }
    options = {name: 1.0 * value for name, value in options.items()}  # the sheet's own copies
    cases = np.zeros(cases_shape(ship, berth, *options.values()))
    with range_messages() as messages:
        loadings = loadings_of(ship, berth, method, options["spread"])
        peaks = [(each, each.peak()) for each in loadings]
        peak, outflow = reduce(_higher, (each for _, each in peaks)), loadings[0].outflow
        speed = outflow.velocity * np.sqrt(peak.share)
        size = _bed.stone_size(
            speed,
            izbash_constant=izbash_constant,
            stone_density=stone_density,
            density=berth.density,
        )
        gusts = sediment.gust_factor(intensity)
        slope = sediment.slope_factor(berth.slope_deg, repose_deg=repose_deg)
        allowance = gusts / slope
        power = _power(loadings[0], outflow.thrust) if ship.power is None else ship.power
        numbers: dict[str, Any] = {
            "efflux_velocity": outflow.velocity,
            "thrust": outflow.thrust,
            "power": power,
            "peak_velocity": speed,
            "peak_x": peak.x,
            "peak_y": peak.y,
            "bed_shear": _bed.bed_shear(
                speed, ship.diameter, berth.shaft_height, density=berth.density
            ),
            "stone_size": size,
            "stone_mass": _bed.stone_mass(size, stone_density=stone_density),
            "gust_factor": gusts,
            "slope_factor": slope,
            "design_stone_size": size * allowance,
            "design_stone_mass": _bed.stone_mass(size * allowance, stone_density=stone_density),
            "speed_coefficient": np.sqrt(peak.share) * berth.shaft_height / ship.diameter,
            "stone_coefficient": allowance / (2 * izbash_constant**2),
            **_present_bed(peaks, peak.share, allowance, cases),
        }
        rock = sediment.rock_class(size * allowance, stone_density=stone_density)
        numbers |= {
            "rock_class_index": rock.index,
            "layer_thickness": sediment.layer_thickness(rock.nominal_diameter),
            "layer_mass": sediment.layer_mass(rock.nominal_diameter, stone_density=stone_density),
        }
    for message in messages:
        caution(True, message)
    if berth.critical_velocity is not None:
        area = (numbers["protect_end"] - numbers["protect_start"]) * numbers["protect_width"]
        numbers["tonnage"] = area * numbers["layer_mass"] / 1000
    return Assessment(
        ship=ship,
        berth=berth,
        warnings=tuple(messages),
        _peaks=peaks,
        _options=options,
        **{name: value + cases for name, value in numbers.items()},
    )
