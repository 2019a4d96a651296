"""Questions that check a numerical answer, and recognise the usual slips."""

import html
from collections.abc import Callable, Mapping
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from propjet._core import checks as check
from propjet.teaching import _replies, _widgets

__all__ = ["Question", "question"]


class Question:
    """A box for one number. See `question` for the arguments.

    >>> Question("Speed", 1.274, unit="m/s").mark("1,27")
    (True, 'Correct: 1.274 m/s.')
    """

    def __init__(
        self,
        label: str,
        answer: float,
        *,
        unit: str = "",
        tolerance: float = 0.02,
        absolute: float = 0.0,
        slips: Mapping[str, float] | None = None,
    ) -> None:
        self.title = f"{label} ({unit})" if unit else label
        self.answer = check.finite("answer", answer).item()
        check.non_negative("tolerance", tolerance)
        check.non_negative("absolute", absolute)
        slips = {hint: check.finite("a slip", slip).item() for hint, slip in (slips or {}).items()}
        # The site's script is handed these, so both places mark alike.
        self._rules = _replies.rules(self.answer, unit, tolerance, absolute, slips)

    def mark(self, reply: str) -> tuple[bool, str]:
        """Whether a typed reply is right, and what to tell the reader."""
        return _replies.mark(self._rules, reply)

    def _ipython_display_(self) -> None:
        view = _QuestionView(self.title, self.mark)
        _widgets.show(view.box, unseen=view.unseen)


class _QuestionView:
    def __init__(self, title: str, mark: Callable[[str], tuple[bool, str]]) -> None:
        look = {"style": {"description_width": "initial"}, "layout": {"width": "auto"}}
        self.entry = widgets.Text(description=title, **look)
        self.button = widgets.Button(description="Check")
        self.feedback = widgets.HTML()
        # On a slow link the last keystrokes arrive after Enter, and would clear its verdict. A
        # count sent round through the browser comes back behind them, and marks again.
        sent, returned = widgets.IntText(), widgets.IntText()
        self.unseen = [widgets.jsdlink((sent, "value"), (returned, "value")), sent, returned]

        def show_verdict(_change: Any = None) -> None:
            self.feedback.value = html.escape(mark(self.entry.value)[1])

        def check(*_event: Any) -> None:
            show_verdict()
            sent.value += 1

        self.entry.on_msg(check)  # Enter is the only message that a text box sends.
        self.button.on_click(check)
        returned.observe(show_verdict, "value")
        self.entry.observe(lambda _change: setattr(self.feedback, "value", ""), "value")
        self.box = widgets.VBox([widgets.HBox([self.entry, self.button]), self.feedback])
        self.box.add_class("pj-question")


def question(
    label: str,
    answer: float,
    *,
    unit: str = "",
    tolerance: float = 0.02,
    absolute: float = 0.0,
    slips: Mapping[str, float] | None = None,
) -> None:
    """Show a box that checks the reader's number.

    It reads ``4.7``, ``4,7``, ``47 400``, ``47,400``, ``4.74e4``, ``4.74×10^4`` and ``2/3``, with
    or without the unit asked for. Where a comma can be read two ways, either may be right.

    Args:
        label, unit: Plain text beside the box.
        answer: The right answer, computed by the cell.
        tolerance: The margin, as a share of the answer. For an answer of zero it is the margin
            itself.
        absolute: A margin in the answer's own unit, used instead of `tolerance` if given.
        slips: Each hint, with the wrong answer that earns it.
    """
    display(Question(label, answer, unit=unit, tolerance=tolerance, absolute=absolute, slips=slips))
