import datetime
import io
import zipfile

import pytest

NOTES = [["Tested on", datetime.date(2011, 4, 8)], ["Speed", 3]]


def edited(path, edit, method=zipfile.ZIP_DEFLATED):
    """The workbook's bytes, after an edit to the XML of its first sheet."""
    packed = io.BytesIO()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(packed, "w", method) as new:
        for name in old.namelist():
            content = old.read(name)
            changed = edit(content) if name.endswith("sheet1.xml") else content
            assert (changed != content) == name.endswith("sheet1.xml")
            new.writestr(name, changed)
    return packed.getvalue()


def test_the_table_is_found_on_any_sheet_and_at_any_place(reads_right, runs):
    rows = [["Test 11F0395"], [], *([None, *row] for row in runs), [*[None] * 7, "a side note"]]
    reads_right({"Notes": NOTES, "Runs": rows, "Blank": []})


def test_numbers_typed_as_text(reads_right, runs):
    runs[2][2] = "445,1"
    reads_right({"Runs": runs})


def test_two_tables_need_a_choice(read, reads_right, runs):
    sheets = {"First": runs[:2], "Second": runs}
    reads_right(sheets, sheet="Second")
    with pytest.raises(ValueError, match="Several sheets hold a table: 'First', 'Second'"):
        read(sheets)
    with pytest.raises(ValueError, match="sheet must be one of 'First', 'Second'"):
        read(sheets, sheet="Third")


@pytest.mark.parametrize("cell", [None, True, "#DIV/0!", datetime.date(2024, 5, 1), "=A1", "1,250"])
def test_a_bad_cell_is_placed(read, runs, cell):
    runs[2][2] = cell
    with pytest.raises(ValueError, match=r"^row 4, column 3 \('T'\)"):
        read({"Runs": [[], *runs]})


def test_a_row_of_formulas_never_calculated_is_not_taken_for_a_blank(read, runs):
    with pytest.raises(ValueError, match=r"row 5, column 1 .* formula"):
        read({"Runs": [*runs, ["=A2", "=B2", "=C2", "=D2"]]})


def test_a_calculated_formula_gives_its_value(reads_right, saved, runs):
    path = saved({"Runs": runs})
    reads_right(edited(path, lambda xml: xml.replace(b"<v>835", b"<f>800+35</f><v>835")))


def test_a_wrongly_declared_size_loses_no_row(reads_right, saved, runs):
    reads_right(edited(saved({"Runs": runs}), lambda xml: xml.replace(b"A1:D4", b"A1:D2")))


def test_the_limit_is_on_the_unpacked_size(read, saved, runs):
    content = edited(saved({"Runs": runs}), lambda xml: xml + b" " * 20_000_000)
    assert len(content) < 100_000
    with pytest.raises(ValueError, match=r"Unpacked.* 20 MB"):
        read(content)


def formatted_to_the_last_column(path, rows):
    far = "".join(f'<row r="{k}"><c r="XFD{k}" s="0"/></row>' for k in range(5, 5 + rows))
    return edited(path, lambda xml: xml.replace(b"</sheetData>", f"{far}</sheetData>".encode()))


def test_formatted_cells_far_to_the_right(read, reads_right, saved, runs, monkeypatch):
    content = formatted_to_the_last_column(saved({"Runs": runs}), 400)
    reads_right(content)
    monkeypatch.setattr("propjet.readers._workbook._MOST_CELLS", 20_000)
    with pytest.raises(ValueError, match="Formatted cells as far as 'Runs', row 6, column 16384"):
        read(content)


def test_a_workbook_packed_as_no_spreadsheet_does_is_not_unpacked(read, saved, runs):
    with pytest.raises(ValueError, match="not xlsx"):
        read(edited(saved({"Runs": runs}), lambda xml: xml + b" ", zipfile.ZIP_LZMA))


def test_a_damaged_workbook(read, saved, runs):
    path = saved({"Runs": runs})
    for content in (path.read_bytes()[:900], edited(path, lambda xml: xml[:-80])):
        with pytest.raises(ValueError, match="damaged"):
            read(content)
