"""The words that all pages share: dates, page marks, and the head and foot."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from qgis.PyQt.QtCore import QDate, QLocale

from ... import about
from ...core.explanation import MUCH_OUTSIDE, data_warnings
from ...core.text import percent, tr, tr_count
from ...forecast.gang_maps import GangMap
from ..content import SheetSet

DATE_FORMATS = {"en": "d MMM yyyy", "hi": "d MMMM yyyy"}


def written_date(date: datetime.date, language: str, form: str = "") -> str:
    return str(QLocale(language).toString(QDate(date.year, date.month, date.day), form or DATE_FORMATS[language]))


def days_ago(days: int) -> str:
    return tr_count(days, "{count} day ago", "{count} days ago") if days else tr("today")


def whole_km(km: float) -> str:
    return f"{km:,.0f}" if km >= 1 else "<1"


def page_mark(page: object) -> str:
    """A page's number, by which the overview tells whose zone is whose."""
    return tr("p. {page}", page=page)


def named_sectors(letters: Sequence[str]) -> str:
    return tr_count(len(letters), "sector {letters}", "sectors {letters}", letters=", ".join(letters))


def warnings_on(gang_map: GangMap) -> list[str]:
    """The reasons to trust a forecast less than its figures suggest."""
    warnings = data_warnings(gang_map.track, gang_map.date.toordinal())
    outside = 1 - float(gang_map.surface[gang_map.grid.inside].sum()) * gang_map.grid.cell_area
    if outside > MUCH_OUTSIDE:
        warnings.append(tr("{share} of the probability lies outside the study area.", share=percent(outside)))
    return warnings


def imprint(content: SheetSet, page: int, pages: int, continued_on: int | None) -> str:
    """The small print at a page's foot."""
    parts = [f"Gang Predictor {about.version()}", tr("Made {time}", time=f"{content.made_at:%Y-%m-%d %H:%M}")]
    if pages > 1:
        parts.append(tr("Page {page} of {pages}", page=page, pages=pages))
    if continued_on:
        parts.append(tr("Continued on page {page}", page=continued_on))
    if content.settings.language != "en":
        parts.append(tr("Machine-translated from English"))
    return " · ".join(parts)
