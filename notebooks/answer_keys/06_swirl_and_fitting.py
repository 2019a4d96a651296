"""The answers to chapter 6's exercises."""

import numpy as np

from propjet import Propeller, data, efflux, regression
from propjet.teaching import check_function, extrapolating, question


def _runs():
    runs = data.load("hamill_table_3").merge(
        data.load("hamill_table_1"), on="propeller"
    )
    return runs.assign(
        n=runs.rpm / 60, D=runs.diameter_mm / 1000, K_T=runs.thrust_coefficient
    )


def swirl_behind_the_blades():
    answer = 7.5 * 45 / (140 * 0.9)
    slips = {
        "That is the ratio to the efflux velocity. Multiply by 7.5 m/s.": answer / 7.5,
        "Divide by the radius in Eq. (6.2).": answer * 0.9**2,
        "The 0.9 m is already a radius.": 2 * answer,
    }
    question("Swirl speed", answer, unit="m/s", slips=slips)


def exponent_from_two_runs():
    pair = _runs().query("propeller == 3 and rpm in (500, 1250)")
    answer = regression.fit_power_law(pair.rotational, pair[["n"]]).exponents["n"]
    slips = {"The ratio of the logarithms is upside down.": 1 / answer}
    question("Exponent", answer, tolerance=0.005, slips=slips)


def radial_law_at_ship_scale():
    with extrapolating():
        small, large = efflux.radial_velocity(Propeller([0.1, 2.5], 0.35), [15, 3])
    slips = {
        "The shaft speed changes too.": 25**0.719,
        "The ship's shaft turns more slowly than the model's.": 25**0.719 * 5**0.986,
    }
    question("Factor", large / small, slips=slips)


def swirl_fit_without_one_run():
    answer, whole = (
        regression.fit_power_law(runs.rotational, runs[["n", "D", "K_T"]]).r_squared
        for runs in (_runs().query("rpm != 350"), _runs())
    )
    slips = {"That is with all sixteen runs.": whole}
    question("R², to three decimals", answer, absolute=0.0006, slips=slips)


def where_the_jet_has_unwound():
    answer = 150 / (300 * np.tan(np.radians(3))) / 0.18
    slips = {
        "That is the jet's width. Find the distance at which it is so wide.": 0.18
        * answer,
        "Torque over thrust is a length. It is upside down.": 4 * answer,
    }
    question("Distance astern", answer, unit="m", slips=slips)


def pressure_in_the_hub_vortex():
    radii = np.geomspace(1e-3, 1e3, 4001)
    vortex = 5.6 * np.minimum(radii, 1 / radii)
    answer = np.trapezoid(1026 * vortex**2 / radii, radii) / 1000
    slips = {"That is one of the two regions. Add the other.": answer / 2}
    question("Fall in pressure", answer, unit="kPa", slips=slips)


def write_the_swirl_angle(function):
    def reference(thrust, torque, radius):
        return np.degrees(np.arctan2(np.sqrt(2) * torque, thrust * radius))

    cases = [
        (160e3, 0.0, 0.9),
        (160e3, 55e3, 0.9),
        (160e3, 55e3, 0.4),
        (835, 35, 0.125),
    ]
    cases = [{"thrust": t, "torque": q, "radius": r} for t, q, r in cases]
    check_function(function, reference, cases)
