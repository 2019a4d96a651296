"""Time a year of traffic on a grid, and the reading of a national day of AIS.

Usage: python -m benchmarks.traffic [--calls 10000] [--megabytes 1000] [--bed mud]

A size of 0 skips that part. Exits with 1 if 10,000 calls would take over a minute, if the time does
not grow linearly, or if reading takes over 1.5 times `pandas.read_csv` or over 500 MB.
"""

import argparse
import multiprocessing
import resource
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.machine import describe_machine
from propjet import erosion, read_ais, traffic
from propjet.berth import Ship
from propjet.traffic import Leg

YEAR = 365 * 86400
BEDS = {
    "mud": {
        "erosion": partial(erosion.mud_erosion, critical_shear=0.5, erodibility=1e-4),
        "dry_density": 500,
    },
    "sand": {"erosion": partial(erosion.sand_pickup, grain_size=0.3e-3), "dry_density": 1590},
}
METHOD = """\
Method: CPU time, once each. Traffic is a 200 x 200 grid of 2 m cells on a slope, with a tide.
Each call is an arrival and a departure with its own place and power, so no two steps are alike.
The AIS file is synthetic, in NOAA's layout, and is filtered to one port. pandas reads every column
in chunks. Memory is the peak resident size of a fresh process, the interpreter included."""


def calls(count: int) -> pd.DataFrame:
    legs = [
        Leg(seconds=90, power=-0.6, speed=0),
        Leg(seconds=180, power=0, speed=0),
        Leg(seconds=90, power=1, speed=3, turn_deg=-30),
    ]
    times = np.linspace(0, YEAR, count, endpoint=False)
    tracks = traffic.manoeuvre(legs, heading_deg=90, x=-110, speed=2.5, times=times)
    random = np.random.default_rng(19)
    for name, spread in (("x", 5), ("y", 3), ("heading_deg", 3)):
        tracks[name] += random.normal(0, spread, count)[tracks.call]
    tracks["power"] *= random.uniform(0.2, 0.6, count)[tracks.call]
    return tracks


def time_traffic(count: int, kind: str) -> float:
    axis = np.arange(-199, 200, 2.0)
    depth = 8.5 + axis[:, None] / 400 + axis / 800
    bed = traffic.Bed(x=axis, y=axis, depth=depth, **BEDS[kind])
    ship = Ship(2.5, power=1100e3, spacing=7, rudder=True)
    ferry, tracks = traffic.Vessel(ship, submergence=4, propeller_aft=35), calls(count)
    started = time.process_time()
    traffic.wear(tracks, ferry, bed, threshold=1.35, tide=lambda t: np.cos(t / 7116.3))
    return time.process_time() - started


def write_day(path: Path, megabytes: int) -> None:
    random, rows = np.random.default_rng(19), 200_000 if megabytes >= 100 else 20_000
    times = np.datetime64("2022-06-01") + random.integers(0, 86400, rows).astype("timedelta64[s]")
    table = pd.DataFrame({"MMSI": 367_000_000 + random.integers(0, 15_000, rows)})
    table["BaseDateTime"] = times.astype(str)
    for name, low, high, digits in (
        ("LAT", 25, 49, 5),
        ("LON", -125, -67, 5),
        ("SOG", 0, 20, 1),
        ("COG", 0, 359, 1),
        ("Heading", 0, 359, 0),
    ):
        table[name] = random.uniform(low, high, rows).round(digits)
    table = table.assign(VesselName="SHIP " + table.MMSI.astype(str), IMO="IMO9123456")
    table = table.assign(CallSign="WDA1234", VesselType=60, Status=0, Length=80, Width=14)
    table = table.assign(Draft=5.4, Cargo=60, TransceiverClass="A")
    header, body = table.to_csv(index=False).split("\n", 1)
    with path.open("w") as file:
        file.write(header + "\n")
        for ship in range(max(round(megabytes * 1e6 / len(body)), 1)):
            file.write(("\n" + body).replace("\n367", f"\n{200 + ship}")[1:])


def time_reading(path: Path) -> tuple[float, float, float]:
    started = time.process_time()
    read_ais(path, latitude=(38, 42), longitude=(-76, -72))
    ours, peak = time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    started = time.process_time()
    for _ in pd.read_csv(path, chunksize=500_000):
        pass
    theirs = time.process_time() - started
    return ours, theirs, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=10_000)
    parser.add_argument("--megabytes", type=int, default=1000)
    parser.add_argument("--bed", choices=BEDS, default="mud")
    sizes, failed = parser.parse_args(), False
    print(f"{describe_machine()}\n{METHOD}")
    if sizes.megabytes:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "day.csv")
            with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as fresh:
                fresh.apply(write_day, [path, sizes.megabytes])
                ours, theirs, megabytes = fresh.apply(time_reading, [path])
            print(
                f"AIS, {path.stat().st_size / 1e6:.0f} MB: {ours:.1f} s; pandas {theirs:.1f} s; "
                f"ratio {ours / theirs:.2f}; {megabytes:.0f} MB"
            )
        failed |= ours > 1.5 * theirs or megabytes > 500
    if sizes.calls:
        time_traffic(1, sizes.bed)  # fills the table of mirror jets
        counts = sizes.calls // 4, sizes.calls
        each = {count: time_traffic(count, sizes.bed) / count for count in counts}
        for count, seconds in each.items():
            print(f"{count:6} calls: {seconds * count:.1f} s; {1000 * seconds:.2f} ms a call")
        quarter, whole = each.values()
        failed |= 10_000 * whole > 60 or whole > 1.25 * quarter
    raise SystemExit(failed)


if __name__ == "__main__":
    main()
