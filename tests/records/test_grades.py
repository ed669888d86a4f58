"""Grades, incidents, unknown gangs and the sightings of the day itself."""

import datetime

import pytest

from gang_predictor.core.feedback import SILENT, Feedback
from gang_predictor.core.records import gang_key, is_unknown_gang
from gang_predictor.core.register_kinds import INCIDENTS
from gang_predictor.gis.layers import VectorSnapshot
from gang_predictor.records import registers
from gang_predictor.records.checks.bad_rows import BadRows
from gang_predictor.records.parse.grades import parse_grade
from gang_predictor.records.registers import read_history, read_records
from gang_predictor.records.request import Request
from tests.records.registers import CLEAN, forecast_run, imported, plainly, points, read_tips, refusal, save, table

pytestmark = pytest.mark.usefixtures("run")
DAY = datetime.date(2021, 7, 1)


@pytest.mark.parametrize(
    ("grade", "cells"),
    [
        (0, ["A", "a", 1, 1.0, "1.0", "१", "A1", "A-1", "F1", "I", "Confirmed", "पुष्ट", "पक्की खबर", "ए", "Grade A"]),
        (1, ["B2", "b-2", "B/2", "B 2", "2B", "A2", "A3", "B6", "B+", "PROBABLE", "संभावित", "सम्भावित", "बी-२"]),
        (2, ["C", "3", "B3", "C (possible)", "C - fairly reliable", "संभव", "सम्भव", "ग"]),
        (3, ["D4", "doubtful.", "Not usually reliable", "संदिग्ध", "सन्दिग्ध", "अफ़वाह"]),
        (4, ["E5", "improbable", "unreliable", "not reliable", "अविश्वसनीय"]),
        (5, ["F", 6, "F6", "cannot be judged", "unconfirmed", "not confirmed", "अपुष्ट"]),
        (None, ["G", "B7", 0, 7, 2.5, "12", "AB", "A or D", "1%", "a villager", "not doubtful", "#REF!", "", None]),
    ],
)
def test_grades_as_units_write_them(grade, cells):
    assert {cell: parse_grade(cell) for cell in cells} == dict.fromkeys(cells, grade)


def graded(tmp_path, heading, cells):
    rows = [["River", f"2021-06-{day + 10}", 84.7, 22.8, cell] for day, cell in enumerate(cells)]
    return save(tmp_path / "t.csv", [["gang", "date", "lon", "lat", heading], *rows])


@pytest.mark.parametrize("heading", ["grade", "Source reliability", "Confidence", "ग्रेड", "विश्वसनीयता", "श्रेणी"])
def test_the_column_of_grades_is_found_by_its_heading(tmp_path, heading):
    run = forecast_run(TIPS=graded(tmp_path, heading, ["A", "", "doubtful", "ungraded", "B2"]))
    assert [tip.grade for tip in read_tips(run, ["River"])] == [0, None, 3, None, 1]
    assert run.processing_feedback.warnings == []


def test_an_unknown_grade_is_named_by_its_row_and_not_repeated(tmp_path):
    run = forecast_run(TIPS=graded(tmp_path, "Trust", ["A", "headman's son"]), GRADE_FIELD="Trust")
    assert [tip.grade for tip in read_tips(run, ["River"])] == [0, None]
    assert "Row 3: the grade is not known" in run.processing_feedback.warnings[0]
    assert "headman" not in "".join(run.processing_feedback.lines)


def test_a_category_that_is_no_grade_is_left_alone(tmp_path):
    run = forecast_run(TIPS=graded(tmp_path, "Category", ["movement", "meeting", "A"]))
    assert [tip.grade for tip in read_tips(run, ["River"])] == [None] * 3
    assert run.processing_feedback.warnings == []


def test_names_that_say_the_gang_is_unknown():
    unknown = "Unknown|UNK|un-identified|Not known|N/K|unknown gang|Unknown (अज्ञात)|Unknown / unidentified|अज्ञात दस्ता|?"
    assert [name for name in unknown.split("|") if not is_unknown_gang(name)] == []
    assert not any(map(is_unknown_gang, ["", "Gang", "Unknown River group", "Unknown A", "UK", "Unkal", "-", "A/B"]))


def test_unknown_gangs_need_not_lie_together_or_be_spelt_alike(tmp_path):
    rows = [*table(), ["Unknown", DAY, 83.5, 22.5], ["Unknown", DAY, 86.5, 23.5], ["Unknwon", DAY, 85.1, 23]]
    records, outcome = imported(save(tmp_path / "r.csv", rows))
    assert (len(records), outcome.warnings) == (11, "")
    assert "Row 13: The position is hundreds" in refusal(save(tmp_path / "r.csv", [*rows, ["Unknown", DAY, 85.1, 33]]))


def test_a_tip_about_an_unknown_gang_can_count_for_all(tmp_path):
    request = Request(save(tmp_path / "t.csv", [table()[0], ["अज्ञात", DAY, 85.1, 23]]), "TIPS")
    for gangs, is_any, expected in ((["River"], False, []), (["River"], True, [""]), (["अज्ञात"], True, ["अज्ञात"])):
        assert [tip.gang for tip in registers.read_tips(request, SILENT, gangs, (), is_any)] == expected


def test_incidents_need_no_gang_may_lie_far_apart_and_stop_at_the_day(tmp_path):
    rows = [["episode", "date", "lon", "lat"], *(["x", *row[1:]] for row in CLEAN), ["y", "2021-06-30", 78.1, 18.2]]
    messages = []
    request = Request(save(tmp_path / "i.csv", [*rows, ["z", DAY, 0, 0]]), "INCIDENTS", kind=INCIDENTS)
    incidents = read_records(request, Feedback(tell=messages.append), DAY)
    assert plainly(incidents) == [*(("", *row[1:]) for row in CLEAN), ("", datetime.date(2021, 6, 30), 78.1, 18.2)]
    assert not any(message.is_warning for message in messages)
    assert imported(save(tmp_path / "i.csv", rows), KIND=3)[0] == plainly(incidents)


def test_the_day_itself_counts_only_when_asked_and_later_rows_never(tmp_path):
    today, later = ["RIVER", DAY, 84.7, 22.9], ["Sal Ridge", DAY + datetime.timedelta(1), 0, 0]
    request = Request(save(tmp_path / "r.csv", [*table(), today, later]), "SIGHTINGS")
    counted, blind = (read_history(request, SILENT, DAY, count_day) for count_day in (True, False))
    assert (plainly(counted.sightings), counted.left_out) == ([*CLEAN, ("River", *today[1:])], set())
    assert (plainly(blind.sightings), blind.left_out) == (CLEAN, {gang_key("River")})
    assert plainly(read_history(request, SILENT, later[1], False).sightings) == plainly(counted.sightings)
    with pytest.raises(BadRows) as refusal:
        read_history(request, SILENT, later[1], True)
    assert [(message.register, message.rows) for message in refusal.value.messages] == [("SIGHTINGS", (11,))]


def test_an_empty_layer_of_incidents_is_no_fault():
    assert read_records(Request(VectorSnapshot.of(points([])), "INCIDENTS", kind=INCIDENTS), SILENT) == []
