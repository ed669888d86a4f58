"""A patrol plan from this morning's forecasts of all the gangs."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from ..core.feedback import SILENT, Feedback
from ..core.text import tr
from ..forecast.forecaster import Forecaster
from .plan import Plan
from .planner import Planner
from .request import PlanRequest
from .summary import warning_lines
from .worth import Worth


def make_plan(
    request: PlanRequest,
    forecaster: Forecaster,
    gangs: Sequence[str],
    date: datetime.date,
    seed: str,
    feedback: Feedback = SILENT,
) -> Plan:
    """The plan for `gangs` from `date` on. The log, which QGIS keeps, is told nothing of where the orders go."""
    planner = Planner(request, feedback)
    days, tipless = weigh_days(planner, forecaster, gangs, date, feedback.part(0, 0.9))
    planner.warn_of_stray_names(days[0], feedback)
    plan = planner.plan(date, seed, days, tipless, feedback.part(0.9, 1))
    counts = {"parties": len(plan.parties), "days": len(plan.days), "orders": len(plan.orders)}
    feedback.info(tr("Patrol plan. Parties: {parties}. Days: {days}. Orders: {orders}.", **counts))
    for day in plan.days:
        for line in warning_lines(day):
            feedback.warn(line)
    return plan


def weigh_days(
    planner: Planner, forecaster: Forecaster, gangs: Sequence[str], date: datetime.date, feedback: Feedback = SILENT
) -> tuple[list[Worth], list[Worth] | None]:
    """All the gangs' worth on each day of the plan, as known on the morning of `date`, and the same without tips.

    The second is None when no tip shapes a forecast.
    """

    def weigh(source: Forecaster, gang: str, part: Feedback) -> tuple[list[Worth], bool]:
        days, shaped = [], False
        for forecast in source.days_ahead(gang, date, planner.request.settings.days, part):
            days.append(planner.weigh(forecast.surface, forecast.grid, source.sightings.crs[gang]))
            shaped |= forecast.shaped_by_tips
        return days, shaped

    office, plain = [], []
    for gang, part in feedback.split(gangs):
        days, shaped = weigh(forecaster, gang, part.part(0, 0.6))
        office.append(days)
        plain.append(weigh(forecaster.without_secrets(), gang, part.part(0.6, 1))[0] if shaped else days)
    together = [Worth.together(day) for day in zip(*office)]
    return together, None if plain == office else [Worth.together(day) for day in zip(*plain)]
