"""Each chapter's built page, read as HTML."""

import json
import re

import nbformat
import pytest

from propjet._core.course_files import number_of
from propjet.publish._links import read_page


@pytest.fixture(scope="module")
def article(site, page_name):
    return read_page(site / page_name).select_one("article")


@pytest.mark.parametrize("kind", ["figure", "table", "explorer"])
def test_numbered_in_order(article, notebook, kind):
    found = [each["id"] for each in article.select(f".pj-{kind}[id]")]
    # An unnumbered notebook's items take its initial: Table H.1 is in the companion to Hamill.
    prefix = notebook.stem[0] if (number := number_of(notebook)) is None else number
    assert found == [f"{kind}-{prefix}-{n + 1}" for n in range(len(found))]


def test_every_image_has_a_caption_and_alternative_text(article, notebook):
    images = article.select("img")
    assert images or number_of(notebook) is None
    for image in images:
        assert len(image["alt"]) > 30
        assert len(image.find_parent("figure").figcaption.text) > 30


def test_each_solution_reaches_the_computed_answer(article):
    for question in article.select(".pj-question"):
        low, high, _ = json.loads(question.script.string)["windows"][0]
        solution = question.find_next("summary", string=re.compile("^Solution")).parent.text
        text = re.sub(r"\s*\\times\s*10\^\{?(-?\d+)\}?", r"e\1", solution.replace("−", "-"))
        numbers = re.findall(r"-?\d+\.?\d*(?:e-?\d+)?", text.replace(r"\,", ""))
        assert any(low <= float(n) <= high for n in numbers), (question.label.text, low, high)


def test_the_download_is_the_notebook_that_was_run(site, notebook, page_name):
    link = read_page(site / page_name).select_one("a.btn-download-source-button")["href"]
    download = (site / page_name).parent / link
    copies = [nbformat.read(path, as_version=4) for path in (download, notebook)]
    for copy in copies:
        # The cell that finds the package is the site's own; test_download.py runs it.
        copy.cells.remove(next(cell for cell in copy.cells if cell.cell_type == "code"))
    assert copies[0] == copies[1]
