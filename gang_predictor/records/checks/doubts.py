"""Records that can be read, but may not be what was meant."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import compress

from ...core.feedback import Feedback
from ...core.records import Record, gang_key, grouped, is_unknown_gang, lonlat_of
from ...core.text import tr
from ..columns.header import Register
from ..columns.split import Columns, cells_of
from ..formats.worksheet import Row
from ..parse.date_headings import DateSubject, date_subject, is_about_time
from ..parse.faults import Fault
from ..parse.gangs import longer_forms, near_misses
from ..parse.headings import Role
from ..parse.outcomes import NoSighting, Topic, denies_a_sighting, topic_of
from ..parse.packed import have_minutes_after_the_point
from ..parse.precision import coarse_marks, may_mark_vague_dates, vague_date_marks
from ..parse.strays import near, seems_swapped, strays
from ..request import Request

LONELY_YEARS = 10
RARE_ROWS = 2
MOST_GANGS_COMPARED = 100
MOST_NEAR_MISSES = 20


def misplaced(records: Sequence[Record], feedback: Feedback) -> tuple[dict[int, Fault], set[int]]:
    """The fault of each row that lies far from its gang or seems swapped, and the rows that may yet be confirmed."""
    faults: dict[int, Fault] = {}
    certain: set[int] = set()
    for group in _by_gang(records):
        feedback.check()
        by_look = grouped(group, lambda record: seems_swapped(record.longitude, record.latitude))
        polar, rest = by_look.get(True, []), by_look.get(False, [])
        is_far = strays(lonlat_of(rest), feedback).tolist() if len(rest) > 1 else [False] * len(rest)
        far = [record for record, stray in zip(rest, is_far) if stray]
        faults.update({record.row: Fault.FAR for record in far})
        faults.update({record.row: Fault.SWAPPED for record in polar})
        if far or polar:
            home = lonlat_of([record for record, stray in zip(rest, is_far) if not stray])
            turned_home = near(lonlat_of(far + polar)[:, ::-1], home, feedback)
            certain.update(record.row for record, turned in zip(far + polar, turned_home) if turned)
    for record in _on_others_ground(records, faults, feedback):
        del faults[record.row]
    faults.update(dict.fromkeys(certain, Fault.SWAPPED))
    return faults, set(faults) - certain


def _on_others_ground(records: Sequence[Record], faults: Mapping[int, Fault], feedback: Feedback) -> list[Record]:
    """The far rows of an unknown gang that lie near a believed row. They are many gangs, and need not lie together."""
    far = [record for record in records if faults.get(record.row) is Fault.FAR and is_unknown_gang(record.gang)]
    believed = [record for record in records if record.row not in faults] if far else []
    return [record for record, is_near in zip(far, near(lonlat_of(far), lonlat_of(believed), feedback)) if is_near]


def warn_of_near_misses(records: Sequence[Record], request: Request) -> None:
    """Warns of gangs whose names may be slips of one another, unless the list of gangs has both."""
    rows = {gang: [record.row for record in group] for gang, group in grouped(records, lambda r: r.gang).items()}
    ranked = sorted(rows, key=lambda gang: (-len(rows[gang]), gang))
    rare_names = [gang for gang in ranked if len(rows[gang]) <= RARE_ROWS]
    usual_names = ranked[: min(len(ranked) - len(rare_names), MOST_GANGS_COMPARED)]
    pairs = {tuple(sorted(pair)) for pair in near_misses(rows) + longer_forms(rare_names, usual_names)}
    pairs = {pair for pair in pairs if not (all(map(is_unknown_gang, pair)) or all(map(request.gang_list.knows, pair)))}
    for pair in sorted(pairs)[:MOST_NEAR_MISSES]:
        rare, usual = sorted(pair, key=lambda gang: len(rows[gang]))
        request.warn_of(rows[rare], two_spellings(rare, usual))


def two_spellings(rare: str, usual: str) -> str:
    """The warning that a rare name may be a misspelling of a usual one."""
    doubt = tr('the name "{rare}" is much like "{usual}". They are kept as two gangs.', rare=rare, usual=usual)
    return doubt + " " + tr("If they are one, correct the spelling.")


def warn_of_odd_years(records: Sequence[Record], request: Request) -> None:
    """Warns of a gang's first or last row if it lies many years from the next."""
    lonely = []
    for group in _by_gang(records):
        days = sorted((record.date.toordinal(), record.row) for record in group if record.date)
        if len(days) > 3:
            ends = (days[0], days[1]), (days[-1], days[-2])
            lonely += [end[1] for end, next_in in ends if abs(end[0] - next_in[0]) > LONELY_YEARS * 365]
    problem = tr("the date is over {years} years from every other of its gang. Check the year.", years=LONELY_YEARS)
    request.warn_of(lonely, problem)


def warn_of_future_dates(dates: Mapping[int, datetime.date | Fault], request: Request) -> None:
    """Warns of the rows that are dated after today."""
    today = datetime.date.today()
    future = [row for row, date in dates.items() if isinstance(date, datetime.date) and date > today]
    request.warn_of(future, tr("the date is after today. Check the year."))


def warn_of_upload_times(register: Register, column: int, request: Request) -> None:
    """Warns where the only dates that could be read say when a form was sent. For a tip, that is its day."""
    subjects = [date_subject(heading) for heading in register.headings]
    asks_when = any(
        subject in (DateSubject.SIGHTING, DateSubject.PERHAPS_SIGHTING) and is_about_time(heading)
        for subject, heading in zip(subjects, register.headings)
    )
    is_upload = subjects[column] is DateSubject.UPLOAD or (subjects[column] is DateSubject.TIMESTAMP and asks_when)
    if is_upload and not request.kind.dated_by_receipt and Role.DATE not in request.fields:
        cause = tr(
            "The dates come from {column}, which seems to say when a form was sent.",
            column=register.label(column, request.kind),
        )
        mend = tr(
            "Name the column that says when the gang was seen, or this one, in {setting}.",
            setting=request.setting("DATE_FIELD"),
        )
        request.warn(f"{cause} {mend}")


def warn_of_minutes_after_the_point(records: Sequence[Record], request: Request) -> None:
    """Warns if the decimal degrees look like minutes and seconds, as in 23.0730 for 23°07'30" north."""
    if have_minutes_after_the_point((r.longitude for r in records), (r.latitude for r in records)):
        request.warn(
            tr(
                "The positions look like minutes and seconds typed after a decimal point, as no row has them over 59. "
                "They were read as decimal degrees, which could put them 40 km out. If 12.1530 means 12°15'30\", "
                'head the columns "Latitude (DD.MMSS)" and "Longitude (DD.MMSS)".'
            )
        )


def warn_of_vague_dates(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> None:
    """Warns of the rows that a column of precision or a remark marks as dated only to the month, or worse."""
    for column, heading in _unused(register, columns).items():
        if not may_mark_vague_dates(heading):
            continue
        request.feedback.check()
        if vague := [row.number for row in compress(rows, vague_date_marks(heading, cells_of(rows, column)))]:
            problem = tr(
                "the precision in {column} says that the day is not known, or only the month, yet the date is used "
                "as it stands. Correct it, or remove the row.",
                column=register.label(column, request.kind),
            )
            request.warn_of(vague, problem)


def warn_of_no_sightings(register: Register, rows: Sequence[Row], columns: Columns, request: Request) -> None:
    """Warns of the rows which say, in how the gang was seen or in a remark, that it was not seen or has ended."""
    found: dict[NoSighting, set[int]] = defaultdict(set)
    topics = {column: topic for column, name in _unused(register, columns).items() if (topic := topic_of(name))}
    if Role.HOW in columns:
        topics[columns[Role.HOW]] = Topic.RESULT
    for column, topic in topics.items():
        cells = cells_of(rows, column)
        denials = {cell: denies_a_sighting(cell, topic) for cell in request.through(list(set(cells)), 0.8, 0.8)}
        for row, cell in zip(rows, cells):
            if denial := denials[cell]:
                found[denial].add(row.number)
    request.warn_of(
        found[NoSighting.NOTHING_FOUND],
        tr(
            "the row says that nothing was found, yet it counts as a sighting, and draws the forecast to that place. "
            "Move an empty search to the patrol log."
        ),
    )
    request.warn_of(
        found[NoSighting.GANG_ENDED],
        tr(
            "the row tells of a surrender or an end, yet it counts as a sighting. Remove it unless the gang was there. "
            'If the gang has ended, give that day under "Ended" in the list of gangs.'
        ),
    )


def coarse_rows(register: Register, rows: Sequence[Row], column: int, request: Request) -> set[int]:
    """The rows to leave out because their precision marks them as an area's centre. If they are kept, it warns."""
    coarse = {row.number for row in compress(rows, coarse_marks(register.headings[column], cells_of(rows, column)))}
    cause = tr(
        "the precision in {column} marks the position as the centre of a district or a state, not a place.",
        column=register.label(column, request.kind),
    )
    if request.skip_coarse:
        request.remark_on(coarse, cause + " " + tr("Such rows were left out."))
        return coarse
    request.warn_of(
        coarse, cause + " " + tr("To leave such rows out, tick {setting}.", setting=request.setting("SKIP_COARSE"))
    )
    return set()


def warn_of_unknown_grades(rows: Sequence[int], request: Request) -> None:
    """Warns that these rows' grades could not be read."""
    mend = tr("Write A to F, 1 to 6, a code such as B2, or a word such as confirmed, probable or doubtful.")
    request.warn_of(rows, tr("the grade is not known, so the tip counts as ungraded.") + " " + mend)


def _unused(register: Register, columns: Columns) -> dict[int, str]:
    return {column: heading for column, heading in enumerate(register.headings) if column not in columns.values()}


def _by_gang(records: Sequence[Record]) -> list[list[Record]]:
    keys = {gang: gang_key(gang) for gang in {record.gang for record in records}}
    return list(grouped(records, lambda record: keys[record.gang]).values())
