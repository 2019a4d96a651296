"""Ship propeller jets: the formulas and data behind the propjet textbook.

Everything is in SI units, and shaft speed is always ``rps``, in revolutions per second.
"""

from propjet._core.checks import RangeWarning
from propjet.ais import read_ais
from propjet.propeller import Propeller
from propjet.readers import read_open_water, read_traverse

__all__ = ["Propeller", "RangeWarning", "read_ais", "read_open_water", "read_traverse"]
__version__ = "1.2.0"
