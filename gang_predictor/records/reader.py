"""A register's rows, turned into records or into the reasons why they cannot be."""

from __future__ import annotations

import datetime
import math
import re
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter

from ..core.records import Record, gang_key, grouped
from ..core.text import tr
from .checks import doubts, limits
from .columns.body import record_rows
from .columns.date_column import is_late, read_dates, read_further_dates, zoned_times
from .columns.finder import SOURCE_ROW, find_columns
from .columns.grade_columns import read_grades
from .columns.header import Register, further_roles
from .columns.names import warn_if_no_gang_repeats
from .columns.position_column import read_positions
from .columns.position_crs import Position
from .columns.split import Columns, cells_of
from .columns.time_zones import local_days
from .formats.worksheet import Row
from .parse.cells import is_blank, is_error, is_yes, plain, short_text, text_of
from .parse.faults import Fault
from .parse.gangs import usual_spellings
from .parse.headings import Role, meaning_of
from .request import Request

NOWHERE = math.nan, math.nan  # the position of a record that needs none, and has none
FURTHER_DATES = (Role.ENDED, Role.SPLIT_ON)
MOST_PARTIES = 99


@dataclass
class Reading:
    """What was made of a register: which column holds what, a record for each good row, and the faults of the rest.

    Rows go by the number that the user sees. `read` makes one; `texts` and `dates` give the columns that a `Record`
    has no field for.

    >>> from .formats.worksheet import Worksheet
    >>> rows = [Row(2, ["Sal Ridge", "31/01/24", 23.125, 85.285]), Row(3, ["Sal Ridge", "soon", 23.2, 85.3])]
    >>> register = Register(Worksheet(""), ["Gang", "Date", "Lat", "Long"], rows)
    >>> reading = read(register, Request(None, "SIGHTINGS"))
    >>> [str(record.date) for record in reading.records], reading.faults[3][0].name
    (['2024-01-31'], 'UNREADABLE_DATE')
    """

    register: Register
    columns: Columns = field(default_factory=dict)
    rows: dict[int, Row] = field(default_factory=dict)  # good and bad, early and late
    records: list[Record] = field(default_factory=list)
    faults: dict[int, list[Fault]] = field(default_factory=lambda: defaultdict(list))
    confirmable: set[int] = field(default_factory=set)  # rows with a fault that CONFIRM_FAR would lift
    confirmed: set[int] = field(default_factory=set)
    coarse: set[int] = field(default_factory=set)  # rows left out, as the user chose
    unknown_grades: list[int] = field(default_factory=list)  # rows
    has_later_rows: bool = False  # dated `request.before` or later
    seen_on_the_day: frozenset[str] = frozenset()  # the `gang_key` of each gang with a row dated `request.before`
    further_dates: dict[Role, dict[int, datetime.date | Fault]] = field(default_factory=dict)

    def other_columns(self) -> list[int]:
        """Every column but those of the gang and the date."""
        used = {self.columns.get(role) for role in (Role.GANG, Role.DATE)}
        return [column for column in range(len(self.register.headings)) if column not in used]

    def texts(self, role: Role) -> dict[int, str]:
        """Each row's text in the column of a role. It is "" where the cell is blank, or there is no such column."""
        return _texts(list(self.rows.values()), self.columns.get(role))

    def dates(self, role: Role) -> dict[int, datetime.date | None]:
        """Each row's date in the column of one of the `FURTHER_DATES`, or None where it has none."""
        found = self.further_dates.get(role, {})
        return {row: date if isinstance(date := found.get(row), datetime.date) else None for row in self.rows}


def read(register: Register, request: Request) -> Reading:
    """Finds a register's columns, reads its rows, and warns of doubtful ones. Bad rows are noted, and not raised."""
    reading, kind = Reading(register), request.kind
    reading.faults.update({number: [fault] for number, fault in register.faults.items()})
    if not register.rows:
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
        doubts.warn_of_vague_dates(register, rows, request)
    else:
        positions = _read_positions(reading, rows, request)
    rows = _set_aside_coarse_rows(reading, rows, request)
    _make_records(reading, rows, dates, positions, request)
    if kind.position != "none":
        _set_aside_misplaced(reading, request)
        _unify_spellings(reading)
        _drop_repeats(reading, request)
        doubts.warn_of_minutes_after_the_point(_placed(reading.records), request)
    if kind.is_main and not kind.is_secret:  # it quotes names
        doubts.warn_of_near_misses(reading.records, request)
    if kind.is_main:
        doubts.warn_of_odd_years(reading.records, request)
        doubts.warn_of_no_sightings(register, [reading.rows[r.row] for r in reading.records], columns, request)
    return reading


def _make_records(
    reading: Reading,
    rows: Sequence[Row],
    dates: Mapping[int, datetime.date | Fault],
    positions: Mapping[int, Position],
    request: Request,
) -> None:
    """Reads the rows' other columns, and gives each row its record or its faults."""
    register, columns = reading.register, reading.columns
    gangs = _read_gangs(register, rows, columns.get(Role.GANG), request)
    grades, reading.unknown_grades = read_grades(rows, columns, request) if Role.GRADE in columns else ({}, [])
    doubts.warn_of_unknown_grades(reading.unknown_grades, request)
    dated = {role: columns[role] for role in FURTHER_DATES if role in columns}
    reading.further_dates = read_further_dates(register, rows, dated, request)
    names, ways = _read_names(reading, rows, request), _texts(rows, columns.get(Role.HOW))
    parties = _read_parties(rows, columns[Role.PARTIES], request) if Role.PARTIES in columns else {}
    for row in request.through(rows, 0.6, 0.8):
        number = row.number
        date, position, gang = dates.get(number), positions[number], gangs[number]
        others = [each[number] for each in reading.further_dates.values() if isinstance(each.get(number), Fault)]
        if isinstance(date, Fault) or isinstance(position, Fault) or isinstance(gang, Fault) or others:
            reading.faults[number] += dict.fromkeys(v for v in (date, position, gang, *others) if isinstance(v, Fault))
        else:
            record = Record(number, *position, gang, date, names[number], ways[number], grades.get(number))
            reading.records.append(replace(record, parties=parties[number]) if parties else record)


def unnamed_gang() -> str:
    """The one gang of a register that names none."""
    return tr("Gang")


def _texts(rows: Sequence[Row], column: int | None) -> dict[int, str]:
    """Each row's text in a column. A blank or an error has none."""
    cells = cells_of(rows, column)
    texts = {cell: "" if is_blank(cell) or is_error(cell) else text_of(cell) for cell in set(cells)}
    return {row.number: texts[cell] for row, cell in zip(rows, cells)}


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
    names = _texts(of_the_day, reading.columns.get(Role.GANG)).values()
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
        beats = _texts(rows, columns.get(Role.BEAT))
        unplaced = [number for number, position in positions.items() if position is Fault.NO_POSITION]
        positions |= {number: NOWHERE if beats[number] else Fault.NO_BEAT for number in unplaced}
    return positions


def _placed(records: Sequence[Record]) -> list[Record]:
    return [record for record in records if not math.isnan(record.latitude)]


def _read_names(reading: Reading, rows: Sequence[Row], request: Request) -> dict[int, str]:
    names = _texts(rows, reading.columns.get(Role.NAME))
    if Role.NAME in further_roles(request.kind) and rows and not any(names.values()):
        message = tr('No column of names was found, so the places have no names. If there is one, head it "Name".')
        (request.warn if _has_words(rows) else request.info)(message)
    return names


def _has_words(rows: Sequence[Row]) -> bool:
    return any(isinstance(cell, str) and re.match(r"[^\W\d][^\d\s]", cell) for row in rows[:20] for cell in row.cells)


def _read_parties(rows: Sequence[Row], column: int, request: Request) -> dict[int, int]:
    """How many parties each camp sends. A blank is none, and so, with a warning, is a cell that is no count."""
    texts = {row.number: "0" if is_blank(row.at(column)) else plain(short_text(row.at(column))) for row in rows}
    found = {number: re.fullmatch(r"(\d{1,3})(?: ?(?:part|team|दल|पार्ट)\D*)?", text) for number, text in texts.items()}
    counts = {number: int(count[1]) for number, count in found.items() if count and int(count[1]) <= MOST_PARTIES}
    problem = tr("the number of parties is not a whole number up to {most}, so the camp sends none.", most=MOST_PARTIES)
    request.warn_of(texts.keys() - counts.keys(), problem)
    return dict.fromkeys(texts, 0) | counts


def _read_gangs(
    register: Register, rows: Sequence[Row], column: int | None, request: Request
) -> dict[int, str | Fault]:
    names = _texts(rows, column)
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
        could_be_named = column is not None or headed or _has_words(rows)
        cause = tr("No gang names were found, so all rows are taken as one gang.")
        if headed and column is None:
            label = register.label(headed[0], request.kind)
            cause += " " + tr("The cells of {column} do not look like gangs' names.", column=label)
        mend = tr("If a column names the gangs, give it in {setting}.", setting=request.setting("GANG_FIELD"))
        (request.warn if could_be_named else request.info)(f"{cause} {mend}")
    gangs: dict[int, str | Fault] = {number: name or blank for number, name in names.items()}
    if not request.kind.is_scattered:
        # Saved in a Western code page, Hindi turns into question marks, and gangs of one length into one gang.
        gangs |= {number: Fault.LOST_LETTERS for number, name in names.items() if "???" in name or "\ufffd" in name}
        gangs |= dict.fromkeys(errors, Fault.ERROR_CELL)
    return gangs


def _set_aside_misplaced(reading: Reading, request: Request) -> None:
    """Turns swapped and far records into faults. Only a sighting must lie near its fellows."""
    faults, confirmable = doubts.misplaced(_placed(reading.records), request.feedback)
    marks = _texts([reading.rows[row] for row in confirmable], reading.columns.get(Role.FAR_OK))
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


def _event(record: Record) -> tuple[Hashable, ...]:
    """A key that is equal for one gang, day and position, to a centimetre."""
    return record.gang, record.date, round(record.longitude * 1e7), round(record.latitude * 1e7)


def _unify_spellings(reading: Reading) -> None:
    names = {record.gang for record in reading.records}
    if len(set(map(gang_key, names))) < len(names):
        spellings = usual_spellings({_event(record): record.gang for record in _placed(reading.records)}.values())
        reading.records = [replace(record, gang=spellings.get(record.gang, record.gang)) for record in reading.records]


def _drop_repeats(reading: Reading, request: Request) -> None:
    """Drops each row that repeats an earlier one in every column but its serial number."""
    headings = reading.register.headings
    position = {reading.columns.get(role) for role in (Role.X, Role.Y, Role.POSITION)}
    compared = [
        column
        for column in reading.other_columns()
        if column not in position
        and headings[column] != SOURCE_ROW
        and meaning_of(headings[column]) != (Role.SERIAL, 0)
    ]
    repeats = set()
    alike = [records for records in grouped(_placed(reading.records), _event).values() if len(records) > 1]
    for records in request.through(alike, 0.8, 0.8):
        first: dict[Hashable, int] = {}
        for record in records:
            cells = tuple(text_of(reading.rows[record.row].at(column)) for column in compared)
            if first.setdefault(cells, record.row) != record.row:
                repeats.add(record.row)
    request.remark_on(repeats, tr("a repeat of an earlier row, counted once."))
    reading.records = [record for record in reading.records if record.row not in repeats]


def distinct_sightings(records: Sequence[Record]) -> list[Record]:
    """One sighting for each gang, day and position, in an order that owes nothing to that of the rows."""
    kept: dict[Hashable, Record] = {}
    rivals = sorted(records, key=lambda r: (r.longitude, r.latitude, not r.how, r.how, r.row))
    for record in rivals:
        kept.setdefault(_event(record), record)
    return sorted(kept.values(), key=attrgetter("date", "gang", "longitude", "latitude"))
