"""A track from a description of how a ship is handled."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet._core.checks import check_fields, finite, positive, refuse, single
from propjet.traffic._case import MOST_FIXES, POWER_SHARE
from propjet.traffic._fixes import as_times, seconds_of

if TYPE_CHECKING:
    import pandas as pd

_SUBSTEPS = 16  # the path between two fixes is summed in this many straight parts
_MOST_IN_ONE = 500_000  # fixes


@dataclass(frozen=True)
class Leg:
    """A part of a manoeuvre, in which speed and heading change steadily.

    Args:
        seconds: How long it lasts.
        power: The share of full power, from -1 (full astern) to 1.
        speed: Along her heading at its end (m/s); negative if she is backing.
        turn_deg: The change of heading, positive to starboard.
    """

    _: KW_ONLY
    seconds: float
    power: float
    speed: float
    turn_deg: float = 0.0

    def __post_init__(self) -> None:
        number = single(finite)
        rules = {"seconds": single(positive), "power": single(POWER_SHARE)}
        check_fields(self, speed=number, turn_deg=number, **rules)


def manoeuvre(
    legs: Sequence[Leg],
    *,
    heading_deg: float,
    x: float = 0.0,
    y: float = 0.0,
    speed: float = 0.0,
    ship: Hashable = "ship",
    times: Any = 0.0,
    interval: float = 5.0,
) -> pd.DataFrame:
    """The track of a ship that runs through some `legs`, once from each of the `times`.

    She starts at `x` m east and `y` m north with this `speed` (m/s), on a heading measured
    clockwise from north. The `times` are seconds or dates. The track has a fix at least every
    `interval` s, and the columns ``ship``, ``call`` (the place in `times`), ``time``, ``x``, ``y``,
    ``heading_deg`` and ``power``, which holds until the next fix.

    >>> track = manoeuvre([Leg(seconds=60, power=0.5, speed=2.0)], heading_deg=90)
    >>> round(float(track.x.iloc[-1]), 3)
    60.0
    """
    import pandas as pd

    listed = isinstance(legs, list | tuple) and all(isinstance(leg, Leg) for leg in legs)
    refuse(not listed or not legs, "legs must be a list of one or more Leg(seconds, power, speed)")
    given = {"heading_deg": heading_deg, "speed": speed, "x": x, "y": y}
    heading_deg, speed, x, y = (single(finite)(n, value) for n, value in given.items())
    starts, dated = seconds_of("times", times if np.ndim(times) else [times])
    interval = single(positive)("interval", interval)
    count = sum(leg.seconds for leg in legs) / interval + len(legs)
    refuse(
        count > _MOST_IN_ONE or count * len(starts) > MOST_FIXES,
        f"A manoeuvre may have {_MOST_IN_ONE:,} fixes, and {MOST_FIXES:,} over all its times. Use "
        "a longer interval.",
    )
    ends = np.cumsum([0, *(leg.seconds for leg in legs)])
    refuse(
        np.diff(np.sort(starts)) < ends[-1],
        "times must be at least as far apart as the manoeuvre is long",
    )
    counts = [int(np.ceil(leg.seconds / interval)) for leg in legs]
    marks = np.cumsum([0, *counts]) * _SUBSTEPS
    fine = np.interp(np.arange(marks[-1] + 1), marks, ends)
    middles, seconds = (fine[1:] + fine[:-1]) / 2, fine[::_SUBSTEPS]
    headings = np.cumsum([heading_deg, *(leg.turn_deg for leg in legs)])
    travel = np.interp(middles, ends, [speed, *(leg.speed for leg in legs)]) * np.diff(fine)
    bearing = np.radians(np.interp(middles, ends, headings))
    once = {
        "x": x + np.append(0, np.cumsum(travel * np.sin(bearing)))[::_SUBSTEPS],
        "y": y + np.append(0, np.cumsum(travel * np.cos(bearing)))[::_SUBSTEPS],
        "heading_deg": np.interp(seconds, ends, headings) % 360,
        "power": np.append(np.repeat([leg.power for leg in legs], counts), 0.0),
    }
    track = {name: np.tile(values, len(starts)) for name, values in once.items()}
    calls = np.repeat(np.arange(len(starts)), len(seconds))
    time = as_times(np.add.outer(starts, seconds).ravel(), dated)
    return pd.DataFrame({"ship": [ship] * len(calls), "call": calls, "time": time, **track})
