"""The layers and files behind a parameter's value."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from ..gis.layers import VectorSnapshot, file_of, reopen_file
from ..records.formats.layer_files import snapshot_of_file, why_not_opened
from ..records.opening.table_files import is_table_file


def source_named(value: Any) -> Any:
    """The layer, id or path in a parameter's value, without any choice of features."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.staticValue() if isinstance(value, QgsProperty) else value


def evaluated(value: Any, context: QgsProcessingContext) -> Any:
    """A value with any expression in it worked out. One that gives nothing stays, to be refused when it is opened."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and source_named(value) is None:
        value = QgsProcessingFeatureSourceDefinition(value)
        value.source = QgsProperty.fromValue(_resolved(value, context))
    return (_resolved(value, context) or value) if isinstance(value, QgsProperty) else value


def files_behind(value: Any, context: QgsProcessingContext) -> list[Path]:
    """The files of a path, a layer, its id or name, a selection, or a list of these. Nothing is opened."""
    if isinstance(value, list):
        return [path for each in value for path in files_behind(each, context)]
    value = _resolved(value, context)
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value.partition("|")[0]
    if isinstance(value, QgsMapLayer):
        return [path] if (path := file_of(value)) else []
    return [Path(value)] if isinstance(value, str) and value else []


def whole_snapshot(value: Any, context: QgsProcessingContext) -> tuple[VectorSnapshot, list[str]] | None:
    """The features of a layer, an id, a name, a path or a selection. None if there is no such layer.

    A KML file that is given by its path is read with all its folders. The second value names a file's layers of areas
    if it has several and only one is read, and is otherwise empty.
    """
    layer, path = _vector_layer(value, context), _resolved(value, context)
    is_file = isinstance(path, str) and os.path.isfile(path)
    if layer is None:
        if is_file:
            raise why_not_opened(Path(path))
        return None
    if _is_narrowed(value) or layer.subsetString() or layer.isModified():
        return _snapshot(layer, value), []
    return snapshot_of_file(layer, is_file)


def _vector_layer(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer of a value. Given by its path, it shows the file as it is now, even if it was loaded earlier."""
    layer = named = _resolved(value, context)
    if isinstance(named, str):
        layer = QgsProcessingUtils.mapLayerFromString(named, context, True, QgsProcessingUtils.LayerHint.Vector)
    if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):  # one whose file has moved would seem empty
        return None
    is_selection = getattr(value, "selectedFeaturesOnly", False)
    if isinstance(named, str) and os.path.isfile(named.partition("|")[0]) and not is_selection:
        reopen_file(layer)
    return layer


def _snapshot(layer: QgsVectorLayer, value: Any) -> VectorSnapshot:
    if not _is_narrowed(value):
        return VectorSnapshot.of(layer)
    narrowing = QgsFeatureRequest().setLimit(value.featureLimit)
    chosen = set(layer.selectedFeatureIds()) if value.selectedFeaturesOnly else None
    if expression := getattr(value, "filterExpression", ""):
        passing = {feature.id() for feature in layer.getFeatures(expression)}
        chosen = passing if chosen is None else chosen & passing
    return VectorSnapshot.of(layer, narrowing if chosen is None else narrowing.setFilterFids(list(chosen)))


def register_source(value: Any, context: QgsProcessingContext) -> Path | VectorSnapshot | None:
    """A register as the reader takes it: the path of its file, or a snapshot of its layer. None if it has neither.

    A GIS file that is loaded in the project is taken as that layer, since the user may have set its CRS there.
    """
    path = _resolved(value, context)
    if isinstance(path, str) and os.path.isfile(path) and not _is_narrowed(value):
        layer = QgsProcessingUtils.mapLayerFromString(path, context, False)
        if is_table_file(path) or layer is None or context.temporaryLayerStore().mapLayer(layer.id()):
            return Path(path)
    layer = _vector_layer(value, context)
    return None if layer is None else _snapshot(layer, value)


def _resolved(value: Any, context: QgsProcessingContext) -> Any:
    """The layer, id or path in a parameter's value, with any expression worked out."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _is_narrowed(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or bool(getattr(value, "filterExpression", ""))
    )


def by_id(value: Any, project: QgsProject | None) -> Any:
    """The value with each of the project's layers as its id, which stays safe to hold when the layer is removed."""
    if isinstance(value, list):
        return [by_id(each, project) for each in value]
    return value.id() if isinstance(value, QgsMapLayer) and project and project.mapLayer(value.id()) else value
