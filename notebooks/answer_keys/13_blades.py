"""The answers to chapter 13's exercises."""

import numpy as np

from propjet import blades
from propjet.teaching import check_function, question


def attack_with_no_induced_speed():
    setting = np.degrees(np.arctan(0.85 / (0.7 * np.pi)))
    undisturbed = np.degrees(np.arctan(5 / (0.7 * np.pi * 2.5 * 237 / 60)))
    slips = {
        "That is the pitch angle. Take away the angle of the flow.": setting,
        "That is the angle of the flow. Take it from the pitch angle.": undisturbed,
        "Give degrees, not radians.": np.radians(setting - undisturbed),
    }
    question("Angle of attack", setting - undisturbed, unit="degrees", slips=slips)


def thrust_of_one_section():
    unit_force, lean = 0.5 * 1026 * 22**2 * 0.70 / 1000, np.radians(19)
    answer = unit_force * (0.27 * np.cos(lean) - 0.008 * np.sin(lean))
    slips = {
        "That is the lift. Resolve it along the shaft.": unit_force * 0.27,
        "The drag takes a little thrust away.": unit_force * 0.27 * np.cos(lean),
        "The drag acts against the thrust.": unit_force
        * (0.27 * np.cos(lean) + 0.008 * np.sin(lean)),
    }
    question("Thrust on each metre", answer, unit="kN/m", tolerance=0.005, slips=slips)


def swirl_from_circulation():
    answer = 4 * 2.3 / (2 * np.pi * 0.875)
    slips = {
        "All four blades leave their circulation in the water.": answer / 4,
        "That is the swirl at the blades. Behind them it is complete.": answer / 2,
    }
    question("Swirl speed", answer, unit="m/s", slips=slips)


def write_the_element_efficiency(function):
    def expected_efficiency(inflow_angle_deg, drag_over_lift):
        slope = np.tan(np.radians(inflow_angle_deg))
        return slope * (1 - drag_over_lift * slope) / (slope + drag_over_lift)

    elements = [
        {"inflow_angle_deg": angle, "drag_over_lift": ratio}
        for angle, ratio in ((20, 0), (20, 0.03), (60, 0.1))
    ]
    check_function(function, expected_efficiency, elements)


def thrust_without_tip_loss():
    plain = blades.open_water(blades.P4119, 0.833, correction="none")
    # Very many narrow blades with the same area have no tip loss.
    answer = blades.open_water(
        blades.P4119.reshaped(blades=10**6), 0.833, correction="none"
    ).thrust_coefficient
    slips = {"That is the value with the tip loss.": plain.thrust_coefficient}
    question("Thrust coefficient", answer, slips=slips)


def camber_for_a_wide_blade():
    answer = 1000 * 0.20 * 0.0679 * 1.9 * 0.70
    slips = {
        "That is for a long wing. A wide blade needs more.": answer / 1.9,
        "The curved stream wastes camber, so multiply by the factor.": answer / 1.9**2,
    }
    question("Camber, f", answer, unit="mm", slips=slips)


def chord_for_a_chosen_inflow():
    ring, lean = 0.9 * 1.25, np.radians(15)
    turning = 2 * np.pi * ring * 237 / 60
    met = turning * np.cos(lean) + 5.0 * np.sin(lean)
    induced = turning * np.sin(lean) - 5.0 * np.cos(lean)
    loss = 2 / np.pi * np.arccos(np.exp(-4 * (1.25 - ring) / (2 * ring * np.sin(lean))))
    answer = 8 * np.pi * ring * loss * induced * np.sin(lean) / (4 * 0.20 * met)
    slips = {
        "This section is near the tip. Allow for the tip loss.": answer / loss,
        "That is the chord of all four blades together.": 4 * answer,
        "The water gains twice the induced speed in all.": answer / 2,
        "That is the chord over the diameter. Give metres.": answer / 2.5,
    }
    question("Chord", answer, unit="m", slips=slips)
