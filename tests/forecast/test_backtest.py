import html
import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from gang_predictor.core.grid import Grid
from tests.core import slow
from tests.forecast.district import box, camps, day, forecast, metres, points, register
from tests.support import Log, make_raster


def text_of(path):
    return html.unescape(re.sub(r"<[^>]+>", " ", path.read_text("utf-8")))


@pytest.fixture
def layers(qgis, tmp_path):
    forest = make_raster(tmp_path / "forest.tif", np.random.default_rng(0).random((14, 12)), *metres(-60, 70), 10_000)
    tips = points([("North", day(195), 0, 20), ("South", day(260), 11.987, -24.321)])
    return {"STUDY_AREA": box(), "CELL_KM": 5, "FOREST_DENSITY": forest, "CAMPS": camps((0, 15)), "TIPS": tips}


@pytest.mark.slow
@pytest.mark.parametrize(
    "settings",
    [
        {"MODEL": 0},
        {"MODEL": 1},
        {"MODEL": 2},
        {"TIP_USE": 2},
        {"MODEL": 0, "INFERENCE": 1, "SEED": 3},
        {"LEARN_WEIGHT": True},
    ],
    ids=str,
)
def test_each_row_is_what_forecast_gives_from_only_the_earlier_rows(run, layers, settings):
    rows = run("backtest", SIGHTINGS=points(register()), REPORT=None, **layers, **settings).rows("SCORES")
    assert [row["gang"] for row in rows if row["date"] == day(200)] == ["North", "South"]
    assert len(rows) == len(register()) - 2 * 3
    grid = Grid.covering((-60, -70, 60, 70), 5)
    for row in rows:
        earlier = [sighting for sighting in register() if sighting[1] < row["date"]]
        place = next(np.array(place) for gang, date, *place in register() if (gang, date) == (row["gang"], row["date"]))
        morning = {"GANG": row["gang"], "DATE": str(row["date"]), "PRIOR": "TEMPORARY_OUTPUT"}
        outcome = forecast(run, earlier, **morning, **layers, **settings)
        density, weight = outcome.raster("DENSITY"), float(outcome.raster("DENSITY").metadata["EXPERT_WEIGHT"])
        here = density.at(*metres(*place))
        expected = {
            **dict(zip(("ram_km2", "aupc_km"), slow.ram_and_aupc(density.values, grid, place))),
            "log_density": np.log(here),
            "zone1_probability": outcome.rows("ZONE_POLYGONS")[0]["probability"],
            "expert_weight_before": weight,
            "expert_weight_after": weight * outcome.raster("PRIOR").at(*metres(*place)) / here,
        }
        if settings == {"MODEL": 2} and row["live_tips"]:
            # Tips as evidence scale both sides alike, so the expert's share is that of a morning without them.
            plain = forecast(run, earlier, **morning, **{**layers, "TIPS": None})
            prior, blended = (plain.raster(name).at(*metres(*place)) for name in ("PRIOR", "DENSITY"))
            expected["expert_weight_after"] = weight * prior / blended
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-6)
        assert row["zone"] == (1 if row["ram_km2"] <= 500 else 2 if row["ram_km2"] <= 1000 else 0)


def test_rows_equal_the_forecast_when_the_records_drift_into_the_next_utm_zone(run):
    track = [("North", day(9 * step), -226 + 6 * step, step % 3) for step in range(11)]
    rows = run("backtest", SIGHTINGS=points(track), MODEL=1, REPORT=None).rows("SCORES")
    mornings = [forecast(run, track, DATE=str(row["date"]), MODEL=1) for row in rows]
    assert {morning.raster("DENSITY").epsg for morning in mornings} == {"32644", "32645"}
    claimed = [morning.rows("ZONE_POLYGONS")[0]["probability"] for morning in mornings]
    assert [row["zone1_probability"] for row in rows] == pytest.approx(claimed, rel=1e-9)


def test_a_sighting_outside_the_study_area_is_a_counted_miss(run):
    outcome = run("backtest", SIGHTINGS=points(register()), STUDY_AREA=box(south=-5), REPORT=None)
    south = [row for row in outcome.rows("SCORES") if row["gang"] == "South"]
    assert [(row["ram_km2"], row["zone"], row["in_study_area"]) for row in south] == [(120 * 75, 0, 0)] * 3
    assert "outside the study area: 3." in outcome.warnings


@pytest.mark.slow
def test_the_report_has_every_result_and_keeps_text_as_text(run, layers, tmp_path):
    name = "<b>$x^$ उत्तर"
    rows = [
        (name if gang == "North" else gang, date, ["Patrol", "patrol", "<i>"][date.day % 3], *at)
        for gang, date, *at in register()
    ]
    sightings = points([*rows, ("Lone", day(1), "", 0, 0)], fields="gang:string,date:date,how:string")
    outcome = run("backtest", SIGHTINGS=sightings, SENSITIVITY=True, REPORT=tmp_path / "report.html", **layers)
    page, text = (tmp_path / "report.html").read_text("utf-8"), text_of(tmp_path / "report.html")
    hits = sum(row["zone"] == 1 for row in outcome.rows("SCORES"))
    expected = [f"held {hits} of the 9 next sightings", "95% interval", "Heatmap (static KDE)", "Rings around", name]
    expected += ["The expert prior alone", "at least as good", "Published against partial", "MIN_FOREST=0.4", "<i>"]
    expected += ["same day: 1.", "for want of a 4th sighting: Lone", "16,800 km²", "planning estimate", "too few"]
    assert [words for words in expected if words not in text] == []
    assert len(re.findall(r"(?i)<td>patrol</td>", page)) == 1
    assert page.count('src="data:image/svg+xml') == page.count("src=") == 1 + 3 * 2
    assert not re.search(r"<b>|<i>|<script|https?:|411\.?987", re.sub(r'src="[^"]*"', "", page))


@pytest.mark.slow
def test_a_report_from_one_forecast_with_no_prior(run, tmp_path):
    run("backtest", SIGHTINGS=points(register()[:4]), USE_PRIOR=False, ZONES="300", REPORT=tmp_path / "report.html")
    assert "The expert prior is switched off" in text_of(tmp_path / "report.html")


def test_too_few_sightings_are_refused(run):
    with pytest.raises(QgsProcessingException, match="no gang has four"):
        run("backtest", SIGHTINGS=points(register()[:3]))


def test_cancelling_leaves_no_file(run, tmp_path):
    outputs = {"REPORT": tmp_path / "report.html", "SCORES": tmp_path / "scores.csv"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("backtest", Log(cancel_at=40), SIGHTINGS=points(register()), **outputs)
    assert list(tmp_path.iterdir()) == []


def test_a_name_like_a_formula_stays_text_in_a_csv(run, tmp_path):
    rows = [("=A1", *rest) for _, *rest in register()[:4]]
    run("backtest", SIGHTINGS=points(rows), REPORT=None, SCORES=tmp_path / "scores.csv")
    assert (tmp_path / "scores.csv").read_text("utf-8-sig").splitlines()[1].startswith("'=A1,")


@pytest.mark.slow
@pytest.mark.parametrize("settings", [{"MODEL": 0}, {"MODEL": 1}, {"MODEL": 2}, {"INFERENCE": 1}], ids=str)
def test_fit_traces_what_the_next_mornings_forecast_uses(run, settings, tmp_path):
    rows = run("fit", SIGHTINGS=points(register()), REPORT=tmp_path / "fit.html", **settings).rows("TRACE")
    assert [(row["date"], row["gang"]) for row in rows] == sorted((date, gang) for gang, date, *_ in register())
    assert all(
        row[f"{name}_low"] < row[f"{name}_mean"] < row[f"{name}_high"] for row in rows for name in ("theta", "h")
    )
    for row in (rows[2], rows[10], rows[-1]):
        morning = forecast(run, DATE=str(day((row["date"] - day(0)).days + 1)), **settings)
        assert (row["theta_mean"], row["h_mean"]) == pytest.approx((morning["THETA_MEAN"], morning["H_MEAN"]))
    text = text_of(tmp_path / "fit.html")
    assert "Which sightings carry the forecast" in text
    assert f"Step h is {rows[-1]['h_mean']:.3g} km" in text


def test_fit_works_on_one_sighting_and_with_fixed_parameters(run):
    outcome = run("fit", SIGHTINGS=points(register()[:1]), THETA_DAYS=7, BANDWIDTH_KM=2)
    assert [(row["theta_low"], row["h_high"]) for row in outcome.rows("TRACE")] == [(7, 2)]
    assert "nothing is learned" in outcome.warnings
