"""The printed book, read back as text."""

import re
import unicodedata

import nbformat
import pytest
from pypdf import PdfReader

from propjet._core.course_files import notebooks


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


@pytest.fixture(scope="module")
def pages(chromium_path, whole_site):
    return [page.extract_text() for page in PdfReader(whole_site / "propjet.pdf").pages]


def cells(kind):
    stored = (nbformat.read(path, as_version=4) for path in notebooks())
    return [cell for notebook in stored for cell in notebook.cells if cell.cell_type == kind]


def visible_code():
    for cell in cells("code"):
        if not {"hide-input", "remove-input"} & set(cell.metadata.get("tags", ())):
            yield from cell.source.splitlines()


def test_the_contents_give_each_chapters_page(pages):
    contents = "\n".join(pages[1:8])
    for chapter in notebooks():
        title = nbformat.read(chapter, as_version=4).cells[0].source.splitlines()[0][2:]
        entry = re.search(rf"^{re.escape(title)} (\d+)$", contents, re.MULTILINE)
        # Search on from here, since an earlier section may have the same title as a later page.
        number, contents = int(entry[1]), contents[entry.end() :]
        assert squeezed(pages[number - 1]).startswith(squeezed(title))
        assert pages[number - 1].rstrip().endswith(str(number))


def test_every_solution_is_open(pages):
    folded = sum(cell.source.count("<summary>Solution") for cell in cells("markdown"))
    assert len(re.findall(r"^Solution", "\n".join(pages), re.MULTILINE)) >= folded > 70


def test_no_line_of_code_is_clipped(pages):
    printed = squeezed("".join(pages))
    assert [line for line in visible_code() if squeezed(line) not in printed] == []


def test_maths_is_typeset_and_explorers_are_stills(pages):
    printed = "\n".join(pages)
    # The only TeX left is in the axis labels of printed code.
    tex = re.compile(r"\\(?:frac|sqrt|tag)\b|\\\(")
    assert tex.findall(printed) == tex.findall("\n".join(visible_code()))
    code = "\n".join(cell.source for cell in cells("code"))
    assert printed.count("Shown at:") == code.count("Explorer(")
    # The calculator prints its sheet, which lists its settings.
    assert "Power per shaft that the present" in printed.split("Reading the answer")[1]
