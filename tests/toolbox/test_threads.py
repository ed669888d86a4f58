"""Runs in the background, while the analyst goes on using QGIS."""

import threading
import time

import pytest
from qgis.core import (
    QgsApplication,
    QgsPrintLayout,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt

from gang_predictor.gis.main_thread import is_main_thread
from gang_predictor.toolbox import lifecycle
from gang_predictor.toolbox.example.files import BRIEFING_INPUTS
from tests.forecast.district import DATE, box, camps, day, points, register
from tests.support import Log, read_raster, run_by_id

QUICK = {"MODEL": 1, "DATE": DATE}


def handle_events_until(is_done):
    deadline = time.monotonic() + 300
    while not is_done():
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
        time.sleep(0.005)


def in_a_task(name, parameters, meanwhile):
    """Runs as the desktop does. `meanwhile` happens after the click on Run, and before any work."""
    context, log, ended = QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gangpredictor:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda *outcome: ended.extend(outcome))
    meanwhile()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsApplication.taskManager().addTask(task)
    handle_events_until(lambda: ended)
    assert ended[0], log.lines
    return ended[1], context, log


def in_a_thread(work, wait):
    """As another plugin's task, or a model in the background, would call an algorithm."""
    outcome = []

    def call():
        try:
            outcome.append(work())
        except QgsProcessingException as error:
            outcome.append(str(error))

    thread = threading.Thread(target=call)
    thread.start()
    wait(thread)
    return outcome[0]


def handling_events(thread):
    handle_events_until(lambda: not thread.is_alive())


def to_load(path):
    return QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())


def loaded_inputs():
    tips = points([("North", day(360), 0, 20)], name="reports")
    layers = {"SIGHTINGS": points(register()), "TIPS": tips, "CAMPS": camps((0, 15)), "STUDY_AREA": box()}
    return {name: QgsProject.instance().addMapLayer(layer).id() for name, layer in layers.items()}


@pytest.fixture(scope="module")
def example(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    run_by_id("example", OUTPUT_FOLDER=folder)
    return folder


def test_a_forecast_loads_only_into_the_project_that_asked(run, tmp_path):
    def parameters():
        outputs = {"DENSITY": to_load(tmp_path / "f.tif"), "ZONE_POLYGONS": to_load("TEMPORARY_OUTPUT")}
        return {**loaded_inputs(), **QUICK, **outputs, "GANG": "North"}

    _, context, _ = in_a_task("forecast", parameters(), lambda: None)
    assert len(context.layersToLoadOnCompletion()) == 2
    (tmp_path / "f.tif").unlink()
    _, context, log = in_a_task("forecast", parameters(), QgsProject.instance().clear)
    assert context.layersToLoadOnCompletion() == {}
    assert "written but not loaded" in log.warnings[-1]
    assert read_raster(tmp_path / "f.tif").metadata["SHAPED_BY_TIPS"] == "true"


def test_a_result_is_taken_out_again_if_the_project_changes_before_a_model_loads_it(run, tmp_path):
    outcome = run("forecast", GANG="North", DENSITY=to_load(tmp_path / "f.tif"), **loaded_inputs(), **QUICK)
    QgsProject.instance().clear()
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(outcome["DENSITY"], "result"))
    details = outcome.context.layerToLoadOnCompletionDetails(outcome["DENSITY"])
    details.postProcessor().postProcessLayer(layer, outcome.context, Log())
    assert QgsProject.instance().count() == 0


@pytest.mark.parametrize("name", ["briefing", "patrolmap"])
@pytest.mark.slow
def test_sheets_leave_no_trace_in_a_project_opened_meanwhile(run, tmp_path, name):
    project, inputs = QgsProject.instance(), {**loaded_inputs(), **QUICK}
    parameters = {**inputs, "OUTPUT_FOLDER": str(tmp_path)}
    if name == "patrolmap":
        density = run("forecast", GANG="North", **inputs)["DENSITY"]
        parameters = {"DENSITY": density, "CAMPS": inputs["CAMPS"], "PDF": str(tmp_path / "patrol_maps.pdf")}
    in_a_task(name, parameters, project.clear)
    assert (tmp_path / "patrol_maps.pdf").stat().st_size > 10_000
    assert (project.count(), project.layoutManager().layouts(), project.layerTreeRoot().children()) == (0, [], [])
    assert project.entryList("gang_predictor", "") == []


@pytest.mark.parametrize("name", ["briefing", "backtest", "classifyforest", "forestdensity"])
@pytest.mark.slow
def test_the_input_layers_may_be_removed_during_a_run(run, example, tmp_path, name):
    def load(file):
        layer = (QgsRasterLayer if file.endswith(".tif") else QgsVectorLayer)(str(example / file), file)
        return QgsProject.instance().addMapLayer(layer).id()

    ids = {parameter: load(file) for parameter, file in BRIEFING_INPUTS.items()}
    ids.update(LAYERS=[load("boundary.gpkg")], IMAGES=[load("satellite_scene.tif")], MODEL=1, REPORT=None)
    ids.update(TRAINING=load("forest_training.gpkg"), OUTPUT_FOLDER=str(tmp_path), CLOSE_UPS=0)
    ids.update(OUTPUT=str(tmp_path / "result.tif"), SCORES=str(tmp_path / "scores.csv"))
    known = QgsApplication.processingRegistry().algorithmById(f"gangpredictor:{name}").parameterDefinition
    parameters = {parameter: value for parameter, value in ids.items() if known(parameter)}
    in_a_task(name, parameters, QgsProject.instance().removeAllMapLayers)
    assert {"patrol_maps.pdf", "result.tif", "scores.csv"} & {path.name for path in tmp_path.iterdir()}


@pytest.mark.slow
def test_layouts_and_the_project_are_touched_only_on_the_main_thread(run, tmp_path, monkeypatch):
    project, inputs, on_main, make = QgsProject.instance(), loaded_inputs(), [], QgsPrintLayout.__init__

    def note(*_):
        on_main.append(is_main_thread())

    monkeypatch.setattr(QgsPrintLayout, "__init__", lambda *arguments: note() or make(*arguments))
    project.layersAdded.connect(note, Qt.ConnectionType.DirectConnection)
    pdf = in_a_thread(lambda: run("briefing", OUTPUT_FOLDER=tmp_path, **inputs, **QUICK)["PDF"], handling_events)
    project.layersAdded.disconnect(note)
    assert pdf == str(tmp_path / "patrol_maps.pdf")
    assert len(on_main) > 2
    assert all(on_main)
    assert all(layer.thread() == project.thread() for layer in project.mapLayers().values())


def test_a_main_thread_that_waits_for_the_run_does_not_hang_it(run, tmp_path, monkeypatch):
    monkeypatch.setattr(lifecycle, "PATIENCE_SECONDS", 0.1)
    monkeypatch.setattr(lifecycle, "LONGEST_WAIT_SECONDS", 0.1)
    inputs, join, log = {**loaded_inputs(), **QUICK}, threading.Thread.join, Log()
    density = in_a_thread(lambda: run("forecast", GANG="North", DENSITY=tmp_path / "f.tif", **inputs)["DENSITY"], join)
    assert read_raster(density).metadata["GANG"] == "North"
    in_a_thread(lambda: run("patrolmap", log, DENSITY=density, PDF=tmp_path / "sheet.pdf").results, join)
    assert "main thread" in log.lines[-1]
    QCoreApplication.processEvents()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["f.qml", "f.tif"]
