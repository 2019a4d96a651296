"""The package as a lecturer gets it: in an empty environment, away from the checkout.

These tests download the dependencies, and take some minutes. `-m "not install"` leaves them out.
"""

import json
import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import PureWindowsPath

import pytest
from playwright.sync_api import expect

from propjet._core.course_files import ROOT, chapters, notebooks
from tools.lab_session import lab_session
from tools.lock import COURSE, unlocked

pytestmark = pytest.mark.install

SHIPPED = ("propjet", "notebooks", "book", "_config.yml", "_toc.yml", "pyproject.toml", "README.md")


def run(*command, cwd, status=0):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stdout + done.stderr
    return done


def files_in(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(folder) for path in files}


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree, so that uncommitted changes are tested too."""
    folder = tmp_path_factory.mktemp("repository")
    # The other test process may be writing to a __pycache__.
    copy_folder = partial(shutil.copytree, ignore=shutil.ignore_patterns("__pycache__"))
    for name in SHIPPED:
        (copy_folder if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    shutil.copy(ROOT / ".gitignore", folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for words in (["init"], ["add", "."], [*identity, "commit", "--no-gpg-sign", "-m", "Test"]):
        run("git", *words, cwd=folder)
    return folder


@pytest.fixture
def git_drops_localhost(monkeypatch):
    """An older pip refuses an address with no host, and git on Windows takes one for a share."""
    setting = {"COUNT": "1", "KEY_0": "url.file:///.insteadOf", "VALUE_0": "file://localhost/"}
    for name, value in setting.items():
        monkeypatch.setenv(f"GIT_CONFIG_{name}", value)


def test_git_is_given_a_windows_path_and_not_a_share(git_drops_localhost, tmp_path):
    seen = run("git", "ls-remote", "--get-url", "file://localhost/C:/book", cwd=tmp_path)
    assert seen.stdout.strip() == PureWindowsPath("C:/book").as_uri()


@pytest.fixture(params=["wheel", "git"])
def address(request, repository, git_drops_localhost):
    if request.param == "git":
        return "git+" + repository.as_uri().replace("file://", "file://localhost")
    run(sys.executable, "-m", "hatchling", "build", "--target=wheel", cwd=repository)
    return next((repository / "dist").glob("*.whl")).as_uri()


def test_from_an_empty_environment_to_the_lab_and_the_site(address, browser, tmp_path):
    run(sys.executable, "-m", "venv", "empty", cwd=tmp_path)
    programs = tmp_path / "empty" / ("Scripts" if os.name == "nt" else "bin")
    python, propjet = programs / "python", programs / "propjet"
    install = (python, "-m", "pip", "install", "--no-compile", "--constraint", ROOT / COURSE)

    run(*install, f"propjet @ {address}", cwd=tmp_path)
    installed = run(python, "-m", "pip", "freeze", cwd=tmp_path).stdout.lower()
    assert not [name for name in ("sphinx", "jupyterlab==", "playwright") if name in installed]
    call = "bseries.thrust_coefficient(0.5, pitch_ratio=1.0, area_ratio=0.7, blades=4)"
    code = f"from propjet import bseries; print({call})"
    assert float(run(python, "-c", code, cwd=tmp_path).stdout) == pytest.approx(0.271033, abs=1e-6)
    for command in ("lab", "build"):
        (remedy,) = run(propjet, command, cwd=tmp_path, status=1).stderr.splitlines()
        assert "pip install" in remedy and "[course]" in remedy

    run(*install, f"propjet[course] @ {address}", cwd=tmp_path)
    installed = json.loads(run(python, "-m", "pip", "list", "--format=json", cwd=tmp_path).stdout)
    assert unlocked({each["name"]: each["version"] for each in installed}, COURSE) == {}
    students_own = tmp_path / "notebooks" / chapters()[1].name
    students_own.parent.mkdir()
    students_own.write_text("my work")
    with lab_session(browser, tmp_path, str(python)) as lab:
        page = lab.run()
        expect(page.locator(".pj-explorer").first).to_contain_text("7.8 m/s")
    assert students_own.read_text() == "my work"
    handed_out = {path.relative_to(ROOT / "notebooks") for path in notebooks()}
    assert {p for p in files_in(lab.folder) if ".ipynb_checkpoints" not in p.parts} == handed_out

    # tests/book builds the whole book. Here it is enough that every file came, and that some run.
    installed_package = next(tmp_path.glob("empty/**/site-packages/propjet"))
    for source, copy in (("propjet", "."), ("book", "_course/book")):
        assert files_in(ROOT / source) <= files_in(installed_package / copy)
    some = [chapters()[0].stem, notebooks()[-1].stem]
    run(propjet, "build", "--only", *some, "--output", "site", cwd=tmp_path)
    assert {path.stem for path in tmp_path.glob("site/notebooks/**/*.html")} == set(some)
