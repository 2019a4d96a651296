"""An explorer's HTML with the site's scripts, apart from the book."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import maximum_filter, minimum_filter

from propjet import Propeller, efflux
from propjet.publish._markup import explorer_markup
from propjet.publish._tracer import TraceError
from propjet.teaching import Choice, Explorer, Slider, axes, panel, panels

MARKUP_AS_TEXT = '</script><img src="x" class="smuggled">'


@pytest.fixture
def page(load):
    explorer = Explorer(
        size=Slider(MARKUP_AS_TEXT, 0, 0.2, value=0.1, step=0.01),
        method=Choice("Formula", {"Fit": "hamill_2015", MARKUP_AS_TEXT: "fuehrer_1977"}),
    )
    left, right = panels(
        panel("x", "y", xlim=(0, 1), ylim=(2, 0)), panel(xlim=(1, 100), ylim=(0, 1), xscale="log")
    )
    across, up = np.linspace(0.1, 1, 30), np.linspace(0, 2, 20)
    explorer.field(
        left, lambda x, y, size: x * y**2 + size, across, up, levels=[0, 1, 2], label="f"
    )
    explorer.area(right, lambda size: ([1, 10], size, [0.5, 0.9]), alpha=1)
    explorer.curve(right, lambda size: ([1, 30, np.nan, 50, 100], 8 * size), lw=8, color="black")
    explorer.curve(right, lambda size: ([1, 100], 9.5 * size), lw=6, ls=(0, (6, 3, 1, 3)))
    explorer.marker(right, lambda size: (40, 3 * size), marker="s", markersize=30)
    explorer.readout(
        MARKUP_AS_TEXT, lambda size, method: efflux.axial_velocity(Propeller(size, 0.4), 10, method)
    )
    explorer.show("9.9", MARKUP_AS_TEXT, alt=MARKUP_AS_TEXT)
    return load(explorer_markup(explorer))


def test_the_canvases_paint_what_matplotlib_paints(page):
    def photograph():
        shot = Image.open(io.BytesIO(page.locator(".pj-stage").screenshot()))
        return np.asarray(shot.convert("L"), dtype=float)

    live = photograph()
    page.evaluate("document.querySelectorAll('canvas, .pj-fixed').forEach(e => e.remove())")
    page.locator(".pj-still").evaluate("still => still.style.opacity = 1")
    still = photograph()
    # The two pictures are resampled differently, so an edge may fall a CSS pixel either way.
    astray = (live < minimum_filter(still, 5) - 40) | (live > maximum_filter(still, 5) + 40)
    assert still.std() > 20
    assert np.mean(astray) < 0.0002


def test_text_stays_text(page):
    assert page.locator(".smuggled").count() == 0
    assert page.locator("dt").inner_text() == MARKUP_AS_TEXT


def test_leaving_the_range_shows_a_notice_and_a_refusal_blanks_the_readout(page):
    slider, notices = page.locator("[name=size]"), page.locator(".pj-notices")
    assert notices.inner_text() == ""
    slider.press("End")
    assert "outside the tested range (0.076 to 0.131 m)" in notices.inner_text()
    page.locator("select").select_option(index=1)
    assert notices.inner_text() == ""
    slider.press("Home")
    assert notices.inner_text() == "Diameter must be greater than zero"
    assert page.locator("dd").inner_text() == "–"
    assert page.locator(".pj-stage").get_attribute("data-refusal") == notices.inner_text()


def caught(a):
    try:
        return float(a)
    except TypeError:
        return 0.5


def refused_only_on_the_tape(a):
    if not isinstance(a, float):
        raise ValueError("a must be a float")
    return a


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (caught, "at {'a': 0.0}, the function <lambda> would give 0.5 where Python gives 0"),
        (refused_only_on_the_tape, "would say ['A (0.5) must be a float'] where Python says []"),
        (lambda a: np.nan * a, "it is blank at its default"),
        (lambda a: a + 5, "it is blank at its default"),
        (lambda a: max(a, 0.2), "cannot run on the static site"),
    ],
)
def test_an_explorer_that_the_site_would_get_wrong_is_named(function, message):
    explorer = Explorer(a=Slider("A", 0, 1, value=0.5, step=0.1))
    explorer.curve(axes("x", "y", xlim=(0, 1), ylim=(0, 1)), lambda a: ([0, 1], function(a)))
    explorer.show("9.9")
    with pytest.raises(TraceError, match=rf"^Explorer 9\.9: .*{re.escape(message)}"):
        explorer_markup(explorer)
