"""From a forest raster or polygons to the map of forest density, and what the analyst should know of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.grid import Grid, bounds_of
from ..core.text import km2, percent, tr
from ..gis.crs import choose_crs, require_crs, wgs84
from ..gis.layers import RasterSnapshot, VectorSnapshot
from ..gis.rasters import write_raster
from ..gis.study_area import StudyArea
from .cover import PolygonCover, count_density, misses_study_area
from .frame import RasterFrame
from .raster_cover import RasterCover, ValueMeanings
from .raster_file import RasterFile

LITTLE_LEFT = 0.1
SUGGESTED_SHARE = 0.25


@dataclass(frozen=True, eq=False)
class DensityRequest:
    """All that a map of forest density is made from."""

    forest: RasterSnapshot | VectorSnapshot
    meanings: ValueMeanings  # not used for polygons
    study_area: VectorSnapshot | None
    radius_km: float
    cell_km: float
    min_forest: float  # the expert prior's threshold, for the messages
    crs: QgsCoordinateReferenceSystem  # invalid to have one chosen
    transform_context: QgsCoordinateTransformContext


def map_density(request: DensityRequest, output: Path | None, feedback: Feedback) -> None:
    """Counts the share of forest around each cell, says how much of it the prior would keep, and writes the map."""
    name, context, radius_km = request.forest.name, request.transform_context, request.radius_km
    forest = RasterFile.of_layer(request.forest) if isinstance(request.forest, RasterSnapshot) else request.forest
    extent = forest.frame if isinstance(forest, RasterFile) else _extent_of(forest)
    area = StudyArea.read(request.study_area, context) if request.study_area else None
    if area:
        crs = choose_crs(area.outline, request.crs, context)
        grid = area.grid(crs, request.cell_km)
    else:
        crs = choose_crs(_within(extent.outline(wgs84(), context), (360, 89), name), request.crs, context)
        outline = _within(extent.outline(crs.crs, context), (math.inf, math.inf), name)
        grid = Grid.covering(bounds_of(outline * crs.km_per_unit), request.cell_km)

    shapes = area.shapes_in(crs) if area else []
    if isinstance(forest, RasterFile):
        cover = RasterCover(forest, request.meanings, shapes, grid, crs, radius_km)
        density = count_density(cover, grid, crs, radius_km, feedback.part(0.1, 1))
        cover.check_values(feedback)
    else:
        polygons = PolygonCover(forest, shapes, grid, crs, radius_km, feedback)
        density = count_density(polygons, grid, crs, radius_km, feedback.part(0.1, 1))
    if np.isnan(density[grid.inside]).all():
        raise misses_study_area(name)
    _describe(density[grid.inside], grid, request.min_forest, feedback)
    if output:
        write_raster(output, density, grid, crs, {"RADIUS_KM": f"{radius_km:g}"})


def _extent_of(polygons: VectorSnapshot) -> RasterFrame:
    """The polygons' bounding box, as a raster of one pixel."""
    boxes = [QgsGeometry.fromRect(f.geometry().boundingBox()) for f in polygons.features() if f.hasGeometry()]
    name, box = polygons.name, QgsGeometry.collectGeometry(boxes).boundingBox()
    if box.isEmpty():
        raise UserError(tr('The forest layer "{name}" has no polygon. Check its selection and filter.', name=name))
    terms = (box.xMinimum(), box.width(), 0, box.yMaximum(), 0, -box.height())
    return RasterFrame(1, 1, terms, require_crs(polygons.crs, name))


def _within(points: np.ndarray, limits: tuple[float, float], name: str) -> np.ndarray:
    """The outline of the layer called `name`, which is refused if a point is NaN or beyond the limits."""
    if not (np.abs(points) < limits).all():
        raise UserError(
            tr(
                'The forest layer "{name}" is too wide to map whole, or has the wrong CRS set. '
                'Set "Study area" (STUDY_AREA), and check the CRS of the layer.',
                name=name,
            )
        )
    return points


def _describe(density: np.ndarray, grid: Grid, threshold: float, feedback: Feedback) -> None:
    """Says how much of the study area is dense, given the density of its cells."""
    known = density[np.isfinite(density)]
    dense = np.count_nonzero(known >= threshold)
    feedback.info(
        tr(
            "{share} of the study area, or {area}, is at or over the prior's threshold of {threshold:.0%} forest.",
            share=percent(dense / len(density)),
            area=km2(dense * grid.cell_area),
            threshold=threshold,
        )
    )
    if len(known) < len(density):
        share = percent(1 - len(known) / len(density))
        feedback.warn(
            tr("{share} of the study area has no classified pixel within the radius, and is left empty.", share=share)
        )
    suggestion = math.floor(100 * np.sort(known)[int((1 - SUGGESTED_SHARE) * len(known))]) / 100
    if not known.any():
        label = feedback.label("FOREST_VALUES")
        feedback.warn(tr("No forest was found, so the density is 0 everywhere. Check {values}.", values=label))
    elif dense < LITTLE_LEFT * len(known):
        feedback.warn(
            tr(
                'The expert prior would keep little or none of this ground. In the forecast, a "Least forest density" '
                "(MIN_FOREST) of {suggestion:g} would keep {share} of it. The highest density here is {highest:.2f}.",
                suggestion=suggestion,
                share=percent(float(np.mean(known >= suggestion))),
                highest=known.max(),
            )
        )
