"""The hull's fits and the scale correction, against Holtrop and Mennen's example and by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from propjet import RangeWarning, bseries, data, hull

PAPER = {name: column[0] for name, column in data.columns("holtrop_example").items()}
SHIP = hull.Hull(**{name: PAPER[name] for name in hull.Hull.__dataclass_fields__})
SPEED = 25 * 1852 / 3600
FACTORS = ("wake_fraction", "thrust_deduction", "rotative_efficiency", "shaft_efficiency")

# Round numbers, for working by hand: CB = 0.63, CP = 0.7, 1 - CP1 = 0.3, B/T = 4 and L/B = 5.
BARGE = hull.Hull(
    length=100,
    beam=20,
    draught=5,
    volume=6300,
    wetted_area=2400,
    midship_coefficient=0.9,
    buoyancy_percent=0,
)


def test_holtrop_and_mennens_ship():
    appendages = PAPER["appendage_area"] / (PAPER["wetted_area"] + PAPER["appendage_area"])
    form = PAPER["form_factor"] * (1 - appendages) + PAPER["appendage_form_factor"] * appendages
    friction = hull.friction_coefficient(SPEED * 205 / 1.1883e-6)
    assert friction == approx(PAPER["friction_coefficient"], abs=5e-7)
    wake = hull.wake_fraction(
        SHIP, 8, viscous_coefficient=form * friction + PAPER["correlation_allowance"]
    )
    # The one figure that does not come out to its last digit: 0.2581 for 0.2584.
    assert wake == approx(PAPER["wake_fraction"], abs=4e-4)
    assert hull.thrust_deduction(SHIP, 8) == approx(PAPER["thrust_deduction"], abs=5e-5)
    assert hull.rotative_efficiency(SHIP, 0.7393) == approx(PAPER["rotative_efficiency"], abs=5e-5)


def test_their_power():
    factors = {name: PAPER[name] for name in FACTORS}
    # No pitch is given; this is the one at which the series gives their shaft speed.
    found = hull.powering(PAPER["resistance"], SPEED, 8, 1.038, 0.7393, 4, **factors, density=1025)
    assert found.thrust == approx(PAPER["thrust"], rel=1e-4)
    assert found.effective_power == approx(PAPER["effective_power"], abs=500)
    assert found.rps == approx(PAPER["rps"], rel=5e-4)
    assert found.torque * PAPER["rotative_efficiency"] == approx(
        PAPER["KQ"] * 1025 * PAPER["rps"] ** 2 * 8**5, rel=0.005
    )
    assert found.brake_power == approx(PAPER["brake_power"], rel=0.005)
    with_their_propeller = found.brake_power * found.open_water_efficiency / PAPER["efficiency"]
    # Four of the factors are printed to four places, which allows this much.
    assert with_their_propeller == approx(PAPER["brake_power"], rel=2.6e-4)


def test_their_scale_correction():
    section = hull.series_section(8, PAPER["area_ratio"], 4)
    assert section.chord == approx(PAPER["chord"], abs=5e-4)
    assert section.thickness == approx(PAPER["thickness"], abs=1e-5)
    change = hull.model_drag(2e6, section.thickness) - hull.ship_drag(*section)
    assert change == approx(PAPER["drag_change"], abs=5e-7)
    assert hull.model_drag(2e6, 0.25) == approx(3 * 0.003605, abs=1.5e-6)


def test_scale_formulas_by_hand():
    assert hull.model_drag(1e6, 0) == approx(2 * (0.0044 - 0.0005))
    assert hull.ship_drag(1, 0.5, roughness=1e-3) == approx(4 / 6.75**2.5)
    change = hull.scale_correction(0.002, pitch_ratio=1.5, chord_ratio=0.4, blades=5)
    assert change == approx((0.0018, -0.001))


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
@pytest.mark.parametrize(
    ("draught", "diameter", "c9", "c11"),
    [
        (5, 4, 24, 1.25),
        (5, 2, 32 - 16 / 24, 0.0833333 * 15.625 + 1.33333),
        (2.5, 8, 18.6, 0.3125),
    ],
)
def test_each_branch_of_the_wake_by_hand(draught, diameter, c9, c11):
    ship = replace(BARGE, draught=draught, volume=1260 * draught, stern=-10)
    viscous = c9 * 0.2 / draught * (0.0661875 + 1.21756 * c11 / 150)
    form = 0.24558 * (2 / 3) ** 0.5 - 0.09726 * 4 + 0.11434 / 0.32
    found = hull.wake_fraction(ship, diameter, viscous_coefficient=0.002)
    assert found == approx(viscous + form - 0.035, rel=1e-10)


def test_deduction_and_rotative_efficiency_by_hand():
    c10 = 0.25 - 0.003328402 / 0.065384615
    expected = 0.001979 * 50 / 3 + 1.0585 * c10 - 0.00524 - 0.1418 * 0.16
    assert hull.thrust_deduction(BARGE, 4) == approx(expected, rel=1e-10)
    forward = replace(BARGE, buoyancy_percent=4)
    assert hull.rotative_efficiency(forward, 1) == approx(0.93312 + 0.07424 * 0.61, rel=1e-10)
    moved = hull.thrust_deduction(forward, 4) - expected
    assert moved == approx(0.009895 * (1 / 0.39 - 1 / 0.3), rel=1e-8)


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
def test_the_branches_join():
    beams = np.linspace(14, 30, 4001)
    ships = replace(BARGE, beam=beams, volume=315 * beams)
    for diameter in (3, 5):
        wakes = hull.wake_fraction(ships, diameter, viscous_coefficient=0.002)
        assert abs(np.diff(wakes)).max() < 1e-4
    assert abs(np.diff(hull.thrust_deduction(ships, 3))).max() < 1e-4
    wakes = hull.wake_fraction(BARGE, np.linspace(1.5, 4, 4001), viscous_coefficient=0.002)
    assert abs(np.diff(wakes)).max() < 1e-4


def test_the_chain_closes_and_power_follows_the_propeller_law():
    random = np.random.default_rng(14)
    w, t = random.uniform(0, 0.4, (2, 20))
    rotative, shaft = random.uniform(0.95, 1, (2, 20))
    factors = dict(zip(FACTORS, (w, t, rotative, shaft), strict=True))
    slow, fast = (hull.powering(2e3 * v**2, v, 2.5, 0.85, 0.55, 4, **factors) for v in (3, 6))
    chain = fast.hull_efficiency * fast.open_water_efficiency * rotative * shaft
    assert fast.brake_power * chain == approx(fast.effective_power)
    assert fast.delivered_power == approx(2 * np.pi * fast.rps * fast.torque)
    assert fast.advance_speed == approx(6 * (1 - w))
    assert fast.rps == approx(2 * slow.rps)
    assert fast.brake_power == approx(8 * slow.brake_power)


def test_with_no_interaction_it_is_the_open_water_propeller():
    found = hull.powering(1e5, 5, 2.5, 0.85, 0.55, 4, wake_fraction=0, thrust_deduction=0)
    alone = bseries.point_at_thrust(1e5, 2.5, 0.85, 0.55, 4, advance_speed=5)
    assert found.brake_power == approx(alone.power)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: hull.thrust_deduction(replace(BARGE, volume=4000), 3), "prismatic"),
        (
            lambda: hull.rotative_efficiency(replace(BARGE, length=70, volume=4400), 1),
            "length_over",
        ),
        (
            lambda: hull.wake_fraction(replace(BARGE, beam=22), 3, viscous_coefficient=0.002),
            "beam_over_draught",
        ),
        (lambda: hull.model_drag(1e5, 0.04), "reynolds_number"),
        (lambda: hull.series_section(2, 0.5, 8), "blades"),
    ],
)
def test_leaving_a_range_warns(call, message):
    with pytest.warns(RangeWarning, match=message):
        call()


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(BARGE, volume=9100), "volume must fit"),
        (lambda: replace(BARGE, midship_coefficient=90), "midship_coefficient"),
        (lambda: hull.thrust_deduction(100, 3), "must be a Hull"),
        (lambda: hull.thrust_deduction(replace(BARGE, volume=8300), 3), "too full aft"),
        (lambda: hull.thrust_deduction(replace(BARGE, volume=8150), 3), "would reach 1"),
        (lambda: hull.wake_fraction(BARGE, 3, viscous_coefficient=2.5), "viscous_coefficient"),
        (lambda: hull.ship_drag(0.7, 0.04, roughness=30), "in metres"),
        (lambda: hull.model_drag(0.9, 0.04), "reynolds_number"),
        (
            lambda: hull.powering(1e5, 5, 2.5, 1, 0.5, 4, wake_fraction=24, thrust_deduction=0.2),
            "wake_fraction",
        ),
    ],
)
def test_refusals_name_the_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("beam", "c10"), [(19.2, 0.192), (19.3, 0.25 - 0.003328402 / (0.193 - 0.134615385))]
)
def test_the_deduction_changes_branch_at_a_length_of_5_2_beams(beam, c10):
    expected = 0.001979 * 100 / (0.3 * beam) + 1.0585 * c10 - 0.00524 - 0.1418 * 16 / (5 * beam)
    ship = replace(BARGE, beam=beam, volume=315 * beam)
    assert hull.thrust_deduction(ship, 4) == approx(expected, rel=1e-10)
