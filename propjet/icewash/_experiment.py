"""The experiment of Amin et al. (2018): its plan, and its Eq. 1 with Tables 4 to 6."""

import itertools
from functools import cache
from typing import Any

import numpy as np

from propjet import data, efflux
from propjet._core import checks as check
from propjet._core.checks import (
    Array,
    Values,
    checked,
    finite,
    non_negative,
    positive,
    single,
    whole_number,
)
from propjet.propeller import Propeller
from propjet.sources import amin

_TABLE_2 = {name: column[0] for name, column in data.columns("amin_table_2").items()}

MODEL_PROPELLER = Propeller(
    diameter=_TABLE_2["diameter_mm"] / 1000,
    thrust_coefficient=_TABLE_2["thrust_coefficient"],
    hub_diameter=_TABLE_2["hub_diameter_mm"] / 1000,
    area_ratio=_TABLE_2["area_ratio_percent"] / 100,
    blades=_TABLE_2["blades"],
)
"""The 0.25 m propeller of Amin et al. (2018), Table 2."""

# The paper's value is built into its coefficients, so the caller's own water has no say.
_VISCOSITY = 1.0023e-6

_UNTRUSTED = (
    f"{amin.REGRESSION.name} is plausible only at y = 0 and depth = {amin.TOP_DEPTH.low:g} m, "
    f"for x from {amin.INTERMEDIATE_ZONE}. Elsewhere its printed coefficients cannot be trusted."
)
_IMPOSSIBLE = (
    f"{amin.REGRESSION.name} gives an impossible speed here: negative, or above the efflux "
    "velocity."
)


@cache
def _terms(table: str) -> list[tuple[str, float, int, int, int]]:
    """The terms that the paper keeps: a coefficient's name, a value and three powers."""
    rows = zip(*(column.tolist() for column in data.columns(table).values()), strict=True)
    return [(name, value, i, j, k) for name, value, i, j, k, ignored in rows if not ignored]


def _quadratic(table: str, x: Any, y: Any, d: Any, factors: dict[str, Any]) -> Any:
    coefficients: dict[str, Any] = {}
    for name, value, i, j, k in _terms(table):
        coefficients[name] = coefficients.get(name, 0.0) + value * x**i * y**j * d**k
    return sum(coefficient * factors[name] for name, coefficient in coefficients.items())


@checked(
    x=non_negative,
    y=finite,
    depth=non_negative,
    rps=finite,
    inclination_deg=check.within(-90, 90),
    submergence=non_negative,
)
def regression_velocity(
    x: Values,
    y: Values,
    depth: Values,
    rps: Values = 9.0,
    inclination_deg: Values = 4.5,
    submergence: Values = 0.35,
) -> Values:
    r"""Mean axial speed (m/s) behind `MODEL_PROPELLER`: Amin et al. (2018), Eq. 1, as printed.

    .. math::

        \Pi_V = K + a\Pi_n + b\theta + c\Pi_h + a_1\Pi_n\theta + b_1\Pi_n\Pi_h + c_1\theta\Pi_h
        + a_2\Pi_n^2 + b_2\theta^2 + c_2\Pi_h^2

    The groups are missing from the text consulted. This book infers :math:`\Pi_V = VD/\nu`,
    :math:`\Pi_n = nD^2/\nu`, :math:`\theta` in degrees and :math:`\Pi_h = h/D`. The coefficients
    come from the paper's Table 4, 5 or 6, according to `x`. Both 3.5 and 15.5 diameters count as
    intermediate, and a coefficient that the paper ignores is zero.

    `x`, `y` and `depth` are behind the propeller, to either side and below the surface (m). The
    tests span `rps` from 6 to 12 rev/s, an upward tilt from 0 to 9 degrees, and a depth of the
    propeller's centre from 0.2 to 0.5 m.

    This is a record of the paper and no tool for design: see `jet_velocity`. It warns outside the
    tests; anywhere but at ``y=0``, ``depth=0.0625`` and `x` from 0.875 to 3.875; and wherever the
    result is negative or above the efflux velocity. It is never clipped.

    >>> round(regression_velocity(1.875, 0, 0.0625, rps=9, inclination_deg=4.5), 3)
    0.839
    """
    diameter, tilt, zone = MODEL_PROPELLER.diameter, inclination_deg, amin.INTERMEDIATE_ZONE
    ceiling = efflux.axial_velocity(MODEL_PROPELLER, rps)
    amin.REGRESSION.warn_outside(rps=rps, inclination_deg=tilt, submergence=submergence)
    amin.REGRESSION.warn_outside(x=x, depth=depth)
    # A grid through the centreline may miss zero by a rounding error.
    check.caution(
        zone.excludes(x) | (np.abs(y) > 1e-9) | amin.TOP_DEPTH.excludes(depth), _UNTRUSTED
    )

    pi_n, pi_h = rps * diameter**2 / _VISCOSITY, submergence / diameter
    factors = {
        **{"K": 1.0, "a": pi_n, "b": tilt, "c": pi_h},
        **{"a1": pi_n * tilt, "b1": pi_n * pi_h, "c1": tilt * pi_h},
        **{"a2": pi_n**2, "b2": tilt**2, "c2": pi_h**2},
    }
    place = x / diameter, np.abs(y) / diameter, depth / diameter
    near, middle, far = (_quadratic(f"amin_table_{t}", *place, factors) for t in (4, 5, 6))
    pi_v = np.where(zone.excludes(x), np.where(x < zone.low, near, far), middle)
    speed = pi_v * _VISCOSITY / diameter
    check.caution((speed < 0) | (speed > ceiling), _IMPOSSIBLE)
    return speed


@checked(factors=single(whole_number), axial=single(positive), centre_runs=single(non_negative))
def central_composite(factors: int = 3, *, axial: float = 1.5, centre_runs: int = 4) -> Array:
    """The runs of a central composite design, in coded levels.

    The defaults give the 18 runs of Amin et al. (2018), Section 2.1, though not in their order.
    There is a column for each of 1 to 16 `factors`, and a row for each run: the corners, at -1 and
    +1; then the axial runs, at a distance `axial`; then `centre_runs` at the centre.

    >>> central_composite().shape
    (18, 3)
    >>> central_composite(1, axial=2, centre_runs=1).ravel().tolist()
    [-1.0, 1.0, -2.0, 2.0, 0.0]
    """
    # The corners double with each factor, so a slip here could fill the memory.
    count = int(check.between("factors", factors, 1, 16))
    check.refuse(centre_runs != int(centre_runs), "centre_runs must be a whole number")
    corners = list(itertools.product((-1.0, 1.0), repeat=count))
    arms = [np.diag(np.full(count, end)) for end in (-axial, axial)]
    return np.vstack([corners, *arms, np.zeros((int(centre_runs), count))])
