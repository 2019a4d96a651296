"""Put notebooks (by default, the whole book) into the form in which they are stored.

That is: no outputs, formatted code, a note on how to run it, a first cell that finds the package,
and folded cells.
"""

import argparse
import re
import subprocess
import sys

import nbformat

from propjet._core.course_files import ROOT, notebooks
from propjet.publish import _setup_cell, _site

METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
HOW_TO_RUN = (
    "> Start with **Run ▸ Run All Cells**. After that, change anything and run its cell again. "
    "After changing an explorer's controls, run its folded cell too. A click opens a folded cell."
)
# A cell that only asks for a diagram or for an exercise's boxes has no code worth a page's room.
ONLY_ASKS = re.compile(r'book\.(diagram\(.*|exercise\("[^"]+")\)')


def tidy(notebook: nbformat.NotebookNode, repository: dict[str, str]) -> None:
    notebook.metadata = nbformat.from_dict(METADATA)
    ours = (_setup_cell.TITLE, HOW_TO_RUN[:20])
    cells = [cell for cell in notebook.cells if not cell.source.startswith(ours)]
    first = next((at for at, cell in enumerate(cells) if cell.cell_type == "code"), len(cells))
    note = nbformat.v4.new_markdown_cell(HOW_TO_RUN, metadata={"tags": ["remove-cell"]})
    setup = nbformat.v4.new_code_cell(_setup_cell.source(repository))
    setup.metadata.tags = ["remove-input"]
    notebook.cells = [*cells[:first], note, setup, *cells[first:]]
    for place, cell in enumerate(notebook.cells):
        asks = ONLY_ASKS.fullmatch(cell.source)
        tags = ["remove-input"] if asks else cell.metadata.get("tags", [])
        cell.id = f"cell-{place}"
        cell.metadata = {"tags": tags} if tags else {}
        if {"hide-input", "hide-cell", "remove-input"} & set(tags):
            # The site reads the tag. JupyterLab and Colab each have a key of their own.
            cell.metadata.update(jupyter={"source_hidden": True}, cellView="form")
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=notebooks(), metavar="NOTEBOOK")
    paths = parser.parse_args(arguments).paths
    repository = _site.configuration()["repository"]
    for path in paths:
        notebook = nbformat.read(path, as_version=4)
        tidy(notebook, repository)
        nbformat.write(notebook, path)
    ruff = [sys.executable, "-m", "ruff", "--config", str(ROOT / "notebooks" / ".ruff.toml")]
    subprocess.call([*ruff, "check", "--quiet", "--select=I", "--fix", *paths])
    subprocess.call([*ruff, "format", "--quiet", *paths])
    return subprocess.call([*ruff, "check", "--output-format=concise", *paths])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
