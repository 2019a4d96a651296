"""Where the notebooks and the book's pages are, in a checkout or in an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

IN_CHECKOUT = not (_PACKAGE / "_course").is_dir()
ROOT = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE / "_course"
ANSWER_KEYS, DIAGRAMS = ROOT / "notebooks" / "answer_keys", ROOT / "notebooks" / "diagrams"
LAB_EXTENSION = _PACKAGE / "_labextensions" / "propjet-saving"


def notebooks() -> list[Path]:
    """The book's notebooks, in its order."""
    # The table of contents decides, so that a student's own notebook is never taken for one.
    lines = (ROOT / "_toc.yml").read_text(encoding="utf-8").split()
    return [ROOT / f"{word}.ipynb" for word in lines if word.startswith("notebooks/")]


def short_path(notebook: Path) -> Path:
    """Its place below ``notebooks/``, which every copy keeps, so that links between them hold."""
    home = ROOT / "notebooks"
    return notebook.relative_to(home if notebook.is_relative_to(home) else notebook.parent)


def number_of(notebook: Path) -> int | None:
    """The chapter's number, from a name such as ``05-efflux-velocity``; None for any other page."""
    head = notebook.stem.partition("-")[0]
    return int(head) if head.isdecimal() else None


def chapters() -> list[Path]:
    """The numbered notebooks."""
    return [path for path in notebooks() if number_of(path) is not None]


def find(wanted: int | str) -> Path | None:
    """A notebook by its number or its name, even a draft that the contents do not list yet."""
    drafts = sorted((ROOT / "notebooks").rglob("*.ipynb"))
    number = int(wanted) if str(wanted).isdecimal() else -1
    matches = (p for p in (*notebooks(), *drafts) if p.stem == wanted or number_of(p) == number)
    return next(matches, None)
