"""Reading AIS fixes a block at a time, and accounting for every row."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import chain
from typing import IO, TYPE_CHECKING, Any

import numpy as np

from propjet._core import checks as check
from propjet.readers._ais_table import MOTION, NEEDED, Layout, blocks, decoded, numbers
from propjet.readers._columns import with_options
from propjet.readers._grid import quote
from propjet.readers._numbers import check_mark
from propjet.readers._quantities import AIS
from propjet.readers._source import Source, opened, read_bytes
from propjet.readers._times import day_comes_first, read_times

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = (*NEEDED, *MOTION)
_NOT_SHIPS = "(?i)base station|aton|airborne|rescue transponder|pirb|overboard"
# The first four of an MMSI's nine figures: coast stations, aircraft, distress beacons, sea marks.
_NOT_SHIPS_NUMBERS = np.r_[20:80, 1112:1118, 9700:9750, 9920:9980]
_FILTERED, _REPEATED = "outside the filters", "repeating a ship and a time"
_MOST_FIXES = 50_000_000
_NARROW = "Narrow latitude, longitude, start, end or mmsi."


def _time_limit(name: str, value: Any) -> Any:
    """A limit of the period, or NaT if there is none."""
    import pandas as pd

    if value is None:
        return np.datetime64("NaT", "ms")
    moment: Any = pd.NaT
    # The year must come first: 01/02/2023 is February in Denmark and January in America.
    in_doubt = isinstance(value, str) and not value.strip()[:4].isdigit()
    if not in_doubt and not isinstance(value, int | float):
        with suppress(ValueError, TypeError):
            moment = pd.Timestamp(value)
    if pd.isna(moment):
        raise ValueError(f"{name} must be a time such as '2023-03-18 06:00'; got {value!r:.60}")
    return (moment.tz_convert(None) if moment.tz else moment).to_datetime64()


def _limits(name: str, value: Any, most: float) -> tuple[float, float]:
    """The lower limit, and how far the other lies to its north or east."""
    pair = check.between(name, value, -most, most)
    check.refuse(pair.shape != (2,), f"{name} must be a pair of limits in degrees")
    span = pair[1] - pair[0]
    # Limits that are only swapped would take in most of the globe.
    across = name == "longitude" and -360 < span <= -270
    check.refuse(span <= 0 and not across, f"{name} must give its lower limit first")
    return pair[0], span + 360 * across


class _RowFilter:
    """Keeps the wanted fixes of each block, and counts each other row under one reason."""

    def __init__(self, area: dict[str, Any], start: Any, end: Any, mmsi: Any) -> None:
        self.area, self.start, self.end, self.mmsi = area, start, end, mmsi
        self.counts: Counter[str] = Counter()
        self.firsts: dict[str, str] = {}
        self.doubts: dict[object, str] = {}

    def count(self, reason: str, lines: Any, cells: Any = None) -> None:
        if len(lines):
            self.counts[reason] += len(lines)
            shown = "" if cells is None else ": " + quote(cells.fillna("").iloc[0])
            self.firsts.setdefault(reason, f" (first on line {lines[0]}{shown})")

    def table(self, file: IO[Any], wanted: Any, decimal: str | None, day_first: bool | None) -> Any:
        if day_first is None:
            layout, rows, *_ = next(ahead := blocks(file, wanted, decimal))
            times = chain([rows["time"]], (block[1]["time"] for block in ahead))
            day_first = day_comes_first(times, expected=layout.danish)
        parts, passed = [], 0
        for layout, rows, lines, broken in blocks(file, wanted, decimal):
            self.count("with the wrong number of fields", broken)
            self.doubts |= {doubt: doubt for doubt in layout.doubts}
            part = self._block(layout, rows, lines, day_first)
            if (passed := passed + len(part["mmsi"])) > _MOST_FIXES:
                raise ValueError(f"The fixes kept are over the limit of {_MOST_FIXES:,}. {_NARROW}")
            parts.append(_sorted_unique([part]))  # So that repeats take no room.
        fixes = _sorted_unique(parts)
        self.counts += Counter({_REPEATED: passed - len(fixes["mmsi"])})
        return fixes

    def _block(self, layout: Layout, rows: Any, lines: Any, day_first: bool | None) -> Any:
        kept = np.ones(len(lines), bool)

        def drop(reason: str, where: Any, cells: Any = None) -> None:
            self.count(reason, lines[kept & where], cells if cells is None else cells[kept & where])
            kept[where] = False

        ship = numbers(rows["mmsi"], layout.mark)
        place = {n: numbers(rows[n], layout.mark) * layout.columns[n].scale for n in NEEDED[2:]}
        placed = (abs(place["latitude"]) <= 90) & (abs(place["longitude"]) <= 180)
        named = (ship > 0) & (ship < 2**30) & (ship == np.floor(ship))
        ship = np.where(named, ship, 0).astype(np.int64)
        if rows["mmsi"].dtype.kind != "i" and ship.any() and not (ship % 1000).any():
            self.doubts["mmsi"] = (
                "Every MMSI ends in 000, as when a spreadsheet saves it as 2.19E+08. Ships may be "
                "merged: use the original file."
            )
        for name, (low, span) in self.area.items():
            drop(_FILTERED, placed & ((np.where(placed, place[name], 0) - low) % 360 > span))
        if self.mmsi is not None:
            drop(_FILTERED, named & ~np.isin(ship, self.mmsi))
        times = np.full(len(lines), "NaT", "datetime64[ms]")
        times[kept] = read_times(rows["time"][kept], day_first)
        drop(_FILTERED, (times < self.start) | (times >= self.end))
        if "sender" in rows:
            drop("not from a ship", np.asarray(rows["sender"].str.contains(_NOT_SHIPS, na=False)))
        if self.mmsi is None:
            drop("not from a ship", np.isin(ship // 100_000, _NOT_SHIPS_NUMBERS))
        drop("with no MMSI", ~named)
        drop("with no readable time", np.isnat(times), rows["time"])
        drop("with text for a number", np.isinf(list(place.values())).any(axis=0))
        drop("with no position", ~placed)
        fixes = {name: each[kept] for name, each in (place | {"mmsi": ship, "time": times}).items()}
        fixes |= {name: np.full(kept.sum(), np.nan) for name in MOTION}
        for name in (each for each in MOTION if each in rows):
            fixes[name], wrong = decoded(name, numbers(rows[name][kept], layout.mark), layout)
            if wrong.any() and name not in self.doubts:
                self.doubts[name] = (
                    f"Where {name} is text or impossible (first on line {lines[kept][wrong][0]}), "
                    "it is NaN. For a unit such as tenths, pass its size in m/s or deg with units=."
                )
        return fixes


def _sorted_unique(parts: list[dict[str, Any]]) -> dict[str, Any]:
    """The fixes by ship and then time, with only the first of any that share both."""
    fixes = {name: np.concatenate([part.pop(name) for part in parts]) for name in _COLUMNS}
    order = np.lexsort((fixes["time"], fixes["mmsi"]))
    fresh = np.ones(len(order), bool)
    ships, times = fixes["mmsi"][order], fixes["time"][order]
    fresh[1:] = (ships[1:] != ships[:-1]) | (times[1:] != times[:-1])
    return {name: fixes.pop(name)[order[fresh]] for name in _COLUMNS}


def read_ais(
    path: Source,
    *,
    latitude: tuple[float, float] | None = None,
    longitude: tuple[float, float] | None = None,
    start: Any = None,
    end: Any = None,
    mmsi: int | Sequence[int] | None = None,
    columns: Mapping[str, str | None] | None = None,
    units: Mapping[str, str | float] | None = None,
    decimal: str | None = None,
    day_first: bool | None = None,
) -> pd.DataFrame:
    """Read ships' positions from a table of AIS fixes: delimited text, plain or as zip, gz or zst.

    The file is filtered as it streams, so only what is kept needs to fit in memory.

    Args:
        path: A file's path, or an open file.
        latitude, longitude: The lower and upper limits of the area (degrees; south
            and west are negative). Across the antimeridian, give (179, 181) or (179, -179).
        start, end (time): Such as ``"2023-03-18 06:00"``. The start is included and the end is not.
        mmsi (int or list of int): The ships to keep.
        columns, units, decimal: As for `read_open_water`, keyed by the result's columns:
            ``columns={"mmsi": "ShipID", "time": "Logged"}``, ``units={"speed": "knots"}``.
        day_first (bool): Whether 01/05/2024 is in May, if the file leaves that in doubt.

    The DataFrame is sorted by ship and then time, with the columns ``mmsi``, ``time`` (UTC, with no
    zone attached), ``latitude``, ``longitude``, ``speed`` (m/s), ``course_deg`` and
    ``heading_deg``. A value that was not broadcast is NaN. ``attrs["rows"]`` counts the file's rows
    by what became of them, and a warning lists any that were left out other than by a filter.
    """
    import pandas as pd

    limits = ("latitude", latitude, 90), ("longitude", longitude, 360)
    area = {name: _limits(name, pair, most) for name, pair, most in limits if pair is not None}
    first, last = _time_limit("start", start), _time_limit("end", end)
    check.refuse(first >= last, "start must be before end")
    check_mark(decimal)
    day_first = None if day_first is None else check.flag("day_first", day_first)
    ships = None if mmsi is None else check.whole_number("mmsi", mmsi)
    filters = _RowFilter(area, first, last, ships)
    with opened(path, _NARROW) as file:
        file = file if file.seekable() else io.BytesIO(read_bytes(file, -1))
        table = filters.table(file, with_options(AIS, columns, units), decimal, day_first)
    fixes, counts = pd.DataFrame(table, copy=False), filters.counts
    faults = "; ".join(
        f"{counts[r]} {r}{filters.firsts.get(r, '')}" for r in counts if r != _FILTERED
    )
    check.refuse(
        fixes.empty and not counts[_FILTERED] + counts["not from a ship"],
        f"The file has no usable fix: {faults or 'it has no rows'}. It needs plain numbers, and "
        "times since 1990 such as 2022-06-01T00:00:02. If a wrong column was read, pass columns=.",
    )
    fixes.attrs["rows"] = {"kept": len(fixes), **counts}
    check.caution(bool(faults), f"Rows left out of the AIS file: {faults}.")
    check.caution(bool(filters.doubts), " ".join(filters.doubts.values()))
    missed = fixes.empty and counts[_FILTERED]
    check.caution(missed, "No fix passes the filters. South and west are negative.")
    return fixes
