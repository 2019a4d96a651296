"""Turning the sheets of an xlsx workbook into rows of cells."""

import io
import warnings
import zipfile
from contextlib import closing
from typing import Any

from propjet.readers._grid import Row, make_row, quote
from propjet.readers._numbers import Stored
from propjet.readers._source import MOST_BYTES, TOO_LARGE

# A few far-flung cells take no room in the file, but stand for a vast, empty table.
_MOST_CELLS = 20_000_000


class _TooLargeError(ValueError):
    """Ours, and so not to be taken for one of the errors of a damaged file."""


def _text(cell: Any, formula: Any) -> str:
    if cell.value is None:
        # A formula that was never calculated has no value, and must not pass for a blank.
        return "=formula" if formula.data_type == "f" and cell.data_type != "str" else ""
    return Stored(cell.value) if type(cell.value) in (int, float) else str(cell.value).strip()


def read_sheets(content: bytes) -> dict[str, list[Row]]:
    """The rows of each sheet that is not blank, by name."""
    from openpyxl import load_workbook
    from openpyxl.cell.read_only import EMPTY_CELL

    def opened(*, data_only: bool) -> Any:
        return closing(load_workbook(io.BytesIO(content), read_only=True, data_only=data_only))

    sheets: dict[str, list[Row]] = {}
    count = 0
    try:
        parts = zipfile.ZipFile(io.BytesIO(content)).filelist
        # No spreadsheet packs by the other methods, which unpack all at once, whatever the size.
        if any(each.compress_type > zipfile.ZIP_DEFLATED for each in parts):
            raise zipfile.BadZipFile
        if sum(each.file_size for each in parts) > MOST_BYTES:
            raise _TooLargeError(f"Unpacked, the workbook is {TOO_LARGE}.")
        # The warnings are about styles and extensions, which hold no numbers.
        quiet = warnings.catch_warnings(action="ignore")
        with quiet, opened(data_only=True) as values, opened(data_only=False) as formulas:
            for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True):
                # Some programs declare too small a size, which would cut the table short.
                sheet.reset_dimensions()
                twin.reset_dimensions()
                for number, (row, same) in enumerate(zip(sheet.rows, twin.rows, strict=True), 1):
                    if (count := count + len(row) + 1) > _MOST_CELLS:
                        raise _TooLargeError(
                            f"Formatted cells as far as {quote(sheet.title)}, row {number}, column "
                            f"{len(row)} pass the limit of {_MOST_CELLS:,} cells. Delete them."
                        )
                    texts = {k: _text(c, same[k]) for k, c in enumerate(row) if c is not EMPTY_CELL}
                    if filled := [k for k in texts if texts[k]]:
                        cells = [texts.get(k, "") for k in range(filled[-1] + 1)]
                        sheets.setdefault(sheet.title, []).append(make_row(number, cells))
    except (_TooLargeError, MemoryError):
        raise
    except Exception as error:  # A damaged file can fail anywhere in zipfile, XML or openpyxl.
        raise ValueError("The file is damaged, or is not xlsx. Save it as CSV or xlsx.") from error
    return sheets
