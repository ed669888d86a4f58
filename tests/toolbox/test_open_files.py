"""Windows refuses to move or replace a file that is open. Here Linux is made to refuse too."""

import errno
import os
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer

from gang_predictor.toolbox.example.files import BRIEFING_INPUTS
from tests.forest import scenery
from tests.support import render, run_by_id

pytestmark = pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs Linux's list of open files")


def open_files():
    return {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}


@pytest.fixture(autouse=True)
def locks(monkeypatch):
    replace = os.replace

    def replace_unless_open(source, target):
        if open_files() & {os.path.realpath(source), os.path.realpath(target)}:
            raise PermissionError(errno.EACCES, "The file is in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace_unless_open)


@pytest.fixture(scope="module")
def example(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    run_by_id("example", OUTPUT_FOLDER=folder)
    return folder


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.slow
def test_every_algorithm_closes_its_files_before_they_move(run, example, tmp_path):
    scene = {"IMAGES": [str(example / "satellite_scene.tif")]}
    sightings = {"SIGHTINGS": example / BRIEFING_INPUTS["SIGHTINGS"], "MODEL": 1}
    forest, density = tmp_path / "forest.tif", tmp_path / "density.tif"
    seen = []
    for _ in range(2):
        run("example", OUTPUT_FOLDER=tmp_path / f"example{len(seen)}")
        run("importrecords", INPUT=sightings["SIGHTINGS"], OUTPUT=tmp_path / "clean.shp", REJECTED=tmp_path / "bad.csv")
        run("preparetraining", OUTPUT_FOLDER=tmp_path / "views", **scene)
        run("classifyforest", TRAINING=example / "forest_training.gpkg", OUTPUT=forest, **scene)
        run("forestdensity", FOREST=forest, OUTPUT=tmp_path / "share.tif")
        run("fit", TRACE=tmp_path / "trace.xlsx", REPORT=None, **sightings)
        run("forecast", GANG="Amber group", DENSITY=density, ZONE_POLYGONS=tmp_path / "zones.gpkg", **sightings)
        run("patrolmap", DENSITY=density, PDF=tmp_path / "sheet.pdf", PNG=tmp_path / "sheet.png")
        seen.append([name for name in names_in(tmp_path) if not name.startswith("example")])
    assert seen[0] == seen[1]
    assert {"clean.shp", "share.tif", "trace.xlsx", "zones.gpkg", "sheet.png"} <= set(seen[0])


@pytest.mark.slow
def test_a_briefing_replaces_the_one_that_is_loaded(run, example, tmp_path):
    inputs = {parameter: example / name for parameter, name in BRIEFING_INPUTS.items()}
    for _ in range(2):
        run("briefing", OUTPUT_FOLDER=tmp_path, MODEL=1, **inputs)
        (zones,) = QgsProject.instance().mapLayersByName("Zones")
        assert zones.source().startswith(str(tmp_path))
        assert len(list(zones.getFeatures())) == 6


@pytest.mark.slow
def test_a_forecast_that_another_program_holds_is_named_and_kept_whole(run, example, tmp_path):
    path = tmp_path / "density.tif"
    inputs = {"SIGHTINGS": example / BRIEFING_INPUTS["SIGHTINGS"], "DENSITY": path}
    run("forecast", GANG="Amber group", **inputs)
    before, names = path.read_bytes(), names_in(tmp_path)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), "loaded"))
    legend = layer.legendSymbologyItems()
    with path.open("rb"), pytest.raises(QgsProcessingException, match=r"density\.tif.*Close any program"):
        run("forecast", GANG="Cobalt group", **inputs)
    assert (path.read_bytes(), names_in(tmp_path)) == (before, names)
    assert (layer.isValid(), layer.name(), layer.legendSymbologyItems()) == (True, "loaded", legend)


def test_the_project_s_own_layers_let_go_of_a_file_that_is_replaced(run, example, tmp_path):
    outputs = {"DENSITY": tmp_path / "density.tif", "ZONE_POLYGONS": tmp_path / "zones.gpkg"}
    inputs = {"SIGHTINGS": example / BRIEFING_INPUTS["SIGHTINGS"], "MODEL": 1, **outputs}
    run("forecast", GANG="Amber group", **inputs)
    layers = [QgsRasterLayer(str(outputs["DENSITY"]), "a"), QgsVectorLayer(str(outputs["ZONE_POLYGONS"]), "b")]
    for layer in QgsProject.instance().addMapLayers(layers):
        render(layer, 50, 50)
    run("forecast", GANG="Cobalt group", **inputs)
    assert all("Cobalt group" in layer.name() for layer in layers)


def test_a_damaged_file_is_let_go_so_that_it_can_be_copied_again(run, tmp_path):
    band = next(scenery.product(tmp_path).glob("*_B4.TIF"))
    band.write_bytes(band.read_bytes()[:-3000])
    with pytest.raises(QgsProcessingException, match="cut short"):
        run("classifyforest", PRODUCTS=tmp_path, TRAINING=scenery.training())
    assert str(band) not in open_files()
