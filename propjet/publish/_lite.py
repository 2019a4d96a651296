"""JupyterLite: the notebooks, with a Python that runs in the reader's browser."""

import hashlib
import json
import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from urllib.parse import quote

import nbformat
from jupyter_core.paths import jupyter_path

from propjet._core.course_files import LAB_EXTENSION
from propjet.publish import BuildError, _setup_cell, _wheels

FOLDER = "lite"
PYODIDE_VERSION = "0.27.7"
OFFICIAL_PYODIDE = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE_VERSION}/full/pyodide.js"

_HERE = Path(__file__).resolve().parent
_EXTENSIONS = ("@jupyterlite/pyodide-kernel-extension", "@jupyter-widgets/jupyterlab-manager")
# Fetched together, while Python starts. SciPy and zstandard wait: see _pyodide.py.
_PRELOADED = ("micropip", "ssl", "sqlite3", "jedi", "ipython", "matplotlib", "pandas")
# What the package needs and Pyodide lacks. All are pure Python.
_CARRIED = ("comm", "ipywidgets", "latex2mathml", "openpyxl", "et_xmlfile")
# First in the toolbar, since a phone folds away the last buttons.
_RUN_ALL = {"name": "run-all", "command": "notebook:run-all-cells", "label": "Run All", "rank": 1}
_DOWNLOAD = {"command": "docmanager:download", "rank": 6}  # lite.js has the command.
_SETTINGS = {
    "@jupyterlab/mainmenu-extension:plugin": {
        "menus": [{"id": "jp-mainmenu-file", "items": [_DOWNLOAD]}]
    },
    "@jupyterlab/notebook-extension:panel": {"toolbar": [_RUN_ALL]},
    "@jupyterlab/notebook-extension:tracker": {
        # Each notebook has a Python of its own, whose memory goes when its tab is closed.
        "kernelShutdown": True,
        # Every cell stays in the page, so that the browser's search and a screen reader find it.
        "windowingMode": "defer",
    },
}


def button(notebook: Path) -> str:
    """A plain link, so that a reading page loads nothing for it."""
    up = "../" * len(notebook.parts)
    address = f"{up}{FOLDER}/lab/index.html?path={quote(notebook.as_posix())}"
    return f'<p class="pj-run"><a href="{address}">Run and edit in your browser</a></p>'


def check_pyodide(folder: Path) -> None:
    """Refuse a copy of Pyodide that would fail only once a reader had pressed the button."""
    try:
        lock = json.loads((folder / "pyodide-lock.json").read_bytes())
        version, packages = lock["info"]["version"], lock["packages"]
    except (OSError, ValueError, KeyError, TypeError):
        raise BuildError(f"{folder} is not Pyodide: it has no readable pyodide-lock.json") from None
    series = PYODIDE_VERSION.rpartition(".")[0]
    if not version.startswith(f"{series}."):
        raise BuildError(f"{folder} holds Pyodide {version}, and the book needs {series}")
    names = [*_PRELOADED, "scipy"]
    for name in names:
        depends = packages.get(name, {}).get("depends", ())
        names += sorted({each.replace("_", "-") for each in depends} - set(names))
    needed = ["pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip"]
    needed += [packages.get(name, {}).get("file_name", name) for name in names]
    if missing := [name for name in needed if not (folder / name).is_file()]:
        raise BuildError(f"{folder} lacks {missing[0]}; --pyodide needs the full distribution")


def _digest(contents: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]


def _write_wheel(folder: Path, name: str, content: bytes) -> str:
    # Placed by its content, so that no browser keeps an earlier build's code.
    place = f"wheels/{_digest([content])}/{name}"
    (folder / place).parent.mkdir(parents=True)
    (folder / place).write_bytes(content)
    return place


def _write_application(notebooks: Path, scratch: Path, folder: Path) -> None:
    for path in shutil.copytree(notebooks, scratch / "files").rglob("*.ipynb"):
        notebook = nbformat.read(path, as_version=4)
        # The first cell names the package's version, which alone makes no new edition.
        text = [c.source for c in notebook.cells if not c.source.startswith(_setup_cell.TITLE)]
        notebook.metadata.edition = _digest(map(str.encode, text))
        notebook.metadata.kernelspec = {"name": "python", "display_name": "Python (Pyodide)"}
        nbformat.write(notebook, path)
    installed = [Path(home, name) for name in _EXTENSIONS for home in jupyter_path("labextensions")]
    options = {
        "apps": ["lab"],
        "federated_extensions": [
            str(path) for path in (*installed, LAB_EXTENSION) if path.is_dir()
        ],
        "ignore_sys_prefix": ["federated_extensions"],
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        "output_dir": str(folder),
    }
    (scratch / "jupyter_lite_config.json").write_text(json.dumps({"LiteBuildConfig": options}))
    command = [sys.executable, "-X", "utf8", "-m", "jupyterlite_core", "build"]
    run = subprocess.run(command, cwd=scratch, capture_output=True, encoding="utf-8")
    if run.returncode:
        raise BuildError(f"JupyterLite failed.\n{run.stderr}")


def _configure(folder: Path, pyodide_address: str) -> None:
    packed = [(_wheels.OWN_NAME, _wheels.own()), *map(_wheels.installed, _CARRIED)]
    # Addresses of packages are read from the kernel's script, four folders down.
    wheels = [f"../../../../{_write_wheel(folder, *wheel)}" for wheel in packed]
    startup = "/lib/python3.12/site-packages/propjet/publish/_pyodide.py"
    path = folder / "jupyter-lite.json"
    content = json.loads(path.read_bytes())
    config: dict[str, Any] = content["jupyter-config-data"]
    config.update(appName="propjet", exposeAppInBrowser=True, settingsOverrides=_SETTINGS)
    # JupyterLite would decode every text file as UTF-8, and rewrite JSON. See lite.js.
    for name in config["fileTypes"].keys() - {"ipynb"}:
        config["fileTypes"][name]["fileFormat"] = "base64"
    config["litePluginSettings"][f"{_EXTENSIONS[0]}:kernel"].update(
        pyodideUrl=pyodide_address,
        disablePyPIFallback=True,
        loadPyodideOptions={"packages": [*_PRELOADED, *wheels], "env": {"PYTHONSTARTUP": startup}},
    )
    path.write_text(json.dumps(content, indent=1), encoding="utf-8")


def add(site: Path, notebooks: Path, scratch: Path, pyodide: Path | None) -> None:
    """Add a folder of notebooks to `site`. With no `pyodide`, readers fetch the official one."""
    folder = site / FOLDER
    _write_application(notebooks, scratch, folder)
    if pyodide:
        shutil.copytree(pyodide, folder / "pyodide")
    _configure(folder, "./pyodide/pyodide.js" if pyodide else OFFICIAL_PYODIDE)
    page = folder / "lab" / "index.html"
    shutil.copy(_HERE / "lite.js", page.parent)
    script = '<script src="lite.js"></script></body>'
    page.write_text(page.read_text("utf-8").replace("</body>", script), encoding="utf-8")
