"""Explorers as ipywidgets, for a notebook with a running kernel."""

import base64
import html
import secrets
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Protocol

import ipywidgets as widgets
from IPython.display import HTML, display

from propjet.teaching import _live, _render
from propjet.teaching._adopted import widget_of
from propjet.teaching._blit import Blitter
from propjet.teaching._fields import ChoiceField, SliderField
from propjet.teaching._layers import Layers
from propjet.teaching._readers_code import explain
from propjet.teaching.controls import Choice, Slider

# Pixels: the pane of JupyterLab on a 1366 x 768 laptop, and a row of controls or readouts.
_PANE, _ROW = 600, 32
# JupyterLab puts an error where widgets have lost their kernel.
_ASLEEP_STYLE = ".jp-OutputArea-child:has(+ * .pj-asleep):not(:has(.widget-box)) { display: none }"


class Explorable(Protocol):
    """What a view needs of an explorer."""

    controls: dict[str, Slider | Choice]
    number: str | None
    caption: str
    alt: str
    _layers: Layers

    def evaluate(self, **settings: Any) -> Any: ...
    def _blank(self, notices: list[str]) -> Any: ...


def show(box: Any, still: str = "", label: str = "", **care: Any) -> None:
    """Display a box of widgets, and what takes its place in a notebook that has been reopened.

    `label` tells it from others, and `care` holds the other fields of a `_live.Display`.
    """
    name = f"pj-asleep-{secrets.token_hex(6)}"
    # This rule lives in a widget, so the stand-in is hidden for just as long as the widgets work.
    rule = f"<style>.{name}, .jp-OutputArea-child:has(.{name}) {{ display: none }}</style>"
    styles = widgets.HTML(_render.style_tag("widgets.css") + rule, layout={"display": "none"})
    note = _render.notice_tag("Run the notebook again to bring back the controls.")
    stand_in = f'<div class="pj-asleep {name}"><style>{_ASLEEP_STYLE}</style>{still}{note}</div>'
    whole = widgets.VBox([box, styles])
    _live.keep(_live.Display(whole, **care), label)
    display(whole, HTML(stand_in))


class ExplorerView:
    def __init__(self, explorer: Explorable) -> None:
        self._explorer = explorer
        self._blitter = Blitter(explorer._layers)
        self.fields: dict[str, Any] = {}
        for name, control in explorer.controls.items():
            kind: Any = ChoiceField if isinstance(control, Choice) else SliderField
            self.fields[name] = kind(control, partial(self._edit, name))
        self._defaults = {name: control.value for name, control in explorer.controls.items()}
        # The cases that Reset and the presets have replaced, latest last.
        self._replaced: list[dict[str, Any]] = []
        self._applying = False
        self.watchers: list[Callable[[Any], None]] = []
        self.image = widgets.Image(layout={"width": "720px", "max_width": "100%"})
        self.text = widgets.HTML(layout={"max_width": "720px"})
        self.reset = widgets.Button(description="Reset", tooltip="Back to the starting settings")
        self.reset.on_click(lambda _button: self.jump({}))
        self.undo = widgets.Button(description="Undo", tooltip="Back to the settings replaced")
        self.undo.on_click(lambda _: self.apply(self._replaced.pop() if self._replaced else {}))
        self.buttons = widgets.HBox([self.reset, self.undo])
        inputs = widgets.VBox([*(each.box for each in self.fields.values()), self.buttons])
        shown = widgets.VBox([self.image, self.text]).add_class("pj-shown")
        self.box = widgets.VBox([inputs.add_class("pj-inputs"), shown]).add_class("pj-explorer")
        # The figure keeps its full size if the controls and three rows of readouts fit with it.
        if explorer._layers.figure.bbox.height + _ROW * (len(inputs.children) + 3) > _PANE:
            self.box.add_class("pj-beside")
        self.apply({})

    @property
    def settings(self) -> dict[str, Any]:
        return {name: field.setting for name, field in self.fields.items()}

    def _edit(self, name: str, setting: Any) -> None:
        if not self._applying:
            self.apply({name: setting})

    def jump(self, settings: Mapping[str, Any]) -> None:
        """Make these settings and give the rest their defaults. Undo brings back what was there."""
        if (case := {**self._defaults, **settings}) != self.settings:
            self._replaced.append(self.settings)
            self.apply(case)

    def apply(self, settings: Mapping[str, Any]) -> None:
        """Make these settings, with one redraw."""
        self._applying = True
        try:
            for name, setting in settings.items():
                self.fields[name].set(setting)
        finally:
            self._applying = False
        self.undo.disabled = not self._replaced
        self.redraw()

    def release(self) -> None:
        """Stop listening to the controls, which may be the reader's own and live on."""
        for field in self.fields.values():
            field.release()

    def redraw(self) -> None:
        explorer = self._explorer
        faults = [field.complaint for field in self.fields.values() if field.complaint]
        try:
            frame = explorer._blank(faults) if faults else explorer.evaluate(**self.settings)
        except Exception as error:  # A widget's traceback would go to a log that nobody reads.
            frame = explorer._blank([explain(error)])
        explorer._layers.draw(frame.values)
        self.image.value = self._blitter.png()
        readings = (
            f'<span style="display:inline-block;margin-right:2em">{html.escape(label)}: '
            f"<b>{html.escape(text)}</b></span>"
            for label, text in explorer._layers.readings(frame.values)
        )
        self.text.value = "".join([*readings, *map(_render.notice_tag, frame.notices)])
        for watcher in self.watchers:
            watcher(frame)


def show_explorer(explorer: Explorable, dress: Callable[[ExplorerView], Any] | None = None) -> None:
    """Display the explorer's view, or the box that `dress` makes of it."""
    view = ExplorerView(explorer)
    picture = f"data:image/png;base64,{base64.b64encode(view.image.value).decode()}"
    alt = html.escape(explorer.alt)
    box = dress(view) if dress else view.box
    still = f'<img src="{picture}" alt="{alt}" style="max-width:100%">'
    lent = list(map(widget_of, explorer.controls.values()))
    functions = [layer.function for layer in explorer._layers]
    care = {"lent": lent, "functions": functions, "redraw": view.redraw, "release": view.release}
    show(box, still, explorer.number or explorer.caption, **care)
    if explorer.caption:
        # An Image widget cannot carry alternative text, so the caption's figure does.
        caption = _render.caption_tag("Explorer", explorer.number, explorer.caption)
        display(HTML(f'<figure aria-label="{alt}" style="margin:0">{caption}</figure>'))
