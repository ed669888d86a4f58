"""Nothing in field/ depends on any tip, by way of an earlier briefing either."""

import datetime
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from gang_predictor.briefing.folder import names_in
from tests.sheets import registers as r
from tests.sheets.pages import Pdf
from tests.support import make_layer, rows_of

pytestmark = pytest.mark.slow

INPUTS = {"DATE": r.DATE.isoformat(), "MARKING": "RESTRICTED", "CLOSE_UPS": 0}


def tips(*ages):
    rows = [(r.point(25 + age, 12), "Ridge", r.DATE - datetime.timedelta(age), "A") for age in ages]
    return make_layer("Point", r.CRS, "gang:string,date:date,grade:string", rows, "PanelController register")


@pytest.fixture
def brief(run):
    def brief(folder, **changes):
        sightings = r.dated(r.track("Ridge", r.cluster(0, 0, 14, 6)), r.track("Vale", [(-50, 0)], age=30))
        inputs = {"SIGHTINGS": sightings, "CAMPS": r.places({"East": (20, 0)}), **INPUTS, **changes}
        return run("briefing", OUTPUT_FOLDER=folder, **inputs)

    return brief


def test_the_field_folder_equals_that_of_an_office_which_never_had_a_tip(brief, tmp_path):
    office, never = tmp_path / "office", tmp_path / "never"
    assert brief(office / "2024-03-28", DATE="2024-03-28", TIPS=tips(30, 4, 3, 0))["SHAPED_BY_TIPS"]
    outcome = brief(office / "2024-03-31", TIPS=tips(30, 4, 3, 0), CLOSE_UPS=1)
    brief(never / "2024-03-28", DATE="2024-03-28", FIELD_COPY=True)
    assert brief(never / "2024-03-31", FIELD_COPY=True, CLOSE_UPS=1)["FIELD_PDF"] == ""
    office, field, never = office / "2024-03-31", office / "2024-03-31" / "field", never / "2024-03-31"
    assert outcome["FIELD_PDF"] == str(field / "field_patrol_maps.pdf")

    twins = {name: name.replace("field_", "", 1) for name in names_in(field)}
    assert all(Path(name).name.startswith("field_") for name in twins)
    assert set(twins.values()) == set(names_in(never)) - {"briefing.qgz", "briefing_files.txt"}
    for name, twin in twins.items():
        if not name.endswith((".pdf", ".gpkg", ".qml")):
            assert (field / name).read_bytes() == (never / twin).read_bytes(), name
    for layer in ("zones", "sectors", "last_sightings"):
        one, other = (
            QgsVectorLayer(f"{path}|layername={layer}") for path in (*field.glob("*.gpkg"), *never.glob("*.gpkg"))
        )
        assert rows_of(one) == rows_of(other) != []
    one, other = Pdf(outcome["FIELD_PDF"]), Pdf(never / "patrol_maps.pdf")
    assert one.pages_unlike(other) == []

    told, told_in_field = (
        path.read_text("utf-8-sig") for path in (office / "changes.txt", field / "field_changes.txt")
    )
    assert "New tips: Ridge." in told
    assert "Ridge, seen 29 Mar 2024" in told_in_field
    assert "tip" not in told_in_field
    orders = [path.read_text("utf-8-sig").splitlines() for path in (office / "orders.txt", field / "field_orders.txt")]
    assert [lines[:2] for lines in orders] == [
        ["RESTRICTED", "Office copy: not for the field"],
        ["RESTRICTED", "Field copy"],
    ]
    assert orders[0][4] != orders[1][4]


def test_a_briefing_that_no_tip_shapes_is_not_compared_with_one_that_a_tip_did(brief, unprinted, tmp_path):
    def changes_on_31st():
        outcome = brief(tmp_path / "2024-03-31", TIPS=tips(12))
        assert (outcome["SHAPED_BY_TIPS"], outcome["FIELD_PDF"]) == (False, "")
        return (tmp_path / "2024-03-31" / "changes.txt").read_text("utf-8-sig")

    assert brief(tmp_path / "2024-03-19", DATE="2024-03-19", TIPS=tips(12))["SHAPED_BY_TIPS"]
    assert "since the briefing of 19 Mar 2024" in changes_on_31st()
    (tmp_path / "2024-03-19" / "field" / "field_briefing.gpkg").unlink()
    assert "There is no earlier briefing" in changes_on_31st()


def test_a_rerun_retires_the_subfolders_but_not_the_users_files(brief, unprinted, tmp_path):
    brief(tmp_path, TIPS=tips(0), PNG_PAGES=True)
    assert {"field/field_page_01.png", "field/gps/field_sectors_vale.gpx"} <= set(names_in(tmp_path))
    (tmp_path / "gps" / "my track.gpx").write_text("mine", "utf-8")
    brief(tmp_path, UNSEEN_DAYS=20)
    assert not (tmp_path / "field").exists()
    assert names_in(tmp_path / "gps") == ["my track.gpx", "sectors_ridge.gpx"]
    assert "Vale: no map. Last seen 1 Mar 2024." in (tmp_path / "orders.txt").read_text("utf-8-sig")


def test_an_analysts_own_orders_are_not_replaced(brief, tmp_path):
    (tmp_path / "orders.txt").write_text("mine", "utf-8")
    with pytest.raises(QgsProcessingException, match=r"orders\.txt is not an earlier briefing's"):
        brief(tmp_path)
