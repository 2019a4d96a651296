"""The answers to chapter 15's exercises."""

import numpy as np

from propjet import bseries, ducted, pull
from propjet.teaching import check_function, question


def force_on_a_ducts_brackets():
    answer = 200 * ducted.duct_share(200e3, 2.4, advance_speed=2.5)
    slips = {
        "The share is a half only at rest.": 100,
        "That is the blades' part.": 200 - answer,
    }
    question("Thrust on the duct", answer, unit="kN", slips=slips)


def pull_of_a_ka_propeller():
    answer = ducted.bollard_pull(2000e3, 2.6, 1.2) / 1000
    slips = {
        "That is the ideal duct.": ducted.ideal_pull(2000e3, 2.6) / 1000,
        "The power is 2π n Q.": answer * (2 * np.pi) ** (2 / 3),
    }
    question("Bollard pull", answer, unit="kN", slips=slips)


def engines_for_a_tugs_pull():
    per_megawatt = 0.9 * pull.dnv_thrust(0.93e6, 2.8, kind="ducted")
    answer = 1000 * (75 * 9810 / 2 / per_megawatt) ** 1.5
    slips = {
        "Each thruster gives half the pull.": answer * 2**1.5,
        "That is the power at the propeller. Go on to the engine.": 0.93 * answer,
        "The rule counts on only 0.9 of the nominal thrust.": 0.9**1.5 * answer,
    }
    question("Power of one engine", answer, unit="kW", slips=slips)


def where_a_trawlers_duct_stops_paying():
    answer = 1.08 * np.cbrt(600e3 / (1026 * 2.2**2)) / 0.80 / 0.5144
    slips = {
        "That is the advance speed. The ship goes faster.": 0.8 * answer,
        "Give the speed in knots.": 0.5144 * answer,
    }
    question("Ship's speed", answer, unit="knots", slips=slips)


def drag_of_a_locked_propeller():
    locked = bseries.four_quadrant(bseries.propeller(3.0, 1.0, 0.55, 4), 0, 5.0)
    answer = -locked.thrust / 1000
    slips = {
        "Equation (15.11) has a factor of one half.": 2 * answer,
        "Use the area of the whole disc, not of the blades.": 0.55 * answer,
    }
    question("Drag", answer, unit="kN", slips=slips)


def write_the_power_in_any_quadrant(function):
    def reference(n, V_A, D):
        return bseries.four_quadrant(bseries.propeller(D, 0.85, 0.55, 4), n, V_A).power

    cases = [(3, 2, 2.5), (-2, 4, 2.5), (-3, -1, 2.0), (2, -3, 3.0), (1, 5, 2.5)]
    check_function(
        function, reference, [{"n": n, "V_A": V, "D": D} for n, V, D in cases]
    )


def stopping_under_a_constant_force():
    answer = 4.0e6 * 6.69**2 / (2 * 96e3) * np.log(1 + 96 / 80)
    slips = {
        "The resistance helps to stop her.": 4.0e6 * 6.69**2 / (2 * 80e3),
        "The resistance falls as she slows.": 4.0e6 * 6.69**2 / (2 * 176e3),
    }
    question("Stopping distance", answer, unit="m", slips=slips)
