import numpy as np
import pytest
from scipy import stats

from propjet._core.numerics import bell, find_peak, find_root, polynomial
from propjet.publish import _functions  # noqa: F401  (teaches the tracer NumPy's functions)
from propjet.publish._tracer import Tape

SEARCHES = [{}, {"intervals": 64, "rounds": 7}, {"intervals": 3, "rounds": 28}]


def test_the_bell_is_the_normal_curve_scaled_to_one(rng):
    offset, width = rng.normal(size=(9, 1)), rng.uniform(0.2, 3, 5)
    expected = stats.norm.pdf(offset, scale=width) / stats.norm.pdf(0, scale=width)
    assert bell(offset, width) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("effort", SEARCHES)
@pytest.mark.parametrize("ends", [(0, 3), (3, 0)])
@pytest.mark.parametrize("sign", [1, -1])
def test_roots_of_many_cases_are_found_from_either_side(rng, effort, ends, sign):
    cubes = rng.uniform(0, 27, (63, 2))
    found = find_root(lambda x: sign * (x**3 - cubes), *ends, **effort)
    assert found == pytest.approx(np.cbrt(cubes), abs=1e-12)


@pytest.mark.parametrize("effort", SEARCHES)
def test_a_condition_still_holds_at_its_root_and_the_ends_stand_in_for_a_missing_one(effort):
    found = find_root(lambda x: x < np.array([-1, 0.3, 7]), 0, np.array([[1], [2]]), **effort)
    assert found == pytest.approx(np.array([[0, 0.3, 1], [0, 0.3, 2]]), abs=1e-12)
    assert (found[:, 1] < 0.3).all()


def test_a_scan_keeps_the_farthest_crossing():
    assert find_root(np.cos, 0, 9, intervals=16, rounds=10) == pytest.approx(2.5 * np.pi)


def test_peaks_of_many_cases_are_found_within_the_ends(rng):
    tops = rng.uniform(-1, 2, (65, 3))
    found = find_peak(lambda x: -abs(x - tops), 0, 1)
    assert found == pytest.approx(np.clip(tops, 0, 1), abs=1 / 65_000)


def test_the_higher_of_two_humps_wins():
    heights = np.array([0.9, 1.1])
    found = find_peak(lambda x: bell(x - 1, 0.2) + heights * bell(x - 4, 0.2), 0, 5)
    assert found == pytest.approx([1, 4], abs=1e-4)


def test_the_searches_trace():
    slider = Tape().record("slider", 2.0, detail="a")
    for effort in SEARCHES:
        root = find_root(lambda x: x**2 < slider, 0, 2, **effort)
        assert root.value == pytest.approx(2**0.5)
    assert find_peak(lambda x: x * (slider - x), 0, slider).value == pytest.approx(1)


def test_a_polynomials_terms_may_be_arrays(rng):
    x, (middle, last) = rng.normal(size=(4, 1)), rng.normal(size=(2, 3))
    assert polynomial([2, middle, last], x) == pytest.approx(2 * x**2 + middle * x + last)
