"""An explorer's controls as ipywidgets. Each holds a `setting`, and perhaps a `complaint` at it."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from propjet.teaching._render import notice_tag
from propjet.teaching.controls import Choice, Slider

_LABEL = {"description_width": "17em"}


class ChoiceField:
    complaint = ""

    def __init__(self, choice: Choice, edited: Callable[[Any], None]) -> None:
        self._choice, self.setting = choice, choice.value
        self.widget = widgets.Dropdown(
            options=list(choice.options), index=choice.index, description=choice.title, style=_LABEL
        )
        self.widget.observe(lambda change: edited(choice.options[change.new]), "value")
        self.box = widgets.HBox([self.widget]).add_class("pj-control")

    def set(self, setting: Any) -> None:
        self.setting, self.widget.value = setting, self._choice.text_of(setting)


class SliderField:
    """ipywidgets' own readout takes 12,000 for 12 and clamps what is typed, so this has a box."""

    def __init__(self, slider: Slider, edited: Callable[[Any], None]) -> None:
        self._slider = slider
        span = {"min": slider.low, "max": slider.high, "step": slider.step}
        self.widget = widgets.FloatSlider(
            slider.value, **span, readout=False, description=slider.title, style=_LABEL
        )
        self.entry = widgets.Text(continuous_update=False, tooltip=f"{slider.title}, typed")
        self.note = widgets.HTML()
        self.box = widgets.HBox([self.widget, self.entry, self.note]).add_class("pj-control")
        self.set(slider.value)

        def slid(change: Any) -> None:
            if self.complaint or not self._at_nearest_stop():
                edited(round(change.new, slider.digits))

        self.widget.observe(slid, "value")
        self.entry.observe(lambda change: edited(change.new), "value")

    def _at_nearest_stop(self) -> bool:
        """The browser answers a number between stops with the nearest stop, which is no edit."""
        return abs(self.widget.value - self.setting) < 0.501 * self._slider.step

    def set(self, setting: Any) -> None:
        """Take a number, or typed text. Text that is refused stays as the setting."""
        try:
            self.setting = self._slider._box.read(setting) if isinstance(setting, str) else setting
        except ValueError as refusal:
            self.setting, self.entry.value, self.complaint = setting, setting, str(refusal)
        else:
            tidy, self.complaint = f"{self.setting:.{self._slider.digits}f}", ""
            self.entry.value = tidy if float(tidy) == self.setting else f"{self.setting:.12g}"
            if not self._at_nearest_stop():
                self.widget.value = self.setting
        self.note.value = notice_tag(self.complaint) if self.complaint else ""
