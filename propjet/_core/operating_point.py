"""Where a propeller works on its open-water curves, whichever series they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from propjet._core.checks import Values
from propjet._core.numerics import find_root, polynomial

ROUNDING = 1e-9


@dataclass(frozen=True)
class OperatingPoint:
    """The state of a working propeller. Each field has the shape of the inputs, broadcast.

    `rps` is in rev/s, `thrust` in N and `torque` in N m. `power` is that delivered to the propeller
    (W). The rest are :math:`J`, :math:`K_T`, :math:`K_Q` and :math:`\\eta`.
    """

    rps: Values
    thrust: Values
    torque: Values
    power: Values
    advance_ratio: Values
    thrust_coefficient: Values
    torque_coefficient: Values
    efficiency: Values


def efficiency_of(j: Values, kt: Values, kq: Values) -> Values:
    """NaN past the zero of torque, where the shaft supplies no power."""
    return j * kt / (2 * np.pi * np.where(kq > ROUNDING, kq, np.nan))


def balance(terms: Sequence[Any], order: int, load: Any, advance: Any, top: Any) -> tuple[Any, Any]:
    """J, below `top`, and nD at which ``K(J) (nD)**order`` equals `load`. K has these `terms`."""
    inflow = advance**order
    j = find_root(lambda j: inflow * polynomial(terms, j) - load * j**order, 0.0, top)
    # nD = advance/J fails at bollard pull and (load/K)**(1/order) at no load. Their blend does not.
    return j, ((load + inflow) / (polynomial(terms, j) + j**order)) ** (1 / order)


def point(j: Any, kt: Any, kq: Any, nd: Any, diameter: Any, density: Any) -> OperatingPoint:
    force = density * (nd * diameter) ** 2
    rps, thrust, torque = nd / diameter, kt * force, kq * force * diameter
    power = 2 * np.pi * rps * torque
    return OperatingPoint(rps, thrust, torque, power, j, kt, kq, efficiency_of(j, kt, kq))
