"""A result that is loaded in the project while a run replaces its file."""

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from tests.forecast.district import forecast
from tests.records.registers import CLEAN, points
from tests.support import render, rows_of


def load(path, name="loaded"):
    return QgsProject.instance().addMapLayer(
        (QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer)(str(path), name)
    )


def legend(layer):
    if isinstance(layer, QgsRasterLayer):
        return [label for label, _ in layer.legendSymbologyItems()]
    return [item.label() for item in layer.renderer().legendSymbolItems()]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_loaded_layers_show_the_new_forecast_with_its_name_and_legend(run, tmp_path, ending):
    paths = {"DENSITY": tmp_path / "density.tif", "ZONE_POLYGONS": tmp_path / f"zones.{ending}"}
    forecast(run, **paths)
    layers = [load(path) for path in paths.values()]
    before = [(legend(layer), render(layer, 200, 200)) for layer in layers]
    asked = {name: QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()) for name, path in paths.items()}
    outcome = forecast(run, GANG="South", CRS="EPSG:32644", **asked)

    assert outcome.context.layersToLoadOnCompletion() == {}
    assert {row["gang"] for row in rows_of(layers[1])} == {"South"}
    for layer, path, (old_legend, old_picture) in zip(layers, paths.values(), before):
        fresh = load(path)
        assert "South" in layer.name()
        assert (layer.crs(), layer.extent()) == (fresh.crs(), fresh.extent())
        assert legend(layer) == legend(fresh) != old_legend
        assert np.array_equal(render(layer, 200, 200), render(fresh, 200, 200))
        assert not np.array_equal(render(layer, 200, 200), old_picture)


def test_a_layer_among_others_in_a_geopackage_is_shown_anew(run, tmp_path):
    zones = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"zones\" (geom)"
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(forecast(run, ZONE_POLYGONS=zones)["ZONE_POLYGONS"], "old")
    )
    outcome = forecast(run, GANG="South", ZONE_POLYGONS=zones)
    assert {row["gang"] for row in rows_of(layer)} == {"South"}
    assert "South" in layer.name()
    assert all(label in outcome.log for label in legend(layer))


def test_a_layer_that_is_being_edited_is_not_replaced(run, tmp_path):
    forecast(run, ZONE_POLYGONS=tmp_path / "zones.gpkg")
    layer = load(tmp_path / "zones.gpkg", "mine")
    layer.startEditing()
    with pytest.raises(QgsProcessingException, match='"mine" is being edited'):
        forecast(run, GANG="South", ZONE_POLYGONS=tmp_path / "zones.gpkg")
    assert {row["gang"] for row in rows_of(layer)} == {"North"}
    layer.rollBack()


def test_a_csv_carries_the_mark_that_excel_needs_for_hindi(run, tmp_path):
    for gang, start in (("उत्तर", b"\xef\xbb\xbfgang,"), ("North", b"gang,")):
        seen = points([(gang, *row[1:]) for row in CLEAN])
        run("forecast", SIGHTINGS=seen, DATE="2021-06-20", ZONE_POLYGONS=tmp_path / "zones.csv")
        assert (tmp_path / "zones.csv").read_bytes().startswith(start)
