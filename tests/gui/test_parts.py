"""The panel's rules that need no desktop."""

import datetime
import threading
import time
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsTask

from gang_predictor.core.errors import UserError
from gang_predictor.core.records import Record
from gang_predictor.core.register_kinds import TIPS
from gang_predictor.gis.task_threads import keep_task_threads, task_pool
from gang_predictor.gui.background import QuietTask
from gang_predictor.gui.briefing.dialog import show_dialog
from gang_predictor.gui.date_box import DateBox
from gang_predictor.gui.entries.store import distance_query
from gang_predictor.gui.setup.guesses import guess_inputs
from gang_predictor.records.additions import Entry
from gang_predictor.toolbox.project_memory import recall, remember
from tests.support import make_layer

DAY = datetime.date(2024, 3, 10)
KM = 1 / 110.75  # of latitude


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.mark.parametrize(
    ("gang", "days", "km", "words"),
    [
        ("Ridge", 0, 39, ""),
        ("Ridge", 0, 41, "41 km from where Ridge was seen on 10-03-2024"),
        ("Ridge", 1, 79, ""),
        ("Ridge", 300, 121, "121 km from where"),
        ("Ridge", -5, -300, ""),  # an old entry is compared with the sighting before it
        ("Valley", 0, 119, ""),
        ("", 0, 125, "125 km from every sighting"),
    ],
)
def test_a_place_is_queried_by_its_distance_and_the_days_between(qgis, gang, days, km, words):
    seen = [Record(2, 85, 23 - 300 * KM, "Ridge", DAY - datetime.timedelta(9)), Record(3, 85, 23, "Ridge", DAY)]
    query = distance_query(Entry(TIPS, gang, DAY + datetime.timedelta(days), 85, 23 + km * KM), {"Ridge": seen})
    assert words in query and bool(query) == bool(words)


def test_a_typed_date_is_read_day_first_or_refused(qgis):
    box = DateBox("day", "Day")
    for typed in ("10-03-2024", "10/3/24", "2024-03-10", "10 March 2024", "१०.०३.२०२४"):
        box.setText(typed)
        assert box.date() == DAY
    for typed in ("", "30-02-2024", "03-31-2024", "10-03-2099"):
        box.setText(typed)
        with pytest.raises(UserError):
            box.date()


def test_tips_are_never_guessed_to_be_sightings(project):
    shapes = {"Sighting_tips": "Point", "TipsOld": "None", "दैनिक रजिस्टर": "None", "Police stations": "Polygon"}
    layers = {
        name: make_layer(shape, "EPSG:4326", "गिरोह:string,दिनांक:date", [], name) for name, shape in shapes.items()
    }
    project.addMapLayers([*layers.values(), make_layer("LineString", "EPSG:4326", "", [], "Camp roads")])
    guessed = {parameter: project.mapLayer(layer).name() for parameter, layer in guess_inputs(project).items()}
    assert guessed.pop("TIPS") in ("Sighting_tips", "TipsOld")
    assert guessed == {"SIGHTINGS": "दैनिक रजिस्टर", "JURISDICTIONS": "Police stations", "LAYERS": "Camp roads"}


def test_sightings_are_guessed_by_headings_that_qgis_took_for_a_row(project):
    rows = [("", "Register of 2024", None), ("", "Gang", "Date"), ("", "Ridge", "03/04/24")]
    layer = project.addMapLayer(make_layer("None", "EPSG:4326", "Field1:string,Field2:string", rows, "Sheet1"))
    assert guess_inputs(project) == {"SIGHTINGS": layer.id()}


def test_entries_belong_to_one_project_of_a_folder(project, tmp_path):
    (tmp_path / "north_additions.gpkg").touch()
    project.setFileName(str(tmp_path / "south.qgz"))
    assert recall(project).parameters == {}
    project.setFileName(str(tmp_path / "north.qgz"))
    assert recall(project).parameters == {"ADDITIONS": str(tmp_path / "north_additions.gpkg")}


def test_a_layer_removed_during_a_briefing_is_still_reported_as_lost(project):
    layer = project.addMapLayer(make_layer("Point", "EPSG:4326", "", [])).id()
    remember(project, {"TIPS": layer}, None)
    project.removeMapLayer(layer)
    remember(project, {"TIPS": layer}, None)
    assert recall(project).lost == ("TIPS",)


def test_a_dialog_of_qgis_4_2_is_asked_for_its_window():
    """No QGIS 4 is at hand, so this has only the shape of its widget."""
    calls = []
    show_dialog(SimpleNamespace(showWidget=lambda: calls.append("window"), show=lambda: calls.append("bare widget")))
    assert calls == ["window"]


def test_a_crs_that_a_task_made_first_stays_whole_once_its_thread_is_idle(qgis):
    assert task_pool().expiryTimeout() < 0  # since the plugin was loaded
    task_pool().setExpiryTimeout(20)
    keep_task_threads()
    made, tasks = [], QgsApplication.taskManager()
    tasks.addTask(task := QgsTask.fromFunction("", lambda _: made.append(QgsCoordinateReferenceSystem("EPSG:32759"))))
    task.waitForFinished()
    time.sleep(0.3)
    assert "UTM zone 59S" in made[0].toWkt()


def test_pythons_state_for_a_thread_outlasts_a_task(qgis):
    """A thread's own values live exactly as long as that state. More tasks than threads must share some."""
    own, tasks, firsts = threading.local(), [], []

    class Visit(QuietTask):
        def work(self):
            if not hasattr(own, "was_here"):
                own.was_here = firsts.append(threading.get_ident())

    for _ in range(task_pool().maxThreadCount() + 8):
        tasks.append(Visit(""))
        QgsApplication.taskManager().addTask(tasks[-1])
        tasks[-1].waitForFinished()
    assert 0 < len(firsts) == len(set(firsts))
