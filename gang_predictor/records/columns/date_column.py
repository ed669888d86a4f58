"""A whole column of dates, which alone can say whether the day or the month comes first."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core.errors import UserError
from ...core.text import tr
from ..formats.worksheet import Row, listed
from ..parse.cells import Cell, is_blank, plain, text_of
from ..parse.date_headings import UTC_WORDS, says_utc, stated_order
from ..parse.dates import DateOrder, UnorderedDate, is_date, parse_date, utc_clock
from ..parse.faults import Fault
from ..parse.headings import Role, words_of
from ..request import Request
from .header import SOURCE_ROW, Register
from .split import Columns, cells_of, joined_cells, mostly_holds

OUTVOTED = 5  # dates in one order are slips when the other order has this many times more
# So many dates, none past the 12th of its month, come by chance once in 16 times, and once in 270.
FLIPPED_WARNING, FLIPPED_REFUSAL = 3, 6
_NOT_YET = {"no", "n", "not yet", "never", "active", "still active", "ongoing", "नहीं", "नही", "सक्रिय"}
_OTHER = {DateOrder.DAY_FIRST: DateOrder.MONTH_FIRST, DateOrder.MONTH_FIRST: DateOrder.DAY_FIRST}


def read_dates(
    register: Register, rows: Sequence[Row], columns: Columns, request: Request
) -> dict[int, datetime.date | Fault]:
    """The date of each chosen row. Every row helps to settle the order."""
    dates: dict[int, datetime.date | Fault] = {}
    unordered: dict[int, UnorderedDate] = {}
    cells = joined_cells(rows, columns, Role.DATE)
    texts = request.through([cell for cell in set(cells) if isinstance(cell, str)], 0.2, 0.3)
    known = {cell: parse_date(cell, register.worksheet.epoch) for cell in texts}  # many rows share a day
    for row, cell in zip(request.through(rows, 0.3, 0.4), cells):
        parsed = known[cell] if isinstance(cell, str) else parse_date(cell, register.worksheet.epoch)
        if isinstance(parsed, UnorderedDate):
            unordered[row.number] = parsed
        else:
            dates[row.number] = parsed
    if any(map(register.is_chosen, unordered)):
        stated = stated_order(register.headings[columns[Role.DATE]])
        order = request.date_order or _detect_order(unordered, stated, request)
        request.info(_order_note(order))
        _check_not_flipped(dates, unordered, request)
        days = {numbers: _read_in(order, numbers) for numbers in set(unordered.values())}
        dates |= {row: days[numbers] for row, numbers in unordered.items()}
    return dates if register.chosen is None else {row: date for row, date in dates.items() if row in register.chosen}


def read_further_dates(
    register: Register, rows: Sequence[Row], columns: Columns, request: Request
) -> dict[Role, dict[int, datetime.date | Fault]]:
    """The dates in columns that a row may leave blank, for the rows that do not. All the columns share one order."""
    parsed = [(row.number, parse_date(row.at(column))) for column in columns.values() for row in rows]
    unordered = [(number, date) for number, date in parsed if isinstance(date, UnorderedDate)]
    if unordered and not request.date_order:
        # Of a row's dates, the last one stands for it: one that can be read only one way, if it has such.
        unordered.sort(key=lambda each: not all(_exists(each[1], order) for order in _OTHER))
        stated = max(stated_order(register.headings[column]) for column in columns.values())
        request = replace(request, date_order=_detect_order(dict(unordered), stated, request))
        request.info(_order_note(request.date_order))
    return {
        role: read_dates(
            register, [r for r in rows if not _says_not_yet(r.at(column))], {Role.DATE: column}, request.quiet()
        )
        for role, column in columns.items()
    }


def _says_not_yet(cell: Cell) -> bool:
    """Whether a cell under "Ended" or "Split on" is blank, or says that this has not happened."""
    return is_blank(cell) or plain(text_of(cell)) in _NOT_YET


def zoned_times(
    register: Register, rows: Sequence[Row], column: int, dates: Mapping[int, datetime.date | Fault], request: Request
) -> dict[int, datetime.datetime]:
    """The times whose day depends on the time zone: those in UTC, and with a zone of the user's, all that have one."""
    headings = register.headings
    clocks = [c for c, heading in enumerate(headings) if c != column and set(words_of(heading)) - UTC_WORDS == {"time"}]
    # Beside a date that is already the local day, as in an imported layer, a time in UTC must not move it again.
    clocks = [c for c in clocks if SOURCE_ROW not in headings and not mostly_holds(register, c, is_date)]
    in_utc = [c for c in (column, *clocks) if says_utc(headings[c]) or says_utc(headings[column])]
    times: dict[int, datetime.datetime] = {}
    cells = request.through(list(set(cells_of(rows, column))), 0.4, 0.4)
    if not (in_utc or any(isinstance(cell, datetime.datetime) or utc_clock(cell) for cell in cells)):
        return {}
    for row in request.through(rows, 0.4, 0.4):
        cell, date = row.at(column), dates[row.number]
        if isinstance(date, Fault):
            continue
        if isinstance(cell, datetime.datetime) and cell.tzinfo:
            if request.time_zone or not cell.utcoffset():
                times[row.number] = cell
        elif clock := utc_clock(cell) or (_headed_clock(row, in_utc) if in_utc else None):
            times[row.number] = datetime.datetime.combine(date, clock)
    # Programs write a date that has no time as midnight.
    return times if any(time.hour or time.minute for time in times.values()) else {}


def _headed_clock(row: Row, columns: Sequence[int]) -> datetime.time | None:
    """A row's time of day from columns whose heading says that it is UTC. A date may stand beside it as midnight."""
    clocks = [utc_clock(f"{text_of(row.at(column))} UTC") for column in columns]
    return max(filter(None, clocks), default=None)


def is_late(date: datetime.date | Fault, request: Request) -> bool:
    """Whether a date is on or after the day from which rows are not looked at."""
    return request.before is not None and isinstance(date, datetime.date) and date >= request.before


def _exists(numbers: UnorderedDate, order: DateOrder) -> bool:
    return not isinstance(numbers.read(order), Fault)


def _read_in(order: DateOrder, numbers: UnorderedDate) -> datetime.date | Fault:
    """The date in this order. One that exists only in the other order has a fault that says so."""
    date = numbers.read(order)
    slipped = date is Fault.IMPOSSIBLE_DATE and order in _OTHER and _exists(numbers, _OTHER[order])
    return Fault.OTHER_DATE_ORDER if slipped else date


def _detect_order(dates: Mapping[int, UnorderedDate], stated: DateOrder, request: Request) -> DateOrder:
    distinct = set(dates.values())
    if stated and all(_exists(numbers, stated) for numbers in distinct):
        return stated
    mend = tr("Set {setting}.", setting=request.setting("DATE_ORDER"))
    if _may_start_with_year(list(dates.values())):
        raise UserError(tr("The dates are ambiguous: they could start with the year or end with it.") + " " + mend)
    possible = {numbers: [order for order in _OTHER if _exists(numbers, order)] for numbers in distinct}
    proof = {order: [row for row, numbers in dates.items() if possible[numbers] == [order]] for order in _OTHER}
    likelier, other = sorted(proof, key=lambda order: -len(proof[order]))
    if proof[likelier] and len(proof[likelier]) >= OUTVOTED * len(proof[other]):
        return likelier
    if proof[likelier]:
        cause = tr(
            "The dates mix two orders. {day_first}: day first. {month_first}: month first. Retype the wrong ones.",
            day_first=listed(proof[DateOrder.DAY_FIRST]),
            month_first=listed(proof[DateOrder.MONTH_FIRST]),
        )
        raise UserError(f"{cause} {mend}")
    readings = {row: {numbers.read(order) for order in _OTHER} for row, numbers in dates.items()}
    doubtful = [row for row, both in readings.items() if len(both) > 1 and not all(is_late(d, request) for d in both)]
    if doubtful:
        cause = tr("the date is ambiguous. It could be day first or month first, as no day is past the 12th.")
        raise UserError(f"{listed(doubtful)}: {cause} {mend}")
    return DateOrder.DAY_FIRST


def _may_start_with_year(dates: Sequence[UnorderedDate]) -> bool:
    """Whether dates such as 24-03-31 scatter over decades when they are read with the year last."""
    if len(dates) < 3 or not all(_exists(numbers, DateOrder.YEAR_FIRST) for numbers in dates):
        return False
    firsts, thirds = [int(numbers.first) for numbers in dates], [int(numbers.third) for numbers in dates]
    return max(thirds) - min(thirds) > 2 * (max(firsts) - min(firsts)) + 2


def _check_not_flipped(
    dates: Mapping[int, datetime.date | Fault], typed: Mapping[int, UnorderedDate], request: Request
) -> None:
    """Stops or warns where Excel, set to the other order, turned 03/04 round and left 23/04 as text."""
    real = {row: date for row, date in dates.items() if isinstance(date, datetime.date)}
    flippable = [row for row, date in real.items() if date.day != date.month]
    if len(flippable) < FLIPPED_WARNING or any(date.day > 12 for date in real.values()):
        return
    if any(max(int(numbers.first), int(numbers.second)) <= 12 for numbers in typed.values()):
        return
    message = tr(
        "{rows}: Excel may have swapped the day and the month, as it took only dates up to the 12th for dates and "
        "left the others as text. Check them against the original, and retype wrong ones as in 31-Mar-2024.",
        rows=listed(flippable),
    )
    if len(flippable) >= FLIPPED_REFUSAL and not request.date_order:
        raise UserError(message + " " + tr("If they are right, set {setting}.", setting=request.setting("DATE_ORDER")))
    request.warn(message, flippable)


def _order_note(order: DateOrder) -> str:
    if order == DateOrder.YEAR_FIRST:
        return tr("Dates are read year first.")
    return tr("Dates are read day first.") if order == DateOrder.DAY_FIRST else tr("Dates are read month first.")
