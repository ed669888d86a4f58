"""The patrol plan as a part of the briefing: its files, its secret seed, and how it is read back."""

import datetime
import json
import sys

import pytest
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException, QgsVectorLayer

from gang_predictor.briefing.archive import Archive
from gang_predictor.briefing.folder import names_in
from gang_predictor.briefing.notes import OfficeNotes, day_seed
from gang_predictor.core.feedback import SILENT
from tests.sheets import registers as r
from tests.support import make_layer, rows_of

pytestmark = pytest.mark.slow


@pytest.fixture
def brief(run, unprinted):
    def brief(folder, **changes):
        inputs = {"SIGHTINGS": r.dated(r.track("Ridge", [(0, 0), (9, 9)])), "CAMPS": r.places({"East": (5, 0)})}
        return run(
            "briefing", OUTPUT_FOLDER=folder, **{**inputs, "PARTIES": 2, "DRAWN_SHARE": 0.5, **r.BRIEF, **changes}
        )

    return brief


def tips():
    return make_layer("Point", r.CRS, "gang:string,date:date", [(r.point(45, 45), "Ridge", r.DATE)])


def plan_in(folder):
    return rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=plan"))


def test_the_plan_is_patrolplans_and_stays_with_its_seed_in_the_office(brief, run, tmp_path):
    folder, settings = tmp_path / "2024-03-31", {"TIPS": tips(), "DAYS": 2, "WEIGHT_WITH_TIP": 0.9, "HULL_KM": 1}
    outcome = brief(folder, PACKS=2, **settings)
    rows, seed = plan_in(folder), day_seed(tmp_path, r.DATE)
    alone = run(
        "patrolplan",
        SIGHTINGS=r.dated(r.track("Ridge", [(0, 0), (9, 9)])),
        CAMPS=r.places({"East": (5, 0)}),
        **{**r.QUICK, "PARTIES": 2, "DRAWN_SHARE": 0.5, "PLAN_SEED": seed, **settings},
    )
    assert [{**row, "fid": 0} for row in rows] == [{**row, "fid": 0} for row in alone.rows("PLAN")]
    assert len(rows) == 4
    assert any(row["rests_on_tip"] for row in rows)
    assert [outcome[name] for name in ("PLAN_PDF", "ORDERS", "CAMP_WARNINGS")] == [
        str(folder / name) for name in ("patrol_plan.pdf", "orders", "camp_warnings.csv")
    ]
    assert sorted(name[-3:] for name in names_in(folder / "orders")) == ["gpx", "gpx", "pdf", "pdf"]

    assert len(seed) >= 32
    assert seed not in outcome.log
    assert [name for name in names_in(folder) if seed.encode() in (folder / name).read_bytes()] == ["office_only.json"]
    sent = [name for name in names_in(folder) if name.startswith(("field/", "packs/"))]
    assert not [name for name in sent if any(word in name for word in ("plan", "party", "warning", "rank", "office"))]
    assert not QgsVectorLayer(f"{folder / 'field' / 'field_briefing.gpkg'}|layername=plan").isValid()

    archive, tomorrow = Archive.of_home(tmp_path, QgsCoordinateTransformContext(), SILENT), datetime.date(2024, 4, 1)
    orders = archive.orders_on(tomorrow)
    assert [(one.beat, one.reason, one.rests_on_tip) for one in orders] == [
        (row["beat"], row["reason"], row["rests_on_tip"]) for row in rows if row["date"] == tomorrow
    ]
    assert all(86 < order.shape.centroid().asPoint().x() < 88 for order in orders)
    assert archive.orders_on(datetime.date(2024, 4, 2)) == archive.of_day(r.DATE, with_tips=False).orders() == []
    assert [warning[:2] for warning in archive.of_day(r.DATE).camp_warnings()] == [(r.DATE, "East"), (tomorrow, "East")]


def test_the_days_briefing_made_again_reuses_its_seed_and_another_day_does_not(brief, tmp_path):
    def seed_of(name, **changes):
        brief(tmp_path / name, **{"PARTIES": 1, **changes})
        return json.loads((tmp_path / name / "office_only.json").read_text("utf-8"))["plan_seed"]

    first = seed_of("2024-03-31")
    assert seed_of("2024-03-31") == seed_of("2024-03-31_2") == first
    assert seed_of("2024-04-01", DATE="2024-04-01") != first


def test_a_briefing_without_parties_keeps_only_the_seed_of_the_one_it_replaces(brief, tmp_path):
    def plan_files(folder):
        return [name for name in names_in(folder) if name.startswith(("orders/", "office", "patrol_plan"))]

    folder, beside = tmp_path / "2024-03-31", tmp_path / "2024-03-31_2"
    brief(folder, PLAN_SEED="hush")
    assert "office_only.json still holds the secret seed" in brief(folder, PARTIES=0).warnings
    assert plan_files(folder) == ["office_only.json"] and day_seed(folder, r.DATE) == "hush"
    assert "seed" not in brief(beside, PARTIES=0, PLAN_SEED="hush").log
    brief(folder, PARTIES=0, FIELD_COPY=True)
    assert plan_files(folder) == plan_files(beside) == []


def test_a_field_copy_plans_without_tips_and_never_with_the_offices_seed(brief, tmp_path):
    (tmp_path / "2024-03-31").mkdir()
    OfficeNotes("2024-03-31", plan_seed="the office's").write(tmp_path / "2024-03-31" / "office_only.json")
    field, never = tmp_path / "2024-03-31_field_copy", tmp_path / "elsewhere" / "never"
    brief(field, FIELD_COPY=True, TIPS=tips())
    seed = day_seed(field, r.DATE, is_field_copy=True)
    assert seed not in ("", "the office's")
    brief(never, FIELD_COPY=True, PLAN_SEED=seed)
    assert plan_in(field) == plan_in(never) != []
    assert not (never / "office_only.json").exists(), "a seed that was given is not kept in a field copy"
    for name in names_in(never):
        if name.endswith((".gpx", ".csv", ".json", "orders.txt")):
            assert (field / name).read_bytes() == (never / name).read_bytes(), name


def test_without_scipy_only_a_briefing_that_asks_for_parties_is_refused(brief, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    camps = make_layer("Point", r.CRS, "name:string,parties:integer", [(r.point(5, 0), "East", 2)])
    outcome = brief(tmp_path / "made", CAMPS=camps, PARTIES=0)
    assert "python3-scipy" in outcome.warnings
    assert (tmp_path / "made" / "camp_alerts.csv").exists() and not (tmp_path / "made" / "camp_warnings.csv").exists()
    with pytest.raises(QgsProcessingException, match="python3-scipy"):
        brief(tmp_path / "refused", CAMPS=camps)
