"""From scenes to a layer to draw on, and from the drawing to a density."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from gang_predictor.toolbox.kept_outputs import beside_project
from tests.forest import scenery
from tests.forest.scenery import FOREST, image, product, reflectance, sentinel_product, squares, training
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


@pytest.mark.slow
def test_the_examples_scene_gives_back_its_forest_density(run, tmp_path):
    run("example", OUTPUT_FOLDER=tmp_path)
    scene = {"IMAGES": [str(tmp_path / "satellite_scene.tif")], "TRAINING": tmp_path / "forest_training.gpkg"}
    density = run("forestdensity", FOREST=run("classifyforest", **scene)["OUTPUT"]).raster("OUTPUT")
    truth = read_raster(tmp_path / "forest_density.tif")
    west, size, _, north, _, _ = density.transform
    for row, column in np.ndindex(density.values.shape):
        x, y = west + (column + 0.5) * size, north - (row + 0.5) * size
        assert density.values[row, column] == pytest.approx(truth.at(x, y), abs=0.02)


def scenes_with_a_gap(kind, folder):
    """Parameters for a scene whose top two rows are masked, and whose water is like forest in colour infrared."""
    values, top = reflectance(), np.indices(FOREST.shape)[0] < 2
    values[1:4, :, 40:] = values[1:4, :, :20]
    if kind == "landsat":
        product(folder, values=values, quality=np.where(top, scenery.QA_CLOUD, scenery.QA_CLEAR), packed=True)
    elif kind == "sentinel":
        sentinel_product(folder, values, np.where(top, 9, 4), packed=True)
    else:
        layer = QgsRasterLayer(image(folder / "scene.tif", np.where(top, 7, values)), "scene")
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7, 7)])
        return {"IMAGES": [layer]}
    return {"PRODUCTS": folder}


@pytest.mark.parametrize("kind", ["image", "landsat", "sentinel"])
def test_a_view_has_its_own_name_and_stands_for_its_scene(run, tmp_path, kind):
    scenes = scenes_with_a_gap(kind, tmp_path)
    prepared = run("preparetraining", OUTPUT_FOLDER=tmp_path / "work", **scenes)
    (view,) = prepared["VIEWS"]
    assert prepared.context.layersToLoadOnCompletion()[view].name.startswith("View of ")
    for images in ([view], [QgsRasterLayer(view, "renamed"), view, *scenes.get("IMAGES", [])]):
        outcome = run("classifyforest", IMAGES=images, TRAINING=training())
        found = outcome.raster("OUTPUT").values
        assert np.isnan(found[:2]).all() and np.array_equal(found[2:], FOREST[2:])
        assert "is only a view" in outcome.log and "Joining" not in outcome.log and not outcome.warnings


def test_a_view_that_has_lost_its_scene_or_does_not_name_it(run, tmp_path):
    view = Path(run("preparetraining", IMAGES=[image(tmp_path / "scene.tif")], OUTPUT_FOLDER=tmp_path)["VIEWS"][0])
    text = view.read_text("utf-8")
    view.write_text(text.replace("VIEW_OF", "NOTE"), "utf-8")
    assert "Choose its scene instead" in run("classifyforest", IMAGES=[str(view)], TRAINING=training()).warnings
    view.write_text(text, "utf-8")
    (tmp_path / "scene.tif").unlink()
    with pytest.raises(QgsProcessingException, match="its scene cannot be found"):
        run("classifyforest", IMAGES=[str(view)], TRAINING=training())


def test_things_made_once_are_offered_a_free_place_beside_a_saved_project(run, tmp_path):
    project, scenes = QgsProject.instance(), {"IMAGES": [image(tmp_path / "scene.tif")]}
    assert beside_project("classifyforest", project) == {}
    project.write(str(tmp_path / "district.qgz"))
    assert beside_project("forecast", project) == {}
    for number in ("", "_2"):
        prepared = run("preparetraining", **scenes, **beside_project("preparetraining", project))
        forest = run("classifyforest", TRAINING=training(), **scenes, **beside_project("classifyforest", project))
        density = run("forestdensity", FOREST=forest["OUTPUT"], **beside_project("forestdensity", project))
        made = [prepared["TRAINING"], forest["OUTPUT"], forest["REPORT"], density["OUTPUT"]]
        names = ["forest_training/training.gpkg", "forest{}.tif", "forest{}_report.html", "forest_density{}.tif"]
        assert made == [str(tmp_path / name.format(number)) for name in names]
    assert tmp_path not in Path(run("forestdensity", FOREST=forest["OUTPUT"])["OUTPUT"]).parents
