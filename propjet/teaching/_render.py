"""Turning a figure into an image, and a caption into HTML."""

import base64
import html
import io
import os
import re
from importlib.resources import files
from typing import Any
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element
from matplotlib.axes import Axes
from matplotlib.figure import Figure

_SHARP_DPI = 170
_CSS_DPI = 100
_LEGEND_CHARACTERS = 92


def figure_of(subject: Axes | Figure) -> Figure:
    return subject if isinstance(subject, Figure) else figure_of(subject.figure)  # type: ignore[arg-type]


def take_from_pyplot(fig: Figure) -> None:
    """Lay out a figure of pyplot's as ours are, and stop it showing again at its cell's end."""
    if fig.canvas.manager:
        from matplotlib import pyplot

        fig.set_layout_engine(fig.get_layout_engine() or "constrained")
        pyplot.close(fig)


def add_legend(fig: Figure) -> None:
    """Gather the labelled artists into one legend under the plots, unless one has been placed."""
    if fig.legends or any(ax.get_legend() for ax in fig.axes):
        return
    entries: dict[str, Any] = {}
    for ax in fig.axes:
        for handle, label in zip(*ax.get_legend_handles_labels(), strict=True):
            entries.setdefault(label, handle)
    if entries:
        widths = [len(re.sub(r"\\[a-zA-Z]+|[${}_^]", "", label)) + 7 for label in entries]
        fits_one_row = sum(widths) <= _LEGEND_CHARACTERS
        most = len(entries) if fits_one_row else max(1, _LEGEND_CHARACTERS // max(widths))
        rows = -(-len(entries) // most)
        fig.legend(
            entries.values(),
            entries,
            loc="outside lower center",
            ncols=-(-len(entries) // rows),
            columnspacing=1.4,
        )


def image_address(fig: Figure) -> str:
    """The figure as a data: address, sharp enough for a dense screen or for print."""
    packed = io.BytesIO()
    # Lossless WebP is a third the size of PNG, which keeps a chapter's page light.
    lossless = {"lossless": True, "method": 2, "quality": 50}
    fig.savefig(packed, format="webp", dpi=_SHARP_DPI, pil_kwargs=lossless)
    return "data:image/webp;base64," + base64.b64encode(packed.getvalue()).decode()


def image_tag(fig: Figure, alt: str, css_class: str = "pj-image") -> str:
    width, height = (round(inches * _CSS_DPI) for inches in fig.get_size_inches())
    return (
        f'<img class="{css_class}" src="{image_address(fig)}" alt="{html.escape(alt)}" '
        f'width="{width}" height="{height}" style="max-width:100%;height:auto">'
    )


def _maths(escaped: str, tex: bool) -> str:
    """MathML, since Colab and VS Code typeset no TeX in an output. The site asks for the TeX."""
    if tex or os.environ.get("PROPJET_MATHS") == "tex":
        return rf'<span class="math">\({escaped}\)</span>'
    try:
        formula = convert_to_element(html.unescape(escaped))
    except Exception:  # The converter's errors have no common base.
        return f"<code>${escaped}$</code>"
    for part in formula.iter():
        part.attrib.pop("href", None)
        # Its own serialiser would turn any < in the text back into markup.
        part.text = html.unescape(part.text or "")
    return tostring(formula, encoding="unicode", short_empty_elements=False)


def rich_text(text: str, *, tex: bool = False) -> str:
    """Escape `text`, but for ``$maths$`` and backquoted code."""
    escaped = html.escape(text, quote=False)
    escaped = re.sub(r"`([^`]+)`", r"<code>\1</code>", escaped)
    # The outer span keeps a comma or a full stop on the same line as its symbol.
    return re.sub(
        r"\$([^$]+)\$([,.;:)]?)",
        lambda found: f'<span class="pj-together">{_maths(found[1], tex)}{found[2]}</span>',
        escaped,
    )


def anchor(kind: str, number: str) -> str:
    return html.escape(f"{kind}-{number}".lower().replace(".", "-"))


def caption_tag(kind: str, number: str | None, caption: str, *, tex: bool = False) -> str:
    lead = f"<strong>{kind} {html.escape(number)}.</strong> " if number else ""
    return f'<figcaption style="max-width:52em">{lead}{rich_text(caption, tex=tex)}</figcaption>'


def readings_tag(css_class: str, readings: list[tuple[str, str]]) -> str:
    entries = "".join(
        f"<div><dt>{html.escape(label)}</dt><dd>{html.escape(text)}</dd></div>"
        for label, text in readings
    )
    return f'<dl class="{css_class}">{entries}</dl>' if entries else ""


def style_tag(name: str) -> str:
    return f"<style>{files('propjet.teaching').joinpath(name).read_text(encoding='utf-8')}</style>"


def notice_tag(message: str) -> str:
    return (
        '<p class="pj-notice mathjax_ignore" '
        'style="border-left:4px solid #E69F00;padding:0.1em 0.6em;margin:0.3em 0;line-height:1.4">'
        f"{html.escape(message)}</p>"
    )
