"""The answers to chapter 14's exercises."""

import numpy as np

from propjet import cavitation, hull
from propjet.teaching import check_function, question

KNOT = 1852 / 3600


def brake_power_of_a_tanker():
    towing, own = 420 * 15 * KNOT, 0.52 * 1.02 * 0.98
    slips = {
        "That is the effective power. Divide by the efficiencies.": towing,
        "You have left out the hull efficiency.": towing / own,
        "The hull efficiency is upside down.": towing / own * 0.80 / 0.65,
    }
    question(
        "Brake power",
        towing / own * 0.65 / 0.80,
        unit="kW",
        tolerance=0.01,
        slips=slips,
    )


def wake_from_a_self_propelled_model():
    advance = (0.46 - 32.0 / (999 * 10.0**2 * 0.20**4)) / 0.40 * 10.0 * 0.20
    slips = {
        "That is the advance speed over the ship's speed. Take it from 1.": advance
        / 1.8,
        "Divide the loss of speed by the ship's speed, not the advance speed.": (
            1.8 / advance - 1
        ),
    }
    question("Wake fraction", 1 - advance / 1.8, slips=slips)


def speed_at_which_a_section_cavitates():
    def onset(depth, suction=1.25**2 - 1):
        return np.sqrt(cavitation.pressure_margin(depth) / (0.5 * 1026 * suction))

    slips = {
        "That is at the depth of the shaft. Where is the margin least?": onset(4.0),
        "Square the ratio of the speeds before taking 1 away.": onset(3.125, 0.25),
    }
    question(
        "Speed of the stream", onset(3.125), unit="m/s", tolerance=0.01, slips=slips
    )


def _allowed_thrust(area_ratio, diameter, depth, Z):
    for_one_newton = cavitation.keller_area_ratio(1, diameter, depth, Z, allowance=0)
    return (area_ratio - 0.2) / for_one_newton


def write_kellers_greatest_thrust(function):
    screws = [
        {"area_ratio": 0.55, "diameter": 2.5, "depth": 4.0, "Z": 4},
        {"area_ratio": 0.80, "diameter": 6.0, "depth": 7.5, "Z": 5},
    ]
    check_function(function, _allowed_thrust, screws, tolerance=0.005)


def kellers_shaft_speed_at_the_berth():
    def rpm_for(area_ratio):
        thrust = _allowed_thrust(area_ratio, 2.5, 4.0, 4)
        return 60 * np.sqrt(thrust / (0.361 * 1026 * 2.5**4))

    slips = {
        "Take the allowance K from the area ratio first.": rpm_for(0.75),
        "Give rpm, not rev/s.": rpm_for(0.55) / 60,
    }
    question(
        "Highest shaft speed", rpm_for(0.55), unit="rpm", tolerance=0.01, slips=slips
    )


def fuel_saved_by_slowing_down():
    ratio = 11 / 13
    slips = {
        "That is the fall in power. The crossing also takes longer.": 100
        * (1 - ratio**3),
        "That is what remains. Give the fall.": 100 * ratio**2,
    }
    question("Fuel saved", 100 * (1 - ratio**2), unit="%", absolute=0.5, slips=slips)


def torque_of_rough_blades():
    rougher = hull.ship_drag(0.713, 0.047) - hull.ship_drag(
        0.713, 0.047, roughness=300e-6
    )
    added = hull.scale_correction(
        rougher, pitch_ratio=0.85, chord_ratio=0.713 / 2.5, blades=4
    )
    answer = 100 * added.torque_coefficient / 0.0273
    slips = {
        "All four blades are rough.": answer / 4,
        "Give a percentage, not a fraction.": answer / 100,
    }
    question("Rise in torque", answer, unit="%", tolerance=0.03, slips=slips)
