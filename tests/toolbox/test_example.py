import json
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProject, QgsVectorLayer

from gang_predictor.toolbox.example.district import District
from tests.support import rows_of


@settings(max_examples=5)
@given(st.integers(0, 2**31 - 1))
def test_every_seed_gives_the_papers_sizes_and_gangs_that_keep_to_the_forest(seed):
    district = District(seed)
    assert sorted(Counter(seen.gang for seen in district.sightings).values()) == [20, 25, 51]
    assert len({(seen.gang, seen.day) for seen in district.sightings}) == 96
    assert district.sightings[0].day == -1305
    assert district.is_forest(*np.array([seen.xy for seen in district.sightings]).T).mean() > 0.6
    assert sum(district.parties.values()) == len({patrol.party for patrol in district.patrols}) == 5
    assert all(patrol.day < 0 for patrol in district.patrols)


def test_the_seed_decides_the_district():
    assert District(1).sightings == District(1).sightings != District(2).sightings


@pytest.mark.slow
def test_the_project_opens_styled_after_its_folder_is_moved(run, tmp_path):
    run("example", OUTPUT_FOLDER=tmp_path / "made", DATE="2030-05-01")
    folder = (tmp_path / "made").rename(tmp_path / "moved")
    project = QgsProject.instance()
    assert project.read(str(folder / "example.qgz"))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert all(layer.isValid() and str(folder) in layer.source() for layer in layers.values())
    assert layers["Camps"].labelsEnabled()
    assert layers["Forest"].renderer().type() == "paletted"
    assert not project.layerTreeRoot().findLayer(layers["Tips"]).isVisible()
    assert str(max(row["date"] for row in rows_of(QgsVectorLayer(str(folder / "sightings.gpkg"))))) == "2030-04-26"

    inputs = {name.upper(): layers[name] for name in ("Sightings", "Camps", "Tips", "Incidents")}
    inputs.update(FOREST_DENSITY=layers["Forest density"], STUDY_AREA=layers["Boundary"])
    outcome = run("forecast", GANG="Amber group", DATE="2030-05-01", **inputs)
    assert "1 tip is live" in outcome.log
    assert json.loads(outcome.raster("DENSITY").metadata["EVIDENCE"])["tip_grades"] == "B"
    assert "other groups have used" in outcome.log
    assert len({row["grade"] for row in rows_of(layers["Tips"])}) > 3
    assert "expert prior rests on tips alone" not in outcome.log


@pytest.mark.slow
def test_a_skipped_folder_becomes_a_temporary_one(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert list(Path(run("example", OUTPUT_FOLDER=None)["OUTPUT_FOLDER"]).glob("*.qgz"))
    assert not list(tmp_path.iterdir())
