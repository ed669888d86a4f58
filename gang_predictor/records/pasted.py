"""One position that the analyst pasted, in any form that a register may hold."""

from __future__ import annotations

import math
import re

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.text import tr
from ..gis.crs import wgs84
from .columns.map_grids import first_axis_by_area, has_own_squares, is_projected, nearest_with_offsets, on_grid
from .columns.position_column import cannot_be_latitude
from .columns.position_crs import Written, is_in_metres, typed_to_wgs84
from .parse.faults import Fault
from .parse.grid_references import is_easting, offsets_in_square
from .parse.located import parse_located
from .parse.packed import unpack
from .parse.positions import Pair
from .parse.strays import seems_swapped
from .request import Request

_DOUBTFUL_DASH = re.compile(r"[^\W\d][.:]?-\d")


def parse_position(
    text: str,
    crs: QgsCoordinateReferenceSystem | None = None,
    near: tuple[float, float] | None = None,
    transform_context: QgsCoordinateTransformContext | None = None,
) -> tuple[float, float]:
    """The longitude and latitude in a text, or a `UserError` that says how to write it.

    `crs` is that of the register's bare numbers. Latitude comes first, unless the values or a position `near` which
    it should lie show otherwise. On a grid with squares of its own, such as the Indian Grid, a six-figure reference
    is put in the square that brings it nearest to `near`.

    >>> parse_position("Location: 23.125, 85.285")
    (85.285, 23.125)
    """
    request = Request(
        None,
        "",
        crs=crs or QgsCoordinateReferenceSystem(),
        transform_context=transform_context or QgsCoordinateTransformContext(),
    )
    packed, pair = unpack(text.rpartition(": ")[2]), parse_located(text)
    if packed and packed.position and packed.is_lettered:
        written = Written(*packed.position)
    elif pair is Fault.NO_SQUARE and near and has_own_squares(request.crs) and (offsets := offsets_in_square(text)):
        written = Written(*nearest_with_offsets(offsets, on_grid(near, wgs84(), request)))
    elif isinstance(pair, Fault):
        raise UserError(pair.reason())
    else:
        written = _in_order(_with_likelier_signs(pair, text, near), near, request)
    if is_in_metres(written) and not written.epsg and not is_projected(request.crs):
        raise UserError(tr("An easting and a northing need their UTM zone in front, as in 45Q 324500 2558300."))
    position = typed_to_wgs84({0: written}, request)[0]
    if isinstance(position, Fault):
        raise UserError(position.reason())
    if seems_swapped(*position):
        raise UserError(Fault.SWAPPED.reason())
    return position


def _with_likelier_signs(pair: Pair, text: str, near: tuple[float, float] | None) -> Pair:
    """The dash of "N-12.3" or "Lat:-12.3" may be a minus sign or may not. The unit's ground tells which."""
    if not near or pair.epsg or not (pair.first.axis and pair.second.axis and _DOUBTFUL_DASH.search(text)):
        return pair
    halves = []
    for half in pair[:2]:
        ground = near[half.axis == "y"]
        is_turned = 10 * abs(half.value + ground) < abs(half.value - ground)
        halves.append(half._replace(value=-half.value) if is_turned else half)
    return Pair(halves[0], halves[1])


def _in_order(pair: Pair, near: tuple[float, float] | None, request: Request) -> Written:
    first, second = pair.first.value, pair.second.value
    if pair.names_an_axis:
        x_first = pair.says_x_is_first
    elif is_in_metres(Written(first, second)):
        x_first = _is_easting_first(first, second, near, request)
    elif near and not cannot_be_latitude(second, first):
        x_first = cannot_be_latitude(first, second) or _is_far_nearer((first, second), near)
    else:
        x_first = cannot_be_latitude(first, second)
    return Written(first, second, pair.epsg) if x_first else Written(second, first, pair.epsg)


def _is_far_nearer(point: tuple[float, float], ground: tuple[float, float]) -> bool:
    """Whether a point lies ten times nearer to `ground` than it would with its two numbers swapped."""
    return 10 * math.dist(point, ground) < math.dist(point[::-1], ground)


def _is_easting_first(first: float, second: float, near: tuple[float, float] | None, request: Request) -> bool:
    """The order of two lengths on a grid: by the area of its CRS, then by the unit's ground, then by custom."""
    if is_projected(request.crs):
        if axis := first_axis_by_area([(first, second)], request):
            return axis == "x"
        if near:
            return not _is_far_nearer((second, first), on_grid(near, wgs84(), request))
    return has_own_squares(request.crs) or is_easting(first) or not is_easting(second)
