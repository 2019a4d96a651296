"""The profile, and what a fit of it holds."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from propjet._core import checks as check
from propjet._core.checks import Array, Values, checked, finite, non_negative, positive
from propjet._core.numerics import bell


@checked(
    position=finite,
    peak=non_negative,
    width=positive,
    radius=non_negative,
    centre=finite,
    background=finite,
)
def profile(
    position: Values,
    peak: Values,
    width: Values,
    radius: Values = 0.0,
    centre: Values = 0.0,
    *,
    background: Values = 0.0,
) -> Values:
    r"""Axial speed (m/s) on a line through the axis of a ring jet or, by default, a Gaussian one.

    Args:
        position: :math:`y` (m), along the line.
        peak: :math:`V_m` (m/s), over and above the background.
        width, radius, centre: :math:`\sigma`, :math:`R_m` and :math:`y_c` (m).
        background: :math:`V_\text{amb}` (m/s), the speed of the stream around the jet.

    >>> round(profile(-0.03, peak=2.0, width=0.01, radius=0.02), 3)
    1.213
    """
    return background + peak * bell(np.abs(position - centre) - radius, width)


class Estimate(NamedTuple):
    """A value and its standard error. A format applies to both.

    >>> f"{Estimate(1.2345, 0.021):.2f}"
    '1.23 ± 0.02'
    """

    value: float
    error: float

    def __format__(self, spec: str) -> str:
        return f"{self.value:{spec}} ± {self.error:{spec}}"


def _area(width: float, radius: float) -> Array:
    """The integral of a ring of unit peak over its plane, and its slopes by width and radius."""
    core = width * bell(radius, width)
    ring = math.sqrt(math.pi / 2) * (1 + math.erf(radius / (math.sqrt(2) * width)))
    parts = [width * (core + radius * ring), 2 * core + radius * ring, width * ring]
    return 2 * math.pi * np.array(parts)


@dataclass(frozen=True, eq=False)
class Fit:
    """The result of `fit_profile`, `fit_ring` or `fit_gaussian`.

    The errors assume the right shape of profile, exact positions, and independent scatter of the
    same size at every point. A constant that was held fixed has an error of zero.

    Attributes:
        peak, width, radius, centre, background (Estimate): The arguments of `profile`, in m/s and
            m.
        scatter: The standard deviation of one reading (m/s), estimated from the residuals.
        residuals: Measured less fitted speed (m/s), in the order given. Masked points have none.
        covariance: Of peak, width, radius and centre, in that order, and then of the background if
            it was fitted.
    """

    peak: Estimate
    width: Estimate
    radius: Estimate
    centre: Estimate
    scatter: float
    residuals: Array = field(repr=False)
    covariance: Array = field(repr=False)
    background: Estimate = field(default=Estimate(0.0, 0.0))

    @property
    def is_ring(self) -> bool:
        """Whether the profile has two humps."""
        return self.radius.value > 0

    def speed(self, position: Values) -> Values:
        """The fitted speed (m/s) at a position (m), with the background."""
        constants = (each.value for each in (self.peak, self.width, self.radius, self.centre))
        return profile(position, *constants, background=self.background.value)

    def momentum_flux(self, *, density: float) -> Estimate:
        r"""Momentum flux (N) of the round jet with this profile, in water of `density` (kg/m³).

        .. math:: M = \rho\int V\,(V - V_\text{amb})\,dA

        This is the flux that the propeller adds to the stream, and so its thrust. In still water,

        .. math:: M = \pi\rho V_m^2\left[\sigma^2 e^{-R_m^2/\sigma^2}
                  + \sqrt\pi\,R_m\sigma\,(1 + \mathrm{erf}(R_m/\sigma))\right]

        Its error allows for the correlation between the constants.
        """
        density = check.single(positive)("density", density)
        if density != 1:  # Exactly 1 asks for the flux per unit density.
            check.fluid_density("density", density)
        peak, width, radius = self.peak.value, self.width.value, self.radius.value
        stream, plain = self.background.value, _area(width, radius)
        # The square of a bell is a bell, narrower by √2.
        squared = _area(width / math.sqrt(2), radius) / [1, math.sqrt(2), 1]
        flux, by_width, by_radius = peak**2 * squared + peak * stream * plain
        by_peak = 2 * peak * squared[0] + stream * plain[0]
        every = [by_peak, by_width, by_radius, 0, peak * plain[0]]
        slopes = np.array(every[: len(self.covariance)])
        error = math.sqrt(slopes @ self.covariance @ slopes)
        return Estimate(density * float(flux), density * error)
