"""From scenes to a layer to draw on, and from the drawing to a density."""

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
)

from tests.forest import scenery
from tests.forest.scenery import FOREST, image, product, reflectance, squares
from tests.support import read_raster, render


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


def test_the_examples_scene_gives_back_its_forest_density(run, tmp_path):
    run("example", OUTPUT_FOLDER=tmp_path)
    scene = {"IMAGES": [str(tmp_path / "satellite_scene.tif")], "TRAINING": tmp_path / "forest_training.gpkg"}
    density = run("forestdensity", FOREST=run("classifyforest", **scene)["OUTPUT"]).raster("OUTPUT")
    truth = read_raster(tmp_path / "forest_density.tif")
    west, size, _, north, _, _ = density.transform
    for row, column in np.ndindex(density.values.shape):
        x, y = west + (column + 0.5) * size, north - (row + 0.5) * size
        assert density.values[row, column] == pytest.approx(truth.at(x, y), abs=0.02)
