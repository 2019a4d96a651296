"""Running tracks over a bed."""

from __future__ import annotations

import time
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet._core import checks as check
from propjet._core.checks import Array, finite, positive, refuse, single
from propjet.traffic._case import POWER_SHARE, Bed, Vessel
from propjet.traffic._clearance import caution_range, shaft_heights
from propjet.traffic._fixes import as_times
from propjet.traffic._maps import Maps
from propjet.traffic._screening import STOPPED
from propjet.traffic._sweep import Sweep
from propjet.traffic._tide import water_level
from propjet.traffic._tracks import Tracks
from propjet.traffic._wash import constants, jets_of

if TYPE_CHECKING:
    import pandas as pd

_STEADY = 0.01  # m/s²
_COASTING_LENGTH = 1300.0  # m; mass × speed² / resistance, for the ferry of Exercise 19.8
_FASTEST_BRAKING = 5.0  # m/s
_QUIET_SECONDS, _BAR = 2.0, 30


def usual_power(steps: Any, share: float = 0.35) -> Array:
    """The rule for a track that has no power: one `share` of it, whenever she is manoeuvring.

    If her speed is changing by over 0.01 m/s², the thrust acts the way that it is changing. If not,
    it acts the way she is moving, and below 0.25 m/s there is none. A ship that slows is only
    easing off if drag could do it, at her speed squared over 1300 m, and always above 5 m/s. The
    default share is the middle of PIANC's 30 to 40 % for small ships, as given by DSI (2021); the
    rest is this book's.

    >>> usual_power({"speed": [0, 0, 2, 2], "acceleration": [0, 0.05, 0, -0.05]})
    array([ 0.  ,  0.35,  0.35, -0.35])
    """
    speed, change = (finite(name, steps[name]) for name in ("speed", "acceleration"))
    steady = np.sign(speed) * (abs(speed) > STOPPED)
    easing = (abs(change) < speed**2 / _COASTING_LENGTH) | (abs(speed) > _FASTEST_BRAKING)
    sense = np.where((abs(change) > _STEADY) & ~easing, np.sign(change), steady)
    return check.between("share", share, 0, 1) * sense


def _for_each(name: str, values: Any, count: int) -> Array:
    numbers = finite(name, values)
    refuse(numbers.shape not in ((), (count,)), f"{name} must give one number for each step")
    return np.broadcast_to(numbers, count)


def _fleet(ships: Any, tracks: Tracks) -> tuple[list[Vessel], Any]:
    """The distinct vessels that are followed, and which of them each of the tracks' names is."""
    names = tracks.names[np.unique(tracks.ship[tracks.segments])]
    given = dict(ships) if isinstance(ships, Mapping) else dict.fromkeys(names, ships)
    if unknown := [str(name) for name in names if name not in given]:
        raise ValueError(
            f"ships has no Vessel for {', '.join(unknown[:10])} ({len(unknown)} in all). "
            "Describe them, or leave them out of the tracks."
        )
    vessels = {id(given[name]): given[name] for name in names}
    for vessel in vessels.values():
        if not isinstance(vessel, Vessel):
            raise ValueError(f"ships must be a Vessel, or one for each name; got {vessel!r:.60}")
    places = {key: place for place, key in enumerate(vessels)}
    return [*vessels.values()], np.array([places.get(id(given.get(n)), 0) for n in tracks.names])


def _shares(rule: Any, tracks: Tracks, steps: dict[str, Any]) -> Array:
    import pandas as pd

    at, place = steps["segment"], steps["place"]
    table = pd.DataFrame(
        {"ship": tracks.names[tracks.ship[at]], "time": as_times(steps["seconds"], tracks.dated)}
        | {"x": place.real, "y": place.imag}
        | {name: steps[name] for name in ("speed", "acceleration", "tide")}
    )
    table["power"] = np.where(np.isnan(tracks.power[at]), usual_power(table), tracks.power[at])
    shares = _for_each("power", table["power"] if rule is None else rule(table), len(at))
    return POWER_SHARE("power, a share of full power,", shares)


def _calls(tracks: Tracks, totals: Array, max_gap: float) -> pd.DataFrame:
    """The totals of each segment, summed over each call."""
    import pandas as pd

    at = np.flatnonzero(totals[0])
    ship, call = tracks.ship[at], tracks.call[at]
    rested = (tracks.seconds[at[1:]] - tracks.seconds[at[:-1] + 1] > max_gap) & (call[1:] < 0)
    fresh = np.ones(len(at), bool)
    fresh[1:] = (np.diff(ship) != 0) | (np.diff(call) != 0) | rested
    firsts = at[fresh]
    columns: dict[str, Any] = {"ship": tracks.names[tracks.ship[firsts]]}
    if tracks.call_names is not None:
        columns["call"] = tracks.call_names[firsts]
    columns["start"] = as_times(tracks.seconds[firsts], tracks.dated)
    for name, values in zip(("hours", "exposure", "volume"), totals, strict=True):
        columns[name] = np.bincount(np.cumsum(fresh) - 1, values[at])
    return pd.DataFrame(columns).sort_values("start", kind="stable", ignore_index=True)


def _continue_from(after: Maps, sweep: Sweep, bed: Bed, threshold: float) -> None:
    refuse(not isinstance(after, Maps), "after must be the Maps of an earlier run")
    alike = all(
        np.array_equal(getattr(bed, name), getattr(after.bed, name), equal_nan=True)
        for name in ("x", "y", "depth")
    )
    alike = alike and (after.threshold, after.bed.origin) == (threshold, bed.origin)
    refuse(not alike, "after must come from the same grid, depths and threshold")
    sweep.greatest, sweep.erosion = after.greatest_speed.flatten(), after.erosion.flatten()
    sweep.seconds = 3600 * after.hours_above.ravel()


def _with_progress(batches: Iterator[Any], wanted: bool) -> Iterator[Any]:
    """The steps of each batch, under a bar that stays hidden in a run of a second or two."""
    started, shown = time.monotonic(), False
    for done, steps in batches:
        yield steps
        spent = time.monotonic() - started
        if shown := shown or (wanted and spent > _QUIET_SECONDS and done < 1):
            bar = ("#" * round(_BAR * done)).ljust(_BAR, "-")
            line = f"\r[{bar}] {done:4.0%}, {spent * (1 / done - 1):3.0f} s to go"
            print(line, end="\n" if done == 1 else "", flush=True)


def wear(
    tracks: pd.DataFrame | Sequence[pd.DataFrame],
    ships: Vessel | Mapping[Hashable, Vessel],
    bed: Bed,
    *,
    threshold: float,
    tide: Any = 0.0,
    power: Callable[[pd.DataFrame], Any] | None = None,
    step: float = 5.0,
    max_gap: float = 200.0,
    after: Maps | None = None,
    progress: bool = True,
) -> Maps:
    """Follow ships along their tracks, and map what their jets do to the bed.

    At each step every cell feels `berth.bed_velocity` for a flat bed of its own depth, reduced by
    `under_way`. Thrust goes as power to the 2/3. Astern, the jet runs towards the bow. No wall
    turns or stops a jet, and no two ships' jets add.

    Each track is first checked against itself. A `RangeWarning` says what was set aside, and why.

    Args:
        tracks (DataFrame, or a list of them): From `read_ais` or `manoeuvre`, in any order and
            split in any way.
        ships (Vessel or dict): One for all the tracks, or one for each name or MMSI.
        bed: The `Bed` to map.
        threshold: The speed (m/s) above which hours are counted.
        tide (float, function or Series): The water level (m) above the bed's datum: fixed, a
            function of an array of times, or a record indexed by time.
        power: Replaces the rule for power. It gets a DataFrame of steps, with the columns ``ship``,
            ``time``, ``x``, ``y``, ``speed`` and ``acceleration`` (along her heading), ``tide`` and
            ``power``, and returns their shares of full power, negative for astern. That last column
            is what is used otherwise: the track's own power if it has any, or else `usual_power`.
        step: The longest step (s). Steps are shorter for a ship above 2 m/s, or turning over 1° a
            second.
        max_gap: Fixes farther apart than this (s) are not joined. The result says how long such
            gaps last.
        after (Maps): An earlier result to add to, for traffic too large to hold at once.
        progress: Whether a long run shows a bar.
    """
    import pandas as pd

    refuse(not isinstance(bed, Bed), "bed must be a traffic.Bed")
    refuse(not (power is None or callable(power)), "power must be a function of the steps")
    given = {"threshold": threshold, "step": step, "max_gap": max_gap}
    threshold, step, max_gap = (single(positive)(name, value) for name, value in given.items())
    followed = Tracks(tracks, bed, max_gap)
    lost = ", ".join(f"{hours:.3g} h {name}" for name, hours in followed.hours.items() if hours)
    middle = np.median(followed.place.real), np.median(followed.place.imag)
    refuse(
        not len(followed.segments),
        f"The tracks have nothing to follow near the grid ({lost or 'no two fixes are joined'}). "
        f"They lie around x = {middle[0]:.0f} m, y = {middle[1]:.0f} m. Check the bed's origin, "
        "and max_gap.",
    )
    vessels, vessel_of = _fleet(ships, followed)
    level = water_level(tide, followed.dated)
    fleet = pd.DataFrame([constants(each, bed.density) for each in vessels], dtype=float)
    extremes = np.full((2, len(vessels)), np.nan)  # each vessel's lowest and highest shaft
    sweep, totals = Sweep(bed, threshold), np.zeros((3, len(followed.ship)))
    if after is not None:
        _continue_from(after, sweep, bed, threshold)
    for steps in _with_progress(followed.batches(step), progress):
        steps["tide"] = _for_each("tide", level(steps["seconds"]), len(steps["seconds"]))
        steps["power"] = _shares(power, followed, steps)
        if (working := steps["power"] != 0).any():
            steps = {name: values[working] for name, values in steps.items()}
            numbers = vessel_of[followed.ship[steps["segment"]]]
            ship = {str(name): fleet[name].to_numpy()[numbers] for name in fleet}
            heights = shaft_heights(steps, ship, bed)
            np.fmin.at(extremes[0], numbers, heights)
            np.fmax.at(extremes[1], numbers, heights)
            exposure, fall = sweep.add(jets_of(steps, ship, sweep.centre))
            sums = steps["duration"] / 3600, exposure * bed.cell_area / 3600, fall * bed.cell_area
            for total, values in zip(totals, sums, strict=True):
                np.add.at(total, steps["segment"], values)
    caution_range(vessels, extremes.T, bed)
    calls, hours = _calls(followed, totals, max_gap), followed.hours
    if after is not None:
        calls = pd.concat([after.calls, calls], ignore_index=True)
        hours = {name: value + after.track_hours[name] for name, value in hours.items()}
    grids = (sweep.greatest, sweep.seconds / 3600, sweep.erosion)
    greatest, above, erosion = (each.reshape(np.shape(bed.depth)) for each in grids)
    return Maps(bed, threshold, greatest, above, erosion, calls, hours)
