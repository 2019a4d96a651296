"""Captioned figures and tables, and range warnings shown as part of a lesson."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from numbers import Integral, Real
from typing import Any

import pandas as pd
from IPython.display import HTML, display
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from propjet._core.notices import range_messages
from propjet.teaching import _render

__all__ = ["extrapolating", "figure", "show_warnings", "table"]


def _show(kind: str, number: str | None, inner: str) -> None:
    identity = f' id="{_render.anchor(kind, number)}"' if number else ""
    display(HTML(f'<figure class="pj-{kind}"{identity} style="margin:1em 0">{inner}</figure>'))


def figure(subject: Axes | Figure, number: str | None, caption: str, *, alt: str) -> None:
    """Show a figure, or the one that holds an axes, with a legend if anything has a label.

    `caption` may hold ``$maths$``. `alt` says what a reader who cannot see the figure misses.
    """
    fig = _render.figure_of(subject)
    _render.take_from_pyplot(fig)
    _render.add_legend(fig)
    inner = _render.image_tag(fig, alt) + _render.caption_tag("Figure", number, caption)
    _show("figure", number, inner)


def _cell(value: Any, spec: str | None) -> str:
    if pd.isna(value):
        return "–"
    if isinstance(value, bool) or not isinstance(value, Real):
        return _render.rich_text(str(value))
    text = format(value, spec or ("d" if isinstance(value, Integral) else ".5g"))
    if not text.strip("+-0.%"):
        text = text.lstrip("+-")
    return text.replace("-", "−").replace("inf", "∞").replace("%", "\N{NO-BREAK SPACE}%")


def table(
    rows: Any,
    number: str | None = None,
    caption: str = "",
    *,
    formats: str | Mapping[str, str] | None = None,
) -> None:
    """Show a DataFrame, or anything that makes one, as a captioned table.

    `formats` is one format such as ``".2f"`` for every column of floats, or one for each named
    column. The index is shown only if it has a name. Headers and text may hold ``$maths$``.
    """
    frame = pd.DataFrame(rows)
    if any(frame.index.names):
        frame = frame.reset_index()
    if isinstance(formats, str):
        specs: Mapping[Any, str] = dict.fromkeys(frame.select_dtypes("float"), formats)
    else:
        specs = formats or {}
    if unknown := set(specs) - set(frame):
        raise ValueError(f"formats names columns that the table lacks: {sorted(unknown)}")

    def row(tag: str, texts: Any) -> str:
        cells = (
            f'<{tag} style="text-align:{side}">{text}</{tag}>'
            for side, text in zip(sides, texts, strict=True)
        )
        return f"<tr>{''.join(cells)}</tr>"

    sides = ["right" if pd.api.types.is_numeric_dtype(kind) else "left" for kind in frame.dtypes]
    head = row("th", (_render.rich_text(str(name)) for name in frame))
    body = "".join(
        row("td", map(_cell, values, map(specs.get, frame)))
        for values in frame.itertuples(index=False)
    )
    _show(
        "table",
        number,
        (_render.caption_tag("Table", number, caption) if caption else "")
        + '<div class="pj-scroll" tabindex="0" style="overflow-x:auto">'
        + f'<table style="margin-left:0;table-layout:auto"><thead>{head}</thead>'
        + f"<tbody>{body}</tbody></table></div>",
    )


@contextmanager
def show_warnings() -> Iterator[None]:
    """Show each range warning of a block once, as a notice under the cell."""
    with range_messages() as messages:
        yield
    if messages:
        display(HTML("".join(map(_render.notice_tag, messages))))


@contextmanager
def extrapolating() -> Iterator[None]:
    """Silence the range warnings of a block that leaves the tested range on purpose."""
    with range_messages():
        yield
