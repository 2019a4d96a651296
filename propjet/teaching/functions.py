"""Exercises in which the reader writes a function."""

import copy
import inspect
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from IPython.display import display

from propjet.teaching._readers_code import instructions, variables_read

__all__ = ["FunctionCheck", "check_function"]

_ARRAY_HINT = (
    " This case holds an array. If you used math.sqrt, max or if, which take one number,"
    " write np.sqrt, np.maximum or np.where instead."
)


def _shown(value: Any) -> str:
    if isinstance(value, float | np.ndarray | np.number):
        digits = {"float_kind": "{:.4g}".format}
        return np.array2string(np.asarray(value), formatter=digits, threshold=6, separator=", ")  # type: ignore[arg-type]
    return f"{value!r:.80}"


def _hint(function: Any, case: Mapping[str, Any], error: Exception | None) -> str:
    """What may have made `function` fail, judged by its compiled code."""
    steps = list(instructions(getattr(function, "__code__", None)))
    if any(each.opname == "BINARY_OP" and "^" in each.argrepr for each in steps):
        return " In Python a power is written **, not ^."
    if error:
        arrays = any(np.ndim(each) for each in case.values())
        return _ARRAY_HINT if arrays and isinstance(error, TypeError | ValueError) else ""
    found = variables_read(function)
    read = [name for name, each in found.items() if not (callable(each) or inspect.ismodule(each))]
    if not read:
        return ""
    return f" It reads {', '.join(read)} from the notebook: should an argument be used instead?"


@dataclass(frozen=True)
class FunctionCheck:
    """A reader's function and the cases to try it on. See `check_function` for the arguments."""

    function: Callable[..., Any]
    reference: Callable[..., Any]
    cases: Sequence[Mapping[str, Any]]
    tolerance: float = 0.001
    absolute: float = 1e-12

    @property
    def name(self) -> str:
        """The name of the reader's function."""
        return getattr(self.function, "__name__", "function")

    def _variations(self) -> Iterator[tuple[str, Mapping[str, Any], Any]]:
        """Where every case gives an argument one value, a notebook's variable could pass for it."""
        for name, value in self.cases[0].items():
            constant = all(np.array_equal(case.get(name), value) for case in self.cases)  # type: ignore[arg-type]
            if constant and isinstance(value, int | float) and not isinstance(value, bool):
                for case in self.cases:
                    varied = {**case, name: value + 1 if isinstance(value, int) else 1.1 * value}
                    wanted = np.nan
                    # Where the reference refuses or warns, there is no answer to insist on.
                    with suppress(Exception), warnings.catch_warnings(action="error"):
                        wanted = self.reference(**varied)
                    if np.isfinite(np.asarray(wanted, dtype=float)).all():
                        yield f"With another {name}", varied, wanted

    def mark(self) -> tuple[bool, str]:
        """Whether the function passes every case, and what to tell the reader."""
        count = len(self.cases)
        given = [
            (f"Case {n} of {count}", c, self.reference(**c)) for n, c in enumerate(self.cases, 1)
        ]
        for place, (title, case, answer) in enumerate([*given, *self._variations()]):
            wanted = np.asarray(answer, dtype=float)
            call = f"{self.name}({', '.join(f'{k}={_shown(v)}' for k, v in case.items())})"
            failing = f"Not yet. {title}: {call}"
            try:
                # A copy, since the reader's function may change an array in place.
                reply = self.function(**copy.deepcopy(dict(case)))
                if place == 0 and (reply is None or reply is ...):
                    return False, f"{self.name} returns nothing yet. Write it, and run this cell."
                got = np.asarray(reply, dtype=float)
            except Exception as error:
                fault = f"raised {type(error).__name__}: {str(error).rstrip('.')}."
                return False, f"{failing} {fault}{_hint(self.function, case, error)}"
            close = {"rtol": self.tolerance, "atol": self.absolute}
            if got.shape != wanted.shape or not np.allclose(got, wanted, **close):  # type: ignore[arg-type]
                fault = f"gave {_shown(got)}, and should give {_shown(wanted)}."
                return False, f"{failing} {fault}{_hint(self.function, case, None)}"
        return True, f"Correct: {self.name} passes all {count} cases."

    def _ipython_display_(self) -> None:
        print(self.mark()[1])


def check_function(
    function: Callable[..., Any],
    reference: Callable[..., Any],
    cases: Sequence[Mapping[str, Any]],
    *,
    tolerance: float = 0.001,
    absolute: float = 1e-12,
) -> None:
    """Try the reader's `function` against `reference`, and name the first case that fails.

    Each case holds the keyword arguments of one call. A result is a number, an array or a tuple of
    like ones, and may be out by `tolerance` as a share plus `absolute`. Neither an unwritten
    function nor an error in it stops the notebook.

    >>> FunctionCheck(lambda a: 2 * a, lambda a: a**2, [{"a": 2}, {"a": 3}]).mark()
    (False, 'Not yet. Case 2 of 2: <lambda>(a=3) gave 6, and should give 9.')
    """
    if len(cases) < 2:
        raise ValueError("cases must hold two or more calls, or a constant would pass")
    display(FunctionCheck(function, reference, cases, tolerance, absolute))
