"""A plan's orders and camp warnings as tables."""

from __future__ import annotations

import datetime
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..forecast.camp_alerts import camp_name
from ..gis.crs import MAX_AREA_ERROR, WorkingCrs, choose_crs
from ..gis.features import Table
from .plan import Plan

PLAN_COLUMNS = {
    **{"date": datetime.date, "party": int, "camp": str, "beat": str},
    **{"area_km2": float, "expected": float, "reason": str, "rests_on_tip": bool},
}
WARNING_COLUMNS = {"date": datetime.date, "camp": str, "level": str}
FIGURE_COLUMNS = {**WARNING_COLUMNS, "rank": int, "probability": float, "radius_km": float}


def plan_table(plan: Plan, crs: WorkingCrs) -> Table:
    """A polygon for each party and day, with its figure and its reason. It is for the office.

    It is in `crs`, unless the gangs lie so far apart that this would bend the beats.
    """
    middles = np.array([order.beat.middle for order in plan.orders])
    if len(middles) and crs.distortion(middles) > 2 * MAX_AREA_ERROR:
        crs = choose_crs(middles, QgsCoordinateReferenceSystem(), crs.transform_context)
    shapes = [order.beat.geometry_in(crs) for order in plan.orders]
    rows = [
        (
            *(order.date, order.party.number, order.party.camp_name or None, order.beat.name),
            *(round(shape.area() * crs.km_per_unit**2, 2), order.expected, order.reason, order.rests_on_tip),
        )
        for order, shape in zip(plan.orders, shapes)
    ]
    return Table(PLAN_COLUMNS, rows, shapes, QgsWkbTypes.Type.MultiPolygon, crs.crs)


def warning_table(plan: Plan) -> Table:
    """Each camp's level for each day, which an officer may release. The rows follow the register, and show no rank."""
    warnings = sorted(plan.warnings, key=lambda one: (one.date, one.camp.row, one.camp.name))
    return Table(WARNING_COLUMNS, [(one.date, camp_name(one.camp), one.level) for one in warnings])


def for_csv(table: Table) -> Table:
    """The table with its dates as text, so that a CSV has 2024-03-15 like the briefing's others, not 2024/03/15."""
    return replace(table, columns={**table.columns, "date": str})


def camp_figure_table(plan: Plan) -> Table:
    """The figures behind the warnings, with each day's likeliest camp first. It is for the office."""
    rows = [
        (one.date, camp_name(one.camp), one.level, rank, round(one.probability, 4), plan.settings.warning_km)
        for day in plan.days
        for rank, one in enumerate(day.warnings, 1)
    ]
    return Table(FIGURE_COLUMNS, rows)
