"""Telling rows of measurements from notes, and refusing rows that could be misread."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise

from propjet.readers._grid import Row, quote
from propjet.readers._header import count_names
from propjet.readers._labels import Quantity
from propjet.readers._numbers import count_numbers, is_number, mostly_numbers

SUMMARY = re.compile(
    r"(?i)((grand |sub)?totals?|sum|mean|average|avg|median|min|max|minimum|maximum|std|st\.? ?dev"
    r"|summe|gesamt|mittel|mittelwert|moyenne)( values?)?[.:]?"
)


def refuse_numbers_above(
    above: Sequence[Row], header: Row, known: Sequence[Quantity], used: Collection[int]
) -> None:
    for labels, row in pairwise([Row(0, []), *above]):
        # A row such as "D, density, blades", with a name over every value, gives details.
        named = all(labels.cell(k) for k, cell in enumerate(row.cells) if cell)
        if named and count_names(labels, known) < 2 and not count_numbers(labels):
            continue
        filled = sum(is_number(row.cell(column)) for column in used)
        if not row.comment and filled >= max(2, len(used) - 1) and mostly_numbers(row):
            raise ValueError(
                f"row {row.number} holds numbers, but is above the header in row {header.number}. "
                "Keep one table in the file, with its header on top; start any note with #."
            )


def is_remark(row: Row) -> bool:
    """Whether a row is a comment in words, and not a row of numbers with # before it."""
    return row.comment and 2 * count_numbers(row) < sum(map(bool, row.cells))


def _is_footnote(row: Row) -> bool:
    """Whether a row is one phrase, with too few numbers in it to be a run that was badly split."""
    phrase, *others = filter(None, row.cells)
    figures = re.findall(r"\d[\d.:/-]*", phrase)
    return not others and len(figures) < 2 and bool(re.match(r"[^\W\d]{2,}\S* +\S", phrase))


def _is_note(row: Row, header: Row, used: Collection[int]) -> bool:
    if row.comment:
        return is_remark(row)
    if len(row.cells) == 1 and re.fullmatch(r"[-=_]{4,}", row.cells[0]):
        return True
    if any(map(row.cell, used)):
        return False
    # A constant jotted to the right of the table is no run.
    beside = not any(row.cells[: max(used) + 1]) and not any(
        header.cell(k) for k, cell in enumerate(row.cells) if cell
    )
    return count_numbers(row) <= (1 if beside else 0)


def _refuse_non_data(rows: Sequence[Row], known: Sequence[Quantity], used: Collection[int]) -> None:
    # A # before every row numbers the runs. Before some, it may be meant to strike them out.
    numbered = all(row.comment for row in rows)
    for row in rows:
        if row.comment and not numbered:
            raise ValueError(f"row {row.number} starts with # yet has numbers. Delete it or the #.")
        if not any(is_number(row.cell(column)) for column in used) and count_names(row, known) > 1:
            raise ValueError(f"row {row.number} is a second header. Keep one table in each file.")
        column, first = next((k, cell) for k, cell in enumerate(row.cells) if cell)
        if SUMMARY.fullmatch(first):
            raise ValueError(f"{row.place(column)}: {quote(first)} marks a summary. Delete it.")


def _refuse_shifted(
    rows: Sequence[Row], header: Row, used: Collection[int], separator: str
) -> None:
    """In text, one separator too many or too few moves numbers into the wrong columns."""
    width = len(header.cells)
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    # Only columns of remarks may be left off the end of a row.
    spare = range(max(used) + 1, width)
    numeric = [k for k in spare if any(is_number(row.cell(k)) for row in rows)]
    least = width if separator.startswith(" ") else max([*used, *numeric]) + 1
    for row in rows:
        count = len(row.cells)
        if count < least:
            raise ValueError(
                f"row {row.number} has only {count} of the header's {width} cells, and stops short "
                f"of column {count + 1} ({quote(header.cells[count])}). Fill in what is missing; "
                "if the row is a note, start it with #."
            )
        if any(row.cells[width:]) or (spare and count > max(width, usual)):
            hint = "Give every column a name, and put quotes round text that holds the separator."
            if separator == ",":
                hint += " With decimal commas, separate the columns by semicolons."
            raise ValueError(
                f"{row.place(width)}: the row has {count} cells, but the header in row "
                f"{header.number} has {width}. {hint}"
            )


def split_body(
    rows: Sequence[Row],
    header: Row,
    known: Sequence[Quantity],
    used: Collection[int],
    separator: str,
) -> tuple[list[Row], list[Row]]:
    """The measurements and the notes among `rows`. Every row is one or the other."""
    notes = [row for row in rows if _is_note(row, header, used)]
    noted = {row.number for row in notes}
    measurements = [row for row in rows if row.number not in noted]
    while measurements and _is_footnote(measurements[-1]):
        notes.append(measurements.pop())
    if not measurements:
        raise ValueError(f"There are no rows of numbers under the header in row {header.number}.")
    _refuse_non_data(measurements, known, used)
    if separator:
        _refuse_shifted(measurements, header, used, separator)
    return measurements, notes
