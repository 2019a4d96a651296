"""Replaying an explorer's tape as the browser will, to compare it with plain Python."""

import base64
from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np

from propjet.publish._tracer import ELEMENTWISE, TraceError, steps_behind
from propjet.teaching import Choice, Explorer, Slider, parts

_TOLERANCE = 1e-9
_RANDOM_TRIALS = 3


def trial_settings(controls: Mapping[str, Slider | Choice]) -> list[dict[str, Any]]:
    """The defaults; each end of each slider; each option; all low; all high; some at random.

    A choice is given by its index, as the browser holds it.
    """

    def stops(control: Slider | Choice) -> list[Any]:
        if isinstance(control, Choice):
            return list(range(len(control.options)))
        count = round((control.high - control.low) / control.step) + 1
        return np.linspace(control.low, control.high, count).round(control.digits).tolist()

    start = {n: c.index if isinstance(c, Choice) else c.value for n, c in controls.items()}
    every = {name: stops(control) for name, control in controls.items()}
    trials = [start]
    for name, values in every.items():
        tried = (values[0], values[-1]) if isinstance(controls[name], Slider) else values
        trials += [{**start, name: value} for value in tried if value != start[name]]
    trials += [{name: values[end] for name, values in every.items()} for end in (0, -1)]
    pick = np.random.default_rng(0).integers
    return trials + [{n: v[pick(len(v))] for n, v in every.items()} for _ in range(_RANDOM_TRIALS)]


def by_value(explorer: Explorer, setting: Mapping[str, Any]) -> dict[str, Any]:
    """One of the `trial_settings`, as `Explorer.evaluate` takes it."""
    return {
        name: [*each.options.values()][setting[name]] if isinstance(each, Choice) else setting[name]
        for name, each in explorer.controls.items()
    }


def _run(operation: str, operands: list[Any], detail: Any, shape: tuple[int, ...]) -> Any:
    if operation in ELEMENTWISE or operation in ("interp", "where"):
        return getattr(np, operation)(*operands)
    if operation == "constant":
        return np.frombuffer(base64.b64decode(detail), "<f8")
    if operation == "gather":
        pool = np.concatenate([part.ravel() for part in operands[1:]])
        return pool[operands[0].astype(int)]
    if operation in ("reshape", "spread"):
        return operands[0] if operation == "reshape" else np.broadcast_to(operands[0], shape)
    return getattr(np, operation)(operands[0].reshape(-1, *detail), axis=1)


def replay(steps: list[Any], wanted: list[int], sliders: Mapping[str, Any]) -> dict[int, Any]:
    """The values of the `wanted` steps. Like the browser, it holds nothing but floats."""
    values: dict[int, Any] = {}
    with np.errstate(all="ignore"):
        for place in steps_behind(steps, wanted):
            operation, shape, operands, detail = steps[place]
            if operation == "slider":
                value = sliders[detail]
            else:
                value = _run(operation, [values[each] for each in operands], detail, shape)
            values[place] = np.asarray(value, dtype=float).reshape(shape)
    return values


def _difference(explorer: Explorer, program: dict[str, Any], setting: dict[str, Any]) -> str | None:
    variants = [
        layer["variants"][reduce(lambda at, c: at * c[1] + setting[c[0]], layer["choices"], 0)]
        for layer in program["layers"]
    ]
    checks = [check for variant in variants for check in variant["checks"]]
    outputs = [step for variant in variants for step in variant["outputs"]]
    values = replay(program["steps"], [step for step, *_ in checks] + outputs, setting)
    raised = [(message, fatal) for step, message, fatal in checks if values[step].any()]
    refusals = [message for message, fatal in raised if fatal]
    settings, wording = by_value(explorer, setting), parts.wording_of(explorer)
    frame = explorer.evaluate(**settings)
    ours = {wording.filled(template, settings) for template in refusals[:1] or dict(raised)}
    theirs = set(frame.notices)
    if ours != theirs:
        return f"the site would say {sorted(ours)} where Python says {sorted(theirs)}"
    layers = parts.layers_of(explorer)
    for layer, variant, expected in zip(layers, variants, frame.values, strict=True):
        for step, wanted in zip(variant["outputs"], expected or (), strict=False):
            got, wanted = values[step].ravel(), np.ravel(wanted).astype(float)
            if got.size != wanted.size:
                return f"{layer} would give {got.size} values where Python gives {wanted.size}"
            if not (same := np.isclose(got, wanted, _TOLERANCE, _TOLERANCE, equal_nan=True)).all():
                at = same.argmin()
                return f"{layer} would give {got[at]:.12g} where Python gives {wanted[at]:.12g}"
    return None


def _shows(layer: parts.Layer, values: Any) -> bool:
    """Whether a drawn layer has any finite point that is not wholly to one side of its axes."""
    if not isinstance(layer, parts.Line | parts.Shape | parts.Field) or values is None:
        return False
    finite = np.isfinite(values).all(axis=0)
    if isinstance(layer, parts.Field) or not finite.any():
        return bool(finite.any())
    ax: Any = layer.artist.axes
    limits = ax.get_xlim(), ax.get_ylim()
    return all(
        each[finite].max() >= min(ends) and each[finite].min() <= max(ends)
        for each, ends in zip(values, limits, strict=True)
    )


def verify(explorer: Explorer, program: dict[str, Any]) -> None:
    """Raise `TraceError` if the explorer starts blank, or if its tape and Python ever differ."""
    start = explorer.evaluate()
    if not any(map(_shows, parts.layers_of(explorer), start.values)):
        raise TraceError(f"it is blank at its default setting. {' '.join(start.notices)}")
    for setting in trial_settings(explorer.controls):
        if difference := _difference(explorer, program, setting):
            raise TraceError(f"at {setting}, {difference}")
