import math

import pytest

from propjet import Propeller, efflux
from propjet.teaching import Choice, Explorer, Slider, axes
from propjet.teaching._widgets import ExplorerView


@pytest.fixture
def ax():
    return axes("x", "y", xlim=(0, 1), ylim=(0, 3))


@pytest.fixture
def explorer():
    return Explorer(
        size=Slider("Diameter", 0, 0.2, value=0.1, step=0.01, unit="m"),
        method=Choice("Formula", {"Fit": "hamill_2015", "Momentum": "fuehrer_1977"}),
    )


def speed(size, method):
    return efflux.axial_velocity(Propeller(size, 0.4), 10, method)


def test_widgets_redraw_warn_refuse_and_reset(explorer, ax):
    explorer.marker(ax, lambda **settings: (0.5, speed(**settings)))
    explorer.readout("<b>Speed", speed, unit="m/s")
    view = ExplorerView(explorer)
    start = bytes(view.image.value), view.text.value
    assert "&lt;b&gt;Speed" in view.text.value

    view.fields["size"].widget.value = 0.2
    assert bytes(view.image.value) != start[0]
    assert "outside the tested range" in view.text.value
    view.fields["method"].widget.value = "Momentum"
    assert "2.01 m/s" in view.text.value
    assert "outside" not in view.text.value
    view.fields["size"].widget.value = 0
    assert "Diameter must be greater than zero" in view.text.value
    view.reset.click()
    assert (bytes(view.image.value), view.text.value) == start


def test_a_students_own_python_works_and_its_errors_are_shown(explorer, ax):
    explorer.marker(ax, lambda size: (0.5, math.exp(size) if size < 0.15 else [][0]))
    view = ExplorerView(explorer)
    assert explorer.evaluate(size=0).values[0][1] == 1
    before = bytes(view.image.value)
    view.fields["size"].widget.value = 0.2
    assert "IndexError" in view.text.value
    assert bytes(view.image.value) != before


@pytest.fixture
def view(ax):
    explorer = Explorer(
        power=Slider("Power", 10, 15000, value=1000, step=10, unit="kW"),
        depth=Slider("Water depth", 2, 25, value=7, step=0.5, unit="m"),
        runs=Slider("Runs", 0, 5, value=2, step=1),
    )
    explorer.marker(ax, lambda depth: (0.5, depth / 10))
    explorer.readout("Sum", lambda power, depth, runs: power + depth + runs)
    return ExplorerView(explorer)


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("power", "12,000", "Type 12 or 12000 kW."),
        ("depth", "30", "Water depth: “30” is out of range. Type a number from 2 to 25 m."),
        ("depth", "<b>", "“&lt;b&gt;” is not a number in m"),
        ("runs", "2.5", "Runs: “2.5” is not whole"),
    ],
)
def test_a_refused_box_keeps_its_message_and_no_answer_stands(view, name, text, complaint):
    start, field = (bytes(view.image.value), view.text.value), view.fields[name]
    field.entry.value = text
    view.fields["runs" if name == "power" else "power"].widget.value = 20
    assert complaint in field.note.value
    assert field.entry.value == text
    assert "Sum: <b>–</b>" in view.text.value
    assert bytes(view.image.value) != start[0]
    view.reset.click()
    assert (field.note.value, bytes(view.image.value), view.text.value) == ("", *start)


def test_a_typed_number_stays_between_stops_when_the_browser_snaps_the_handle(view):
    view.fields["power"].entry.value = "2,500"
    depth = view.fields["depth"]
    depth.entry.value = "7,3"
    depth.widget.value = 7.5
    assert "<b>2509.30</b>" in view.text.value
    depth.widget.value = 8
    assert (view.fields["power"].entry.value, depth.entry.value) == ("2500", "8.0")


@pytest.mark.parametrize(
    ("options", "whole"),
    [({}, True), ({"count": False}, False), ({"unit": "m"}, False), ({"step": 0.5}, False)],
)
def test_a_slider_of_whole_steps_and_no_unit_is_a_count(options, whole):
    assert Slider("Blades", 2, 7, **{"value": 4, "step": 1} | options)._box.whole == whole


@pytest.mark.parametrize(
    ("message", "notice"),
    [
        ("size must be positive; got -20", "Diameter (0.15 m) must be positive"),
        ("slope_deg must be less than 90", "Slope must be less than 90"),
        ("shaft_height/D is too low", "Shaft height in diameters is too low"),
        ("hashmi_1993 fails: see propjet.ice.", "Hashmi 1993 fails: see the chapter on ice."),
        ("Air. See propjet.ventilation and chapter 10.", "Air. See chapter 10."),
        (
            "rps looks like rpm: too fast. Divide rpm by 60.",
            "Shaft speed is far from any usual value. Check it and its unit.",
        ),
        ("Try {method}, not {other}.", "Try Formula (Fit), not {other}."),
    ],
)
def test_a_notice_has_no_names_from_code(explorer, message, notice):
    explorer.notice(message, lambda: True)
    assert explorer.evaluate(size=0.15).notices == [notice]


def test_an_author_rewords_a_warning_and_refuses_a_case(explorer):
    explorer.refusal("{size} is too small.", lambda size: size < 0.05)
    explorer.readout("Speed", speed)
    explorer.reword("diameter is outside", "{size} is not {range}. {message}")
    assert (
        explorer.evaluate(size=0.2)
        .notices[0]
        .startswith("Diameter (0.2 m) is not 0.076 to 0.131 m. Diameter is outside the tested")
    )
    refused = explorer.evaluate(size=0.04)
    assert (refused.values, refused.notices) == ([None, None], ["Diameter (0.04 m) is too small."])


def test_a_notice_of_ones_own(explorer):
    explorer.notice("Too big.", lambda size: size > 0.15)
    assert explorer.evaluate().notices == []
    assert explorer.evaluate(size=0.2).notices == ["Too big."]


def test_a_misspelt_control_is_named(explorer, ax):
    with pytest.raises(ValueError, match=r"takes 'sise'.*size, method"):
        explorer.curve(ax, lambda sise: (0, sise))


def test_axes_must_have_limits(explorer):
    with pytest.raises(ValueError, match="xlim and ylim"):
        explorer.curve(axes("x", "y"), lambda size: (0, size))


@pytest.mark.parametrize(
    ("high", "value", "step"), [(0, 0, 1), (1, 2, 1), (1, 0, 0.3), (1, 0.5, 1)]
)
def test_an_unworkable_slider_is_refused(high, value, step):
    with pytest.raises(ValueError, match="slider 'Speed'"):
        Slider("Speed", 0, high, value=value, step=step)


@pytest.mark.parametrize(("number", "shown"), [(-0.001, "0.00 t-km"), (-1.5, "−1.50 t-km")])
def test_a_readout_has_a_true_minus_and_keeps_the_hyphen_of_its_unit(number, shown):
    explorer = Explorer()
    explorer.readout("Haul", lambda: number, unit="t-km")
    assert explorer._layers.readings(explorer.evaluate().values) == [("Haul", shown)]
