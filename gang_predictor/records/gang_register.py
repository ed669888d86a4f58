"""The list of gangs, read from its register and from the changes made in the panel, and checked."""

from __future__ import annotations

import datetime
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..core.errors import UserError
from ..core.feedback import Feedback, Message
from ..core.gang_list import GangList, ListedGang
from ..core.records import Record, gang_key, grouped, tidy
from ..core.register_kinds import GANGS, SIGHTINGS
from ..core.text import tr
from .additions import entry_of, list_gang_changes, row_of
from .checks.bad_rows import BadRows
from .formats.worksheet import listed
from .parse.cells import is_blank
from .parse.faults import Fault
from .parse.gangs import near_misses, similar_names
from .parse.headings import Role
from .reading import Reading
from .registers import History, for_entries, naming_the_register, read_with_entries
from .request import Request

Problem = tuple[Sequence[int], str]  # rows, and what is wrong with them


def read_gang_list(request: Request, feedback: Feedback) -> GangList:
    """The whole list. A row that contradicts itself or another is refused, whatever the setting for bad rows."""
    request = replace(request, kind=GANGS, feedback=feedback)
    reading, _ = read_with_entries(replace(request, additions=None))
    gangs = GangList(tuple(_listed_gangs(reading)))
    _refuse([*_incomplete_rows(gangs), *_names_claimed_twice(gangs)] or list(_impossible_splits(gangs)), request)
    entries = for_entries(request)
    with naming_the_register(entries):
        changes = list_gang_changes(request.additions) if request.additions else {}
    for entry_id, change in changes.items():
        try:
            gangs = gangs.changed(change)
        except UserError as error:  # the register has changed since, and wins
            entries.warn_of([row_of(GANGS, entry_id)], tr("this change is not made.") + f" {error}")
    return gangs


def check_against_sightings(gangs: GangList, history: History, day: datetime.date | None, request: Request) -> None:
    """Refuses a parent that is known nowhere, and warns of misspelt rows and of sightings outside a gang's life.

    `history` holds the sightings that were read for `day`, and `request` is the list's own.
    """
    seen = grouped(history.sightings, lambda record: record.gang)
    known = {gang_key(name) for name in seen} | history.left_out
    problems = []
    for gang in (gangs.known_on(day) if day and history.has_later_rows else gangs).gangs:
        if gang.row and gang.parent and not gangs.knows(gang.parent) and gang_key(gang.parent) not in known:
            cause = tr('"{parent}" is neither on the list nor among the earlier sightings.', parent=gang.parent)
            alike = similar_names(gang.parent, [name for name in seen if name != gang.name])
            mend = tr('If it is "{name}", spell it so.', name=alike[0]) if alike else tr("Check the spelling.")
            problems.append(([gang.row], f"{cause} {mend}"))
    _refuse(problems, request)
    for gang in (gangs.known_on(day) if day else gangs).gangs:
        _warn_of_untimely_sightings(gang, seen.get(gang.name, []), request)
    unlisted = [name for name in seen if not gangs.knows(name)]
    for gang in (gang for gang in gangs.gangs if gang.row):
        _warn_of_slips(gang, bool(gang.name in seen or gang.parent or history.has_later_rows), unlisted, request)


def _warn_of_slips(gang: ListedGang, is_found: bool, unlisted: Sequence[str], request: Request) -> None:
    """Warns of a row that has no effect on the gang that it was probably meant for."""
    if not is_found and (alike := similar_names(gang.name, unlisted)):
        cause = tr('no sighting is of "{gang}".', gang=gang.name)
        request.warn_of([gang.row], cause + " " + tr('If it is "{name}", spell it so.', name=alike[0]))
    parts = {gang_key(part) for name in gang.other_names for part in re.split(r"[,/|&।]| and | और ", name)}
    if missed := [name for name in unlisted if gang_key(name) in parts]:
        problem = tr('"{name}" is kept as a gang of its own. Part the other names with semicolons.', name=missed[0])
        request.warn_of([gang.row], problem)
    for pair in near_misses([*gang.other_names, *unlisted]) if gang.other_names else ():
        seen, other = sorted(pair, key=gang.other_names.__contains__)
        if seen in unlisted and other in gang.other_names:
            problem = tr(
                '"{name}" is kept as a gang of its own. If it is "{other}", spell the two alike.',
                name=seen,
                other=other,
            )
            request.warn_of([gang.row], problem)


def _warn_of_untimely_sightings(gang: ListedGang, seen: Sequence[Record], request: Request) -> None:
    late = [record.row for record in seen if gang.ended and record.date and record.date > gang.ended]
    early = [record.row for record in seen if gang.split_on and record.date and record.date < gang.split_on]
    after_end = tr(
        "{gang} was seen after it ended on {date}. It gets no map. If it is active again, clear that date in the list "
        "of gangs.",
        gang=gang.name,
        date=gang.ended,
    )
    before_split = tr(
        "{gang} was seen before it split off on {date}. Check that date in the list of gangs.",
        gang=gang.name,
        date=gang.split_on,
    )
    for rows, problem in ((late, after_end), (early, before_split)):
        for name, are_entries in ((SIGHTINGS.parameter, False), ("ADDITIONS", True)):
            replace(request, name=name).warn_of([row for row in rows if bool(entry_of(row)) == are_entries], problem)


def _listed_gangs(reading: Reading) -> Iterator[ListedGang]:
    if not reading.records:
        return
    names, others, parents = (reading.texts(role) for role in (Role.GANG, Role.ALSO_CALLED, Role.SPLIT_FROM))
    ends, splits = reading.dates(Role.ENDED), reading.dates(Role.SPLIT_ON)
    for row in (record.row for record in reading.records):
        cell = reading.rows[row].at(reading.columns[Role.ALSO_CALLED]) if others[row] else ""
        typed = cell if isinstance(cell, str) else others[row]  # with the line breaks that tidying takes out
        other_names = tuple(tidy(name) for name in re.split("[;；\r\n]", typed) if not is_blank(name))
        yield ListedGang(names[row], other_names, ends[row], parents[row], splits[row], row)


def _incomplete_rows(gangs: GangList) -> Iterator[Problem]:
    if unnamed := [gang.row for gang in gangs.gangs if not gang.name]:
        yield unnamed, Fault.NO_GANG.reason()
    if halves := [gang.row for gang in gangs.gangs if bool(gang.parent) != bool(gang.split_on)]:
        yield halves, tr('A split needs both "Split from" and "Split on". Fill in the other, or clear both.')


def _names_claimed_twice(gangs: GangList) -> Iterator[Problem]:
    claims: dict[str, dict[int, str]] = defaultdict(dict)
    for gang in gangs.gangs:
        for name in filter(None, (gang.name, *gang.other_names)):
            claims[gang_key(name)][gang.row] = name
    for names in claims.values():
        if len(names) > 1:
            yield list(names), tr('The name "{name}" is claimed twice. Keep it in one row.', name=min(names.values()))


def _impossible_splits(gangs: GangList) -> Iterator[Problem]:
    if loops := [gang.row for gang in gangs.gangs if gangs.is_own_ancestor(gang.name)]:
        yield loops, tr('These splits make a loop, in which a gang split from itself. Correct "Split from".')
    if backward := [gang.row for gang in gangs.gangs if gang.ended and gang.split_on and gang.ended < gang.split_on]:
        yield backward, tr("The gang ended before it split off. Correct one of the dates.")


def _refuse(problems: Sequence[Problem], request: Request) -> None:
    messages = [Message(f"{listed(rows)}: {text}", True, request.name, tuple(rows)) for rows, text in problems]
    if messages:
        with naming_the_register(request):
            raise BadRows("\n".join([tr("The list cannot be used."), *(m.text for m in messages)]), messages)
