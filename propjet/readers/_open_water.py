"""Reading an open-water test."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from propjet._core import checks as check
from propjet._core.checks import Array
from propjet.readers import _quantities as known
from propjet.readers._columns import with_options
from propjet.readers._plausible import LOADED, refuse_implausible, refuse_implausible_shaft
from propjet.readers._source import Source
from propjet.readers._table import read_table
from propjet.readers._values import Measured

if TYPE_CHECKING:
    import pandas as pd

_QUANTITIES = [known.ADVANCE_SPEED, known.SHAFT_SPEED, known.THRUST, known.TORQUE]
_QUANTITIES += [known.ADVANCE_RATIO, known.THRUST_COEFFICIENT, known.TORQUE_COEFFICIENT]
_ALL = [each.title for each in _QUANTITIES]
_RAW, _REDUCED, _BOLLARD = _ALL[:4], _ALL[4:], _ALL[1:4]
_LAYOUTS = (_ALL, _RAW, _REDUCED, [*_BOLLARD, "advance ratio"], _BOLLARD)


def _reduce(table: dict[str, Measured], diameter: float, density: float) -> dict[str, Array]:
    shaft, thrust, torque = (table[title] for title in _BOLLARD)
    refuse_implausible_shaft(shaft, diameter)
    # Not by propjet.openwater, which would doubt a shaft speed whose unit the file has stated.
    n, force = shaft.values, density * shaft.values**2 * diameter**4
    kt, kq = thrust.values / force, torque.values / (force * diameter)
    advance = table.get("advance speed") or table.get("advance ratio")
    j = advance.values / (n * diameter if "advance speed" in table else 1) if advance else 0 * n
    advice = f"Check diameter ({diameter:g} m), density ({density:g} kg/m³) and the units, which "
    advice += "belong in the header, as in 'V [knots]', 'n [rpm]' or 'T [kN]', or in units=."
    refuse_implausible((j, kt, kq), (advance or shaft, thrust, torque), advice)
    check.caution(
        kt.max() < LOADED and not shaft.column.units,
        f"KT is only {kt.max():.2g} at most, and the shaft speed has no unit. If it is not in "
        "rev/s, head it 'n [rad/s]' or 'n [rpm]', or pass units={'shaft speed': 'rad/s'}.",
    )
    if not advance:
        remedy = "name its column, as in columns={'advance speed': 'Carriage'}."
        check.refuse(
            np.ptp(kt) > 0.2 * kt.max() and np.ptp(n) < 0.1 * n.max(),
            "There is no column for advance speed (V), and KT varies too much at one shaft speed "
            f"for a bollard test. If the file has the speed, {remedy}",
        )
        check.caution(True, f"Read as a bollard test, at J = 0. If the file has a speed, {remedy}")
    return {"J": j, "KT": kt, "KQ": kq}


def read_open_water(
    path: Source,
    diameter: float | None = None,
    density: float | None = None,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
    columns: Mapping[str, str | None] | None = None,
    units: Mapping[str, str | float] | None = None,
) -> "pd.DataFrame":
    """Read an open-water test as columns ``J``, ``KT`` and ``KQ``, with a row for each run.

    The file holds raw runs (V, n, T, Q), a bollard test (n, T, Q) or reduced runs (J, KT, KQ; or
    an aircraft table's J, CT, CP). A column with no unit is taken as SI, with n in rev/s. No run is
    ever left out: a `ValueError` names the cause, with its row and column.

    Args:
        path (path or open file): Delimited text or xlsx, of at most 20 MB unpacked.
        diameter, density: Of the propeller (m) and of the water (kg/m³). Raw runs need both.
        sheet, decimal: The sheet to read and the decimal mark, if the file leaves either in doubt.
        columns, units: A quantity's header, as in ``{"thrust": "Fx"}``, and its unit by name or by
            its size in SI, as in ``{"n": "rad/s"}``. A header of None says that the file has no
            such column.

    >>> from propjet.readers import sample_path
    >>> read_open_water(sample_path("open_water"), diameter=0.25, density=998.99).head(1).round(3)
         J     KT     KQ
    0  0.0  0.953  0.207
    """
    import pandas as pd

    if diameter is not None:
        diameter = check.single(check.positive)("diameter", diameter)
        check.between("diameter (m)", diameter, 0.001, 15)
    if density is not None:
        density = check.single(check.positive)("density", density)
    table = read_table(path, with_options(_QUANTITIES, columns, units), _LAYOUTS, sheet, decimal)[0]
    reduced = [table[title] for title in _REDUCED if "thrust coefficient" in table]
    if "thrust" not in table or diameter is None or density is None:
        check.refuse(not reduced, "The file holds raw runs, so diameter and density are needed.")
        advice = "Check the numbers, and that the torque is rightly headed 'KQ', '10KQ' or '100KQ'."
        refuse_implausible([each.values for each in reduced], reduced, advice)
        return pd.DataFrame({each.column.quantity.symbol: each.values for each in reduced})
    coefficients = _reduce(table, diameter, density)
    for given, computed in zip(reduced, coefficients.values(), strict=False):
        given.refuse(
            np.abs(given.values - computed) > 0.01 * np.abs(computed).max() + 0.0005,
            "does not follow from the V, n, T and Q beside it. Check diameter and density, or "
            "delete one of the two sets of columns.",
        )
    return pd.DataFrame(coefficients)
