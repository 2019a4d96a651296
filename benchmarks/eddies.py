"""Time the large-eddy kernel against this machine's memory.

Usage: python -m benchmarks.eddies
"""

import time
from collections.abc import Callable

import numpy as np

from benchmarks.machine import describe_machine
from simulations.eddies import kernel
from simulations.eddies.basin import Basin
from simulations.eddies.case import TICK
from simulations.eddies.cases import CASES

REPEATS = 7
BYTES_A_CELL = 4 * (27 + 27 + 5)  # populations read and written, and five numbers read

METHOD = f"""\
Method: wall time, best of {REPEATS}, so run it on an idle machine. Memory is one thread scaling
512 MB in place, counted as read and written. A step is the round jet's, with its boundaries."""


def best_time(work: Callable[[], object]) -> float:
    times = []
    for _ in range(REPEATS):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def main() -> None:
    print(describe_machine(), METHOD, sep="\n")
    numbers = np.ones(2**27, "f4")
    bandwidth = 2 * numbers.nbytes / best_time(lambda: np.multiply(numbers, 1.001, out=numbers))
    limit = bandwidth / BYTES_A_CELL
    print(
        f"Memory: {bandwidth / 1e9:.0f} GB/s, enough for {limit / 1e6:.0f} million cells a second"
    )
    case = CASES["eddy_round_jet"]
    for threads in (1, 2):
        water = Basin(case, kernel.compiled(threads))
        rate = np.prod(case.shape) * TICK / best_time(lambda water=water: water.advance(0))
        print(f"{threads} thread(s): {rate / 1e6:.0f} million a second, {rate / limit:.0%} of that")


if __name__ == "__main__":
    main()
