"""python -m simulations.eddies NAME: runs and stores a large-eddy case."""

from __future__ import annotations

import argparse
import ast
import fnmatch
import os
import sys
from dataclasses import fields, replace
from functools import partial
from pathlib import Path
from typing import Any

from propjet.simulated import Settings
from simulations.eddies.case import Case
from simulations.eddies.cases import CASES, TINY
from simulations.eddies.reduce import store
from simulations.eddies.solve import solve
from simulations.errors import SolverError

PROGRAM = "python -m simulations.eddies"
ROOT = Path(__file__).parents[2]
BOOKS_RESULTS, OWN_RESULTS = ROOT / "propjet" / "simulated" / "results", ROOT / "_build" / "eddies"
OF_SETTINGS = [each.name for each in fields(Settings)]
OF_CASE = [each.name for each in fields(Case) if each.name not in ("settings", "start")]


def _change(text: str) -> tuple[str, Any]:
    name, _, value = text.partition("=")
    if name not in OF_SETTINGS + OF_CASE:
        known = ", ".join(OF_SETTINGS + OF_CASE)
        raise argparse.ArgumentTypeError(f"there is no setting {name!r}. The settings: {known}")
    try:
        parsed = ast.literal_eval(value.capitalize())
    except (ValueError, SyntaxError):
        parsed = value
    if not isinstance(parsed, int | float | None):
        raise argparse.ArgumentTypeError(
            f"{name} needs a number, true, false or none, not {value!r}"
        )
    return name, parsed


def _changed(case: Case, changes: dict[str, Any]) -> Case:
    """The coarse run that a case starts from is changed too, but keeps its grid and its length."""
    shared = {k: v for k, v in changes.items() if k not in ("resolution", "warm_up", "averaged")}
    return replace(
        case,
        settings=replace(case.settings, **{k: v for k, v in changes.items() if k in OF_SETTINGS}),
        start=_changed(case.start, shared) if case.start else None,
        **{k: v for k, v in changes.items() if k in OF_CASE},
    )


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=PROGRAM,
        description="Run and store a large-eddy simulation. A stopped run resumes.",
        epilog="The cases: tiny, " + ", ".join(CASES),
    )
    parser.add_argument("names", nargs="+", help="cases, or patterns such as 'eddy_bed_*'")
    parser.add_argument(
        "--set",
        type=_change,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change a setting, such as shaft_height=0.9 or rudder=true; may be repeated",
    )
    parser.add_argument("--threads", type=int, default=1, help="for the kernel (default: 1)")
    parser.add_argument(
        "--work",
        type=Path,
        default=ROOT / "_build" / "simulations" / "eddies",
        help="the folder for checkpoints and whole fields (default: _build/simulations/eddies)",
    )
    parser.add_argument(
        "--output",
        type=Path,
        help="the folder for the results (default: the package's own for the book's cases, "
        "which they replace, and _build/eddies for tiny or with --set)",
    )
    return parser


def _run(name: str, case: Case, options: argparse.Namespace) -> bool:
    """Returns whether the run settled."""
    changes = sorted(dict(options.set).items())
    command = " ".join([PROGRAM, name, *(f"--set {k}={v}" for k, v in changes)])
    folder = options.output or (BOOKS_RESULTS if name in CASES and not changes else OWN_RESULTS)
    folder.mkdir(parents=True, exist_ok=True)  # before the wait, in case it cannot be made
    pictures = not name.endswith("_coarse")
    name = "_".join([name, *(f"{k}_{v}".lower() for k, v in changes)])
    report = partial(print, f"{name}:", flush=True)
    solution = solve(case, options.work, report, threads=options.threads)
    if faults := store(name, solution, folder, command=command, pictures=pictures):
        report(
            f"NOT SETTLED: {' and '.join(faults)}; stored as such in {folder}. "
            f"To go on for longer, add --set warm_up={solution.kept.stop}"
        )
    else:
        report(f"settled; stored in {folder}")
    return not faults


def main(arguments: list[str] | None = None) -> int:
    parser, known = _parser(), {"tiny": TINY, **CASES}
    options = parser.parse_args(arguments)
    if not 1 <= options.threads <= (cores := os.cpu_count() or 1):
        parser.error(f"--threads must be from 1 to this machine's {cores} cores")
    cases: dict[str, Case] = {}
    for pattern in options.names:
        if not (found := fnmatch.filter(known, pattern)):
            parser.error(f"there is no case {pattern!r}. {parser.epilog}")
        cases |= {name: _changed(known[name], dict(options.set)) for name in found}
    for name, case in cases.items():
        try:
            case.check()
        except ValueError as error:
            parser.error(f"{name}: {error}")
    try:
        settled = [_run(name, case, options) for name, case in cases.items()]
    except (SolverError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Stopped. The same command goes on from the last line shown.", file=sys.stderr)
        return 130
    return 0 if all(settled) else 1


if __name__ == "__main__":
    sys.exit(main())
