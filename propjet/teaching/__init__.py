"""What the notebooks use to draw, ask and explore. Importing it sets the book's figure style."""

from propjet.teaching import sketch
from propjet.teaching.calculator import Calculator, Row
from propjet.teaching.content import diagram, exercise
from propjet.teaching.controls import Choice, Slider, Switch
from propjet.teaching.explorer import Explorer
from propjet.teaching.files import save_csv, upload
from propjet.teaching.films import film
from propjet.teaching.functions import check_function
from propjet.teaching.outputs import extrapolating, figure, show_warnings, table
from propjet.teaching.plots import axes, filled_field, measured, panel, panels, shade_untested
from propjet.teaching.questions import question
from propjet.teaching.style import (
    BLACK,
    BLUE,
    COLOURS,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    SAND,
    SKY,
    SPEED_COLOURS,
    STEEL,
    WATER,
)

__all__ = [
    "BLACK",
    "BLUE",
    "COLOURS",
    "GREEN",
    "GREY",
    "ORANGE",
    "PURPLE",
    "RED",
    "SAND",
    "SKY",
    "SPEED_COLOURS",
    "STEEL",
    "WATER",
    "Calculator",
    "Choice",
    "Explorer",
    "Row",
    "Slider",
    "Switch",
    "axes",
    "check_function",
    "diagram",
    "exercise",
    "extrapolating",
    "figure",
    "filled_field",
    "film",
    "measured",
    "panel",
    "panels",
    "question",
    "save_csv",
    "shade_untested",
    "show_warnings",
    "sketch",
    "table",
    "upload",
]
