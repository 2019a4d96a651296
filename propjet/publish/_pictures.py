"""Pictures taken out of the run notebooks: the front page's figures, and the films' frames."""

import base64
import hashlib
import re
from pathlib import Path

import nbformat

from propjet.publish import BuildError

_WANTED = re.compile(r"pictures/((?:figure|explorer)-(\d+)-\d+)\.webp")
_FRAMES = re.compile(r"url\(data:image/webp;base64,([^)]+)\)")


def extract(stage: Path) -> None:
    """Write each ``pictures/figure-7-1.webp`` that the front page names, from the run notebooks."""
    folder = stage / "book" / "pictures"
    folder.mkdir()
    for name, chapter in _WANTED.findall((stage / "book" / "index.md").read_text(encoding="utf-8")):
        notebook = nbformat.read(next(stage.glob(f"notebooks/{int(chapter):02}-*")), as_version=4)
        markup = "".join(
            output.get("data", {}).get("text/html", "")
            for cell in notebook.cells
            for output in cell.get("outputs", ())
        )
        found = re.search(rf'id="{name}".*?src="data:image/webp;base64,([^"]+)"', markup, re.DOTALL)
        if not found:
            raise BuildError(f"book/index.md shows {name}, which chapter {chapter} does not have")
        (folder / f"{name}.webp").write_bytes(base64.b64decode(found[1]))


def set_films_aside(site: Path) -> None:
    """Move each film's frames from its page to ``films/``, so that they load only for Play."""
    for page in site.glob("notebooks/**/*.html"):
        markup = page.read_text(encoding="utf-8")
        for found in _FRAMES.finditer(markup):
            frames = base64.b64decode(found[1])
            name = f"films/{hashlib.sha256(frames).hexdigest()[:16]}.webp"
            page.with_name("films").mkdir(exist_ok=True)
            (page.parent / name).write_bytes(frames)
            markup = markup.replace(found[0], f"url({name})")
        page.write_text(markup, encoding="utf-8")
