"""The answers to chapter 4's exercises."""

import numpy as np

from propjet import bseries, momentum
from propjet.teaching import check_function, question

# Pitch ratio, area ratio and blades.
_FERRY = (0.85, 0.55, 4)
_COASTER = (1.1, 0.75, 5)


def bollard_thrust_of_a_coaster():
    torque = bseries.torque_coefficient(0, *_COASTER)
    pitch_only = bseries.thrust_coefficient(0, 1.1, 0.55, 4)
    slips = {
        "That is the torque coefficient.": torque,
        "That is ten times the torque coefficient.": 10 * torque,
        "Set the area ratio and the number of blades as well as the pitch.": pitch_only,
    }
    question(
        "Thrust coefficient", bseries.thrust_coefficient(0, *_COASTER), slips=slips
    )


def power_of_a_coaster_alongside():
    torque = bseries.torque_coefficient(0, *_COASTER)
    answer = 2 * np.pi * torque * 1026 * (80 / 60) ** 3 * 3.0**5 / 1000
    slips = {
        "The diagram shows ten times the torque coefficient.": 10 * answer,
        "Power is torque times 2πn, not times n.": answer / (2 * np.pi),
        "The shaft speed must be in rev/s: divide rpm by 60.": answer * 60**3,
    }
    question("Power", answer, unit="kW", slips=slips)


def when_the_screw_becomes_a_brake():
    answer = 60 * 5 / (bseries.zero_thrust_advance(*_FERRY) * 2.5)
    at_the_pitch = 60 * 5 / (0.85 * 2.5)
    slips = {
        "The thrust vanishes a little beyond J = P/D. Read the zero from Explorer 4.1.": at_the_pitch,
        "That is in rev/s. Give rpm.": answer / 60,
        "Use the diameter, not the radius.": 2 * answer,
    }
    question("Shaft speed", answer, unit="rpm", slips=slips)


def pitch_for_a_given_gearbox():
    trial = np.linspace(1.4, 0.5, 901)
    speeds = bseries.point_at_thrust(200e3, 3.5, trial, 0.55, 4, advance_speed=6).rps
    answer = np.interp(3.0, speeds, trial)
    best = bseries.best_pitch(200e3, 3.5, 0.55, 4, advance_speed=6)
    advance = 6 / (3.0 * 3.5)
    slips = {
        "That is the best pitch when the shaft speed is free. Here it is fixed.": best,
        "That is the advance ratio. The pitch must be greater, to give thrust.": advance,
        "That is the pitch in metres. Divide by the diameter.": 3.5 * answer,
    }
    question("Pitch ratio", answer, slips=slips)
    geared = bseries.point_at_thrust(200e3, 3.5, answer, 0.55, 4, advance_speed=6)
    slips = {"That is the useful power, thrust times speed.": 1200}
    question("Power", geared.power / 1000, unit="kW", tolerance=0.01, slips=slips)


def jet_of_a_ferry_leaving():
    thrust = bseries.point_at_power(600e3, 2.5, *_FERRY, advance_speed=2).thrust
    answer = momentum.efflux_from_thrust(thrust, 2.5, advance_speed=2) - 2
    as_if_at_rest = momentum.efflux_from_thrust(thrust, 2.5) - 2
    slips = {
        "That is relative to the ship. Take off her speed.": answer + 2,
        "Include the advance speed under the root in Eq. (1.5).": as_if_at_rest,
    }
    question("Jet, from the seabed", answer, unit="m/s", tolerance=0.01, slips=slips)


def merit_of_a_series_propeller():
    answer = momentum.figure_of_merit(
        bseries.thrust_coefficient(0, *_FERRY), bseries.torque_coefficient(0, *_FERRY)
    )
    thrusts = answer ** (2 / 3)
    slips = {
        "That is the ratio of the thrusts. The figure of merit is a ratio of powers.": thrusts,
        "Use the torque coefficient itself, not ten times it.": answer / 10,
    }
    question("Figure of merit", answer, slips=slips)


def write_the_hardest_pull(function):
    def reference(diameter, area, blades, power, top_rps):
        shapes = np.linspace(0.5, 1.4, 91), area, blades
        kt, kq = (
            bseries.thrust_coefficient(0, *shapes),
            bseries.torque_coefficient(0, *shapes),
        )
        by_torque = power / (2 * np.pi * top_rps) * kt / (kq * diameter)
        return np.minimum(by_torque, kt * 1026 * top_rps**2 * diameter**4).max()

    names = ("diameter", "area", "blades", "power", "top_rps")
    ships = [
        (2.5, 0.55, 4, 1300e3, 4.0),
        (2.5, 0.55, 4, 500e3, 4.0),
        (3.0, 0.75, 5, 900e3, 2.5),
    ]
    check_function(
        function, reference, [dict(zip(names, s, strict=True)) for s in ships]
    )
