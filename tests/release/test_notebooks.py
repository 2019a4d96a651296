"""Students' copies of the released notebooks still run, with no error and no warning."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import nbformat
import pytest

from propjet._core.course_files import ROOT
from propjet.publish._execute import execute

RELEASES = {"1.0.0": "94a093d", "1.1.0": "b17784d"}


def git(*words):
    return subprocess.check_output(["git", *words], cwd=ROOT, encoding="utf-8")


@pytest.mark.parametrize("commit", RELEASES.values(), ids=RELEASES)
def test_released_notebooks_run(commit):
    try:
        files = git("ls-tree", "-r", "--name-only", commit, "notebooks").split()
    except (OSError, subprocess.CalledProcessError):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs git and the whole history")
    names = [name for name in files if name.endswith(".ipynb")]

    def run(name):
        notebook = nbformat.reads(git("show", f"{commit}:{name}"), as_version=4)
        execute(notebook, name)
        return any(cell.get("outputs") for cell in notebook.cells)

    with ThreadPoolExecutor(2) as pool:
        assert set(pool.map(run, names)) == {True}
