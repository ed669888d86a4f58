"""Entries as rows to paste into Excel, with each value under the column that the unit's own register has for it."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.gang_list import Action, GangChange
from ...core.records import gang_key
from ...core.register_kinds import PATROLS, TIPS
from ...gis.features import excel_safe
from ...records.additions import AnyEntry
from ...records.columns.split import PARTS
from ...records.columns.text_columns import unnamed_gang
from ...records.parse.cells import parse_number
from ...records.parse.headings import Role
from ...records.reading import Reading
from .wording import as_text, grade_of, has_place

Cells = dict[Role, str]


def plain_rows(entries: Sequence[AnyEntry]) -> str:
    """Lines of cells parted by tabs, in the order that the manual gives."""
    return _lines([list(_cells(entry).values()) for entry in entries])


def fitted_rows(entries: Sequence[AnyEntry], reading: Reading) -> str | None:
    """Lines of cells in the columns of the register that was read. None if that has no place for a value they need."""
    columns, rows = reading.columns, []
    if reading.register.worksheet.points_crs is not None or not _takes_plain_values(reading):
        return None
    for entry in entries:
        cells = {role: text for role, text in _cells(entry).items() if text}
        if Role.X in cells and Role.X not in columns and not isinstance(entry, GangChange):
            del cells[Role.X], cells[Role.Y]
            cells[Role.POSITION] = as_text((entry.longitude, entry.latitude))
        spare = {
            Role.HOW,
            Role.PARTY,
            Role.GRADE,
            *([Role.GANG] if gang_key(entry.gang) == gang_key(unnamed_gang()) else []),
        }
        if not set(cells) - spare <= set(columns):
            return None
        by_column = {columns[role]: text for role, text in cells.items() if role in columns}
        rows.append([by_column.get(column, "") for column in range(max(by_column) + 1)])
    return _lines(rows)


def _takes_plain_values(reading: Reading) -> bool:
    """False for a register that spreads a date or a position over several columns, or keeps positions in metres."""
    columns, last = reading.columns, list(reading.rows.values())[-1:]
    numbers = (parse_number(row.at(columns.get(axis)), grouped=True) for row in last for axis in (Role.X, Role.Y))
    is_spread = any(part in columns for role in (Role.DATE, Role.X, Role.Y) for part in PARTS[role])
    return not is_spread and all(abs(number or 0) <= 180 for number in numbers)


def _cells(entry: AnyEntry) -> Cells:
    """The date is written year first, which Excel reads rightly in every country."""
    date, gang = entry.date.isoformat(), excel_safe(entry.gang)
    if isinstance(entry, GangChange):
        other = excel_safe(entry.other)
        texts = {Action.END: [gang, "", date], Action.SPLIT: [other, "", "", gang, date]}
        roles = Role.GANG, Role.ALSO_CALLED, Role.ENDED, Role.SPLIT_FROM, Role.SPLIT_ON
        return dict(zip(roles, texts.get(entry.action, [other, gang])))
    degrees = {Role.Y: entry.latitude, Role.X: entry.longitude}
    place = {axis: f"{value:.5f}" if has_place(entry) else "" for axis, value in degrees.items()}
    if entry.kind is PATROLS:
        beat, party = excel_safe(entry.beat), excel_safe(entry.party)
        cells = {Role.DATE: date, Role.BEAT: beat, Role.PARTY: party, Role.RESULT: entry.result.value}
        return cells if beat else cells | place
    last = {Role.GRADE: grade_of(entry)} if entry.kind is TIPS else {Role.HOW: excel_safe(entry.how)}
    return {Role.GANG: gang, Role.DATE: date, **place, **last}


def _lines(rows: Sequence[Sequence[str]]) -> str:
    return "".join("\t".join(cells) + "\n" for cells in rows)
