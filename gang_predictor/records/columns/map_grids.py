"""The grid of a CRS that the user gave, such as the Indian Grid: where its positions can lie, and its squares."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform

from ...gis.crs import transform_points, wgs84, wkt_for_gdal
from ..parse.cells import Cell, plain, text_of
from ..parse.grid_references import SQUARE_M, middle_of_mgrs_square
from ..parse.located import parse_located
from ..parse.positions import Pair
from ..request import Request

MARGIN_DEGREES = 3.0  # a unit's maps may run so far past the area that a CRS is made for
ZONES_APART = 2  # and one UTM zone may serve a register that reaches so many zones farther

Point = tuple[float, float]


def is_projected(crs: Crs) -> bool:
    """Whether a CRS is given, and has eastings and northings."""
    return bool(crs.isValid() and not crs.isGeographic())


def utm_zone_of(crs: Crs) -> int:
    """The UTM zone of a CRS: negative in the south, and 0 for any other projection."""
    return int(osr.SpatialReference(wkt_for_gdal(crs)).GetUTMZone()) if crs.isValid() else 0


def has_own_squares(crs: Crs) -> bool:
    """Whether the 100 km squares on a CRS's maps are its own. Only those of UTM are the squares of MGRS."""
    return is_projected(crs) and not utm_zone_of(crs)


def lie_in_area(points: Sequence[Point], crs: Crs, request: Request) -> np.ndarray:
    """Whether each easting and northing lies in or near the area that the CRS is made for. True if it has none."""
    area = crs.bounds()
    if not points or area.isEmpty():
        return np.ones(len(points), bool)
    x, y = transform_points(QgsCoordinateTransform(crs, wgs84(), request.transform_context), np.array(points)).T
    across = 6 * ZONES_APART if utm_zone_of(crs) else MARGIN_DEGREES
    is_across = np.abs((x - area.center().x() + 180) % 360 - 180) <= area.width() / 2 + across
    return np.asarray(is_across & (np.abs(y - area.center().y()) <= area.height() / 2 + MARGIN_DEGREES))


def first_axis_by_area(pairs: Sequence[Point], request: Request) -> str:
    """Which axis is first, "x" or "y", if only one order puts most pairs in the area of the request's CRS."""
    orders = {"x": pairs, "y": [(second, first) for first, second in pairs]}
    fitting = [axis for axis, points in orders.items() if lie_in_area(points, request.crs, request).mean() > 0.5]
    return fitting[0] if len(fitting) == 1 else ""


def middle_of_own_square(square: Cell, request: Request) -> Point | None:
    """The middle of a 100 km square of the request's CRS, or None if the cell names none.

    A square is named by the small leading figures of its easting and northing, as in "22 06". A position, or an MGRS
    square, stands for the 100 km around its middle, which may lie in up to four squares of this grid.
    """
    if figures := re.fullmatch(r"(\d\d?)[ ,/-]+(\d\d?)", plain(text_of(square))):
        return (int(figures[1]) + 0.5) * SQUARE_M, (int(figures[2]) + 0.5) * SQUARE_M
    if mgrs := middle_of_mgrs_square(square):
        return on_grid(mgrs[:2], Crs(f"EPSG:{mgrs.epsg}"), request)
    if not isinstance(pair := parse_located(square), Pair):
        return None
    x, y = pair.first.value, pair.second.value
    if pair.epsg or max(abs(x), abs(y)) <= 180:
        x, y = on_grid((x, y) if pair.says_x_is_first else (y, x), Crs(f"EPSG:{pair.epsg or 4326}"), request)
    return x, y


def on_grid(point: Point, source: Crs, request: Request) -> Point:
    """A point of another CRS as an easting and a northing of the request's. They are NaN if it cannot hold it."""
    transform = QgsCoordinateTransform(source, request.crs, request.transform_context)
    x, y = transform_points(transform, np.array(point))[0].tolist()
    return x, y


def nearest_with_offsets(offsets: Point, middle: Point) -> Point:
    """The point nearest to `middle` that lies so far east and north of the corner of its 100 km square.

    >>> nearest_with_offsets((59_450, 2_350), (2_250_000, 590_000))
    (2259450, 602350)
    """
    x, y = (near + (offset - near + SQUARE_M // 2) % SQUARE_M - SQUARE_M // 2 for offset, near in zip(offsets, middle))
    return x, y
