"""A patrol plan as plain values. It holds no seed and no tip, but it is for the office: it says why."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from ..core.records import Record
from ..core.text import tr
from ..forecast.camp_alerts import camp_name
from .beats import Beat
from .settings import PlanSettings, level_of


@dataclass(frozen=True)
class Party:
    """A party that patrols. Parties are numbered from 1, in the order of their camps' rows."""

    number: int
    camp: Record | None = None  # None for one that may go anywhere

    @property
    def name(self) -> str:
        return tr("Party {number}", number=self.number)

    @property
    def camp_name(self) -> str:
        return "" if self.camp is None else camp_name(self.camp)


@dataclass(frozen=True)
class Order:
    """One party's beat for one day. Only the first three fields may leave the office."""

    date: datetime.date
    party: Party
    beat: Beat
    expected: float  # the sum of all gangs' probabilities in the beat
    reason: str  # BEST, DRAWN or PINNED
    rests_on_tip: bool  # tips point at the beat, and it would not be ordered without them


@dataclass(frozen=True)
class CampWarning:
    """How much one camp has to fear on one day. Its level may leave the office, and its probability may not."""

    date: datetime.date
    camp: Record
    probability: float  # that any gang is within `PlanSettings.warning_km`

    @property
    def level(self) -> str:
        return level_of(self.probability)


@dataclass(frozen=True)
class PlanDay:
    """One day of a plan. Its costs are worth that was given up, in the unit of `Order.expected`."""

    date: datetime.date
    orders: list[Order]  # by party
    idle: list[Party]  # that have no beat left in reach
    warnings: list[CampWarning]  # the likeliest first
    lot_cost: float
    rest_cost: float
    pin_cost: float  # of the pins and the bars
    resting: list[Beat]
    tired_pins: list[Beat]  # that would rest, were they not pinned
    out_of_reach: list[tuple[Beat, float]]  # likely beats that no party can reach, each with its worth
    gangs: int  # how many were forecast
    in_reach: float  # the worth of all the beats that some party can reach

    @property
    def expected(self) -> float:
        """How many gangs the ordered beats are expected to hold."""
        return sum(order.expected for order in self.orders)


@dataclass(frozen=True)
class Plan:
    """Which party goes to which beat on each of the next days, and each camp's warning: a proposal for an officer.

    `planner.Planner` makes one from forecasts.

    >>> from gang_predictor.patrols.squares import MgrsSquares
    >>> order = Order(datetime.date(2024, 3, 1), Party(1), MgrsSquares().named("45Q UF 1 3"), 0.25, "best", False)
    >>> day = PlanDay(order.date, [order], [], [], 0, 0, 0, [], [], [], gangs=1, in_reach=1)
    >>> [(one.party.name, one.beat.name) for one in Plan([day], [order.party], PlanSettings(), False).orders]
    [('Party 1', '45Q UF 1 3')]
    """

    days: list[PlanDay]
    parties: list[Party]
    settings: PlanSettings
    shaped_by_tips: bool

    @property
    def orders(self) -> list[Order]:
        """All orders, by date and then by party."""
        return [order for day in self.days for order in day.orders]

    @property
    def warnings(self) -> list[CampWarning]:
        """All camp warnings, by date and then the likeliest first."""
        return [warning for day in self.days for warning in day.warnings]
