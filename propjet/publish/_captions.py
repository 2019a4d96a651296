"""Moving a caption from the Markdown below a plot or an explorer into the figure itself."""

import html
import re
from itertools import pairwise

from nbformat import NotebookNode

from propjet.publish import BuildError
from propjet.teaching.parts import render

_CAPTION = re.compile(r"\*\*(Figure|Explorer) (\w+\.\d+)\.\*\* (.+?)\s*<!-- alt: (.+?) -->", re.S)


def attach(notebook: NotebookNode, name: str) -> None:
    """Give each plot or explorer of a notebook that has run the caption that follows its cell."""
    for above, below in pairwise(notebook.cells):
        if below.cell_type != "markdown" or not (found := _CAPTION.match(below.source)):
            continue
        kind, number, caption, alt = found.groups()
        identity = f' id="{render.anchor(kind, number)}"'
        # An explorer knows its own number, and a plot does not.
        own = number if kind == "Explorer" else None
        blank = render.caption_tag(kind, own, "")
        outputs = [each.get("data", {}) for each in above.get("outputs", ())]
        bare = [data for data in outputs if blank in data.get("text/html", "")]
        if len(bare) != 1:
            raise BuildError(
                f"{name}: the cell above the caption of {kind} {number} must show one such "
                f"{kind.lower()}, with no caption of its own; it shows {len(bare)}"
            )
        markup = bare[0]["text/html"].replace('alt=""', f'alt="{html.escape(alt)}"', 1)
        markup = markup.replace(blank, render.caption_tag(kind, number, caption, tex=True))
        bare[0]["text/html"] = markup if own else markup.replace(" style=", f"{identity} style=", 1)
        below.source = below.source[found.end() :].lstrip()
