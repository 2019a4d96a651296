"""A notebook saved from the site, in a Jupyter that has never heard of the package."""

import asyncio
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import unquote

import nbformat
import pytest
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from propjet.publish._links import read_page


def offer(page):
    """The files that the foot of a page offers, and its first line to run."""
    footer = read_page(page).select(".pj-run")[-1]
    files = [page.parent / unquote(link["href"]) for link in footer.select("a[download]")]
    return files, footer.pre.get_text().strip()


def test_every_page_offers_its_notebook_the_wheel_and_the_line(site, notebook, page_name):
    (download, wheel), line = offer(site / page_name)
    assert download.name == notebook.name
    assert wheel.is_file()
    assert line == f"%pip install ./{wheel.name}"
    cells = nbformat.read(download, as_version=4).cells
    assert "%pip install" in next(cell for cell in cells if cell.cell_type == "code").source


async def stop_install_and_run(notebook, line, python, folder, environment):
    manager = AsyncKernelManager()
    launch = [str(python), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    manager._kernel_spec = KernelSpec(argv=launch, language="python")
    client = NotebookClient(notebook, km=manager, timeout=1200)
    async with client.async_setup_kernel(cleanup_kc=True, cwd=folder, env=environment):

        async def run_all():
            for place, cell in enumerate(notebook.cells):
                await client.async_execute_cell(cell, place)

        with pytest.raises(CellExecutionError) as stop:
            await run_all()
        assert stop.value.ename == "ImportError"
        assert stop.value.evalue.endswith(line)
        notebook.cells.insert(0, nbformat.v4.new_code_cell(line))
        await run_all()


@pytest.mark.install
def test_in_a_clean_environment_it_stops_with_a_line_that_makes_it_run(site, tmp_path):
    files, line = offer(min((site / "notebooks").glob("*.html")))
    for path in files:
        (tmp_path / path.name).write_bytes(path.read_bytes())
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    environment |= {"PIP_COMPILE": "no", "IPYTHONDIR": str(tmp_path / "ipython")}
    python = tmp_path / "clean" / ("Scripts" if os.name == "nt" else "bin") / "python"
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "clean"], check=True)
    pip = [python, "-m", "pip", "install", "--quiet", "ipykernel"]
    subprocess.run(pip, cwd=tmp_path, env=environment, check=True)

    notebook = nbformat.read(tmp_path / files[0].name, as_version=4)

    def follow_the_advice():
        with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as loop:
            loop.run(stop_install_and_run(notebook, line, python, tmp_path, environment))

    with ThreadPoolExecutor(1) as clear_of_the_browsers_loop:
        clear_of_the_browsers_loop.submit(follow_the_advice).result()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [each for each in outputs if "widget-view" in " ".join(each.get("data", ()))]
