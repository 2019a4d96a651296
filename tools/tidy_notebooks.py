"""Put notebooks (by default, the whole book) into the form in which they are stored.

That is: no outputs, formatted code, a first cell that finds the package, folded cells, and each
question's code out of sight.
"""

import argparse
import subprocess
import sys
import textwrap

import nbformat

from propjet._core.course_files import ROOT, notebooks
from propjet.publish import _setup_cell, _site

METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
# JupyterLab shows the first line of a folded cell, which would otherwise be the answer.
QUESTION_COVER = "# Checks your answer. Unfolding this cell gives it away.\n"
# VS Code has no way for a file to fold a cell, but neither does it wrap long lines.
ASIDE = "# fmt: off\nif True:  # The code is far to the right, for editors that cannot fold it.\n"
MARGIN = " " * 200


def is_question(cell: nbformat.NotebookNode) -> bool:
    return "remove-input" in cell.metadata.get("tags", ()) and "question(" in cell.source


def tidy(notebook: nbformat.NotebookNode, repository: dict[str, str]) -> None:
    notebook.metadata = nbformat.from_dict(METADATA)
    cells = [cell for cell in notebook.cells if not cell.source.startswith(_setup_cell.TITLE)]
    first = next((at for at, cell in enumerate(cells) if cell.cell_type == "code"), len(cells))
    setup = nbformat.v4.new_code_cell(_setup_cell.source(repository))
    setup.metadata.tags = ["remove-input"]
    notebook.cells = [*cells[:first], setup, *cells[first:]]
    for place, cell in enumerate(notebook.cells):
        tags = cell.metadata.get("tags", [])
        cell.id = f"cell-{place}"
        cell.metadata = {"tags": tags} if tags else {}
        if {"hide-input", "hide-cell", "remove-input"} & set(tags):
            # The site reads the tag. JupyterLab and Colab each have a key of their own.
            cell.metadata.update(jupyter={"source_hidden": True}, cellView="form")
        if is_question(cell):
            code = cell.source.removeprefix(QUESTION_COVER).removeprefix(ASIDE)
            lines = (line.removeprefix(MARGIN) for line in code.split("\n"))
            cell.source = QUESTION_COVER + "\n".join(lines)
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)


def hide_answers(notebook: nbformat.NotebookNode) -> None:
    for cell in filter(is_question, notebook.cells):
        code = cell.source.removeprefix(QUESTION_COVER)
        cell.source = QUESTION_COVER + ASIDE + textwrap.indent(code, MARGIN)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=notebooks(), metavar="NOTEBOOK")
    parser.add_argument("--show-answers", action="store_true", help="leave that code at the margin")
    options = parser.parse_args(arguments)
    paths = options.paths
    repository = _site.configuration()["repository"]

    def change_each(change, *settings) -> None:
        for path in paths:
            notebook = nbformat.read(path, as_version=4)
            change(notebook, *settings)
            nbformat.write(notebook, path)

    change_each(tidy, repository)
    ruff = [sys.executable, "-m", "ruff", "--config", str(ROOT / "notebooks" / ".ruff.toml")]
    subprocess.call([*ruff, "check", "--quiet", "--select=I", "--fix", *paths])
    subprocess.call([*ruff, "format", "--quiet", *paths])
    if not options.show_answers:
        change_each(hide_answers)
    return subprocess.call([*ruff, "check", "--output-format=concise", *paths])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
