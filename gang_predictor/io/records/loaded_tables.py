"""A table that is loaded in QGIS, read again from its file, since QGIS loses headings, rows and values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Callable

from qgis.core import QgsFeatureSource, QgsFields, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import UserError
from ...core.registers.cells import Cell, parse_number, text_of
from ...core.registers.faults import Fault
from ...core.registers.headings import Role
from ...core.text import tr
from .body import record_rows
from .choice import choose_register
from .columns import MissingColumn, find_columns
from .header import Register, find_header
from .layers import cells_of, features_of, read_features
from .request import Request
from .sheet import Row, listed
from .tables import read_table

_GEOMETRY_OPTIONS = {Role.X: "xField", Role.Y: "yField", Role.POSITION: "wktField"}
_TYPED_BY_QGIS = re.compile(r"\d[-/:]\d|^(?:true|false|yes|no|t|f)$", re.IGNORECASE)


def file_behind(layer: QgsVectorLayer) -> Path | None:
    if layer.providerType() == "delimitedtext" or (
        layer.providerType() == "ogr" and layer.storageType() in ("CSV", "XLSX", "XLS", "ODS")
    ):
        path = Path(_source_parts(layer).get("path") or "")
        return path if path.is_file() else None
    return None


def read_loaded_table(
    layer: QgsVectorLayer, source: QgsFeatureSource, path: Path, is_narrowed: bool, request: Request
) -> tuple[Register, Request]:
    """`source` is the layer as Processing gives it, which `is_narrowed` to a selection or by a limit."""
    file_request = _with_layer_settings(layer, request)
    register = choose_register(read_table(path, file_request, _option(layer, "encoding")), file_request)
    origins = map(layer.fields().fieldOrigin, range(layer.fields().count()))
    differs = layer.isModified() or any(origin != QgsFields.FieldOrigin.OriginProvider for origin in origins)
    try:
        lost = _lost_rows(layer, register, file_request)
    except MissingColumn:
        # Joined columns, or a way of splitting lines that only the layer knows.
        lost, differs = _lost_lines(layer, register.rows), differs or layer.providerType() == "delimitedtext"
    lost_faults = dict.fromkeys(lost, Fault.LOST_BY_QGIS)
    if differs:
        return replace(find_header(read_features(source, request.progress), request), faults=lost_faults), request
    if layer.subsetString() and not is_narrowed:
        return replace(register, chosen=_chosen_rows(layer, source, register), faults=lost_faults), file_request
    if is_narrowed:
        if lost:
            request.warn(tr("{rows}: QGIS left this out of the layer, so it could not be selected.", rows=listed(lost)))
        return replace(register, chosen=_chosen_rows(layer, source, register)), file_request
    if lost:
        request.warn(tr("{rows}: QGIS left this out of the layer. It was read from the file.", rows=listed(lost)))
    return register, file_request


def _source_parts(layer: QgsVectorLayer) -> dict[str, str]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _option(layer: QgsVectorLayer, name: str) -> str:
    if layer.providerType() != "delimitedtext":
        return ""
    query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
    return str(query.queryItemValue(name, QUrl.ComponentFormattingOption.FullyDecoded))


def _with_layer_settings(layer: QgsVectorLayer, request: Request) -> Request:
    """What the user told QGIS on loading the table: its sheet, its position columns and their CRS."""
    parts = _source_parts(layer)
    is_workbook = layer.storageType() in ("XLSX", "XLS", "ODS")
    sheet = parts.get("layerName") or (str(int(parts["layerId"]) + 1) if parts.get("layerId") is not None else "")
    request = replace(request, sheet=str(sheet or request.sheet) if is_workbook else "")
    if not layer.isSpatial():
        return request
    if not layer.crs().isValid() and not request.crs.isValid():
        request.warn(tr("The layer has no coordinate system (CRS). Degrees are read as WGS 84."))
    fields = {role: _option(layer, option) for role, option in _GEOMETRY_OPTIONS.items() if _option(layer, option)}
    return replace(
        request, fields={**fields, **request.fields}, crs=layer.crs() if layer.crs().isValid() else request.crs
    )


def _lost_rows(layer: QgsVectorLayer, register: Register, request: Request) -> list[int]:
    if layer.providerType() != "delimitedtext" or not register.rows:
        return []
    quiet = replace(request, info=lambda _: None, warn=lambda _: None)
    return _lost_lines(layer, record_rows(register, find_columns(register, quiet), quiet))


def _lost_lines(layer: QgsVectorLayer, rows: Sequence[Row]) -> list[int]:
    """The delimited-text provider drops a row whose position it cannot parse. Its feature ids are line numbers."""
    if layer.providerType() != "delimitedtext":
        return []
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for option in ("subset", "watchFile"):
        query.removeAllQueryItems(option)
    url.setQuery(query)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    whole = QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext", options)
    loaded = set(whole.allFeatureIds())
    skipped = int(_option(layer, "skipLines") or 0)
    return [row.number for row in rows if row.line not in loaded and row.line > skipped + 1]


def _chosen_rows(layer: QgsVectorLayer, source: QgsFeatureSource, register: Register) -> frozenset[int]:
    """The file's rows for the features that pass. Their values must agree, as the file may have changed since."""
    features = {feature.id(): _fingerprint(cells_of(feature)) for feature in features_of(source)}
    numberings: list[Callable[[Row], int]] = [lambda row: row.number, lambda row: row.number - 1]
    if layer.providerType() == "delimitedtext":
        numberings = [lambda row: row.line]
    elif layer.storageType() == "CSV":
        numberings = [lambda row: row.ordinal - 1, lambda row: row.ordinal]
    for feature_id in numberings:
        rows = {feature_id(row): row for row in register.sheet.rows}
        if all(values <= _fingerprint(rows[id_].cells if id_ in rows else []) for id_, values in features.items()):
            return frozenset(rows[id_].number for id_ in features if id_ in rows)
    raise UserError(
        tr(
            "The layer no longer matches its file, so its selection or filter cannot be trusted. "
            "Load the file again, or clear the selection and the filter."
        )
    )


def _fingerprint(cells: Sequence[Cell]) -> set[object]:
    """The values that QGIS and this reader cannot see differently."""
    values: set[object] = set()
    for cell in cells:
        number, text = parse_number(cell), text_of(cell).replace('"', "")
        if number is not None and not isinstance(cell, bool):
            values.add(f"{number:.9g}")
        elif text and text.isascii() and not _TYPED_BY_QGIS.search(text):
            values.add(text)
    return values
