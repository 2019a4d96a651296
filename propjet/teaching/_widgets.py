"""Explorers as ipywidgets, for a notebook with a running kernel."""

import base64
import html
import secrets
from collections.abc import Callable, Mapping
from typing import Any, Protocol

import ipywidgets as widgets
from IPython.display import HTML, display

from propjet.teaching import _render
from propjet.teaching._blit import Blitter
from propjet.teaching._layers import Layers
from propjet.teaching.controls import Choice, Slider

# Pixels: the pane of JupyterLab on a 1366 x 768 laptop, and a row of controls or readouts.
_PANE, _ROW = 600, 32
_LIVE_STYLE = """
.pj-explorer.pj-beside { flex-flow: row wrap; column-gap: 8px; overflow: visible }
.pj-beside > .pj-inputs { flex: 1 1 330px; max-width: 460px }
.pj-beside > .pj-shown { flex: 4 1 440px; max-width: 720px }
.pj-beside .pj-inputs > * { flex: none; margin-block: 1px }
.pj-beside .pj-inputs .widget-label {
  width: 45% !important; white-space: normal; font-size: 12px; line-height: 14px; align-self: center; height: auto;
}
.pj-beside .widget-slider .slider-container { min-width: 60px }
.pj-beside .widget-readout { min-width: 3.8em; flex: none }
.pj-shown img { flex: 0 1 auto; min-height: 0; object-fit: contain; object-position: left top }
.pj-shown .widget-html { flex: none; max-height: 220px; overflow: auto }
.pj-shown .widget-html-content { line-height: 1.6 }
.jp-Notebook .pj-beside > * { max-height: calc(100vh - 150px) }
"""  # noqa: E501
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


def show(box: Any, still: str = "") -> None:
    """Display a box of widgets, and what takes its place in a notebook that has been reopened."""
    name = f"pj-asleep-{secrets.token_hex(6)}"
    # This rule lives in a widget, so the stand-in is hidden for just as long as the widgets work.
    rules = f"{_LIVE_STYLE} .{name}, .jp-OutputArea-child:has(.{name}) {{ display: none }}"
    styles = widgets.HTML(f"<style>{rules}</style>", layout={"display": "none"})
    note = _render.notice_tag("Run the notebook again to bring back the controls.")
    stand_in = f'<div class="pj-asleep {name}"><style>{_ASLEEP_STYLE}</style>{still}{note}</div>'
    display(widgets.VBox([box, styles]), HTML(stand_in))


def _control_widget(control: Slider | Choice) -> Any:
    common = {
        "description": control.title,
        "style": {"description_width": "17em"},
        "layout": widgets.Layout(width="99%", max_width="720px"),
    }
    if isinstance(control, Choice):
        return widgets.Dropdown(options=list(control.options), index=control.index, **common)
    return widgets.FloatSlider(
        control.value,
        min=control.low,
        max=control.high,
        step=control.step,
        readout_format=f".{control.digits}f",
        **common,
    )


class ExplorerView:
    def __init__(self, explorer: Explorable) -> None:
        self._explorer = explorer
        self._blitter = Blitter(explorer._layers)
        self.inputs = {name: _control_widget(each) for name, each in explorer.controls.items()}
        self._defaults = {name: widget.value for name, widget in self.inputs.items()}
        self._applying = False
        self.watchers: list[Callable[[Any], None]] = []
        self.image = widgets.Image(
            format="png", layout=widgets.Layout(width="720px", max_width="100%")
        )
        self.text = widgets.HTML(layout=widgets.Layout(max_width="720px"))
        self.reset = widgets.Button(description="Reset", tooltip="Back to the starting settings")
        self.reset.on_click(lambda _button: self.apply({}))
        for widget in self.inputs.values():
            widget.observe(self._refresh, "value")
        inputs = widgets.VBox([*self.inputs.values(), self.reset]).add_class("pj-inputs")
        shown = widgets.VBox([self.image, self.text]).add_class("pj-shown")
        self.box = widgets.VBox([inputs, shown]).add_class("pj-explorer")
        # The figure keeps its full size if the controls and three rows of readouts fit with it.
        if explorer._layers.figure.bbox.height + _ROW * (len(inputs.children) + 3) > _PANE:
            self.box.add_class("pj-beside")
        self._refresh()

    def apply(self, values: Mapping[str, Any]) -> None:
        """Give the named widgets these values and the rest their defaults, with one redraw."""
        self._applying = True
        try:
            for name, value in {**self._defaults, **values}.items():
                self.inputs[name].value = value
        finally:
            self._applying = False
        self._refresh()

    def _refresh(self, _change: Any = None) -> None:
        if self._applying:
            return
        explorer = self._explorer
        settings = {}
        for name, control in explorer.controls.items():
            value = self.inputs[name].value
            settings[name] = control.options[value] if isinstance(control, Choice) else value
        try:
            frame = explorer.evaluate(**settings)
        except Exception as error:  # A widget's traceback would go to a log that nobody reads.
            self.text.value = _render.notice_tag(f"{type(error).__name__}: {error}")
            return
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
    show(box, f'<img src="{picture}" alt="{alt}" style="max-width:100%">')
    if explorer.caption:
        # An Image widget cannot carry alternative text, so the caption's figure does.
        caption = _render.caption_tag("Explorer", explorer.number, explorer.caption)
        described = f'aria-label="{alt}"'
        display(HTML(f'<figure {described} style="margin:0">{caption}</figure>'))
