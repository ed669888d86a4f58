"""A plain GeoPackage of points, read straight from GDAL.

QGIS opens such a file twice, which takes four times as long and is a large part of a small forecast.
"""

from __future__ import annotations

import datetime
import math
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.feedback import Feedback
from ...gis.rasters import gdal_errors
from ..parse.cells import Cell
from .worksheet import Row, Worksheet

_PLAIN_TYPES = (ogr.OFTString, ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTDate)


def read_plain_geopackage(path: Path, feedback: Feedback) -> Worksheet | None:
    """The sheet that QGIS would give, or None if anything about the file is unusual enough to leave to QGIS."""
    try:
        with gdal_errors():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
            return _read(dataset.GetLayer(0), path.stem, feedback) if dataset.GetLayerCount() == 1 else None
    except (RuntimeError, ValueError, AttributeError):
        return None
    finally:
        dataset = None  # closes the file


def _read(layer: ogr.Layer, name: str, feedback: Feedback) -> Worksheet | None:
    fields, crs, count = layer.schema, layer.GetSpatialRef(), layer.GetFeatureCount()
    are_plain = all(field.GetType() in _PLAIN_TYPES and field.GetSubType() == ogr.OFSTNone for field in fields)
    if not (are_plain and count and layer.GetFIDColumn() and crs and crs.GetAuthorityName(None) == "EPSG"):
        return None
    sheet = Worksheet(name, field_names=[layer.GetFIDColumn(), *(field.GetName() for field in fields)])
    sheet.points_crs = QgsCoordinateReferenceSystem(f"EPSG:{crs.GetAuthorityCode(None)}")
    are_dates = [field.GetType() == ogr.OFTDate for field in fields]
    for index, feature in enumerate(layer):
        if index % 1000 == 0:
            feedback.reach(min(index / count, 1))
        shape = feature.GetGeometryRef()
        if shape is None or shape.GetGeometryType() != ogr.wkbPoint or shape.IsEmpty():
            return None
        if not math.isfinite(sum(point := shape.GetPoint_2D())):
            return None
        cells = [_cell(feature, column, is_date) for column, is_date in enumerate(are_dates)]
        sheet.add(Row(feature.GetFID(), [feature.GetFID(), *cells], point))
    return sheet if sheet.points_crs.isValid() else None


def _cell(feature: ogr.Feature, column: int, is_date: bool) -> Cell:
    if is_date and feature.IsFieldSetAndNotNull(column):
        return datetime.date(*feature.GetFieldAsDateTime(column)[:3])
    value: Cell | bytes = feature.GetField(column)
    if isinstance(value, bytes):
        raise ValueError("the text is not UTF-8")
    if isinstance(value, str):
        value.encode()  # raises the same where GDAL has escaped such bytes
    return value
