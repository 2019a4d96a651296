import numpy as np
import pytest
from scipy.optimize import brentq

from propjet import RangeWarning, data, sediment, water

# The sea water of Soulsby's examples.
COLD_SEA = {"density": 1027, "viscosity": 1.36e-6}


def sphere_of(mass):
    return np.cbrt(6 * mass / (np.pi * 2650))


@pytest.mark.parametrize(
    ("size", "d_star", "theta"), [(0.2e-3, 4.06, 0.0553), (1e-3, 20.3, 0.0302)], ids=["6.3", "9.1"]
)
def test_soulsbys_examples_of_the_threshold(size, d_star, theta):
    got = sediment.dimensionless_size(size, **COLD_SEA)
    assert float(f"{got:.3g}") == d_star
    # His 0.0553 is 0.05535 cut short.
    assert sediment.critical_shields(got) == pytest.approx(theta, abs=6e-5)


def test_soulsbys_examples_6_3_and_6_4_on_the_flat_and_on_a_slope():
    flat = sediment.critical_shear(0.2e-3, **COLD_SEA)
    factor = sediment.slope_factor(20, direction_deg=45, repose_deg=32)
    assert (round(flat, 3), round(factor, 2), round(flat * factor, 3)) == (0.176, 1.24, 0.219)


def test_soulsbys_example_6_5_read_from_his_chart():
    size = brentq(lambda d: sediment.critical_shear(d, **COLD_SEA) - 2.0, 1e-3, 1e-2)
    assert size == pytest.approx(3.0e-3, rel=0.02)


def test_soulsbys_example_3_1_of_the_logarithmic_profile():
    assert round(sediment.stream_speed(0.2, 2, 0.2e-3 / 12, density=1027), 2) == 0.41
    # Two e-folds above the roughness length the speed is twice the friction velocity over 0.40.
    assert sediment.stream_speed(10, np.e**2, 1, density=1000) == pytest.approx(0.5)


def test_the_curve_ends_at_bagnolds_limit_and_at_the_value_for_gravel():
    assert sediment.critical_shields([0, 1e9]) == pytest.approx([0.30, 0.055])


def test_the_threshold_stress_rises_with_size_and_is_the_threshold_shields_number(rng):
    sizes = np.sort(10 ** rng.uniform(-4.2, 0, 200))
    shear = sediment.critical_shear(sizes)
    assert (np.diff(shear) > 0).all()
    wanted = sediment.critical_shields(sediment.dimensionless_size(sizes))
    assert sediment.shields_number(shear, sizes) == pytest.approx(wanted)


def test_the_default_water_is_the_sea_at_15_degrees():
    viscosity = water.kinematic_viscosity(15, "sea")
    wanted = sediment.dimensionless_size(1e-3, viscosity=viscosity)
    assert sediment.dimensionless_size(1e-3) == pytest.approx(wanted, rel=3e-5)


def test_the_critical_speed_of_a_boulder_by_hand():
    friction_speed = np.sqrt(0.055 * 9.81 * (3000 / 1000 - 1) * 1.2)
    got = sediment.critical_speed(1.2, 1.0, stone_density=3000, density=1000)
    assert got == pytest.approx(friction_speed * 2.5 * np.log(10), rel=1e-3)


def test_at_the_threshold_on_a_slope_drag_and_weight_use_up_the_friction(rng):
    repose, direction = rng.uniform(25, 45, 100), rng.uniform(-360, 360, 100)
    slope = repose * rng.uniform(0, 0.99, 100)
    factor = sediment.slope_factor(slope, direction_deg=direction, repose_deg=repose)
    friction = np.tan(np.radians(repose))
    along_the_bed = factor * friction * np.exp(1j * np.radians(direction)) - np.sin(
        np.radians(slope)
    )
    assert abs(along_the_bed) == pytest.approx(friction * np.cos(np.radians(slope)))
    assert (factor >= sediment.slope_factor(slope, repose_deg=repose) - 1e-12).all()


def test_the_default_slope_is_straight_down_with_a_repose_of_32_degrees():
    assert sediment.slope_factor([0, 2]) == pytest.approx([1, 0.5 / np.sin(np.radians(32))])


def test_the_gust_factor_compares_two_flows_at_three_standard_deviations():
    assert sediment.gust_factor() == pytest.approx(1.75**2 / 1.3**2)
    assert sediment.gust_factor([0, 0.1, 0.4]) == pytest.approx([1, 1, 2.2**2 / 1.3**2])


@pytest.mark.parametrize(
    ("low", "high", "name"),
    [
        (10, 20, "5–40 kg"),
        (20, 35, "10–60 kg"),
        (80, 120, "40–200 kg"),
        (120, 190, "60–300 kg"),
        (540, 690, "300–1000 kg"),
        (1700, 2100, "1000–3000 kg"),
        (4200, 4800, "3000–6000 kg"),
        (7500, 8500, "6000–10000 kg"),
        (12000, 13000, "10000–15000 kg"),
    ],
)
@pytest.mark.filterwarnings("ignore:No standard rock class")
def test_a_class_serves_up_to_its_least_median_mass(low, high, name):
    enough, too_heavy = (sediment.rock_class(sphere_of(low * f)) for f in (0.9999, 1.0001))
    assert (str(enough), enough.median_mass) == (name, (low + high) / 2)
    assert 2650 * enough.nominal_diameter**3 == pytest.approx(enough.median_mass)
    assert too_heavy.index == enough.index + 1


def test_classes_come_as_arrays_and_are_never_too_light(rng):
    masses = 10 ** rng.uniform(-2, 4, (5, 20))
    rock = sediment.rock_class(sphere_of(masses))
    assert rock.name.shape == masses.shape
    assert (data.columns("rock_classes")["median_low"][rock.index.astype(int)] >= masses).all()


def test_beyond_the_classes_it_warns_and_keeps_the_stone_asked_for():
    with pytest.warns(RangeWarning, match="No standard rock class.* 12 t"):
        rock = sediment.rock_class(sphere_of(20e3))
    assert (rock.name, rock.median_mass) == ("beyond the standard classes", pytest.approx(20e3))


def test_the_layers_under_a_cubic_metre_stone():
    assert sediment.nominal_diameter(2650) == pytest.approx(1)
    assert sediment.layer_thickness([1, 0.5]) == pytest.approx([1.82, 0.91])
    assert sediment.layer_mass(1) == pytest.approx(1.82 * 1590)
    assert sediment.layer_mass(1, stone_density=3000, porosity=0.3) == pytest.approx(1.82 * 2100)
    assert sediment.underlayer_mass(3000) == (200, 300)
    assert sediment.finest_retained(1) == 0.2


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sediment.critical_shear(0), "grain_size"),
        (lambda: sediment.critical_shear(1e-3, stone_density=1010), "more than the water's"),
        (lambda: sediment.slope_factor(32), "slide by itself"),
        (lambda: sediment.slope_factor(-5), "slope_deg"),
        (lambda: sediment.slope_factor(5, repose_deg=90), "repose_deg"),
        (lambda: sediment.critical_speed(1.2, 0.05), "height"),
        (lambda: sediment.layer_mass(0.3, porosity=40), "porosity"),
        (lambda: sediment.gust_factor(25), "intensity"),
        (lambda: sediment.rock_class(np.nan), "size"),
    ],
)
@pytest.mark.filterwarnings("ignore:stone_density is less")
def test_impossible_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sediment.critical_shear(2e-5), "grain_size is outside"),
        (lambda: sediment.critical_shear(1e-3, viscosity=1.2e-3), "looks dynamic"),
        (lambda: sediment.layer_mass(0.3, stone_density=2.65), "looks like t/m³"),
        (lambda: sediment.gust_factor(0.6), "intensity is outside"),
    ],
)
def test_doubtful_input_warns(call, message):
    with pytest.warns(RangeWarning, match=message):
        call()
