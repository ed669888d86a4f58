"""What the back-test says of tips and sectors, and its verdict."""

import re

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from tests.forecast.district import box, day, forecast, metres, points, register
from tests.forecast.test_backtest import text_of

pytestmark = pytest.mark.slow

QUICK = {"CELL_KM": 5}


def report_on(run, tmp_path, rows, **parameters):
    outcome = run("backtest", SIGHTINGS=points(rows), REPORT=tmp_path / "report.html", **parameters)
    return outcome, " ".join(text_of(tmp_path / "report.html").split())


def at_haunts(count, haunts=((-40, -40), (40, -40), (0, 45))):
    random = np.random.default_rng(1)
    return [("North", day(9 * step), *random.normal(haunts[step % 3], 3)) for step in range(count)]


def always_somewhere_new(count):
    return [("North", day(9 * step), 45 * (step % 6) - 110, 45 * (step // 6) - 110) for step in range(count)]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (at_haunts(12), "Verdict: too few records to say."),
        (at_haunts(20), "Verdict: use it with care. It has been checked on fewer than 30 sightings."),
        (at_haunts(36), "Verdict: use it. On your records"),
        (always_somewhere_new(36), "Verdict: use it with care. Zone 1 held fewer than one sighting in five."),
    ],
    ids=["few", "some", "steady", "roving"],
)
def test_the_report_opens_with_a_verdict(run, tmp_path, rows, words):
    outcome, text = report_on(run, tmp_path, rows, **QUICK)
    assert f"how often the forecast was right {words}" in text
    assert words in outcome.log


def test_days_with_a_tip_are_scored_apart_beside_no_tips_and_the_blend(run, tmp_path):
    tipped = [row for row in register() if row[1] in (day(130), day(240), day(260))]
    tips = points([(gang, date - (day(2) - day(0)), east + 2, north) for gang, date, east, north in tipped])
    inputs = {"STUDY_AREA": box(), **QUICK}
    outcome, text = report_on(run, tmp_path, register(), TIPS=tips, **inputs)
    days = [(row["gang"], row["date"]) for row in outcome.rows("SCORES") if row["live_tips"]]
    assert sorted(days) == sorted(row[:2] for row in tipped)

    def typical_ram(**parameters):
        rows = run("backtest", SIGHTINGS=points(register()), REPORT=None, **inputs, **parameters).rows("SCORES")
        return round(np.exp(np.mean([np.log(row["ram_km2"]) for row in rows if (row["gang"], row["date"]) in days])))

    def reported(label):
        cells = re.search(f"{label} 3 (.*?) -\\d", text)[1].split()
        return int(cells[-2].replace(",", ""))

    assert reported("Days with a live tip") == typical_ram(TIPS=tips)
    assert reported("The same days without tips") == typical_ram() > typical_ram(TIPS=tips)
    assert reported("The same days with the paper's blend") == typical_ram(TIPS=tips, TIP_USE=2)


def test_each_row_s_sector_is_the_one_that_forecast_drew_that_morning(run):
    inputs = {"STUDY_AREA": box(), "MAX_SECTOR_KM2": 150, "MODEL": 1}
    rows = run("backtest", SIGHTINGS=points(register()), REPORT=None, **inputs).rows("SCORES")
    for row in rows:
        place = next(place for gang, date, *place in register() if (gang, date) == (row["gang"], row["date"]))
        morning = forecast(run, GANG=row["gang"], DATE=str(row["date"]), SECTORS="TEMPORARY_OUTPUT", **inputs)
        sectors, seen = (
            list(morning.layer("SECTORS").getFeatures()),
            QgsGeometry.fromPointXY(QgsPointXY(*metres(*place))),
        )
        assert (row["sector"] or "") == "".join(each["sector"] for each in sectors if each.geometry().contains(seen))
        assert row["sector_probability"] == pytest.approx(sum(each["probability"] for each in sectors))
    assert len({row["sector"] for row in rows}) > 2
