"""The morning's lists of gangs and of the chosen gang's sectors."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt

from ...core.text import km2, tr, tr_count
from ..forecasting.live_forecast import ForecastStage, LiveForecast
from ..forecasting.shown_forecast import ShownForecast
from ..lists import ListRow, WrappedTable


class GangTable(WrappedTable):
    """Each gang's last sighting, live tips and leading sector. Choosing a row chooses that gang."""

    def __init__(self, forecast: LiveForecast) -> None:
        super().__init__("gangs", tr("Gangs"), [tr("Gang"), tr("Last seen"), tr("Tips"), tr("Sector")], 0)
        self.horizontalHeaderItem(2).setToolTip(tr("Live tips"))
        self.horizontalHeaderItem(3).setToolTip(tr("The leading sector and its probability"))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self._forecast, self.hugs_rows = forecast, True
        self.chosen.connect(forecast.choose_gang)

    def follow(self) -> None:
        forecast = self._forecast
        is_empty = forecast.stage is ForecastStage.FAILED and not any(message.rows for message in forecast.messages)
        self.hint = (
            tr("No gang yet.") + "\n" + tr("If the register is new, add its first sighting.") if is_empty else ""
        )
        self.fill([self._row(gang) for gang in forecast.records.sightings])
        self.choose(forecast.gang)
        self.viewport().update()

    def _row(self, gang: str) -> ListRow:
        forecast = self._forecast
        if (shown := forecast.by_gang.get(gang)) is None:
            return ListRow(gang, [gang, "", "", "…" if forecast.is_working else ""], gang)
        tips, lead = str(shown.live_tips) if forecast.with_tips else "–", next(iter(shown.sector_chances), "–")
        warnings = "\n".join(message.text for message in shown.warnings)
        return ListRow(gang, [gang, _age(shown), tips, lead], gang, warnings, "mIconWarning" if warnings else "")


def _age(shown: ShownForecast) -> str:
    if not shown.sightings:
        return ""
    days = (shown.date - (shown.sightings[-1].date or shown.date)).days
    return tr_count(days, "{count} day ago", "{count} days ago") if days else tr("today")


class SectorTable(WrappedTable):
    """The chosen gang's sectors, likeliest first. A row's value is its `PlacedSector`."""

    def __init__(self) -> None:
        super().__init__("sectors", tr("Sectors"), [tr("Sector"), tr("Area"), tr("Where")], 2)

    def follow(self, shown: ShownForecast | None) -> None:
        rows = []
        for sector, chance in zip(shown.sectors, shown.sector_chances) if shown else ():
            camp = tr("{km:.0f} km from {camp}", km=sector.camp_km, camp=sector.camp) if sector.camp else ""
            places = list(filter(None, [sector.jurisdiction, camp, sector.grid_ref]))
            texts = [chance, km2(sector.area_km2), ", ".join(places[:-1] or places)]
            rows.append(ListRow(id(sector), texts, sector, "\n".join(places)))
        self.fill(rows)
