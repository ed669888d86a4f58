"""The point layers of a GIS file, of which QGIS would open only the first."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsWkbTypes

from ...core.errors import UserError
from ...core.text import tr
from ...gis.layers import VectorSnapshot
from ..request import Request
from .geopackage import read_plain_geopackage
from .layers import open_layer, read_features
from .worksheet import Worksheet

_SHAPES = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)


def read_gis_file(path: Path, request: Request) -> list[Worksheet]:
    if path.suffix.lower() == ".gpkg" and (plain := read_plain_geopackage(path, request.feedback)) is not None:
        return [plain]
    first = open_layer(str(path), path.stem, "ogr")
    entries = first.dataProvider().subLayers() if first.dataProvider() else []
    names = list(dict.fromkeys(entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in entries))
    if not (first.isValid() or names):
        raise UserError(
            tr("{name} cannot be opened as a table or a layer. Save it as XLSX, CSV or GeoPackage.", name=path.name)
        )
    if len(names) < 2:
        return [read_features(VectorSnapshot.of(first), request.feedback)]
    wanted = [request.sheet] if request.sheet in names else names
    layers = [open_layer(f"{path}|layername={name}", name, "ogr") for name in wanted]
    # A layer of boundaries or tracks is no register, and may be large.
    layers = [layer for layer in layers if layer.geometryType() not in _SHAPES] or layers[:1]
    return [read_features(VectorSnapshot.of(layer), feedback) for layer, feedback in request.feedback.split(layers)]
