"""A KML or GPX layer, filled in from its file, since QGIS loses time zones, folders and a description's fields."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import replace

from ...core.errors import UserError
from ...core.text import tr
from ...gis.layers import Unreadable, VectorSnapshot
from ..formats.layers import read_features, read_saved_features, source_parts, source_path
from ..formats.tables import read_table
from ..formats.worksheet import Row, Worksheet
from ..parse.cells import Cell, text_of
from ..parse.faults import Fault
from ..request import Request


def is_whole_gpx(layer: VectorSnapshot) -> bool:
    """Whether a layer comes from a GPX file, with no selection, filter or edit that the file would lack."""
    return (layer.provider == "gpx" or layer.storage == "GPX") and layer.has_saved_rows


def is_kml_or_gpx(layer: VectorSnapshot) -> bool:
    """Whether a layer was loaded from a KML, KMZ or GPX file."""
    return layer.provider == "gpx" or (layer.provider == "ogr" and layer.storage in ("KML", "LIBKML", "GPX"))


def read_loaded_placemarks(layer: VectorSnapshot, request: Request) -> Worksheet:
    """The layer's features, each with the cells that its file has for it, but for those that were edited."""
    features, saved = read_features(layer, request.feedback), read_saved_features(layer, request.feedback)
    worksheets: list[Worksheet] = []
    try:
        worksheets = read_table(source_path(layer), request.quiet())
    except UserError as error:
        if isinstance(error, Unreadable):  # then the layer holds only what lay before the fault
            raise
    names = features.field_names or []
    parts = [(worksheet, rows) for worksheet in worksheets for rows in (*worksheet.folders, worksheet.rows)]
    matches = [(worksheet, rows) for worksheet, rows in parts if _same_places(saved.rows, rows)]
    if not matches or not saved.rows:
        return _with_utc_times(features, request)
    worksheet, rows = max(matches, key=lambda match: _likeness(layer, saved, *match))
    in_file = {name.lower(): column for column, name in enumerate(worksheet.field_names or [])}
    in_saved = {name: column for column, name in enumerate(saved.field_names or [])}
    names = names + [name for name in worksheet.field_names or [] if name.lower() not in map(str.lower, names)]
    origins = {before.number: (before, row) for before, row in zip(saved.rows, rows)}
    for feature in features.rows:
        request.feedback.check()
        before, row = origins.get(feature.number, (feature, None))
        for column, name in enumerate(names):
            if row and name.lower() in in_file and feature.at(column) == before.at(in_saved.get(name)):
                feature.put(column, row.at(in_file[name.lower()]))
    return replace(features, field_names=names)


def _same_places(features: Sequence[Row], rows: Sequence[Row]) -> bool:
    """Whether the points agree one for one. A damaged one says nothing, as OGR makes a guess at it."""
    pairs = ((feature.point, row.point) for feature, row in zip(features, rows))
    return len(features) == len(rows) and all(
        isinstance(own, Fault) or (not isinstance(shown, Fault) and math.dist(shown, own) < 1e-7)
        for shown, own in pairs
    )


def _likeness(layer: VectorSnapshot, saved: Worksheet, worksheet: Worksheet, rows: Sequence[Row]) -> tuple[int, bool]:
    """Tells apart two folders whose points are the same: by the values that they share, and then by name."""
    shared = sum(len(_values(feature) & _values(row)) for feature, row in zip(saved.rows, rows))
    name = str(source_parts(layer).get("layerName") or "").partition(" (#")[0]
    return shared, name in {worksheet.name, *_values(rows[0])}


def _values(row: Row) -> set[str]:
    return {text_of(cell)[: 10 if isinstance(cell, datetime.date) else None] for cell in row.cells if cell}


def _with_utc_times(features: Worksheet, request: Request) -> Worksheet:
    """The features alone, for when they cannot be paired with the file's, as beside a track or an overlay."""

    def in_utc(cell: Cell) -> Cell:
        if isinstance(cell, datetime.datetime) and cell.time() != datetime.time():  # QGIS gives a bare day as 00:00
            return cell.replace(tzinfo=datetime.timezone.utc)
        return cell

    if any(in_utc(cell) is not cell for row in features.rows for cell in row.cells):
        request.warn(tr("The layer differs from its file, so its times are taken to be UTC. Choose the file itself."))
    return replace(features, rows=[replace(row, cells=list(map(in_utc, row.cells))) for row in features.rows])
