"""The calculation sheet of a berth assessment."""

import warnings

import pytest
from bs4 import BeautifulSoup

from propjet import Propeller, RangeWarning, berth
from propjet.berth import Berth, Ship
from propjet.sources import berth as own
from propjet.sources import dsi, hamill, izbash, kozlowska, momentum

PROPELLER = Propeller(2.5, 0.35)
DEEP = Berth(water_depth=60, shaft_height=3, critical_velocity=1.5)


def both_forms(result):
    return repr(result), BeautifulSoup(result._repr_html_(), "html.parser").get_text(" ")


@pytest.mark.parametrize(
    ("ship", "given", "first_steps"),
    [
        (Ship(PROPELLER, rps=3), "180 rpm", [hamill.FUEHRER]),
        (Ship(PROPELLER, rps=3, efflux_method="hamill_1987"), "0.35", [hamill.HAMILL_1987]),
        (Ship(PROPELLER, rps=3, ducted=True), "One, ducted", [kozlowska.NOMINAL_THRUST]),
        (Ship(2.5, thrust=123456, spacing=6), "123.456 kN", [dsi.EFFLUX_FROM_THRUST]),
        (Ship(2.5, power=1e6), "1000 kW", [momentum.BOLLARD_PULL, dsi.EFFLUX_FROM_THRUST]),
        (Ship(2.5, power=1e6, ducted=True), "0.55", [own.DUCTED_PULL, dsi.EFFLUX_FROM_THRUST]),
    ],
)
def test_shows_the_inputs_and_each_step_with_its_equation_and_source(ship, given, first_steps):
    text, page = both_forms(berth.assess(ship, DEEP))
    assert given in text
    assert given in page
    for record in [*first_steps, own.CONFINED_JET, dsi.BED_SHEAR, izbash.STONE_SIZE, own.EXTENT]:
        assert record.name in text
        assert record.name in page
        assert record.formula in page


def test_shows_results_to_three_figures():
    # √(2T/(πeρ))/h = 1.593 m/s, at √30.8 h = 16.65 m.
    for form in both_forms(berth.assess(Ship(2.5, thrust=1e5), DEEP)):
        assert "1.59 m/s" in form
        assert "16.6 m astern, on the centreline" in form


@pytest.mark.parametrize(
    ("thrust", "critical", "verdict"),
    [
        (1e5, 1.5, "The unprotected bed scours."),
        (1e5, 1.6, "stays within what the bed can stand"),
        (0, 1.6, "stays within what the bed can stand"),
        ([1e4, 1e5, 2e5], 1.5, "scours in 2 of 3 cases"),
        (1e5, None, "Give the berth a critical_velocity"),
    ],
)
def test_gives_a_verdict(thrust, critical, verdict):
    site = Berth(water_depth=60, shaft_height=3, critical_velocity=critical)
    for form in both_forms(berth.assess(Ship(2.5, thrust=thrust), site)):
        assert verdict in form


def test_lists_every_warning_even_when_they_are_silenced():
    ship = Ship(PROPELLER, rps=200, efflux_method="hamill_2015")
    site = Berth(water_depth=5, shaft_height=3, critical_velocity=1)
    with pytest.warns(RangeWarning) as issued:
        berth.assess(ship, site)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        result = berth.assess(ship, site)
    assert result.warnings == tuple(str(each.message) for each in issued)
    for form in both_forms(result):
        for topic in ("ventilation", "looks like rpm", "diameter is outside", "12 water depths"):
            assert topic in form


def test_names_are_shown_as_typed_and_never_as_markup_or_maths():
    name = '<img src=x onerror="alert(1)"></div> R&D $5 to $6'
    site = Berth(water_depth=9, shaft_height=3, name="<b>Quay 7</b>")
    html = berth.assess(Ship(2.5, thrust=1e5, name=name), site)._repr_html_()
    page = BeautifulSoup(html, "html.parser")
    assert {tag.name for tag in page.find_all()} == {"div", "span"}
    title = page.find(string=f"Scour calculation: {name}, <b>Quay 7</b>")
    assert "mathjax_ignore" in title.parent["class"]


def test_the_details_of_a_step_are_in_the_units_that_they_name():
    sloping = Berth(water_depth=60, shaft_height=3, critical_velocity=1.5, slope_deg=10)
    result = berth.assess(Ship(2.5, thrust=3e5), sloping)
    details = {phrase: (value, unit) for s in result.steps for phrase, value, unit in s.details}
    assert details["of thrust"] == (pytest.approx(result.allowable_thrust / 1000), "kN")
    ratio = result.design_stone_size / result.stone_size
    assert details["times the threshold size"] == (pytest.approx(ratio), "")


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
def test_the_notes_on_a_slope_and_on_a_long_apron_appear_only_where_they_apply():
    site = Berth(water_depth=7, shaft_height=4, critical_velocity=[1.8, 0.8], slope_deg=[0.5, 0])
    result = berth.assess(Ship(2.5, thrust=3e5), site)
    assert 0 < result.protect_end[0] < 12 * 7 < result.protect_end[1]
    applies = {note.text.split()[1]: note.applies for note in result.notes}
    assert (list(applies["slope"]), list(applies["bed"])) == ([True, False], [False, True])


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
def test_blades_out_of_the_water_and_a_rudder_inside_the_wall_are_noted():
    site = Berth(water_depth=[4.24, 4.25, 7], shaft_height=3, wall_distance=[9, 2.9, 2.8])
    notes = berth.assess(Ship(2.5, thrust=155e3, rudder=True), site).notes
    emerged, walled = (
        next(list(note.applies) for note in notes if words in note.text)
        for words in ("out of the water", "inside the wall")
    )
    assert (emerged, walled) == ([True, False, False], [False, False, True])
