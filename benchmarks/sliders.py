"""Time a slider step on the static site and in JupyterLab, in one run.

Usage: python -m benchmarks.sliders

The figure is a 200 x 100 field of the jet with a profile beneath it. A step is timed in the
browser, from the key press until the new picture is ready to show.
"""

import contextlib
import statistics
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import Browser, Locator

from benchmarks.machine import describe_machine
from propjet import publish
from propjet.publish import _chromium
from propjet.publish._markup import explorer_markup
from tools.lab_session import lab_session

STEPS, WARM_UP = 40, 5

FIGURE = """
import ipywidgets
import numpy as np
from propjet import Propeller, jet
from propjet import teaching as book

model = Propeller(0.076, 0.402, hub_diameter=0.01492, pitch_ratio=1.0, area_ratio=0.47)
along, across = np.linspace(0, 1, 200), np.linspace(-0.2, 0.2, 100)
levels = np.linspace(0, 2, 11)

def speed(x, y, rps):
    return jet.axial_velocity(model, rps, x, abs(y))

def blank_figure():
    return book.panels(
        book.panel("x (m)", "y (m)", xlim=(0, 1), ylim=(-0.2, 0.2)),
        book.panel("y (m)", "Speed (m/s)", xlim=(-0.2, 0.2), ylim=(0, 2)),
        columns=1,
        height=4.5,
    )
"""
EXPLORER = """
explorer = book.Explorer(rps=ipywidgets.FloatSlider(13, min=12.5, max=20.5, step=0.1))
top, bottom = blank_figure()
explorer.field(top, speed, along, across, levels=levels, label="Speed (m/s)")
explorer.curve(bottom, lambda rps: (across, speed(0.1, across, rps)))
explorer.show(None, "", alt="")
"""
# The same drawing calls, so that only the way of updating differs.
INTERACT = """
import io
from IPython.display import Image, display

@ipywidgets.interact(rps=ipywidgets.FloatSlider(13, min=12.5, max=20.5, step=0.1))
def draw(rps):
    top, bottom = blank_figure()
    values = speed(along[None, :], across[:, None], rps)
    book.filled_field(top, along, across, values, levels=levels, label="Speed (m/s)")
    bottom.plot(across, speed(0.1, across, rps))
    picture = io.BytesIO()
    top.figure.savefig(picture, dpi=100)
    display(Image(picture.getvalue()))
"""

# Reading a pixel makes the browser finish any drawing that it has put off.
WATCH_CANVAS = """(root) => {
  let start;
  addEventListener("keydown", () => (start = performance.now()), true);
  addEventListener("input", () => {
    for (const canvas of root.querySelectorAll("canvas")) canvas.getContext("2d").getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
  });
}"""  # noqa: E501
WATCH_IMAGE = """(root) => {
  let start;
  root.addEventListener("keydown", () => (start = performance.now()), true);
  root.addEventListener("load", () => {
    if (start) times.push(performance.now() - start);
    start = null;
  }, true);
}"""


def step_times(root: Locator, slider: str, watcher: str) -> list[float]:
    page = root.page
    page.evaluate("window.times = []")
    root.evaluate(watcher)
    for step in range(WARM_UP + STEPS):
        root.locator(slider).press("ArrowRight")
        page.wait_for_function(f"times.length > {step}")
        page.wait_for_timeout(150)
    return page.evaluate("times")[WARM_UP:]


def on_the_site(browser: Browser, folder: Path) -> list[float]:
    names: dict = {}
    with contextlib.redirect_stdout(None):
        exec(FIGURE + EXPLORER, names)
    static = Path(publish.__file__).parent / "static"
    head = f'<meta charset="utf-8"><link rel="stylesheet" href="{static.as_uri()}/propjet.css">'
    head += "".join(f'<script src="{each.as_uri()}"></script>' for each in static.glob("*.js"))
    (folder / "page.html").write_text(head + explorer_markup(names["explorer"]), encoding="utf-8")
    page = browser.new_page()
    page.goto((folder / "page.html").as_uri())
    return step_times(page.locator(".pj-explorer"), "[type=range]", WATCH_CANVAS)


def in_jupyterlab(browser: Browser, folder: Path) -> list[list[float]]:
    found = []
    with lab_session(browser, folder) as lab:
        for name, source in (("explorer.ipynb", EXPLORER), ("interact.ipynb", INTERACT)):
            kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
            cell = nbformat.v4.new_code_cell(FIGURE + source)
            nbformat.write(
                nbformat.v4.new_notebook(cells=[cell], metadata=kernel), lab.folder / name
            )
            root = lab.run(name).locator(".widget-vbox").first
            root.locator("img").wait_for()
            found.append(step_times(root, ".noUi-handle", WATCH_IMAGE))
            root.page.close()
    return found


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, _chromium.launch() as browser:
        site = on_the_site(browser, Path(scratch))
        explorer, interact = in_jupyterlab(browser, Path(scratch))
        print(f"{describe_machine()}, Chromium {browser.version}; {STEPS} steps each")
    rows = {"Static site": site, "JupyterLab, Explorer": explorer, "JupyterLab, interact": interact}
    for name, times in rows.items():
        print(f"{name:22} median {statistics.median(times):6.1f} ms, slowest {max(times):6.1f} ms")
    print(f"interact / Explorer: {statistics.median(interact) / statistics.median(explorer):.1f}")


if __name__ == "__main__":
    main()
