import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from gang_predictor.gis.crs import transform_points, wgs84


def test_points_move_together_as_they_do_alone_and_a_bad_one_spoils_no_other(qgis):
    utm = QgsCoordinateTransform(wgs84(), QgsCoordinateReferenceSystem("EPSG:32645"), QgsCoordinateTransformContext())
    points = np.random.default_rng(0).uniform((83, 21), (88, 26), (9, 2))
    alone = np.array([(moved.x(), moved.y()) for moved in (utm.transform(*point) for point in points)])
    assert np.array_equal(transform_points(utm, points), alone)
    points[[2, 7]], alone[[2, 7]] = [(85, 400), (np.nan, np.nan)], np.nan
    assert np.array_equal(transform_points(utm, points), alone, equal_nan=True)
    assert transform_points(utm, np.zeros((0, 2))).shape == (0, 2)
