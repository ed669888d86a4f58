"""What the panel shows of each gang: worked out as the briefing does, or read from a briefing that was issued."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...briefing.issued import IssuedCopy
from ...briefing.morning import listing_order
from ...core.errors import UserError
from ...core.feedback import Feedback, Message
from ...core.percentages import percentages
from ...core.records import Record, gang_key, lonlat_of
from ...core.sectors import Sector, sector_at
from ...core.text import tr
from ...core.zones import Zone
from ...forecast import narration
from ...forecast.forecaster import Forecaster
from ...forecast.gang_maps import GangMap
from ...forecast.inputs import Inputs
from ...forecast.sectors.placed import GangSectors, PlacedSector, place_sectors
from ...forecast.zone_shapes import zone_shapes
from ...records.registers import read_sightings
from ...toolbox.requests.records import required_request
from ...toolbox.requests.sectors import read_sector_settings
from ...toolbox.run import Run
from ..widgets import day


@dataclass(frozen=True)
class NextSighting:
    """A gang's first sighting from a past day on, and what that day's forecast had there."""

    record: Record
    sector: str  # empty if none held it
    zone: int  # 0 if none held it


@dataclass(frozen=True, eq=False)
class ShownForecast:
    """One gang's forecast for one day, as plain values for the canvas and the lists.

    Of tips it holds only their squares. If `shaped_by_tips`, all of it is for the office alone.
    """

    gang: str
    date: datetime.date
    sightings: list[Record]  # oldest first
    crs: QgsCoordinateReferenceSystem  # of the zones and the sectors
    zones: list[tuple[Zone, QgsGeometry]]
    sectors: list[PlacedSector]
    why: dict[str, list[str]]  # what puts each sector there, by its letter
    live_tips: int
    tip_lines: list[str]  # for the caption
    shaped_by_tips: bool
    seen_next: NextSighting | None
    tip_squares: Sequence[QgsGeometry] = ()  # in WGS 84
    warnings: Sequence[Message] = ()
    is_issued: bool = False

    @property
    def sector_chances(self) -> list[str]:
        """Each sector's letter and probability, rounded as on the sheets."""
        figures = percentages([sector.probability for sector in self.sectors])
        return [f"{sector.letter} {figure}" for sector, figure in zip(self.sectors, figures)]


class ShownForecasts:
    """Gives the forecasts of one day, a gang at a time. With an `issued` briefing they are that briefing's.

    `sightings` names the gangs that have a forecast, in the order of the briefing's pages.
    """

    def __init__(self, run: Run, inputs: Inputs, issued: IssuedCopy | None) -> None:
        self._date, self._inputs, self._issued = run.date("DATE"), inputs, issued
        self.sightings = {
            gang: sorted(inputs.gangs.get(inputs.gang_list.name_of(gang), ()), key=attrgetter("date"))
            for gang in sorted(issued.gangs if issued else inputs.mapped_gangs, key=listing_order)
        }
        self._sector_settings = read_sector_settings(run, inputs.camps)
        self._later = _later_sightings(run, inputs, self._date)
        if issued is None:
            crs = inputs.crs_for(inputs.gangs, inputs.mapped_gangs)
            self._forecaster = Forecaster(inputs, crs, run.feedback.part(0, 0.5))
            narration.tell_sightings(run.feedback, self._forecaster.sightings)

    def of(self, gang: str, feedback: Feedback) -> ShownForecast:
        """Forecasts one gang, or reads its map from the issued briefing."""
        if self._issued is not None:
            sheet = self._issued.sheet(gang)
            shown = self._shown(gang, sheet.gang_map, sheet.sectors)
            days = self._issued.days_seen(gang) or ()
            return replace(shown, sightings=[seen for seen in shown.sightings if seen.date in days], is_issued=True)
        forecaster, told = self._forecaster, list[Message]()
        forecast, expert = forecaster.forecast(gang, self._date, feedback)
        narration.tell_forecast(replace(feedback, tell=told.append), forecaster, gang, forecast, expert)
        rings = forecaster.live_tip_squares(gang, self._date)
        return replace(
            self._shown(gang, forecaster.density_map(gang, forecast)),
            tip_squares=[QgsGeometry.fromPolygonXY([[QgsPointXY(*xy) for xy in ring.tolist()]]) for ring in rings],
            warnings=[message for message in told if message.is_warning],
        )

    def _shown(self, gang: str, gang_map: GangMap, printed: list[Sector] | None = None) -> ShownForecast:
        placed = place_sectors(gang_map, self._sector_settings, sectors=printed)
        zones = list(zip(gang_map.zones, zone_shapes(gang_map)))
        later = self._later.get(gang_key(self._inputs.gang_list.name_of(gang)))
        return ShownForecast(
            gang=gang,
            date=self._date,
            sightings=self.sightings[gang],
            crs=gang_map.crs.crs,
            zones=zones,
            sectors=placed.sectors,
            why={one.letter: why.lines(day) for one in placed.sectors if (why := gang_map.why(one.shape))},
            live_tips=gang_map.evidence.live_tips,
            tip_lines=gang_map.evidence.tip_sentences()[:1],
            shaped_by_tips=gang_map.shaped_by_tips,
            seen_next=None if later is None else _place_on(placed, zones, later),
        )


def _later_sightings(run: Run, inputs: Inputs, date: datetime.date) -> dict[str, Record]:
    """Each gang's first sighting from a past `date` on, by its key."""
    if date >= datetime.date.today():
        return {}
    try:
        request = replace(required_request(run, "SIGHTINGS"), gang_list=inputs.gang_list)
        sightings = read_sightings(request, Feedback(is_cancelled=run.feedback.is_cancelled))
    except UserError:
        run.feedback.warn(tr("What was seen next is not shown, as a later row is bad. Go to today to see which."))
        return {}
    return {gang_key(seen.gang): seen for seen in reversed(sightings) if seen.date and seen.date >= date}


def _place_on(placed: GangSectors, zones: list[tuple[Zone, QgsGeometry]], seen: Record) -> NextSighting:
    crs = placed.gang_map.crs
    (km,) = crs.to_km(lonlat_of([seen]))
    point, sector = QgsPointXY(*(km / crs.km_per_unit).tolist()), sector_at(placed.sectors, km)
    zone = next((zone.number for zone, shape in zones if shape.contains(point)), 0)
    return NextSighting(seen, sector.letter if sector else "", zone)
