"""The published tables, kept as printed. Each CSV file states its origin in its opening lines.

>>> load("hamill_table_4").shape
(4, 4)
>>> origin("hamill_table_4")[:38]
'Hamill, Kee and Ryan (2015), Table 4: '
"""

from __future__ import annotations

import csv
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from propjet._core import checks as check
from propjet.propeller import Propeller

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["columns", "hamill_propellers", "load", "names", "origin"]

_FOLDER = Path(__file__).parent


def names() -> list[str]:
    """The names of all the tables."""
    return sorted(path.stem for path in _FOLDER.glob("*.csv"))


def _lines(name: str) -> list[str]:
    path = check.choose("name", name, {each: _FOLDER / f"{each}.csv" for each in names()})
    return path.read_text(encoding="utf-8").splitlines()


def origin(name: str) -> str:
    """Where a table comes from, and what its columns hold."""
    return " ".join(line[1:].strip() for line in _lines(name) if line.startswith("#"))


def _typed(cells: tuple[str, ...]) -> NDArray[Any]:
    for kind in (int, float):
        try:
            return np.array([kind(cell or "nan") for cell in cells])
        except ValueError:
            continue
    return np.array(cells)


def columns(name: str) -> dict[str, NDArray[Any]]:
    """A table as one NumPy array for each column. An empty numeric cell is NaN."""
    header, *rows = csv.reader(line for line in _lines(name) if not line.startswith("#"))
    return dict(zip(header, map(_typed, zip(*rows, strict=True)), strict=True))


def load(name: str) -> pd.DataFrame:
    """A table as a DataFrame of your own, which you may change freely."""
    import pandas as pd

    return pd.DataFrame(columns(name))


def hamill_propellers() -> dict[int, Propeller]:
    """The four model propellers of Hamill et al. (2015), Table 1, by their number there.

    >>> hamill_propellers()[4].blades
    6
    """
    table = columns("hamill_table_1")
    return {
        int(number): Propeller(
            diameter=table["diameter_mm"][row] / 1000,
            thrust_coefficient=table["thrust_coefficient"][row],
            hub_diameter=table["hub_diameter_mm"][row] / 1000,
            pitch_ratio=table["pitch_ratio"][row],
            area_ratio=table["area_ratio"][row],
            blades=table["blades"][row],
        )
        for row, number in enumerate(table["propeller"])
    }
