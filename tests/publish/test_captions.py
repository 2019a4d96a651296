"""A caption in Markdown, below a plain plot or an explorer, as the site shows it."""

import pytest
from bs4 import BeautifulSoup
from matplotlib.figure import Figure
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from propjet.publish import BuildError, _captions
from propjet.publish._markup import explorer_markup, plot_markup
from propjet.teaching import Explorer, Slider, axes

CAPTION = '**{} 3.2.** $V_0$ at <b>.\n<!-- alt: A "line". -->\n\nThe text goes on.'


def markup_of(kind, number="3.2"):
    if kind == "Figure":
        return plot_markup(Figure())
    explorer = Explorer(a=Slider("A", 0, 1, value=0.5, step=0.1))
    explorer.marker(axes("x", "y", xlim=(0, 1), ylim=(0, 1)), lambda a: (a, a))
    explorer.show(number)
    return explorer_markup(explorer)


def attached(kind, *markups):
    outputs = [new_output("display_data", {"text/html": each}) for each in markups]
    cells = [new_code_cell(outputs=outputs), new_markdown_cell(CAPTION.format(kind))]
    _captions.attach(notebook := new_notebook(cells=cells), "draft.ipynb")
    return notebook.cells


@pytest.mark.parametrize("kind", ["Figure", "Explorer"])
def test_it_moves_into_the_figure_and_stays_text(kind):
    code, prose = attached(kind, markup_of(kind))
    figure = BeautifulSoup(code.outputs[0].data["text/html"], "html.parser").figure
    assert figure["id"] == f"{kind.lower()}-3-2"
    assert figure.img["alt"] == 'A "line".'
    assert figure.figcaption.text == rf"{kind} 3.2. \(V_0\) at <b>."
    assert prose.source == "The text goes on."


@pytest.mark.parametrize(
    ("kind", "shown"),
    [("Figure", []), ("Figure", [("Figure",)] * 2), ("Explorer", [("Explorer", "3.1")])],
    ids=["no plot", "two plots", "another explorer"],
)
def test_a_caption_that_has_no_one_figure_fails_the_build(kind, shown):
    with pytest.raises(BuildError, match=f"draft.ipynb: .* {kind} 3.2"):
        attached(kind, *(markup_of(*each) for each in shown))
