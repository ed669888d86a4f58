"""The points of a GPX file. Through OGR itself, since QGIS drops the zone of a time."""

from __future__ import annotations

import datetime
import re
from collections import Counter
from pathlib import Path
from typing import Any

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.text import tr
from ...gis.crs import wgs84
from ..parse.cells import Cell
from ..parse.dates import is_date
from ..parse.faults import Fault
from ..parse.headings import Role
from ..request import Request
from .worksheet import Row, Worksheet, listed

WAYPOINTS, ROUTE_POINTS, TRACK_POINTS = "waypoints", "route_points", "track_points"
_UTC_FLAG = 100  # OGR counts a zone from this, in quarters of an hour
_COORDINATE = re.compile(rb"""\b(?:lat|lon)\s*=\s*["']\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE]-?\d+)?\s*["']""")


def read_gpx(path: Path, feedback: Feedback) -> list[Worksheet]:
    """The waypoints, the points of the routes and those of the tracks. Damage raises ValueError or RuntimeError."""
    from osgeo import gdal

    levels: list[int] = []
    gdal.PushErrorHandler(lambda level, *_: levels.append(level))
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPX"])
        names = (WAYPOINTS, ROUTE_POINTS, TRACK_POINTS) if source else ()
        worksheets = [_read_layer(source.GetLayerByName(name), feedback) for name in feedback.each(names)]
        if worksheets:
            _name_tracks(worksheets[-1], {track.GetFID(): track["name"] for track in source.GetLayerByName("tracks")})
    finally:
        source = None  # closes the file, even while an error's traceback lives
        gdal.PopErrorHandler()
    # OGR stops at a fault in the file, as if there were no more.
    if not worksheets or max(levels, default=0) >= gdal.CE_Failure:
        raise ValueError("OGR cannot read the whole file")
    return worksheets


def check_positions(data: bytes) -> None:
    """Stops at a point that OGR would skip or misread without a word: it takes the latitude 22,85 for 22."""
    counts: Counter[bytes] = Counter()
    for point in re.finditer(rb"<(wpt|rtept|trkpt)\b([^<>]*)>", data):
        if len(_COORDINATE.findall(point[2])) != 2:
            raise UserError(f"{listed([counts[point[1]]])}: {Fault.UNREADABLE_POSITION.reason()}")
        counts[point[1]] += 1


def marked_points(worksheets: list[Worksheet], request: Request) -> list[Worksheet]:
    """The part of a GPX file that holds the records: its waypoints, or for a log of patrols its tracks."""
    waypoints, routes, tracks = worksheets
    if request.sheet:
        return worksheets
    if tracks.rows and request.kind.takes_tracks:
        if waypoints.rows or routes.rows:
            request.info(tr("The tracks are read. The file's waypoints and routes are left out."))
        return [tracks]
    if waypoints.rows and (routes.rows or tracks.rows):
        request.info(tr("The waypoints are read. The file's tracks and routes are left out."))
    elif routes.rows and not request.kind.is_dated:
        return [routes]
    elif routes.rows or tracks.rows:
        raise UserError(
            tr(
                "The GPX file holds only a track or a route, which is the way that a patrol went, and no waypoints. "
                "Mark each position as a waypoint. If the points really are the records, set {setting} to {layer}.",
                setting=request.setting("SHEET"),
                layer=TRACK_POINTS if tracks.rows else ROUTE_POINTS,
            )
        )
    return [waypoints]


def check_points(worksheet: Worksheet, request: Request) -> None:
    """Warns of a track, and stops at waypoints with no time. Also in a layer or a file made from a GPX file."""
    fields = set(worksheet.field_names or ())
    if "route_fid" in fields or ("track_fid" in fields and not request.kind.takes_tracks):
        request.warn(
            tr(
                "These are the points of a GPS track or route, which is usually the way that a patrol went. "
                "Every one is taken as a record. If that is wrong, use the waypoints."
            )
        )
    is_gpx = {"geoidheight", "url name"} & fields  # as OGR and QGIS name them
    if is_gpx and worksheet.rows and request.kind.is_dated and Role.DATE not in request.fields:
        cells = (cell for row in worksheet.rows for cell in row.cells if isinstance(cell, (str, datetime.date)))
        if not any(map(is_date, cells)):
            raise UserError(
                tr(
                    "The waypoints have no time, so there is no date for any of them. Save them from the receiver "
                    "with their times, or export the layer to a GeoPackage and add a date column."
                )
            )


def _read_layer(layer: Any, feedback: Feedback) -> Worksheet:
    from osgeo import ogr

    fields = layer.schema
    worksheet = Worksheet(layer.GetName(), field_names=[field.name for field in fields], points_crs=wgs84())
    readers = [_time if field.type == ogr.OFTDateTime else ogr.Feature.GetField for field in fields]
    for feature in layer:
        feedback.check()
        cells = [
            read(feature, index) if feature.IsFieldSetAndNotNull(index) else None for index, read in enumerate(readers)
        ]
        point = feature.GetGeometryRef()
        worksheet.add(Row(feature.GetFID(), cells, point.GetPoint_2D() if point else Fault.NO_POSITION))
    return worksheet


def _name_tracks(points: Worksheet, names: dict[int, Cell]) -> None:
    """Gives the points of the tracks one more column, with their track's name. Their first is its number."""
    fields = points.field_names or []
    for row in points.rows:
        row.put(len(fields), names.get(int(str(row.at(0)))))
    points.field_names = [*fields, "track_name"]


def _time(feature: Any, index: int) -> Cell:
    """A time with its zone, which is UTC unless the file says otherwise. A bare day stays a day."""
    year, month, day, hour, minute, second, zone = feature.GetFieldAsDateTime(index)
    try:
        if zone < 2 and hour == minute == second == 0:
            return datetime.date(year, month, day)
        offset = datetime.timezone(datetime.timedelta(minutes=15 * (zone - _UTC_FLAG) if zone > 1 else 0))
        return datetime.datetime(year, month, day, hour, minute, min(int(second), 59), tzinfo=offset)
    except ValueError:
        return f"{year:04}-{month:02}-{day:02}"
