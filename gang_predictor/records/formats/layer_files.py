"""A GIS file as a whole: the layers in it, of which QGIS opens only the first, and why it does not open."""

from __future__ import annotations

from dataclasses import replace
from html import escape
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ...core.errors import UserError
from ...core.text import tr
from ...gis.layers import VectorSnapshot, file_of, gdal_errors, is_locked, open_layer, unreadable

KML_FORMATS = ("KML", "LIBKML")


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


def layers_beside(layer: QgsVectorLayer) -> list[str]:
    """The names of all the layers with geometry in a layer's file, if it has several and the rest may be meant too.

    That is so of the folders of a KML file, and of a GeoPackage that was opened without naming a layer.
    """
    path, is_chosen = file_of(layer), "|layer" in layer.source()
    if path is None or not (layer.storageType() in KML_FORMATS or (layer.storageType() == "GPKG" and not is_chosen)):
        return []
    try:
        with gdal_errors():
            file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            parts = map(file.GetLayer, range(file.GetLayerCount()))
            names = [part.GetName() for part in parts if (first := part.GetNextFeature()) and first.GetGeometryRef()]
    except RuntimeError as error:
        raise unreadable(path.name, error) from None
    finally:
        file = None  # closes the file, even while an error's traceback lives
    return names if len(names) > 1 or (not is_chosen and not layer.featureCount()) else []


def joined_folders(layer: QgsVectorLayer, folders: list[str]) -> VectorSnapshot:
    """The placemarks of these folders of a KML layer's file, as one layer."""

    def text(value: object) -> str:
        return escape(str(value)).replace("|", "&#124;")  # QGIS would cut the source at a bar

    file = f'<SrcDataSource shared="1">{text(file_of(layer))}</SrcDataSource>'
    parts = "".join(f'<OGRVRTLayer name="{text(name)}">{file}</OGRVRTLayer>' for name in folders)
    union = f'<OGRVRTDataSource><OGRVRTUnionLayer name="all">{parts}</OGRVRTUnionLayer></OGRVRTDataSource>'
    joined = open_layer(union, layer.name(), "ogr")
    if not joined.isValid():
        raise unreadable(layer.name())
    return replace(VectorSnapshot.of(joined), crs=layer.crs())
