import dataclasses
import warnings

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

from propjet import RangeWarning, bseries, data, momentum

FERRY = {"pitch_ratio": 0.85, "area_ratio": 0.55, "blades": 4}
TERMS = data.load("wageningen_b")
ROWS = {name: rows.iloc[:, 1:].to_numpy() for name, rows in TERMS.groupby("quantity")}


def summed(quantity, *arguments):
    """The polynomial term by term, with no grouping."""
    rows = ROWS[quantity]
    return rows[:, 0] @ np.prod(np.array(arguments) ** rows[:, 1:], axis=1)


@pytest.fixture
def shapes(rng):
    return rng.uniform(0.5, 1.4, 200), rng.uniform(0.3, 1.05, 200), rng.integers(2, 8, 200)


@pytest.fixture
def whole_series():
    return np.meshgrid(np.linspace(0.5, 1.4, 10), np.linspace(0.3, 1.05, 6), np.arange(2, 8))


def test_the_table_has_all_its_terms():
    assert (len(ROWS["KT"]), len(ROWS["KQ"])) == (39, 47)
    assert not TERMS.drop(columns="coefficient").duplicated().any()


def test_reference_values_for_a_b4_70():
    assert bseries.thrust_coefficient(0.5, 1.0, 0.7, 4) == pytest.approx(0.271033, abs=5e-7)
    assert bseries.torque_coefficient(0.5, 1.0, 0.7, 4) == pytest.approx(0.0434326, abs=5e-8)


def test_the_coefficients_are_the_plain_sums(shapes, rng):
    j = rng.uniform(0, 0.4, 200)
    for name, function in (("KT", bseries.thrust_coefficient), ("KQ", bseries.torque_coefficient)):
        expected = [summed(name, *each) for each in zip(j, *shapes, strict=True)]
        assert function(j, *shapes) == pytest.approx(expected, abs=1e-12)


def test_hamills_four_propellers_come_within_seven_per_cent():
    for model in data.hamill_propellers().values():
        shape = model.pitch_ratio, model.area_ratio, model.blades
        made = bseries.propeller(model.diameter, *shape, hub_diameter=model.hub_diameter)
        assert made.thrust_coefficient == pytest.approx(model.thrust_coefficient, rel=0.07)
        assert dataclasses.replace(made, thrust_coefficient=model.thrust_coefficient) == model


def test_the_zero_is_the_first_and_no_member_beats_the_ideal_disc(whole_series):
    zero = bseries.zero_thrust_advance(*whole_series)
    assert bseries.thrust_coefficient(zero, *whole_series) == pytest.approx(0, abs=1e-12)
    j = np.linspace(0.01, 0.999, 60).reshape(-1, 1, 1, 1) * zero
    kt = bseries.thrust_coefficient(j, *whole_series)
    assert (kt > 0).all()
    ideal = 2 / (1 + np.sqrt(1 + 8 * kt / (np.pi * j**2)))
    assert (bseries.efficiency(j, *whole_series) < ideal).all()


def test_the_operating_point_agrees_with_a_search_on_shaft_speed():
    def surplus(n):
        return summed("KT", 5 / (2.5 * n), 0.85, 0.55, 4) * 1026 * n**2 * 2.5**4 - 120e3

    point = bseries.point_at_thrust(120e3, 2.5, **FERRY, advance_speed=5)
    n = brentq(surplus, 2, 10)
    torque = summed("KQ", 2 / n, 0.85, 0.55, 4) * 1026 * n**2 * 2.5**5
    assert (point.rps, point.torque) == pytest.approx((n, torque))
    assert all(type(field) is float for field in dataclasses.astuple(point))


@pytest.mark.filterwarnings("ignore:(thrust|power) looks like k")
def test_thrust_and_power_lead_to_the_same_point(shapes, rng):
    thrust, size = 10 ** rng.uniform(2, 6, 200), rng.uniform(0.5, 6, 200)
    flow = {"advance_speed": rng.choice([0, 1e-6, 0.3, 4, 12], 200), "density": 1000}
    there = bseries.point_at_thrust(thrust, size, *shapes, **flow)
    back = bseries.point_at_power(there.power, size, *shapes, **flow)
    assert there.thrust == pytest.approx(thrust)
    assert back.thrust == pytest.approx(thrust)
    assert back.rps == pytest.approx(there.rps)
    assert there.power == pytest.approx(2 * np.pi * there.rps * there.torque)
    assert there.efficiency == pytest.approx(thrust * flow["advance_speed"] / there.power, abs=1e-9)


def test_bollard_pull_agrees_with_momentum_theory_and_the_operating_point(shapes):
    kt, kq = bseries.thrust_coefficient(0, *shapes), bseries.torque_coefficient(0, *shapes)
    expected = momentum.bollard_pull(1e6, 2.5, merit=momentum.figure_of_merit(kt, kq))
    assert bseries.bollard_pull(1e6, 2.5, *shapes) == pytest.approx(expected)
    assert bseries.point_at_power(1e6, 2.5, *shapes).thrust == pytest.approx(expected)


def test_no_load_is_ordinary_input():
    for solve in (bseries.point_at_thrust, bseries.point_at_power):
        stopped = solve(0, 2.5, **FERRY)
        assert (stopped.rps, stopped.thrust, stopped.power, stopped.efficiency) == (0, 0, 0, 0)
    idling = bseries.point_at_thrust(0, 2.5, **FERRY, advance_speed=5)
    assert summed("KT", 5 / (2.5 * idling.rps), 0.85, 0.55, 4) == pytest.approx(0, abs=1e-9)


def test_no_pitch_in_the_series_beats_the_best(shapes, rng):
    _, area, blades = shapes
    thrust, advance = rng.uniform(2e4, 3e5, 200), rng.uniform(0, 9, 200)

    def power(pitch):
        return bseries.point_at_thrust(
            thrust, 2.5, pitch, area, blades, advance_speed=advance
        ).power

    with pytest.warns(RangeWarning, match="at an end of the tested range"):
        best = bseries.best_pitch(thrust, 2.5, area, blades, advance_speed=advance)
    assert (power(best) < 1.00001 * power(np.linspace(0.5, 1.4, 181)[:, None]).min(axis=0)).all()


def test_a_best_pitch_at_the_bottom_of_the_range_warns():
    # No member of the series is best at the lowest pitch, but nine wide blades would be.
    with pytest.warns(RangeWarning) as said:
        best = bseries.best_pitch(1e5, 2.5, 0.9, 9)
        low, next_up = bseries.bollard_pull(1e6, 2.5, [0.5, 0.51], 0.9, 9)
    assert (best, low > next_up) == (0.5, True)
    assert any("at an end of the tested range" in str(each.message) for each in said)


def test_lists_and_series_broadcast():
    flow = {"advance_speed": pd.Series([2, 3, 4])}
    point = bseries.point_at_thrust([[1e5], [2e5]], 2.5, **FERRY, **flow)
    assert {np.shape(field) for field in dataclasses.astuple(point)} == {(2, 3)}
    assert bseries.best_pitch([[1e5], [2e5]], 2.5, 0.55, 4, **flow).shape == (2, 3)


@pytest.mark.parametrize(("j", "sign"), [(1.0, -1), (4.5, 1)])
def test_past_the_zero_warns_whatever_the_sign(j, sign):
    with pytest.warns(RangeWarning, match="past the zero of thrust"):
        assert np.sign(bseries.thrust_coefficient(j, **FERRY)) == sign


def test_a_windmill_has_no_efficiency():
    with pytest.warns(RangeWarning, match="past the zero of thrust"):
        braking, windmilling = bseries.efficiency([0.95, 1.2], **FERRY)
    assert braking < 0
    assert np.isnan(windmilling)


def test_too_little_power_gives_negative_thrust_and_warns():
    with pytest.warns(RangeWarning, match="past the zero of thrust"):
        point = bseries.point_at_power([0, 1e4], 2.5, **FERRY, advance_speed=6)
    assert (point.thrust < 0).all()
    assert point.power == pytest.approx([0, 1e4], abs=1e-3)


def test_a_light_load_is_met_or_refused_but_never_missed(whole_series):
    refused = 0
    for shape in zip(*(each.ravel()[::7] for each in whole_series), strict=True):
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            try:
                point = bseries.point_at_power(100, 2.5, *shape, advance_speed=6)
            except ValueError as refusal:
                refused += str(refusal).startswith("power must be greater")
            else:
                assert point.power == pytest.approx(100, rel=1e-4)
    assert refused


@pytest.mark.parametrize(
    ("name", "value"),
    [("advance_ratio", -0.1), ("pitch_ratio", 1.635), ("area_ratio", 0.25), ("blades", 8)],
)
def test_untested_input_warns_by_name(name, value):
    with pytest.warns(RangeWarning, match=f"^{name} is outside the tested range.*Oosterveld"):
        bseries.thrust_coefficient(**{"advance_ratio": 0.2, **FERRY, name: value})


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("thrust", -1),
        ("thrust", "120 kN"),
        ("diameter", 0),
        ("pitch_ratio", 0),
        ("area_ratio", 2.1),
        ("blades", 3.5),
        ("advance_speed", -1),
        ("density", np.nan),
    ],
)
def test_impossible_input_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        bseries.point_at_thrust(**{"thrust": 1e5, "diameter": 2.5, **FERRY, name: value})


def test_a_shape_far_outside_the_series_is_refused():
    with pytest.warns(RangeWarning), pytest.raises(ValueError, match="no open-water curve"):
        bseries.bollard_pull(1e6, 2.5, 85, 0.55, 4)


def test_every_digit_of_the_table_agrees_with_another_copy():
    """The sums of the terms in Sirehna's xdyn, worked in exact fractions."""
    shape = 0.7, 1.2, 0.8, 5
    assert bseries.thrust_coefficient(*shape) == pytest.approx(0.2969864215547336, abs=1e-13)
    assert bseries.torque_coefficient(*shape) == pytest.approx(0.0568535663499085, abs=1e-13)


def test_the_zero_is_the_cubics_first_root_outside_the_series_too(rng):
    for shape in np.c_[rng.uniform([0.2, 0.2], [1.7, 1.3], (40, 2)), rng.integers(2, 9, 40)]:
        j = np.arange(4)
        roots = np.roots(np.polyfit(j, [summed("KT", each, *shape) for each in j], 3))
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            zero = bseries.zero_thrust_advance(*shape)
        assert zero == pytest.approx(min(roots.real[(roots.imag == 0) & (roots.real > 0)]))


def test_the_lightest_load_is_met_a_fifth_past_the_zero_of_thrust():
    shape = 0.5, 1.05, 7
    j = brentq(lambda j: summed("KT", j, *shape), 0, 0.9) + 0.2
    power = 2 * np.pi * summed("KQ", j, *shape) * 1026 * (6 / j) ** 3 * 2.5**2
    with pytest.warns(RangeWarning, match="past the zero"):
        point = bseries.point_at_power(1.001 * power, 2.5, *shape, advance_speed=6)
    assert point.advance_ratio == pytest.approx(j, abs=1e-3)
    with pytest.raises(ValueError, match=r"^power must be greater"):
        bseries.point_at_power(0.999 * power, 2.5, *shape, advance_speed=6)


def test_the_best_pitch_is_by_default_for_bollard_pull():
    pitches = np.linspace(0.5, 1.4, 1801)
    best = pitches[bseries.bollard_pull(1e6, 2.5, pitches, 0.55, 4).argmax()]
    assert bseries.best_pitch(1e5, 2.5, 0.55, 4) == pytest.approx(best)
