"""The plan's page, reports on earlier orders, and briefings that are found again."""

import datetime
import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from gang_predictor.core.patrol_log import Result
from gang_predictor.core.register_kinds import PATROLS, SIGHTINGS
from gang_predictor.records.additions import list_entries
from gang_predictor.toolbox.dialog_defaults import context_of
from gang_predictor.toolbox.project_memory import recall
from tests.gui.in_desktop.office_files import LONG_NAME, TODAY
from tests.support import rows_of

pytestmark = pytest.mark.slow
YESTERDAY = TODAY - datetime.timedelta(1)


def beats(analyst):
    return [row.split(" | ")[1] for row in analyst.rows("gangPredictorPlan")]


def set_number(analyst, name, value):
    analyst.part(name).setValue(value)
    analyst.settle()


def test_the_plan_is_settled_by_clicks_and_is_the_one_that_is_printed(analyst, office):
    analyst.start(**office, CLOSE_UPS=0)
    analyst.go_to("planPage")
    assert not beats(analyst)
    set_number(analyst, "PARTIES", 5)
    set_number(analyst, "DAYS", 2)
    assert len(set(beats(analyst))) == 5 and [values[2] for values, _ in analyst.drawn("beats")] == beats(analyst)
    camps = analyst.rows("campWarnings")
    chances = [int(re.search(r"(\d+)%", row)[1]) for row in camps]
    assert chances == sorted(chances, reverse=True) and any(LONG_NAME in row for row in camps)

    barred = beats(analyst)[0]
    analyst.choose("gangPredictorPlan", barred)
    assert f"% in {barred}" in analyst.part("planLines").text()
    analyst.press("barBeat")
    analyst.click_map(88.0, 14.8)
    analyst.press("pinBeat")
    setup = recall(analyst.project).parameters
    assert setup["BARRED"] == barred and analyst.rows("gangPredictorPlan")[-1].startswith(f"Barred | {barred}")
    assert [row.split(" | ")[1] for row in analyst.rows("gangPredictorPlan") if "pinned" in row] == [setup["PINNED"]]
    first = beats(analyst)[:5]
    analyst.press("laterPlanDay")
    shown = first + beats(analyst)[:5]
    assert analyst.part("planDay").text() == f"{TODAY + datetime.timedelta(1):%d-%m-%Y}" and barred not in shown

    analyst.press("PACKS", "makeBriefing", "openOrders", "openPacks")
    folder = analyst.folder / "briefings" / str(TODAY)
    assert [row["beat"] for row in rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=plan"))] == shown
    assert analyst.opened == [folder / "all_orders.pdf", folder / "packs"]

    analyst.project.write()
    analyst.reopen()
    assert analyst.part("openOrders").isEnabled() and str(TODAY) in analyst.part("briefingNote").text()
    assert beats(analyst)[:5] == first  # the lot is the briefing's
    with Path(office["CAMPS"]).open("a", encoding="utf-8") as camps:
        camps.write("New Camp,15.3,87.6\n")
    analyst.reopen()
    assert not analyst.part("officePdf").isEnabled()


def test_a_scripts_briefing_on_other_inputs_does_not_become_the_panels(analyst, office):
    def script(folder, **parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("gangpredictor:briefing")
        parameters.update(CLOSE_UPS=0, OUTPUT_FOLDER=str(folder))
        assert algorithm.run(parameters, context_of(analyst.project), QgsProcessingFeedback())[1]
        analyst.settle()

    setup, today = {"SIGHTINGS": office["SIGHTINGS"]}, analyst.folder / "briefings" / str(TODAY)
    analyst.start(**setup, CLOSE_UPS=0)
    script(today, **setup)
    script(analyst.folder / "trial", **setup, ZONES="100")
    analyst.press("officePdf")
    assert analyst.opened == [today / "patrol_maps.pdf"] and "ZONES" not in recall(analyst.project).parameters
    script(today, **setup, ZONES="100")
    assert not analyst.part("officePdf").isEnabled()


def test_a_pin_that_cannot_be_obeyed_is_taken_back(analyst, office):
    analyst.start(**office, PARTIES=1)
    analyst.go_to("planPage")
    for longitude in (87.5, 87.9):
        analyst.click_map(longitude, 15.0)
        analyst.press("pinBeat")
    assert beats(analyst) == [recall(analyst.project).parameters["PINNED"]]
    assert "Pin fewer beats" in analyst.part("planLines").text() and not analyst.part("pinBeat").isChecked()


def test_a_beat_is_pinned_by_its_typed_name(analyst, office):
    def type_name(name):
        analyst.part("beatName").clear()
        QTest.keyClicks(analyst.part("beatName"), name)
        assert not analyst.part("pinBeat").isEnabled()
        QTest.keyClick(analyst.part("beatName"), Qt.Key.Key_Return)
        analyst.settle()

    analyst.start(**office, PARTIES=2)
    analyst.go_to("planPage")
    type_name("Nowhere")
    assert 'No beat is called "Nowhere"' in analyst.part("planLines").text()
    type_name("45p ws 3 9")
    analyst.press("pinBeat")
    assert recall(analyst.project).parameters["PINNED"] == "45P WS 3 9" and "45P WS 3 9" in beats(analyst)


def test_yesterday_is_shown_as_issued_and_its_orders_are_ticked_off(analyst, office, run):
    folder = analyst.folder / "briefings" / str(YESTERDAY)
    run("briefing", **office, DATE=str(YESTERDAY), PARTIES=3, CLOSE_UPS=0, OUTPUT_FOLDER=folder)
    printed = rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=sectors"))
    ordered = [row["beat"] for row in rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=plan"))]
    with Path(office["SIGHTINGS"]).open("a", encoding="utf-8") as register:  # a report that came late
        register.write(f"Ridge,{TODAY - datetime.timedelta(2)},14.92,87.40\n")
    analyst.start(**office, PARTIES=3)
    analyst.press("earlierDay")
    issued = [[row["sector"], row["probability"]] for row in printed if row["gang"] == "Ridge"]
    assert [values for values, _ in analyst.drawn("sectors")] == issued and beats(analyst) == ordered
    assert "as issued" in analyst.part("gangPredictorCaption").text() and len(analyst.drawn("sightings")) == 12
    analyst.press("withTips")
    assert "as issued, without tips" in analyst.part("gangPredictorCaption").text()
    assert [values for values, _ in analyst.drawn("sectors")] != issued and not beats(analyst)
    assert not analyst.part("awaitedOrders").isVisible()
    analyst.press("withTips", "asIssued")
    assert [values for values, _ in analyst.drawn("sectors")] != issued

    analyst.press("today", "awaitedOrders", "report1_2", "report3_3", "saveReports")
    analyst.part("entryGang").setEditText("Ridge")
    analyst.click_map(87.5, 15.0)
    analyst.press("saveEntry")
    assert analyst.part("awaitedOrders").text() == "1 order awaits its report"
    analyst.press("awaitedOrders", "restFoundNothing", "saveReports")
    file = analyst.folder / "office_additions.gpkg"
    assert {(one.date, one.beat): one.result for one in list_entries(file, PATROLS).values()} == {
        (YESTERDAY, beat): result for beat, result in zip(ordered, (Result.DID_NOT_GO, Result.NOTHING, Result.SIGHTING))
    }
    assert [(seen.date, seen.how) for seen in list_entries(file, SIGHTINGS).values()] == [(YESTERDAY, "patrol")]
    assert not analyst.part("awaitedOrders").isVisible() and len(analyst.controller.plan.basis.request.visits) == 2

    analyst.go_to("entriesPage")
    analyst.choose("gangPredictorEntries", "Did not go")
    analyst.press("correctEntry")
    analyst.part("entryResult").setCurrentIndex(0)
    analyst.press("saveEntry", "makeReview")
    assert len(analyst.controller.plan.basis.request.visits) == 3
    (review,) = analyst.opened
    assert review.parent == analyst.folder and review.name in analyst.part("reviewNote").text()

    for file in (folder / "briefing.gpkg", sorted(folder.glob("forecast_*.tif"))[-1]):
        file.write_bytes(b"cut short")
    analyst.press("earlierDay")
    assert analyst.drawn("sectors") and beats(analyst) and any("damaged" in row for row in analyst.rows("warnings"))
