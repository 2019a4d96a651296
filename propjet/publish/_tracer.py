"""Recording NumPy arithmetic on a tape that the browser replays.

A `Traced` operand carries its value at the default settings, which gives every step its shape.
"""

from __future__ import annotations

import base64
import math
import numbers
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from propjet._core.checks import Symbolic


class TraceError(TypeError):
    """A function did something that cannot be replayed without Python."""


# The elementwise operations that tape.js implements, under NumPy's names.
ELEMENTWISE = frozenset(
    """absolute add arccos arcsin arctan arctan2 cbrt ceil cos cosh divide equal exp expm1 floor
    floor_divide greater greater_equal hypot isfinite isnan less less_equal log log10 log1p log2
    logical_and logical_not logical_or maximum minimum multiply negative not_equal power remainder
    rint sign sin sinh sqrt subtract tan tanh trunc""".split()  # noqa: SIM905
)
_FOR_BOOLEANS = {
    "add": np.logical_or,
    "bitwise_and": np.logical_and,
    "bitwise_or": np.logical_or,
    "bitwise_xor": np.not_equal,
    "invert": np.logical_not,
}
_REWRITES: dict[str, Callable[..., Any]] = {
    "deg2rad": lambda a: a * (math.pi / 180),
    "degrees": lambda a: a * (180 / math.pi),
    "fabs": abs,
    "isinf": lambda a: abs(a) == math.inf,
    "matmul": np.dot,
    "positive": np.copy,
    "rad2deg": lambda a: a * (180 / math.pi),
    "radians": lambda a: a * (math.pi / 180),
    "reciprocal": lambda a: 1 / a,
    "square": lambda a: a * a,
}

# NumPy functions that work on traced operands; _functions.py fills this in.
FUNCTIONS: dict[Any, Callable[..., Any]] = {}


class Tape:
    """Steps in the order of their making, each ``[operation, shape, operands, detail]``."""

    def __init__(self) -> None:
        self.steps: list[tuple[str, tuple[int, ...], tuple[int, ...], Any]] = []
        self.checks: list[tuple[int, str, bool]] = []
        self._known: dict[Any, int] = {}

    def record(self, operation: str, value: Any, operands: Any = (), detail: Any = None) -> Traced:
        """Append a step, or reuse an identical one."""
        value = np.asarray(value)
        step = (operation, value.shape, tuple(self.lift(each).step for each in operands), detail)
        if step not in self._known:
            self._known[step] = len(self.steps)
            self.steps.append(step)
        return (Traced if value.ndim else _TracedNumber)(self, self._known[step], value)

    def lift(self, operand: Any) -> Traced:
        """`operand` itself if it is traced, or else a constant on the tape."""
        if isinstance(operand, Traced):
            return operand
        value = np.asarray(operand)
        if value.dtype.kind not in "biuf":
            raise TraceError(f"{operand!r:.40} is not numeric")
        encoded = base64.b64encode(value.astype("<f8").tobytes()).decode()
        return self.record("constant", value, detail=encoded)


def steps_behind(steps: list[Any], wanted: list[int]) -> list[int]:
    """The places of the `wanted` steps and of all that they depend on, in order."""
    needed = set(wanted)
    for place in reversed(range(len(steps))):
        if place in needed:
            needed.update(steps[place][2])
    return sorted(needed)


def value_of(operand: Any) -> Any:
    return operand.value if isinstance(operand, Traced) else np.asarray(operand)


def _refuse(what: str) -> Callable[..., Any]:
    def method(*_arguments: Any, **_keywords: Any) -> Any:
        raise TraceError(what)

    return method


def _method(function: Callable[..., Any], *, spread: bool = False) -> Callable[..., Any]:
    """A NumPy function as a method. With `spread`, it takes ``(2, 3)`` as ``2, 3`` too."""
    return lambda self, *given, **keywords: function(
        self, *([given] if spread and len(given) > 1 else given), **keywords
    )


class Traced(Symbolic, NDArrayOperatorsMixin):
    """Stands for an array. As in NumPy, a change in place reaches every alias and view."""

    def __init__(self, tape: Tape, step: int, value: Any) -> None:
        self.tape, self._step, self._value = tape, step, value
        self.shape, self.ndim, self.size = value.shape, value.ndim, value.size
        self.dtype = value.dtype
        # For a view: what it looks into, at which places, and the step that it last saw there.
        self._view: tuple[Traced, Any, int] | None = None

    def _current(self) -> Traced:
        if self._view and self._view[0].step != self._view[2]:
            parent, places, _ = self._view
            fresh = rearrange(self.tape, lambda array: array.ravel()[places], parent)
            self._step, self._value = fresh.step, fresh.value
            self._view = parent, places, parent.step
        return self

    step = property(lambda self: self._current()._step)
    value = property(lambda self: self._current()._value)

    def _overwrite(self, new: Any) -> None:
        if self._view:
            self._view[0]._scatter(self._view[1], new)
        else:
            new = np.broadcast_to(self.tape.lift(new), self.shape).astype(self.dtype)
            self._step, self._value = new.step, new.value

    def _scatter(self, places: Any, new: Any) -> None:
        def put(old: Any, part: Any) -> Any:
            whole = old.astype(np.result_type(old, part)).ravel()
            whole[places] = part
            return whole.reshape(old.shape)

        self._overwrite(rearrange(self.tape, put, self, new))

    def record_check(self, message: str, *, fatal: bool) -> None:
        self.tape.checks.append((self.step, message, fatal))

    def __array_ufunc__(self, ufunc: Any, method: Any, *inputs: Any, **keywords: Any) -> Any:
        name, targets = ufunc.__name__, keywords.pop("out", ())
        if method != "__call__" or keywords:
            raise TraceError(f"np.{name} is called with .{method} or a keyword such as where=")
        if not all(isinstance(target, Traced) for target in targets):
            raise TraceError("it changes a plain array in place; start from np.zeros_like instead")
        values = [value_of(each) for each in inputs]
        if name in _FOR_BOOLEANS and all(value.dtype == bool for value in values):
            answer = _FOR_BOOLEANS[name](*inputs)
        elif name in _REWRITES:
            answer = _REWRITES[name](*inputs)
        elif name == "power" and isinstance(inputs[1], int | float) and inputs[1] in (2, 0.5):
            answer = inputs[0] * inputs[0] if inputs[1] == 2 else np.sqrt(inputs[0])
        elif name in ELEMENTWISE:
            answer = self.tape.record(name, ufunc(*values), inputs)
        else:
            raise TraceError(f"{name} has no counterpart in the browser")
        # A single number cannot change, so there `a += b` only rebinds the name.
        if targets and targets[0].ndim:
            targets[0]._overwrite(answer)
            return targets[0]
        return answer

    def __array_function__(self, function: Any, _types: Any, arguments: Any, keywords: Any) -> Any:
        if function not in FUNCTIONS:
            raise TraceError(f"np.{function.__name__} has no counterpart in the browser")
        return FUNCTIONS[function](self.tape, *arguments, **keywords)

    def __getitem__(self, index: Any) -> Traced:
        if not isinstance(index, Traced):
            return rearrange(self.tape, lambda array: array[index], self)
        if index.dtype == bool:
            raise TraceError("a slider sets the length of what a mask picks; use np.where")
        row = np.arange(self.size // len(self)).reshape(self.shape[1:])
        places = (index % len(self))[(..., *[None] * row.ndim)] * row.size + row
        return self.tape.record("gather", self.value[index.value], (places, self))

    def __setitem__(self, index: Any, new: Any) -> None:
        if not isinstance(index, Traced):
            self._scatter(np.arange(self.size).reshape(self.shape)[index], new)
        elif index.dtype == bool and index.shape == self.shape and not np.ndim(new):
            self._overwrite(np.where(index, new, self))
        else:
            raise TraceError("a slider picks which elements to set; use np.where")

    def __len__(self) -> int:
        return len(self.value)

    def __iter__(self) -> Iterator[Traced]:
        return (self[place] for place in range(len(self)))

    def astype(self, dtype: Any) -> Traced:
        """A copy as floats, whole numbers or truth values."""
        kind = np.dtype(dtype).kind
        same: Any = self
        if kind == "b" and self.dtype != bool:
            same = self != 0
        elif kind in "iu" and self.dtype.kind == "f":
            same = np.trunc(self)
        return type(self)(self.tape, same.step, same.value.astype(dtype))

    def flatten(self) -> Traced:
        return np.copy(np.ravel(self))  # type: ignore[return-value]

    __bool__ = _refuse("it branches on a slider's value; use np.where, np.minimum or np.maximum")
    __array__ = _refuse(
        "it makes a plain array of a slider's value, or indexes one by it; join values with "
        "np.stack, and look them up with np.take_along_axis or np.interp"
    )
    __float__ = __int__ = __index__ = __round__ = _refuse(
        "it needs a slider's value as a plain number; use NumPy's functions, not math or SciPy"
    )
    T = property(np.transpose)
    reshape, transpose = _method(np.reshape, spread=True), _method(np.transpose, spread=True)


METHODS = """all any argmax argmin clip copy cumsum dot max mean min prod ravel repeat round squeeze
    std sum swapaxes var""".split()  # noqa: SIM905
for _name in METHODS:
    setattr(Traced, _name, _method(getattr(np, _name)))


@numbers.Number.register
class _TracedNumber(Traced):
    """Counts as a number, so that np.isscalar answers as it does in Python."""


def rearrange(tape: Tape, function: Callable[..., Any], *operands: Any) -> Traced:
    """Trace a function that only moves elements about, by running it on their positions."""
    values = [value_of(each) for each in operands]
    starts = np.cumsum([0, *(value.size for value in values)])
    places = (start + np.arange(v.size).reshape(v.shape) for start, v in zip(starts, values))  # noqa: B905
    picked, moved = np.asarray(function(*places)), function(*values)
    alone = len(operands) == 1
    if alone and np.array_equal(picked.ravel(), np.arange(starts[-1])):
        traced = tape.record("reshape", moved, operands)
    else:
        traced = tape.record("gather", moved, (picked, *operands))
    if alone and isinstance(operands[0], Traced) and np.may_share_memory(moved, values[0]):
        traced._view = operands[0], picked, operands[0].step
    return traced
