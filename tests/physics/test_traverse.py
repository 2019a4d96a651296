import warnings

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad
from scipy.optimize import curve_fit

from benchmarks.fitting import coverage, simulate
from propjet import Propeller, RangeWarning, efflux, jet, traverse

Y = np.linspace(-0.075, 0.075, 31)
RING = (0.98, 0.0165, 0.0205, 0.002)


def ring(y, peak, width, radius, centre):
    return peak * np.exp(-((abs(y - centre) - radius) ** 2) / (2 * width**2))


def estimates(fit):
    return np.array([fit.peak, fit.width, fit.radius, fit.centre]).T


def test_exact_points_give_back_their_constants_at_any_scale(rng):
    for _ in range(20):
        size = 10 ** rng.uniform(-2, 1)
        peak, (width, radius, centre) = rng.uniform(0.1, 9), size * rng.uniform(0.3, 1, 3)
        y = rng.permutation(size * np.linspace(-rng.uniform(1, 3), 4, 40))
        for fit, truth in (
            (traverse.fit_ring, [peak, width, radius, centre]),
            (traverse.fit_gaussian, [peak, width, 0, centre]),
        ):
            assert estimates(fit(y, ring(y, *truth)))[0] == pytest.approx(truth, rel=1e-6)


def test_the_profiles_are_those_of_the_jet_module():
    model = Propeller(0.076, 0.402, hub_diameter=0.01492)
    near = traverse.fit_ring(Y, jet.ring_profile(model, 0.12, Y))
    assert near.radius.value == pytest.approx(efflux.peak_radius(model))
    assert near.width.value == pytest.approx(jet.ring_width(model, 0.12))
    far = traverse.fit_gaussian(4 * Y, jet.gaussian_profile(0.6, 4 * Y))
    assert 0.6**2 / (2 * far.width.value**2) == pytest.approx(22.2)


def test_values_and_covariance_agree_with_curve_fit(rng):
    speed = ring(Y, *RING) + rng.normal(0, 0.03, Y.size)
    values, covariance = curve_fit(ring, Y, speed, RING)
    fit = traverse.fit_ring(Y, speed)
    assert estimates(fit)[0] == pytest.approx(values, rel=1e-4)
    assert fit.covariance == pytest.approx(covariance, rel=1e-2, abs=1e-10)
    assert fit.residuals == pytest.approx(speed - fit.speed(Y))


@pytest.mark.parametrize("stream", [0.0, 0.3])
def test_the_momentum_flux_and_its_error_against_quadrature(rng, stream):
    def flux(peak, width, radius, centre, background=0.0):
        def excess(r):
            return ring(r, peak, width, radius, 0)

        return quad(lambda r: 2 * np.pi * 999 * r * excess(r) * (excess(r) + background), 0, 0.3)[0]

    speed = stream + ring(Y, *RING) + rng.normal(0, 0.03, Y.size)
    fit = traverse.fit_ring(Y, speed, background=None if stream else 0)
    best = np.append(estimates(fit)[0], [fit.background.value] if stream else [])
    steps = 1e-6 * np.eye(len(best))
    slopes = np.array([(flux(*(best + h)) - flux(*(best - h))) / 2e-6 for h in steps])
    expected = flux(*best), np.sqrt(slopes @ fit.covariance @ slopes)
    assert fit.momentum_flux(density=999) == pytest.approx(expected, rel=1e-5)


def test_one_side_of_a_ring_needs_its_centre(rng):
    y = Y[Y >= 0.002]
    for _ in range(10):
        speed = ring(y, *RING) + rng.normal(0, 0.01, y.size)
        # The suite turns a RangeWarning into an error.
        with pytest.raises((ValueError, RangeWarning), match="pass centre"):
            traverse.fit_ring(y, speed)
    fit = traverse.fit_ring(y, speed, centre=0.002)
    assert fit.centre == (0.002, 0)
    assert fit.radius.value == pytest.approx(0.0205, abs=4 * fit.radius.error)


def test_a_traverse_that_stops_short_warns():
    with pytest.warns(RangeWarning, match="misses the peak or the outer flank"):
        traverse.fit_gaussian(Y, ring(Y, 1, 0.1, 0, 0))


@pytest.mark.parametrize(
    ("position", "speed", "message"),
    [
        (Y, Y[1:], "shapes that match"),
        ([0, 1, 2, 2, 2], [1, 2, 1, 1, 1], "at least"),
        (Y, np.full(31, np.nan), "^speed must be a number"),
        (Y, -ring(Y, *RING), "sign"),
        (Y, 0 * Y, "sign"),
        (Y, np.ones(31), "rise to a peak|cross the axis"),
    ],
)
@pytest.mark.parametrize("fit", [traverse.fit_ring, traverse.fit_gaussian, traverse.fit_profile])
def test_bad_input(fit, position, speed, message):
    with pytest.raises(ValueError, match=message):
        fit(position, speed)


def test_a_fitted_background_agrees_with_curve_fit(rng):
    speed = 0.2 + ring(Y, *RING) + rng.normal(0, 0.03, Y.size)
    values, covariance = curve_fit(lambda y, *a: ring(y, *a[:4]) + a[4], Y, speed, (*RING, 0.2))
    fit = traverse.fit_profile(Y, speed)
    assert [*estimates(fit)[0], fit.background.value] == pytest.approx(values, rel=1e-4)
    assert fit.covariance == pytest.approx(covariance, rel=1e-2, abs=1e-10)
    assert fit.residuals == pytest.approx(speed - fit.speed(Y))


def test_a_hump_is_not_half_of_a_ring_about_an_axis_in_its_tail(rng):
    y = np.linspace(-0.24, 0.24, 25)
    for _ in range(12):
        speed = ring(y, 0.38, 0.06, 0, 0) + rng.normal(0, 0.015, y.size)
        assert not traverse.fit_profile(y, speed).is_ring
        with pytest.warns(RangeWarning, match="only one hump"):
            flux = traverse.fit_ring(y, speed).momentum_flux(density=1000)
        assert flux.value == pytest.approx(1.63, rel=0.15)


def test_positions_measured_from_a_wall():
    y = np.linspace(0.1, 0.5, 17)
    speed = ring(y, 0.5, 0.07, 0, 0.3).round(3)
    fit = traverse.fit_profile(y, speed)
    assert estimates(fit)[0] == pytest.approx([0.5, 0.07, 0, 0.3], rel=2e-3)
    assert fit.momentum_flux(density=1000).value == pytest.approx(3.85, abs=0.01)
    with pytest.warns(RangeWarning, match="Only one crest"):
        traverse.fit_ring(y, speed, centre=0)


def test_a_stream_is_fitted_or_held_or_warned_of():
    y = np.linspace(-0.2, 0.2, 17)
    speed = 0.15 + ring(y, 0.5, 0.05, 0, 0)
    for fit in (traverse.fit_profile(y, speed), traverse.fit_gaussian(y, speed, background=0.15)):
        found = fit.peak.value, fit.width.value, fit.background.value
        assert found == pytest.approx((0.5, 0.05, 0.15))
    with pytest.warns(RangeWarning, match="tends to 0.15 m/s"):
        traverse.fit_gaussian(y, speed)
    with pytest.warns(RangeWarning, match="does not leave the jet"):
        traverse.fit_profile(y[5:-5], speed[5:-5])


def test_half_a_ring_is_never_silently_a_hump(rng):
    r = np.linspace(0, 0.075, 16)
    speed = ring(r, *RING[:3], 0) + rng.normal(0, 0.01, r.size)
    with pytest.warns(RangeWarning, match="taken for the axis"):
        assumed = traverse.fit_profile(r, speed)
    assert assumed.radius == traverse.fit_profile(r, speed, centre=0).radius
    assert assumed.radius.value == pytest.approx(0.0205, rel=0.05)
    with pytest.warns(RangeWarning, match="half of a ring"):
        traverse.fit_profile(r + 0.3, speed)


@pytest.mark.parametrize("fit", [traverse.fit_gaussian, traverse.fit_profile])
def test_masked_points_are_left_out(fit):
    speed = ring(Y, 1, 0.02, 0, 0)
    speed[[3, 15]] = -999, np.nan
    masked = np.ma.masked_where(~(speed > -1), speed)
    assert estimates(fit(Y, masked))[0] == pytest.approx([1, 0.02, 0, 0], abs=1e-7)


def test_a_long_traverse_is_fitted_to_all_its_points(rng):
    y = rng.uniform(-0.075, 0.075, 3000)
    speed = ring(y, *RING) + rng.normal(0, 0.05, y.size)
    values = curve_fit(ring, y, speed, RING)[0]
    assert estimates(traverse.fit_profile(y, speed))[0] == pytest.approx(values, rel=1e-4)


def test_simulated_traverses_give_no_silent_false_ring_and_honest_errors():
    humps, rings = simulate(40, ring=False), simulate(30, ring=True)
    assert not any(each.is_ring and not each.warned for each in humps)
    assert np.mean([each.is_ring for each in rings]) > 0.85
    # Some 300 errors, so each share is itself uncertain by about 0.03 and 0.015.
    for found, claimed, margin in zip(*coverage(humps + rings), (0.09, 0.045), strict=True):
        assert found == pytest.approx(claimed, abs=margin)


def test_by_default_the_profile_is_a_gaussian_about_zero_in_still_water():
    assert traverse.profile(Y, 0.9, 0.02) == pytest.approx(ring(Y, 0.9, 0.02, 0, 0))
    constants = (traverse.Estimate(each, 0.0) for each in RING)
    fit = traverse.Fit(*constants, 0.0, np.zeros(0), np.zeros((4, 4)))
    assert fit.background == (0, 0)
    assert fit.speed(Y) == pytest.approx(ring(Y, *RING))


def test_a_density_of_exactly_one_gives_the_flux_for_each_unit_of_density():
    fit = traverse.fit_gaussian(Y, ring(Y, 2, 0.02, 0, 0))
    assert fit.momentum_flux(density=1).value == pytest.approx(np.pi * (2 * 0.02) ** 2)
    with pytest.warns(RangeWarning, match="t/m³"):
        fit.momentum_flux(density=1.025)


@pytest.mark.parametrize(
    ("fit", "options", "least"),
    [
        (traverse.fit_gaussian, {"centre": 0}, 3),
        (traverse.fit_gaussian, {}, 4),
        (traverse.fit_gaussian, {"background": None}, 5),
        (traverse.fit_ring, {"background": None}, 6),
    ],
)
def test_a_fit_needs_one_more_place_than_it_has_constants(fit, options, least):
    y = np.linspace(-0.05, 0.05, least - 1)
    with pytest.raises(ValueError, match=f"at least {least} different values"):
        fit(y, ring(y, *RING), **options)


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
def test_a_stream_is_kept_just_when_fishers_test_passes_at_one_in_a_thousand(rng):
    y = np.linspace(-0.1, 0.1, 21)
    noise, verdicts = rng.normal(0, 0.01, y.size), []

    def hump(y, peak, width, centre, background=0.0):
        return background + ring(y, peak, width, 0, centre)

    for stream in np.linspace(0, 0.03, 61):
        speed = hump(y, 1, 0.02, 0, stream) + noise
        still, moving = (
            np.sum((hump(y, *curve_fit(hump, y, speed, start)[0]) - speed) ** 2)
            for start in ([1, 0.02, 0], [1, 0.02, 0, stream])
        )
        verdicts.append(stats.f.sf((still - moving) / (moving / 17), 1, 17) < 0.001)
        assert (traverse.fit_profile(y, speed).background.error > 0) == verdicts[-1]
    assert set(verdicts) == {False, True}


@pytest.mark.parametrize("scale", [0.01, 100])
def test_a_peak_or_width_uncertain_by_a_quarter_warns_at_any_scale(rng, scale):
    y, verdicts = scale * np.linspace(-4, 4, 9), []
    noise = rng.normal(0, 1, y.size)
    for level in np.linspace(0.2, 0.7, 51):
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            fit = traverse.fit_gaussian(y, scale * (ring(y, 1, scale, 0, 0) + level * noise))
        verdicts.append(any(each.error > each.value / 4 for each in (fit.peak, fit.width)))
        assert any("25 %" in str(each.message) for each in said) == verdicts[-1]
    assert set(verdicts) == {False, True}


def test_a_ring_must_be_measured_a_width_beyond_its_crest():
    def fit_out_to(end):
        y = np.linspace(-end, end, 21)
        return traverse.fit_ring(y, ring(y, 1, 0.01, 0.03, 0))

    assert fit_out_to(0.0405).radius.value == pytest.approx(0.03)
    with pytest.warns(RangeWarning, match="outer flank"):
        fit_out_to(0.0395)
