"""A thruster that heaves at bollard pull: this book's extension of the steady loss factors."""

from typing import NamedTuple

import numpy as np

from propjet import openwater
from propjet._core.checks import Array, Values, checked, finite, fraction, non_negative, positive
from propjet._core.numerics import find_root
from propjet.propeller import Propeller
from propjet.sources import kozlowska
from propjet.ventilation import _steady
from propjet.ventilation._steady import emergence_factor, ventilation_number

_MIDPOINTS = (np.arange(64) + 0.5) / 64
_HEAVING = {**_steady.TURNING, "amplitude": non_negative, "onset_ratio": _steady.tested_ratio}


class _Thruster(NamedTuple):
    """The amplitude and the onset, like every depth here, are in radii."""

    radius: Values
    blade_speed: Values
    lift: Values
    amplitude: Values
    onset: Values

    def ventilated(self, ratio: Values) -> Values:
        sigma = ventilation_number(ratio * self.radius, self.blade_speed)
        return _steady.lift_share(sigma, self.lift)

    def shallower_than(self, limit: Values, centre: Array) -> tuple[Array, Array]:
        """The share of the cycle spent above `limit`, and the depths at even times within it."""
        reach = (centre - limit) / np.maximum(self.amplitude, 1e-12)
        never = centre - self.amplitude >= limit
        phase = np.where(never, 0.0, np.arccos(np.clip(reach, -1, 1)))
        return phase / np.pi, centre - self.amplitude * np.cos(phase * _MIDPOINTS)

    def mean(self, centre: Values) -> Array:
        # Each loss is averaged over its own part of the cycle, so no sum straddles the jump at the
        # onset and the mean varies smoothly with the depth.
        thruster = _Thruster(*(np.expand_dims(each, -1) for each in self))
        centre = np.expand_dims(centre, -1)
        share, ratio = thruster.shallower_than(kozlowska.EMERGENCE_LIMIT, centre)
        to_surface = share * (1 - emergence_factor(ratio))
        share, ratio = thruster.shallower_than(thruster.onset, centre)
        to_air = share * emergence_factor(ratio) * (1 - thruster.ventilated(ratio))
        return np.maximum(1 - np.mean(to_surface + to_air, axis=-1), 0)


def _thruster(propeller: Propeller, rps: Values, amplitude: Values, onset: Values) -> _Thruster:
    radius, speed = propeller.radius, openwater.blade_speed(0.0, rps, propeller.diameter)
    return _Thruster(radius, speed, _steady.wetted_lift(propeller), amplitude / radius, onset)


@checked(**_HEAVING, submergence=finite, time=finite, period=positive)
def heaving_thrust_factor(
    propeller: Propeller,
    rps: Values,
    submergence: Values,
    time: Values,
    *,
    amplitude: Values,
    period: Values,
    onset_ratio: Values = kozlowska.UNVENTILATED_LIMIT,
) -> Values:
    r"""The share of its bollard thrust that a heaving thruster gives at one instant.

    .. math:: h = h_0 + a\cos(2\pi t/t_w), \qquad
        \beta_T = \beta\beta_V \text{ if } h < h_V, \text{ otherwise } \beta

    This book's model, not compared with any measurement in waves. It applies the paper's steady
    Eqs. 22 and 23 at each instant, so air comes and goes without delay.

    Args:
        propeller, rps: With its `area_ratio`, turning at a constant speed (rev/s).
        submergence, time: Mean depth of the shaft, :math:`h_0` (m), and the time since it was
            deepest (s).
        amplitude, period: Of the shaft's motion relative to the surface (m and s). The amplitude is
            half its travel.
        onset_ratio: :math:`h_V/R`: the propeller is fully ventilated whenever it is shallower than
            this. Kozlowska et al. (2009) report no unventilated running up to 1.8, the default, and
            ventilation as deep as 3.4. Give −1 for a propeller that draws no air.

    >>> ferry = Propeller(2.5, 0.35, area_ratio=0.55)
    >>> heaving_thrust_factor(ferry, 200 / 60, 2.5, [0, 4], amplitude=1, period=8).round(2).tolist()
    [1.0, 0.44]
    """
    thruster = _thruster(propeller, rps, amplitude, onset_ratio)
    ratio = submergence / thruster.radius + thruster.amplitude * np.cos(2 * np.pi * time / period)
    return emergence_factor(ratio) * np.where(ratio < onset_ratio, thruster.ventilated(ratio), 1.0)


@checked(**_HEAVING, submergence=finite)
def mean_thrust_factor(
    propeller: Propeller,
    rps: Values,
    submergence: Values,
    *,
    amplitude: Values,
    onset_ratio: Values = kozlowska.UNVENTILATED_LIMIT,
) -> Values:
    """The mean of `heaving_thrust_factor` over a cycle, to within 0.001.

    The parameters are that function's. The model has no memory, so the period does not matter.

    >>> ferry = Propeller(2.5, 0.35, area_ratio=0.55)
    >>> round(mean_thrust_factor(ferry, 200 / 60, 2.5, amplitude=1), 2)
    0.79
    """
    return _thruster(propeller, rps, amplitude, onset_ratio).mean(submergence / propeller.radius)


@checked(**_HEAVING, share=fraction(positive, 0.9))
def required_submergence(
    propeller: Propeller,
    rps: Values,
    *,
    amplitude: Values,
    share: Values = 0.9,
    onset_ratio: Values = kozlowska.UNVENTILATED_LIMIT,
) -> Values:
    """The least mean depth of the shaft (m) at which `mean_thrust_factor` reaches `share`.

    `share` is above 0 and at most 1. The other parameters are those of `heaving_thrust_factor`.

    >>> ferry = Propeller(2.5, 0.35, area_ratio=0.55)
    >>> round(required_submergence(ferry, 200 / 60, amplitude=1), 1)
    3.0
    """
    thruster = _thruster(propeller, rps, amplitude, onset_ratio)
    # Never disturbed at one end and always dry at the other, with the mean falling in between.
    deep = np.maximum(onset_ratio, kozlowska.EMERGENCE_LIMIT) + thruster.amplitude
    dry = -1 - thruster.amplitude
    return propeller.radius * find_root(lambda h: thruster.mean(h) >= share, deep, dry, rounds=24)
