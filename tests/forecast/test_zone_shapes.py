from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPointXY

from gang_predictor.core.zones import ZoneSizes, top_zones, zone_numbers
from gang_predictor.forecast.zone_shapes import zone_shapes
from gang_predictor.gis.crs import WorkingCrs
from tests.core.test_zones_and_scores import random_map, seeds


@given(seeds, st.sampled_from([3, 10**9]))
def test_zone_polygons_are_valid_and_cover_just_their_cells(qgis, seed, levels):
    surface, grid, _ = random_map(seed, levels)
    zones = top_zones(surface, grid, ZoneSizes((100, 250)))
    crs = WorkingCrs(QgsCoordinateReferenceSystem("EPSG:32645"), QgsCoordinateTransformContext())
    shapes = zone_shapes(SimpleNamespace(surface=surface, grid=grid, zones=zones, crs=crs))
    assert len(shapes) == len(zones)
    for zone, shape in zip(zones, shapes):
        assert shape.isMultipart() and shape.isGeosValid() and shape.area() == pytest.approx(1e6 * zone.area_km2)
        covered = [[shape.contains(QgsPointXY(1000 * x, 1000 * y)) for x in grid.x] for y in grid.y]
        assert np.array_equal(covered, zone_numbers(surface, grid, zones) == zone.number)
