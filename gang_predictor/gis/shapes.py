"""Geometries: moved to another CRS, mended, handed to shapely in kilometres, and burnt into pixels."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsRectangle, QgsWkbTypes
from qgis.PyQt.QtGui import QTransform

from .crs import WorkingCrs
from .layers import gdal_errors

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


def moved(shape: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry | None:
    """A flat, straight-sided copy in the target CRS, or None if that cannot hold it."""
    copy = QgsGeometry(shape)
    copy.convertToStraightSegment()
    copy.get().dropZValue()
    copy.get().dropMValue()
    try:
        copy.transform(transform)
    except QgsCsException:
        return None
    return copy if copy.boundingBox().isFinite() else None


def valid_polygons(shape: QgsGeometry) -> QgsGeometry:
    """The areas of any geometry as one flat, valid multipolygon, which is empty if it has none."""
    if shape.isEmpty():
        return QgsGeometry()
    flat = moved(shape, QgsCoordinateTransform()) or QgsGeometry()
    parts = (flat if flat.isGeosValid() else flat.makeValid()).asGeometryCollection()
    polygons = [part for part in parts if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry]
    return QgsGeometry.collectGeometry(polygons) if polygons else QgsGeometry()


def in_km(shape: QgsGeometry, crs: WorkingCrs) -> BaseGeometry:
    """A geometry of the working CRS as a shapely one in kilometres."""
    from shapely import wkb  # the forest algorithms use this module, and do without shapely

    return wkb.loads(bytes(_scaled(shape, crs.km_per_unit).asWkb()))


def from_km(shape: BaseGeometry, crs: WorkingCrs) -> QgsGeometry:
    """A shapely geometry in kilometres as a QGIS one in the units of the working CRS."""
    geometry = QgsGeometry()
    geometry.fromWkb(shape.wkb)
    return _scaled(geometry, 1 / crs.km_per_unit)


def _scaled(shape: QgsGeometry, factor: float) -> QgsGeometry:
    copy = QgsGeometry(shape)
    copy.transform(QTransform.fromScale(factor, factor))
    return copy


def corners(box: QgsRectangle) -> np.ndarray:
    """The four corners of a rectangle, as an array of shape (4, 2)."""
    return np.array([(x, y) for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])


def burn(polygons: Iterable[bytes], geotransform: tuple[float, ...], shape: tuple[int, int]) -> np.ndarray:
    """Whether each pixel's centre lies in one of these WKB polygons, as (rows, columns)."""
    with gdal_errors():
        raster = gdal.GetDriverByName("MEM").Create("", shape[1], shape[0], 1, gdal.GDT_Byte)
        raster.SetGeoTransform(geotransform)
        store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        layer = store.CreateLayer("polygons")
        for polygon in polygons:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(polygon))
            layer.CreateFeature(feature)
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1])
        return np.asarray(raster.ReadAsArray()) == 1
