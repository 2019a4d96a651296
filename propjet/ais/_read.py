"""Reading AIS fixes a block at a time, and accounting for every row."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet import _checks as check
from propjet.ais._layout import Layout, decoded, find_layout, impossible_motion
from propjet.ais._stream import Source, tables, whole_rows

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = ("mmsi", "time", "latitude", "longitude", "speed", "course_deg", "heading_deg")
_UNKNOWN = ("", "Unknown", "Unknown value", "Undefined", "NA", "NaN", "nan", "null")
_NOT_SHIPS = ("Base Station", "AtoN", "SAR Airborne")
_FILTERED = "outside the filters"


def _moment(name: str, value: Any) -> Any:
    import pandas as pd

    try:
        if isinstance(value, str) and not value.strip()[:4].isdigit():
            raise ValueError  # 01/02/2023 is February in Denmark and January in America.
        if isinstance(value, int | float) or pd.isna(moment := pd.Timestamp(value)):
            raise ValueError
    except (ValueError, TypeError):
        raise ValueError(
            f"{name} must be a time such as '2023-03-18 06:00'; got {value!r:.60}"
        ) from None
    return (moment.tz_convert(None) if moment.tz else moment).to_datetime64()


def _limits(name: str, value: Any, most: float) -> Any:
    if value is None:
        return None
    pair = check.between(name, value, -most, most)
    check.refuse(pair.shape != (2,), f"{name} must be a pair of limits in degrees")
    check.refuse(pair[0] >= pair[1], f"{name} must give its lower limit first")
    return pair


def _times(texts: pd.Series, day_first: bool) -> Any:
    """ISO times, or the Danish day-first ones. Anything else is NaT."""
    import pandas as pd

    codes, distinct = pd.factorize(texts)
    each = pd.Series(distinct, dtype=str).str.strip()
    # A date alone, or a bare number, would pass for midnight.
    iso = each.where(each.str.len() >= 16)
    times = pd.to_datetime(iso, format="ISO8601", errors="coerce", utc=True)
    found = times.dt.tz_convert(None).to_numpy("datetime64[ms]", copy=True)
    if day_first and (left := np.isnat(found)).any():
        danish = pd.to_datetime(each[left], format="%d/%m/%Y %H:%M:%S", errors="coerce")
        found[left] = danish.to_numpy("datetime64[ms]")
    return np.append(found, np.datetime64("NaT"))[codes]


class _Sieve:
    """Keeps the wanted fixes of each block, and counts each other row under one reason."""

    def __init__(self, area: dict[str, Any], start: Any, end: Any, mmsi: Any) -> None:
        self.area, self.start, self.end, self.mmsi = area, start, end, mmsi
        self.counts: Counter[str] = Counter()
        self.first_lines: dict[str, int] = {}

    def count(self, reason: str, lines: Any) -> None:
        if len(lines):
            self.counts[reason] += len(lines)
            self.first_lines.setdefault(reason, int(lines[0]))

    def table(self, blocks: Iterator[bytes]) -> Iterator[dict[str, Any]]:
        layout, rest = find_layout(next(blocks, b""))
        line = layout.line + 1
        for block in filter(None, chain([rest], blocks)):
            text, whole, broken = whole_rows(block, layout.fields)
            self.count("with the wrong number of fields", line + np.flatnonzero(broken))
            if text:
                yield self._block(
                    _parsed(text, layout), line + np.flatnonzero(whole), layout.day_first
                )
            line += len(whole)

    def _block(self, rows: pd.DataFrame, lines: Any, day_first: bool) -> dict[str, Any]:
        import pandas as pd

        kept = np.ones(len(rows), bool)

        def drop(reason: str, where: Any) -> None:
            self.count(reason, lines[kept & where])
            kept[where] = False

        names = [str(name) for name in rows if name not in ("time", "sender")]
        numbers = {n: pd.to_numeric(rows[n], errors="coerce").to_numpy(float) for n in names}
        ship, latitude, longitude = (numbers[name] for name in ("mmsi", "latitude", "longitude"))
        placed = (abs(latitude) <= 90) & (abs(longitude) <= 180)
        named = (ship > 0) & (ship < 2**30) & (ship == np.floor(ship))
        for name, (low, high) in self.area.items():
            drop(_FILTERED, placed & ((numbers[name] < low) | (numbers[name] > high)))
        if self.mmsi is not None:
            drop(_FILTERED, named & ~np.isin(ship, self.mmsi))
        times = np.full(len(rows), "NaT", "datetime64[ms]")
        times[kept] = _times(rows["time"][kept], day_first)
        drop(_FILTERED, (times < self.start) | (times >= self.end))
        if "sender" in rows:
            drop("not from a ship", rows["sender"].isin(_NOT_SHIPS).to_numpy())
        drop("with no MMSI", ~named)
        drop("with no readable time", np.isnat(times))
        for name in names:
            text = np.isnan(numbers[name]) & rows[name].notna().to_numpy()
            drop("with text for a number", text)
        drop("with no position", ~placed)
        drop("with an impossible speed or angle", impossible_motion(numbers))
        fixes = {name: values[kept] for name, values in numbers.items()}
        return fixes | decoded(fixes) | {"mmsi": ship[kept].astype(np.int64), "time": times[kept]}


def _parsed(text: bytes, layout: Layout) -> pd.DataFrame:
    import pandas as pd

    kinds = {"time": "object", "sender": "category"}
    rows = pd.read_csv(
        io.BytesIO(text.replace(b"\r", b"").replace(b"\0", b"?")),
        names=range(layout.fields),
        usecols=list(layout.quantities),
        dtype={at: kinds[name] for at, name in layout.quantities.items() if name in kinds},
        na_values=list(_UNKNOWN),
        keep_default_na=False,
        skipinitialspace=True,
        quoting=csv.QUOTE_NONE,
        encoding="latin-1",
        low_memory=False,
    )
    return rows.rename(columns=layout.quantities)


def _in_order(parts: list[dict[str, Any]]) -> dict[str, Any]:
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
) -> pd.DataFrame:
    """Read ships' positions from a NOAA or Danish AIS file: CSV, plain or as zip, gz or zst.

    The file is filtered as it streams, so only what is kept needs to fit in memory.

    Args:
        path: A file's path, or an open file.
        latitude, longitude: The lower and upper limits of the area (degrees; south
            and west are negative).
        start, end (time): Such as ``"2023-03-18 06:00"``. The start is included and the end is not.
        mmsi (int or list of int): The ships to keep.

    The DataFrame is sorted by ship and then time, with the columns ``mmsi``, ``time`` (UTC, with no
    zone attached), ``latitude``, ``longitude``, ``speed`` (m/s), ``course_deg`` and
    ``heading_deg``. A value that was not broadcast is NaN. ``attrs["rows"]`` counts the file's rows
    by what became of them, and a warning lists any that were left out other than by a filter.
    """
    import pandas as pd

    area = {"latitude": _limits("latitude", latitude, 90)}
    area["longitude"] = _limits("longitude", longitude, 180)
    first, last = (
        np.datetime64("NaT") if value is None else _moment(name, value)
        for name, value in (("start", start), ("end", end))
    )
    check.refuse(first >= last, "start must be before end")
    ships = None if mmsi is None else check.whole_number("mmsi", mmsi)
    sieve = _Sieve({n: pair for n, pair in area.items() if pair is not None}, first, last, ships)
    parts = [part for blocks in tables(path) for part in sieve.table(blocks)]
    counts, passed = sieve.counts, sum(len(part["mmsi"]) for part in parts)
    faults = [
        f"{number} {reason} (first on line {sieve.first_lines[reason]})"
        for reason, number in counts.items()
        if reason != _FILTERED
    ]
    if not passed and not counts[_FILTERED]:
        raise ValueError(
            f"The file has no usable fix: {'; '.join(faults) or 'it has no rows'}. Use it as "
            "published, with plain numbers and times such as 2022-06-01T00:00:02."
        )
    fixes = pd.DataFrame(_in_order(parts), copy=False)
    if repeats := passed - len(fixes):
        counts["repeating a ship and a time"] = repeats
        faults.append(f"{repeats} repeating a ship and a time")
    fixes.attrs["rows"] = {"kept": len(fixes), **counts}
    check.caution(bool(faults), f"Rows left out of the AIS file: {'; '.join(faults)}.")
    check.caution(fixes.empty, "No fix passes the filters. South and west are negative.")
    return fixes
