"""The two files of a stored result, which ``propjet.simulated.load`` reads."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

SPEED_STEP = 0.0005  # stored speeds are whole multiples of this


def packed(fields: NDArray[Any], step: float = SPEED_STEP) -> NDArray[np.int16]:
    """Differences between neighbours are small numbers, and pack into half the space."""
    return np.diff(np.rint(fields / step).astype(np.int16), axis=1, prepend=np.int16(0))


def write(folder: Path, name: str, record: dict[str, Any], arrays: dict[str, Any]) -> None:
    """Writes name.json, to be read by eye, and name.npz. A full disk spoils no earlier result."""
    folder.mkdir(parents=True, exist_ok=True)
    drafts = {kind: folder / f"{name}.{kind}.new" for kind in ("npz", "json")}
    rows = [f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in record.items()]
    try:
        with drafts["npz"].open("wb") as file:
            np.savez_compressed(file, **arrays)
        drafts["json"].write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")
        for kind, draft in drafts.items():
            draft.replace(folder / f"{name}.{kind}")
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
