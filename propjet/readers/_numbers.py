"""Reading numbers, whichever decimal mark they have."""

import re
from collections.abc import Sequence

from propjet.readers._grid import Row, quote

# Not Unicode's own normalisation, which would turn 10² into 102.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN |= str.maketrans("−–‐‑\xa0\u2009\u202f’", "----   '")
_NAMES = {".": "point", ",": "comma"}
_NUMBER = r"[+-]?(?:(?:[1-9]\d{0,2}(?:[%s ']\d{3})+|\d+)(?:[%s]\d*)?|[%s]\d+)(?:[eE][+-]?\d+)?"
_PATTERNS = {own: re.compile(_NUMBER % (other, own, own), re.ASCII) for own, other in (".,", ",.")}
# This bound keeps later arithmetic from overflowing.
LARGEST = 1e30


class Stored(str):
    """A number that a workbook holds as a number, so that its decimal mark is not in doubt."""


def marks(text: str) -> str:
    """The decimal marks with which `text` is a number: both, for 835 and for 1,250."""
    plain = text if text.isascii() else text.translate(_PLAIN)
    return "".join(mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(plain))


def is_number(text: str) -> bool:
    return bool(marks(text))


def count_numbers(row: Row) -> int:
    return sum(map(is_number, filter(None, row.cells)))


def mostly_numbers(row: Row) -> bool:
    return 2 * count_numbers(row) > sum(map(bool, row.cells))


def decimal_mark(rows: Sequence[Row], headers: dict[int, str], separator: str) -> str:
    """Settle the decimal mark from the cells that can be read in only one way."""
    evidence: dict[str, str] = {}
    doubtful: list[tuple[Row, int, str, bool]] = []
    for k in headers:
        typed = [(r, r.cell(k).translate(_PLAIN)) for r in rows if type(r.cell(k)) is not Stored]
        grouped = any("." in text and "," in text for _, text in typed)
        hundreds = any(re.fullmatch(r"-?\d{3}", text) for _, text in typed)
        for row, text in typed:
            if (own := marks(text)) in _NAMES and own not in evidence:
                evidence[own] = f"{row.place(k, headers[k])}: {quote(text)} has a decimal"
            elif own == ".," and not grouped and ("." in text or "," in text):
                doubtful.append((row, k, "." if "." in text else ",", hundreds))
    if len(evidence) == 2:
        first, second = (f"{said} {_NAMES[own]}" for own, said in evidence.items())
        raise ValueError(f"{second}, but in {first}. Use only one.")
    mark = next(iter(evidence), ".")
    for row, k, own, among_hundreds in doubtful:
        # With no witness, 1.250 is taken at face value unless it stands beside the likes of 950,
        # or between the semicolons that go with decimal commas.
        if own != mark or (not evidence and (among_hundreds or separator == ";")):
            raise ValueError(
                f"{row.place(k, headers[k])}: the {_NAMES[own]} in {quote(row.cell(k))} could mark "
                "decimals or thousands. Save the file with one decimal mark and no thousands "
                "separators, or pass decimal='.' or decimal=','."
            )
    return mark


def check_mark(decimal: object) -> None:
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ','; got {decimal!r}")


def parse(text: str, mark: str) -> float | str:
    """The number in a cell, or else its text."""
    if isinstance(text, Stored):
        return float(text)
    if mark not in marks(text):
        return text
    digits = re.sub(r"[, ']" if mark == "." else r"[. ']", "", text.translate(_PLAIN))
    return float(digits.replace(",", "."))


def read_number(row: Row, column: int, header: str, mark: str) -> float:
    value = parse(text := row.cell(column), mark)
    if isinstance(value, float) and abs(value) < LARGEST:
        return value
    fault = {
        "": " is empty. Fill it in, or delete the row.",
        "=formula": " is a formula with no stored value. Save the workbook from a spreadsheet.",
    }.get(text, f": {quote(text)} is not a number. Correct it, or start the row with # if a note.")
    if isinstance(value, str) and is_number(text):
        fault = f": {quote(text)} has no decimal {_NAMES[mark]}."
    elif is_number(text.strip("()")) and text[0] == "(":
        fault = f": {quote(text)} is in brackets. Remove them, and write any minus sign."
    raise ValueError(row.place(column, header) + fault)
