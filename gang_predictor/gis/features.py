"""Rows of plain Python values, written as features."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QVariant

from ..core.feedback import SILENT, Feedback
from .files import cannot_write

FIELD_TYPES = {
    str: QVariant.String,
    int: QVariant.Int,
    float: QVariant.Double,
    bool: QVariant.Bool,
    datetime.date: QVariant.Date,
}


@dataclass(frozen=True, eq=False)
class Table:
    """Rows to write as a layer, all or none with a geometry. `columns` maps each name to a type in `FIELD_TYPES`.

    A table is plain values, so it can be made on any thread, and written later by `write_layer` or into a sink.

    >>> camps = Table({"camp": str, "parties": int}, [("North Post", 2)])
    >>> [feature.attributes() for feature in camps.features()]
    [['North Post', 2]]
    """

    columns: Mapping[str, type]
    rows: Sequence[Sequence[Any]]
    geometries: Sequence[QgsGeometry] = ()
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)

    def fields(self) -> QgsFields:
        """The columns as QGIS fields."""
        fields = QgsFields()
        for name, kind in self.columns.items():
            fields.append(QgsField(name, FIELD_TYPES[kind]))
        return fields

    def features(self) -> Iterable[QgsFeature]:
        """The rows as QGIS features. None and NaN become NULL."""
        fields = self.fields()
        for index, row in enumerate(self.rows):
            feature = QgsFeature(fields)
            feature.setAttributes([_attribute(value, kind) for value, kind in zip(row, self.columns.values())])
            if self.geometries:
                feature.setGeometry(self.geometries[index])
            yield feature

    def add_to(self, sink: QgsFeatureSink, name: str, feedback: Feedback = SILENT) -> None:
        """Writes the rows into a sink. An error calls the destination `name`."""
        for feature in self.features():
            feedback.check()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise cannot_write(name, sink.lastError())
        if not sink.flushBuffer():
            raise cannot_write(name, sink.lastError())


def write_layer(path: Path, layer_name: str, table: Table, feedback: Feedback = SILENT) -> None:
    """Writes a file of the format that its ending names. A GeoPackage that exists gains the layer."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = layer_name
    options.fileEncoding = "UTF-8"
    if path.suffix.lower() == ".csv":
        # Excel needs the mark to read Hindi, but it trips a script that expects plain UTF-8.
        if not all(text.isascii() for row in (table.columns, *table.rows) for text in row if isinstance(text, str)):
            options.layerOptions = ["WRITE_BOM=YES"]
        table = replace(table, rows=[[excel_safe(v) if isinstance(v, str) else v for v in row] for row in table.rows])
    if path.suffix.lower() == ".gpkg" and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), table.fields(), table.geometry_type, table.crs, QgsCoordinateTransformContext(), options
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(path.name, writer.errorMessage())
        table.add_to(writer, path.name, feedback)
    finally:
        del writer  # closes the file


def excel_safe(text: str) -> str:
    """The text, with a leading apostrophe if a spreadsheet would take it for a formula.

    >>> excel_safe("=A1"), excel_safe("North")
    ("'=A1", 'North')
    """
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _attribute(value: Any, kind: type) -> Any:
    """A value as a provider takes it: they refuse numpy scalars and Python dates."""
    if value is None or value != value:
        return None
    return QDate(value.year, value.month, value.day) if kind is datetime.date else kind(value)
