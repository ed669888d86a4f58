"""What a gang's page and its close-ups say."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence

from ...core.backtest import ENOUGH_TRIALS
from ...core.percentages import percentages, whole_percents, written_percent
from ...core.text import km2, percent, tr
from ...forecast.camp_alerts import WORTH_ALERTING, CampAlert
from ...forecast.sectors.placed import PlacedSector
from ..content import CAMPS_SHOWN, GangSheet, SheetSettings
from .blocks import HEADING, KEY_FIGURE, REMARK, ROW, TABLE_HEAD, TABLE_ROW, WARNING, PageText, TextBlock
from .wording import days_ago, named_sectors, page_mark, warnings_on, whole_km, written_date

JURISDICTIONS_SHOWN = CAMPS_SHOWN + 1  # the two lists are shortened together
WORTH_NAMING = 0.01  # of a jurisdiction that has no sector


def gang_text(
    settings: SheetSettings, sheet: GangSheet, close_ups: Mapping[int, Sequence[str]], last_is_off_map: bool
) -> PageText:
    """`close_ups` has the letters of the sectors on each close-up, by its page."""
    opening = sector_table(settings, sheet, sheet.sectors)
    if close_ups:
        pages = "; ".join(f"{', '.join(letters)} ({page_mark(page)})" for page, letters in close_ups.items())
        opening.append(TextBlock(REMARK, tr("Close-ups: {pages}", pages=pages)))
    facts = [*_zones(sheet), *_basis(settings, sheet, last_is_off_map)]
    versions = [
        [*facts, *_jurisdictions(sheet, count + 1), *_camps(settings, sheet, sheet.camps_to_alert, count)]
        for count in range(CAMPS_SHOWN, 0, -1)
    ]
    return PageText(opening, versions)


def close_up_text(
    settings: SheetSettings, sheet: GangSheet, sectors: Sequence[PlacedSector], whole_page: int, is_cut: bool
) -> PageText:
    """A close-up may be handed out alone, so it too says how far to trust it."""
    opening = sector_table(settings, sheet, sectors)
    opening.append(TextBlock(REMARK, tr("This is a close-up. The whole map is on page {page}.", page=whole_page)))
    if is_cut:
        opening.append(TextBlock(WARNING, tr("The sector is too large for this page, and runs off the map.")))
    alerts, basis = alerts_reaching(sheet, sectors), list(_basis(settings, sheet, False))
    if not alerts:
        return PageText(opening, [basis], most_columns=1)
    return PageText(opening, [[*basis, *_camps(settings, sheet, alerts, n)] for n in range(CAMPS_SHOWN, 0, -1)])


def alerts_reaching(sheet: GangSheet, sectors: Sequence[PlacedSector]) -> list[CampAlert]:
    return [alert for alert in sheet.camps_to_alert if any(sector.letter in alert.sectors for sector in sectors)]


def sector_figures(sheet: GangSheet) -> dict[str, int]:
    """Each sector's whole percentage, by its letter."""
    shares = [sector.probability for sector in sheet.sectors]
    return dict(zip((sector.letter for sector in sheet.sectors), whole_percents(shares)))


def sector_table(settings: SheetSettings, sheet: GangSheet, sectors: Sequence[PlacedSector]) -> list[TextBlock]:
    """Some of a gang's sectors, and what is left for all other ground."""
    blocks = [TextBlock(HEADING, tr("Where to look"))]
    if not sectors:
        return [*blocks, TextBlock(REMARK, tr("Zone 1 is too small to be divided into sectors."))]
    has_jurisdictions, figures = settings.jurisdictions is not None, sector_figures(sheet)
    head = [(tr("Probability"), tr("Area")), ("MGRS", tr("Latitude, longitude"))]
    head += [(tr("Jurisdiction"), "")] * has_jurisdictions
    head += [(tr("Nearest camp"), tr("Distance, bearing"))] * bool(settings.camps)
    blocks.append(TextBlock(TABLE_HEAD, lead=tr("Sector"), cells=tuple(head)))
    for sector in sectors:
        share = written_percent(figures[sector.letter], sector.probability)
        cells = [(share, km2(round(sector.area_km2))), (sector.grid_ref or "–", _degrees(sector))]
        cells += [(sector.jurisdiction or "–", "")] * has_jurisdictions
        cells += [(sector.camp or "–", _way_from_camp(sector))] * bool(settings.camps)
        blocks.append(TextBlock(TABLE_ROW, lead=sector.letter, cells=tuple(cells)))
    rest = 100 - sum(figures[sector.letter] for sector in sectors), 1 - sum(sector.probability for sector in sectors)
    blocks.append(TextBlock(TABLE_ROW, cells=((written_percent(*rest), ""), (tr("Anywhere else"), ""))))
    if far := [sector.letter for sector in sectors if (sector.nearest_edge_km or 0) > settings.patrol_km]:
        warning = tr("No camp is within {km:g} km of {sectors}.", km=settings.patrol_km, sectors=named_sectors(far))
        blocks.append(TextBlock(WARNING, warning))
    if settings.camps:
        blocks.append(TextBlock(REMARK, tr("Bearings run from the camp to the sector's middle, from true north.")))
    return blocks


def _degrees(sector: PlacedSector) -> str:
    """Latitude and longitude to about a kilometre, as the grid reference is."""
    north, east = sector.latitude, sector.longitude
    return f"{abs(north):.2f}°{'S' if north < 0 else 'N'} {abs(east):.2f}°{'W' if east < 0 else 'E'}"


def _way_from_camp(sector: PlacedSector) -> str:
    if sector.camp_km is None or sector.camp_bearing_deg is None:
        return ""
    return tr("{km} km, {bearing:03}°", km=whole_km(sector.camp_km), bearing=round(sector.camp_bearing_deg) % 360)


def _zones(sheet: GangSheet) -> Iterator[TextBlock]:
    zones, zone_count = sheet.gang_map.zones, len(sheet.gang_map.sizes.totals)
    *figures, rest = percentages([zone.probability for zone in zones])
    role = KEY_FIGURE if len(zones) <= 3 else ROW
    yield TextBlock(HEADING, tr("Zones"), tr("Probability"))
    for zone, figure in zip(zones, figures):
        name = tr("Zone {number}", number=zone.number)
        yield TextBlock(role, name, figure, km2(zone.area_km2), (zone.number, zone_count))
    yield TextBlock(role, tr("In neither zone") if len(zones) == 2 else tr("Anywhere else"), rest, swatch=(0, 0))
    if sheet.sectors:
        yield TextBlock(REMARK, tr("The sectors are zone 1, smoothed."))


def _basis(settings: SheetSettings, sheet: GangSheet, last_is_off_map: bool) -> Iterator[TextBlock]:
    gang_map = sheet.gang_map
    last = written_date(datetime.date.fromordinal(gang_map.track.days[-1]), settings.language)
    yield TextBlock(HEADING, tr("How far to trust it"))
    yield TextBlock(ROW, tr("Sightings"), f"{len(gang_map.track):,}")
    yield TextBlock(ROW, tr("Last seen"), days_ago(gang_map.age_days), last)
    if last_is_off_map:
        yield TextBlock(REMARK, tr("The last sighting lies off this map."))
    yield TextBlock(REMARK, _record(sheet))
    for sentence in (*gang_map.evidence.same_day_sentences(), *gang_map.evidence.tip_sentences()):
        yield TextBlock(REMARK, sentence)
    for warning in warnings_on(gang_map):
        yield TextBlock(WARNING, warning)


def _record(sheet: GangSheet) -> str:
    record = sheet.record
    if record.trials < ENOUGH_TRIALS:
        return tr("There are too few sightings to say how often zone 1 has held the next one.")
    counts = {"hits": record.hits, "trials": record.trials, "rate": percent(record.rate)}
    if sheet.record_is_of_track_alone:
        return tr(
            "Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast from the gang's earlier "
            "sightings alone.",
            **counts,
        )
    return tr("In the past, zone 1 held the next sighting {hits} times out of {trials} ({rate}).", **counts)


def _camps(settings: SheetSettings, sheet: GangSheet, alerts: Sequence[CampAlert], count: int) -> Iterator[TextBlock]:
    share, km = percent(WORTH_ALERTING), settings.patrol_km
    yield TextBlock(HEADING, tr("Camps to alert"))
    if not sheet.alerts:
        yield TextBlock(REMARK, tr("No camps were given."))
        return
    none = tr("No camp has {share} of the probability within {km:g} km. The nearest to zone 1 is:", share=share, km=km)
    yield TextBlock(REMARK, tr("Probability that the gang is within {km:g} km:", km=km) if alerts else none)
    for alert in alerts[:count] or [min(sheet.alerts, key=lambda alert: alert.distance_km)]:
        reach = [tr("Reaches {sectors}", sectors=named_sectors(alert.sectors))] if alert.sectors else []
        note = "\n".join([*reach, _way_to_zone(alert)])
        yield TextBlock(ROW, settings.camp_name(alert.camp), percent(alert.probability), note)
    if len(alerts) > count:
        further = tr("Further camps with {share} or more: {count:,}.", share=share, count=len(alerts) - count)
        yield TextBlock(REMARK, further)


def _way_to_zone(alert: CampAlert) -> str:
    if alert.bearing is None:
        return tr("Inside zone 1")
    return tr("Zone 1 is {km} km to the {direction}", km=whole_km(alert.distance_km), direction=alert.direction)


def _jurisdictions(sheet: GangSheet, count: int) -> Iterator[TextBlock]:
    named = [share for share in sheet.shares if share.probability >= WORTH_NAMING or share.sectors][:count]
    if not named:
        return
    shares = [share.probability for share in named]
    yield TextBlock(HEADING, tr("Jurisdictions"), tr("Probability"))
    # Polygons that overlap, such as districts with their stations, leave no rest to speak of.
    *figures, rest = percentages(shares) if sum(shares) <= 1 + 1e-6 else [*map(percent, shares), ""]
    for share, figure in zip(named, figures):
        yield TextBlock(ROW, f"{share.name} ({', '.join(share.sectors)})" if share.sectors else share.name, figure)
    if rest:
        yield TextBlock(ROW, tr("Anywhere else"), rest)
