"""Steps a case through its blocks of time, and keeps a record of each. A stopped run resumes."""

from __future__ import annotations

import hashlib
import json
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from propjet.simulated import BED_HEIGHTS
from simulations.eddies import basin, kernel
from simulations.eddies.basin import Basin
from simulations.eddies.case import EFFLUX, FRINGE, TICK, Case
from simulations.eddies.lattice import Field
from simulations.errors import SolverError
from simulations.grid import Array, resample

# What is averaged in every cell. The last three are fluxes of axial momentum, and hold the density.
MEANS = ("u", "v", "w", "uu", "vv", "ww", "pressure", "flux_x", "flux_y", "flux_z")
FILM_TICKS = 2  # between records of the speed on the filmed planes
SAMPLE_TIME = 1.0  # between samples of the whole flow
FASTEST = 3.0  # in V0. No jet here comes near it, and it is 0.8 of the lattice's speed of sound.

METHOD = {
    "smagorinsky": kernel.SMAGORINSKY,
    "efflux_in_cells_a_step": EFFLUX,
    "tick_in_steps": TICK,
    "fringe": FRINGE,
    "fringe_viscosity": basin.FRINGE_VISCOSITY,
    "gust_size": basin.GUST_SIZE,
    "rim_in_cells": basin.RIM,
}


@dataclass(frozen=True)
class Solution:
    """A folder with one file for each block of time."""

    case: Case
    folder: Path
    start: Solution | None

    @property
    def kept(self) -> range:
        """The blocks that are averaged."""
        return range(self.case.warm_up, self.case.warm_up + self.case.averaged)

    def path(self, block: int) -> Path:
        return self.folder / f"block_{block}.npz"

    def read(self, block: int, name: str) -> Field:
        with np.load(self.path(block)) as file:
            values: Field = file[name]
        return values

    @property
    def cpu_seconds(self) -> float:
        """What the blocks cost, without the run that it started from."""
        return sum(float(self.read(block, "cpu_seconds")) for block in range(self.kept.stop))


def ticks_in_block(case: Case) -> int:
    return FILM_TICKS * max(1, round(case.block / case.tick / FILM_TICKS))


def filmed_planes(case: Case) -> dict[str, tuple[int, float]]:
    """The planes on which the speed is recorded all the time: each an axis, and a place on it."""
    settings, planes = case.settings, {"side": (1, 0.0), "plan": (2, 0.0)}
    if settings.shaft_height:
        planes |= {f"bed_{h}": (2, h - settings.shaft_height) for h in BED_HEIGHTS}
    if settings.wall_distance:
        planes["wall_0.05"] = (0, settings.wall_distance - 0.05)
    return planes


def _speed_on(water: Basin, axis: int, place: float) -> Array:
    """The speed along a plane, from the one or two layers of cells beside it."""
    centres, cells = water.case.centres[axis], list(water.case.clear)
    position = round(float(np.interp(place, centres, np.arange(centres.size))), 6)
    cells[axis] = slice(int(position), int(np.ceil(position)) + 1)
    x, y, z = cells
    layers = np.moveaxis(np.delete(water.velocity((x, y, z)), axis, 0), axis + 1, 0)
    one, other = layers[0] + position % 1 * (layers[-1] - layers[0])
    return np.sqrt(one**2 + other**2)


def _sample(water: Basin, sums: dict[str, Field], now: float) -> None:
    density, velocity = water.lattice.flow()
    velocity /= EFFLUX
    if not (velocity.min() > -FASTEST and velocity.max() < FASTEST):
        raise SolverError(
            f"the run blew up after {now:.0f} D/V0, and nothing was stored. "
            "Try a higher resolution, or more room between the jet and the open sides."
        )
    carried = density * velocity[0]
    for name, axis, part in zip("uvw", "xyz", velocity, strict=True):
        sums[name] += part
        sums[2 * name] += part * part
        sums[f"flux_{axis}"] += carried * part
    sums["pressure"] += (density - 1) / (3 * EFFLUX**2)
    if water.case.settings.shaft_height:
        speed = np.linalg.norm(velocity[..., :1], axis=0) * density[..., :1]
        sums["bed_stress"] += basin.friction_coefficient(water.case) * speed * carried[..., :1]


def _run_block(water: Basin, block: int) -> dict[str, Any]:
    case, began = water.case, time.process_time()
    ticks, planes = ticks_in_block(case), filmed_planes(case)
    sampled = np.linspace(ticks - 1, -1, round(case.block / SAMPLE_TIME), endpoint=False).round()
    sums = {name: np.zeros(case.shape, "f4", order="F") for name in MEANS}
    sums["bed_stress"] = np.zeros((*case.shape[:2], 1), "f4")
    films: dict[str, list[Any]] = {name: [] for name in planes}
    for tick in range(ticks):
        water.advance(block * ticks + tick)
        if tick in sampled:
            _sample(water, sums, (block * ticks + tick) * case.tick)
        if (tick + 1) % FILM_TICKS == 0:
            for name, plane in planes.items():
                films[name].append(_speed_on(water, *plane).astype("f2"))
    density, velocity = water.lattice.flow()
    return {
        **{name: total / sampled.size for name, total in sums.items()},
        **{f"film_{name}": np.array(frames) for name, frames in films.items()},
        "last": np.concatenate([density[None], velocity]),
        "cpu_seconds": time.process_time() - began,
    }


def _start_from(coarse: Solution, water: Basin) -> None:
    flow: Any = coarse.read(coarse.kept[-1], "last")
    for axis, (old, new) in enumerate(zip(coarse.case.centres, water.case.centres, strict=True)):
        flow = resample(flow, axis + 1, old, new)
    water.lattice.set_flow(flow[0], flow[1:])


def _save(path: Path, **arrays: Any) -> None:
    """The file appears whole or not at all."""
    with path.with_suffix(".new").open("wb") as file:
        np.savez(file, **arrays)
    path.with_suffix(".new").replace(path)


def _folder_name(case: Case) -> str:
    """From all that shapes the flow, so that a run can be lengthened but not otherwise changed."""
    inputs = {k: v for k, v in asdict(case).items() if k not in ("warm_up", "averaged")} | METHOD
    digest = hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()
    return f"{case.settings.resolution}-{digest[:10]}"


def solve(case: Case, work: Path, report: Callable[[str], None], *, threads: int = 1) -> Solution:
    """Solves a case in a folder under work, going on from whatever is already there."""
    case.check()
    start = solve(case.start, work, report, threads=threads) if case.start else None
    solution = Solution(case, work / _folder_name(case), start)
    blocks, checkpoint = solution.kept.stop, solution.folder / "checkpoint.npz"
    if all(solution.path(block).exists() for block in range(blocks)):
        return solution
    water, done = Basin(case, kernel.compiled(threads)), 0
    state = water.lattice.populations.transpose(0, 3, 2, 1)  # as it lies in memory
    solution.folder.mkdir(parents=True, exist_ok=True)
    if checkpoint.exists():
        with np.load(checkpoint) as file:
            if all(solution.path(block).exists() for block in range(file["done"])):
                state[...], done = file["populations"], int(file["done"])
    if start and not done:
        _start_from(start, water)
    cells = int(np.prod(case.shape))
    for block in range(done, blocks):
        with np.errstate(all="ignore"):  # a run that overflows is stopped at its next sample
            record = _run_block(water, block)
        _save(solution.path(block), **record)
        _save(checkpoint, populations=state, done=block + 1)
        rate = cells * ticks_in_block(case) * TICK / record["cpu_seconds"]
        report(
            f"{cells} cells, block {block + 1} of {blocks}: {record['cpu_seconds']:.0f} s of CPU, "
            f"{rate / 1e6:.0f} million cells a second"
        )
    return solution
