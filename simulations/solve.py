"""Runs simpleFoam in short bursts until the answer stops moving. A stopped run resumes."""

from __future__ import annotations

import hashlib
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import permutations
from pathlib import Path

import numpy as np

from propjet.simulated import Settings
from simulations import channel, foam, inputs
from simulations.errors import SolverError
from simulations.grid import Array, Grid, resample

MOST_BURSTS = 16
COARSEST = 6
SETTLED_DRIFT, SETTLED_RESIDUAL = 0.003, 1e-3
DEBIAN = {"WM_PROJECT_DIR": "/usr/share/openfoam", "FOAM_ETC": "/usr/share/openfoam/etc"}
REMEDY = (
    "On Debian or Ubuntu, install it with\n"
    "    sudo apt-get install --no-install-recommends openfoam"
)

Step = dict[str, float]


@dataclass(frozen=True)
class Solution:
    """A folder of the solver's fields, and one step of history for each burst."""

    grid: Grid
    folder: Path
    history: list[Step]

    def read(self, name: str) -> dict[str, Array]:
        """The latest values of a field, in the cells and on the boundary."""
        return foam.read(self.folder / f"{self.history[-1]['iteration']}" / name)

    def cells(self, name: str) -> Array:
        """The latest values of a field, indexed [x, y, z]."""
        values = self.read(name)["inner"]
        return values.reshape(self.grid.shape + values.shape[1:])

    @property
    def settled(self) -> bool:
        """Whether the last burst left both the residual and the watched speeds at rest."""
        last = self.history[-1]
        return last["drift"] < SETTLED_DRIFT and last["residual"] < SETTLED_RESIDUAL


def _write(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _run(folder: Path, start: int, end: int) -> str:
    """Runs the solver, and returns its log."""
    _write(folder, inputs.control(start, end))
    log = folder / "log"
    environment = ({} if "WM_PROJECT_DIR" in os.environ else DEBIAN) | dict(os.environ)
    with log.open("w") as output:
        done = subprocess.run(
            ["simpleFoam", "-case", folder.resolve()], stdout=output, stderr=output, env=environment
        )
    if done.returncode or re.search(r"residual = -?(nan|inf)", log.read_text()):
        raise SolverError(f"simpleFoam failed between iterations {start} and {end}. See {log}")
    return log.read_text()


def _iterate(folder: Path, start: int, end: int) -> float:
    """Runs the solver, and returns its last residual of axial momentum."""
    return float(re.findall(r"for Ux, Initial residual = ([^,]+)", _run(folder, start, end))[-1])


def checked_build() -> str:
    """The name of the solver's build. Raises SolverError if it is missing or faulty."""
    if not (program := shutil.which("simpleFoam")):
        raise SolverError(f"OpenFOAM's simpleFoam was not found. {REMEDY}")
    return _check_poiseuille(program)


@cache
def _check_poiseuille(program: str) -> str:
    for along, across in permutations(range(3), 2):
        flow, folder = channel.Channel(along, across), Path(tempfile.mkdtemp(prefix="channel-"))
        _write(folder, flow.files())
        log = _run(folder, 0, channel.ITERATIONS)
        velocity = foam.read(folder / f"{channel.ITERATIONS}" / "U")["inner"]
        shutil.rmtree(folder)  # not if the solver fails, since the message points to its log
        error = np.abs(velocity - flow.exact.reshape(-1, 3)).max()
        if not error < channel.TOLERANCE:
            raise SolverError(
                f"{program} is a faulty build of OpenFOAM, so nothing was solved or stored. "
                f"It gets plane Poiseuille flow wrong by {error:.0%} of the peak speed, with the "
                f"flow along {'xyz'[along]} and the walls square to {'xyz'[across]}. conda-forge's "
                f"v2412 is known to fail, and Debian's v1912 to pass. {REMEDY}"
            )
    return " ".join(re.findall(r"^Build\s*: (.*)", log, re.MULTILINE))


def _watched(solution: Solution) -> list[Array]:
    """The speeds that must settle: the peak of each section astern, and the same at the bed."""
    speed = np.linalg.norm(solution.cells("U"), axis=-1)[solution.grid.centres[0] > 0]
    peaks = speed.max(axis=(1, 2))
    if not solution.grid.case.shaft_height:
        return [peaks]
    at_bed = speed[:, :, 1].max(axis=1)
    return [peaks, np.maximum(at_bed, at_bed.max() / 2)]  # slow corners decide nothing


def _start(grid: Grid, folder: Path, report: Callable[[str], None]) -> dict[str, Array]:
    """A first guess, improved on a grid twice as coarse, where an iteration costs an eighth."""
    fields = inputs.first_guess(grid)
    if grid.case.resolution <= COARSEST:
        return fields
    coarser = replace(grid.case, resolution=max(COARSEST, grid.case.resolution // 4 * 2))
    rough = solve(coarser, folder, report)
    for name in fields:
        fields[name] = rough.cells(name)
        for axis in range(3):
            fields[name] = resample(
                fields[name], axis, rough.grid.centres[axis], grid.centres[axis]
            )
    return fields


def solve(case: Settings, work: Path, report: Callable[[str], None]) -> Solution:
    """Solves a case in a folder under work, going on from whatever is already there."""
    grid = Grid(case)
    files = inputs.fixed_files(grid) | inputs.starting_fields(grid, inputs.first_guess(grid))
    # Named after its inputs and the solver, a folder can never be resumed with different ones.
    digest = hashlib.sha256(b"".join([checked_build().encode(), *files.values()])).hexdigest()
    folder = work / f"{case.resolution}-{digest[:10]}"
    record = folder / "history.json"
    solution = Solution(grid, folder, json.loads(record.read_text()) if record.exists() else [])
    history = solution.history
    # News crosses a grid at so many cells an iteration, so a finer one is watched for longer.
    burst = 200 if case.axisymmetric else 50 * math.ceil(case.resolution / 12)
    if not history:
        _write(folder, files | inputs.starting_fields(grid, _start(grid, work, report)))
    while not history or not (solution.settled or len(history) >= MOST_BURSTS):
        start, before = len(history) * burst, _watched(solution) if history else None
        history.append(
            {"iteration": start + burst, "residual": _iterate(folder, start, start + burst)}
        )
        after = _watched(solution)
        drift = np.abs(np.concatenate(before) / np.concatenate(after) - 1).max() if before else 1
        history[-1]["drift"] = float(drift)
        record.with_suffix(".new").write_text(json.dumps(history))
        record.with_suffix(".new").replace(record)
        if start:
            shutil.rmtree(folder / f"{start}")
        report(
            f"{grid.x.size} cells, iteration {start + burst}: "
            f"residual {history[-1]['residual']:.1e}, speeds moved {drift:.1%}"
        )
    return solution
