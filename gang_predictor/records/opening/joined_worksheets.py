"""Worksheets of one shape, such as one for each year or each gang, read as one register."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Union

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..columns.body import record_rows
from ..columns.finder import find_columns
from ..columns.header import Register, further_roles
from ..columns.split import Columns
from ..formats.gang_names import gang_in
from ..formats.worksheet import Row, Worksheet, WorksheetRow, quoted
from ..parse.cells import is_blank
from ..parse.headings import Role, words_of
from ..parse.own_headings import OWN_ROLES
from ..request import Request

WORKSHEET_COLUMN, GANG_COLUMN = "sheet", "gang"

# These columns are read in one way, whatever their headings say.
_READ_ALIKE = (Role.GANG, Role.HOW, Role.GRADE, Role.OTHER_GRADE, Role.NAME, Role.FAR_OK, *OWN_ROLES)

# What makes two worksheets' columns one: such a role, or else a heading's words and which column of that name it is.
ColumnKey = Union[Role, tuple[str, int]]


def join(registers: Sequence[Register], request: Request) -> Register:
    """One register with the rows of all. Columns are matched by heading, and one more gives each row's worksheet."""
    filled = [register for register in registers if register.rows]
    if len(registers) == 1 or not filled:
        return registers[0]
    columns = [_columns(register, request) for register in filled]
    for register, own in zip(filled, columns):
        if _shape(register, own) != _shape(filled[0], columns[0]):
            raise _other_shape_error(filled[0], register, request)
    request.info(tr("Reading the worksheets {sheets} together.", sheets=quoted(each.worksheet.name for each in filled)))
    gangs = _gangs_of_worksheets(filled, columns, request)
    keys = [_keys(register, own) for register, own in zip(filled, columns)]
    headings: dict[ColumnKey, str] = {}
    for register, own_keys in zip(filled, keys):
        headings |= {key: heading for key, heading in zip(own_keys, register.headings) if key not in headings}
    if any(gangs):
        headings.setdefault(Role.GANG, GANG_COLUMN)
    places = {key: place for place, key in enumerate(headings)}
    first = filled[0].worksheet
    names = [*headings.values(), WORKSHEET_COLUMN]
    worksheet = Worksheet(
        first.name, field_names=first.field_names and names, points_crs=first.points_crs, epoch=first.epoch
    )
    for order, (register, own, own_keys, gang) in enumerate(zip(filled, columns, keys, gangs), 1):
        name, moved = register.worksheet.name, [places[key] for key in own_keys]
        numbered = [replace(row, number=WorksheetRow.of(order, name, row.number)) for row in register.rows]
        for row in record_rows(replace(register, rows=numbered), own, request):
            marks = {moved[column]: mark for column, mark in row.marks.items() if column < len(moved)}
            joined = Row(row.number, [*[None] * len(places), name], row.point, marks)
            for place, cell in zip(moved, row.cells):
                joined.cells[place] = cell
            if gang:
                joined.put(places[Role.GANG], gang)
            worksheet.add(joined)
    return Register(worksheet, names, worksheet.rows)


def have_one_shape(registers: Sequence[Register], request: Request) -> bool:
    """Whether the worksheets could be read together."""
    try:
        first, *others = (_shape(register, _columns(register, request)) for register in registers)
    except UserError:
        return False
    return all(shape == first for shape in others)


def for_one_worksheet(request: Request) -> Request:
    """The request without a gang column that only the joined register has."""
    fields = {
        role: name for role, name in request.fields.items() if (role, name.lower()) != (Role.GANG, WORKSHEET_COLUMN)
    }
    return replace(request, fields=fields)


def _columns(register: Register, request: Request) -> Columns:
    try:
        return find_columns(register, for_one_worksheet(request).quiet())
    except UserError as error:
        raise UserError(
            tr('In the worksheet "{sheet}": {problem}', sheet=register.worksheet.name, problem=error)
        ) from None


def _keys(register: Register, columns: Columns) -> list[ColumnKey]:
    seen: Counter[str] = Counter()
    roles = {column: role for role, column in columns.items() if role in _READ_ALIKE}
    keys: list[ColumnKey] = []
    for column, heading in enumerate(register.headings):
        name = " ".join([*words_of(heading), *filter(str.isdigit, heading)]) or gang_key(heading)
        seen[name] += 1
        keys.append(roles.get(column, (name, seen[name])))
    return keys


def _shape(register: Register, columns: Columns) -> tuple[object, ...]:
    """What must agree between worksheets: the headings of the date and the position, which say how they are read."""
    keys = _keys(register, columns)
    headings = {role: keys[column] for role, column in columns.items() if role not in _READ_ALIKE}
    return register.worksheet.points_crs, headings


def _gangs_of_worksheets(registers: Sequence[Register], columns: Sequence[Columns], request: Request) -> list[str]:
    """For each worksheet whose rows name no gang, the gang that it is named for. Otherwise ""."""
    names = [gang_in(register.worksheet.name) for register in registers]
    if (
        Role.GANG not in further_roles(request.kind)
        or Role.GANG in request.fields
        or len(set(map(gang_key, names))) == 1
    ):
        return [""] * len(names)
    gangs = [
        name if all(is_blank(row.at(own.get(Role.GANG))) for row in register.rows) else ""
        for name, register, own in zip(names, registers, columns)
    ]
    if any(gangs):
        worksheets = quoted(register.worksheet.name for register, gang in zip(registers, gangs) if gang)
        request.info(
            tr("The rows of {sheets} name no gang, so the worksheet's name is taken for it.", sheets=worksheets)
        )
    return gangs


def _other_shape_error(one: Register, other: Register, request: Request) -> UserError:
    return UserError(
        tr(
            'The worksheets or layers "{one}" and "{other}" cannot be read together, as they differ in the headings of '
            "the date or the position, or in their CRS. Make them the same, or list others in {setting}.",
            one=one.worksheet.name,
            other=other.worksheet.name,
            setting=request.setting("SHEET"),
        )
    )
