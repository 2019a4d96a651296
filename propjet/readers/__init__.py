"""Reading your own measurements, from delimited text or an xlsx workbook (chapter 12).

A file gives the right numbers, or a `ValueError` that names the cause and where it lies.
"""

from pathlib import Path

from propjet._core import checks as check
from propjet.readers._ais import read_ais as read_ais  # Documented under propjet.ais.
from propjet.readers._open_water import read_open_water
from propjet.readers._traverse import read_traverse

__all__ = ["read_open_water", "read_traverse", "sample_path"]


def sample_path(name: str) -> Path:
    """An example file: SVA's "open_water", or the synthetic "ring_traverse" or "gaussian_traverse".

    >>> sample_path("open_water").name
    'open_water.csv'
    """
    files = sorted(Path(__file__).with_name("samples").glob("*.csv"))
    return check.choose("name", name, {path.stem: path for path in files})
