"""The answers to chapter 9's exercises."""

import numpy as np

from propjet import Propeller, icewash
from propjet.teaching import check_function, question


def runs_for_four_factors():
    answer = len(icewash.central_composite(4))
    slips = {
        "The centre is run four times.": answer - 3,
        "Each factor has two axial runs.": answer - 4,
        "A fourth factor doubles the number of corners.": answer - 8,
    }
    question("Number of runs", answer, absolute=0.1, slips=slips)


def interaction_from_the_corners():
    answer = ((0.85 - 0.58) - (0.54 - 0.37)) / 4
    slips = {
        "That is the difference of the two gains. Each coded factor changes by 2.": 4
        * answer,
        "Both coded factors run from −1 to +1, so divide by 2 twice.": 2 * answer,
    }
    question("Interaction", answer, unit="m/s", slips=slips)


def fastest_surface_current():
    answer = icewash.jet_velocity(
        Propeller(3.0, 0.30), 150 / 60, np.sqrt(2 * 15.4) * 4.0, submergence=4.0
    )
    slips = {
        "Use the contracted diameter, D/√2.": answer * np.sqrt(2),
        "Include the mirror image.": answer / np.sqrt(2),
        "The shaft speed must be in rev/s: divide rpm by 60.": answer * 60,
    }
    question("Fastest surface current", answer, unit="m/s", slips=slips)


def thrust_to_hold_off_ice():
    answer = np.pi * 1026 * (150 * 0.4) ** 2 / (4 * 15.4) / 1000
    slips = {
        "That is for a jet with no surface. The image halves the thrust needed.": 2
        * answer
    }
    question("Thrust", answer, unit="kN", slips=slips)


def ice_wash_at_full_size():
    in_tank = icewash.jet_velocity(
        icewash.MODEL_PROPELLER,
        9,
        1.875,
        0,
        0.0625,
        submergence=0.35,
        inclination_deg=4.5,
    )
    slips = {
        "Speeds scale with the square root of the length scale.": 12 * in_tank,
        "That keeps VD/ν the same, which is Reynolds scaling.": in_tank / 12,
        "That is the model's speed. Now scale it.": in_tank,
    }
    question("Full-size speed", in_tank * np.sqrt(12), unit="m/s", slips=slips)


def time_to_move_a_floe():
    answer = 917 * 1.0 / (1026 * 0.00536) / 1.0
    slips = {
        "The stress falls as the floe gathers speed: integrate.": answer / 2,
        "This drag law has no factor of one half.": answer * 2,
    }
    question("Time", answer, unit="s", slips=slips)


def speed_where_the_jet_surfaces():
    ferry = Propeller(2.5, 0.35)
    surfacing = 3.5 / np.tan(np.radians(9))
    answer = icewash.jet_velocity(
        ferry, 200 / 60, surfacing, submergence=3.5, inclination_deg=9
    )
    slips = {
        "Include the mirror image.": answer / np.sqrt(2),
        "Add the squares of the two speeds. Or did you use D for D/√2?": answer
        * np.sqrt(2),
    }
    question("Surface speed", answer, unit="m/s", slips=slips)


def write_the_lane_width(function):
    def reference(thrust, submergence, drift, x):
        on_axis = np.sqrt(4 * 15.4 * thrust / (np.pi * 1026)) / x
        squared = x**2 / 15.4 * np.log(on_axis / drift) - submergence**2
        return 2 * np.sqrt(np.maximum(squared, 0))

    names = ("thrust", "submergence", "drift", "x")
    cases = [(156e3, 3.5, 0.5, 65), (156e3, 5, 0.5, 20), (400e3, 4, 1, 40)]
    cases += [(156e3, 3.5, 0.5, 130), (156e3, 3.5, 0.5, 6)]
    cases = [dict(zip(names, case, strict=True)) for case in cases]
    check_function(function, reference, cases)
