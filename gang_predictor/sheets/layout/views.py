"""The ground that each page shows: a whole forecast, or a close-up of some sectors."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.text import tr
from ...forecast.sectors.placed import PlacedSector
from ...gis.crs import WorkingCrs, choose_crs
from ..content import GangSheet
from . import scales
from .frames import PageDesign

CLEAR_MM = 7.0  # between what must be shown and the map's edge
GRID_MM = 18.0  # the least spacing of its lines
APPROACH_KM = 3.0  # of ground around a close-up's sectors, where its scale allows
CLOSE_UP_SCALES = (100_000.0, 250_000.0)  # the largest and the smallest


@dataclass(frozen=True, eq=False)
class MapView:
    """The ground that a page shows, and the design that shows it largest."""

    design: PageDesign
    crs: WorkingCrs
    centre_km: np.ndarray
    scale: float

    @classmethod
    def of(
        cls,
        designs: Sequence[PageDesign],
        needed: np.ndarray,
        context: QgsCoordinateTransformContext,
        wanted: np.ndarray | None = None,
        give: float = 1.0,
    ) -> MapView:
        """The view of some longitudes and latitudes, in the UTM zone that a GPS unit there would show."""
        crs = choose_crs(needed, QgsCoordinateReferenceSystem(), context)
        extra = crs.to_km(needed[:1] if wanted is None else wanted)
        box = scales.ground_to_show(crs.to_km(needed), extra, lambda span: min(_scales(designs, span)), give)
        fitting = _scales(designs, box[1] - box[0])
        return cls(designs[int(np.argmin(fitting))], crs, box.mean(axis=0), min(fitting))

    @property
    def km_per_mm(self) -> float:
        return self.scale / 1e6

    @property
    def corners_km(self) -> np.ndarray:
        return self.centre_km + np.outer((-0.5, 0.5), self.design.map_size) * self.km_per_mm

    @property
    def utm_zone(self) -> str | None:
        code = re.fullmatch(r"EPSG:32([67])(\d\d)", self.crs.name)
        return f"{int(code[2])}{'N' if code[1] == '6' else 'S'}" if code else None

    @property
    def grid_km(self) -> float:
        return max(1.0, scales.round_up(GRID_MM * self.km_per_mm, scales.GRID_STEPS))

    def count_shown(self, lonlat: np.ndarray) -> int:
        low, high = self.corners_km
        points = self.crs.to_km(lonlat)
        return int(((low <= points) & (points <= high)).all(axis=1).sum())

    def grid_note(self) -> str:
        if self.utm_zone is None:
            return tr("Latitude and longitude: WGS 84. The map is too wide for one UTM grid.")
        grid = tr("Grid: UTM zone {zone}, every {km:,.0f} km, figures in km.", zone=self.utm_zone, km=self.grid_km)
        return grid + "\n" + tr("Datum: WGS 84. The arrow points to true north.")


@dataclass(frozen=True, eq=False)
class CloseUp:
    sectors: list[PlacedSector]
    view: MapView
    is_cut: bool  # its one sector is larger than the page


def close_ups(
    sheet: GangSheet, whole: MapView, designs_for: Callable[[list[PlacedSector]], Sequence[PageDesign]], most: int
) -> list[CloseUp]:
    """Pages for a sheet whose scale is too small to walk by.

    Each has the likeliest sector not yet shown, and in their order whichever others fit beside it.
    """
    largest, smallest = CLOSE_UP_SCALES
    crs, waiting, found = sheet.gang_map.crs, list(sheet.sectors), list[CloseUp]()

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
        view = MapView.of(designs_for(group), ground, crs.transform_context)
        (roomy,) = _scales([view.design], np.ptp(view.crs.to_km(ground), axis=0) + 2 * APPROACH_KM)
        view = replace(view, scale=min(max(roomy, largest), smallest))
        found.append(CloseUp(group, view, view.count_shown(ground) < len(ground)))
    return found


def _scales(designs: Sequence[PageDesign], span_km: np.ndarray) -> list[float]:
    return [scales.scale_to_fit(span_km, design.map_size, CLEAR_MM) for design in designs]
