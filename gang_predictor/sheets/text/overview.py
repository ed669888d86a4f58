"""What a briefing's first page says."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Callable

from ...core.percentages import percentages, written_percent
from ...core.text import tr
from ..content import GangSheet, SheetSet
from .blocks import HEADING, KEY_FIGURE, NEWS, REMARK, ROW, PageText, TextBlock
from .gang_page import sector_figures
from .wording import days_ago, named_sectors, page_mark, warnings_on, whole_km, written_date

MOST_KEY_FIGURES, MOST_IN_ONE_COLUMN = 8, 24
Note = Callable[[SheetSet, GangSheet], str]


def overview_text(content: SheetSet, pages: Mapping[GangSheet, int]) -> PageText:
    """What changed, and then the gangs: with notes if there is room."""
    news = [TextBlock(NEWS, line, lead="•") for line in content.changes]
    opening = [TextBlock(HEADING, tr("What changed")), *news] if news else []
    notes = [_long_note, _short_note, None] if len(content.sheets) <= MOST_KEY_FIGURES else [_short_note, None]
    versions = [[*_gangs(content, pages, note), *_unmapped(content)] for note in notes]
    return PageText(opening, versions, 1 if len(content.sheets) <= MOST_IN_ONE_COLUMN else 2)


def _gangs(content: SheetSet, pages: Mapping[GangSheet, int], note: Note | None) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Gangs"), tr("Probability in zone 1"))
    doubtful = [sheet for sheet in content.sheets if warnings_on(sheet.gang_map)]
    for sheet in content.sheets:
        figure = "* " * (sheet in doubtful) + percentages([zone.probability for zone in sheet.gang_map.zones])[0]
        role = KEY_FIGURE if note is _long_note else ROW
        yield TextBlock(role, sheet.gang, figure, note(content, sheet) if note else "", lead=page_mark(pages[sheet]))
    if doubtful:
        yield TextBlock(REMARK, "* " + tr("Read the warning on this gang's page."))


def _short_note(_: SheetSet, sheet: GangSheet) -> str:
    return tr("Last seen {ago}", ago=days_ago(sheet.gang_map.age_days))


def _long_note(content: SheetSet, sheet: GangSheet) -> str:
    lines = [_short_note(content, sheet)]
    for sector in sheet.sectors[:1]:
        share = written_percent(sector_figures(sheet)[sector.letter], sector.probability)
        place = ", ".join(filter(None, (sector.grid_ref, sector.jurisdiction)))
        lines.append(tr("Sector {letter} ({share}): {place}", letter=sector.letter, share=share, place=place))
        if sector.camp_km is not None:
            lines.append(tr("Its nearest camp: {camp}, {km} km", camp=sector.camp, km=whole_km(sector.camp_km)))
    for alert in sheet.camps_to_alert[:1]:
        reach = f" ({named_sectors(alert.sectors)})" if alert.sectors else ""
        lines.append(tr("Alert first: {camp}", camp=content.settings.camp_name(alert.camp) + reach))
    return "\n".join(lines)


def _unmapped(content: SheetSet) -> Iterator[TextBlock]:
    for heading, gangs in (
        (tr("Long unseen, not mapped"), content.long_unseen),
        (tr("Outside the study area"), content.off_the_map),
    ):
        if gangs:
            yield TextBlock(HEADING, heading, tr("Last seen"))
        for gang in gangs:
            yield TextBlock(ROW, gang.gang, written_date(gang.last_seen, content.settings.language))
