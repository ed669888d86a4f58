"""The briefing as plain text: the sectors to read over the radio, and the list of changes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ...core.percentages import written_percent
from ...core.text import disclaimer, km2, tr
from ...forecast.camp_alerts import compass_point
from ...forecast.sectors.placed import PlacedSector
from ...sheets.content import GangSheet, SheetSet
from ...sheets.text.gang_page import table_figures, written_sum
from ...sheets.text.wording import warnings_on, written_date
from .marks import marks_of


def write_radio_text(path: Path, content: SheetSet, opening: Sequence[str] = ()) -> None:
    """Writes any `opening` lines, then one for each gang and sector, with the warnings on the gang's page."""
    date = written_date(content.date, content.settings.language)
    lines = [*opening, ""] if opening else []
    lines += [line for sheet in content.sheets for line in (*_gang_lines(sheet, content), "")]
    for gang in (*content.long_unseen, *content.off_the_map):
        last = written_date(gang.last_seen, content.settings.language)
        lines += [tr("{gang}: no map. Last seen {date}.", gang=gang.gang, date=last), ""]
    write_marked(path, content, tr("Sectors for {date}", date=date), lines[:-1])


def write_marked(path: Path, content: SheetSet, heading: str, lines: Iterable[str]) -> None:
    """Writes lines of text under the markings and the notice that every sheet has."""
    marks = list(filter(None, marks_of(content)))
    head = [*marks, *filter(None, [content.settings.title]), heading]
    # Without the byte-order mark, an old Notepad reads Hindi in the Windows code page.
    path.write_text("\n".join([*head, "", *lines, "", disclaimer(), *marks, ""]), encoding="utf-8-sig")


def _gang_lines(sheet: GangSheet, content: SheetSet) -> Iterator[str]:
    *figures, outline, beyond = table_figures(sheet)
    for sector, figure in zip(content.as_told(sheet.sectors), figures):
        name = tr("{gang}, sector {letter}", gang=sheet.gang, letter=sector.letter)
        yield f"{name}: {', '.join(_particulars(sector, written_percent(*figure), content.settings.patrol_km))}."
    rest = [tr("{gang}, anywhere else: {share}.", gang=sheet.gang, share=written_sum([outline, beyond]))]
    if sheet.zone_outline:
        rest.append(tr("That includes the {share} within the outline on its map.", share=written_percent(*outline)))
    yield " ".join([*rest, *warnings_on(sheet.gang_map)])


def _particulars(sector: PlacedSector, chance: str, patrol_km: float) -> Iterator[str]:
    yield chance
    yield km2(sector.area_km2)
    yield (
        tr("grid {reference}", reference=sector.grid_ref)
        if sector.grid_ref
        else f"{sector.latitude} {sector.longitude}"
    )
    if sector.jurisdiction:
        yield sector.jurisdiction
    if sector.camp_km is not None and sector.camp_bearing_deg is not None:
        if sector.camp_km < 1:
            yield tr("around {camp}", camp=sector.camp)
        else:
            direction = compass_point(sector.camp_bearing_deg)
            yield tr("{km:,.0f} km {direction} of {camp}", km=sector.camp_km, direction=direction, camp=sector.camp)
    if sector.nearest_edge_km is not None and sector.nearest_edge_km > patrol_km:
        yield tr("no camp within {km:g} km", km=patrol_km)
