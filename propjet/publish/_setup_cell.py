"""The cell that opens every notebook, and finds the package or says how to get it."""

from pathlib import Path

from jinja2 import Template

from propjet.publish._wheels import OWN_NAME

TITLE = "# Finds the book's package."

# Never the bare name, which anyone could register on PyPI.
_ARCHIVE = "{url}/archive/{branch}.zip"
_SEARCH = f"""{TITLE} In Colab, installs it if it knows the book's address.
import importlib.util

if not getattr(importlib.util.find_spec("propjet"), "origin", None):
"""
_WITH_ADDRESS = """    import subprocess
    import sys

    source = "{archive}"  # fmt: skip
    if "google.colab" not in sys.modules:
        raise ImportError(f"propjet is missing. In a new cell: %pip install {{source}}")
    subprocess.run([sys.executable, "-m", "pip", "install", source], check=True)"""
_WITHOUT_ADDRESS = """    raise ImportError(
        "propjet is missing, and is not on PyPI. {}"
    )"""
# A stored notebook names no version, so that a release need not rewrite them all.
_STORED_ADVICE = (
    "In a new cell, run the %pip line from this chapter's web page, "
    "or %pip install PATH with the path of the book's folder or wheel."
)
_DOWNLOAD_ADVICE = (
    "Save the package from the foot of this chapter's web page, in this notebook's folder. "
    f"Then, in a new cell: %pip install ./{OWN_NAME}"
)


def source(repository: dict[str, str], *, download: bool = False) -> str:
    """The cell's code, for the `repository` entry of ``_config.yml``."""
    if repository["url"]:
        return _SEARCH + _WITH_ADDRESS.format(archive=_ARCHIVE.format(**repository))
    return _SEARCH + _WITHOUT_ADDRESS.format(_DOWNLOAD_ADVICE if download else _STORED_ADVICE)


def page_footer(notebook: Path, repository: dict[str, str]) -> str:
    """Markdown for the foot of a notebook's page: the two files, and the line that installs."""
    return Template(Path(__file__).with_name("footer.md.jinja").read_text("utf-8")).render(
        root="../" * len(notebook.parts),
        notebook=notebook.as_posix(),
        wheel=OWN_NAME,
        archive=repository["url"] and _ARCHIVE.format(**repository),
    )
