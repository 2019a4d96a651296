"""python -m simulations NAME: sets up, solves and stores a case."""

from __future__ import annotations

import argparse
import fnmatch
import sys
from functools import partial
from pathlib import Path

from simulations.cases import CASES
from simulations.errors import SolverError
from simulations.reduce import store
from simulations.solve import solve

ROOT = Path(__file__).parent.parent


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m simulations",
        description="Set up, solve and store the book's simulations. A stopped run resumes.",
        epilog="The cases: " + ", ".join(CASES),
    )
    parser.add_argument("names", nargs="+", help="cases, or patterns such as 'wall_*' or '*'")
    parser.add_argument(
        "--work",
        type=Path,
        default=ROOT / "_build" / "simulations",
        help="the folder for the solver's whole fields (default: _build/simulations)",
    )
    parser.add_argument(
        "--output",
        type=Path,
        default=ROOT / "propjet" / "simulated" / "results",
        help="the folder for the results (default: the package's own, which they replace)",
    )
    return parser


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    names = []
    for pattern in options.names:
        if not (found := fnmatch.filter(CASES, pattern)):
            parser.error(f"there is no case {pattern!r}. {parser.epilog}")
        names += found
    try:
        for name in dict.fromkeys(names):
            report = partial(print, f"{name}:", flush=True)
            solution = solve(CASES[name], options.work / name, report)
            if faults := store(name, solution, options.output):
                report(f"NOT SETTLED: {' and '.join(faults)}; stored as such in {options.output}")
            else:
                report(f"settled; stored in {options.output}")
    except (SolverError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Stopped. The same command goes on from the last line shown.", file=sys.stderr)
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
