"""Getting the bytes and the text of a file, unless it is too large or of the wrong kind."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from pathlib import Path
from typing import IO, Any, TypeAlias

from propjet._core import checks as check

Source: TypeAlias = str | os.PathLike[str] | IO[Any]

MOST_BYTES = 20_000_000
TOO_LARGE = "over the limit of 20 MB. Keep one row of mean values for each run or point"
NOT_TEXT = "The file is damaged, or is not text. Save the table as CSV."

_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old xls workbook, or one with a password",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "a gzip archive",
    b"MATLAB ": "a MATLAB file",
    b"{\\rtf": "rich text",
    b"!AIVD": "raw NMEA, which must first be decoded",
}
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_UNEXPECTED = re.compile("[^\x00-\x7f\xa0·×°¹²³µ–äöüßéè]")
_LOST = "\ufffd".encode()


@contextmanager
def opened(source: Source, to_shorten: str = "Keep fewer of its rows.") -> Iterator[IO[Any]]:
    """The file from its top. A refusal that quotes a replacement character gains its cause."""
    named = isinstance(source, str | os.PathLike)
    if not named and not hasattr(source, "read"):
        raise ValueError(f"path must be a file's path or an open file; got {source!r:.60}")
    given: Any = source
    with Path(given).expanduser().open("rb") if named else nullcontext(given) as file:
        if file.seekable():
            file.seek(0)
        try:
            yield file
        except MemoryError:
            raise ValueError(f"The file does not fit in memory. {to_shorten}") from None
        except ValueError as error:
            if "\ufffd" not in str(error):
                raise
            raise ValueError(
                f"{error} Each \ufffd is a character lost before the file was read, as when one "
                "is taken for UTF-8, which release 1.1.0's JupyterLite did. Use the original again."
            ) from None


def read_bytes(file: IO[Any], most: int) -> bytes:
    content = file.read(most)
    return content.encode(errors="replace") if isinstance(content, str) else content


def _encoding(content: bytes) -> str:
    # UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Without a mark, UTF-16 shows as a zero in every other byte.
    for name, high in {"utf-16-le": content[1:400:2], "utf-16-be": content[:400:2]}.items():
        if 2 * high.count(0) > len(high):
            return name
    try:
        codecs.utf_8_decode(content)
    except UnicodeDecodeError:
        # Code pages agree on digits and plain letters. A wrong guess can therefore spoil a name or
        # a unit, which is then refused, but cannot change a number.
        readings = {page: content[:20_000].decode(page, "replace") for page in _CODE_PAGES}
        return min(readings, key=lambda page: len(_UNEXPECTED.findall(readings[page])))
    return "utf-8"


def decode(pieces: Iterator[bytes]) -> Iterator[str]:
    """The text of each piece of a file, with plain line ends. The first tells the encoding."""
    first = next(pieces, b"")
    for signature, kind in _FOREIGN.items():
        check.refuse(first.startswith(signature), f"The file is {kind}. Save the table as CSV.")
    pieces, encoding = chain([first.removeprefix(2 * _LOST)], pieces), _encoding(first)
    if first.startswith(2 * _LOST):
        # UTF-16 that was taken for UTF-8 has lost its mark, and only its ASCII can be trusted.
        pieces = (re.sub(rb"[\1-\10\16-\37].", _LOST, each.replace(b"\0", b"")) for each in pieces)
        encoding = "utf-8"
    letters = codecs.getincrementaldecoder(encoding)("replace")
    decoder = io.IncrementalNewlineDecoder(letters, translate=True)
    for piece in chain(pieces, [None]):
        text = decoder.decode(piece or b"", final=piece is None)
        check.refuse(piece is None and "\ufffd" in text, NOT_TEXT)  # It ends in half a character.
        for invisible in "\ufeff\u200b\u200e\u200f\x1a":
            text = text.replace(invisible, "")
        yield text
