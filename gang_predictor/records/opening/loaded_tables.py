"""A table that is loaded in QGIS, read again from its file, since QGIS loses headings, rows and values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import UserError
from ...core.text import tr
from ...gis.layers import WORKBOOKS, VectorSnapshot
from ..columns.body import record_rows
from ..columns.finder import MissingColumn, find_columns
from ..columns.header import Register, find_header
from ..formats.layers import read_features, read_saved_features, source_parts, source_path
from ..formats.legacy_hindi import convert_hindi
from ..formats.tables import read_table
from ..formats.worksheet import Row, Worksheet
from ..parse.faults import Fault
from ..parse.headings import Role
from ..request import Request
from .alignment import align, same_values
from .choice import asks_for_several, choose_register, warn_if_hidden

_GEOMETRY_OPTIONS = {Role.X: "xField", Role.Y: "yField", Role.POSITION: "wktField"}


def file_behind(layer: VectorSnapshot) -> Path | None:
    """The table file that a layer was loaded from, if any."""
    is_table = _is_text(layer) or (layer.provider == "ogr" and layer.storage in ("CSV", *WORKBOOKS))
    return path if is_table and (path := source_path(layer)).is_file() else None


def read_loaded_table(layer: VectorSnapshot, path: Path, request: Request) -> tuple[Register, Request]:
    """A loaded table as its file has it, with the layer's selection, filter and edits, and a request to match."""
    is_narrowed = layer.narrowing is not None
    differs = layer.is_edited or layer.has_added_fields
    file_request = _with_layer_settings(layer, request)
    is_partial = is_narrowed or layer.is_filtered
    if layer.storage in WORKBOOKS and asks_for_several([Worksheet(file_request.sheet)], request):
        if is_partial or differs:
            raise UserError(
                tr(
                    "A layer is one worksheet, and its selection, filter or edits cannot hold for several. "
                    "Clear them or {setting}, or choose the file itself.",
                    setting=request.setting("SHEET"),
                )
            )
        file_request = replace(file_request, sheet=request.sheet)
    worksheets = read_table(path, file_request, _option(layer, "encoding"))
    file_request = convert_hindi(worksheets, file_request)
    register = choose_register(worksheets, file_request)
    if file_request.sheet != request.sheet:  # QGIS lists hidden worksheets among the others
        warn_if_hidden(register.worksheet, request)
    try:
        records = _records(register, file_request)
    except MissingColumn:
        # The layer may know better: it can have joined columns, or its own way of splitting lines.
        if not (differs or _is_text(layer)):
            raise
        records, differs = register.rows, True
    if not (is_partial or differs or (_is_text(layer) and layer.count < len(records))):
        return register, file_request
    # First, since opening the file again makes QGIS forget the values that the user saw.
    features = read_features(layer, request.feedback)
    saved = read_saved_features(layer, request.feedback)
    aligned = align(saved.rows, register.worksheet.rows, request.feedback)
    loaded = {row.number for row in aligned.values()}
    lost = [row.number for row in records if row.number not in loaded] if _is_text(layer) else []
    if differs or (is_partial and not is_narrowed):
        # Nothing says whether the edits or the filter would have kept a lost row.
        register = replace(register, faults=dict.fromkeys(lost, Fault.LOST_BY_QGIS))
    elif is_narrowed:
        request.warn_of(lost, tr("QGIS left this out of the layer, so it could not be selected."))
    else:
        request.warn_of(lost, tr("QGIS left this out of the layer. It was read from the file."))
    if differs:
        edited, request = _with_edits(features, saved, aligned, register.worksheet, request)
        return replace(edited, faults=register.faults), request
    return replace(register, chosen=_chosen_rows(features.rows, aligned) if is_partial else None), file_request


def _is_text(layer: VectorSnapshot) -> bool:
    """Whether the layer is delimited text, whose provider drops the rows that it cannot parse."""
    return layer.provider == "delimitedtext"


def _option(layer: VectorSnapshot, name: str) -> str:
    query = QUrlQuery(QUrl.fromEncoded(layer.uri.encode() if _is_text(layer) else b""))
    return str(query.queryItemValue(name, QUrl.ComponentFormattingOption.FullyDecoded))


def _with_layer_settings(layer: VectorSnapshot, request: Request) -> Request:
    """The request with what the user told QGIS on loading the table: its worksheet, position columns and CRS."""
    parts = source_parts(layer)
    is_workbook = layer.storage in WORKBOOKS
    worksheet = parts.get("layerName") or (str(int(parts["layerId"]) + 1) if parts.get("layerId") is not None else "")
    request = replace(request, sheet=str(worksheet or request.sheet) if is_workbook else "")
    if not layer.is_spatial:
        return request
    if not layer.crs.isValid() and not request.crs.isValid():
        request.warn(tr("The layer has no coordinate system (CRS). Degrees are read as WGS 84."))
    fields = {role: _option(layer, option) for role, option in _GEOMETRY_OPTIONS.items() if _option(layer, option)}
    return replace(request, fields={**fields, **request.fields}, crs=layer.crs if layer.crs.isValid() else request.crs)


def _records(register: Register, request: Request) -> Sequence[Row]:
    quiet = request.quiet()
    return record_rows(register, find_columns(register, quiet), quiet) if register.rows else []


def _with_edits(
    features: Worksheet, saved: Worksheet, aligned: Mapping[int, Row], file: Worksheet, request: Request
) -> tuple[Register, Request]:
    """The layer as it stands, under the file's row numbers. A cell that was not edited is taken from the file."""
    columns = {name: column for column, name in enumerate(saved.field_names or [])}
    saved_columns = [columns.get(name) for name in features.field_names or []]
    before = {row.number: row for row in saved.rows}
    kept = [feature for feature in features.rows if feature.number >= 0]
    is_aligned = all(feature.number in aligned for feature in kept)  # unless the file has changed since
    for feature in kept if is_aligned else ():
        request.feedback.check()
        old, row = before[feature.number], aligned[feature.number]
        feature.number = row.number
        # Only a workbook's cells hold more than QGIS sees. Text may also be split otherwise in the layer.
        for column, saved_column in enumerate(saved_columns if file.name and same_values(old, row) else ()):
            if saved_column is not None and feature.at(column) == old.at(saved_column):
                feature.put(column, row.at(saved_column))
                if saved_column in row.marks:
                    feature.marks[column] = row.marks[saved_column]
    request = replace(request, fields=convert_hindi([features], request.quiet()).fields)
    register = find_header(features, request)
    if is_aligned:  # with no field names, its numbers are not called feature ids
        register = replace(register, worksheet=replace(features, field_names=None, epoch=file.epoch))
    return register, request


def _chosen_rows(features: Sequence[Row], aligned: Mapping[int, Row]) -> frozenset[int]:
    """The file's rows for the features that pass. Their values must agree, as the file may have changed since."""
    if not all(row.number in aligned and same_values(row, aligned[row.number]) for row in features):
        raise UserError(
            tr(
                "The layer no longer matches its file, so its selection or filter cannot be trusted. "
                "Load the file again, or export the features that you want to a GeoPackage."
            )
        )
    return frozenset(aligned[feature.number].number for feature in features)
