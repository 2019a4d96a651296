"""The notebooks as stored, and as they run in a kernel."""

import re
import shutil
from itertools import pairwise

import nbformat
import numpy as np

from tools import tidy_notebooks

FUNCTION_EXERCISE = r'book\.exercise\(\s*"[^"]+",'


def cells(chapter, kind):
    return [c for c in nbformat.read(chapter, as_version=4).cells if c.cell_type == kind]


def prose(chapter):
    return "\n\n".join(cell.source for cell in cells(chapter, "markdown"))


def test_stored_without_outputs(notebook):
    assert not any(cell.outputs or cell.execution_count for cell in cells(notebook, "code"))


def test_folded_cells_are_folded_in_jupyterlab_too(notebook):
    for cell in cells(notebook, "code"):
        folded = {"hide-input", "hide-cell", "remove-input"} & set(cell.metadata.get("tags", ()))
        assert bool(folded) == cell.metadata.get("jupyter", {}).get("source_hidden", False)


def test_is_stored_as_tidied(notebook, tmp_path):
    copy = shutil.copy(notebook, tmp_path)
    assert tidy_notebooks.main([str(copy)]) == 0
    assert nbformat.read(copy, as_version=4) == nbformat.read(notebook, as_version=4)


def test_a_solution_ends_in_the_cell_where_it_starts(notebook):
    """Otherwise its code has become a live cell, in plain sight."""
    for cell in cells(notebook, "markdown"):
        assert cell.source.count("<details>") == cell.source.count("</details>")


def test_markdown_is_plain(notebook):
    assert not re.findall(r"```\{|:::|\{[a-z:]+\}`", prose(notebook))


def test_equations_are_numbered_in_order(chapter):
    tags = re.findall(r"\\tag\{([^}]*)\}", prose(chapter))
    assert tags == [f"{int(chapter.name[:2])}.{n + 1}" for n in range(len(tags))]


def test_follows_the_chapter_pattern(chapter):
    text, number = prose(chapter), int(chapter.name[:2])
    code = "\n".join(cell.source for cell in cells(chapter, "code"))
    exercises = re.findall(r"\*\*Exercise (\d+\.\d+)", text)
    explorers = code.count("explorer.show(")
    assert exercises == [f"{number}.{n + 1}" for n in range(len(exercises))]
    assert text.count("<details><summary>Solution") == len(exercises)
    assert min(text.count("**Predict.**"), text.count("**What to notice.**")) >= explorers >= 1
    if number > 0:
        assert explorers >= 2
        assert len(exercises) >= 6
        assert len(re.findall(r'book\.exercise\("[^"]+"\)', code)) >= 4
        assert re.search(FUNCTION_EXERCISE, code)
        for heading in ("Worked example", "Where the model fails", "Summary", "Exercises"):
            assert f"\n## {heading}" in text


def test_its_widgets_redraw(in_kernel):
    assert [each["number"] for each in in_kernel["explorers"] if not each["redraws"]] == []


def test_a_function_exercise_starts_unwritten_and_its_solution_passes(in_kernel, notebook):
    code = "\n".join(cell.source for cell in cells(notebook, "code"))
    assert len(in_kernel["functions"]) == len(re.findall(FUNCTION_EXERCISE, code))
    for of_the_stub, of_the_solution in in_kernel["functions"]:
        assert "returns nothing yet" in of_the_stub
        assert of_the_solution.startswith("Correct"), of_the_solution


def test_later_cells_do_not_disturb_an_explorer(in_kernel):
    """A cell that reuses a name would change the explorers above it after Run All."""
    for explorer in in_kernel["explorers"]:
        np.testing.assert_equal(
            explorer["trials"][0]["numbers"], explorer["when_shown"], explorer["number"]
        )


def test_each_exercise_starts_a_cell_and_one_that_needs_code_has_a_cell_for_it(chapter):
    stored = nbformat.read(chapter, as_version=4).cells
    for cell, following in pairwise(stored):
        assert not re.search(r"(?s)</details>.*\*\*Exercise \d", cell.source)
        if re.search(r"\*\*Exercise [\d.]+ \([^)]*code", cell.source):
            assert following.cell_type == "code", cell.source[:40]
            assert not following.metadata.get("jupyter"), cell.source[:40]
