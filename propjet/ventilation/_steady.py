"""What a propeller loses at a fixed depth, to the surface itself and to the air that it draws."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from propjet import momentum, openwater
from propjet._core import checks as check
from propjet._core.checks import Values, caution, checked, finite, non_negative, positive, within
from propjet._core.numerics import quotient
from propjet.propeller import Propeller
from propjet.sources import Equation, kozlowska
from propjet.water import GRAVITY, SEA_DENSITY

TURNING = {"propeller": check.a_propeller, "rps": check.rps_ahead}


class Regimes(NamedTuple):
    """Whether each regime can occur: a bool, or an array of them for an array of submergences."""

    unventilated: Any
    partly_ventilated: Any
    fully_ventilated: Any


def tested_ratio(name: str, value: Any) -> Values:
    """The rule for an h/R that should be no deeper than the paper's tests."""
    ratio, tested = finite(name, value), kozlowska.THRUST_FACTOR.range_of("submergence_ratio")
    tested.warn_outside(ratio, kozlowska.SOURCE.label, name=name)
    return ratio


@checked(submergence_ratio=tested_ratio)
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
    r"""The share of the disc that is under water: Kozlowska et al. (2009), Eq. 20.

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
    r"""The share of the thrust left by lost disc area, the Wagner effect and wave making together.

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


@checked(submergence=finite, blade_speed=non_negative)
def ventilation_number(submergence: Values, blade_speed: Values) -> Values:
    r"""Head of water over dynamic head, :math:`\sigma_V = 2gh/V_\infty^2`.

    Kozlowska et al. (2009), Eqs. 8 and 16, with :math:`h` in m and :math:`V_\infty` in m/s from
    `openwater.blade_speed`. A shaft in the air gives 0, and one at rest under water infinity.

    >>> round(ventilation_number(0.325, 7.7), 4)
    0.1075
    """
    return quotient(2 * GRAVITY * np.maximum(submergence, 0), blade_speed**2)


def wetted_lift(propeller: Propeller) -> Values:
    """The lift coefficient at 0.7 R that gives the nominal thrust, by Eq. 18."""
    return propeller.thrust_coefficient / (1.5 * propeller.require("area_ratio", "ventilation"))


def lift_share(sigma: Values, lift: Values, attack_angle_deg: Values | None = None) -> Values:
    """Eq. 19 from the ventilation number and the wetted lift coefficient."""
    angle = lift / (2 * np.pi) if attack_angle_deg is None else np.radians(attack_angle_deg)
    return np.minimum((np.pi * angle / 2 + sigma) / lift, 1)


def _ventilated(
    record: Equation, propeller: Propeller, n: Values, h: Values, advance: Values, angle: Any
) -> Values:
    sigma = ventilation_number(h, openwater.blade_speed(advance, n, propeller.diameter))
    j = advance / (np.where(n > 0, n, 1.0) * propeller.diameter)
    record.warn_outside(n > 0, submergence_ratio=h / propeller.radius, advance_ratio=j)
    return lift_share(sigma, wetted_lift(propeller), angle)


@checked(**TURNING, submergence=finite, advance_speed=finite, attack_angle_deg=within(0, 90))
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


@checked(**TURNING, submergence=finite, advance_speed=finite, attack_angle_deg=within(0, 90))
def thrust_factor(
    propeller: Propeller,
    rps: Values,
    submergence: Values,
    *,
    advance_speed: Values = 0.0,
    attack_angle_deg: Values | None = None,
) -> Values:
    r"""The share of the thrust left by full ventilation, :math:`\beta_T = \beta\beta_V`.

    Kozlowska et al. (2009), Eq. 23. The parameters and warnings are those of `ventilation_factor`.
    The paper measured less than this for :math:`h/R` from 0.5 to 1.6, and mostly more beyond 2.
    For a propeller that draws no air, use `emergence_factor` alone.

    >>> model = Propeller(0.25, 0.475, area_ratio=0.595)
    >>> thrust_factor(model, 14, [-0.2, 0.0625, 0.175]).round(2).tolist()
    [0.0, 0.19, 0.36]
    """
    record = kozlowska.THRUST_FACTOR
    share = _ventilated(record, propeller, rps, submergence, advance_speed, attack_angle_deg)
    return emergence_factor(submergence / propeller.radius) * share


@checked(thrust_factor=within(0, 1), exponent=positive)
def torque_factor(thrust_factor: Values, *, exponent: Values = 0.825) -> Values:
    r"""The share of the torque that remains, :math:`\beta_Q = \beta_T^{\,m}`, from the thrust's.

    Kozlowska et al. (2009), Eq. 13, give :math:`m` as 0.8 to 0.85, and the default is the middle.

    >>> round(torque_factor(0.25), 2)
    0.32
    """
    kozlowska.TORQUE_FACTOR.warn_outside(exponent=exponent)
    return thrust_factor**exponent


@checked(
    **TURNING,
    torque=non_negative,
    torque_coefficient=positive,
    exponent=positive,
    density=check.water_density,
)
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
    share = torque / np.where(deep_torque > 0, deep_torque, np.inf)
    caution(
        share > 1 + 1e-9,
        "torque is above its deep-water value, so the deep-water thrust is returned.",
    )
    return deep_thrust * np.minimum(share, 1) ** (1 / exponent)
