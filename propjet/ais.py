"""Ships' tracks from the files of the Automatic Identification System (chapter 19).

>>> track = read_ais(SAMPLE)
>>> len(track), float(track.heading_deg[0])
(52, 129.0)
"""

from pathlib import Path

from propjet import data
from propjet.readers import read_ais

__all__ = ["SAMPLE", "read_ais"]

SAMPLE = Path(data.__file__).with_name("ais_ferry.csv")
"""The path of one hour of a New York ferry. Credit: BOEM and NOAA, MarineCadastre.

:meta hide-value:
"""
