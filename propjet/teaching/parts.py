"""The parts of an explorer that the site's build works with.

This is the whole of what `propjet.publish` may use beyond the public names. It is no promise to
users, so it has no ``__all__``.
"""

# ruff: noqa: F401
from typing import Any

from propjet.teaching import _render as render
from propjet.teaching._adopted import widget_of
from propjet.teaching._blit import fixed_parts_only, freeze_layout
from propjet.teaching._layers import Derived, Drawn, Field, Layer, Layers, Line, Readout, Shape
from propjet.teaching._sheet import Sheet, headline_html, sheet_html
from propjet.teaching._ticks import TickLabels, Ticks
from propjet.teaching._typed import NumberBox
from propjet.teaching._wording import Wording
from propjet.teaching.controls import Slider
from propjet.teaching.explorer import Explorer
from propjet.teaching.questions import Question


def layers_of(explorer: Explorer) -> Layers:
    return explorer._layers


def wording_of(explorer: Explorer) -> Wording:
    return explorer._wording


def box_of(slider: Slider) -> NumberBox:
    return slider._box


def rules_of(question: Question) -> dict[str, Any]:
    return question._rules
