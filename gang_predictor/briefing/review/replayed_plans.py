"""The patrol plans of past mornings, made again from what was known then, and the back-test's scores of them."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.allocation import has_solver
from ...core.backtest import Tally
from ...core.feedback import Feedback
from ...core.records import Record, grouped, lonlat_of
from ...core.text import tr
from ...forecast.backtest.replay import seen_by
from ...forecast.backtest.results import Results
from ...forecast.backtest.tables import hit_rate_table, rate_and_interval
from ...forecast.forecaster import Forecaster
from ...forecast.inputs import Inputs
from ...gis.html import Html, paragraph, section
from ...patrols.plan import PlanDay
from ...patrols.planner import Planner
from ...patrols.request import PlanRequest
from ...patrols.settings import LEVELS, level_name
from ...patrols.worth import Worth
from .places import holds, km_from


@dataclass(frozen=True, eq=False)
class PlanReplay:
    """Weighs the beats and plans the patrols on any past mornings, for all the gangs that a briefing would have mapped.

    Each morning is planned alone. A beat rests if the patrol log says so, and not for the replay's own earlier orders.
    """

    inputs: Inputs
    request: PlanRequest
    unseen_days: int  # a gang unseen for longer is left out; 0 leaves none out
    seed: str = ""

    def plans(self, dates: Iterable[datetime.date], feedback: Feedback) -> dict[datetime.date, PlanDay]:
        """Each morning's plan. There is none without parties or scipy, or on a morning with no gang to plan for."""
        if not self.request.parties:
            return {}
        if not has_solver():
            feedback.warn(tr("Patrol plans are not scored, since this QGIS lacks scipy."))
            return {}
        planner, worths = Planner(self.request, feedback), self.worths(dates, feedback.part(0, 0.9))
        return {
            date: planner.plan(date, f"{self.seed} {date}", [worths[date]]).days[0]
            for date in feedback.part(0.9, 1).each(list(worths))
        }

    def worths(self, dates: Iterable[datetime.date], feedback: Feedback) -> dict[datetime.date, Worth]:
        """The probability of all gangs together in each beat, on each morning that had a gang to forecast."""
        mornings = sorted(set(dates))
        if not mornings or not (gangs := seen_by(self.inputs, mornings[-1])):
            return {}
        inputs = replace(self.inputs, gangs=gangs)
        forecaster = Forecaster(inputs, inputs.crs_for(gangs, gangs), feedback.part(0, 0.1))
        forecaster.fit()
        planner, tracks = Planner(self.request, feedback), forecaster.sightings.tracks
        worths: dict[datetime.date, Worth] = {}
        for gang, part in feedback.part(0.1, 1).split(list(tracks)):
            if mapped := [date for date in mornings if self._is_mapped(gang, tracks[gang].days, date)]:
                replay, crs = forecaster.for_replay(gang), forecaster.sightings.crs[gang]
                for date in part.each(mapped):
                    worth = planner.weigh(replay.forecast(date.toordinal()).surface, replay.grid, crs)
                    worths[date] = Worth.together([worths[date], worth]) if date in worths else worth
        return worths

    def _is_mapped(self, gang: str, days_seen: np.ndarray, date: datetime.date) -> bool:
        ages = date.toordinal() - days_seen[days_seen < date.toordinal()]
        is_recent = len(ages) > 0 and not 0 < self.unseen_days < ages[-1]
        return is_recent and self.inputs.gang_list.is_active(gang, date)


def orders_tally(sightings: Sequence[Record], plans: dict[datetime.date, PlanDay]) -> Tally:
    """How often a beat that was ordered for a sighting's day held it. A day with no plan is not counted."""
    planned = [(one, plans[one.date]) for one in sightings if one.date and one.date in plans]
    return Tally.counting([any(holds(order.beat, one) for order in plan.orders) for one, plan in planned])


@dataclass(frozen=True, eq=False)
class PlanScores:
    """How the plans of a back-test's mornings fared against the sightings that followed."""

    request: PlanRequest
    orders: Tally
    orders_by_day: dict[str, Tally]  # the same for kinds of day, by their label
    warnings: dict[str, Tally]  # by the level's label: the camp-mornings with it, and those with a sighting near

    @classmethod
    def of(cls, results: Results, replay: PlanReplay, feedback: Feedback) -> PlanScores | None:
        """Scores each morning's plan against that day's sightings. None if no morning had a plan."""
        plans = replay.plans((one.date for one in results.sightings if one.date), feedback)
        if not plans:
            return None
        by_day = {}
        if results.with_a_tip:
            for label, has_tip in ((tr("Those with a live tip"), True), (tr("Those with none"), False)):
                pairs = zip(results.trials, results.sightings)
                by_day[label] = orders_tally([one for trial, one in pairs if bool(trial.live_tips) == has_tip], plans)
        warnings = _warning_tallies(results.sightings, plans, replay.request.settings.warning_km)
        return cls(replay.request, orders_tally(results.sightings, plans), by_day, warnings)

    def sentence(self) -> str:
        """The main figure, for the log and the head of the report."""
        return tr(
            "An ordered beat held {hits:,} of the {trials:,} next sightings: {rate}. Parties: {parties}.",
            hits=self.orders.hits,
            trials=self.orders.trials,
            rate=rate_and_interval(self.orders),
            parties=len(self.request.parties),
        )

    def section(self) -> Html:
        """The section of the back-test's report."""
        return section(tr("Would the patrol plans have found them?"), *self._content())

    def _content(self) -> Iterator[Html]:
        yield paragraph(
            self.sentence(),
            tr(
                "Each morning was planned for all gangs together, with the lot. A party in the right beat has not yet "
                "found the gang."
            ),
        )
        groups = {tr("All days"): self.orders, **self.orders_by_day}
        yield hit_rate_table([tr("Days"), tr("Sightings"), tr("In an ordered beat")], groups)
        if self.warnings:
            yield hit_rate_table([tr("Camp warning"), tr("Times given"), tr("Followed by a sighting")], self.warnings)
            yield paragraph(
                tr(
                    "A warning was followed by a sighting if any gang was seen within {km:g} km of the camp that day. "
                    "Only days with a sighting somewhere are counted, so on all days the shares would be lower.",
                    km=self.request.settings.warning_km,
                )
            )


def _warning_tallies(
    sightings: Sequence[Record], plans: dict[datetime.date, PlanDay], radius_km: float
) -> dict[str, Tally]:
    followed, by_date = defaultdict(list), grouped(sightings, lambda sighting: sighting.date)
    for date, plan in plans.items():
        seen = lonlat_of(by_date[date])
        for warning in plan.warnings:
            distances = np.hypot(*km_from((warning.camp.longitude, warning.camp.latitude), seen).T)
            followed[warning.level].append(bool(distances.min() <= radius_km))
    return {level_name(level): Tally.counting(followed[level]) for level in reversed(LEVELS)} if followed else {}
