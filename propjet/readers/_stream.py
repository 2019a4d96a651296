"""A file of any size, plain or compressed, as blocks of whole lines."""

import gzip
import importlib
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any

import numpy as np

from propjet._core import checks as check
from propjet.readers._delimited import LONGEST_ROW, TOO_LONG
from propjet.readers._source import decode, read_bytes

DELIMITER = "\x1f"  # Parts the fields of a plain row, so that a quoted decimal comma can stay.
_BLOCK_BYTES = 6_000_000
# Zstandard, LZMA and bzip2 unpack all that they are given at once, so they are given little.
_CHUNK_BYTES = 1024
_MOST_EXPANSION, _ALWAYS_UNPACKED = 100, 50_000_000


def _limit_expansion(unpacked: int, packed: int) -> None:
    check.refuse(
        unpacked > max(_MOST_EXPANSION * packed, _ALWAYS_UNPACKED),
        f"The archive unpacks to over the limit of {_MOST_EXPANSION} times its size, as repeated "
        "rows do. If it is sound, unpack it and read the plain file.",
    )


def _zstd(file: IO[bytes]) -> Iterator[bytes]:
    """Frame by frame, because zstandard's own reader takes a file cut short for a whole one."""
    for name in ("compression.zstd", "backports.zstd", "zstandard"):
        with suppress(ImportError):
            zstd = importlib.import_module(name)
            break
    else:
        raise ValueError(
            "A .zst file needs backports.zstd or zstandard. Install one, or unpack it."
        )
    packed = b""
    while packed := packed or file.read(_CHUNK_BYTES):
        frame = zstd.ZstdDecompressor()
        frame = frame.decompressobj() if name == "zstandard" else frame
        while not frame.eof:
            if not (packed := packed or file.read(_CHUNK_BYTES)):
                raise EOFError("it ends inside a frame")
            yield frame.decompress(packed)
            packed = frame.unused_data


def _members(file: IO[bytes]) -> Iterator[Iterator[bytes]]:
    with _unpacking(), zipfile.ZipFile(file) as archive:
        members = [each for each in archive.filelist if each.filename.lower().endswith(".csv")]
        members = [each for each in members if not each.filename.startswith("__MACOSX/")]
        check.refuse(not members, "The file is a workbook, or a zip with no .csv. Save it as CSV.")
        _limit_expansion(sum(each.file_size for each in members), file.seek(0, 2))
        for each in members:
            size = _CHUNK_BYTES if each.compress_type > zipfile.ZIP_DEFLATED else _BLOCK_BYTES
            member: Any = archive.open(each)
            yield iter(partial(member.read1, size), b"")


@contextmanager
def _unpacking() -> Iterator[None]:
    try:
        yield
    except (ValueError, MemoryError):
        raise
    except Exception as error:  # Each method of packing has errors of its own.
        raise ValueError(f"The file is damaged, cut short or locked: {error}") from None


def _rebuffered(pieces: Iterator[bytes], file: IO[Any]) -> Iterator[bytes]:
    block, total = bytearray(), 0
    with _unpacking():
        for piece in pieces:
            block += piece
            while len(block) >= _BLOCK_BYTES:
                _limit_expansion(total := total + _BLOCK_BYTES, file.tell())
                yield bytes(block[:_BLOCK_BYTES])
                del block[:_BLOCK_BYTES]
    yield bytes(block)


def _whole_lines(pieces: Iterator[bytes], file: IO[Any]) -> Iterator[str]:
    held = ""
    for text in filter(None, decode(_rebuffered(pieces, file))):
        block, newline, rest = held.rpartition("\n")
        check.refuse(len(rest) > LONGEST_ROW, f"A row {TOO_LONG}")
        if newline:
            yield block + newline
        held = rest + text
    yield held + "\n"


def tables(file: IO[Any]) -> Iterator[Iterator[str]]:
    """The blocks of each table in a file. Its first bytes, not its name, say how it is packed."""
    file.seek(0)
    signature = read_bytes(file, 4)
    file.seek(0)
    if signature.startswith(b"PK"):
        yield from (_whole_lines(pieces, file) for pieces in _members(file))
    elif signature == b"\x28\xb5\x2f\xfd":
        yield _whole_lines(_zstd(file), file)
    else:
        plain: Any = gzip.open(file) if signature.startswith(b"\x1f\x8b") else file  # noqa: SIM115
        yield _whole_lines(iter(partial(read_bytes, plain, _BLOCK_BYTES), b""), file)


def whole_rows(block: str, separator: str, fields: int, leading: int) -> tuple[bytes, Any, Any]:
    """The lines that have this many fields; which lines those are; and which others are not blank.

    pandas would pad a short row, and so take a number that was cut in half for a whole one. It
    would also let a stray quotation mark join lines. To save it time, only the first `leading`
    separators become `DELIMITER`.
    """
    if separator.startswith(" "):
        block = re.sub(f"{separator}+", "\t", re.sub(r"(?m)^ +|(?<! ) +$", "", block))
    block = block.replace("\0", "?").replace(DELIMITER, "?")
    codes = np.frombuffer(bytearray(block, "utf-8"), np.uint8)
    marks = "\n", separator.strip(" ") or "\t"
    ends, gaps = (np.flatnonzero(codes == ord(mark)) for mark in marks)
    if '"' in block:
        quotes = np.flatnonzero(codes == ord('"'))
        lines = np.searchsorted(ends, quotes)
        paired = quotes[np.bincount(lines)[lines] % 2 == 0]
        gaps = gaps[np.searchsorted(paired, gaps) % 2 == 0]  # Those outside any quotation.
    counts, lengths = np.diff(np.searchsorted(gaps, ends), prepend=0), np.diff(ends, prepend=-1)
    blank = (lengths == counts + 1) | ((lengths == 2) & (codes[ends - 1] <= ord(" ")))
    whole = (counts == fields - 1) & ~blank
    codes[gaps[(counts.cumsum() - counts)[whole, None] + np.arange(leading)]] = ord(DELIMITER)
    codes = codes if whole.all() else codes[np.repeat(whole, lengths)]
    return codes.tobytes().replace(b'"', b""), whole, ~whole & ~blank
