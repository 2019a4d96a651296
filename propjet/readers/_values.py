"""The values in chosen columns: by pandas in a long file's plain blocks, else cell by cell."""

import io
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from propjet.readers import _body
from propjet.readers._columns import Column, refuse_units_in_notes
from propjet.readers._delimited import limited, split_rows
from propjet.readers._grid import Grid, Row, quote
from propjet.readers._numbers import LARGEST, decimal_mark, marks, parse, read_number


class Measured(NamedTuple):
    """One column's values, and a way to find the row behind any of them."""

    column: Column
    values: Any
    row: Callable[[int], Row]

    def refuse(self, where: object, reason: str) -> None:
        """Raise `ValueError` for the first cell at which `where` is true."""
        for first in np.flatnonzero(np.asarray(where))[:1]:
            row, k = self.row(int(first)), self.column.index
            raise ValueError(f"{row.place(k, self.column.header)}: {quote(row.cell(k))} {reason}")


def _plain_block(text: str, gap: str, mark: str, named: int, wanted: list[int]) -> Any:
    """The `wanted` columns, or None unless every line is plain enough to need no other check."""
    import pandas as pd

    if named > 500:  # pandas pays for each column of each block.
        return None
    text = re.sub(r"\n\n+", "\n", text).lstrip("\n")
    spaced, lines = gap.startswith(" "), text.count("\n") + (text[-1:] != "\n")
    try:
        sep = r"\s+" if spaced else gap
        table = pd.read_csv(io.StringIO(text), sep=sep, decimal=mark, header=None, na_filter=False)
        numbers = table.select_dtypes("number")[wanted].to_numpy(float)
    except (ValueError, KeyError):
        return None
    texts, width = table.select_dtypes(exclude="number"), table.shape[1]
    words = {str(word).strip() for k in texts for word in texts[k].unique()}
    even = "" not in words if spaced else text.count(gap) == lines * (width - 1)
    fits = width == named or (width == named + 1 and table[named].eq("").all())
    clean = even and fits and "#" not in text and not any(map(_body.SUMMARY.fullmatch, words))
    return numbers if clean and len(table) == lines and abs(numbers).max() < LARGEST else None


def measure(
    grid: Grid, start: int, header: Row, columns: list[Column], extras: list[Column], mark: str
) -> list[Measured]:
    """The numbers in `columns`, from row `start` on, and then whatever `extras` hold."""
    used, gap = {each.index: each.header for each in columns}, grid.separator
    rows, wanted, plain = grid.rows[start:], [each.index for each in columns + extras], {}
    # Only a decimal mark that the opening rows prove is trusted for a whole block.
    seen = {marks(row.cell(k)) for row in rows[:500] for k in used}
    proved = mark or next((each for each in ".," if each in seen), "")
    for line, text in grid.rest.items():
        block = _plain_block(text, gap, proved or ".", len(header.cells), wanted)
        if block is None or (not proved and "." in text):
            rows = limited(rows + split_rows(text, gap, line))
        else:
            plain[line] = block
    rows, notes = _body.split_body(rows, header, [each.quantity for each in columns], used, gap)
    for column in columns:
        refuse_units_in_notes(column, [r for r in grid.rows[:start] if r is not header] + notes)

    mark = mark or decimal_mark(rows, used, gap)
    cells: list[Any] = [[read_number(r, c.index, c.header, mark) for r in rows] for c in columns]
    cells += [[parse(row.cell(each.index), mark) for row in rows] for each in extras]
    lines = np.hstack([[r.number for r in rows], *(k + np.arange(len(plain[k])) for k in plain)])
    order = np.argsort(lines, kind="stable")

    def row(index: int) -> Row:
        if order[index] < len(rows):
            return rows[order[index]]
        first = max(each for each in plain if each <= lines[order[index]])
        return split_rows(grid.rest[first], gap, first)[lines[order[index]] - first]

    own = [np.array(it, object if str in map(type, it) else float) for it in cells]
    joined = (np.hstack([each, *(b[:, k] for b in plain.values())]) for k, each in enumerate(own))
    return [Measured(c, each[order], row) for c, each in zip(columns + extras, joined, strict=True)]
