"""A register's rows, turned into records or into the reasons why they cannot be."""

from __future__ import annotations

import datetime
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..core.records import Record, gang_key
from ..core.text import tr
from .checks import doubts, limits
from .checks.repeats import drop_repeats, unify_spellings
from .columns.body import record_rows
from .columns.date_column import is_late, read_dates, read_further_dates, zoned_times
from .columns.finder import find_columns
from .columns.grade_columns import read_grades
from .columns.header import Register
from .columns.position_column import read_positions
from .columns.position_crs import Position
from .columns.text_columns import read_gangs, read_names, read_parties, texts_of, unnamed_gang, warn_of_unread_changes
from .columns.time_zones import local_days
from .formats.worksheet import Row
from .parse.cells import is_yes
from .parse.faults import Fault
from .parse.headings import Role, meaning_of
from .reading import FURTHER_DATES, Reading
from .request import Request

NOWHERE = math.nan, math.nan  # the position of a record that needs none, and has none


def read(register: Register, request: Request) -> Reading:
    """Finds a register's columns, reads its rows, and warns of doubtful ones. Bad rows are noted, and not raised.

    >>> from .formats.worksheet import Worksheet
    >>> rows = [Row(2, ["Sal Ridge", "31/01/24", 23.125, 85.285]), Row(3, ["Sal Ridge", "soon", 23.2, 85.3])]
    >>> register = Register(Worksheet(""), ["Gang", "Date", "Lat", "Long"], rows)
    >>> reading = read(register, Request(None, "SIGHTINGS"))
    >>> [str(record.date) for record in reading.records], reading.faults[3][0].name
    (['2024-01-31'], 'UNREADABLE_DATE')
    """
    reading, kind = Reading(register), request.kind
    reading.faults.update({number: [fault] for number, fault in register.faults.items()})
    if not register.rows:
        if not (register.headings or register.worksheet.field_names or kind.is_main):
            request.warn(tr("The file is empty, without even its headings. If a save failed, go back to a copy."))
        return reading
    limits.check_rows(len(register.rows))
    reading.columns = columns = find_columns(register, request)
    every_row = record_rows(register, columns, request)
    rows = [row for row in every_row if register.is_chosen(row.number)]
    reading.rows = {row.number: row for row in rows}
    dates: dict[int, datetime.date | Fault] = {}
    if kind.is_dated:
        dates, positions = _read_dates_and_positions(reading, every_row, request)
        rows = _set_aside_later_rows(reading, dates, request)
        doubts.warn_of_vague_dates(register, rows, columns, request)
    else:
        positions = _read_positions(reading, rows, request)
    rows = _set_aside_coarse_rows(reading, rows, request)
    _make_records(reading, rows, dates, positions, request)
    _check_records(reading, request)
    return reading


def _check_records(reading: Reading, request: Request) -> None:
    """Judges the records together: sets aside the misplaced and the repeated, and warns of the doubtful."""
    register, columns, kind = reading.register, reading.columns, request.kind
    if kind.position == "none":
        warn_of_unread_changes(register, columns, request)
    else:
        _set_aside_misplaced(reading, request)
        unify_spellings(reading)
        drop_repeats(reading, request)
        doubts.warn_of_minutes_after_the_point(reading.placed(), request)
    if kind.is_main and not kind.is_secret:  # it quotes names
        doubts.warn_of_near_misses(reading.records, request)
    if kind.is_main:
        doubts.warn_of_odd_years(reading.records, request)
        doubts.warn_of_no_sightings(register, [reading.rows[r.row] for r in reading.records], columns, request)


def _make_records(
    reading: Reading,
    rows: Sequence[Row],
    dates: Mapping[int, datetime.date | Fault],
    positions: Mapping[int, Position],
    request: Request,
) -> None:
    """Reads the rows' other columns, and gives each row its record or its faults."""
    register, columns = reading.register, reading.columns
    gangs = read_gangs(register, rows, columns, request)
    grades, reading.unknown_grades = read_grades(rows, columns, request) if Role.GRADE in columns else ({}, [])
    doubts.warn_of_unknown_grades(reading.unknown_grades, request)
    dated = {role: columns[role] for role in FURTHER_DATES if role in columns}
    reading.further_dates = read_further_dates(register, rows, dated, request)
    names, ways = read_names(rows, columns, request), texts_of(rows, columns.get(Role.HOW))
    parties = read_parties(rows, columns[Role.PARTIES], request) if Role.PARTIES in columns else {}
    for row in request.through(rows, 0.6, 0.8):
        number = row.number
        date, position, gang = dates.get(number), positions[number], gangs[number]
        others = [each[number] for each in reading.further_dates.values() if isinstance(each.get(number), Fault)]
        if isinstance(date, Fault) or isinstance(position, Fault) or isinstance(gang, Fault) or others:
            reading.faults[number] += dict.fromkeys(v for v in (date, position, gang, *others) if isinstance(v, Fault))
        else:
            record = Record(number, *position, gang, date, names[number], ways[number], grades.get(number))
            reading.records.append(replace(record, parties=parties[number]) if parties else record)


def _read_dates_and_positions(
    reading: Reading, every_row: Sequence[Row], request: Request
) -> tuple[dict[int, datetime.date | Fault], dict[int, Position]]:
    """Each row's local day, and the positions of the rows that may be early enough. A time's zone needs its place."""
    register, columns, rows = reading.register, reading.columns, list(reading.rows.values())
    dates = read_dates(register, every_row, columns, request)
    times = zoned_times(register, rows, columns[Role.DATE], dates, request)
    earliest = dates | {row: time.date() - datetime.timedelta(2) for row, time in times.items()}
    rows = [row for row in rows if not is_late(earliest[row.number], request)]
    positions = _read_positions(reading, rows, request)
    placed = {row: place for row, place in positions.items() if row in times and not isinstance(place, Fault)}
    dates |= local_days({row: times[row] for row in placed}, placed, request)
    doubts.warn_of_future_dates(dates, request)
    doubts.warn_of_upload_times(register, columns[Role.DATE], request)
    return dates, positions


def _set_aside_coarse_rows(reading: Reading, rows: list[Row], request: Request) -> list[Row]:
    for column, heading in enumerate(reading.register.headings):
        if meaning_of(heading) == (Role.PRECISION, 0):
            reading.coarse |= doubts.coarse_rows(reading.register, rows, column, request)
    return [row for row in rows if row.number not in reading.coarse]


def _set_aside_later_rows(reading: Reading, dates: Mapping[int, datetime.date | Fault], request: Request) -> list[Row]:
    """The rows that are not dated `request.before` or later. Of the others, only the gangs of that day are noted."""
    rows = [row for row in reading.rows.values() if not is_late(dates[row.number], request)]
    reading.has_later_rows = len(rows) < len(reading.rows)
    of_the_day = [reading.rows[row] for row, date in dates.items() if date == request.before]
    names = texts_of(of_the_day, reading.columns.get(Role.GANG)).values()
    reading.seen_on_the_day = frozenset(gang_key(name or unnamed_gang()) for name in names)
    return rows


def _read_positions(reading: Reading, rows: Sequence[Row], request: Request) -> dict[int, Position]:
    """Each row's position. Where the kind of register lets a row do without one, that is `NOWHERE`."""
    register, columns, need = reading.register, reading.columns, request.kind.position
    positions: dict[int, Position] = dict.fromkeys((row.number for row in rows), Fault.NO_POSITION)
    if need == "none":
        return dict.fromkeys(positions, NOWHERE)
    if register.worksheet.points_crs is not None or {Role.X, Role.POSITION} & columns.keys():
        positions = read_positions(register, rows, columns, request)
    if need == "optional":
        beats = texts_of(rows, columns.get(Role.BEAT))
        unplaced = [number for number, position in positions.items() if position is Fault.NO_POSITION]
        positions |= {number: NOWHERE if beats[number] else Fault.NO_BEAT for number in unplaced}
    return positions


def _set_aside_misplaced(reading: Reading, request: Request) -> None:
    """Turns swapped and far records into faults. Only a sighting must lie near its fellows."""
    faults, confirmable = doubts.misplaced(reading.placed(), request.feedback)
    marks = texts_of([reading.rows[row] for row in confirmable], reading.columns.get(Role.FAR_OK))
    reading.confirmed = {row for row in confirmable if request.confirm_far or is_yes(marks[row])}
    request.remark_on(reading.confirmed, tr("the far position is used, as confirmed."))
    far = {row for row in faults.keys() - reading.confirmed if faults[row] is Fault.FAR}
    tolerated = set() if request.kind.is_main else far
    if len(tolerated) < len(reading.records) and not request.kind.is_scattered:
        request.warn_of(tolerated, tr("the position is far from the others. Look for a slipped digit."))
    faults = {row: faults[row] for row in faults.keys() - reading.confirmed - tolerated}
    for row, fault in faults.items():
        reading.faults[row].append(fault)
    reading.confirmable = confirmable & set(faults)
    reading.records = [record for record in reading.records if record.row not in faults]
