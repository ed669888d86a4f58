"""The CRS in which each row's position is written, and the way from there to WGS 84."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple, Union

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsCsException

from ...core.errors import UserError
from ...core.text import tr
from ...gis.crs import wgs84, wkt_for_gdal
from ..parse.cells import Cell, is_blank
from ..parse.faults import Fault
from ..parse.grid_references import NORTH_CODES, SOUTH_CODES, is_easting, parse_zone
from ..request import Request
from .map_grids import ZONES_APART, is_projected, lie_in_area, utm_zone_of

LARGEST_ANGLE = 360
# 23°07'30" and 23.125 must be the same number, whatever the last bit of the arithmetic says.
DECIMALS = 12
EVEREST_RADII_M = 6_377_250, 6_377_350  # of all its definitions


class Written(NamedTuple):
    """A position in the CRS in which its row wrote it, before it is moved to WGS 84."""

    x: float
    y: float
    epsg: int | None = None  # where the row itself says what its CRS is


Position = Union[tuple[float, float], Fault]
WrittenRows = dict[int, Union[Written, Fault]]


def to_wgs84(written: WrittenRows, crs: Crs, request: Request) -> dict[int, Position]:
    """The longitude and latitude of each row. `crs` is that of the rows which name none."""
    ways: dict[int | None, tuple[bool, QgsCoordinateTransform | None]] = {}  # by CRS: is it in degrees, and how to move
    positions: dict[int, Position] = {}
    for number, place in request.through(list(written.items()), 0.6, 0.6):
        if isinstance(place, Fault):
            positions[number] = place
            continue
        if place.epsg not in ways:
            source = _own_crs(place.epsg, request.crs) if place.epsg else crs
            transform = (
                None if source == wgs84() else QgsCoordinateTransform(source, wgs84(), request.transform_context)
            )
            ways[place.epsg] = source.isGeographic(), transform
            if transform and _lacks_datum_shift(place, transform, request):
                _warn_of_datum(source, request)
        positions[number] = _transformed(place, *ways[place.epsg])
    return positions


def typed_to_wgs84(written: WrittenRows, request: Request) -> dict[int, Position]:
    """The longitude and latitude of positions that were typed. Those in the given CRS must lie in or near its area."""
    crs = _table_crs(written, request)
    bare = _bare_points(written) if is_projected(crs) else {}
    is_inside = lie_in_area([place[:2] for place in bare.values()], crs, request)
    outside = {number: place for (number, place), inside in zip(bare.items(), is_inside) if not inside}
    would_fit = lie_in_area([(place.y, place.x) for place in outside.values()], crs, request)
    faults = {number: Fault.SWAPPED if fits else Fault.OUTSIDE_CRS for number, fits in zip(outside, would_fit)}
    if request.confirm_far:
        faults = {n: fault for n, fault in faults.items() if fault is Fault.SWAPPED or not is_in_metres(outside[n])}
    return to_wgs84({**written, **faults}, crs, request)


def _table_crs(written: WrittenRows, request: Request) -> Crs:
    """The CRS of a table's bare numbers. Degrees ignore a projected one, as one setting serves all tables of a run."""
    given, points = request.crs, list(_bare_points(written).values())
    if mostly(map(is_in_metres, points)):
        if not is_projected(given):
            raise UserError(
                tr(
                    "The positions are too large for degrees. If they are eastings and northings, give their CRS in "
                    "{setting}, such as EPSG:32645 for UTM zone 45N.",
                    setting=request.setting("RECORDS_CRS"),
                )
            )
        return given
    if len(points) > 2 and all(point.x.is_integer() and point.y.is_integer() for point in points):
        request.warn(
            tr("Every position is in whole degrees, 100 km apart. Put the minutes and seconds in the same cell.")
        )
    return given if given.isValid() and given.isGeographic() else wgs84()


def in_zones(written: WrittenRows, cells: Mapping[int, Cell], surely_utm: bool, request: Request) -> WrittenRows:
    """Eastings and northings, each in the UTM zone of its row. Unless `surely_utm`, a given CRS must bear that out."""
    zones = {number: parse_zone(cell) for number, cell in cells.items()}
    numbers = {zone.number for zone in zones.values() if zone}
    given = utm_zone_of(request.crs)
    is_borne_out = given and mostly(abs(zone.number - abs(given)) <= ZONES_APART for zone in zones.values() if zone)
    if is_projected(request.crs) and not (surely_utm or is_borne_out):
        return written
    placed = dict(written)
    for number, place in written.items():
        if isinstance(place, Fault) or place.epsg or not is_in_metres(place):
            continue
        if zone := zones[number]:
            epsg = zone.epsg(place.y, given < 0 if given else None)
            fault = Fault.SWAPPED if is_easting(place.y) and not is_easting(place.x) else Fault.NO_ZONE
            placed[number] = place._replace(epsg=epsg) if epsg and is_easting(place.x) else fault
        elif not (is_blank(cells[number]) and numbers <= {abs(given)} and given):
            placed[number] = Fault.NO_ZONE
    return placed


def check_not_degrees(written: WrittenRows, crs: Crs) -> None:
    """Refuses a layer whose points are degrees, although its CRS is a projected one."""
    points = _bare_points(written).values()
    if points and not crs.isGeographic() and all(abs(point.x) <= 180 and abs(point.y) <= 90 for point in points):
        raise UserError(
            tr(
                "The layer's points look like degrees, but its CRS, {crs}, is not in degrees. Right-click it, choose "
                "Layer CRS > Set Layer CRS, and pick EPSG:4326.",
                crs=crs.authid() or crs.description(),
            )
        )


def mostly(facts: Iterable[bool]) -> bool:
    """Whether over half of the values are true."""
    known = list(facts)
    return 2 * sum(known) > len(known)


def _bare_points(written: WrittenRows) -> dict[int, Written]:
    """The positions that do not name their own CRS."""
    return {n: place for n, place in written.items() if isinstance(place, Written) and not place.epsg and any(place)}


def is_in_metres(place: Written) -> bool:
    """Whether both numbers are too large for degrees, and so are lengths on a grid."""
    return abs(place.x) > LARGEST_ANGLE and abs(place.y) > LARGEST_ANGLE


def _transformed(place: Written, in_degrees: bool, transform: QgsCoordinateTransform | None) -> Position:
    x, y, _ = place
    if x == y == 0:
        return Fault.ZERO_POSITION
    if in_degrees and not (abs(x) <= 180 and abs(y) <= 90):
        return Fault.SWAPPED if abs(x) <= 90 and abs(y) <= 180 else Fault.OFF_THE_EARTH
    if transform is None:
        return round(x, DECIMALS), round(y, DECIMALS)
    if not transform.isValid():
        return Fault.OFF_THE_EARTH
    try:
        point = transform.transform(x, y)
    except QgsCsException:
        return Fault.OFF_THE_EARTH
    return (point.x(), point.y()) if abs(point.x()) <= 180 and abs(point.y()) <= 90 else Fault.OFF_THE_EARTH


def _own_crs(epsg: int, given: Crs) -> Crs:
    """The CRS that a row names. A UTM zone names no datum, and so takes that of a given UTM CRS."""
    zone = epsg % 100
    if (
        epsg - zone not in (NORTH_CODES, SOUTH_CODES)
        or not utm_zone_of(given)
        or given.geographicCrsAuthId() == "EPSG:4326"
    ):
        return Crs(f"EPSG:{epsg}")
    on_datum = osr.SpatialReference(wkt_for_gdal(given)).CloneGeogCS()
    on_datum.SetUTM(zone, epsg < SOUTH_CODES)
    return Crs.fromWkt(on_datum.ExportToWkt(["FORMAT=WKT2_2018"]))


def _lacks_datum_shift(place: Written, transform: QgsCoordinateTransform, request: Request) -> bool:
    """Whether a position on an Everest datum reaches WGS 84 with its latitude and longitude unchanged."""
    if not transform.isValid():
        return False
    source = osr.SpatialReference(wkt_for_gdal(transform.sourceCrs()))
    if not EVEREST_RADII_M[0] < source.GetSemiMajor() < EVEREST_RADII_M[1]:
        return False
    degrees = Crs.fromWkt(source.CloneGeogCS().ExportToWkt(["FORMAT=WKT2_2018"]))
    unshifted = QgsCoordinateTransform(transform.sourceCrs(), degrees, request.transform_context)
    one, other = (_transformed(place, False, way) for way in (transform, unshifted))
    return not (isinstance(one, Fault) or isinstance(other, Fault)) and math.dist(one, other) < 1e-7


def _warn_of_datum(crs: Crs, request: Request) -> None:
    cause = tr(
        "The CRS {crs} is on an Everest datum for which QGIS knows no shift to WGS 84, so every position may be "
        "some hundreds of metres out.",
        crs=crs.authid() or crs.description() or crs.toProj(),
    )
    if is_projected(crs) and osr.SpatialReference(wkt_for_gdal(crs)).GetLinearUnits() != 1:
        mend = tr("Keep this CRS if the maps' grid is in yards: one in metres would move every row by 200 km or so.")
    else:
        mend = tr("If the maps allow it, choose the same zone of Kalianpur 1975.")
    request.warn(f"{cause} {mend}")
