"""Saving a file whole or not at all, and never over another."""

import os
import secrets
from contextlib import suppress
from itertools import count
from pathlib import Path


def _holds(path: Path, content: bytes) -> bool:
    with suppress(OSError):
        return path.stat().st_size == len(content) and path.read_bytes() == content
    return False


def _create(target: Path, content: bytes) -> bool:
    """Write under a hidden name, then give the whole file its own. False if that is taken."""
    draft = target.with_name(f".propjet-{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        try:
            os.link(draft, target)  # Unlike a rename, this refuses a name that is taken.
        except (OSError, AttributeError):  # FAT, Google Drive and Pyodide have no hard links.
            if os.path.lexists(target):
                return False
            draft.rename(target)
        return True
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(target)) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_new(content: bytes, wanted: Path) -> Path:
    """Write to `wanted`, or to ``name-2`` and so on if that holds something else."""
    target, numbers = wanted, count(2)
    while True:
        if (not os.path.lexists(target) and _create(target, content)) or _holds(target, content):
            return target
        target = wanted.with_stem(f"{wanted.stem}-{next(numbers)}")
