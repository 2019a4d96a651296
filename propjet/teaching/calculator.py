"""A calculator: an explorer with presets, a headline and a calculation sheet."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import reduce
from typing import Any, cast

import ipywidgets as widgets
import numpy as np

from propjet.teaching import _layers, _render, _sheet, _widgets
from propjet.teaching._sheet import Row, Sheet
from propjet.teaching.controls import Choice, Slider
from propjet.teaching.explorer import Explorer, Frame

__all__ = ["Calculator", "Row"]


class Calculator(Explorer):
    """An `Explorer` for working a case through, rather than for seeing one idea.

    >>> calculator = Calculator(
    ...     shape=Choice("Shape", ["square", "oblong"]),
    ...     length=Slider("Length", 1, 9, value=3, step=1, unit="m"),
    ...     width=Slider("Width", 1, 9, value=2, step=1, unit="m"),
    ... )
    >>> calculator.only_when("width", shape="oblong")
    >>> calculator.derive("area", lambda shape, length, width: length * (
    ...     width if shape == "oblong" else length))
    >>> calculator.headline("Area", lambda area: area, unit="m²")
    >>> calculator.preset("A corridor", shape="oblong", length=9, width=1)
    >>> float(calculator.evaluate(**calculator.presets["A corridor"]).values[1][0])
    9.0
    """

    def __init__(self, **controls: Any) -> None:
        super().__init__(**controls)
        self.presets: dict[str, dict[str, Any]] = {}
        self.conditions: dict[str, dict[str, list[Any]]] = {}
        self._wording.applies = self._applies

    def _check_setting(self, name: str, value: Any) -> None:
        control = self.controls.get(name)
        if control is None:
            raise ValueError(f"the calculator has no control named {name}")
        if isinstance(control, Choice):
            possible = value in control.options.values()
        else:
            possible = control.low <= value <= control.high
        if not possible:
            raise ValueError(f"{name} cannot be set to {value!r}")

    def preset(self, label: str, /, **settings: Any) -> None:
        """A button that makes these settings, and puts every other control back to its default."""
        for name, value in settings.items():
            self._check_setting(name, value)
        self.presets[label] = settings

    def only_when(self, name: str, /, **choices: Any) -> None:
        """Show the control `name` only while each choice has the value, or one of a list, given."""
        self._check_setting(name, getattr(self.controls.get(name), "value", None))
        wanted = {key: each if isinstance(each, list) else [each] for key, each in choices.items()}
        for key, values in wanted.items():
            if isinstance(self.controls.get(key), Slider):
                raise ValueError(f"{key} is a slider; only a choice can show or hide a control")
            for value in values:
                self._check_setting(key, value)
        self.conditions[name] = wanted

    def headline(self, label: str, function: Callable[..., Any], **style: Any) -> None:
        """A `readout` in large type, which stays in sight while the controls move."""
        if any(isinstance(each, _layers.Readout) and not each.headline for each in self._layers):
            raise ValueError("add every headline before the other readouts")
        self.readout(label, function, **style)
        cast(_layers.Readout, self._layers[-1]).headline = True

    def notices(self, function: Callable[..., Iterable[tuple[Any, str]]]) -> None:
        """Several notices at once: `function` gives whether each applies, and its message."""
        self._layers.append(_layers.Notices(function, self._names, ""))

    def sheet(self, title: str, function: Callable[..., Iterable[Row]]) -> None:
        """A sheet of the rows that `function` gives, with the inputs, warnings and sources."""
        layer = Sheet(function, self._names, title)
        layer.given, layer.needs = self._given, list(self._names)
        self._layers.append(layer)

    def _applies(self, name: str, settings: Mapping[str, Any]) -> Any:
        met = (
            reduce(np.logical_or, [settings[key] == value for value in values])
            for key, values in self.conditions.get(name, {}).items()
        )
        return reduce(np.logical_and, met, True)

    def _given(self, settings: Mapping[str, Any]) -> Iterator[Row]:
        for name, control in self.controls.items():
            when = self._applies(name, settings)
            if isinstance(control, Slider):
                yield Row(control.label, settings[name], control.unit, exact=True, when=when)
            else:
                values = enumerate(control.options.values())
                index = sum(place * (settings[name] == value) for place, value in values)
                yield Row(control.label, index, words=list(control.options), when=when)

    def _dress(self, view: _widgets.ExplorerView) -> Any:
        """An explorer's widgets, with the presets, the headline and the sheet around them."""
        headline, sheet = widgets.HTML(), widgets.HTML()

        def follow(frame: Frame) -> None:
            headline.value = _sheet.headline_html(self._layers, frame)
            sheet.value = _sheet.sheet_html(self._layers, frame)
            for name in self.conditions:
                field = view.fields[name]
                # A refused value stays in sight until it is mended.
                shows = field.complaint or self._applies(name, view.settings)
                field.box.layout.display = None if shows else "none"

        buttons = [widgets.Button(description=label) for label in self.presets]
        for button in buttons:
            button.on_click(lambda pressed: view.jump(self.presets[pressed.description]))
        view.image.layout.width = f"{self._layers.figure.bbox.width:.0f}px"
        view.watchers.append(follow)
        view.apply({})
        styles = widgets.HTML(_render.style_tag("calculator.css"))
        presets = widgets.HBox([*buttons, *view.buttons.children, styles])
        view.buttons.children = ()
        return widgets.VBox([presets, headline, view.box, sheet])

    def _ipython_display_(self) -> None:
        _widgets.show_explorer(self, self._dress)
