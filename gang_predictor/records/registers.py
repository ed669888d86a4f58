"""The way into this package: sightings, tips, incidents and named places, read from a file or a layer."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import Record, gang_key, grouped, is_unknown_gang, lonlat_of
from ..core.text import tr, tr_count
from .additions import read_entries
from .checks import doubts, limits
from .checks.bad_rows import report_bad_rows
from .checks.summary import summary
from .columns.header import Register
from .formats.worksheet import Worksheet, sheet_of, shown_row
from .known_readings import open_and_read
from .parse.strays import HOME_KM, near
from .reader import Reading, distinct_sightings, read, unnamed_gang
from .request import Kind, Request

EVERY_GANG = {"all", "any", "allgangs", "सभी"}
RETYPED_KM = 2.5  # the most that a position moves when a clerk cuts it to whole minutes


@dataclass(frozen=True)
class History:
    """The sightings that a forecast for one day may use."""

    sightings: list[Record]  # in date order
    left_out: frozenset[str]  # the `gang_key` of each gang that was seen on that day itself, if such rows do not count


def read_sightings(request: Request, feedback: Feedback, before: datetime.date | None = None) -> list[Record]:
    """The sightings in date order. Rows dated `before` or later are not looked at, so they sway no earlier forecast."""
    return _read_history(replace(request, before=before), feedback).sightings


def read_history(request: Request, feedback: Feedback, day: datetime.date, count_day: bool) -> History:
    """The sightings before `day`, and with `count_day` those of `day` itself. No other row sways them."""
    history = _read_history(replace(request, before=day + datetime.timedelta(count_day)), feedback)
    return replace(history, left_out=frozenset()) if count_day else history


def read_tips(
    request: Request,
    feedback: Feedback,
    gangs: Sequence[str],
    sightings: Sequence[Record] = (),
    unknown_is_any: bool = False,
) -> list[Record]:
    """The tips, each for one of `gangs`, or for "" meaning all. A tip far from all `sightings` gets a warning.

    With `unknown_is_any`, a tip about an "unknown" gang is for all too, unless `gangs` holds that name.
    """
    request = replace(request, kind=Kind.TIPS, feedback=feedback)
    entries = _for_additions(request)
    typed, added = read_register(request, Kind.TIPS, feedback).records, _read_additions(entries).records
    unknown = filter(is_unknown_gang, {tip.gang for tip in typed + added}) if unknown_is_any else ()
    spellings = dict.fromkeys(map(gang_key, ["", unnamed_gang(), *EVERY_GANG, *unknown]), "")
    spellings |= {gang_key(gang): gang for gang in gangs}
    typed, added = (_checked_tips(*source, spellings, sightings) for source in ((typed, request), (added, entries)))
    return _with_additions(typed, added, entries)


def read_incidents(request: Request, feedback: Feedback, before: datetime.date | None = None) -> list[Record]:
    """Dated positions that need no gang, in their rows' order. Rows dated `before` or later are not looked at."""
    return read_register(replace(request, before=before), Kind.INCIDENTS, feedback).records


def read_places(request: Request, feedback: Feedback) -> list[Record]:
    """Named points, such as camps, which need no date or gang."""
    return read_register(request, Kind.PLACES, feedback).records


def read_register(request: Request, kind: Kind, feedback: Feedback) -> Reading:
    """All that was understood of a register. Bad rows raise `BadRows`, unless the user chose to skip them."""
    if request.source is None:
        return _nothing()
    source, request = request.source, replace(request, kind=kind, feedback=feedback)
    with _naming_the_register(request):
        reading = open_and_read(source, request)
        if reading.rows:
            request.info(summary(reading, kind))
        report_bad_rows(reading, request)
    return reading


def no_rows(label: str) -> UserError:
    cause = tr("{parameter} has no rows that can be used.", parameter=label)
    return UserError(cause + " " + tr("Check that it is not empty, and that no selection or filter hides its rows."))


def _read_history(request: Request, feedback: Feedback) -> History:
    request = replace(request, kind=Kind.SIGHTINGS, feedback=feedback)
    entries = _for_additions(request)
    typed, added = read_register(request, Kind.SIGHTINGS, feedback), _read_additions(entries)
    if not any(reading.records or reading.has_later_rows for reading in (typed, added)):
        raise no_rows(feedback.label(request.name))
    spellings = {gang_key(gang): gang for gang in {record.gang for record in typed.records}}
    respelt = [replace(record, gang=spellings.get(gang_key(record.gang), record.gang)) for record in added.records]
    sightings = distinct_sightings(_with_additions(typed.records, respelt, entries))
    limits.check_histories(sightings, _row_name)
    return History(sightings, typed.seen_on_the_day | added.seen_on_the_day)


def _row_name(row: int) -> str:
    return f"{shown_row(row)} ({sheet_of(row)})" if sheet_of(row) else str(row)


def _checked_tips(
    records: Sequence[Record], request: Request, spellings: Mapping[str, str], sightings: Sequence[Record]
) -> list[Record]:
    tips = [replace(tip, gang=spellings[gang_key(tip.gang)]) for tip in records if gang_key(tip.gang) in spellings]
    unknown = {tip.row for tip in records} - {tip.row for tip in tips}
    request.warn_of(unknown, tr("the tip is for a gang with no sightings, and is not used. Check the spelling."))
    is_near = near(lonlat_of(tips), lonlat_of(sightings), request.feedback)
    far = [tip.row for tip, believed in zip(tips, is_near) if sightings and not believed]
    request.warn_of(far, tr("the tip is over {km:.0f} km from every sighting. Look for a slipped digit.", km=HOME_KM))
    return tips


def _for_additions(request: Request) -> Request:
    return replace(request, name="ADDITIONS", fields={}, parameters={}, feedback=request.feedback.part(1, 1))


def _read_additions(request: Request) -> Reading:
    """The panel's entries. Each was queried as it was made, so only what makes one unusable is reported."""
    if request.additions is None:
        return _nothing()
    with _naming_the_register(request):
        sheet = read_entries(request.additions, request.kind)
        reading = read(Register(sheet, sheet.field_names or [], sheet.rows), replace(request.quiet(), confirm_far=True))
        doubts.warn_of_unknown_grades(reading.unknown_grades, request)
        report_bad_rows(reading, request)
    return reading


def _with_additions(typed: list[Record], added: Sequence[Record], request: Request) -> list[Record]:
    """A register's records, and those of the additions that nobody has typed into it since."""
    events = grouped(typed if added else (), lambda record: (record.gang, record.date))
    new: list[Record] = []
    grades: dict[int, int | None] = {}
    for record in added:
        rivals = events.get((record.gang, record.date), [])
        is_twin = near(lonlat_of(rivals), lonlat_of([record]), request.feedback, RETYPED_KM)
        grades |= {rival.row: record.grade for rival, twin in zip(rivals, is_twin) if twin and rival.grade is None}
        new += [] if is_twin.any() else [record]
    request.remark_on({r.row for r in added} - {r.row for r in new}, tr("now in the register too, and counted once."))
    if new:
        request.info(
            tr_count(
                len(new), "{count} entry is read with the register.", "{count} entries are read with the register."
            )
        )
    return [replace(record, grade=grades[record.row]) if record.row in grades else record for record in typed] + new


def _nothing() -> Reading:
    return Reading(Register(Worksheet(""), [], []))


@contextmanager
def _naming_the_register(request: Request) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        error.args = (f"{request.feedback.label(request.name)}: {error}",)
        raise
