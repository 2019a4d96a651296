"""Splitting text into rows and cells."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from propjet.readers._grid import SPACES, Grid, Row, make_row
from propjet.readers._header import table_score
from propjet.readers._labels import Quantity
from propjet.readers._numbers import is_number

_WIDE_GAPS = "  "
_SEPARATORS = ("\t", ";", ",", "|", _WIDE_GAPS, SPACES)
_BLOCK = LONGEST_ROW = 100_000
TOO_LONG = f"is over the limit of {LONGEST_ROW:,} characters. Give each run or fix its own line."
_MOST_ROWS = 500_000  # Of those read cell by cell.
_BRACKETED = r"[\[(][^\[\]()]{0,40}[\])]"
# A quoted name, a unit by itself, or a word with the unit that follows it.
_WORD = re.compile(
    rf'"[^"]*"|{_BRACKETED}(?!\S)|(?i:10 (?=K_?Q))?\S+(?: (?!.[\d.,]{{2,}}\)){_BRACKETED}(?!\S))?'
)


def _words(text: str, separator: str = SPACES) -> list[str]:
    """Split at spaces, or at wide gaps only, so that a name may have several words."""
    if separator == SPACES:
        return [word.strip('"') for word in _WORD.findall(text)]
    cells: list[str] = []
    for phrase in re.split(r"\s{2,}|\t", text):
        words = _words(phrase)
        apart = all(is_number(word) or re.fullmatch(_BRACKETED, word) for word in words)
        cells += words if apart else [phrase]
    return cells


def _records(text: str, separator: str, first: int, strict: bool) -> Iterator[Row]:
    if separator in (_WIDE_GAPS, SPACES):
        for number, line in enumerate(map(str.strip, io.StringIO(text)), first):
            row = make_row(number, _words(line, separator))
            yield row._replace(cells=_words(line.lstrip("# \t"), separator)) if row.comment else row
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    number = first
    try:
        for cells in reader:
            if not any(cells):
                number = first + reader.line_num
                continue
            # Two stray quotation marks, such as dittos, make one cell of the rows between them.
            for k, cell in enumerate(cells if strict else ()):
                parts = re.split(f"[\n{separator}]", cell) if "\n" in cell else ()
                if sum(is_number(part.strip()) for part in parts) >= 2:
                    place = Row(number, cells).place(k)
                    raise ValueError(f"{place}: an open quotation mark takes in the rows below.")
            yield make_row(number, [cell.strip() for cell in cells])
            number = first + reader.line_num
    except csv.Error:
        raise ValueError(f"row {number} has a very long cell. Close its quotation mark.") from None


def limited(rows: list[Row]) -> list[Row]:
    if len(rows) > _MOST_ROWS:
        raise ValueError(
            f"The file is over the limit of {_MOST_ROWS:,} rows for one with notes or other text "
            "among its numbers. Delete those, or keep one row of means for each point."
        )
    return rows


def split_rows(text: str, separator: str, first: int = 1, limit: int | None = None) -> list[Row]:
    rows = (r for r in _records(text, separator, first, strict=limit is None) if any(r.cells))
    return limited([*islice((r for r in rows if r.cells[0][:3] != "```"), limit or _MOST_ROWS + 1)])


def _from_tecplot(text: str) -> str:
    """Tecplot's point format as a plain table on the same lines, with a last column of zones."""
    opening = (
        r'(?im)^ *VARIABLES *=(.*(?:\n[ ,]*".*)*)(?=\n\s*(ZONE\s|\w*AUXDATA|[-+.\deE \t,]+\n))'
    )
    if not (found := re.search(opening, text[:_BLOCK])):
        return text
    if re.search(r'(?i)\b(F|DATAPACKING|ZONETYPE) *= *"?(BLOCK|FE)', text):
        raise ValueError("The file has Tecplot blocks or elements. Export it in point format.")
    names = _words(re.sub(r'("[^"]*")|,', r"\1 ", found[1]))
    lines = [text[: found.start()] + "\t".join([*names, "zone"]) + "\n" * found[0].count("\n")]
    zone = 0
    for line in text[found.end() :].split("\n")[1:]:
        zone += line.lstrip()[:4].upper() == "ZONE"
        skip = re.match(r"(?i)\s*($|#|ZONE\b|[A-Z]+ *=|(DATASET|VAR)?AUXDATA)", line)
        lines.append("" if skip else "\t".join([*line.replace(",", " ").split(), str(zone)]))
    return "\n".join(lines)


def unpadded(text: str) -> str:
    """A spreadsheet pads every row as far as its last formatted column. Refuses a longer row."""

    def trimmed(long: re.Match[str]) -> str:
        if len(line := long[0].rstrip(",;\t| ")) > LONGEST_ROW:
            number = long.string.count("\n", 0, long.end())
            raise ValueError(f"row {number} {TOO_LONG}")
        return line if len(long[0]) - len(line) > 1000 else long[0]

    return re.sub(r"\n.{1000,}", trimmed, "\n" + text)[1:]


def split_text(text: str, known: Sequence[Quantity]) -> Grid:
    """Split the opening block at the separator that makes it most like a table of the `known`."""
    text = _from_tecplot(text)
    blocks: dict[int, str] = {}
    line, start = 1, 0
    while start < len(text) or not blocks:
        end = text.find("\n", start + _BLOCK * (3 if start else 1)) + 1 or len(text)
        end = len(text) if text.count('"', start, end) % 2 else end  # Never cut a quotation.
        blocks[line], line, start = text[start:end], line + text.count("\n", start, end), end
    best = max(
        _SEPARATORS, key=lambda s: table_score(split_rows(text[:_BLOCK], s, limit=500), known)
    )
    return Grid(split_rows(blocks.pop(1), best), best, blocks)
