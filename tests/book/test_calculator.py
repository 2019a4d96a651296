"""The berth calculator's own page: its address, its presets, its sheet and its size on a phone."""

import warnings
from urllib.parse import parse_qsl, urlsplit

import pytest

from propjet import Propeller, berth, sediment
from propjet.berth import Berth, Ship
from tests.release.interface import STORED

PAGE = "notebooks/berth-calculator.html"
# A stored format. If this address stops giving these cases, readers' bookmarks have broken too.
BOOKMARK = (
    "?screws=1&duct=ducted&rudder=no&diameter_m=1.85&spacing_m=5.5&drive=power&power_kw=425.5"
    "&merit=0.5&rpm=240&kt=0.42&thrust_kn=61&water_depth_m=8.2&submergence_m=5.1&wall=yes"
    "&wall_m=9.5&slope_deg=6&bed=speed&mud_pa=1.5&sand_mm=0.7&stone_mm=150&critical_m_s=1.1"
)
SHIP = {"propeller": 1.85, "power": 425.5e3, "merit": 0.5, "ducted": True}
QUAY = {
    "water_depth": 8.2,
    "shaft_height": 3.1,
    "wall_distance": 9.5,
    "slope_deg": 6,
    "critical_velocity": 1.1,
}
BY_SPEED = {"propeller": Propeller(1.85, 0.42), "rps": 4, "power": None, "merit": 0.55}
REWORDED = {"shaft_height/D": "The shaft's height", "wall_distance/D": "Distance to wall"}
OLD_STONE = berth.critical_velocity(0.08)

pytestmark = pytest.mark.usefixtures("needs_the_calculator")


@pytest.fixture(scope="module")
def needs_the_calculator(pytestconfig):
    chosen = pytestconfig.getoption("chapters")
    if chosen and "berth-calculator" not in chosen.split(","):
        pytest.skip("needs the calculator")


def expect_case(page, ship, quay):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        result = berth.assess(ship, quay)
    labels, values = (page.locator(f".pj-live {tag}").all_inner_texts() for tag in ("dt", "dd"))
    shown = dict(zip(labels, values, strict=True))
    assert shown["Design stone"] == f"{result.design_stone_size:.2f} m"
    assert shown["Rock class"] == result.rock_class
    assert shown["Armour to order"] == f"{result.tonnage:.0f} t"
    assert shown["Present bed can stand"] == f"{result.allowable_power / 1000:.0f} kW"

    notices = page.locator(".pj-sheet-warnings .pj-notice").all_inner_texts()
    messages = {*result.warnings, *(text for on, text in result.notes if on)}
    assert len(notices) == len(messages)
    for message in messages:
        opening = next((to for word, to in REWORDED.items() if word in message), message[:60])
        assert any(notice.startswith(opening) for notice in notices), message
    rows = page.locator(".pj-step:visible > :first-child").all_inner_texts()
    sheet = dict(row.split("\n") for row in rows)
    for step in result.steps:
        if not step.words:
            number = float(sheet[step.label].split()[0].replace("−", "-"))
            assert number == pytest.approx(step.value, rel=5e-3), step.label
        assert step.equation.source.citation in page.locator(".pj-sheet-sources").inner_text()


@pytest.mark.parametrize(
    ("change", "ship", "quay"),
    [
        ("", {}, {}),
        (
            "drive=rpm&bed=sand&wall=no&",
            BY_SPEED,
            {"wall_distance": None, "critical_velocity": sediment.critical_speed(0.7e-3, 0.5)},
        ),
        (
            "drive=rpm&bed=stone&screws=2&duct=open&rudder=yes&",
            {**BY_SPEED, "spacing": 5.5, "ducted": False, "rudder": True},
            {"critical_velocity": berth.critical_velocity(0.15)},
        ),
        (
            "drive=thrust&bed=mud&",
            {"thrust": 61e3, "power": None, "merit": 0.55},
            {"critical_velocity": sediment.stream_speed(1.5, 0.5, 0.2e-3)},
        ),
    ],
    ids=["power", "ducted rpm", "open rpm", "thrust"],
)
def test_a_bookmark_restores_its_case(visit, change, ship, quay):
    page = visit(PAGE + BOOKMARK.replace("?", f"?{change}"))
    expect_case(page, Ship(**SHIP | ship), Berth(**QUAY | quay))


def test_the_presets_are_the_books_ships_and_go_into_the_address(visit):
    page = visit(PAGE)
    quay = {"water_depth": 7, "critical_velocity": OLD_STONE}
    presets = {
        "Bow thruster": (Ship(1.6, power=500e3, ducted=True), 2.5, 6),
        "Ferry": (Ship(Propeller(2.5, 0.35), rps=200 / 60, spacing=7, rudder=True), 3, None),
        "Tug": (Ship(2.28, power=1790e3, spacing=4.88, ducted=True), 2.12, None),
    }
    for name, (ship, height, wall) in presets.items():
        page.get_by_role("button", name=name, exact=True).click()
        expect_case(page, ship, Berth(shaft_height=height, wall_distance=wall, **quay))
    page.wait_for_function("location.search.includes('power_kw=1790')")
    written = dict(parse_qsl(urlsplit(page.url).query))
    assert written.keys() >= dict(parse_qsl(BOOKMARK[1:])).keys()
    page.reload()
    expect_case(page, ship, Berth(shaft_height=height, **quay))


def test_the_address_that_release_1_1_0_wrote_gives_its_tug(visit):
    page = visit((STORED / "1.1.0" / "calculator_address.txt").read_text().strip())
    tug = Ship(2.28, power=1790e3, spacing=4.88, ducted=True)
    expect_case(page, tug, Berth(water_depth=7, shaft_height=2.12, critical_velocity=OLD_STONE))


def enter(page, **typed):
    for name, text in typed.items():
        page.locator(f"[name={name}] + input").fill(text)
        page.keyboard.press("Enter")


def depth_and_stone(page):
    depth = page.locator("[name=water_depth_m] + input").input_value()
    return float(depth), page.locator(".pj-headline dd").first.inner_text()


def test_back_and_undo_bring_back_a_berth_and_the_address_agrees(visit):
    page = visit(PAGE)

    def case():
        shown = depth_and_stone(page)
        assert float(dict(parse_qsl(urlsplit(page.url).query))["water_depth_m"]) == shown[0]
        return shown

    # The link is followed straight from the box, before the address has had time to change.
    page.locator("[name=water_depth_m] + input").fill("8")
    page.locator(".bd-sidebar-secondary a.nav-link:visible").last.click()
    first = case()
    enter(page, water_depth_m="9")
    page.wait_for_url("**water_depth_m=9*")
    second = case()
    assert (first[0], second[0]) == (8, 9)
    page.go_back()
    assert case() == first
    page.go_forward()
    assert case() == second

    for name in ("Tug", "Reset", "Undo", "Undo"):
        page.get_by_role("button", name=name, exact=True).click()
    assert case() == second
    page.get_by_role("button", name="Tug").click()
    assert case()[0] == 7
    page.go_back()
    assert case() == second


def test_an_impossible_or_unlikely_case_is_named_in_the_controls_words(visit):
    page = visit(PAGE)
    refused = {
        "submergence_m=9": "The blades would cut the bed: Shaft depth (9 m) plus half of Diam",
        "submergence_m=1.24": "The blades would stand out of the water: Shaft depth (1.24 m)",
        "diameter_m=7": "The propeller does not fit in the water: Diameter (7 m)",
        "spacing_m=2.4": "The propellers would overlap: Shaft spacing (2.4 m)",
        "wall=yes&wall_m=2.8": "The rudder would be inside the wall: Distance to wall (2.8 m)",
        "drive=power&power_kw=12,000": "Power per shaft: “12,000” could mean two numbers",
    }
    answered = {
        "submergence_m=1.25": "See chapter 10. This follows from Shaft depth (1.25 m)",
        "wall=yes&wall_m=2.9": "Distance to wall (2.9 m) is outside the tested range",
        "wall=yes&wall_m=2.8&rudder=no": "Distance to wall (2.8 m) is outside the tested range",
        "rpm=900": "At Shaft speed (900 rpm) and Diameter (2.5 m) the blade tips",
        "rpm=10": "Shaft speed (10 rpm) is tiny for Diameter (2.5 m).",
    }
    for query, words in (refused | answered).items():
        page.locator(".pj-live").evaluate("(root, query) => root.explorer.restore(query)", query)
        assert words in page.locator(".pj-notices").inner_text()
        assert (depth_and_stone(page)[1] == "–") == (query in refused), query


def test_it_works_under_a_content_security_policy_that_forbids_eval(visit):
    policy = {"Content-Security-Policy": "default-src 'self' 'unsafe-inline' data:"}
    page = visit(PAGE)
    page.route(
        "**/*.html",
        lambda route: route.fulfill(
            response=route.fetch(), headers={"Content-Type": "text/html", **policy}
        ),
    )
    assert "content-security-policy" in page.reload().headers
    page.get_by_role("button", name="Tug").click()
    tug = Ship(2.28, power=1790e3, spacing=4.88, ducted=True)
    expect_case(page, tug, Berth(water_depth=7, shaft_height=2.12, critical_velocity=OLD_STONE))


def test_it_prints_the_sheet_without_the_prose(visit):
    page = visit(PAGE + BOOKMARK)
    page.emulate_media(media="print")
    printed = page.locator("article").inner_text()
    assert "425.5 kW" in printed and BOOKMARK in printed
    assert "Choosing the inputs" not in printed


def test_on_a_phone_the_lettering_is_legible_and_the_headline_stays_in_sight(visit):
    page = visit(PAGE, viewport={"width": 375, "height": 700})
    points = page.evaluate("document.querySelector('.pj-live').explorer.program.size[0]")
    assert 10.5 * page.locator(".pj-stage").bounding_box()["width"] / points >= 11
    page.locator("[name=stone_mm]").evaluate("e => e.scrollIntoView({behavior: 'instant'})")
    assert 0 < page.locator(".pj-headline").bounding_box()["y"] < 100
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
