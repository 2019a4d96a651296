"""The stored form of a notebook, and what its first cell does where the package is missing."""

import importlib.util
import subprocess
import sys
from types import SimpleNamespace

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from propjet.publish import _setup_cell, _site
from tools import tidy_notebooks

NOWHERE = {"url": "", "branch": "main"}
REPOSITORY = {"url": "https://github.com/OWNER/NAME", "branch": "course"}
ARCHIVE = "https://github.com/OWNER/NAME/archive/course.zip"


@pytest.fixture
def path(tmp_path):
    cells = [
        new_markdown_cell("# 1. A chapter"),
        new_code_cell("from propjet import teaching as book"),
        new_code_cell('book.exercise("half-speed-cone")'),
        new_code_cell('book.exercise("write-the-shallow-jet", max)'),
    ]
    nbformat.write(new_notebook(cells=cells), tmp_path / "chapter.ipynb")
    return tmp_path / "chapter.ipynb"


def tidied(path):
    assert tidy_notebooks.main([str(path)]) == 0
    return nbformat.read(path, as_version=4).cells


def test_tidying_adds_the_first_cells_and_folds_for_colab_once_only(path):
    title, note, setup, *_ = cells = tidied(path)
    assert title.source == "# 1. A chapter"
    assert "Run All" in note.source
    assert note.metadata.tags == ["remove-cell"]
    assert setup.source.startswith("# Finds the book's package.")
    folded = [cell.metadata.get("cellView") for cell in cells]
    assert folded == [None, None, "form", None, "form", None]
    assert tidied(path) == cells


def test_the_first_cell_gets_the_configured_address_and_a_download_the_builds(path, monkeypatch):
    monkeypatch.setattr(_site, "configuration", lambda: {"repository": REPOSITORY})
    assert ARCHIVE in tidied(path)[2].source

    fork = {**REPOSITORY, "url": "https://github.com/FORK/NAME"}
    monkeypatch.setattr(_site, "execute", lambda *_: None)
    _site._run_chapter(path, path.parent, fork)
    download = nbformat.read(path.parent / "downloads" / path.name, as_version=4)
    assert "FORK/NAME/archive/course.zip" in download.cells[2].source
    page = nbformat.read(path.parent / "notebooks" / path.name, as_version=4)
    assert f"%pip install {fork['url']}/archive/course.zip" in page.cells[-1].source


@pytest.fixture
def installs(monkeypatch):
    commands = []
    monkeypatch.setattr(subprocess, "run", lambda command, check: commands.append(command[1:]))
    return commands


def run_first_cell(monkeypatch, repository, *, colab, found=None):
    if colab:
        monkeypatch.setitem(sys.modules, "google.colab", SimpleNamespace())
    with monkeypatch.context() as patch:
        patch.setattr(importlib.util, "find_spec", lambda _name: found)
        exec(_setup_cell.source(repository), {})


def test_a_package_that_is_there_is_left_alone(monkeypatch, installs):
    run_first_cell(monkeypatch, REPOSITORY, colab=True, found=importlib.util.find_spec("propjet"))
    assert installs == []


@pytest.mark.parametrize("found", [None, SimpleNamespace(origin=None)], ids=["none", "bare folder"])
def test_colab_installs_from_the_books_own_address(found, monkeypatch, installs):
    run_first_cell(monkeypatch, REPOSITORY, colab=True, found=found)
    assert installs == [["-m", "pip", "install", ARCHIVE]]


@pytest.mark.parametrize(
    ("repository", "colab", "advice"),
    [
        (REPOSITORY, False, f"%pip install {ARCHIVE}"),
        (NOWHERE, False, "not on PyPI.*%pip install PATH"),
        (NOWHERE, True, "the %pip line from this chapter's web page"),
    ],
)
def test_anywhere_else_it_only_says_what_to_do(repository, colab, advice, monkeypatch, installs):
    with pytest.raises(ImportError, match=advice):
        run_first_cell(monkeypatch, repository, colab=colab)
    assert installs == []
