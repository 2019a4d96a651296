"""One tiny case through the whole path: set up, solve, stop, resume, store and load."""

import os
import shutil

import numpy as np
import pytest

from propjet import simulated
from simulations import reduce, solve
from simulations.__main__ import main
from simulations.cases import CASES

TINY = simulated.Settings(
    resolution=4, length=8, margin=3, shaft_height=1.2, submergence=1.6, rudder=True
)

needs_openfoam = pytest.mark.skipif(
    not shutil.which("simpleFoam"),
    reason="OpenFOAM is not installed (on Debian: apt-get install openfoam)",
)


@pytest.fixture
def command(monkeypatch, tmp_path):
    monkeypatch.setitem(CASES, "tiny", TINY)

    def run(folder="first"):
        return main(["tiny", "--work", f"{tmp_path / folder}", "--output", f"{tmp_path / folder}"])

    return run


@needs_openfoam
def test_a_tiny_case_conserves_momentum_and_resumes_to_the_same_answer(
    command, tmp_path, monkeypatch, capsys
):
    assert command() == 0
    assert "iteration 50: residual" in capsys.readouterr().out
    run = simulated.load("tiny", folder=tmp_path / "first")
    assert run.settled
    assert run.settings == TINY
    assert run.balance.keys() == {"open", "bed", "rudder"}
    assert sum(run.balance.values()) == pytest.approx(1, abs=0.01)
    # Momentum theory gives V0 / 2 through the disc; a ring of load runs faster than that.
    assert 0.5 < run.peak_at(0) < 1

    iterate = solve._iterate

    def stop_in_the_second_burst(folder, start, end):
        residual = iterate(folder, start, end)
        if start:
            raise KeyboardInterrupt
        return residual

    with monkeypatch.context() as patch:
        patch.setattr(solve, "_iterate", stop_in_the_second_burst)
        assert command("second") == 130
    capsys.readouterr()
    assert command("second") == 0
    assert "iteration 50:" not in capsys.readouterr().out
    again = simulated.load("tiny", folder=tmp_path / "second")
    np.testing.assert_array_equal(again.section("side").u, run.section("side").u)


@needs_openfoam
def test_a_solver_that_fails_points_to_its_log(command, monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(CASES, "tiny", simulated.Settings(resolution=4, model="noSuchModel"))
    assert command() == 1
    log = capsys.readouterr().err.split("See ")[1].strip()
    assert "noSuchModel" in (tmp_path / log).read_text()
    assert not simulated.names(folder=tmp_path / "first")


@needs_openfoam
def test_a_build_that_gets_one_orientation_wrong_is_refused_before_solving(
    command, monkeypatch, capsys, tmp_path
):
    """This stand-in makes the water a quarter too viscous in every run after its first."""
    fake = tmp_path / "bin" / "simpleFoam"
    fake.parent.mkdir()
    fake.write_text(
        "#!/bin/sh\n"
        'water="$2/constant/transportProperties"\n'
        """[ -e "$0.used" ] && sed 's/nu 0.1/nu 0.125/' "$water" > "$0.used" """
        '&& cp "$0.used" "$water"\n'
        f'touch "$0.used"\nexec "{shutil.which("simpleFoam")}" "$@"\n'
    )
    fake.chmod(0o755)
    monkeypatch.setenv("PATH", f"{fake.parent}{os.pathsep}{os.environ['PATH']}")
    assert command() == 1
    message = capsys.readouterr().err
    assert f"{fake} is a faulty build" in message
    assert "Poiseuille flow wrong by 19%" in message  # 1 - 1 / 1.25, less the grid's 0.7 %
    assert "flow along x and the walls square to z" in message
    assert not (tmp_path / "first").exists()


@needs_openfoam
def test_a_run_that_loses_momentum_is_not_stored_as_settled(command, monkeypatch, capsys, tmp_path):
    monkeypatch.setattr(reduce, "balance", lambda _: {"open": 0.3, "bed": 0.09})
    command()
    assert "NOT SETTLED: its momentum balance accounts for 39%" in capsys.readouterr().out
    assert not simulated.load("tiny", folder=tmp_path / "first").settled


def test_without_openfoam_it_names_the_remedy(command, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    assert command() == 1
    assert "apt-get install --no-install-recommends openfoam" in capsys.readouterr().err


def test_a_wrong_name_lists_the_right_ones(capsys):
    with pytest.raises(SystemExit):
        main(["twine"])
    assert "twin_fine" in capsys.readouterr().err
