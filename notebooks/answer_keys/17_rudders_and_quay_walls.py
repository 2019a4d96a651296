"""The answers to chapter 17's exercises."""

from dataclasses import replace

import numpy as np

from propjet import berth
from propjet.berth import Berth, Ship
from propjet.teaching import check_function, question


def tilt_behind_a_coasters_rudder():
    answer = berth.rudder_tilt_deg(90 / (240 * 3.0))
    slips = {
        "That is the tangent. Give the angle in degrees.": np.tan(np.radians(answer)),
        "Divide by the diameter, not the radius.": np.degrees(
            np.arctan(1.9 * 90 / (240 * 1.5))
        ),
    }
    question("Tilt", answer, unit="degrees", tolerance=0.01, slips=slips)


def bed_speed_behind_a_coasters_rudder():
    coaster = Ship(3.0, thrust=240e3, rudder=True, torque_ratio=90 / (240 * 3.0))
    deep = Berth(water_depth=40, shaft_height=4.0)
    answer = berth.assess(coaster, deep).peak_velocity
    slips = {
        "That is with no rudder. Multiply by the gain.": berth.assess(
            replace(coaster, rudder=False), deep
        ).peak_velocity,
        "Use this propeller's own torque ratio, not 0.14.": berth.assess(
            replace(coaster, torque_ratio=0.14), deep
        ).peak_velocity,
    }
    question("Greatest speed at the bed", answer, unit="m/s", slips=slips)


def side_force_on_a_coasters_rudder():
    normal = berth.rudder_force(240e3, 3.0, 20, area=10, height=4.0) / 1000
    answer = normal * np.cos(np.radians(20))
    slips = {
        "That is the force square to the rudder. Take its sideways part.": normal,
        "Only part of the rudder is in the jet.": answer * 4 / 3,
        "That is the ceiling, for the whole jet turned.": 240 * np.sin(np.radians(20)),
    }
    question("Sideways force", answer, unit="kN", slips=slips)


def write_twin_jets_at_a_wall(function):
    def reference(T, D_0, L_w, h_p, s):
        b = D_0 / 2 + np.sqrt(np.log(2) / 15.4) * L_w
        return berth.wall_foot_velocity(T * (1 + 0.25 ** (s**2 / b**2)), D_0, L_w, h_p)

    cases = [
        {"T": 85e3, "D_0": 1.6, "L_w": 6.0, "h_p": 2.5, "s": 7.0},
        {"T": 85e3, "D_0": 1.6, "L_w": 15.0, "h_p": 2.5, "s": 2.4},
        {"T": 2e5, "D_0": 2.0, "L_w": np.array([4.0, 20.0]), "h_p": 3.0, "s": 4.0},
    ]
    check_function(function, reference, cases, tolerance=0.005)


def length_of_quay_that_scours():
    quay = Berth(
        water_depth=8, shaft_height=3.0, wall_distance=5.0, critical_velocity=2.0
    )
    answer = berth.assess(Ship(2.0, thrust=150e3, ducted=True), quay).scour_width
    slips = {
        "The wash runs both ways along the quay.": answer / 2,
        "Distance along the quay counts for only a third.": answer / 3,
    }
    question("Length of quay", answer, unit="m", slips=slips)


def distance_at_which_a_wall_stops_mattering():
    walls = np.linspace(60, 5, 500)
    in_the_open = berth.assess(
        Ship(2.0, thrust=1e5, ducted=True), Berth(water_depth=40, shaft_height=3.0)
    )
    answer = np.interp(
        in_the_open.peak_velocity, berth.wall_foot_velocity(1e5, 2.0, walls, 3.0), walls
    )
    slips = {
        "That is the jet's radius at the wall. Go on to the distance.": 1
        + 0.212 * answer,
        "The jet starts with a radius of 1.0 m.": answer + 1 / 0.212,
    }
    question("Distance to the wall", answer, unit="m", slips=slips)


def power_limit_behind_rudders():
    ferry = Ship(2.5, thrust=155e3, spacing=7.0, rudder=True)
    low_water = Berth(water_depth=7.0, shaft_height=3.0)
    share = 0.73 / berth.assess(ferry, low_water).design_stone_size
    slips = {
        "That is the share of the thrust. Power goes as its 3/2 power.": 100 * share,
        "That is the share of the speed.": 100 * np.sqrt(share),
    }
    question("Share of the power", 100 * share**1.5, unit="%", slips=slips)
