"""DNV's design rule for the thrust that ventilation leaves."""

from typing import Any

import numpy as np

from propjet._core.checks import Values, caution, checked, finite, non_negative, positive, refuse
from propjet._core.numerics import bell
from propjet._core.units import shaft_load

# The rule's ratio of a sea's peak period to its mean period between upward zero crossings.
_PEAK_OVER_CROSSING = 1.4049
# Gauss-Legendre quadrature from -1 to 1.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def _normal_distribution(x: Any) -> Any:
    """The area under the unit bell up to x, to 1e-12. NumPy and the browser have no erf."""
    x = np.clip(x, -8, 8)
    mean_height = np.sum(_WEIGHTS / 2 * bell((_NODES + 1) / 2 * np.expand_dims(x, -1), 1), axis=-1)
    return np.clip(0.5 + x * mean_height / np.sqrt(2 * np.pi), 0, 1)


@checked(
    thrust=shaft_load(non_negative), diameter=positive, submergence=finite, wave_term=non_negative
)
def dnv_factor(
    thrust: Values, diameter: Values, submergence: Values, *, wave_term: Values = 0.0
) -> Values:
    r"""The share of the thrust that ventilation leaves, by DNV's design rule.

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
    refuse(np.abs(position) > 0.6 * ship_length, "position must be on the ship, from midships")
    off_the_ends = 90 - abs(np.remainder(wave_angle_deg, 180) - 90)
    heading = 1 + 0.38 * off_the_ends / 180
    place = 1 + 0.4 * np.minimum(position, 0) / ship_length
    shortness = 0.64 * np.sqrt(ship_length) / (peak_period / _PEAK_OVER_CROSSING)
    return 0.85 * heading * place * wave_height * np.minimum(shortness, 1)
