"""From a user's tables to fixes in order, joined where nothing is missing between them."""

import re
from typing import Any

import numpy as np

from propjet._core.checks import Array, between, caution, finite, refuse
from propjet.traffic._case import MOST_FIXES, Bed, to_metres

REACH = 2000.0  # m; a ship farther than this from the grid is ignored
# The optional columns, and what in another header suggests that it was meant for one.
_OPTIONAL = {"heading_deg": "heading|hdg", "power": "power", "speed": "^sog", "course_deg": "^cog"}


def seconds_of(name: str, times: Any) -> tuple[Array, bool]:
    """Times as seconds, and whether they were dates. A date with no zone is UTC."""
    import pandas as pd

    values = pd.Series(times)
    if pd.api.types.is_numeric_dtype(values) or values.empty:
        return finite(name, values.to_numpy(float)), False
    if values.dtype.kind == "m":
        return finite(name, values.dt.total_seconds().to_numpy()), False
    try:
        dates = pd.to_datetime(values, utc=True, format="ISO8601")
    except (ValueError, TypeError):
        raise ValueError(f"{name} must be seconds, or dates such as '2025-03-18 06:00'") from None
    return finite(name, (dates - pd.Timestamp(0, tz="UTC")).dt.total_seconds().to_numpy()), True


def as_times(seconds: Array, dated: bool) -> Any:
    return np.round(1000 * seconds).astype(np.int64).astype("datetime64[ms]") if dated else seconds


def _joined(tracks: Any) -> Any:
    import pandas as pd

    parts = list(tracks) if isinstance(tracks, list | tuple) else [tracks]
    refuse(
        not parts or not all(isinstance(part, pd.DataFrame) for part in parts),
        "tracks must be a DataFrame from read_ais or manoeuvre, or a list of them",
    )
    refuse(
        sum(map(len, parts)) > MOST_FIXES,
        f"tracks must hold at most {MOST_FIXES:,} fixes. Take them in parts, with after=.",
    )
    parts = [part if "ship" in part else part.rename(columns={"mmsi": "ship"}) for part in parts]
    for columns in dict.fromkeys(tuple(map(str, part)) for part in parts):
        placed = {"x", "y"} <= set(columns) or {"latitude", "longitude"} <= set(columns)
        refuse(
            not placed or not {"ship", "time"} <= set(columns),
            "tracks must have the columns ship (or mmsi), time, and either x and y or latitude and "
            f"longitude; got {list(columns)}",
        )
        for name, likeness in _OPTIONAL.items():
            alike = [each for each in columns if re.search(likeness, each, re.IGNORECASE)]
            unused = f"The tracks' columns {alike} are not used. Only one named {name!r} would be."
            caution(bool(alike) and name not in alike, unused)
    table = pd.concat(parts, ignore_index=True)
    refuse(table.empty, "tracks must hold at least one fix. Did a filter leave them all out?")
    refuse(table["ship"].isna().to_numpy(), "every fix must name its ship")
    return table


def _positions(table: Any, bed: Bed) -> Any:
    columns = table.reindex(columns=["x", "y", "latitude", "longitude"]).to_numpy(float, copy=True)
    if "latitude" in table and (unplaced := np.isnan(columns[:, 0])).any():
        if bed.origin is None:
            raise ValueError("tracks in degrees need the bed's origin, a latitude and a longitude")
        degrees = columns[unplaced, 2:]
        caution(
            (abs(degrees - degrees.round(3)) < 1e-9).all() and len(np.unique(degrees)) > 8,
            "The positions are rounded to 0.001°, about 100 m, which is too coarse to place a jet.",
        )
        columns[unplaced, :2] = np.c_[to_metres(degrees[:, 0], degrees[:, 1], bed.origin)]
    return finite("x", columns[:, 0]) + 1j * finite("y", columns[:, 1])


def distance_from(bed: Bed, start: Any, end: Any) -> Any:
    """Between the grid and the box round each line from `start` to `end` (m)."""
    outside = (
        np.maximum(axis[0] - np.maximum(a, b), np.minimum(a, b) - axis[-1]).clip(0)
        for axis, a, b in ((bed.x, start.real, end.real), (bed.y, start.imag, end.imag))
    )
    return np.hypot(*outside)


class Fixes:
    """In order of ship and time. A segment is known by the index of its first fix.

    A place is a complex number, x + iy. A value that was not reported is NaN.
    """

    def __init__(self, tracks: Any, bed: Bed, max_gap: float) -> None:
        import pandas as pd

        table = _joined(tracks)
        ship, self.names = pd.factorize(table["ship"])
        seconds, self.dated = seconds_of("time", table["time"])
        # The positions can stand in for a report that is not a number.
        for name in {"speed", "course_deg"} & set(table):
            table[name] = pd.to_numeric(table[name], errors="coerce")
        optional = table.reindex(columns=list(_OPTIONAL)).to_numpy(float)
        call = pd.factorize(table["call"])[0] if "call" in table else np.full(len(table), -1)
        # Where one manoeuvre ends as the next starts, the idle fix ends, or else the older call's.
        begun = pd.Series(seconds).groupby([ship, call]).transform("min")
        order = np.lexsort((begun, optional[:, 1] != 0, seconds, ship))
        self.ship, self.seconds, self.call = ship[order], seconds[order], call[order]
        self.place = _positions(table, bed)[order]
        self.heading, self.power, self.speed, self.course = optional[order].T
        self.course[abs(self.course) > 360] = np.nan  # Such as 511, for "not available".
        self.call_names = table["call"].to_numpy()[order] if "call" in table else None
        between("heading_deg (NaN if unknown)", self.heading[~np.isnan(self.heading)], -360, 360)

        self.lapse = np.diff(self.seconds)
        self.near = distance_from(bed, self.place[:-1], self.place[1:]) < REACH
        self.same_ship = np.diff(self.ship) == 0
        same_call = self.same_ship & (np.diff(self.call) == 0)
        self.gap = same_call & (self.lapse > max_gap)
        self.link(same_call & ~self.gap)

    def link(self, linked: Any) -> None:
        """Join these segments into stretches, and run one clock through them one after another."""
        self.linked, self.stretch = linked, np.append(0, np.cumsum(~linked))
        self.clock = np.append(0, np.cumsum(np.where(linked, self.lapse, 1.0)))
        firsts = np.flatnonzero(np.append(True, ~linked))
        self.opens = self.clock[firsts][self.stretch]
        self.closes = self.clock[np.append(firsts[1:] - 1, -1)][self.stretch]

    def sample(self, path: Any, seconds: Any) -> tuple[Any, Any]:
        """The clock and a `path`, some seconds from each segment's middle, within its stretch."""
        time = np.clip(
            self.clock[:-1] + self.lapse / 2 + seconds, self.opens[:-1], self.closes[:-1]
        )
        return time, np.interp(time, self.clock, path)

    def velocity(self, path: Any, half_window: Any) -> Any:
        """The mean rate of change of a `path` about the middle of each segment."""
        (start, first), (end, last) = (self.sample(path, s * half_window) for s in (-1, 1))
        return (last - first) / np.maximum(end - start, 1e-9)

    def first_of(self, segments: Any) -> str:
        """Which ship and time a message is about."""
        at = np.argmax(segments)
        when = as_times(self.seconds[at], self.dated)
        shown = str(when)[:19].replace("T", " ") if self.dated else f"{when:g} s"
        return f"first for {str(self.names[self.ship[at]])[:40]!r} at {shown}"

    def caution(self, segments: Any, message: str) -> None:
        """Warn if any of these segments is near the grid, with their hours and the first."""
        if (segments := segments & self.near).any():
            hours = self.lapse[segments].sum() / 3600
            caution(True, f"{message} ({hours:.2g} h of track, {self.first_of(segments)})")
