"""Finding the row that names the columns."""

from collections.abc import Sequence
from typing import NamedTuple

from propjet.readers._grid import Row
from propjet.readers._labels import Quantity
from propjet.readers._numbers import count_numbers, is_number, mostly_numbers

_SEARCHED = 500  # Rows, and columns.
_REACH = 5  # Names, symbols, units and a ruled line can all stand above the first numbers.


class Merit(NamedTuple):
    """How much a row looks like the header. Merits compare field by field."""

    heads_a_table: bool = False
    names: int = 0
    above_numbers: bool = False
    same_width: bool = False


def count_names(row: Row, quantities: Sequence[Quantity]) -> int:
    """How many quantities of one kind, measured or reduced, have a cell each in the row."""
    cells = [(k, cell) for k, cell in enumerate(row.cells[:_SEARCHED]) if cell]
    labels = ((q, k, q.label(cell)) for q in quantities for k, cell in cells)
    named = [(q, k) for q, k, it in labels if it and (it.units or not it.needs_unit)]
    kinds = ([(q, k) for q, k in named if q.pure == pure] for pure in (True, False))
    return max(min(len({q for q, _ in each}), len({k for _, k in each})) for each in kinds)


def find_header(rows: Sequence[Row], quantities: Sequence[Quantity]) -> tuple[Merit, int]:
    """The merit of the likeliest header, and its index among the rows."""
    rows = rows[:_SEARCHED]
    numeric = [not row.comment and count_numbers(row) >= 2 for row in rows]
    best, index = Merit(), 0
    for here, row in enumerate(rows):
        if numeric[here] and best == Merit(True, len(quantities), True, True):
            break
        # Some columns may be headed by numbers, but not all, and then two others must be known.
        names = 0 if all(map(is_number, row.cells)) else count_names(row, quantities)
        if names < 2 and mostly_numbers(row):
            continue
        below = [rows[k] for k in range(here + 1, min(here + 1 + _REACH, len(rows))) if numeric[k]]
        same_width = bool(below) and len(below[0].cells) == len(row.cells)
        merit = Merit(bool(below) and names >= 2, names, bool(below), same_width)
        # Of two equals the lower wins, unless it heads a second table.
        if merit > best or (merit == best and names and not any(numeric[index + 1 : here])):
            best, index = merit, here
    return best, index
