"""A tip is never drawn or exported, and a field copy bears no trace of one."""

import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProperty, QgsVectorLayer

from gang_predictor.core.register_kinds import TIPS
from gang_predictor.records.additions import Entry, add_entry
from gang_predictor.toolbox.project_memory import recall, remember
from tests.briefing.dialog import run_from_dialog
from tests.sheets import registers as r
from tests.sheets.pages import Pdf, colour_of
from tests.support import make_layer, rows_of

pytestmark = pytest.mark.slow
TIP = (41.123, 17.456)


def tips(name="Desk register"):
    rows = [(r.point(*TIP), "Ridge", r.DATE, "the miller's son")]
    return make_layer("Point", r.CRS, "gang:string,date:date,note:string", rows, name)


def inputs():
    sightings = r.dated(r.track("Ridge", r.cluster(0, 0, 14)), r.track("Vale", [(-50, 0)]))
    return {"SIGHTINGS": sightings, "CAMPS": r.places({"East": (40, 0)}), "LEARN_WEIGHT": True, **r.BRIEF}


def test_a_shaped_briefing_warns_and_exports_neither_the_tip_nor_its_prior(run, tmp_path):
    outcome = run("briefing", TIPS=tips(), OUTPUT_FOLDER=tmp_path, **inputs())
    pdf = Pdf(outcome["PDF"])
    assert outcome["SHAPED_BY_TIPS"]
    assert "for the office only: Ridge." in outcome.warnings
    assert "FIELD_COPY" in outcome.warnings
    assert [pdf.says(page, "Office copy") for page in (1, 2, 3)] == [True, True, False]
    colours, counts = np.unique(pdf.around(2, *r.at(*TIP), reach=10), axis=0, return_counts=True)
    under_the_tip = colours[counts.argmax()]  # the commonest, as a sector's edge may cross it
    assert colour_of([under_the_tip]) == "red" or min(under_the_tip) == 255  # a sector or bare paper, and no marker
    assert [path.name for path in tmp_path.glob("prior_*.tif")] == ["prior_vale.tif"]
    with zipfile.ZipFile(tmp_path / "briefing.qgz") as archive:
        written = [*(path.read_bytes() for path in tmp_path.rglob("*.*")), *map(archive.read, archive.namelist())]
    written += [" ".join([*pdf.pages, outcome.log]).encode()]
    for secret in (b"miller", b"Desk register", b"541123", b"541.123", np.float64(r.at(*TIP)[0]).tobytes()):
        assert not any(secret in content for content in written), secret


def test_a_field_copy_equals_one_from_an_office_that_never_had_the_tip(run, tmp_path):
    field, never = tmp_path / "field", tmp_path / "never"
    outcome = run("briefing", TIPS=tips(), FIELD_COPY=True, OUTPUT_FOLDER=field, **inputs())
    run("briefing", FIELD_COPY=True, OUTPUT_FOLDER=never, **inputs())
    assert not outcome["SHAPED_BY_TIPS"]
    names = sorted(path.name for path in field.iterdir())
    assert names == sorted(path.name for path in never.iterdir())
    for name in names:
        if name.endswith((".tif", ".csv", ".kml", ".gpx")):
            assert (field / name).read_bytes() == (never / name).read_bytes(), name
    zones = [rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=zones")) for folder in (field, never)]
    assert zones[0] == zones[1]
    one, other = Pdf(field / "patrol_maps.pdf"), Pdf(never / "patrol_maps.pdf")
    assert one.says(2, "Field copy")
    assert one.pages_unlike(other) == []


def test_select_all_does_not_put_the_tips_on_a_sheet(run, project):
    register = project.addMapLayer(tips())
    shaped = run("forecast", TIPS=register, GANG="Ridge", PRIOR="TEMPORARY_OUTPUT", **inputs())
    smugglers = [
        register,
        tips("Intelligence reports"),
        r.places({"x": (1, 1)}, "old_tips"),
        shaped["PRIOR"],
        shaped.layer("ZONE_POLYGONS"),
    ]
    wells = project.addMapLayer(r.places({"x": (5, 5)}, "Multiple wells"))
    outcome = run("briefing", TIPS=register, FIELD_COPY=True, LAYERS=[*smugglers, wells], **inputs())
    assert outcome.warnings.count("is left off the sheet") == len(smugglers)
    drawn = {layer.name() for layer in project.layoutManager().printLayouts()[0].itemById("map").layers()}
    assert drawn == {"Last sightings", "Camps on the sheet", "Multiple wells", "Sectors", "Zone outlines on the sheet"}
    with pytest.raises(QgsProcessingException, match=r"VILLAGES.*seems to hold the tips"):
        run("briefing", TIPS=register, VILLAGES=register, **inputs())


@pytest.mark.parametrize("algorithm", ["briefing", "patrolplan"])
def test_a_bridge_under_a_tip_stops_the_run_and_is_then_printed(run, project, tmp_path, algorithm):
    bridges = project.addMapLayer(r.places({"x": TIP}, "Bridges"))
    given = {**inputs(), "TIPS": tips(), "LAYERS": [bridges], "OUTPUT_FOLDER": tmp_path / "b", "ORDERS": tmp_path / "b"}
    with pytest.raises(QgsProcessingException, match=r'"Bridges" lie on tips.*SAFE_LAYERS'):
        run(algorithm, PARTIES=1, **given)
    assert not (tmp_path / "b").exists()
    assert "left off" not in run(algorithm, PARTIES=1, SAFE_LAYERS="Bridges", **given).warnings


def test_layers_that_an_expression_names_are_told_apart_and_remembered(run, project):
    given = {**inputs(), "TIPS": tips()}
    ids = {name: project.addMapLayer(given[name]).id() for name in ("TIPS", "CAMPS")}
    computed = {name: QgsProperty.fromExpression(f"'{layer_id}'") for name, layer_id in ids.items()}
    with pytest.raises(QgsProcessingException, match=r"VILLAGES.*seems to hold the tips"):
        run("briefing", **{**given, "TIPS": computed["TIPS"], "VILLAGES": ids["TIPS"]})
    with pytest.raises(QgsProcessingException, match=r"TIPS"):
        run("briefing", **{**given, "TIPS": QgsProperty.fromExpression("@no_such_variable")})
    computed["CAMPS"] = QgsProcessingFeatureSourceDefinition(computed["CAMPS"])
    assert run_from_dialog(**{**given, **computed})["SHAPED_BY_TIPS"]
    assert ids.items() <= recall(project).parameters.items()


def test_a_patrol_map_knows_the_tips_from_the_project_and_warns_of_a_shaped_forecast(run, project):
    register = project.addMapLayer(tips())
    remember(project, {"TIPS": register}, None)
    density = run("forecast", TIPS=register, GANG="Ridge", **inputs())["DENSITY"]
    outcome = run("patrolmap", DENSITY=density, LAYERS=[register.id()])
    assert '"Desk register" is left off' in outcome.warnings
    assert "A live tip shapes this map" in outcome.warnings
    assert Pdf(outcome["PDF"]).says(1, "Office copy")


def test_sectors_the_panels_layers_and_the_added_tips_are_left_off_too(run, project, tmp_path):
    additions = tmp_path / "entries.gpkg"
    add_entry(additions, Entry(TIPS, "Ridge", r.DATE, 87.4, 23.67))
    shaped = run("forecast", TIPS=tips(), GANG="Ridge", SECTORS="TEMPORARY_OUTPUT", **inputs())
    live = r.square(5)
    live.setCustomProperty("gang_predictor/live", True)
    smugglers = [shaped.layer("SECTORS"), live, QgsVectorLayer(f"{additions}|layername=tips", "Notes")]
    outcome = run("patrolmap", DENSITY=shaped["DENSITY"], LAYERS=[*smugglers, r.square(9)], CLOSE_UPS=0)
    assert outcome.warnings.count("is left off the sheet") == len(smugglers)
    assert Pdf(outcome["PDF"]).says(1, "district")
