"""The way into this package: a register's records, read from a file or a layer together with the panel's entries."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import Record, gang_key, is_unknown_gang, lonlat_of
from ..core.register_kinds import SIGHTINGS, TIPS, RegisterKind
from ..core.text import tr
from .additions import read_entries
from .checks import doubts, limits
from .checks.bad_rows import report_bad_rows
from .checks.repeats import distinct_sightings
from .checks.summary import summary
from .columns.header import Register
from .columns.text_columns import unnamed_gang
from .formats.worksheet import Worksheet, shown_row, worksheet_of
from .known_readings import open_and_read
from .parse.strays import HOME_KM, near
from .reader import read
from .reading import Reading
from .request import Request
from .retyped import join_reports, join_sightings
from .secret_rows import refuse_secret_copy, refuse_secret_name, refuse_secret_rows

EVERY_GANG = {"all", "any", "allgangs", "सभी"}


@dataclass(frozen=True)
class History:
    """All gangs' sightings that a forecast for one day may use, each under the name that its gang is printed by."""

    sightings: list[Record]  # in date order
    left_out: frozenset[str]  # the `gang_key` of each gang that was seen on that day itself, if such rows do not count
    has_later_rows: bool


def read_sightings(request: Request, feedback: Feedback, before: datetime.date | None = None) -> list[Record]:
    """The sightings in date order. Rows dated `before` or later are not looked at, so they sway no earlier forecast."""
    return _read_history(replace(request, before=before), feedback).sightings


def read_history(request: Request, feedback: Feedback, day: datetime.date | None, count_day: bool) -> History:
    """The sightings before `day`, or all if it is None. With `count_day`, those of `day` itself count too.

    Later rows are not looked at, so they can neither stop the run nor change how an earlier row is read.
    """
    before = day + datetime.timedelta(1) if day and count_day else day
    history = _read_history(replace(request, before=before), feedback)
    return replace(history, left_out=frozenset()) if count_day else history


def read_tips(
    request: Request,
    feedback: Feedback,
    gangs: Sequence[str],
    sightings: Sequence[Record] = (),
    unknown_is_any: bool = False,
    day: datetime.date | None = None,
) -> list[Record]:
    """The tips of the register and of the panel. Each names one of `gangs`, or "" if it counts for every gang.

    A tip for any other gang is left out with a warning, and one far from all `sightings` is kept with one. With
    `unknown_is_any`, a tip about an "unknown" gang counts for every gang, unless `gangs` holds that name. An entry is
    taken as typed into the register only by a row of `day`, the day to be forecast, or earlier.
    """
    request = replace(request, kind=TIPS, feedback=feedback)
    typed, added = (request.gang_list.renamed(reading.records) for reading in read_with_entries(request))
    unknown = filter(is_unknown_gang, {tip.gang for tip in typed + added}) if unknown_is_any else ()
    spellings = dict.fromkeys(map(gang_key, ["", unnamed_gang(), *EVERY_GANG, *unknown]), "")
    spellings |= {gang_key(gang): gang for gang in gangs}
    entries = replace(for_entries(request), before=day and day + datetime.timedelta(1))
    typed = _checked_tips(typed, request, spellings, sightings)
    added = _checked_tips(added, entries, spellings, sightings)
    return join_reports(typed, added, entries)


def read_records(
    request: Request, feedback: Feedback, before: datetime.date | None = None, sightings: Sequence[Record] = ()
) -> list[Record]:
    """The records of any register of points, in their rows' order. Rows dated `before` or later are not looked at.

    Places that mostly lie far from all `sightings` get a warning, as their CRS may be the wrong one.
    """
    request = replace(request, before=before if request.kind.is_dated else None, feedback=feedback)
    typed, added = read_with_entries(request)
    far = [] if request.kind.is_dated or request.kind.is_secret else _far_rows(typed.records, sightings, request)
    if 2 * len(far) > len(typed.records):
        doubt = tr("the position is over {km:.0f} km from every sighting. Check its CRS, and theirs.", km=HOME_KM)
        request.warn_of(far, doubt)
    return join_reports(typed.records, added.records, for_entries(request))


def read_with_entries(request: Request) -> tuple[Reading, Reading]:
    """What was understood of a register, and of the panel's entries for it. Raises if they pass its limit."""
    typed, added = read_register(request, request.kind, request.feedback), _read_entries(for_entries(request))
    if (count := len(typed.records) + len(added.records)) > request.kind.limit:
        message = tr(
            "{parameter} has {count:,} rows, and the limit is {limit:,}. Keep only the years or the region "
            "that you need.",
            parameter=request.feedback.label(request.name),
            count=count,
            limit=request.kind.limit,
        )
        raise UserError(message)
    return typed, added


def read_register(request: Request, kind: RegisterKind, feedback: Feedback) -> Reading:
    """All that was understood of a register. Bad rows raise `BadRows`, unless the user chose to skip them."""
    if request.source is None:
        return _nothing()
    source, request = request.source, replace(request, kind=kind, feedback=feedback)
    with naming_the_register(request):
        refuse_secret_rows(request)
        reading = open_and_read(source, replace(request, secrets=()))
        refuse_secret_name(request, reading.register.worksheet.name)
        refuse_secret_copy(request, reading)
        if reading.rows:
            request.info(summary(reading, kind))
        report_bad_rows(reading, request)
    return reading


def no_rows(label: str) -> UserError:
    """The refusal of an empty register, which the user knows by `label`."""
    cause = tr("{parameter} has no rows that can be used.", parameter=label)
    return UserError(cause + " " + tr("Check that it is not empty, and that no selection or filter hides its rows."))


def for_entries(request: Request) -> Request:
    """The request by which a register's entries are read, and by which messages name them."""
    return replace(request, name="ADDITIONS", fields={}, parameters={}, feedback=request.feedback.part(1, 1))


@contextmanager
def naming_the_register(request: Request) -> Iterator[None]:
    """Puts the register's label before the message of any refusal."""
    try:
        yield
    except UserError as error:
        error.args = (f"{request.feedback.label(request.name)}: {error}",)
        raise


def _read_history(request: Request, feedback: Feedback) -> History:
    request, gangs = replace(request, kind=SIGHTINGS, feedback=feedback), request.gang_list
    typed, added = read_with_entries(request)
    has_later_rows = typed.has_later_rows or added.has_later_rows
    if not (typed.records or added.records or has_later_rows):
        raise no_rows(feedback.label(request.name))
    entries = for_entries(request)
    sightings = distinct_sightings(join_sightings(gangs.renamed(typed.records), gangs.renamed(added.records), entries))
    limits.check_histories(sightings, _row_name)
    left_out = frozenset(gang_key(gangs.name_of(key)) for key in typed.seen_on_the_day | added.seen_on_the_day)
    return History(sightings, left_out, has_later_rows)


def _row_name(row: int) -> str:
    return f"{shown_row(row)} ({worksheet_of(row)})" if worksheet_of(row) else str(row)


def _checked_tips(
    records: Sequence[Record], request: Request, spellings: Mapping[str, str], sightings: Sequence[Record]
) -> list[Record]:
    tips = [replace(tip, gang=spellings[gang_key(tip.gang)]) for tip in records if gang_key(tip.gang) in spellings]
    unknown = {tip.row for tip in records} - {tip.row for tip in tips}
    request.warn_of(unknown, tr("the tip is for a gang with no sightings, and is not used. Check the spelling."))
    far = _far_rows(tips, sightings, request)
    request.warn_of(far, tr("the tip is over {km:.0f} km from every sighting. Look for a slipped digit.", km=HOME_KM))
    return tips


def _far_rows(records: Sequence[Record], sightings: Sequence[Record], request: Request) -> list[int]:
    is_near = near(lonlat_of(records), lonlat_of(sightings), request.feedback)
    return [record.row for record, believed in zip(records, is_near) if sightings and not believed]


def _read_entries(request: Request) -> Reading:
    """The panel's entries. Each was queried as it was made, so only what makes one unusable is reported."""
    if request.additions is None or not request.kind.entry_columns:
        return _nothing()
    with naming_the_register(request):
        sheet = read_entries(request.additions, request.kind)
        reading = read(Register(sheet, sheet.field_names or [], sheet.rows), replace(request.quiet(), confirm_far=True))
        doubts.warn_of_unknown_grades(reading.unknown_grades, request)
        report_bad_rows(reading, request)
    return reading


def _nothing() -> Reading:
    return Reading(Register(Worksheet(""), [], []))
