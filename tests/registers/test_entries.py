"""Entries beside a register that has them too, and beside a project that is saved, moved or scripted."""

import datetime
import shutil
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsProject

from gang_predictor import language
from gang_predictor.core.records import gang_key
from gang_predictor.core.register_kinds import SIGHTINGS, TIPS
from gang_predictor.records.additions import MISSPELT, OVERRULED, Entry, add_entries, add_entry, entry_of, remove_entry
from gang_predictor.records.columns.text_columns import unnamed_gang
from gang_predictor.toolbox.dialog_defaults import briefing_algorithm
from gang_predictor.toolbox.project_memory import keep_files_linked, recall, remember, remember_choices
from gang_predictor.toolbox.requests.forecast import read_inputs
from tests.records.registers import HEADER, forecast_run, read_sightings, read_tips, save, table

pytestmark = pytest.mark.usefixtures("run")
DAY = datetime.date(2021, 6, 18)
SEEN = Entry(SIGHTINGS, "Sal Ridge", DAY, 85.31, 22.69, how="patrol")
TIP = Entry(TIPS, "Sal Ridge", DAY, 85.44449, 23.24449, grade=1)
QUICK = {"GANG": "Sal Ridge", "DATE": "2021-06-20", "MODEL": 1, "THETA_DAYS": 50, "BANDWIDTH_KM": 6}


@pytest.fixture
def additions(tmp_path):
    return tmp_path / "unit_additions.gpkg"


def warnings_about(topic, run):
    return [[entry_of(row) for row in message.rows] for message in run.report.warnings if message.topic == topic]


@pytest.mark.parametrize("latitude", [22.96, 22.4])
def test_the_register_beats_a_wrong_entry(run, tmp_path, additions, latitude):
    add_entry(additions, SEEN)
    register = save(tmp_path / "r.csv", [*table(), ["SAL RIDGE", DAY, 85.31, latitude]])
    both, alone = (run("forecast", SIGHTINGS=register, ADDITIONS=file, **QUICK) for file in (additions, None))
    np.testing.assert_array_equal(both.raster("DENSITY").values, alone.raster("DENSITY").values)
    assert 'Row 1 of "additions: sightings": the register puts Sal Ridge at another place' in both.warnings
    assert "(Row 10)" in both.warnings
    read_sightings(reading := forecast_run(SIGHTINGS=register, ADDITIONS=additions))
    assert warnings_about(OVERRULED, reading) == [[(SIGHTINGS, 1)]]


def test_no_message_names_an_entry_by_its_inner_number(run, tmp_path, additions):
    add_entries(additions, [SEEN, replace(SEEN, latitude=23.1)])
    outcome = run("forecast", SIGHTINGS=save(tmp_path / "r.csv", table()), ADDITIONS=additions, **QUICK)
    assert "apart on the same day" in outcome.warnings
    assert "0000000" not in outcome.log


def test_a_retyped_sighting_keeps_how_it_was_made(tmp_path, additions):
    add_entry(additions, SEEN)
    register = save(tmp_path / "r.csv", [*table(), ["Sal Ridge", DAY, 85.3, 22.7]])
    last = read_sightings(forecast_run(SIGHTINGS=register, ADDITIONS=additions))[-1]
    assert (last.row, last.latitude, last.how) == (10, 22.7, "patrol")


@pytest.mark.parametrize(
    ("entered", "gang", "days", "longitude", "expected"),
    [
        ("Sal Ridge", "Sal Ridge", 1, 85.44, [("Sal Ridge", 1)]),
        ("Sal Ridge", "", 0, 85.44, [("Sal Ridge", 1)]),
        ("Sal Ridge", "all", 1, 85.44, [("Sal Ridge", 1)]),
        ("", "Sal Ridge", -1, 85.44, [("Sal Ridge", 1)]),
        ("Sal Ridge", "River", 0, 85.44, [("River", None), ("Sal Ridge", 1)]),
        ("Sal Ridge", "", 2, 85.44, [("", None), ("Sal Ridge", 1)]),
        ("Sal Ridge", "", 0, 85.5, [("", None), ("Sal Ridge", 1)]),
    ],
)
def test_a_retyped_tip_counts_once(tmp_path, additions, entered, gang, days, longitude, expected):
    add_entry(additions, replace(TIP, gang=entered))
    typed = save(tmp_path / "t.csv", [HEADER, [gang, DAY + datetime.timedelta(days), longitude, 23.24]])
    tips = read_tips(forecast_run(TIPS=typed, ADDITIONS=additions), ["Sal Ridge", "River"])
    assert [(tip.gang, tip.grade) for tip in tips] == expected


def test_a_tip_retyped_later_still_counts_on_its_own_day(tmp_path, additions):
    add_entry(additions, TIP)
    typed = save(tmp_path / "t.csv", [HEADER, ["", DAY + datetime.timedelta(1), 85.44, 23.24]])
    run = forecast_run(SIGHTINGS=save(tmp_path / "r.csv", table()), TIPS=typed, ADDITIONS=additions)
    assert DAY in [tip.date for tip in read_inputs(run, DAY).tips]


@pytest.mark.parametrize(("name", "is_doubted"), [("Sal Rigde", True), ("Sal Ridge gang", True), ("Plateau", False)])
def test_a_misspelt_gang_in_an_entry_gets_a_warning(tmp_path, additions, name, is_doubted):
    add_entry(additions, replace(SEEN, gang=name))
    read_sightings(run := forecast_run(SIGHTINGS=save(tmp_path / "r.csv", table()), ADDITIONS=additions))
    assert warnings_about(MISSPELT, run) == [[(SIGHTINGS, 1)]] * is_doubted
    assert (f'"{name}" is much like "Sal Ridge"' in "".join(run.processing_feedback.warnings)) == is_doubted


@pytest.mark.parametrize("spoken", language.LANGUAGES)
def test_the_one_unnamed_gang_is_one_in_every_language(tmp_path, additions, spoken):
    names = []
    for code in language.LANGUAGES:
        with language.speaking(code):
            names.append(unnamed_gang())
    assert (len(set(names)), len(set(map(gang_key, names)))) == (len(names), 1)
    add_entries(additions, [replace(SEEN, gang=name, date=DAY + datetime.timedelta(n)) for n, name in enumerate(names)])
    register = save(tmp_path / "r.csv", [row[1:] for row in table()])
    with language.speaking(spoken):
        inputs = read_inputs(forecast_run(SIGHTINGS=register, ADDITIONS=additions))
        assert {gang: len(seen) for gang, seen in inputs.gangs.items()} == {unnamed_gang(): 8 + len(names)}
        assert {inputs.chosen_gang(name) for name in names} == {unnamed_gang()}


@pytest.fixture
def linked_project(qgis):
    project = QgsProject()
    undo = keep_files_linked(project)
    yield project
    undo()


def save_as(project, path):
    path.parent.mkdir(exist_ok=True)
    project.setFileName(str(path))
    assert project.write()
    project.clear()
    assert project.read(str(path))


@pytest.mark.parametrize("new_name", ["office/copy.qgz", "elsewhere/unit.qgs"])
def test_entries_follow_a_project_that_was_not_saved_with_them(tmp_path, linked_project, new_name):
    project, home = linked_project, tmp_path / "first"
    (office := home / "office").mkdir(parents=True)
    remember(project, {"SIGHTINGS": str(save(office / "r.csv", table()))}, None)
    save_as(project, office / "unit.qgs")
    add_entry(office / "unit_additions.gpkg", SEEN)
    project.clear()
    home = shutil.move(home, tmp_path / "second")
    assert project.read(str(home / "office/unit.qgs"))
    assert not project.isDirty()
    add_entry(home / "elsewhere/unit_additions.gpkg", TIP)  # another project's, under the name that would be looked for
    save_as(project, home / new_name)
    home = shutil.move(home, tmp_path / "third")
    assert project.read(str(home / new_name))
    files = {"SIGHTINGS": str(home / "office/r.csv"), "ADDITIONS": str(home / "office/unit_additions.gpkg")}
    assert recall(project).parameters == files


def test_entries_that_another_window_made_follow_save_as_and_no_other_project(tmp_path, linked_project):
    save_as(linked_project, tmp_path / "unit.qgs")
    add_entry(additions := tmp_path / "unit_additions.gpkg", SEEN)
    save_as(linked_project, tmp_path / "new/copy.qgs")
    assert recall(linked_project).parameters == {"ADDITIONS": str(additions)}
    assert linked_project.read(str(tmp_path / "unit.qgs"))
    linked_project.clear()
    save_as(linked_project, tmp_path / "other.qgs")
    assert recall(linked_project).parameters == {}


def test_a_lost_file_stays_lost_through_a_save(tmp_path, linked_project):
    remember(linked_project, {"CAMPS": str(camps := save(tmp_path / "c.csv", table()))}, None)
    camps.unlink()
    save_as(linked_project, tmp_path / "unit.qgs")
    assert recall(linked_project).lost == ("CAMPS",)


def test_new_choices_keep_the_entries_and_never_the_seed(additions):
    add_entry(additions, SEEN)
    remember(project := QgsProject(), {"ADDITIONS": str(additions)}, None)
    remember_choices(project, briefing_algorithm(), {"TITLE": "HQ", "ADDITIONS": "", "PLAN_SEED": "1234"})
    assert recall(project).parameters == {"TITLE": "HQ", "ADDITIONS": str(additions)}


def test_a_run_without_the_projects_entries_warns(run, tmp_path, additions):
    QgsProject.instance().setFileName(str(tmp_path / "unit.qgz"))
    given, warning = {"SIGHTINGS": save(tmp_path / "r.csv", table()), **QUICK}, "This project has entries"
    entry_id = add_entry(additions, SEEN)
    assert f"(ADDITIONS) to {additions}" in run("forecast", **given).warnings.partition(warning)[2]
    assert warning not in run("forecast", ADDITIONS=additions, **given).warnings
    remove_entry(additions, SIGHTINGS, entry_id)
    assert warning not in run("forecast", **given).warnings
