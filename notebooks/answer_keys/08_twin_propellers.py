"""The answers to chapter 8's exercises."""

import numpy as np

from propjet import Propeller, jet, twin
from propjet.teaching import check_function, question


def where_twin_jets_touch():
    answer = twin.mixing_distance(3.0, 8.0)
    slips = {
        "Use the gap between the tips, not the spacing.": answer * 8 / 5,
        "Each edge crosses only half the gap.": 2 * answer,
        "The gap is the spacing less one diameter, not one radius.": answer * 6.5 / 5,
    }
    question("Mixing point", answer, unit="m", slips=slips)


def speed_in_the_merged_jet():
    ferry = Propeller(2.5, 0.35, hub_diameter=0.5, pitch_ratio=0.85)
    answer = twin.axial_velocity(ferry, 2.5, 45, 4)
    slips = {
        "The jets have merged, so the constant is 1.8.": answer * 1.275 / 1.8,
        "That is on the centreline.": twin.axial_velocity(ferry, 2.5, 45, 0),
        "The shaft speed must be in rev/s.": 60 * answer,
    }
    question("Speed", answer, unit="m/s", slips=slips)


def speed_between_twin_jets():
    ferry = Propeller(2.5, 0.35, hub_diameter=0.5, pitch_ratio=0.85)
    answer = twin.axial_velocity(
        ferry, 200 / 60, 20, 0, spacing=7.5, method="momentum_sum"
    )
    slips = {
        "That is one jet alone.": answer / np.sqrt(2),
        "Add the squares of the speeds, not the speeds.": answer * np.sqrt(2),
    }
    question("Speed", answer, unit="m/s", slips=slips)


def intensity_of_turbulence():
    answer = jet.turbulence_intensity(0.012, 0.52)
    slips = {
        "Give a fraction, not a percentage.": 100 * answer,
        "Remember the factor 2/3 under the root.": answer * np.sqrt(1.5),
    }
    question("Intensity, as a fraction", answer, slips=slips)


def spread_that_delays_the_merge():
    answer = 22.2 * (14 / twin.merge_distance(2)) ** 2
    question("k", answer, slips={"That is the square root of k.": np.sqrt(answer)})


def return_flow_in_a_closed_box():
    D = 0.076
    rings = np.linspace(0, 14 * D, 2001)
    flow = jet.volume_flux(rings, 0.36 * jet.gaussian_profile(14 * D, rings))
    answer = flow / (9 * 11 * D**2)
    slips = {"The volume flux has k where the momentum flux has 2k.": answer / 2}
    question("Return speed", answer, unit="m/s", slips=slips)


def write_the_uneven_twin_jet(function):
    def reference(V_a, V_b, D, s, x, y, z):
        radii = np.hypot([y - s / 2, y + s / 2], z)
        return np.hypot(*jet.gaussian_velocity([V_a, V_b], D / np.sqrt(2), x, radii))

    ship = {"D": 2.5, "s": 5.0}
    cases = [
        {"V_a": 5.5, "V_b": 5.5, **ship, "x": 30.0, "y": 0.0, "z": 0.0},
        {"V_a": 7.0, "V_b": 3.0, **ship, "x": 12.0, "y": 2.5, "z": 0.0},
        {"V_a": 7.0, "V_b": 3.0, **ship, "x": 12.0, "y": -4.0, "z": 0.0},
        {"V_a": 4.0, "V_b": 6.0, **ship, "x": 20.0, "y": 1.0, "z": -3.0},
    ]
    check_function(function, reference, cases)
