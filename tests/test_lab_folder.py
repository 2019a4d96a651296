import subprocess
import sys

import pytest

from propjet import cli
from propjet._core import course_files
from propjet._core.course_files import chapters, notebooks, short_path
from propjet.publish import lab


def test_copying_fills_gaps_and_keeps_a_students_changes(tmp_path):
    first, second, *_ = chapters()
    assert lab.copy_notebooks(tmp_path) == []
    (tmp_path / first.name).write_text("my work")
    (tmp_path / second.name).unlink()
    assert lab.copy_notebooks(tmp_path) == [tmp_path / first.name]
    assert (tmp_path / first.name).read_text() == "my work"
    assert (tmp_path / second.name).read_bytes() == second.read_bytes()


@pytest.mark.skipif(sys.platform == "win32", reason="has no limit on a file's size")
@pytest.mark.parametrize("ending", ["SIG_IGN", "SIG_DFL"], ids=["full disk", "killed"])
def test_a_copy_cut_short_leaves_no_cut_notebook(ending, tmp_path):
    limit = max(path.stat().st_size for path in notebooks()) - 1
    code = f"""
import pathlib, resource, signal
from propjet.publish import lab
signal.signal(signal.SIGXFSZ, signal.{ending})
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, ({limit}, {limit}))
lab.copy_notebooks(pathlib.Path({str(tmp_path)!r}))"""
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode
    assert 0 < len(list(tmp_path.rglob("*.ipynb"))) < len(notebooks())
    assert lab.copy_notebooks(tmp_path) == []
    for path in notebooks():
        assert (tmp_path / short_path(path)).read_bytes() == path.read_bytes()


def test_a_notebook_in_a_subfolder_keeps_its_place(tmp_path, monkeypatch):
    companion = tmp_path / "notebooks" / "papers" / "one.ipynb"
    companion.parent.mkdir(parents=True)
    companion.write_text("a companion")
    (tmp_path / "_toc.yml").write_text("- file: notebooks/papers/one")
    monkeypatch.setattr(course_files, "ROOT", tmp_path)
    lab.copy_notebooks(tmp_path / "mine")
    assert (tmp_path / "mine" / "papers" / "one.ipynb").read_text() == "a companion"


def test_a_file_in_place_of_the_folder_is_named(tmp_path, capsys):
    (tmp_path / "taken").write_text("mine")
    assert cli.main(["lab", str(tmp_path / "taken")]) == 1
    assert "taken" in capsys.readouterr().err
