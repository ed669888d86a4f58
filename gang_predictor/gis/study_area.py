"""The study area: the user's polygons, and the grid of cells that they cover."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsWkbTypes,
)

from ..core.errors import UserError
from ..core.grid import Grid, bounds_of
from ..core.text import tr
from .crs import WorkingCrs, require_crs, transform_points, wgs84
from .layers import VectorSnapshot
from .rasters import geotransform
from .shapes import burn, corners, moved


@dataclass(frozen=True, eq=False)
class StudyArea:
    """The polygons to which the user limits a map, in their layer's CRS.

    `read` takes them from a layer. `grid` then gives the cells that they cover in a working CRS.

    >>> utm = WorkingCrs(QgsCoordinateReferenceSystem("EPSG:32645"), QgsCoordinateTransformContext())
    >>> half = QgsGeometry.fromWkt("POLYGON((300000 2500000, 320000 2500000, 300000 2510000, 300000 2500000))")
    >>> StudyArea("Block", [half], utm.crs, np.empty((0, 2))).grid(utm, cell_km=1).area == 100
    True
    """

    name: str
    polygons: list[QgsGeometry]
    crs: QgsCoordinateReferenceSystem
    outline: np.ndarray  # (n, 2) longitude and latitude of its convex hull

    @classmethod
    def read(cls, source: VectorSnapshot, transform_context: QgsCoordinateTransformContext) -> StudyArea:
        """The polygons of a layer. One with no polygon, or with a CRS that puts it off the Earth, is refused."""
        name = source.name
        crs = require_crs(source.crs, name)
        shapes = (feature.geometry() for feature in source.features())
        polygons = [s for s in shapes if s.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not s.isEmpty()]
        if not polygons:
            raise UserError(
                tr(
                    'The study area "{name}" has no polygon. Check its selection and filter, or leave it out.',
                    name=name,
                )
            )
        hulls = [shape.convexHull() for shape in polygons]  # a vertex iterator does not keep its geometry alive
        hull = np.array([(vertex.x(), vertex.y()) for shape in hulls for vertex in shape.vertices()])
        outline = transform_points(QgsCoordinateTransform(crs, wgs84(), transform_context), hull)
        if not len(outline) or not (np.abs(outline) <= (360, 90)).all():
            raise UserError(
                tr('The study area "{name}" does not lie on the Earth. Check the CRS set for its layer.', name=name)
            )
        return cls(name, polygons, crs, outline)

    def shapes_in(self, working: WorkingCrs) -> list[QgsGeometry]:
        """The polygons, moved into a working CRS."""
        transform = working.transform_from(self.crs)
        shapes = [moved(polygon, transform) for polygon in self.polygons]
        if any(shape is None for shape in shapes):
            message = tr(
                'The study area "{name}" lies too far from the data. Check the CRS set for its layer.', name=self.name
            )
            raise UserError(message)
        return shapes

    def frame(self, working: WorkingCrs, cell_km: float) -> Grid:
        """All the cells of the box around the polygons."""
        boxes = np.concatenate([corners(shape.boundingBox()) for shape in self.shapes_in(working)])
        return Grid.covering(bounds_of(boxes * working.km_per_unit), cell_km)

    def grid(self, working: WorkingCrs, cell_km: float) -> Grid:
        """The cells whose centres lie in the polygons."""
        shapes, grid = self.shapes_in(working), self.frame(working, cell_km)
        inside = burn((bytes(shape.asWkb()) for shape in shapes), geotransform(grid, working), grid.shape)
        if not inside.any():
            raise UserError(
                tr(
                    'The study area "{name}" is smaller than one cell of {cell:g} km. '
                    'Choose a larger area or a smaller "Cell size (km)" (CELL_KM).',
                    name=self.name,
                    cell=cell_km,
                )
            )
        return grid.limited_to(inside)
