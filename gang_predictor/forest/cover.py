"""Forest as pixels, polygons burnt into such pixels, and the count of them around each cell."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, Protocol

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsSpatialIndex, QgsWkbTypes

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.text import tr
from ..gis.crs import WorkingCrs, transform_points
from ..gis.layers import VectorSnapshot
from ..gis.shapes import moved
from .frame import RasterFrame, Window
from .maths.clips import rim_of
from .maths.density import DiscCounts, block_centres, block_counts, block_side
from .workers import in_parallel

WINDOW_PIXELS = 8_000_000
WINDOW_BLOCKS = 500_000
LATTICE_KM = 2.0  # positions are interpolated between exact ones this far apart, which is true to centimetres
POLYGON_PIXELS_PER_RADIUS = (30, 300)
AFFORDABLE_POLYGON_PIXELS = 200_000_000
RIM_KM = 2.0
PolygonsNear = Callable[[RasterFrame], list[bytes]]


class ForestCover(Protocol):
    """Forest as pixels that are read a window at a time, whether they come from a raster or from polygons."""

    frame: RasterFrame
    reach: Window  # the pixels within the radius of the grid

    def read(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """Two masks over the window: where it is forest, and where it is known to be forest or not."""


def misses_study_area(name: str) -> UserError:
    """The refusal of a forest layer that has nothing in or near the study area."""
    return UserError(
        tr(
            'The forest layer "{name}" has no data in or near the study area. '
            "Check the CRS set for each layer, and that they show the same region.",
            name=name,
        )
    )


class PolygonCover:
    """Polygons as a `ForestCover`. Other land is not forest, unless it is beyond a study area they were clipped to."""

    def __init__(
        self,
        source: VectorSnapshot,
        study_area: Sequence[QgsGeometry],
        grid: Grid,
        crs: WorkingCrs,
        radius_km: float,
        feedback: Feedback,
    ) -> None:
        west, south, east, north = grid.bounds
        area = (east - west + 2 * radius_km) * (north - south + 2 * radius_km)
        coarsest, finest = (radius_km / count for count in POLYGON_PIXELS_PER_RADIUS)
        pixel_km = min(coarsest, max(finest, math.sqrt(area / AFFORDABLE_POLYGON_PIXELS)))
        self.frame = surroundings(grid, crs, radius_km, pixel_km)
        self.reach, self._near = self.frame.whole, _indexed_polygons(source, crs, feedback)
        if not self._near(self.frame):
            raise misses_study_area(source.name)
        boundary = [bytes(shape.asWkb()) for shape in study_area]
        coarse = surroundings(grid, crs, 2 * RIM_KM, RIM_KM / 4)
        self._clip = boundary if boundary and _stops_at(boundary, self._near, coarse, feedback) else []
        if self._clip:
            rule = tr(
                "The forest polygons stop at the edge of the study area, so land beyond it counts on neither side."
            )
        else:
            rule = tr("All land outside the forest polygons counts as not forest.")
        advice = tr("If they were clipped to a boundary, give that as the study area, or the edges will fade.")
        feedback.info(rule if boundary else f"{rule} {advice}")

    def read(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """Two masks over the window: where it is forest, and where it is known to be forest or not."""
        part = self.frame.part(window)
        wooded = part.burn(self._near(part))
        known = part.burn(self._clip) if self._clip else np.ones_like(wooded)
        return wooded & known, known


def _indexed_polygons(source: VectorSnapshot, crs: WorkingCrs, feedback: Feedback) -> PolygonsNear:
    """A function that gives the WKB, in the working CRS, of the polygons near a frame."""
    transform, index, wkb = crs.transform_from(source.crs), QgsSpatialIndex(), {}
    for feature in source.features():
        feedback.check()
        original = feature.geometry()
        is_polygon = original.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not original.isEmpty()
        if is_polygon and (shape := moved(original, transform)):
            index.addFeature(feature.id(), shape.boundingBox())
            wkb[feature.id()] = bytes(shape.asWkb())
    return lambda frame: [wkb[found] for found in index.intersects(frame.extent)]


def _stops_at(boundary: list[bytes], near: PolygonsNear, frame: RasterFrame, feedback: Feedback) -> bool:
    """Whether forest runs up to the boundary, and almost none carries on beyond it."""
    strips = map(frame.part, feedback.part(0, 0.1).each(frame.whole.split(frame.width, 64)))
    inside, wooded = frame.burn(boundary), np.vstack([strip.burn(near(strip)) for strip in strips])
    rim = rim_of(inside, 4)
    return bool(np.count_nonzero(wooded & rim & ~inside) < 0.1 * np.count_nonzero(wooded & rim & inside))


def surroundings(grid: Grid, crs: WorkingCrs, margin_km: float, pixel_km: float) -> RasterFrame:
    """A `RasterFrame` over the grid and a margin around it."""
    west, south, east, north = grid.bounds
    width, height = (math.ceil((span + 2 * margin_km) / pixel_km) for span in (east - west, north - south))
    terms = (west - margin_km, pixel_km, 0, north + margin_km, 0, -pixel_km)
    return RasterFrame(width, height, tuple(km / crs.km_per_unit for km in terms), crs.crs)


def count_density(cover: ForestCover, grid: Grid, crs: WorkingCrs, radius_km: float, feedback: Feedback) -> np.ndarray:
    """The forest share around each cell; NaN where nothing in reach is classified."""
    pixel_km = max(cover.frame.part(cover.reach).pixel_sides_km)
    side = block_side(cover.reach.size, pixel_km, radius_km, grid.cell_km)
    blocks = max(1, min(WINDOW_BLOCKS, WINDOW_PIXELS // side**2))
    across = min(blocks, math.ceil(min(cover.reach.width, 8192) / side))
    windows = cover.reach.split(side * across, side * (blocks // across))
    transform, counts = crs.transform_from(cover.frame.crs), DiscCounts(grid, radius_km)

    def count(window: Window) -> list[np.ndarray]:
        return [block_counts(marked, side) for marked in cover.read(window)]

    with in_parallel(count, windows, feedback) as results:
        for window, (forest, classified) in results:
            if classified.any():
                x, y = _positions(cover.frame.part(window), side, pixel_km, transform) * crs.km_per_unit
                counts.add(x, y, forest, classified, feedback)
    return counts.density()


def _positions(frame: RasterFrame, side: int, pixel_km: float, transform: QgsCoordinateTransform) -> np.ndarray:
    """The centres of the frame's blocks in the target CRS, as (2, rows, columns)."""
    step = max(1, int(LATTICE_KM / (side * pixel_km)))
    centres = [block_centres(pixels, side) for pixels in (frame.height, frame.width)]
    rows, columns = knots = [np.union1d(along[::step], along[-1:]) for along in centres]
    lattice = np.stack(np.meshgrid(columns, rows), axis=-1).reshape(-1, 2)
    positions = transform_points(transform, frame.to_map(lattice)).T.reshape(2, len(rows), len(columns))
    for axis in (2, 1):
        place = np.interp(centres[axis - 1], knots[axis - 1], np.arange(len(knots[axis - 1])))
        before, after = (positions.take(rounded(place).astype(int), axis) for rounded in (np.floor, np.ceil))
        positions = before + (after - before) * (place % 1 if axis == 2 else (place % 1)[:, None])
    return positions
