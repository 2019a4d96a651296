"""A small calculator, with the site's scripts and as widgets."""

import numpy as np
import pytest

from propjet.publish._markup import explorer_markup
from propjet.publish._program import describe
from propjet.publish._tracer import TraceError
from propjet.sources import Equation, Source
from propjet.teaching import Calculator, Choice, Row, Slider, Switch, _widgets, axes

SMUGGLED = '</script><img src="x" class="smuggled">'
EUCLID = Equation(Source("euclid", "Euclid", "The Elements."), "1", "Area", "A = LW")
YARD = Equation(Source("yard", "The yard", "An agreement of 1959."), "", "Yards", "1/0.9144^2")


def floor_area(shape, length, width):
    if shape == "triangle":
        raise ValueError("a triangle needs a height")
    return length * (width if shape == "oblong" else length)


def rows(area, shape, unit):
    yield Row("Area", area, "m²", equation=EUCLID)
    if shape == "oblong":
        yield Row(SMUGGLED, area > 10, words=("small", "large"))
    yield Row("In yards", area / 0.9144**2, "yd²", equation=YARD, when=unit == "yards")


@pytest.fixture
def calculator():
    made = Calculator(
        shape=Choice("Shape", ["square", "oblong", "triangle"]),
        unit=Switch("Unit", ["metres", "yards"]),
        length=Slider("Length", 0, 50, value=3, step=0.5, unit="m"),
        width=Slider("Width", 1, 9, value=2, step=1, unit="m"),
    )
    made.only_when("width", shape=["oblong", "triangle"])
    made.preset(SMUGGLED, shape="oblong", length=12.25, unit="yards")
    made.derive("area", floor_area)
    ax = axes("x", "y", xlim=(0, 1), ylim=(0, 1), xticks=[0, 0.5, 1])
    made.curve(ax, lambda area: ([0, 1], [0, area / (1 + area)]))
    made.rescale(ax, "x", lambda ticks, length: 10 * length * ticks)
    made.headline("Area", lambda area, unit: area / np.where(unit != "yards", 1, 0.9144**2))
    made.readout("Side", lambda length: length)
    made.notices(lambda area: [(area < 0, "That is a hole."), (area > 1000, "That is a field.")])
    made.sheet("The floor", rows)
    made.show(caption="A floor.", shareable=True)
    return made


@pytest.fixture
def page(load, calculator):
    return load(explorer_markup(calculator))


def lines(page, section):
    found = page.locator(f".pj-sheet-{section} [data-key]:visible > :first-child")
    return [" ".join(text.split()) for text in found.all_inner_texts()]


def type_into(page, name, text):
    page.locator(f"[name={name}] + input").fill(text)
    page.keyboard.press("Enter")


def test_a_preset_sets_its_case_and_the_sheet_follows(page):
    assert lines(page, "inputs") == ["Shape square", "Unit metres", "Length 3 m"]
    assert (lines(page, "steps"), lines(page, "sources")) == (
        ["Area 9.00 m²"],
        ["Euclid: The Elements."],
    )
    assert not page.locator("[name=width]").is_visible()

    page.locator(".pj-preset").click()
    assert page.locator("[name=width]").is_visible()
    assert page.locator("dd").all_inner_texts() == ["29.30", "12.25"]
    assert lines(page, "inputs") == ["Shape oblong", "Unit yards", "Length 12.25 m", "Width 2 m"]
    assert lines(page, "steps") == ["Area 24.5 m²", f"large {SMUGGLED}", "In yards 29.3 yd²"]
    assert lines(page, "sources") == ["Euclid: The Elements.", "The yard: An agreement of 1959."]
    assert page.locator(".smuggled").count() == 0
    query = "?shape=oblong&unit=yards&length=12.25&width=2"
    page.wait_for_url(f"**/page.html{query}")
    assert page.locator(".pj-origin").inner_text().endswith(query)


@pytest.mark.parametrize(
    ("length", "shown"), [("0", "0"), ("0.1", "0.0100"), ("9.999", "100"), ("45", "2025")]
)
def test_python_and_the_page_round_a_step_alike(page, length, shown):
    type_into(page, "length", length)
    assert lines(page, "steps") == [f"Area {shown} m²"]
    assert Row("Area", 0, "m²").text(float(length) ** 2) == f"{shown} m²"


def test_a_warning_reaches_the_sheet_and_a_refusal_empties_it(page):
    page.locator("[name=length]").press("End")
    assert page.locator(".pj-sheet-warnings").inner_text() == "That is a field."
    page.locator("[name=shape]").select_option("triangle")
    assert page.locator(".pj-sheet-warnings").inner_text() == "A triangle needs a height"
    assert lines(page, "steps") == []
    assert set(page.locator("dd").all_inner_texts()) == {"–"}


def test_it_prints_the_present_case_without_its_controls(page):
    page.emulate_media(media="print")
    assert page.locator("canvas").first.is_visible()
    assert page.locator(".pj-live-sheet").is_visible()
    assert not page.locator(".pj-controls").is_visible()


def test_the_ticks_follow_the_case(calculator):
    calculator._layers.draw(calculator.evaluate(length=4.5).values)
    labels = calculator._layers[2].artist.texts
    assert [each.get_text() for each in labels] == ["0", "22.5", "45"]


def test_a_switch_adds_no_variants(calculator):
    assert {len(layer["variants"]) for layer in describe(calculator)["layers"]} == {1, 3}


def test_a_misspelt_option_of_a_switch_fails_the_build(calculator):
    calculator.readout("Feet", lambda unit: unit == "feet")
    with pytest.raises(TraceError, match="'feet', which is not one of its options"):
        describe(calculator)


def test_as_widgets_a_preset_sets_its_case_and_the_sheet_follows(calculator):
    view = _widgets.ExplorerView(calculator)
    presets, headline, _, sheet = calculator._dress(view).children
    assert view.fields["width"].box.layout.display == "none"
    presets.children[0].click()
    assert view.fields["width"].box.layout.display != "none"
    assert "<dd>29.30</dd>" in headline.value
    assert "<b>29.3 yd²</b>" in sheet.value
    assert "<img" not in sheet.value


def test_as_widgets_undo_brings_back_what_a_preset_and_reset_replaced(calculator):
    view = _widgets.ExplorerView(calculator)
    presets, headline, *_ = calculator._dress(view).children
    preset, reset, undo, _ = presets.children
    view.fields["length"].entry.value = "4.2"
    assert undo.disabled
    for button in (preset, reset, reset, undo):
        button.click()
    assert "<dd>29.30</dd>" in headline.value
    undo.click()
    assert "<dd>17.64</dd>" in headline.value
    assert undo.disabled


def test_a_refused_box_stays_in_sight_when_its_choice_would_hide_it(page, calculator):
    page.locator("[name=shape]").select_option("oblong")
    type_into(page, "width", "10")
    page.locator("[name=shape]").select_option("square")
    assert page.locator("[name=width] ~ .pj-complaint").is_visible()
    assert lines(page, "steps") == []

    view = _widgets.ExplorerView(calculator)
    sheet = calculator._dress(view).children[-1]
    view.fields["width"].entry.value = "10"
    assert view.fields["width"].box.layout.display != "none"
    assert "m²" not in sheet.value


def test_rewording_a_message_that_is_never_given_fails_the_build(calculator):
    calculator.reword("a circle", "Round.")
    with pytest.raises(TraceError, match="rewords 'a circle'"):
        describe(calculator)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda c: c.preset("A", lenght=3), "no control named lenght"),
        (lambda c: c.preset("A", length=51), "length cannot be set to 51"),
        (lambda c: c.only_when("width", shape="round"), "shape cannot be set to 'round'"),
        (lambda c: c.only_when("width", length=3), "length is a slider"),
        (lambda c: c.derive("area", floor_area), "already has something named area"),
        (lambda c: c.headline("Late", floor_area), "before the other readouts"),
    ],
)
def test_an_authors_mistake_is_named(calculator, mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake(calculator)
