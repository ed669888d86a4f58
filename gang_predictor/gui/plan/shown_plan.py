"""A patrol plan as the panel lists and draws it: made now as the briefing will make it, or read as it was issued."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry

from ...briefing.issued import IssuedCopy
from ...briefing.morning import MorningFit, fit_morning
from ...briefing.notes import day_seed
from ...core.feedback import Feedback
from ...core.forecast import Forecast
from ...core.text import percent, tr
from ...forecast.camp_alerts import camp_name
from ...forecast.inputs import Inputs
from ...forecast.why import why
from ...gis.crs import wgs84
from ...gis.shapes import in_km, moved
from ...patrols.beats import Beat
from ...patrols.morning import weigh_days
from ...patrols.plan import PlanDay
from ...patrols.planner import Planner
from ...patrols.request import PlanRequest
from ...patrols.settings import LEVELS, PlanSettings
from ...patrols.summary import summary_lines, warning_lines
from ...patrols.worth import Worth
from ..entries.place_names import LonLat
from ..widgets import day

GANGS_EXPLAINED, LEAST_EXPLAINED = 2, 0.01  # after the likeliest gang, none under this probability is explained


@dataclass(frozen=True, eq=False)
class ShownBeat:
    """A beat, and the order for it if there is one. A row with no name is a party that has no beat."""

    name: str
    shape: QgsGeometry  # in WGS 84; empty for a name that no beat has
    party: str = ""
    camp: str = ""
    expected: float | None = None
    reason: str = ""
    rests_on_tip: bool = False

    @classmethod
    def of(cls, beat: Beat) -> ShownBeat:
        return cls(beat.name, QgsGeometry.fromWkt(beat.shape.wkt))


@dataclass(frozen=True, eq=False)
class ShownDay:
    """One day of a plan. Each camp has its name, its warning and, unless it was issued, its probability."""

    date: datetime.date
    orders: list[ShownBeat]
    camps: list[tuple[str, str, float | None]]  # the most exposed first
    summary: list[str]


@dataclass(eq=False)
class PlanBasis:
    """What a day's plan is made from. It keeps the forecasts, so that a pin or another party costs none.

    Its methods are for a worker thread.
    """

    inputs: Inputs
    request: PlanRequest
    date: datetime.date
    unseen_days: int
    home: Path | None  # of the briefings
    _fit: MorningFit | None = None
    _worths: dict[int, tuple[list[Worth], list[Worth] | None]] = field(default_factory=dict)  # by the number of days
    _forecasts: dict[int, dict[str, Forecast]] = field(default_factory=dict)  # of the day that was last explained

    def plan(self, settings: PlanSettings, seed: str, feedback: Feedback) -> tuple[list[ShownDay], str]:
        """The plan's days, and its seed: that of the day's briefing if there is one, and else `seed`."""
        seed = (day_seed(self.home, self.date) if self.home else "") or seed
        planner = Planner(replace(self.request, settings=settings), feedback)
        if settings.days not in self._worths:
            fit = self._fitted(feedback)
            self._worths = {settings.days: weigh_days(planner, fit.forecaster, fit.mapped, self.date, feedback)}
        plan = planner.plan(self.date, seed, *self._worths[settings.days], feedback)
        return list(map(_shown_day, plan.days)), seed

    def beat_at(self, place: LonLat) -> ShownBeat | None:
        (beat,) = self.request.beats.at(np.array([place]))
        return None if beat is None else ShownBeat.of(beat)

    def beat_named(self, name: str) -> ShownBeat:
        beat = self.request.beats.named(name)
        return ShownBeat(name, QgsGeometry()) if beat is None else ShownBeat.of(beat)

    def why(self, beat: ShownBeat, days_ahead: int, feedback: Feedback) -> list[str]:
        """What puts the likeliest gangs in a beat, on a day of the plan."""
        fit, reasons = self._fitted(feedback), []
        if days_ahead not in self._forecasts:
            ahead = {g: list(fit.forecaster.days_ahead(g, self.date, days_ahead + 1, feedback))[-1] for g in fit.mapped}
            self._forecasts = {days_ahead: ahead}
        for gang, forecast in self._forecasts[days_ahead].items():
            crs = fit.forecaster.sightings.crs[gang]
            if (shape := moved(beat.shape, crs.transform_from(wgs84()))) is not None:
                reasons.append((gang, why(forecast, in_km(shape, crs))))
        lines: list[str] = []
        for gang, reason in sorted(reasons, key=lambda pair: -pair[1].probability)[:GANGS_EXPLAINED]:
            if not lines or reason.probability >= LEAST_EXPLAINED:
                chance = percent(reason.probability)
                lines += [
                    tr("{gang}: {chance} in {beat}", gang=gang, chance=chance, beat=beat.name),
                    *reason.lines(day),
                ]
        return lines

    def _fitted(self, feedback: Feedback) -> MorningFit:
        if self._fit is None:
            self._fit = fit_morning(self.inputs, self.date, self.unseen_days, Feedback())
        return self._fit


def issued_days(copy: IssuedCopy) -> list[ShownDay]:
    """The plan of an earlier briefing. Empty if it had none."""
    orders, warnings, days = copy.orders(), copy.camp_warnings(), []
    for date in sorted({order.date for order in orders}):
        shown = [
            ShownBeat(o.beat, o.shape, party_name(o.party), o.camp, o.expected, o.reason, o.rests_on_tip)
            for o in orders
            if o.date == date
        ]
        camps = [(camp, level, None) for when, camp, level in warnings if when == date and level in LEVELS]
        days.append(ShownDay(date, shown, sorted(camps, key=lambda camp: -LEVELS[camp[1]]), [tr("As it was issued.")]))
    return days


def party_name(stored: str) -> str:
    """A party's name, from the number that a briefing or an entry stores."""
    return tr("Party {number}", number=stored) if stored.isdigit() else stored


def _shown_day(planned: PlanDay) -> ShownDay:
    orders: Sequence[ShownBeat] = [
        replace(
            ShownBeat.of(order.beat),
            party=order.party.name,
            camp=order.party.camp_name,
            expected=order.expected,
            reason=order.reason,
            rests_on_tip=order.rests_on_tip,
        )
        for order in planned.orders
    ]
    idle = [ShownBeat("", QgsGeometry(), party.name, party.camp_name) for party in planned.idle]
    camps = [(camp_name(warning.camp), warning.level, warning.probability) for warning in planned.warnings]
    return ShownDay(planned.date, [*orders, *idle], list(camps), [*warning_lines(planned), *summary_lines(planned)])
