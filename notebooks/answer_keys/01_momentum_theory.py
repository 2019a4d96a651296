"""The answers to chapter 1's exercises."""

import numpy as np

from propjet import Propeller, momentum
from propjet.teaching import check_function, question


def efflux_from_a_tank_thrust():
    answer = momentum.efflux_from_thrust(835, 0.25, density=999)
    half = "That is half the answer. Did you find the speed at the disc, or use D as the radius?"
    slips = {
        half: answer / 2,
        "That is twice the answer. Did you use the radius as D?": answer * 2,
        "Check the factor 2 under the root in Eq. (1.6).": answer / np.sqrt(2),
    }
    question("Efflux velocity", answer, unit="m/s", slips=slips)


def efflux_of_a_cargo_ship():
    answer = momentum.efflux_from_thrust(
        momentum.thrust(Propeller(4.0, 0.30), 90 / 60), 4.0
    )
    slips = {
        "The shaft speed must be in rev/s: divide rpm by 60.": 60 * answer,
        "Use the diameter, not the radius.": answer / 2,
        "Take the square root of the thrust coefficient.": answer * np.sqrt(0.30),
    }
    question("Efflux velocity", answer, unit="m/s", slips=slips)


def best_efficiency_at_14_knots():
    loading = 600e3 / (0.5 * 1026 * momentum.disc_area(5.0) * (14 * 0.5144) ** 2)
    answer = momentum.ideal_efficiency(loading)
    slips = {
        "Convert the knots to m/s.": momentum.ideal_efficiency(loading * 0.5144**2),
        "That is the thrust loading. Go on to Eq. (1.11).": loading,
        "Give a fraction, not a percentage.": 100 * answer,
    }
    question("Ideal efficiency, as a fraction", answer, tolerance=0.01, slips=slips)


def pull_claimed_in_a_brochure():
    answer = momentum.bollard_pull(1000e3, 2.0) / 1000
    too_wide = momentum.bollard_pull(1000e3, 4.0) / 1000
    slips = {
        "The power must be in watts.": answer / 100,
        "Check the area of the disc: 2.0 m is the diameter.": too_wide,
    }
    question("Greatest possible pull", answer, unit="kN", slips=slips)


def thrust_gained_by_a_duct():
    ducted_speed = (2 * 1e6 / (1026 * momentum.disc_area(2.0))) ** (1 / 3)
    answer = (
        1026
        * momentum.disc_area(2.0)
        * ducted_speed**2
        / momentum.bollard_pull(1e6, 2.0)
    )
    question(
        "Ducted over open thrust",
        answer,
        slips={"That holds for the same jet speed, not the same power.": 2},
    )


def cost_of_uneven_loading():
    ring_powers = momentum.ideal_power(np.array([0.75, 0.25]) * 100e3, 2.0 / np.sqrt(2))
    answer = 100 * (ring_powers.sum() / momentum.ideal_power(100e3, 2.0) - 1)
    question(
        "Extra power",
        answer,
        unit="%",
        absolute=0.5,
        slips={"Give the rise, not the new total.": 100 + answer},
    )


def write_the_thrust_for_a_wash_limit(function):
    def reference(limit, diameter, advance):
        # By Eqs. (1.2) and (1.4), so that the check does not share the solution's algebra.
        return 1026 * momentum.disc_area(diameter) * (advance + limit / 2) * limit

    cases = [
        {"limit": 5.0, "diameter": 2.5, "advance": 0.0},
        {"limit": 5.0, "diameter": 2.5, "advance": 3.0},
        {"limit": 3.0, "diameter": 5.0, "advance": 7.2},
        {"limit": 0.0, "diameter": 2.5, "advance": 4.0},
    ]
    check_function(function, reference, cases)
