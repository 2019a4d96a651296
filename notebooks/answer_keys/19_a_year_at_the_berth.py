"""The answers to chapter 19's exercises."""

from dataclasses import replace

import numpy as np

from propjet import Propeller, berth, bseries, data, erosion, traffic
from propjet.berth import Berth, Ship
from propjet.teaching import check_function, question


def bed_speed_going_astern():
    answer = 1.99 * np.cbrt(0.5) * np.sqrt(0.9)
    slips = {
        "That is for going ahead.": 1.99 * np.cbrt(0.5),
        "The 0.9 is on the thrust, and speed goes as its root.": 1.99
        * np.cbrt(0.5)
        * 0.9,
        "Thrust goes as power to the two thirds.": 1.99 * np.sqrt(0.45),
    }
    question("Peak speed", answer, unit="m/s", slips=slips)


def ship_speed_that_spares_the_bed():
    slips = {
        "Half her speed comes off only while she is slow. Use Eq. (19.3).": 2
        * (1.99 - 1.2),
        "The speeds do not simply subtract. Use Eq. (19.3).": 1.99 - 1.2,
        "That is the jet's speed as seen from the ship.": 1.99**2 / 1.2,
    }
    question("Ship's speed", 1.99**2 / 1.2 - 1.2, unit="m/s", slips=slips)


def mean_speed_between_two_fixes():
    answer = np.hypot(0.00197 * 111e3, 0.00599 * 84.5e3) / 67
    slips = {
        "A degree of longitude is shorter than one of latitude.": np.hypot(
            0.00197, 0.00599
        )
        * 111e3
        / 67,
        "That is in knots.": answer * 3600 / 1852,
    }
    question("Mean speed", answer, unit="m/s", slips=slips)


def write_erosion_under_way(function):
    def reference(V_full, tau_full, f_P, V_S, tau_c, M_e):
        V_b = traffic.under_way(np.cbrt(f_P) * V_full, V_S)
        shear = tau_full * (V_b / V_full) ** 2
        return erosion.mud_erosion(shear, critical_shear=tau_c, erodibility=M_e)

    ferry = {"V_full": 1.99, "tau_full": 16.9, "M_e": 1e-4}
    cases = [
        {**ferry, "f_P": 1.0, "V_S": 0.0, "tau_c": 0.2},
        {**ferry, "f_P": 0.3, "V_S": 1.5, "tau_c": 0.2},
        {**ferry, "f_P": 0.2, "V_S": np.array([0, 1.0, 4.0]), "tau_c": 2.0},
    ]
    check_function(function, reference, cases)


def erodibility_in_san_diego():
    runs = data.load("dsi_tug_runs")
    tug = Ship(Propeller(2.28, 0.39), rps=runs.rpm / 60, spacing=4.88, ducted=True)
    bay = Berth(water_depth=9.14, shaft_height=4.26)
    shear = berth.bed_shear(berth.velocity(tug, bay, 110, height=0.15), 2.28, 4.26)
    rates = erosion.mud_erosion(shear, critical_shear=0.05, erodibility=1e-4)
    eroded_mm = 1000 * np.sum(60 * runs.minutes.to_numpy() * rates) / 400
    answer = 1000 * 1.85 / eroded_mm * 1e-4
    slips = {
        "The times must be in seconds.": 60 * answer,
        "Divide the stress by the threshold.": 20 * answer,
    }
    question("Erodibility", answer, unit="g/m²/s", slips=slips)


def final_depth_in_firm_clay():
    slips = {
        "That is measured from the shaft. Subtract its height.": 3 * np.cbrt(16.9 / 2),
        "The friction coefficient falls too, so the power is three.": 3
        * (np.sqrt(16.9 / 2) - 1),
    }
    question("Final depth", 3 * (np.cbrt(16.9 / 2) - 1), unit="m", slips=slips)


def tide_that_allows_full_power():
    slips = {
        "That is the height of her shafts. Subtract their height at low water.": 3
        / np.cbrt(0.4),
        "Speed goes as the cube root of power.": 3 / np.sqrt(0.4) - 3,
    }
    question("Tide", 3 / np.cbrt(0.4) - 3, unit="m", slips=slips)


def design_stone_for_a_new_ferry():
    load = {
        "thrust": 160e3 / 2 / 0.85,
        "diameter": 2.5,
        "area_ratio": 0.55,
        "blades": 4,
    }
    pitch = bseries.best_pitch(**load, advance_speed=7.2 * 0.88)
    cruise = bseries.point_at_thrust(
        **load, pitch_ratio=pitch, advance_speed=7.2 * 0.88
    )
    newcomer = Ship(
        2.5, thrust=bseries.bollard_pull(cruise.power, 2.5, pitch, 0.55, 4), spacing=8
    )
    quay = Berth(water_depth=7, shaft_height=7 - 1.15 * 2.5)
    sheet = berth.assess(replace(newcomer, rudder=True), quay)
    slips = {
        "Allow for the gusts.": sheet.stone_size,
        "She has rudders.": berth.assess(newcomer, quay).design_stone_size,
    }
    question(
        "Design stone", sheet.design_stone_size, unit="m", tolerance=0.04, slips=slips
    )
