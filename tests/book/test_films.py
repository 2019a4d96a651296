"""Chapter 16's films, played in Chromium: on the built site, and in a real JupyterLab."""

import io

import nbformat
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from propjet import simulated
from propjet import teaching as book
from tools.tidy_notebooks import METADATA

PAGE = "notebooks/16-measuring-and-computing.html"
SEEK = """(film, frame) => film.getAnimations({subtree: true}).forEach((strip) => {
  strip.currentTime = 125 * (frame + 0.5);
})"""
ONE_FILM = """
from propjet import simulated, teaching as book

side = simulated.load("eddy_wall_4_1.2").eddies.films["side"]
book.film({book.axes("x", "z"): side}, None, "A jet at a wall.", alt="A jet strikes a wall.")
"""


@pytest.fixture
def chapter_16(site, visit):
    if not (site / PAGE).exists():
        pytest.skip("needs chapter 16")
    return lambda **options: visit(PAGE, **options)


def picture(film):
    shot = film.locator(".pj-image").screenshot()
    return np.asarray(Image.open(io.BytesIO(shot)).convert("L"), float)


def change(before, after):
    """The share of the picture that is plainly different."""
    return (np.abs(after - before) > 20).mean()


def moves(film):
    before = picture(film)
    film.page.wait_for_timeout(700)
    return change(before, picture(film)) > 0


def frames_fetched(page):
    return [name for name in page.requested if "/films/" in name]


@pytest.mark.parametrize("from_file", [False, True])
def test_a_film_waits_for_play_and_then_plays_and_pauses_by_keyboard(chapter_16, from_file):
    page = chapter_16(from_file=from_file, reduced_motion="reduce" if from_file else None)
    film = page.locator(".pj-film").first
    assert not moves(film)
    assert frames_fetched(page) == []

    film.get_by_role("button", name="Play").press("Enter")
    page.wait_for_load_state("networkidle")
    assert moves(film)
    assert len(set(frames_fetched(page))) == film.locator(".pj-reel > div").count()
    film.get_by_role("button", name="Pause").press("Space")
    assert not moves(film)
    film.get_by_role("button", name="Play").press("Space")
    assert moves(film)


@pytest.mark.parametrize("width", [1280, 375])
def test_the_first_frame_lies_on_the_still_and_the_last_does_not(chapter_16, width):
    page = chapter_16(viewport={"width": width, "height": 900})
    for film in page.locator(".pj-film").all():
        still = picture(film)
        film.get_by_role("button", name="Play").dblclick()
        film.evaluate(SEEK, 47)
        page.wait_for_timeout(700)
        last = change(still, picture(film))
        film.evaluate(SEEK, 0)
        assert change(still, picture(film)) < last / 3


def test_it_plays_under_a_content_security_policy(chapter_16):
    policy = {"Content-Security-Policy": "default-src 'self' 'unsafe-inline' data:"}
    page = chapter_16()
    page.route(
        "**/*.html",
        lambda route: route.fulfill(
            response=route.fetch(), headers={"Content-Type": "text/html", **policy}
        ),
    )
    assert "content-security-policy" in page.reload().headers
    film = page.locator(".pj-film").first
    film.get_by_role("button", name="Play").click()
    assert moves(film)


def test_on_paper_and_with_scripts_off_it_is_a_still_with_no_button(chapter_16):
    printed = chapter_16()
    printed.get_by_role("button", name="Play").first.click()
    printed.emulate_media(media="print")
    for page in (printed, chapter_16(java_script_enabled=False)):
        film = page.locator(".pj-film").first
        assert film.locator("img").is_visible()
        assert not film.locator("form").is_visible()
        assert film.locator(".pj-reel > div").first.bounding_box() is None


def test_it_plays_in_jupyterlab(jupyterlab):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(ONE_FILM)])
    notebook.metadata.update(METADATA)
    nbformat.write(notebook, jupyterlab.folder / "film.ipynb")
    film = jupyterlab.run("film.ipynb").locator(".pj-film")
    expect(film).to_be_visible()
    assert not moves(film)
    film.get_by_role("button", name="Play").click()
    assert moves(film)
    film.get_by_role("button", name="Pause").press("Enter")
    expect(film.get_by_role("button", name="Play")).to_be_visible(timeout=5000)
    assert not moves(film)


def test_an_instant_or_a_film_outside_its_axes_is_refused():
    eddies = simulated.load("eddy_wall_4_1.2").eddies
    with pytest.raises(ValueError, match="two frames or more"):
        book.film({book.axes("x", "z"): eddies.instants["side"]}, None, "", alt="")
    with pytest.raises(ValueError, match="outside its axes"):
        book.film({book.axes("x", "z", xlim=(10, 20)): eddies.films["side"]}, None, "", alt="")
