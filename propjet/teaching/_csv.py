"""A table or a result as CSV text."""

import dataclasses
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

# A spreadsheet would run this as a formula. A plain signed number is left as one.
_FORMULA = re.compile(r"(?![+-](\d*[.,]?\d+(e[+-]?\d+)?|inf)\Z)['\s]*[=+@-]", re.IGNORECASE)


def _parts(record: Any) -> Mapping[str, Any]:
    """The public fields of a result, a named tuple or a mapping. Anything else has none."""
    if dataclasses.is_dataclass(record):
        shown = (each.name for each in dataclasses.fields(record) if each.repr)
        return {name: getattr(record, name) for name in shown if not name.startswith("_")}
    if hasattr(record, "_asdict"):
        return record._asdict()
    return record if isinstance(record, Mapping) else {}


def _flattened(record: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in _parts(record).items():
        if _parts(value):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", " ".join(map(str, value)) if type(value) is tuple else value


def _as_frame(table: Any) -> pd.DataFrame:
    parts = _parts(table)
    if not parts or (isinstance(table, Mapping) and not all(map(np.isscalar, parts.values()))):
        if np.isscalar(table) or table is None:
            raise ValueError(f"table must be a table or a result with fields; got {table!r:.60}")
        return pd.DataFrame(table)
    columns = dict(_flattened(table))
    cases = np.broadcast_arrays(*map(np.asarray, columns.values()))
    labels = [each.index for each in columns.values() if isinstance(each, pd.Series)]
    index = labels[0] if labels and labels[0].shape == cases[0].shape else None
    return pd.DataFrame(dict(zip(columns, map(np.ravel, cases), strict=True)), index)


def _as_text(cell: Any) -> Any:
    # The csv module leaves a carriage return unquoted, where it would start a new row.
    cell = re.sub("\r\n?", "\n", cell) if isinstance(cell, str) else cell
    return f"'{cell}" if _FORMULA.match(str(cell)) else cell


def csv_text(table: Any) -> str:
    frame, units = _as_frame(table), getattr(table, "attrs", {}).get("units")
    if isinstance(units, Mapping):
        frame = frame.rename(columns={name: f"{name} [{unit}]" for name, unit in units.items()})
    if labelled := any(frame.index.names) or not frame.index.equals(pd.RangeIndex(len(frame))):
        frame = frame.rename(index=_as_text).rename_axis(index=_as_text)
    frame = frame.rename(columns=_as_text).rename_axis(columns=_as_text)
    for place, (_, cells) in enumerate(frame.items()):
        if cells.dtype.kind == "O":
            frame.isetitem(place, pd.Series(map(_as_text, cells), dtype=object).array)
    return frame.to_csv(index=labelled, lineterminator="\n")
