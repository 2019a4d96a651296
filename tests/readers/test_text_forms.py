"""The same runs, however the text is encoded and laid out."""

import io
import itertools

import pytest

from propjet import read_open_water

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
CODE_PAGES = ["cp1252", "cp1250", "mac_roman", "cp850"]
SI = ["V [m/s]", "n [1/s]", "T [N]", "Q [N·m]"]


@pytest.mark.parametrize("encoding", UNICODE + CODE_PAGES)
def test_encodings(reads_right, text, encoding):
    reads_right(("Prüfung, 15 °C\n" + text.replace("V,n,T,Q", ",".join(SI))).encode(encoding))


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_file_taken_for_utf8_is_read_if_its_numbers_are_whole(reads_right, text, encoding):
    content = ("Prüfung, 15 °C\r\n" + text.replace("V,n,T,Q", ",".join(SI))).encode(encoding)
    reads_right(content.decode(errors="replace"))


@pytest.mark.parametrize(("title", "encoding"), [("试验", "gbk"), ("Испытание", "cp1251")])
def test_a_title_in_another_script(reads_right, text, title, encoding):
    reads_right(f"{title}\n{text}".encode(encoding))


FORMS = {
    "windows": lambda t: t.replace("\n", "\r\n") + "\x1a",
    "old mac": lambda t: t.replace("\n", "\r"),
    "blank rows": lambda t: "\n" + t.replace("\n", "\n  \n,,,\n"),
    "trailing separators": lambda t: t.replace("\n", ",\n"),
    "trailing separators under the header": lambda t: t.replace("5\n", "5,\n"),
    "padded to the last column": lambda t: t.replace("\n", "," * 200_000 + "\n"),
    "sep line": lambda t: "sep=;\n" + t.replace(",", ";"),
    "code fence": lambda t: f"```csv\n{t}```\n",
    "details above": lambda t: "Diameter,0.25,m\nSpeed,900 rpm\nDate,8.4.2011\n" + t,
    "title in the same words": lambda t: "Thrust and torque against speed and rate\n" + t,
    "group names": lambda t: "Set,,Measured,\n" + t,
    "comments": lambda t: "# 1, 2\n" + t.replace("3.0,", "# run 2 was repeated\n3.0,") + "# end",
    "numpy savetxt": lambda t: "# " + t.replace(",", " "),
    "aligned by tabs": lambda t: t.replace(",", "\t").replace("V\t", "V\t\t"),
    "ruled": lambda t: t.replace(",", "  ").replace("Q\n", "Q\n-----------\n"),
    "markdown": lambda t: t.replace(",", " | ").replace("Q\n", "Q\n---|---|---|---\n"),
    "typographic minus": lambda t: t.replace("-", "−"),
    "full-width digits": lambda t: t.replace("835", "８３５"),
    "exponent": lambda t: t.replace("835.0", "8.35E+02"),
    "two-line name": lambda t: t.replace("T", '"Thrust\n[N]"'),
    "remark on one row": lambda t: t.replace("Q", "Q,Remark").replace("315", '315,"calm, cold"'),
    "quoted decimal commas": lambda t: (
        '"' + t.replace(",", '","').replace(".", ",").strip().replace("\n", '"\n"') + '"'
    ),
    "runs numbered with #": lambda t: "Run," + t.strip().replace("\n", "\n#1,"),
    "as the report prints it": lambda t: (
        "No. " + t.replace(",", " ").strip().replace("\n", "\n1 ")
    ).replace("Q\n", "Q\n [m/s] [rps] [N] [Nm]\n"),
    "units for the columns that are read": lambda t: (
        "Force " + t.replace(",", " ").strip().replace("\n", "\n1 ")
    ).replace("Q\n", "Q\n[m/s] [rps] [N] [Nm]\n"),
    "spaces and units": lambda t: t.replace("V,n,T,Q", " ".join(SI)).replace(",", " "),
    "spaces and words": lambda t: t.replace(",", " ").replace(
        "V n T Q", "Advance speed   Shaft speed (rev/s)   Thrust N   Torque (N m)"
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(reads_right, text, form):
    reads_right(FORMS[form](text))


def test_forms_in_combination(reads_right, runs, rng):
    for separator, mark, case, units in itertools.product(
        ",;\t| ", ".,", (str.upper, str.lower), (True, False)
    ):
        if separator != mark:
            rows = [runs[0], ["[m/s]", "[rps]", "[N]", "[Nm]"]][: 1 + units] + runs[1:]
            order = rng.permutation(4)
            lines = (separator.join(str(row[k]) for k in order) for row in rows)
            reads_right(case("A title\n\n" + "\n".join(lines)).replace(".", mark))


def test_open_files_and_paths(saved, text):
    expected = read_open_water(str(saved(text)), 0.25, 999)
    for file in (io.StringIO(text), io.BytesIO(text.encode())):
        for _ in range(2):
            assert read_open_water(file, 0.25, 999).equals(expected)


def test_no_damage_to_one_character_loses_a_row_or_crashes(text, rng):
    for _ in range(600):
        place = rng.integers(len(text))
        damaged = text[:place] + rng.choice(list('",;#\t x\n-')) + text[place + rng.integers(2) :]
        try:
            table = read_open_water(io.StringIO(damaged), 0.25, 999)
        except ValueError:
            continue
        assert len(table) == 3, damaged
