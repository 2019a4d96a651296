"""Controls made from ipywidgets' own. A notebook shows the widget, and the site a likeness."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

import ipywidgets as widgets
import numpy as np

from propjet.teaching.controls import Choice, Slider

# A widget may outlive an explorer, and Reset should still go back to what its cell says.
_FIRST_VALUES: WeakKeyDictionary[Any, Any] = WeakKeyDictionary()


@dataclass(frozen=True)
class WidgetSlider(Slider):
    widget: Any = None

    def __post_init__(self) -> None:
        """ipywidgets has checked it, and asks for no whole number of steps."""


class WidgetChoice(Choice):
    def __init__(self, label: str, options: Mapping[str, Any], value: Any, widget: Any) -> None:
        super().__init__(label, options)
        self.index, self.value = list(options.values()).index(value), value
        self.widget = widget


def adopt(name: str, given: Any) -> Slider | Choice:
    """`given` as a control. A description such as "Depth (m)" is a label and its unit."""
    if isinstance(given, Slider | Choice):
        return given
    sliders = (widgets.FloatSlider, widgets.IntSlider, widgets.Play)
    if not isinstance(given, (*sliders, widgets.Dropdown, widgets.Checkbox)):
        raise ValueError(
            f"{name} must be a Slider or a Choice, or an ipywidgets FloatSlider, IntSlider, "
            f"Dropdown, Checkbox or Play; got {given!r}"
        )
    # As `interact` does.
    given.description = given.description or name
    title, value = given.description, _FIRST_VALUES.setdefault(given, given.value)
    if isinstance(given, widgets.Checkbox):
        return WidgetChoice(title, {"No": False, "Yes": True}, value, given)
    if isinstance(given, widgets.Dropdown):
        listed = given.options.items() if isinstance(given.options, Mapping) else given.options
        pairs = (each if isinstance(each, tuple | list) else (each, each) for each in listed)
        options = {str(text): each for text, each in pairs}
        if given.index is None or len(options) < len(listed):
            raise ValueError(f"{name} needs one option chosen, and no two with the same text")
        value = value if value in options.values() else given.value
        return WidgetChoice(title, options, value, given)
    label, unit = re.findall(r"(?s)^(.+?)(?: \(([^()]+)\))?$", title)[0]
    return WidgetSlider(
        label,
        given.min,
        given.max,
        value=value if given.min <= value <= given.max else given.value,
        step=given.step or (given.max - given.min) / 100,
        unit=unit,
        count=not isinstance(given, widgets.FloatSlider),
        widget=given,
    )


def widget_of(control: Slider | Choice) -> Any:
    """The ipywidgets control behind it, or None."""
    return getattr(control, "widget", None)


def argument_for(control: Slider | Choice, setting: Any) -> Any:
    """A setting as a layer's function receives it."""
    if isinstance(control, Choice):
        return setting
    if isinstance(widget_of(control), widgets.IntSlider | widgets.Play):
        return int(setting)
    # NumPy's floats divide by zero as the browser's do, without raising.
    return np.float64(setting)
