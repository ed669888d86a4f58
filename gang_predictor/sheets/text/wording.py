"""The words that all pages share: dates, page marks, and the head and foot."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Sequence

from qgis.PyQt.QtCore import QDate, QLocale

from ... import about
from ...core.explanation import MUCH_OUTSIDE, data_warnings
from ...core.text import percent, tr, tr_count
from ...forecast.gang_maps import GangMap
from ...forecast.sectors.placed import PlacedSector

DATE_FORMATS = {"en": "d MMM yyyy", "hi": "d MMMM yyyy"}


def written_date(date: datetime.date, language: str, form: str = "") -> str:
    """A date in a language's words, in its usual form or in one of Qt's formats."""
    return str(QLocale(language).toString(QDate(date.year, date.month, date.day), form or DATE_FORMATS[language]))


def days_ago(days: int) -> str:
    """An age in words, such as "2 days ago" or "today"."""
    return tr_count(days, "{count} day ago", "{count} days ago") if days else tr("today")


def whole_km(km: float) -> str:
    """A distance without its unit, which never rounds to nothing."""
    return f"{km:,.0f}" if km >= 1 else "<1"


def page_mark(page: object) -> str:
    """A page's number, by which the overview tells whose zone is whose."""
    return tr("p. {page}", page=page)


def named_sectors(letters: Sequence[str]) -> str:
    """Some letters as "sector A" or "sectors A, B"."""
    return tr_count(len(letters), "sector {letters}", "sectors {letters}", letters=", ".join(letters))


def warnings_on(gang_map: GangMap) -> list[str]:
    """The reasons to trust a forecast less than its figures suggest."""
    warnings = data_warnings(gang_map.track, gang_map.date.toordinal())
    outside = 1 - float(gang_map.surface[gang_map.grid.inside].sum()) * gang_map.grid.cell_area
    if outside > MUCH_OUTSIDE:
        warnings.append(tr("{share} of the probability lies outside the study area.", share=percent(outside)))
    return warnings


def outer_zones(zone_count: int) -> str:
    """The name of the ground within the outline of all zones."""
    return tr("Zones 2 to {last}", last=zone_count) if zone_count > 2 else tr("Zone {number}", number=zone_count)


def plottable(sector: PlacedSector, grid_zones: Collection[int]) -> str:
    """A sector's MGRS reference, or nothing if its page lacks that UTM zone's grid."""
    return sector.grid_ref if sector.grid_ref and int(sector.grid_ref[:2]) in grid_zones else ""


def degrees(sector: PlacedSector) -> str:
    """A sector's latitude and longitude, to about a kilometre, as its grid reference is."""
    north, east = sector.latitude, sector.longitude
    return f"{abs(north):.2f}°{'S' if north < 0 else 'N'} {abs(east):.2f}°{'W' if east < 0 else 'E'}"


def imprint(language: str, made_at: datetime.datetime | None, page: int, pages: int, continued_on: int | None) -> str:
    """The small print at a page's foot."""
    parts = [f"Gang Predictor {about.version()}"]
    if made_at:
        parts.append(tr("Made {time}", time=f"{made_at:%Y-%m-%d %H:%M}"))
    if pages > 1:
        parts.append(tr("Page {page} of {pages}", page=page, pages=pages))
    if continued_on:
        parts.append(tr("Continued on page {page}", page=continued_on))
    if language != "en":
        parts.append(tr("Machine-translated from English"))
    return " · ".join(parts)
