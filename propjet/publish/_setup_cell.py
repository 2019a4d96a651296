"""The cell that opens every notebook, and finds the package or says how to get it."""

from pathlib import Path
from urllib.parse import quote

from propjet.publish._wheels import OWN_NAME

TITLE = "# Finds the book's package."

# Never the bare name, which anyone could register on PyPI.
_ARCHIVE = "{url}/archive/{branch}.zip"
_INSTALL_WHEEL = f"%pip install ./{OWN_NAME}"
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
        "propjet is missing, and is not on PyPI. {advice}"
    )"""
# A stored notebook names no version, so that a release need not rewrite them all.
_STORED_ADVICE = (
    "In a new cell, run the %pip line from this chapter's web page, "
    "or %pip install PATH with the path of the book's folder or wheel."
)
_DOWNLOAD_ADVICE = (
    "Save the package from the foot of this chapter's web page, in this notebook's folder. "
    f"Then, in a new cell: {_INSTALL_WHEEL}"
)


def source(repository: dict[str, str], *, download: bool = False) -> str:
    """The cell's code, for the `repository` entry of ``_config.yml``."""
    if repository["url"]:
        return _SEARCH + _WITH_ADDRESS.format(archive=_ARCHIVE.format(**repository))
    return _SEARCH + _WITHOUT_ADDRESS.format(
        advice=_DOWNLOAD_ADVICE if download else _STORED_ADVICE
    )


def page_footer(notebook: Path, repository: dict[str, str]) -> str:
    """Markdown for the foot of a notebook's page: the two files, and the line that installs."""
    up = "../" * len(notebook.parts)
    download = f"{up}_sources/notebooks/{quote(notebook.as_posix())}"
    parts = [
        "<hr>",
        "To run this page in your own Jupyter or in Colab, put these two files in one folder.",
        f'<p><a download href="{download}">The notebook</a> '
        f'<a download href="{up}{OWN_NAME}">The package</a></p>',
        "Open the notebook, run this line once in a new cell, and restart the kernel.",
        f"```text\n{_INSTALL_WHEEL}\n```",
    ]
    if repository["url"]:
        parts.append("Or install from the book's repository, with no file to save.")
        parts.append(f"```text\n%pip install {_ARCHIVE.format(**repository)}\n```")
    # The classes keep it out of the PDF, and off a page printed from the browser.
    return "\n\n".join([":::{container} pj-run d-print-none", *parts, ":::"])
