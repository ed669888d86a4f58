"""The back-test's period and marking, its evidence, the list of gangs, and the patrol plans."""

import re

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException

from gang_predictor.briefing.review import replayed_plans
from gang_predictor.forecast.forecaster import Forecaster
from tests.forecast.district import box, camps, day, metres, points, register
from tests.review.reports import pictures_of, row_of, seen_at, table_file, words_of


def scores(run, rows, **parameters):
    inputs = {"SIGHTINGS": points(rows), "STUDY_AREA": box(), "CELL_KM": 5, "REPORT": None}
    return run("backtest", **{**inputs, **parameters})


def test_a_period_scores_its_own_days_and_still_learns_from_the_earlier_ones(run):
    rows = scores(run, register(), FROM=str(day(200)), TO=str(day(260))).rows("SCORES")
    expected = [row for row in scores(run, register()).rows("SCORES") if day(200) <= row["date"] <= day(260)]
    assert [(row["gang"], row["date"]) for row in rows] == [(row["gang"], row["date"]) for row in expected]
    assert [row["log_density"] for row in rows] == pytest.approx([row["log_density"] for row in expected])
    assert (rows[0]["date"], rows[-1]["date"]) == (day(200), day(260))


@pytest.mark.parametrize(
    ("period", "words"),
    [
        ({"FROM": "2021-06-01"}, r'run from 2020-03-02 to 2020-12-16. Change "From" \(FROM\)'),
        ({"FROM": "2020-06-01", "TO": "2020-05-31"}, "from 2020-06-01 back to 2020-05-31"),
    ],
)
def test_a_period_with_nothing_to_score_is_refused(run, period, words):
    with pytest.raises(QgsProcessingException, match=words):
        scores(run, register(), **period)


def test_no_sighting_is_scored_twice_and_a_split_or_an_end_counts_only_from_its_date(run, tmp_path):
    rows = [*register(), *seen_at("Young", (20, 30), (250, 300))]
    listed = [("Young", "", "North", day(220)), ("South", day(300), "", "")]
    gangs = table_file(tmp_path / "gangs.csv", "Gang,Ended,Split from,Split on", listed)
    scored = scores(run, rows, GANGS=gangs).rows("SCORES")
    dates = {gang: [row["date"] for row in scored if row["gang"] == gang] for gang in ("North", "South", "Young")}
    assert (len(dates["North"]), dates["South"], dates["Young"]) == (6, [day(200), day(260)], [day(250), day(300)])
    unlisted = scores(run, register(), TO=str(day(219))).rows("SCORES")
    assert [row["log_density"] for row in scored[: len(unlisted)]] == pytest.approx(
        [r["log_density"] for r in unlisted]
    )


@pytest.mark.slow
def test_the_report_gives_the_sheet_s_count_and_each_kind_of_evidence_and_no_tip_s_place(run, tmp_path, monkeypatch):
    random = np.random.default_rng(3)
    rows = [("North", day(9 * step), *random.normal(0, 16, 2).round(3)) for step in range(38)]
    tips = points([(gang, date - (day(1) - day(0)), east + 0.789, north) for gang, date, east, north in rows[4::2]])
    rows += seen_at("South", (5, -10), (3, 40, 80))
    forecasters, fit = [], Forecaster.fit
    monkeypatch.setattr(Forecaster, "fit", lambda self: forecasters.append(self) or fit(self))
    report = tmp_path / "report.html"
    outcome = scores(run, rows, TIPS=tips, REPORT=report, MARKING="<RESTRICTED>", PARTIES=2)
    text, on_sheet = words_of(report), forecasters[0].recent_hit_rate("North")
    with_tips = sum(row["zone"] == 1 for row in outcome.rows("SCORES")[-30:])
    assert f"Counted that way: North: {on_sheet.hits} of 30." in text and on_sheet.hits < with_tips
    assert text.count("<RESTRICTED>") == 2

    alone = scores(run, rows, TIPS=tips, COMMON_GROUND=False).rows("SCORES")
    assert row_of(report, "Without other groups' ground")[-1] == f"{np.mean([r['log_density'] for r in alone]):.2f}"
    assert row_of(report, "With a tip") == row_of(report, "Days with a live tip") != row_of(report, "Without tips")

    drawn = " ".join(re.findall(r">([^<]+)</text>", "".join(pictures_of(report))))
    assert not re.search(r"4[45]Q|\b[34]\d{5}\b|\b25\d{5}\b|\b(8[56]|2[23])\.\d\d\d", f"{text} {drawn} {outcome.log}")


@pytest.mark.slow
def test_plans_are_scored_as_patrolplan_would_have_made_them(run, tmp_path):
    rows = [*seen_at("North", (5, 25), range(0, 140, 20), 4), *seen_at("South", (15, -25), range(10, 140, 20), 4)]
    inputs = {"CAMPS": camps((5, 20), (30, -15), (-50, 60)), "STUDY_AREA": box(), "CELL_KM": 5}
    inputs |= {"SIGHTINGS": points(rows), "PARTIES": 2, "DRAWN_SHARE": 0}
    hits, followed, report = 0, {"usual": [], "raised": [], "high": []}, tmp_path / "report.html"
    for _, date, *place in (row for row in rows if row[1] >= day(60)):
        plan = run("patrolplan", DATE=str(date), CAMP_WARNINGS=tmp_path / "warnings.csv", **inputs)
        seen = QgsGeometry.fromPointXY(QgsPointXY(*metres(*place)))
        hits += any(order.geometry().contains(seen) for order in plan.layer("PLAN").getFeatures())
        for warning, camp in zip(plan.rows("CAMP_WARNINGS"), inputs["CAMPS"].getFeatures()):
            followed[warning["level"]].append(camp.geometry().distance(seen) <= 15_000)
    outcome = run("backtest", REPORT=report, **inputs)
    assert 0 < hits < 8 and f"An ordered beat held {hits} of the 8 next sightings" in outcome.log
    for level, near in followed.items():
        assert row_of(report, level.title())[:2] == [str(len(near)), str(sum(near))]
    assert sum(followed["high"]) > 0 == sum(followed["usual"])


def test_without_parties_or_scipy_no_plan_is_scored(run, monkeypatch):
    assert "ordered beat" not in scores(run, register()).log
    monkeypatch.setattr(replayed_plans, "has_solver", lambda: False)
    outcome = scores(run, register(), PARTIES=2)
    assert "ordered beat" not in outcome.log and "lacks scipy" in outcome.warnings
