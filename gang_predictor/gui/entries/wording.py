"""How the panel words an entry: in a note and in the list."""

from __future__ import annotations

import datetime
import math

from ...core.gang_list import Action, GangChange
from ...core.patrol_log import Result
from ...core.register_kinds import PATROLS, TIPS
from ...core.text import tr
from ...records.additions import AnyEntry, Entry
from ...records.parse.grades import GRADE_LETTERS
from ..plan.shown_plan import party_name
from ..widgets import day
from .place_names import LonLat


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
        return ", ".join(filter(None, [f"{tr('tip')} {grade_of(entry)}".strip(), entry.gang]))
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


def grade_of(entry: Entry) -> str:
    """A tip's letter, or "" if it has no grade."""
    return "" if entry.grade is None else GRADE_LETTERS[entry.grade]


def as_text(place: LonLat, decimals: int = 5) -> str:
    """A position with its hemispheres, so that it reads back one way only. Five decimals are about a metre."""
    longitude, latitude = place
    return f"{abs(latitude):.{decimals}f} {'NS'[latitude < 0]}, {abs(longitude):.{decimals}f} {'EW'[longitude < 0]}"
