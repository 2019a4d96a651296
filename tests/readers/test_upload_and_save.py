import csv
import datetime
import html
import io
import re

import numpy as np
import pandas as pd
import pytest

from propjet import berth, read_open_water, read_traverse
from propjet._core.checks import caution
from propjet.teaching import files, save_csv

TABLE = pd.DataFrame({"J": [0.0, 0.8], "KT": [0.9531, 0.5052], "KQ": [0.20689, 0.11836]})


def test_a_saved_table_reads_back(tmp_path):
    assert read_open_water(save_csv(TABLE, tmp_path / "runs.csv")).equals(TABLE)


def test_saving_never_overwrites_and_never_piles_up_copies(tmp_path):
    own = tmp_path / "runs.csv"
    own.write_text("mine")
    (tmp_path / "runs-2.csv").mkdir()
    assert [save_csv(TABLE, own).name for _ in range(2)] == ["runs-3.csv", "runs-3.csv"]
    assert save_csv(2 * TABLE, own).name == "runs-4.csv"
    assert own.read_text() == "mine"


@pytest.fixture
def view(tmp_path):
    def analyse(file, diameter):
        return read_open_water(file, diameter, 998.99)

    control = files.Upload("Upload", analyse, str(tmp_path / "out.csv"), diameter=("D (m)", 0.25))
    return files._UploadView(control)


def send(view, name, text):
    content, now = memoryview(text.encode()), datetime.datetime.now(datetime.UTC)
    file = {"name": name, "type": "", "size": len(text), "content": content, "last_modified": now}
    view.chooser.value = (file,)


def test_a_changed_number_repeats_the_analysis(view, text, tmp_path):
    send(view, "a.csv", text)
    view.boxes["diameter"].entry.value = "0,3 m"
    view.savers[0].click()
    assert pd.read_csv(tmp_path / "out.csv").J[1] == pytest.approx(3.0 / (15.026 * 0.3))


def test_a_refusal_is_escaped_and_withdraws_the_last_table(view, text):
    send(view, "a.csv", text)
    marked_up = "<b>$x$</b> *a* `b` [c](d) \\(e\\) &lt;"
    send(view, marked_up, text.replace("445.1", "<i>$y$</i>"))
    shown = re.search("<code[^>]*>(.*)</code>", view.status.value)[1]
    assert not set(shown) & set("<>$*`[]\\")
    assert html.unescape(shown).startswith(f"{marked_up}: row 3, column 3 ('T'): '<i>$y$</i>'")
    assert view.savers[0].disabled


@pytest.mark.parametrize("labels", [["slow", "fast"], [3, 7]])
def test_row_labels_are_kept(tmp_path, labels):
    path = save_csv(TABLE.set_axis(labels), tmp_path / "runs.csv")
    assert pd.read_csv(path, index_col=0).equals(TABLE.set_axis(labels))
    assert read_open_water(path).equals(TABLE)


def test_an_assessment_is_saved_as_a_row_for_each_case(tmp_path):
    ship = berth.Ship(2.5, thrust=155e3)
    for depth in (7, [7, 8, 9]):
        result = berth.assess(ship, berth.Berth(water_depth=depth, shaft_height=3))
        saved = pd.read_csv(save_csv(result, tmp_path / "berth.csv"))
        assert list(saved["berth.water_depth"]) == list(np.atleast_1d(depth))
        np.testing.assert_allclose(saved.stone_size, result.stone_size)


def test_a_dict_of_numbers_is_one_row(tmp_path):
    assert save_csv({"a": 1.5, "b": "x"}, tmp_path / "row.csv").read_text() == "a,b\n1.5,x\n"


def test_text_is_not_saved_under_the_name_of_a_workbook(tmp_path):
    with pytest.raises(ValueError, match=r"'a\.csv'"):
        save_csv(TABLE, tmp_path / "a.xlsx")
    assert not list(tmp_path.iterdir())


def test_a_traverse_at_ship_scale_reads_back(tmp_path):
    points = read_traverse(io.StringIO("y [m],V [m/s]\n-8,0.1\n0,16.1\n8,0.1"))
    fitted = points.assign(fitted=1.0, residual=0.0)
    for table in (points, fitted, fitted.to_dict("list")):
        assert read_traverse(save_csv(table, tmp_path / "points.csv")).equals(points)


@pytest.mark.parametrize("typed", ["speed = W; r = Pos, 2", "{'speed': 'W', 'r': 'Pos, 2'}"])
def test_an_option_is_passed_only_when_filled_in(tmp_path, typed):
    options = {"columns": ("Columns", dict), "diameter": ("D", float), "station": ("x", str)}
    view = files._UploadView(files.Upload("Upload", read_traverse, "unused.csv", **options))
    send(view, "a.csv", "Pos, 2;W\n0.1;0.5\n0.2;0.4")
    assert view.savers[0].disabled
    view.boxes["columns"].entry.value = typed
    assert not view.savers[0].disabled
    view.boxes["columns"].entry.value = "W; r = Pos, 2"
    assert "“W” is no pair" in view.boxes["columns"].complaint.value
    view.boxes["diameter"].entry.value = "wide"
    assert "“wide” is not a number" in view.boxes["diameter"].complaint.value


def status(view):
    return html.unescape(re.sub("<[^>]*>", "", view.status.value))


def test_a_refused_number_keeps_its_message_and_no_result_stands():
    calls = []
    fields = {"power": ("Power (kW)", 500, (10, 15000)), "runs": ("Runs", 4, range(2, 15))}
    analyse = lambda _file, **numbers: calls.append(numbers) or TABLE  # noqa: E731
    view = files._UploadView(files.Upload("Upload", analyse, "unused.csv", **fields))
    power, runs = view.boxes.values()
    power.entry.value = "12,000"
    assert "Type 12 or 12000 kW" in power.complaint.value
    send(view, "a.csv", "")
    runs.entry.value = "2.5"
    assert "Type 12 or 12000 kW" in power.complaint.value
    assert "a whole number from 2 to 14" in runs.complaint.value
    power.entry.value = "2,500"
    assert not calls
    assert "Stopped" in status(view)
    runs.entry.value = "3"
    assert calls == [{"power": 2500, "runs": 3}]
    assert power.complaint.value == runs.complaint.value == ""
    runs.entry.value = ""
    assert view.savers[0].disabled


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        ("y,U,W\n0,0.1,1\n1,0.1,2", "as in “speed = W” in the box “Columns” under Options."),
        ("y,V\n0,1\n20,2", "or type “position = m” in the box “Units” under Options."),
        ("r/D,V\n0,1\n1,2", "Fill in the box “Diameter” under Options"),
        ("x,y,V\n1,0,1\n1,1,2\n2,0,1\n2,1,2", "Type one in the box “Station” under Options."),
        ("y,V\n0,1\n1,it's {a} units={b}", "it's {a} units={b}"),
        ("y,V\n0,1\n1,pass units=", "'pass units='"),
    ],
)
def test_a_refusal_speaks_of_the_boxes(content, advice):
    kinds = {"columns": dict, "units": dict, "diameter": float, "station": str}
    fields = {name: (name.title(), kind) for name, kind in kinds.items()}
    view = files._UploadView(files.Upload("Upload", read_traverse, "unused.csv", **fields))
    send(view, "a.csv", content)
    assert advice in status(view)


def test_a_yes_or_no_box_means_what_it_says():
    def analyse(_file, first=None):
        raise ValueError(f"Got {first}. Pass first=True or first=False.")

    view = files._UploadView(files.Upload("Upload", analyse, "a.csv", first=("Day first", bool)))
    send(view, "a.csv", "")
    assert "Got None. Type “yes” in the box “Day first” under Options or “no”" in status(view)
    for typed, outcome in {"No": "Got False", "yes": "Got True", "perhaps": "Mend"}.items():
        view.boxes["first"].entry.value = typed
        assert outcome in status(view)


class Chart:
    def save(self, path):
        if path.suffix == ".png":
            raise ValueError("no pictures")
        path.write_text(path.suffix)
        return path


def test_a_result_saves_itself_under_each_name_and_its_warning_stays(tmp_path):
    def analyse(file, rps):
        caution(True, f"rps is high in {file.name}")
        return Chart()

    paths = [str(tmp_path / name) for name in ("a.csv", "a.geojson", "a.png")]
    view = files._UploadView(files.Upload("Upload", analyse, paths, rps=("Shaft (rev/s)", 9)))
    send(view, "port.csv", "")
    assert view.savers[0].description == "Save as CSV"
    for button in view.savers:
        button.click()
    assert sorted(path.read_text() for path in tmp_path.iterdir()) == [".csv", ".geojson"]
    assert "not saved. no pictures" in status(view)
    assert "Shaft is high in port.csv" in status(view)


def test_a_file_that_never_arrives_withdraws_the_last(view, text):
    send(view, "a.csv", text)
    view.chooser.value = ()
    view.chosen.value = ""
    view.boxes["diameter"].entry.value = "0.3"
    assert "over this host's limit" in status(view)
    assert view.savers[0].disabled
    send(view, "b.csv", text)
    assert status(view) == "Results for b.csv"


FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", " =1", "-1+1", "'=1", '=A1&",x"', "-1\n+1"]


def restored(text):
    """The recipe of docs/uploads.md."""
    return re.sub(r"^'(?=['\s]*[=+@-])", "", text)


@pytest.mark.parametrize("kind", [object, "string", "category"])
def test_text_stays_text_in_a_spreadsheet_and_reads_back(tmp_path, kind):
    cells = pd.Series(FORMULAS, pd.Index(FORMULAS, name="=rows"), kind)
    table = pd.DataFrame({"=head": cells, "-x": -1.5, "count": -2})
    path = save_csv(table, tmp_path / "a.csv")
    with path.open(newline="") as file:
        head, *rows = csv.reader(file)
    assert head == ["'=rows", "'=head", "'-x", "count"]
    assert rows == [[f"'{text}", f"'{text}", "-1.5", "-2"] for text in FORMULAS]
    assert [restored(each) for each in pd.read_csv(path).iloc[:, 1]] == FORMULAS


def test_formulas_are_caught_in_every_level_of_labels_and_after_a_line_break(tmp_path):
    labels = pd.MultiIndex.from_tuples([("=a", "=b")], names=["=c", "=d"])
    with save_csv(pd.DataFrame("x\r=e", labels, labels), tmp_path / "a.csv").open() as file:
        cells = {cell for row in csv.reader(file) for cell in row}
    assert cells == {"", "'=a", "'=b", "'=c", "'=d", "x\n=e"}


def test_numbers_and_plain_text_are_saved_as_they_are(tmp_path):
    mixed = [-1, -2.5e-7, "-3.5", -np.inf, "a-b", "'tis", None, 7]
    table = pd.DataFrame({-1: mixed, "n": pd.array([-1, None] * 4)}, index=range(-8, 0))
    assert save_csv(table, tmp_path / "a.csv").read_text() == table.to_csv(lineterminator="\n")
    for numbers in (table.iloc[[0, 1, 6]], table.iloc[[0, 6]], table[[]]):
        assert save_csv(numbers, tmp_path / "b.csv").read_text() == numbers.to_csv(
            lineterminator="\n"
        )
