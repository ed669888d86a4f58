"""What a set of sheets says, before any of it is drawn or written. None of it holds a tip."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry
from shapely.ops import unary_union

from .. import language
from ..core.backtest import Tally
from ..core.feedback import SILENT, Feedback
from ..core.polygons import edges_of, probabilities_in
from ..core.records import Record, lonlat_of
from ..core.sector_sizes import USUAL_SIZES, SectorSizes
from ..core.text import tr
from ..core.zones import zone_numbers
from ..forecast.camp_alerts import WORTH_ALERTING, Bearings, CampAlert, camp_name, rank_camps
from ..forecast.gang_maps import GangMap
from ..forecast.sectors.jurisdictions import Jurisdictions
from ..forecast.sectors.placed import GangSectors, JurisdictionShare, PlacedSector, SectorSettings, place_sectors
from ..forecast.zone_shapes import smooth_outline, zone_shapes
from ..gis.crs import WorkingCrs, wgs84
from ..gis.shapes import in_km, moved
from ..gis.study_area import StudyArea
from .thinning import prominence

SIGHTINGS_SHOWN = 5
CAMPS_SHOWN = 5
LEADING = 0.05  # the least probability of a sector that gets a close-up, or a place on the overview


@dataclass(frozen=True, eq=False)
class GangSheet:
    """All that a gang's pages say: its forecast, its sectors, its hit rate and its camps to alert.

    Make one with `GangSheet.of`. Sets of sheets that hold the same object share its drawn maps.
    """

    gang_map: GangMap
    hit_rate: Tally  # how often zone 1 held the next sighting, in the last forecasts
    alerts: list[CampAlert]  # one for every camp, the likeliest first
    placed: GangSectors
    is_replayed_alone: bool = False  # the hit rate comes from the gang's own sightings, with no other register

    @classmethod
    def of(
        cls,
        gang_map: GangMap,
        hit_rate: Tally,
        settings: SheetSettings,
        is_replayed_alone: bool = False,
        feedback: Feedback = SILENT,
    ) -> GangSheet:
        """Cuts a forecast into sectors, and ranks the camps."""
        with language.speaking(settings.language):
            placed = place_sectors(
                gang_map, SectorSettings(settings.sector_sizes, settings.camps, settings.jurisdictions), feedback
            )
        return cls(gang_map, hit_rate, settings.alerts_for(gang_map, placed.sectors), placed, is_replayed_alone)

    @property
    def sectors(self) -> list[PlacedSector]:
        return self.placed.sectors

    @property
    def leading_sectors(self) -> list[PlacedSector]:
        return [sector for sector in self.sectors if sector.probability >= LEADING]

    @property
    def shares(self) -> list[JurisdictionShare]:
        return self.placed.shares

    @cached_property
    def zone_outline(self) -> tuple[float, float] | None:
        """The km² and the probability within the outline of all zones, but in no sector.

        None where no outline is drawn: with only one zone, it would repeat the sectors.
        """
        gang_map = self.gang_map
        if self.sectors and len(gang_map.zones) < 2:
            return None
        zones = in_km(QgsGeometry.unaryUnion(self._shapes), gang_map.crs)
        rest = zones.difference(unary_union([sector.shape for sector in self.sectors]))
        return rest.area, float(probabilities_in([edges_of(rest)], gang_map.surface, gang_map.grid)[0])

    @property
    def gang(self) -> str:
        return self.gang_map.gang

    @property
    def camps_to_alert(self) -> list[CampAlert]:
        return [alert for alert in self.alerts if alert.probability >= WORTH_ALERTING]

    @cached_property
    def last_sightings(self) -> np.ndarray:
        """The longitude and latitude of the gang's last sightings, the latest first."""
        return self.gang_map.crs.to_lonlat(self.gang_map.track.xy[::-1][:SIGHTINGS_SHOWN])

    @cached_property
    def outline(self) -> np.ndarray:
        """Longitude and latitude of the corners of a hull around the zones and sectors."""
        return hull_corners([*self.zones_in(wgs84()), *self.placed.shapes_in(wgs84())])

    def zones_in(self, crs: QgsCoordinateReferenceSystem) -> list[QgsGeometry]:
        """A multipolygon for each zone."""
        return [self._moved_to(crs, shape) for shape in self._shapes]

    def zone_outline_in(self, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        """The outline around all zones, as a page draws it."""
        return self._moved_to(crs, self._smooth_outline)

    def _moved_to(self, crs: QgsCoordinateReferenceSystem, shape: QgsGeometry) -> QgsGeometry:
        return moved(shape, QgsCoordinateTransform(self.gang_map.crs.crs, crs, self.gang_map.crs.transform_context))

    @cached_property
    def _smooth_outline(self) -> QgsGeometry:
        return smooth_outline(self.gang_map)

    @cached_property
    def _shapes(self) -> list[QgsGeometry]:
        return zone_shapes(self.gang_map)


@dataclass(frozen=True)
class UnmappedGang:
    """A gang that gets no page, and is only listed on the overview."""

    gang: str
    last_seen: datetime.date


@dataclass(frozen=True, eq=False)
class SheetSettings:
    """What all pages of a run share: the title, marking and language, and the camps, villages and borders."""

    title: str
    marking: str
    language: str
    patrol_km: float
    camps: Sequence[Record]
    villages: Sequence[Record]
    boundaries: StudyArea | None
    sector_sizes: SectorSizes = USUAL_SIZES
    jurisdictions: Jurisdictions | None = None

    @cached_property
    def camp_lonlat(self) -> np.ndarray:
        return lonlat_of(self.camps)

    @cached_property
    def village_lonlat(self) -> np.ndarray:
        return lonlat_of(self.villages)

    @cached_property
    def village_levels(self) -> np.ndarray:
        """Each village's `prominence`, which says only how far it lies from the others."""
        return prominence(self.village_lonlat)

    def camp_name(self, index: int) -> str:
        return camp_name(self.camps[index])

    def alerts_for(self, gang_map: GangMap, sectors: Sequence[PlacedSector]) -> list[CampAlert]:
        """Every camp, ranked for one forecast."""
        zone = zone_numbers(gang_map.surface, gang_map.grid, gang_map.zones) == 1
        camps = Bearings.of(self.camp_lonlat, gang_map.crs)
        return rank_camps(gang_map.surface, gang_map.grid, zone, camps, self.patrol_km, sectors)


@dataclass(frozen=True, eq=False)
class SheetSet:
    """Gangs' sheets that are printed together: a single patrol map, a briefing with its overview, or a pack.

    >>> settings = SheetSettings("", "RESTRICTED", "en", patrol_km=15, camps=[], villages=[], boundaries=None)
    >>> pack = SheetSet(settings, sheets=[], is_field_copy=True, only_camps={0, 3})
    >>> pack.handling(), pack.may_name(3), pack.may_name(4)
    ('Field copy', True, False)
    """

    settings: SheetSettings
    sheets: Sequence[GangSheet]
    has_overview: bool = False
    is_field_copy: bool = False
    long_unseen: Sequence[UnmappedGang] = ()
    off_the_map: Sequence[UnmappedGang] = ()  # the study area holds none of their probability
    changes: Sequence[str] = ()  # since the last briefing, in the sheets' language
    made_at: datetime.datetime = field(default_factory=datetime.datetime.now)
    only_camps: Collection[int] | None = None  # the indices of those that a pack may name or show

    @property
    def date(self) -> datetime.date:
        return self.sheets[0].gang_map.date

    @property
    def crs(self) -> WorkingCrs:
        return self.sheets[0].gang_map.crs

    @property
    def shaped_by_tips(self) -> bool:
        return any(sheet.gang_map.shaped_by_tips for sheet in self.sheets)

    def may_name(self, camp: int) -> bool:
        return self.only_camps is None or camp in self.only_camps

    def as_told(self, sectors: Sequence[PlacedSector]) -> list[PlacedSector]:
        """The sectors, each without its nearest camp if the set may not name that."""
        names = {self.settings.camp_name(camp) for camp in self.only_camps or ()}
        return [
            one
            if self.only_camps is None or one.camp in names
            else replace(one, camp="", camp_km=None, camp_bearing_deg=None)
            for one in sectors
        ]

    def wants_close_up(self, sheet: GangSheet, sectors: Sequence[PlacedSector]) -> bool:
        """Whether the close-up of these sectors of a gang belongs in the set."""
        return True

    def handling(self, sheet: GangSheet | None = None) -> str:
        """The handling mark of a page, or of the whole set. It does not say why, which would point to the tip."""
        if sheet.gang_map.shaped_by_tips if sheet else self.shaped_by_tips:
            return tr("Office copy: not for the field")
        return tr("Field copy") if self.is_field_copy else ""


def hull_corners(shapes: Sequence[QgsGeometry]) -> np.ndarray:
    """The corners (n, 2) of each shape's convex hull."""
    hulls = [shape.convexHull() for shape in shapes]  # held, since their vertices die with them
    return np.array([(corner.x(), corner.y()) for hull in hulls for corner in hull.vertices()]).reshape(-1, 2)


def map_title(gang_map: GangMap) -> str:
    """The name of a forecast's or an expert prior's layer."""
    if gang_map.settings is None:
        return tr("Expert prior: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
    return tr("Forecast: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
