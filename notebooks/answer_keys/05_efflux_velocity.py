"""The answers to chapter 5's exercises."""

import numpy as np

from propjet import Propeller, efflux
from propjet.teaching import check_function, question


def fitted_efflux_of_a_model():
    answer = efflux.axial_velocity(Propeller(0.12, 0.45), 10, "hamill_2015")
    slips = {
        "The shaft speed must be in rev/s.": answer * 60**1.01,
        "The diameter must be in metres.": answer * 1000**0.84,
        "Use the diameter, not the radius.": answer / 2**0.84,
    }
    question("Efflux velocity", answer, unit="m/s", tolerance=0.01, slips=slips)


def fitted_constant_in_feet():
    answer = 1.22 * 0.3048**0.84 / 0.3048
    slips = {
        "Convert the speed as well as the diameter.": 1.22 * 0.3048**0.84,
        "The conversion is upside down.": 1.22 * 0.3048**0.16,
        "This constant has a unit, so it must change.": 1.22,
    }
    question("The constant of Eq. (5.9), in feet", answer, tolerance=0.01, slips=slips)


def where_the_fit_leaves_the_theory():
    answer = (0.9 * 1.59 / (1.22 * 10**0.01 * 0.35**0.12)) ** (-1 / 0.16)
    slips = {"The exponent of D is negative in Eq. (5.10).": 1 / answer}
    question("Diameter", answer, unit="m", tolerance=0.04, slips=slips)


def cargo_ship_by_way_of_a_model():
    model_speed = efflux.axial_velocity(
        Propeller(0.1, 0.3), 1.5 * 40**0.5, "hamill_2015"
    )
    answer = model_speed * 40**0.5
    slips = {
        "That is the model's speed. Scale it back to the ship.": model_speed,
        "Speeds scale with the square root of the scale.": 40 * model_speed,
        "That is Eq. (5.9) at full size.": 1.22 * 1.5**1.01 * 4**0.84 * 0.3**0.62,
    }
    question(
        "Efflux velocity of the ship", answer, unit="m/s", tolerance=0.01, slips=slips
    )


def hashmi_with_more_thrust():
    screw = Propeller(0.1, [0.35, 0.42], hub_diameter=0.02, area_ratio=0.55)
    before, after = efflux.axial_velocity(screw, 10, "hashmi_1993")
    coefficient_only = 100 * (1.2**-1.79 - 1)
    slips = {
        "That is the change in the coefficient. Include the root of K_T.": coefficient_only,
        "That is momentum theory's answer.": 100 * (1.2**0.5 - 1),
    }
    answer = 100 * (after / before - 1)
    question("Change, with its sign", answer, unit="%", absolute=0.5, slips=slips)


def water_carried_by_the_ring():
    hoops = np.linspace(0, 3, 601)
    speed = 7.84 * np.exp(-((hoops - 0.8) ** 2) / (2 * (0.21 * 1.25) ** 2))
    answer = np.trapezoid(speed * 2 * np.pi * hoops, hoops)
    slips = {
        "R is the radius, 1.25 m.": 4 * answer,
        "That uses the area under the squared curve.": answer / np.sqrt(2),
    }
    question("Volume flux", answer, unit="m³/s", slips=slips)


def write_the_efflux_by_way_of_a_model(function):
    def reference(rpm, diameter, K_T):
        root = np.sqrt(diameter / 0.1)
        model = Propeller(0.1, K_T)
        return root * efflux.axial_velocity(model, root * rpm / 60, "hamill_2015")

    cases = [(900, 0.1, 0.40), (200, 2.5, 0.35), (150, 3.0, 0.45), (70, 7.0, 0.32)]
    cases = [{"rpm": rpm, "diameter": d, "K_T": k} for rpm, d, k in cases]
    check_function(function, reference, cases)
