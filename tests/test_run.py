"""When run.py installs, and when it does not."""

import platform
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import run


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The titles of the steps that run.py takes in an empty project, without taking them."""
    taken, venv = [], tmp_path / ".venv"
    python = venv / "bin" / "python"
    for name in ("requirements.txt", "pyproject.toml"):
        (tmp_path / name).write_text("")

    def pretend(title, *_command):
        taken.append(title.split(" (")[0])
        python.parent.mkdir(parents=True, exist_ok=True)
        python.touch()
        python.with_name("pip").touch()
        if title == "Creating .venv":
            (run.VENV / "pyvenv.cfg").write_text(f"version = {platform.python_version()}\n")

    replaced = {"ROOT": tmp_path, "PYTHON": python, "PROGRAMS": python.parent, "step": pretend}
    for name, value in {**replaced, "VENV": venv, "STAMP": venv / "stamp"}.items():
        monkeypatch.setattr(run, name, value)
    return taken


def test_installs_once_and_again_when_the_requirements_change(steps):
    installing = ["Installing the requirements", "Installing propjet"]
    run.set_up()
    run.set_up()
    assert steps == ["Creating .venv", *installing]
    (run.ROOT / "requirements.txt").write_text("numpy")
    run.set_up()
    assert steps[3:] == installing


def test_after_a_failed_install_another_python_gets_a_new_environment(steps):
    run.set_up()
    (run.VENV / "pyvenv.cfg").write_text("version = 3.99.0\n")
    run.set_up()
    assert steps.count("Creating .venv") == 1, "an environment that works is kept"
    run.STAMP.unlink()
    run.set_up()
    assert steps.count("Creating .venv") == 2


@pytest.mark.parametrize(
    ("options", "passed_on"),
    [
        (["-n0"], ["--numprocesses=logical", "--maxprocesses=2", "-n0"]),
        (["--quick", "-x"], ["propjet", "tests/physics", "-x"]),
    ],
)
def test_the_checks_come_first_and_quick_narrows_only_pytest(options, passed_on, monkeypatch):
    commands = {}
    monkeypatch.setattr(run, "set_up", lambda: None)
    monkeypatch.setattr(run, "step", lambda title, *words: commands.update({title: words}))
    assert run.main(["test", *options]) == 0
    assert list(commands) == ["ruff check", "ruff format", "oxlint", "mypy", "pytest"]
    assert list(commands["pytest"][3:]) == passed_on


@pytest.mark.parametrize("python", ["3.11", "3.14", "3.15"])
def test_each_python_gets_one_pin_of_each_requirement(python):
    lines = Path(run.__file__).with_name("requirements.txt").read_text().splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    used = [p.name for p in pins if not p.marker or p.marker.evaluate({"python_version": python})]
    # A backport is not needed by a Python that has the module.
    assert len(used) == len(set(used))
    assert set(used) >= {pin.name for pin in pins if not pin.name.startswith("backports.")}


def test_an_unknown_command_installs_nothing(steps, capsys):
    assert run.main(["bulid"]) == 2
    assert "python run.py build" in capsys.readouterr().out
    assert steps == []
