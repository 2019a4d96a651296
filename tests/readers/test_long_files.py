"""Blocks after the first are read by pandas, which must be as strict as reading cell by cell."""

import io

import numpy as np
import pytest

from propjet import read_traverse
from propjet.readers import _delimited, _values

POINTS = np.random.default_rng(1).uniform(-1, 1, (120, 2))
LINES = ["Run,y,V,Spare", *(f"p{k},{y},{v},7" for k, (y, v) in enumerate(POINTS))]


@pytest.fixture(autouse=True)
def short_blocks(monkeypatch):
    monkeypatch.setattr(_delimited, "_BLOCK", 500)


def read(lines):
    return read_traverse(io.StringIO("\n".join(lines)))


@pytest.mark.parametrize(("gap", "mark"), [",.", ";,", "\t.", " ."])
def test_plain_blocks_are_read_whole(monkeypatch, gap, mark):
    monkeypatch.setattr(_values, "split_rows", None)
    lines = [line.translate({ord(","): gap, ord("."): mark}) for line in LINES]
    np.testing.assert_allclose(read(lines), POINTS, atol=1e-15, rtol=0)


def test_empty_lines_leave_a_block_plain_and_its_rows_placed(monkeypatch):
    lines = [each for line in LINES for each in (line, "")]
    with pytest.raises(ValueError, match=r"^row 141, column 3"):
        read([*lines[:140], "a,0.1,-999,7", *lines[140:]])
    monkeypatch.setattr(_values, "split_rows", None)
    np.testing.assert_allclose(read(lines), POINTS, atol=1e-15, rtol=0)


def test_rows_read_cell_by_cell_are_limited(monkeypatch):
    monkeypatch.setattr(_delimited, "_MOST_ROWS", 100)
    assert len(read(LINES)) == 120
    with pytest.raises(ValueError, match="limit of 100 rows"):
        read([each for line in LINES for each in (line, "# a note")])
    with pytest.raises(ValueError, match="limit of 100 rows"):
        read([LINES[0], '5" probe,0.1,0.5,7', *LINES[1:]])


def test_notes_and_blank_rows_keep_the_order():
    lines = [*LINES[:40], "", *LINES[40:80], "# after lunch", *LINES[80:], "Signed by us"]
    np.testing.assert_allclose(read(lines), POINTS, atol=1e-15, rtol=0)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a,0.1,,7", "column 3 .* empty"),
        ("a,0.1,nan,7", "column 3 .* not a number"),
        ("a,0.1,inf,7", "column 3 .* not a number"),
        ("a,0.1,7", "has only 3"),
        ("a,0,1,0.5,7", "5 cells"),
        ("#a,0.1,0.5,7", "starts with #"),
        ("Mean,0.1,0.5,7", "summary"),
        ("Run,y,V,Spare", "second header"),
        ('",0.1,0.5,7\n",0.1,0.5,7', "quotation"),
        ("a,0.1,-999,7", "column 3 .*'-999' has no unit"),
    ],
)
def test_a_fault_in_a_late_block_is_placed(line, message):
    with pytest.raises(ValueError, match=f"^row 71.*{message}"):
        read([*LINES[:70], line, *LINES[70:]])
