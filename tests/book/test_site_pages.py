"""Every page of the built site, on a phone, in the dark, and as a screen reader meets it."""

import gzip

import matplotlib
import pytest
from axe_playwright_python.sync_playwright import Axe

from propjet._core.course_files import ROOT, notebooks
from propjet.teaching.style import FIGURE_WIDTH

PAGES = [
    *(f"book/{page.stem}.html" for page in sorted(ROOT.glob("book/*.md"))),
    *(path.relative_to(ROOT).with_suffix(".html").as_posix() for path in notebooks()),
]
PHONE = {"width": 375, "height": 700}
OPEN_SOLUTIONS = "document.querySelectorAll('details:not([class])').forEach((d) => d.open = true)"
CUT_OFF = """() => [...document.querySelectorAll("article *")].filter((part) => {
  if (part.closest("mjx-assistive-mml") || !part.checkVisibility()) return false;
  if (part.getBoundingClientRect().right <= innerWidth + 1) return false;
  for (let box = part.parentElement; box.tagName !== "ARTICLE"; box = box.parentElement) {
    if (getComputedStyle(box).overflowX !== "visible") return false;
  }
  return true;
}).map((part) => part.outerHTML.slice(0, 80) + part.textContent.slice(0, 40)).slice(0, 3)"""

pytestmark = pytest.mark.usefixtures("whole_site")


def serious_findings(page):
    page.evaluate(OPEN_SOLUTIONS)
    page.wait_for_timeout(500)
    # Preloading fetches the style sheets again from wrong addresses, which would count as faults.
    options = {"preload": False, "resultTypes": ["violations"]}
    found = Axe().run(page, context="article.bd-article", options=options).response["violations"]
    return [
        (each["id"], each["nodes"][0]["html"][:150], each["nodes"][0]["failureSummary"])
        for each in found
        if each["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("name", PAGES)
def test_on_a_phone_in_the_dark(visit, name):
    page = visit(name, from_file=True, viewport=PHONE, color_scheme="dark")
    assert page.evaluate("document.documentElement.dataset.theme") == "dark"
    assert serious_findings(page) == []
    assert page.evaluate(CUT_OFF) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


@pytest.mark.parametrize("name", PAGES)
def test_on_a_desktop_with_a_cold_cache(visit, site, name):
    page = visit(name)
    assert serious_findings(page) == []
    weight = sum(len(gzip.compress((site / path).read_bytes())) for path in set(page.requested))
    assert weight < 2_000_000


def test_a_figures_lettering_is_legible_on_a_phone_and_the_whole_figure_can_be_seen(visit):
    page = visit("notebooks/00-start-here.html", viewport=PHONE)
    pictures = page.locator(".pj-image, .pj-stage").all()
    assert len(pictures) > 1
    for picture in pictures:
        pixels_per_point = picture.bounding_box()["width"] / (72 * FIGURE_WIDTH)
        assert pixels_per_point * matplotlib.rcParams["font.size"] >= 10
    page.locator(".pj-fit").first.click()
    assert max(picture.bounding_box()["width"] for picture in pictures) <= PHONE["width"]


def test_the_phone_menu_leads_to_a_chapter(visit):
    page = visit("book/index.html", viewport=PHONE)
    page.locator("button.primary-toggle:visible").click()
    page.locator(".bd-sidebar-primary a:visible", has_text="Momentum theory").click()
    page.wait_for_url("**/01-momentum-theory.html")


@pytest.mark.parametrize("from_file", [False, True])
def test_search_finds_a_chapter(visit, from_file):
    page = visit("search.html?q=Wagner", from_file=from_file)
    page.locator("#search-results a[href*='10-ventilation']").first.click()
    page.wait_for_url("**/10-ventilation.html*")


def test_no_launch_button_without_a_repository(site):
    page = (site / PAGES[-1]).read_text(encoding="utf-8")
    assert "mybinder.org" not in page and "colab.research" not in page
