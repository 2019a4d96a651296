"""Chapter 19's own cells for a reader's AIS file, run without the rest of the chapter."""

import json
import re

import nbformat
import pandas as pd
import pytest

from propjet._core.course_files import find
from propjet.teaching import files
from tests.readers.test_upload_and_save import send, status

# Moored for a minute, and then away northwards at 0.04 m/s².
ELSEWHERE = "Ship;Logged;Lat;Lon;Heading\n" + "".join(
    f"219999001;01/05/2024 06:{t // 60:02}:{t % 60:02};"
    f"{55 + 0.02 * max(t - 60, 0) ** 2 / 111_323:.6f};11.0;0\n"
    for t in range(0, 180, 10)
)


@pytest.fixture
def chapter(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(files, "display", (shown := []).append)
    cells, names = nbformat.read(find("19"), as_version=4).cells, {}
    functions = "def fixes_near", "def draw_port", "def map_port"
    for line in ("from dataclasses", "track = read_ais", *functions, "book.upload"):
        (source,) = [cell.source for cell in cells if f"\n{line}" in f"\n{cell.source}"]
        exec(source, names)
    prose = "".join(cell.source for cell in cells if cell.cell_type == "markdown")
    return names, prose, files._UploadView(*shown)


def test_the_calls_that_the_text_gives_save_the_map(chapter, tmp_path):
    names, prose, _ = chapter
    for call in re.findall(r"`(port\.save\(.*?\))`", prose):
        eval(call, names)
    table = pd.read_csv(tmp_path / "pier.csv")
    assert table.erosion_m.isna().all() and table.greatest_speed_m_s.max() > 0.35
    assert len(json.loads((tmp_path / "pier.geojson").read_bytes())["features"]) == len(table)


def test_another_ports_file_leads_its_reader_to_a_map(chapter, tmp_path):
    *_, view = chapter
    send(view, "port.csv", ELSEWHERE)
    for name, text, advice in (
        ("columns", "mmsi = Ship; time = Logged", "the box “Columns”"),
        ("day_first", "yes", "the box “Day before month”"),
        ("latitude", "55", "Most of the file's are at (55.0, 11.0)"),
        ("longitude", "11", "No fix is within 2 km"),
    ):
        assert advice in status(view)
        view.boxes[name].entry.value = text
    view.savers[0].click()
    fastest = pd.read_csv(tmp_path / "bed_map.csv").nlargest(1, "greatest_speed_m_s").iloc[0]
    assert -40 < fastest.y_m < -12 and abs(fastest.x_m) < 3
