"""The stored results: that they are the listed cases, and meet the checks that the docs state."""

from pathlib import Path

import numpy as np
import pytest

from propjet import data, simulated
from simulations.cases import CASES
from simulations.grid import Grid

UNSETTLED = {"wall_4_1.2_shallow", "ferry_rudders_wall"}
STATIONS = [4, 8, 14, 16]


def spreading_rate(name):
    x, r = np.array([30, 80]), np.linspace(0, 20, 2001)
    speeds = simulated.load(name).section("plan").at(x=x[:, None], y=r).u
    near, far = (np.interp(-0.5, -each / each[0], r) for each in speeds)
    return (far - near) / 50


def test_every_case_is_stored_in_under_3_mb():
    assert [name for name in simulated.names() if not name.startswith("eddy_")] == sorted(CASES)
    results = Path(simulated.__file__).with_name("results")
    assert sum(path.stat().st_size for path in results.iterdir() if path.stem in CASES) < 3e6


@pytest.mark.parametrize("name", CASES)
def test_a_result_has_its_cases_settings_and_grid_and_conserves_momentum(name):
    run, grid = simulated.load(name), Grid(CASES[name])
    assert run.settings == CASES[name]
    assert run.cells == grid.x.size
    np.testing.assert_allclose(run.edges["x"], grid.edges[0], atol=1e-4)
    assert run.settled == (name not in UNSETTLED)
    assert sum(run.balance.values()) == pytest.approx(1, abs=0.025)


@pytest.mark.parametrize("name", ["single", "twin", "round_jet"])
def test_a_free_jet_carries_its_thrust(name):
    run = simulated.load(name)
    assert np.interp([2, 8, 16], run.x, run.momentum) == pytest.approx(1, abs=0.06)


def test_the_twin_jets_are_within_15_per_cent_of_jiangs():
    efflux = 1.596 * 1000 / 60 * 0.076 * 0.4**0.5
    jiang = data.load("jiang_peaks").query("rpm == 1000").set_index("x_over_d").peak[STATIONS]
    assert simulated.load("twin").peak_at(STATIONS) == pytest.approx(
        jiang.values / efflux, rel=0.15
    )


@pytest.mark.parametrize("name", ["twin_coarse", "twin_fine", "twin_large_domain"])
def test_the_grid_and_the_domain_move_the_twin_peaks_little(name):
    standard = simulated.load("twin").peak_at(STATIONS)
    assert simulated.load(name).peak_at(STATIONS) == pytest.approx(standard, rel=0.04)


def test_the_round_jet_meets_the_measurements_only_on_the_standard_grid():
    assert spreading_rate("round_jet") == pytest.approx(0.096, rel=0.03)
    assert spreading_rate("round_jet_coarse") < 0.9 * 0.096
    assert spreading_rate("round_jet_fine") > 1.05 * 0.096


def test_the_round_jet_has_the_measured_shape_and_decay():
    plan, measured = (
        simulated.load("round_jet").section("plan"),
        data.columns("panchapakesan_profile"),
    )
    r = np.linspace(0, 20, 2001)
    speed = plan.at(x=70, y=r).u
    half_width = np.interp(-0.5, -speed / speed[0], r)
    shape = np.interp(measured["r"] * half_width, r, speed / speed[0])
    assert shape == pytest.approx(measured["speed"], abs=0.05)  # it is fullest at the edge
    near, far = 1 / plan.at(x=np.array([30, 80]), y=0).u
    assert 50 / (far - near) == pytest.approx(6.06, rel=0.04)


def test_the_measured_stress_is_what_the_measured_speeds_call_for():
    """Momentum balance on a cone: stress = S V ∫ V r dr / r. It guards both columns."""
    table = data.columns("panchapakesan_profile")
    r, speed = table["r"], table["speed"]
    inside = np.cumsum(np.diff(r) * (speed[1:] * r[1:] + speed[:-1] * r[:-1]) / 2)
    assert 0.096 * speed[1:] * inside / r[1:] == pytest.approx(table["stress"][1:], abs=0.0015)
