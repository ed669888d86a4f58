"""Rows that a workbook marks: those struck out, those corrected, and those whose formulas have no result."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import UserError
from ...core.text import tr
from ..columns.finder import find_columns
from ..columns.header import Register
from ..formats.worksheet import Mark, listed
from ..parse.cells import is_blank
from ..parse.headings import Role
from ..request import Request


def heed_marks(register: Register, request: Request) -> Register:
    """The register without its struck-out rows. Only the columns that are read count: a remark may be struck out."""
    marked = [row for row in register.rows if row.marks and register.is_chosen(row.number)]
    if not marked:
        return register
    columns = {column for role, column in find_columns(register, request.quiet()).items() if role is not Role.HOW}
    struck, doubtful, corrected, unworked = [], [], [], []
    for row in marked:
        filled = [row.marks.get(column) for column in columns if not is_blank(row.at(column))]
        count = filled.count(Mark.STRUCK_OUT)
        if count and 2 * count >= len(filled):
            struck.append(row.number)
        elif count:
            doubtful.append(row.number)
        elif Mark.CORRECTED in filled:
            corrected.append(row.number)
        if row.number not in struck[-1:] and Mark.NO_RESULT in map(row.marks.get, columns):
            unworked.append(row.number)
    no_result = tr("a formula has no stored result. Open the file in Excel or LibreOffice, and save it again.")
    if unworked and not request.skip_bad_rows:
        raise UserError(f"{listed(unworked)}: {no_result}")
    request.warn_of(unworked, no_result)
    request.warn_of(
        struck, tr("struck out in the workbook, and so left out. To use a row, remove the line through it.")
    )
    request.warn_of(
        doubtful,
        tr("one cell is struck out, but the row is used as it stands. Correct it, or strike out the whole row."),
    )
    request.warn_of(corrected, tr("part of a cell is struck out, and only the rest of it is read."))
    # They stay among the rows, since a ditto mark below may stand for one of their cells.
    chosen = frozenset(row.number for row in register.rows if register.is_chosen(row.number)).difference(struck)
    return replace(register, chosen=chosen) if struck else register
