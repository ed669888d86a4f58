"""Where the pixels of a raster lie, and the windows in which they are read."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsDistanceArea, QgsPointXY, QgsRectangle

from ..gis.crs import transform_points, wgs84, wkt_for_gdal
from ..gis.rasters import provenance
from ..gis.shapes import burn

OUTLINE_STEPS = 16


class Window(NamedTuple):
    """A rectangle of pixels, with its fields in the order that GDAL takes them."""

    left: int
    top: int
    width: int
    height: int

    @property
    def size(self) -> int:
        return self.width * self.height

    def overlaps(self, other: Window) -> bool:
        """Whether two windows share a pixel."""
        across = self.left < other.left + other.width and other.left < self.left + self.width
        return across and self.top < other.top + other.height and other.top < self.top + self.height

    def split(self, width: int, height: int) -> list[Window]:
        """The window cut into pieces of at most this size, row by row."""
        right, bottom = self.left + self.width, self.top + self.height
        return [
            Window(left, top, min(width, right - left), min(height, bottom - top))
            for top in range(self.top, bottom, height)
            for left in range(self.left, right, width)
        ]


@dataclass(frozen=True, eq=False)
class RasterFrame:
    """A raster's size in pixels and its place on the ground, without its values.

    Points are arrays (n, 2): x and y in the CRS, or column and row from the top-left corner.

    >>> frame = RasterFrame(100, 100, (300_000, 30, 0, 2_600_000, 0, -30), Crs())
    >>> frame.to_map(np.array([[10, 20]])).tolist()
    [[300300, 2599400]]
    """

    width: int
    height: int
    geotransform: tuple[float, ...]
    crs: Crs

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.width, self.height)

    @property
    def extent(self) -> QgsRectangle:
        return QgsRectangle(*self.to_map(np.array([(0, self.height), (self.width, 0)])).ravel().tolist())

    def to_map(self, pixels: np.ndarray) -> np.ndarray:
        """Columns and rows as x and y in the CRS."""
        matrix = np.reshape(self.geotransform, (2, 3))
        return pixels @ matrix[:, 1:].T + matrix[:, 0]

    def to_pixels(self, points: np.ndarray) -> np.ndarray:
        """Points in the CRS as columns and rows, with their fractions."""
        matrix = np.reshape(self.geotransform, (2, 3))
        return (points - matrix[:, 0]) @ np.linalg.inv(matrix[:, 1:]).T

    def outline(self, crs: Crs, context: QgsCoordinateTransformContext) -> np.ndarray:
        """Points spread over the raster and along its edges, in another CRS; NaN where that cannot hold them."""
        steps = np.linspace(0, 1, OUTLINE_STEPS + 1)
        lattice = np.stack(np.meshgrid(steps * self.width, steps * self.height), axis=-1).reshape(-1, 2)
        return transform_points(QgsCoordinateTransform(self.crs, crs, context), self.to_map(lattice))

    def window_around(self, points: np.ndarray) -> Window | None:
        """The pixels that the points' bounding box touches, if any."""
        pixels = np.round(self.to_pixels(points[np.isfinite(points).all(axis=1)]), 6)
        if not len(pixels):
            return None
        left, top = (max(0, math.floor(value)) for value in pixels.min(axis=0))
        right, bottom = map(int, np.minimum(np.floor(pixels.max(axis=0)) + 1, (self.width, self.height)))
        return Window(left, top, right - left, bottom - top) if left < right and top < bottom else None

    def part(self, window: Window, step: float = 1) -> RasterFrame:
        """The frame of a window, in pixels `step` times as wide."""
        x, y = self.to_map(np.array([[window.left, window.top]]))[0].tolist()
        _, a, b, _, c, d = (step * term for term in self.geotransform)
        width, height = math.ceil(window.width / step), math.ceil(window.height / step)
        return replace(self, width=width, height=height, geotransform=(x, a, b, y, c, d))

    @cached_property
    def pixel_sides_km(self) -> tuple[float, float]:
        """The true width and height of the middle pixel. NaN if it is not on the Earth."""
        corners = np.array([self.width, self.height]) / 2 + np.array([(0, 0), (1, 0), (0, 1)])
        transform = QgsCoordinateTransform(self.crs, wgs84(), QgsCoordinateTransformContext())
        lonlat = transform_points(transform, self.to_map(corners))
        if not (np.abs(lonlat) <= (360, 90)).all():
            return math.nan, math.nan
        here, right, below = (QgsPointXY(*point) for point in lonlat.tolist())
        ruler = QgsDistanceArea()  # of longitude and latitude, unless told otherwise
        ruler.setEllipsoid("EPSG:7030")
        return ruler.measureLine(here, right) / 1000, ruler.measureLine(here, below) / 1000

    @property
    def pixel_km2(self) -> float:
        return math.prod(self.pixel_sides_km)

    def burn(self, polygons: Iterable[bytes]) -> np.ndarray:
        """Whether each pixel lies in any of the polygons, which are WKB in this frame's CRS."""
        return burn(polygons, self.geotransform, (self.height, self.width))

    def create(self, path: Path | None = None, options: Sequence[str] = (), bands: int = 1) -> gdal.Dataset:
        """An empty raster of bytes in this place: a GeoTIFF at `path`, or in memory."""
        driver = gdal.GetDriverByName("GTiff" if path else "MEM")
        dataset = driver.Create(str(path or ""), self.width, self.height, bands, gdal.GDT_Byte, list(options))
        dataset.SetGeoTransform(self.geotransform)
        dataset.SetProjection(wkt_for_gdal(self.crs))
        dataset.SetMetadata(provenance())
        return dataset
