"""Propeller wash at the water surface, as used to clear ice (chapter 9).

`regression_velocity` is the fit of Amin et al. (2018) to one model propeller. `jet_velocity`,
`reach` and `width` are this book's own model, for a propeller of any size.
"""

import itertools
from functools import cache
from typing import Any

import numpy as np

from propjet import data, efflux, jet
from propjet._core import checks as check
from propjet._core.checks import Array, Values, checked, finite, non_negative, positive
from propjet._core.numerics import find_peak, find_root
from propjet.propeller import Propeller
from propjet.sources import amin, icewash

__all__ = [
    "MODEL_PROPELLER",
    "central_composite",
    "jet_velocity",
    "reach",
    "regression_velocity",
    "width",
]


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


@checked(
    factors=check.single(check.whole_number),
    axial=check.single(positive),
    centre_runs=check.single(non_negative),
)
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


# Keeps a quotient or a logarithm finite where its answer will not be used.
_TINY = 1e-100
_SETTINGS = {"rps": finite, "inclination_deg": finite, "submergence": positive}


class _TiltedJet:
    """A tilted Gaussian jet, with its mirror image in the surface."""

    def __init__(self, propeller: Propeller, rps: Any, tilt: Any, h: Any, spread: Any) -> None:
        self.efflux_velocity = efflux.axial_velocity(propeller, rps)
        check.refuse(abs(tilt) >= 90, "inclination_deg must lie between -90 and 90", tilt)
        icewash.SURFACE_JET.warn_outside(
            inclination_deg=tilt, **{"submergence / diameter": h / propeller.diameter}
        )
        self.diameter, self.submergence, self.spread = propeller.diameter / 2**0.5, h, spread
        self.cos, self.tan = np.cos(np.radians(tilt)), np.tan(np.radians(tilt))
        self.core = np.sqrt(spread / 2) * self.diameter

    def alone(self, x: Any, y: Any, depth: Any) -> Values:
        """Speed along the tilted axis, with no surface. A negative depth gives the image's."""
        r = np.sqrt(y**2 + ((self.submergence - x * self.tan - depth) * self.cos) ** 2)
        return jet.gaussian_velocity(
            self.efflux_velocity, self.diameter, x / self.cos, r, spread=self.spread
        )

    def centreline(self, x: Any) -> Any:
        # On the surface the jet and its image are equal.
        return 2**0.5 * self.cos * self.alone(x, 0.0, 0.0)

    def peaks(self) -> tuple[Any, Any]:
        """The stations of greatest surface speed: one within the core, and the last of all."""
        core_end = self.cos * self.core
        # In the core the jet does not slow, so the peak is where its axis is nearest the surface.
        surfacing = np.minimum(self.submergence / np.maximum(self.tan, _TINY), core_end)
        in_core = np.where(self.tan < 0, 1e-6 * core_end, surfacing)
        root = np.sqrt(self.tan**2 + 2 / (self.spread * self.cos**4))
        return in_core, np.maximum(2 * self.submergence / (self.tan + root), in_core)

    def logs_from(self, start: Any, threshold: Any) -> tuple[Any, Any]:
        """The logarithms of `start` and of a station too far off to move at `threshold`."""
        farthest = 2**0.5 * self.efflux_velocity * self.core / threshold
        return np.log(start), np.log(np.maximum(farthest, start))


@checked(**_SETTINGS, x=non_negative, depth=non_negative)
def jet_velocity(
    propeller: Propeller,
    rps: Values,
    x: Values,
    y: Values = 0.0,
    depth: Values = 0.0,
    *,
    submergence: Values,
    inclination_deg: Values = 0.0,
    spread: Values = jet.DEFAULT_SPREAD,
) -> Values:
    r"""Horizontal speed (m/s) in the wash of an open propeller under the surface of deep water.

    .. math::

        V = \cos\theta\,\sqrt{V_G(x/\cos\theta, r_-)^2 + V_G(x/\cos\theta, r_+)^2}, \qquad
        r_\pm^2 = y^2 + (h - x\tan\theta \pm d)^2\cos^2\theta

    This book's own model. :math:`V_G` is `jet.gaussian_velocity`, and the second term is its mirror
    image in the surface, which keeps the horizontal momentum flux in the water the same at every
    `x`. It has not been tested against measured speeds. It ignores the ring-shaped profile of the
    first three diameters or so, and it lets a tilted jet rebound from the surface.

    `rps` is in rev/s, at bollard pull. `x`, `y` and `depth` are astern, to either side and below
    the surface (m). `submergence` is the depth :math:`h` of the propeller's centre (m), `spread`
    the Gaussian's :math:`k`, and :math:`\theta` the upward tilt: level by default, where
    `regression_velocity` takes 4.5 degrees.

    It warns for a tilt outside 0 to 9 degrees or a submergence below 0.8 diameters, the limits of
    the experiment of Amin et al. (2018). A propeller may draw air even within them.

    >>> round(jet_velocity(Propeller(2.5, 0.35), 200 / 60, x=50, submergence=3.5), 2)
    1.01
    """
    wash = _TiltedJet(propeller, rps, inclination_deg, submergence, spread)
    return wash.cos * np.sqrt(wash.alone(x, y, depth) ** 2 + wash.alone(x, y, -depth) ** 2)


@checked(**_SETTINGS, threshold=positive)
def reach(
    propeller: Propeller,
    rps: Values,
    threshold: Values,
    *,
    submergence: Values,
    inclination_deg: Values = 0.0,
    spread: Values = jet.DEFAULT_SPREAD,
) -> Values:
    r"""Farthest distance astern (m) at which the surface moves at `threshold` (m/s) or more.

    It is zero if the wash is nowhere that fast, and never exceeds :math:`\sqrt k\,V_0D_0/U` for a
    threshold :math:`U`. To hold off loose ice that the wind drives, take the ice's drift speed as
    the threshold. The model, its other arguments and its warnings are those of `jet_velocity`.

    >>> round(reach(Propeller(2.5, 0.35), 200 / 60, threshold=0.5, submergence=3.5))
    107
    """
    wash = _TiltedJet(propeller, rps, inclination_deg, submergence, spread)
    in_core, last = wash.peaks()
    peak = np.where(wash.centreline(last) >= threshold, last, in_core)
    logs = wash.logs_from(peak, threshold)
    end = find_root(lambda log: wash.centreline(np.exp(log)) >= threshold, *logs, rounds=32)
    return np.where(wash.centreline(peak) >= threshold, np.exp(end), 0.0)


@checked(**_SETTINGS, threshold=positive)
def width(
    propeller: Propeller,
    rps: Values,
    threshold: Values,
    *,
    submergence: Values,
    inclination_deg: Values = 0.0,
    spread: Values = jet.DEFAULT_SPREAD,
) -> Values:
    r"""Greatest width (m), edge to edge, of the surface that moves at `threshold` (m/s) or more.

    It is zero if the wash is nowhere that fast. For a level jet that reaches far it tends to
    :math:`\sqrt{2/(ek)}` of the `reach`, whose arguments it shares.

    >>> round(width(Propeller(2.5, 0.35), 200 / 60, threshold=0.5, submergence=3.5))
    23
    """
    wash = _TiltedJet(propeller, rps, inclination_deg, submergence, spread)

    def half_width_squared(x: Any) -> Any:
        excess = np.log(np.maximum(wash.centreline(x) / threshold, _TINY))
        return np.maximum(x / wash.cos, wash.core) ** 2 * excess / spread

    in_core, last = wash.peaks()
    logs = wash.logs_from(np.maximum(last, wash.cos * wash.core), threshold)
    widest = find_peak(lambda log: half_width_squared(np.exp(log)), *logs, intervals=16, rounds=5)
    # A steep jet can be widest where it surfaces, before it has begun to spread.
    squared = np.maximum(half_width_squared(in_core), half_width_squared(np.exp(widest)))
    return 2 * np.sqrt(np.maximum(squared, 0.0))
