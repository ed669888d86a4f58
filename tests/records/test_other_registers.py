"""The columns that only some registers have: a camp's parties, the patrol log's, and those of the list of gangs."""

import datetime
import math

import pytest
from qgis.core import QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.core.register_kinds import CAMPS, GANGS, PATROLS
from gang_predictor.gis.layers import VectorSnapshot
from gang_predictor.records.parse.headings import Role
from tests.records.registers import reading_of, save

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize(
    "heading", ["Parties", "No. of patrol parties", "Teams available", "दल", "दलों की संख्या", "टीमें", "Nos. of party"]
)
def test_a_camp_s_parties(tmp_path, heading):
    rows = [[name, 23.1, 85 + n / 10, cell] for n, (name, cell) in enumerate(zip("ABCDE", (2, "", "३", "one", 1.5)))]
    reading, warnings = reading_of(save(tmp_path / "c.csv", [["Camp", "Lat", "Long", heading], *rows]), CAMPS)
    assert [camp.parties for camp in reading.records] == [2, 0, 3, 1, 0]
    assert len(warnings) == 1 and "Row 6: the number of parties" in warnings[0]


def test_camps_with_no_count_of_parties(tmp_path):
    path = save(tmp_path / "c.csv", [["Camp", "Lat", "Long", "Party"], ["A", 23.1, 85.1, "Alpha"]])
    assert [camp.parties for camp in reading_of(path, CAMPS)[0].records] == [None]


@pytest.mark.parametrize(
    "headings",
    [
        "Gang,Also called,Ended,Split from,Split on",
        "gang,alsocalled,enddate,splitfrom,spliton",
        "Gang,Also calle,Ended (dd/mm/yyyy),Splinter of,Split",
        "Name,Other names,End date,Parent gang,Date of split",
        "गिरोह,अन्य नाम,समाप्ति की तिथि,मूल गिरोह,विभाजन की तिथि",
    ],
)
def test_the_list_of_gangs(tmp_path, headings):
    text = f"Our gangs\n{headings}\nSal\nTeak,Oak; Elm,25/03/2024\n\nRiver,,,Sal,03/02/2024\nsal\n,Lost\n"
    reading, warnings = reading_of(save(tmp_path / "g.csv", text), GANGS)
    assert [(each.row, each.gang) for each in reading.records] == [
        (3, "Sal"),
        (4, "Teak"),
        (6, "River"),
        (7, "sal"),
        (8, ""),
    ]
    assert (reading.texts(Role.ALSO_CALLED)[4], reading.texts(Role.SPLIT_FROM)[6]) == ("Oak; Elm", "Sal")
    assert reading.dates(Role.ENDED) == {**dict.fromkeys((3, 6, 7, 8)), 4: datetime.date(2024, 3, 25)}
    assert (reading.dates(Role.SPLIT_ON)[6], warnings) == (datetime.date(2024, 2, 3), [])


def test_a_gang_that_has_not_ended_may_say_so(tmp_path):
    reading, _ = reading_of(save(tmp_path / "g.csv", "Gang,Ended\nSal,No\nTeak,Active\nOak,नहीं\n"), GANGS)
    assert reading.dates(Role.ENDED) == dict.fromkeys((2, 3, 4))


def test_a_list_s_unknown_columns_of_dates_or_names_get_a_warning(tmp_path):
    (warning,) = reading_of(save(tmp_path / "g.csv", "No,Gang,Goes by\n1,Sal,Oak\n"), GANGS)[1]
    assert 'not read: "Goes by".' in warning
    text = "Gang,Leader,Nicknames,Finished,Split from\nSal,Unknown,Oak; Elm,2024-03-25\n"
    (warning,) = reading_of(save(tmp_path / "g.csv", text), GANGS)[1]
    assert 'not read: "Nicknames", "Finished". The list knows' in warning


@pytest.mark.parametrize("kind", [CAMPS, GANGS, PATROLS], ids=repr)
def test_an_empty_file_gets_a_warning_but_headings_alone_do_not(tmp_path, kind):
    (warning,) = reading_of(save(tmp_path / "r.csv", ""), kind)[1]
    assert "The file is empty" in warning
    assert reading_of(save(tmp_path / "r.csv", "Gang,Date,Lat,Long\n"), kind)[1] == []


def test_what_a_list_of_gangs_must_have(tmp_path):
    with pytest.raises(UserError, match="Row 2: The date cannot be read"):
        reading_of(save(tmp_path / "g.csv", "Gang,Ended\nSal,last year\n"), GANGS)
    with pytest.raises(UserError, match="No column of gangs"):
        reading_of(save(tmp_path / "g.csv", "Who,Ended\nSal,2024-01-01\n"), GANGS)


@pytest.mark.parametrize(
    "headings",
    [
        "Date,Beat,Party,Result",
        "दिनांक,बीट,दल,परिणाम",
        "Patrol date,Square,Team,Outcome",
        "date,beatname,partyname,remarks",
    ],
)
def test_a_log_of_beats(tmp_path, headings):
    text = f"{headings}\n01 Mar 24,45Q UF 1 3,Alpha,nothing found\n02-Mar-2024,45Q UF 1 4\n"
    reading, warnings = reading_of(save(tmp_path / "p.csv", text), PATROLS)
    assert [(each.date.day, math.isnan(each.latitude)) for each in reading.records] == [(1, True), (2, True)]
    texts = [reading.texts(role)[2] for role in (Role.BEAT, Role.PARTY, Role.RESULT)]
    assert (texts, warnings) == (["45Q UF 1 3", "Alpha", "nothing found"], [])


@pytest.mark.parametrize(("last", "is_result"), [("cancelled", True), ("rain", False)])
def test_a_log_s_remarks_are_its_results_only_if_they_read_as_such(tmp_path, last, is_result):
    text = f"Date,Beat,Remarks\n2024-03-01,North,by jeep\n2024-03-02,North,on foot\n2024-03-03,South,{last}\n"
    assert (Role.RESULT in reading_of(save(tmp_path / "p.csv", text), PATROLS)[0].columns) == is_result


def test_each_row_of_a_log_needs_a_date_and_a_beat_or_a_position(tmp_path):
    text = "Date,Beat,Lat,Long\nsoon,North\n2024-03-01,North\n2024-03-02,,23.1,85.2\n2024-03-03,,\n"
    reading, warnings = reading_of(save(tmp_path / "p.csv", text), PATROLS, skip_bad_rows=True)
    assert [each.row for each in reading.records] == [3, 4] and reading.records[1].latitude == 23.1
    assert all(words in warnings[0] for words in ("Row 2: The date cannot", "Row 5: There is neither a beat"))
    with pytest.raises(UserError, match="No beats or positions"):
        reading_of(save(tmp_path / "p.csv", "Date,Party\n2024-03-01,Alpha\n"), PATROLS)


@pytest.mark.parametrize("layer", ["", "tracks", "track_points"])
def test_a_log_may_be_the_parties_tracks(tmp_path, layer):
    point = '<trkpt lat="23.1" lon="85.{}"><time>2024-03-01T20:0{}:00Z</time></trkpt>'
    tracks = "".join(
        f"<trk><name>{name}</name><trkseg>{point.format(n, 0)}{point.format(n + 1, 5)}</trkseg></trk>"
        for n, name in ((1, "Alpha"), (4, "Bravo"))
    )
    path = save(tmp_path / "p.gpx", f'<gpx version="1.1" creator="t"><wpt lat="23" lon="85"/>{tracks}</gpx>')
    source = VectorSnapshot.of(QgsVectorLayer(f"{path}|layername={layer}")) if layer else path
    reading, warnings = reading_of(source, PATROLS)
    assert [(each.longitude, each.date.day) for each in reading.records] == [(85.1, 2), (85.2, 2), (85.4, 2), (85.5, 2)]
    assert (list(reading.texts(Role.PARTY).values()), warnings) == (["Alpha", "Alpha", "Bravo", "Bravo"], [])
