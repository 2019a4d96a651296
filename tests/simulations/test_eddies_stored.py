"""The stored large-eddy runs: that they are the listed cases, and are as the docs state."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from propjet import data, simulated
from simulations.eddies.cases import CASES, ROUND_JET, WALL_JET
from simulations.eddies.figures import figures
from simulations.eddies.solve import METHOD

RESULTS = Path(simulated.__file__).with_name("results")
DOC = Path(__file__).parents[2] / "docs" / "large-eddies.md"


def figure(name, which):
    return simulated.load(name).eddies.figures[which][-1]


def test_every_case_is_stored_in_under_3_mb():
    assert [name for name in simulated.names() if name.startswith("eddy_")] == sorted(CASES)
    assert sum(path.stat().st_size for path in RESULTS.glob("eddy_*")) < 3e6


@pytest.mark.parametrize("name", CASES)
def test_a_result_has_its_cases_inputs_and_has_settled(name):
    run, case = simulated.load(name), CASES[name]
    case.check()
    record = json.loads((RESULTS / f"{name}.json").read_text(encoding="utf-8"))
    assert run.settings == case.settings
    assert record["inputs"] == {key: getattr(case, key) for key in record["inputs"]}
    assert record["method"].items() >= METHOD.items()
    assert run.command == f"python -m simulations.eddies {name}"
    assert run.cells == np.prod(case.shape)
    assert run.settled
    assert sum(run.balance.values()) == pytest.approx(1, abs=0.06)


@pytest.mark.parametrize("name", [name for name in CASES if not name.endswith("_coarse")])
def test_a_run_has_pictures_whose_axes_fit(name):
    eddies = simulated.load(name).eddies
    film, instant = eddies.films["side"], eddies.instants["side"]
    assert film.speed.shape == (48, film.z.size, film.x.size)
    np.testing.assert_allclose(np.diff(film.time), 0.6, atol=1e-3)
    assert instant.speed.shape == (instant.z.size, instant.x.size)
    assert instant.time == film.time[-1] == pytest.approx(eddies.times[-1])


def test_the_figures_of_a_bell_shaped_round_jet_are_its_constants():
    x, y, z = np.meshgrid(*ROUND_JET.centres, indexing="ij")
    u = 6 / (x + 3) * 0.5 ** ((y**2 + z**2) / (0.1 * (x + 3)) ** 2)
    expected = {"decay": 6, "spread": 0.1}
    assert figures(ROUND_JET, u[None]) == pytest.approx(expected, rel=0.015)


def test_the_figures_of_a_bell_shaped_wall_jet_are_its_constants():
    x, y, z = np.meshgrid(*WALL_JET.centres, indexing="ij")
    u = 8 / x * 0.5 ** ((y / (0.26 * x)) ** 2 + ((z + 0.6) / (0.048 * x)) ** 2)
    expected = {"decay_exponent": 1, "spread_upwards": 0.048, "spread_sideways": 0.26}
    assert figures(WALL_JET, u[None]) == pytest.approx(expected, rel=0.03)


def test_the_round_jet_decays_and_spreads_within_15_per_cent_of_the_measured_one():
    x = np.arange(10, 19, 0.1)
    axis = simulated.load("eddy_round_jet").section("plan").at(x=x, y=0).u
    assert 1 / np.polyfit(x, 1 / axis, 1)[0] == pytest.approx(6.06, rel=0.15)
    assert figure("eddy_round_jet", "spread") == pytest.approx(0.096, rel=0.15)


def test_the_round_jets_gusts_are_within_15_per_cent_of_the_measured_ones():
    axis = simulated.load("eddy_round_jet").section("plan").at(x=np.arange(14, 20), y=0)
    measured = data.columns("panchapakesan_profile")["gust"][0]
    assert (axis.gust / axis.u).mean() == pytest.approx(measured, rel=0.15)


def test_the_docs_tables_are_the_stored_figures():
    rows = re.findall(r"^\| `(eddy_\S+)` \| `(\S+)` \|(.*)", DOC.read_text("utf-8"), re.MULTILINE)
    assert {name for name, _, _ in rows} == {name for name in CASES if "coarse" not in name}
    for name, which, rest in rows:
        eddies = simulated.load(name).eddies
        values = eddies.figures[which]
        coarse, half = figure(f"{name}_coarse", which), values[values.size // 2 - 1]
        printed = re.findall(r"\d+\.\d+", rest)[:4]
        for text, value in zip(
            printed, (values[-1], eddies.errors[which], half, coarse), strict=True
        ):
            assert text == f"{value:.{len(text.split('.')[1])}f}", (name, which)
