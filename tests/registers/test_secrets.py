"""A secret register is refused in any other role, stays out of the log, and sways no choice of layers."""

import datetime
import os
import re

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from gang_predictor.core.errors import UserError
from gang_predictor.core.register_kinds import TIPS
from gang_predictor.records.additions import Entry, add_entry
from gang_predictor.sheets.chosen_layers import ChosenLayer
from gang_predictor.toolbox.project_memory import remember
from gang_predictor.toolbox.requests.forecast import read_inputs
from gang_predictor.toolbox.requests.secrecy import printable_layers
from tests.records.registers import CLEAN, HEADER, points, save, save_xlsx, table
from tests.registers.runs import briefing_run, run_of, save_layers

pytestmark = pytest.mark.usefixtures("run")
DAY = datetime.date(2021, 6, 19)
REPORTS = [("Sal Ridge", DAY, 85.44, 23.24), ("River", DAY - datetime.timedelta(2), 84.61, 22.93)]
QUICK = {"GANG": "Sal Ridge", "DATE": "2021-06-20"}
REFUSED = "seems to hold the tips"


def spellings(folder):
    """Groups of ways to give one table."""
    text, rows = save(folder / "a.csv", [HEADER, *REPORTS]), [HEADER, *REPORTS]
    os.link(text, folder / "linked.csv")
    (folder / "sub").mkdir()
    loaded = QgsVectorLayer(QUrl.fromLocalFile(str(text)).toString() + "?geomType=none", "b", "delimitedtext")
    book = save_xlsx(folder / "b.xlsx", {"Notes": [["x"]], "Sheet2": rows})
    package = save_layers(folder / "c.gpkg", reports=REPORTS)
    shapes = save_layers(folder / "d.shp", d=REPORTS)
    memory = QgsProject.instance().addMapLayer(points(REPORTS))
    return [
        [text, folder / "sub/../a.csv", folder / "linked.csv", loaded, QgsVectorLayer(str(text))],
        [book, QgsVectorLayer(f"{book}|layername=Sheet2"), f"{book}|layerid=1"],
        [package, f"{package}|layername=reports", f"{package}|layername=REPORTS", f"{package}|layerid=0|subset=fid>0"],
        [shapes, QgsVectorLayer(str(shapes))],
        [memory, memory.id(), QgsProcessingFeatureSourceDefinition(memory.id(), False, 1)],
    ]


def test_the_tips_are_refused_as_incidents_however_they_are_spelt(tmp_path):
    for group in spellings(tmp_path):
        for tips, other in [(group[0], other) for other in group] + [(tips, group[0]) for tips in group[1:]]:
            with pytest.raises(UserError, match=rf"INCIDENTS\): This {REFUSED}"):
                read_inputs(briefing_run(SIGHTINGS=points(), TIPS=tips, INCIDENTS=other))


@pytest.mark.parametrize("role", ["SIGHTINGS", "INCIDENTS", "CAMPS", "GANGS"])
def test_the_tips_are_refused_in_each_role_before_anything_of_them_is_logged(run, tmp_path, role):
    tips = save(tmp_path / "a.csv", [HEADER, *REPORTS])
    with pytest.raises(QgsProcessingException, match=rf"{role}\): This {REFUSED}"):
        run("forecast", **{"SIGHTINGS": points(), "TIPS": tips, role: tips, **QUICK})
    with pytest.raises(UserError, match=REFUSED):
        read_inputs(unticked := briefing_run(**{"SIGHTINGS": points(), "TIPS": tips, role: tips}), secrets=False)
    assert "2021-06-17" not in "".join(unticked.processing_feedback.lines)


@pytest.mark.parametrize("role", ["INCIDENTS", "CAMPS"])
@pytest.mark.parametrize("secrets", [True, False])
def test_a_copy_of_the_tips_is_refused_under_any_name(run, tmp_path, role, secrets):
    tips = save(tmp_path / "a.csv", [HEADER, *REPORTS])
    imported = run("importrecords", INPUT=tips, KIND=1, OUTPUT=tmp_path / "records.gpkg")["OUTPUT"]
    for copy in (imported, save_xlsx(tmp_path / "b.xlsx", {"Sheet1": [HEADER, *REPORTS, CLEAN[0]]})):
        with pytest.raises(UserError, match=rf"{role}\): This {REFUSED}.*the day and the place"):
            read_inputs(refused := briefing_run(SIGHTINGS=points(), TIPS=tips, **{role: copy}), secrets=secrets)
        assert "2021-06-17" not in "".join(refused.processing_feedback.lines)


def test_what_merely_shares_places_with_the_tips_is_read(tmp_path):
    camps = save(tmp_path / "a.csv", [["name", "longitude", "latitude"], *[["East", *tip[2:]] for tip in REPORTS]])
    later = [(gang, day + datetime.timedelta(1), *place) for gang, day, *place in REPORTS]
    for incidents in (later, REPORTS[:1], [*REPORTS, *CLEAN[:2]]):
        given = {"SIGHTINGS": points(REPORTS), "TIPS": points(REPORTS), "INCIDENTS": points(incidents), "CAMPS": camps}
        inputs = read_inputs(briefing_run(**given))
        assert (len(inputs.incidents), len(inputs.camps)) == (len(incidents), 2)


def test_the_tips_are_refused_as_incidents_in_a_run_that_is_given_no_tips(run, tmp_path):
    for name in ("tips 2021", "मुखबिर"):
        with pytest.raises(QgsProcessingException, match=rf"INCIDENTS\): This {REFUSED}"):
            run("forecast", SIGHTINGS=points(), INCIDENTS=save(tmp_path / f"{name}.csv", [HEADER, *REPORTS]), **QUICK)
    reported = save(tmp_path / "घटना सूचना.csv", [HEADER, *REPORTS[:1]])
    assert len(read_inputs(briefing_run(SIGHTINGS=points(), INCIDENTS=reported)).incidents) == 1
    remember(QgsProject.instance(), {"TIPS": str(reported)}, None)
    with pytest.raises(QgsProcessingException, match=rf"INCIDENTS\): This {REFUSED}"):
        run("forecast", SIGHTINGS=points(), INCIDENTS=reported, **QUICK)


def test_the_panels_tips_are_refused_too(tmp_path):
    add_entry(additions := tmp_path / "a.gpkg", Entry(TIPS, *REPORTS[0]))
    with pytest.raises(UserError, match=REFUSED):
        read_inputs(briefing_run(SIGHTINGS=points(), ADDITIONS=additions, INCIDENTS=f"{additions}|layername=tips"))


def test_one_file_may_hold_the_tips_beside_the_other_registers(tmp_path):
    camps = [["name", "longitude", "latitude"], ["East", 85.44, 23.24]]
    book = save_xlsx(tmp_path / "intelligence.xlsx", {"Sightings": table(), "Tips": [HEADER, *REPORTS], "Camps": camps})
    for camps in (book, f"{book}|layername=Camps"):
        inputs = read_inputs(briefing_run(SIGHTINGS=book, TIPS=book, CAMPS=camps))
        assert (sum(map(len, inputs.gangs.values())), len(inputs.tips), len(inputs.camps)) == (8, 2, 1)
    mixed = save_layers(tmp_path / "m.gpkg", rows=REPORTS)
    inputs = read_inputs(
        briefing_run(SIGHTINGS=points(), TIPS=f"{mixed}|subset=fid=1", INCIDENTS=f"{mixed}|subset=fid=2")
    )
    assert (len(inputs.tips), len(inputs.incidents)) == (1, 1)
    with pytest.raises(UserError, match=REFUSED):
        read_inputs(briefing_run(SIGHTINGS=book, TIPS=book, SHEET="Sightings, Tips"))


def test_without_secrets_a_bad_tips_file_is_not_even_read(tmp_path):
    run = briefing_run(SIGHTINGS=points(), TIPS=save(tmp_path / "t.csv", [HEADER, ["River", "never", 1, 2]]))
    assert read_inputs(run, secrets=False).tips is None
    assert "TIPS" not in "".join(run.processing_feedback.lines)
    with pytest.raises(UserError, match=REFUSED):
        read_inputs(briefing_run(SIGHTINGS=(both := points()), TIPS=both, GRADE_FIELD="absent"), secrets=False)


@pytest.mark.parametrize("tip_use", [1, 2])
def test_the_log_holds_no_date_or_grade_of_a_tip(run, tmp_path, tip_use):
    logs = []
    for age, grade in ((1, "A"), (3, "D")):
        tip = ["Sal Ridge", DAY - datetime.timedelta(age), 85.3, 23.1, grade]
        tips = save(tmp_path / "t.csv", [[*HEADER, "grade"], tip])
        outcome = run("forecast", SIGHTINGS=points(), TIPS=tips, TIP_USE=tip_use, **QUICK)
        assert str(tip[1]) not in outcome.log
        # Shares of the probability describe the map, and may differ.
        logs.append(re.findall("(?im)^.*(?:tip|grade).*$", re.sub(r"\d+%", "", outcome.log)))
    assert logs[0] == logs[1] != []


def test_a_secret_message_reaches_the_desktop_and_not_the_log():
    run = briefing_run()
    run.feedback.secret().part(0, 1).warn("grade B")
    assert (run.processing_feedback.lines, [message.is_secret for message in run.report.warnings]) == ([], [True])


def printed(layers, **parameters):
    run = briefing_run(SIGHTINGS=points(), **parameters)
    chosen = list(map(ChosenLayer.of, layers))
    return [layer.name for layer in printable_layers(run, chosen)]


def named(layer, name):
    layer.setName(name)
    return layer


def test_a_layer_that_lies_on_a_tip_stops_the_run_until_the_analyst_vouches_for_it():
    layers = [named(points(REPORTS[:1]), "Bridges, old"), named(points(), "Wells")]
    with pytest.raises(UserError, match=r'Most points of "Bridges, old" lie on tips.*\(LAYERS\).*\(SAFE_LAYERS\)'):
        printed(layers, TIPS=points(REPORTS))
    assert (
        printed(layers, TIPS=points(REPORTS), SAFE_LAYERS="bridges, old")
        == printed(layers)
        == ["Bridges, old", "Wells"]
    )


@pytest.mark.parametrize("name", ["Intelligence reports", "TipOffs2024", "informer_notes", "मुख़बिर की सूचनाएँ"])
def test_one_list_of_words_names_the_tips(name):
    assert TIPS.is_named_in(name)
    assert printed([named(points(), name)]) == []
    with pytest.raises(UserError, match=rf"CAMPS\): This {REFUSED}"):
        read_inputs(briefing_run(SIGHTINGS=points(), CAMPS=named(points(), name)))


def test_the_other_layers_of_the_tips_file_are_printed_with_tips_or_without(tmp_path):
    file = save_layers(tmp_path / "intel.gpkg", tips=REPORTS, wells=[("", DAY, 85, 23)])
    layers = [QgsVectorLayer(f"{file}|layername={table}", name) for table, name in (("tips", "A"), ("wells", "B"))]
    assert printed(layers, TIPS=file) == printed(layers) == ["B"]


def test_of_a_workbook_only_the_worksheet_that_is_read_as_the_tips_is_left_off(tmp_path):
    wells = [["name", "longitude", "latitude"], ["Old well", 85, 23]]
    book = save_xlsx(tmp_path / "unit.xlsx", {"Wells": wells, "2021": [HEADER, *REPORTS]})
    layers = [QgsVectorLayer(f"{book}|layername={table}", table) for table in ("Wells", "2021")]
    assert printed(layers, TIPS=book) == ["Wells"]


def test_a_run_that_takes_no_tips_stops_at_a_copy_of_its_projects_tips(tmp_path):
    remember(QgsProject.instance(), {"TIPS": str(save(tmp_path / "a.csv", [HEADER, *REPORTS]))}, None)
    with pytest.raises(UserError, match='Most points of "Records" lie on tips'):
        printable_layers(run_of("patrolmap"), [ChosenLayer.of(named(points(REPORTS), "Records"))])


def test_a_forecast_is_left_off_whether_or_not_a_tip_shaped_it(run):
    outcome = run("forecast", SIGHTINGS=points(), **QUICK)
    assert printed([outcome.layer("DENSITY")]) == []
