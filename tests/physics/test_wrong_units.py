"""Arguments in the wrong unit, and formulas taken to where they mean nothing."""

import warnings

import numpy as np
import pandas as pd
import pytest

from propjet import (
    RangeWarning,
    berth,
    bseries,
    cavitation,
    ducted,
    erosion,
    hull,
    momentum,
    sediment,
)

BLADES = {"pitch_ratio": 0.85, "area_ratio": 0.55}
# Each call takes the number that a user might scale wrongly: its right value, and the wrong one.
SLIPS = {
    "kN": [
        (lambda T: cavitation.keller_area_ratio(T, 2.5, 4, 4), 200e3, 200),
        (lambda T: cavitation.burrill_loading(T, 2.5, 22.3, **BLADES), 120e3, 120),
        (
            lambda T: cavitation.burrill_area_ratio(
                T, 2.5, 4, advance_speed=5, submergence=4, pitch_ratio=0.85
            ),
            120e3,
            120,
        ),
        (lambda T: bseries.point_at_thrust(T, 2.5, 0.85, 0.55, 4, advance_speed=0), 120e3, 120),
    ],
    "kW": [
        (lambda P: bseries.bollard_pull(P, 2.5, 0.85, 0.55, 4), 1e6, 1000),
        (lambda P: ducted.bollard_pull(P, 2.5, 1.0), 1e6, 1000),
    ],
    "mm or µm": [
        (lambda d: erosion.meyer_peter_muller(2.0, d), 0.25e-3, 0.25),
        (lambda d: erosion.nielsen(2.0, d), 0.07e-3, 0.07),
        (lambda d: erosion.ashida_michiue(2.0, d), 0.02, 20),
        (sediment.critical_shear, 250e-6, 250),
        (lambda d: sediment.shields_number(1, d), 0.08, 80),
        (berth.critical_velocity, 0.08, 80),
    ],
    "excess over water": [
        (lambda rho: berth.stone_size(2.0, stone_density=rho), 2650, 1624),
        (lambda rho: berth.critical_velocity(0.2, stone_density=rho), 3000, 1974),
        (lambda rho: sediment.layer_mass(0.3, stone_density=rho), 2650, 1590),
        (lambda rho: erosion.sand_pickup(1, 2e-4, stone_density=rho), 2650, 1624),
        (
            lambda rho: berth.assess(
                berth.Ship(2.5, thrust=1e5),
                berth.Berth(water_depth=8, shaft_height=4),
                stone_density=rho,
            ),
            2650,
            1624,
        ),
    ],
}


@pytest.mark.parametrize(
    ("message", "call", "right", "wrong"), [(m, *each) for m in SLIPS for each in SLIPS[m]]
)
def test_a_wrong_unit_warns_and_the_right_one_does_not(message, call, right, wrong):
    call(right)
    with pytest.warns(RangeWarning, match=message):
        call(wrong)


def test_stone_in_tonnes_gets_advice_about_stone():
    with (
        pytest.warns(RangeWarning, match=r"rock is 2650, not 2\.65"),
        pytest.raises(ValueError, match="stone_density must be more than the water's, in kg/m³"),
    ):
        sediment.shields_number(1, 0.1, stone_density=2.65)


def test_a_speed_inside_the_stone_is_refused():
    with pytest.raises(ValueError, match="inside the stone"):
        sediment.critical_speed([0.1, 0.6, 0.9, 1.15], 0.1)
    with pytest.warns(RangeWarning, match="among the grains"):
        sediment.stream_speed(10, 0.1, 0.6 / 12)
    speeds = sediment.critical_speed(np.linspace(0.01, 0.2, 40), 0.1)
    assert (speeds > 0.99 * np.maximum.accumulate(speeds)).all()


@pytest.mark.parametrize(
    "formula",
    [hull.thrust_deduction, lambda h, D: hull.wake_fraction(h, D, viscous_coefficient=0.002)],
)
def test_a_hull_near_the_pole_of_the_formulas_warns(formula):
    def tanker(buoyancy_percent):
        size = {"length": 220, "beam": 32, "draught": 12, "volume": 0.82 * 220 * 32 * 12}
        return hull.Hull(
            **size, wetted_area=10_500, midship_coefficient=0.99, buoyancy_percent=buoyancy_percent
        )

    assert formula(tanker(3.5), 7) < 0.4
    with pytest.warns(RangeWarning, match="near their pole"):
        formula(tanker(-3.5), 7)


def test_a_screw_warns_just_where_it_beats_the_ideal_disc():
    outcomes = set()
    for angle_deg in range(15, 31):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            thrust, torque = bseries.quadrant_coefficients(angle_deg, 1.2, 0.5, 6)
        # For a screw 1 m across in a stream of 1 m/s, by momentum theory's own function.
        force, angle = 1000 * np.pi / 8, np.radians(angle_deg)
        shaft = 2 / 0.7 * np.cos(angle) * torque * force
        ideal = momentum.ideal_power(thrust * force, 1, advance_speed=np.sin(angle), density=1000)
        assert bool(caught) == (ideal > shaft)
        outcomes.add((angle_deg, bool(caught)))
    assert {(15, False), (25, True)} <= outcomes


def test_the_documented_way_keeps_labels_guarded_through_arithmetic():
    thrust = pd.Series([1e5, 2e5], index=["ferry", "tug"])
    speed = momentum.efflux_from_thrust(thrust, 2.5)
    swapped = pd.Series([0.86, 1.2], index=["tug", "ferry"])
    for guarded in (speed, pd.Series(speed, index=thrust.index) * 1):
        with pytest.raises(ValueError, match="different labels"):
            berth.stone_size(guarded, izbash_constant=swapped)
