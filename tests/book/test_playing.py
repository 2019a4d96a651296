"""Every chapter puts its physics in sight, and is safe to play with."""

import ast
import json
import re
import subprocess
import symtable
import sys
from collections import Counter
from pathlib import Path

import nbformat
import pytest

from propjet._core.course_files import ANSWER_KEYS, DIAGRAMS

PROBE = Path(__file__).with_name("playing_probe.py")
FOLDED = {"hide-input", "hide-cell", "remove-input"}


def code_cells(notebook):
    return [cell for cell in nbformat.read(notebook, 4).cells if cell.cell_type == "code"]


def tags(cell):
    return set(cell.metadata.get("tags", ()))


def visible(chapter):
    return [cell.source for cell in code_cells(chapter) if not FOLDED & tags(cell)]


def length(source):
    return sum(bool(line.strip()) for line in source.splitlines())


def test_two_lines_in_five_are_visible(chapter):
    shown = sum(map(length, visible(chapter)))
    assert shown / sum(length(cell.source) for cell in code_cells(chapter)) >= 0.4


def test_no_cell_passes_sixty_lines(notebook):
    assert [c.source[:80] for c in code_cells(notebook) if len(c.source.splitlines()) > 60] == []


def test_a_visible_cell_is_short(chapter):
    sizes = [len(source.splitlines()) for source in visible(chapter)]
    assert max(sizes) <= 22
    assert sum(size > 15 for size in sizes) <= len(sizes) / 6


def test_sliders_and_a_plain_plot_are_in_sight(chapter):
    code = "\n".join(cell.source for cell in code_cells(chapter))
    shown = "\n".join(visible(chapter))
    controls = r"\b(?:FloatSlider|IntSlider|Dropdown|Checkbox|Play)\("
    assert len(re.findall(controls, shown)) == len(re.findall(controls, code)) > 0
    assert "plt.subplots(" in shown


def test_keys_and_diagrams_are_elsewhere(notebook):
    code = "\n".join(cell.source for cell in code_cells(notebook))
    assert not re.findall(r"question\(|check_function\(| {40}", code)


@pytest.mark.parametrize("folder", [ANSWER_KEYS, DIAGRAMS], ids=lambda folder: folder.name)
def test_no_two_keys_or_diagrams_share_a_name(folder):
    text = "\n".join(path.read_text(encoding="utf-8") for path in folder.glob("*.py"))
    names = Counter(re.findall(r"(?m)^def ([a-z]\w*)\(", text))
    assert names
    assert [name for name, times in names.items() if times > 1] == []


def names_in(table):
    """The notebook's variables that a scope reads, its functions and lambdas included."""
    own = {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
    return own.union(*map(names_in, table.get_children()))


def bound_by(source):
    symbols = symtable.symtable(source, "cell", "exec").get_symbols()
    return {each.get_name() for each in symbols if each.is_assigned() or each.is_imported()}


def borrowed_by(source):
    """What a cell takes from others: names that it reads before it sets them, or in a function."""
    borrowed, bound = set(), set()
    for statement in ast.parse(source).body:
        code = ast.unparse(statement)
        read = names_in(symtable.symtable(code, "cell", "exec"))
        if isinstance(statement, ast.FunctionDef):
            borrowed |= read
        elif isinstance(statement, ast.Assign):
            borrowed |= read - bound
        else:
            borrowed |= read - bound - bound_by(code)
        bound |= bound_by(code)
    return borrowed


def test_a_name_that_is_shared_is_set_by_one_cell(chapter):
    """Then no order of running the cells again can hand one of them another's value."""
    sources = [cell.source for cell in code_cells(chapter)]
    setters = Counter(name for source in sources for name in bound_by(source))
    shared = set().union(*map(borrowed_by, sources))
    assert sorted(name for name in shared if setters[name] > 1) == []


def test_the_ferry_is_typed_once(chapter):
    cells = code_cells(chapter)
    others = "\n".join(cell.source for cell in cells if "ferry" not in tags(cell))
    own = [cell.source for cell in cells if "ferry" in tags(cell)]
    assert len(own) == 1 or not re.search(r"(?i)ferry", others)
    for source in own:
        assert source in visible(chapter)
        retyped = []
        for node in ast.walk(ast.parse(others)):
            # In a tuple, as a limit or for the drawing, 2.5 is some other quantity.
            drawing = re.match(r"(np|ax|plt|book|sketch)\.", ast.unparse(node))
            if isinstance(node, ast.BinOp | ast.Assign | ast.Call) and not drawing:
                inside = [ast.unparse(each) for each in ast.iter_child_nodes(node)]
                if {"2.5", "diameter=2.5", "D=2.5", "200 / 60"} & set(inside):
                    retyped.append(ast.unparse(node))
        assert retyped == []


@pytest.fixture(scope="module")
def played(chapter, tmp_path_factory):
    folder = tmp_path_factory.mktemp("playing")
    return json.loads(subprocess.check_output([sys.executable, PROBE, chapter], cwd=folder))


def test_in_a_kernel(played, subtests):
    """One test, so that the chapter is played once however the tests are shared out."""
    assert played["faults"] == []
    with subtests.test("each visible function agrees with the package"):
        assert played["checks"]
        assert [line for line in played["checks"] if "False" in line] == []
    with subtests.test("editing a visible function redraws each explorer"):
        assert played["follows"]
        assert [number for number, function in played["follows"].items() if not function] == []
    with subtests.test("any cell gives the same result again"):
        assert played["unrepeatable"] == []
    with subtests.test("an explorer that is run again closes its old widgets"):
        assert played["leaks"] == []
    if larger := played.get("larger_ferry"):
        with subtests.test("a larger ferry changes what follows, and every check still holds"):
            assert larger["faults"] == []
            assert [line for line in larger["checks"] if "False" in line] == []
            assert larger["changed"] >= 3
