"""The one place that sees a whole call: its arguments' rules, labels, masks and shapes."""

import dataclasses
import inspect
from collections.abc import Callable, Iterable, Iterator
from functools import reduce, wraps
from itertools import combinations
from typing import Any, ParamSpec, TypeAlias, TypeVar

import numpy as np

from propjet._core import attachments

Rule: TypeAlias = Callable[[str, Any], Any]
_T = TypeVar("_T")
_P = ParamSpec("_P")


class ShapeError(ValueError):
    """A function's own account of the shapes that it needs, which `checked` leaves as it is."""


@dataclasses.dataclass(frozen=True)
class Role:
    """A rule for an argument that has to do with the others in some special way."""

    rule: Rule
    paired: bool = True
    sampled: bool = False
    afterwards: Callable[[str, dict[str, Any]], None] | None = None

    def __call__(self, name: str, value: Any) -> Any:
        value = self.rule(name, value)
        if self.afterwards:
            self.afterwards(name, {name: value})
        return value


def _leaves(values: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each value by name, with a record such as a Propeller opened into its fields."""
    for name, value in values.items():
        if dataclasses.is_dataclass(value) and not isinstance(value, type):
            fields = (field.name for field in dataclasses.fields(value))
            yield from _leaves({f"{name}.{each}": getattr(value, each) for each in fields})
        elif value is not None and not isinstance(value, float | int | str):
            yield name, value


def _refuse_unlike_shapes(values: dict[str, Any]) -> None:
    shapes = {name: each.shape for name, each in _leaves(values) if getattr(each, "ndim", 0)}
    for (first, one), (second, other) in combinations(shapes.items(), 2):
        if any(1 != a != b != 1 for a, b in zip(one[::-1], other[::-1], strict=False)):
            raise ValueError(
                f"{first} and {second} must have shapes that match; got {one} and {other}. "
                "For every combination, make one of them a column with [:, None]."
            ) from None


def _unmasked(points: dict[str, Any]) -> dict[str, Any]:
    masks = {name: attachments.mask_of(value) for name, value in points.items()}
    if not any(mask.any() for mask in masks.values()):
        return {}
    arrays = {name: np.asarray(value) for name, value in points.items() if np.ndim(value)}
    if len({array.shape for array in arrays.values()}) > 1:
        shapes = " and ".join(str(array.shape) for array in arrays.values())
        raise ValueError(f"{' and '.join(arrays)} must have one shape to be masked; got {shapes}")
    kept = ~reduce(np.logical_or, masks.values())
    return {name: array[np.broadcast_to(kept, array.shape)] for name, array in arrays.items()}


class _Call:
    """Arguments by name, each coerced by its rule."""

    def __init__(self, given: dict[str, Any], roles: dict[str, Role], optional: set[str]) -> None:
        ruled = [n for n in given if n in roles and not (given[n] is None and n in optional)]
        self._paired = [name for name in given if name not in roles or roles[name].paired]
        self.axes = attachments.shared_axes(dict(_leaves({n: given[n] for n in self._paired})))
        points = [name for name in ruled if roles[name].sampled]
        self.values = given | _unmasked({name: given[name] for name in points})
        for name in ruled:
            self.values[name] = roles[name].rule(name, self.values[name])
        _refuse_unlike_shapes({name: self.values[name] for name in points})
        for name in ruled:
            if afterwards := roles[name].afterwards:
                self.attempt(afterwards, name, self.values)

    def refuse_unlike_shapes(self) -> None:
        _refuse_unlike_shapes({name: self.values[name] for name in self._paired})

    def attempt(self, function: Callable[..., _T], /, *args: Any, **kwargs: Any) -> _T:
        """Call `function`. If it fails and shapes clash, name the arguments to blame."""
        try:
            return function(*args, **kwargs)
        except ValueError as error:
            if not isinstance(error, ShapeError):
                self.refuse_unlike_shapes()
            raise


def _roles(names: Iterable[str], rules: dict[str, Rule]) -> dict[str, Role]:
    found = {name: rules[name] for name in names if name in rules}
    return {name: rule if isinstance(rule, Role) else Role(rule) for name, rule in found.items()}


def _plain(value: Any, axes: attachments.Axes) -> Any:
    """A plain number where only plain numbers went in; likewise for a tuple's or record's parts."""
    if isinstance(value, np.ndarray | np.generic):
        return attachments.with_axes(value, axes) if value.ndim else value.item()
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(_plain(part, axes) for part in value)
    if dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            if type(part := getattr(value, field.name)) in (np.ndarray, np.float64, np.bool_):
                object.__setattr__(value, field.name, _plain(part, axes))
    return value


def wrap(function: Callable[_P, _T], rules: dict[str, Rule]) -> Callable[_P, _T]:
    """`function`, with each argument put through the rule of its name."""
    parameters = inspect.signature(function).parameters
    # A method's own record holds tables, and not one value for each case.
    roles = _roles(parameters, rules | {"self": Role(lambda _name, record: record, paired=False)})
    optional = {name for name, each in parameters.items() if each.default is None}
    by_place = [n for n, each in parameters.items() if each.kind <= each.POSITIONAL_OR_KEYWORD]

    @wraps(function)
    def checking(*args: Any, **kwargs: Any) -> _T:
        placed = dict(zip(by_place, args, strict=False))
        given = placed | kwargs
        call = _Call({n: given[n] for n in parameters if n in given} | given, roles, optional)
        first = (*(call.values[name] for name in placed), *args[len(placed) :])
        answer = call.attempt(function, *first, **{name: call.values[name] for name in kwargs})
        return _plain(answer, call.axes)

    return checking


def coerce_fields(record: Any, rules: dict[str, Rule]) -> None:
    """Put each field through the rule of its name. The record keeps a labelled copy of an array."""
    fields = dataclasses.fields(record)
    given = {field.name: getattr(record, field.name) for field in fields}
    roles = _roles(given, rules)
    call = _Call(given, roles, {field.name for field in fields if field.default is None})
    call.refuse_unlike_shapes()
    for name in roles:
        value = call.values[name]
        if hasattr(value, "ndim"):
            value = _plain(value.copy(), attachments.axes_of(given[name]))
        object.__setattr__(record, name, value)
