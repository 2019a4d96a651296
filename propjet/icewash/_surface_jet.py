"""A tilted Gaussian jet with its mirror image in the surface, and the patch that it moves."""

from typing import Any

import numpy as np

from propjet import efflux, jet
from propjet._core.checks import (
    Values,
    a_propeller,
    checked,
    finite,
    non_negative,
    positive,
    refuse,
)
from propjet._core.numerics import find_peak, find_root
from propjet.propeller import Propeller
from propjet.sources import icewash

# Keeps a quotient or a logarithm finite where its answer will not be used.
_TINY = 1e-100
_SETTINGS = {"propeller": a_propeller, "rps": finite, "inclination_deg": finite}
_SETTINGS |= {"submergence": positive, "spread": positive}


class _TiltedJet:
    def __init__(self, propeller: Propeller, rps: Any, tilt: Any, h: Any, spread: Any) -> None:
        self.efflux_velocity = efflux.axial_velocity(propeller, rps)
        refuse(abs(tilt) >= 90, "inclination_deg must lie between -90 and 90", tilt)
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


@checked(**_SETTINGS, x=non_negative, y=finite, depth=non_negative)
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
