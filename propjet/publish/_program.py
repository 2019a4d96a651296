"""Describing an explorer to the browser: its tape, its controls and how to paint each layer."""

import itertools
import traceback
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_hex, to_rgba
from matplotlib.lines import Line2D

from propjet._core.notices import range_messages
from propjet.publish import _functions  # noqa: F401  (teaches the tracer NumPy's functions)
from propjet.publish._tracer import Tape, TraceError, steps_behind
from propjet.teaching import Choice, Explorer, Slider, Switch, parts
from propjet.teaching.parts import Sheet, TickLabels, Ticks, render

_MARKERS = ("None", "o", "s", "^", "v", "D")


class _Position:
    """Stands for a switch's value, of which the tape holds the index."""

    def __init__(self, index: Any, switch: Switch) -> None:
        self._index, self._values = index, list(switch.options.values())

    def __eq__(self, value: object) -> Any:
        if value not in self._values:
            raise TraceError(f"it tests a switch for {value!r}, which is not one of its options")
        return self._index == self._values.index(value)

    def __ne__(self, value: object) -> Any:
        return np.logical_not(self == value)


def _culprit(error: Exception) -> str:
    """The innermost function outside the tracer and NumPy, with its line."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [
        frame
        for frame in frames
        if (path := Path(frame.filename)).parent != Path(__file__).parent
        and not {"numpy", "scipy"} & set(path.parts)
    ]
    return f"{own[-1].name}, at `{own[-1].line}`" if own else "its result"


def _variant(layer: parts.Layer, tape: Tape, settings: dict[str, Any]) -> dict[str, Any]:
    """Trace one layer for one combination of the choices."""
    tape.checks = []
    outputs = []
    try:
        with range_messages() as standing, np.errstate(all="ignore"):
            outputs = [tape.lift(each).step for each in layer.compute(settings, tape.lift)]
    except ValueError as refusal:
        tape.lift(True).record_check(str(refusal), fatal=True)
    except (TypeError, AttributeError, IndexError) as error:
        raise TraceError(
            f"{layer} cannot run on the static site. In {_culprit(error)}: {error}"
        ) from error
    for message in standing:
        tape.lift(True).record_check(message, fatal=False)
    return {"outputs": outputs, "checks": list(dict.fromkeys(tape.checks))}


def _colour(colour: Any, alpha: float | None) -> str:
    return to_hex(to_rgba(colour, alpha), keep_alpha=True)


def _frame(ax: Axes) -> dict[str, Any]:
    """Where an axes lies, in points from the figure's top left, and what it spans."""
    box = ax.get_position()
    width, height = render.figure_of(ax).get_size_inches() * 72
    if {ax.get_xscale(), ax.get_yscale()} - {"linear", "log"} or ax.name != "rectilinear":
        raise TraceError("a live layer needs plain linear or logarithmic axes")
    return {
        "x": [*ax.get_xlim(), box.x0 * width, box.x1 * width, ax.get_xscale() == "log"],
        "y": [
            *ax.get_ylim(),
            (1 - box.y0) * height,
            (1 - box.y1) * height,
            ax.get_yscale() == "log",
        ],
    }


def _line_style(line: Line2D) -> dict[str, Any]:
    if line.get_marker() not in _MARKERS:
        raise TraceError(f"a live layer's marker must be one of {' '.join(_MARKERS[1:])}")
    style, width, alpha = str(line.get_linestyle()), line.get_linewidth(), line.get_alpha()
    # Matplotlib reports any pattern of the user's own as "--", and has no public way to read it.
    _, dashes = line._dash_pattern  # type: ignore[attr-defined]
    return {
        "colour": _colour(line.get_color(), alpha),
        "width": 0 if style == "None" else width,
        "dashes": list(dashes or ()),
        "marker": line.get_marker(),
        "size": line.get_markersize(),
        "face": _colour(line.get_markerfacecolor(), alpha),
        "edge": _colour(line.get_markeredgecolor(), alpha),
        "edgeWidth": line.get_markeredgewidth(),
    }


def _tick_style(labels: TickLabels, ax: Axes) -> dict[str, Any]:
    fig, first = render.figure_of(ax), labels.texts[0]
    pixels = np.array([t.get_transform().transform(t.get_position()) for t in labels.texts])
    return {
        "places": (([0, fig.bbox.height] + pixels * [1, -1]) * 72 / fig.dpi).tolist(),
        "size": first.get_fontsize(),
        "beneath": first.get_horizontalalignment() == "center",
    }


def _appearance(layer: parts.Layer) -> dict[str, Any]:
    if isinstance(layer, Sheet):
        rows = {key: [row.unit, row.words, row.exact] for (_, row, _), key in layer.keys.items()}
        return {"kind": "sheet", "rows": rows}
    if isinstance(layer, parts.Readout):
        return {"kind": "readout", "unit": layer.unit, "digits": layer.digits, "words": layer.words}
    if not isinstance(layer, parts.Drawn):
        return {"kind": "notice"}
    artist = layer.artist
    placed = {"frame": _frame(artist.axes), "order": artist.get_zorder()}
    if isinstance(layer, Ticks):
        return {"kind": "ticks", **placed, **_tick_style(artist, artist.axes)}
    if isinstance(layer, parts.Line):
        return {"kind": "line", **placed, **_line_style(artist)}
    if isinstance(layer, parts.Shape):
        return {"kind": "shape", **placed, "colour": _colour(artist.get_facecolor(), None)}
    grids = {name: getattr(artist, name).tolist() for name in ("x", "y", "levels", "colours")}
    return {"kind": "field", **placed, **grids}


def _pruned(tape: Tape, variants: list[dict[str, Any]]) -> list[Any]:
    """The steps that some output or check needs. The `variants` get their new places."""
    wanted = [step for each in variants for step in each["outputs"]]
    wanted += [step for each in variants for step, *_ in each["checks"]]
    places = {old: new for new, old in enumerate(steps_behind(tape.steps, wanted))}
    for each in variants:
        each["outputs"] = [places[step] for step in each["outputs"]]
        each["checks"] = [(places[step], *said) for step, *said in each["checks"]]
    kept = (tape.steps[old] for old in places)
    return [(name, shape, [places[at] for at in on], detail) for name, shape, on, detail in kept]


def _reword(wording: parts.Wording, variants: list[dict[str, Any]]) -> None:
    said = {message for each in variants for _, message, _ in each["checks"]}
    for phrase in wording.rewordings:
        if not any(phrase in message for message in said):
            raise TraceError(f"it rewords {phrase!r}, which none of its messages has")
    for each in variants:
        each["checks"] = [(at, wording.template(text), fatal) for at, text, fatal in each["checks"]]


def _about(control: Slider | Choice) -> dict[str, Any]:
    if isinstance(control, Choice):
        return {"label": control.label}
    rules = parts.box_of(control).rules()
    return {"label": control.label, "unit": control.unit, "digits": control.digits, "rules": rules}


def describe(explorer: Explorer) -> dict[str, Any]:
    """Everything that the site's script needs to run `explorer`, ready for JSON."""
    tape = Tape()
    traced: dict[str, Any] = {}
    # For each name that a layer can take, the choices on which its value depends.
    behind: dict[str, set[str]] = defaultdict(set)
    for name, control in explorer.controls.items():
        if isinstance(control, Slider):
            traced[name] = tape.record("slider", float(control.value), detail=name)
        elif isinstance(control, Switch):
            index = tape.record("slider", float(control.index), detail=name)
            traced[name] = _Position(index, control)
        else:
            behind[name] = {name}
    # Each derived value, by its name and the options chosen. One that was refused is missing.
    derived: dict[tuple[str, frozenset[tuple[str, int]]], Any] = {}
    layers = []
    for layer in parts.layers_of(explorer):
        deciding = set().union(*(behind[name] for name in (*layer.names, *layer.needs)))
        options = {
            name: list(control.options.values())
            for name, control in explorer.controls.items()
            if name in deciding and isinstance(control, Choice)
        }
        variants = []
        for places in itertools.product(*(range(len(values)) for values in options.values())):
            chosen = frozenset(zip(options, places, strict=True))
            settings = traced | {name: options[name][place] for name, place in chosen}
            settings |= {name: value for (name, at), value in derived.items() if at <= chosen}
            ready = settings.keys() >= set(layer.names)
            variants.append(
                _variant(layer, tape, settings) if ready else {"outputs": [], "checks": []}
            )
            if isinstance(layer, parts.Derived) and layer.label in settings:
                derived[layer.label, chosen] = settings[layer.label]
        if isinstance(layer, parts.Derived):
            behind[layer.label] = deciding
        choices = [(name, len(values)) for name, values in options.items()]
        layers.append({**_appearance(layer), "choices": choices, "variants": variants})
    variants = [each for layer in layers for each in layer["variants"]]
    _reword(parts.wording_of(explorer), variants)
    return {
        "controls": {name: _about(control) for name, control in explorer.controls.items()},
        "size": (parts.layers_of(explorer).figure.get_size_inches() * 72).tolist(),
        "shareable": explorer.shareable,
        "steps": _pruned(tape, variants),
        "layers": layers,
    }
