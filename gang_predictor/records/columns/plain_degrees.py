"""The usual register, whose positions are all plain decimal degrees, read a whole column at a time.

It gives what the reading cell by cell would give, several times faster, and leaves every other register to that.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Optional

import numpy as np

from ...gis.crs import wgs84
from ..formats.worksheet import Row
from ..parse.cells import Cell
from ..parse.faults import Fault
from ..parse.headings import Role, says_minutes_follow_the_point, sign_of
from ..request import Request
from .header import Register
from .position_crs import DECIMALS, Position
from .split import PARTS, Columns, cells_of

Degrees = Optional[list[float]]

_DECIMAL = re.compile(rf"-?[0-9]{{1,3}}(?:\.[0-9]{{1,{DECIMALS}}})?")
_OTHER_ROLES = (Role.POSITION, Role.ZONE, *PARTS[Role.X], *PARTS[Role.Y])


def plain_positions(
    register: Register, rows: Sequence[Row], columns: Columns, request: Request
) -> dict[int, Position] | None:
    """The longitude and latitude of each row, or None unless all are plain and in range."""
    x, y = (
        _from_points(register, rows)
        if register.sheet.points_crs is not None
        else _from_cells(register, rows, columns, request)
    )
    if x is None or y is None:
        return None
    # A pair of whole numbers may be 0,0, or the halves of a number with a decimal comma.
    if not ((np.abs(x) <= 180) & (np.abs(y) <= 90) & ((np.floor(x) != x) | (np.floor(y) != y))).all():
        return None
    return dict(zip([row.number for row in rows], zip(x, y)))


def _from_points(register: Register, rows: Sequence[Row]) -> tuple[Degrees, Degrees]:
    points = [row.point for row in rows if not isinstance(row.point, Fault)]
    if len(points) < len(rows) or register.sheet.points_crs != wgs84():
        return None, None
    return _numbers([x for x, _ in points]), _numbers([y for _, y in points])


def _from_cells(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> tuple[Degrees, Degrees]:
    if any(role in columns for role in _OTHER_ROLES) or (request.crs.isGeographic() and request.crs != wgs84()):
        return None, None
    x_heading, y_heading = register.headings[columns[Role.X]], register.headings[columns[Role.Y]]
    if min(sign_of(x_heading, "x"), sign_of(y_heading, "y")) < 0 or says_minutes_follow_the_point(y_heading):
        return None, None
    return _numbers(cells_of(rows, columns[Role.X])), _numbers(cells_of(rows, columns[Role.Y]))


def _numbers(cells: Sequence[Cell]) -> Degrees:
    numbers = [round(cell, DECIMALS) for cell in cells if isinstance(cell, float)]
    if len(numbers) == len(cells):
        return numbers
    texts = list(map(str, cells))
    return list(map(float, texts)) if all(map(_DECIMAL.fullmatch, texts)) else None
