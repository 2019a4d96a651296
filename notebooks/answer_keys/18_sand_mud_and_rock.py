"""The answers to chapter 18's exercises."""

import numpy as np

from propjet import berth, sediment
from propjet.teaching import check_function, question


def threshold_of_medium_sand():
    answer = sediment.critical_shear(0.5e-3)
    slips = {
        "That is the Shields number. Go on to the stress.": sediment.shields_number(
            answer, 0.5e-3
        ),
        "0.055 is for gravel. Find the dimensionless size first.": 0.055
        * 1624
        * 9.81
        * 0.5e-3,
        "Use the weight in water.": answer * 2650 / 1624,
    }
    question("Threshold stress", answer, unit="Pa", slips=slips)


def tide_that_moves_sand():
    answer = sediment.critical_speed(0.5e-3, 1.0)
    slips = {
        "Use the natural logarithm.": answer / np.log(10),
        "Divide the friction velocity by 0.40.": 0.4 * answer,
        "Izbash's rule is for stone. Use Eq. (18.4).": berth.critical_velocity(0.5e-3),
    }
    question("Speed", answer, unit="m/s", slips=slips)


def steepest_bank_for_a_stone(function):
    def reference(growth, repose_deg):
        # By looking up Eq. (18.8), so that the check does not share the solution's algebra.
        slopes = np.linspace(0, repose_deg - 1, 2001)
        return np.interp(
            growth, 1 / sediment.slope_factor(slopes, repose_deg=repose_deg), slopes
        )

    cases = [
        {"growth": growth, "repose_deg": repose}
        for growth, repose in [(2.0, 32), (1.2, 32), (2.0, 40), (5.0, 45)]
    ]
    check_function(function, reference, cases)


def mass_for_stronger_gusts():
    ratio = sediment.gust_factor(0.32) / sediment.gust_factor(0.25)
    slips = {
        "That is the factor on the size.": ratio,
        "Compare with the design for 0.25, not with a stream.": sediment.gust_factor(
            0.32
        )
        ** 3,
    }
    question("Factor on the mass", ratio**3, slips=slips)


def stone_on_a_bank():
    flat = berth.stone_size(1.8) * sediment.gust_factor()
    bank = np.degrees(np.arctan(1 / 4))
    answer = flat / sediment.slope_factor(bank)
    slips = {
        "That is for a flat bed.": flat,
        "That is for flow along the bank.": flat
        / sediment.slope_factor(bank, direction_deg=90),
        "Divide by the slope factor.": flat * sediment.slope_factor(bank),
        "Allow for the gusts too.": answer / sediment.gust_factor(),
    }
    question("Design stone", answer, unit="m", slips=slips)


def tonnes_for_an_apron():
    def tonnes(size):
        return (
            800 * sediment.layer_mass(sediment.rock_class(size).nominal_diameter) / 1000
        )

    answer = tonnes(berth.stone_size(2.6) * sediment.gust_factor())
    slips = {
        "Allow for the gusts.": tonnes(berth.stone_size(2.6)),
        "That class's least median is too light.": tonnes(0.44),
        "Two fifths of the layer is gaps.": answer / 0.6,
    }
    question("Armour", answer, unit="t", slips=slips)


def bound_on_a_gravel_hole():
    reach = np.sqrt(2 * 200e3 / (np.pi * np.e * 1026)) / berth.critical_velocity(0.05)
    gusty = reach * np.sqrt(sediment.gust_factor())
    slips = {
        "That is measured from the shaft. Subtract its height.": gusty,
        "Allow for the gusts.": reach - 4,
        "The factor on a speed is the root of the gust factor.": reach
        * sediment.gust_factor()
        - 4,
    }
    question("Depth of the hole", gusty - 4, unit="m", slips=slips)
