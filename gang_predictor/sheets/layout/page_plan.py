"""Every page of a set of sheets, measured and numbered before any is drawn.

The overview comes first. A gang's page is followed by its close-ups, and by any text that outgrew its panel.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ...core.feedback import Feedback
from ...core.records import lonlat_of
from ...core.text import tr
from ...forecast.camp_alerts import CampAlert
from ...forecast.sectors.placed import PlacedSector
from ..content import CAMPS_SHOWN, GangSheet, SheetSet
from ..text.blocks import PageText, TextBlock
from ..text.gang_page import alerts_reaching, close_up_text, gang_text, sector_table
from ..text.overview import overview_text
from ..text.wording import named_sectors
from . import frames
from .page import type_scale
from .panel import Column, arrange, fill_columns, height_of
from .views import MapView, close_ups

SHEET_GIVE, OVERVIEW_GIVE = 1.35, 2.1  # how much scale to give up for what lies around the zones


@dataclass(frozen=True, eq=False)
class PlannedPage:
    sheet: GangSheet | None  # None for the overview
    heading: str
    paper: tuple[float, float]
    columns: Sequence[Column]
    view: MapView | None = None  # None for a page of text alone
    whole: MapView | None = None  # what a close-up is a part of
    alerts: Sequence[CampAlert] = ()  # the camps to ring
    continued_on: int | None = None
    left_over: Sequence[TextBlock] = field(default=(), repr=False)


@dataclass(frozen=True, eq=False)
class PagePlanner:
    content: SheetSet
    paper: int
    template: frames.PageDesign | None
    legend_rows: int
    most_close_ups: int

    def plan(self, feedback: Feedback) -> tuple[list[PlannedPage], dict[GangSheet, int]]:
        """The pages, and the number of each gang's own."""
        pages: list[PlannedPage] = []
        numbers, first = {}, 1 + self.content.has_overview
        for sheet in feedback.each(self.content.sheets):
            numbers[sheet] = first + len(pages)
            pages += _with_further_pages(self._gang_pages(sheet, numbers[sheet]), numbers[sheet])
        if self.content.has_overview:
            # Its further pages go last, since they cannot be counted until the gangs' pages are numbered.
            overview, *further = _with_further_pages([self._overview(numbers)], 1 + len(pages))
            pages = [overview, *pages, *further]
        return pages, numbers

    def _overview(self, numbers: dict[GangSheet, int]) -> PlannedPage:
        content = self.content
        needed = np.concatenate([sheet.outline for sheet in content.sheets])
        wanted = [sheet.last_sightings[:1] for sheet in content.sheets]
        if content.settings.boundaries is not None:
            wanted.append(content.settings.boundaries.outline)
        designs = [self.template] if self.template else frames.overview_designs(self.paper, self.legend_rows)
        view = MapView.of(designs, needed, content.crs.transform_context, np.concatenate(wanted), OVERVIEW_GIVE)
        return _map_page(None, tr("All gangs"), view, overview_text(content, numbers))

    def _gang_pages(self, sheet: GangSheet, number: int) -> list[PlannedPage]:
        settings, alerts = self.content.settings, sheet.camps_to_alert[:CAMPS_SHOWN]
        camps = lonlat_of([settings.camps[alert.camp] for alert in alerts])
        wanted = np.concatenate([sheet.last_sightings[:1], camps[:3], sheet.last_sightings[1:], camps[3:]])
        designs = self._designs(sheet, False, sheet.sectors)
        whole = MapView.of(designs, sheet.outline, self.content.crs.transform_context, wanted, SHEET_GIVE)
        closer = close_ups(sheet, whole, partial(self._designs, sheet, True), self.most_close_ups)
        letters = {page: [one.letter for one in close.sectors] for page, close in enumerate(closer, number + 1)}
        text = gang_text(settings, sheet, letters, not whole.count_shown(sheet.last_sightings[:1]))
        pages = [replace(_map_page(sheet, sheet.gang, whole, text), alerts=alerts)]
        for close, shown in zip(closer, letters.values()):
            text = close_up_text(settings, sheet, close.sectors, number, close.is_cut)
            page = _map_page(sheet, f"{sheet.gang}: {named_sectors(shown)}", close.view, text)
            pages.append(replace(page, whole=whole, alerts=alerts_reaching(sheet, close.sectors)[:CAMPS_SHOWN]))
        return pages

    def _designs(self, sheet: GangSheet, is_close_up: bool, sectors: list[PlacedSector]) -> list[frames.PageDesign]:
        if self.template:
            return [self.template]
        table = partial(height_of, sector_table(self.content.settings, sheet, sectors))
        return frames.gang_designs(self.paper, self.legend_rows, table, is_close_up)


def _map_page(sheet: GangSheet | None, heading: str, view: MapView, text: PageText) -> PlannedPage:
    columns, left_over = arrange(text, view.design)
    return PlannedPage(sheet, heading, view.design.paper, columns, view, left_over=left_over)


def _with_further_pages(pages: list[PlannedPage], first: int) -> list[PlannedPage]:
    """The pages, numbered from `first`, and then as many more as their text needs."""
    pages = list(pages)
    for index, page in enumerate(pages):  # which grows
        if page.left_over:
            columns = _further_columns(page.left_over, page.paper)
            pages[index] = replace(page, continued_on=first + len(pages))
            pages.append(PlannedPage(page.sheet, page.heading, page.paper, columns, left_over=columns[-1].left_over))
    return pages


def _further_columns(blocks: Sequence[TextBlock], paper: tuple[float, float]) -> list[Column]:
    """A page of text, in ever smaller type while its first block is taller than a column."""
    scale = type_scale(*paper)
    while len((columns := fill_columns(blocks, frames.text_columns(paper), scale))[-1].left_over) >= len(blocks):
        scale *= 0.8
    return columns
