"""Boils a solution down to the sections, peaks and records that ship with the package."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from propjet.simulated import BED_HEIGHTS, Settings
from simulations import stored
from simulations.grid import Array, is_mirrored, resample
from simulations.inputs import PATCH_TYPES, VISCOSITY
from simulations.solve import Solution

MOST_IMBALANCE = 0.03  # of the thrust. The balance leaves out some turbulent stress.
TUG_METER_HEIGHT = 0.066  # 0.15 m, over a diameter of 2.28 m
AMIN_DEPTHS = (0.25, 0.55, 1.05)


def _planes(case: Settings) -> dict[str, tuple[str, float]]:
    """The sections to keep, each as the coordinate that is fixed on it and its value."""
    planes = {"plan": ("z", 0.0)}
    if not case.axisymmetric:
        planes["side"] = ("y", case.spacing / 2)
    if case.shaft_height:
        meter = [TUG_METER_HEIGHT] if case.ducted and case.spacing else []
        planes |= {f"bed_{h}": ("z", h - case.shaft_height) for h in (*BED_HEIGHTS, *meter)}
    elif case.submergence:
        planes |= {f"lid_{d}": ("z", case.submergence - d) for d in (0, *AMIN_DEPTHS)}
    if case.wall_distance:
        planes["wall_0.05"] = ("x", case.wall_distance - 0.05)
    elif case.rudder:
        planes |= {f"across_{x}": ("x", x) for x in (2, 4)}
    elif case.shaft_height and not case.submergence:
        planes |= {f"across_{x}": ("x", x) for x in (20, 30, 40, 50)}
    return planes


def balance(solution: Solution) -> dict[str, float]:
    """Where the thrust ends up, as shares of it. They add up to 1 if momentum is conserved."""
    grid, case = solution.grid, solution.grid.case
    fields = {name: solution.read(name) for name in ("U", "p", "phi", "nut")}
    centres = np.stack([grid.x, grid.y, grid.z], axis=-1).reshape(-1, 3)
    force = {}
    for kind, patch in grid.faces[2].items():
        if PATCH_TYPES[kind] not in ("patch", "wall"):
            continue  # the others are frictionless and lie along x
        area, inside = grid.areas(patch), fields["U"]["inner"][patch.cells]
        pressure = fields["p"].get(kind, fields["p"]["inner"][patch.cells])
        on_faces = pressure * area[:, 0] + fields["phi"][kind] * fields["U"][kind][..., 0]
        if PATCH_TYPES[kind] == "wall":
            size = np.linalg.norm(area, axis=1)
            offset = grid.points[patch.corners[:, 0]] - centres[patch.cells]
            gap = (offset * area).sum(axis=1) / size
            on_faces += (VISCOSITY + fields["nut"][kind]) * inside[:, 0] / gap * size
        force[kind] = on_faces.sum()
    if case.ducted:
        thrust = -force.pop("intake") - force.pop("outlet")
    else:
        thrust = case.thrust * grid.share * np.cos(np.radians(case.tilt_deg))
    return {kind: round(float(each / thrust), 4) for kind, each in force.items()}


def store(name: str, solution: Solution, folder: Path) -> list[str]:
    """Writes the result's two files. Returns the reasons, if any, why it has not settled."""
    grid, case, velocity = solution.grid, solution.grid.case, solution.cells("U")
    gust = np.sqrt(2 / 3 * solution.cells("k"))
    fields = np.stack([*np.moveaxis(velocity, -1, 0), gust])
    axial = velocity[..., 0]
    flux = ((axial**2 + solution.cells("p")) * grid.dy * grid.dz).sum(axis=(1, 2))
    lines: dict[str, Array] = dict(zip("xyz", grid.edges, strict=True))
    lines |= {"peaks": axial.max(axis=(1, 2)), "momentum": flux / (case.thrust * grid.share)}
    arrays: dict[str, Any] = {key: values.round(4) for key, values in lines.items()}
    planes = _planes(case)
    for key, (letter, place) in planes.items():
        axis = "xyz".index(letter)
        cut = resample(fields, axis + 1, grid.centres[axis], np.array([place])).squeeze(axis + 1)
        arrays[key] = stored.packed(cut)
    shares, faults = balance(solution), [] if solution.settled else ["its speeds are still moving"]
    if not abs(sum(shares.values()) - 1) <= MOST_IMBALANCE:
        faults.append(f"its momentum balance accounts for {sum(shares.values()):.0%} of the thrust")
    record = {
        "command": f"python -m simulations {name}",
        "settings": asdict(case),
        "cells": grid.x.size,
        "mirrored": is_mirrored(case) or case.axisymmetric,
        "speed_step": stored.SPEED_STEP,
        "planes": {key: [letter, round(place, 4)] for key, (letter, place) in planes.items()},
        "settled": not faults,
        "convergence": {
            key: [
                step[key] if key == "iteration" else float(f"{step[key]:.3g}")
                for step in solution.history
            ]
            for key in ("iteration", "residual", "drift")
        },
        "balance": shares,
    }
    stored.write(folder, name, record, arrays)
    return faults
