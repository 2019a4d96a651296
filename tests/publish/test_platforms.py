"""What differs on other systems, imitated on this one."""

import asyncio
import mimetypes
import runpy
import shutil
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from urllib.parse import urlsplit

import nbformat
import pytest
import yaml

from propjet import cli
from propjet._core.course_files import ROOT
from propjet.publish import BuildError, _chromium, _serve, _site
from propjet.publish._execute import execute


@pytest.fixture
def fresh_search(monkeypatch):
    monkeypatch.delenv("PROPJET_CHROMIUM", raising=False)
    _chromium.find.cache_clear()
    yield
    _chromium.find.cache_clear()


@pytest.mark.parametrize(
    "only",
    [
        "/opt/microsoft/msedge/msedge",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ],
)
def test_a_machines_only_browser_is_found(only, fresh_search, monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name: name if name == only else None)
    assert _chromium.find() == only


def test_a_browser_that_cannot_print_stops_the_build_before_any_work(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(_chromium, "find", lambda: str(tmp_path / "uninstalled"))
    monkeypatch.setattr(_site, "execute", lambda *_: pytest.fail("a notebook was run"))
    assert cli.main(["build", "--pdf", "--only=0", f"--output={tmp_path}"]) == 1
    assert "cannot print" in capsys.readouterr().err


def test_a_kernel_runs_where_the_default_loop_is_that_of_windows(monkeypatch):
    class Proactor(asyncio.SelectorEventLoop):
        """ZeroMQ knows it by its name in asyncio, and warns, which the tests make an error."""

    monkeypatch.setattr(asyncio, "ProactorEventLoop", Proactor, raising=False)
    for module in (asyncio, asyncio.events):
        monkeypatch.setattr(module, "new_event_loop", Proactor)
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("print(6 * 7)")])
    with ThreadPoolExecutor(1) as thread_with_no_loop:
        thread_with_no_loop.submit(execute, notebook, "draft.ipynb").result()
    assert notebook.cells[0].outputs[0].text == "42\n"


def test_a_script_is_served_as_one_whatever_the_system_calls_it(tmp_path, monkeypatch):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, ".js", "text/plain")
    (tmp_path / "a.js").touch()
    with _serve.in_background(tmp_path) as address:
        connection = HTTPConnection(urlsplit(address).netloc)
        connection.request("GET", "/a.js")
        assert connection.getresponse().getheader("Content-Type") == "text/javascript"


@pytest.mark.parametrize("platform", ["win32", sys.platform])
def test_a_busy_port_is_refused(platform, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        server_for = runpy.run_path(_serve.__file__)["server_for"]
    with server_for(tmp_path, 0) as first:
        # With this option Windows would let a second server bind.
        reusable = first.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)
        assert bool(reusable) == (platform != "win32")
        with pytest.raises(BuildError, match="try another --port"):
            server_for(tmp_path, first.server_port)


def test_the_site_is_deployed_only_after_the_tests_on_three_systems():
    pages, tests = (
        yaml.safe_load((ROOT / ".github" / "workflows" / name).read_bytes())["jobs"]
        for name in ("pages.yml", "tests.yml")
    )
    assert "test" in pages["deploy"]["needs"]
    assert pages["test"]["uses"] == "./.github/workflows/tests.yml"
    systems = {name.split("-")[0] for name in tests["test"]["strategy"]["matrix"]["os"]}
    assert systems == {"ubuntu", "windows", "macos"}
