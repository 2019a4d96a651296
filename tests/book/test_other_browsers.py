"""One explorer and one question in Firefox and in WebKit, wherever those are installed.

Selenium is always given a driver's path, so it never runs the manager that would download one.
"""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from propjet import Propeller, efflux

# Selenium's WebKitGTK driver calls Selenium in a deprecated way.
pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr:DeprecationWarning")

PAGE = "notebooks/00-start-here.html"
FERRY = Propeller(diameter=2.5, thrust_coefficient=0.35)
FIREFOXES = (
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    r"C:\Program Files\Mozilla Firefox\firefox.exe",
)
# The browsers need nothing of a Linux desktop, and must not start one.
NO_BUS = {f"DBUS_{bus}_BUS_ADDRESS": "disabled:" for bus in ("SESSION", "SYSTEM")}
# Drawing waits for a frame, so this waits for two.
PICTURE = """async () => {
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  const canvases = document.querySelector(".pj-explorer").querySelectorAll("canvas");
  return [...canvases].map((canvas) => canvas.toDataURL()).join();
}"""


class SeleniumPage:
    """What these tests use of Playwright's Page. Playwright drives only its own builds."""

    def __init__(self, driver):
        self.driver = driver

    def first(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def goto(self, address):
        self.driver.get(address)

    def evaluate(self, function):
        return self.driver.execute_script(f"return ({function})()")

    def press(self, selector, key):
        self.first(selector).send_keys(getattr(Keys, key.upper()))

    def fill(self, selector, text):
        self.first(selector).clear()
        self.first(selector).send_keys(text)

    def inner_text(self, selector):
        return self.first(selector).text


@contextmanager
def virtual_screen():
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


def through(proxy, options):
    options.proxy = webdriver.Proxy(
        {"httpProxy": proxy, "sslProxy": proxy, "noProxy": ["127.0.0.1"]}
    )
    return options


@contextmanager
def playwrights_own(engine, proxy, remedy):
    with sync_playwright() as playwright:
        if not Path(playwright[engine].executable_path).is_file():
            pytest.skip(f"needs {remedy}, or `python -m playwright install {engine}`")
        with playwright[engine].launch(proxy={"server": proxy, "bypass": "127.0.0.1"}) as browser:
            yield browser.new_page()


@contextmanager
def firefox(proxy, _home):
    program = next(filter(None, map(shutil.which, FIREFOXES)), None)
    if not (program and (geckodriver := shutil.which("geckodriver"))):
        with playwrights_own("firefox", proxy, "Firefox, with geckodriver on the PATH") as page:
            yield page
        return
    options = through(proxy, webdriver.FirefoxOptions())
    options.binary_location = program
    options.add_argument("--headless")
    # geckodriver turns off updates and telemetry. These hold back whatever else would call home.
    options.set_preference("network.dns.disabled", True)
    options.set_preference("network.proxy.allow_bypass", False)
    options.set_preference("network.proxy.failover_direct", False)
    service = webdriver.FirefoxService(geckodriver, env=os.environ | NO_BUS)
    with webdriver.Firefox(options, service) as driver:
        yield SeleniumPage(driver)


@contextmanager
def webkit(proxy, home):
    if not (shutil.which("Xvfb") and (webkit_driver := shutil.which("WebKitWebDriver"))):
        with playwrights_own("webkit", proxy, "`apt install webkit2gtk-driver xvfb`") as page:
            yield page
        return
    with virtual_screen() as display:
        environment = {"PATH": os.environ["PATH"], "HOME": str(home), "DISPLAY": display}
        # The screen has no graphics card, and imitating one is slow.
        environment["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1"
        service = webdriver.WebKitGTKService(webkit_driver, env=environment | NO_BUS)
        with webdriver.WebKitGTK(through(proxy, webdriver.WebKitGTKOptions()), service) as driver:
            yield SeleniumPage(driver)


@pytest.fixture(scope="module", params=[firefox, webkit], ids=["firefox", "webkit"])
def page(request, site, site_address, tmp_path_factory):
    if not (site / PAGE).exists():
        pytest.skip("needs chapter 0")
    # A port of ours where nothing listens: as a proxy, it refuses all that is not the site.
    with socket.socket() as dead_end:
        dead_end.bind(("127.0.0.1", 0))
        proxy = f"127.0.0.1:{dead_end.getsockname()[1]}"
        with request.param(proxy, tmp_path_factory.mktemp("home")) as page:
            page.goto(site_address + PAGE)
            page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
            yield page


def test_a_slider_moves_the_readout_and_the_picture(page):
    pictures = [page.evaluate(PICTURE)]
    for key, rpm in (("End", 240), ("Home", 40), ("End", 240)):
        page.press('.pj-explorer input[type="range"][name="rpm"]', key)
        pictures.append(page.evaluate(PICTURE))
        expected = efflux.axial_velocity(FERRY, rpm / 60)
        assert page.inner_text(".pj-readouts dd").split() == [f"{expected:.1f}", "m/s"]
    start, fast, slow, fast_again = map(hash, pictures)
    assert len({start, fast, slow}) == 3
    assert fast_again == fast


def test_a_question_tells_right_from_wrong(page):
    answer = efflux.axial_velocity(FERRY, 120 / 60)
    verdict = "() => document.querySelector('.pj-feedback').dataset.right"
    for reply, right in ((answer, True), (1.4 * answer, False)):
        page.fill(".pj-question input", f"{reply:.2f}")
        page.press(".pj-question input", "Enter")
        assert page.evaluate(verdict) == str(right).lower()
        feedback = page.inner_text(".pj-feedback")
        assert feedback and feedback.startswith("Correct") == right
