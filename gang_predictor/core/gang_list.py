"""The list of gangs: which names are one gang, which gang split from which, and which have ended."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import ClassVar

from .errors import UserError
from .records import Record, gang_key
from .register_kinds import GANGS, RegisterKind
from .text import tr


@dataclass(frozen=True)
class ListedGang:
    """What the list says of one gang."""

    name: str  # the one to print
    other_names: tuple[str, ...] = ()
    ended: datetime.date | None = None  # the first day with no map
    parent: str = ""  # the gang that it split from,
    split_on: datetime.date | None = None  # and the first day on which it was apart
    row: int = 0  # by which a message names it


class Action(Enum):
    """What can become of a gang. The values are stored in the file of additions."""

    RENAME = "rename"
    MERGE = "merge"
    SPLIT = "split"
    END = "end"


@dataclass(frozen=True)
class GangChange:
    """A change to the list of gangs, made in the panel. A new name and a merger hold for all dates."""

    kind: ClassVar[RegisterKind] = GANGS
    action: Action
    gang: str
    date: datetime.date
    other: str = ""  # its new name, the gang that it joins, or the splinter that leaves it


@dataclass(frozen=True)
class GangList:
    """The gangs that have other names, a parent or an end. A gang that is not listed has none of these.

    Every method takes any of a gang's names, in any case and spacing.

    >>> gangs = GangList((ListedGang("Sal Ridge", ("Ridge squad",), ended=datetime.date(2024, 5, 1)),))
    >>> gangs.name_of("RIDGE SQUAD"), gangs.name_of("River")
    ('Sal Ridge', 'River')
    >>> gangs.ended_on("Sal Ridge"), gangs.known_on(datetime.date(2024, 4, 30)).ended_on("Sal Ridge")
    (datetime.date(2024, 5, 1), None)
    """

    gangs: tuple[ListedGang, ...] = ()

    def __getitem__(self, name: str) -> ListedGang:
        return self._by_key.get(gang_key(name)) or ListedGang(name)

    def knows(self, name: str) -> bool:
        """Whether the name is on the list, as a gang's name or as one of its others."""
        return gang_key(name) in self._by_key

    def name_of(self, name: str) -> str:
        """The name to print for a gang."""
        return self[name].name

    def other_names(self, gang: str) -> tuple[str, ...]:
        """The names besides the printed one under which a gang's sightings and tips may be recorded."""
        return self[gang].other_names

    def parent_of(self, gang: str) -> str:
        """The gang that this one split from, or ""."""
        return self.name_of(self[gang].parent)

    def ended_on(self, gang: str) -> datetime.date | None:
        """The first day on which a gang gets no map, or None if it has not ended."""
        return self[gang].ended

    def has_ended(self, gang: str, date: datetime.date) -> bool:
        """Whether a gang ended on that day or earlier."""
        return (ended := self.ended_on(gang)) is not None and ended <= date

    def is_active(self, gang: str, date: datetime.date) -> bool:
        """Whether a gang gets a map on a day: it has split off, if it is a splinter, and has not ended."""
        return (self[gang].split_on or date) <= date and not self.has_ended(gang, date)

    def known_on(self, date: datetime.date) -> GangList:
        """The list without the splits and the endings that came after a day."""
        gangs = (gang if self.has_ended(gang.name, date) else replace(gang, ended=None) for gang in self.gangs)
        return GangList(
            tuple(g if (g.split_on or date) <= date else replace(g, parent="", split_on=None) for g in gangs)
        )

    def ancestors(self, gang: str) -> Iterator[tuple[str, datetime.date]]:
        """The gang's parent, its parent's parent and so on, each with the day before which its sightings pass down."""
        listed, before, met = self[gang], datetime.date.max, set()
        while listed.split_on and listed.name not in met:
            met.add(listed.name)
            before, listed = min(before, listed.split_on), self[listed.parent]
            yield listed.name, before

    def is_own_ancestor(self, gang: str) -> bool:
        """Whether the splits make a loop that leads back to this gang."""
        return any(name == self.name_of(gang) for name, _ in self.ancestors(gang))

    def with_inherited(self, sightings: Mapping[str, list[Record]]) -> dict[str, list[Record]]:
        """Each gang's sightings, with those that a splinter inherits. These keep the name of the gang that was seen."""
        by_key, gangs = {gang_key(gang): seen for gang, seen in sightings.items()}, dict(sightings)
        for splinter in self.gangs:
            inherited = [
                record
                for ancestor, before in self.ancestors(splinter.name)
                for record in by_key.get(gang_key(ancestor), ())
                if record.date and record.date < before
            ]
            if inherited:
                gangs[splinter.name] = inherited + gangs.get(splinter.name, [])
        return dict(sorted(gangs.items()))

    def renamed(self, records: Sequence[Record]) -> list[Record]:
        """The records, each under the name that its gang is printed by."""
        names = {name: self.name_of(name) for name in {record.gang for record in records}}
        return [r if names[r.gang] == r.gang else replace(r, gang=names[r.gang]) for r in records]

    def changed(self, change: GangChange) -> GangList:
        """The list after a change. A date or a parent that it already holds stays. Raises if the change cannot be."""
        gang, other = self[change.gang], self[change.other]
        if change.action is Action.END:
            return self._with(replace(gang, ended=gang.ended or change.date))
        if not gang_key(change.other):
            raise UserError(tr("There is no gang name."))
        is_same = gang_key(gang.name) == gang_key(other.name)
        if change.action is Action.SPLIT:
            after = self._with(other if other.parent else replace(other, parent=gang.name, split_on=change.date))
        elif change.action is Action.MERGE:
            # A splinter that takes its parent in has all those sightings as its own.
            rejoins = gang_key(self.parent_of(other.name)) == gang_key(gang.name)
            after = self._with(_also_called(replace(other, parent="", split_on=None) if rejoins else other, gang))
        elif is_same or not self.knows(change.other):
            after = self._with(_also_called(replace(gang, name=change.other), gang))
        else:
            raise UserError(
                tr('"{name}" is the name of another gang. Merge the two, or choose another name.', name=change.other)
            )
        if after.is_own_ancestor(change.other):
            raise UserError(tr('"{name}" would have split from itself.', name=change.other))
        return after

    def _with(self, gang: ListedGang) -> GangList:
        """The list with this gang in place of every one that bears one of its names."""
        keys = set(map(gang_key, (gang.name, *gang.other_names)))
        return GangList((*(other for other in self.gangs if gang_key(other.name) not in keys), gang))

    @cached_property
    def _by_key(self) -> dict[str, ListedGang]:
        return {gang_key(name): gang for gang in self.gangs for name in (gang.name, *gang.other_names)}


def _also_called(gang: ListedGang, former: ListedGang) -> ListedGang:
    names = {gang_key(name): name for name in (*gang.other_names, former.name, *former.other_names)}
    return replace(gang, other_names=tuple(name for key, name in names.items() if key != gang_key(gang.name)))
