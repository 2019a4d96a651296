"""Laying out a calculation sheet, as blocks that each have a plain form and an HTML one.

The styles are inline and take their colours from the page, so that the sheet reads in any notebook
and any theme. Its rows wrap, where a table's would run off a phone.
"""

from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from propjet._core.checks import Values

_RULE = "1px solid rgba(128,128,128,0.4)"
_FRAME = (
    f"box-sizing:border-box;max-width:52em;margin:0.6em 0;padding:0.7em 0.9em;border:{_RULE};"
    "border-radius:6px;font-size:0.92em;line-height:1.4;overflow-wrap:anywhere"
)
_COLUMNS = (
    "display:grid;grid-template-columns:repeat(auto-fit,minmax(min(17em,100%),1fr));gap:0 2em"
)
_ROW = "display:flex;flex-wrap:wrap;justify-content:space-between;gap:0 0.8em"
_STEP = f"{_COLUMNS};align-items:center;padding:0.35em 0;border-top:{_RULE};break-inside:avoid"
_SCROLLING = "overflow-x:auto;overflow-y:hidden;padding:0.25em 0"
_SMALL = "font-size:0.88em;opacity:0.85"
_NOTICE = "margin:0.3em 0;padding:0.1em 0.6em;border-left:4px solid #E69F00;background:#E69F001C"
# Each kind of paragraph: its indent as plain text, and its style in HTML.
_PARAGRAPHS = {
    "title": ("", "font-size:1.15em;font-weight:700"),
    "verdict": ("", ""),
    "heading": ("", "margin:0.8em 0 0.2em;font-weight:700"),
    "remark": ("  ", ""),
    "notice": ("  ", _NOTICE),
    "footnote": ("", f"{_SMALL};margin-top:0.8em"),
}


class Block(NamedTuple):
    text: str
    html: str


def decimals_for_three_figures(value: float) -> int:
    return max(0, 2 - int(f"{value:.2e}".split("e")[1]))


def _three_figures(value: float) -> str:
    if value == 0 or not 1e-4 <= abs(value) < 1e9:
        return f"{value:.3g}"
    return f"{value:.{decimals_for_three_figures(value)}f}"


def quantity(value: Values, unit: str = "", *, given: bool = False) -> str:
    """A result to three figures, or an input as it was `given`. An array shows as its span."""
    if not np.size(value):
        return "none"
    ends = float(np.min(value)), float(np.max(value))
    texts = (f"{end:g}" if given else _three_figures(end) for end in ends)
    return f"{' to '.join(dict.fromkeys(texts))} {unit}".strip()


def _text(text: str, style: str = "") -> str:
    # The class keeps MathJax away from any dollar signs in a name.
    return f'<div class="mathjax_ignore tex2jax_ignore" style="{style}">{escape(text)}</div>'


def _box(style: str, *parts: str) -> str:
    return f'<div style="{style}">{"".join(parts)}</div>'


def _row(label: str, value: str, style: str = "") -> str:
    return _box(_ROW, _text(label), _text(value, f"margin-left:auto;{style}"))


def paragraph(kind: str, text: str) -> Block:
    indent, style = _PARAGRAPHS[kind]
    return Block(indent + text, _text(text, style))


def table(entries: Sequence[tuple[str, str]]) -> Block:
    """Labels and their values, in as many columns as fit."""
    text = "\n".join(f"  {label}: {value}" for label, value in entries)
    return Block(text, _box(_COLUMNS, *(_row(*entry) for entry in entries)))


def step(label: str, value: str, details: str, formula: str, source: str) -> Block:
    """A result beside its `formula`, which is LaTeX and is left out of the plain text."""
    left = _row(label, value, "font-weight:700"), _text(details, f"{_SMALL};text-align:right")
    maths = rf'<span class="math">\(\displaystyle {escape(formula)}\)</span>'
    right = f'<div class="pj-formula" style="{_SCROLLING}">{maths}</div>', _text(source, _SMALL)
    text = f"  {label}: {', '.join(filter(None, (value, details)))} [{source}]"
    return Block(text, _box(_STEP, _box("", *left), _box("min-width:0", *right)))


def framed(blocks: Iterable[Block]) -> Block:
    """The whole sheet."""
    lines, parts = zip(*blocks, strict=True)
    return Block("\n".join(lines), f'<div class="pj-sheet" style="{_FRAME}">{"".join(parts)}</div>')
