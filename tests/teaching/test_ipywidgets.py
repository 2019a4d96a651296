"""An explorer with ipywidgets' own controls, in a shell such as a notebook's."""

import matplotlib
import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell
from ipywidgets import Checkbox, Dropdown, FloatSlider, IntSlider, Play, Text
from ipywidgets.widgets.widget import _instances as open_widgets

from propjet import teaching as book
from propjet.teaching import Explorer, _live, _widgets

START = """
import ipywidgets, numpy as np
from propjet.teaching import Explorer, axes, question

def height(a):
    return a

shared = ipywidgets.FloatSlider(1, max=5)
"""
EXPLORER = """
explorer = Explorer(a={control})
explorer.marker(axes("x", "y", xlim=(0, 5), ylim=(0, 9)), lambda a: (a, height(a)))
explorer.readout("Height", lambda a: height(a))
explorer.show({number!r})
"""


def explorer_of(**controls):
    explorer = Explorer(**controls)
    explorer.marker(book.axes("x", "y", xlim=(0, 9), ylim=(0, 9)), lambda: (1, 1))
    explorer.got = []
    explorer.derive("seen", lambda **now: explorer.got.append(now))
    return explorer


def test_each_kind_of_control_is_shown_as_it_is_and_gives_its_own_type():
    controls = {
        "depth": FloatSlider(1.23, min=0, max=10, step=0.3, description="Depth (m)"),
        "blades": IntSlider(4, min=2, max=7),
        "law": Dropdown(options=[("Square", np.square), ("Root", np.sqrt)], value=np.sqrt),
        "ducted": Checkbox(False),
        "year": Play(2, min=0, max=9),
    }
    explorer = explorer_of(**controls)
    view = _widgets.ExplorerView(explorer)
    assert all(widget in view.fields[name].box.children for name, widget in controls.items())
    start = {"depth": 1.23, "blades": 4, "law": np.sqrt, "ducted": False, "year": 2}
    assert explorer.got[-1] == start
    assert (explorer.controls["depth"].label, explorer.controls["depth"].unit) == ("Depth", "m")

    changed = {"depth": 7.77, "blades": 5, "law": np.square, "ducted": True, "year": 3}
    for name, value in changed.items():
        controls[name].value = value
    assert explorer.got[-1] == changed
    assert [type(explorer.got[-1][name]) for name in ("blades", "ducted", "year")] == [
        int,
        bool,
        int,
    ]

    view.reset.click()
    assert {name: widget.value for name, widget in controls.items()} == start


def test_a_fraction_typed_for_an_int_slider_is_refused():
    view = _widgets.ExplorerView(explorer_of(blades=IntSlider(4, min=2, max=7)))
    view.fields["blades"].entry.value = "4.5"
    assert "whole number" in view.fields["blades"].complaint


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (Text(), "ipywidgets FloatSlider"),
        (Dropdown(options=["a", "b"], value=None), "one option chosen"),
        (Dropdown(options=[("a", 1), ("a", 2), ("b", 3)]), "same text"),
    ],
)
def test_a_control_that_cannot_serve_is_named(given, message):
    with pytest.raises(ValueError, match=f"odd .*{message}"):
        Explorer(odd=given)


def test_a_pyplot_figure_is_not_shown_a_second_time():
    matplotlib.use("agg")
    from matplotlib import pyplot

    explorer, (fig, ax) = Explorer(a=FloatSlider()), pyplot.subplots()
    ax.set(xlim=(0, 1), ylim=(0, 1))
    explorer.marker(ax, lambda a: (a, a), label="A point")
    explorer.show()
    assert not pyplot.fignum_exists(fig.number)


@pytest.fixture
def run(monkeypatch):
    """Runs a cell, under an identifier if JupyterLab would give one. Returns the views made."""
    shell, views, make = InteractiveShell.instance(), [], _widgets.ExplorerView.__init__

    def keeping(view, explorer):
        make(view, explorer)
        views.append(view)

    def run_cell(source, cell=None):
        shell.parent_header = {"metadata": {"cellId": cell}, "msg_id": object()} if cell else {}
        shell.run_cell(source).raise_error()
        return views

    monkeypatch.setattr(_widgets.ExplorerView, "__init__", keeping)
    monkeypatch.setattr(_live, "_cells", {})
    run_cell(START)
    yield run_cell
    InteractiveShell.clear_instance()


@pytest.mark.parametrize("control", ["ipywidgets.FloatSlider(1)", "ipywidgets.Play(1)", "shared"])
@pytest.mark.parametrize(("cell", "number"), [("cell-1", None), (None, "7.1")])
def test_running_an_explorer_again_leaves_no_more_widgets_open(run, control, cell, number):
    source = EXPLORER.format(control=control, number=number)
    run(source, cell)
    before = len(open_widgets)
    old, new = run(source, cell)
    assert len(open_widgets) == before
    assert old.image.comm is None
    picture, stale = new.image.value, old.image.value
    new.fields["a"].widget.value = 3
    assert new.image.value != picture
    assert old.image.value == stale


def test_running_a_question_again_leaves_no_more_widgets_open(run):
    run("question('Speed', 1)", "cell-1")
    before = len(open_widgets)
    run("question('Speed', 1)", "cell-1")
    assert len(open_widgets) == before


def test_other_cells_and_other_explorers_of_the_same_run_stay_open(run):
    source = EXPLORER.format(control="shared", number="7.1")
    run(source + source, "cell-1")
    assert all(view.image.comm for view in run(source, "a copy"))


def test_a_named_control_outlives_an_explorer_that_drops_it(run):
    run(EXPLORER.format(control="shared", number="7.1"))
    first, _ = run(EXPLORER.format(control="ipywidgets.FloatSlider()", number="7.1"))
    assert first.fields["a"].widget.comm


@pytest.mark.parametrize(
    ("body", "shown"),
    [
        ("return 3 * a", "3.00"),
        ("return 5 if a > 0.5 else 0", "5.00"),
        ("from scipy.special import gamma; return gamma(a + 3)", "6.00"),
        ("return b", "NameError in height, at “return b”"),
        ("return 1 if a * np.ones(2) > 0 else 0", "Use np.where"),
    ],
)
def test_defining_a_function_again_redraws_with_any_python(run, body, shown):
    (view,) = run(EXPLORER.format(control="shared", number=None), "cell-1")
    picture = view.image.value
    run(f"def height(a):\n    {body}", "cell-0")
    assert shown in view.text.value
    assert view.image.value != picture


def test_it_follows_the_variables_that_it_reads_and_no_others(run):
    run("slope = 2\ndef height(a):\n    return slope * a")
    (view,) = run(EXPLORER.format(control="shared", number=None), "cell-1")
    redraws = []
    view.watchers.append(redraws.append)
    run("other = 1")
    run("other = 2")
    assert redraws == []
    run("slope = 7")
    assert "7.00" in view.text.value


@pytest.mark.parametrize("ask", [book.exercise, book.diagram])
@pytest.mark.parametrize("name", ["no-such-thing", "np", "question", ".*"])
def test_an_unknown_key_or_diagram_is_refused_by_name(ask, name):
    with pytest.raises(ValueError, match="the book has no"):
        ask(name)
