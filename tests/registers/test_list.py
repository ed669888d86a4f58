"""A register that is added to the list is found wherever it belongs."""

import datetime
import re
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

import gang_predictor
from gang_predictor.core import register_kinds
from gang_predictor.core.errors import UserError
from gang_predictor.core.register_kinds import REGISTERS, RegisterKind
from gang_predictor.gui.setup.guesses import guess_inputs
from gang_predictor.records.additions import Entry, add_entry, entry_of
from gang_predictor.sheets.chosen_layers import ChosenLayer
from gang_predictor.toolbox.requests.forecast import read_inputs
from gang_predictor.toolbox.requests.secrecy import printable_layers
from tests.records.registers import CLEAN, HEADER, plainly, points, save_xlsx, table
from tests.registers.runs import briefing_run, save_layers

pytestmark = pytest.mark.usefixtures("run")
DAY = datetime.date(2021, 6, 18)
HEARD = [("River", DAY, 84.61, 22.93)]
TOY = RegisterKind(
    "INTERCEPTS",
    lambda: "Intercepts",
    lambda: "Where a radio was heard.",
    words=("intercepts?",),
    columns=("gang",),
    limit=2,
    parameter_set="evidence",
    entry_columns=("gang", "date", "note"),
    is_secret=True,
)


@pytest.fixture
def toy():
    REGISTERS.append(TOY)
    yield
    REGISTERS.remove(TOY)


@pytest.mark.usefixtures("toy")
class TestAToyRegister:
    def test_is_a_parameter_and_is_read_with_its_entries_but_not_for_the_field(self, tmp_path):
        book = save_xlsx(tmp_path / "r.xlsx", {"2021": table(), "Intercepts": [HEADER, *HEARD]})
        add_entry(additions := tmp_path / "a.gpkg", Entry(TOY, *CLEAN[0]))
        run = briefing_run(SIGHTINGS=book, INTERCEPTS=book, ADDITIONS=additions)
        assert run.algorithm.parameterDefinition("INTERCEPTS").help() == "Where a radio was heard."
        inputs = read_inputs(run)
        assert plainly(inputs.registers["INTERCEPTS"]) == [*HEARD, CLEAN[0]]
        assert entry_of(inputs.registers["INTERCEPTS"][1].row) == (TOY, 1)
        assert inputs.has_secrets
        assert "INTERCEPTS" not in {**inputs.without_secrets().registers, **read_inputs(run, secrets=False).registers}
        assert "2021-06-18" not in "".join(run.processing_feedback.lines)

    def test_has_its_limit(self, run):
        with pytest.raises(QgsProcessingException, match=r"INTERCEPTS\) has 3 rows, and the limit is 2"):
            run("backtest", SIGHTINGS=points(), INTERCEPTS=points(CLEAN[:3]))

    def test_is_guarded(self):
        layer = points(HEARD)
        with pytest.raises(UserError, match="seems to hold the intercepts"):
            read_inputs(briefing_run(SIGHTINGS=points(), INTERCEPTS=layer, CAMPS=layer))
        assert printable_layers(briefing_run(INTERCEPTS=layer), [ChosenLayer.of(layer)]) == []

    def test_is_guessed_by_the_set_up(self):
        layer = QgsProject.instance().addMapLayer(points(HEARD))
        layer.setName("Radio intercepts")
        assert guess_inputs(QgsProject.instance()) == {"INTERCEPTS": layer.id()}


@pytest.mark.parametrize("name", ["SIGHTINGS", "TIPS", "INCIDENTS", "CAMPS"])
def test_too_many_rows_are_refused(run, monkeypatch, name):
    monkeypatch.setitem(vars(getattr(register_kinds, name)), "limit", 2)
    with pytest.raises(QgsProcessingException, match=rf"{name}\) has 3 rows, and the limit is 2"):
        run("forecast", **{"SIGHTINGS": points(CLEAN[:2]), name: points(CLEAN[:3])})


@pytest.mark.parametrize("name", ["TIPS", "INCIDENTS", "CAMPS", "GANGS", "STUDY_AREA"])
def test_a_layer_whose_file_has_moved_is_not_taken_for_an_empty_one(run, tmp_path, name):
    lost = QgsVectorLayer(str(tmp_path / "moved.gpkg"), "Lost")
    with pytest.raises(QgsProcessingException, match=rf"Cannot open .*\({name}\)"):
        run("forecast", SIGHTINGS=points(CLEAN[:2]), **{name: lost})


def test_places_far_from_every_sighting_get_a_warning():
    for north, warnings in ((0.5, 0), (3, 1)):
        run = briefing_run(SIGHTINGS=points(), CAMPS=points([("", DAY, 85.3, 23.1 + north)]))
        read_inputs(run)
        assert "".join(run.processing_feedback.warnings).count("from every sighting. Check its CRS") == warnings


def test_a_plain_register_is_named_in_a_dozen_files_at_most():
    files = Path(gang_predictor.__file__).parent.rglob("*.py")
    assert len([file for file in files if re.search("(?i)(?<!co)incident", file.read_text("utf-8"))]) <= 12


def test_a_mapinfo_file_that_is_cut_short_is_refused(tmp_path):
    source = save_layers(tmp_path / "a.gpkg", rows=CLEAN)
    gdal.VectorTranslate(str(file := tmp_path / "a.mif"), str(source), format="MapInfo File")
    assert len(read_inputs(briefing_run(SIGHTINGS=points(), INCIDENTS=file)).incidents) == len(CLEAN)
    file.write_text(file.read_text().rpartition("Point")[0])
    with pytest.raises(UserError, match="damaged or cut short"):
        read_inputs(briefing_run(SIGHTINGS=points(), INCIDENTS=file))
