"""Finding the row that names the columns."""

from collections.abc import Sequence

from propjet.readers._grid import Row
from propjet.readers._labels import Quantity
from propjet.readers._numbers import count_numbers, is_number, mostly_numbers

_SEARCHED = 500  # Rows, and columns.
_REACH = 5  # Names, symbols, units and a ruled line can all stand above the first numbers.
# Whether a row heads a table, its count of names, and whether it is above numbers and as wide.
Score = tuple[bool, int, bool, bool]


def count_names(row: Row, quantities: Sequence[Quantity]) -> int:
    """How many quantities of one kind, measured or reduced, have a cell each in the row."""
    cells = [(k, cell) for k, cell in enumerate(row.cells[:_SEARCHED]) if cell]
    labels = ((q, k, q.label(cell)) for q in quantities for k, cell in cells)
    named = [(q, k) for q, k, it in labels if it and (it.units or not it.needs_unit)]
    kinds = ([(q, k) for q, k in named if q.unitless == unitless] for unitless in (True, False))
    return max(min(len({q for q, _ in each}), len({k for _, k in each})) for each in kinds)


def find_header(rows: Sequence[Row], quantities: Sequence[Quantity]) -> tuple[Score, int]:
    """The score of the likeliest header, and its index among the rows."""
    rows = rows[:_SEARCHED]
    numeric = [not row.comment and count_numbers(row) >= 2 for row in rows]
    best, index = (False, 0, False, False), 0
    for here, row in enumerate(rows):
        if numeric[here] and best == (True, len(quantities), True, True):
            break
        # Some columns may be headed by numbers, but not all, and then two others must be known.
        names = 0 if all(map(is_number, row.cells)) else count_names(row, quantities)
        if names < 2 and mostly_numbers(row):
            continue
        below = [rows[k] for k in range(here + 1, min(here + 1 + _REACH, len(rows))) if numeric[k]]
        same_width = bool(below) and len(below[0].cells) == len(row.cells)
        score = bool(below) and names >= 2, names, bool(below), same_width
        # Of two equals the lower wins, unless it heads a second table.
        if score > best or (score == best and names and not any(numeric[index + 1 : here])):
            best, index = score, here
    return best, index


def table_score(rows: Sequence[Row], known: Sequence[Quantity]) -> tuple[bool, bool, bool, Score]:
    """For choosing a separator or a sheet. It starts with whether the rows hold a table."""
    # A wrong separator can cut a name out of a longer header, but leaves no numbers beneath.
    is_table, _, above_numbers, _ = score = find_header(rows, known)[0]
    cut = any(cell[-1:] == "," and is_number(cell) for row in rows[-2:] for cell in row.cells)
    return is_table, above_numbers, not cut, score
