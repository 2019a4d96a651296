"""The answers to chapter 12's exercises."""

import numpy as np

from propjet import momentum, read_open_water, read_traverse, traverse
from propjet.readers import sample_path
from propjet.teaching import check_function, extrapolating, question


def _far_traverse():
    return read_traverse(sample_path("gaussian_traverse"))


def _far_fit():
    far = _far_traverse()
    return traverse.fit_gaussian(far.position, far.speed)


def merit_of_a_mislabelled_table():
    answer = momentum.figure_of_merit(0.42, 0.058)
    slips = {
        "No working propeller is that poor. What do reports usually print?": answer / 10
    }
    question("Figure of merit", answer, slips=slips)


def reducing_with_the_wrong_diameter():
    test_file = sample_path("open_water")
    runs = read_open_water(test_file, diameter=0.25, density=998.99)
    mistaken = read_open_water(test_file, diameter=0.245, density=998.99)
    answer = 100 * (mistaken.KT[0] / runs.KT[0] - 1)
    slips = {
        "That is the error in J. The thrust coefficient has D to the fourth power.": 100
        * (0.25 / 0.245 - 1),
        "That is the error in the torque coefficient.": 100 * ((0.25 / 0.245) ** 5 - 1),
    }
    question(
        "Error in the thrust coefficient", answer, unit="%", absolute=0.5, slips=slips
    )


def error_of_a_fitted_spread():
    bell = _far_fit()
    spread = 0.608**2 / (2 * bell.width.value**2)
    answer = 2 * spread * bell.width.error / bell.width.value
    slips = {
        "The width is squared in k, which doubles its percentage error.": answer / 2,
        "That is k itself. Now find its standard error.": spread,
    }
    question("Standard error of k", answer, tolerance=0.06, slips=slips)


def traverse_that_misses_the_axis():
    line = np.linspace(-0.25, 0.25, 21)
    off_axis = traverse.fit_gaussian(
        line, traverse.profile(np.hypot(line, 0.03), 1.0, 0.091)
    )
    answer = 100 * (1 - off_axis.momentum_flux(density=1).value / (np.pi * 0.091**2))
    slips = {
        "That is the shortfall in the peak speed. The flux goes as its square.": 100
        * (1 - off_axis.peak.value)
    }
    question("Shortfall", answer, unit="%", absolute=0.4, slips=slips)


def flux_error_of_a_short_traverse():
    far = _far_traverse()
    middle = far[far.position.abs() < 0.07]
    with extrapolating():
        short = traverse.fit_gaussian(middle.position, middle.speed).momentum_flux(
            density=999.1
        )
    slips = {"That is the flux itself. Give its standard error.": short.value}
    question(
        "Standard error of the flux", short.error, unit="N", tolerance=0.05, slips=slips
    )


def write_the_jet_flow_and_its_error(function):
    def flow_and_error(peak, width, covariance):
        relative = covariance / np.outer([peak, width], [peak, width])
        flow = 2 * np.pi * peak * width**2
        return flow, flow * np.sqrt(
            relative[0, 0] + 4 * relative[0, 1] + 4 * relative[1, 1]
        )

    bell = _far_fit()
    pair = bell.covariance[:2, :2]
    cases = [
        {"peak": 0.5, "width": 0.1, "covariance": np.diag([1e-4, 0.0])},
        {"peak": 0.5, "width": 0.1, "covariance": np.diag([1e-4, 4e-6])},
        {"peak": bell.peak.value, "width": bell.width.value, "covariance": pair},
    ]
    check_function(function, flow_and_error, cases)
