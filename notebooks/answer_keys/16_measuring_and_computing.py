"""The answers to chapter 16's exercises."""

import numpy as np

from propjet import simulated
from propjet.teaching import check_function, question


def momentum_of_morses_jet():
    answer = 27 * ((1.810 - 0.973) / 6) ** 2 / np.log(2)
    slips = {
        "Use the growth between the two sections: the cone's tip is not at the nozzle.": 27
        * 0.181**2
        / np.log(2),
        "That is the ratio of the speeds. Momentum goes as its square.": np.sqrt(
            answer
        ),
    }
    question("Share of the momentum, as a fraction", answer, slips=slips)


def cost_of_finer_eddies():
    answer = 2.5 * 10**4 / (60 * 24)
    slips = {
        "The steps in time must shrink too.": answer / 10,
        "Give days, not hours.": 24 * answer,
    }
    question("Time", answer, unit="days", slips=slips)


def measured_eddy_viscosity():
    answer = 0.01659 / ((0.6290 - 0.3745) / 0.4)
    slips = {"The two points are 0.4 half-widths apart.": answer / 2}
    question("Eddy viscosity over peak speed times half-width", answer, slips=slips)


def how_long_to_average():
    speed = simulated.load("eddy_bed_1.2").eddies.probes["bed_0.15"].speed
    error = speed.reshape(6, -1).mean(axis=1).std(ddof=1) / np.sqrt(6) / speed.mean()
    answer = 76 * (error / 0.01) ** 2
    slips = {
        "The error falls as the root of the time.": 76 * error / 0.01,
        "For the scatter of six means, divide by five and not six: ddof=1.": answer
        * 5
        / 6,
        "The mean of six blocks scatters less than one does.": 6 * answer,
    }
    question("Length of the record", answer, unit="s", tolerance=0.03, slips=slips)


def halvings_still_needed(function):
    def reference(f_1, f_2, f_3, tolerance):
        changes = (f_3 - f_2) * ((f_3 - f_2) / (f_2 - f_1)) ** np.arange(1, 200)
        return next(n for n in range(200) if abs(changes[n:].sum()) <= tolerance)

    cases = [
        {"f_1": 2.10, "f_2": 2.50, "f_3": 2.70, "tolerance": 0.03},
        {"f_1": 9.0, "f_2": 7.0, "f_3": 6.5, "tolerance": 0.02},
        {"f_1": 2.10, "f_2": 2.50, "f_3": 2.55, "tolerance": 0.1},
    ]
    check_function(function, reference, cases)


def march_a_ducted_jet():
    slips = {
        "That is Eq. (16.6), whose jet starts from a point.": 3 / (32 * 0.0162 * 20)
    }
    answer = 0.255  # by the chapter's march
    question("Peak over the efflux velocity", answer, tolerance=0.03, slips=slips)


def peak_of_a_flat_jet():
    areas = 0.048 * 0.26 / (0.057 * 0.063)
    slips = {"That is the ratio of the squares of the speeds.": areas}
    question("Simulated over true peak", np.sqrt(areas), slips=slips)
