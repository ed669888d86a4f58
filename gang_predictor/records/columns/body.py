"""The rows that are records, without the units, totals and repeated headings that lie among them."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

from ...core.text import tr
from ..formats.worksheet import Row
from ..parse.cells import is_blank, is_ditto, parse_number, text_of
from ..parse.dates import is_date
from ..parse.headings import Role
from ..parse.located import parse_located
from ..parse.own_headings import OWN_ROLES
from ..parse.positions import Pair, parse_coordinate
from ..request import Request
from .header import Register
from .split import Columns, cells_of, joined_cells

_TOTAL = re.compile(r"(?:(?:grand |sub ?-?)?totals?|sum|कुल(?: योग)?|योग)(?![^\W\d])", re.IGNORECASE)
_POSITION_ROLES = (Role.X, Role.Y, Role.POSITION)


def record_rows(register: Register, columns: Columns, request: Request) -> list[Row]:
    """The register's rows that hold a record, with ditto marks filled in."""
    has_points = register.worksheet.points_crs is not None
    rows = list(register.rows) if has_points else _without_notes_and_totals(register, columns, request)
    # A layer's features have no order, and so no row above.
    return _without_dittos(rows, columns, request) if register.worksheet.field_names is None else rows


def _without_notes_and_totals(register: Register, columns: Columns, request: Request) -> list[Row]:
    """The rows that have a date, and those without one that still look like records, to be reported as bad."""
    position = [columns[role] for role in _POSITION_ROLES if role in columns]
    date, gang = columns.get(Role.DATE), columns.get(Role.GANG, columns.get(Role.NAME, columns.get(Role.BEAT)))
    further = [column for role, column in columns.items() if role in OWN_ROLES and not position]
    dates = joined_cells(register.rows, columns, Role.DATE)
    readable = set(filter(is_date, request.through(list(set(dates)), 0, 0)))
    if readable.issuperset(dates):
        return list(register.rows)
    gang_counts = Counter(row.at(gang) for row in register.rows)
    kept: list[Row] = []
    passed: list[int] = []
    footer = False
    for index, row in enumerate(register.rows):
        request.feedback.check()
        if dates[index] in readable:
            kept.append(row)
            footer = False
            continue
        texts = [text for text in map(text_of, row.cells) if any(map(str.isalnum, text))]
        placed = any(
            parse_coordinate(row.at(column)) or isinstance(parse_located(row.at(column)), Pair) for column in position
        )
        empty = all(is_blank(row.at(column)) for column in (*position, date, gang, *further))
        if not texts or (empty and len(texts) == 1 and parse_number(texts[0]) is not None):
            continue  # a ruled line, or a row numbered in advance
        if all(text_of(row.at(column)) == register.headings[column] for column in position or columns.values()):
            continue  # the headings again, at the top of a printed page
        is_known = not is_blank(row.at(gang)) and gang_counts[row.at(gang)] > 1
        # With no positions to go by, any row that has its name is a record.
        placed |= not (position or is_blank(row.at(gang)))
        is_lone = len(texts) == 1 and not placed and not is_known
        units = (
            bool(position)
            and not (kept or placed or is_known)
            and not any(is_blank(row.at(column)) or text_of(row.at(column))[:1].isdigit() for column in position)
        )
        # Official forms number their columns in a row under the headings.
        numbering = not kept and len(texts) > 2 and all(t.strip("()") == str(n) for n, t in enumerate(texts, 1))
        footer = is_lone and (footer or (index > 0 and row.number > register.rows[index - 1].number + 1))
        total = _TOTAL.match(texts[0]) and (date is not None or _TOTAL.fullmatch(texts[0].strip(": ")))
        if empty or units or numbering or footer or total:
            passed.append(row.number)
        else:
            kept.append(row)
    request.warn_of(passed, tr("passed over as units, totals or notes, which are not records."))
    return kept


def _without_dittos(rows: list[Row], columns: Columns, request: Request) -> list[Row]:
    dittos = [
        (index, column)
        for column in set(columns.values())
        for index, cell in enumerate(cells_of(rows, column))
        if isinstance(cell, str) and cell[-1:] not in "0123456789" and is_ditto(cell)
    ]
    for index, column in dittos:
        cells = list(rows[index].cells)
        cells[column] = rows[index - 1].at(column) if index else None
        rows[index] = replace(rows[index], cells=cells)
    repeated = {rows[index].number for index, _ in dittos}
    request.remark_on(repeated, tr("a ditto mark was read as the cell above it."))
    return rows
