"""The position of each row, in WGS 84, from its geometry or its cells."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ...core.errors import UserError
from ...core.text import tr
from ...gis.crs import require_crs
from ..formats.worksheet import Row
from ..parse.cells import Cell, is_blank, is_error, short_text, text_of
from ..parse.faults import Fault
from ..parse.grid_references import (
    is_broken_reference,
    is_short_reference,
    middle_of_mgrs_square,
    parse_grid_reference,
    parse_metres,
)
from ..parse.headings import Role, meaning_of
from ..parse.located import parse_located
from ..parse.packed import TELLING_COUNT, from_minutes_after_the_point, unpack
from ..parse.position_headings import first_axis, says_minutes_follow_the_point, sign_of
from ..parse.positions import Coordinate, Pair, parse_coordinate
from ..parse.strays import seems_swapped
from ..request import Request
from .header import Register
from .map_grids import first_axis_by_area, is_projected, lie_in_area
from .position_crs import (
    LARGEST_ANGLE,
    Position,
    Written,
    WrittenRows,
    check_not_degrees,
    in_zones,
    is_in_metres,
    mostly,
    to_wgs84,
    typed_to_wgs84,
)
from .short_references import in_squares
from .split import Columns, is_of_a_grid, joined_cells

PACKED_SHARE = 0.8  # of the large numbers; the rest are slips. Metres would pass for packed angles 1 time in 8


def read_positions(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> dict[int, Position]:
    """The longitude and latitude of each row, by its number."""
    crs = register.worksheet.points_crs
    if crs is not None:
        written: WrittenRows = {r.number: r.point if isinstance(r.point, Fault) else Written(*r.point) for r in rows}
        if rows:
            crs = require_crs(crs if crs.isValid() else request.crs, register.worksheet.name)
            check_not_degrees(written, crs)
        return to_wgs84(written, crs, request)
    zones = dict(zip((r.number for r in rows), joined_cells(rows, columns, Role.ZONE))) if Role.ZONE in columns else {}
    if Role.POSITION in columns:
        written = _from_one_column(register, rows, columns[Role.POSITION], zones, request)
    else:
        written = _from_two_columns(register, rows, columns, request)
        written |= _from_halves_of_references(register, rows, columns, zones, request)
    headings = [register.headings[columns[role]] for role in (Role.Y, Role.POSITION) if role in columns]
    if any(map(says_minutes_follow_the_point, headings)):
        written = {number: _with_minutes_after_the_point(place) for number, place in written.items()}
    if zones:
        written = in_zones(written, zones, is_of_a_grid(register.headings[columns[Role.ZONE]]), request)
    return typed_to_wgs84(written, request)


def _from_two_columns(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> WrittenRows:
    x_heading, y_heading = register.headings[columns[Role.X]], register.headings[columns[Role.Y]]
    width = max((column + 1 for column, heading in enumerate(register.headings) if heading), default=math.inf)
    x_sign, y_sign = sign_of(x_heading, "x"), sign_of(y_heading, "y")
    x_cells, y_cells = joined_cells(rows, columns, Role.X), joined_cells(rows, columns, Role.Y)
    # 324,500 is metres under "Easting", but under "Longitude" 85,285 has a decimal comma.
    is_latitude = meaning_of(y_heading) == (Role.Y, 0)
    grouped = not is_latitude and mostly(abs(parse_metres(y) or 0) > 1000 * LARGEST_ANGLE for y in y_cells)
    written: WrittenRows = {}
    large = {}
    parse = _metres_or_angle if grouped else parse_coordinate
    for row, x_cell, y_cell in zip(request.through(rows, 0.4, 0.6), x_cells, y_cells):
        x, y = parse(x_cell), parse(y_cell)
        if not (x and y):
            written[row.number] = _unless_grid_reference(x_cell, y_cell)
        elif len(row.cells) > width and x.value.is_integer() and y.value.is_integer() and abs(x.value) <= 180:
            written[row.number] = Fault.SPLIT_NUMBERS
        elif x.axis == "y" or y.axis == "x":
            written[row.number] = Fault.SWAPPED
        else:
            written[row.number] = Written(_signed(x, x_sign), _signed(y, y_sign))
            if is_in_metres(Written(x.value, y.value)) and Role.ZONE not in columns:
                large[row.number] = f"{text_of(y_cell)} {text_of(x_cell)}"
    return written | _unpacked(large, is_latitude, (x_sign, y_sign), request)


def _from_halves_of_references(
    register: Register, rows: Sequence[Row], columns: Columns, squares: Mapping[int, Cell], request: Request
) -> WrittenRows:
    """The rows whose easting and northing count from the corner of a 100 km square: their own, or the setting's."""
    named = {square for square in set(squares.values()) if middle_of_mgrs_square(square)}
    is_set = request.grid_square and not squares and meaning_of(register.headings[columns[Role.Y]]) != (Role.Y, 0)
    halves = {
        row.number: (short_text(row.at(columns[Role.X])), short_text(row.at(columns[Role.Y])))
        for row in rows
        if is_set or squares.get(row.number) in named
    }
    lengths = [len(half) if half.isdigit() else 0 for both in halves.values() for half in both]
    if is_set and not mostly(3 <= length <= 5 for length in lengths):
        return {}
    figures = max((length for length in lengths if length <= 5), default=0)
    texts = {n: f"{x.zfill(figures)} {y.zfill(figures)}" if x and y else "" for n, (x, y) in halves.items()}
    return in_squares(texts, squares, request) if texts else {}


def _with_minutes_after_the_point(place: Written | Fault) -> Written | Fault:
    if isinstance(place, Fault) or place.epsg:
        return place
    x, y = from_minutes_after_the_point(place.x), from_minutes_after_the_point(place.y)
    return Fault.UNREADABLE_POSITION if x is None or y is None else Written(x, y)


def _metres_or_angle(cell: Cell) -> Coordinate | None:
    metres = parse_metres(cell)
    return parse_coordinate(cell) if metres is None else Coordinate(metres)


def _signed(coordinate: Coordinate, heading_sign: int) -> float:
    return -abs(coordinate.value) if heading_sign < 0 and not coordinate.axis else coordinate.value


def _unless_grid_reference(x: Cell, y: Cell) -> Written | Fault:
    """The fault of two cells that are no coordinates, unless the first holds a zone too, as in "44Q 785408"."""
    if is_error(x) or is_error(y):
        return Fault.ERROR_CELL
    if is_blank(x) or is_blank(y):
        return Fault.NO_POSITION
    both = f"{text_of(x)} {text_of(y)}"
    if point := parse_grid_reference(both):
        return Written(*point)
    return Fault.BAD_REFERENCE if is_broken_reference(both) else Fault.UNREADABLE_POSITION


def _unpacked(texts: Mapping[int, str], are_angles: bool, signs: tuple[int, int], request: Request) -> WrittenRows:
    """The rows of large numbers as packed angles, if the column as a whole shows that they are not metres."""
    packed = {number: unpack(text) for number, text in request.through(list(texts.items()), 0.6, 0.6)}
    valid = [angles for angles in packed.values() if angles and angles.position]
    may_be_metres = is_projected(request.crs)
    if mostly(angles.is_lettered for angles in valid):
        is_packed = len(valid) >= PACKED_SHARE * len(texts) if may_be_metres else 2 * len(valid) >= len(texts)
    else:
        is_telling = sum(angles.sixtieths for angles in set(valid)) >= TELLING_COUNT
        is_packed = are_angles and not may_be_metres and is_telling and len(valid) >= PACKED_SHARE * len(texts)
    if not is_packed:
        return {}
    request.info(tr("Positions are read as degrees, minutes and seconds with nothing between them."))
    written: WrittenRows = dict.fromkeys(texts, Fault.UNREADABLE_POSITION)
    for number, angles in packed.items():
        if angles and angles.position:
            x, y = (a if angles.is_lettered or sign > 0 else -abs(a) for a, sign in zip(angles.position, signs))
            written[number] = Written(x, y)
    return written


def _from_one_column(
    register: Register, rows: Sequence[Row], column: int, squares: Mapping[int, Cell], request: Request
) -> WrittenRows:
    heading = register.heading(column)
    signs = sign_of(heading, "x"), sign_of(heading, "y")
    cells = {row.number: row.at(column) for row in rows}
    located = {number: parse_located(cells[number]) for number in request.through(list(cells), 0.4, 0.6)}
    large = {number: text_of(cells[number]) for number, place in located.items() if _is_large(place) and not squares}
    written = _unpacked(large, first_axis(heading) == "y" and "north" not in heading.lower(), signs, request)
    short = [number for number, place in located.items() if place is Fault.NO_SQUARE and number not in written]
    if request.grid_square or squares or mostly(is_short_reference(c) for c in cells.values() if not is_blank(c)):
        written |= in_squares({number: cells[number] for number in short}, squares, request)
    pairs = {number: pair for number, pair in located.items() if isinstance(pair, Pair) and number not in written}
    unmarked = [pair for pair in pairs.values() if not pair.names_an_axis]
    label = register.label(column, request.kind)
    usual_first = first_axis(heading) or (_first_axis(unmarked, label, bool(squares), request) if unmarked else "")
    for number, (first, second, epsg) in pairs.items():
        axis = first.axis or {"x": "y", "y": "x"}.get(second.axis, usual_first)
        x, y = (first, second) if axis == "x" else (second, first)
        written[number] = Written(_signed(x, signs[0]), _signed(y, signs[1]), epsg)
    return {**{number: place for number, place in located.items() if isinstance(place, Fault)}, **written}


def _is_large(place: Pair | Fault) -> bool:
    return isinstance(place, Pair) and not place.epsg and is_in_metres(Written(place.first.value, place.second.value))


def _first_axis(pairs: Sequence[Pair], label: str, has_zones: bool, request: Request) -> str:
    """Which coordinate a column puts first, by its values. It asks if they could be either."""
    values = [(pair.first.value, pair.second.value) for pair in pairs]
    is_grid = mostly(is_in_metres(Written(*pair)) for pair in values)
    if is_grid and not (has_zones or is_projected(request.crs)):
        return "x"  # the lack of a CRS is the fault to report
    by_area = first_axis_by_area(values, request) if is_grid and is_projected(request.crs) else ""
    if is_grid and not (by_area or has_zones or request.confirm_far or lie_in_area(values, request.crs, request).any()):
        return "x"  # neither order fits the CRS, which is reported row by row
    if by_area == "x" or mostly(cannot_be_latitude(first, second) for first, second in values):
        request.info(tr("In {column}, the longitude (or easting) is read first.", column=label))
        return "x"
    if by_area or Role.POSITION in request.fields or mostly(cannot_be_latitude(x, y) for y, x in values):
        request.info(tr("In {column}, the latitude (or northing) is read first.", column=label))
        return "y"
    raise UserError(
        tr(
            'In {column}, nothing says which coordinate comes first. Head it "Lat, Long", "Long, Lat" or '
            '"Easting, Northing". Naming it in {setting} also says that latitude is first.',
            column=label,
            setting=request.setting("POSITION_FIELD"),
        )
    )


def cannot_be_latitude(value: float, other: float) -> bool:
    """Whether the first of two angles must be the longitude: it is over 90°, or would put the place near a pole."""
    return abs(value) > 90 >= abs(other) or seems_swapped(other, value)
