"""Rows that tell of one event, and one gang under several spellings."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from operator import attrgetter

from ...core.records import Record, gang_key, grouped
from ...core.text import tr
from ..columns.header import SOURCE_ROW
from ..parse.cells import text_of
from ..parse.gangs import usual_spellings
from ..parse.headings import Role, meaning_of
from ..reading import Reading
from ..request import Request


def unify_spellings(reading: Reading) -> None:
    """Gives each gang its commonest spelling, of those that differ only in case or spacing."""
    names = {record.gang for record in reading.records}
    if len(set(map(gang_key, names))) < len(names):
        spellings = usual_spellings({_event(record): record.gang for record in reading.placed()}.values())
        reading.records = [replace(record, gang=spellings.get(record.gang, record.gang)) for record in reading.records]


def drop_repeats(reading: Reading, request: Request) -> None:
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
    alike = [records for records in grouped(reading.placed(), _event).values() if len(records) > 1]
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
    for record in sorted(records, key=lambda r: (r.longitude, r.latitude, not r.how, r.how, r.row)):
        kept.setdefault(_event(record), record)
    return sorted(kept.values(), key=attrgetter("date", "gang", "longitude", "latitude"))


def _event(record: Record) -> tuple[Hashable, ...]:
    """A key that is equal for one gang, day and position, to a centimetre."""
    return record.gang, record.date, round(record.longitude * 1e7), round(record.latitude * 1e7)
