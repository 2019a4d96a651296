"""Plays with one chapter as a student would, in a shell of its own, and prints what it saw.

python tests/book/playing_probe.py notebooks/07-diffusing-jet.ipynb
"""

import ast
import hashlib
import json
import re
import sys
import warnings
from itertools import count
from pathlib import Path
from types import SimpleNamespace

import matplotlib
import numpy as np
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from ipywidgets.widgets import widget
from matplotlib import pyplot

from propjet.teaching import _layers, _live, _render, _widgets

FOLDED = {"hide-input", "hide-cell", "remove-input"}
shell, runs, views = InteractiveShell.instance(), count(), {}


def digest(numbers):
    return hashlib.sha256(np.asarray(numbers, float).tobytes()).hexdigest()[:12]


def drawn(explorer):
    values = explorer._layers.of_kind(_layers.Drawn, explorer.evaluate().values)
    return [digest(each) for _, arrays in values for each in arrays or ()]


def watch():
    """Print a digest of each plot and explorer, so that a cell's text tells if they changed."""
    matplotlib.use("agg")
    _render._SHARP_DPI = 30

    def show_plots():
        for fig in map(pyplot.figure, pyplot.get_fignums()):
            print("plot", hashlib.sha256(_render.image_address(fig).encode()).hexdigest()[:12])
        pyplot.close("all")

    make = _widgets.ExplorerView.__init__

    def keeping(view, explorer):
        make(view, explorer)
        views[explorer.number] = view
        print("explorer", explorer.number, drawn(explorer), view.text.value)

    pyplot.show, _widgets.ExplorerView.__init__ = show_plots, keeping


def run(source, cell_id):
    """What the cell shows, with the random names of its widgets taken out."""
    shell.parent_header = {"metadata": {"cellId": cell_id}, "msg_id": f"run-{next(runs)}"}
    with capture_output() as captured:
        result = shell.run_cell(source)
    if error := result.error_before_exec or result.error_in_exec:
        return f"RAISED {type(error).__name__}: {error}"
    pages = [each.data.get("text/html", "") for each in captured.outputs]
    return re.sub(r"pj-\w+-[0-9a-f]{8,}| at 0x[0-9a-f]+", "", captured.stdout + "".join(pages))


def nudged(function):
    def nudge(result):
        if isinstance(result, dict):
            return {name: nudge(each) for name, each in result.items()}
        if type(result) in (tuple, list):
            return type(result)(map(nudge, result))
        return result * 1.01 if np.asarray(result).dtype.kind == "f" else result

    return lambda *given, **named: nudge(function(*given, **named))


def followers(name, waiting):
    """Which of those explorers change, with no further step, when this function is edited."""
    before = {n: drawn(views[n]._explorer) for n in waiting}
    original, changed = shell.user_ns[name], []
    shell.user_ns[name] = edited = nudged(original)
    moved = [n for n in waiting if drawn(views[n]._explorer) not in (before[n], [])]
    shell.user_ns[name] = original
    if moved:
        pictures = {n: bytes(views[n].image.value) for n in moved}
        for function in (edited, original):
            shell.user_ns["_edit"] = [function]
            run(f"{name} = _edit[0]", "an edit")
            changed = changed or [n for n in moved if bytes(views[n].image.value) != pictures[n]]
    return changed


def play(path):
    # Not through nbformat, whose import takes seconds.
    stored = json.loads(Path(path).read_text(encoding="utf-8"))["cells"]
    cells = [
        SimpleNamespace(**cell | {"source": "".join(cell["source"])})
        for cell in stored
        if cell["cell_type"] == "code"
    ]
    first = {cell.id: run(cell.source, cell.id) for cell in cells}
    seen = {"faults": [text for text in first.values() if text.startswith("RAISED")]}
    seen["checks"] = re.findall(r"(?m)^Same as .*$", "\n".join(first.values()))

    seen["follows"] = dict.fromkeys(views)
    for cell in cells:
        if not FOLDED & set(cell.metadata.get("tags", ())):
            for node in ast.parse(cell.source).body:
                if isinstance(node, ast.FunctionDef):
                    waiting = [number for number, name in seen["follows"].items() if not name]
                    seen["follows"] |= dict.fromkeys(followers(node.name, waiting), node.name)
    # That is checked, and would now only cost time.
    shell.events.callbacks["post_run_cell"].clear()
    _live._follow_edits = lambda _result: None

    # Last to first, so that each cell meets whatever the cells below it have left behind.
    seen["unrepeatable"], seen["leaks"] = [], []
    for cell in reversed(cells):
        open_before = len(widget._instances)
        if run(cell.source, cell.id) != first[cell.id]:
            seen["unrepeatable"].append(cell.source[:200])
        if "Explorer(" in cell.source and len(widget._instances) > open_before:
            seen["leaks"].append(cell.source[:200])

    if ferry := [cell for cell in cells if "ferry" in cell.metadata.get("tags", ())]:
        ferry[0].source = re.sub(r"\b2\.5\b", "2.7", ferry[0].source, count=1)
        warnings.simplefilter("ignore")
        after = {cell.id: run(cell.source, cell.id) for cell in cells}
        seen["larger_ferry"] = {
            "faults": [text for text in after.values() if text.startswith("RAISED")],
            "checks": re.findall(r"(?m)^Same as .*$", "\n".join(after.values())),
            "changed": sum(after[name] != first[name] for name in first),
        }
    return seen


if __name__ == "__main__":
    watch()
    print(json.dumps(play(sys.argv[1]), indent=1))
