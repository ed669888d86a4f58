"""Setting up from files, the map to work on, and files that Windows or a network makes hard to reach."""

import os
import shutil
import threading
import time
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog

from gang_predictor.gis import place_styles
from gang_predictor.gui.forecasting import file_probe, watcher
from gang_predictor.toolbox.project_memory import recall
from tests.gui.in_desktop.office_files import CAMPS, write_land_cover
from tests.support import make_layer, read_raster

pytestmark = pytest.mark.slow


def load_points(analyst, path, name, options=""):
    uri = f"{Path(path).as_uri()}?type=csv&xField=Longitude&yField=Latitude&crs=EPSG:4326{options}"
    return analyst.project.addMapLayer(QgsVectorLayer(uri, name, "delimitedtext"))


def is_held_open(path):
    """Windows refuses to replace a file that is. Linux only lists it."""
    return any(os.path.realpath(link) == str(path) for link in Path("/proc/self/fd").iterdir())


def test_files_are_drawn_with_their_names_unless_the_project_draws_them(analyst, office):
    analyst.start(**office)
    assert [name for (name,), _ in analyst.drawn("CAMPS", "ground")] == list(CAMPS)
    assert [name for (name,), _ in analyst.drawn("JURISDICTIONS", "ground")] == ["Westland", "Eastland"]
    places = ["Camps (panel)", "Villages (panel)", "Jurisdictions (panel)"]
    assert analyst.ticked_layers()[:4] == [*places, "Its sightings"]
    assert all(analyst.project.mapLayersByName(name)[0].labelsEnabled() for name in places)

    camps, villages = (load_points(analyst, office[name], name) for name in ("CAMPS", "VILLAGES"))
    place_styles.camp_style().apply(camps)
    analyst.panel.close()
    assert sorted(analyst.ticked_layers()) == ["CAMPS", "VILLAGES"]
    analyst.start(**{**office, "VILLAGES": villages.id()})
    assert analyst.drawn("CAMPS", "ground") is None
    assert analyst.project.mapLayersByName("Villages (panel)")[0].renderer().type() == "nullSymbol"  # names only


def test_one_workbook_may_hold_every_register(analyst, office):
    workbook, tables = str(analyst.folder / "unit.xlsx"), ("SIGHTINGS", "TIPS", "CAMPS", "VILLAGES")
    book = ogr.GetDriverByName("XLSX").CreateDataSource(workbook)
    for name in tables:
        table = ogr.Open(office[name])
        book.CopyLayer(table.GetLayer(), name.title())
    del book
    analyst.start(**dict.fromkeys(tables, workbook))
    assert [len(analyst.drawn(name, "ground")) for name in tables[2:]] == [3, 4], analyst.rows("warnings")
    assert analyst.drawn("tips") and analyst.project.crs().isValid()


def test_every_register_has_a_chooser_and_is_guessed(analyst):
    names = {"GANGS": "List of gangs", "PATROLS": "गश्त", "TIPS": "Intelligence reports", "VILLAGES": "Villages"}
    names["SIGHTINGS"] = "Sightings and tips — Sightings"
    analyst.project.addMapLayers([make_layer("None", "EPSG:4326", "a:string", [], name) for name in names.values()])
    for parameter, shape, name in (("BEATS", "Polygon", "Police station beats"), ("LAYERS", "LineString", "सड़कें")):
        names[parameter] = analyst.project.addMapLayer(make_layer(shape, "EPSG:4326", "", [], name)).name()
    analyst.start()
    assert {parameter: analyst.part(parameter).currentText() for parameter in names} == names
    analyst.press("confirmSetup")
    assert recall(analyst.project).parameters["LAYERS"] == [analyst.part("LAYERS").currentData()]


def test_a_land_cover_map_becomes_the_forest_density_and_lies_beneath(analyst, office):
    for name in ("SIGHTINGS", "CAMPS"):
        load_points(analyst, office[name], name.title())
    analyst.project.addMapLayer(QgsRasterLayer(write_land_cover(analyst.folder / "cover.tif"), "ESA WorldCover"))
    analyst.start()
    analyst.press("makeDensity")
    analyst.answer("Esri")
    assert "Esri" in analyst.part("forestNote").text() and analyst.part("FOREST_DENSITY").currentData() is None
    analyst.press("makeDensity")
    analyst.answer("ESA WorldCover")
    assert analyst.part("FOREST_DENSITY").currentText() == "Forest density"
    assert not analyst.part("makeDensity").isVisible()
    assert 0.9 < read_raster(analyst.folder / "forest_density.tif").values[20:-20, 15].max() <= 1
    analyst.press("confirmSetup")
    assert analyst.controller.plan.basis.inputs.forest is not None
    assert analyst.ticked_layers().index("Forest density") > analyst.ticked_layers().index("Camps (panel)")


def test_a_file_of_several_maps_is_asked_about_and_a_land_cover_map_is_not_taken_for_a_density(
    analyst, office, monkeypatch
):
    package = ogr.Open(office["JURISDICTIONS"], 1)
    state = package.CopyLayer(package.GetLayer(), "all")
    state.DeleteFeature(1)
    del state, package
    analyst.start()
    for name, path in {**office, "FOREST_DENSITY": write_land_cover(analyst.folder / "cover.tif")}.items():
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_, path=path: (path, ""))
        analyst.press(f"browse{name}")
    assert sorted(analyst.part("whichLayer").comboBoxItems()) == ["all", "districts"]
    analyst.part("whichLayer").accept()
    assert analyst.part("JURISDICTIONS").currentText() == "districts (districts.gpkg)"
    analyst.press("confirmSetup")
    analyst.answer("ESA WorldCover")
    analyst.canvas.setExtent(analyst.canvas.extent().scaled(8))
    whole_state = QgsRectangle(analyst.canvas.extent())
    analyst.press("confirmSetup")
    assert len(analyst.drawn("JURISDICTIONS", "ground")) == 2 and not analyst.rows("warnings")
    assert analyst.drawn("sectors") and analyst.canvas.extent().height() < whole_state.height() / 4


def test_a_scene_gets_a_layer_to_draw_on_and_is_then_classified(analyst, run):
    example = Path(run("example", OUTPUT_FOLDER=analyst.folder / "example")["PROJECT"])
    analyst.project.read(str(example))
    scene, drawn = (analyst.project.mapLayersByName(name)[0].clone() for name in ("Satellite scene", "Forest training"))
    analyst.project.clear()
    analyst.project.setFileName(str(analyst.folder / "office.qgz"))
    analyst.project.addMapLayer(scene)
    analyst.start()
    analyst.press("makeDensity")
    assert "draw about ten polygons" in analyst.part("forestNote").text()
    (training,) = analyst.project.mapLayersByName("Forest training")
    assert training.dataProvider().addFeatures(list(drawn.getFeatures()))[0]
    analyst.press("makeDensity")
    assert analyst.part("FOREST_DENSITY").currentText() == "Forest density", analyst.part("forestNote").text()


def test_a_plain_csv_is_unloaded_so_that_excel_can_save_it(analyst, office):
    load_points(analyst, office["SIGHTINGS"], "Sightings")
    analyst.project.addMapLayer(QgsVectorLayer(office["TIPS"], "Tips"))
    load_points(analyst, office["CAMPS"], "Camps").setSubsetString("Name LIKE 'T%'")
    assert all(is_held_open(office[name]) for name in ("SIGHTINGS", "TIPS"))
    analyst.start()
    analyst.press("confirmSetup")
    assert len(analyst.rows("gangs")) == 2 and analyst.drawn("tips")
    assert not any(is_held_open(office[name]) for name in ("SIGHTINGS", "TIPS"))
    assert len(analyst.drawn("CAMPS", "ground")) == 1  # its filter would have been lost


@pytest.mark.parametrize("provider", ["delimitedtext", "ogr"])
def test_a_loaded_csv_is_let_go_while_its_bad_row_is_shown(analyst, office, provider):
    path = Path(office["SIGHTINGS"])
    typed = path.read_text()
    path.write_text(typed + "Ridge,31 Febuary,15.05,87.55\n")
    layer = load_points(analyst, path, "Seen") if provider != "ogr" else QgsVectorLayer(str(path), "Seen")
    analyst.project.addMapLayer(layer)
    source = layer.source()
    analyst.start(SIGHTINGS=layer.id())
    assert is_held_open(path)
    analyst.choose("warnings", "Row 26")
    analyst.notice_changes()
    assert not is_held_open(path) and analyst.part("morningPage").isVisible()
    path.unlink()
    path.write_text(typed)
    analyst.press("closeRows")
    assert layer.isValid() and layer.source() == source and analyst.drawn("sectors")


@pytest.fixture
def asked(monkeypatch, tmp_path):
    """The thread of each question to the disk about a file of the office. Clear `.answers`, and they hang."""
    threads, stat, answers = type("Asked", (list,), {})(), os.stat, threading.Event()

    def slow_stat(path, *args, **options):
        if str(path).startswith(str(tmp_path)):
            threads.append(threading.current_thread())
            assert answers.is_set() or threads[-1] is not threading.main_thread(), f"{path} would freeze QGIS"
            answers.wait(60)
        return stat(path, *args, **options)

    threads.answers = answers
    answers.set()
    monkeypatch.setattr(os, "stat", slow_stat)
    monkeypatch.setattr(os, "lstat", slow_stat)
    monkeypatch.setattr(watcher, "LOOK_EVERY_MS", 20)
    monkeypatch.setattr(file_probe, "SLOW_SECONDS", 0.5)
    yield threads
    answers.set()


def test_files_are_polled_on_another_thread_and_only_while_the_panel_is_open(asked, analyst, office):
    analyst.start(**office)
    asked.clear()
    analyst.until(lambda: len(asked) > 30)
    assert threading.main_thread() not in asked
    analyst.panel.close()
    analyst.until(lambda: not any(thread.name == "gang-predictor-files" for thread in threading.enumerate()))
    asked.clear()
    end = time.monotonic() + 0.2
    analyst.until(lambda: time.monotonic() > end)
    assert not asked


def test_a_dropped_share_is_named_and_never_asked_by_the_interface(asked, analyst, office):
    districts = analyst.project.addMapLayer(QgsVectorLayer(office["JURISDICTIONS"], "Districts"))
    analyst.start(**{**office, "JURISDICTIONS": districts.id()})
    before = analyst.drawn("sectors")
    asked.answers.clear()
    analyst.press("earlierDay")
    assert "does not answer" in analyst.part("unansweredNote").text() and not analyst.drawn("sectors")
    analyst.part("today").click()
    for name in ("makeBriefing", "briefingsFolder", "setup", "cancelSetup"):
        analyst.part(name).click()
    assert len({thread for thread in asked if thread.is_alive() and thread.name == "gang-predictor-files"}) <= 2
    asked.answers.set()
    analyst.until(lambda: analyst.drawn("sectors") == before)
    assert not analyst.part("unansweredNote").isVisible() and not (analyst.folder / "briefings").exists()


def test_a_project_with_entries_of_release_47bfda7_opens_whole(analyst):
    shutil.copytree(Path(__file__).parent / "released_47bfda7", analyst.folder, dirs_exist_ok=True)
    analyst.start()
    analyst.reopen(analyst.folder / "office.qgz")
    assert recall(analyst.project).parameters["MARKING"] == "RESTRICTED" and analyst.drawn("sectors")
    assert analyst.rows("gangPredictorEntries")[:2] == [
        "21-03-2024 | tip B, Ridge | 15.0700 N,\n87.5700 E",
        "20-03-2024 | sighting, Ridge | 15.0600 N,\n87.5600 E",
    ]
    assert len(analyst.project.layerTreeRoot().findGroups()) == 2  # its saved, empty group is used again
    analyst.add("addSighting", "15.05, 87.55")
    assert len(analyst.controller.forecast.own_entries) == 3
