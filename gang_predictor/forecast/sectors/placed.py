"""One gang's sectors as a sheet names them: where each lies, in whose jurisdiction, and how far from a camp."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsWkbTypes
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...core.feedback import SILENT, Feedback
from ...core.grid import Grid
from ...core.polygons import Overlay, distances_to, joined_edges, parts_of
from ...core.records import Record, lonlat_of
from ...core.sector_sizes import USUAL_SIZES, SectorSizes
from ...core.sectors import Sector, find_sectors, middle_of
from ...core.text import tr
from ...gis.crs import WorkingCrs
from ...gis.features import Table
from ...gis.mgrs import grid_reference
from ...gis.shapes import from_km, moved
from ..camp_alerts import Bearings, camp_name
from ..gang_maps import GangMap
from .jurisdictions import JurisdictionOutline, Jurisdictions

SECTOR_COLUMNS = {
    **{"gang": str, "date": datetime.date, "sector": str, "area_km2": float, "probability": float, "grid_ref": str},
    **{"latitude": float, "longitude": float, "jurisdiction": str},
    **{"camp": str, "camp_km": float, "camp_bearing_deg": int},
}
SHARE_COLUMNS = {"gang": str, "date": datetime.date, "jurisdiction": str, "probability": float, "sectors": str}
LEAST_OVERLAP = 0.01  # of a sector, for a jurisdiction to name it
LONGEST_SHIFT = 0.3  # of the root of a sector's area: how far its middle may move to lie in its jurisdiction
BATCH = 50  # jurisdictions laid over a grid at once

_last_overlays: WeakKeyDictionary[Grid, tuple[list[JurisdictionOutline], list[Overlay]]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class SectorSettings:
    """How large sectors may be, and the camps and jurisdictions by which they are described."""

    sizes: SectorSizes = USUAL_SIZES
    camps: Sequence[Record] = ()
    jurisdictions: Jurisdictions | None = None


@dataclass(frozen=True, eq=False)
class PlacedSector(Sector):
    """A sector with its reference point, which is its middle and never its likeliest spot."""

    geometry: QgsGeometry  # in the forecast's CRS
    longitude: float
    latitude: float
    grid_ref: str
    jurisdiction: str  # the one that holds most of it
    camp: str = ""  # the nearest to the reference point
    camp_km: float | None = None
    camp_bearing_deg: int | None = None  # from that camp, clockwise from true north
    nearest_edge_km: float | None = None  # from any camp; 0 with one inside


@dataclass(frozen=True)
class JurisdictionShare:
    """The probability that a gang is in one jurisdiction, and the letters of its sectors there."""

    name: str
    probability: float  # of the whole jurisdiction, within the study area
    sectors: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class GangSectors:
    """A forecast's sectors and every jurisdiction's share of it, each the likeliest first.

    `place_sectors` makes it. It gives both as tables, for the outputs SECTORS and JURISDICTION_SHARES.
    """

    gang_map: GangMap
    sectors: list[PlacedSector]
    shares: list[JurisdictionShare]

    @property
    def probability(self) -> float:
        return sum(sector.probability for sector in self.sectors)

    def warn_of_gaps(self, feedback: Feedback) -> None:
        """Says so when there is no sector, or when the jurisdictions lie elsewhere."""
        gang = self.gang_map.gang
        if self.gang_map.zones and not self.sectors:
            message = tr(
                "{gang} has no sector: the study area holds no patch as large as {parameter}.",
                gang=gang,
                parameter=feedback.label("MIN_SECTOR_KM2"),
            )
            feedback.warn(message)
        elif self.sectors and self.shares and not any(share.sectors for share in self.shares):
            message = tr(
                "No sector of {gang} lies in a jurisdiction. Check that layer, its CRS, and the CRS of the sightings.",
                gang=gang,
            )
            feedback.warn(message)

    def shapes_in(self, crs: QgsCoordinateReferenceSystem) -> list[QgsGeometry]:
        transform = QgsCoordinateTransform(self.gang_map.crs.crs, crs, self.gang_map.crs.transform_context)
        return [moved(sector.geometry, transform) for sector in self.sectors]

    def sector_table(self) -> Table:
        """The sectors as polygons, with a row each."""
        gang, date, shapes = self.gang_map.gang, self.gang_map.date, [sector.geometry for sector in self.sectors]
        rows = [
            (
                *(gang, date, sector.letter, sector.area_km2, sector.probability, sector.grid_ref),
                *(sector.latitude, sector.longitude, sector.jurisdiction or None),
                *(sector.camp or None, sector.camp_km, sector.camp_bearing_deg),
            )
            for sector in self.sectors
        ]
        return Table(SECTOR_COLUMNS, rows, shapes, QgsWkbTypes.Type.Polygon, self.gang_map.crs.crs)

    def share_table(self) -> Table:
        gang, date = self.gang_map.gang, self.gang_map.date
        return Table(SHARE_COLUMNS, [(gang, date, s.name, s.probability, ", ".join(s.sectors)) for s in self.shares])


def place_sectors(
    gang_map: GangMap, settings: SectorSettings, feedback: Feedback = SILENT, sectors: Sequence[Sector] | None = None
) -> GangSectors:
    """A forecast's sectors, each with its position, jurisdiction and camp, and every jurisdiction's probability.

    The `sectors` are found unless they are given. `feedback` is only asked whether to stop.
    """
    crs, jurisdictions = gang_map.crs, settings.jurisdictions
    if sectors is None:
        sectors = find_sectors(gang_map.surface, gang_map.grid, gang_map.zones, settings.sizes, feedback)
    outlines = jurisdictions.near(gang_map.grid, crs, feedback) if jurisdictions else []
    camps, overlaps, placed = Bearings.of(lonlat_of(settings.camps), crs), {}, []
    for sector in sectors:
        feedback.check()
        overlaps[sector.letter] = _overlaps(sector, outlines)
        placed.append(_placed(sector, overlaps[sector.letter], crs, settings.camps, camps))
    overlays = _overlays(outlines, gang_map.grid, feedback)
    held = [share for overlay in overlays for share in overlay.probabilities(gang_map.surface).tolist()]
    probabilities = dict(zip((outline.name for outline in outlines), held))
    shares = [
        JurisdictionShare(name, probabilities.get(name, 0.0), tuple(s for s in overlaps if name in overlaps[s]))
        for name in (jurisdictions.names if jurisdictions else ())
    ]
    return GangSectors(gang_map, placed, sorted(shares, key=lambda share: (-share.probability, share.name)))


def _overlays(outlines: list[JurisdictionOutline], grid: Grid, feedback: Feedback) -> list[Overlay]:
    """The jurisdictions laid over a grid. With a study area all gangs share one grid, so the last is remembered."""
    known = _last_overlays.get(grid)
    if known is None or known[0] != outlines:
        overlays = []
        for batch in (outlines[start : start + BATCH] for start in range(0, len(outlines), BATCH)):
            feedback.check()
            overlays.append(Overlay(*joined_edges([outline.edges for outline in batch]), len(batch), grid))
        _last_overlays.clear()
        _last_overlays[grid] = known = outlines, overlays
    return known[1]


def _overlaps(sector: Sector, outlines: Sequence[JurisdictionOutline]) -> dict[str, BaseGeometry]:
    """The part of a sector in each jurisdiction that holds more than a sliver."""
    west, south, east, north = sector.shape.bounds
    near = [
        o for o in outlines if o.bounds[0] < east and o.bounds[1] < north and o.bounds[2] > west and o.bounds[3] > south
    ]
    parts = {outline.name: sector.shape.intersection(outline.shape) for outline in near}
    return {name: part for name, part in parts.items() if part.area >= LEAST_OVERLAP * sector.area_km2}


def _placed(
    sector: Sector, overlaps: dict[str, BaseGeometry], crs: WorkingCrs, camps: Sequence[Record], bearings: Bearings
) -> PlacedSector:
    point, home = middle_of(sector.shape), max(overlaps, key=lambda name: overlaps[name].area, default="")
    if home and not overlaps[home].contains(Point(point)):
        at_home = middle_of(unary_union(parts_of(overlaps[home])), Point(point))
        point = at_home if math.dist(point, at_home) <= LONGEST_SHIFT * math.sqrt(sector.area_km2) else point
    longitude, latitude = crs.to_lonlat(point[None])[0].round(5).tolist()
    where = from_km(sector.shape, crs), longitude, latitude, grid_reference(longitude, latitude), home
    distances = np.hypot(*(point - bearings.xy).T)
    way: tuple = ()
    if np.isfinite(distances).any():
        index = int(np.nanargmin(distances))
        km, bearing = float(distances[index]), bearings.toward(index, point)
        edge_km = float(distances_to(sector.shape, bearings.xy, km).min())
        way = camp_name(camps[index]), round(km, 1), round(bearing) % 360, min(edge_km, km)
    return PlacedSector(sector.letter, sector.shape, sector.area_km2, sector.probability, *where, *way)
