"""What a gang's page and its close-ups say."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.backtest import ENOUGH_TRIALS
from ...core.percentages import whole_percents, written_percent
from ...core.text import km2, percent, tr
from ...forecast.camp_alerts import WORTH_ALERTING, CampAlert
from ...forecast.evidence import sheet_sentences
from ...forecast.sectors.placed import PlacedSector
from ...forecast.why import sheet_line
from ...gis.mgrs import utm_at
from ..content import CAMPS_SHOWN, GangSheet, SheetSet, SheetSettings
from .blocks import HEADING, REMARK, ROW, TABLE_HEAD, TABLE_ROW, WARNING, PageText, TextBlock
from .wording import (
    days_ago,
    degrees,
    named_sectors,
    outer_zones,
    page_mark,
    plottable,
    warnings_on,
    whole_km,
    written_date,
)

JURISDICTIONS_SHOWN = CAMPS_SHOWN + 1  # the two lists are shortened together
WORTH_NAMING = 0.01  # of a jurisdiction that has no sector


def gang_text(
    content: SheetSet,
    sheet: GangSheet,
    grid_zones: Collection[int],
    close_ups: Mapping[int, Sequence[str]],
    last_is_off_map: bool,
) -> PageText:
    """The text of a gang's own page, whose map has the grids of these UTM zones.

    `close_ups` has the letters of the sectors on each close-up, by its page.
    """
    settings = content.settings
    opening = sector_table(settings, sheet, content.as_told(sheet.sectors), grid_zones)
    if not content.is_field_copy and (why := _why(sheet, settings.language)):
        opening.append(TextBlock(REMARK, why))
    if close_ups:
        pages = "; ".join(f"{', '.join(letters)} ({page_mark(page)})" for page, letters in close_ups.items())
        opening.append(TextBlock(REMARK, tr("Close-ups: {pages}", pages=pages)))
    basis = list(_basis(content, sheet, last_is_off_map))
    versions = [
        [*basis, *_jurisdictions(sheet, count + 1), *_camps(content, sheet, sheet.camps_to_alert, count)]
        for count in range(CAMPS_SHOWN, 0, -1)
    ]
    return PageText(opening, versions)


def close_up_text(
    content: SheetSet,
    sheet: GangSheet,
    sectors: Sequence[PlacedSector],
    grid_zones: Collection[int],
    whole_page: int,
    is_cut: bool,
) -> PageText:
    """The text of a close-up of some sectors. It may be handed out alone, so it too says how far to trust it."""
    opening = sector_table(content.settings, sheet, content.as_told(sectors), grid_zones)
    opening.append(TextBlock(REMARK, tr("This is a close-up. The whole map is on page {page}.", page=whole_page)))
    if is_cut:
        opening.append(TextBlock(WARNING, tr("The sector is too large for this page, and runs off the map.")))
    alerts, basis = alerts_reaching(sheet, sectors), list(_basis(content, sheet, False))
    if not alerts:
        return PageText(opening, [basis], most_columns=1)
    return PageText(opening, [[*basis, *_camps(content, sheet, alerts, n)] for n in range(CAMPS_SHOWN, 0, -1)])


def alerts_reaching(sheet: GangSheet, sectors: Sequence[PlacedSector]) -> list[CampAlert]:
    """Those of a gang's camps to alert that can reach one of these sectors."""
    return [alert for alert in sheet.camps_to_alert if any(sector.letter in alert.sectors for sector in sectors)]


def table_figures(sheet: GangSheet) -> list[tuple[int, float]]:
    """The whole percentage and the probability of each sector, of the outline around them, and of anywhere else."""
    shares = [*(sector.probability for sector in sheet.sectors), sheet.zone_outline[1] if sheet.zone_outline else 0.0]
    return list(zip(whole_percents(shares), [*shares, 1 - sum(shares)]))


def written_sum(figures: Sequence[tuple[int, float]]) -> str:
    """The sum of some `table_figures`, as a percentage that agrees with them."""
    return written_percent(sum(whole for whole, _ in figures), sum(share for _, share in figures))


def sector_table(
    settings: SheetSettings, sheet: GangSheet, sectors: Sequence[PlacedSector], grid_zones: Collection[int] = ()
) -> list[TextBlock]:
    """A row for each of some sectors, then for the gang's other sectors, and for anywhere else."""
    has_jurisdictions, figures = settings.jurisdictions is not None, table_figures(sheet)
    others = {sector.letter: figure for sector, figure in zip(sheet.sectors, figures)}
    head = [(tr("Probability"), tr("Area")), ("MGRS", tr("Latitude, longitude"))]
    head += [(tr("Jurisdiction"), "")] * has_jurisdictions
    head += [(tr("Nearest camp"), tr("Distance, bearing"))] * bool(settings.camps)
    too_small = TextBlock(REMARK, tr("Zone 1 is too small to be divided into sectors."))
    blocks = [TextBlock(HEADING, tr("Where to look"))]
    blocks.append(TextBlock(TABLE_HEAD, lead=tr("Sector"), cells=tuple(head)) if sectors else too_small)
    for sector in sectors:
        cells = [(written_percent(*others.pop(sector.letter)), km2(round(sector.area_km2)))]
        cells.append((plottable(sector, grid_zones) or "–", degrees(sector)))
        cells += [(sector.jurisdiction or "–", "")] * has_jurisdictions
        cells += [(sector.camp or "–", _way_from_camp(sector))] * bool(settings.camps)
        blocks.append(TextBlock(TABLE_ROW, lead=sector.letter, cells=tuple(cells)))
    if others:
        blocks.append(_plain_row(written_sum(list(others.values())), tr("Other sectors")))
    blocks += _remainder(sheet, *figures[-2:])
    if far := [sector.letter for sector in sectors if (sector.nearest_edge_km or 0) > settings.patrol_km]:
        warning = tr("No camp is within {km:g} km of {sectors}.", km=settings.patrol_km, sectors=named_sectors(far))
        blocks.append(TextBlock(WARNING, warning))
    remarks = [tr("The sectors are zone 1, smoothed.")] * bool(sectors)
    remarks += [_on_the_grid(sector) for sector in sectors if plottable(sector, grid_zones)][:1]
    if any(sector.camp for sector in sectors):
        remarks.append(tr("Bearings run from the camp to the sector's middle, from true north."))
    return [*blocks, *[TextBlock(REMARK, " ".join(remarks))] * bool(remarks)]


def _remainder(sheet: GangSheet, outline: tuple[int, float], beyond: tuple[int, float]) -> list[TextBlock]:
    """All that lies in no sector, as one figure, the same as on the radio. With no sector, the outline stands in."""
    if not sheet.sectors:
        within = _plain_row(written_percent(*outline), tr("Within the outline"))
        return [replace(within, is_outline=True), _plain_row(written_percent(*beyond), tr("Anywhere else"))]
    rows = [_plain_row(written_sum([outline, beyond]), tr("Anywhere else"))]
    if sheet.zone_outline:
        words = tr(
            "{zone}, the next {area}: {share}, included above",
            zone=outer_zones(len(sheet.gang_map.sizes.totals)),
            area=km2(round(sheet.zone_outline[0])),
            share=written_percent(*outline),
        )
        rows.append(TextBlock(TABLE_ROW, cells=((words, ""),), is_outline=True))
    return rows


def _why(sheet: GangSheet, language: str) -> str:
    """The line on what makes the leading sectors likely, or sector A if none leads."""
    explained = {one.letter: sheet.gang_map.why(one.shape) for one in sheet.leading_sectors or sheet.sectors[:1]}
    return sheet_line(
        {letter: why for letter, why in explained.items() if why}, partial(written_date, language=language)
    )


def _plain_row(figure: str, words: str) -> TextBlock:
    return TextBlock(TABLE_ROW, cells=((figure, ""), (words, "")))


def _on_the_grid(sector: PlacedSector) -> str:
    """A worked example of how a reference is found among the grid's figures."""
    east_km, north_km = utm_at(sector.longitude, sector.latitude).to_km(
        np.array([(sector.longitude, sector.latitude)])
    )[0]
    column, row = list(sector.grid_ref.split()[1])
    east, north = f"{column}\xa0{east_km.round(6) // 1:.0f}", f"{row}\xa0{north_km.round(6) // 1:.0f}"
    return tr("On the grid, {letter} is at {east}, {north}.", letter=sector.letter, east=east, north=north)


def _way_from_camp(sector: PlacedSector) -> str:
    if sector.camp_km is None or sector.camp_bearing_deg is None:
        return ""
    return tr("{km} km, {bearing:03}°", km=whole_km(sector.camp_km), bearing=round(sector.camp_bearing_deg) % 360)


def _basis(content: SheetSet, sheet: GangSheet, last_is_off_map: bool) -> Iterator[TextBlock]:
    gang_map = sheet.gang_map
    last = written_date(datetime.date.fromordinal(gang_map.track.days[-1]), content.settings.language)
    yield TextBlock(HEADING, tr("How far to trust it"))
    yield TextBlock(ROW, tr("Sightings"), f"{len(gang_map.track):,}")
    yield TextBlock(ROW, tr("Last seen"), days_ago(gang_map.age_days), last)
    if last_is_off_map:
        yield TextBlock(REMARK, tr("The last sighting lies off this map."))
    yield TextBlock(REMARK, _hit_rate(sheet, content.is_field_copy))
    for sentence in sheet_sentences(gang_map.evidence):
        yield TextBlock(REMARK, sentence)
    for warning in warnings_on(gang_map):
        yield TextBlock(WARNING, warning)


def _hit_rate(sheet: GangSheet, is_field_copy: bool) -> str:
    tally = sheet.hit_rate
    if tally.trials < ENOUGH_TRIALS:
        return tr("There are too few sightings to say how often zone 1 has held the next one.")
    counts = {"hits": tally.hits, "trials": tally.trials, "rate": percent(tally.rate)}
    if sheet.is_replayed_alone:
        return tr(
            "Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast from the gang's earlier "
            "sightings alone.",
            **counts,
        )
    if is_field_copy:  # the same count, on a page that does not speak of tips
        return tr("Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast as this map is.", **counts)
    return tr("Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast without tips.", **counts)


def _camps(content: SheetSet, sheet: GangSheet, alerts: Sequence[CampAlert], count: int) -> Iterator[TextBlock]:
    settings, heading = content.settings, TextBlock(HEADING, tr("Camps to alert"))
    share, km = percent(WORTH_ALERTING), settings.patrol_km
    if not sheet.alerts:
        yield from (heading, TextBlock(REMARK, tr("No camps were given.")))
        return
    candidates = alerts or [min(sheet.alerts, key=lambda alert: alert.distance_km)]
    if not (listed := [alert for alert in candidates if content.may_name(alert.camp)][:count]):
        return
    yield heading
    none = tr("No camp has {share} of the probability within {km:g} km. The nearest to zone 1 is:", share=share, km=km)
    yield TextBlock(REMARK, tr("Probability that the gang is within {km:g} km:", km=km) if alerts else none)
    for alert in listed:
        reach = [tr("Reaches {sectors}", sectors=named_sectors(alert.sectors))] if alert.sectors else []
        note = "\n".join([*reach, _way_to_zone(alert)])
        yield TextBlock(ROW, settings.camp_name(alert.camp), percent(alert.probability), note)
    if len(alerts) > len(listed):
        further = tr("Further camps with {share} or more: {count:,}.", share=share, count=len(alerts) - len(listed))
        yield TextBlock(REMARK, further)


def _way_to_zone(alert: CampAlert) -> str:
    if alert.bearing is None:
        return tr("Inside zone 1")
    return tr("Zone 1 is {km} km to the {direction}", km=whole_km(alert.distance_km), direction=alert.direction)


def _jurisdictions(sheet: GangSheet, count: int) -> Iterator[TextBlock]:
    named = [share for share in sheet.shares if share.probability >= WORTH_NAMING or share.sectors][:count]
    if not named:
        return
    yield TextBlock(HEADING, tr("Jurisdictions"), tr("Probability"))
    for share in named:
        name = f"{share.name} ({', '.join(share.sectors)})" if share.sectors else share.name
        yield TextBlock(ROW, name, percent(share.probability))
