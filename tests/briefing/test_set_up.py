"""What a briefing does to the project's set-up, and how the panel knows it again."""

import os

import pytest
from qgis.core import QgsVectorLayer

from gang_predictor.briefing.folder import unused_folder
from gang_predictor.core.register_kinds import SIGHTINGS
from gang_predictor.records.additions import Entry, add_entry
from gang_predictor.toolbox.issued_briefings import BriefingCheck
from gang_predictor.toolbox.project_memory import KEY, SCOPE, recall, remember
from tests.briefing.dialog import run_from_dialog
from tests.sheets import registers as r

pytestmark = pytest.mark.slow


@pytest.fixture
def office(project, unprinted, tmp_path):
    """A saved project's parameters: a loaded table, and the panel's entries."""
    (tmp_path / "seen.csv").write_text("gang,date,lat,lon\nRidge,2024-03-20,23.5,87\n", "utf-8")
    add_entry(tmp_path / "entries.gpkg", Entry(SIGHTINGS, "Ridge", r.DATE.replace(day=25), 87.01, 23.5))
    project.setFileName(str(tmp_path / "office.qgz"))
    layer = project.addMapLayer(QgsVectorLayer(str(tmp_path / "seen.csv"), "Seen"))
    return {"SIGHTINGS": layer.id(), "ADDITIONS": str(tmp_path / "entries.gpkg"), **r.BRIEF}


def test_a_script_never_changes_the_set_up(run, project, office, tmp_path):
    remember(project, office, tmp_path / "briefings")
    before = project.readEntry(SCOPE, KEY)
    run("briefing", SIGHTINGS=r.dated(r.track("Vale", [(0, 0)])), MARKING="X", OUTPUT_FOLDER=tmp_path / "a", **r.BRIEF)
    assert project.readEntry(SCOPE, KEY) == before


def test_a_reopened_project_finds_the_days_briefing_until_an_input_changes(project, office, tmp_path):
    def found(date=r.DATE):
        return BriefingCheck.of(project, date).find()

    results = run_from_dialog(OUTPUT_FOLDER=unused_folder(tmp_path / "briefings", r.DATE), PAPER=0, TIPS=None, **office)
    project.write()
    project.clear()
    project.read(str(tmp_path / "office.qgz"))
    os.utime(office["ADDITIONS"])  # as opening a GeoPackage does
    assert found() == results
    assert found(r.DATE.replace(day=30)) is None

    memory, layer = recall(project), project.mapLayer(office["SIGHTINGS"])
    remember(project, {**memory.parameters, "MARKING": "SECRET"}, memory.home)
    assert found() is None
    remember(project, memory.parameters, memory.home)
    layer.setSubsetString("gang = 'Vale'")
    assert found() is None
    layer.setSubsetString("")
    assert found() == results
    stamp = (tmp_path / "seen.csv").stat()
    os.utime(tmp_path / "seen.csv")
    assert found() is None
    os.utime(tmp_path / "seen.csv", ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert found() == results
    add_entry(tmp_path / "entries.gpkg", Entry(SIGHTINGS, "Ridge", r.DATE.replace(day=26), 87.02, 23.5))
    assert found() is None
