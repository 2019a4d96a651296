"""What `traffic` makes of a track, on any heading and on a grid far from the origin."""

import numpy as np
import pandas as pd
import pytest

from propjet import RangeWarning, berth, traffic
from propjet.berth import Berth, Ship
from propjet.traffic import Bed, Leg, Vessel, _wash, manoeuvre, wear

# Cells are few, to keep these quick, and are compared one by one.
pytestmark = pytest.mark.filterwarnings("ignore:Cells of .* are too coarse")

SHIP = Ship(2.5, thrust=155e3, spacing=7.0, rudder=True)
FERRY = Vessel(SHIP, submergence=4.0, propeller_aft=20)
EAST, NORTH = 5000, -8000
GRID = {"x": EAST + np.arange(-90, 91, 4.0), "y": NORTH + np.arange(-90, 91, 4.0)}
BED = Bed(**GRID, depth=7.0)


def lying_still(seconds=60, **options):
    start = {"x": EAST, "y": NORTH, "heading_deg": 0} | options
    return manoeuvre([Leg(seconds=seconds, power=1, speed=0)], **start)


def steps_of(tracks, **options):
    """The table that a rule for power is given."""
    seen = []
    wear(tracks, FERRY, BED, threshold=1, power=lambda steps: seen.append(steps) or 0, **options)
    return pd.concat(seen)


@pytest.mark.parametrize("heading_deg", [0, 35, 200])
def test_steady_acceleration_is_recovered_on_any_heading(heading_deg):
    legs = [Leg(seconds=200, power=1, speed=2)]
    tracks = manoeuvre(legs, x=EAST, y=NORTH, heading_deg=heading_deg, times=[1000], interval=10)
    steps = steps_of(tracks, tide=lambda seconds: seconds / 2000)
    assert steps.time.to_numpy() == pytest.approx(np.arange(1002.5, 1200, 5))
    assert steps.tide.to_numpy() == pytest.approx(steps.time / 2000)
    assert steps.acceleration.to_numpy() == pytest.approx(0.01)
    # Within 30 s of either end, the window of 60 s stops moving.
    assert steps.speed.to_numpy() == pytest.approx(0.01 * np.clip(steps.time - 1000, 30, 170))


def test_a_short_stretch_is_averaged_over_itself_alone():
    legs = [Leg(seconds=40, power=1, speed=2)]
    steps = steps_of(manoeuvre(legs, x=EAST, y=NORTH, heading_deg=10, times=[0, 500, 900]))
    assert steps.speed.to_numpy() == pytest.approx(1)
    assert steps.acceleration.to_numpy() == pytest.approx(0.05)


@pytest.mark.parametrize(
    ("speed", "turn_deg", "count"), [(0, 0, 12), (2, 0, 12), (6, 0, 36), (0, 120, 24)]
)
def test_steps_are_shorter_above_two_metres_or_one_degree_a_second(speed, turn_deg, count):
    legs = [Leg(seconds=60, power=1, speed=speed, turn_deg=turn_deg)]
    tracks = manoeuvre(legs, x=EAST, y=NORTH, heading_deg=300, speed=speed, interval=60)
    assert len(steps_of(tracks)) == count


@pytest.mark.parametrize("side", [1, -1, 1j, -1j])
def test_a_ship_is_followed_to_two_kilometres_from_the_grids_edge(side):
    places = [complex(EAST, NORTH) + side * (90 + beyond) for beyond in (1998, 2002)]
    tracks = [lying_still(3600, x=at.real, y=at.imag, ship=n) for n, at in enumerate(places)]
    hours = wear(tracks, FERRY, BED, threshold=1).track_hours
    assert (hours["followed"], hours["over 2000 m from the grid"]) == pytest.approx((1, 1))


def test_her_own_speed_relieves_the_bed_alike_on_every_heading():
    # Behind a rudder the wash is narrow, and could pass between coarse cells.
    fine = Bed(x=EAST + np.arange(-9, 9, 0.25), y=NORTH + np.arange(-9, 9, 0.25), depth=7.0)

    def peak(heading_deg):
        legs = [Leg(seconds=30, power=1, speed=3)]
        tracks = manoeuvre(legs, x=EAST, y=NORTH, heading_deg=heading_deg, speed=3)
        return wear(tracks, FERRY, fine, threshold=1, step=0.5).greatest_speed.max()

    at_rest = berth.assess(SHIP, Berth(water_depth=7, shaft_height=3)).peak_velocity
    assert [peak(27), peak(200)] == pytest.approx([traffic.under_way(at_rest, 3)] * 2, rel=0.01)


def test_a_second_run_adds_its_hours_to_the_first():
    first = wear(lying_still(3600), FERRY, BED, threshold=1)
    both = wear(lying_still(7200, times=[9000]), FERRY, BED, threshold=1, after=first)
    assert both.hours_above.max() == pytest.approx(3)
    assert both.track_hours["followed"] == pytest.approx(3)
    assert list(both.calls.hours) == pytest.approx([1, 2])


def test_without_named_calls_a_long_rest_parts_two_spells_and_a_short_one_does_not():
    work, idle = Leg(seconds=60, power=1, speed=0), {"power": 0, "speed": 0}
    legs = [work, Leg(seconds=190, **idle), work, Leg(seconds=210, **idle), work]
    tracks = manoeuvre(legs, x=EAST, y=NORTH, heading_deg=0, times=[5000]).drop(columns="call")
    assert list(wear(tracks, FERRY, BED, threshold=1).calls.start) == [5000, 5520]


def test_only_a_shoal_under_the_propellers_is_cut():
    def with_shoal(north):
        depth = np.where(abs(GRID["y"][:, None] - NORTH - north) < 5, 5.0, 7.0)
        return wear(lying_still(), FERRY, Bed(**GRID, depth=depth), threshold=1)

    assert with_shoal(20).greatest_speed.max() > 1
    with pytest.warns(RangeWarning, match="would cut the bed"):
        with_shoal(-20)


@pytest.mark.parametrize(("tide", "washed"), [(-0.6, False), (-0.4, True)])
def test_a_bank_is_washed_just_when_the_tide_covers_it(tide, washed):
    bank = np.broadcast_to(GRID["y"][:, None] < NORTH - 28, BED.depth.shape)
    bed = Bed(**GRID, depth=np.where(bank, 0.5, 8))
    speeds = wear(lying_still(), FERRY, bed, threshold=1, tide=tide).greatest_speed
    everywhere_deep = wear(lying_still(), FERRY, Bed(**GRID, depth=8), threshold=1, tide=tide)
    assert speeds[bank].any() == washed
    assert speeds[~bank] == pytest.approx(everywhere_deep.greatest_speed[~bank], abs=0.02)
    assert speeds[~bank].max() > 0.1


def test_land_has_no_rock_class():
    land = np.broadcast_to(GRID["x"] > EAST + 50, BED.depth.shape)
    maps = wear(lying_still(), FERRY, Bed(**GRID, depth=np.where(land, np.nan, 7)), threshold=1)
    assert ((maps.rock_class == "") == land).all()


@pytest.mark.parametrize("radius", [1, 4, 15])
def test_the_ceiling_by_which_steps_are_skipped_is_never_passed(rng, radius):
    count, turns = 3000, np.exp(2j * np.pi * rng.random(3000))
    steps = {
        "place": rng.uniform(0, 50, count) * turns,
        "ahead": turns * np.exp(1j * rng.normal(0, 0.3, count)),
        "power": rng.uniform(-0.3, 1, count),
        "own_speed": rng.uniform(-1, 6, count),
        "tide": rng.uniform(0, 5, count),
        "duration": np.ones(count),
    }
    ship = {name: np.full(count, value) for name, value in _wash.constants(FERRY, 1026).items()}
    jets, depth = _wash.jets_of(steps, ship, 0), np.float32([7])
    points = radius * np.sqrt(rng.random(300)) * np.exp(2j * np.pi * rng.random(300))
    cells, each = np.float32([points.real, points.imag, np.ones(300)]), jets.columns(range(count))
    fastest = _wash.speeds(each, cells, depth, _wash.shaft_height(each, depth)).max(axis=1)
    most = _wash.ceiling(jets, np.float32([0, 0, 1]), radius, _wash.shaft_height(jets, depth))
    assert np.mean(fastest > 0.5) > 0.1
    assert (fastest <= most + 1e-4).all()


def test_the_summary_counts_area_and_volume_by_the_cell():
    bed = Bed(**GRID, depth=7.0, erosion=lambda stress: 0.001 * (stress > 5), dry_density=500)
    maps = wear(lying_still(3600), FERRY, bed, threshold=1)
    assert f"Above 1 m/s: {16 * np.sum(maps.greatest_speed > 1)} m²" in repr(maps)
    assert f"Erosion: {maps.calls.volume.sum():.1f} m³" in repr(maps)
    assert maps.calls.exposure.sum() == pytest.approx(16 * maps.hours_above.sum())
    assert maps.calls.volume.sum() == pytest.approx(16 * maps.erosion.sum(), rel=1e-4)


def test_degrees_cross_the_date_line_both_ways():
    origin = (-17.0, 179.999)
    x, y = traffic.to_metres(-17.0, -179.999, origin)
    assert x == pytest.approx(traffic.to_metres(-17.0, 0.002, (-17.0, 0))[0])
    assert traffic.to_degrees(x, y, origin) == pytest.approx((-17.0, -179.999))
