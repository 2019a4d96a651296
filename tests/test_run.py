"""When run.py installs, and when it does not."""

import platform
import sys
from types import SimpleNamespace
from unittest import mock

import pytest

import run


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The titles of the steps that run.py takes in an empty project, without taking them."""
    taken, venv = [], tmp_path / ".venv"
    python = venv / "bin" / "python"
    for name in (run.COURSE, run.EVERYTHING, "pyproject.toml"):
        (tmp_path / name).write_text(name)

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
    run.set_up(run.COURSE)
    run.set_up(run.COURSE)
    assert steps == ["Creating .venv", *installing]
    (run.ROOT / run.COURSE).write_text("numpy")
    run.set_up(run.COURSE)
    assert steps[3:] == installing


@pytest.mark.parametrize(
    ("commands", "locks"),
    [
        ("lab build lab", [run.COURSE]),
        ("lab test build test lab", [run.COURSE, run.EVERYTHING]),
        ("test lab test build", [run.EVERYTHING]),
    ],
)
def test_only_test_adds_the_tools_and_switching_installs_nothing_again(
    commands, locks, steps, monkeypatch
):
    step = mock.Mock(wraps=run.step)
    monkeypatch.setattr(run, "step", step)
    monkeypatch.setattr(run, "hand_over", lambda *_: 0)
    for command in commands.split():
        assert run.main([command]) == 0
    installs = [call.args for call in step.call_args_list if "install" in call.args]
    assert [words[-1] for words in installs if "-r" in words] == locks
    # Either of these would let pip fetch something that is not in the lock.
    assert all("--no-deps" in words for words in installs)
    assert all("--no-build-isolation" in words for words in installs if "--editable" in words)


def test_after_a_failed_install_another_python_gets_a_new_environment(steps):
    run.set_up(run.COURSE)
    (run.VENV / "pyvenv.cfg").write_text("version = 3.99.0\n")
    run.set_up(run.COURSE)
    assert steps.count("Creating .venv") == 1, "an environment that works is kept"
    run.STAMP.unlink()
    run.set_up(run.COURSE)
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
    monkeypatch.setattr(run, "set_up", lambda lock: None)
    monkeypatch.setattr(platform, "machine", lambda: "x86_64")
    monkeypatch.setattr(run, "step", lambda title, *words: commands.update({title: words}))
    assert run.main(["test", *options]) == 0
    assert list(commands) == ["ruff check", "ruff format", "oxlint", "mypy", "pytest"]
    assert list(commands["pytest"][3:]) == passed_on


def test_on_windows_on_arm_the_tests_go_on_without_oxlint(steps, monkeypatch, capsys):
    monkeypatch.setattr(run, "sys", SimpleNamespace(**{**vars(sys), "platform": "win32"}))
    monkeypatch.setattr(platform, "machine", lambda: "ARM64")
    assert run.main(["test"]) == 0
    assert steps[-4:] == ["ruff check", "ruff format", "mypy", "pytest"]
    assert "oxlint is skipped" in capsys.readouterr().out


def test_an_unknown_command_installs_nothing(steps, capsys):
    assert run.main(["bulid"]) == 2
    assert "python run.py build" in capsys.readouterr().out
    assert steps == []
