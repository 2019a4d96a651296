"""The answers to chapter 11's exercises."""

import numpy as np

from propjet import Propeller, berth, data
from propjet.berth import Berth, Ship
from propjet.teaching import check_function, extrapolating, question


def bed_peak_with_one_mirror():
    deep = Berth(water_depth=50, shaft_height=5.0)
    answer = berth.assess(Ship(4.0, thrust=300e3), deep).peak_velocity
    slips = {
        "That is the unbounded jet. The mirror doubles the square.": answer
        / np.sqrt(2),
        "The mirror doubles the square of the speed, not the speed.": answer
        * np.sqrt(2),
        "The thrust must be in newtons.": answer / np.sqrt(1000),
    }
    question("Greatest speed at the bed", answer, unit="m/s", slips=slips)


def mass_of_a_stable_stone():
    size = berth.stone_size(3.0)
    answer = berth.stone_mass(size)
    slips = {
        "That is the size in metres. Go on to the mass.": size,
        "That is a cube. Take a sphere.": 2650 * size**3,
        "The size is a diameter, not a radius.": 8 * answer,
        "Subtract 1 from the ratio of the densities.": answer * (1 - 1026 / 2650) ** 3,
    }
    question("Mass", answer, unit="kg", tolerance=0.04, slips=slips)


def stone_mass_in_gusts():
    answer = berth.stone_mass(berth.stone_size(1.3)) / berth.stone_mass(
        berth.stone_size(1)
    )
    slips = {
        "That is the factor on the size.": 1.3**2,
        "The size goes as the square of the speed, and the mass as the size cubed.": 1.3
        ** 3,
    }
    question("Factor on the mass", answer, slips=slips)


def end_of_the_scour():
    gravel = Berth(water_depth=8.0, shaft_height=4.0, critical_velocity=0.70)
    answer = berth.assess(Ship(2.5, thrust=100e3), gravel).scour_end
    slips = {
        "Square the critical velocity.": 0.70 * answer,
        "Use the water depth, and one shaft.": 2 * answer,
    }
    question("End of the scour", answer, unit="m", slips=slips)


def shaft_speed_that_saves_the_stone():
    ferry = Ship(Propeller(2.5, 0.35), rps=200 / 60, spacing=7.0)
    ferry_result = berth.assess(ferry, Berth(water_depth=7.0, shaft_height=3.0))
    ratio = 1.35 / ferry_result.peak_velocity
    slips = {
        "The speed at the bed is proportional to the shaft speed itself.": 200
        * ratio**2,
        "The thrust goes as the square of the shaft speed.": 200 * np.sqrt(ratio),
    }
    question("Shaft speed", 200 * ratio, unit="rpm", slips=slips)


def stress_behind_the_tug():
    four = data.load("dsi_tug_runs")
    tug = Ship(Propeller(2.28, 0.39), rps=four.rpm / 60, spacing=4.88, ducted=True)
    bay = Berth(water_depth=9.14, shaft_height=4.26)

    def total_stress(method):
        speeds = berth.velocity(tug, bay, 110, height=0.15, method=method)
        return berth.bed_shear(speeds, 2.28, 4.26) @ four.minutes / 60

    answer = total_stress("confined")
    slips = {
        "Give the time in hours.": 60 * answer,
        "That is for unbounded jets.": total_stress("unbounded"),
    }
    question("Stress times time", answer, unit="Pa h", tolerance=0.03, slips=slips)


def spacing_at_which_bed_peaks_merge():
    deep = Berth(water_depth=50, shaft_height=5.0)
    spacings = np.linspace(20, 1, 400)
    on_centreline = berth.velocity(
        Ship(1.0, thrust=1e5, spacing=spacings), deep, np.linspace(10, 80, 400)[:, None]
    )
    alone = berth.assess(Ship(1.0, thrust=1e5), deep).peak_velocity
    answer = np.interp(alone, on_centreline.max(axis=0), spacings) / 5.0
    slips = {"Each shaft is only half the spacing from the centreline.": answer / 2}
    question("Spacing over shaft height", answer, slips=slips)


def write_the_thrust_a_stone_allows(function):
    def reference(d_s, h_p, H):
        with extrapolating():
            result = berth.assess(
                Ship(1.0, thrust=1e4), Berth(water_depth=H, shaft_height=h_p)
            )
        return 1e4 * d_s / result.stone_size

    cases = [
        {"d_s": 0.3, "h_p": 4.0, "H": 30.0},
        {"d_s": 0.08, "h_p": 3.0, "H": 7.0},
        {"d_s": 0.02, "h_p": 7.2, "H": 9.0},
        {"d_s": 0.01, "h_p": 10.8, "H": 12.0},
    ]
    check_function(function, reference, cases)
