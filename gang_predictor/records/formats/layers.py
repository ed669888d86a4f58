"""The features of a layer, as a worksheet."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProviderRegistry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime, QVariant

from ...core.feedback import Feedback
from ...gis.layers import VectorSnapshot, open_layer
from ..parse.cells import Cell
from ..parse.faults import Fault
from .worksheet import Row, Worksheet


def read_features(source: VectorSnapshot, feedback: Feedback) -> Worksheet:
    """A row for each feature, numbered by its id, with its point. Unsaved features come last, as -1, -2 and so on."""
    worksheet = Worksheet(source.name, field_names=source.fields.names())
    for index, feature in enumerate(source.features()):
        if index % 1000 == 0:
            feedback.reach(min(index / max(source.count, 1), 1))
        worksheet.add(Row(feature.id(), list(map(_cell, feature.attributes())), _point(feature.geometry())))
    if source.is_edited:
        # QGIS counts unsaved features down from wherever it left off, in any layer.
        added = sorted((row for row in worksheet.rows if row.number < 0), key=lambda row: -row.number)
        for count, row in enumerate(added, 1):
            row.number = -count
        worksheet.rows = [row for row in worksheet.rows if row.number >= 0] + added
    if any(row.point is not Fault.NO_POSITION for row in worksheet.rows):
        worksheet.points_crs = source.crs
    return worksheet


def read_saved_features(layer: VectorSnapshot, feedback: Feedback) -> Worksheet:
    """All the features of a layer's file: without its filter, selection, joins or unsaved edits."""
    without = r"&(?:subset|watchFile)=[^&]*" if layer.provider == "delimitedtext" else r"(?s)\|subset=.*"
    saved = open_layer(re.sub(without, "", layer.uri), layer.name, layer.provider)
    return read_features(VectorSnapshot.of(saved), feedback)


def source_parts(layer: VectorSnapshot) -> dict[str, str]:
    """The parts of a layer's source, such as "path" and "layerName"."""
    return dict(QgsProviderRegistry.instance().decodeUri(layer.provider, layer.uri))


def source_path(layer: VectorSnapshot) -> Path:
    """The file that a layer was loaded from. It is an empty path if there is none."""
    return Path(source_parts(layer).get("path") or "")


def _cell(value: Any) -> Cell:
    if isinstance(value, (str, int, float)):
        return value
    if value is None or isinstance(value, (QVariant, QByteArray)):
        return None
    if isinstance(value, QTime):
        return value.toString("HH:mm:ss")
    if isinstance(value, (QDate, QDateTime)):
        day = value if isinstance(value, QDate) else value.date()
        if not (value.isValid() and 1 <= day.year() <= 9999):
            return day.toString("yyyy-MM-dd")
        return value.toPyDate() if isinstance(value, QDate) else value.toPyDateTime()
    return str(value)


def _point(geometry: QgsGeometry) -> tuple[float, float] | Fault:
    if geometry.isEmpty():
        return Fault.NO_POSITION
    if geometry.wkbType() == QgsWkbTypes.Type.Point:
        point = geometry.asPoint()
    elif geometry.type() == QgsWkbTypes.GeometryType.PointGeometry and geometry.constGet().nCoordinates() == 1:
        point = geometry.vertexAt(0)
    else:
        return Fault.NOT_A_POINT
    return (point.x(), point.y()) if math.isfinite(point.x() + point.y()) else Fault.UNREADABLE_POSITION
