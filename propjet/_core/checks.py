"""The rules that arguments must meet, for `checked` and `check_fields` to apply by name.

Symbolic operands pass through. A check on one is recorded instead of made, and the browser makes it
later, so the static site refuses and warns exactly where Python does.
"""

import inspect
import sys
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any, ParamSpec, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from propjet._core import calls
from propjet._core.attachments import refuse_units_and_masks
from propjet._core.calls import Role, Rule

Array: TypeAlias = NDArray[np.float64]
Values: TypeAlias = float | Array

_T = TypeVar("_T")
_P = ParamSpec("_P")

# Ship propellers stay below about 50 m/s at the tip; rpm read as rev/s gives 140 m/s or more.
FASTEST_PLAUSIBLE_TIP = 75.0
# Any water is denser than this in kg/m³, and far below it in t/m³, slug/ft³ or lb/ft³.
_LEAST_DENSITY = 500.0


class RangeWarning(UserWarning):
    """The input is possible, but the formula has not been tested there."""


class Symbolic:
    """An operand that records arithmetic instead of doing it."""

    def record_check(self, message: str, *, fatal: bool) -> None:
        """Note that `message` applies whenever any element of this operand is true."""
        raise NotImplementedError


def refuse(where: Any, message: str, got: Any = None) -> None:
    """Raise `ValueError` if `where` is true anywhere, quoting the first offender in `got`."""
    if isinstance(where, Symbolic):
        where.record_check(message, fatal=True)
    elif np.any(where):
        if got is not None:
            message += f"; got {np.broadcast_to(got, np.shape(where))[where].flat[0]:g}"
        raise ValueError(message)


def caution(where: Any, message: str) -> None:
    """Issue a `RangeWarning`, blamed on the caller's own line, if `where` is true anywhere."""
    if isinstance(where, Symbolic):
        where.record_check(message, fatal=False)
    elif np.any(where):
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__name__", "").startswith("propjet."):
            frame, level = frame.f_back, level + 1
        warnings.warn(message, RangeWarning, stacklevel=level)


def _holds_symbolic(value: Any) -> bool:
    parts = value if isinstance(value, list | tuple) else ()
    return isinstance(value, Symbolic) or any(
        _holds_symbolic(part) for part in parts if not isinstance(part, float | int)
    )


def _stacked(value: Any) -> Any:
    return np.stack([*map(_stacked, value)]) if isinstance(value, list | tuple) else value


def finite(name: str, value: ArrayLike, *, allow_infinity: bool = False) -> Array:
    """Return `value` as a float array, refusing text, NaN and (unless allowed) infinity."""
    operand: Any = value
    if _holds_symbolic(operand):
        return _stacked(operand)
    refuse_units_and_masks(name, operand)
    try:
        array = np.asarray(operand)
        is_text = array.dtype.kind == "O" and any(
            item is None or isinstance(item, str | bytes) for item in array.flat
        )
        if is_text or array.dtype.kind not in "iufO":
            raise TypeError
        array = array.astype(np.float64, copy=False)
    except (TypeError, ValueError):
        raise ValueError(
            f"{name} must be a number or an array of numbers; got {value!r:.60}"
        ) from None
    if not np.isfinite(array).all():
        refuse(np.isnan(array), f"{name} must be a number", array)
        refuse(np.isinf(array) & (not allow_infinity), f"{name} must be finite", array)
    return array


def positive(name: str, value: ArrayLike) -> Array:
    array = finite(name, value)
    refuse(array <= 0, f"{name} must be greater than zero", array)
    return array


def non_negative(name: str, value: ArrayLike, *, allow_infinity: bool = False) -> Array:
    array = finite(name, value, allow_infinity=allow_infinity)
    refuse(array < 0, f"{name} must not be negative", array)
    return array


def between(name: str, value: ArrayLike, low: float, high: float) -> Array:
    array = finite(name, value)
    refuse((array < low) | (array > high), f"{name} must be from {low:g} to {high:g}", array)
    return array


def within(low: float, high: float) -> Rule:
    return lambda name, value: between(name, value, low, high)


def whole_number(name: str, value: ArrayLike) -> Array:
    array = positive(name, value)
    refuse(array != np.floor(array), f"{name} must be a whole number", array)
    return array


def fraction(rule: Rule, example: float, most: float = 1) -> Rule:
    """As `rule`, and at most `most`, which catches a value given in per cent."""

    def check(name: str, value: ArrayLike) -> Array:
        array = rule(name, value)
        refuse(array > most, f"{name} must be a fraction such as {example}, at most {most}", array)
        return array

    return check


def single(rule: Rule) -> Rule:
    """As `rule`, for an argument that cannot be an array. The body gets a float."""

    def check(name: str, value: ArrayLike) -> float:
        array = rule(name, value)
        refuse(array.ndim > 0, f"{name} must be a single number")
        return float(array)

    return check


def apart(rule: Rule) -> Role:
    """For an argument that is not paired with the others, such as a polynomial's coefficients."""
    return Role(rule, paired=False)


def sampled(rule: Rule) -> Role:
    """For the points of a fit. A point masked in one such argument is left out of them all."""
    return Role(rule, sampled=True)


blade_area = fraction(positive, 0.55, most=2)


def _density(suspect: Callable[[Array], Any]) -> Role:
    def caution_tonnes(name: str, call: Mapping[str, Any]) -> None:
        # With the density and the diameter both exactly 1, the caller works in coefficients.
        units = (call[name], call.get("diameter"))
        if all(isinstance(each, np.ndarray) and np.all(each == 1) for each in units):
            return
        advice = "Give it in kg/m³: sea water is 1025, not 1.025."
        caution(suspect(call[name]), f"{name} looks like t/m³. {advice}")

    return Role(positive, afterwards=caution_tonnes)


water_density: Rule = _density(lambda density: density < _LEAST_DENSITY)
# For a formula that holds in air too.
fluid_density: Rule = _density(lambda density: (density > 0.95) & (density < 1.06))


def flag(name: str, value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise ValueError(f"{name} must be True or False; got {value!r:.60}")
    return bool(value)


def one_of(options: Iterable[str]) -> Rule:
    """The argument must be one of `options`, which may be the keys of a table."""
    return lambda name, key: choose(name, key, {each: each for each in options})


def instance_of(kind: type) -> Rule:
    def check(name: str, value: Any) -> Any:
        if not isinstance(value, kind):
            raise ValueError(f"{name} must be a {kind.__name__}; got {value!r:.60}")
        return value

    return check


def a_propeller(name: str, value: Any) -> Any:
    """Refuse anything but a propeller. A bare diameter is the usual slip."""
    if not hasattr(value, "require"):
        raise ValueError(
            f"{name} must be a Propeller(diameter, thrust_coefficient); got {value!r:.60}"
        )
    return value


def _ahead(name: str, value: ArrayLike) -> Array:
    array = finite(name, value)
    astern = "for going astern, see bseries.four_quadrant and chapter 15"
    refuse(array < 0, f"{name} must not be negative ({astern})", array)
    return array


def _caution_rpm(name: str, call: Mapping[str, Any]) -> None:
    sizes = (call.get("diameter"), *(getattr(each, "diameter", None) for each in call.values()))
    if (diameter := next((size for size in sizes if size is not None), None)) is not None:
        caution(
            np.pi * abs(call[name]) * diameter > FASTEST_PLAUSIBLE_TIP,
            f"{name} looks like rpm: the blade tips would pass {FASTEST_PLAUSIBLE_TIP:g} m/s. "
            "Divide rpm by 60, and check that the diameter is in metres.",
        )


# Shaft speeds in rev/s. Each warns if the call's diameter or propeller shows that it is in rpm.
rps_ahead: Rule = Role(_ahead, afterwards=_caution_rpm)
rps_turning: Rule = Role(
    lambda name, rps: positive(name, _ahead(name, rps)), afterwards=_caution_rpm
)
rps_signed: Rule = Role(finite, afterwards=_caution_rpm)


def choose(name: str, key: str, options: Mapping[str, _T]) -> _T:
    """Look `key` up in `options`; a wrong one lists the right ones."""
    if not isinstance(key, str) or key not in options:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, options))}; got {key!r}")
    return options[key]


# An argument or a field with one of these names meets this rule, unless it is given another.
USUAL_RULES: dict[str, Rule] = {
    "propeller": a_propeller,
    "diameter": positive,
    "pitch_ratio": positive,
    "area_ratio": blade_area,
    "blades": whole_number,
    "rps": rps_ahead,
    "thrust": non_negative,
    "power": non_negative,
    "advance_speed": non_negative,
    "advance_ratio": finite,
    "thrust_coefficient": positive,
    "torque_coefficient": positive,
    "submergence": finite,
    "efflux_velocity": non_negative,
    "jet_diameter": positive,
    "spread": positive,
    "x": finite,
    "y": finite,
    "z": finite,
    "r": finite,
    "velocity": non_negative,
    "shear": non_negative,
    "density": water_density,
    "viscosity": positive,
}


def checked(**rules: Rule) -> Callable[[Callable[_P, _T]], Callable[_P, _T]]:
    """Check arguments by name, with `rules` or else `USUAL_RULES`, so a body can be its formula.

    A rule is called as ``rule(name, value)`` and returns what the body gets, usually a float array.
    An argument whose default is None may be None. Labels must agree across the call, the fields of
    records included; units and masks are refused, except the masks of `sampled` arguments.
    """

    def decorate(function: Callable[_P, _T]) -> Callable[_P, _T]:
        if unknown := rules.keys() - inspect.signature(function).parameters.keys():
            raise TypeError(f"{function.__name__} has no argument named {', '.join(unknown)}")
        return calls.wrap(function, USUAL_RULES | rules)

    return decorate


def check_fields(record: Any, /, **rules: Rule) -> None:
    """Do for a frozen dataclass, in its ``__post_init__``, what `checked` does for a call."""
    if unknown := rules.keys() - vars(record).keys():
        raise TypeError(f"{type(record).__name__} has no field named {', '.join(unknown)}")
    calls.coerce_fields(record, USUAL_RULES | rules)
