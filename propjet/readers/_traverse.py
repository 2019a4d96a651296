"""Reading a velocity traverse."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet._core import checks as check
from propjet.readers._columns import with_options
from propjet.readers._grid import quote, quote_all
from propjet.readers._numbers import parse
from propjet.readers._quantities import COMPONENT, JET_SPEED, POSITION, STATION
from propjet.readers._source import Source
from propjet.readers._table import read_table
from propjet.readers._values import Measured

if TYPE_CHECKING:
    import pandas as pd

# Beyond these, a column with no unit is more likely to be a model's, in mm or cm, than SI.
_UNLABELLED = {"position": (5.0, "m", "mm"), "speed": (15.0, "m/s", "cm/s")}
_FASTEST = 50.0
_SAVED_BY_CHAPTER_12 = ["position", "speed", "fitted", "residual"]
_REFERENCES = ", ".join(f"/{v}{end}" for v in "UV" for end in ("0", "o", "ref", "max", "inf", "j"))
_NORMALISED = re.compile(r"(?i)norm(?!al$)|star$|\*|[\W_](nd|ratio)$|dimensionless")


def _one_station(candidates: Sequence[Measured], station: object, length: float) -> Any:
    """Which rows are at `station`. With none given, all must be at one."""
    import pandas as pd

    keep: Any = True
    columns = []
    for column, values, _ in candidates:
        # A station is often written only on its first row.
        labels = pd.Series(values).mask(values == "").ffill().bfill().infer_objects().to_numpy()
        wanted, step = parse(str(station), "."), 0.0
        if labels.dtype == float:  # Steps smaller than these are the wander of the carriage.
            step = 0.01 * length / column.scale if column.understood else 0
            step = step if column.units else max(step, 0.002 * np.abs(labels).max())
        near = labels.dtype == float and isinstance(wanted, float)
        at = np.abs(labels - wanted) <= step if near else labels == wanted
        keep = keep & at if station is not None and np.any(keep & at) else keep
        columns.append((column, labels, step))
    for column, labels, step in columns:
        names = pd.unique(labels := labels[keep].ravel())
        if labels.dtype == float:
            names = np.sort(names)[np.diff(np.sort(names), prepend=-np.inf) > step]
        check.refuse(
            1 < len(names) <= len(labels) / 2,  # With more, the column numbers the points.
            f"Column {column.index + 1} ({quote(column.header)}) holds several stations: "
            f"{quote_all(str(x).removesuffix('.0') for x in names[:21])}. Pass one as station=.",
        )
    missed = station is not None and keep is True
    check.refuse(missed, f"No column holds station {station!r}. Name it with columns=.")
    return keep


def read_traverse(
    path: Source,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
    columns: Mapping[str, str | None] | None = None,
    units: Mapping[str, str | float] | None = None,
    station: float | str | None = None,
    diameter: float | None = None,
    reference_speed: float | None = None,
) -> "pd.DataFrame":
    """Read the mean axial speeds along a line across a jet: ``position`` (m) and ``speed`` (m/s).

    Formats, errors and the first options are those of `read_open_water`. The quantities that
    `columns` can name are "position", "speed" and "station".

    Args:
        station (float or str): Which traverse, if there are several: its x as the file writes it,
            or its Tecplot zone.
        diameter, reference_speed: In m and m/s, for columns such as r/D and U/U0.

    >>> import io
    >>> read_traverse(io.StringIO("y [mm];U;W [cm/s]\\n-20;0;81,5"), columns={"speed": "W"})
       position  speed
    0     -0.02  0.815
    """
    import pandas as pd

    d, u = (
        math.inf if value is None else check.single(check.positive)(name, value)
        for name, value in (("diameter", diameter), ("reference_speed", reference_speed))
    )
    along = replace(POSITION, units={**POSITION.units, "/D, /Dp": d, "/R, /Rp": d / 2})
    axial = replace(JET_SPEED, units={**JET_SPEED.units, _REFERENCES: u})
    wanted = with_options((along, axial, STATION), columns, units) | {COMPONENT.title: COMPONENT}
    table, extras, header = read_table(path, wanted, [("position", "speed")], sheet, decimal)
    position, speed = table.values()
    for each, scale, ratio in ((position.column, d, "/D"), (speed.column, u, "/U0")):
        unknown = scale < math.inf and not each.quantity.recognise(each.header)
        check.refuse(
            not each.units and (unknown or bool(_NORMALISED.search(each.header))),
            f"{header.place(each.index, each.header)} has no unit, and may be a ratio. Pass "
            f"units={{{each.quantity.title!r}: {ratio!r}}} with its scale, or give its unit.",
        )
    stations = [each for each in extras if each.column.quantity is not COMPONENT]
    keep = _one_station(stations, station, np.ptp(position.values))
    for other, values, _ in extras if wanted["speed"].header is None else ():
        if other.quantity is COMPONENT and other.understood and values.dtype == float:
            size = other.scale if other.units else speed.column.scale
            check.refuse(
                size * np.abs(values).max() > np.abs(speed.values).max(),
                f"Which is the axial speed? {quote(other.header)} is faster than "
                f"{quote(speed.column.header)}. Say which, as in "
                f"columns={{'speed': {quote(other.header)}}}.",
            )
    points = pd.DataFrame({title: each.values[keep].ravel() for title, each in table.items()})
    position.refuse(
        len(points) > 1 and not np.ptp(points.position),
        "is the position in every row. Name the column that moves: columns={'position': ...}.",
    )
    for title, (most, si, other_unit) in _UNLABELLED.items():
        large, symbol = np.abs(table[title].values) > most, wanted[title].symbol
        table[title].refuse(
            large & (not table[title].column.units and header.cells[-4:] != _SAVED_BY_CHAPTER_12),
            f"has no unit, and may not be in {si}. Head the column '{symbol} [{other_unit}]' or "
            f"'{symbol} [{si}]', or pass units={{{title!r}: {si!r}}}.",
        )
        if large.any():  # Saved without its unit, this column would not be read again.
            points.attrs.setdefault("units", {})[title] = si
    lost = "is faster than any jet. Check the unit; if it marks a lost reading, delete the row."
    speed.refuse(np.abs(speed.values) > _FASTEST, lost)
    return points
