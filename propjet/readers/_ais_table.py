"""An AIS table's columns, a block of rows at a time, and the undoing of its codes."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import IO, Any, NamedTuple

import numpy as np

from propjet._core import checks as check
from propjet.readers._columns import Column
from propjet.readers._delimited import LONGEST_ROW, TOO_LONG, split_text
from propjet.readers._grid import Row, quote, quote_all
from propjet.readers._labels import Quantity
from propjet.readers._numbers import decimal_mark, parse
from propjet.readers._quantities import KNOT
from propjet.readers._source import NOT_TEXT
from propjet.readers._stream import DELIMITER, tables, whole_rows
from propjet.readers._table import find_table

NEEDED = ("mmsi", "time", "latitude", "longitude")
# What a header may look like, a message's unit, and the most that it can report. Values from there
# to the last figure mean "not available", as does 511.
MOTION = {
    "speed": ("speed|sog|spd|veloc|kno?ts|fart|geschw|vitesse|snelheid", KNOT, 102.25, 102.4),
    "course_deg": ("cours|cog|k(u|oe)rs|bearing|direction", 1, np.nextafter(360, 0), 409.6),
    "heading_deg": ("head|hdg|orient", 1, 360, np.nextafter(360, 361)),
}
_ZONE = re.compile(r"(?i)time.?zone|^tz$|(utc|gmt).?offset")
_OPENING_LINES = 50
_BLANKS = ["", "Unknown", "Unknown value", "Undefined", "NA", "N/A", "NaN", "nan", "null", "NULL"]
_TEXTS = {"time": "object", "date": "object", "sender": "category"}


class Layout(NamedTuple):
    """How to read a table's rows, which start on `line`. `doubts` are for a warning."""

    columns: dict[str, Column]
    separator: str
    mark: str
    fields: int
    line: int
    danish: bool
    doubts: list[str]


def _settle_columns(
    columns: dict[str, Column], found: Any, wanted: Mapping[str, Quantity], header: Row
) -> list[str]:
    """Give speed its unit, and drop motion that has none. Returns whatever is left in doubt."""
    names, doubts = header.cells, []
    used = {each.index for each in columns.values()}
    for name, (lookalike, *_) in MOTION.items():
        alike = [k for k, text in enumerate(names) if re.search(lookalike, text.lower())]
        unused = [names[k] for k in [each.index for each in found[name]] or alike if k not in used]
        if unused and wanted[name].header is None:
            doubts.append(
                f"Not read, though it looks like {name}: {quote_all(unused)}. Say which column "
                f"holds that, with columns={{{name!r}: {quote(unused[0])}}}, or None."
            )
    if (speed := columns.get("speed")) and not speed.units:
        label = speed.quantity.recognise(speed.header)
        # A bare "speed" is known to be in m/s only in a table that `read_ais` itself made.
        bare = "m/s" if MOTION.keys() <= set(names) else "unknown"
        speed.units.append((header, "knots" if label and not label.fallback else bare))
    for name, unit in zip(MOTION, ("knots", "deg", "deg"), strict=True):
        if name in columns and not columns[name].understood and not wanted[name].unit:
            doubts.append(
                f"The column {quote(columns.pop(name).header)} is not read, because it has no "
                f"known unit. Pass it, as in units={{{name!r}: {unit!r}}}."
            )
    for zone in filter(_ZONE.search, (text for k, text in enumerate(names) if k not in used)):
        doubts.append(f"The column {quote(zone)} is not read, so a time with no offset is in UTC.")
    if not columns["time"].understood:
        doubts.append(f"The times under {quote(columns['time'].header)} are taken as UTC.")
    return doubts


def _find_layout(block: str, wanted: Mapping[str, Quantity], decimal: str | None) -> Layout:
    """The layout of a table that starts with this block."""
    lines = block.split("\n", _OPENING_LINES)[:_OPENING_LINES]
    check.refuse("\0" in lines[0], NOT_TEXT)
    check.refuse(max(map(len, lines)) > LONGEST_ROW, f"A row {TOO_LONG}")
    # The inches of a ship's name must not open a quotation.
    text = "\n".join(line.replace('"', "") if line.count('"') % 2 else line for line in lines)
    grid = split_text(text.replace("\0", "?"), [wanted[name] for name in NEEDED])
    header, start, _, found = find_table(grid, wanted, [NEEDED])
    columns = {n: min(c, key=lambda it: wanted[n].rank(it.header)) for n, c in found.items() if c}
    doubts = _settle_columns(columns, found, wanted, header)
    names, rows = header.cells, grid.rows[start:]

    # Some programs end each row with a separator, but not the header; or the reverse.
    width = max(k for k, text in enumerate(names) if text) + 1
    widths = [len(r.cells) for r in rows if len(r.cells) >= width and not any(r.cells[width:])]
    fields = max(widths, key=widths.count, default=len(names))
    numeric = {c.index: c.header for n, c in columns.items() if n in (*NEEDED[2:], *MOTION)}
    whole = [row for row in rows if len(row.cells) == fields]
    mark = decimal or decimal_mark(whole, numeric, grid.separator)
    stamp = columns["time"].header.lower() == "timestamp"
    danish = stamp and ("sender" in columns or (header.comment and not columns["time"].index))
    line = grid.rows[start - 1].number + 1
    return Layout(columns, grid.separator, mark, fields, line, danish, doubts)


def blocks(file: IO[Any], wanted: Mapping[str, Quantity], decimal: str | None) -> Iterator[Any]:
    """Each block's layout, its whole rows, their lines, and the lines of its broken rows."""
    import pandas as pd

    for texts in tables(file):
        layout = _find_layout(first := next(texts), wanted, decimal)
        line, places = layout.line, {name: each.index for name, each in layout.columns.items()}
        leading = min(max(places.values()) + 1, layout.fields - 1)
        for block in chain(first.split("\n", line - 1)[-1:], texts):
            text, whole, broken = whole_rows(block, layout.separator, layout.fields, leading)
            table = pd.read_csv(
                io.BytesIO(text),
                sep=DELIMITER,
                names=range(leading + 1),
                usecols=list({*places.values()}),
                dtype={at: _TEXTS[name] for name, at in places.items() if name in _TEXTS},
                decimal=layout.mark,
                na_values=_BLANKS,
                keep_default_na=False,
                skipinitialspace=True,
                quoting=csv.QUOTE_NONE,
                low_memory=False,
            )
            rows = {name: table[at] for name, at in places.items()}
            if "date" in rows:
                clock = rows["time"].str.match(r"\d\d?:|\d\d\.?\d\d\.?\d\d$", na=False)
                rows["time"] = rows["time"].mask(clock, rows["date"] + " " + rows["time"])
            yield layout, rows, line + np.flatnonzero(whole), line + np.flatnonzero(broken)
            line += len(whole)


def numbers(cells: Any, mark: str) -> Any:
    """A column as numbers, with infinity for text."""
    import pandas as pd

    if cells.dtype.kind in "iufb":
        return cells.to_numpy(float)
    values = pd.to_numeric(cells, errors="coerce").to_numpy(float, copy=True)
    left = np.isnan(values) & cells.notna().to_numpy()
    codes, distinct = cells[left].factorize()
    parsed = (parse(str(text).strip(), mark) for text in distinct)
    values[left] = np.array([np.inf if isinstance(it, str) else it for it in parsed])[codes]
    return values


def decoded(name: str, values: Any, layout: Layout) -> tuple[Any, Any]:
    """A speed or an angle, NaN unless a message can hold it; and where it is not even a code."""
    _, unit, most, span = MOTION[name]
    if layout.columns["time"].header.lower() == "basedatetime" and name != "heading_deg":
        # Older NOAA files read these two fields as signed.
        values = np.where((values < 0) & (values >= -span / 2), np.round(values + span, 6), values)
    scaled = values * layout.columns[name].scale
    known = (scaled >= 0) & (scaled <= most * unit)
    impossible = (scaled < 0) | ((scaled >= span * unit) & (values != 511))
    return np.where(known, scaled, np.nan) % 360, impossible
