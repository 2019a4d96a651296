"""Building the site: run the notebooks in a scratch copy, then let Jupyter Book typeset them."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import nbformat
import yaml

from propjet._core.course_files import ROOT, chapters, find, notebooks, number_of, short_path
from propjet.publish import (
    BuildError,
    _captions,
    _links,
    _lite,
    _output,
    _pictures,
    _reference,
    _setup_cell,
)
from propjet.publish._execute import execute
from propjet.publish._wheels import OWN_NAME, own

_JUPYTER_BOOK = "from jupyter_book.cli.main import main; main()"
_MOST_KERNELS = 4


def _selected(only: Sequence[int | str]) -> list[Path]:
    found = []
    for wanted in only:
        if not (path := find(wanted)):
            last = number_of(chapters()[-1])
            raise BuildError(f"there is no chapter {wanted}; they run from 0 to {last}")
        found.append(path)
    return sorted(set(found)) or notebooks()


def configuration(repository: str | None = None, branch: str | None = None) -> dict[str, Any]:
    """``_config.yml``, with the launch buttons on if it or `repository` gives an address."""
    config = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))
    address = (repository or config["repository"]["url"]).removesuffix("/").removesuffix(".git")
    if address:
        if not re.fullmatch(r"https://github\.com/[\w.-]+/[\w.-]+", address):
            raise BuildError(
                f"the repository must look like https://github.com/OWNER/NAME; got {address!r}"
            )
        config["repository"].update(url=address, branch=branch or config["repository"]["branch"])
        if not re.fullmatch(r"[\w./-]+", config["repository"]["branch"]):
            raise BuildError(f"a branch's name may hold letters, digits and ./_-; got {branch!r}")
        config["html"]["use_repository_button"] = True
        config["launch_buttons"].update(
            binderhub_url="https://mybinder.org", colab_url="https://colab.research.google.com"
        )
    return config


def _write(notebook: nbformat.NotebookNode, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, path)


def _run_chapter(
    chapter: Path, stage: Path, repository: dict[str, str], lite: bool = False
) -> None:
    try:
        notebook = nbformat.read(chapter, as_version=4)
    except ValueError as error:
        raise BuildError(f"{chapter.name} is not a readable notebook: {error}") from None
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)
            if cell.source.startswith(_setup_cell.TITLE):
                cell.source = _setup_cell.source(repository, download=True)
    notebook.metadata.pop("widgets", None)
    _write(notebook, stage / "downloads" / short_path(chapter))
    execute(notebook, chapter.name, ["--ext=propjet.publish._markup"])
    _captions.attach(notebook, chapter.name)
    if lite:
        title, _, opening = notebook.cells[0].source.partition("\n")
        notebook.cells[0].source = f"{title}\n\n{_lite.button(short_path(chapter))}\n{opening}"
    footer = _setup_cell.page_footer(short_path(chapter), repository)
    notebook.cells.append(nbformat.v4.new_markdown_cell(footer))
    _write(notebook, stage / "notebooks" / short_path(chapter))
    print(f"  ran {chapter.name}", flush=True)


def _typeset(stage: Path) -> Path:
    print("Typesetting the pages", flush=True)
    run = subprocess.run(
        [sys.executable, "-c", _JUPYTER_BOOK, "build", str(stage), "-W", "--keep-going", "-q"],
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PYTHONUTF8": "1", "NO_COLOR": "1"},
    )
    if run.returncode:
        problems = run.stderr.split("Traceback (most recent call last)")[0].strip() or run.stderr
        raise BuildError("Jupyter Book failed.\n" + problems.replace(f"{stage}{os.sep}", ""))
    site = stage / "_build" / "html"
    # A page's download is the plain notebook, not the copy that holds the site's outputs.
    shutil.copytree(stage / "downloads", site / "_sources" / "notebooks", dirs_exist_ok=True)
    (site / OWN_NAME).write_bytes(own())
    return site


def build(
    output: Path,
    *,
    only: Sequence[int | str] = (),
    pdf: bool = False,
    repository: str | None = None,
    branch: str | None = None,
    lite: bool = False,
    pyodide: Path | None = None,
) -> None:
    """Write the site to `output`, which is left as it was if anything fails."""
    selected, config = _selected(only), configuration(repository, branch)
    _output.check_usable(output, preview=bool(only))
    if pyodide:
        _lite.check_pyodide(pyodide)
    if pdf:
        from propjet.publish import _chromium, _pdf

        _chromium.try_out()
    contents = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))
    if only:
        first, *others = (each.relative_to(ROOT).with_suffix("").as_posix() for each in selected)
        contents = {"format": "jb-book", "root": first}
        if others:
            contents["chapters"] = [{"file": name} for name in others]
        config["sphinx"]["config"]["suppress_warnings"] = ["myst.xref_missing"]

    with tempfile.TemporaryDirectory(prefix="propjet-") as scratch:
        stage = Path(scratch).resolve()
        shutil.copytree(ROOT / "book", stage / "book")
        for name, content in (("_config.yml", config), ("_toc.yml", contents)):
            (stage / name).write_text(yaml.safe_dump(content), encoding="utf-8")

        print(f"Running {len(selected)} notebook(s)", flush=True)
        run = partial(_run_chapter, stage=stage, repository=config["repository"], lite=lite)
        with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_KERNELS)) as pool:
            list(pool.map(run, selected))
        if not only:
            _reference.complete_pages(stage / "book")
            _pictures.extract(stage)
        site = _typeset(stage)
        _pictures.set_films_aside(site)
        if lite:
            print("Adding JupyterLite", flush=True)
            _lite.add(site, stage / "downloads", stage / "lite", pyodide)
        if not only and (dead := _links.dead_links(site)):
            raise BuildError("the site has dead links:\n" + "\n".join(dead))
        if pdf:
            print("Printing the PDF", flush=True)
            _pdf.print_book(site, contents, site / "propjet.pdf")
        _output.replace(output, site)
