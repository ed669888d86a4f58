"""The patrol log, from a table, from GPS tracks and from the panel."""

import datetime

import pytest
from qgis.core import QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.core.patrol_log import Result
from gang_predictor.core.register_kinds import PATROLS
from gang_predictor.records.additions import Entry, add_entries
from gang_predictor.records.patrol_results import parse_result
from gang_predictor.toolbox.requests.records import read_patrol_log
from tests.records.registers import save, save_ods, save_xlsx, table
from tests.registers.runs import plan_run

pytestmark = pytest.mark.usefixtures("run")
DAY, NEXT = datetime.date(2024, 3, 30), datetime.date(2024, 3, 31)
HEADINGS = ["Date", "Beat", "Party", "Result", "Latitude", "Longitude"]
ROWS = [
    [NEXT, "45Q UF 1 3", "Alpha", "nothing found", "", ""],
    [DAY, "", "2", "Gang sighted", 23.1, 85.3],
    [NEXT, "Palkot east", "", "did not go", "", ""],
]
LOG = [
    (DAY, "", ((85.3, 23.1),), "2", Result.SIGHTING),
    (NEXT, "45Q UF 1 3", (), "Alpha", Result.NOTHING),
    (NEXT, "Palkot east", (), "", Result.DID_NOT_GO),
]


def log_of(before=None, **parameters):
    patrols = read_patrol_log(plan_run(**parameters), before)
    return [(patrol.date, patrol.beat, patrol.places, patrol.party, patrol.result) for patrol in patrols]


def test_a_table_is_read_in_every_format_and_in_hindi(tmp_path):
    hindi = ["दिनांक", "बीट", "दल", "परिणाम", "अक्षांश", "देशांतर"]
    plain = save(tmp_path / "a.csv", [HEADINGS, *ROWS])
    for source in (
        plain,
        QgsVectorLayer(str(plain)),
        save(tmp_path / "b.txt", [["गश्त रजिस्टर"], hindi, *ROWS], "utf-16", delimiter="\t"),
        save_xlsx(tmp_path / "c.xlsx", {"Sightings": table(), "Patrol log": [HEADINGS, *ROWS]}),
        save_ods(tmp_path / "d.ods", [HEADINGS, *ROWS]),
    ):
        assert log_of(PATROLS=source) == LOG
    assert log_of(NEXT, PATROLS=plain) == LOG[:1]
    assert log_of() == []


def test_a_date_and_a_beat_are_enough(tmp_path):
    log = save(tmp_path / "a.csv", [["Date", "Beat"], ["30/03/2024", "45Q UF 1 3"], ["31/03/2024", 7]])
    assert log_of(PATROLS=log) == [(DAY, "45Q UF 1 3", (), "", Result.UNSAID), (NEXT, "7", (), "", Result.UNSAID)]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADINGS, *ROWS, [DAY, "", "Alpha", "nil"]], "Row 5"),
        ([HEADINGS[:2], [DAY, "North"], ["soon", "South"]], "Row 3: The date cannot be read"),
        ([["Date", "Party"], [DAY, "Alpha"]], "Beat"),
    ],
)
def test_a_row_that_says_not_when_or_where_is_refused(tmp_path, rows, message):
    with pytest.raises(UserError, match=rf"(?s)\(PATROLS\): .*{message}"):
        log_of(PATROLS=save(tmp_path / "a.csv", rows))


def test_an_unknown_result_is_queried(tmp_path):
    run = plan_run(PATROLS=save(tmp_path / "a.csv", [HEADINGS, [DAY, "North", "1", "rain"]]))
    assert [patrol.went for patrol in read_patrol_log(run)] == [True]
    assert "Row 2: the result is not known" in "".join(run.processing_feedback.warnings)


def test_a_track_is_one_patrol_for_each_local_day(tmp_path):
    def track(name, *points):
        fixes = "".join(f'<trkpt lat="{y}" lon="85.3"><time>2024-03-30T{t}:00Z</time></trkpt>' for y, t in points)
        return f"<trk><name>{name}</name><trkseg>{fixes}</trkseg></trk>"

    tracks = track("Alpha", (23.1, "10:00"), (23.2, "18:00"), (23.3, "19:00")) + track("Bravo", (23.5, "11:00"))
    gpx = save(tmp_path / "a.gpx", f'<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">{tracks}</gpx>')
    for source in (gpx, *(QgsVectorLayer(f"{gpx}|layername={name}") for name in ("track_points", "tracks"))):
        run = plan_run(PATROLS=source)
        assert [(patrol.date, patrol.party, [y for _, y in patrol.places]) for patrol in read_patrol_log(run)] == [
            (DAY, "Alpha", [23.1, 23.2]),
            (DAY, "Bravo", [23.5]),
            (NEXT, "Alpha", [23.3]),
        ]
        assert run.processing_feedback.warnings == []


def test_the_panels_reports_join_the_log_and_yield_to_it(tmp_path):
    reports = [
        Entry(PATROLS, "", NEXT, 85.2, 23.0, beat=beat, party=party, result=Result.SIGHTING)
        for beat, party in (("45Q UF 1 3", "alpha"), ("45Q UF 1 3", "Bravo"), ("Palkot East", "3"))
    ]
    add_entries(additions := tmp_path / "a.gpkg", reports)
    added = (NEXT, "45Q UF 1 3", ((85.2, 23.0),), "Bravo", Result.SIGHTING)
    assert log_of(PATROLS=save(tmp_path / "a.csv", [HEADINGS, *ROWS]), ADDITIONS=additions) == [*LOG, added]
    assert len(log_of(ADDITIONS=additions)) == 3


@pytest.mark.parametrize(
    ("result", "wordings"),
    [
        (Result.NOTHING, "NTR|Nil|no sighting|Gang not seen|went and found nothing|कुछ नही मिला|कोई नहीं दिखा|सामान्य"),
        (Result.DID_NOT_GO, "Did not go|didn’t go|Cancelled (rain)|not sent|नहीं गए|दल नहीं जा सका|रद्द"),
        (Result.SIGHTING, "Sighting|made a sighting|contact|gang seen|गिरोह दिखा|मुठभेड़"),
    ],
)
def test_results_as_clerks_word_them(result, wordings):
    assert {parse_result(text) for text in [result.value, *wordings.split("|")]} == {result}
