"""Thrust and torque with the shaft and the ship each going either way (chapter 15)."""

from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from propjet import data
from propjet._core.blocks import blockwise
from propjet._core.checks import (
    Array,
    Values,
    a_propeller,
    caution,
    checked,
    finite,
    rps_signed,
    water_density,
)
from propjet.bseries._cubics import GEOMETRY
from propjet.propeller import Propeller
from propjet.sources import roddy
from propjet.water import SEA_DENSITY

# A series is stored as its 31 cosine terms, then its 31 sine terms.
_HARMONICS = np.tile(np.arange(31), 2)
_PHASES = np.repeat([0, np.pi / 2], 31)
_PRINTED_UNITS = {"thrust": 1 / 100, "torque": -1 / 1000}

_BOLLARD_AND_LOCKED = np.radians([0, 90, 180, 270])

# Further than this from its own bollard thrust, the series does not describe a propeller.
_UNLIKE = 0.2


class QuadrantCoefficients(NamedTuple):
    """The coefficients :math:`C_T^*` and :math:`C_Q^*`."""

    thrust: Values
    torque: Values


@dataclass(frozen=True)
class QuadrantLoads:
    """What `four_quadrant` finds. Each field has the shape of the inputs, broadcast.

    Attributes:
        thrust: In N, positive when it pushes the ship ahead.
        torque: That the engine must supply (N m), positive in the sense of running ahead.
        power: From the engine (W). It is negative when the water drives the shaft.
        advance_angle_deg: :math:`\\beta_A`, from 0 to 360.
    """

    thrust: Values
    torque: Values
    power: Values
    advance_angle_deg: Values


@cache
def _screws(quantity: str) -> dict[tuple[float, ...], Array]:
    """The terms of each tested screw, by its blades, area ratio and pitch ratio."""
    table = data.columns("wageningen_four_quadrant")
    shapes = np.column_stack([table["blades"], table["area_ratio"], table["pitch_ratio"]])
    for (*shape, column, k), value in roddy.MISPRINTS.items():
        table[column][(shapes == shape).all(axis=1) & (table["k"] == k)] = value
    terms = np.hstack([table[f"{quantity}_{wave}"].reshape(-1, 31) for wave in ("cos", "sin")])
    return dict(zip(map(tuple, shapes[::31]), _PRINTED_UNITS[quantity] * terms, strict=True))


def _between(value: Any, tested: dict[float, Array]) -> Any:
    """Terms interpolated to `value`, on a new last axis. Past either end they are the end's."""
    nodes = sorted(tested)
    weights = (np.interp(value, nodes, row) for row in np.eye(len(nodes)))
    return sum(np.expand_dims(w, -1) * tested[node] for w, node in zip(weights, nodes, strict=True))


def _fourier(terms: Any, angle: Any) -> Any:
    return np.sum(terms * np.cos(_HARMONICS * np.expand_dims(angle, -1) - _PHASES), axis=-1)


def _coefficient(quantity: str, angle: Any, pitch: Any, area: Any, blades: Any) -> Any:
    """The B4-70 of this pitch, plus the change that area and blades made at a pitch ratio of 1."""
    screws = _screws(quantity)
    parent = screws[4, 0.7, 1]
    pitches = {p: terms for (z, a, p), terms in screws.items() if (z, a) == (4, 0.7)}
    areas = {a: terms for (z, a, p), terms in screws.items() if (z, p) == (4, 1)}
    counts = {z: terms - _between(a, areas) for (z, a, p), terms in screws.items() if p == 1}
    pitched = _between(pitch, pitches)
    change = _between(area, areas) + _between(blades, counts) - parent
    # The change is scaled with the load. A plain ratio would fail where the load passes zero, so
    # it is taken at the four borders of the quadrants and blended between them.
    scale = sum(
        np.maximum(np.cos(angle - border), 0) ** 2
        * (_fourier(pitched, border) / _fourier(parent, border))
        for border in _BOLLARD_AND_LOCKED
    )
    return _fourier(pitched, angle) + scale * _fourier(change, angle)


@checked(advance_angle_deg=finite, **GEOMETRY)
def quadrant_coefficients(
    advance_angle_deg: Values, pitch_ratio: Values, area_ratio: Values, blades: Values
) -> QuadrantCoefficients:
    r"""Thrust and torque coefficients of a B-series propeller, at any advance angle.

    .. math:: C_T^* = \sum_{k=0}^{30}\left(a_k\cos k\beta_A + b_k\sin k\beta_A\right)

    Args:
        advance_angle_deg: :math:`\beta_A`, the direction of :math:`(0.7\pi nD,\ V_A)`: 0 at bollard
            pull ahead, 90 with the shaft stopped and the ship going ahead, and 180 at bollard pull
            astern.
        pitch_ratio, area_ratio, blades: Tested from 0.5 to 1.4, 0.4 to 1 and 3 to 7. Beyond those
            the nearest is used, and warns.

    MARIN's fits to 14 screws, from Roddy, Hess and Faller (2006). Only the B4-70 was tested at
    several pitches. For other shapes the result is this book's interpolation. At bollard pull it is
    within 16 % of the open-water polynomials for pitch ratios from 0.7 to 1.2 and area ratios from
    0.55 to 0.85, and up to 36 % out at the corners of the range.

    >>> round(quadrant_coefficients(90, pitch_ratio=1.0, area_ratio=0.7, blades=4).thrust, 4)
    -0.7719
    """
    roddy.FOUR_QUADRANT.warn_outside(pitch_ratio=pitch_ratio, area_ratio=area_ratio, blades=blades)
    angle = np.radians(advance_angle_deg)
    thrust, torque = (
        blockwise(partial(_coefficient, quantity), angle, pitch_ratio, area_ratio, blades)
        for quantity in ("thrust", "torque")
    )
    # Where the thrust acts the way she moves, even an ideal disc must also speed up its jet.
    advance = np.sin(angle)
    induced = (
        np.where(thrust * advance > 0, np.sqrt(advance**2 + abs(thrust)) - abs(advance), 0) / 2
    )
    caution(
        thrust * advance + abs(thrust) * induced > 2 / 0.7 * torque * np.cos(angle),
        "Near zero thrust, the interpolation for this shape does more work than an ideal disc "
        "could with the shaft's power.",
    )
    return QuadrantCoefficients(thrust, torque)


@checked(propeller=a_propeller, rps=rps_signed, advance_speed=finite, density=water_density)
def four_quadrant(
    propeller: Propeller, rps: Values, advance_speed: Values, *, density: Values = SEA_DENSITY
) -> QuadrantLoads:
    r"""Thrust and torque of a B-series propeller going ahead, going astern, or stopped.

    .. math:: T = C_T^*\,\tfrac12\rho A_0V_\infty^2, \quad
        Q = C_Q^*\,\tfrac12\rho A_0V_\infty^2D, \quad V_\infty^2 = V_A^2 + (0.7\pi nD)^2

    Args:
        propeller (Propeller): With its pitch ratio, area ratio and blades, which decide the result.
            Its own thrust coefficient is only compared with the series', and warns if they are far
            apart.
        rps: Shaft speed (rev/s), negative astern.
        advance_speed: Of the propeller through the water (m/s), negative astern.
        density: Of the water (kg/m³).

    See `quadrant_coefficients`. In ordinary running ahead, `thrust_coefficient` is the better fit.

    >>> screw = Propeller(2.0, 0.45, pitch_ratio=1.0, area_ratio=0.7, blades=4)
    >>> (four_quadrant(screw, [3, -3], 0).thrust / 1000).round().tolist()
    [66.0, -50.0]
    """
    needed = ("pitch_ratio", "area_ratio", "blades")
    shape = [propeller.require(name, "four_quadrant") for name in needed]
    diameter = finite("diameter", propeller.diameter)
    turning = 0.7 * np.pi * rps * diameter
    angle_deg = np.remainder(np.degrees(np.arctan2(advance_speed, turning)), 360)
    coefficients = quadrant_coefficients(angle_deg, *shape)
    _caution_unlike(propeller, shape)
    force = density * np.pi / 8 * diameter**2 * (advance_speed**2 + turning**2)
    torque = coefficients.torque * force * diameter
    return QuadrantLoads(
        thrust=coefficients.thrust * force,
        torque=torque,
        power=2 * np.pi * rps * torque,
        advance_angle_deg=angle_deg + np.zeros_like(torque),
    )


def _caution_unlike(propeller: Propeller, shape: list[float]) -> None:
    series = _coefficient("thrust", 0.0, *shape) * np.pi / 8 * (0.7 * np.pi) ** 2
    caution(
        abs(series / propeller.thrust_coefficient - 1) > _UNLIKE,
        "four_quadrant uses the propeller's shape alone, and for this shape its bollard thrust is "
        f"more than {100 * _UNLIKE:.0f} % away from the propeller's thrust_coefficient.",
    )
