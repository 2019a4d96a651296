"""A tiny large-eddy case through the whole path: check, run, stop, resume, store and load."""

from dataclasses import replace

import numpy as np
import pytest

from propjet import simulated
from simulations.eddies import __main__ as command
from simulations.eddies import averages, basin, kernel, solve
from simulations.eddies.cases import TINY
from simulations.errors import SolverError

SMALL = replace(
    TINY,
    settings=replace(TINY.settings, resolution=4, wall_distance=3, margin=3.5, rudder=True),
    block=15,
    warm_up=3,
    averaged=4,
)


def can_compile():
    try:
        kernel.require_lbmpy()
    except SolverError:
        return False
    return True


needs_lbmpy = pytest.mark.skipif(not can_compile(), reason="needs lbmpy and a C++ compiler")
pytestmark = pytest.mark.xdist_group("lbmpy")


def run(folder, *options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(command, "TINY", SMALL)
        return command.main(["tiny", "--work", f"{folder}", "--output", f"{folder}", *options])


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("eddies")
    assert run(folder) == 0
    return folder


@needs_lbmpy
def test_a_tiny_case_settles_and_its_wall_takes_the_thrust(solved):
    result = simulated.load("tiny", folder=solved)
    assert result.settled
    assert result.settings == SMALL.settings
    assert result.balance.keys() == {"open", "bed", "wall"}
    assert sum(result.balance.values()) == pytest.approx(1, abs=0.05)
    assert result.eddies.times == pytest.approx([15, 30, 45, 60])


@needs_lbmpy
def test_the_records_in_time_agree_with_each_other_and_with_the_mean(solved):
    result = simulated.load("tiny", folder=solved)
    eddies, mean = result.eddies, result.section("bed_0.15")
    probe, film = eddies.probes["bed_0.15"], eddies.films["bed_0.15"]
    row, column = np.abs(film.y - probe.y).argmin(), np.abs(film.x - probe.x).argmin()
    at_frames = np.interp(film.time, probe.time, probe.speed)
    np.testing.assert_allclose(film.speed[:, row, column], at_frames, atol=0.014)
    np.testing.assert_allclose(film.speed[-1], eddies.instants["bed_0.15"].speed, atol=0.018)
    extreme = eddies.extremes["bed_0.15"].speed[row, column]
    assert extreme == pytest.approx(np.quantile(probe.speed, 0.99), abs=0.007)
    assert probe.speed.mean() == pytest.approx(mean.peak().speed, rel=0.05)
    assert eddies.distributions["bed_0.15"].mean() == pytest.approx(probe.speed.mean(), rel=0.05)
    assert eddies.figures["bed_peak"][-1] == pytest.approx(result.bed().peak().speed, abs=0.002)


@needs_lbmpy
def test_a_stopped_run_resumes_to_the_same_answer(solved, tmp_path, monkeypatch, capsys):
    advance = basin.Basin.advance

    def stop_in_the_fifth_block(water, tick):
        if tick == 4 * solve.ticks_in_block(SMALL) + 7:
            raise KeyboardInterrupt
        advance(water, tick)

    with monkeypatch.context() as patch:
        patch.setattr(basin.Basin, "advance", stop_in_the_fifth_block)
        assert run(tmp_path) == 130
    assert not simulated.names(folder=tmp_path)
    capsys.readouterr()
    assert run(tmp_path) == 0
    assert "block 5 of 7" in capsys.readouterr().out.splitlines()[0]
    with np.load(solved / "tiny.npz") as whole, np.load(tmp_path / "tiny.npz") as resumed:
        np.testing.assert_equal(dict(resumed), dict(whole))


@needs_lbmpy
def test_a_run_that_blows_up_stores_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(basin, "friction_coefficient", lambda _: -5.0)
    assert run(tmp_path) == 1
    assert "blew up" in capsys.readouterr().err
    assert not simulated.names(folder=tmp_path)


@needs_lbmpy
def test_a_jet_that_is_still_starting_is_not_settled(tmp_path, capsys):
    assert run(tmp_path, "--set", "block=2", "--set", "warm_up=1") == 1
    assert "NOT SETTLED: its speeds moved" in capsys.readouterr().out
    result = simulated.load("tiny_block_2_warm_up_1", folder=tmp_path)
    assert not result.settled
    assert result.command.endswith("tiny --set block=2 --set warm_up=1")


def test_a_steady_run_that_loses_momentum_is_not_settled():
    assert averages.faults({"open": 0.7, "bed": 0.1}, 0.01) == [
        "its momentum balance accounts for 80% of the thrust"
    ]
    assert len(averages.faults({"open": np.nan}, np.nan)) == 2


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("shaft_height=0.3", "shaft_height must be a number from 0.6"),
        ("shaft_height=nan", "shaft_height needs a number"),
        ("shaft_height=1,2", "shaft_height needs a number"),
        ("shaft_height=1e999", "shaft_height must be a number"),
        ("shaft_height=true", "shaft_height must be a number"),
        ("shaft_height", "shaft_height needs a number"),
        ("margin=none", "margin must be a number"),
        ("resolution=6.5", "resolution must be a whole number"),
        ("resolution=64", "million cells are more than"),
        ("rudder=2", "rudder must be true or false"),
        ("roughness=0", "roughness must be a number from"),
        ("spacing=2", "needs spacing=0"),
        ("ducted=true", "set torque=0"),
        ("headroom=3", "not both"),
        ("wall_distance=3.1", "whole number of cells, such as 3.00"),
        ("averaged=1", "averaged must be a whole number from 4"),
        ("depth=3", "there is no setting 'depth'"),
    ],
)
def test_a_bad_setting_is_refused_before_anything_runs(tmp_path, capsys, change, message):
    with pytest.raises(SystemExit):
        run(tmp_path, "--set", "ahead=9", "--set", change)
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_without_lbmpy_it_names_the_remedy(monkeypatch):
    monkeypatch.setattr(kernel, "find_spec", lambda _: None)
    with pytest.raises(SolverError, match="pip install lbmpy"):
        kernel.require_lbmpy()
