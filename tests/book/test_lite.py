"""A reader with only a browser and no network: from the button to a changed figure."""

import json
import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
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
CURRENT = "jupyterapp.shell.currentWidget"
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

    explorer = page.locator(".pj-explorer").first
    before = explorer.locator("img").get_attribute("src")
    explorer.locator(".noUi-handle").first.hover()
    page.mouse.down()
    page.mouse.move(0, explorer.locator(".noUi-handle").first.bounding_box()["y"])
    page.mouse.up()
    # 40 rpm: 1.59 x (40 / 60) x 2.5 x sqrt(0.35) = 1.57 m/s.
    expect(explorer).to_contain_text("1.6 m/s")
    expect(explorer.locator("img")).not_to_have_attribute("src", before)


def in_python(page, code):
    """Run `code` out of sight, and fail with its error."""
    kernel = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
    run = f"async code => (await {kernel}.requestExecute({{code}}).done).content"
    reply = page.evaluate(run, code)
    assert reply["status"] == "ok", reply


def test_a_plain_plot_shows_and_an_explorer_follows_an_edit(page):
    expect(page.locator(".widget-interact .jp-RenderedImage img")).to_be_attached()
    in_python(page, "printed = wash\ndef wash(x, r, rpm): return 0 * x + 4.25")
    expect(page.locator(".pj-explorer").first).to_contain_text("4.25 m/s")
    in_python(page, "wash = printed")


def test_files_keep_their_bytes_in_the_file_list(page):
    table = "Tiefe µm;Kurs °\r\n1,5;90\r\n"
    files = {f"{name}.csv": table.encode(name) for name in ("cp1252", "utf-16", "utf-8-sig")}
    # Over 1 MB, a file goes up in pieces.
    files["long.txt"] = table.encode("cp1252") * 50_000
    files["uploaded.geojson"] = b'{ "depth": 4.0 }\n'
    with page.expect_file_chooser() as chooser:
        page.locator(".jp-FileBrowser .jp-id-upload").click()
    chooser.value.set_files([{"name": n, "mimeType": "", "buffer": b} for n, b in files.items()])
    for name in files:
        expect(page.locator(".jp-DirListing-item", has_text=name)).to_be_visible()
    expect(page.get_by_text("Uploading")).to_have_count(0)
    in_python(
        page,
        f"""
from pathlib import Path
from propjet._core.saving import write_new
for name, content in {files!r}.items():
    assert Path(name).read_bytes() == content, name
    Path("plain-" + name).write_bytes(content)
    assert Path("plain-" + name).read_bytes() == content, name
    wanted = Path("twice-" + name)
    assert write_new(content, wanted) == write_new(content, wanted) == wanted""",
    )

    page.locator(".jp-DirListing-item", has_text="twice-utf-8-sig.csv").dblclick()
    page.wait_for_function(f"{CURRENT}.context.path.endsWith('.csv') && {CURRENT}.context.isReady")
    assert page.evaluate(f"{CURRENT}.context.model.toString()").startswith("Tiefe µm;Kurs °")
    page.evaluate(f"{CURRENT}.close()")
    page.locator(".jp-DirListing-item", has_text="twice-cp1252.csv").dblclick()
    expect(page.get_by_role("dialog")).to_contain_text("is not UTF-8 text")
    page.get_by_role("dialog").get_by_role("button").last.click()
    page.get_by_role("tab", name=FIRST).click()


def test_zstandard_is_fetched_when_the_package_imports_it(page, lite, lite_site):
    folder = lite_site / "lite" / "pyodide"
    packages = json.loads((folder / "pyodide-lock.json").read_bytes())["packages"]
    wheel = folder / packages["zstandard"]["file_name"]
    # The offline Pyodide lacks this library, so a stand-in takes its address.
    with zipfile.ZipFile(wheel, "w") as stand_in:
        stand_in.writestr("zstandard/__init__.py", "fetched = True")
    in_python(page, "import pandas; pandas.DataFrame([1]).to_csv()")
    assert wheel not in lite.served
    # Not an import statement, which the kernel would see in the cell and serve itself.
    in_python(page, "assert __import__('zstandard').fetched")


def test_an_edit_runs_and_outlives_a_new_build(page, lite, lite_site, pyodide, tmp_path):
    page.locator(".jp-CodeCell .cm-content", has_text="rps=ferry_rpm):").click()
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
    page.locator(".pj-loading", has_text="newer version").wait_for()
    assert EDIT in page.evaluate(
        "[...jupyterapp.shell.currentWidget.model.cells].map(cell => cell.sharedModel.source)"
    )
    page.close()


def test_a_notebook_that_release_1_1_0_kept_in_the_browser_opens(lite, browser):
    databases = json.loads((STORED / "1.1.0" / "jupyterlite_storage.json").read_bytes())
    origin = lite.address.removesuffix("/book/")
    state = {"origins": [{"origin": origin, "localStorage": [], "indexedDB": databases}]}
    with browser.new_context() as context:
        # Playwright does not wait for its own write to commit, so on a busy machine it can be lost.
        for _ in range(5):
            context.set_storage_state(state)
            if restored := "my_speed" in json.dumps(context.storage_state(indexed_db=True)):
                break
        assert restored
        page = context.new_page()
        page.goto(f"{lite.address}lite/lab/index.html?path={FIRST}.ipynb")
        expect(page.locator(".jp-MarkdownCell")).to_contain_text("The jet leaves at 7.84 m/s.")
        expect(page.locator(".jp-CodeCell")).to_contain_text("my_speed = 7.84")


@contextmanager
def without_python(browser, **options):
    """A new profile whose kernels never start, which is quicker, and all that saving needs."""
    with browser.new_context(service_workers="block", **options) as context:
        context.set_default_timeout(300_000)
        context.route("**/pyodide/**", lambda route: route.abort())
        yield context


def opened(page):
    expect(page.locator(".pj-loading")).to_contain_text("Loading Python")
    return page


def add_cell(page, source):
    add = f"source => void {CURRENT}.model.sharedModel.addCell({{cell_type: 'raw', source}})"
    page.evaluate(add, source)


def download(page):
    page.get_by_role("menuitem", name="File").click()
    with page.expect_download() as started:
        page.get_by_role("menuitem", name="Download", exact=True).click()
    assert started.value.suggested_filename == f"{FIRST}.ipynb"
    return nbformat.reads(Path(started.value.path()).read_text("utf-8"), as_version=4)


def test_two_tabs_keep_saving_after_a_slow_answer_and_the_loser_can_download(lite, browser):
    saved = f"!{CURRENT}.model.dirty"
    with without_python(browser) as context:
        context.clock.install()
        first, second = context.new_page(), context.new_page()
        for tab in (first, second):
            tab.goto(f"{lite.address}lite/lab/index.html?path={FIRST}.ipynb")
            opened(tab)
        add_cell(first, "from the first tab")
        first.wait_for_function(saved)

        add_cell(second, "from the second tab")
        second.get_by_role("button", name="Cancel").click()
        expect(second.locator(".pj-loading")).to_contain_text("are not saved")
        assert download(second).cells[-1].source == "from the second tab"

        context.clock.fast_forward(20_000)
        expect(second.get_by_role("dialog")).to_contain_text("File Changed")
        # JupyterLab alone would now wait ten minutes, which is longer than this test does.
        context.clock.fast_forward(60_000)
        second.get_by_role("button", name="Overwrite").click()
        second.wait_for_function(saved)
        add_cell(second, "afterwards")
        second.wait_for_function(saved, timeout=30_000)
        stored = f"jupyterapp.serviceManager.contents.get('{FIRST}.ipynb', {{content: true}})"
        assert second.evaluate(stored)["content"]["cells"][-1]["source"] == "afterwards"


def test_a_phone_shows_the_notebook_and_back_leads_to_the_chapter(lite, browser):
    with without_python(browser, viewport={"width": 390, "height": 760}, has_touch=True) as context:
        page, chapter = context.new_page(), f"{lite.address}notebooks/{FIRST}.html"
        page.goto(chapter)
        page.get_by_role("link", name="Run and edit in your browser").tap()
        expect(opened(page).locator(".pj-loading")).not_to_contain_text("iPadOS")
        # By the time that the notebook has a kernel, JupyterLite has finished arranging the screen.
        page.wait_for_function(f"{CURRENT}.sessionContext.session?.kernel")
        expect(page.locator(".jp-FileBrowser")).to_be_hidden()
        expect(page.locator(".jp-Notebook h1")).to_be_in_viewport(ratio=1)
        expect(page.get_by_role("button", name="Run All", exact=True)).to_be_in_viewport(ratio=1)
        assert page.locator(".jp-Notebook").bounding_box()["width"] > 300
        page.go_back()
        expect(page).to_have_url(chapter)


def test_an_ipad_is_warned_and_is_asked_to_keep_the_work(lite, browser):
    safari = "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 Version/18.4 Safari/605.1.15"
    with without_python(browser, user_agent=safari) as context:
        context.add_init_script("""
          Object.defineProperty(navigator, "platform", {value: "MacIntel"});
          Object.defineProperty(navigator, "maxTouchPoints", {value: 5});
          navigator.storage.persist = () => (window.askedToPersist = true);""")
        page = context.new_page()
        page.goto(f"{lite.address}lite/lab/index.html")
        expect(page.locator(".pj-loading")).to_contain_text("iPadOS 18")
        page.keyboard.press("a")
        assert page.evaluate("window.askedToPersist")


@pytest.fixture(scope="module")
def own_test(lite):
    return lite.open(f"{UPLOADS}.ipynb")


def test_scipy_comes_when_needed_and_an_upload_is_fitted_and_saved(own_test, lite):
    page = own_test
    assert run_all(page) == []
    assert [path for path in lite.served if path.name.startswith("scipy")]

    control = page.locator(".pj-upload", has_text="traverse").last
    with page.expect_file_chooser() as chooser:
        control.get_by_role("button", name="Upload").click()
    chooser.value.set_files(sample_path("gaussian_traverse"))
    expect(control).to_contain_text("Gaussian, fitted")
    control.get_by_role("button", name="Save as CSV").click()
    expect(page.locator(".jp-DirListing-item", has_text="traverse")).to_be_visible()


def test_stop_in_an_endless_loop_gives_advice_that_works(own_test):
    page = own_test
    page.locator(".jp-CodeCell .cm-content:visible").first.click()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.insert_text("while True: pass")
    page.keyboard.press("Shift+Enter")
    page.wait_for_function(f"{CURRENT}.sessionContext.session.kernel.status === 'busy'")
    page.get_by_role("button", name="Interrupt the kernel").click()
    expect(page.locator(".pj-loading")).to_contain_text("Kernel ▸ Restart Kernel")

    page.get_by_role("menuitem", name="Kernel").click()
    page.get_by_role("menuitem", name="Restart Kernel…").click()
    page.get_by_role("button", name="Confirm Kernel Restart").click()
    page.wait_for_function(f"{CURRENT}.sessionContext.session?.kernel?.status === 'idle'")
    in_python(page, "import propjet; assert 'book' not in dir()")
    assert "while True: pass" in page.evaluate(f"{CURRENT}.model.toString()")
    page.close()


def test_with_no_copy_of_pyodide_the_site_names_the_official_one(lite_site, tmp_path):
    _lite.add(tmp_path, lite_site / "_sources" / "notebooks", tmp_path / "scratch", None)
    config = json.loads((tmp_path / "lite" / "jupyter-lite.json").read_bytes())
    (kernel,) = config["jupyter-config-data"]["litePluginSettings"].values()
    assert kernel["pyodideUrl"] == "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/pyodide.js"
    assert kernel["disablePyPIFallback"]
    assert not (tmp_path / "lite" / "pyodide").exists()
