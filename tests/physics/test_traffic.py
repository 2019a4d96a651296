"""Traffic against `berth` itself, closed forms, and what must not change the answer."""

import json
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest

from propjet import Propeller, RangeWarning, ais, berth, erosion, read_ais, traffic
from propjet.berth import Berth, Ship
from propjet.traffic import Bed, Leg, Vessel, manoeuvre, wear

# Cells are few, to keep these quick, and are compared one by one.
pytestmark = pytest.mark.filterwarnings("ignore:Cells of .* are too coarse")

TWIN = Ship(2.5, thrust=155e3, spacing=7.0)
FERRY = Vessel(TWIN, submergence=4.0, propeller_aft=0)
MUD = {"erosion": partial(erosion.mud_erosion, critical_shear=0.5, erodibility=1e-3)}
BED = Bed(
    x=np.arange(-99, 100, 3.0), y=np.arange(-20.5, 22, 1.5), depth=7.0, dry_density=500, **MUD
)
LOW_WATER = Berth(water_depth=7, shaft_height=3)
CALL = [
    Leg(seconds=60, power=-0.6, speed=0),
    Leg(seconds=60, power=0, speed=0),
    Leg(seconds=90, power=1, speed=2.5, turn_deg=-25),
]


def still(seconds=60, power=1.0, heading_deg=270, **options):
    """By default her jet runs east from the origin, along x."""
    return manoeuvre(
        [Leg(seconds=seconds, power=power, speed=0)], heading_deg=heading_deg, **options
    )


def run(tracks, ships=FERRY, bed=BED, **options):
    return wear(tracks, ships, bed, **{"threshold": 1.0} | options)


def calls(**options):
    return manoeuvre(CALL, heading_deg=90, x=-70, speed=2, times=[0, 9000, 20_000], **options)


def assert_close(found, wanted, share=0.004):
    np.testing.assert_allclose(found, wanted, rtol=0, atol=max(share * np.nanmax(wanted), 1e-9))


def assert_same_maps(found, wanted, share):
    for name in ("greatest_speed", "hours_above", "erosion"):
        assert_close(getattr(found, name), getattr(wanted, name), share)


@pytest.mark.parametrize("heading_deg", [270, 90, 62])
@pytest.mark.parametrize(
    "ship",
    [
        TWIN,
        Ship(Propeller(2.5, 0.35), rps=3, rudder=True),
        Ship(2.28, power=1790e3, spacing=4.88, ducted=True),
    ],
)
def test_a_ship_held_still_gives_berths_own_field(ship, heading_deg):
    depth = 7 + BED.x / 300 + BED.y[:, None] / 40
    vessel = Vessel(ship, submergence=4, propeller_aft=10)
    tracks = still(heading_deg=heading_deg, x=0.4, y=0.3)
    maps = run(tracks, vessel, Bed(x=BED.x, y=BED.y, depth=depth), tide=0.5)
    east, north, turn = BED.x - 0.4, BED.y[:, None] - 0.3, np.radians(heading_deg)
    astern = -east * np.sin(turn) - north * np.cos(turn) - 10
    aside = east * np.cos(turn) - north * np.sin(turn)
    site = Berth(water_depth=depth + 0.5, shaft_height=depth - 3.5)
    wanted = berth.bed_velocity(ship, site, astern, aside)
    felt = wanted > 0.02
    assert_close(maps.greatest_speed[felt], wanted[felt])
    assert (maps.greatest_speed[~felt] < 0.021).all()
    clear = abs(wanted - 1) > 0.01
    assert maps.hours_above[clear] == pytest.approx((wanted[clear] > 1) / 60)


def test_power_astern_sends_a_weaker_jet_forwards_past_no_rudder():
    vessel = replace(FERRY, ship=replace(TWIN, rudder=True))
    maps = run(still(power=-0.125, heading_deg=90), vessel)
    weaker = replace(TWIN, thrust=155e3 * 0.9 / 4)
    assert_close(
        maps.greatest_speed, berth.bed_velocity(weaker, LOW_WATER, BED.x, BED.y[:, None]), 0.02
    )
    assert maps.greatest_speed.max() == pytest.approx(1.99 * (0.9 / 4) ** 0.5, rel=0.01)


@pytest.mark.parametrize(("power", "wanted"), [(1, 0.99), (-1, 1.99 * 0.9**0.5)])
def test_her_own_speed_relieves_the_bed_unless_she_is_braking(power, wanted):
    passing = manoeuvre([Leg(seconds=80, power=power, speed=3)], heading_deg=90, x=-120, speed=3)
    assert run(passing, step=1).greatest_speed.max() == pytest.approx(wanted, rel=0.01)


def test_under_way_keeps_the_momentum_flux():
    at_rest, ship_speed = np.random.default_rng(19).uniform(0, 5, (2, 30))
    speed = traffic.under_way(at_rest, ship_speed)
    assert speed * (speed + ship_speed) == pytest.approx(at_rest**2)


def test_no_step_that_matters_is_skipped():
    random = np.random.default_rng(19)
    poses = random.uniform([-80, -15, 0, 0.1], [80, 15, 360, 1], (40, 4))
    tracks = [
        still(5, power, heading, x=x, y=y, times=100 * n).assign(call=n)
        for n, (x, y, heading, power) in enumerate(poses)
    ]
    x, y, heading, power = poses.T[:, :, None, None]
    offset = (BED.x - x + 1j * (BED.y[:, None] - y)) * np.exp(1j * np.radians(heading + 90))
    ships = replace(TWIN, thrust=155e3 * power ** (2 / 3))
    speeds = berth.bed_velocity(ships, LOW_WATER, offset.real, offset.imag)
    maps, losses = run(tracks), 5 * BED.erosion(berth.bed_shear(speeds, 2.5, 3)) / 500
    assert_close(maps.greatest_speed, speeds.max(axis=0))
    assert_close(maps.erosion, losses.sum(axis=0))
    assert maps.calls.volume.to_numpy() == pytest.approx(4.5 * losses.sum(axis=(1, 2)), rel=0.01)
    exposure = 4.5 * (speeds > 1).sum() * 5 / 3600
    assert maps.calls.exposure.sum() == pytest.approx(exposure, rel=0.01)


def test_the_hole_deepens_as_an_independent_integration_says():
    """One long step, so the bed must be updated within it."""
    bed = replace(BED, x=np.array([20.0, 40.0]), y=np.array([0.0, 3.5]), depth=7)
    maps = run(still(200_000, interval=1e6), bed=bed, step=1e6, max_gap=1e6)
    falls = np.linspace(0, maps.erosion, 200)
    site = Berth(water_depth=7 + falls, shaft_height=3 + falls)
    shear = berth.bed_shear(berth.bed_velocity(TWIN, site, bed.x, bed.y[:, None]), 2.5, 3 + falls)
    assert maps.erosion.min() > 1
    assert np.trapezoid(500 / bed.erosion(shear), falls, axis=0) == pytest.approx(2e5, rel=0.012)
    assert maps.greatest_speed[1, 0] == pytest.approx(
        berth.velocity(TWIN, LOW_WATER, 20, 3.5), 0.004
    )


def test_splitting_the_tracks_changes_nothing():
    tracks = calls()
    whole = run(tracks)
    shuffled = tracks.sample(frac=1, random_state=19)
    assert_same_maps(run([shuffled[:50], shuffled[40:]]), whole, 0)
    later = run(tracks[70:], after=run(tracks[:71]))
    assert_same_maps(later, whole, 0.003)
    assert later.calls.volume.sum() == pytest.approx(4.5 * later.erosion.sum(), rel=1e-4)


def test_halving_the_step_changes_little():
    fine, coarse = run(calls(interval=2.5), step=2.5), run(calls())
    assert fine.calls.volume.sum() == pytest.approx(coarse.calls.volume.sum(), rel=0.005)
    assert fine.calls.exposure.sum() == pytest.approx(coarse.calls.exposure.sum(), rel=0.02)
    assert fine.greatest_speed.max() == pytest.approx(coarse.greatest_speed.max(), rel=0.02)
    assert_close(fine.erosion, coarse.erosion, 0.02)


def test_a_gap_is_counted_and_not_bridged():
    fixes = {"time": [0, 60, 960, 1020], "x": [-90, -90, 90, 90], "y": 0, "power": 1}
    with pytest.warns(RangeWarning, match="during a gap"):
        maps = run(pd.DataFrame({"ship": "A", "heading_deg": 90, **fixes}), threshold=1.5)
    assert maps.track_hours["in gaps"] == 0.25
    assert maps.calls.hours.tolist() == pytest.approx([1 / 60, 1 / 60])
    assert not maps.hours_above[:, (BED.x > -85) & (BED.x < -40)].any()
    assert "0.25 h in gaps" in repr(maps)


def test_a_wild_fix_is_not_followed():
    tracks = still()
    tracks.loc[5, "x"] = 900
    with pytest.warns(RangeWarning, match="leaps between fixes"):
        assert run(tracks).hours_above.max() == pytest.approx(50 / 3600)


def test_a_heading_passes_through_north_the_short_way():
    fixes = {"ship": "A", "time": [0, 60], "x": 0, "y": 20, "heading_deg": [350, 10], "power": 1}
    assert not run(pd.DataFrame(fixes)).greatest_speed[:, abs(BED.x) > 60].round(1).any()


def test_without_a_heading_she_points_the_way_she_goes():
    tracks = manoeuvre([Leg(seconds=60, power=1, speed=1)], heading_deg=80, speed=1)
    blind = run(tracks.drop(columns="heading_deg"))
    assert_close(blind.erosion, run(tracks).erosion)
    assert blind.track_hours["followed by course, for want of a heading"] == pytest.approx(1 / 60)


def test_the_usual_rule_recovers_the_sense_of_a_call_and_can_be_replaced():
    tracks, seen = calls()[:43].drop(columns="power"), []
    maps = run(tracks, power=lambda steps: seen.append(steps) or 0 * steps.power)
    steps = seen[0].set_index("time")
    assert not maps.greatest_speed.any()
    assert [set(steps.power.loc[a:b]) for a, b in ((0, 60), (85.0, 95), (120, 210))] == [
        {-0.35},
        {0},
        {0.35},
    ]
    assert steps.acceleration.iloc[0] == pytest.approx(-2 / 60)


def test_a_tide_may_be_a_number_a_function_or_a_record():
    tracks = still(times=["2025-03-01 12:00+01:00"])
    record = pd.Series([1.0, 1.0], pd.to_datetime(["2025-03-01 10:59", "2025-03-01 11:02"]))
    deeper = run(tracks, bed=replace(BED, depth=8.0))
    for tide in (1, record, lambda times: 1.0 * (times < np.datetime64("2025-03-01T11:30"))):
        assert_same_maps(run(tracks, tide=tide), deeper, 1e-3)
    with pytest.raises(ValueError, match="tide must cover the tracks"):
        run(still(600, times=["2025-03-01 11:00"]), tide=record)


def test_a_turn_at_steady_speed_is_a_circle():
    legs = [Leg(seconds=50 * np.pi, power=1, speed=2, turn_deg=180)]
    last = manoeuvre(legs, heading_deg=0, speed=2).iloc[-1]
    assert (last.x, last.y, last.heading_deg) == pytest.approx((200, 0, 180), abs=0.01)


def test_degrees_have_their_wgs84_lengths():
    assert traffic.to_metres(46, 8, (45, 7)) == pytest.approx((78_847, 111_132), abs=0.5)
    assert traffic.to_metres(1, -179.5, (0, 179.5)) == pytest.approx(
        (111_319.5, 110_574.3), abs=0.1
    )
    place = traffic.to_degrees(300, -200, (55, 12))
    assert traffic.to_metres(*place, (55, 12)) == pytest.approx((300, -200))


def test_a_real_track_is_the_same_whole_or_in_pieces():
    track, axis = read_ais(ais.SAMPLE), np.arange(-100, 101, 5.0)
    bed = replace(BED, x=axis, y=axis, depth=7.0, origin=(40.74436, -73.97034))
    whole = run(track, {367791140: FERRY}, bed)
    assert whole.greatest_speed.max() > 1
    assert_same_maps(run([track[11:], track[:11]], FERRY, bed), whole, 0)
    with pytest.raises(ValueError, match="no Vessel for 367791140"):
        run(track, {1: FERRY}, bed)


def test_the_rock_is_that_of_an_assessment():
    bed = Bed(x=np.arange(0, 40, 0.5), y=np.arange(0, 6, 0.5), depth=7.0)
    maps, result = run(still(), bed=bed), berth.assess(TWIN, LOW_WATER)
    assert maps.design_stone_size.max() == pytest.approx(result.design_stone_size, rel=0.005)
    assert maps.rock_class.flat[maps.greatest_speed.argmax()] == result.rock_class
    bank = run(still(), bed=replace(bed, depth=7 + (bed.y[:, None] - 3.5) / 4))
    assert bank.design_stone_size[7] == pytest.approx(maps.design_stone_size[7] / 0.582, rel=0.002)


def test_land_is_blank_and_a_dry_bank_is_not_washed():
    depth = np.where(BED.x > 60, np.nan, np.where(BED.x > 40, -1, 7.0))[None, :]
    maps = run(still(), bed=replace(BED, depth=depth))
    assert np.isnan(maps.erosion[:, BED.x > 60]).all()
    assert not maps.greatest_speed[:, (BED.x > 40) & (BED.x <= 60)].any()
    with pytest.warns(RangeWarning, match="too steep"):
        assert len(maps.table()) == np.isfinite(maps.erosion).sum()
    with pytest.warns(RangeWarning, match="would cut the bed"):
        run(still(), tide=-2)


def test_maps_are_saved_beside_what_is_there(tmp_path):
    bed = replace(BED, x=np.array([10.0, 20.0]), y=np.array([0.0, 2, 4]), depth=7, origin=(45, 7))
    maps = run(still(), bed=bed)
    (tmp_path / "bed.csv").write_text("mine")
    table = pd.read_csv(maps.save(tmp_path / "bed.csv"))
    assert (tmp_path / "bed.csv").read_text() == "mine"
    assert table.greatest_speed_m_s.to_numpy() == pytest.approx(
        maps.greatest_speed.ravel(), abs=1e-4
    )
    features = json.loads(maps.save(tmp_path / "bed.geojson").read_text())["features"]
    ring = np.array(features[-1]["geometry"]["coordinates"][0])
    corners = [(15, 3), (25, 3), (25, 5), (15, 5), (15, 3)]
    assert (ring - (7, 45)) * (78_847, 111_132) == pytest.approx(np.array(corners), abs=0.01)
    assert [each["properties"]["erosion_m"] for each in features] == pytest.approx(table.erosion_m)


def test_a_long_run_shows_its_progress(monkeypatch, capsys):
    monkeypatch.setattr("propjet.traffic._wear._QUIET_SECONDS", -1)
    monkeypatch.setattr("propjet.traffic._tracks._BATCH", 50)
    in_batches = run(calls())
    assert "100%" in capsys.readouterr().out
    monkeypatch.undo()
    assert_same_maps(in_batches, run(calls()), 0.005)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Leg(seconds=60, power=35, speed=1), "power must be from -1 to 1"),
        (lambda: still(times=[0, 30]), "times must be at least as far apart"),
        (lambda: still(times=["01/02/2025"]), "times must be seconds, or dates"),
        (lambda: replace(BED, depth=-7.0), "positive downwards"),
        (lambda: replace(BED, depth=BED.depth.T), "a row for each y"),
        (lambda: replace(BED, x=BED.x**3), "x must rise in equal steps"),
        (lambda: replace(BED, dry_density=None), "needs the bed's dry_density"),
        (lambda: run(still(), power=lambda steps: 500e3), "a share of full power"),
        (lambda: run(still(), TWIN), "ships must be a Vessel"),
        (lambda: run(still(x=5000)), "nothing to follow near the grid.*x = 5000 m"),
        (lambda: run(read_ais(ais.SAMPLE)), "need the bed's origin"),
        (lambda: run(still().drop(columns="x")), "tracks must have the columns"),
        (lambda: run(still(), after=run(still(), threshold=2)), "the same grid"),
        (lambda: run(still()).save("bed.geojson"), "GeoJSON needs the bed's origin"),
        (lambda: run(still()).save("bed.shp"), r"must end in \.csv or \.geojson"),
    ],
)
def test_bad_input_is_refused_by_name(attempt, message):
    with pytest.raises(ValueError, match=message):
        attempt()
