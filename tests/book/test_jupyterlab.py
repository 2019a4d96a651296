"""The first chapter in a real JupyterLab, used with the mouse and the keyboard."""

import re
import shutil

import nbformat
import pytest
from playwright.sync_api import expect

from tools.lab_session import rerun
from tools.tidy_notebooks import METADATA

TALL_EXPLORER = """
from propjet.teaching import Explorer, Slider, axes

slider = Slider("Height of the shaft above the bed", 0, 10, value=1, step=0.1, unit="m")
explorer = Explorer(**{name: slider for name in "abcdefghijklmnop"})
explorer.marker(axes("x", "y", xlim=(0, 10), ylim=(0, 10), height=6.5), lambda a, b: (a, b))
for _ in range(8):
    explorer.readout("Greatest speed at the bed", lambda a: a, unit="m/s")
explorer.show()
"""


@pytest.fixture(scope="module")
def page(jupyterlab):
    return jupyterlab.run()


def test_opens_at_the_first_notebook(page):
    expect(page.locator(".jp-Notebook h1")).to_contain_text("0. Start here")


def test_dragging_a_slider_draws_a_new_figure_before_the_button_is_released(page):
    explorer = page.locator(".pj-explorer").first
    image, handle = explorer.locator("img"), explorer.locator(".noUi-handle").first
    expect(explorer).to_contain_text("7.8 m/s")
    handle.hover()
    before = image.screenshot()

    handle.hover()
    page.mouse.down()
    page.mouse.move(0, handle.bounding_box()["y"], steps=5)
    # 40 rpm: 1.59 x (40 / 60) x 2.5 x sqrt(0.35) = 1.57 m/s.
    expect(explorer).to_contain_text("1.6 m/s")
    assert image.screenshot() != before
    page.mouse.up()

    explorer.get_by_role("button", name="Reset").click()
    expect(explorer).to_contain_text("7.8 m/s")


def test_a_typed_number_is_kept_or_refused_and_never_clamped(page):
    explorer = page.locator(".pj-explorer").first
    row = explorer.locator(".pj-control").first

    def enter(text):
        row.locator("input").fill(text)
        row.locator("input").press("Enter")

    enter("300")
    expect(row).to_contain_text("Type a number from 40 to 240 rpm.")
    expect(explorer).not_to_contain_text("m/s")
    # Between stops. The nearest, 105 rpm, would give 4.1 m/s.
    enter("102,6")
    expect(explorer).to_contain_text("4.0 m/s")
    explorer.get_by_role("button", name="Reset").click()
    expect(explorer).to_contain_text("7.8 m/s")
    explorer.get_by_role("button", name="Undo").click()
    expect(explorer).to_contain_text("4.0 m/s")
    expect(row.locator("input")).to_have_value("102.6")
    explorer.get_by_role("button", name="Reset").click()
    expect(explorer).to_contain_text("7.8 m/s")


def test_an_edit_to_the_visible_function_redraws_and_a_rerun_closes_old_widgets(jupyterlab):
    # A copy, since a second page on the same file would share its kernel.
    shutil.copy(jupyterlab.folder / "00-start-here.ipynb", jupyterlab.folder / "edited.ipynb")
    page = jupyterlab.run("edited.ipynb")
    explorer = page.locator(".pj-explorer").first
    expect(explorer).to_contain_text("7.8 m/s")
    rerun(page, "def wash(", "return V_0 *", "return V_0 / 2 *")
    expect(explorer).to_contain_text("3.9 m/s")
    expect(page.get_by_text("Same as propjet: False")).to_be_attached()

    count = "from ipywidgets.widgets import widget; print('{}', len(widget._instances))"
    rerun(page, 'show("0.1")', "explorer = ", f"{count.format('Before')}\nexplorer = ")
    before = page.get_by_text(re.compile(r"^Before \d+")).inner_text().split()[1]
    rerun(page, 'show("0.1")', "Before", "After")
    expect(page.get_by_text(re.compile(r"^After \d+"))).to_have_text(f"After {before}")
    page.close()


def test_a_question_takes_a_decimal_comma(page):
    question = page.locator(".pj-question").first
    question.locator("input").fill("4,7")
    question.locator("input").press("Enter")
    expect(question).to_contain_text("Correct")


def test_a_verdict_follows_the_text_even_if_enter_overtakes_it(page):
    question = page.locator(".pj-question").first
    # All in one instant, so the last edit waits for the kernel while Enter goes ahead.
    question.locator("input").evaluate(
        """(box) => {
          for (box.value of ["-", "-4.7"]) box.dispatchEvent(new Event("input", { bubbles: true }));
          box.dispatchEvent(new KeyboardEvent("keypress", { keyCode: 13, bubbles: true }));
        }"""
    )
    expect(question).to_contain_text("Check the sign")
    question.locator("input").fill("99")
    expect(question).not_to_contain_text("Not yet")


def test_a_captions_maths_is_drawn_without_mathjax(jupyterlab):
    page = jupyterlab.run("01-momentum-theory.ipynb")
    caption = page.locator("#figure-1-1 figcaption")
    expect(caption.locator("math msub").first).to_be_visible()
    expect(caption).not_to_contain_text("V_A")
    page.close()


def test_a_tall_explorer_with_many_controls_fits_a_laptop(jupyterlab):
    cell = nbformat.v4.new_code_cell(TALL_EXPLORER)
    notebook = nbformat.v4.new_notebook(cells=[cell], metadata=METADATA)
    nbformat.write(notebook, jupyterlab.folder / "tall.ipynb")
    page = jupyterlab.run("tall.ipynb")
    explorer = page.locator(".pj-explorer").first
    expect(explorer.locator("img")).to_be_visible()
    explorer.evaluate("box => box.scrollIntoView({block: 'center'})")
    for part in explorer.locator(".widget-slider, img, .widget-html b, button").all():
        expect(part).to_be_in_viewport(ratio=0.99)
    assert explorer.locator("img").bounding_box()["width"] > 480
    page.close()


def test_reopened_with_a_new_kernel_it_shows_a_still_and_says_what_to_do(page, jupyterlab):
    note = "Run the notebook again"
    expect(page.locator(".pj-explorer img").first).to_be_visible()
    expect(page.get_by_text(note).locator("visible=true")).to_have_count(0)
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    shutil.copy(jupyterlab.folder / "00-start-here.ipynb", jupyterlab.folder / "reopened.ipynb")

    again = jupyterlab.open("reopened.ipynb")
    expect(again.locator(".pj-asleep img").first).to_be_visible()
    expect(again.get_by_text(note).last).to_be_visible()
    error = again.locator(".jp-OutputArea:has(.pj-asleep)").get_by_text("model not found").first
    expect(error).to_be_attached()
    expect(error).to_be_hidden()
    again.close()


def test_a_solution_is_folded_until_clicked(page):
    solution = page.locator(".jp-RenderedMarkdown details").first
    expect(solution.locator("p")).to_be_hidden()
    solution.locator("summary").click()
    expect(solution.locator("mjx-container")).to_be_visible()


def test_edits_outlast_ctrl_s_in_an_answer_box_and_shut_down(page, jupyterlab):
    def add_cell(source):
        cells = "jupyterapp.shell.currentWidget.model.sharedModel"
        page.evaluate(f"source => void {cells}.addCell({{cell_type: 'raw', source}})", source)

    def is_saving(response):
        return response.request.method == "PUT" and "00-start-here.ipynb" in response.url

    def last_cell_on_disk():
        return nbformat.read(jupyterlab.folder / "00-start-here.ipynb", 4).cells[-1].source

    # Well within the two minutes after which JupyterLab saves unasked.
    soon = {"url_or_predicate": is_saving, "timeout": 30_000}
    page.locator(".pj-question input").first.click()
    add_cell("before Ctrl+S")
    with page.expect_response(**soon):
        page.keyboard.press("ControlOrMeta+s")
    assert last_cell_on_disk() == "before Ctrl+S"

    page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")
    add_cell("before Shut Down")
    page.get_by_role("menuitem", name="File").click()
    with page.expect_response(**soon):
        page.get_by_role("menuitem", name="Shut Down", exact=True).click()
    assert last_cell_on_disk() == "before Shut Down"
    page.get_by_role("button", name="Cancel").click()
