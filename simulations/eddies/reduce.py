"""Boils a large-eddy run down to the form of a steady one, with its eddies beside it."""

from __future__ import annotations

from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np

from simulations import stored
from simulations.eddies import averages
from simulations.eddies.case import TICK
from simulations.eddies.figures import figures
from simulations.eddies.solve import METHOD, Solution, filmed_planes, ticks_in_block
from simulations.eddies.traces import traces
from simulations.grid import Array, is_mirrored, resample

SPEED_STEP = 0.002  # finer steps would store only the noise of the average


def _rounded(value: float) -> float | None:
    return float(f"{value:.4g}") if np.isfinite(value) else None


def _fields(solution: Solution, means: averages.Means) -> Array:
    """u, v, w and the gust. A symmetric flow is averaged with its mirror image."""
    moments = np.array([means[name] for name in ("u", "v", "w", "uu", "vv", "ww")])
    if is_mirrored(solution.case.settings):
        signs = np.array([1, -1, 1, 1, 1, 1])[:, None, None, None]
        moments = (moments + signs * moments[:, :, ::-1]) / 2
    variance = (moments[3:] - moments[:3] ** 2).mean(axis=0)
    return np.array([*moments[:3], np.sqrt(np.maximum(variance, 0))])


def _history(solution: Solution) -> tuple[dict[str, list[Any]], float]:
    """How each block compares with the one before, and the second half kept with the first."""
    case, residuals, speeds = solution.case, [], []
    for block in range(solution.kept.stop):
        means = averages.average(solution, [block])
        residuals.append(abs(sum(averages.balance(case, means).values()) - 1))
        speeds.append(averages.watched(case, means))
    first, second = (half.mean(axis=0) for half in np.array_split(speeds[case.warm_up :], 2))
    convergence: dict[str, list[Any]] = {
        "iteration": [TICK * ticks_in_block(case) * (block + 1) for block in range(len(speeds))],
        "residual": [round(each, 3) for each in residuals],
        "drift": [1.0, *(round(each, 3) for each in map(averages.drift, speeds, speeds[1:]))],
    }
    return convergence, averages.drift(first, second)


def _figures(solution: Solution) -> dict[str, Any]:
    """The figures as the average lengthens, and their errors by leaving out each block in turn."""
    case, count = solution.case, solution.case.averaged
    blocks = np.array([[solution.read(block, name) for name in "uvw"] for block in solution.kept])
    growing = [figures(case, blocks[: k + 1].mean(axis=0)) for k in range(count)]
    total = blocks.sum(axis=0)
    without = [figures(case, (total - block) / (count - 1)) for block in blocks]
    return {
        "times": [round((k + 1) * ticks_in_block(case) * case.tick, 2) for k in range(count)],
        "figures": {name: [_rounded(each[name]) for each in growing] for name in growing[0]},
        "errors": {
            name: _rounded(np.sqrt((count - 1) * np.var([each[name] for each in without])))
            for name in growing[0]
        },
    }


def store(
    name: str, solution: Solution, folder: Path, *, command: str, pictures: bool = True
) -> list[str]:
    """Writes the result's two files. Returns the reasons, if any, why it has not settled."""
    case, means = solution.case, averages.average(solution, solution.kept)
    fields, mirrored = _fields(solution, means)[:, *case.clear], is_mirrored(case.settings)
    centres = [at[cut] for at, cut in zip(case.centres, case.clear, strict=True)]
    x, y, z = (at[cut.start : cut.stop + 1] for at, cut in zip(case.edges, case.clear, strict=True))
    flux = (means["flux_x"] + means["pressure"])[case.clear].sum(axis=(1, 2)) * case.cell**2
    lines = {"x": x, "y": y[y > 0] if mirrored else y, "z": z}
    lines |= {"peaks": fields[0].max(axis=(1, 2)), "momentum": flux / case.settings.thrust}
    if mirrored:
        lines["y"] = np.append(0, lines["y"])
    arrays: dict[str, Any] = {key: values.round(4) for key, values in lines.items()}
    planes, speeds = filmed_planes(case), {}
    if case.settings.rudder or (case.settings.shaft_height and not case.settings.submergence):
        stations = (2, 4) if case.settings.rudder else (10, 15, 20)
        planes |= {f"across_{at}": (0, at) for at in stations if at < x[-1]}
    for key, (axis, place) in planes.items():
        cut = resample(fields, axis + 1, centres[axis], np.array([place]))
        speeds[key] = np.hypot(*np.delete(cut[:3], axis, 0)).squeeze(axis)
        if mirrored and axis != 1:
            cut = cut[:, :, centres[1] > 0]
        arrays[key] = stored.packed(cut.squeeze(axis + 1), SPEED_STEP)
    shares, (convergence, drift) = averages.balance(case, means), _history(solution)
    faults = averages.faults(shares, drift)
    in_time, their_arrays = traces(solution, speeds, pictures=pictures)
    record = {
        "command": command,
        "settings": asdict(case.settings),
        "inputs": {k: v for k, v in asdict(case).items() if k not in ("settings", "start")},
        "started_from_resolution": case.start.settings.resolution if case.start else None,
        "method": {"lbmpy": version("lbmpy"), **METHOD},
        "cells": int(np.prod(case.shape)),
        "mirrored": mirrored,
        "speed_step": SPEED_STEP,
        "planes": {key: ["xyz"[axis], round(at, 4)] for key, (axis, at) in planes.items()},
        "settled": not faults,
        "drift_between_halves": round(drift, 3),
        "convergence": convergence,
        "balance": shares,
        "cpu_seconds": round(solution.cpu_seconds),
        **_figures(solution),
        **in_time,
    }
    stored.write(folder, name, record, arrays | their_arrays)
    return faults
