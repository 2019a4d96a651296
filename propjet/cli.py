"""The ``propjet`` command."""

import argparse
import importlib.util
import sys
from collections.abc import Sequence
from pathlib import Path

from propjet._core import course_files
from propjet.publish import BuildError, lab

__all__ = ["main"]

_BUILD_NEEDS = ("jupyter_book", "ipykernel", "sphinx-mathjax-offline")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="propjet", description="The propjet textbook.")
    commands = parser.add_subparsers(dest="command", required=True)

    opening = commands.add_parser(
        "lab",
        help="open the notebooks in JupyterLab",
        usage="propjet lab [DIR] [JupyterLab's options]",
        epilog="Other options, such as --no-browser or --port=8890, go to JupyterLab.",
    )
    opening.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        type=Path,
        help="copy the notebooks here first, never over a file that exists "
        "(default: a checkout's own notebooks, or else ./propjet-notebooks)",
    )

    build = commands.add_parser("build", help="run every notebook and write the static site")
    add = build.add_argument
    add("--output", metavar="DIR", type=Path, help="where the site goes (default: _build/html)")
    add("--pdf", action="store_true", help="also print the book to propjet.pdf in the site")
    add("--lite", action="store_true", help="add JupyterLite, to run the notebooks in a browser")
    add("--pyodide", metavar="DIR", type=Path, help="as --lite, with this copy of Pyodide")
    add("--serve", action="store_true", help="then serve the site on localhost")
    add("--port", type=int, default=8000, help="for --serve (default: 8000; 0 picks a free one)")
    add("--repository", metavar="URL", help="the book's GitHub address, for the launch buttons")
    add("--branch", help="the branch that the launch buttons open (default: main)")
    add(
        "--only",
        metavar="N",
        nargs="+",
        default=(),
        help="preview these chapters, by number or file name (default output: _build/preview)",
    )
    return parser


def _require(*modules: str) -> None:
    for module in modules:
        if importlib.util.find_spec(module) is None:
            raise BuildError(
                f"{module} is missing. Install propjet again with its extra: "
                'pip install "PATH[course]", or pip install "propjet[course] @ URL"'
            )


def _open_lab(folder: Path | None, options: Sequence[str]) -> int:
    _require("jupyterlab")
    if folder is None and course_files.IN_CHECKOUT:
        return lab.start(course_files.ROOT / "notebooks", options)
    folder = folder or Path("propjet-notebooks")
    for kept in lab.copy_notebooks(folder):
        print(f"Kept your {kept}. For a fresh copy, rename it and run this again.", flush=True)
    return lab.start(folder, options)


def _build(arguments: argparse.Namespace) -> int:
    _require(*_BUILD_NEEDS, *(("playwright", "pypdf") if arguments.pdf else ()))
    if lite := arguments.lite or arguments.pyodide is not None:
        _require("jupyterlite_core", "jupyterlite_pyodide_kernel")
    from propjet.publish import commands

    home = course_files.ROOT if course_files.IN_CHECKOUT else Path()
    output = arguments.output or home / "_build" / ("preview" if arguments.only else "html")
    commands.build(
        output,
        only=arguments.only,
        pdf=arguments.pdf,
        repository=arguments.repository,
        branch=arguments.branch,
        lite=lite,
        pyodide=arguments.pyodide,
    )
    print(f"The site is at {(output / 'index.html').resolve()}", flush=True)
    if arguments.serve:
        commands.serve(output, arguments.port)
    return 0


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    parser = _parser()
    words = list(sys.argv[1:] if argv is None else argv)
    passed_on: list[str] = []
    if words[:1] == ["lab"] and not {"-h", "--help"} & set(words):
        # Split by hand, or the 8890 of "--port 8890" would be taken for the folder.
        own = 2 if words[1:] and not words[1].startswith("-") else 1
        words, passed_on = words[:own], words[own:]
    arguments = parser.parse_args(words)
    try:
        if arguments.command == "lab":
            return _open_lab(arguments.folder, passed_on)
        return _build(arguments)
    except (BuildError, OSError) as error:
        print(f"propjet: {error}", file=sys.stderr)
        return 1
