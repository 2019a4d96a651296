"""Run inside a notebook's kernel as the site is built: records what a live reader would meet."""

import pickle
from pathlib import Path

import numpy as np
from IPython import get_ipython
from ipywidgets import Checkbox

from propjet.publish._replay import by_value, trial_settings
from propjet.teaching import Explorer, Slider, _widgets
from propjet.teaching.functions import FunctionCheck

shell = get_ipython()
shown, views = [], []


def watch():
    show, make = shell.display_formatter.format, _widgets.ExplorerView.__init__

    def noting(subject, **options):
        if hasattr(subject, "_ipython_display_"):
            shown.append((subject, subject.evaluate() if isinstance(subject, Explorer) else None))
        return show(subject, **options)

    def keeping(view, *arguments, **options):
        make(view, *arguments, **options)
        views.append(view)

    shell.display_formatter.format = noting
    _widgets.ExplorerView.__init__ = keeping


def numbers(frame):
    return [layer and [np.asarray(each, float).ravel() for each in layer] for layer in frame.values]


def record(explorer, first, view):
    trials = []
    for setting in trial_settings(explorer.controls):
        frame = explorer.evaluate(**by_value(explorer, setting))
        trials.append({"setting": setting, "numbers": numbers(frame), "notices": frame.notices})
    before = bytes(view.image.value)
    for name, field in view.fields.items():
        widget = field.widget
        if isinstance(explorer.controls[name], Slider):
            widget.value += widget.step if widget.value < widget.max else -widget.step
        elif isinstance(widget, Checkbox):
            widget.value = not widget.value
        else:
            widget.index = (widget.index + 1) % len(widget.options)
    return {
        "number": explorer.number,
        "when_shown": numbers(first),
        "trials": trials,
        "redraws": bytes(view.image.value) != before,
    }


def solved(check, solutions):
    """The checker's verdicts on the stub, and on the function that the printed solution defines."""
    names = dict(shell.user_ns)
    for code in solutions:
        if f"def {check.name}(" in code:
            exec(code, names)
    answer = FunctionCheck(**{**vars(check), "function": names[check.name]})
    return check.mark()[1], answer.mark()[1]


def save(path, solutions):
    del shell.display_formatter.format
    # The site's build showed these as HTML. Show them now as a notebook would, as widgets.
    for subject, _ in shown:
        subject._ipython_display_()
    explorers = [each for each in shown if each[1]]
    seen = {
        "explorers": [record(*each, view) for each, view in zip(explorers, views, strict=True)],
        "functions": [solved(c, solutions) for c, _ in shown if isinstance(c, FunctionCheck)],
    }
    Path(path).write_bytes(pickle.dumps(seen))
