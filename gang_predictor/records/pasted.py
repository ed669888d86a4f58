"""One position that the analyst pasted, in any form that a register may hold."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.text import tr
from .columns.position_column import cannot_be_latitude
from .columns.position_crs import Written, is_in_metres, table_crs, to_wgs84
from .parse.faults import Fault
from .parse.grid_references import is_easting
from .parse.located import parse_located
from .parse.packed import unpack
from .parse.positions import Pair
from .parse.strays import seems_swapped
from .request import Request


def parse_position(
    text: str,
    crs: QgsCoordinateReferenceSystem | None = None,
    near: tuple[float, float] | None = None,
    transform_context: QgsCoordinateTransformContext | None = None,
) -> tuple[float, float]:
    """The longitude and latitude in a text, or a `UserError` that says how to write it.

    `crs` is that of the register's bare numbers. Latitude comes first, unless the values or a position `near` which
    it should lie show otherwise.
    """
    request = Request(
        None,
        "",
        crs=crs or QgsCoordinateReferenceSystem(),
        transform_context=transform_context or QgsCoordinateTransformContext(),
    )
    packed, pair = unpack(text), parse_located(text)
    if packed and packed.position and packed.is_lettered:
        written = Written(*packed.position)
    elif isinstance(pair, Fault):
        raise UserError(pair.reason())
    else:
        written = _in_order(pair, near)
    if is_in_metres(written) and not written.epsg and (not request.crs.isValid() or request.crs.isGeographic()):
        raise UserError(tr("An easting and a northing need their UTM zone in front, as in 45Q 324500 2558300."))
    position = to_wgs84({0: written}, table_crs({0: written}, request), request)[0]
    if isinstance(position, Fault):
        raise UserError(position.reason())
    if seems_swapped(*position):
        raise UserError(Fault.SWAPPED.reason())
    return position


def _in_order(pair: Pair, near: tuple[float, float] | None) -> Written:
    first, second = pair.first.value, pair.second.value
    if pair.first.axis or pair.second.axis:
        x_first = pair.first.axis == "x" or pair.second.axis == "y"
    elif is_in_metres(Written(first, second)):
        x_first = is_easting(first) or not is_easting(second)
    elif near and not cannot_be_latitude(second, first):
        x_first = cannot_be_latitude(first, second) or 10 * math.dist((first, second), near) < math.dist(
            (second, first), near
        )
    else:
        x_first = cannot_be_latitude(first, second)
    return Written(first, second, pair.epsg) if x_first else Written(second, first, pair.epsg)
