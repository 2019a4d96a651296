"""Answer keys and diagrams, which are kept beside the notebooks and asked for by name."""

import re
import runpy
from collections.abc import Callable
from pathlib import Path
from typing import Any

from propjet._core.course_files import ANSWER_KEYS, DIAGRAMS

__all__ = ["diagram", "exercise"]


def _named(name: str, kind: str, folder: Path) -> Callable[..., None]:
    function = name.replace("-", "_")
    for path in sorted(folder.glob("*.py")):
        if function in re.findall(r"(?m)^def ([a-z]\w*)\(", path.read_text(encoding="utf-8")):
            return runpy.run_path(str(path))[function]
    raise ValueError(
        f"the book has no {kind} named {name!r}. If the notebook is from a later edition, "
        "install that edition's propjet."
    )


def exercise(name: str, *work: Any) -> None:
    """Show the answer boxes of one of the book's exercises, or check the function given as `work`.

    The key has its own copy of the exercise's numbers, so no edit to a notebook changes an answer.
    """
    _named(name, "exercise", ANSWER_KEYS)(*work)


def diagram(name: str, number: str | None = None) -> None:
    """Show one of the book's diagrams with its caption, as the figure of that `number`."""
    _named(name, "diagram", DIAGRAMS)(number)
