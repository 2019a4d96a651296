"""The headline and the calculation sheet that follow a calculator's controls.

A sheet's numbers are two arrays, so that the site can replay them: a key for each row's fixed
words, and each row's value, which is NaN where the row does not apply.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache, reduce
from html import escape
from typing import Any

import numpy as np

from propjet._core.sheet import decimals_for_three_figures
from propjet.sources import Equation
from propjet.teaching._layers import Arrays, Layer, Layers, plain_number
from propjet.teaching._render import notice_tag, readings_tag, rich_text


@dataclass(frozen=True)
class Row:
    """One line of a sheet, shown `when` a condition holds. With no `value` it is only its label.

    A value shows to three figures unless it is `exact`; with `words`, it picks one. A row with an
    `equation` is a numbered step, and shows its formula and source. Any other with a value is a
    detail of the step above, and reads value first: "17 m astern".
    """

    label: str
    value: Any = None
    unit: str = ""
    _: KW_ONLY
    words: Sequence[str] | None = None
    equation: Equation | None = None
    exact: bool = False
    when: Any = True

    def text(self, number: float) -> str:
        """The value as the sheet shows it."""
        if self.words:
            return self.words[int(number)]
        if self.exact or not number or math.isinf(number):
            return plain_number(number, self.unit)
        return plain_number(number, self.unit, decimals_for_three_figures(number))


def _sources(rows: Sequence[Row]) -> Iterator[Row]:
    used: dict[str, list[Any]] = {}
    for row in rows:
        if row.equation:
            source = row.equation.source
            used.setdefault(f"{source.label}: {source.citation}", []).append(row.when)
    return (Row(citation, when=reduce(np.logical_or, whens)) for citation, whens in used.items())


@cache
def _formula(equation: Equation) -> str:
    return rich_text(rf"$\displaystyle {equation.formula}$")


def _row_tag(section: str, row: Row, number: float | None, key: int) -> str:
    plain = "given" if section == "Inputs" else "detail"
    kind = "step" if row.equation else "note" if row.value is None else plain
    parts = [f'<span class="mathjax_ignore">{escape(row.label)}</span>']
    if row.value is not None:
        parts.append(f"<b>{'' if number is None else escape(row.text(number))}</b>")
    inner = f"<div>{' '.join(parts[::-1] if kind == 'detail' else parts)}</div>"
    if row.equation:
        inner += f"<div>{_formula(row.equation)}<small>{escape(row.equation.name)}</small></div>"
    hidden = " hidden" if number is None else ""
    return f'<div class="pj-{kind}" data-key="{key}"{hidden}>{inner}</div>'


class Sheet(Layer):
    """Its function returns the steps. `given` returns the inputs, from the same settings."""

    given: Callable[[Mapping[str, Any]], Iterable[Row]]

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        # The number of each row met so far, by its section, its fixed words and its step.
        self.keys: dict[tuple[str, Row, Equation | None], int] = {}

    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        steps = list(self.call(settings))
        sections = {"Inputs": self.given(settings), "Steps": steps, "Sources": _sources(steps)}
        keys, numbers = [], []
        for section, rows in sections.items():
            step = None
            for row in rows:
                words = tuple(row.words) if row.words else None
                fixed = replace(row, value=None if row.value is None else 0, words=words, when=True)
                # Two steps may each have a "Distance astern" beneath them.
                step = row.equation or step
                keys.append(self.keys.setdefault((section, fixed, step), len(self.keys)))
                numbers.append(np.where(row.when, 0 if row.value is None else row.value, np.nan))
        return np.array(keys), np.stack(numbers)

    def html(self, values: Arrays | None, warnings: str, *, with_hidden: bool = False) -> str:
        """The rows that apply; `with_hidden` adds every other row that has been met so far."""
        pairs = zip(*values, strict=True) if values else ()
        shown: dict[int, float | None] = {int(k): n for k, n in pairs if not math.isnan(n)}
        known = {key: (section, row) for (section, row, _), key in self.keys.items()}
        if with_hidden:
            shown |= {key: None for key in known if key not in shown}
        parts = {"Inputs": "", "Steps": "", "Warnings": warnings, "Sources": ""}
        for key, number in shown.items():
            section, row = known[key]
            parts[section] += _row_tag(section, row, number, key)
        body = "".join(
            f'<p class="pj-heading">{name}</p><div class="pj-sheet-{name.lower()}">{rows}</div>'
            for name, rows in parts.items()
        )
        title = f'<p class="pj-heading mathjax_ignore">{escape(self.label)}</p>'
        return f'<div class="pj-live-sheet">{title}{body}</div>'


def headline_html(layers: Layers, frame: Any) -> str:
    return readings_tag("pj-headline", layers.readings(frame.values, headline=True))


def sheet_html(layers: Layers, frame: Any, *, with_hidden: bool = False) -> str:
    warnings = "".join(map(notice_tag, frame.notices))
    sheets = layers.of_kind(Sheet, frame.values)
    return "".join(each.html(values, warnings, with_hidden=with_hidden) for each, values in sheets)
