"""Looking into a function that the reader wrote: what it reads, and where it went wrong."""

import dis
import inspect
import traceback
from collections.abc import Iterable, Iterator
from typing import Any


def instructions(code: Any) -> Iterator[dis.Instruction]:
    for each in dis.get_instructions(code) if inspect.iscode(code) else ():
        yield each
        yield from instructions(each.argval)


def variables_read(function: Any) -> dict[str, Any]:
    steps = instructions(getattr(function, "__code__", None))
    names = (each.argval for each in steps if each.opname == "LOAD_GLOBAL")
    return {name: function.__globals__[name] for name in names if name in function.__globals__}


def variables_behind(functions: Iterable[Any]) -> dict[str, Any]:
    """The notebook's variables that these read, themselves or through its other functions."""
    found: dict[str, Any] = {}
    waiting = list(functions)
    while waiting:
        if getattr(function := waiting.pop(), "__module__", None) == "__main__":
            new = {n: each for n, each in variables_read(function).items() if n not in found}
            found |= new
            waiting += filter(inspect.isfunction, new.values())
    return found


def explain(error: Exception) -> str:
    """A refusal as it is worded. Anything else is a mistake, and gets its place in the code."""
    place = traceback.extract_tb(error.__traceback__)[-1]
    words = (place.line or "").split()
    if not isinstance(error, ValueError):
        return f"{type(error).__name__} in {place.name}, at “{place.line}”: {error}"
    if "if" in words and "raise" not in words:
        return (
            f"In {place.name}, “{place.line}” is given a whole array, and an if takes one number. "
            "Use np.where, np.minimum or np.maximum."
        )
    return str(error)
