"""What a set of sheets says, before any of it is drawn or written. None of it holds a tip."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry

from .. import language
from ..core.backtest import Tally
from ..core.feedback import SILENT, Feedback
from ..core.records import Record, lonlat_of
from ..core.sector_sizes import USUAL_SIZES, SectorSizes
from ..core.text import tr
from ..core.zones import zone_numbers
from ..forecast.camp_alerts import WORTH_ALERTING, Bearings, CampAlert, camp_name, rank_camps
from ..forecast.gang_maps import GangMap
from ..forecast.sectors.jurisdictions import Jurisdictions
from ..forecast.sectors.placed import GangSectors, JurisdictionShare, PlacedSector, SectorSettings, place_sectors
from ..forecast.zone_shapes import zone_shapes
from ..gis.crs import WorkingCrs, wgs84
from ..gis.shapes import moved
from ..gis.study_area import StudyArea

SIGHTINGS_SHOWN = 5
CAMPS_SHOWN = 5


@dataclass(frozen=True, eq=False)
class GangSheet:
    """One gang's forecast, with its sectors, its past record and its camps to alert."""

    gang_map: GangMap
    record: Tally
    alerts: list[CampAlert]
    plan: GangSectors
    record_is_of_track_alone: bool = False  # replayed without the other gangs, forest, camps and tips

    @classmethod
    def of(
        cls,
        gang_map: GangMap,
        record: Tally,
        settings: SheetSettings,
        record_is_of_track_alone: bool = False,
        feedback: Feedback = SILENT,
    ) -> GangSheet:
        with language.speaking(settings.language):
            plan = place_sectors(
                gang_map, SectorSettings(settings.sector_sizes, settings.camps, settings.jurisdictions), feedback
            )
        return cls(gang_map, record, settings.alerts_for(gang_map, plan.sectors), plan, record_is_of_track_alone)

    @property
    def sectors(self) -> list[PlacedSector]:
        return self.plan.sectors

    @property
    def shares(self) -> list[JurisdictionShare]:
        return self.plan.shares

    @property
    def gang(self) -> str:
        return self.gang_map.gang

    @property
    def camps_to_alert(self) -> list[CampAlert]:
        return [alert for alert in self.alerts if alert.probability >= WORTH_ALERTING]

    @cached_property
    def last_sightings(self) -> np.ndarray:
        """Longitude and latitude, the latest first."""
        return self.gang_map.crs.to_lonlat(self.gang_map.track.xy[::-1][:SIGHTINGS_SHOWN])

    @cached_property
    def outline(self) -> np.ndarray:
        """Longitude and latitude of the corners of a hull around the zones and sectors."""
        hulls = [shape.convexHull() for shape in (*self.zones_in(wgs84()), *self.plan.shapes_in(wgs84()))]
        return np.array([(corner.x(), corner.y()) for hull in hulls for corner in hull.vertices()]).reshape(-1, 2)

    def zones_in(self, crs: QgsCoordinateReferenceSystem) -> list[QgsGeometry]:
        transform = QgsCoordinateTransform(self.gang_map.crs.crs, crs, self.gang_map.crs.transform_context)
        return [moved(shape, transform) for shape in self._shapes]

    @cached_property
    def _shapes(self) -> list[QgsGeometry]:
        return zone_shapes(self.gang_map)


@dataclass(frozen=True)
class UnmappedGang:
    """A gang that gets no page."""

    gang: str
    last_seen: datetime.date


@dataclass(frozen=True, eq=False)
class SheetSettings:
    """The wording and the places that all sheets of a set share."""

    title: str
    marking: str
    language: str
    patrol_km: float
    camps: Sequence[Record]
    villages: Sequence[Record]
    boundaries: StudyArea | None
    sector_sizes: SectorSizes = USUAL_SIZES
    jurisdictions: Jurisdictions | None = None

    def camp_name(self, index: int) -> str:
        return camp_name(self.camps[index])

    def alerts_for(self, gang_map: GangMap, sectors: Sequence[PlacedSector]) -> list[CampAlert]:
        """Every camp, ranked for one forecast."""
        zone = zone_numbers(gang_map.surface, gang_map.grid, gang_map.zones) == 1
        camps = Bearings.of(lonlat_of(self.camps), gang_map.crs)
        return rank_camps(gang_map.surface, gang_map.grid, zone, camps, self.patrol_km, sectors)


@dataclass(frozen=True, eq=False)
class SheetSet:
    """Sheets that are printed together: a single one, or a briefing's with their overview."""

    settings: SheetSettings
    sheets: Sequence[GangSheet]
    has_overview: bool = False
    is_field_copy: bool = False
    long_unseen: Sequence[UnmappedGang] = ()
    off_the_map: Sequence[UnmappedGang] = ()  # the study area holds none of their probability
    changes: Sequence[str] = ()  # since the last briefing, in the sheets' language
    made_at: datetime.datetime = field(default_factory=datetime.datetime.now)

    @property
    def date(self) -> datetime.date:
        return self.sheets[0].gang_map.date

    @property
    def crs(self) -> WorkingCrs:
        return self.sheets[0].gang_map.crs

    @property
    def shaped_by_tips(self) -> bool:
        return any(sheet.gang_map.shaped_by_tips for sheet in self.sheets)

    def handling(self, sheet: GangSheet | None = None) -> str:
        """The handling mark of a page, or of the whole set. It does not say why, which would point to the tip."""
        if sheet.gang_map.shaped_by_tips if sheet else self.shaped_by_tips:
            return tr("Office copy: not for the field")
        return tr("Field copy") if self.is_field_copy else ""


def map_title(gang_map: GangMap) -> str:
    if gang_map.settings is None:
        return tr("Expert prior: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
    return tr("Forecast: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
