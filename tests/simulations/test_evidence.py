"""The evidence page's scores of the two solvers, against the stored runs and the measurements."""

import numpy as np

from propjet import data, simulated
from propjet._core.course_files import ROOT

PAGE = (ROOT / "book" / "evidence.md").read_text(encoding="utf-8")
BERTHS = ("bed_0.8", "bed_1.2", "rudder_1.2", "wall_4_1.2")


def eddy(name, figure):
    return simulated.load(f"eddy_{name}").eddies.figures[figure][-1]


def axis(name, x):
    return simulated.load(name).section("plan").at(x=x, y=0)


def half_width(places, speeds):
    peak = speeds.argmax()
    return np.interp(-0.5, -speeds[peak:] / speeds[peak], places[peak:])


def round_jet():
    x, r = np.array([30, 80]), np.linspace(0, 20, 2001)
    speeds = simulated.load("round_jet").section("plan").at(x=x[:, None], y=r).u
    spread = np.diff([half_width(r, each) for each in speeds])[0] / 50
    yield "Spreading rate", 0.096, spread, eddy("round_jet", "spread")
    yield "Decay constant", 6.06, 50 / np.diff(1 / speeds[:, 0])[0], eddy("round_jet", "decay")
    far = axis("round_jet", x), axis("eddy_round_jet", np.arange(14, 21))
    measured = data.columns("panchapakesan_profile")["gust"][0]
    yield "Intensity on the axis", measured, *((each.gust / each.u).mean() for each in far)
    measured = data.load("bridges_axis").set_index("x_over_d").speed[10]
    yield "Speed at 10 D", measured, axis("round_jet", 10).u, axis("eddy_round_jet", 10).u


def wall_jet():
    run, x, widths = simulated.load("wall_jet"), [20, 30, 40, 50], []
    for cut in (run.section(f"across_{each}") for each in x):
        row, column = np.unravel_index(cut.u.argmax(), cut.u.shape)
        widths.append([half_width(cut.z, cut.u[:, column]), half_width(cut.y, cut.u[row])])
    steady, measured = np.polyfit(x, widths, 1)[0], data.columns("launder_wall_jet")["growth"]
    for way, *rates in zip(("upwards", "sideways"), measured, steady, strict=True):
        yield f"Spreading rate {way}", *rates, eddy("wall_jet", f"spread_{way}")


def impinging_jet():
    plan = simulated.load("impinging_jet").section("plan")
    measured = data.load("cooper_impinging").groupby("radius").speed.mean()
    for r in (1, 2, 3):
        steady = plan.at(x=plan.x[plan.x > 1], y=r).v.max()
        yield f"Speed {r} D out", measured[r], steady, eddy("impinging_jet", f"wall_peak_{r}")


def rows():
    for jet, figures in (("Round", round_jet), ("Wall", wall_jet), ("Impinging", impinging_jet)):
        for figure, measured, *solved in figures():
            digits = 3 if measured < 0.3 else 2
            scores = (
                f"{each:.{digits}f} | {100 * (each / measured - 1):+.0f} %" for each in solved
            )
            row = f"| {jet} | {figure} | {measured:.{digits}f} | {' | '.join(scores)} |"
            yield row.replace("-", "−")


def test_both_solvers_are_scored_on_the_same_measurements():
    assert "\n".join(rows()) in PAGE


def test_the_solvers_differ_at_the_bed_as_stated():
    steady = np.array([simulated.load(name).bed().peak().speed for name in BERTHS])
    gap = np.abs([eddy(name, "bed_peak") for name in BERTHS] / steady - 1).max()
    grid = eddy("rudder_1.2_coarse", "bed_peak") / eddy("rudder_1.2", "bed_peak") - 1
    assert f"Within {100 * gap:.0f} %. On a coarser grid the large-eddy rudder is" in PAGE
    assert f"rudder is {100 * grid:.0f} % faster" in PAGE


def test_the_gust_factors_are_those_of_the_stored_distributions():
    def factor(name):
        run = simulated.load(f"eddy_{name}")
        gust = np.quantile(run.eddies.distributions["bed_0.15"], 1 - 0.0013, method="hazen")
        return (gust / run.section("bed_0.15").peak().speed / 1.3) ** 2

    low, *others = map(factor, BERTHS)
    coarse = [factor(f"{name}_coarse") for name in BERTHS]
    assert (
        f"{min(others):.2f} to {max(others):.2f} for shafts 1.2 D up, and {low:.2f} at 0.8 D; "
        f"{min(coarse):.2f} to {max(coarse):.2f} on a coarser grid"
    ) in PAGE
