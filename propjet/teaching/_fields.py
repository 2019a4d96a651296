"""An explorer's controls as ipywidgets. Each holds a `setting`, and perhaps a `complaint` at it."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from propjet.teaching._adopted import widget_of
from propjet.teaching._render import notice_tag
from propjet.teaching.controls import Choice, Slider


class ChoiceField:
    complaint = ""

    def __init__(self, choice: Choice, edited: Callable[[Any], None]) -> None:
        self.widget = widget_of(choice) or widgets.Dropdown(
            options=list(choice.options), index=choice.index, description=choice.title
        )
        self._values = list(choice.options.values())
        # A checkbox's value serves as the index of its two options.
        self._trait = "value" if isinstance(self.widget, widgets.Checkbox) else "index"
        self.setting = self._values[getattr(self.widget, self._trait)]
        self._chosen = lambda change: edited(self._values[change.new])
        self.widget.observe(self._chosen, self._trait)
        self.box = widgets.HBox([self.widget]).add_class("pj-control")

    def set(self, setting: Any) -> None:
        self.setting = setting
        setattr(self.widget, self._trait, self._values.index(setting))

    def release(self) -> None:
        self.widget.unobserve(self._chosen, self._trait)


class SliderField:
    """ipywidgets' own readout takes 12,000 for 12 and clamps what is typed, so this has a box."""

    def __init__(self, slider: Slider, edited: Callable[[Any], None]) -> None:
        self._slider, self._edited = slider, edited
        span = {"min": slider.low, "max": slider.high, "step": slider.step}
        self.widget = widget_of(slider) or widgets.FloatSlider(
            slider.value, **span, readout=False, description=slider.title
        )
        handles, self._link = [self.widget], None
        if isinstance(self.widget, widgets.Play):
            track = widgets.IntSlider(**span, readout=False, description=slider.title)
            self._link = widgets.link((self.widget, "value"), (track, "value"))
            handles.insert(0, track)
        self.entry = widgets.Text(continuous_update=False, tooltip=f"{slider.title}, typed")
        self.note = widgets.HTML()
        self.box = widgets.HBox([*handles, self.entry, self.note]).add_class("pj-control")
        self.set(self.widget.value)
        self.widget.observe(self._slid, "value")
        self.entry.observe(lambda change: edited(change.new), "value")

    def _slid(self, change: Any) -> None:
        if self.complaint or not self._at_nearest_stop():
            # Six more places than the stops have: enough for a value set from code, but no noise.
            self._edited(round(change.new, self._slider.digits + 6))

    def release(self) -> None:
        self.widget.unobserve(self._slid, "value")
        if self._link:
            self._link.unlink()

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
