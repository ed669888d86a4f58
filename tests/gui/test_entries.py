"""Entries, changes to gangs, warnings and "With tips", through the panel's own widgets."""

import datetime
from pathlib import Path

import pytest
from qgis.core import (
    QgsGeometry,
    QgsLayerTreeRegistryBridge,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog

from gang_predictor.core.register_kinds import SIGHTINGS, TIPS
from gang_predictor.records.additions import list_entries
from tests.gui.in_desktop.office_files import TIP, TODAY, sightings, write_table
from tests.support import pixels_of, render

pytestmark = pytest.mark.slow


def saved(analyst, kind=SIGHTINGS):
    return list(list_entries(analyst.folder / "office_additions.gpkg", kind).values())


def type_into(path, *rows):
    with Path(path).open("a", encoding="utf-8") as file:
        file.writelines(",".join(map(str, row)) + "\n" for row in rows)


def printed_alone(layer):
    """The pixels of a map of the layer in a layout of the analyst's own."""
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.setName("Own layout")
    frame = QgsLayoutItemMap(layout)
    frame.attemptSetSceneRect(QRectF(10, 10, 150, 150))
    frame.setCrs(layer.crs())
    frame.setLayers([layer])
    frame.zoomToExtent(layer.extent().buffered(0.01))
    layout.addLayoutItem(frame)
    return pixels_of(QgsLayoutExporter(layout).renderRegionToImage(QRectF(20, 20, 130, 130), dpi=40))


def outlines(analyst):
    return [item.asGeometry() for item in analyst.canvas.scene().items() if isinstance(item, QgsRubberBand)]


def gangs(analyst):
    return [row.partition(" | ")[0] for row in analyst.rows("gangs")]


def test_an_entry_is_placed_by_a_name_and_namesakes_are_asked_about(analyst, office):
    analyst.start(**office)
    analyst.add("addSighting", "5 km north of Palkot", entryHow="patrol")
    (entry,) = saved(analyst)
    assert (entry.longitude, round(entry.latitude, 3), entry.how) == (pytest.approx(87.55), 15.095, "patrol")

    analyst.add("addTip", "Bartoli", "gradeB")
    assert "Several places" in analyst.part("entryNote").text() and not saved(analyst, TIPS)
    assert ["Upper Sal" in row for row in analyst.rows("entryChoices")] == [True, False]
    analyst.choose("entryChoices", "Upper Sal")
    analyst.press("gradeB")
    assert [(tip.longitude, tip.latitude) for tip in saved(analyst, TIPS)] == [(87.40, 14.95)]

    analyst.add("addSighting", "Sisai")
    assert "If you meant" in analyst.part("entryNote").text() and analyst.rows("entryChoices")[0].startswith("सिसई")
    analyst.part("entryPlace").clear()
    QTest.keyClicks(analyst.part("entryPlace"), "2 km east of te")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        QTest.keyClick(analyst.part("entryPlace").completer().popup(), key)
    assert analyst.part("entryPlace").text() == "2 km east of Teak Camp" and len(saved(analyst)) == 1


def test_an_entry_is_corrected_moved_copied_and_deleted_in_the_list(analyst, office):
    analyst.start(**office)
    analyst.add("addSighting", "15.02, 87.52")
    analyst.go_to("entriesPage")
    listed = analyst.rows("gangPredictorEntries")
    assert len(listed) == 26 and "sighting, Ridge | 15.0200 N" in listed[0] and "tip A, Ridge" in listed[1]
    analyst.choose("gangPredictorEntries", "tip A")
    assert not (analyst.part("correctEntry").isEnabled() or analyst.part("deleteEntry").isEnabled())
    assert 0 < analyst.canvas.extent().height() < 70_000

    analyst.choose("gangPredictorEntries", "15.0200 N")
    analyst.press("correctEntry")
    analyst.part("entryGang").setEditText("River")
    analyst.click_map(87.81, 15.21)
    analyst.press("saveEntry")
    (entry,) = saved(analyst)
    assert (entry.gang, round(entry.longitude, 2), round(entry.latitude, 2)) == ("River", 87.81, 15.21)
    assert analyst.rows("gangs")[1].startswith("River | today")
    analyst.press("copyEntries")
    assert QApplication.clipboard().text() == f"River\t{TODAY}\t{entry.latitude:.5f}\t{entry.longitude:.5f}\n"
    analyst.part("gangPredictorEntries").selectAll()
    analyst.press("copyEntries")
    assert "one kind at a time" in analyst.part("note").text()
    analyst.choose("gangPredictorEntries", f"{TODAY:%d-%m-%Y}")
    QTest.keyClick(analyst.part("gangPredictorEntries"), Qt.Key.Key_Delete)
    analyst.answer("Delete")
    assert not saved(analyst) and not analyst.part("undo").isEnabled()


@pytest.mark.parametrize(
    ("headings", "cells", "copied"),
    [
        ("No.,Date,Village,Long,Lat,Group", "1,{1},Sisai,{3:.4f},{2:.4f},{0}", "\t{}\t\t87.52000\t15.02000\tRidge\n"),
        ("दिनांक,Position,गिरोह", "{1},{2:.4f}N {3:.4f}E,{0}", "{}\t15.02000 N, 87.52000 E\tRidge\n"),
        ("Day,Month,Year,Gang,Lat,Long", "{1:%d,%m,%Y},{0},{2:.4f},{3:.4f}", "Ridge\t{}\t15.02000\t87.52000\t\n"),
    ],
)
def test_copied_rows_fit_the_registers_own_columns_where_they_can(analyst, headings, cells, copied):
    analyst.start(
        SIGHTINGS=write_table(analyst.folder / "seen.csv", headings, [[cells.format(*s)] for s in sightings()])
    )
    analyst.add("addSighting", "15.02, 87.52")
    analyst.go_to("entriesPage")
    analyst.choose("gangPredictorEntries", "15.0200 N")
    analyst.press("copyEntries")
    assert QApplication.clipboard().text() == copied.format(TODAY)
    assert ("Check the columns" in analyst.part("note").text()) == ("Month" in headings)


def test_a_tips_ring_its_view_and_its_rows_go_when_tips_are_hidden(analyst, office):
    analyst.start(**office)
    analyst.press("withTips")
    analyst.part("gangs").itemDoubleClicked.emit(None)
    plain_view = analyst.canvas.extent()
    analyst.press("withTips")
    analyst.go_to("entriesPage")
    analyst.choose("gangPredictorEntries", "tip A")
    assert len(outlines(analyst)) == 1 and analyst.canvas.extent() != plain_view
    analyst.press("withTips")
    assert not outlines(analyst) and analyst.canvas.extent() == plain_view

    analyst.press("withTips")
    analyst.go_to("morningPage")
    type_into(office["TIPS"], ("Ridge", "no date", 15.0, 87.5, "C"))
    analyst.notice_changes()
    analyst.choose("warnings", "Row 3")
    assert analyst.part("gangPredictorRows").isVisible()
    analyst.press("withTips")
    assert not analyst.iface.window.findChildren(QDialog)


def test_the_registers_correction_wins_and_the_panel_asks_once_to_drop_the_entry(analyst, office):
    analyst.start(**office)
    analyst.add("addSighting", "15.02, 87.52")
    type_into(office["SIGHTINGS"], ("Ridge", TODAY, 15.20, 87.52))
    analyst.notice_changes()
    assert "Drop the entry?" in analyst.answer("Keep it")
    assert "15.2" in analyst.drawn("sightings")[-1][1]
    analyst.press("withTips")
    assert not analyst.questions() and saved(analyst)
    analyst.choose("warnings", "dditions")
    analyst.answer("Drop")
    assert not saved(analyst)


def test_entries_follow_save_as_and_come_back_from_their_last_good_copy(analyst, office):
    analyst.start(**office)
    analyst.project.write()
    analyst.add("addSighting", "15.02, 87.52")
    analyst.reopen()  # without saving
    (analyst.folder / "elsewhere").mkdir()
    analyst.project.write(str(analyst.folder / "elsewhere" / "copy.qgz"))
    analyst.reopen()
    assert analyst.rows("gangs")[0].startswith("Ridge | today")

    file = analyst.folder / "office_additions.gpkg"
    file.write_bytes(file.read_bytes()[:9000])
    analyst.notice_changes()
    assert "last-good" in analyst.rows("warnings")[0] and not analyst.drawn("sectors")
    analyst.press("goBack")
    analyst.answer("Go back")
    assert analyst.rows("gangs")[0].startswith("Ridge | today") and not analyst.part("goBack").isVisible()


def test_a_deleted_file_of_entries_is_missed_and_brought_back(analyst, office):
    analyst.start(**office)
    analyst.add("addSighting", "15.02, 87.52")
    analyst.project.write()
    (analyst.folder / "office_additions.gpkg").unlink()
    analyst.notice_changes()
    assert "Additions" in analyst.part("setupNote").text()
    analyst.press("restoreEntries")
    assert analyst.part("morningPage").isVisible() and analyst.rows("gangs")[0].startswith("Ridge | today")


def test_a_gang_is_renamed_split_merged_and_ended_from_its_row(analyst, office):
    def change(gang, action, other=None):
        analyst.choose("gangs", gang)
        next(one for one in analyst.part("gangs").actions() if action in one.text()).trigger()
        if other:
            analyst.part("otherGang").setCurrentText(other)
        analyst.press("saveChange")
        return gangs(analyst)

    analyst.start(**office)
    assert change("Ridge", "Rename", "river") == ["Ridge", "River"]
    assert "Merge the two" in analyst.part("changeNote").text()
    analyst.press("cancelChange")
    assert change("Ridge", "Rename", "Sal") == ["River", "Sal"] and analyst.drawn("tips")
    assert change("Sal", "Split", "Teak") == ["River", "Sal", "Teak"] and len(analyst.drawn("sightings")) == 12
    assert change("River", "Merge", "Sal") == ["Sal", "Teak"] and len(analyst.drawn("sightings")) == 24
    assert change("Teak", "End") == ["Sal"]
    assert "Teak has ended" in analyst.rows("gangPredictorEntries")[0]
    analyst.press("undo")
    assert gangs(analyst) == ["Sal", "Teak"]
    analyst.add("addSighting", "15.02, 87.52", entryGang="ridge")
    assert saved(analyst)[0].gang == "Sal"


def test_a_live_tip_is_drawn_as_its_square_and_a_sector_says_why(analyst, office):
    analyst.start(**office)
    ((_, outline),) = analyst.drawn("tips")
    square = QgsGeometry.fromWkt(outline)
    assert square.contains(QgsPointXY(*TIP)) and square.boundingBox().height() == pytest.approx(5 / 110.6, rel=0.02)
    (squares,) = analyst.project.mapLayersByName("Squares of live tips")
    assert render(squares, 50, 50).min() < 200 and printed_alone(squares).min() == 255
    analyst.choose("sectors", "A ")
    lines = analyst.part("why").text().splitlines()
    assert "sector A" in lines[0] and any("tip" in line for line in lines)
    analyst.choose("gangs", "River")
    assert analyst.drawn("tips") == [] and not analyst.part("why").isVisible()


def test_without_tips_the_panel_is_that_of_an_office_that_has_none(analyst, office):
    def all_that_shows():
        shown = []
        for page in ("planPage", "entriesPage", "morningPage"):
            analyst.go_to(page)
            shown += [analyst.words(), analyst.ticked_layers(), *map(analyst.drawn, ("zones", "beats", "tips"))]
        analyst.choose("sectors", "A ")
        return [*shown, analyst.words()]

    tips = office.pop("TIPS")
    analyst.start(**office, PARTIES=3)
    analyst.press("withTips")
    plain = all_that_shows()
    analyst.press("withTips")
    type_into(tips, ("Nobody", TODAY, 15.0, 87.5, "C"))
    layer = analyst.project.addMapLayer(QgsVectorLayer(tips, "Sheet2"))
    analyst.panel.close()
    analyst.start(**office, PARTIES=3, TIPS=layer.id())
    analyst.add("addTip", "Palkot", "gradeA")
    assert "Saved: tip A" in analyst.part("note").text() and any("tip" in row for row in analyst.rows("warnings"))
    analyst.press("withTips")
    assert all_that_shows() == plain
    type_into(tips, ("Ridge", "no date", 15.0, 87.5, "C"))
    analyst.notice_changes()
    assert all_that_shows() == plain
    analyst.press("withTips")
    assert "Sheet2" in analyst.ticked_layers()


def test_new_warnings_lead_and_a_seen_one_stays_away_until_its_rows_change(analyst, office):
    old, typed = TODAY - datetime.timedelta(69), Path(office["SIGHTINGS"]).read_text("utf-8")
    type_into(office["SIGHTINGS"], ("Ridge", old, 15.4, 87.5))
    analyst.start(**office)
    (first,) = analyst.rows("warnings")
    type_into(office["TIPS"], ("Nobody", old - datetime.timedelta(300), 15.0, 87.5, "C"))
    analyst.notice_changes()
    new = analyst.rows("warnings")[0]
    assert analyst.rows("warnings") == [new, first]
    analyst.part("warnings").item(1).setCheckState(Qt.CheckState.Checked)
    analyst.project.write()
    analyst.reopen()
    assert analyst.rows("warnings") == [new, "1 warning is marked as seen"]
    analyst.choose("warnings", "marked as seen")
    assert analyst.rows("warnings")[2] == first
    Path(office["SIGHTINGS"]).write_text(typed + f"Ridge,{old},15.4001,87.5\n", "utf-8")
    analyst.notice_changes()
    assert analyst.rows("warnings") == [first, new]


@pytest.mark.parametrize("current_layer", [None, "Zones", "Camps (panel)"])
def test_one_forecast_is_on_the_canvas_at_a_time(analyst, office, run, current_layer):
    analyst.start(**office)
    for layer in analyst.project.mapLayersByName(current_layer or "?"):  # the desktop puts new layers beside it
        group = analyst.project.layerTreeRoot().findLayer(layer).parent()
        analyst.project.layerTreeRegistryBridge().setLayerInsertionPoint(
            QgsLayerTreeRegistryBridge.InsertionPoint(group, 0)
        )
    made = run("forecast", **office, GANG="Ridge", SECTORS=analyst.folder / "s.gpkg", DENSITY=analyst.folder / "d.tif")
    analyst.project.addMapLayers([QgsVectorLayer(made["SECTORS"], "Result"), QgsRasterLayer(made["DENSITY"], "Raster")])
    analyst.settle()
    root = analyst.project.layerTreeRoot()
    analyst.project.layerTreeRegistryBridge().setLayerInsertionPoint(QgsLayerTreeRegistryBridge.InsertionPoint(root, 0))
    assert [node.name() for node in root.children() if hasattr(node, "layer")] == ["Result", "Raster"]
    both = {"Sectors", "Result", "Raster"}
    assert both & set(analyst.ticked_layers()) == {"Result", "Raster"}
    analyst.choose("gangs", "Ridge")
    assert both & set(analyst.ticked_layers()) == {"Sectors"}
