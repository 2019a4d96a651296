"""An explorer's controls in Chromium: typed into, touched, printed, and with a failing script."""

import io

import pytest
from ipywidgets import Checkbox, Play
from pypdf import PdfReader

from propjet.publish._markup import explorer_markup
from propjet.teaching import Explorer, Slider, axes


@pytest.fixture(scope="module")
def markup():
    explorer = Explorer(
        power=Slider("Power", 10, 15000, value=1000, step=10, unit="kW"),
        depth=Slider("Water depth", 2, 22, value=7, step=0.5, unit="m"),
        runs=Slider("Runs", -1, 5, value=2, step=1),
    )
    ax = axes("x", "y", xlim=(0, 1), ylim=(0, 25))
    explorer.curve(ax, lambda depth: ([0, 1], depth), lw=9, color="#ff0000")
    explorer.readout("Sum", lambda power, depth, runs: power + depth + runs, digits=3)
    explorer.show(shareable=True)
    return explorer_markup(explorer)


def enter(page, name, text):
    page.locator(f"[name={name}] + input").fill(text)
    page.keyboard.press("Enter")


def answer(page):
    return page.locator("dd").inner_text()


def is_painted(page):
    return page.locator("canvas").last.evaluate(
        "c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(Boolean)"
    )


def test_a_typed_number_may_have_a_thousands_mark_or_fall_between_stops(load, markup):
    page = load(markup)
    enter(page, "power", "2,500")
    enter(page, "depth", "7,125")
    assert answer(page) == "2509.125"
    enter(page, "power", "12.1250")
    page.wait_for_url("**power=12.125&*")
    page.reload()
    assert answer(page) == "21.250"


REFUSED = [
    ("power", "12,000", "Power: “12,000” could mean two numbers. Type 12 or 12000 kW."),
    ("power", "12.125", "Power: “12.125” could mean two numbers. Type 12.1250 or 12125 kW."),
    ("depth", "30", "Water depth: “30” is out of range. Type a number from 2 to 22 m."),
    ("runs", "2.5", "Runs: “2.5” is not whole. Type a whole number from -1 to 5."),
]


def test_a_refused_value_keeps_its_message_and_no_answer_stands(load, markup):
    page = load(markup)
    for setting, (name, text, complaint) in enumerate(REFUSED, 15):
        enter(page, name, text)
        other = "depth" if name == "power" else "power"
        enter(page, other, str(setting))
        page.wait_for_url(f"**{other}={setting}*")
        for reload in (False, True):
            if reload:
                page.reload()
            assert page.locator(f"[name={name}] ~ .pj-complaint:visible").inner_text() == complaint
            assert page.locator(f"[name={name}] + input").input_value().strip() == text
            assert (answer(page), is_painted(page)) == ("–", False)
        page.locator(f"[name={name}]").press("Home")
        assert page.locator(".pj-complaint:visible").count() == 0
        assert answer(page) != "–" and is_painted(page)


def test_only_a_slider_that_goes_negative_asks_for_a_keyboard_with_a_minus(load, markup):
    boxes = load(markup).locator("input[type=text]").all()
    assert [box.get_attribute("inputmode") for box in boxes] == ["decimal", "decimal", "text"]


def test_a_finger_scrolls_from_a_track_and_slides_or_taps_along_it(load, markup):
    gap = '<div style="height:300px"></div>'
    body = f'<meta name="viewport" content="width=device-width">{gap}{markup}{gap * 5}'
    page = load(body, viewport={"width": 390, "height": 700}, has_touch=True, is_mobile=True)
    screen, box = page.context.new_cdp_session(page), page.locator("[name=depth] + input")

    def touch(share, *, right=0, up=0):
        track = page.locator("[name=depth]").bounding_box()
        x, y = track["x"] + share * track["width"], track["y"] + track["height"] / 2
        for step in range(11 if right or up else 1):
            point = {"x": x + right * step / 10, "y": y - up * step / 10}
            kind = "touchMove" if step else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        assert float(page.locator("[name=depth]").input_value()) == float(box.input_value())
        return float(box.input_value())

    assert touch(0.5) == 12
    assert touch(0.5, right=120) == 22
    assert page.evaluate("scrollY") == 0
    assert touch(0.25, right=4, up=150) == 22
    assert page.evaluate("scrollY") > 50
    assert answer(page) == "1024.000"


def test_it_prints_the_picture_and_the_settings_that_are_on_the_screen(load, markup):
    page = load(markup)
    page.locator("[name=depth]").press("End")
    (sheet,) = PdfReader(io.BytesIO(page.pdf())).pages
    assert "Power: 1000 kW; Water depth: 22 m" in sheet.extract_text()
    # The red line lies at 22 of 25, near the top. At the start it lay near the bottom.
    places = []
    for picture in (each.image.convert("RGBA") for each in sheet.images):
        column = [picture.getpixel((picture.width // 2, y)) for y in range(picture.height)]
        places += [y / picture.height for y, ink in enumerate(column) if ink == (255, 0, 0, 255)]
    assert places and max(places) < 0.3


@pytest.mark.parametrize("when", ["at the start", "at a step"])
def test_if_a_script_fails_no_answer_stands(load, markup, when):
    if when == "at the start":
        page = load(markup + "<script>delete propjet.Tape</script>")
    else:
        page = load(markup)
        page.evaluate("delete propjet.paint")
        page.locator("[name=depth]").press("End")
    assert page.locator(":is(dd, .pj-stage, .pj-settings):visible").count() == 0
    assert "script failed" in page.locator(".pj-notices:visible").inner_text()


def test_a_checkbox_and_play_work_on_the_site(load):
    explorer = Explorer(
        doubled=Checkbox(False, description="Doubled"),
        year=Play(1, min=0, max=4, interval=500, description="Year"),
    )
    explorer.marker(axes("x", "y", xlim=(0, 9), ylim=(0, 9)), lambda year: (year, year))
    explorer.readout("Total", lambda doubled, year: 2 * year if doubled else year, digits=0)
    explorer.show()
    page = load(explorer_markup(explorer))
    page.clock.install(time=0)
    page.clock.pause_at(1000)
    page.get_by_label("Doubled").check()
    assert answer(page) == "2"

    page.get_by_role("button", name="Play").click()
    page.clock.run_for(600)
    page.get_by_role("button", name="Pause").click()
    page.clock.run_for(5000)
    assert answer(page) == "6"
    page.get_by_role("button", name="Play").click()
    page.clock.run_for(5000)
    assert answer(page) == "8"

    # From the end it starts again, and Reset stops it.
    page.get_by_role("button", name="Play").click()
    assert answer(page) == "0"
    page.get_by_role("button", name="Reset").click()
    page.clock.run_for(5000)
    assert answer(page) == "1"
    assert not page.get_by_label("Doubled").is_checked()
