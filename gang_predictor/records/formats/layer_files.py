"""A GIS file as a whole: the layers in it, of which QGIS opens only the first, and why it does not open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsVectorLayer

from ...core.errors import UserError
from ...core.text import tr
from ...gis.crs import wgs84
from ...gis.features import Table
from ...gis.layers import VectorSnapshot, file_of, gdal_errors, is_locked, unreadable

_AREAS = (ogr.wkbUnknown, ogr.wkbPolygon, ogr.wkbMultiPolygon, ogr.wkbPolygon25D, ogr.wkbMultiPolygon25D)


def why_not_opened(path: Path) -> UserError:
    """The refusal of a file that QGIS could not open: it is locked, damaged, or of no known format."""
    try:
        path.open("rb").close()
        with gdal_errors():
            gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    except (OSError, RuntimeError) as error:
        if path.is_file() and (is_locked(error) or gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR)):
            return unreadable(path.name, error)
    return UserError(
        tr("{name} cannot be opened as a table or a layer. Save it as XLSX, CSV or GeoPackage.", name=path.name)
    )


def snapshot_of_file(layer: QgsVectorLayer, is_path: bool) -> tuple[VectorSnapshot, list[str]]:
    """A layer's features, or those of all the folders of a KML file that was given by its path.

    The second value names the file's layers of areas if it has several and only one is read. Otherwise it is empty.
    """
    snapshot, path = VectorSnapshot.of(layer), file_of(layer)
    is_kml = snapshot.storage in ("KML", "LIBKML")
    is_whole_geopackage = snapshot.storage == "GPKG" and "|layer" not in snapshot.uri
    if path is None or not (is_kml or (is_whole_geopackage and layer.dataProvider().subLayerCount() > 1)):
        return snapshot, []
    try:
        with gdal_errors():
            file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            parts = list(map(file.GetLayer, range(file.GetLayerCount())))
            if is_kml and is_path and len(parts) > 1:
                return _joined(parts, snapshot), []
            names = [part.GetName() for part in parts if part.GetGeomType() in _AREAS and part.GetFeatureCount()]
    except RuntimeError as error:
        raise unreadable(path.name, error) from None
    finally:
        file = None  # closes the file, even while an error's traceback lives
    return snapshot, names if len(names) > 1 else []


def _joined(folders: Sequence[ogr.Layer], first: VectorSnapshot) -> VectorSnapshot:
    """The placemarks of all the folders, with every field that any has, as text."""
    placemarks = [placemark for folder in folders for placemark in folder if placemark.GetGeometryRef()]
    values = [placemark.items() for placemark in placemarks]
    names = list(dict.fromkeys(name for own in values for name in own))
    shapes = [QgsGeometry.fromWkt(placemark.GetGeometryRef().ExportToIsoWkt()) for placemark in placemarks]
    table = Table(dict.fromkeys(names, str), [list(map(own.get, names)) for own in values], shapes)
    features = list(table.features())
    for number, feature in enumerate(features, 1):
        feature.setId(number)
    return replace(first, crs=wgs84(), fields=table.fields(), count=len(features), source=features)
