"""What is kept of the flow as it changed: traces, distributions, instants and short films."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from simulations.eddies.solve import FILM_TICKS, Solution, filmed_planes
from simulations.grid import Array

FRAMES, FRAME_STRIDE = 48, 2
MOST_PIXELS = {"side": 20000, "bed_0.15": 11000}  # in a frame of each film
NEAR_PEAK = 0.95  # cells with this share of the greatest mean speed pool their records
STEPS = {"probes": 0.002, "extremes": 0.01, "instants": 0.01, "films": 0.025}

Places = dict[str, Any]  # time, x, y and z, each a number or an array


def _halved(places: Places, speed: Array, free: str) -> tuple[Places, Array]:
    """A film with each square of four cells made one."""
    places = dict(places)
    for axis, name in enumerate(free, 1):
        pairs = 2 * np.arange(speed.shape[axis] // 2)
        speed = (speed.take(pairs, axis) + speed.take(pairs + 1, axis)) / 2
        places[name] = (places[name][pairs] + places[name][pairs + 1]) / 2
    return places, speed


def traces(
    solution: Solution, mean_speeds: dict[str, Array], *, pictures: bool
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The record's entries and the arrays, given the mean speed on each filmed plane."""
    case = solution.case
    record: dict[str, dict[str, float]] = {kind: {} for kind in STEPS}
    arrays: dict[str, Any] = {}

    def keep(kind: str, name: str, places: Places, speed: NDArray[Any]) -> None:
        rows_last = np.swapaxes(speed, -1, -2) if speed.ndim > 1 else speed
        steps = np.diff(np.rint(rows_last.astype(float) / STEPS[kind]), prepend=0)
        arrays[f"{kind}/{name}"] = steps.astype("i1" if np.abs(steps).max() < 128 else "i2")
        arrays.update({f"{kind}/{name}/{k}": np.round(at, 4) for k, at in places.items()})
        record[kind][name] = STEPS[kind]

    for name, (axis, place) in filmed_planes(case).items():
        speed = np.concatenate([solution.read(block, f"film_{name}") for block in solution.kept])
        time = (np.arange(len(speed)) + 1) * FILM_TICKS * case.tick
        places: Places = {
            k: at[cut] for k, at, cut in zip("xyz", case.centres, case.clear, strict=True)
        }
        places["xyz"[axis]], free = place, "xyz".replace("xyz"[axis], "")
        cell = None
        if name == "side":  # half way along the axis
            cell = (
                np.abs(places["x"] - case.edges[0][-1] / 2).argmin(),
                np.abs(places["z"]).argmin(),
            )
        elif name != "plan":
            mean = mean_speeds[name]
            first, second = np.unravel_index(mean.argmax(), mean.shape)
            cell = first, second
            pooled = speed[:, mean >= NEAR_PEAK * mean.max()].astype(float)
            shares = (np.arange(1000) + 0.5) / 1000
            arrays[f"distributions/{name}"] = np.quantile(pooled, shares).round(3)
            extreme = np.quantile(speed.astype(float), 0.99, axis=0)
            keep("extremes", name, {**places, "time": time[-1]}, extreme)
        if cell:
            point = {k: places[k][index] for k, index in zip(free, cell, strict=True)}
            keep("probes", name, {**places, **point, "time": time}, speed[:, *cell])
        if pictures:
            keep("instants", name, {**places, "time": time[-1]}, speed[-1])
        if pictures and name in MOST_PIXELS:
            frames = np.arange(len(speed))[::-FRAME_STRIDE][:FRAMES][::-1]
            film = speed[frames].astype(float)
            while film[0].size > MOST_PIXELS[name]:
                places, film = _halved(places, film, free)
            keep("films", name, {**places, "time": time[frames]}, film)
    return record, arrays
