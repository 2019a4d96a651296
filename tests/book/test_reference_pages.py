"""The coverage, discrepancy and API pages against the papers' counts and the built chapters."""

import inspect
import pkgutil
import re
from functools import cache

import pytest

import propjet
from propjet import sources
from propjet._core.course_files import ROOT
from propjet.publish import _links, _reference

# Equations, tables and figures, counted in the papers. A paper not here is checked for gaps.
COUNTS = {
    "barkmann": (6, 13, 2),
    "hamill": (12, 5, 14),
    "jiang": (22, 12, 12),
    "amin": (1, 6, 8),
    "kozlowska": (23, 0, 20),
}
PAPERS = _reference.papers()
NUMBER = re.compile(r"\d+(?:\.\d+)?")
read_page = cache(_links.read_page)


def rows(kind, paper):
    return _reference.read_rows(ROOT / "book" / kind, paper)


def element_at(site, place):
    page, anchor = _reference.address_of(place).split("#")
    found = read_page(site / page).find(id=anchor)
    assert found, f"nothing at {place}"
    return found


def test_the_papers_hold_64_equations_36_tables_and_56_figures():
    assert [paper for paper in PAPERS if paper in COUNTS] == list(COUNTS)
    assert [sum(kind) for kind in zip(*COUNTS.values(), strict=True)] == [64, 36, 56]


@pytest.mark.parametrize("paper", PAPERS)
def test_every_item_has_one_row_and_an_honest_status(paper):
    items = [row["item"] for row in rows("coverage", paper)]
    assert len(set(items)) == len(items)
    for place, kind in enumerate(("Eq.", "Table", "Fig.")):
        # Eqs. 3a and 3b both count as number 3.
        found = [int(NUMBER.search(item)[0]) for item in items if item.startswith(kind)]
        count = COUNTS[paper][place] if paper in COUNTS else max(found, default=0)
        assert list(dict.fromkeys(found)) == list(range(1, count + 1))
    for row in rows("coverage", paper):
        assert row["status"] in _reference.STATUSES
        assert row["note"] or row["status"] != "not reproducible", row["item"]


@pytest.mark.parametrize("paper", PAPERS)
def test_every_equation_is_on_the_sheet(paper):
    numbers = [e.number for e in sources.equations() if e.source.key == paper and e.number]
    items = [row["item"] for row in rows("coverage", paper) if row["item"].startswith("Eq.")]
    assert [f"Eq. {number}" for number in numbers] == items


def test_the_coverage_page_links_every_row_and_the_site_has_no_dead_link(whole_site):
    links = read_page(whole_site / "book/coverage.html").select(".pj-coverage td:last-child a")
    assert len(links) == sum(len(rows("coverage", paper)) for paper in PAPERS)
    assert _links.dead_links(whole_site) == []


@pytest.mark.parametrize("paper", PAPERS)
def test_each_computed_discrepancy_is_shown_where_it_links(whole_site, paper):
    for row in rows("discrepancies", paper):
        place = element_at(whole_site, row["place"])
        shown = (place.select_one(".cell_output") or place).get_text(" ")
        missing = set(NUMBER.findall(row["computed"])) - set(NUMBER.findall(shown))
        assert not missing, (row["where"], row["place"])


def test_the_api_page_has_every_public_function_and_class(whole_site):
    anchors = {tag["id"] for tag in read_page(whole_site / "book/api.html").select("[id]")}
    for module in pkgutil.iter_modules(propjet.__path__):
        if not module.name.startswith("_") and module.name not in ("cli", "publish"):
            package = pkgutil.resolve_name(f"propjet.{module.name}")
            for name in package.__all__:
                if inspect.isfunction(thing := getattr(package, name)) or inspect.isclass(thing):
                    assert {f"propjet.{module.name}.{name}", f"propjet.{name}"} & anchors, name


def test_the_api_page_names_no_folder_of_the_machine_that_built_it(whole_site):
    assert str(ROOT) not in read_page(whole_site / "book/api.html").get_text()
