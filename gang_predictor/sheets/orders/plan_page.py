"""What the office's page of a plan says and shows. It gives figures and reasons, so it never leaves the office."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.records import Record, lonlat_of
from ...core.text import percent, tr
from ...forecast.camp_alerts import camp_name
from ...gis.mgrs import grid_reference
from ...patrols.plan import CampWarning, Plan, PlanDay
from ...patrols.settings import BEST, DRAWN, PINNED, USUAL, level_name, reason_name
from ...patrols.styles import BEAT_GREEN
from ...patrols.summary import summary_lines, warning_lines, worth_text
from .. import tables
from ..content import SheetSettings
from ..custom_page import CustomMap, CustomPage, MapTag
from ..layout.lettering import DARK_RED, GREY
from ..layout.symbols import hatching, line
from ..text.blocks import HEADING, NEWS, REMARK, ROW, WARNING, TextBlock
from .beat_layers import beat_layer, corners_of, heavy_outline

LEAST_CAMPS_RANKED, MOST_CAMPS_RANKED = 3, 10
MOST_TAGGED = 30  # beyond so many orders, their numbers would hide the beats


def plan_page(plan: Plan, day: PlanDay, settings: SheetSettings) -> CustomPage:
    """One day of the plan, for the officer who decides on it."""
    blocks = [
        *(TextBlock(WARNING, text) for text in warning_lines(day)),
        *(TextBlock(NEWS, text, lead="•") for text in summary_lines(day)),
    ]
    orders, others = [*_orders(day)], [*_out_of_reach(day), *_camps(day, plan.settings.warning_km)]
    blocks += [*others, *orders] if _is_crowded(day) else [*orders, *others]
    heading = tr("Patrol plan, day {number} of {count}", number=plan.days.index(day) + 1, count=len(plan.days))
    heading = heading if plan.days[1:] else tr("Patrol plan")
    shown, handling = _map(plan, day, settings.camps), tr("Office copy: not for the field")
    title = [settings.title, tr("This is a proposal. An officer releases the orders and the camp warnings.")]
    return CustomPage(" · ".join(filter(None, title)), heading, day.date, blocks, shown, handling)


def _is_crowded(day: PlanDay) -> bool:
    return len(day.orders) > MOST_TAGGED


def _orders(day: PlanDay) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Orders, by party"), tr("Expected"))
    for order in day.orders:
        notes = [order.party.camp_name, reason_name(order.reason), tr("Rests on a tip") * order.rests_on_tip]
        note = " · ".join(filter(None, notes))
        yield TextBlock(ROW, order.beat.name, worth_text(order.expected), note, lead=str(order.party.number))
    for party in day.idle:
        yield TextBlock(ROW, tr("No beat left in reach"), note=party.camp_name, lead=str(party.number))


def _out_of_reach(day: PlanDay) -> Iterator[TextBlock]:
    if day.out_of_reach:
        yield TextBlock(HEADING, tr("Likely ground that no party can reach"), tr("Expected"))
    for beat, worth in day.out_of_reach:
        yield TextBlock(ROW, beat.name, worth_text(worth))


def _camps(day: PlanDay, radius_km: float) -> Iterator[TextBlock]:
    if not day.warnings:
        return
    yield TextBlock(HEADING, tr("Camp warnings"), tr("A gang within {km:g} km", km=radius_km))
    ranked = day.warnings[: max(len(_warned(day)), LEAST_CAMPS_RANKED)]
    for warning in ranked:
        yield TextBlock(ROW, camp_name(warning.camp), f"{level_name(warning.level)}, {percent(warning.probability)}")
    if rest := day.warnings[len(ranked) :]:
        most = percent(rest[0].probability)
        yield TextBlock(REMARK, tr("Camps not listed: {count:,}, at most {most}.", count=len(rest), most=most))


def _warned(day: PlanDay) -> list[CampWarning]:
    return [warning for warning in day.warnings[:MOST_CAMPS_RANKED] if warning.level != USUAL]


def _map(plan: Plan, day: PlanDay, camps: Sequence[Record]) -> CustomMap | None:
    beyond, on_tips = [beat for beat, _ in day.out_of_reach], [one.beat for one in day.orders if one.rests_on_tip]
    outlines = {BEST: heavy_outline(0.7), DRAWN: heavy_outline(0.7, "2;1"), PINNED: heavy_outline(1.4)}
    kinds = [
        *((reason_name(r), [one.beat for one in day.orders if one.reason == r], look) for r, look in outlines.items()),
        (tr("Rests on a tip"), on_tips, [hatching(45, 1.5, line(BEAT_GREEN, 0.2))]),
        (tr("Resting"), day.resting, [line(GREY, 0.4, "0.4;0.8")]),
        (tr("Likely, out of reach"), beyond, [hatching(90, 1.5, line(DARK_RED, 0.15)), line(DARK_RED, 0.3)]),
    ]
    if not (beats := [*(order.beat for order in day.orders), *day.resting, *beyond]):
        return None
    homes = list(dict.fromkeys(party.camp for party in plan.parties if party.camp))
    return CustomMap(
        needed=np.concatenate([corners_of(beats), lonlat_of([one.party.camp for one in day.orders if one.party.camp])]),
        layers=[beat_layer(title, some, look) for title, some, look in kinds if some],
        wanted=lonlat_of(homes) if homes else None,
        tags=[MapTag(str(order.party.number), order.beat.geometry) for order in day.orders if not _is_crowded(day)],
        without=[tables.VILLAGES] * _is_crowded(day),
        ringed_camps=[camps.index(one.camp) for one in _warned(day)],
        references=[grid_reference(*beat.middle) for beat in beats],
    )
