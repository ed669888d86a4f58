"""From scenes to a layer to draw on, and from the drawing to a forecast."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from tests.forest import scenery
from tests.forest.scenery import FOREST, image, product, reflectance, squares
from tests.support import Log, read_raster, render


def draw(path):
    layer = QgsVectorLayer(path)
    assert {"Forest": "forest"} in layer.editorWidgetSetup(layer.fields().indexOf("class")).config()["map"]
    for wkt, name in squares():
        feature = QgsFeature(layer.fields())
        feature["class"] = name
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeature(feature)


def test_the_view_shows_forest_dark_red_whatever_the_cloud(run, tmp_path):
    values, quality = reflectance(), np.full(FOREST.shape, scenery.QA_CLEAR)
    values[:, :10], quality[:10] = 0.9, scenery.QA_CLOUD
    product(tmp_path / "downloads", values=values, quality=quality, packed=True)
    outcome = run("preparetraining", PRODUCTS=tmp_path / "downloads", OUTPUT_FOLDER=tmp_path / "work")
    picture = render(QgsRasterLayer(outcome["VIEWS"][0]), 60, 60)
    forest, fields, water = (picture[10:, left : left + 20].mean(axis=(0, 1)) for left in (0, 20, 40))
    assert water[0] < 50 < 150 < forest[0] < fields[0] and forest[1:].max() < 70
    assert picture[:10].min() == 255
    assert list(outcome.context.layersToLoadOnCompletion()) == [*outcome["VIEWS"], outcome["TRAINING"]]


def test_what_is_drawn_survives_a_second_view_and_trains_the_map(run, tmp_path):
    scenes = {"IMAGES": [image(tmp_path / "scene.tif")]}
    draw(run("preparetraining", OUTPUT_FOLDER=tmp_path, **scenes)["TRAINING"])
    again = run("preparetraining", OUTPUT_FOLDER=tmp_path, VIEW=1, **scenes)
    assert "bands 6, 5, 3" in again.log and not again.warnings
    assert np.array_equal(run("classifyforest", TRAINING=again["TRAINING"], **scenes).raster("OUTPUT").values, FOREST)


def test_unknown_bands_must_be_named(run, tmp_path):
    scenes = {"IMAGES": [image(tmp_path / "five.tif", reflectance()[:5])]}
    for bands, message in [(None, "Cannot tell which bands"), ("4,3,9", "three numbers from 1 to 5")]:
        with pytest.raises(QgsProcessingException, match=message):
            run("preparetraining", BANDS=bands, **scenes)
    outcome = run("preparetraining", BANDS="4, 3, 2", **scenes)
    assert outcome["VIEWS"] and "This folder is temporary" in outcome.warnings
    np.testing.assert_allclose(read_raster(outcome["VIEWS"][0]).values, reflectance()[3], atol=1e-6)


def test_the_example_runs_from_scene_to_forecast_in_a_model(run, tmp_path):
    folder = Path(run("example", OUTPUT_FOLDER=tmp_path / "example")["OUTPUT_FOLDER"])
    gang = next(QgsVectorLayer(str(folder / "sightings.gpkg")).getFeatures())["gang"]
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain")
    steps = {
        "classifyforest": ("OUTPUT", {"IMAGES": "satellite_scene.tif", "TRAINING": "forest_training.gpkg"}),
        "forestdensity": ("OUTPUT", {"FOREST": "classifyforest"}),
        "forecast": ("PRIOR", {"FOREST_DENSITY": "forestdensity", "SIGHTINGS": "sightings.gpkg"}),
    }
    for name, (output, inputs) in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"gangpredictor:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            given = (
                source.fromChildOutput(value, "OUTPUT")
                if value in steps
                else source.fromStaticValue(str(folder / value))
            )
            child.addParameterSources(key, [given])
        if name == "forecast":
            child.addParameterSources("GANG", [source.fromStaticValue(gang)])
        kept = QgsProcessingModelOutput("map")
        kept.setChildOutputName(output)
        child.setModelOutputs({"map": kept})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    outputs = {definition.name(): "TEMPORARY_OUTPUT" for definition in model.destinationParameterDefinitions()}
    results, succeeded = model.run(outputs, context, Log(), {}, False)
    assert succeeded
    _, density, prior = (read_raster(results["CHILD_RESULTS"][name][output]) for name, (output, _) in steps.items())

    truth = read_raster(folder / "forest_density.tif")
    west, size, _, north, _, _ = density.transform
    for row, column in np.ndindex(density.values.shape):
        x, y = west + (column + 0.5) * size, north - (row + 0.5) * size
        assert density.values[row, column] == pytest.approx(truth.at(x, y), abs=0.02)
    direct = run(
        "forecast",
        SIGHTINGS=folder / "sightings.gpkg",
        GANG=gang,
        PRIOR="TEMPORARY_OUTPUT",
        FOREST_DENSITY=results["CHILD_RESULTS"]["forestdensity"]["OUTPUT"],
    )
    assert np.nanmax(prior.values) > 0
    np.testing.assert_array_equal(prior.values, direct.raster("PRIOR").values)
