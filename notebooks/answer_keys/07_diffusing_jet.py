"""The answers to chapter 7's exercises."""

import numpy as np

from propjet import Propeller, data, jet
from propjet.teaching import check_function, question


def peak_of_a_conserving_jet():
    answer = jet.gaussian_velocity(6.0, 3.0 / np.sqrt(2), 36, 0)
    slips = {
        "Use the diameter of the contracted jet, 0.71 D.": answer * np.sqrt(2),
        "The constant is the square root of k/2.": answer * np.sqrt(7.7),
        "That uses the radius. The contracted jet's diameter is 0.71 D.": answer / 2,
    }
    question("Peak speed", answer, unit="m/s", slips=slips)


def speed_in_jiangs_field():
    ferry = Propeller(2.5, 0.35, hub_diameter=0.5, pitch_ratio=0.85)
    answer = jet.axial_velocity(ferry, 2, 15, 3)
    slips = {
        "That is the peak. Multiply by the profile.": jet.axial_velocity(
            ferry, 2, 15, 0
        ),
        "The shaft speed must be in rev/s.": 60 * answer,
        "Table 7.4 has k = 22.2.": jet.axial_velocity(
            ferry, 2, 15, 3, profile="blaauw_1978"
        ),
    }
    question("Speed", answer, unit="m/s", slips=slips)


def half_speed_cone():
    answer = np.degrees(np.arctan(np.sqrt(np.log(2) / 22.2)))
    slips = {
        "Give the angle from the axis, which is half the full angle.": 2 * answer,
        "Give degrees, not radians.": np.radians(answer),
    }
    question("Angle", answer, unit="degrees", slips=slips)


def where_verhey_carries_the_thrust():
    answer, other = (np.array([15.4, 22.2]) / (4 * 1.275**2)) ** (1 / 0.6)
    slips = {
        "That is for k = 22.2.": other,
        "The bracket in Eq. (7.12) is squared, so the power is 0.6.": answer**2,
    }
    question("Distance", answer, unit="diameters", slips=slips)


def power_left_in_the_jet():
    rings = np.linspace(0, 15, 3001)
    cubes = jet.gaussian_velocity(1, 0.5**0.5, 10, rings) ** 3
    answer = 100 * jet.volume_flux(rings, cubes) / (np.pi / 8)
    slips = {
        "That is the ratio of peak speeds. The profile adds a factor.": 1.5 * answer,
        "Give a percentage.": answer / 100,
    }
    question("Power left", answer, unit="%", slips=slips)


def virtual_origin():
    quoted = data.load("jiang_peaks").query("rpm == 1000").set_index("x_over_d").peak
    answer = (8 * quoted[8] - 4 * quoted[4]) / (quoted[4] - quoted[8])
    question("Distance ahead", answer, unit="diameters")


def write_the_shallow_jet(function):
    def reference(T, H, x, y, k):
        # By quadrature and not by Eq. (7.13), so that the check does not share its algebra.
        across = np.linspace(-3 * x, 3 * x, 6001)
        flux = 1026 * H * np.trapezoid(np.exp(-2 * k * (across / x) ** 2), across)
        return np.sqrt(T / flux) * np.exp(-k * (y / x) ** 2)

    cases = [
        {"T": 156e3, "H": 7.0, "x": 50.0, "y": 0.0, "k": 15.4},
        {"T": 156e3, "H": 7.0, "x": 50.0, "y": 12.0, "k": 15.4},
        {"T": 156e3, "H": 5.0, "x": 80.0, "y": -6.0, "k": 75.0},
        {"T": 20e3, "H": 3.0, "x": 30.0, "y": 4.0, "k": 22.2},
    ]
    check_function(function, reference, cases)
