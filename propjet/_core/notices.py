"""Catching range warnings, to show them beside a result."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from propjet._core.checks import RangeWarning


@contextmanager
def range_messages() -> Iterator[list[str]]:
    """Collect the distinct range warnings of a block. Other warnings pass on as usual."""
    messages: list[str] = []
    with warnings.catch_warnings():
        warnings.simplefilter("always", RangeWarning)
        usual = warnings.showwarning

        def collect(message: Any, category: Any, *place: Any, **more: Any) -> None:
            if not issubclass(category, RangeWarning):
                usual(message, category, *place, **more)
            elif str(message) not in messages:
                messages.append(str(message))

        warnings.showwarning = collect
        yield messages
