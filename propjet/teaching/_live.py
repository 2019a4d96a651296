"""What is on show in a running notebook: closed when its cell runs again, redrawn on an edit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from IPython import get_ipython
from ipywidgets import Widget

from propjet.teaching._readers_code import variables_behind


@dataclass
class Display:
    """A box of widgets. `lent` are the reader's own in it, and `release` lets go of those.

    `redraw` calls the `functions` again.
    """

    box: Any
    unseen: Sequence[Any] = ()
    lent: Sequence[Any] = ()
    redraw: Callable[[], None] = lambda: None
    release: Callable[[], None] = lambda: None
    functions: Sequence[Any] = ()

    def __post_init__(self) -> None:
        self.inputs = variables_behind(self.functions)


# For each cell, the run that filled it and what that run showed.
_cells: dict[object, tuple[object, list[Display]]] = {}


def _parts(widget: Any, spared: Sequence[Any]) -> Iterator[Any]:
    if isinstance(widget, Widget) and widget not in spared:
        yield widget
        extras = (getattr(widget, name, None) for name in ("layout", "style"))
        for part in (*getattr(widget, "children", ()), *extras):
            yield from _parts(part, spared)


def _held_by_name(shell: Any) -> Iterator[Any]:
    for held in list(shell.user_ns.values()):
        inside = held.values() if type(held) is dict else held if type(held) is list else [held]
        yield from (each for each in inside if isinstance(each, Widget))


def keep(display: Display, label: str) -> None:
    """Note a display, and close those that it replaces.

    JupyterLab says which cell is running. Where an editor does not, `label` stands for the cell.
    """
    if (shell := get_ipython()) is None:
        return
    request = getattr(shell, "parent_header", None) or {}
    cell = request.get("metadata", {}).get("cellId") or label or object()
    run = request.get("msg_id") or object()
    last_run, earlier = _cells.get(cell, (run, []))
    _cells[cell] = run, [*earlier, display] if run == last_run else [display]
    if run != last_run:
        spared = [*_held_by_name(shell), *(each for kept in _displays() for each in kept.lent)]
        for old in earlier:
            old.release()
            for part in [part for root in (old.box, *old.unseen) for part in _parts(root, spared)]:
                part.close()
    if _follow_edits not in shell.events.callbacks["post_run_cell"]:
        shell.events.register("post_run_cell", _follow_edits)


def _displays() -> list[Display]:
    return [display for _, shown in _cells.values() for display in shown]


def _follow_edits(_result: Any) -> None:
    """Redraw whatever reads a function or a variable that the last cell has set anew."""
    for display in _displays():
        before, display.inputs = display.inputs, variables_behind(display.functions)
        if any(before.get(name) is not each for name, each in display.inputs.items()):
            display.redraw()
