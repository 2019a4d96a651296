"""The berth calculator keeps its settings in the page's address, which readers bookmark."""

import io
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
from PIL import Image

from propjet import berth

PAGE = "notebooks/11-berth-scour.html"
# A stored format. If this address stops giving this case, readers' bookmarks have broken too.
BOOKMARK = (
    "?thrust_kn=252.5&water_depth_m=9.14&diameter_m=2.28&submergence_m=4.88&spacing_m=4.88"
    "&critical_m_s=1.1&screws=1&jet=unbounded&duct=ducted&stone=embedded#explorer-11-2"
)
SETTINGS = """root => Object.fromEntries([...root.querySelectorAll("[name]")].map(
  (input) => [input.name, (input.options ? input : input.nextElementSibling).value]))"""
INKS = """[...new Set([...document.querySelectorAll("article *")].map(
  (part) => getComputedStyle(part).color))]"""


@pytest.fixture(autouse=True)
def needs_chapter_11(pytestconfig):
    chosen = pytestconfig.getoption("chapters")
    if chosen and "11" not in chosen.split(","):
        pytest.skip("needs chapter 11")


def calculator(page):
    return page.locator("#explorer-11-2.pj-live")


def settings(page):
    return calculator(page).evaluate(SETTINGS)


def readouts(page):
    labels, values = (calculator(page).locator(tag).all_inner_texts() for tag in ("dt", "dd"))
    return dict(zip(labels, values, strict=True))


def notices(page):
    return calculator(page).locator(".pj-notice").all_inner_texts()


def query(address):
    return dict(parse_qsl(urlsplit(address).query))


def expect_case(page, result):
    shown = readouts(page)
    assert shown["Efflux velocity"] == f"{result.efflux_velocity:.1f} m/s"
    assert shown["Greatest bed speed"] == f"{result.peak_velocity:.2f} m/s"
    assert shown["Stone size"] == f"{result.stone_size:.2f} m"
    assert shown["Design stone"] == f"{result.design_stone_size:.2f} m"
    assert shown["Scour to"] == f"{result.scour_end:.0f} m"


def test_a_bookmark_restores_its_case(visit):
    page = visit(PAGE + BOOKMARK)
    assert settings(page) == {**query(BOOKMARK), "critical_m_s": "1.10"}
    ship = berth.Ship(2.28, thrust=252.5e3, ducted=True)
    site = berth.Berth(water_depth=9.14, shaft_height=4.26, critical_velocity=1.1)
    with pytest.warns(UserWarning, match="Unbounded jets") as issued:
        expect_case(page, berth.assess(ship, site, method="unbounded", izbash_constant=1.2))
    # By hand: Eq. (11.2) gives 1.260 m/s, and Eq. (11.7) then gives 0.0355 m.
    assert readouts(page)["Greatest bed speed"] == "1.26 m/s"
    assert readouts(page)["Stone size"] == "0.04 m"
    assert notices(page) == [str(each.message) for each in issued]


def test_the_other_option_of_each_choice_keeps_its_name(visit):
    page = visit(PAGE + BOOKMARK.replace("?", "?screws=2&jet=confined&duct=open&stone=exposed&"))
    ship = berth.Ship(2.28, thrust=252.5e3, spacing=4.88)
    site = berth.Berth(water_depth=9.14, shaft_height=4.26, critical_velocity=1.1)
    with pytest.warns(UserWarning, match="tested range") as issued:
        expect_case(page, berth.assess(ship, site))
    assert notices(page) == [str(each.message) for each in issued]


@pytest.mark.parametrize("from_file", [False, True], ids=["served", "file"])
def test_settings_go_into_the_address_and_come_back(visit, from_file):
    page = visit(PAGE, from_file=from_file)
    start, history = readouts(page), page.evaluate("history.length")
    assert query(page.url) == {}
    calculator(page).locator("[name=water_depth_m]").press("ArrowRight")
    calculator(page).locator("[name=duct]").select_option("ducted")
    typed = calculator(page).locator("[name=thrust_kn] + input")
    typed.fill("123,4")
    typed.press("Enter")
    page.wait_for_function("location.search.includes('thrust_kn=123.4')")

    written = query(page.url)
    assert written.keys() == query(BOOKMARK).keys()
    assert (written["water_depth_m"], written["duct"]) == ("7.1", "ducted")
    assert page.evaluate("history.length") == history
    colleague = visit(page.url[page.url.index(PAGE) :], from_file=from_file)
    assert settings(colleague) == settings(page)
    assert readouts(colleague) == readouts(page) != start

    calculator(colleague).locator(".pj-reset").click()
    colleague.wait_for_function("location.search.includes('thrust_kn=155')")
    colleague.reload()
    assert readouts(colleague) == start


def test_a_damaged_address_keeps_the_good_settings_and_names_the_bad(visit):
    defaults = settings(visit(PAGE))
    page = visit(
        PAGE + "?thrust_kn=<img src=x onerror=alert(1)>&water_depth_m=8&diameter_m=-3&spacing_m="
        "&critical_m_s=NaN&submergence_m=1e999&screws=3&jet=%E0%A4%A&utm_source=mail&__proto__=1&du"
    )
    assert settings(page)["water_depth_m"] == "8.0"
    complaints = calculator(page).locator(".pj-complaint:visible").all_inner_texts()
    assert complaints == notices(page)
    assert len(complaints) == 7
    assert "Thrust per shaft: “<img src=x" in complaints[0]
    assert calculator(page).locator("form img, .pj-notices img").count() == 0
    assert set(readouts(page).values()) == {"–"}

    for name in ("thrust_kn", "diameter_m", "spacing_m", "critical_m_s", "submergence_m"):
        calculator(page).locator(f"[name={name}] + input").fill(defaults[name])
    for name in ("screws", "jet"):
        calculator(page).locator(f"[name={name}]").select_option(defaults[name])
    page.keyboard.press("Enter")
    ship = berth.Ship(2.5, thrust=155e3, spacing=7)
    site = berth.Berth(water_depth=8, shaft_height=4, critical_velocity=1.35)
    expect_case(page, berth.assess(ship, site))


def test_an_impossible_case_gives_no_numbers_and_can_be_mended(visit):
    page = visit(PAGE + "?water_depth_m=5&submergence_m=4")
    assert "The blades would cut the bed: Shaft depth (4 m) plus" in " ".join(notices(page))
    assert set(readouts(page).values()) == {"–"}
    calculator(page).locator("[name=water_depth_m]").press("End")
    assert notices(page) == []
    assert "–" not in readouts(page).values()
    calculator(page).locator("[name=submergence_m]").press("Home")
    assert notices(page)[0].startswith("The blades would stand out of the water: Shaft depth (1 m)")


def test_back_from_a_contents_link_shows_the_case_in_the_address(visit):
    page = visit(PAGE + "?water_depth_m=8")
    start = readouts(page)
    page.locator(".bd-sidebar-secondary a.nav-link:visible").last.click()
    calculator(page).locator("[name=water_depth_m]").press("End")
    page.wait_for_url("**water_depth_m=18*")
    page.go_back()
    assert (query(page.url), readouts(page)) == ({"water_depth_m": "8"}, start)


def test_a_chapter_prints_what_is_on_the_screen_in_black_on_white(visit):
    page = visit(PAGE + "?water_depth_m=8", color_scheme="dark")
    assert page.locator("html").get_attribute("data-theme") == "dark"
    calculator(page).locator("[name=water_depth_m]").press("End")
    page.emulate_media(media="print")
    assert "Water depth: 18 m" in calculator(page).locator(".pj-settings:visible").inner_text()
    assert page.evaluate(INKS) == ["rgb(0, 0, 0)"]
    paper = Image.open(io.BytesIO(calculator(page).screenshot())).convert("L")
    assert np.median(paper) == 255
