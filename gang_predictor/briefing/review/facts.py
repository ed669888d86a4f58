"""What happened in the period of a review: the sightings, the orders that were issued, and where patrols went."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ...core.period import Period
from ...core.records import Record
from ...core.sector_sizes import SectorSizes
from ...forecast.inputs import Inputs
from ...patrols.beats import Beat, Beats
from ..archive import Archive
from .replayed_plans import PlanReplay


@dataclass(frozen=True, eq=False)
class ReviewRequest:
    """What a review is asked for, besides the inputs of its forecasts."""

    period: Period
    archive: Archive  # the briefings that were issued
    plans: PlanReplay  # with the beats, the parties and the patrol log
    sector_sizes: SectorSizes

    @property
    def beats(self) -> Beats:
        return self.plans.request.beats


@dataclass(frozen=True)
class PatrolDay:
    """One party in one beat on one day."""

    date: datetime.date
    beat: Beat
    reason: str  # why the beat was ordered that day, or "" if it was not


@dataclass(frozen=True, eq=False)
class ReviewFacts:
    """The records from which the four questions of a review are answered."""

    inputs: Inputs
    request: ReviewRequest
    sightings_by_gang: dict[str, list[Record]]  # each gang's own, one a day, up to the period's end, in date order
    orders: list[PatrolDay]  # as issued for the period's days
    likely: dict[Beat, float]  # the beats where the forecasts put the gangs, likeliest first, each with its share

    @cached_property
    def sightings(self) -> list[Record]:
        """All gangs' sightings within the period."""
        return [one for own in self.sightings_by_gang.values() for one in dated_in(own, self.request.period)]

    @cached_property
    def has_log(self) -> bool:
        """Whether the patrol log has a patrol within the period."""
        return any(visit.date in self.request.period for visit in self.request.plans.request.visits)

    @cached_property
    def patrol_days(self) -> list[PatrolDay]:
        """Where the log says that parties went. Without a log of the period, where they were ordered."""
        if not self.has_log:
            return self.orders
        reasons = {(order.date, order.beat): order.reason for order in self.orders}
        visits = (visit for visit in self.request.plans.request.visits if visit.date in self.request.period)
        return [PatrolDay(visit.date, visit.beat, reasons.get((visit.date, visit.beat), "")) for visit in visits]


def dated_in(sightings: Sequence[Record], period: Period) -> list[Record]:
    """The sightings of a period."""
    return [sighting for sighting in sightings if sighting.date and sighting.date in period]
