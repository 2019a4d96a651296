from dataclasses import dataclass, field
from typing import Any

import numpy as np

from propjet._core.checks import Array, Values


@dataclass(frozen=True)
class Speeds:
    """The speed along a section, indexed by time, if that varies, and then as in a Section."""

    time: Values  # in D / V0, from the start of the average
    x: Values
    y: Values
    z: Values
    speed: Array


@dataclass(frozen=True)
class Eddies:
    """What a large-eddy run keeps beside its mean. Its speeds are listed by section."""

    cpu_seconds: float
    times: Array  # the length of the average, in D / V0, after each block of time
    figures: dict[str, Array]  # such as "spread" or "bed_peak", averaged over each of the times
    errors: dict[str, float]  # the standard error of each figure's last value
    probes: dict[str, Speeds] = field(repr=False)  # a trace where the mean is fastest
    distributions: dict[str, Array] = field(repr=False)  # 1000 equally likely speeds round there
    extremes: dict[str, Speeds] = field(repr=False)  # what is exceeded for 1 % of the time
    instants: dict[str, Speeds] = field(repr=False)
    films: dict[str, Speeds] = field(repr=False)


def read_eddies(record: dict[str, Any], arrays: dict[str, Array]) -> Eddies:
    def speeds(key: str, step: float) -> Speeds:
        time, x, y, z = (arrays[f"{key}/{each}"][()] for each in ("time", "x", "y", "z"))
        return Speeds(time, x, y, z, step * np.cumsum(arrays[key], axis=-1))

    return Eddies(
        cpu_seconds=record["cpu_seconds"],
        times=np.array(record["times"]),
        figures={name: np.array(values, float) for name, values in record["figures"].items()},
        errors=record["errors"],
        distributions={name: arrays[f"distributions/{name}"] for name in record["extremes"]},
        **{
            kind: {name: speeds(f"{kind}/{name}", step) for name, step in record[kind].items()}
            for kind in ("probes", "extremes", "instants", "films")
        },
    )
