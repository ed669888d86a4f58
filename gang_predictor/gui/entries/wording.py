"""How the panel words an entry: in a note, in the list, and as a row for Excel."""

from __future__ import annotations

import datetime
import math

from ...core.gang_list import Action, GangChange
from ...core.patrol_log import Result
from ...core.register_kinds import PATROLS, TIPS
from ...core.text import tr
from ...gis.features import excel_safe
from ...records.additions import AnyEntry, Entry
from ...records.parse.grades import GRADE_LETTERS
from ..plan.shown_plan import party_name
from ..widgets import day


def result_name(result: Result) -> str:
    """What a party reported, in the user's language."""
    names = {
        Result.NOTHING: tr("Found nothing"),
        Result.DID_NOT_GO: tr("Did not go"),
        Result.SIGHTING: tr("Made a sighting"),
    }
    return names.get(result, "")


def what_of(entry: AnyEntry) -> str:
    """An entry's kind and subject, such as "tip B, Amber group". It has no place, which for a tip is secret."""
    if isinstance(entry, GangChange):
        names = {"gang": entry.gang, "other": entry.other}
        return {
            Action.RENAME: tr("{gang} is now called {other}", **names),
            Action.MERGE: tr("{gang} has joined {other}", **names),
            Action.SPLIT: tr("{other} has split from {gang}", **names),
            Action.END: tr("{gang} has ended", **names),
        }[entry.action]
    if entry.kind is PATROLS:
        return ", ".join(filter(None, [tr("patrol"), party_name(entry.party), result_name(entry.result)]))
    if entry.kind is TIPS:
        return ", ".join(filter(None, [f"{tr('tip')} {_grade(entry)}".strip(), entry.gang]))
    return ", ".join(filter(None, [tr("sighting"), entry.gang, entry.how]))


def described(entry: AnyEntry) -> str:
    """An entry's kind, subject and date."""
    return f"{what_of(entry)}, {date_of(entry)}"


def date_of(entry: AnyEntry) -> str:
    """An entry's date, or "?" for one that was spoilt outside the panel."""
    return "?" if entry.date == datetime.date.min else day(entry.date)


def has_place(entry: AnyEntry) -> bool:
    """Whether an entry has a position. A change to a gang has none, and a lost one is NaN."""
    return isinstance(entry, Entry) and not math.isnan(entry.longitude)


def cells_of(entry: AnyEntry) -> list[str]:
    """An entry as a register's row. The date is written year first, which Excel reads rightly in every country."""
    date = entry.date.isoformat()
    if isinstance(entry, GangChange):  # under Gang, Also called, Ended, Split from and Split on
        if entry.action is Action.END:
            return [excel_safe(entry.gang), "", date]
        other, gang = excel_safe(entry.other), excel_safe(entry.gang)
        return [other, "", "", gang, date] if entry.action is Action.SPLIT else [other, gang]
    if entry.kind is PATROLS:
        cells = [date, excel_safe(entry.beat), excel_safe(entry.party), entry.result.value]
        return cells if entry.beat else cells + _place(entry)
    return [excel_safe(entry.gang), date, *_place(entry), _grade(entry) or excel_safe(entry.how)]


def _place(entry: Entry) -> list[str]:
    return [f"{entry.latitude:.5f}", f"{entry.longitude:.5f}"] if has_place(entry) else ["", ""]


def _grade(entry: Entry) -> str:
    return "" if entry.grade is None else GRADE_LETTERS[entry.grade]
