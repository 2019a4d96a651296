"""Gaussian jets that run straight astern (chapter 11).

A jet's share, (V/V0)², is a Gaussian across times one upwards, each of standard deviation `width`.
"""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any

import numpy as np

from propjet import jet
from propjet._core.checks import caution
from propjet._core.numerics import bell, find_peak, find_root
from propjet.berth._loading import Loading, Note, Peak
from propjet.sources import berth as own

# The mirrors stand at 2 m H + side h_p. These are the seven (m, side) nearest to the water.
_PERIODS, _SIDES = np.array([(-1, 1), (0, 1), (1, 1), (-1, -1), (0, -1), (1, -1), (2, -1)], float).T
_MODES = np.arange(1.0, 8.0)
# At this width, in depths, seven mirrors and seven modes are both right to 14 digits. The mirrors
# only improve for a narrower jet, and the modes for a wider.
_HANDOVER = 1 / 3

# Two bells at ±a peak at y = a tanh(u), where (width / a)² = tanh(u) / u. Tabulated in squares,
# which vary smoothly right up to the merging of the peaks.
_U = np.geomspace(20, 0.02, 120)
_WIDTHS_SQUARED = np.append(np.tanh(_U) / _U, 1)
_OFFSETS_SQUARED = np.append(np.tanh(_U) ** 2, 0)

_NEAR_FIELD = jet.establishment_length(1.0)
_LOW_SHAFT = 1.3  # in diameters; any lower, and a simulated peak may be over 20 % above ours
_FARTHEST = 1e8  # the end of the scour is sought to this multiple of the distance to the peak
_WIDEST = 10  # and its side to this many widths, where a bell is below 1e-21
_edge = partial(find_root, intervals=64, rounds=3)


def mirrored(height: Any, width: Any, shaft_height: Any, depth: Any) -> Any:
    """The method of images: a jet's bell plus those of its mirrors in the bed and the surface."""
    terms = (-1, *[1] * max(map(np.ndim, (height, width, shaft_height, depth))))
    centres = 2 * _PERIODS.reshape(terms) * depth + _SIDES.reshape(terms) * shaft_height
    by_mirrors = np.sum(bell(height - centres, width), axis=0)
    # The same endless sum as a cosine series (Poisson summation).
    wavenumbers = np.pi * _MODES.reshape(terms) / depth
    amplitudes = np.cos(wavenumbers * shaft_height) * np.exp(-0.5 * (wavenumbers * width) ** 2)
    ripple = np.sum(amplitudes * np.cos(wavenumbers * height), axis=0)
    by_modes = np.sqrt(2 * np.pi) * width / depth * (1 + 2 * ripple)
    return np.where(width < _HANDOVER * depth, by_mirrors, by_modes)


class Jets(Loading):
    """One jet for each shaft. A subclass says how a jet is spread over the depth."""

    @property
    def axis_height(self) -> Any:
        """The height of each jet's axis above the bed (m)."""
        return self.berth.shaft_height

    @abstractmethod
    def upwards(self, height: Any, width: Any) -> Any:
        """The profile over the depth, which is 1 on the axis of a lone jet."""

    def _section(self, x: Any, height: Any) -> tuple[Any, Any]:
        """One jet's share in the upright plane through its shaft, and the width of its bell."""
        axis = jet.gaussian_velocity(1.0, self.outflow.diameter, x, 0.0, spread=self.spread)
        # The bell that carries the jet's flux at this speed on the axis.
        width = self.outflow.diameter / np.sqrt(8) / axis
        return axis**2 * self.upwards(height, width), width

    def _across(self, y: Any, width: Any) -> Any:
        if self.ship.spacing is None:
            return bell(y, width)
        return bell(y - self.ship.spacing / 2, width) + bell(y + self.ship.spacing / 2, width)

    def _ridge(self, width: Any) -> Any:
        """The `y` at which `_across` is greatest: zero once twin jets have merged."""
        if self.ship.spacing is None:
            return 0.0 * width
        half = self.ship.spacing / 2
        return half * np.sqrt(np.interp((width / half) ** 2, _WIDTHS_SQUARED, _OFFSETS_SQUARED))

    def _greatest(self, x: Any) -> Any:
        share, width = self._section(x, 0.0)
        return share * self._across(self._ridge(width), width)

    def share(self, x: Any, y: Any, height: Any) -> Any:
        share, width = self._section(np.maximum(x, 0), height)
        return (x >= 0) * share * self._across(y, width)

    @property
    def label(self) -> str:
        return super().label if self.berth.wall_distance is None else "Greatest speed under the jet"

    def _short_of_wall(self, x: Any) -> Any:
        return x if self.berth.wall_distance is None else np.minimum(x, self.berth.wall_distance)

    @cached_property
    def _open_peak(self) -> Any:
        """How far astern the peak lies in open water."""
        height, spacing = self.axis_height, self.ship.spacing
        slant = height if spacing is None else np.hypot(height, spacing / 2)
        # A lone unbounded jet peaks at slope × height. A twin and the mirrors move that astern.
        slope = np.sqrt(2 * self.spread)
        return find_peak(self._greatest, slope * height, 2 * slope * slant)

    def peak(self) -> Peak:
        self.caution_peak(self._open_peak)
        x = self._short_of_wall(self._open_peak)
        return Peak(self._greatest(x), x, self._ridge(self._section(x, 0.0)[1]))

    def caution_peak(self, x: Any) -> None:
        caution(
            (x < _NEAR_FIELD * self.ship.diameter) & (self.outflow.velocity > 0),
            f"The blades are so near the bed that the peak is within {_NEAR_FIELD:g} diameters "
            "astern. A real jet is still a ring there, so the speed and the stone are rough.",
        )

    def notes(self) -> Iterator[Note]:
        yield Note(
            self.berth.shaft_height < _LOW_SHAFT * self.ship.diameter,
            f"The shaft is less than {_LOW_SHAFT} diameters above the bed, where a jet clings to "
            "it. This book's simulations of open jets are up to 27 % faster than the model at 1.2 "
            "diameters, and 38 % at 0.8, which nearly doubles the stone. Consider a heavier class.",
        )

    def box(self, peak: Peak, limit: Any) -> tuple[Any, Any, Any]:
        origin = self._open_peak
        start = _edge(lambda x: self._greatest(x) > limit, origin, 0.0)
        start = start * (start > 1e-5 * origin)  # the search stops just short of the propeller
        logs = np.log(origin), np.log(_FARTHEST * origin)
        end = np.exp(_edge(lambda log: self._greatest(np.exp(log)) > limit, *logs))
        end = self._short_of_wall(end)
        share, width = self._section(np.linspace(start, end, 33), 0.0)
        ridge = self._ridge(width)
        sides = _edge(
            lambda y: share * self._across(y, width) > limit, ridge, ridge + _WIDEST * width
        )
        return start, end, 2 * np.max(sides, axis=0)


class ConfinedJets(Jets):
    record = own.CONFINED_JET

    def upwards(self, height: Any, width: Any) -> Any:
        return mirrored(height, width, self.axis_height, self.berth.water_depth)


class UnboundedJets(Jets):
    record = own.UNBOUNDED_JET

    def upwards(self, height: Any, width: Any) -> Any:
        return bell(height - self.axis_height, width)

    def caution_peak(self, x: Any) -> None:
        caution(
            True,
            "Unbounded jets lose momentum through the bed, and gave half the speed measured behind "
            "a tug. Check a berth with confined jets.",
        )
        super().caution_peak(x)
