"""Which sheets of a workbook, or layers of a GIS file, are the register."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..columns.finder import MissingColumn, find_columns
from ..columns.header import Register, find_header, heading_score
from ..formats.worksheet import Worksheet, quoted
from ..parse.headings import words_of
from ..request import Kind, Request
from .joined_sheets import for_one_sheet, have_one_shape, join

EVERY_SHEET = "*"
_SHEET_WORDS = {
    Kind.SIGHTINGS: {"sighting", "sightings"},
    Kind.TIPS: {"tip", "tips"},
    Kind.PLACES: {"camp", "camps", "village", "villages", "कैंप", "शिविर", "गाँव"},
    Kind.INCIDENTS: {"incident", "incidents", "घटना", "घटनाएँ", "घटनाएं"},
}


def choose_register(sheets: Sequence[Worksheet], request: Request) -> Register:
    """The sheet that is asked for or plainly meant, or several joined into one."""
    is_asked = bool(request.sheet) and any(sheet.name for sheet in sheets)
    if is_asked and (named := _named(sheets, request)):
        return join([find_header(sheet, request) for sheet in named], request)
    registers = [find_header(sheet, request) for sheet in sheets or [Worksheet("")]]
    if len(registers) == 1:
        return registers[0]
    fitting = _candidates(registers, request)
    if len(fitting) > 1 and not is_asked:
        raise _several_error(fitting, request)
    shown = [register for register in registers if not register.sheet.hidden]
    fitting = fitting or [max(shown or registers, key=lambda r: (heading_score(r.headings, request), len(r.rows)))]
    _check_not_hidden(fitting[0], shown, request)
    if is_asked and (others := [r.sheet.name for r in registers if r.rows and r not in fitting]):
        request.info(tr("Not read, as they are hidden or hold something else: {sheets}.", sheets=quoted(others)))
    if len(fitting) == 1:
        request.info(tr('Reading the sheet or layer "{sheet}".', sheet=fitting[0].sheet.name))
    return join(fitting, request)


def asks_for_several(sheets: Sequence[Worksheet], request: Request) -> bool:
    """Whether the setting is a list of sheets, or stands for all of them."""
    parts = re.split("[,;]", request.sheet)
    return not _sheet_called(request.sheet, sheets) and (len(parts) > 1 or _means_every_sheet(request.sheet))


def warn_if_hidden(sheet: Worksheet, request: Request) -> None:
    if sheet.hidden:
        request.warn(tr('The sheet "{sheet}" is hidden in the workbook, and may be an old copy.', sheet=sheet.name))


def _named(sheets: Sequence[Worksheet], request: Request) -> list[Worksheet]:
    """The sheets that the setting names, in the workbook's order. None, if it stands for all."""
    if sheet := _sheet_called(request.sheet, sheets):
        return [sheet]
    if _means_every_sheet(request.sheet):
        return []
    # The list may be copied from a message, with its quotation marks.
    names = [bare.strip() or inside for inside, bare in re.findall(r'\s*(?:"([^"]+)"|([^,;]+))', request.sheet)]
    found = {name: _sheet_called(name, sheets) for name in names if name}
    if not (found and all(found.values())):
        raise UserError(
            tr(
                'There is no sheet or layer "{sheet}". Set {setting} to one of {sheets}.',
                sheet=next((name for name in found if not found[name]), request.sheet),
                setting=request.setting("SHEET"),
                sheets=quoted(sheet.name for sheet in sheets),
            )
        )
    return [sheet for sheet in sheets if any(sheet is wanted for wanted in found.values())]


def _means_every_sheet(setting: str) -> bool:
    return gang_key(setting) in (EVERY_SHEET, "all", "सभी")


def _sheet_called(name: str, sheets: Sequence[Worksheet]) -> Worksheet | None:
    by_name = (sheet for spelling in (str, gang_key) for sheet in sheets if spelling(sheet.name) == spelling(name))
    by_number = (sheet for number, sheet in enumerate(sheets, 1) if name == str(number))
    return next(by_name, None) or next(by_number, None)


def _candidates(registers: Sequence[Register], request: Request) -> list[Register]:
    """The sheets that could be the register, going by their columns and their names."""
    fitting = [register for register in registers if _has_columns_and_rows(register, for_one_sheet(request))]
    fitting = [register for register in fitting if not register.sheet.hidden] or fitting
    # An empty "Tips" sheet is still the tips, and the sightings beside it are not.
    own = [register for register in registers if _kinds_in_name(register) == {request.kind}]
    own = [register for register in own if not register.sheet.hidden] or own
    if request.kind is not Kind.SIGHTINGS and (len(own) == 1 or (own and request.sheet)):
        return own
    return [register for register in fitting if not _kinds_in_name(register) - {request.kind}] or own or fitting


def _several_error(fitting: Sequence[Register], request: Request) -> UserError:
    message = tr(
        "Each of the sheets or layers {sheets} could be the one to read. Name it in {setting}.",
        sheets=quoted(register.sheet.name for register in fitting),
        setting=request.setting("SHEET"),
    )
    if have_one_shape(fitting, request):
        message += " " + tr(
            "They have the same columns. To read them together, set it to {every}, or list some with commas.",
            every=EVERY_SHEET,
        )
    return UserError(message)


def _check_not_hidden(chosen: Register, shown: Sequence[Register], request: Request) -> None:
    """Stops if a hidden sheet would be read in place of a table that the user sees, and else warns of it."""
    tables = [
        register.sheet.name
        for register in shown
        if not _kinds_in_name(register) - {request.kind} and sum(len(row.cells) > 2 for row in register.sheet.rows) > 1
    ]
    if chosen.sheet.hidden and tables:
        raise UserError(
            tr(
                'The sheet "{hidden}" looks like the register, but is hidden, and may be an old copy. '
                "Name it, or one of {sheets}, in {setting}.",
                hidden=chosen.sheet.name,
                sheets=quoted(tables),
                setting=request.setting("SHEET"),
            )
        )
    warn_if_hidden(chosen.sheet, request)


def _kinds_in_name(register: Register) -> set[Kind]:
    return {kind for kind, words in _SHEET_WORDS.items() if words & set(words_of(register.sheet.name))}


def _has_columns_and_rows(register: Register, request: Request) -> bool:
    try:
        find_columns(register, request.quiet())
    except UserError as error:
        return bool(register.rows) and not isinstance(error, MissingColumn)
    return bool(register.rows)
