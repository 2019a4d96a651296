"""Tracks with the faults of real AIS give the undamaged track's wash, or say what is wrong."""

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest

from propjet import RangeWarning, erosion, traffic
from propjet.berth import Ship
from propjet.traffic import Bed, Leg, Vessel, manoeuvre, usual_power

ORIGIN, CELLS = (55.0, 11.0), np.arange(-100, 101, 4.0)
MUD = partial(erosion.mud_erosion, critical_shear=0.1, erodibility=1e-4)
BED = Bed(x=CELLS, y=CELLS, depth=4.0, origin=ORIGIN, erosion=MUD, dry_density=400)
LAUNCH = Vessel(Ship(1.0, power=500e3, spacing=2.8), submergence=1.2, propeller_aft=12)
REPORTS = ["speed", "course_deg"]


def wear(tracks, **options):
    return traffic.wear(tracks, LAUNCH, BED, threshold=0.35, **options)


def broadcast(*legs, heading_deg=70, before=0, speed=0, interval=10):
    """A straight run, from `before` m short of the origin, as AIS would give it: with no power."""
    legs = [Leg(seconds=seconds, power=0, speed=end) for seconds, end in legs]
    east, north = np.sin(np.radians(heading_deg)), np.cos(np.radians(heading_deg))
    start = {"x": -before * east, "y": -before * north, "speed": speed}
    fixes = manoeuvre(legs, heading_deg=heading_deg, interval=interval, **start)
    ends = np.cumsum([0, *(leg.seconds for leg in legs)])
    along = np.interp(fixes.time, ends, [speed, *(leg.speed for leg in legs)])
    reports = {"speed": abs(along), "course_deg": (heading_deg + 180.0 * (along < 0)) % 360}
    return fixes.drop(columns=["power", "call"]).assign(**reports)


def moored(**options):
    return broadcast((1200, 0), **options)


def departure(**options):
    return broadcast((120, 0), (240, 9.1), **options)


def arrival(**options):
    return broadcast((300, 3), (150, 0), (120, 0), speed=3, before=1125, **options)


def rounded(fixes, digits):
    latitude, longitude = np.round(traffic.to_degrees(fixes.x, fixes.y, ORIGIN), digits)
    return fixes.drop(columns=["x", "y"]).assign(latitude=latitude, longitude=longitude)


def outcome(maps):
    return maps.greatest_speed.max(), maps.calls.volume.sum(), maps.calls.hours.sum()


def assert_alike(maps, undamaged, share=0.02):
    assert undamaged.greatest_speed.max() > 0.1
    assert outcome(maps) == pytest.approx(outcome(undamaged), rel=share, abs=1e-6)


@pytest.mark.parametrize("fixes", [departure(), arrival(), departure(interval=60)])
def test_true_reports_give_what_the_positions_give(fixes):
    assert_alike(wear(fixes), wear(fixes.drop(columns=REPORTS)), 1e-3)


@pytest.mark.parametrize("speed", [2, 7])
@pytest.mark.parametrize("interval", [10, 60])
def test_a_steady_passer_with_a_noisy_clock_never_goes_astern(rng, speed, interval):
    passer = broadcast((600, speed), speed=speed, before=300 * speed, interval=interval)
    noisy = passer.assign(time=passer.time + rng.uniform(-1.4, 1.4, len(passer)))
    seen = []
    maps = wear(noisy, power=lambda steps: seen.append(steps.power) or steps.power)
    assert set(pd.concat(seen)) == {0.35}
    assert_alike(maps, wear(passer), 0.05)


def test_easing_off_at_speed_is_not_braking():
    easing = wear(broadcast((240, 6.6), speed=11.4, before=1200, interval=60))
    slowest = wear(broadcast((240, 6.6), speed=6.6, before=800))
    assert 0 < easing.greatest_speed.max() < slowest.greatest_speed.max()
    steps = {"speed": [4, 4, 8, 1, -1], "acceleration": [-0.012, -0.05, -0.2, -0.012, 0.012]}
    assert list(np.sign(usual_power(steps))) == [1, -1, 1, -1, 1]


@pytest.mark.parametrize("columns", [[], REPORTS], ids=["with speeds", "positions alone"])
@pytest.mark.parametrize("interval", [2, 10, 30, 180])
def test_a_moored_ship_whose_position_wanders_digs_nothing(rng, columns, interval):
    fixes = moored(interval=interval)
    fixes[["x", "y"]] += rng.normal(0, 3, (len(fixes), 2))
    fixes["course_deg"] = rng.uniform(0, 360, len(fixes))
    assert outcome(wear(fixes.drop(columns=columns))) == (0, 0, 0)


@pytest.mark.filterwarnings("ignore:Single fixes")
def test_a_poor_receiver_with_no_speeds_digs_nothing_and_warns(rng):
    fixes = moored().drop(columns=REPORTS)
    fixes[["x", "y"]] += np.cumsum(rng.normal(0, 3, (len(fixes), 2)), axis=0) % 30
    with pytest.warns(RangeWarning, match="wanders by over 20 m"):
        assert outcome(wear(fixes)) == (0, 0, 0)


def test_wander_at_the_berth_does_not_hide_the_departure(rng):
    fixes = departure().drop(columns=REPORTS)
    wandering = fixes.assign(y=fixes.y + rng.normal(0, 1, len(fixes)) * (fixes.time < 120))
    assert_alike(wear(wandering), wear(fixes), 0.1)


@pytest.mark.parametrize("columns", [[], REPORTS], ids=["with speeds", "positions alone"])
@pytest.mark.parametrize(("track", "place"), [(departure, 5), (departure, 17), (arrival, 38)])
def test_one_wild_fix_is_moved_back(columns, track, place):
    fixes = track().drop(columns=columns)
    with pytest.warns(RangeWarning, match=f"far off a ship's track.* at {10 * place} s"):
        maps = wear(fixes.assign(y=fixes.y + 120 * (fixes.index == place)))
    assert_alike(maps, wear(fixes), 0.05)


@pytest.mark.parametrize("wild", [[0], [120], [60, 61], [60, 61, 62], range(60, 121)])
def test_with_no_speeds_a_sudden_shift_at_the_berth_digs_nothing(wild):
    fixes = moored().drop(columns=REPORTS)
    with pytest.warns(RangeWarning, match="leaps between fixes, suddenly"):
        assert outcome(wear(fixes.assign(y=60.0 * fixes.index.isin(wild)))) == (0, 0, 0)


@pytest.mark.parametrize("fault", ["stuck", "noisy", "one spike"])
def test_a_false_speed_at_the_berth_digs_nothing(rng, fault):
    fixes = moored()
    fixes[["x", "y"]] += rng.normal(0, 1.5, (len(fixes), 2))
    noise = abs(rng.normal(0, 0.4, len(fixes)))
    speed = {"stuck": 0.4, "noisy": noise, "one spike": 4.0 * (fixes.index == 50)}[fault]
    with pytest.warns(RangeWarning, match="her position stays put"):
        assert outcome(wear(fixes.assign(speed=speed))) == (0, 0, 0)


def test_a_short_shift_of_berth_is_no_false_speed():
    shift = broadcast((300, 0), (30, 0.6), (30, 0), (300, 0))
    assert_alike(wear(shift), wear(shift.drop(columns=REPORTS)))


def test_a_noisy_receiver_does_not_hide_a_shift_of_berth(rng):
    shift = broadcast((400, 0), (60, 0.9), (60, 0), (400, 0), interval=5).drop(columns=REPORTS)
    shift[["x", "y"]] += rng.normal(0, 1.5, (len(shift), 2))
    assert 3600 * wear(shift).calls.hours.sum() == pytest.approx(120, abs=40)


def test_the_positions_stand_in_for_one_wild_speed_or_a_course_of_511():
    fixes = arrival()
    assert_alike(wear(fixes.assign(speed=fixes.speed.mask(fixes.index == 35, 40))), wear(fixes))
    coded = fixes.course_deg.mask(fixes.speed < 1.5, 511)
    assert_alike(wear(fixes.assign(course_deg=coded)), wear(fixes))


def test_a_heading_that_sticks_late_in_a_long_track_is_set_aside():
    fixes = broadcast((900, 3), (150, 0), speed=3, before=2925)
    with pytest.warns(RangeWarning, match="disagree at speed.* at 800 s"):
        maps = wear(fixes.assign(heading_deg=fixes.heading_deg.mask(fixes.time >= 800, 0)))
    assert_alike(maps, wear(fixes), 0.1)


def test_two_transponders_at_rest_dig_nothing():
    fixes = moored(interval=60)
    fixes.loc[1::2, ["x", "heading_deg"]] = 70, 250
    with pytest.warns(RangeWarning, match="Two transponders"):
        assert outcome(wear(fixes)) == (0, 0, 0)


def test_two_transponders_with_no_speeds_are_not_followed():
    fixes = moored(interval=60).drop(columns=REPORTS)
    fixes.loc[1::2, "x"] = 70
    with pytest.warns(RangeWarning, match="to and fro"):
        maps = wear([fixes, departure().assign(ship="other")])
    assert list(maps.calls.ship) == ["other"]
    assert maps.track_hours["in impossible leaps"] == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    "change", [{"y": 40, "late": 2.5}, {"y": 40, "late": 0}, {"y": 4, "late": 2.5, "call": 1}]
)
@pytest.mark.parametrize("together", [list, pd.concat])
def test_one_ship_in_two_places_is_refused(change, together):
    one = manoeuvre([Leg(seconds=120, power=1, speed=1)], heading_deg=90)
    other = one.assign(**change).eval("time = time + late")
    with pytest.raises(ValueError, match="two places at once"):
        wear(together([one, other]))
    assert wear([one, other.assign(ship="tug")]).calls.hours.sum() == pytest.approx(240 / 3600)


@pytest.mark.parametrize(
    ("true_deg", "given", "message"),
    [
        (90, 0, "disagree at speed"),
        (180, 0, "disagree at speed"),
        (70, np.radians(70), "radians"),
        (172, np.radians(172), "radians"),
    ],
)
def test_a_heading_that_is_not_her_course_is_set_aside(true_deg, given, message):
    fixes = departure(heading_deg=true_deg)
    with pytest.warns(RangeWarning, match=message):
        maps = wear(fixes.assign(heading_deg=given))
    assert_alike(maps, wear(fixes.drop(columns="heading_deg")), 1e-9)
    # Until she has way on, nothing shows how she points, so the first instant is lost.
    assert maps.greatest_speed.max() > 0.9 * wear(fixes).greatest_speed.max()


def test_a_described_ship_may_shuttle_between_her_fixes():
    legs = {"time": 120 * np.arange(12), "x": [-50, 50] * 6, "y": 0, "power": [0.5, -0.5] * 6}
    shuttle = pd.DataFrame({"ship": "ferry", "heading_deg": 90, **legs})
    assert wear(shuttle).calls.hours.sum() == pytest.approx(11 * 120 / 3600)
    with pytest.raises(ValueError, match="two places at once"):
        wear(shuttle.assign(heading_deg=0))


def test_a_ship_may_back_and_crab_without_a_warning():
    backing = broadcast((60, -2.5), (200, -2.5))
    assert wear(backing.assign(heading_deg=95)).calls.hours.sum() > 0


@pytest.mark.parametrize(("heading_deg", "speed"), [(90, -5), (2.5, -2)])
def test_a_ship_whose_power_is_astern_keeps_her_heading(heading_deg, speed):
    legs = [Leg(seconds=20, power=-1, speed=speed), Leg(seconds=160, power=-1, speed=speed)]
    hole = wear(manoeuvre(legs, heading_deg=heading_deg)).erosion
    # Her first jet runs from 12 m abaft the origin towards the bow.
    bow = np.radians(heading_deg)
    assert hole[CELLS * np.sin(bow) + CELLS[:, None] * np.cos(bow) > 0].sum() > 0


def test_calls_that_touch_may_come_in_any_order():
    legs = [Leg(seconds=20, power=0, speed=0), Leg(seconds=40, power=1, speed=0)]
    maps = wear(manoeuvre(legs, heading_deg=90, times=[120, 60, 0]))
    assert maps.track_hours["followed"] == pytest.approx(180 / 3600)
    assert list(maps.calls.hours) == pytest.approx([40 / 3600] * 3)


def test_the_positions_stand_in_for_a_report_that_is_text():
    fixes = departure()
    assert_alike(wear(fixes.assign(speed="slow", course_deg="ENE")), wear(fixes), 1e-3)


def test_a_heading_that_copies_the_course_warns(rng):
    fixes = broadcast((240, -0.9), (100, 0), (200, 0), speed=-0.9, before=-260)
    fixes.loc[fixes.speed == 0, "course_deg"] = rng.uniform(0, 360, sum(fixes.speed == 0))
    wear(fixes)
    with pytest.warns(RangeWarning, match="copies her course, and spins at rest"):
        wear(fixes.assign(heading_deg=fixes.course_deg))


def test_a_stuck_course_is_set_aside():
    with pytest.warns(RangeWarning, match="reported course"):
        maps = wear(departure().assign(course_deg=0))
    assert_alike(maps, wear(departure()))


@pytest.mark.parametrize("factor", [10, 1.94, 0.51, 0])
def test_a_speed_in_another_unit_is_set_aside(factor):
    fixes = arrival()
    with pytest.warns(RangeWarning, match=f"speed is {factor:.2g} times that between her fixes"):
        maps = wear(fixes.assign(speed=factor * fixes.speed))
    assert_alike(maps, wear(fixes))


@pytest.mark.parametrize("columns", [[], REPORTS], ids=["with a course", "positions alone"])
def test_with_no_heading_and_a_fix_each_second_the_wash_lies_astern(columns):
    fixes = broadcast((240, 4.8), heading_deg=68, interval=1).assign(heading_deg=np.nan)
    hole = wear(rounded(fixes, 5).drop(columns=columns)).erosion
    east, north = np.sum(hole * CELLS), np.sum(hole * CELLS[:, None])
    assert np.degrees(np.arctan2(east, north)) % 360 == pytest.approx(248, abs=3)


@pytest.mark.parametrize("columns", [[], REPORTS], ids=["with speeds", "positions alone"])
def test_positions_rounded_to_100_m_warn_and_to_a_metre_do_not(columns):
    fixes = arrival().drop(columns=columns)
    with pytest.warns(RangeWarning) as caught:
        wear(rounded(fixes, 3))
    assert "rounded to 0.001°" in str(caught[0].message)
    assert_alike(wear(rounded(fixes, 5)), wear(fixes), 0.05)


def test_missed_reports_warn_at_the_berth_but_not_far_off_or_at_rest():
    fixes = arrival()
    with pytest.warns(RangeWarning, match=r"during a gap.*0\.075 h"):
        wear(fixes.query("time <= 200 or time >= 470"))
    far_off = wear(fixes.query("time <= 10 or time >= 220"))
    assert outcome(far_off)[:2] == pytest.approx(outcome(wear(fixes))[:2], rel=0.01)
    assert wear(moored().query("time <= 200 or time >= 800")).track_hours["in gaps"] == 1 / 6


def test_a_crossing_counts_though_both_its_fixes_are_far_away():
    ends = broadcast((840, 6), speed=6, before=2520, interval=840)
    halves = broadcast((840, 6), speed=6, before=2520, interval=420)
    assert_alike(wear(ends, max_gap=900), wear(halves, max_gap=900))
    with pytest.warns(RangeWarning, match="during a gap"):
        wear([ends, moored().assign(ship="other")])


@pytest.mark.parametrize(
    ("name", "other"), [("power", "Power"), ("power", "power_share"), ("heading_deg", "Heading")]
)
def test_a_column_under_another_name_warns(name, other):
    track = manoeuvre([Leg(seconds=120, power=1, speed=1)], heading_deg=90)
    with pytest.warns(RangeWarning, match=f"'{other}'.* not used.*'{name}'"):
        wear(track.rename(columns={name: other}))


def test_an_antenna_off_the_centreline_moves_the_wash_aside():
    track = manoeuvre([Leg(seconds=60, power=1, speed=0)], heading_deg=90)
    offset = traffic.wear(track, replace(LAUNCH, propeller_starboard=8), BED, threshold=0.35)
    assert offset.greatest_speed == pytest.approx(wear(track.assign(y=-8)).greatest_speed, abs=0.02)


def test_no_honest_manoeuvre_is_doubted(rng):
    for _ in range(25):
        legs = [
            Leg(seconds=seconds, power=power, speed=speed, turn_deg=turn)
            for seconds, power, speed, turn in rng.uniform(
                [40, -1, -1.5, -90], [200, 1, 5, 90], (5, 4)
            )
        ]
        track = manoeuvre(legs, heading_deg=rng.uniform(0, 360), interval=rng.choice([2, 10, 60]))
        for fixes in (track, track.drop(columns="power")):
            hours = wear(fixes, power=lambda steps: 0).track_hours
            assert hours["followed"] == pytest.approx(track.time.max() / 3600)
