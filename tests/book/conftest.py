"""The book is run and built once for all these tests."""

import pickle
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import pytest
from nbformat.v4 import new_code_cell

from propjet._core.course_files import ROOT, find, notebooks, number_of
from propjet.publish import _chromium, _serve, _site
from propjet.publish._execute import execute
from tools.lab_session import lab_session

PROBE = Path(__file__).with_name("kernel_probe.py")


def chosen_names(config):
    return [name for name in (config.getoption("chapters") or "").split(",") if name]


def pytest_generate_tests(metafunc):
    """A test of a `notebook` gets each in turn, and a test of a `chapter` the numbered ones."""
    chosen = [find(name) for name in chosen_names(metafunc.config)] or notebooks()
    numbered = [path for path in chosen if number_of(path) is not None]
    for name, paths in (("notebook", chosen), ("chapter", numbered)):
        if name in metafunc.fixturenames:
            metafunc.parametrize(name, paths, ids=lambda path: path.stem, scope="module")


@pytest.fixture(scope="session")
def records(tmp_path_factory):
    return tmp_path_factory.mktemp("kernels")


@pytest.fixture(scope="session")
def site(pytestconfig, tmp_path_factory, records, worker_id):
    if worker_id != "master":
        claim = tmp_path_factory.getbasetemp().parent / "site-built"
        assert not claim.exists(), "a second build: take `site` as an argument, to join its group"
        claim.touch()
    folder, only = tmp_path_factory.mktemp("server") / "sub" / "path", chosen_names(pytestconfig)

    def probed(notebook, name, *options):
        prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
        solutions = re.findall(r"^```python\n(.*?)^```", prose, re.DOTALL | re.MULTILINE)
        start = f"import runpy\n_probe = runpy.run_path({str(PROBE)!r})\n_probe['watch']()"
        end = f"_probe['save']({str(records / Path(name).stem)!r}, {solutions!r})"
        notebook.cells = [new_code_cell(start), *notebook.cells, new_code_cell(end)]
        execute(notebook, name, *options)
        notebook.cells = notebook.cells[1:-1]

    # On a thread of its own, because a test's browser may already hold this one's event loop.
    with ThreadPoolExecutor(1) as pool, mock.patch.object(_site, "execute", probed):
        pdf = not only and _chromium.find() is not None
        pool.submit(_site.build, folder, only=only, pdf=pdf).result()
    return folder


@pytest.fixture
def in_kernel(site, records, notebook):
    """What kernel_probe.py saw as the notebook ran."""
    return pickle.loads((records / notebook.stem).read_bytes())


@pytest.fixture(scope="module")
def page_name(notebook):
    return notebook.relative_to(ROOT).with_suffix(".html").as_posix()


@pytest.fixture(scope="session")
def whole_site(pytestconfig, site):
    if chosen_names(pytestconfig):
        pytest.skip("needs every chapter")
    return site


@pytest.fixture(scope="session")
def site_address(site):
    """The site, served from a sub-path."""
    with _serve.server_for(site.parents[1], 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/sub/path/"
        server.shutdown()


@contextmanager
def visiting(browser, site, site_address):
    faults, contexts = [], []

    def open_page(name, *, from_file=False, **options):
        base = site.as_uri() + "/" if from_file else site_address
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(120_000)
        page.requested = []

        def note_request(request):
            if request.url.startswith(base):
                page.requested.append(request.url.removeprefix(base).split("?")[0].split("#")[0])
            elif not request.url.startswith(("data:", "blob:")):
                faults.append(f"outside request: {request.url}")

        page.on("request", note_request)
        page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.goto(base + name)
        if options.get("java_script_enabled", True):
            page.evaluate("Promise.resolve(window.MathJax?.startup?.promise).then(() => null)")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def visit(browser, site, site_address):
    """Opens a page with a cold cache. A script error or an outside request fails the test."""
    with visiting(browser, site, site_address) as open_page:
        yield open_page


@pytest.fixture(scope="module")
def shared_page(browser, site, site_address, page_name):
    """A notebook's page, opened from disk once for a module's tests: typesetting it is slow."""
    with visiting(browser, site, site_address) as open_page:
        yield open_page(page_name, from_file=True)


@pytest.fixture(scope="module")
def jupyterlab(browser, tmp_path_factory):
    """A real JupyterLab on copies of the chapters. `jupyterlab.run(name)` gives the page, run."""
    with lab_session(browser, tmp_path_factory.mktemp("lab")) as session:
        yield session
