"""From a file to columns of SI numbers: the steps that the readers share."""

import re
from collections.abc import Mapping, Sequence
from itertools import takewhile
from typing import IO, Any

import numpy as np

from propjet._core import checks as check
from propjet.readers import _body, _columns, _delimited, _numbers, _source, _workbook
from propjet.readers._grid import Grid, Row, quote, quote_all
from propjet.readers._header import find_header, table_score
from propjet.readers._labels import Quantity
from propjet.readers._values import Measured, measure


def _load(file: IO[Any], known: Sequence[Quantity], sheet: str | None) -> Grid:
    content = _source.read_bytes(file, _source.MOST_BYTES + 1)
    check.refuse(len(content) > _source.MOST_BYTES, f"The file is {_source.TOO_LARGE}.")
    if not content.startswith(b"PK\x03\x04"):
        check.refuse(sheet is not None, "sheet applies to an xlsx workbook, and this file is text")
        text = _delimited.unpadded("".join(_source.decode(iter([content]))))
        check.refuse("\0" in text, _source.NOT_TEXT)
        return _delimited.split_text(text, known)
    sheets = _workbook.read_sheets(content)
    if sheet is not None and sheet not in sheets:
        raise ValueError(f"sheet must be one of {quote_all(sheets)}; got {sheet!r}")
    scores = {name: table_score(sheets[name], known) for name in ([sheet] if sheet else sheets)}
    tables = [name for name, score in scores.items() if score[0]]
    if len(tables) > 1:
        raise ValueError(f"Several sheets hold a table: {quote_all(tables)}. Pass one as sheet=.")
    return Grid(sheets[max(scores, key=scores.__getitem__)] if scores else [], "", {})


def _merge(copies: Sequence[Measured], header: Row) -> Measured:
    """Two columns may give one quantity, as KQ and 10KQ do, if they agree to within rounding."""
    copies = [each._replace(values=each.column.scale * each.values) for each in copies]
    first, *others = [t for t in copies if t.column.quantity.swept and np.ptp(t.values)] or copies
    title, name = first.column.quantity.title, quote(first.column.header)
    for other in others:
        other.refuse(
            np.abs(other.values - first.values) > 0.005 * np.abs(first.values).max(),
            f"disagrees with column {first.column.index + 1} ({name}), and row {header.number} "
            f"names both as the {title}. Say which is, as in columns={{{title!r}: {name}}}.",
        )
    return first


def _is_data(row: Row, known: Sequence[Quantity]) -> bool:
    """Whether a row has numbers, even spoilt ones such as (240) or 3m/s, and so is no header."""
    cells = [cell for cell in row.cells if re.match(r"\W*\d", cell)]
    spoilt = [c for c in cells if not any(q.size_of(c) or q.recognise(c) for q in known)]
    return (len(spoilt) > 1 or _numbers.count_numbers(row) > 0) and not _body.is_remark(row)


def find_table(
    grid: Grid, quantities: Mapping[str, Quantity], layouts: Sequence[Sequence[str]]
) -> tuple[Row, int, Sequence[str], dict[str, list[_columns.Column]]]:
    """The header, the index of the first row of numbers, the best layout, and every column."""
    known = [q for title, q in quantities.items() if any(title in each for each in layouts)]
    check.refuse(not grid.rows, "The file is empty.")
    index = find_header(grid.rows, known)[1]
    above, header, rest = grid.rows[:index], grid.rows[index], grid.rows[index + 1 :]
    below = list(takewhile(lambda row: not _is_data(row, known), rest))
    over = [row for row in above[-1:] if not _numbers.count_numbers(row)]
    if grid.separator.startswith(" "):
        over = [row for row in over if len(row.cells) == len(header.cells)]
        below = [_columns.align(row, header, known) for row in below]
    found = {t: _columns.find_columns(q, header, over + below) for t, q in quantities.items()}

    # "Speed (rpm)" is no advance speed in an unknown unit, once it is known as the shaft's.
    taken = {c.index for each in known for c in found[each.title] if c.units and c.understood}
    found = {t: [c for c in found[t] if c.understood or c.index not in taken] for t in found}
    # The first layout that lacks least wins. A stand-in counts as a small lack.
    lack = {t: 0.1 * found[t][0].label.fallback if found[t] else 1 for t in found}
    layout = min(layouts, key=lambda each: sum(lack[title] for title in each))
    needed = [q for q in quantities.values() if q.header or (q.title in layout)]
    if absent := [each for each in needed if not found[each.title]]:
        unnamed = sum(map(bool, header.cells)) == 1 or _numbers.count_numbers(header) > 1
        check.refuse(
            unnamed and not any(found.values()),
            f"The file has no header: row {header.number} is {quote_all(header.cells)}. Add a row "
            f"that names each column, such as {', '.join(quantities[t].symbol for t in layout)}.",
        )
        lacking = " or ".join(f"{each.title} ({each.header or each.symbol})" for each in absent)
        raise ValueError(
            f"There is no column for {lacking}. The headers found in row {header.number} are "
            f"{quote_all(header.cells)}. If one of them holds it, say which, with "
            f"columns={{{absent[0].title!r}: 'its header'}}."
        )
    return header, index + 1 + len(below), layout, found


def read_table(
    source: _source.Source,
    quantities: Mapping[str, Quantity],
    layouts: Sequence[Sequence[str]],
    sheet: str | None,
    decimal: str | None,
) -> tuple[dict[str, Measured], list[Measured], Row]:
    """The best layout in SI, the columns of quantities in no layout as written, and the header."""
    _numbers.check_mark(decimal)
    known = [q for title, q in quantities.items() if any(title in each for each in layouts)]
    with _source.opened(source) as file:
        grid = _load(file, known, sheet)
        header, start, layout, found = find_table(grid, quantities, layouts)
        columns = [column for title in layout for column in found[title] if column.scale]
        used = {column.index for column in columns}
        others = [title for title in found if quantities[title] not in known]
        extras = [each for title in others for each in found[title] if each.index not in used]
        _body.refuse_numbers_above(grid.rows[: grid.rows.index(header)], header, known, used)
        measured = measure(grid, start, header, columns, extras, decimal or "")
    copies = {t: [each for each in measured if each.column.quantity.title == t] for t in layout}
    return {t: _merge(copies[t], header) for t in layout}, measured[len(columns) :], header
