"""The panel's entries beside their register, into which a clerk may have typed them since. The register wins."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import compress

from ..core.feedback import Message
from ..core.records import Record, gang_key, grouped, is_unknown_gang, lonlat_of
from ..core.text import tr, tr_count
from .additions import MISSPELT, OVERRULED
from .checks.doubts import two_spellings
from .formats.worksheet import listed
from .parse.gangs import similar_names
from .parse.strays import near
from .request import Request

RETYPED_KM = 2.5  # the most that a position moves when a clerk cuts it to whole minutes
RETYPED_DAYS = (0, 1, -1)  # a tip may be typed under the day on which it reached the clerk


def join_sightings(typed: Sequence[Record], added: Sequence[Record], request: Request) -> list[Record]:
    """A register's sightings, and the entries for whose gang and day it has no row.

    `request` names the entries in messages.
    """
    spellings = {gang_key(gang): gang for gang in {record.gang for record in typed}}
    on_day = grouped(typed if added else (), lambda record: (record.gang, record.date))
    new, retyped, hows = [], [], dict[int, str]()
    for entry in added:
        entry = replace(entry, gang=spellings.get(gang_key(entry.gang), entry.gang))
        rows = on_day.get((entry.gang, entry.date), [])
        if twins := _near(rows, entry, request):
            retyped.append(entry.row)
            hows |= {twin.row: entry.how for twin in twins if not twin.how}
        elif rows and not is_unknown_gang(entry.gang):
            problem = tr(
                "the register puts {gang} at another place on {date} ({rows}), so this entry is not used. Delete it, "
                "or type it into the register if both are right.",
                gang=entry.gang,
                date=entry.date,
                rows=listed(record.row for record in rows),
            )
            _warn(request, [entry.row], problem, OVERRULED)
        else:
            new.append(entry)
    tell_of_entries(len(new), retyped, request)
    _warn_of_misspellings(new, spellings.values(), request)
    return [replace(record, how=hows[record.row]) if record.row in hows else record for record in typed] + new


def join_reports(typed: Sequence[Record], added: Sequence[Record], request: Request) -> list[Record]:
    """A register's tips or other reports, and the entries that are not among them.

    A row is an entry typed again if it is within a day and `RETYPED_KM` of it, and names no other gang. It gains the
    entry's gang and grade, if it lacks them. `request` names the entries in messages.
    """
    known = [record for record in typed if not (request.before and record.date and record.date >= request.before)]
    on_day = grouped(known if added else (), lambda record: record.date)
    new, retyped, completed = [], [], dict[int, Record]()
    for entry in added:
        days = [entry.date + datetime.timedelta(shift) for shift in RETYPED_DAYS if entry.date]
        rows = [r for day in days for r in on_day.get(day, ()) if r.gang == entry.gang or not (r.gang and entry.gang)]
        # Two entries that name different gangs cannot both be one row.
        twins = [r for r in _near(rows, entry, request) if entry.gang in ("", completed.get(r.row, entry).gang)]
        if twins:
            twin = completed.get(twins[0].row, twins[0])
            grade = entry.grade if twin.grade is None else twin.grade
            completed[twin.row] = replace(twin, gang=twin.gang or entry.gang, grade=grade)
            retyped.append(entry.row)
        else:
            new.append(entry)
    tell_of_entries(len(new), retyped, request)
    return [completed.get(record.row, record) for record in typed] + new


def tell_of_entries(new: int, retyped: Collection[int], request: Request) -> None:
    """Logs how many entries are read, and the rows of those that the register has too."""
    request.remark_on(retyped, tr("now in the register too, and counted once."))
    if new:
        note = tr_count(new, "{count} entry is read with the register.", "{count} entries are read with the register.")
        request.info(note)


def _near(records: Sequence[Record], entry: Record, request: Request) -> list[Record]:
    is_near = near(lonlat_of(records), lonlat_of([entry]), request.feedback, RETYPED_KM)
    return list(compress(records, is_near))


def _warn_of_misspellings(entries: Sequence[Record], typed_gangs: Collection[str], request: Request) -> None:
    """Warns of each gang that only entries name, if it is named much like one that is better known."""
    known = {*typed_gangs, *(gang.name for gang in request.gang_list.gangs)}
    for gang, _ in Counter(entry.gang for entry in entries).most_common():
        if gang not in known and not is_unknown_gang(gang) and (alike := similar_names(gang, known)):
            rows = [entry.row for entry in entries if entry.gang == gang]
            _warn(request, rows, two_spellings(gang, alike[0]), MISSPELT)
        known.add(gang)


def _warn(request: Request, rows: Sequence[int], problem: str, topic: str) -> None:
    """Warns of rows as `Request.warn_of` does, with a topic by which the panel knows the warning."""
    text = f"{request.feedback.label(request.name)}: {listed(rows)}: {problem}"
    request.feedback.tell(Message(text, True, request.name, tuple(rows), topic=topic))
