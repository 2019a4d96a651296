"""Explorers and questions as HTML for the static site.

The site's build loads this module into each kernel as an IPython extension.
"""

import json
from html import escape
from typing import Any

import ipywidgets
from IPython.display import HTML, display
from matplotlib.figure import Figure

from propjet.publish._program import describe
from propjet.publish._replay import verify
from propjet.publish._tracer import TraceError
from propjet.teaching import Calculator, Choice, Explorer, Slider, parts
from propjet.teaching.files import Upload
from propjet.teaching.functions import FunctionCheck
from propjet.teaching.parts import render
from propjet.teaching.questions import Question


def _data_tag(content: dict[str, Any]) -> str:
    text = json.dumps(content, separators=(",", ":"), allow_nan=False).replace("<", r"\u003c")
    return f'<script type="application/json">{text}</script>'


def _address_key(text: str, value: Any) -> str:
    """A shared address names an option by its value where it can, so its text is free to change."""
    return str(value) if isinstance(value, str | int | float) else text


def _button(label: str, kind: str) -> str:
    return f'<button type="button" class="{kind}">{escape(label)}</button>'


def _control(name: str, control: Slider | Choice) -> str:
    title, widget = escape(control.title), parts.widget_of(control)
    if isinstance(widget, ipywidgets.Checkbox):
        ticked = " checked" if control.value else ""
        inputs = f'<input type="checkbox" name="{name}" aria-label="{title}"{ticked}>'
    elif isinstance(control, Choice):
        options = "".join(
            f'<option value="{escape(_address_key(text, value))}"'
            f"{' selected' if place == control.index else ''}>{escape(text)}</option>"
            for place, (text, value) in enumerate(control.options.items())
        )
        inputs = f'<select name="{name}" aria-label="{title}">{options}</select>'
    else:
        limits = f'min="{control.low}" max="{control.high}" step="{control.step}"'
        # An iPhone's decimal keypad has no minus.
        keypad = "decimal" if control.low >= 0 else "text"
        inputs = (
            f'<input type="range" name="{name}" {limits} value="{control.value}" '
            f'aria-label="{title}">'
            f'<input type="text" inputmode="{keypad}" aria-label="{title}, typed">'
        )
    if isinstance(widget, ipywidgets.Play):
        inputs += f'<button type="button" data-interval="{widget.interval}">Play</button>'
    return f'<div class="pj-control"><span aria-hidden="true">{title}</span>{inputs}</div>'


def _calculator_rules(calculator: Calculator) -> dict[str, Any]:
    """Its presets, and when each control shows, with every setting written as in an address."""

    def written(name: str, value: Any) -> str:
        control = calculator.controls[name]
        return _address_key(control.text_of(value) if isinstance(control, Choice) else "", value)

    return {
        "presets": [
            {name: written(name, value) for name, value in settings.items()}
            for settings in calculator.presets.values()
        ],
        "conditions": {
            name: {key: [written(key, each) for each in values] for key, values in wanted.items()}
            for name, wanted in calculator.conditions.items()
        },
    }


def explorer_markup(explorer: Explorer) -> str:
    """The still figure and its settings in words, with all that the script needs to enliven it."""
    layers, frame = parts.layers_of(explorer), explorer.evaluate()
    layers.draw(frame.values)
    parts.freeze_layout(layers.figure)
    try:
        program = describe(explorer)
        verify(explorer, program)
    except TraceError as error:
        raise TraceError(f"Explorer {explorer.number or 'with no number'}: {error}") from error
    still = render.image_tag(layers.figure, explorer.alt, "pj-still")
    with parts.fixed_parts_only(layers):
        program["fixed"] = render.image_address(layers.figure)
    controls = "".join(_control(name, control) for name, control in explorer.controls.items())
    settings = "; ".join(control.describe() for control in explorer.controls.values())
    identity = f' id="{render.anchor("explorer", explorer.number)}"' if explorer.number else ""
    kind, headline, sheet = "pj-explorer", "", ""
    buttons = _button("Reset", "pj-reset") + _button("Undo", "pj-undo")
    if isinstance(explorer, Calculator):
        program |= _calculator_rules(explorer)
        kind += " pj-calculator"
        headline = render.style_tag("calculator.css") + parts.headline_html(layers, frame)
        sheet = parts.sheet_html(layers, frame, with_hidden=True)
        presets = "".join(_button(label, "pj-preset") for label in explorer.presets)
        controls, buttons = f'<div class="pj-presets">{presets}{buttons}</div>{controls}', ""
    return (
        f'<figure class="{kind}"{identity}>{headline}'
        f'<form class="pj-controls" autocomplete="off">{controls}'
        f'<div class="pj-buttons">{buttons}</div></form>'
        f'<div class="pj-stage">{still}</div>'
        + render.readings_tag("pj-readouts", layers.readings(frame.values))
        + '<div class="pj-notices" role="status">'
        + "".join(map(render.notice_tag, frame.notices))
        + f'</div><p class="pj-settings mathjax_ignore">Shown at: {escape(settings)}.</p>{sheet}'
        + render.caption_tag("Explorer", explorer.number, explorer.caption)
        + _data_tag(program)
        + "</figure>"
    )


def question_markup(question: Question) -> str:
    return (
        f'<form class="pj-question"><label>{escape(question.title)} '
        '<input type="text" autocomplete="off" size="10"></label> <button>Check</button>'
        f'<p class="pj-feedback" role="status"></p>{_data_tag(parts.rules_of(question))}</form>'
    )


def function_check_markup(check: FunctionCheck) -> str:
    return (
        f'<p class="pj-function">Run in a notebook, this cell tries your <code>{escape(check.name)}'
        f"</code> on {len(check.cases)} cases and names any that fails. Open the chapter in your "
        "browser or in JupyterLab to write it.</p>"
    )


def upload_markup(upload: Upload) -> str:
    return render.notice_tag(
        f"The button “{upload.label}” appears here in a running notebook. To use your own file, "
        "open this chapter in your browser by the button at its top, or in JupyterLab."
    )


def plot_markup(fig: Figure) -> str:
    """A plot of pyplot's. The build takes its caption from the Markdown below the cell."""
    render.take_from_pyplot(fig)
    inner = render.image_tag(fig, "") + render.caption_tag("Figure", None, "")
    return f'<figure class="pj-figure" style="margin:1em 0">{inner}</figure>'


def interact_markup(box: Any) -> str:
    box.f(**box.kwargs)
    return render.notice_tag("This is the first picture. The controls need a running notebook.")


def load_ipython_extension(shell: Any) -> None:
    formatter = shell.display_formatter.ipython_display_formatter
    markups: dict[type, Any] = {
        Explorer: explorer_markup,
        Question: question_markup,
        FunctionCheck: function_check_markup,
        Upload: upload_markup,
        Figure: plot_markup,
        ipywidgets.interactive: interact_markup,
    }
    for kind, markup in markups.items():
        formatter.for_type(kind, lambda each, markup=markup: display(HTML(markup(each))))
