"""What a briefing's first page says."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from ...core.percentages import written_percent
from ...core.text import tr
from ..content import GangSheet, SheetSet
from .blocks import HEADING, KEY_FIGURE, NEWS, REMARK, ROW, PageText, TextBlock
from .gang_page import table_figures, written_sum
from .wording import days_ago, degrees, named_sectors, page_mark, plottable, warnings_on, whole_km, written_date

MOST_KEY_FIGURES, MOST_IN_ONE_COLUMN = 8, 24


def overview_text(content: SheetSet, page_of: Mapping[str, int], grid_zones: Collection[int]) -> PageText:
    """What changed, and then each gang with its page, and with notes if there is room."""
    sheets, news = content.sheets, [TextBlock(NEWS, line, lead="•") for line in content.changes]
    opening = [TextBlock(HEADING, tr("What changed")), *news] if news else []
    notes = [(ROW, [_last_seen(sheet) for sheet in sheets]), (ROW, [""] * len(sheets))]
    if len(sheets) <= MOST_KEY_FIGURES:
        notes.insert(0, (KEY_FIGURE, [_long_note(content, sheet, grid_zones) for sheet in sheets]))
    versions = [[*_gangs(sheets, page_of, *version), *_unmapped(content)] for version in notes]
    return PageText(opening, versions, 1 if len(sheets) <= MOST_IN_ONE_COLUMN else 2)


def _gangs(
    sheets: Sequence[GangSheet], page_of: Mapping[str, int], role: str, notes: Sequence[str]
) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Gangs"), tr("Probability in its sectors"))
    doubtful = [sheet for sheet in sheets if warnings_on(sheet.gang_map)]
    for sheet, note in zip(sheets, notes):
        figure = written_sum(table_figures(sheet)[:-2]) if sheet.sectors else "–"
        yield TextBlock(role, sheet.gang, "* " * (sheet in doubtful) + figure, note, page_mark(page_of[sheet.gang]))
    yield TextBlock(REMARK, tr("The map shows only each gang's leading sectors. Its own page has them all."))
    if doubtful:
        yield TextBlock(REMARK, "* " + tr("Read the warning on this gang's page."))


def _last_seen(sheet: GangSheet) -> str:
    return tr("Last seen {ago}", ago=days_ago(sheet.gang_map.age_days))


def _long_note(content: SheetSet, sheet: GangSheet, grid_zones: Collection[int]) -> str:
    lines = [_last_seen(sheet)]
    for sector in sheet.sectors[:1]:
        share = written_percent(*table_figures(sheet)[0])
        place = ", ".join(filter(None, (plottable(sector, grid_zones) or degrees(sector), sector.jurisdiction)))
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
