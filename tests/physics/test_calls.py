"""Labels, masks, units and shapes, as `checked` and `check_fields` deal with them."""

import dataclasses
import pickle
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest

from propjet import Propeller, RangeWarning, blades, momentum
from propjet._core import checks as check
from propjet._core.checks import apart, checked, finite, positive, sampled


@checked(a=finite, b=finite)
def product(a, b=None):
    return a if b is None else a * b


@checked(propeller=check.a_propeller, rps=check.rps_ahead)
def n_times_d(propeller, rps):
    return rps * propeller.diameter


@checked(x=sampled(finite), y=sampled(finite))
def slope(x, y):
    return np.polyfit(x, y, 1)[0]


SIZES = pd.Series({"ferry": 2.5, "coaster": 4.0})
SPEEDS = pd.Series({"coaster": 2.0, "ferry": 3.3})


def test_plain_numbers_give_plain_numbers_in_every_kind_of_result():
    class Pair(NamedTuple):
        twice: float
        large: bool

    record = dataclasses.make_dataclass("Record", ["twice"], frozen=True)
    pair, held = checked(a=finite)(lambda a: (Pair(2 * a, a > 1), record(2 * a)))(3)
    assert [*map(type, (product(2, 3), *pair, held.twice))] == [
        float,
        float,
        bool,
        float,
    ]
    assert (pair.twice, held.twice) == (6, 6)


def test_only_an_optional_argument_may_be_none():
    assert product(2, None) == 2
    with pytest.raises(ValueError, match=r"^a must be a number"):
        product(None, 2)


def test_a_rule_for_no_argument_is_a_mistake():
    with pytest.raises(TypeError, match="no argument named b"):
        checked(b=finite)(lambda a: a)
    with pytest.raises(TypeError, match="no field named pitch"):
        check.check_fields(Propeller(2.5, 0.35), pitch=positive)


def test_a_standard_name_has_its_usual_rule_unless_given_another():
    with pytest.raises(ValueError, match=r"^thrust must not be negative"):
        checked()(lambda thrust: thrust)(-1)
    assert checked(thrust=finite)(lambda thrust: thrust)(-1) == -1


def test_labels_in_one_order_are_paired():
    speeds = n_times_d(Propeller(SIZES, 0.35), SPEEDS.reindex(SIZES.index))
    assert speeds == pytest.approx([2.5 * 3.3, 4.0 * 2.0])


@pytest.mark.parametrize(
    "call",
    [
        lambda: product(SIZES, SPEEDS),
        lambda: product(SIZES, b=SPEEDS),
        lambda: product([SIZES, SPEEDS]),
        lambda: product(SIZES.to_frame(), SPEEDS.to_frame()),
        lambda: product(pd.Series([1, 2]), pd.Series([2, 1]).sort_values()),
        lambda: product(product(SIZES, 2), SPEEDS),
        lambda: Propeller(SIZES, SPEEDS / 10),
        lambda: n_times_d(Propeller(SIZES, 0.35), SPEEDS),
        lambda: n_times_d(dataclasses.replace(Propeller(SIZES, 0.35), blades=4), SPEEDS),
        lambda: product(Propeller(SIZES, 0.35).diameter, SPEEDS),
    ],
)
def test_labels_in_another_order_are_refused(call):
    with pytest.raises(ValueError, match="have different labels"):
        call()


def test_a_result_of_labelled_arguments_is_an_ordinary_array():
    doubled = product(SIZES, 2)
    assert repr(doubled) == repr(np.array([5.0, 8.0]))
    assert (doubled[0], doubled.max(), type(doubled + 1)) == (5, 8, np.ndarray)
    assert product(doubled[::-1], SPEEDS) == pytest.approx([8 * 2.0, 5 * 3.3])
    assert list(pickle.loads(pickle.dumps(doubled))) == [5, 8]


def test_an_argument_set_apart_is_not_paired():
    assert checked(a=finite, b=apart(finite))(lambda a, b: a * b.sum())(SIZES, SPEEDS)[0] == 13.25


def test_xarray_dimensions_and_units():
    xr = pytest.importorskip("xarray")
    x, r = xr.DataArray([1, 2, 3], dims="x"), xr.DataArray([4, 5, 6], dims="r")
    with pytest.raises(ValueError, match="a and b lie along different dimensions, 'x' and 'r'"):
        product(x, r)
    assert product(*xr.broadcast(x, r)) == pytest.approx(np.outer(x, r))
    with pytest.raises(ValueError, match="different labels"):
        product(x.assign_coords(x=[0, 1, 2]), x.assign_coords(x=[2, 1, 0]))
    for unit in ("m s-1", "kg/m^3", "Pa", "1", "N m"):
        assert list(product(x.assign_attrs(units=unit))) == [1, 2, 3]
    for unit in ("knots", "mm", "kN", "rpm", "%"):
        with pytest.raises(ValueError, match=f"carries the unit '{unit}'"):
            product(x.assign_attrs(units=unit))


def test_a_quantity_is_refused_with_its_unit():
    knots = pytest.importorskip("pint").Quantity(10, "knot")
    for speed in (knots, [knots, knots], knots * np.ones(2)):
        with pytest.raises(ValueError, match=r"^b must be plain numbers in SI units.*'knot'"):
            product(1, speed)


def test_a_mask_is_refused_unless_it_hides_nothing():
    assert list(product(np.ma.array([1, 2]), 2)) == [2, 4]
    for hidden in (np.ma.masked_greater([1, 99], 9), np.ma.masked, [1, np.ma.masked]):
        with pytest.raises(ValueError, match=r"^a must have no masked values"):
            product(hidden, 2)


def test_a_fit_leaves_out_a_point_masked_in_either_argument():
    x, y = np.ma.masked_invalid([0, 1, np.nan, 3, 4]), np.ma.masked_greater([0, 2, 4, 99, 8], 50)
    assert slope(x, y) == pytest.approx(2)
    with pytest.raises(ValueError, match="x and y must have one shape"):
        slope(x, y[:, None])


@pytest.mark.parametrize(
    ("call", "names"),
    [
        (lambda: product([1, 2, 3], [1, 2]), "a and b"),
        (lambda: slope([1, 2, 3], [1, 2]), "x and y"),
        (lambda: Propeller([1, 2, 3], [0.3, 0.4]), "diameter and thrust_coefficient"),
        (lambda: n_times_d(Propeller([1, 2, 3], 0.3), [1, 2]), "propeller.diameter and rps"),
        (lambda: checked(p=finite)(lambda p, q: product(p, q))([1, 2, 3], np.ones(2)), "p and q"),
        (lambda: checked()(lambda p, q: np.stack([p, q]))(np.ones(3), np.ones(2)), "p and q"),
    ],
)
def test_shapes_that_do_not_match_name_the_arguments(call, names):
    with pytest.raises(ValueError, match=rf"^{names} must have shapes that match; got \(3,\) and"):
        call()


def test_a_methods_own_tables_are_never_blamed_for_a_clash_of_shapes():
    with pytest.raises(ValueError, match=r"^pitch_ratio must be a single number"):
        blades.P4119.reshaped(pitch_ratio=[0.8, 0.9])


@pytest.mark.parametrize("rule", [check.water_density, check.fluid_density])
@pytest.mark.parametrize("density", [0.998, 1, 1.025])
def test_a_density_in_tonnes_is_caught(rule, density):
    with pytest.warns(RangeWarning, match="density looks like t/m³"):
        rule("density", density)


def test_a_density_of_one_passes_only_beside_a_diameter_of_one():
    assert momentum.ideal_power(2, 1, density=1) == pytest.approx(4 / np.sqrt(np.pi))
    with pytest.warns(RangeWarning, match="t/m³"):
        momentum.ideal_power(2, 2.5, density=1)


def test_air_passes_where_the_formula_holds_in_air():
    assert check.fluid_density("density", 1.225) == 1.225


def test_a_negative_shaft_speed_points_to_going_astern():
    with pytest.raises(ValueError, match=r"bseries\.four_quadrant and chapter 15\); got -2"):
        n_times_d(Propeller(1, 1), -2)


def test_rpm_is_recognised_astern_too():
    with pytest.warns(RangeWarning, match="looks like rpm"):
        checked(rps=check.rps_signed, diameter=positive)(lambda rps, diameter: rps)(-200, 2.5)
