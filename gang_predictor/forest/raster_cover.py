"""Forest as a raster of land cover or tree cover, and a look at whether its values suit the settings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.text import tr
from ..gis.crs import WorkingCrs
from ..gis.shapes import moved
from .cover import misses_study_area, surroundings
from .frame import Window
from .maths.classes import ValueRanges
from .maths.cover_doubts import CoverSample
from .maths.legends import ForestValues
from .raster_file import RasterFile

SAMPLE_PIXELS = 250_000


@dataclass(frozen=True)
class ValueMeanings:
    """What the analyst says that a raster's values mean."""

    forest: ForestValues = field(default_factory=lambda: ForestValues("1"))
    nodata: ValueRanges = field(default_factory=ValueRanges)  # besides those that the raster tags
    nodata_is_land: bool = False  # what the raster tags is other land
    inside_only: bool = False  # nothing is known beyond the study area


class RasterCover:
    """A land-cover raster, read as forest or not for counting density.

    It keeps an even sample of what is read, so that its values can be checked with no second pass.
    """

    def __init__(
        self,
        raster: RasterFile,
        meanings: ValueMeanings,
        study_area: Sequence[QgsGeometry],
        grid: Grid,
        crs: WorkingCrs,
        radius_km: float,
    ) -> None:
        self.frame, self._raster, self._meanings = raster.frame, raster, meanings
        around = surroundings(grid, crs, 1.02 * radius_km, grid.cell_km)
        reach = self.frame.window_around(around.outline(self.frame.crs, crs.transform_context))
        if reach is None:
            raise misses_study_area(raster.name)
        _require_fine_pixels(raster, reach, radius_km)
        self.reach, self._step = reach, math.ceil(math.sqrt(reach.size / SAMPLE_PIXELS))
        self._samples: dict[tuple[int, int], tuple[np.ndarray, np.ndarray]] = {}
        legend = meanings.forest.legend
        self._nodata = ValueRanges(
            meanings.nodata.ranges + (ValueRanges.parse(legend.unknown).ranges if legend else ())
        )
        # A long straight side would be a curve in the raster's CRS.
        transform = QgsCoordinateTransform(crs.crs, self.frame.crs, crs.transform_context)
        shapes = (moved(shape.densifyByDistance(2 / crs.km_per_unit), transform) for shape in study_area)
        self._boundary = [bytes(shape.asWkb()) for shape in shapes if shape]

    def read(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """Which pixels of a window are forest, and which are known at all."""
        (values,), tagged_known = replace(self._raster, bands=self._raster.bands[:1]).read(window)
        known = np.ones_like(tagged_known) if self._meanings.nodata_is_land else tagged_known
        if self._nodata.ranges:
            known = known & ~self._nodata.hold(values)
        if self._meanings.inside_only:
            known = known & self.frame.part(window).burn(self._boundary)
        if self._meanings.nodata_is_land:
            values = np.where(tagged_known, values, values.dtype.type(0))
        row, column = ((self.reach[axis] - window[axis]) % self._step for axis in (1, 0))
        kept = np.s_[row :: self._step, column :: self._step]
        self._samples[window.top, window.left] = values[kept].copy(), known[kept].copy()
        return self._meanings.forest.hold(values) & known & tagged_known, known

    def check_values(self, feedback: Feedback) -> None:
        """Says what was read, and warns of what looks wrong. Call it once all of `reach` has been read."""
        name, band = self._raster.name, self._raster.bands[0]
        if len(self._raster.bands) > 1:
            feedback.warn(tr('The raster "{name}" has several bands, and only the first is read.', name=name))
        tops, lefts = (sorted(set(starts)) for starts in zip(*self._samples))
        values, known = (np.block([[self._samples[t, x][part] for x in lefts] for t in tops]) for part in (0, 1))
        if not known.any():
            return
        inside = self.frame.part(self.reach, self._step).burn(self._boundary) if self._boundary else None
        zero_is_tagged = bool(band.nodata.hold(np.zeros(1))[0]) and not self._meanings.nodata_is_land
        sample = CoverSample(name, values, known, inside, self._meanings.forest, zero_is_tagged)
        sample.require_its_legend(feedback.label)
        feedback.info(sample.summary())
        for doubt in sample.doubts(feedback.label):
            feedback.warn(doubt)


def _require_fine_pixels(raster: RasterFile, reach: Window, radius_km: float) -> None:
    least_radius = math.hypot(*raster.frame.part(reach).pixel_sides_km) / 2
    if radius_km < least_radius:
        raise UserError(
            tr(
                'The pixels of "{name}" are so large that some cells have none within {radius:g} km. '
                'Set "Radius (km)" (RADIUS_KM) to {enough:.2g} km or more, or use a finer raster.',
                name=raster.name,
                radius=radius_km,
                enough=1.1 * least_radius,
            )
        )
