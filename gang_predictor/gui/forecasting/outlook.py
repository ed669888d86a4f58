"""What the panel shows of each gang, worked out as the briefing does. Plain values, made on a worker thread."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from operator import attrgetter

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...briefing.morning import listing_order
from ...core.errors import UserError
from ...core.evidence.facts import EvidenceFacts
from ...core.feedback import Feedback, Message
from ...core.percentages import percentages
from ...core.records import Record, gang_key, lonlat_of
from ...core.sectors import sector_at
from ...core.text import tr
from ...core.zones import Zone
from ...forecast import narration
from ...forecast.forecaster import Forecaster
from ...forecast.sectors.placed import GangSectors, PlacedSector, place_sectors
from ...forecast.zone_shapes import zone_shapes
from ...records.registers import read_sightings
from ...toolbox.requests.forecast import read_inputs
from ...toolbox.requests.records import required_request
from ...toolbox.requests.sectors import read_sector_settings
from ...toolbox.run import Run


@dataclass(frozen=True)
class NextSighting:
    """A gang's first sighting from a past day on, and what that day's forecast had there."""

    record: Record
    sector: str  # empty if none held it
    zone: int  # 0 if none held it


@dataclass(frozen=True, eq=False)
class GangOutlook:
    """One gang's forecast for one day. It holds no tip, though `shaped_by_tips` says that it may betray one."""

    gang: str
    date: datetime.date
    sightings: list[Record]  # oldest first
    crs: QgsCoordinateReferenceSystem  # of the zones and the sectors
    zones: list[tuple[Zone, QgsGeometry]]
    sectors: list[PlacedSector]
    evidence: EvidenceFacts
    shaped_by_tips: bool
    warnings: list[Message]
    seen_next: NextSighting | None

    @property
    def sector_chances(self) -> list[str]:
        """Each sector's letter and probability, rounded as on the sheets."""
        figures = percentages([sector.probability for sector in self.sectors])
        return [f"{sector.letter} {figure}" for sector, figure in zip(self.sectors, figures)]


class Outlooks:
    """Reads a run's inputs and fits once, and then forecasts the gangs one at a time."""

    def __init__(self, run: Run, with_tips: bool) -> None:
        self._date, feedback = run.date("DATE"), run.feedback
        self.inputs = read_inputs(run, self._date)
        inputs = self.inputs if with_tips else self.inputs.without_tips()
        self.sightings = {
            gang: sorted(inputs.gangs[gang], key=attrgetter("date")) for gang in sorted(inputs.gangs, key=listing_order)
        }
        self._sector_settings = read_sector_settings(run, inputs.camps)
        self._later = _later_sightings(run, self._date)
        self._forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, inputs.gangs), feedback.part(0, 0.5))
        narration.tell_register(feedback, self._forecaster.register)

    def of(self, gang: str, feedback: Feedback) -> GangOutlook:
        forecaster, told = self._forecaster, list[Message]()
        forecast, expert = forecaster.forecast(gang, self._date, feedback)
        narration.tell_forecast(replace(feedback, tell=told.append), forecaster, gang, forecast, expert)
        gang_map = forecaster.density_map(gang, forecast)
        plan, zones = place_sectors(gang_map, self._sector_settings), list(zip(gang_map.zones, zone_shapes(gang_map)))
        later = self._later.get(gang_key(gang))
        return GangOutlook(
            gang=gang,
            date=self._date,
            sightings=self.sightings[gang],
            crs=gang_map.crs.crs,
            zones=zones,
            sectors=plan.sectors,
            evidence=gang_map.evidence,
            shaped_by_tips=gang_map.shaped_by_tips,
            warnings=[message for message in told if message.is_warning],
            seen_next=None if later is None else _place_on(plan, zones, later),
        )


def _later_sightings(run: Run, date: datetime.date) -> dict[str, Record]:
    """Each gang's first sighting from a past `date` on, by its key."""
    if date >= datetime.date.today():
        return {}
    try:
        sightings = read_sightings(required_request(run, "SIGHTINGS"), Feedback(is_cancelled=run.feedback.is_cancelled))
    except UserError:
        run.feedback.warn(tr("What was seen next is not shown, as a later row is bad. Go to today to see which."))
        return {}
    return {gang_key(seen.gang): seen for seen in reversed(sightings) if seen.date and seen.date >= date}


def _place_on(plan: GangSectors, zones: list[tuple[Zone, QgsGeometry]], seen: Record) -> NextSighting:
    crs = plan.gang_map.crs
    (km,) = crs.to_km(lonlat_of([seen]))
    point, sector = QgsPointXY(*(km / crs.km_per_unit).tolist()), sector_at(plan.sectors, km)
    zone = next((zone.number for zone, shape in zones if shape.contains(point)), 0)
    return NextSighting(seen, sector.letter if sector else "", zone)
