"""The sheet and the orders that an office had issued by the time of a sighting."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from itertools import takewhile
from typing import Callable, TypeVar

from shapely import wkb

from ...core.feedback import Feedback
from ...core.gang_list import GangList
from ...core.records import Record
from ...patrols.beats import NOWHERE, Beat
from ...patrols.settings import MOST_DAYS
from ..archive import Archive
from ..issued import DamagedBriefing, IssuedCopy, IssuedOrder, IssuedSheet
from .facts import PatrolDay

Found = TypeVar("Found")


class IssuedBefore:
    """Looks up the office's briefings. One that proves damaged gets a warning, and is as if it was never issued.

    A briefing that was made again after a sighting, and counted it, is never checked against that sighting.
    """

    def __init__(self, archive: Archive, gang_list: GangList, feedback: Feedback) -> None:
        self._archive, self._gang_list, self._feedback = archive, gang_list, feedback
        self._orders: dict[IssuedCopy, list[PatrolDay]] = {}

    def sheet(self, sighting: Record, previous: Record | None) -> IssuedSheet | None:
        """The gang's last sheet before a sighting, unless the `previous` sighting already followed that sheet."""

        def find() -> IssuedSheet | None:
            for copy in self._copies(sighting.date, previous.date if previous else None):
                if (name := self._name_in(copy, sighting.gang)) and not self._counted(copy, sighting):
                    is_spent = previous and copy.date == previous.date and not self._counted(copy, previous)
                    return None if is_spent else copy.sheet(name)
            return None

        return self._despite_damage(find)

    def orders(self, date: datetime.date, blind_to: Record | None = None) -> list[PatrolDay]:
        """A day's orders, from the last plan that covered the day and did not count the sighting `blind_to`."""

        def find() -> list[PatrolDay]:
            for copy in self._copies(date, date - datetime.timedelta(MOST_DAYS - 1)):
                if copy not in self._orders:
                    self._orders[copy] = [_patrol_day(order) for order in copy.orders()]
                orders = [order for order in self._orders[copy] if order.date == date]
                if orders and not (blind_to and self._counted(copy, blind_to)):
                    return orders
            return []

        return self._despite_damage(find)

    def _copies(self, last: datetime.date | None, first: datetime.date | None) -> Iterator[IssuedCopy]:
        copies = self._archive.copies(last or datetime.date.max, with_tips=True)
        return takewhile(lambda copy: copy.date >= (first or datetime.date.min), copies)

    def _name_in(self, copy: IssuedCopy, gang: str) -> str | None:
        return copy.name_for([gang, *self._gang_list.other_names(gang)])

    def _counted(self, copy: IssuedCopy, sighting: Record) -> bool:
        name = self._name_in(copy, sighting.gang)
        return name is not None and sighting.date in (copy.days_seen(name) or ())

    def _despite_damage(self, find: Callable[[], Found]) -> Found:
        while True:
            try:
                return find()
            except DamagedBriefing as damage:
                damage.warn(self._feedback)
                self._archive = self._archive.without(damage.path)


def _patrol_day(order: IssuedOrder) -> PatrolDay:
    """An order with its beat as it was then, since the unit may have redrawn its beats."""
    shape = wkb.loads(bytes(order.shape.asWkb()))
    return PatrolDay(order.date, Beat(order.beat, NOWHERE, shape, shape.representative_point().coords[0]), order.reason)
