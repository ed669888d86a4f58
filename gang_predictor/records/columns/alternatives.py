"""The choice among columns that could hold the same thing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.register_kinds import RegisterKind
from ...core.text import tr
from ..parse.cells import Cell, is_blank, text_of
from ..parse.date_headings import DateSubject, date_subject, is_plainly_the_date
from ..parse.dates import parse_date
from ..parse.faults import Fault
from ..parse.grades import parse_grade
from ..parse.grid_references import parse_metres
from ..parse.headings import RECEIVED, Role, words_of
from ..parse.located import parse_located
from ..parse.positions import Pair, parse_coordinate
from ..request import FIELD_SETTINGS, Request
from .header import Register
from .split import Columns, joined_cells


def agreed(register: Register, role: Role, options: Sequence[Columns], request: Request) -> Columns:
    """Of several columns that could hold one role, the first, if all agree in every row. If not, it asks which."""
    readings = [joined_cells(register.rows, option, role) for option in options] if len(options) > 1 else []
    for cells in zip(*readings):
        request.feedback.check()
        first, *others = (value_in(role, cell) for cell in cells)
        if not all(_same(first, other) for other in others):
            labels = ", ".join(register.label(option[role], request.kind) for option in options)
            raise UserError(_which(role, labels, request.setting(FIELD_SETTINGS[role])))
    return options[0]


def best_ranked(ranks: Mapping[int, int]) -> list[int]:
    """The columns that share the lowest rank, which is the best."""
    return [column for column, rank in ranks.items() if rank == min(ranks.values())]


def likeliest_dates(ranks: Mapping[int, int], headings: Sequence[str], kind: RegisterKind) -> list[int]:
    """The columns that may hold the day of the event, or of a tip's receipt. Several are equally likely."""
    best = best_ranked(ranks)
    if kind.dated_by_receipt:
        return [column for column in best if RECEIVED & set(words_of(headings[column]))] or best
    subjects = {column: date_subject(headings[column]) for column in ranks}
    seen = {column: rank for column, rank in ranks.items() if subjects[column] is DateSubject.SIGHTING}
    unsaid = {column: rank for column, rank in ranks.items() if subjects[column] is DateSubject.UNSAID}
    if seen:
        return best_ranked(seen)
    asked = {column: rank for column, rank in ranks.items() if subjects[column] is DateSubject.PERHAPS_SIGHTING}
    if asked and 0 not in unsaid.values():
        return best_ranked(asked)
    is_forms = {column: subject in (DateSubject.UPLOAD, DateSubject.TIMESTAMP) for column, subject in subjects.items()}
    if 0 in unsaid.values():
        dates = [column for column in best if not is_forms[column]]
        # A record's own "time" holds whole dates too, so "Photo date" beside it proves nothing.
        times = [column for column in ranks if words_of(headings[column]) == ["time"]]
        return dates if any(is_plainly_the_date(headings[column]) for column in dates) else dates + times
    return best if unsaid.keys() & best else [*best, *best_ranked(unsaid)]


def value_in(role: Role, cell: Cell) -> object:
    """The date, number, position, grade or name that a cell holds, as its role asks. None if it holds no such thing."""
    if role is Role.DATE:
        date = parse_date(cell)
        return None if isinstance(date, Fault) else date
    if role in (Role.X, Role.Y):
        coordinate = parse_coordinate(cell)
        return coordinate.value if coordinate else parse_metres(cell)
    if role is Role.POSITION:
        return pair if isinstance(pair := parse_located(cell), Pair) else None
    if role is Role.GRADE:
        return parse_grade(cell)
    return None if is_blank(cell) else gang_key(text_of(cell))


def _same(one: object, other: object) -> bool:
    """Whether two readings agree. Decimal degrees beside minutes and seconds do so only to a second of arc."""
    return abs(one - other) < 1 / 3600 if isinstance(one, float) and isinstance(other, float) else one == other


def _which(role: Role, columns: str, setting: str) -> str:
    if role is Role.DATE:
        cause = tr("Each of the columns {columns} could be the date.", columns=columns)
    elif role is Role.GANG:
        cause = tr("Each of the columns {columns} could be the gang.", columns=columns)
    else:
        cause = tr("The columns {columns} seem to hold the same thing, but differ.", columns=columns)
    return cause + " " + tr("Name the right one in {setting}.", setting=setting)
