"""Laying out a calculation sheet, as HTML and as plain text.

The styles are inline and take their colours from the page, so that the sheet reads in any notebook
and any theme. Its rows wrap, where a table's would run off a phone.
"""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from propjet._core.checks import Values
from propjet.sources import Equation

Entry = tuple[str, str]

_AT_ZERO = {"to each side": "on the centreline"}
_RULE = "1px solid rgba(128,128,128,0.4)"
_FRAME = (
    f"box-sizing:border-box;max-width:52em;margin:0.6em 0;padding:0.7em 0.9em;border:{_RULE};"
    "border-radius:6px;font-size:0.92em;line-height:1.4;overflow-wrap:anywhere"
)
_COLUMNS = (
    "display:grid;grid-template-columns:repeat(auto-fit,minmax(min(17em,100%),1fr));gap:0 2em"
)
_ROW = "display:flex;flex-wrap:wrap;justify-content:space-between;gap:0 0.8em"
_STEP = f"{_COLUMNS};align-items:center;padding:0.35em 0;border-top:{_RULE};break-inside:avoid"
_SCROLLING = "overflow-x:auto;overflow-y:hidden;padding:0.25em 0"
_SMALL = "font-size:0.88em;opacity:0.85"
_WARNING = "margin:0.3em 0;padding:0.1em 0.6em;border-left:4px solid #E69F00;background:#E69F001C"


def _three_figures(value: float) -> str:
    if value == 0 or not 1e-4 <= abs(value) < 1e9:
        return f"{value:.3g}"
    exponent = int(f"{value:.2e}".split("e")[1])
    return f"{value:.{max(0, 2 - exponent)}f}"


def quantity(value: Values, unit: str = "", *, given: bool = False) -> str:
    """A result to three figures, or an input as it was `given`. An array shows as its span."""
    if not np.size(value):
        return "none"
    ends = float(np.min(value)), float(np.max(value))
    texts = (f"{end:g}" if given else _three_figures(end) for end in ends)
    return f"{' to '.join(dict.fromkeys(texts))} {unit}".strip()


def _text(text: str, style: str = "") -> str:
    # The class keeps MathJax away from any dollar signs in a name.
    return f'<div class="mathjax_ignore tex2jax_ignore" style="{style}">{escape(text)}</div>'


def _box(style: str, *parts: str) -> str:
    return f'<div style="{style}">{"".join(parts)}</div>'


def _heading(text: str) -> str:
    return _text(text, "margin:0.8em 0 0.2em;font-weight:700")


def _row(label: str, value: str, style: str = "") -> str:
    return _box(_ROW, _text(label), _text(value, f"margin-left:auto;{style}"))


class Step(NamedTuple):
    """A line of a calculation. With `words`, the value is a place among them.

    Each of the `details` is a phrase, with the number and the unit that go before it.
    """

    label: str
    value: Values
    unit: str
    equation: Equation
    details: tuple[tuple[str, Values, str], ...] = ()
    words: Sequence[str] | None = None


def _outcome(step: Step) -> tuple[str, str]:
    phrases = (
        f"{quantity(value, unit)} {phrase}" if np.any(value) else _AT_ZERO.get(phrase)
        for phrase, value, unit in step.details
    )
    value = quantity(step.value, step.unit)
    if step.words and np.size(step.value):
        ends = (step.words[int(end(step.value))] for end in (np.min, np.max))
        value = " to ".join(dict.fromkeys(ends))
    return value, ", ".join(filter(None, phrases))


def _step_html(number: int, step: Step) -> str:
    value, details = _outcome(step)
    outcome = _row(f"{number}. {step.label}", value, "font-weight:700")
    maths = rf'<span class="math">\(\displaystyle {escape(step.equation.formula)}\)</span>'
    formula = f'<div class="pj-formula" style="{_SCROLLING}">{maths}</div>'
    left = _box("", outcome, _text(details, f"{_SMALL};text-align:right"))
    return _box(_STEP, left, _box("min-width:0", formula, _text(step.equation.name, _SMALL)))


def _step_text(number: int, step: Step) -> str:
    outcome = ", ".join(filter(None, _outcome(step)))
    return f"  {number}. {step.label}: {outcome} [{step.equation.name}]"


class Sheet(NamedTuple):
    title: str
    verdict: str
    inputs: Sequence[Entry]
    steps: Sequence[Step]
    warnings: Sequence[str]
    notes: Sequence[str]
    limits: str

    def as_html(self) -> str:
        parts = [
            _text(self.title, "font-size:1.15em;font-weight:700"),
            _text(self.verdict),
            _heading("Inputs"),
            _box(_COLUMNS, *(_row(*entry) for entry in self.inputs)),
            _heading("Steps"),
            *(_step_html(number, step) for number, step in enumerate(self.steps, 1)),
            _heading("Range warnings"),
            *(
                [_text(warning, _WARNING) for warning in self.warnings]
                or [_text(self._no_warnings)]
            ),
            *([_heading("Notes")] if self.notes else []),
            *(_text(note, _WARNING) for note in self.notes),
            _text(self.limits, f"{_SMALL};margin-top:0.8em"),
        ]
        return f'<div class="pj-sheet" style="{_FRAME}">{"".join(parts)}</div>'

    @property
    def _no_warnings(self) -> str:
        return "None, but see the notes." if self.notes else "None."

    def as_text(self) -> str:
        lines = [
            self.title,
            self.verdict,
            "Inputs",
            *(f"  {label}: {value}" for label, value in self.inputs),
            "Steps",
            *(_step_text(number, step) for number, step in enumerate(self.steps, 1)),
            "Range warnings",
            *(f"  {warning}" for warning in self.warnings or [self._no_warnings]),
            *(["Notes"] if self.notes else []),
            *(f"  {note}" for note in self.notes),
            self.limits,
        ]
        return "\n".join(lines)
