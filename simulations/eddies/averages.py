"""The mean flow of a run, its momentum balance, and whether it has settled."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from simulations.eddies.case import Case
from simulations.eddies.solve import MEANS, Solution
from simulations.grid import Array

MOST_IMBALANCE = 0.10  # of the thrust, which is 5 % in speed
MOST_DRIFT = 0.10  # between the two halves of the average

Means = dict[str, Array]


def average(solution: Solution, blocks: Sequence[int]) -> Means:
    """Everything that was averaged, over these blocks."""
    return {
        name: np.mean([solution.read(block, name) for block in blocks], axis=0, dtype=float)
        for name in (*MEANS, "bed_stress")
    }


def balance(case: Case, means: Means) -> dict[str, float]:
    """Where the thrust leaves the water inside the fringe, as shares of it."""
    force = {"open": 0.0}
    for axis, name in enumerate("xyz"):
        flux = means[f"flux_{name}"] + (axis == 0) * means["pressure"]
        window = tuple(slice(None) if k == axis else each for k, each in enumerate(case.clear))
        through = np.moveaxis(flux[window], axis, 0).sum(axis=(1, 2))
        for end, face in ((-1, case.clear[axis].start), (1, case.clear[axis].stop)):
            if (axis, end) not in case.closed:
                force["open"] += end * through[face - 1 : face + 1].mean()
            elif axis == 0:
                force["wall"] = through[-1]
    if case.settings.shaft_height:
        force["bed"] = means["bed_stress"][case.clear[:2]].sum()
    return {k: round(float(f * case.cell**2 / case.settings.thrust), 4) for k, f in force.items()}


def watched(case: Case, means: Means) -> Array:
    """Root-mean-square speeds in each third of the water astern, and in its lowest layer."""
    square = (means["uu"] + means["vv"] + means["ww"])[case.clear]
    thirds = np.array_split(square[case.centres[0][case.clear[0]] > 0], 3)
    at_bed = np.array([third[..., 0].mean() for third in thirds if case.settings.shaft_height])
    slow_corners_aside = np.maximum(at_bed, at_bed.max(initial=0) / 4)
    return np.sqrt([*(third.mean() for third in thirds), *slow_corners_aside])


def drift(before: Array, after: Array) -> float:
    """The greatest change in the watched speeds, as a share of the greater of the two."""
    return float((np.abs(after - before) / np.maximum(np.maximum(before, after), 1e-9)).max())


def faults(shares: dict[str, float], between_halves: float) -> list[str]:
    """The reasons, if any, why a run has not settled."""
    found = []
    if not between_halves <= MOST_DRIFT:
        found.append(f"its speeds moved {between_halves:.0%} between the halves of the average")
    if not abs(sum(shares.values()) - 1) <= MOST_IMBALANCE:
        found.append(f"its momentum balance accounts for {sum(shares.values()):.0%} of the thrust")
    return found
