"""Thrust and torque of a propeller near the surface (chapter 10).

Every factor is the fraction that *remains*, from 0 to 1. The submergence is that of the shaft, and
is negative when the shaft is in the air: `submergence` is in metres, and `submergence_ratio` is
h/R. Equation numbers are those of Kozlowska, Steen and Koushan (2009).
The two functions named for DNV follow its design rule instead.
"""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from propjet import momentum, openwater
from propjet._core import checks as check
from propjet._core.checks import Array, Values, caution, checked, finite, non_negative, positive
from propjet._core.numerics import bell, find_root, quotient
from propjet._core.units import shaft_load
from propjet.propeller import Propeller
from propjet.sources import Equation, kozlowska
from propjet.water import GRAVITY, SEA_DENSITY

__all__ = [
    "Regimes",
    "disc_area_factor",
    "dnv_factor",
    "dnv_wave_term",
    "emergence_factor",
    "heaving_thrust_factor",
    "mean_thrust_factor",
    "possible_regimes",
    "required_submergence",
    "thrust_factor",
    "thrust_from_torque",
    "torque_factor",
    "ventilation_factor",
    "ventilation_number",
    "wagner_factor",
]


class Regimes(NamedTuple):
    """Whether each regime can occur: a bool, or an array of them for an array of submergences."""

    unventilated: Any
    partly_ventilated: Any
    fully_ventilated: Any


def _tested_ratio(name: str, value: Any) -> Values:
    """The rule for an h/R that should be no deeper than the paper's tests."""
    ratio, tested = finite(name, value), kozlowska.THRUST_FACTOR.range_of("submergence_ratio")
    tested.warn_outside(ratio, kozlowska.SOURCE.label, name=name)
    return ratio


@checked(submergence_ratio=_tested_ratio)
def possible_regimes(submergence_ratio: Values) -> Regimes:
    """Every regime that a heavily loaded open propeller can be in at h/R, near bollard pull.

    The limits are those of Section 6 of Kozlowska et al. (2009). Its Section 4 reports only full
    ventilation between 1.0 and 1.4; a regime that either section allows is reported here. A
    propeller clear of the water counts as fully ventilated.

    It warns beyond the deepest test, at 3.4. The tests found no depth that is safe at every shaft
    speed, so no regime is ruled out there.

    >>> possible_regimes(1.5)
    Regimes(unventilated=False, partly_ventilated=True, fully_ventilated=True)
    """
    return Regimes(
        unventilated=submergence_ratio > kozlowska.UNVENTILATED_LIMIT,
        partly_ventilated=submergence_ratio >= kozlowska.PARTIAL_LIMIT,
        fully_ventilated=np.isfinite(submergence_ratio),
    )


@checked(submergence_ratio=finite)
def disc_area_factor(submergence_ratio: Values) -> Values:
    r"""The fraction of the disc that is under water: Kozlowska et al. (2009), Eq. 20.

    .. math:: \beta_0 = 1 - \frac{\arccos(h/R)}{\pi} + \frac{h}{\pi R}\sqrt{1 - (h/R)^2}

    It is 0 up to :math:`h/R = -1`, and 1 from 1.

    >>> disc_area_factor([-2, 0, 0.5, 2]).round(3).tolist()
    [0.0, 0.5, 0.804, 1.0]
    """
    ratio = np.clip(submergence_ratio, -1, 1)
    dry = (np.arccos(ratio) - ratio * np.sqrt(1 - ratio**2)) / np.pi
    # Rounding can take the difference just past either end.
    return np.clip(1 - dry, 0, 1)


@checked(chords_travelled=partial(non_negative, allow_infinity=True))
def wagner_factor(chords_travelled: Values) -> Values:
    r"""Lift of a blade that has just entered the water, over its steady lift.

    .. math:: \beta_W = 0.5 + 0.5\sqrt{1 - \left(\frac{155 - N_c}{155}\right)^{27.59}}

    :math:`N_c = V_\infty t/c` is the distance since entry, in chords. The factor is 1 from 155.
    Kozlowska et al. (2009), Eq. 21, with the root sign that the text consulted has lost.

    >>> wagner_factor([0, 2, 200]).round(3).tolist()
    [0.5, 0.774, 1.0]
    """
    return 0.5 + 0.5 * np.sqrt(1 - np.maximum(1 - chords_travelled / 155, 0) ** 27.59)


@checked(submergence_ratio=finite)
def emergence_factor(submergence_ratio: Values) -> Values:
    r"""The fraction of the thrust left by lost disc area, the Wagner effect and wave making.

    .. math:: \beta = 1 - 0.657\,(1 - 0.769\,h/R)^{1.258}

    It is 1 from :math:`h/R = 1.3`, and is held at 0 where the fit would be negative, below −0.515.
    Kozlowska et al. (2009), Eq. 22, repaired: the printed 0.0769 would make the factor jump from
    0.42 to 1 at 1.3. It already holds `disc_area_factor` and `wagner_factor`, so do not multiply
    by them as well.

    >>> emergence_factor([-1, 0, 1, 1.3]).round(3).tolist()
    [0.0, 0.343, 0.896, 1.0]
    """
    ratio = np.clip(submergence_ratio, -1, kozlowska.EMERGENCE_LIMIT)
    fit = 1 - 0.657 * (1 - 0.769 * ratio) ** 1.258
    return np.where(ratio < kozlowska.EMERGENCE_LIMIT, np.maximum(fit, 0), 1.0)


@checked(blade_speed=non_negative)
def ventilation_number(submergence: Values, blade_speed: Values) -> Values:
    r"""Head of water over dynamic head, :math:`\sigma_V = 2gh/V_\infty^2`.

    Kozlowska et al. (2009), Eqs. 8 and 16, with :math:`h` in m and :math:`V_\infty` in m/s from
    `openwater.blade_speed`. A shaft in the air gives 0, and one at rest under water infinity.

    >>> round(ventilation_number(0.325, 7.7), 4)
    0.1075
    """
    return quotient(2 * GRAVITY * np.maximum(submergence, 0), blade_speed**2)


def _wetted_lift(propeller: Propeller) -> Values:
    """The lift coefficient at 0.7 R that gives the nominal thrust, by Eq. 18."""
    return propeller.thrust_coefficient / (1.5 * propeller.require("area_ratio", "ventilation"))


def _lift_ratio(sigma: Values, lift: Values, attack_angle_deg: Values | None = None) -> Values:
    """Eq. 19 from the ventilation number and the wetted lift coefficient."""
    angle = lift / (2 * np.pi) if attack_angle_deg is None else np.radians(attack_angle_deg)
    return np.minimum((np.pi * angle / 2 + sigma) / lift, 1)


def _ventilated(
    record: Equation, propeller: Propeller, n: Values, h: Values, advance: Values, angle: Any
) -> Values:
    sigma = ventilation_number(h, openwater.blade_speed(advance, n, propeller.diameter))
    j = advance / (np.where(n > 0, n, 1.0) * propeller.diameter)
    record.warn_outside(n > 0, submergence_ratio=h / propeller.radius, advance_ratio=j)
    return _lift_ratio(sigma, _wetted_lift(propeller), angle)


@checked(advance_speed=finite, attack_angle_deg=check.within(0, 90))
def ventilation_factor(
    propeller: Propeller,
    rps: Values,
    submergence: Values,
    *,
    advance_speed: Values = 0.0,
    attack_angle_deg: Values | None = None,
) -> Values:
    r"""Lift of a fully ventilated blade over that of a wetted one, at most 1.

    .. math:: \beta_V = \frac{1.5\,A_E/A_0}{K_T}\left(\frac{\pi\alpha}{2} + \sigma_V\right)

    Kozlowska et al. (2009), Eq. 19. It warns beyond the submergences and advance ratios of their
    comparison. It does not say whether the propeller ventilates: see `possible_regimes`.

    Args:
        propeller (Propeller): With its `area_ratio`. Its :math:`K_T` is taken as the deep-water one
            at this advance speed.
        rps, submergence, advance_speed: In rev/s, m and m/s. The last may have either sign.
        attack_angle_deg: :math:`\alpha` at :math:`0.7R`. The paper gives none. The default is this
            book's: the angle at which a flat plate, with :math:`c_L = 2\pi\alpha`, gives the
            nominal thrust.

    >>> model = Propeller(0.25, 0.475, area_ratio=0.595)
    >>> ventilation_factor(model, 14, [0, 0.325]).round(2).tolist()
    [0.25, 0.45]
    """
    record = kozlowska.VENTILATION_FACTOR
    return _ventilated(record, propeller, rps, submergence, advance_speed, attack_angle_deg)


@checked(advance_speed=finite, attack_angle_deg=check.within(0, 90))
def thrust_factor(
    propeller: Propeller,
    rps: Values,
    submergence: Values,
    *,
    advance_speed: Values = 0.0,
    attack_angle_deg: Values | None = None,
) -> Values:
    r"""The fraction of the thrust left by full ventilation, :math:`\beta_T = \beta\beta_V`.

    Kozlowska et al. (2009), Eq. 23. The parameters and warnings are those of `ventilation_factor`.
    The paper measured less than this for :math:`h/R` from 0.5 to 1.6, and mostly more beyond 2.
    For a propeller that draws no air, use `emergence_factor` alone.

    >>> model = Propeller(0.25, 0.475, area_ratio=0.595)
    >>> thrust_factor(model, 14, [-0.2, 0.0625, 0.175]).round(2).tolist()
    [0.0, 0.19, 0.36]
    """
    record = kozlowska.THRUST_FACTOR
    ventilated = _ventilated(record, propeller, rps, submergence, advance_speed, attack_angle_deg)
    return emergence_factor(submergence / propeller.radius) * ventilated


@checked(thrust_factor=check.within(0, 1), exponent=positive)
def torque_factor(thrust_factor: Values, *, exponent: Values = 0.825) -> Values:
    r"""The fraction of the torque that remains, :math:`\beta_Q = \beta_T^{\,m}`, from the thrust's.

    Kozlowska et al. (2009), Eq. 13, give :math:`m` as 0.8 to 0.85, and the default is the middle.

    >>> round(torque_factor(0.25), 2)
    0.32
    """
    kozlowska.TORQUE_FACTOR.warn_outside(exponent=exponent)
    return thrust_factor**exponent


@checked(torque=non_negative, exponent=positive)
def thrust_from_torque(
    propeller: Propeller,
    rps: Values,
    torque: Values,
    *,
    torque_coefficient: Values,
    exponent: Values = 0.825,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""Thrust (N) of a propeller near the surface, inferred from the `torque` (N m) measured at it.

    .. math:: T = K_T\,\rho n^2D^4\left(\frac{Q}{K_Q\,\rho n^2D^5}\right)^{1/m}

    Kozlowska et al. (2009), Eqs. 9 to 13, solved for the thrust. `rps` (rev/s) is taken at the same
    moment, and a stopped shaft gives no thrust. :math:`K_Q` is the deep-water one, :math:`m` is as
    for `torque_factor`, and `density` (kg/m³) is sea water's unless given.

    It warns if `torque_coefficient` looks like :math:`10K_Q`. A torque above its deep-water value
    warns too, and gives the deep-water thrust.

    >>> ferry = Propeller(2.5, 0.35)
    >>> round(thrust_from_torque(ferry, 200 / 60, 25e3, torque_coefficient=0.045), -3)
    67000.0
    """
    kozlowska.TORQUE_FACTOR.warn_outside(exponent=exponent)
    # Called for its checks: 10 KQ given as KQ would pass for a heavy loss of thrust.
    momentum.power_coefficient(propeller.thrust_coefficient, torque_coefficient)
    deep_thrust = momentum.thrust(propeller, rps, density=density)
    deep_torque = torque_coefficient * density * rps**2 * propeller.diameter**5
    factor = torque / np.where(deep_torque > 0, deep_torque, np.inf)
    caution(
        factor > 1 + 1e-9,
        "torque is above its deep-water value, so the deep-water thrust is returned.",
    )
    return deep_thrust * np.minimum(factor, 1) ** (1 / exponent)


# A thruster that heaves at bollard pull: this book's extension of the steady factors.
_MIDPOINTS = (np.arange(64) + 0.5) / 64
_HEAVING = {"amplitude": non_negative, "onset_ratio": _tested_ratio}


class _Thruster(NamedTuple):
    """The amplitude and the onset, like every depth here, are in radii."""

    radius: Values
    blade_speed: Values
    lift: Values
    amplitude: Values
    onset: Values

    def ventilated(self, ratio: Values) -> Values:
        sigma = ventilation_number(ratio * self.radius, self.blade_speed)
        return _lift_ratio(sigma, self.lift)

    def shallower_than(self, limit: Values, centre: Array) -> tuple[Array, Array]:
        """The duty, or fraction of the cycle spent above `limit`, and the depths in that time."""
        reach = (centre - limit) / np.maximum(self.amplitude, 1e-12)
        never = centre - self.amplitude >= limit
        phase = np.where(never, 0.0, np.arccos(np.clip(reach, -1, 1)))
        return phase / np.pi, centre - self.amplitude * np.cos(phase * _MIDPOINTS)

    def mean(self, centre: Values) -> Array:
        # Each loss is averaged over its own part of the cycle, so no sum straddles the jump at the
        # onset and the mean varies smoothly with the depth.
        thruster = _Thruster(*(np.expand_dims(each, -1) for each in self))
        centre = np.expand_dims(centre, -1)
        duty, ratio = thruster.shallower_than(kozlowska.EMERGENCE_LIMIT, centre)
        to_surface = duty * (1 - emergence_factor(ratio))
        duty, ratio = thruster.shallower_than(thruster.onset, centre)
        to_air = duty * emergence_factor(ratio) * (1 - thruster.ventilated(ratio))
        return np.maximum(1 - np.mean(to_surface + to_air, axis=-1), 0)


def _thruster(propeller: Propeller, rps: Values, amplitude: Values, onset: Values) -> _Thruster:
    radius, speed = propeller.radius, openwater.blade_speed(0.0, rps, propeller.diameter)
    return _Thruster(radius, speed, _wetted_lift(propeller), amplitude / radius, onset)


@checked(**_HEAVING, time=finite, period=positive)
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
    r"""The fraction of its bollard thrust that a heaving thruster gives at one instant.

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


@checked(**_HEAVING)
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


@checked(**_HEAVING, share=check.fraction(positive, 0.9))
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


# DNV's ratio of a sea's peak period to its mean period between upward zero crossings.
_PEAK_OVER_CROSSING = 1.4049
# Gauss-Legendre quadrature from -1 to 1.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def _normal_distribution(x: Any) -> Any:
    """The area under the unit bell up to x, to 1e-12. NumPy and the browser have no erf."""
    x = np.clip(x, -8, 8)
    mean_height = np.sum(_WEIGHTS / 2 * bell((_NODES + 1) / 2 * np.expand_dims(x, -1), 1), axis=-1)
    return np.clip(0.5 + x * mean_height / np.sqrt(2 * np.pi), 0, 1)


@checked(thrust=shaft_load(non_negative), wave_term=non_negative)
def dnv_factor(
    thrust: Values, diameter: Values, submergence: Values, *, wave_term: Values = 0.0
) -> Values:
    r"""The fraction of the thrust that ventilation leaves, by DNV's design rule.

    .. math:: \beta_T = \Phi(2h/R - 1.5\,\sigma_h), \quad
        \sigma_h = \tfrac14\left[H_w + \max\left(\frac{\sqrt{T_n/D^3}}{15.2} - 1,\ 0\right)\right]

    Args:
        thrust: Nominal: that of deep water (N). The rule takes it from `propjet.pull.dnv_thrust`.
        diameter, submergence: In m.
        wave_term: :math:`H_w` from `dnv_wave_term` (m); zero in calm water.

    DNV-ST-0111 (2021), 3.9.4, for a ship that holds her position. :math:`\Phi` is the normal
    distribution function. The rule states no tested range.

    >>> round(dnv_factor(377.5e3, 3.0, 2.1), 2)
    0.6
    """
    load = np.sqrt(thrust / diameter**3) / 15.2
    caution(
        (thrust > 0) & (load < 0.5) & (diameter > 0.5),
        "thrust looks like kN: it is tiny for this diameter. Give it in N.",
    )
    scatter = 0.25 * (wave_term + np.maximum(load - 1, 0))
    return _normal_distribution(2 * submergence / (diameter / 2) - 1.5 * scatter)


@checked(
    wave_height=non_negative,
    peak_period=positive,
    ship_length=positive,
    position=finite,
    wave_angle_deg=finite,
)
def dnv_wave_term(
    wave_height: Values,
    peak_period: Values,
    *,
    ship_length: Values,
    position: Values,
    wave_angle_deg: Values,
) -> Values:
    r"""The height of the waves as a propeller feels them (m), for `dnv_factor`.

    .. math:: H_w = 0.85\,BC\,H_s\min\left(0.64\sqrt L/t_z,\ 1\right)

    :math:`B` rises from 1 in head and following seas to 1.19 in beam seas. :math:`C` is 1 forward
    of midships and falls to 0.8 at the stern. :math:`t_z` is the peak period over 1.4049.

    Args:
        wave_height: Significant wave height :math:`H_s` (m).
        peak_period: Of the waves (s).
        ship_length: Between perpendiculars (m).
        position: Of the propeller, forward of midships (m); about ``-ship_length / 2`` at the
            stern.
        wave_angle_deg: From the bow to where the waves come from, on either side.

    >>> round(dnv_wave_term(3.1, 8.5, ship_length=80, position=-40, wave_angle_deg=90), 2)
    2.37
    """
    check.refuse(
        np.abs(position) > 0.6 * ship_length, "position must be on the ship, from midships"
    )
    off_the_ends = 90 - abs(np.remainder(wave_angle_deg, 180) - 90)
    heading = 1 + 0.38 * off_the_ends / 180
    place = 1 + 0.4 * np.minimum(position, 0) / ship_length
    shortness = 0.64 * np.sqrt(ship_length) / (peak_period / _PEAK_OVER_CROSSING)
    return 0.85 * heading * place * wave_height * np.minimum(shortness, 1)
