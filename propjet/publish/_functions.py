"""NumPy's array functions, written in terms of the few operations that the browser has."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from propjet._core.numerics import polynomial
from propjet.publish._tracer import FUNCTIONS, Tape, Traced, TraceError, rearrange, value_of


def _along(name: str, tape: Tape, array: Any, axis: int | None = None, **options: Any) -> Traced:
    """A reduction, or a running sum, over one axis or over all."""
    if not isinstance(axis, int | None) or options.keys() - {"keepdims"}:
        raise TraceError(f"np.{name} takes only one axis and keepdims here")
    value = value_of(array)
    if axis is None:
        length, stride = value.size, 1
    else:
        length, stride = value.shape[axis], math.prod(value.shape[axis % value.ndim + 1 :])
    return tape.record(name, getattr(np, name)(value, axis, **options), [array], (length, stride))


def _mean(tape: Tape, array: Any, axis: int | None = None, **options: Any) -> Any:
    total = _along("sum", tape, array, axis, **options)
    return total / (array.size // total.size)


def _variance(tape: Tape, array: Any, axis: int | None = None, **options: Any) -> Any:
    return _mean(tape, (array - _mean(tape, array, axis, keepdims=True)) ** 2, axis, **options)


def _dot(_tape: Tape, left: Any, right: Any) -> Any:
    if not (np.ndim(left) and np.ndim(right) in (1, 2)):
        raise TraceError("a product with @ or np.dot takes vectors and matrices here")
    if np.ndim(right) == 1:
        return np.sum(np.multiply(left, right), -1)
    return np.sum(np.expand_dims(left, -1) * right, -2)


def _filled(tape: Tape, array: Any, fill_value: Any, dtype: Any = None) -> Any:
    spread = _broadcast_to(tape, tape.lift(fill_value), np.shape(array))
    return spread.astype(dtype or value_of(array).dtype)


def _meshgrid(tape: Tape, *lines: Any, indexing: str = "xy", sparse: bool = False) -> Any:
    places = np.meshgrid(*(range(np.size(each)) for each in lines), indexing=indexing, sparse=True)  # type: ignore[call-overload]
    thin = [np.reshape(line, at.shape) for line, at in zip(lines, places, strict=True)]
    return tuple(map(np.copy, thin if sparse else _broadcast_arrays(tape, *thin)))


def _take_along_axis(tape: Tape, array: Any, indices: Any, axis: int = -1) -> Any:
    value = value_of(array)
    first = np.take(np.arange(value.size).reshape(value.shape), [0], axis)
    stride = math.prod(value.shape[axis % value.ndim + 1 :])
    return np.ravel(tape.lift(array))[first + tape.lift(indices) % value.shape[axis] * stride]


def _neighbours(array: Any, axis: int) -> tuple[Any, Any]:
    before = [slice(None)] * (axis % array.ndim)
    return array[(*before, slice(1, None))], array[(*before, slice(-1))]


def _where(tape: Tape, *operands: Any) -> Traced:
    if len(operands) != 3:
        raise TraceError("np.where needs its three arguments")
    return tape.record("where", np.where(*map(value_of, operands)), operands)


def _select(_tape: Tape, conditions: Any, choices: Any, default: Any = 0) -> Any:
    for condition, choice in zip(conditions[::-1], choices[::-1], strict=True):
        default = np.where(condition, choice, default)
    return default


def _clip(_tape: Tape, array: Any, min: Any = None, max: Any = None) -> Any:
    array = array if min is None else np.maximum(array, min)
    return array if max is None else np.minimum(array, max)


def _interp(tape: Tape, *operands: Any) -> Traced:
    return tape.record("interp", np.interp(*map(value_of, operands)), operands)


def _linspace(_tape: Tape, start: Any, stop: Any, num: int = 50) -> Any:
    fraction = np.linspace(0, 1, num).reshape(-1, *[1] * max(np.ndim(start), np.ndim(stop)))
    return np.where(fraction == 1, stop, start + (stop - start) * fraction)


def _trapezoid(_tape: Tape, y: Any, x: Any = None, dx: Any = 1.0, axis: int = -1) -> Any:
    if x is not None:
        if np.ndim(x) == 1:
            x = np.reshape(x, [-1 if each == axis % y.ndim else 1 for each in range(y.ndim)])
        dx = np.diff(x, axis=axis)
    later, earlier = _neighbours(y, axis)
    return np.sum(dx * (later + earlier) / 2, axis)


def _broadcast_to(tape: Tape, array: Any, shape: Any) -> Any:
    value = np.broadcast_to(value_of(array), shape)
    return array if value.shape == np.shape(array) else tape.record("spread", value, [array])


def _broadcast_arrays(tape: Tape, *arrays: Any) -> list[Any]:
    shape = np.broadcast_shapes(*map(np.shape, arrays))
    return [_broadcast_to(tape, array, shape) for array in arrays]


def _moving(function: Callable[..., Any], tape: Tape, array: Any, *more: Any, **named: Any) -> Any:
    return rearrange(tape, lambda each: function(each, *more, **named), array)


def _joining(function: Callable[..., Any], tape: Tape, parts: Any, *more: Any, **named: Any) -> Any:
    return rearrange(tape, lambda *each: function(each, *more, **named), *parts)


FUNCTIONS.update(
    {
        np.append: lambda _, first, last: np.concatenate([np.ravel(first), np.ravel(last)]),
        np.broadcast_arrays: _broadcast_arrays,
        np.broadcast_to: _broadcast_to,
        np.clip: _clip,
        np.copy: lambda _, array: array.astype(array.dtype),
        np.diff: lambda _, array, *, axis=-1: np.subtract(*_neighbours(array, axis)),
        np.dot: _dot,
        np.full_like: _filled,
        np.interp: _interp,
        np.linspace: _linspace,
        np.mean: _mean,
        np.meshgrid: _meshgrid,
        np.ndim: lambda _, array: array.ndim,
        np.ones_like: lambda tape, array, dtype=None: _filled(tape, array, 1, dtype),
        np.outer: lambda _, left, right: np.ravel(left)[:, None] * np.ravel(right),
        np.polyval: lambda _, terms, x: polynomial([0.0, *terms], x),
        np.round: lambda _, array, decimals=0: np.rint(array * 10.0**decimals) / 10.0**decimals,
        np.select: _select,
        np.shape: lambda _, array: array.shape,
        np.size: lambda _, array: array.size,
        np.std: lambda *given, **named: np.sqrt(_variance(*given, **named)),
        np.take_along_axis: _take_along_axis,
        np.trapezoid: _trapezoid,
        np.var: _variance,
        np.where: _where,
        np.zeros_like: lambda tape, array, dtype=None: _filled(tape, array, 0, dtype),
    }
)
for _name in "all any argmax argmin cumsum max min prod sum".split():  # noqa: SIM905
    FUNCTIONS[getattr(np, _name)] = partial(_along, _name)
for _name in """atleast_1d expand_dims flip moveaxis ravel repeat reshape roll squeeze swapaxes tile
    transpose""".split():  # noqa: SIM905
    FUNCTIONS[getattr(np, _name)] = partial(_moving, getattr(np, _name))
for _joiner in (np.column_stack, np.concatenate, np.hstack, np.stack, np.vstack):
    FUNCTIONS[_joiner] = partial(_joining, _joiner)
