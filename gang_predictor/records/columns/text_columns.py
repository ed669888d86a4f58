"""The columns of words and counts: each row's gang, name and parties."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.text import tr
from ..formats.worksheet import Row
from ..parse.cells import Cell, is_blank, is_error, parse_count, parse_number, text_of
from ..parse.dates import is_date
from ..parse.faults import Fault
from ..parse.headings import Role, meaning_of
from ..parse.own_headings import is_headed_as_remarks
from ..request import Request
from .header import Register, further_roles
from .names import how_to_name_the_gangs, warn_if_no_gang_repeats
from .split import Columns, cells_of, mostly_holds

MOST_PARTIES = 99


def unnamed_gang() -> str:
    """The one gang of a register that names none."""
    return tr("Gang")


def texts_of(rows: Sequence[Row], column: int | None) -> dict[int, str]:
    """Each row's text in a column. A blank or an error has none."""
    cells = cells_of(rows, column)
    texts = {cell: "" if is_blank(cell) or is_error(cell) else text_of(cell) for cell in set(cells)}
    return {row.number: texts[cell] for row, cell in zip(rows, cells)}


def read_gangs(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> dict[int, str | Fault]:
    """Each row's gang. Sightings that name none at all are one gang."""
    column = columns.get(Role.GANG)
    names = texts_of(rows, column)
    cells = cells_of(rows, column)
    faulty = set(filter(is_error, set(cells)))
    errors = [row.number for row, cell in zip(rows, cells) if cell in faulty]
    blank: str | Fault = ""
    if request.kind.is_main and column is not None and (errors or any(names.values())):
        blank = Fault.NO_GANG
        if Role.GANG not in request.fields:
            warn_if_no_gang_repeats(register, column, request)
    elif request.kind.is_main and rows:
        blank = unnamed_gang()
        headed = [c for c, name in enumerate(register.headings) if (m := meaning_of(name)) and m.role is Role.GANG]
        could_be_named = column is not None or headed or _has_words(rows, columns)
        cause = tr("No gang names were found, so all rows are taken as one gang.")
        if headed and column is None:
            label = register.label(headed[0], request.kind)
            cause += " " + tr("The cells of {column} do not look like gangs' names.", column=label)
        (request.warn if could_be_named else request.info)(f"{cause} {how_to_name_the_gangs(request)}")
    gangs: dict[int, str | Fault] = {number: name or blank for number, name in names.items()}
    if not request.kind.is_scattered:
        # Saved in a Western code page, Hindi turns into question marks, and gangs of one length into one gang.
        gangs |= {number: Fault.LOST_LETTERS for number, name in names.items() if "???" in name or "\ufffd" in name}
        gangs |= dict.fromkeys(errors, Fault.ERROR_CELL)
    return gangs


def read_names(rows: Sequence[Row], columns: Columns, request: Request) -> dict[int, str]:
    """Each row's place name. The log says so if a register of places has no names at all."""
    names = texts_of(rows, columns.get(Role.NAME))
    if Role.NAME in further_roles(request.kind) and rows and not any(names.values()):
        message = tr('No column of names was found, so the places have no names. If there is one, head it "Name".')
        (request.warn if _has_words(rows, columns) else request.info)(message)
    return names


def read_parties(rows: Sequence[Row], column: int, request: Request) -> dict[int, int]:
    """How many parties each camp sends. A blank is none, and so, with a warning, is a cell that is no count."""
    found = {row.number: 0 if is_blank(row.at(column)) else parse_count(row.at(column)) for row in rows}
    counts = {number: count for number, count in found.items() if count is not None and count <= MOST_PARTIES}
    problem = tr("the number of parties is not a whole number up to {most}, so the camp sends none.", most=MOST_PARTIES)
    request.warn_of(found.keys() - counts.keys(), problem)
    return dict.fromkeys(found, 0) | counts


def _has_words(rows: Sequence[Row], columns: Columns) -> bool:
    """Whether a column that has no other use holds words, which may be names."""
    used = {column for role, column in columns.items() if role not in (Role.GANG, Role.NAME)}
    cells = (cell for row in rows[:20] for column, cell in enumerate(row.cells) if column not in used)
    return any(isinstance(cell, str) and re.match(r"[^\W\d][^\d\s]", cell) for cell in cells)


def warn_of_unread_changes(register: Register, columns: Columns, request: Request) -> None:
    """Warns of a column in the list of gangs that is not read, although it seems to hold dates or other names."""

    def seems_meant(column: int) -> bool:
        if columns.keys() == {Role.GANG}:  # then the list would say nothing at all
            return mostly_holds(register, column, lambda cell: parse_number(cell) is None)
        if Role.ENDED not in columns and mostly_holds(register, column, _is_typed_date):
            return True
        return Role.ALSO_CALLED not in columns and mostly_holds(register, column, lambda cell: ";" in text_of(cell))

    free = [c for c, name in enumerate(register.headings) if not (c in columns.values() or is_headed_as_remarks(name))]
    if unread := [register.label(column, request.kind) for column in free if seems_meant(column)]:
        request.warn(
            tr(
                'These columns are not read: {columns}. The list knows "Also called", "Ended", "Split from" and '
                '"Split on".',
                columns=", ".join(unread),
            )
        )


def _is_typed_date(cell: Cell) -> bool:
    return parse_number(cell) is None and is_date(cell)
