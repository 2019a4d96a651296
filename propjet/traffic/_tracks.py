"""From fixes to short steps of time, without crossing a gap."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from propjet._core.checks import refuse
from propjet.traffic._case import Bed
from propjet.traffic._fixes import REACH, Fixes, distance_from
from propjet.traffic._screening import POSITION_ERROR, STOPPED, east_north, screen

_WASH_RANGE = 200.0  # m; a gap this near the grid may hide wash on it
_HALF_WINDOW = 30.0  # s; speed and acceleration are averaged over twice this, to quieten noise
# For each second of the longest step, a ship may move this far (m) and turn this far (degrees).
_STEP_DISTANCE, _STEP_TURN = 2.0, 1.0
_BATCH = 30_000
_MOST_STEPS, _MOST_IN_A_SEGMENT = 200_000_000, 500_000


class Tracks(Fixes):
    """Fixes that have been checked, and the segments between them that are followed."""

    def __init__(self, tracks: Any, bed: Bed, max_gap: float) -> None:
        super().__init__(tracks, bed, max_gap)
        refuse(
            not self.same_ship.any(), "The tracks have nothing to follow: no ship has two fixes."
        )
        leap, runs = screen(self)
        self._caution_gaps(bed)
        lapse, near, self._path = self.lapse, self.near, np.append(0, np.cumsum(runs))
        # Rounding hides the direction between fixes that are only a second or two apart.
        close = (lapse < 4) & np.isnan(self.power[:-1])
        self._velocity = np.where(close, self.velocity(self._path, 10), runs / lapse.clip(1e-9))
        wanted = self.linked & near & (lapse > 0)
        before, after = self.heading[:-1], self.heading[1:]
        # As she starts or stops, her way over a minute still shows how she points.
        slow = abs(self._velocity) <= STOPPED
        way = np.where(slow, self.velocity(self._path, _HALF_WINDOW), self._velocity)
        travel = np.where(abs(way) > STOPPED, 90 - np.angle(way, deg=True), np.nan)
        known = np.where(np.isnan(before), after, before)
        self._heading = np.where(np.isnan(known), travel, known)
        self._turn = np.nan_to_num((after - before + 180) % 360 - 180)
        unoriented = wanted & np.isnan(self._heading)
        self.hours = {
            name: float(lapse[where].sum() / 3600)
            for name, where in {
                "followed": wanted & ~unoriented,
                "in gaps": self.gap & near,
                "in impossible leaps": leap & near,
                "stopped with no heading": unoriented,
                "followed by course, for want of a heading": wanted & ~unoriented & np.isnan(known),
                f"over {REACH:g} m from the grid": self.linked & ~near,
            }.items()
        }
        segments = np.flatnonzero(wanted & ~unoriented)
        self.segments = segments[np.argsort(self.seconds[segments], kind="stable")]

    def _caution_gaps(self, bed: Bed) -> None:
        start, end, power = self.place[:-1], self.place[1:], self.power[:-1]
        there = distance_from(bed, self.place, self.place) < _WASH_RANGE
        passing = (distance_from(bed, start, end) < _WASH_RANGE) & (abs(end - start) > self.lapse)
        working = np.where(np.isnan(power), abs(end - start) > POSITION_ERROR, power != 0)
        self.caution(
            self.gap & working & (there[:-1] | there[1:] | passing),
            "A ship works at the grid during a gap in her fixes, and her wash in it is left out. A "
            "larger max_gap would join them by a straight line.",
        )

    def batches(self, step: float) -> Iterator[tuple[float, dict[str, Any]]]:
        """The steps in order of time, a batch at a time, with the share of them done so far."""
        at = self.segments
        lapse = self.lapse[at]
        moving = abs(self.place[at + 1] - self.place[at]) / _STEP_DISTANCE
        longest = np.maximum.reduce([lapse, moving, abs(self._turn[at]) / _STEP_TURN])
        counts = np.maximum(np.ceil(longest / step - 1e-6), 1)
        refuse(
            counts.sum() > _MOST_STEPS or counts.max() > _MOST_IN_A_SEGMENT,
            f"The tracks need {counts.sum():.3g} steps. The limits are {_MOST_STEPS:,} in all and "
            f"{_MOST_IN_A_SEGMENT:,} between two fixes. Check step, max_gap and the times.",
        )
        counts = counts.astype(np.intp)
        done = np.cumsum(counts, dtype=np.int64)
        for batch in np.split(np.arange(len(at)), np.flatnonzero(np.diff(done // _BATCH)) + 1):
            yield done[batch[-1]] / done[-1], self._steps(at[batch], counts[batch])

    def _steps(self, segments: Any, counts: Any) -> dict[str, Any]:
        """Each segment in equal steps, with the ship as she is in the middle of each."""
        at, parts = np.repeat(segments, counts), np.repeat(counts, counts)
        share = (np.arange(len(at)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / parts
        lapse, move = self.lapse[at], self.place[at + 1] - self.place[at]
        ahead = east_north(self._heading[at] + share * self._turn[at])

        half = np.minimum(_HALF_WINDOW, (self.closes[at] - self.opens[at]) / 2)
        now = np.clip(self.clock[at] + share * lapse, self.opens[at] + half, self.closes[at] - half)
        past, present, future = np.interp([now - half, now, now + half], self.clock, self._path)
        steps = {
            "segment": at,
            "seconds": self.seconds[at] + share * lapse,
            "duration": lapse / parts,
            "place": self.place[at] + share * move,
            "ahead": ahead,
            "own_speed": (self._velocity[at] / ahead).real,
            "speed": ((future - past) / (2 * half) / ahead).real,
            "acceleration": ((future - 2 * present + past) / half**2 / ahead).real,
        }
        order = np.argsort(steps["seconds"], kind="stable")
        return {name: values[order] for name, values in steps.items()}
