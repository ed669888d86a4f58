"""The review, on a register whose answers can be counted by hand. HOME is the corner of four 10 km squares."""

import datetime
import re
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject

from tests.briefing.test_changes import KNOWN, NEWS, RELEASED
from tests.forecast.district import box, day, points
from tests.review.reports import pictures_of, row_of, seen_at, table_file, words_of
from tests.sheets import registers
from tests.support import Log, run_by_id

pytestmark = pytest.mark.slow

PERIOD = {"FROM": str(day(100)), "TO": str(day(199))}
HAUNT, FAR, EMPTY = "45Q VF 0 5", "45Q VF 4 9", "45Q UF 5 0"  # the squares of (5, 5), (45, 45) and (-45, -45)
STAYS = [*seen_at("Stays", (5, 5), range(0, 200, 10)), ("Stays", day(155), 45, 45)]
MOVES = [*seen_at("Moves <b>", (-35, -25), range(1, 100, 10)), *seen_at("Moves <b>", (5, -25), range(101, 200, 10))]


def review(run, folder, rows, **parameters):
    inputs = {"SIGHTINGS": points(rows), "STUDY_AREA": box(), "CELL_KM": 5, "REPORT": folder / "review.html", **PERIOD}
    outcome = run("review", **{**inputs, **parameters})
    return Path(outcome["REPORT"]), outcome


def log_of(folder, rows):
    return table_file(
        folder / "log.csv", "Date,Beat,Party", [(day(number), beat, party) for number, beat, party in rows]
    )


def test_without_briefings_the_replay_is_the_back_test_of_the_period(run, tmp_path):
    path, outcome = review(run, tmp_path, [*STAYS, *MOVES], MARKING="SECRET", TITLE="Unit & Co", PARTIES=2)
    inputs = {"SIGHTINGS": points([*STAYS, *MOVES]), "STUDY_AREA": box(), "CELL_KM": 5, "PARTIES": 2, **PERIOD}
    backtest = run("backtest", REPORT=None, **inputs)
    rows, text = backtest.rows("SCORES"), words_of(path)
    hits = sum(row["zone"] == 1 for row in rows)
    assert row_of(path, "Replay: zone 1")[:2] == ["21", str(hits)]
    assert row_of(path, "Replay: sectors")[1] == str(sum(bool(row["sector"]) for row in rows))
    assert f"An ordered beat held {row_of(path, 'Replay: orders')[1]} of the 21" in backtest.log
    opening = text.partition("Were we right?")[0]
    expected = ["SECRET Review: 10 Apr 2020 to 18 Jul 2020 Unit & Co", f"held {hits} of 21 sightings", "95% interval"]
    expected += ["cannot say where patrols went", "clearly shifted since the period before: Moves <b> (east)."]
    assert [words for words in expected if words not in opening] == []
    assert text.endswith("It is not evidence about any person or place. SECRET") and expected[1] in outcome.log
    assert "Its ground has shifted about 40 km (give or take 10) to the east" in text
    assert "Stays Sightings: 11 in this period, and 10 in the one before. Its ground shows no clear shift" in text
    assert f"seen most often in: {HAUNT} (10)." in text
    assert not re.search(r"<b>|<script|https?:", re.sub(r'src="[^"]*"', "", path.read_text("utf-8")))


def test_the_log_gives_patrol_days_by_beat_and_the_likely_ground_that_was_missed(run, tmp_path):
    walked = [(number, HAUNT, "One") for number in (99, 110, 111, 112, 120)] + [
        (120, HAUNT, "Two"),
        (160, EMPTY, "One"),
    ]
    posts = points([("$x^$ Post", 0, 0), ("Far Post", -40, -40)], fields="name:string")
    path, _ = review(run, tmp_path, [*STAYS, *MOVES], PATROLS=log_of(tmp_path, walked), CAMPS=posts)
    text = words_of(path)
    assert "Patrol-days in the log: 6. Beats visited: 2." in text
    assert row_of(path, f"1. {HAUNT}") == ["$x^$ Post", "5", "83%", "3"]
    assert row_of(path, f"2. {EMPTY}")[:2] == ["Far Post", "1"]
    missed = text.partition("Likely ground that was never visited")[2].partition("A patrol-day is")[0]
    assert "A. 45Q VF 0 2" in missed and HAUNT not in missed
    # From day 110 to day 160 there are 12 sightings, and a party was there for two.
    assert "that day: 10 of 12. Left out, as they came before the first patrol or after the last: 9. So most" in text
    assert "So most sightings did not depend on where patrols were sent." in text
    assert row_of(path, "Pinned, or with no order")[:3] == ["6", "2", "33.3"]
    assert "▲ $x^$ Post" in pictures_of(path)[1]


@pytest.mark.parametrize(
    ("patrolled", "verdict"),
    [(range(100, 200, 10), "clearly more sightings on a day with a patrol"), (range(100, 200), "from elsewhere")],
)
def test_a_register_that_leans_to_patrolled_days_is_told_from_one_that_does_not(run, tmp_path, patrolled, verdict):
    log = log_of(tmp_path, [(number, HAUNT, "One") for number in patrolled])
    path, _ = review(run, tmp_path, [*STAYS, *MOVES], PATROLS=log)
    assert verdict in words_of(path).partition("Were we right?")[0]


def test_few_sightings_are_said_to_be_too_few(run, tmp_path):
    path, _ = review(run, tmp_path, [*seen_at("Rare", (5, 5), (10, 120, 130, 140, 150)), ("Old", day(-400), 9, 9)])
    expected = [
        "held 2 of 2 sightings. The sightings are too few to tell how good",
        "first three or came after its end: 2",
    ]
    expected += ["too few to tell whether its ground has shifted", "to tell the seasons apart", "too few to tell: Old."]
    assert [words for words in expected if words not in words_of(path)] == []


def test_a_season_s_own_ground_is_told_only_from_more_than_one_year(run, tmp_path):
    def rows(first):
        days = range(first, 200, 30)
        return [seen_at("Herd", (5, 45 if day(number).month in (7, 8, 9, 10) else 5), [number])[0] for number in days]

    told = "From July to October it keeps about 40 km (give or take 10) to the north of its usual ground"
    assert told in words_of(review(run, tmp_path, rows(-700))[0])
    assert "span too few years" in words_of(review(run, tmp_path, rows(-190))[0])


def test_the_maps_depend_on_no_tip_and_on_nothing_finer_than_a_beat(run, tmp_path):
    log = log_of(tmp_path, [(110, HAUNT, "One")])
    tips = points([("Stays", day(number), -45.321, 55.789) for number in range(100, 200, 4)])
    plain = pictures_of(review(run, tmp_path, STAYS, PATROLS=log)[0])
    path, outcome = review(run, tmp_path, STAYS, PATROLS=log, TIPS=tips)
    assert pictures_of(path)[1:] == plain[1:] and len(plain) == 4
    assert re.findall(r"(?i)\w+ tips?\b", words_of(path)) == ["no tip"]
    assert "45Q UG 5 0" not in words_of(path) + outcome.log
    nudged = [(gang, date, east + 2, north - 2) for gang, date, east, north in STAYS]
    assert pictures_of(review(run, tmp_path, nudged, PATROLS=log)[0])[-1] == plain[-1]


def test_by_default_it_reviews_the_last_three_months_beside_the_project_and_replaces_nothing(run, tmp_path):
    today = datetime.date.today()
    rows = [("Stays", today - datetime.timedelta(age), 5, 5) for age in (0, 85, 95, 105, 115)]
    QgsProject.instance().write(str(tmp_path / "unit.qgz"))
    first, second = (Path(run("review", SIGHTINGS=points(rows), CELL_KM=5)["REPORT"]) for _ in range(2))
    assert first.parent == second.parent == tmp_path and first != second and first.name.endswith(f"{today}.html")
    assert "Sightings in the period: 2." in words_of(first)


def test_an_empty_period_says_so_and_one_before_all_sightings_is_refused(run, tmp_path):
    path, outcome = review(run, tmp_path, STAYS, FROM=None, TO="2023-03-31", BRIEFINGS=tmp_path / "none")
    assert "Review: 1 Jan 2023 to 31 Mar 2023 No gang was seen in this period. The last sighting was on 9 Jul 2020" in (
        words_of(path)
    )
    assert '"From" (FROM)' in outcome.warnings and "holds no briefing" in outcome.warnings
    with pytest.raises(QgsProcessingException, match="No sighting is dated on or before 2019-03-31"):
        review(run, tmp_path, STAYS, FROM=None, TO="2019-03-31")


def test_cancelling_leaves_no_file(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("review", Log(cancel_at=85), SIGHTINGS=points([*STAYS, *MOVES]), REPORT=tmp_path / "review.html", **PERIOD)
    assert list(tmp_path.iterdir()) == []


@pytest.fixture(scope="module")
def issued(qgis, tmp_path_factory):
    """Briefings of days 109 and 155, with orders. The second was made again after that day's far sighting."""
    home = tmp_path_factory.mktemp("briefings")
    inputs = {"SIGHTINGS": points(STAYS), "STUDY_AREA": box(), "CELL_KM": 5, "CLOSE_UPS": 0, "PLAN_SEED": "1"}
    for name, number, more in (("", 109, {"DAYS": 2}), ("", 155, {}), ("_2", 155, {"SAME_DAY": 1})):
        folder = home / f"{day(number)}{name}"
        run_by_id("briefing", DATE=str(day(number)), PARTIES=2, DRAWN_SHARE=0.5, OUTPUT_FOLDER=folder, **inputs, **more)
    QgsProject.instance().clear()
    return home


def test_what_was_issued_is_checked_against_the_next_sighting_and_the_replay_has_the_rest(run, tmp_path, issued):
    path, _ = review(run, tmp_path, STAYS, BRIEFINGS=issued)
    # Day 110 followed the first briefing and 155 the second. The third counted 155, so 160 is its next sighting.
    assert row_of(path, "Issued sheets: zone 1")[:2] == row_of(path, "Issued sheets: sectors")[:2] == ["3", "1"]
    assert row_of(path, "Replay: zone 1")[0] == "8"
    assert f"In all, zone 1 held {1 + int(row_of(path, 'Replay: zone 1')[1])} of 11 sightings" in words_of(path)
    assert row_of(path, "Issued orders")[:2] == ["2", "1"]
    assert "the orders are taken as carried out. Patrol-days: 6." in words_of(path)
    assert row_of(path, "Ordered as the best")[0] == row_of(path, "Drawn by lot")[0] == "3"

    path, _ = review(run, tmp_path, STAYS, BRIEFINGS=issued, PATROLS=log_of(tmp_path, [(110, HAUNT, 1), (150, FAR, 2)]))
    assert row_of(path, "Ordered as the best")[:2] == ["1", "1"] and "Drawn by lot" not in words_of(path)
    assert row_of(path, "Pinned, or with no order")[:2] == ["1", "0"]


def test_a_renamed_gang_keeps_its_issued_sheets_and_a_damaged_briefing_is_passed_over(run, tmp_path, issued):
    home = Path(shutil.copytree(issued, tmp_path / "briefings"))
    (home / str(day(109)) / "briefing.gpkg").write_bytes(b"cut short")
    gangs = table_file(tmp_path / "gangs.csv", "Gang,Also called", [("Now", "Stays")])
    path, outcome = review(run, tmp_path, STAYS, BRIEFINGS=home, GANGS=gangs)
    assert (row_of(path, "Issued sheets: zone 1")[0], row_of(path, "Replay: zone 1")[0]) == ("2", "9")
    assert outcome.warnings.count("may be damaged") == 1


@pytest.mark.parametrize(("name", "has_sectors"), [("released_briefing.zip", False), ("briefing_47bfda7.zip", True)])
def test_the_sheets_of_earlier_releases_are_checked(run, tmp_path, name, has_sectors):
    shutil.unpack_archive(RELEASED.with_name(name), tmp_path / "briefings" / "2024-03-28")
    report, sightings = tmp_path / "review.html", registers.dated(KNOWN, NEWS)
    run("review", SIGHTINGS=sightings, BRIEFINGS=tmp_path / "briefings", TO="2024-03-31", REPORT=report)
    assert row_of(report, "Issued sheets: zone 1")[:2] == ["2", "1"]  # one gang stayed, and one went 50 km north
    assert ("Issued sheets: sectors" in words_of(report)) == has_sectors
