"""The answers to chapter 10's exercises."""

import numpy as np

from propjet import Propeller, bseries, momentum, openwater, ventilation
from propjet.teaching import check_function, question


def wet_share_of_a_disc():
    answer = ventilation.disc_area_factor(0.6 / 1.5)
    slips = {
        "Divide the depth by the radius, not the diameter.": ventilation.disc_area_factor(
            0.6 / 3
        ),
        "That is the dry share.": 1 - answer,
        "Give a fraction, not a percentage.": 100 * answer,
    }
    question("Wet share, as a fraction", answer, tolerance=0.01, slips=slips)


def angle_to_regain_lift():
    distances = np.linspace(0, 20, 2001)
    chords = np.interp(0.9, ventilation.wagner_factor(distances), distances)
    answer = np.degrees(chords * 0.68 / (0.7 * 1.25))
    slips = {
        "That is in radians. Give degrees.": np.radians(answer),
        "That is the number of chords. Turn it into an angle.": chords,
        "The section moves on a circle of radius 0.7 R.": 0.7 * answer,
    }
    question("Angle turned", answer, unit="degrees", slips=slips)


def thrust_of_a_ventilated_thruster():
    unit = Propeller(3.0, 0.40, area_ratio=0.60)
    nominal = momentum.thrust(unit, 2.5) / 1000
    answer = nominal * ventilation.thrust_factor(unit, 2.5, 1.5)
    slips = {
        "At h/R = 1 the factor of Eq. (10.8) is still below 1.": nominal
        * ventilation.ventilation_factor(unit, 2.5, 1.5),
        "That leaves out the air.": nominal * ventilation.emergence_factor(1),
        "That is the thrust lost. Give what remains.": nominal - answer,
        "Add the head of water, the second term of Eq. (10.12).": nominal
        * ventilation.emergence_factor(1)
        / 4,
    }
    question("Thrust", answer, unit="kN", slips=slips)


def thrust_from_a_torque_reading():
    unit = Propeller(3.0, 0.40, area_ratio=0.60)
    nominal = momentum.thrust(unit, 2.5) / 1000
    answer = (
        ventilation.thrust_from_torque(unit, 2.5, 30e3, torque_coefficient=0.055) / 1000
    )
    torque_share = ventilation.torque_factor(answer / nominal)
    slips = {
        "Thrust falls further than torque: use Eq. (10.14).": nominal * torque_share,
        "Raise the torque's share to the power 1/m, not m.": nominal
        * torque_share**0.825,
    }
    question("Thrust", answer, unit="kN", slips=slips)


def shaft_speed_to_win_back_thrust():
    ferry, ferry_rps = Propeller(2.5, 0.35, area_ratio=0.55), 200 / 60
    share = ventilation.thrust_factor(ferry, ferry_rps, 2.0)
    answer = 200 * np.sqrt(4 * (1 - (share - 0.25)))
    slips = {
        "The factor itself falls as the shaft speeds up.": 200 / np.sqrt(share),
        "Give the speed in rpm.": answer / 60,
    }
    question("Shaft speed", answer, unit="rpm", slips=slips)


def attack_angle_that_fits_the_loss():
    K_T = bseries.thrust_coefficient(0, pitch_ratio=1.1, area_ratio=0.595, blades=4)
    head = ventilation.ventilation_number(
        1.4 * 0.125, openwater.blade_speed(0, 14, 0.25)
    )
    angle = 2 / np.pi * (0.25 * K_T / (1.5 * 0.595) - head)
    slips = {"That is in radians. Give degrees.": angle}
    question("Angle at h/R = 1.4", np.degrees(angle), unit="degrees", slips=slips)


def write_the_ventilated_shaft_speed(function):
    def reference(T, h, diameter, kt, area_ratio):
        # By search and not by algebra, so that the check does not share the solution's.
        screw, n = (
            Propeller(diameter, kt, area_ratio=area_ratio),
            np.linspace(0.5, 7, 6501),
        )
        return np.interp(
            T, momentum.thrust(screw, n) * ventilation.thrust_factor(screw, n, h), n
        )

    cases = [
        {"T": 156e3, "h": 2.0, "diameter": 2.5, "kt": 0.35, "area_ratio": 0.55},
        {"T": 92e3, "h": 1.5, "diameter": 3.0, "kt": 0.40, "area_ratio": 0.60},
        {"T": 10e3, "h": 1.0, "diameter": 2.5, "kt": 0.35, "area_ratio": 0.55},
    ]
    check_function(function, reference, cases)
