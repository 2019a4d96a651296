"""A reader with only a browser and no network: from the button to a changed figure."""

import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import nbformat
import pytest
from playwright.sync_api import expect

from propjet import cli
from propjet.publish import _lite
from propjet.readers import sample_path
from tests.release.interface import STORED
from tools import offline_pyodide
from tools.lite_session import lite_session, run_all, wait_for_python

FIRST, UPLOADS = "00-start-here", "12-your-own-test"
EDIT = """ax = book.axes("rev/s", "m/s")
ax.plot([0, 4], [0, 1.33 * 4 * 2.5 * 0.35**0.5])
book.figure(ax, "9.9", f"Mine ends at {ax.lines[0].get_ydata()[1]:.2f}", alt="")"""


@pytest.fixture(scope="module")
def pyodide(pytestconfig):
    if pytestconfig.getoption("chapters"):
        pytest.skip("has chapters of its own")
    if not offline_pyodide.obtainable():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(offline_pyodide.NEEDS_NPM)
    return offline_pyodide.offline_pyodide()


@pytest.fixture(scope="module")
def lite_site(pyodide, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lite") / "book"
    words = ["build", "--only", FIRST, UPLOADS, f"--output={folder}", f"--pyodide={pyodide}"]
    with ThreadPoolExecutor(1) as clear_of_the_browsers_loop:
        assert clear_of_the_browsers_loop.submit(cli.main, words).result() == 0
    return folder


@pytest.fixture(scope="module")
def lite(lite_site, browser):
    with lite_session(browser, lite_site) as session:
        requested = []
        session.context.on("request", lambda request: requested.append(request.url))
        yield session
    assert {urlsplit(url).hostname for url in requested} <= {"127.0.0.1", None}


@pytest.fixture(scope="module")
def page(lite, lite_site):
    page = lite.context.new_page()
    page.goto(f"{lite.address}notebooks/{FIRST}.html", wait_until="networkidle")
    assert not [path for path in lite.served if path.is_relative_to(lite_site / "lite")]
    page.get_by_role("link", name="Run and edit in your browser").click()
    expect(page.get_by_role("status").filter(has_text="Loading Python")).to_be_visible()
    wait_for_python(page)
    page.get_by_role("button", name="Run All", exact=True).click()
    expect(page.locator(".pj-question")).to_have_count(2)
    return page


def test_a_chapter_runs_without_scipy(page, lite):
    assert run_all(page) == []
    assert not [path for path in lite.served if path.name.startswith(("scipy", "openblas"))]


def test_a_question_is_marked_and_a_slider_draws_a_new_figure(page):
    question = page.locator(".pj-question").first
    question.locator("input").fill("4,7")
    question.locator("input").press("Enter")
    expect(question).to_contain_text("Correct")

    explorer = page.locator(".pj-explorer")
    before = explorer.locator("img").get_attribute("src")
    explorer.locator(".noUi-handle").first.hover()
    page.mouse.down()
    page.mouse.move(0, explorer.locator(".noUi-handle").first.bounding_box()["y"])
    page.mouse.up()
    # 40 rpm: 1.59 x (40 / 60) x 2.5 x sqrt(0.35) = 1.57 m/s.
    expect(explorer).to_contain_text("1.6 m/s")
    expect(explorer.locator("img")).not_to_have_attribute("src", before)


def test_an_edit_runs_and_outlives_a_new_build(page, lite, lite_site, pyodide, tmp_path):
    page.locator(".jp-CodeCell .cm-content", has_text="rps=200):").click()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.insert_text(EDIT)
    page.keyboard.press("Shift+Enter")
    expect(page.locator("#figure-9-9")).to_contain_text("Mine ends at 7.87")
    page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")

    corrected = shutil.copytree(lite_site / "_sources" / "notebooks", tmp_path / "notebooks")
    notebook = nbformat.read(corrected / f"{FIRST}.ipynb", as_version=4)
    notebook.cells[0].source += " A correction."
    nbformat.write(notebook, corrected / f"{FIRST}.ipynb")
    shutil.rmtree(lite_site / "lite")
    _lite.add(lite_site, corrected, tmp_path / "scratch", pyodide)

    page.reload()
    expect(page.locator(".pj-loading")).to_contain_text("newer version")
    assert EDIT in page.evaluate(
        "[...jupyterapp.shell.currentWidget.model.cells].map(cell => cell.sharedModel.source)"
    )
    page.close()


def test_a_notebook_that_release_1_1_0_kept_in_the_browser_opens(lite, browser):
    databases = json.loads((STORED / "1.1.0" / "jupyterlite_storage.json").read_bytes())
    origin = lite.address.removesuffix("/book/")
    state = {"origins": [{"origin": origin, "localStorage": [], "indexedDB": databases}]}
    with browser.new_context(storage_state=state) as context:
        page = context.new_page()
        page.goto(f"{lite.address}lite/lab/index.html?path={FIRST}.ipynb")
        expect(page.locator(".jp-MarkdownCell")).to_contain_text("The jet leaves at 7.84 m/s.")
        expect(page.locator(".jp-CodeCell")).to_contain_text("my_speed = 7.84")


def test_scipy_comes_when_needed_and_an_upload_is_fitted_and_saved(lite):
    page = lite.open(f"{UPLOADS}.ipynb")
    assert run_all(page) == []
    assert [path for path in lite.served if path.name.startswith("scipy")]

    control = page.locator(".pj-upload", has_text="traverse").last
    with page.expect_file_chooser() as chooser:
        control.get_by_role("button", name="Upload").click()
    chooser.value.set_files(sample_path("gaussian_traverse"))
    expect(control).to_contain_text("Gaussian, fitted")
    control.get_by_role("button", name="Save as CSV").click()
    expect(page.locator(".jp-DirListing-item", has_text=".csv")).to_be_visible()


def test_with_no_copy_of_pyodide_the_site_names_the_official_one(lite_site, tmp_path):
    _lite.add(tmp_path, lite_site / "_sources" / "notebooks", tmp_path / "scratch", None)
    config = json.loads((tmp_path / "lite" / "jupyter-lite.json").read_bytes())
    (kernel,) = config["jupyter-config-data"]["litePluginSettings"].values()
    assert kernel["pyodideUrl"] == "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/pyodide.js"
    assert kernel["disablePyPIFallback"]
    assert not (tmp_path / "lite" / "pyodide").exists()
