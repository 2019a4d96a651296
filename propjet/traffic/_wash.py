"""The speed that `berth` gives at the bed, for a great many ships and cells at once.

A year of traffic needs a thousand million values. So the part that is slow, the sum of the mirror
jets, is read from one table that `berth` fills, and the arithmetic is in single precision.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from propjet import berth, pull
from propjet._core.checks import Values, checked, non_negative, refuse
from propjet._core.notices import range_messages
from propjet._core.numerics import bell
from propjet.jet import DEFAULT_SPREAD
from propjet.traffic._case import Vessel

_COLUMNS, _ROWS = 1024, 384
_PEAK = float(np.sqrt(2 * DEFAULT_SPREAD))  # a jet's peak on the bed, in shaft heights astern
_WIDTHS_ASTERN = float(2 * np.sqrt(DEFAULT_SPREAD))  # x over the width of the bell of V²
_FAINTEST = 8.0  # widths; much farther out, single precision would slow every product
_MARGIN = 1.1  # covers the shift of that peak in shallow water, and the table's rounding


@checked(velocity=non_negative, ship_speed=non_negative)
def under_way(velocity: Values, ship_speed: Values) -> Values:
    r"""Speed over the bed (m/s) behind a moving ship, where at rest she would make `velocity`.

    .. math:: V_b\,(V_b + V_S) = V_r^2

    The thrust is the same, and she moves away from her jet at `ship_speed` (m/s) through still
    water. It is this book's own model, and no measurement checks it.

    >>> under_way(2.0, 3.0)
    1.0
    """
    return np.sqrt(velocity**2 + ship_speed**2 / 4) - ship_speed / 2


class Jets(NamedTuple):
    """For each step, the jets of one ship. Each field is an array with a value for each step."""

    along: Any  # metres down the jet are along · (x, y, 1)
    across: Any
    flux: Any  # T/ρ of one shaft, halved for a single screw, which counts as two in one place
    half_spacing: Any
    core: Any  # the profile is held fixed this far from the propeller
    submergence: Any
    clearance: Any  # tide less submergence: add the depth for the shaft's height
    radius: Any
    lowering: Any  # 1/G behind a rudder
    friction: Any  # τ h/V²
    half_speed: Any
    duration: Any

    def columns(self, index: Any) -> "Jets":
        """Some of the steps, shaped to broadcast against a row of cells."""
        along, across, *others = (field.take(index, axis=0) for field in self)
        return Jets(along, across, *(field[:, None] for field in others))


def constants(vessel: Vessel, density: float) -> dict[str, Any]:
    """What her jets need at full power, all of it found by `berth`."""
    ship, diameter = vessel.ship, vessel.ship.diameter
    height = 1.5 * np.max(diameter)
    site = berth.Berth(
        water_depth=vessel.submergence + height, shaft_height=height, density=density
    )
    result = berth.assess(ship, site)
    refuse(np.ndim(result.peak_velocity) > 0, "a Vessel's ship must hold numbers, not arrays")
    kind = "ducted" if ship.ducted else "open"
    astern = pull.dnv_thrust(1e6, 2.5, kind=kind, astern=True, pitch="fixed")
    ahead = pull.dnv_thrust(1e6, 2.5, kind=kind)
    gain = berth.rudder_gain(berth.rudder_tilt_deg(ship.torque_ratio)) if ship.rudder else 1
    area = result.thrust / (density * result.efflux_velocity**2) if result.thrust else 1.0
    return {
        "flux": result.thrust / density / (2 if ship.spacing is None else 1),
        "half_spacing": (ship.spacing or 0) / 2,
        "core": np.sqrt(2 * DEFAULT_SPREAD * area / np.pi),
        "submergence": vessel.submergence,
        "radius": diameter / 2,
        "lowering": 1 / gain,
        "friction": berth.bed_shear(1, diameter, diameter, density=density) * diameter,
        "astern": astern / ahead if vessel.astern_thrust is None else vessel.astern_thrust,
        "aft": vessel.propeller_aft,
        "starboard": vessel.propeller_starboard,
    }


def propellers(steps: dict[str, Any], ship: dict[str, Any]) -> Any:
    """The place midway between her propellers, at each step."""
    return steps["place"] - (ship["aft"] + 1j * ship["starboard"]) * steps["ahead"]


def jets_of(steps: dict[str, Any], ship: dict[str, Any], centre: complex) -> Jets:
    """The jets in these steps, for cells measured from `centre`. `ship` holds the `constants`."""
    astern = steps["power"] < 0
    direction = np.where(astern, steps["ahead"], -steps["ahead"])
    source = (propellers(steps, ship) - centre) / direction
    thrust = abs(steps["power"]) ** (2 / 3) * np.where(astern, ship["astern"], 1)
    fields = {name: ship[name] for name in Jets._fields if name in ship} | {
        "along": np.column_stack([direction.real, direction.imag, -source.real]),
        "across": np.column_stack([-direction.imag, direction.real, -source.imag]),
        "flux": ship["flux"] * thrust,
        "clearance": steps["tide"] - ship["submergence"],
        # The rudder is behind the propeller, so a jet towards the bow misses it.
        "lowering": np.where(astern, 1, ship["lowering"]),
        # A ship that is braking runs into her own jet, and earns no relief for her speed.
        "half_speed": np.maximum(np.sign(steps["power"]) * steps["own_speed"], 0) / 2,
        "duration": steps["duration"],
    }
    return Jets(**{name: values.astype(np.float32) for name, values in fields.items()})


@cache
def _table() -> Any:
    """V² x h ρ/T under one jet: a row for each h/H, and a column for each x/(x + x_peak)."""
    share = (np.arange(_ROWS)[:, None] + 0.5) / _ROWS
    place = (np.arange(_COLUMNS) + 0.5) / _COLUMNS
    x = _PEAK * place / (1 - place)
    site = berth.Berth(water_depth=1 / share, shaft_height=1.0, density=1000)
    with range_messages():
        speed = berth.bed_velocity(berth.Ship(1e-4, thrust=1000.0), site, x)
    # Numbers too small for single precision would slow every product that they enter.
    return np.maximum(speed**2 * x, 1e-12).astype(np.float32).ravel()


def _bin(part: Any, whole: Any, bins: int) -> Any:
    """Which of some equal bins holds the fraction. It overwrites `whole`."""
    np.divide(part, whole, out=whole)
    whole *= bins * (1 - 1e-6)
    return whole.astype(np.int32)


def _under_axis(jets: Jets, reach: Any, height: Any) -> Any:
    """V² of one jet, `reach` astern of a shaft at this `height`."""
    axis = height * jets.lowering
    index = _bin(reach, reach + _PEAK * axis, _COLUMNS)
    row = _bin(axis, height + jets.submergence, _ROWS)
    row *= _COLUMNS
    index += row
    squared = _table().take(index, mode="clip")
    squared *= np.divide(jets.flux, axis, out=axis)
    squared /= reach
    return squared


def _beside_axis(offset: Any, per_width: Any) -> Any:
    """The share of V² that is left at an `offset`, which it overwrites."""
    offset *= per_width
    return bell(np.clip(offset, -_FAINTEST, _FAINTEST, out=offset), 1.0)


def shaft_height(jets: Jets, depth: Any) -> Any:
    """A bed higher than the tips of the blades is taken to be level with them."""
    height = depth + jets.clearance
    afloat = np.min(depth) + jets.clearance.min() >= jets.radius.max()
    return height if afloat else np.maximum(height, jets.radius)


def speeds(jets: Jets, cells: Any, depth: Any, height: Any) -> Any:
    """The speed for each step (a row) at each of the `cells` (x, y, 1), of this `depth`."""
    x, y = jets.along @ cells, jets.across @ cells
    reach = np.maximum(x, jets.core)
    squared = _under_axis(jets, reach, height)
    per_width = np.divide(_WIDTHS_ASTERN, reach, out=reach)
    bells = _beside_axis(y - jets.half_spacing, per_width)
    bells += _beside_axis(np.add(y, jets.half_spacing, out=y), per_width)
    squared *= bells
    squared *= x >= -1e-4
    if np.min(depth) + np.min(jets.clearance + jets.submergence) <= 0:
        squared *= depth + jets.clearance + jets.submergence > 0
    squared += jets.half_speed**2
    speed = np.sqrt(squared, out=squared)
    speed -= jets.half_speed
    return speed


def ceiling(jets: Jets, centres: Any, radius: float, height: Any) -> Any:
    """A speed that no step can pass in a circle about each centre, with no shaft below `height`."""
    x, y = jets.along @ centres, abs(jets.across @ centres)
    nearest, farthest = np.maximum(x - radius, jets.core), np.maximum(x + radius, jets.core)
    worst = np.minimum(np.maximum(_PEAK * height * jets.lowering, nearest), farthest)
    per_width = _WIDTHS_ASTERN / farthest
    bells = sum(
        _beside_axis(np.maximum(abs(y + side) - radius, 0), per_width)
        for side in (jets.half_spacing, -jets.half_spacing)
    )
    squared = _MARGIN * _under_axis(jets, worst, height) * bells * (x + radius >= 0)
    return np.sqrt(squared + jets.half_speed**2) - jets.half_speed
