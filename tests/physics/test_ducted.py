"""Momentum theory with a duct, and the Ka series."""

import numpy as np
import pytest
from pytest import approx

from propjet import RangeWarning, data, ducted, momentum

SERIES = ("Ka4-70", "Ka5-75")
COEFFICIENTS = {
    "KT": ducted.thrust_coefficient,
    "KTN": ducted.duct_thrust_coefficient,
    "KQ": ducted.torque_coefficient,
}


@pytest.fixture
def cases():
    low, high = [1e3, 0.5, 0, 0.6, 990], [1e6, 6, 10, 1.4, 1030]
    return np.random.default_rng(15).uniform(low, high, (200, 5)).T


def test_the_ideal_duct_conserves_mass_momentum_and_energy(cases):
    thrust, diameter, advance, exit_ratio, rho = cases
    given = {"advance_speed": advance, "exit_ratio": exit_ratio, "density": rho}
    jet = ducted.efflux_from_thrust(thrust, diameter, **given)
    area = np.pi * diameter**2 / 4
    flow = rho * exit_ratio * area * jet
    on_blades = rho / 2 * (jet**2 - advance**2) * area
    assert flow * (jet - advance) == approx(thrust)
    assert ducted.ideal_power(thrust, diameter, **given) == approx(flow * (jet**2 - advance**2) / 2)
    assert ducted.duct_share(thrust, diameter, **given) == approx(1 - on_blades / thrust)


def test_a_duct_shaped_like_the_open_jet_carries_nothing(cases):
    thrust, diameter, advance, *_ = cases
    narrowing = (momentum.jet_diameter(thrust, diameter, advance_speed=advance) / diameter) ** 2
    share = ducted.duct_share(thrust, diameter, advance_speed=advance, exit_ratio=narrowing)
    assert share == approx(0, abs=1e-9)


@pytest.mark.filterwarnings("ignore:power looks like kW")
def test_the_ideal_pull_inverts_the_ideal_power(cases):
    thrust, diameter, _, exit_ratio, rho = cases
    given = {"exit_ratio": exit_ratio, "density": rho}
    power = ducted.ideal_power(thrust, diameter, **given)
    assert ducted.ideal_pull(power, diameter, **given) == approx(thrust)


def test_a_straight_duct_at_rest_pulls_like_twice_the_disc():
    assert ducted.ideal_pull(1e6, 2) == approx(2 ** (1 / 3) * momentum.bollard_pull(1e6, 2))
    assert ducted.efflux_from_thrust(1e5, 2) == approx(momentum.efflux_from_thrust(5e4, 2))
    assert ducted.ideal_power(1e5, 2) == approx(momentum.ideal_power(1e5, 2) / 2**0.5)
    assert ducted.duct_share([0, 1e5], 2).tolist() == [0.5, 0.5]


@pytest.mark.parametrize(
    ("pitch", "kt", "ktn", "kq", "zero", "best"),
    [
        (0.6, 0.2336, 0.1098, 0.01577, 0.510, 0.40),
        (1.0, 0.5257, 0.2688, 0.04424, 0.832, 0.58),
        (1.4, 0.8657, 0.4466, 0.09330, 1.144, 0.60),
    ],
)
def test_the_ka4_70_matches_a_separate_evaluation(pitch, kt, ktn, kq, zero, best):
    assert ducted.thrust_coefficient(0, pitch) == approx(kt, abs=5e-5)
    assert ducted.duct_thrust_coefficient(0, pitch) == approx(ktn, abs=5e-5)
    assert ducted.torque_coefficient(0, pitch) == approx(kq, abs=5e-6)
    assert ducted.zero_thrust_advance(pitch) == approx(zero, abs=5e-4)
    curve = ducted.efficiency(np.linspace(0, zero - 0.001, 200), pitch)
    assert curve.max() == approx(best, abs=0.005)


# Each sum of the published terms at P/D = 1.3 and J = 0.9, where every term counts.
@pytest.mark.parametrize(
    ("series", "quantity", "expected"),
    [
        ("Ka4-70", "KT", 0.030550 - 0.148687 * 0.9 - 0.391137 * 0.729 - 0.432612 * 1.17
         + 0.667657 * 1.69 + 0.285076 * 1.3689 - 0.172529 * 2.197 - 0.017283 * 4.3441281),
        ("Ka4-70", "KTN", 0.076594 + 0.075223 * 0.9 - 0.061881 * 0.81 - 0.138094 * 0.729
         - 0.37062 * 0.59049 + 0.323447 * 0.531441 - 0.271337 * 1.3 - 0.687921 * 1.17
         + 0.225189 * 1.053 - 0.081101 * 0.6908733 + 0.666028 * 1.69 + 0.734285 * 1.3689
         - 0.202467 * 2.197 - 0.54249 * 1.77957 - 0.016149 * 1.167575877 + 0.099819 * 2.0820969
         + 0.030084 * 3.341637 - 0.001876 * 3.90971529),
        ("Ka4-70", "KQ", 0.006735 - 0.016306 * 0.81 - 0.007244 * 0.6561 - 0.024012 * 1.053
         + 0.005193 * 1.3689 + 0.046605 * 2.197 - 0.007366 * 2.8561 - 0.00173 * 4.826809
         - 0.000337 * 4.3441281 + 0.000861 * 3.90971529),
        ("Ka5-75", "KT", 0.033 - 0.153463 * 0.9 - 0.398491 * 0.729 - 0.435515 * 1.17
         + 0.664045 * 1.69 + 0.283225 * 1.3689 - 0.162764 * 2.197 - 0.017208 * 4.3441281),
        ("Ka5-75", "KTN", -0.000813 + 0.034885 * 0.9 - 0.276187 * 0.729 - 0.626198 * 1.17
         + 0.450379 * 1.053 + 0.359718 * 1.69 - 0.087289 * 2.197 - 0.003751 * 3.90971529),
        ("Ka5-75", "KQ", 0.00721 - 0.01467 * 0.81 - 0.006398 * 0.6561 - 0.03138 * 1.053
         + 0.010386 * 1.3689 + 0.053169 * 2.197 - 0.014731 * 2.8561),
    ],
)  # fmt: skip
def test_every_term_is_as_published(series, quantity, expected):
    assert COEFFICIENTS[quantity](0.9, 1.3, series=series) == approx(expected, abs=1e-9)


def test_the_table_has_the_published_number_of_terms():
    assert data.load("wageningen_ka").groupby("series").size().tolist() == [36, 23]


@pytest.mark.parametrize("series", SERIES)
def test_the_series_obeys_momentum_theory(series):
    pitch = np.linspace(0.6, 1.4, 9)
    j = np.linspace(0, 0.99, 30)[:, None] * ducted.zero_thrust_advance(pitch, series=series)
    kt, ktn, kq = (each(j, pitch, series=series) for each in COEFFICIENTS.values())
    least = ducted.ideal_power(1026 * kt, 1, advance_speed=j)
    assert np.all(least < 2 * np.pi * 1026 * kq)
    assert ktn[0] / kt[0] == approx(0.5, abs=0.04)


@pytest.mark.parametrize("series", SERIES)
def test_the_operating_point_lies_on_the_curves_and_absorbs_the_power(series):
    low, high = [1e6, 1.5, 0.6, 0], [3e6, 3, 1.4, 3]
    power, diameter, pitch, advance = np.random.default_rng(4).uniform(low, high, (50, 4)).T
    point = ducted.point_at_power(
        power, diameter, pitch, advance_speed=advance, series=series, density=1000
    )
    j = advance / (point.rps * diameter)
    kt, _, kq = (each(j, pitch, series=series) for each in COEFFICIENTS.values())
    assert point.advance_ratio == approx(j)
    assert point.power == approx(power)
    assert 2 * np.pi * point.rps * point.torque == approx(power)
    assert (point.thrust_coefficient, point.torque_coefficient) == (approx(kt), approx(kq))
    assert point.thrust == approx(kt * 1000 * point.rps**2 * diameter**4)
    assert point.efficiency == approx(point.thrust * advance / power)
    assert ducted.efficiency(j, pitch, series=series) == approx(point.efficiency)


def test_bollard_pull_follows_from_the_two_coefficients():
    expected = 0.5257 * (1000 * 4) ** (1 / 3) * (1e6 / (2 * np.pi * 0.044244)) ** (2 / 3)
    assert ducted.bollard_pull(1e6, 2, 1.0, density=1000) == approx(expected, rel=1e-4)
    assert ducted.bollard_pull(0, 2, 1.0) == 0


@pytest.mark.parametrize("function", [*COEFFICIENTS.values(), ducted.efficiency])
@pytest.mark.parametrize(
    ("j", "pitch", "message"),
    [(0.84, 1.0, "zero of thrust"), (-0.1, 1.0, "advance_ratio"), (0, 0.59, "pitch_ratio"),
     (0, 1.41, "pitch_ratio")],
)  # fmt: skip
def test_outside_the_series_it_warns(function, j, pitch, message):
    with pytest.warns(RangeWarning, match=message):
        function(j, pitch)


def test_what_cannot_be_answered_is_refused():
    with pytest.raises(ValueError, match="'Ka4-70', 'Ka5-75'"):
        ducted.thrust_coefficient(0, 1.0, series="B4-70")
    with pytest.raises(ValueError, match="power must be greater"):
        ducted.point_at_power(1e4, 2.5, 1.0, advance_speed=8)
    with pytest.raises(ValueError, match="nearer to the Ka series"), pytest.warns(RangeWarning):
        ducted.bollard_pull(1e6, 2.5, 3.0)
    with pytest.warns(RangeWarning):
        assert np.isnan(ducted.efficiency(1.2, 1.0))


def test_the_least_power_that_is_accepted_is_that_of_no_thrust():
    j = ducted.zero_thrust_advance(1.0)
    rps = 4 / (j * 2.5)
    idling = 2 * np.pi * ducted.torque_coefficient(j, 1.0) * 1026 * rps**3 * 2.5**5
    point = ducted.point_at_power(1.0001 * idling, 2.5, 1.0, advance_speed=4)
    assert point.rps == pytest.approx(rps, rel=1e-4)
    with pytest.raises(ValueError, match="power must be greater"):
        ducted.point_at_power(0.9999 * idling, 2.5, 1.0, advance_speed=4)
