"""Chapter 12's upload buttons: at work in a real JupyterLab, and replaced on the site."""

import html
import math

import nbformat
import pandas as pd
import pytest
from playwright.sync_api import expect

from propjet import read_open_water, read_traverse
from propjet.publish._links import read_page
from propjet.readers import sample_path

CHAPTER = "12-your-own-test"

# D = 0.2 m, 10 rev/s and 1000 kg/m³, with KT = 0.4 - 0.4 J and KQ = 0.06 - 0.04 J.
OWN_TEST = """Prüfung;;;
V [m/s];Drehzahl [U/min];Schub [kN];Q [N·m]
0;600;0,064;1,92
0,5;600;0,048;1,6
1;600;0,032;1,28
1,5;600;0,016;0,96
""".encode("cp1252")


@pytest.fixture(scope="module")
def page(jupyterlab):
    return jupyterlab.run(f"{CHAPTER}.ipynb")


def choose(control, file):
    with control.page.expect_file_chooser() as chooser:
        control.get_by_role("button", name="Upload").click()
    chooser.value.set_files(file)


def send(control, name, content):
    choose(control, {"name": name, "mimeType": "text/csv", "buffer": content})


def enter(control, label, number):
    control.get_by_label(label).fill(number)
    control.get_by_label(label).press("Enter")


def test_an_uploaded_test_is_analysed_and_saved_beside_the_students_file(page, jupyterlab):
    control = page.locator(".pj-upload").first
    enter(control, "Diameter", "0.2")
    enter(control, "Density", "1000")
    send(control, "=mine; 1,2.csv", OWN_TEST)
    expect(control).to_contain_text("Bollard K_T = 0.4000")
    expect(control.locator("img")).to_be_visible()

    # V0 = 1.596 x 20 x 0.2 x sqrt(0.4) = 4.037 m/s.
    enter(control, "Shaft speed", "1200")
    expect(control).to_contain_text("Shaft speed for jet looks like rpm")
    enter(control, "Shaft speed", "20")
    expect(control).to_contain_text("Efflux velocity 4.037")
    expect(control).not_to_contain_text("looks like rpm")
    expect(control.locator("table")).to_have_count(1)

    own = jupyterlab.folder / "reduced_test.csv"
    own.write_text("my own work")
    control.get_by_role("button", name="Save as CSV").click()
    expect(control).to_contain_text("reduced_test-2.csv")
    assert own.read_text() == "my own work"
    saved = pd.read_csv(jupyterlab.folder / "reduced_test-2.csv")
    assert list(saved.KT) == pytest.approx([0.4, 0.3, 0.2, 0.1])
    origin = saved[["file", "diameter_m", "density_kg_m3", "jet_rps"]].drop_duplicates()
    assert origin.to_numpy().tolist() == [["'=mine; 1,2.csv", 0.2, 1000, 20]]
    results = saved.loc[0, ["bollard_KT", "bollard_KQ", "bollard_pull_N", "efflux_m_s"]]
    assert list(results) == pytest.approx([0.4, 0.06, 256, 4.037], rel=1e-4)
    again = read_open_water(jupyterlab.folder / "reduced_test-2.csv")
    pd.testing.assert_frame_equal(again, saved[["J", "KT", "KQ"]])


def test_an_oversized_upload_reaches_the_reader_and_is_refused(page, tmp_path):
    control = page.locator(".pj-upload").last
    (tmp_path / "huge.csv").write_bytes(b"r,V\n" + b"0,1\n" * 5_500_000)
    choose(control, tmp_path / "huge.csv")
    expect(control.get_by_role("alert")).to_contain_text("20 MB")


def test_a_file_that_the_server_drops_leaves_a_message_and_a_working_button(page, tmp_path):
    control = page.locator(".pj-upload").last
    send(control, "far.csv", sample_path("gaussian_traverse").read_bytes())
    expect(control).to_contain_text("Momentum flux")
    (tmp_path / "vast.csv").write_bytes(bytes(101_000_000))
    with page.expect_websocket():
        choose(control, tmp_path / "vast.csv")
    expect(control).to_contain_text("over this host's limit")
    expect(control.get_by_text("Momentum flux")).to_have_count(0)
    expect(control.get_by_role("button", name="Save as CSV")).to_be_disabled()
    send(control, "next.csv", b"")
    expect(control).to_contain_text("next.csv: The file is empty")


def test_a_traverse_is_fitted_and_a_refusal_replaces_it_word_for_word(page):
    control = page.locator(".pj-upload").last
    send(control, "far.csv", sample_path("gaussian_traverse").read_bytes())
    expect(control).to_contain_text("Gaussian, fitted")
    expect(control).to_contain_text("Momentum flux")

    cell = r"<img src=x> $a$ \(b\) **c**"
    send(control, "$x$ <i>y.csv", f"r,V\n0,1\n0.1,{cell}\n".encode())
    alert = control.get_by_role("alert")
    expect(alert).to_contain_text(f"$x$ <i>y.csv: row 3, column 2 ('V'): {cell!r}")
    expect(control.locator("img, table, mjx-container")).to_have_count(0)
    expect(control.get_by_role("button", name="Save as CSV")).to_be_disabled()


def test_a_refusal_is_settled_in_the_options(page, jupyterlab):
    control = page.locator(".pj-upload").last
    # From a wall: 0.5 m/s and 50 mm, about an axis at 300 mm, on a stream of 0.15 m/s.
    rows = [
        f"{y},0.01,{0.15 + 0.5 * math.exp(-((y - 300) ** 2) / 5000)}" for y in range(100, 501, 25)
    ]
    send(control, "flume.csv", "\n".join(["y [mm],U,W", *rows]).encode())
    expect(control.get_by_role("alert")).to_contain_text("Which is the axial speed?")
    expect(control.get_by_role("alert")).to_contain_text("in the box “Columns” under Options")
    control.get_by_text("Options", exact=True).click()
    enter(control, "Columns", "speed = W")
    expect(control).to_contain_text("Background stream 0.150")
    expect(control).to_contain_text("Gaussian, fitted")
    # 999.1 x pi x 0.05² x (0.5² + 2 x 0.5 x 0.15) = 3.14 N.
    expect(control).to_contain_text("Momentum flux 3.14")

    control.get_by_role("button", name="Save as CSV").click()
    expect(control).to_contain_text("fitted_traverse.csv")
    path = jupyterlab.folder / "fitted_traverse.csv"
    saved = pd.read_csv(path)
    assert list(saved.loc[0, ["file", "options"]]) == ["flume.csv", "{'columns': {'speed': 'W'}}"]
    results = saved.loc[0, ["density_kg_m3", "fit_width_m", "fit_centre_m", "momentum_flux_N"]]
    assert list(results) == pytest.approx([999.1, 0.05, 0.3, 3.139], rel=1e-3)
    pd.testing.assert_frame_equal(read_traverse(path), saved[["position", "speed"]])


def test_a_saved_notebook_holds_the_last_report(page, jupyterlab):
    control = page.locator(".pj-upload").first
    enter(control, "Diameter", "0.2")
    enter(control, "Density", "1000")
    send(control, "kept.csv", OWN_TEST)
    copy = page.locator("[class^=pj-kept]", has_text="kept.csv")
    expect(copy).to_contain_text("Contracted jet")
    expect(copy).to_be_hidden()
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    stored = nbformat.read(jupyterlab.folder / f"{CHAPTER}.ipynb", as_version=4)
    outputs = (each for cell in stored.cells for each in cell.get("outputs", ()))
    shown = html.unescape("".join(each.get("data", {}).get("text/html", "") for each in outputs))
    report = shown[shown.index("Results for kept.csv") :]
    for part in ("Diameter (m): 0.2;", "Density (kg/m³): 1000;", "<img", "Bollard K_T = 0.4000"):
        assert part in report


def test_the_site_says_that_an_upload_needs_a_kernel(pytestconfig, site):
    if "12" not in (pytestconfig.getoption("chapters") or "12").split(","):
        pytest.skip("needs chapter 12")
    built = read_page(site / "notebooks" / f"{CHAPTER}.html")
    notes = [each for each in built.select(".pj-notice") if "running notebook" in each.text]
    assert len(notes) == 2
