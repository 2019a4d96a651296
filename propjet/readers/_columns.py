"""Deciding which column holds each quantity, and in what unit."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

from propjet._core import checks as check
from propjet.readers._grid import Row, quote, quote_all
from propjet.readers._labels import Label, Quantity
from propjet.readers._numbers import parse

_RULED = re.compile(r"[-=_:+]{3,}")


def with_options(known: Sequence[Quantity], columns: object, units: object) -> dict[str, Quantity]:
    """The quantities by title, with the headers and units that the caller has given them."""
    wanted = {each.title: each for each in known}
    titles = {name: each.title for each in known for name in (each.title, each.symbol)}
    for option, given in (("columns", columns or {}), ("units", units or {})):
        if not isinstance(given, Mapping):
            raise ValueError(f"{option} must be a dict, keyed by {quote_all(wanted)}")
        for name, value in given.items():
            each = wanted[check.choose(f"each key of {option}", name, titles)]
            if option == "columns":
                each = replace(each, header="" if value is None else str(value))
            elif each.size_of(str(value)) or isinstance(size := parse(str(value), "."), str):
                each = replace(each, unit=str(value))
            else:
                check.refuse(not 0 < abs(size) < math.inf, "a factor in units must not be zero")
                each = replace(each, units={**each.units, "the factor": size}, unit="the factor")
            wanted[each.title] = each
    return wanted


@dataclass
class Column:
    """A column that is named as `quantity`, with each unit given for it and the row giving it."""

    quantity: Quantity
    index: int
    header: str
    label: Label
    units: list[tuple[Row, str]]

    def knows(self, unit: str) -> bool:
        """An infinite size marks a unit, such as the D of r/D, that the caller has yet to give."""
        return self.quantity.size_of(unit) not in (None, math.inf)

    @property
    def understood(self) -> bool:
        return all(self.knows(unit) for _, unit in self.units)

    @property
    def scale(self) -> float:
        """What the column's numbers must be multiplied by to give SI."""
        size, title = None, self.quantity.title
        for row, unit in self.units:
            place, before = row.place(self.index, self.header), size
            if (size := self.quantity.size_of(unit)) is None:
                usual = [u.split(",")[0] for u in self.quantity.units if u[0] != "/"]
                raise ValueError(
                    f"{place}: {quote(unit)} is not a known unit of {title}. Use one of: "
                    f"{', '.join(usual)}; or pass its size in {'deg' if 'deg' in usual else 'SI'}, "
                    f"as in units={{{title!r}: 0.01}}."
                )
            if before not in (None, size):
                both = quote_all([self.units[0][1], unit])
                raise ValueError(f"{place} has two different units: {both}. Delete the wrong one.")
            if size == math.inf:
                raise ValueError(
                    f"{place} is a ratio. Pass diameter= (m) for a position such as r/D, and "
                    "reference_speed= (m/s) for a speed such as U/U0."
                )
        return (size or 1.0) / self.label.multiple

    def note(self, row: Row, *, certain: bool) -> None:
        """Take in a cell from another row of the header. If `certain`, it has to make sense."""
        text, usual = row.cell(self.index), self.quantity
        label = None if usual.size_of(text) else usual.recognise(text)
        # Under a stated unit a dash is a filler. With none, it may mean a ratio such as r/R.
        if text and not _RULED.fullmatch(text) and not (text == "-" and self.units):
            units = label.units if label else (text,)
            self.units += [(row, unit) for unit in units if certain or self.knows(unit)]
            if label and not label.fallback and label.multiple > self.label.multiple:
                self.label = self.label._replace(multiple=label.multiple)


def align(row: Row, header: Row, known: Sequence[Quantity]) -> Row:
    """Between spaces a column with no unit leaves no trace, so find where the units belong."""
    if len(row.cells) == len(header.cells):
        return row
    labels = [(k, q.unitless, q.label(text)) for k, text in enumerate(header.cells) for q in known]
    for weak, kinds in product((False, True), ([False, True], [False])):
        named = sorted({k for k, p, it in labels if it and p in kinds and it.fallback <= weak})
        if len(row.cells) == len(named):
            units = dict(zip(named, row.cells, strict=True))
            return row._replace(cells=[units.get(k, "") for k in range(len(header.cells))])
    if row.comment or all(map(_RULED.fullmatch, row.cells)):
        return row._replace(cells=[])
    raise ValueError(
        f"row {row.number} has {len(row.cells)} cells under {len(header.cells)} names, so its "
        "units cannot be matched to columns. Write [-] for each column that has none."
    )


def find_columns(quantity: Quantity, header: Row, neighbours: Sequence[Row]) -> list[Column]:
    """The columns named as `quantity`. `neighbours` are the rows of text next to the header."""
    columns = []
    for index, text in enumerate(header.cells):
        if text and (label := quantity.label(text)):
            column = Column(quantity, index, text, label, [(header, u) for u in label.units])
            for row in neighbours:
                column.note(row, certain=row.number > header.number and not row.comment)
            if not label.needs_unit or (column.units and column.understood):
                columns.append(column)
    columns = [each for each in columns if not each.label.fallback] or columns
    # T (°C) and a bare t give way to a true thrust. Left alone, the first is refused.
    columns = [each for each in columns if each.understood or quantity.several] or columns
    columns = [c for c in columns if c.units or c.header != quantity.lookalike] or columns
    for each in columns if quantity.unit else ():
        stated = [
            (row, unit) for row, unit in each.units if each.knows(unit) and "-" not in unit[:2]
        ]
        each.units = [*stated, (header, quantity.unit)]
    return columns


def refuse_units_in_notes(column: Column, notes: Sequence[Row]) -> None:
    """A column with no unit is SI, unless a note such as "forces in kN" casts doubt on that."""
    sizes = column.quantity.spellings
    others = [u for u in sizes if sizes[u] != 1 and u not in ("in", "g") and u[0] != "/"]
    # After a number, as in "propeller of 250 mm", the unit is that number's own.
    pattern = rf"(?<![\w/])(?<!\d )({'|'.join(map(re.escape, others))})(?![\w/])"
    for row in notes if others and not column.units else ():
        if mention := re.search(pattern, " ".join(row.cells).replace("RPM", "rpm")):
            raise ValueError(
                f"row {row.number} mentions {mention[0]}, but column {column.index + 1} "
                f"({quote(column.header)}) has no unit. Put its unit in the header, or pass "
                f"units={{{column.quantity.title!r}: {mention[0]!r}}}."
            )
