"""Questions that check a numerical answer, and recognise the usual slips."""

import html
from collections.abc import Callable, Mapping
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from propjet import _checks as check
from propjet.teaching import _replies, _widgets

__all__ = ["Question", "question"]

# Smaller than this, an answer is zero but for rounding.
_ZERO = 1e-12


def _scale_slips(unit: str) -> dict[float, str]:
    if unit == "%":
        return {0.01: "That is a fraction: give it in per cent."}
    if not unit:
        return {100: "That is in per cent: give it as a fraction."}
    return dict.fromkeys((1e3, 1e-3), "That is out by a factor of 1000: check the unit asked for.")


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

        def window(centre: float, message: str) -> tuple[float, float, str]:
            margin = absolute or tolerance * (abs(centre) if abs(centre) > _ZERO else 1)
            return centre - margin, centre + margin, message

        shown = f"{float(f'{round(self.answer, 12):z.4g}'):g} {unit}".strip()
        right = window(self.answer, f"Correct: {shown}.")
        # The first window that holds the reply gives the feedback.
        windows = [right]
        for hint, value in (slips or {}).items():
            slip = check.finite("a slip", value).item()
            if right[0] <= slip <= right[1]:
                raise ValueError(f"the slip {hint!r} gives an answer that would be marked correct")
            windows.append(window(slip, f"Not yet. {hint}"))
        windows.append(window(-self.answer, "Not yet. Check the sign."))
        for factor, hint in _scale_slips(unit).items() if abs(self.answer) > _ZERO else ():
            windows.append((factor * right[0], factor * right[1], f"Not yet. {hint}"))
        # The site's script is handed these, so both places mark alike.
        self._rules = _replies.rules(unit, windows)

    def mark(self, reply: str) -> tuple[bool, str]:
        """Whether a typed reply is right, and what to tell the reader."""
        return _replies.mark(self._rules, reply)

    def _ipython_display_(self) -> None:
        _widgets.show(_QuestionView(self.title, self.mark).box)


class _QuestionView:
    def __init__(self, title: str, mark: Callable[[str], tuple[bool, str]]) -> None:
        self.entry = widgets.Text(
            description=title,
            continuous_update=False,
            style={"description_width": "initial"},
            layout=widgets.Layout(width="auto"),
        )
        self.button = widgets.Button(description="Check")
        self.feedback = widgets.HTML()

        def check(_event: Any) -> None:
            self.feedback.value = html.escape(mark(self.entry.value)[1])

        self.entry.observe(check, "value")
        self.button.on_click(check)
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
