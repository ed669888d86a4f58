"""The point layers of a GIS file, of which QGIS would open only the first."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsVectorLayer, QgsWkbTypes

from ...core.errors import UserError
from ...core.text import tr
from .layers import read_features
from .request import Request
from .sheet import Row, Sheet

FOLDER_COLUMN = "folder"
_SHAPES = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)


def read_gis_file(path: Path, request: Request) -> list[Sheet]:
    first = _open(str(path), path.stem, request)
    entries = first.dataProvider().subLayers() if first.dataProvider() else []
    names = list(dict.fromkeys(entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in entries))
    if not (first.isValid() or names):
        raise UserError(
            tr("{name} cannot be opened as a table or a layer. Save it as XLSX, CSV or GeoPackage.", name=path.name)
        )
    if len(names) < 2:
        return [read_features(first, request.progress)]
    layers = [_open(f"{path}|layername={name}", name, request) for name in names if name == request.sheet] or [
        _open(f"{path}|layername={name}", name, request) for name in names
    ]
    is_kml = path.suffix.lower() in (".kml", ".kmz")
    # A layer of boundaries or tracks is no register, and may be large.
    layers = [layer for layer in layers if is_kml or layer.geometryType() not in _SHAPES] or layers[:1]
    sheets = [read_features(layer, progress) for layer, progress in request.progress.split(layers)]
    filled = [sheet for sheet in sheets if sheet.rows]
    return [_joined(filled, path.stem)] if is_kml and len(filled) > 1 else sheets


def _open(source: str, name: str, request: Request) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(request.transform_context, False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, name, "ogr", options)


def _joined(folders: list[Sheet], name: str) -> Sheet:
    """A KML file's folders are one register. Its placemarks are numbered from the top."""
    names = list(dict.fromkeys(field for folder in folders for field in folder.field_names or ()))
    joined = Sheet(name, field_names=[*names, FOLDER_COLUMN])
    for folder in folders:
        for row in folder.rows:
            cells = dict(zip(folder.field_names or (), row.cells))
            joined.add(Row(len(joined.rows) + 1, [*map(cells.get, names), folder.name], row.point))
        if folder.points_crs is not None:
            joined.points_crs = folder.points_crs
    return joined
