"""The jet of two like propellers side by side, turning at one speed (chapter 8).

The origin lies midway between the hubs. `x` runs astern, `y` to the side and `z` upwards, so the
shafts are at ``y = ±spacing / 2``. Lengths are in m. An omitted `spacing` is two diameters.
"""

from typing import Any, NamedTuple

import numpy as np

from propjet import jet
from propjet._core.blocks import blockwise
from propjet._core.checks import Values, checked, finite, one_of, positive, refuse
from propjet._core.numerics import bell, short_of
from propjet.propeller import Propeller
from propjet.sources import jiang

__all__ = [
    "METHODS",
    "ZoneLengths",
    "axial_velocity",
    "merge_distance",
    "mixing_distance",
    "zone_lengths",
]

_SIMULATED_SPACING = jiang.TWIN_DECAY.range_of("spacing/D").low
_MERGED_FROM = jiang.TWIN_DECAY.range_of("x/D").low


class ZoneLengths(NamedTuple):
    """The lengths (m) of Table 10 of Jiang et al. (2019).

    The zone of flow establishment is cut in two ways: into `non_interference` and `interference`,
    and into `four_peak` and `two_peak`.
    """

    establishment: Values
    non_interference: Values
    interference: Values
    four_peak: Values
    two_peak: Values


def _spacing(spacing: Values | None, diameter: Values) -> Values:
    if spacing is None:
        return _SIMULATED_SPACING * diameter
    message = "spacing must be at least the diameter, or the blades would meet"
    refuse(spacing < diameter, message, spacing)
    return spacing


@checked(spacing=lambda name, s: s if s is None else finite(name, s))
def mixing_distance(diameter: Values, spacing: Values | None) -> Values:
    r"""Distance behind the propellers at which the jets first touch: Jiang et al. (2019), Eq. 8.

    .. math:: L_{ni} = \frac{s - D}{2\tan 10^\circ}

    >>> round(mixing_distance(1.0, 2.0), 2)
    2.84
    """
    return (_spacing(spacing, diameter) - diameter) / (2 * np.tan(np.radians(10)))


@checked(spacing=finite)
def zone_lengths(diameter: Values, spacing: Values | None = None) -> ZoneLengths:
    """The zones that Jiang et al. (2019) found in their simulation, and list in their Table 10.

    Any spacing but two diameters warns. The zone of flow establishment is then still given as
    14 diameters long, and `interference` is zero if the jets do not touch within it.

    >>> zones = zone_lengths(1.0)
    >>> zones.four_peak, zones.two_peak, round(zones.interference, 2)
    (3.5, 10.5, 11.16)
    """
    spacing = _spacing(spacing, diameter)
    jiang.TWIN_DECAY.warn_outside(True, **{"spacing/D": spacing / diameter})
    whole, separate = _MERGED_FROM * diameter, mixing_distance(diameter, spacing)
    rings = jet.establishment_length(diameter, "jiang_2019")
    return ZoneLengths(whole, separate, np.maximum(whole - separate, 0), rings, whole - rings)


@checked(spacing=positive)
def merge_distance(spacing: Values) -> Values:
    r"""Distance beyond which ``"momentum_sum"`` has one peak, :math:`x = \sqrt{22.2}\,s`.

    This book's own result. At a spacing of :math:`2D` it gives :math:`9.4D`, where the simulation
    of Jiang et al. (2019) gives :math:`14D`.

    >>> round(merge_distance(2.0), 1)
    9.4
    """
    return np.sqrt(jet.SPREADS["fuehrer_1977"]) * spacing


def _profile(y: Any, z: Any, radius: Any, width: Any) -> Any:
    # Several times faster than np.hypot, whose guard against overflow no harbour needs.
    return bell(np.sqrt(y**2 + z**2) - radius, width)


def _nearer_jet(y: Any, z: Any, shaft: Any, apart: Any, peak: Any, *ring: Any) -> Any:
    # Eq. 16 is Eq. 12 with 1.8 for its constant, and both use the profile of Eq. 21.
    gain = np.where(apart, 1.0, 1.8 / 1.275)
    return gain * peak * _profile(abs(y) - shaft * apart, z, *ring)


def _two_jets(y: Any, z: Any, shaft: Any, peak: Any, *ring: Any) -> Any:
    return peak * np.sqrt(_profile(y - shaft, z, *ring) ** 2 + _profile(y + shaft, z, *ring) ** 2)


METHODS = ("jiang_2019", "momentum_sum")
"""The names that `axial_velocity` takes as its `method`."""


@checked(rps=finite, spacing=finite, method=one_of(METHODS))
def axial_velocity(
    propeller: Propeller,
    rps: Values,
    x: Values,
    y: Values,
    z: Values = 0.0,
    spacing: Values | None = None,
    method: str = "jiang_2019",
) -> Values:
    r"""Mean axial speed (m/s) behind twin propellers at bollard pull, at `rps` rev/s.

    ``"jiang_2019"`` is the model of Tables 11 and 12 of Jiang et al. (2019). Up to :math:`14D` each
    side of the mid-plane has the single jet of `jet.axial_velocity`, whose zones part at
    :math:`3.25D`, where Eq. 11 ends. From :math:`14D` there is one round jet on the centreline:

    .. math:: V = 1.8\,V_0\,(x/D)^{-0.7}\exp\left[-22.2\,(y^2 + z^2)/x^2\right]

    ``"momentum_sum"`` is this book's extension. It applies their Eq. 15 at every point, so it takes
    any spacing and has no jump at :math:`14D`:

    .. math:: V = \sqrt{V_1^2 + V_2^2}

    `propeller` is one of the two, with its `hub_diameter` and `pitch_ratio`. Both methods warn for
    an untested pitch ratio, and the first for any spacing but two diameters. The paper reports only
    ``z = 0``; elsewhere each jet is taken to be round.

    >>> model = Propeller(0.076, 0.4, hub_diameter=0.01492, pitch_ratio=1.0)
    >>> round(axial_velocity(model, 1000 / 60, x=16 * 0.076, y=0.0, spacing=0.152), 2)
    0.33
    >>> round(axial_velocity(model, 1000 / 60, 16 * 0.076, 0.0, method="momentum_sum"), 2)
    0.3
    """
    single, diameter = jet.cross_section(propeller, rps, x), propeller.diameter
    spacing = _spacing(spacing, diameter)
    if method == "momentum_sum":
        return blockwise(_two_jets, y, z, spacing / 2, *single)
    jiang.TWIN_DECAY.warn_outside(True, **{"spacing/D": spacing / diameter})
    return blockwise(_nearer_jet, y, z, spacing / 2, short_of(_MERGED_FROM, x / diameter), *single)
