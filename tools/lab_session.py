"""Driving `propjet lab` from a browser, for the tests and the benchmarks."""

import json
import os
import secrets
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Page

LAPTOP = {"width": 1366, "height": 768}
OFFLINE = (
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
)
SETTINGS = {
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false"},
    # Every cell stays in the page, wherever it is scrolled.
    "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
}
KERNEL_READY = """() => {
  const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
  return kernel?.status === "idle" && kernel.connectionStatus === "connected";
}"""

RERUN = """([holding, old, replacement]) => {
  const notebook = jupyterapp.shell.currentWidget.content;
  const cells = [...notebook.model.cells].map((cell) => cell.sharedModel);
  const place = cells.findIndex((cell) => cell.cell_type === "code" && cell.source.includes(holding));
  cells[place].source = cells[place].source.replace(old, replacement);
  notebook.activeCellIndex = place;
  return jupyterapp.commands.execute("notebook:run-cell").then(() => null);
}"""  # noqa: E501


def rerun(page: Page, holding: str, old: str, new: str) -> None:
    """Edit the code cell that has the text `holding`, and run that cell alone."""
    page.evaluate(RERUN, [holding, old, new])


@dataclass
class LabSession:
    browser: Browser
    folder: Path
    address: str
    token: str

    def open(self, name: str = "") -> Page:
        """Open a notebook, or whatever JupyterLab starts at, and wait for its kernel."""
        page = self.browser.new_page(viewport=LAPTOP)
        page.set_default_timeout(180_000)
        path = f"lab/workspaces/{secrets.token_hex(4)}/tree/{name}" if name else ""
        page.goto(f"{self.address}{path}?token={self.token}")
        page.wait_for_function(KERNEL_READY)
        return page

    def run(self, name: str = "") -> Page:
        """Open a notebook and run all its cells."""
        page = self.open(name)
        page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
        page.wait_for_function(KERNEL_READY)
        return page


@contextmanager
def lab_session(browser: Browser, home: Path, python: str = sys.executable) -> Iterator[LabSession]:
    """Start JupyterLab on this machine, with its notebooks and all its settings under `home`."""
    overrides = home / "settings"
    for plugin, values in SETTINGS.items():
        package, name = plugin.split(":")
        (overrides / package).mkdir(parents=True, exist_ok=True)
        (overrides / package / f"{name}.jupyterlab-settings").write_text(json.dumps(values))
    private = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    environment = {
        **os.environ,
        **dict.fromkeys((*private, "JUPYTERLAB_WORKSPACES_DIR"), str(home / "jupyter")),
        "JUPYTERLAB_SETTINGS_DIR": str(overrides),
    }
    options = ("--no-browser", "--port=0", "--ip=127.0.0.1", "--expose-app-in-browser", *OFFLINE)
    command = [python, "-m", "propjet", "lab", str(home / "notebooks"), *options]
    log = home / "log.txt"
    with (
        log.open("w") as output,
        subprocess.Popen(command, env=environment, cwd=home, stdout=output, stderr=output) as lab,
    ):
        try:
            deadline = time.monotonic() + 180
            while "is running at" not in log.read_text(errors="replace"):
                if lab.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text()}")
                time.sleep(0.2)
            server = json.loads(next((home / "jupyter").glob("jpserver-*.json")).read_text())
            try:
                yield LabSession(browser, home / "notebooks", server["url"], server["token"])
            finally:
                # On Windows, ending the command would leave JupyterLab itself running.
                direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                direct.open(f"{server['url']}api/shutdown?token={server['token']}", b"").close()
                lab.wait(60)
        finally:
            lab.terminate()
