"""Time the readers on clean files of 19 MB against pandas, and on awkward files against those.

Usage: python -m benchmarks.reading

Exits with 1 if a clean file takes more than 10 times as long as `pandas.read_csv`, more than 300 MB
(AIS, 500 MB) or more than 12 times as long as a tenth of it; or if an awkward file is not read or
refused in 10 times a clean one's time, within 1 GB of address space.
"""

import gzip
import io
import multiprocessing
import resource
import sys
import tempfile
import time
import timeit
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from openpyxl import Workbook

from benchmarks.machine import describe_machine
from propjet import read_ais, read_open_water, read_traverse

SIZE, ALLOWED_RATIO, ALLOWED_GROWTH = 19_000_000, 10, 12
ALLOWED_MEGABYTES = {"runs": 300, "traverse": 300, "ais": 500}
METHOD = """\
Method: CPU time, best of 3; of an awkward file, once. Memory is the peak resident size of a fresh
process that imports NumPy and pandas and reads the file, the interpreter included. On Linux that
process has 1 GB of address space."""
AIS_HEADER = "MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading\n"
FIX = "219000001,2024-05-01T06:00:00,55.00001,11.00001,5.8,70.0,70\n"
READERS = {
    "runs": lambda path: read_open_water(path, 0.2, 1000),
    "traverse": read_traverse,
    "ais": read_ais,
}


def repeated(header: str, columns: list[np.ndarray], formats: str) -> Callable[[int], str]:
    rows = "".join(formats % row + "\n" for row in zip(*columns, strict=True))
    return lambda size: header + "\n" + rows * round(size / len(rows))


def fixes(size: int) -> str:
    times = np.datetime64("2024-05-01T06:00:00") + np.arange(size // len(FIX))
    return AIS_HEADER + "".join(FIX[:10] + time + FIX[29:] for time in times.astype(str))


def awkward(traverse: Callable[[int], str]) -> Iterator[tuple[str, str, str | bytes]]:
    """Each file's reader, description and content."""
    for kind, header, row in (("traverse", "y,V\n", "0.1,0.5\n"), ("ais", AIS_HEADER, FIX)):
        yield kind, "one row of 19 MB", header + "0.5," * (SIZE // 4)
        padded = (header + row * 18 + row.replace("1,", "2,")).replace("\n", "," * 950_000 + "\n")
        yield kind, "20 rows padded with a million cells", padded
    yield "traverse", "an empty line after each row", traverse(SIZE - 2e6).replace("\n", "\n\n")
    rows = (FIX * 200_000).encode()
    member = gzip.compress(rows)
    packed = gzip.compress(AIS_HEADER.encode()) + member * (12_000_000 // len(member))
    yield "ais", "12 MB gzip of repeated rows", packed
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_LZMA) as archive:
        archive.writestr("day.csv", AIS_HEADER.encode() + rows * 5)
    yield "ais", "LZMA zip of repeated rows", file.getvalue()
    workbook = Workbook()
    for number, row in enumerate([["y", "V"], *([k / 400, 1] for k in range(400))], 1):
        workbook.active.append(row)
        workbook.active.cell(number, 16384).number_format = "0.0"
    workbook.save(file := io.BytesIO())
    yield "traverse", "400 rows formatted to column XFD", file.getvalue()


def best(call: Callable[[], object], repeat: int) -> float:
    return min(timeit.repeat(call, timer=time.process_time, number=1, repeat=repeat))


def measure(kind: str, path: Path, repeat: int) -> tuple[float, float, str]:
    """Seconds, megabytes, and the outcome."""
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))
    outcomes = []

    def read() -> None:
        try:
            outcomes.append(f"{len(READERS[kind](path))} rows")
        except ValueError as error:
            outcomes.append(f"refused: {error!s:.60}")

    seconds, peak = best(read, repeat), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024), outcomes[0]


def main() -> None:
    print(f"{describe_machine()}\n{METHOD}")
    j, y = np.linspace(0, 0.8, 5000), np.linspace(-200, 200, 5000)
    runs = [2 * j, 10 + 0 * j, 160 * (0.4 - 0.42 * j), 32 * (0.055 - 0.05 * j)]
    clean = {
        "runs": repeated("V,n,T,Q", runs, "%.4f,%.3f,%.3f,%.4f"),
        "traverse": repeated("y [mm],V [m/s]", [y, 0.5 * np.exp(-(y**2) / 9800)], "%.2f,%.4f"),
        "ais": fixes,
    }
    usual, failed = {}, False
    # Forked from a small server, so that a process's peak memory is its own.
    processes = multiprocessing.get_context("forkserver")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "file")

        def afresh(kind: str, content: str | bytes, repeat: int) -> tuple[float, float, str]:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            with processes.Pool(1) as fresh:
                return fresh.apply(measure, [kind, path, repeat])

        for kind, text in clean.items():
            tenth = afresh(kind, text(SIZE // 10), 3)[0]
            usual[kind], megabytes, outcome = afresh(kind, text(SIZE), 3)
            theirs = best(lambda: pd.read_csv(path), 3)
            ratio, growth = usual[kind] / theirs, usual[kind] / tenth
            print(
                f"{kind:9} {usual[kind]:.2f} s; pandas {theirs:.2f} s; ratio {ratio:.1f}; "
                f"{growth:.1f} times a tenth's; {megabytes:.0f} MB; {outcome}"
            )
            failed |= ratio > ALLOWED_RATIO or growth > ALLOWED_GROWTH
            failed |= megabytes > ALLOWED_MEGABYTES[kind] or outcome.startswith("refused")
        for kind, name, content in awkward(clean["traverse"]):
            seconds, megabytes, outcome = afresh(kind, content, 1)
            print(
                f"{kind:9} {name}: {seconds:.2f} s; {seconds / usual[kind]:.1f} times a clean "
                f"file's; {megabytes:.0f} MB; {outcome}"
            )
            failed |= seconds > ALLOWED_RATIO * usual[kind]
    raise SystemExit(failed)


if __name__ == "__main__":
    main()
