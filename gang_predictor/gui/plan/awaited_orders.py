"""Which of the orders of the last few days have no row in the patrol log yet."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsPointXY

from ...briefing.archive import Archive
from ...briefing.issued import IssuedOrder
from ...core.patrol_log import Patrol
from ...core.records import gang_key

DAYS_AWAITED = 7


@dataclass(frozen=True, eq=False)
class PatrolLog:
    """The rows of the patrol log, and the orders that still await one, the latest day first."""

    patrols: Sequence[Patrol] = ()
    awaited: Sequence[IssuedOrder] = ()


def awaited_orders(archive: Archive, patrols: Sequence[Patrol], today: datetime.date) -> list[IssuedOrder]:
    """The orders of the week before `today` for which the log names neither the party nor the beat on that day."""
    awaited = []
    for date in (today - datetime.timedelta(days) for days in range(1, DAYS_AWAITED + 1)):
        logged = [patrol for patrol in patrols if patrol.date == date]
        awaited += [order for order in archive.orders_on(date) if not any(_answers(one, order) for one in logged)]
    return awaited


def _answers(patrol: Patrol, order: IssuedOrder) -> bool:
    number = re.fullmatch(r"(?:party|दल)?(\d+)", gang_key(patrol.party))
    return (
        gang_key(patrol.beat) == gang_key(order.beat)
        or (number is not None and [int(number[1])] == list(map(int, re.findall(r"\d+", order.party))))
        or any(order.shape.contains(QgsPointXY(*place)) for place in patrol.places)
    )
