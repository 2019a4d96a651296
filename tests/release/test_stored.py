"""Files that a release saved still open, and today's have every field that they had.

The stored addresses and JupyterLite's storage need a browser, and are opened in tests/book.
"""

import json
from functools import partial

import numpy as np
import pandas as pd
import pytest

from propjet import erosion, read_traverse, traffic
from propjet.berth import Ship
from tests.release.interface import STORED

FOLDER = STORED / "1.1.0"

pytestmark = pytest.mark.filterwarnings("ignore:Cells of .* are too coarse")


def test_a_saved_traverse_reads_whole():
    path = FOLDER / "fitted_traverse.csv"
    pd.testing.assert_frame_equal(read_traverse(path), pd.read_csv(path)[["position", "speed"]])


@pytest.fixture(scope="module")
def maps():
    """The case from which the samples were saved."""
    bed = traffic.Bed(
        x=np.arange(10, 30, 5.0),
        y=np.arange(-5, 10, 5.0),
        depth=[[7, 7, 6.5, 6], [7, 7, 6.5, np.nan], [7.5, 7, 6.5, 6]],
        origin=(55, 11),
        erosion=partial(erosion.mud_erosion, critical_shear=0.5, erodibility=1e-3),
        dry_density=500,
    )
    ferry = traffic.Vessel(Ship(2.5, thrust=155e3, spacing=7.0), submergence=4, propeller_aft=0)
    trial = traffic.manoeuvre([traffic.Leg(seconds=60, power=1, speed=0)], heading_deg=270)
    return traffic.wear(trial, ferry, bed, threshold=1.0)


def assert_same_cells(today, released):
    # Beside the land, 1.1.0 lost the bank's slope and gave too small a stone.
    rock = ["design_stone_size_m", "rock_class"]
    assert list(today[rock].dtypes) == list(released[rock].dtypes)
    released = released.drop(columns=rock)
    pd.testing.assert_frame_equal(today[list(released)], released, rtol=2e-3)


def test_a_map_as_csv_keeps_its_fields_and_their_meaning(maps, tmp_path):
    assert_same_cells(*map(pd.read_csv, (maps.save(tmp_path / "a.csv"), FOLDER / "bed_map.csv")))


def test_a_map_as_geojson_keeps_its_fields_and_their_meaning(maps, tmp_path):
    paths = maps.save(tmp_path / "a.geojson"), FOLDER / "bed_map.geojson"
    today, released = (json.loads(path.read_bytes()) for path in paths)
    cells = today.pop("features"), released.pop("features")
    assert today.items() >= released.items()
    assert [each["geometry"] for each in cells[0]] == [each["geometry"] for each in cells[1]]
    assert_same_cells(*(pd.DataFrame(each["properties"] for each in some) for some in cells))
