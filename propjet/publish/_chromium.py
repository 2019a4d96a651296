"""Finding and starting the Chromium that prints the PDF and runs the browser tests."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from playwright.sync_api import Browser, Error, sync_playwright

from propjet.publish import BuildError

HOW_TO_GET = (
    "no Chromium found: install Chromium, Chrome or Edge (apt install chromium; or python -m "
    "playwright install chromium), or set PROPJET_CHROMIUM to its path"
)

_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome",
    "microsoft-edge",
    "/opt/microsoft/msedge/msedge",
    *(
        f"{home}/Applications/{name}.app/Contents/MacOS/{name}"
        for name in ("Google Chrome", "Chromium", "Microsoft Edge")
        for home in ("", Path.home())
    ),
    *(
        rf"{home}\{program}"
        for program in (
            r"Google\Chrome\Application\chrome.exe",
            r"Microsoft\Edge\Application\msedge.exe",
        )
        for home in (r"C:\Program Files", r"C:\Program Files (x86)", Path.home() / "AppData/Local")
    ),
)


@cache
def find() -> str | None:
    """The browser named by PROPJET_CHROMIUM, or else a system one, or else Playwright's own."""
    if chosen := os.environ.get("PROPJET_CHROMIUM"):
        return shutil.which(chosen)
    if installed := next(filter(None, map(shutil.which, _NAMES)), None):
        return installed
    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).is_file() else None


@contextmanager
def launch() -> Iterator[Browser]:
    if not (path := find()):
        raise BuildError(HOW_TO_GET)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-quic"])
        try:
            yield browser
        finally:
            browser.close()


def try_out() -> None:
    """Find out before a long build, not after it, that the browser cannot print."""
    try:
        with launch() as browser:
            browser.new_page().pdf()
    except Error as error:
        cause = error.message.splitlines()[0]
        raise BuildError(
            f"{find()} cannot print ({cause}); set PROPJET_CHROMIUM to another"
        ) from None
