"""The shipped Processing model, which stands for those that users build."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProject

from tests.support import Log, read_raster


@pytest.mark.slow
def test_the_model_gives_what_its_three_steps_give(run, tmp_path):
    run("example", OUTPUT_FOLDER=tmp_path)
    scene = {"IMAGES": [str(tmp_path / "satellite_scene.tif")], "TRAINING": str(tmp_path / "forest_training.gpkg")}
    area = {"STUDY_AREA": str(tmp_path / "boundary.gpkg")}
    records = {
        "SIGHTINGS": str(tmp_path / "sightings.gpkg"),
        "TIPS": str(tmp_path / "tips.gpkg"),
        "GANG": "Basalt group",
    }
    forest = run("classifyforest", CLASS_FIELD="class", **scene)["OUTPUT"]
    density = run("forestdensity", FOREST=forest, **area)["OUTPUT"]
    by_hand = run("forecast", FOREST_DENSITY=density, **records, **area).raster("DENSITY")

    model, context = QgsProcessingModelAlgorithm(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    assert model.fromFile(str(tmp_path / "scene_to_forecast.model3"))
    assert model.validate()[0]
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    results, _ = model.run({**scene, **area, **records, **outputs}, context, Log(), {}, False)
    (forecast,) = (value for value in results.values() if str(value).endswith(".tif"))
    assert np.array_equal(read_raster(forecast).values, by_hand.values, equal_nan=True)
