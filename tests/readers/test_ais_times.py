"""The ways in which AIS files write a time."""

import io

import pandas as pd
import pytest

from propjet import RangeWarning, read_ais

EVENING = pd.Timestamp("2024-05-13 18:07:09")
SECONDS = 1715623629  # (54 years × 365 + 13 leap days + 133 days) × 86400 + 65229


def times(*texts, header="mmsi;Timestamp;lat;lon", **options):
    rows = [
        f"{k + 1};{text};55.1;11.2" + ";" * (header.count(";") - 3) for k, text in enumerate(texts)
    ]
    return list(read_ais(io.StringIO("\n".join([header, *rows])), **options).time)


def test_every_way_of_writing_a_time():
    texts = [
        *("2024-05-13T18:07:09Z", "2024-05-13 20:07:09+02:00", "2024-05-13 18:07:09 UTC"),
        *("2024/05/13 18:07:09", "20240513_180709", "20240513180709", "20240513T180709"),
        *("13/05/2024 18:07:09", "13.5.2024 18:07:09.000", "13-05-2024, 6:07:09 PM"),
        *("13-May-2024 18:07:09", "May 13, 2024 6:07:09 PM", "13 May 2024 18:07:09"),
        *("2024-05-13 18:07:09 GMT", "2024/05/13 6:07:09 PM"),
        *("13.05.2024 18.07.09", "2024-05-13_18-07-09", "Mon, 13 May 2024 18:07:09 GMT"),
        *(SECONDS, f"{SECONDS}.0", SECONDS * 10**3, SECONDS * 10**6, SECONDS * 10**9),
    ]
    assert times(*texts) == [EVENING] * len(texts)


def test_a_clock_with_no_seconds_keeps_its_offset():
    texts = "202405131807", "13.05.2024 18.07", "13/05/2024 13:07-05:00", "13/05/2024 13:07-0500"
    assert times(*texts) == [pd.Timestamp("2024-05-13 18:07")] * 4


@pytest.mark.parametrize(
    ("header", "text"),
    [("TSTAMP", SECONDS), ("msgtime", SECONDS), ("Date;Time", "20240513;180709")],
)
def test_other_headers_for_the_time(header, text):
    table = read_ais(io.StringIO(f"mmsi;{header};lat;lon\n1;{text};55.1;11.2"))
    assert list(table.time) == [EVENING]


def test_random_times_read_back(rng):
    moments = pd.to_datetime(rng.integers(1_010_000_000, 2_500_000_000, 200), unit="s")
    for form in ("%d/%m/%Y %H:%M:%S", "%m/%d/%Y %I:%M:%S %p", "%Y%m%d%H%M%S", "%d %b %Y %H:%M:%S"):
        assert times(*moments.strftime(form)) == list(moments)
    assert times(*(round(each.timestamp() * 1e6) for each in moments)) == list(moments)


@pytest.mark.parametrize(
    "text",
    [
        "2024-05-13",
        "13/05/2024",
        "18:07:09",
        "42",
        "45425.75",
        "1.71562E+12",
        "13 May 2024 18:07 EST",
    ],
)
def test_part_of_a_time_is_not_made_whole(text):
    with pytest.warns(RangeWarning, match="1 with no readable time"):
        assert times("13/05/2024 18:07:09", text) == [EVENING]


@pytest.mark.parametrize("text", ["05/01/2024 06:00:00", "5/1/24 6:00", "05.01.2024 06:00"])
def test_a_date_in_doubt_needs_the_option(text):
    with pytest.raises(ValueError, match=f"'{text}' could put the day or the month.*day_first="):
        times(text)
    assert times(text, day_first=False) == [pd.Timestamp("2024-05-01 06:00")]
    assert times(text, day_first=True) == [pd.Timestamp("2024-01-05 06:00")]


@pytest.mark.parametrize(("last", "month"), [("05/13/2024", 5), ("13/01/2024", 1)])
def test_a_day_over_12_settles_it_from_any_row(last, month, monkeypatch):
    monkeypatch.setattr("propjet.readers._stream._BLOCK_BYTES", 150)
    found = times(*["05/01/2024 06:00:00"] * 20, f"{last} 06:00:00", mmsi=1)
    assert [each.month for each in found] == [month]


def test_a_date_that_reads_the_same_both_ways_needs_no_option():
    assert times("05/05/2024 06:00:00") == [pd.Timestamp("2024-05-05 06:00")]


def test_a_year_of_two_figures_settles_nothing():
    with pytest.raises(ValueError, match="day_first="):
        times("24/05/01 06:00:00")


def test_dates_in_both_orders_are_refused():
    with pytest.raises(ValueError, match="Some dates put the day first"):
        times("13/05/2024 06:00:00", "05/14/2024 06:00:00")


def test_the_danish_order_gives_way_to_the_file_and_to_the_option():
    header = "mmsi;Timestamp;lat;lon;Type of mobile"
    assert times("05/01/2024 06:00:00", header=header)[0].month == 1
    assert times("05/01/2024 06:00:00", header=header, day_first=False)[0].month == 5
    assert times("05/01/2024 06:00:00", "05/13/2024 06:00:00", header=header)[0].month == 5


@pytest.mark.parametrize("name", ["Time Zone", "tz", "utc_offset"])
def test_a_column_of_zones_is_not_passed_over_in_silence(name):
    with pytest.warns(RangeWarning, match=f"{name}.* is not read"):
        read_ais(io.StringIO(f"mmsi;time;lat;lon;{name}\n1;{EVENING};55.1;11.2;+02:00"))
