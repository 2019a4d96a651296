"""Reading times in UTC, however they are written."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from propjet._core import checks as check
from propjet.readers._grid import quote

_YEAR_LAST = re.compile(r"^(\d\d?)[-/.](\d\d?)[-/.](?:20(\d\d)|(\d\d))[ ,T]+")
# A date in any order is safe to guess once its month is a word, or its year comes first.
_CLEAR_DATE = r"(?:\d\d?[- ][A-Za-z]{3,9}[- ]|[A-Za-z]{3,9} \d\d?,? )\d{4}|\d{4}[-/]\d\d?[-/]\d\d?"
_SPELT = rf"(?:[A-Za-z]{{3}},? )?(?:{_CLEAR_DATE}),? +\d\d?:[\d:.]+(?: ?[AaPp][Mm])?"
# A clock with its figures run together, or parted as in a file's name or a Danish spreadsheet.
_CLOCK = r"^(\d{8}|\d+[-/.]\d+[-/.]\d+(?=[_ T]))[-_ T]?(\d\d)([-.:]?)(\d\d)(?:\3(\d\d))?(?!\d)"
_EARLIEST, _LATEST = np.datetime64("1990", "ms"), np.datetime64("2100", "ms")


def read_times(texts: Any, day_first: bool | None) -> Any:
    """The time in each of a Series of texts, or NaT if it is unreadable or outside AIS's years."""
    import pandas as pd

    def dated(each: Any, form: str) -> Any:
        # pandas 2 lends one time's offset to those that follow it and have none.
        offsets_last = each.str.contains(r":.*[+-]", na=False).sort_values().index
        times = pd.to_datetime(each[offsets_last], format=form, errors="coerce", utc=True)
        return times[each.index].dt.tz_convert(None).to_numpy("datetime64[ms]")

    def iso(each: Any) -> Any:
        return dated(each.where(each.str.len() >= 16), "ISO8601")  # A bare date is no midnight.

    def since_1970(each: Any) -> Any:
        # In those years, a count of s, ms, µs or ns is known by its size.
        figures = each.where(each.str.fullmatch(r"\d{10,19}(?:\.\d*)?"))
        count = pd.to_numeric(figures).to_numpy(float)
        unit = 1000.0 ** ((np.log10(np.maximum(count, 1)) - 9) // 3)
        return np.round(1000 * count / unit).astype("datetime64[ms]")

    def rewritten(each: Any) -> Any:
        each = each.str.replace(
            _CLOCK, lambda it: "{0} {1}:{3}:{4}".format(*it.groups("00")), regex=True
        )
        order = r"20\3\4-\2-\1 " if day_first else r"20\3\4-\1-\2 "
        each = each if day_first is None else each.str.replace(_YEAR_LAST, order, regex=True)
        each = each.str.replace(" ?(UTC|GMT)$", "", regex=True).str.strip()
        spelt = each.str.fullmatch(_SPELT) & each.str.contains("[A-Za-z]")
        timed = dated(each.where(each.str.contains(r"[T ]\d\d?:\d\d")), "ISO8601")
        return np.where(spelt, dated(each.where(spelt), "mixed"), timed)

    codes, distinct = pd.factorize(texts)
    each = pd.Series(distinct, dtype=str).str.strip()
    found = np.full(len(each) + 1, "NaT", "datetime64[ms]")
    for reading in (iso, since_1970, rewritten):
        if len(left := np.flatnonzero(np.isnat(found[:-1]))):
            times = reading(each[left])
            found[left] = np.where((times >= _EARLIEST) & (times < _LATEST), times, found[-1])
    return found[codes]


def day_comes_first(blocks: Iterable[Any], *, expected: bool) -> bool | None:
    """Look through blocks of times for a day over 12. None if the first has no such dates."""
    doubt = ""
    for texts in blocks:
        dates = [*filter(None, map(_YEAR_LAST.match, texts.dropna().unique()))]
        # With a year of two figures, 24/05/01 could also be the first of May.
        over = {(int(it[1]) > 12, int(it[2]) > 12) for it in dates if it[3]}
        day, month = (True, False) in over, (False, True) in over
        check.refuse(day and month, "Some dates put the day first, and some the month.")
        if day or month or expected:
            return not month
        if not dates and not doubt:
            return None
        doubt = doubt or next((it.string for it in dates if it[4] or it[1] != it[2]), "")
    check.refuse(
        bool(doubt),
        f"The time {quote(doubt)} could put the day or the month first, and no other row settles "
        "it. Pass day_first=True or day_first=False.",
    )
    return True
