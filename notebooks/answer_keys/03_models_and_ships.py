"""The answers to chapter 3's exercises."""

import numpy as np

from propjet import Propeller, scaling
from propjet.sources import kozlowska
from propjet.teaching import check_function, question


def froude_speed_of_a_copy():
    answer = 90 / scaling.froude_factor("rps", 5.0 / 0.2)
    slips = {
        "A model turns faster than its ship, not slower.": 90 / 5,
        "That keeps the tip speed the same. Match the Froude number.": 90 * 25,
        "That is in rev/s. Give rpm.": answer / 60,
    }
    question("Model's shaft speed", answer, unit="rpm", slips=slips)


def ship_thrust_from_a_model():
    answer = 45 * scaling.froude_factor("force", 20, density_ratio=1026 / 999) / 1000
    slips = {
        "Nearly. The sea is denser than the tank.": 45 * 20**3 / 1000,
        "The ratio of the densities is upside down.": 45 * 20**3 * 999 / 1026 / 1000,
        "The area grows as λ², but the pressure on it grows too.": answer / 20,
    }
    question("Ship's thrust", answer, unit="kN", tolerance=0.01, slips=slips)


def speed_of_a_stock_propeller():
    answer = 60 * scaling.model_rps(
        Propeller(2.5, 0.35), 200 / 60, Propeller(0.12, 0.50)
    )
    inverted = "The model pushes harder than a copy would, so it must turn more slowly."
    slips = {
        "That suits a true copy. Allow for the thrust coefficients.": answer
        / np.sqrt(0.7),
        inverted: answer / 0.7,
        "The thrust coefficients belong under the root.": answer * np.sqrt(0.7),
    }
    question("Model's shaft speed", answer, unit="rpm", slips=slips)


def reynolds_number_of_a_stock_propeller():
    shelf = Propeller(0.12, 0.50, hub_diameter=0.024, area_ratio=0.75, blades=5)
    answer = scaling.propeller_reynolds(shelf, 960 / 60, viscosity=1.14e-6)
    on_D = answer * 0.12 / scaling.blade_length(shelf)
    slips = {
        "The shaft speed must be in rev/s: divide rpm by 60.": 60 * answer,
        "The length is the blade's width, from Eq. (3.8), not the diameter.": on_D,
        "The blade starts at the hub: keep the bracket in Eq. (3.8).": 0.8 * answer,
    }
    question("Reynolds number of the propeller", answer, slips=slips)


def smallest_copy_for_the_weber_limit():
    weber = scaling.weber_number(150 / 60, 4.0, density=999, surface_tension=0.073)
    share = kozlowska.MINIMUM_WEBER / weber
    answer = 4000 * share
    unscaled = (
        "The model does not turn at the ship's speed. Apply Froude scaling first."
    )
    slips = {
        unscaled: 4000 * share ** (2 / 3),
        "That is the scale. Give the diameter.": 1 / share,
    }
    question("Smallest diameter", answer, unit="mm", slips=slips)


def air_pressure_over_a_model():
    factor = scaling.froude_factor("pressure", 16, density_ratio=1026 / 999)
    answer = 1.7 + (101.3 - 1.7) / factor
    slips = {
        "The vapour pressure is the same in the tank as in the sea.": 101.3 / factor,
        "That is the margin above the vapour pressure. Add it back.": answer - 1.7,
        "Nearly. The sea is denser than the tank.": 1.7 + (101.3 - 1.7) / 16,
    }
    question("Air pressure", answer, unit="kPa", tolerance=0.015, slips=slips)


def write_the_reynolds_factor(function):
    def reference(scale, kg, m, s):
        return float(scale) ** (3 * kg + m + 2 * s)

    units = [(0, 1, 0), (0, 1, -1), (0, 0, -1), (1, 1, -2), (1, 2, -3)]
    cases = [{"scale": 25.0, "kg": kg, "m": m, "s": s} for kg, m, s in units]
    check_function(function, reference, cases)
