"""The answers to chapter 2's exercises."""

import numpy as np

from propjet import data, openwater
from propjet.teaching import check_function, question


def coefficients_of_one_run():
    answer = openwater.thrust_coefficient(120, 1080 / 60, 0.20, density=999)
    slips = {
        "The shaft speed must be in rev/s: divide rpm by 60.": answer / 3600,
        "Use the diameter, not the radius.": answer * 16,
        "Use rev/s, not radians a second.": answer / (2 * np.pi) ** 2,
        "Thrust takes the fourth power of D. The fifth is for torque.": answer / 0.20,
    }
    run_J = openwater.advance_ratio(2.5, 18, 0.20)
    run_KQ = openwater.torque_coefficient(5.0, 18, 0.20, density=999)
    question("Advance ratio", run_J, slips={"Divide rpm by 60.": run_J / 60})
    question("Thrust coefficient", answer, slips=slips)
    question("Torque coefficient", run_KQ, slips={"That is ten times it.": 10 * run_KQ})
    question("Efficiency, as a fraction", openwater.efficiency(run_J, answer, run_KQ))


def groups_near_the_surface():
    repeating = np.transpose([[1, -3, 0], [0, 0, -1], [0, 1, 0]])  # rho, n, D
    answer = np.linalg.solve(repeating, [1, 0, -2])[2]
    slips = {
        "That is for a force. S is a force per metre.": answer + 1,
        "The density brings three powers of the metre with it.": 0,
    }
    question(
        "Number of groups",
        8 - 3,
        absolute=0.01,
        slips={"Count them all, old and new.": 2},
    )
    question("Power of D", answer, absolute=0.01, slips=slips)


def jet_decay_from_units():
    _, of_thrust, of_distance = np.linalg.solve(
        np.transpose([[1, -3, 0], [1, 1, -2], [0, 1, 0]]), [0, 1, -1]
    )
    answer = 4**of_thrust * 3**of_distance
    slips = {
        "Match the seconds: thrust has two powers of them and speed has one.": 4 / 3,
        "Match the metres again: the distance is outside the square root.": np.sqrt(
            4 / 3
        ),
        "Give the new speed over the old.": 1 / answer,
    }
    question("New speed over old", answer, slips=slips)


def idle_torque_left_in():
    useful = 90.19 * 3.203 / (2 * np.pi * 9.986)
    corrected_twice = useful / (6.646 - 0.21)
    slips = {
        "The printed torque is already corrected, so add the idle torque back.": corrected_twice,
        "Give a fraction, not a percentage.": 100 * useful / (6.646 + 0.21),
    }
    question(
        "Efficiency, as a fraction",
        useful / (6.646 + 0.21),
        tolerance=0.005,
        slips=slips,
    )


def rounding_in_the_thrust_loading():
    run = data.load("barkmann_runs").iloc[1]
    J = openwater.advance_ratio(run.advance_speed, run.rps, 0.25)
    K_T = openwater.thrust_coefficient(run.thrust, run.rps, 0.25, density=998.99)
    answer = openwater.thrust_loading(J, K_T) * ((0.399 / 0.3985) ** 2 - 1)
    slips = {
        "The speed is squared, which doubles its relative error.": answer / 2,
        "Rounding moves a number by at most half of its last digit.": answer * 2,
    }
    question("Largest change", answer, tolerance=0.05, slips=slips)


def fastest_test_on_the_dynamometer():
    by_thrust = np.sqrt(1000 / (0.953 * 999 * 0.25**4))
    by_torque = np.sqrt(50 / (0.2069 * 999 * 0.25**5))
    slips = {
        "That is the limit set by thrust. Check the torque too.": by_thrust,
        "Divide 10 KQ by ten.": by_torque / np.sqrt(10),
        "Give rev/s, not rpm.": 60 * by_torque,
    }
    question(
        "Highest shaft speed",
        min(by_thrust, by_torque),
        unit="rev/s",
        tolerance=0.01,
        slips=slips,
    )


def write_a_run_at_ship_scale(function):
    def reference(V_A, n, T, Q, D, n_ship, D_ship):
        # By ratios, so that the check does not share the solution's algebra.
        speeds = n_ship * D_ship / (n * D)
        forces = 1026 / 999 * (speeds * D_ship / D) ** 2
        return V_A * speeds, T * forces, 2 * np.pi * n * Q * forces * speeds

    runs = data.load("barkmann_runs")
    fast = runs.query("nominal_rps == 15 and configuration == 'blades and hub'")
    columns = fast[["advance_speed", "rps", "thrust", "torque"]].to_numpy().T
    cases = [
        (2.5, 18.0, 120.0, 5.0, 0.20, 2.0, 4.0),
        (0.0, 14.984, 835.0, 45.315, 0.25, 200 / 60, 2.5),
        (*columns, 0.25, 200 / 60, 2.5),
    ]
    names = ["V_A", "n", "T", "Q", "D", "n_ship", "D_ship"]
    cases = [dict(zip(names, case, strict=True)) for case in cases]
    check_function(function, reference, cases)


def diameter_for_least_power():
    curves = openwater.vp1304_curves(15)
    best_J, _ = curves.peak_efficiency()
    loading = openwater.thrust_loading(best_J, curves.thrust_coefficient(best_J))
    answer = np.sqrt(300e3 / (0.5 * 1026 * 8**2 * loading) * 4 / np.pi)
    question(
        "Diameter for least power",
        answer,
        unit="m",
        slips={"That is the radius.": answer / 2},
    )
