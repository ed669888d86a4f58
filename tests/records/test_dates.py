"""Which column is the day, dates in parts, nights, time zones, error cells and the summary."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.records.parse.dates import parse_date
from gang_predictor.records.parse.faults import Fault
from tests.records.registers import (
    CLEAN,
    HEADER,
    forecast_run,
    imported,
    plainly,
    read_sightings,
    read_tips,
    refusal,
    save,
    table,
)

pytestmark = pytest.mark.usefixtures("run")


def register(tmp_path, headings, cells, events=CLEAN):
    """In `cells`, `day` is the day of the sighting, `eve` the one before, and `sent` a later time."""
    rows = [["gang", "lon", "lat", *headings.split("|")]]
    for gang, day, x, y in events:
        times = {"day": day, "eve": day - datetime.timedelta(1), "sent": f"{day + datetime.timedelta(3)} 09:41:07"}
        rows.append([gang, x, y, *cells.format(**times).split("|")])
    return save(tmp_path / "r.csv", rows)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        *((f"{upload}|{seen}", "{sent}|{day}") for upload, seen in (
            ("Timestamp", "When was it seen?"), ("Timestamp", "When did you see the group?"), ("Timestamp", "Date"),
            ("SubmissionDate", "seen_on"), ("_submission_time", "date"), ("CreationDate", "Observed"),
            ("Completion time", "Day of incident"), ("Date of entry", "Date seen"), ("Date", "Date of sighting"),
            ("Date reported", "Occurred"), ("टाइमस्टैम्प", "कब देखा गया?"), ("Upload date", "घटना की तिथि"),
        )),
        ("Date|When was it seen?", "{sent}|{day}"),
        ("Date|Last seen", "{day}|{eve}"),
        ("Timestamp|When was it last seen?", "{sent}|{day}"),
        ("Day|Month|Year", "{day.day}.0|{day.month}.0|{day.year}.0"),
        ("Date|Day|Month|Year", "{day:%d/%m/%Y}|{day:%d|%m|%Y}"),
        ("Time (UTC)", "{eve} 21:30"),
        ("Date|Time (UTC)", "{eve}|21:30"),
        ("Date|Time (UTC+5:30)", "{day}|21:30"),
        ("Timestamp (IST)|On which day?", "{sent}|{day}"),
        ("Date|Time (UTC)", "{day}|{eve} 21:30"),
        ("start|end|today|sighted", "{sent}|{sent}|{sent}|{day}"),
        ("Timestamp", "{day} 10:15:00"),
        ("Day|Month|Year", "{day.day}|{day.month}|{day.year}"),
        ("YYYY|MM|DD", "{day:%Y|%m|%d}"),
        ("Month|Date|Year", "{day:%B|%d|%y}"),
        ("iyear|imonth|iday", "{day:%Y|%m|%d}"),
        ("दिन|माह|वर्ष", "{day:%d|%m|%Y}"),
        ("Timestamp|Day|Month|Year", "{sent}|{day:%d|%b|%Y}"),
        ("Date|Day|Month|Year", "{day}|{day:%d|%m|%Y}"),
        ("Date|Day|Month|Year", "{day}|{day:%A|%m|%Y}"),
        ("Report day|Report month|Report year|Day seen|Month seen|Year seen", "1|7|2021|{day:%d|%m|%Y}"),
    ],
)  # fmt: skip
def test_the_day_of_the_sighting_is_found(tmp_path, headings, cells):
    records, outcome = imported(register(tmp_path, headings, cells), OUTPUT=tmp_path / "out.gpkg")
    assert (records, outcome.warnings) == (CLEAN, "")
    assert plainly(read_sightings(forecast_run(SIGHTINGS=tmp_path / "out.gpkg"))) == CLEAN


@pytest.mark.parametrize(
    "headings", ["Timestamp|Question 3", "SubmissionDate|Time", "Date of entry|Q3", "Date|Date last seen"]
)
def test_an_upload_time_beside_other_dates_is_a_question(tmp_path, headings):
    path = register(tmp_path, headings, "{sent}|{day}")
    assert "DATE_FIELD" in refusal(path)
    assert imported(path, DATE_FIELD=headings.split("|")[1])[0] == CLEAN


@pytest.mark.parametrize("headings", ["SubmissionDate|Note", "Timestamp|When was it seen?"])
def test_an_upload_time_alone_gets_a_warning(tmp_path, headings):
    path = register(tmp_path, headings, "{sent}|yesterday")
    assert "when a form was sent" in imported(path)[1].warnings
    assert imported(path, DATE_FIELD=headings.split("|")[0])[1].warnings == imported(path, KIND=1)[1].warnings == ""


def test_a_bad_part_of_a_date_is_a_bad_row(tmp_path):
    rows = [[31, 1, 2021], [31, 2, 2021], [3, "", 2021], [3, 13, 2021], [3, "#REF!", 2021], [3, 3, 2021], [4, 3, 2021]]
    message = refusal(save(tmp_path / "r.csv", [["Day", "Month", "Year", "x", "y"], *([*r, 85.1, 23] for r in rows)]))
    assert all(
        words in message for words in ("Row 3: The date is impossible", "Rows 4, 5: The date cannot", "Row 6: The gang")
    )


@pytest.mark.parametrize(
    "form",
    [
        *("{a:%d}/{b:%d.%m.%Y}", "{a:%d}-{b:%d/%m/%y}", "{a.day}/{b.day}-{b.month}-{b.year}", "{a:%d} & {b:%d %B %Y}"),
        *("{a:%d.%m}/{b:%d.%m.%Y}", "{a:%d/%m/%Y} - {b:%d/%m/%Y}", "{a:%d %b}/{b:%d %b %Y}", "{a} to {b}"),
        *("night of {a:%d}/{b:%d.%m.%Y}", "{a:%d}/{b:%d.%m.%Y} की रात्रि", "{a:%d}/{b:%d.%m.%Y} 02:30 hrs"),
    ],
)
@given(day=st.dates(datetime.date(1951, 1, 1), datetime.date(2048, 12, 30)) | st.just(datetime.date(2024, 2, 29)))
def test_a_night_is_its_first_day(form, day):
    assert parse_date(form.format(a=day, b=day + datetime.timedelta(1))) == day


def test_other_nights_and_what_is_none():
    nights = [
        "March 14/15, 2024",
        "2024-03-14/15",
        "03/14-15/2024",
        "14/15/03/2024",
        "१४/१५ मार्च २०२४",
        "14th/15th Mar 24",
    ]
    assert {parse_date(text) for text in nights} == {datetime.date(2024, 3, 14)}
    assert parse_date("31.12/01.01.2024") == parse_date("31/01.01.2024") == datetime.date(2023, 12, 31)
    assert {parse_date(text) for text in ("14/16.03.2024", "03/04/05/2024", "01/02/03 10")} == {Fault.UNREADABLE_DATE}


@pytest.mark.parametrize(
    "form", ["{eve}T21:30:00Z", "{eve} 18:30:00+00", "{eve:%d/%m/%Y} 9:30 PM UTC", "{day}T03:00+05:30"]
)
def test_a_time_in_utc_falls_on_the_local_day(tmp_path, form):
    records, outcome = imported(register(tmp_path, "time", form))
    assert (records, outcome.warnings) == (CLEAN, "")
    assert ("UTC+05:30" in outcome.log) == ("05:30" not in form)


@pytest.mark.parametrize(
    ("place", "time", "zone"),
    [
        ((85.3, 27.7), "{eve}T18:20Z", "+05:45"),
        ((-75.6, 6.2), "{day}T23:59Z", "-05:00"),
        ((92.7, 23.7), "{day}T18:20Z", "+05:30"),
    ],
)
def test_the_zone_is_that_of_the_country(tmp_path, place, time, zone):
    events = [(*CLEAN[0][:2], *place)]
    records, outcome = imported(register(tmp_path, "time", time, events))
    assert (records, outcome.warnings, f"UTC{zone}" in outcome.log) == (events, "", True)


def test_a_guessed_zone_is_warned_of_only_near_midnight(tmp_path):
    events = [(*CLEAN[0][:2], -55.1, -10.2)]
    assert imported(register(tmp_path, "time", "{day}T15:00Z", events))[1].warnings == ""
    assert (
        "Row 2: the time is near midnight" in imported(register(tmp_path, "time", "{day}T03:30Z", events))[1].warnings
    )


def test_the_zone_can_be_set_and_midnight_alone_is_a_date(tmp_path):
    path = register(tmp_path, "time", "{eve}T18:20Z")
    for zone in ("+5:45", "UTC+06:00", "5.75", "asia/dhaka", "0545"):
        assert imported(path, TIME_ZONE=zone)[0] == CLEAN
    for zone in ("IST", "UTC", "-3", "5.30"):
        assert imported(path, TIME_ZONE=zone)[0][0][1] == datetime.date(2021, 1, 30)
    for zone in ("Ranchi", "+25", "Asia/Ranchi"):
        assert "(TIME_ZONE) is not a known time zone" in refusal(path, TIME_ZONE=zone)
    assert imported(register(tmp_path, "time", "{day}T00:00:00Z"), TIME_ZONE="-5")[0] == CLEAN


def test_a_forecast_is_blind_from_the_local_day_on(tmp_path):
    assert (
        plainly(read_sightings(forecast_run(SIGHTINGS=register(tmp_path, "time", "{eve}T21:30Z")), CLEAN[-1][1]))
        == CLEAN[:-1]
    )


@pytest.mark.parametrize("error", ["#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#BEZUG!", "Err:502", "#####"])
@pytest.mark.parametrize(("column", "kind"), [(0, 0), (0, 1), (1, 0), (2, 0)])
def test_a_spreadsheets_error_is_a_bad_row(tmp_path, error, column, kind):
    rows = table()
    rows[4][column] = error
    assert "Row 5: The gang, date or position is a spreadsheet's error" in refusal(
        save(tmp_path / "r.csv", rows), KIND=kind
    )


def test_the_summary_says_what_was_understood(tmp_path):
    log = imported(register(tmp_path, "Day|Month|Year", "{day:%d|%m|%Y}"))[1].log
    assert log.splitlines()[:4] == [
        '"Register" (INPUT): 8 rows were read, dated 2021-01-31 to 2021-06-14.',
        'Columns used: "gang" (gang), "Day" + "Month" + "Year" (date), "lat" (latitude or northing), '
        '"lon" (longitude or easting).',
        'Gangs: "Sal Ridge" (5), "River" (3).',
        "Extent: 22.8°N to 23.3°N, 84.6°E to 85.5°E.",
    ]


def test_the_summary_of_tips_places_none(tmp_path):
    run = forecast_run(TIPS=save(tmp_path / "t.csv", [[*HEADER, "grade"], *([*row, "B2"] for row in CLEAN)]))
    read_tips(run, ["River", "Sal Ridge"])
    log = "\n".join(run.processing_feedback.lines)
    assert "8 rows were read." in log and "column 5 (grade)" in log
    assert not any(secret in log for secret in ("°", "22.", "23.", "84.", "85.", "River", "2021", "B (", "B2"))
