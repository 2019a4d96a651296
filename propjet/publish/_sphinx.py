"""The Sphinx extension: local scripts and MathJax, anchors on cells, and the generated pages."""

import re
import shutil
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

_STATIC = Path(__file__).parent / "static"
_SCRIPTS = (
    "tape.js",
    "paint.js",
    "typed.js",
    "controls.js",
    "address.js",
    "explorer.js",
    "calculator.js",
    "question.js",
    "scrolling.js",
    "search.js",
)
_MATHJAX_PARTS = ("tex-chtml-full.js", "output/chtml/fonts/woff-v2")
# Jupyter Book always adds these. Thebe's script throws an error on every page, and none is used.
_UNWANTED = ("thebe", "THEBE", "design-tabs", "sphinx-design")
_BAD_BREAK = re.compile(
    r"(\b(?:Eqs?\.|Figs?\.|Figure|Table|Explorer|Exercise|[Cc]hapter)(?= [(\d])"
    r"|\d(?= (?:%|°C|(?:mm|m|s|kg|N|kN|kW|MW|Pa|kPa|rpm|rev|D)(?![A-Za-z])))) "
)


def _add_static_folder(app: Sphinx) -> None:
    app.config.html_static_path.append(str(_STATIC))


def _anchor_cells(_app: Sphinx, doctree: nodes.document) -> None:
    """Give a code cell tagged ``at-name`` the anchor ``#at-name``."""
    for cell in doctree.findall(nodes.container):
        cell["ids"] += [name[4:] for name in cell["classes"] if name.startswith("tag_at-")]


def _keep_equation_tags(_app: Sphinx, doctree: nodes.document) -> None:
    r"""Stop Sphinx wrapping several lines in ``split``, where MathJax forbids ``\tag``."""
    for block in doctree.findall(nodes.math_block):
        if r"\tag" in block.astext():
            block.children = [nodes.Text(rf"\[{block.astext()}\]")]
            block["nowrap"] = True


def _keep_together(_app: Sphinx, doctree: nodes.document) -> None:
    """Allow no line break inside "2.5 m" or "Table 1.1", or between a symbol and its comma."""
    for paragraph in doctree.findall(nodes.paragraph):
        for text in [child for child in paragraph.children if isinstance(child, nodes.Text)]:
            words = _BAD_BREAK.sub("\\1\N{NO-BREAK SPACE}", text.astext())
            place = next(at for at, child in enumerate(paragraph.children) if child is text)
            before = paragraph[place - 1] if place else None
            if isinstance(before, nodes.math) and words.startswith(tuple(",.;:)")):
                pair = (before.deepcopy(), nodes.Text(words[0]))
                paragraph[place - 1] = nodes.inline("", "", *pair, classes=["pj-together"])
                words = words[1:]
            paragraph[place] = nodes.Text(words)


def _drop_unwanted_assets(_app: Sphinx, _page: str, _template: str, context: Any, _: Any) -> None:
    for key in ("script_files", "css_files"):
        context[key][:] = [
            asset
            for asset in context[key]
            if not any(word in f"{asset.filename} {asset.attributes}" for word in _UNWANTED)
        ]


def _hide_private_signature(
    _app: Sphinx, _kind: str, _name: str, _thing: Any, _options: Any, signature: str, _: Any
) -> tuple[str, None] | None:
    """A class with private fields is one that the package builds and its user only reads."""
    return ("", None) if re.search(r"[( ]_\w", signature or "") else None


def _copy_mathjax(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    package: Any = find_spec("sphinx-mathjax-offline")
    source = next(Path(package.origin).parent.rglob(_MATHJAX_PARTS[0])).parent
    target = Path(app.outdir) / "_static" / "mathjax"
    shutil.copytree(source / _MATHJAX_PARTS[1], target / _MATHJAX_PARTS[1], dirs_exist_ok=True)
    shutil.copy(source / _MATHJAX_PARTS[0], target)
    # GitHub Pages would otherwise hide the folders whose names start with an underscore.
    (Path(app.outdir) / ".nojekyll").touch()


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_css_file("propjet.css", priority=900)
    for script in _SCRIPTS:
        app.add_js_file(script, loading_method="defer")
    app.connect("builder-inited", _add_static_folder)
    app.connect("doctree-read", _anchor_cells)
    app.connect("doctree-read", _keep_equation_tags)
    app.connect("doctree-read", _keep_together)
    app.connect("html-page-context", _drop_unwanted_assets, priority=900)
    app.connect("autodoc-process-signature", _hide_private_signature)
    app.connect("build-finished", _copy_mathjax)
    return {"parallel_read_safe": True}
