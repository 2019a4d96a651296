"""The water level at any time, from a number, a function or a record."""

from collections.abc import Callable
from typing import Any

import numpy as np

from propjet._core.checks import Array, caution, finite, refuse
from propjet.traffic._fixes import as_times, seconds_of

_HIGHEST_TIDE, _HIGHEST_LEVEL = 20.0, 100.0  # m; a reservoir's level may lie between them
_LONGEST_GAP = 7200.0  # s; a straight line across any more of a tide is far from it
_SPARSEST = 14400.0  # s; readings a third of a tide apart cannot follow it, however regular
_FASTEST_RISE = 5 / 3600  # m/s; this book's own limit
_LEAST_CODE = 99  # a value such as -99 or 9999, far from all others, stands for no reading


def _levels(values: Any) -> Array:
    levels = finite("tide", values)
    refuse(abs(levels) > _HIGHEST_LEVEL, "tide must be in metres above the bed's datum", levels)
    caution(abs(levels) > _HIGHEST_TIDE, f"tide passes {_HIGHEST_TIDE:g} m. Is it in metres?")
    return levels


def water_level(tide: Any, dated: bool) -> Callable[[Array], Array]:
    """The tide as a function of seconds."""
    import pandas as pd

    if callable(tide):
        return lambda seconds: _levels(tide(as_times(seconds, dated)))
    if not isinstance(tide, pd.Series):
        refuse(np.ndim(tide) > 0, "tide must be a number, a function of time or a Series by time")
        level = _levels(tide)
        return lambda seconds: level
    record = pd.to_numeric(tide, errors="coerce").dropna().astype(float).sort_index()
    size = record.abs()
    record = record[~(size >= np.maximum(_LEAST_CODE, 2 * size[size < _LEAST_CODE].max()))]
    refuse(len(record) < 2, "tide must have two or more readings")
    known, with_dates = seconds_of("the tide's index", record.index)
    refuse(with_dates != dated, "the tide and the tracks must both have dates, or both seconds")
    levels, lapses = _levels(record.to_numpy()), np.diff(known)
    usual = np.median(np.diff(seconds_of("the tide's index", tide.index.sort_values())[0]))
    # Two readings alone describe a straight line on purpose.
    gaps = (lapses > np.clip(3 * usual, _LONGEST_GAP, _SPARSEST)) & (len(tide) > 2)
    rises = abs(np.diff(levels))
    leaps = rises > np.maximum(_FASTEST_RISE * lapses, 1)

    def interpolated(seconds: Array) -> Array:
        refuse(
            (seconds < known[0]) | (seconds > known[-1]),
            f"tide must cover the tracks; it runs from {record.index[0]} to {record.index[-1]}",
        )
        before = (np.searchsorted(known, seconds) - 1).clip(0)
        for k in np.unique(before[(gaps | leaps)[before]])[:1]:
            fault = f"gap of {lapses[k] / 3600:.0f} h" if gaps[k] else f"leap of {rises[k]:.1f} m"
            caution(
                True,
                f"The tide has a {fault} after {record.index[k]}, and ships move in it. Its level "
                "there is a straight line between the two readings.",
            )
        return np.interp(seconds, known, levels)

    return interpolated
