"""The ground that each page shows: a whole forecast, or a close-up of some sectors."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry
from qgis.PyQt.QtGui import QTransform
from shapely import wkb
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...forecast.sectors.placed import PlacedSector
from ...gis.crs import MAX_AREA_ERROR, WorkingCrs, choose_crs
from ...gis.shapes import moved
from ..content import GangSheet
from . import scales
from .frames import PageDesign

CLEAR_MM = 7.0  # between what must be shown and the map's edge
APPROACH_KM = 3.0  # of ground around a close-up's sectors, where its scale allows
CLOSE_UP_SCALES = (100_000.0, 250_000.0)  # the largest and the smallest
UTM_ZONES = 60


@dataclass(frozen=True, eq=False)
class MapView:
    """The ground that a page's map shows: its CRS, middle and scale, and the page design that shows it largest.

    `of` chooses them for some ground. The methods then turn positions into mm on the page, before anything is drawn.
    """

    design: PageDesign
    crs: WorkingCrs
    centre_km: np.ndarray
    scale: float
    grid_zones: tuple[int, ...] = ()  # the UTM zones whose grids it carries: none, one, or the western and the eastern
    grid_mm: float = 15.0  # the least spacing of the grid's lines

    @classmethod
    def of(
        cls,
        designs: Sequence[PageDesign],
        needed: np.ndarray,
        context: QgsCoordinateTransformContext,
        wanted: np.ndarray | None = None,
        give: float = 1.0,
        references: Sequence[str] = (),
    ) -> MapView:
        """The view of some longitudes and latitudes, with the grids on which these MGRS references can be plotted.

        The scale may grow smaller by the factor `give`, to take in some of the `wanted` points too.
        """
        crs, zones = _grids_for(needed, references, context)
        extra = crs.to_km(needed[:1] if wanted is None else wanted)
        box = scales.ground_to_show(crs.to_km(needed), extra, lambda span: min(_scales(designs, span)), give)
        fitting = _scales(designs, box[1] - box[0])
        return cls(designs[int(np.argmin(fitting))], crs, box.mean(axis=0), min(fitting), zones)

    @property
    def km_per_mm(self) -> float:
        return self.scale / 1e6

    @property
    def corners_km(self) -> np.ndarray:
        """The south-western and the north-eastern corner."""
        return self.centre_km + np.outer((-0.5, 0.5), self.design.map_box.getRect()[2:]) * self.km_per_mm

    @property
    def grid_km(self) -> float:
        return max(1.0, scales.round_up(self.grid_mm * self.km_per_mm, scales.GRID_STEPS))

    def shows(self, lonlat: np.ndarray) -> np.ndarray:
        """Whether each point (n, 2) lies on the map."""
        low, high = self.corners_km
        points = self.crs.to_km(lonlat)
        return np.asarray(((low <= points) & (points <= high)).all(axis=1))

    def count_shown(self, lonlat: np.ndarray) -> int:
        return int(self.shows(lonlat).sum())

    def on_page(self, lonlat: np.ndarray) -> np.ndarray:
        """Where points (n, 2) are printed, in mm from the page's corner."""
        middle = self.design.map_box.center()
        return (self.crs.to_km(lonlat) - self.centre_km) * (1, -1) / self.km_per_mm + (middle.x(), middle.y())

    def shape_on_page(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> BaseGeometry:
        """Where a shape of any CRS is printed, in mm from the page's corner."""
        if (here := moved(shape, self.crs.transform_from(crs))) is None:
            return Polygon()
        middle, factor = self.design.map_box.center(), self.crs.km_per_unit / self.km_per_mm
        east, north = self.centre_km / self.km_per_mm
        here.transform(QTransform(factor, 0, 0, -factor, middle.x() - east, middle.y() + north))
        return wkb.loads(bytes(here.asWkb())).buffer(0)


def utm_crs(zone: int, like: WorkingCrs) -> WorkingCrs:
    """A UTM zone's CRS, for the same hemisphere as another one."""
    return WorkingCrs(QgsCoordinateReferenceSystem(f"{like.name[:-2]}{zone:02}"), like.transform_context)


def _grids_for(
    lonlat: np.ndarray, references: Sequence[str], context: QgsCoordinateTransformContext
) -> tuple[WorkingCrs, tuple[int, ...]]:
    """A map's CRS and the zones of its grids: that of the first reference, and a neighbour if one lies there."""
    crs = choose_crs(lonlat, QgsCoordinateReferenceSystem(), context)
    if not re.fullmatch(r"EPSG:32[67]\d\d", crs.name):
        return crs, ()
    zones = [int(reference[:2]) for reference in references if reference]
    if zones and (first := utm_crs(zones[0], crs)).distortion(lonlat) <= MAX_AREA_ERROR:
        crs = first
    own = int(crs.name[-2:])
    pairs = {(own - 2) % UTM_ZONES + 1: -1, own % UTM_ZONES + 1: 1}
    return crs, next(((own, zone)[:: pairs[zone]] for zone in zones if zone in pairs), (own,))


@dataclass(frozen=True, eq=False)
class CloseUp:
    """A page that shows one sector, or a few that lie close together, at a scale to walk by."""

    sectors: list[PlacedSector]
    view: MapView
    is_cut: bool  # its one sector is larger than the page


def close_ups(
    sheet: GangSheet, whole: MapView, designs_for: Callable[[list[PlacedSector]], Sequence[PageDesign]], most: int
) -> list[CloseUp]:
    """The close-ups of a gang's leading sectors, if its `whole` map is at too small a scale to walk by.

    Each has the likeliest sector not yet shown, and in their order whichever others fit beside it.
    """
    largest, smallest = CLOSE_UP_SCALES
    crs, waiting, found = sheet.gang_map.crs, sheet.leading_sectors, list[CloseUp]()

    def outline(sectors: list[PlacedSector]) -> np.ndarray:
        return crs.to_lonlat(np.concatenate([np.array(one.shape.convex_hull.exterior.coords) for one in sectors]))

    def fit(sectors: list[PlacedSector]) -> bool:
        return min(_scales(designs_for(sectors), np.ptp(whole.crs.to_km(outline(sectors)), axis=0))) <= smallest

    while whole.scale > smallest and waiting and len(found) < most:
        group = waiting[:1]
        for sector in waiting[1:]:
            group += [sector] * fit([*group, sector])
        waiting = [sector for sector in waiting if not any(sector is one for one in group)]
        ground = outline(group)
        view = MapView.of(designs_for(group), ground, crs.transform_context, references=[s.grid_ref for s in group])
        (roomy,) = _scales([view.design], np.ptp(view.crs.to_km(ground), axis=0) + 2 * APPROACH_KM)
        view = replace(view, scale=min(max(roomy, largest), smallest))
        found.append(CloseUp(group, view, view.count_shown(ground) < len(ground)))
    return found


def _scales(designs: Sequence[PageDesign], span_km: np.ndarray) -> list[float]:
    return [scales.scale_to_fit(span_km, design.map_box.getRect()[2:], CLEAR_MM) for design in designs]
