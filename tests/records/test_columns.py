"""A heading proposes a column, and its cells decide. No column that changes a row's meaning is dropped in silence."""

import base64
import datetime
import hashlib
import json
import uuid

import pytest

from gang_predictor.core.errors import UserError
from gang_predictor.core.register_kinds import CAMPS, SIGHTINGS, TIPS, VILLAGES
from gang_predictor.records.parse.headings import Role
from tests.records import placemarks
from tests.records.registers import CLEAN, imported, plainly, reading_of, save, table

pytestmark = pytest.mark.usefixtures("run")

NAMES = ["Kendupani", "Salghat", "Mahuatoli"]


def with_columns(tmp_path, columns, first=0):
    """The clean register from its column `first` on, with more columns. Each is a list of cells, or one for all."""
    header, *rows = (row[first:] for row in table())
    cells = [each if isinstance(each, list) else [each] * len(rows) for each in columns.values()]
    return save(tmp_path / "r.csv", [[*header, *columns], *([*row, *more] for row, *more in zip(rows, *cells))])


def camps(tmp_path, headings, cells):
    rows = [[*cells.format(name=name, n=n).split("|"), 23.1, 85 + n / 10] for n, name in enumerate(NAMES)]
    reading, warnings = reading_of(save(tmp_path / "c.csv", [[*headings.split("|"), "Lat", "Long"], *rows]), CAMPS)
    return [camp.name for camp in reading.records], warnings


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("State/UT Name|District|Police Station", "Uplandia|Northfold|{name}"),
        ("state|district|ps_cd|ps", "Uplandia|Northfold|900{n}|{name}"),
        ("District name|Name of P.S.", "District {n}|{name}"),
        ("Battalion name|Name of SHO|Outpost", "7 Bn|Officer {n}|{name}"),
        ("Name|Thana", "Uplandia|{name}"),
        ("Village name|Camp", "Village {n}|{name}"),
        ("Camp type|CRPF camp|Camp commander", "Permanent|{name}|Officer {n}"),
        ("Camp no.|Location", "{n}|{name}"),
        ("जिले का नाम|थाना", "उत्तर|{name}"),
        ("राज्य|पुलिस स्टेशन", "उत्तर|{name}"),
        ("stname|dtname|psname", "Uplandia|District {n}|{name}"),
        ("Camp ID|Chowki", "C{n}|{name}"),
        ("District|Block HQ camp", "Northfold|{name}"),
        ("POLICE_STN", "{name}"),
        ("District HQ name", "{name}"),
    ],
)
def test_a_camp_is_named_by_the_column_that_tells_camps_apart(tmp_path, headings, cells):
    assert camps(tmp_path, headings, cells) == (NAMES, [])


def test_camps_may_go_by_their_numbers(tmp_path):
    assert camps(tmp_path, "Site", "{n}") == (["0", "1", "2"], [])


def test_villages_may_share_their_names(tmp_path):
    path = save(tmp_path / "v.csv", [["Village", "Lat", "Long"], *(["Salghat", 23.1, 85 + n / 10] for n in range(3))])
    reading, warnings = reading_of(path, VILLAGES)
    assert ([village.name for village in reading.records], warnings) == (["Salghat"] * 3, [])


@pytest.mark.parametrize("heading", ["State name", "Officer name", "Whereabouts"])
def test_camps_with_no_names_get_a_warning(tmp_path, heading):
    names, (warning,) = camps(tmp_path, heading, "{name}")
    assert names == [""] * 3 and "No column of names" in warning


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Observation Group", lambda n: hashlib.sha256(bytes(n)).hexdigest()[:32]),
        ("Group", lambda n: str(uuid.uuid5(uuid.NAMESPACE_OID, str(max(n, 2))))),
        ("Group ID", lambda n: f"OBS-{n:04}"),
        ("समूह", lambda n: base64.b64encode(hashlib.sha256(bytes(n)).digest(), b"-_")[:12].decode()),
        ("Armed group", lambda n: ("Yes", "No")[n % 2]),
    ],
)
def test_keys_and_answers_are_no_gangs(tmp_path, heading, cell):
    columns = {heading: list(map(cell, range(8)))}
    reading, (warning,) = reading_of(with_columns(tmp_path, columns, first=1), SIGHTINGS)
    assert {record.gang for record in reading.records} == {"Gang"} and f'"{heading}" do not look like' in warning
    assert plainly(reading_of(with_columns(tmp_path, columns), SIGHTINGS)[0].records) == CLEAN


def test_gangs_that_never_repeat_are_kept_with_a_warning(tmp_path):
    rows = [[f"Squad {n}", "2021-01-01", 85.1 + n / 100, 23.1] for n in range(12)]
    path = save(tmp_path / "r.csv", [table()[0], *rows])
    reading, (warning,) = reading_of(path, SIGHTINGS)
    assert len({record.gang for record in reading.records}) == 12 and "differs in nearly every row" in warning
    assert reading_of(path, SIGHTINGS, fields={Role.GANG: "gang"})[1] == reading_of(path, TIPS)[1] == []


@pytest.mark.parametrize(("gangs", "each"), [(1, 1), (1, 12), (6, 1), (250, 2)])
@pytest.mark.parametrize("heading", ["Gang", "Gang ID"])
def test_few_rows_and_many_gangs_raise_no_alarm(tmp_path, heading, gangs, each):
    rows = [[f"G{n}", f"2021-01-{day + 1:02}", 85.1 + day / 77, 23.1] for n in range(gangs) for day in range(each)]
    reading, warnings = reading_of(save(tmp_path / "r.csv", [[heading, *table()[0][1:]], *rows]), SIGHTINGS)
    assert (len({record.gang for record in reading.records}), warnings) == (gangs, [])


def test_of_two_gang_columns_the_one_that_repeats_is_used(tmp_path):
    reading, warnings = reading_of(with_columns(tmp_path, {"Group": list(range(101, 109))}), SIGHTINGS)
    assert (plainly(reading.records), warnings) == (CLEAN, [])


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("timestamp_issues", "yes"), ("date_issue", "none"), ("Date", False), ("Date source", "radio")],
)
def test_answers_are_no_dates(tmp_path, heading, cell):
    def read(dated):
        features = [
            {"type": "Feature", "geometry": {"type": "Point", "coordinates": [x, y]}}
            | {"properties": {"gang": gang, heading: cell, dated: f"{day}T06:00:00Z"}}
            for gang, day, x, y in CLEAN
        ]
        path = save(tmp_path / "r.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
        return reading_of(path, SIGHTINGS)

    reading, (warning,) = read("$createdAt")
    assert plainly(reading.records) == CLEAN and '"$createdAt", which seems to say when a form was sent' in warning
    with pytest.raises(UserError, match=f'No date column.*DATE_FIELD.*"{heading}", "modified"'):
        read("modified")


def test_a_waypoint_s_own_time_is_not_outranked(tmp_path):
    def waypoints(field):
        later = f'<extensions><a:{field} xmlns:a="urn:a">2021-08-01T06:00:00Z</a:{field}></extensions>'
        return placemarks.gpx(tmp_path / "r.gpx", lambda day: f"<time>{day}T06:00:00Z</time>{later}")

    assert imported(waypoints("visited_date"), GANG_FIELD="name")[0] == CLEAN
    with pytest.raises(UserError, match="could be the date"):
        reading_of(waypoints("photo_date"), SIGHTINGS)
    only = save(tmp_path / "r.csv", table(header=["gang", "Date visited", "x", "y"]))
    assert plainly(reading_of(only, SIGHTINGS)[0].records) == CLEAN


LETTERS, NUMBERS = list("AABFAEC "), list("554151  ")


@pytest.mark.parametrize(
    "columns",
    [
        {"Source reliability": LETTERS, "Information credibility": NUMBERS},
        {"Grade": LETTERS, "": NUMBERS},
        {"Source rel": LETTERS, "Informatio": NUMBERS},
        {"Reliabilit": LETTERS, "Credibilit": NUMBERS},
        {"Reliability": LETTERS, "Confirmation": NUMBERS},
        {"Info": NUMBERS, "Source": LETTERS},
        {"Grade": LETTERS, "सूचना की सत्यता": NUMBERS},
        {"Source grade": list("1126153 "), "Information grade": NUMBERS},
        {"Reliability": LETTERS, "Credibility": NUMBERS, "Grade": list(map(str.__add__, LETTERS, NUMBERS))},
    ],
)
def test_a_grade_in_two_columns(tmp_path, columns):
    outcome = imported(with_columns(tmp_path, columns), KIND=1, OUTPUT=tmp_path / "out.gpkg")[1]
    assert ([row["graded"] for row in outcome.rows("OUTPUT")], outcome.warnings) == ([*"CCCACCC", None], "")
    again, warnings = reading_of(tmp_path / "out.gpkg", TIPS)
    assert ([tip.grade for tip in again.records], warnings) == ([2, 2, 2, 0, 2, 2, 2, None], [])


@pytest.mark.parametrize("heading", ["Informer", "Source ID", "Report no.", "GPS accuracy", "सूचना संख्या"])
def test_other_small_numbers_are_no_half_of_a_grade(tmp_path, heading):
    outcome = imported(with_columns(tmp_path, {"Grade": LETTERS, heading: NUMBERS}), KIND=1)[1]
    assert ([row["graded"] for row in outcome.rows("OUTPUT")], outcome.warnings) == ([*"AABFAEC", None], "")


def test_a_column_of_grades_that_is_left_out_gets_a_warning(tmp_path):
    for columns, fields in (
        ({"Grade": LETTERS, "Confidence": "low"}, {}),
        ({"Grade": LETTERS, "Category": NUMBERS}, {}),
        ({"Reliability": LETTERS, "Credibility": NUMBERS}, {Role.GRADE: "Reliability"}),
    ):
        reading, (warning,) = reading_of(with_columns(tmp_path, columns), TIPS, fields=fields)
        assert reading.records[0].grade == 0 and "column 6, which seems to hold grades too, is left out" in warning


@pytest.mark.parametrize(
    ("heading", "exact", "vague"),
    [
        *(("date_prec", 3, 4), ("time_precision", 2, 3), ("DatePrecision", "day", "Month only")),
        *(("Date approximate?", "no", "yes"), ("Exact date known", "Y", "N"), ("तिथि की सटीकता", "दिन", "माह")),
        *(("Precision", "day", "month"), ("Month only", "", "x"), ("approxdate", "", "March 2021")),
        *(("Remarks", "seen last month too", "exact date not known"), ("date_uncertainty_days", 2, 30)),
        ("केवल माह ज्ञात", "नहीं", "हाँ"),
    ],
)
def test_a_date_known_only_to_the_month_gets_a_warning(tmp_path, heading, exact, vague):
    path = with_columns(tmp_path, {heading: [vague if n in (0, 3) else exact for n in range(8)]})
    reading, (warning,) = reading_of(path, SIGHTINGS)
    assert plainly(reading.records) == CLEAN and f'Rows 2, 5: the precision in "{heading}" says that the day' in warning


@pytest.mark.parametrize(
    ("heading", "empty", "ended"),
    [
        ("How seen", ["search, nothing found", "Nil contact", "NIL"], "surrendered"),
        ("event_type", ["searched, not_found", "NO-CONTACT", "no cadres seen"], "atmasamarpan"),
        ("Anything else", ["Searched, nothing found", "gang not there", "कोई नहीं मिला"], "surrendered"),
        ("Gang seen?", ["No", "N", "नहीं"], "all arrested"),
        ("Remarks", ["Area combed, no trace.", "Gang not seen", "false alarm"], "Group disbanded"),
        ("परिणाम", ["तलाशी में कुछ नहीं मिला", "कोई संपर्क नहीं", "शून्य"], "आत्मसमर्पण किया"),
    ],
)
def test_rows_that_are_no_sighting_get_a_warning(tmp_path, heading, empty, ended):
    cells = ["patrol", *empty, "found at the ford, no casualties", ended, "contact made", ""]
    path = with_columns(tmp_path, {heading: cells, "Injured": "nil", "Arms recovered": "nothing found"})
    reading, (nothing, end) = reading_of(path, SIGHTINGS)
    assert len(reading.records) == 8
    assert "Rows 3, 4, 5: the row says that nothing was found" in nothing and "patrol log" in nothing
    assert "Row 7: the row tells of a surrender" in end and "list of gangs" in end
    assert reading_of(path, SIGHTINGS, before=datetime.date(2021, 2, 1))[1] == []


@pytest.mark.parametrize(
    "columns",
    [
        {"How seen": ["seen during a search", "Seen by patrol, no contact made", "told by a surrendered cadre"] * 3},
        {"Remarks": ["Seen at the ford; a search found nothing", "refused to surrender", "no sign of weapons"] * 3},
        {"टिप्पणी": ["मुठभेड़ के बाद तलाशी में कुछ नहीं मिला", "कोई नुकसान नहीं", "गिरोह दिखा, हथियार नहीं दिखे"] * 3},
        {"Remarks": "no uniform seen, women cadres not in sight", "Photo": "not found", "Weather": "area clear"},
        {"विवरण": "कोई गिरफ्तारी नहीं, कोई वाहन नहीं दिखा", "Police present": "no", "Case status": "untraced"},
        {"Action taken": "search, nothing found", "Result of follow-up": "Nil", "Leader": "not seen"},
        {"Approx time": 5, "Time accuracy": "approx", "Exact time known": "no", "Day type": "monthly fair"},
    ],
)
def test_notes_on_a_real_sighting_raise_no_alarm(tmp_path, columns):
    reading, warnings = reading_of(with_columns(tmp_path, columns), SIGHTINGS)
    assert (plainly(reading.records), warnings) == (CLEAN, [])
