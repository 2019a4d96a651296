"""AIS files in each layout and packing. The rows are made up, in the publishers' formats."""

import gzip
import io
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest

from propjet import RangeWarning, ais, read_ais, traffic

OLD = """\
MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,IMO,Length,TranscieverClass
367000002,2022-06-01T00:01:00,40.5,-74.25,102.3,-49.6,511,"TUG, THE",,,B
367000001,2022-06-01T00:02:00,41.5,-73.5,-42.4,-109.6,301,5" GUN,IMO1,30,A
367000001,2022-06-01T00:00:02,41,-73,10,90.5,91,FERRY,IMO1,30,A
"""
NEW = """\
mmsi,base_date_time,longitude,latitude,sog,cog,heading,vessel_name,transceiver
367000002,2022-06-01 00:01:00,-74.25,40.5,,360.0,,TUG,B
367000001,2022-06-01 00:02:00,-73.5,41.5,60,300,301,FERRY,A
367000001,2022-06-01 00:00:02,-73,41,10,90.5,91,FERRY,A
"""
DANISH = """\
# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Navigational status,ROT,SOG,COG,Heading,Name
01/06/2022 00:00:02,Class A,367000001,41.000000,-73.000000,Under way using engine,0.0,10,90.5,91,ÆRØ
01/06/2022 00:01:00,Class B,367000002,40.500000,-74.250000,Unknown value,,,,,
01/06/2022 00:02:00,Class A,367000001,41.500000,-73.500000,Moored,,60,300,301,ÆRØ
"""
BEACONS = ["AtoN", "Search and Rescue Transponder", "Emergency PIRB", "Man Overboard Device"]
WANTED = pd.DataFrame(
    {
        "mmsi": [367000001, 367000001, 367000002],
        "time": np.datetime64("2022-06-01", "ms") + np.array([2, 120, 60], "timedelta64[s]"),
        "latitude": [41, 41.5, 40.5],
        "longitude": [-73, -73.5, -74.25],
        "speed": [18520 / 3600, 1852 / 60, np.nan],
        "course_deg": [90.5, 300, np.nan],
        "heading_deg": [91, 301, np.nan],
    }
)


def read(text, **filters):
    return read_ais(io.BytesIO(text if isinstance(text, bytes) else text.encode()), **filters)


def zipped(*texts, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        archive.writestr("README.txt", "Not a table.")
        for number, text in enumerate(texts):
            archive.writestr(f"{number}.csv", text)
    return file.getvalue()


def lzma_zipped(text):
    return zipped(text, method=zipfile.ZIP_LZMA)


def zstd(content):
    name = "compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd"
    return pytest.importorskip(name).compress(content)


@pytest.mark.parametrize(
    "text",
    [OLD, NEW, DANISH, "\ufeff" + NEW.replace("\n", "\r\n") + "\r\n", NEW.strip(), WANTED.to_csv()],
)
@pytest.mark.parametrize("pack", [bytes, gzip.compress, zipped, lzma_zipped, zstd])
def test_every_layout_and_packing_gives_one_table(text, pack):
    pd.testing.assert_frame_equal(read(pack(text.encode())), WANTED)


def test_every_table_of_an_archive_is_read():
    assert len(read(zipped(OLD, NEW.replace("2022", "2025")))) == 6


@pytest.mark.parametrize(
    ("filters", "rows"),
    [
        ({"latitude": (40.9, 42), "longitude": (-73.2, -70)}, [0]),
        ({"start": "2022-06-01 00:01", "end": "2022-06-01 02:02+02:00"}, [2]),
        ({"mmsi": 367000001}, [0, 1]),
    ],
)
def test_filters(filters, rows):
    found = read(OLD, **filters)
    pd.testing.assert_frame_equal(found, WANTED.iloc[rows].reset_index(drop=True))
    assert found.attrs["rows"] == {"kept": len(rows), "outside the filters": 3 - len(rows)}


@pytest.mark.parametrize("block", [120, 10**6])
@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("01/06/2022 00:03:00,Class A,367000001,41.5,-7", "with the wrong number of fields"),
        ("01/06/2022 00:03:00,Class A,1,41,5,-73,5,,,,,,", "with the wrong number of fields"),
        ("01/06/2022 00:03:00,Base Station,2190064,56,11,,,,,,", "not from a ship"),
        ("01/06/2022 00:03:00,Class A,,56,11,,,,,,", "with no MMSI"),
        ("31/06/2022 00:03:00,Class A,1,56,11,,,,,,", "with no readable time"),
        ("01/06/2022 00:03:00,Class A,1,91.000000,0.000000,,,,,,", "with no position"),
        ("01/06/2022 00:03:00,Class A,1,north,11,,,,,,", "with text for a number"),
        ("1970-01-01 00:00:42,Class A,1,56,11,,,,,,", "with no readable time"),
        *((f"01/06/2022 00:03:00,{kind},1,56,11,,,,,,", "not from a ship") for kind in BEACONS),
    ],
)
def test_a_bad_row_is_counted_and_reported(row, reason, block, monkeypatch):
    monkeypatch.setattr("propjet.readers._stream._BLOCK_BYTES", block)
    lines = DANISH.splitlines()
    with pytest.warns(RangeWarning, match=rf"1 {reason} \(first on line 4\b"):
        found = read("\n".join([*lines[:3], row, lines[3]]))
    pd.testing.assert_frame_equal(found, WANTED)
    assert found.attrs["rows"] == {"kept": 3, reason: 1}


def test_a_repeated_fix_is_reported():
    with pytest.warns(RangeWarning, match="1 repeating a ship and a time"):
        pd.testing.assert_frame_equal(read(NEW + NEW.splitlines()[1]), WANTED)


@pytest.mark.parametrize("pack", [gzip.compress, zipped, zstd])
def test_an_archive_cut_short_is_refused(pack):
    with pytest.raises(ValueError, match="cut short"):
        read(pack(OLD.encode())[:-30])


@pytest.mark.parametrize(
    ("text", "filters", "message"),
    [
        ("", {}, "is empty"),
        (OLD.replace("LON", "X"), {}, "no column for longitude.*are 'MMSI.*columns="),
        (OLD.split("\n", 1)[1], {}, "has no header"),
        ("!AIVDM,1,1,,A,13u,0*00", {}, "raw NMEA"),
        (b"\x89PNG\0\0\n", {}, "not text"),
        pytest.param(NEW + "x" * 100_001, {}, "limit of 100,000 characters", id="long row"),
        (
            NEW.replace("2022-06-01", "1970-01-01"),
            {},
            "'1970-01-01 00:01:00'.*since 1990.*columns=",
        ),
        (NEW, {"columns": {"time": "Logged"}}, r"no column for time \(Logged\)"),
        (NEW, {"columns": {"ship": "mmsi"}}, "each key of columns"),
        (NEW, {"units": {"speed": "furlongs"}}, "not a known unit of speed"),
        (NEW, {"day_first": "no"}, "^day_first must"),
        (NEW, {"decimal": ";"}, "^decimal must"),
        (OLD.splitlines()[0], {}, "it has no rows"),
        (NEW.replace("2022-06-01", "June"), {}, "no usable fix: 3 with no readable time"),
        (OLD, {"longitude": (-70, -75)}, "lower limit first"),
        (OLD, {"longitude": (100, -100)}, "lower limit first"),
        (OLD, {"longitude": (181, 179)}, "lower limit first"),
        (OLD, {"latitude": (42, 40)}, "lower limit first"),
        (OLD, {"start": "01/06/2022"}, "start must be a time such as"),
    ],
)
def test_refusals(text, filters, message):
    with pytest.raises(ValueError, match=message):
        read(text, **filters)


def test_an_empty_area_warns():
    with pytest.warns(RangeWarning, match="No fix passes"):
        assert list(read(OLD, longitude=(73, 75))) == list(WANTED)


def test_the_sample_has_no_speeds_and_none_is_made_up():
    track = read_ais(ais.SAMPLE)
    assert track.attrs["rows"] == {"kept": 52}
    assert track.speed.isna().all()
    assert track.time.iloc[-1] == pd.Timestamp("2020-06-30 00:59:37")


def under(header, rows=NEW):
    return header + "\n" + rows.split("\n", 1)[1]


def continental(text):
    return text.replace(",", ";").replace(".", ",")


def every_cell_quoted(text):
    return "".join('"' + line.replace(";", '","') + '"\n' for line in text.splitlines())


TITLED = "Færgehavn, 15 °C\n\n" + DANISH.replace("\n", "\r\n")
FORMS = {
    "semicolons": NEW.replace(",", ";"),
    "tabs": NEW.replace(",", "\t"),
    "bars": NEW.replace(",", "|"),
    "spaces": NEW.replace(" ", "T").replace(",,", ",NA,").replace(",", " "),
    "aligned": "  " + NEW.replace(",,", ",NA,").replace(",", "   ").replace("\n", " \n "),
    "carriage returns": NEW.replace("\n", "\r"),
    "decimal commas": continental(NEW),
    "quoted decimal commas": every_cell_quoted(continental(NEW)),
    "sep line": "sep=;\n" + continental(NEW),
    "rows end in a separator": NEW.replace("A\n", "A,\n").replace("B\n", "B,\n"),
    "header ends in a separator": NEW.replace("ver\n", "ver,\n"),
    "padded to the last column": NEW.replace("\n", "," * 16_375 + "\n"),
    "rows of empty cells": NEW.replace("\n", "\n,,,,,,,,\n"),
    "typographic minus": NEW.replace(",-", ",−"),
    "open quotation mark": NEW.replace("TUG", '"TUG'),
    "other names": under("MMSI,date_time_utc,long,Lat,Speed (kn),Course,true_heading,Name,Class"),
    "long names": under(
        "Vessel MMSI,Time (UTC),Longitude [°],Latitude [°],speed_over_ground,COG (deg),HDG,a,b"
    ),
    "row of units": under("mmsi,time,lng,lat,speed,course,heading,a,b\n-,UTC,-,-,knots,°,°,,"),
    "date beside time": under("mmsi,Date,Time,lon,lat,sog,cog,heading,a,b", NEW.replace(" ", ",")),
    **{each: TITLED.encode(each) for each in ("cp1252", "utf-16", "utf-16-be", "utf-32")},
    **{
        f"{each} taken for UTF-8": TITLED.encode(each).decode(errors="replace")
        for each in ("cp1252", "utf-16")
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(form):
    pd.testing.assert_frame_equal(read(FORMS[form]), WANTED)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_block_may_end_anywhere(encoding, monkeypatch, rng):
    content = (DANISH + DANISH.split("\n", 1)[1].replace("2022", "2023") + "cut,short").replace(
        "\n", "\r\n"
    )
    for size in rng.integers(420, 520, 6):
        monkeypatch.setattr("propjet.readers._stream._BLOCK_BYTES", int(size))
        with pytest.warns(RangeWarning, match=r"1 with the wrong .* line 8\)\.$"):
            pd.testing.assert_frame_equal(read(content.encode(encoding), end="2023"), WANTED)


def test_columns_and_units_can_be_given():
    text = under("ShipID,Logged,East,North,Fart,Kurs,Stævn,Name,Class")
    names = ["ShipID", "Logged", "North", "East", "Fart", "Kurs", "Stævn"]
    found = read(text, columns=dict(zip(WANTED, names, strict=True)), units={"speed": "knots"})
    pd.testing.assert_frame_equal(found, WANTED)


def test_units_in_the_header_are_converted():
    table = WANTED.assign(speed=3.6 * WANTED.speed, course_deg=np.radians(WANTED.course_deg))
    table = table.rename(columns={"speed": "Speed [km/h]", "course_deg": "COG (rad)"})
    pd.testing.assert_frame_equal(read(table.to_csv()), WANTED)


def test_tenths_can_be_given_as_a_factor():
    text = "mmsi,time,lat,lon,sog,cog\n1,1714543200,55,11,360,905\n2,1714543200,55,11,1023,3600"
    found = read(text, units={"speed": 0.1 * 1852 / 3600, "course_deg": 0.1})
    np.testing.assert_allclose(found[["speed", "course_deg"]], [[18.52, 90.5], [np.nan, np.nan]])


def test_the_result_reads_back_from_an_open_file():
    pd.testing.assert_frame_equal(read_ais(io.StringIO(read(OLD).to_csv(index=False))), WANTED)


@pytest.mark.parametrize(
    ("header", "lost", "message", "remedy"),
    [
        ("SPEED,COURSE,true_heading", "speed", "'SPEED'.*units=", {"units": {"speed": "kn"}}),
        ("speed,cog,heading_deg", "speed", "'speed'.*no known unit", {"units": {"sog": "knots"}}),
        ("sog,cog,heading (gyro)", "heading_deg", "gyro.*units=", {"units": {"heading": "deg"}}),
        ("sog,Kurs,heading", "course_deg", "'Kurs'.*columns=", {"columns": {"course": "Kurs"}}),
        ("sog,cog,gyro_hdg", "heading_deg", "'gyro_hdg'", {"columns": {"heading": "gyro_hdg"}}),
    ],
)
def test_motion_that_is_not_read_is_named(header, lost, message, remedy):
    text = under(f"mmsi,time,lon,lat,{header},name,class")
    with pytest.warns(RangeWarning, match=message):
        pd.testing.assert_frame_equal(read(text), WANTED.assign(**{lost: np.nan}))
    pd.testing.assert_frame_equal(read(text, **remedy), WANTED)
    assert read(text, columns={lost: None})[lost].isna().all()


def test_of_two_columns_the_usual_is_read_and_the_other_named():
    with pytest.warns(RangeWarning, match="looks like course_deg: 'Course'"):
        found = read(under("mmsi,time,lon,lat,sog,cog,heading,Course,timestamp_external"))
    pd.testing.assert_frame_equal(found, WANTED)


def test_a_zone_in_the_header_is_not_passed_over():
    with pytest.warns(RangeWarning, match="taken as UTC"):
        read(NEW.replace("base_date_time", "Time (CET)"))


def test_a_course_of_511_is_one_not_available():
    pd.testing.assert_frame_equal(read(NEW.replace("360.0", "511")), WANTED)


@pytest.mark.parametrize(
    ("motion", "name"),
    [
        ("500,,", "speed"),
        ("-1,,", "speed"),
        ("fast,,", "speed"),
        (",3600,", "course_deg"),
        (",-90,", "course_deg"),
        (",,400", "heading_deg"),
    ],
)
def test_an_impossible_speed_or_angle_does_not_lose_the_position(motion, name):
    text = NEW.replace(",360.0,", motion).replace("base_date_time", "time")
    with pytest.warns(RangeWarning, match=rf"{name} is text or impossible \(first on line 2\)"):
        pd.testing.assert_frame_equal(read(text), WANTED)


@pytest.mark.parametrize(
    "number", ["992191234", "111219501", "002190064", "970123456", "974000001"]
)
def test_what_is_no_ship_is_known_by_its_number(number):
    text = NEW.replace("367000002", number)
    with pytest.warns(RangeWarning, match="1 not from a ship"):
        pd.testing.assert_frame_equal(read(text), WANTED[:2])
    with pytest.warns(RangeWarning, match="3 not from a ship"):
        found = read(text.replace("367000001", number))
    assert found.attrs["rows"] == {"kept": 0, "not from a ship": 3}
    assert list(read(text, mmsi=int(number)).latitude) == [40.5]


@pytest.mark.parametrize(
    "box",
    [
        (179.98, -179.99),
        (179.98, 180.01),
        (-180.02, -179.99),
        traffic.to_degrees([-2000, 2000], [0, 0], (-16.8, 179.995))[1],
    ],
)
def test_an_area_may_cross_the_antimeridian(box):
    places = [179.97, 179.99, 180, -180, -179.995, -179.98, 0]
    rows = [f"{k + 1},2024-05-01T06:00:00,-16.8,{east}" for k, east in enumerate(places)]
    text = "\n".join(["mmsi,time,lat,lon", *rows])
    assert list(read(text, longitude=box).longitude) == places[1:5]
    assert len(read(text, longitude=(-180, 180))) == len(places)


@pytest.mark.parametrize("pack", [gzip.compress, zipped, lzma_zipped, zstd])
def test_an_archive_of_repeated_rows_is_refused(pack, monkeypatch):
    monkeypatch.setattr("propjet.readers._stream._ALWAYS_UNPACKED", 1_000_000)
    monkeypatch.setattr("propjet.readers._stream._BLOCK_BYTES", 600_000)
    with pytest.raises(ValueError, match="limit of 100 times its size"):
        read(pack((NEW + NEW.split("\n", 1)[1] * 12_000).encode()))


def test_too_many_fixes_are_refused(monkeypatch):
    monkeypatch.setattr("propjet.readers._ais._MOST_FIXES", 2)
    with pytest.raises(ValueError, match=r"limit of 2\. Narrow"):
        read(NEW)
    assert len(read(NEW, mmsi=367000001)) == 2


@pytest.mark.parametrize("library", ["as installed", "zstandard"])
def test_zstandard_frames_are_read_to_their_end(library, monkeypatch):
    content = zstd(NEW[:100].encode()) + zstd(NEW[100:].encode())
    if library == "zstandard":
        pytest.importorskip(library)
        for name in ("compression.zstd", "backports.zstd"):
            monkeypatch.setitem(sys.modules, name, None)
    pd.testing.assert_frame_equal(read(content), WANTED)
    for damaged in (content[:-4], content + b"not a frame"):
        with pytest.raises(ValueError, match="damaged, cut short"):
            read(damaged)


@pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
def test_no_damage_to_one_character_goes_uncounted_or_crashes(rng):
    header, body = DANISH.split("\n", 1)
    for _ in range(60):
        place = rng.integers(len(body))
        damaged = body[:place] + rng.choice(list('",;#\t x-:/\0')) + body[place + 1 :]
        rows = len(damaged.strip("\n").split("\n"))
        assert sum(read(f"{header}\n{damaged}").attrs["rows"].values()) == rows, damaged


@pytest.mark.parametrize("rounded", ["2.19E+08", "2.19018E+08"])
def test_an_mmsi_that_a_spreadsheet_has_rounded_warns(rounded):
    with pytest.warns(RangeWarning, match="Ships may be merged"):
        read_ais(io.StringIO(f"mmsi,time,lat,lon\n{rounded},2024-05-13 18:07:09,55.1,11.2"))
