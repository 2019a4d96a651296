import numpy as np
import pytest
from iapws import IAPWS95

from propjet import RangeWarning, water


@pytest.mark.parametrize(
    ("temperature", "kind", "density", "viscosity"),
    [
        (15, "fresh", 999.1026, 1.1386e-6),
        (20, "fresh", 998.2072, 1.0034e-6),
        (15, "sea", 1026.0210, 1.1892e-6),
    ],
)
def test_ittc_values(temperature, kind, density, viscosity):
    assert water.density(temperature, kind) == pytest.approx(density, abs=5e-5)
    assert water.kinematic_viscosity(temperature, kind) == pytest.approx(viscosity, abs=5e-11)


def test_every_row_of_the_fresh_table_is_iapws_rounded():
    for temperature in range(41):
        exact = IAPWS95(T=273.15 + temperature, P=0.101325)
        assert water.density(temperature, "fresh") == pytest.approx(exact.rho, abs=5e-5)
        assert water.kinematic_viscosity(temperature, "fresh") == float(f"{exact.nu:.4e}")


def test_interpolation_follows_iapws_between_whole_degrees(rng):
    for temperature in rng.uniform(0, 40, 3):
        exact = IAPWS95(T=273.15 + temperature, P=0.101325)
        assert water.density(temperature, "fresh") == pytest.approx(exact.rho, abs=0.003)
        assert water.kinematic_viscosity(temperature, "fresh") == pytest.approx(exact.nu, rel=4e-4)


def test_the_constants_are_the_tables_at_15_degrees():
    assert (water.density(), water.kinematic_viscosity()) == pytest.approx(
        (1026.0210, 1.1892e-6), rel=1e-8
    )
    assert round(water.density(), 1) == water.SEA_DENSITY
    assert water.kinematic_viscosity() == pytest.approx(water.SEA_VISCOSITY, abs=1e-12)
    assert round(water.density(kind="fresh"), 1) == water.FRESH_DENSITY


def test_sea_water_near_freezing_is_extrapolated_with_a_warning():
    with pytest.warns(RangeWarning, match="1 to 30 °C"):
        assert water.kinematic_viscosity(-1.8) > water.kinematic_viscosity(1)


@pytest.mark.parametrize(
    ("temperature", "kind"), [(-0.05, "fresh"), (-2.05, "sea"), (100.5, "sea")]
)
def test_ice_steam_and_so_kelvin_are_refused(temperature, kind):
    with pytest.raises(ValueError, match="temperature"):
        water.density(temperature, kind)


@pytest.mark.parametrize(("kind", "degrees"), [("fresh", np.arange(41)), ("sea", np.arange(1, 31))])
def test_no_entry_strays_from_a_smooth_curve_by_more_than_its_rounding(kind, degrees):
    for function, last_digit in ((water.density, 1e-4), (water.kinematic_viscosity, 1e-10)):
        printed = function(degrees, kind)
        smooth = np.polynomial.Polynomial.fit(degrees, printed, 7)(degrees)
        assert printed == pytest.approx(smooth, abs=0.7 * last_digit)


def test_extrapolation_stays_near_iapws_above_the_table_and_smooth_below_it():
    with pytest.warns(RangeWarning):
        warm, cold = water.kinematic_viscosity(42, "fresh"), water.kinematic_viscosity([0, 1, 2])
    assert warm == pytest.approx(IAPWS95(T=315.15, P=0.101325).nu, rel=1e-3)
    assert cold[0] / cold[1] == pytest.approx(cold[1] / cold[2])
