"""Damaged rows and files: each is refused with its place, and none is skipped."""

import io

import pytest

from propjet import read_open_water, read_traverse


@pytest.mark.parametrize(
    "cell",
    ["", "n/a", "NaN", "inf", "1e999", "#N/A", "#DIV/0!", "####", "ca. 3", "3²", "3_0", "(3)"],
)
def test_a_cell_that_is_no_number(read, text, cell):
    with pytest.raises(ValueError, match=r"^row 3, column 1 \('V'\)"):
        read(text.replace("3.0,", f"{cell},"))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda t: t.replace(".", ","), "row 2, column 5.* semicolons"),
        (lambda t: t.replace(",26.071", ""), r"row 3 .* column 4 \('Q'\)"),
        (lambda t: t.replace("\n", ",1\n").replace("445.1,", ""), "row 3 has only 4"),
        (lambda t: t.replace("\n", ",\n").replace("445.1", "445,1"), "row 3.* 6 cells"),
        (lambda t: t.replace(",", " ").replace("445.1", "4 45.1"), "row 3.* 5 cells"),
        (lambda t: t.replace("3.0,", "#3.0,"), "row 3 starts with #"),
        (lambda t: t.replace("0.0,14.984,835.0,45.315", "x,x,x,x"), "row 2, column 1"),
        (lambda t: t.replace("\n", ',"\n').replace('Q,"', "Q,Note"), "row 2, column 5.* quotation"),
        (lambda t: t + t, "row 5 is a second header"),
        (lambda t: "1,15,726,39\n" + t, "row 1 holds numbers"),
        (lambda t: "J,KT,KQ\n0,0.95,0.2\n" + t, "row 2 holds numbers"),
        (lambda t: t.replace("3.0,", "After lunch\n3.0,"), "row 3 .* start it with #"),
        (lambda t: t + "Run nine 1.0 15.0 726 39", "row 5 has only 1"),
        (lambda t: t + "lost", "row 5 has only 1"),
        (lambda t: "Run," + t.replace("\n", "\n1,")[:-2] + "Mean,3,15,420,25", "row 5.* summary"),
        (lambda t: "Run," + t.replace("\n", "\n1,") + ",,,", "row 5, column 2 .* empty"),
        (lambda t: t.replace("445.1", "-9999"), "row 3, column 3 .* far beyond"),
        (lambda t: t.replace(",", ";").replace("3.0", "3,0"), "row 3, column 1.* decimal comma"),
        (lambda t: t[:8], "no rows of numbers under the header in row 1"),
        (lambda t: t[8:], "no header: row 1 .* Add a row"),
        (lambda t: t[8:].replace(",", " "), "no header"),
        (lambda t: "Tuesday's runs\n" + t[8:].replace(",", ";"), "no header"),
        (lambda t: t + "1," * 50_001, "row 5 is over the limit of 100,000 characters"),
        (lambda t: t.replace("445.1", "445\ufffd1"), "row 3, column 3 .* JupyterLite"),
        (lambda t: t.replace("T", "Pouss\ufffde"), "no column for thrust.* JupyterLite"),
        (lambda t: t.replace("-", "−").encode("utf-16").decode(errors="replace"), "JupyterLite"),
        (lambda t: "", "empty"),
        (lambda t: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (lambda t: b"\xd0\xcf\x11\xe0\xa1\xb1", "old xls"),
        (lambda t: t.encode("utf-16")[:-1], "damaged"),
    ],
)
def test_damage(read, text, change, message):
    with pytest.raises(ValueError, match=message):
        read(change(text))


@pytest.mark.parametrize(
    ("cells", "decimal", "millimetres"),
    [
        (["1.250,5", "2.500"], None, [1250.5, 2500]),
        (["1,250.5", "2,500"], None, [1250.5, 2500]),
        (["1 250,5", "1'300"], None, [1250.5, 1300]),
        (["1,250", "0,5"], None, [1.25, 0.5]),
        (["1.250", "2.500"], None, [1.25, 2.5]),
        (["950", "1,250"], ".", [950, 1250]),
        (["950", "1,250"], ",", [950, 1.25]),
        (["950", "1,250"], None, None),
        (["950", "1.250"], None, None),
        (["0,5", "1.250"], None, None),
    ],
)
def test_thousands_are_never_guessed(cells, decimal, millimetres):
    file = io.StringIO("r [mm]\tV\n" + "".join(f"{cell}\t1\n" for cell in cells))
    if millimetres:
        assert list(1000 * read_traverse(file, decimal=decimal).position) == pytest.approx(
            millimetres
        )
    else:
        with pytest.raises(ValueError, match=r"row 3, column 1 .* decimals or thousands"):
            read_traverse(file)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"diameter": None}, "diameter and density"),
        ({"density": None}, "diameter and density"),
        ({"diameter": 250}, r"^diameter \(m\) must"),
        ({"diameter": "0.25"}, "^diameter must"),
        ({"density": [999, 1000]}, "^density must"),
        ({"density": 0.999}, r"density \(0.999"),
        ({"decimal": ";"}, "^decimal must"),
        ({"decimal": ","}, "row 2, column 1 .* no decimal comma"),
        ({"sheet": "Runs"}, "^sheet applies"),
    ],
)
def test_arguments(read, text, options, message):
    with pytest.raises(ValueError, match=message):
        read(text, **options)


def test_what_is_not_a_file(tmp_path):
    with pytest.raises(FileNotFoundError):
        read_open_water(tmp_path / "absent.csv")
    with pytest.raises(ValueError, match=r"^path must"):
        read_open_water(3)


def test_a_large_file_is_refused_before_it_has_all_been_read():
    file = io.BytesIO(b"0" * 21_000_000)
    with pytest.raises(ValueError, match="20 MB"):
        read_open_water(file)
    assert file.tell() == 20_000_001


def test_a_message_quotes_little_and_no_control_character(read, text):
    with pytest.raises(ValueError, match="is not a number") as refusal:
        read(text.replace("445.1", "\x1b[31m" + "x" * 5000))
    assert str(refusal.value).isprintable()
    assert len(str(refusal.value)) < 250
