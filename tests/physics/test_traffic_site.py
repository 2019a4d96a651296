"""The bed, the tide and the saved maps: faults in each, and the limits on their size."""

import json
import re
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from propjet import RangeWarning, berth, sediment, traffic
from propjet._core.course_files import ROOT
from propjet.berth import Berth, Ship
from propjet.traffic import Bed, Leg, Vessel, manoeuvre

CELLS = np.arange(-40, 41, 2.0)
BED = Bed(x=CELLS, y=CELLS, depth=4.0, origin=(55, 11))
LAUNCH = Vessel(Ship(1.0, power=500e3), submergence=1.2, propeller_aft=0)
PUSH = manoeuvre([Leg(seconds=60, power=1, speed=0)], heading_deg=90, times="2024-05-08 06:00")
HOURS = pd.date_range("2024-05-01", "2024-05-15", freq="h")
TIDE = pd.Series(1 + np.sin(np.arange(len(HOURS)) * 2 * np.pi / 12.42), HOURS)


def wear(bed=BED, vessel=LAUNCH, tracks=PUSH, **options):
    return traffic.wear(tracks, vessel, bed, threshold=0.35, **options)


def test_a_blank_or_a_gap_in_the_tide_matters_only_where_ships_move():
    whole = wear(tide=TIDE).greatest_speed
    elsewhere, here = TIDE.index.day == 3, TIDE.index.day == 8
    for record in (TIDE.mask(elsewhere), TIDE.mask(elsewhere, -99), TIDE[~elsewhere]):
        assert wear(tide=record).greatest_speed == pytest.approx(whole)
    for record in (TIDE.mask(here), TIDE.mask(here, -999), TIDE[~here]):
        with pytest.warns(RangeWarning, match="gap of 25 h after 2024-05-07 23:00"):
            wear(tide=record)


@pytest.mark.parametrize("code", [99, -99.999, -32767, 1e20, "M"])
def test_any_code_for_no_reading_is_a_blank(code):
    record = pd.Series([1, code, 2], HOURS[173:176])
    assert wear(tide=record).greatest_speed == pytest.approx(
        wear(tide=1.5).greatest_speed, abs=0.01
    )


def test_a_spike_in_the_tide_warns_only_where_ships_move():
    wear(tide=TIDE.mask(HOURS == "2024-05-03 06:00", 9.999))
    with pytest.warns(RangeWarning, match=r"leap of 9\.0 m after 2024-05-08 06:00"):
        wear(tide=pd.Series(1.0, HOURS).mask(HOURS == "2024-05-08 06:00", 9.999))


@pytest.mark.parametrize("hours", [5, 24])
def test_a_tide_read_too_seldom_warns(hours):
    with pytest.warns(RangeWarning, match=f"gap of {hours} h"):
        wear(tide=TIDE.iloc[::hours])


def test_999_is_no_depth():
    with pytest.raises(ValueError, match="NaN for land or no data"):
        replace(BED, depth=np.where(CELLS[:, None] > 20, 999, 4.0))


def test_a_table_is_no_tide():
    with pytest.raises(ValueError, match="or a Series by time"):
        wear(tide=TIDE.where(TIDE > 1).to_frame())


def test_depths_in_centimetres_and_axes_in_kilometres_warn():
    with pytest.warns(RangeWarning, match="Is depth in metres"):
        replace(BED, depth=400)
    with pytest.warns(RangeWarning, match="Are x and y in metres"):
        wear(replace(BED, x=CELLS / 1000, y=CELLS / 1000))


@pytest.mark.parametrize("tide", [100 * TIDE, 150, lambda times: np.full(len(times), -180)])
def test_a_tide_in_centimetres_is_refused(tide):
    with pytest.raises(ValueError, match="tide must be in metres"):
        wear(tide=tide)


def test_a_level_beyond_any_tide_warns_and_still_counts():
    with pytest.warns(RangeWarning, match="Is it in metres"):
        raised = wear(tide=40)
    assert raised.greatest_speed == pytest.approx(wear(replace(BED, depth=44)).greatest_speed)


def test_elevations_given_as_depths_warn():
    elevation = np.where(CELLS[:, None] > 20, 2.5, -4.0)
    replace(BED, depth=-elevation)
    with pytest.warns(RangeWarning, match="change the sign of elevations"):
        replace(BED, depth=elevation)


def test_a_grid_in_degrees_is_refused():
    with pytest.raises(ValueError, match="looks like degrees"):
        Bed(x=11 + 1e-4 * np.arange(21), y=55 + 1e-4 * np.arange(21), depth=4)


def test_a_ship_on_land_warns():
    with pytest.warns(RangeWarning, match="on land"):
        wear(replace(BED, depth=np.where(CELLS[:, None] < 10, np.nan, 4)))


@pytest.mark.parametrize("digits", [7, 5])
def test_a_rounded_grid_is_made_even_and_one_with_a_line_missing_is_refused(digits):
    longitude = np.round(11 + np.arange(12) / 4050, digits)
    x = traffic.to_metres(55, longitude, (55, 11))[0]
    assert Bed(x=x, y=CELLS, depth=4).x == pytest.approx(np.arange(12) * 63_994 / 4050, abs=0.5)
    with pytest.raises(ValueError, match="x must rise in equal steps"):
        Bed(x=np.delete(x, 5), y=CELLS, depth=4)


@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_bank_keeps_its_slope_beside_land(axis):
    def stone(depth):
        bed = replace(BED, depth=depth[None, :] if axis == "x" else depth[:, None])
        maps = replace(wear(), bed=bed, greatest_speed=np.full((41, 41), 2.0))
        return maps.design_stone_size if axis == "x" else maps.design_stone_size.T

    bank, land = 25 + CELLS / 2, abs(CELLS - 10) < 3
    wanted = berth.stone_size(2.0) * sediment.gust_factor() / sediment.slope_factor(26.565)
    assert stone(np.where(land, np.nan, bank))[:, ~land] == pytest.approx(wanted, rel=1e-4)


def test_a_low_shaft_behind_a_rudder_warns_as_an_assessment_does():
    vessel = replace(LAUNCH, ship=Ship(1.0, power=5e3, rudder=True))
    with pytest.warns(RangeWarning) as assessed:
        berth.assess(vessel.ship, Berth(water_depth=1.75, shaft_height=0.55))
    with pytest.warns(RangeWarning) as mapped:
        wear(Bed(x=CELLS / 10, y=CELLS / 10, depth=1.75), vessel)
    assert [str(each.message) for each in mapped] == [str(each.message) for each in assessed]


def test_cells_warn_before_they_can_hide_a_quarter_of_the_peak():
    peak = berth.assess(LAUNCH.ship, Berth(water_depth=4, shaft_height=2.8)).peak_velocity

    def straddling(cell):
        axis = cell * np.arange(-9.5, 10)
        return wear(Bed(x=axis, y=axis, depth=4)).greatest_speed.max()

    assert straddling(4.1) > 0.75 * peak
    for cell in (10, 25):
        with pytest.warns(RangeWarning, match=f"Cells of {cell} m are too coarse"):
            assert straddling(cell) < 0.75 * peak


def test_with_no_law_of_erosion_none_is_saved(tmp_path):
    assert pd.read_csv(wear().save(tmp_path / "bed.csv")).erosion_m.isna().all()


@pytest.mark.parametrize("shift", [0, 1])
def test_cells_on_the_antimeridian_keep_their_area_and_sense(tmp_path, monkeypatch, shift):
    monkeypatch.setattr("propjet.traffic._maps._POLYGONS_AT_ONCE", 100)
    bed = replace(BED, x=CELLS + shift, origin=(0, 180))
    features = json.loads(wear(bed).save(tmp_path / "bed.geojson").read_bytes())["features"]
    assert len(features) == 41 * 41
    for geometry in (each["geometry"] for each in features):
        rings = np.reshape(geometry["coordinates"], (-1, 5, 2))
        assert len(rings) == 1 + (geometry["type"] == "MultiPolygon")
        assert abs(rings).max() <= 180
        x, y = ((rings - rings[:, :1]) * (111_319.5, 110_574.3)).T
        assert np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) / 2 == pytest.approx(4, rel=2e-3)


OVERSIZED = """
import resource, numpy as np, pandas as pd
from propjet.berth import Ship
from propjet.traffic import *
resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))
bed, legs = Bed(x=[0, 1], y=[0, 1], depth=4), [Leg(seconds=120, power=1, speed=1)]
ship = Vessel(Ship(1.0, power=500e3), submergence=1.2, propeller_aft=0)
track = manoeuvre(legs, heading_deg=0)
for call in (
    lambda: wear(track, ship, bed, threshold=1, step=1e-7),
    lambda: wear(track.assign(time=track.time * 2e7), ship, bed, threshold=1, max_gap=1e9),
    lambda: wear([track] * 10**6, ship, bed, threshold=1),
    lambda: Bed(x=np.arange(20_000), y=np.arange(20_000), depth=4),
    lambda: manoeuvre(legs, heading_deg=0, interval=1e-7),
    lambda: manoeuvre(legs, heading_deg=0, times=200 * np.arange(10**6)),
):
    try:
        call()
    except ValueError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_each_size_is_refused_with_its_limit_under_a_cap_of_1_gb(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    said = subprocess.check_output([sys.executable, "-c", OVERSIZED], text=True).splitlines()
    limits = [re.findall(r"\d[\d,]*,000", line) for line in said]
    assert len(limits) == 6 and all(limits)
    documented = (ROOT / "docs" / "traffic.md").read_text(encoding="utf-8")
    assert [limit for each in limits for limit in each if limit not in documented] == []


def test_the_documented_recipe_reads_a_survey(tmp_path, monkeypatch):
    """A GeoTIFF in UTM, with north at the top, elevations, and no data in its north-east."""
    import rasterio
    from rasterio.warp import transform

    def elevation(east, north):
        return -6 + east / 100 + north / 50

    (easting,), (northing,) = transform("EPSG:4326", "EPSG:32632", [11], [55])
    corner = rasterio.Affine(1, 0, easting - 300, 0, -1, northing + 300)
    centres = corner @ tuple(each.ravel() + 0.5 for each in np.meshgrid(range(600), range(600)))
    longitude, latitude = transform("EPSG:32632", "EPSG:4326", *centres)
    east, north = traffic.to_metres(latitude, longitude, (55, 11))
    levels = np.where((east > 101) & (north > 51), -9999, elevation(east, north))
    layout = {"width": 600, "height": 600, "count": 1, "dtype": "float32", "nodata": -9999}
    monkeypatch.chdir(tmp_path)
    with rasterio.open("survey.tif", "w", crs="EPSG:32632", transform=corner, **layout) as file:
        file.write(levels.reshape(1, 600, 600))

    page = (ROOT / "docs" / "traffic.md").read_text(encoding="utf-8")
    (recipe,) = [
        each for each in re.findall(r"```python\n(.*?)```", page, re.S) if "rasterio" in each
    ]
    exec(recipe, names := {})
    bed = names["bed"]
    x, y = np.meshgrid(bed.x, bed.y)
    clear = (x < 98) | (y < 48)
    assert bed.depth[clear] == pytest.approx(-elevation(x, y)[clear], abs=0.01)
    assert np.isnan(bed.depth[(x > 104) & (y > 54)]).all()
