"""The generated parts of the reference pages, from the equation records and the book's CSV files.

A page in ``book/`` holds a line such as ``{{ equations }}`` where its generated part belongs.
"""

import csv
import math
import re
import statistics
from collections import Counter
from pathlib import Path

from propjet import sources
from propjet._core.course_files import ROOT, find
from propjet.publish import BuildError
from propjet.sources import Equation, Source

STATUSES = ("reproduced", "redrawn", "sketched", "not reproducible")
# How the citation of the book's own results begins.
_OWN = re.compile(r"Derived in chapters? (\d+)")
_KINDS = {"Eq.": "Equations", "Table": "Tables", "Fig.": "Figures"}


def read_rows(folder: Path, paper: str) -> list[dict[str, str]]:
    with (folder / f"{paper}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def papers() -> list[str]:
    """The keys of the papers that have a coverage file, in the order of their chapters."""
    folder = ROOT / "book" / "coverage"

    def usual_chapter(paper: str) -> float:
        pages = (row["place"].split("#")[0] for row in read_rows(folder, paper))
        return statistics.median([int(page) for page in pages if page.isdecimal()] or [math.inf])

    return sorted(sorted(path.stem for path in folder.glob("*.csv")), key=usual_chapter)


def address_of(place: str) -> str:
    """The page and anchor of a place such as ``5#figure-5-3``, from the site's root."""
    page, anchor = place.split("#")
    if not (notebook := find(page)):
        raise BuildError(f"the place {place} is in no notebook")
    return f"{notebook.relative_to(ROOT).with_suffix('.html').as_posix()}#{anchor}"


def _link(place: str, text: str = "") -> str:
    chapter, anchor = place.split("#")
    name = f"Chapter&nbsp;{chapter}" if chapter.isdecimal() else "Companion"
    if item := re.fullmatch(r"(figure|table|explorer)-(\w+)-(\d+)", anchor):
        name = f"{item[1].title()}&nbsp;{item[2].upper()}.{item[3]}"
    # Raw HTML, because MyST cannot see an anchor that a cell's output carries.
    return f'<a href="../{address_of(place)}">{text or name}</a>'


def _table(headings: list[str], rows: list[list[str]], css_class: str) -> str:
    lines = [headings, ["---"] * len(headings), *([cell or "–" for cell in row] for row in rows)]
    body = "\n".join("| " + " | ".join(c.replace("|", r"\|") for c in row) + " |" for row in lines)
    return f":::{{table}}\n:class: {css_class}\n\n{body}\n:::"


def _by_source() -> dict[Source, list[Equation]]:
    """The papers, then the book's own results by chapter, then the other sources."""
    grouped: dict[Source, list[Equation]] = {}
    for equation in sources.equations():
        grouped.setdefault(equation.source, []).append(equation)

    covered = papers()

    def rank(source: Source) -> tuple[int, int | str]:
        if source.key in covered:
            return 0, covered.index(source.key)
        own = _OWN.match(source.citation)
        return (1, int(own[1])) if own else (2, source.label.casefold())

    return {source: grouped[source] for source in sorted(grouped, key=rank)}


def _papers() -> list[Source]:
    return list(_by_source())[: len(papers())]


def _entry(equation: Equation, place: str | None) -> str:
    lead = f"Eq. {equation.number}. " if equation.number else ""
    facts = [equation.note] if equation.note else []
    if equation.ranges:
        ranges = "; ".join(f"`{each.quantity}` {each}" for each in equation.ranges)
        facts.append(f"Range: {ranges}.")
    if equation.function:
        facts.append(f"In code: {{py:obj}}`{equation.function} <propjet.{equation.function}>`.")
    where = f" ({_link(place)})" if place else ""
    return (
        f":::{{container}} pj-entry\n**{lead}{equation.title}**{where}\n\n"
        f"$$\n{equation.formula}\n$$\n\n{' '.join(facts)}\n:::"
    )


def _equation_sheet(book: Path) -> list[str]:
    parts, covered = [], papers()
    for source, equations in _by_source().items():
        rows = read_rows(book / "coverage", source.key) if source.key in covered else []
        places = {row["item"]: row["place"] for row in rows}
        parts += [f"## {source.label}", source.citation]
        parts += [_entry(each, places.get(f"Eq. {each.number}")) for each in equations]
    return parts


def _coverage(book: Path) -> list[str]:
    parts, tally = [], Counter[tuple[str, str]]()
    for source in _papers():
        titles = {f"Eq. {each.number}": each.title for each in _by_source()[source]}
        lines = []
        for row in read_rows(book / "coverage", source.key):
            item, status = row["item"], row["status"]
            tally[item.split()[0], status] += 1
            verdict = f"**{status.capitalize()}.** {row['note']}"
            subject = row["subject"] or titles[item]
            lines.append([item.replace(" ", "&nbsp;"), subject, verdict, _link(row["place"])])
        headings = ["Item", "Subject", "Status", "In this book"]
        parts += [f"## {source.label}", _table(headings, lines, "pj-coverage")]
    counts = {name: [tally[kind, each] for each in STATUSES] for kind, name in _KINDS.items()}
    totals = [[name, *map(str, [*row, sum(row)])] for name, row in counts.items()]
    headings = ["Kind", *(status.capitalize() for status in STATUSES), "All"]
    return [_table(headings, totals, "pj-totals"), *parts]


def _discrepancies(book: Path) -> list[str]:
    parts = []
    for source in _papers():
        lines = [
            [_link(row["place"], row["where"]), row["printed"], row["computed"], row["note"]]
            for row in read_rows(book / "discrepancies", source.key)
        ]
        headings = ["Where", "Printed", "Computed", "Comment"]
        parts += [f"## {source.label}", _table(headings, lines, "pj-discrepancies")]
    return parts


def _citation(source: Source) -> str:
    doi = f" [doi:{source.doi}](https://doi.org/{source.doi})" if source.doi else ""
    return f"- {source.citation}{doi}"


def _references(_book: Path) -> list[str]:
    others = [s for s in [*_by_source()][len(papers()) :] if not _OWN.match(s.citation)]
    return [
        *("## The papers", *sorted(map(_citation, _papers()))),
        *("## Other sources", *sorted(map(_citation, others))),
    ]


def complete_pages(book: Path) -> None:
    """Fill in the generated parts, in a scratch copy of the ``book`` folder."""
    writers = {
        "equations": _equation_sheet,
        "coverage": _coverage,
        "discrepancies": _discrepancies,
        "references": _references,
    }
    for name, write in writers.items():
        page = book / f"{name}.md"
        text = page.read_text(encoding="utf-8").replace(
            f"{{{{ {name} }}}}", "\n\n".join(write(book))
        )
        page.write_text(text, encoding="utf-8")
