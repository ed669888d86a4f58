"""Which worksheets of a workbook, or layers of a GIS file, are the register."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..columns.finder import MissingColumn, find_columns
from ..columns.header import Register, find_header, heading_score
from ..formats.worksheet import Worksheet, quoted
from ..request import Request
from .joined_worksheets import for_one_worksheet, have_one_shape, join

EVERY_WORKSHEET = "*"


def choose_register(worksheets: Sequence[Worksheet], request: Request) -> Register:
    """The worksheet that is asked for or plainly meant, or several joined into one."""
    is_asked = bool(request.sheet) and any(worksheet.name for worksheet in worksheets)
    if is_asked and (named := _named(worksheets, request)):
        return join([find_header(worksheet, request) for worksheet in named], request)
    registers = [find_header(worksheet, request) for worksheet in worksheets or [Worksheet("")]]
    if len(registers) == 1:
        return registers[0]
    fitting = _candidates(registers, request)
    if len(fitting) > 1 and not is_asked:
        raise _several_error(fitting, request)
    shown = [register for register in registers if not register.worksheet.hidden]
    fitting = fitting or [max(shown or registers, key=lambda r: (heading_score(r.headings, request), len(r.rows)))]
    _check_not_hidden(fitting[0], shown, request)
    if is_asked and (others := [r.worksheet.name for r in registers if r.rows and r not in fitting]):
        request.info(tr("Not read, as they are hidden or hold something else: {sheets}.", sheets=quoted(others)))
    if len(fitting) == 1:
        request.info(tr('Reading the worksheet or layer "{sheet}".', sheet=fitting[0].worksheet.name))
    return join(fitting, request)


def asks_for_several(worksheets: Sequence[Worksheet], request: Request) -> bool:
    """Whether the request's SHEET is a list of worksheets, or stands for all of them."""
    is_list = re.search("[,;]", request.sheet) or _means_every_worksheet(request.sheet)
    return bool(is_list) and not _worksheet_called(request.sheet, worksheets)


def warn_if_hidden(worksheet: Worksheet, request: Request) -> None:
    """Warns that a worksheet which is about to be read is hidden, if it is."""
    if worksheet.hidden:
        request.warn(
            tr('The worksheet "{sheet}" is hidden in the workbook, and may be an old copy.', sheet=worksheet.name)
        )


def _named(worksheets: Sequence[Worksheet], request: Request) -> list[Worksheet]:
    """The worksheets that the setting names, in the workbook's order. Empty if it stands for all."""
    if worksheet := _worksheet_called(request.sheet, worksheets):
        return [worksheet]
    if _means_every_worksheet(request.sheet):
        return []
    # The list may be copied from a message, with its quotation marks.
    names = [bare.strip() or inside for inside, bare in re.findall(r'\s*(?:"([^"]+)"|([^,;]+))', request.sheet)]
    found = {name: _worksheet_called(name, worksheets) for name in names if name}
    if not (found and all(found.values())):
        raise UserError(
            tr(
                'There is no worksheet or layer "{sheet}". Set {setting} to one of {sheets}.',
                sheet=next((name for name in found if not found[name]), request.sheet),
                setting=request.setting("SHEET"),
                sheets=quoted(worksheet.name for worksheet in worksheets),
            )
        )
    return [worksheet for worksheet in worksheets if any(worksheet is wanted for wanted in found.values())]


def _means_every_worksheet(setting: str) -> bool:
    return gang_key(setting) in (EVERY_WORKSHEET, "all", "सभी")


def _worksheet_called(name: str, worksheets: Sequence[Worksheet]) -> Worksheet | None:
    by_name = (
        worksheet
        for spelling in (str, gang_key)
        for worksheet in worksheets
        if spelling(worksheet.name) == spelling(name)
    )
    by_number = (worksheet for number, worksheet in enumerate(worksheets, 1) if name == str(number))
    return next(by_name, None) or next(by_number, None)


def _candidates(registers: Sequence[Register], request: Request) -> list[Register]:
    """The worksheets that could be the register, going by their columns and their names."""
    fitting = [register for register in registers if _has_columns_and_rows(register, for_one_worksheet(request))]
    fitting = [register for register in fitting if not register.worksheet.hidden] or fitting
    # An empty "Tips" worksheet is still the tips, and the sightings beside it are not.
    own = [register for register in registers if request.kind.is_named_in(register.worksheet.name)]
    own = [register for register in own if not _is_foreign(register, request)]
    own = [register for register in own if not register.worksheet.hidden] or own
    if not request.kind.is_main and (len(own) == 1 or (own and request.sheet)):
        return own
    return [register for register in fitting if not _is_foreign(register, request)] or own or fitting


def _several_error(fitting: Sequence[Register], request: Request) -> UserError:
    message = tr(
        "Each of the worksheets or layers {sheets} could be the one to read. Name it in {setting}.",
        sheets=quoted(register.worksheet.name for register in fitting),
        setting=request.setting("SHEET"),
    )
    if have_one_shape(fitting, request):
        message += " " + tr(
            "They have the same columns. To read them together, set it to {every}, or list some with commas.",
            every=EVERY_WORKSHEET,
        )
    return UserError(message)


def _check_not_hidden(chosen: Register, shown: Sequence[Register], request: Request) -> None:
    """Stops if a hidden worksheet would be read in place of a table that the user sees, and else warns of it."""
    tables = [
        register.worksheet.name
        for register in shown
        if not _is_foreign(register, request) and sum(len(row.cells) > 2 for row in register.worksheet.rows) > 1
    ]
    if chosen.worksheet.hidden and tables:
        raise UserError(
            tr(
                'The worksheet "{hidden}" looks like the register, but is hidden, and may be an old copy. '
                "Name it, or one of {sheets}, in {setting}.",
                hidden=chosen.worksheet.name,
                sheets=quoted(tables),
                setting=request.setting("SHEET"),
            )
        )
    warn_if_hidden(chosen.worksheet, request)


def _is_foreign(register: Register, request: Request) -> bool:
    return request.kind.is_foreign(register.worksheet.name)


def _has_columns_and_rows(register: Register, request: Request) -> bool:
    try:
        find_columns(register, request.quiet())
    except UserError as error:
        return bool(register.rows) and not isinstance(error, MissingColumn)
    return bool(register.rows)
