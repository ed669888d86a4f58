"""The point layers of a GIS file, of which QGIS would open only the first."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsWkbTypes

from ...gis.layers import VectorSnapshot, open_layer
from ..request import Request
from .layer_files import why_not_opened
from .layers import read_features
from .worksheet import Worksheet

_SHAPES = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)


def read_gis_file(path: Path, request: Request) -> list[Worksheet]:
    """A worksheet for each layer that could be a register, or only for the one that the request names."""
    # Layers whose paths are spelt alike share one open GeoPackage, even after an older copy has replaced it on disk.
    unshared = f"{path.parent.as_posix()}/./{path.name}"
    first = open_layer(unshared, path.stem, "ogr")
    entries = first.dataProvider().subLayers() if first.dataProvider() else []
    names = list(dict.fromkeys(entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in entries))
    if not (first.isValid() or names):
        raise why_not_opened(path)
    if len(names) < 2:
        return [read_features(VectorSnapshot.of(first), request.feedback)]
    wanted = [request.sheet] if request.sheet in names else names
    layers = [open_layer(f"{unshared}|layername={name}", name, "ogr") for name in wanted]
    if not all(layer.isValid() for layer in layers):
        raise why_not_opened(path)
    # A layer of boundaries or tracks is no register, and may be large.
    layers = [layer for layer in layers if layer.geometryType() not in _SHAPES] or layers[:1]
    return [read_features(VectorSnapshot.of(layer), feedback) for layer, feedback in request.feedback.split(layers)]
