"""What makes a build fail, and what it leaves alone."""

import errno
import itertools
import shutil
from pathlib import Path

import nbformat
import pytest

from propjet import cli
from propjet._core.course_files import ROOT
from propjet.publish import BuildError, _links, _output, _site
from propjet.publish._execute import execute


def notebook(source):
    return nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


@pytest.mark.parametrize(
    ("source", "message"),
    [("1 / 0", "ZeroDivisionError"), ("import warnings; warnings.warn('odd')", "gave a warning")],
)
def test_an_error_or_a_warning_in_a_notebook_fails(source, message):
    with pytest.raises(BuildError, match=message):
        execute(notebook(source), "draft.ipynb")


def test_an_explorer_that_the_site_would_get_wrong_fails_the_build():
    source = """
from propjet.teaching import Explorer, Slider, axes
explorer = Explorer(a=Slider("A", 0, 1, value=0.5, step=0.1))
ax = axes("x", "y", xlim=(0, 1), ylim=(0, 1))
explorer.curve(ax, lambda a: ([0, 1], a if isinstance(a, float) else 0.5))
explorer.show("9.9")
"""
    with pytest.raises(BuildError, match=r"Explorer 9\.9: .* would give 0\.5 where Python gives 0"):
        execute(notebook(source), "draft.ipynb", ["--ext=propjet.publish._markup"])


def test_saved_outputs_are_replaced_and_kept_out_of_the_download(tmp_path):
    saved = notebook("print(6 * 7)")
    saved.cells[0].outputs = [nbformat.v4.new_output("stream", text="stale")]
    write(tmp_path, {"a.ipynb": nbformat.writes(saved), "notebooks/x": "", "downloads/x": ""})
    _site._run_chapter(tmp_path / "a.ipynb", tmp_path, {"url": ""})
    assert nbformat.read(tmp_path / "notebooks/a.ipynb", 4).cells[0].outputs[0].text == "42\n"
    assert nbformat.read(tmp_path / "downloads/a.ipynb", 4).cells[0].outputs == []


def test_a_rebuild_removes_its_own_old_files_and_no_others(tmp_path):
    output = write(tmp_path / "out", {"CNAME": "mine"})
    _output.replace(output, write(tmp_path / "first", {"index.html": "1", "old/page.html": "1"}))
    _output.replace(output, write(tmp_path / "second", {"index.html": "2"}))
    assert (output / "index.html").read_text() == "2"
    assert (output / "CNAME").read_text() == "mine"
    assert not (output / "old/page.html").exists()


def test_someone_elses_file_is_never_overwritten(tmp_path):
    output = write(tmp_path / "out", {"book/notes.html": "mine"})
    with pytest.raises(BuildError, match=r"notes\.html is not from an earlier build"):
        _output.replace(output, write(tmp_path / "site", {"book/notes.html": "", "a.html": ""}))
    assert (output / "book/notes.html").read_text() == "mine"
    assert not (output / "a.html").exists()


OLD = {"index.html": "old", "gone.html": "old", "book/index.html": "old"}
NEW = {"index.html": "new", "added/page.html": "new", "book/index.html": "new"}


def contents(folder):
    return {name: (folder / name).read_text() for name in _output._files(folder)}


def test_a_full_disk_leaves_the_last_site_as_it_was(tmp_path, monkeypatch):
    output, copies = tmp_path / "out", itertools.count(1)
    _output.replace(output, write(tmp_path / "old", OLD))
    before = contents(output)

    def fill_up(source, target):
        full = next(copies) == len(NEW)
        target.write_text(source.read_text()[: 1 if full else None])
        if full:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(shutil, "copy2", fill_up)
    with pytest.raises(OSError, match="No space"):
        _output.replace(output, write(tmp_path / "new", NEW))
    assert contents(output) == before


def test_a_kill_at_any_step_leaves_whole_files_that_the_next_build_replaces(tmp_path, monkeypatch):
    output, kills = write(tmp_path / "out", {"CNAME": "mine"}), []
    _output.replace(output, write(tmp_path / "old", OLD))

    def after_a_snapshot(step):
        def take(*arguments, **options):
            kills.append(shutil.copytree(output, tmp_path / f"killed-{len(kills)}"))
            return step(*arguments, **options)

        return take

    new, third = write(tmp_path / "new", NEW), write(tmp_path / "third", {"index.html": "third"})
    with monkeypatch.context() as patch:
        for name in ("write_text", "replace", "unlink"):
            patch.setattr(Path, name, after_a_snapshot(getattr(Path, name)))
        _output.replace(output, new)
    assert len(kills) > len(NEW)
    for killed in kills:
        assert {contents(killed)[name] for name in OLD.keys() & NEW.keys()} <= {"old", "new"}
        _output.replace(killed, third)
        left = {"CNAME": "mine", "index.html": "third", ".propjet-files": "index.html\n"}
        assert contents(killed) == left


def test_a_preview_replaces_a_preview_but_never_the_whole_book(tmp_path, capsys):
    output = tmp_path / "out"
    _output.replace(output, write(tmp_path / "preview", {"index.html": "", "notebooks/a.html": ""}))
    _output.check_usable(output, preview=True)

    _output.replace(output, write(tmp_path / "whole", OLD))
    before = contents(output)
    assert cli.main(["build", "--only=0", f"--output={output}"]) == 1
    assert "holds the whole book" in capsys.readouterr().err
    assert contents(output) == before
    assert f"root: {_output._FRONT_PAGE.removesuffix('.html')}" in (ROOT / "_toc.yml").read_text()


def test_dead_files_and_anchors_are_found(tmp_path):
    links = '<a href="b.html#here"></a><a href="b.html#gone"></a><img src="c.png">'
    write(tmp_path, {"a.html": links, "b.html": '<p id="here">'})
    assert _links.dead_links(tmp_path) == ["a.html: b.html#gone", "a.html: c.png"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--only", "99"], "no chapter 99"),
        (["--repository", "example"], "must look like https://github.com/OWNER/NAME"),
        (["--repository", "https://github.com/OWNER/NAME", "--branch", "`<b>"], "a branch's name"),
        (["--output", __file__], "is a file"),
    ],
)
def test_bad_options_are_named_before_any_work(options, message, capsys):
    assert cli.main(["build", *options]) == 1
    assert message in capsys.readouterr().err


def test_a_repository_address_turns_on_the_launch_buttons(tmp_path):
    address = "https://github.com/OWNER/NAME"
    assert cli.main(["build", "--only=0", f"--output={tmp_path}", f"--repository={address}"]) == 0
    page = (tmp_path / "notebooks/00-start-here.html").read_text(encoding="utf-8")
    assert "mybinder.org/v2/gh/OWNER/NAME/main?urlpath=lab/tree/notebooks/00-start" in page
    assert "colab.research.google.com/github/OWNER/NAME/blob/main/notebooks/00-start" in page
    text = _links.read_page(tmp_path / "notebooks/00-start-here.html").get_text()
    assert f"%pip install {address}/archive/main.zip" in text
    assert f"%pip install ./{next(tmp_path.glob('*.whl')).name}" in text
