"""Writing forest maps: one scene's, and the one that joins them all."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.crs import wgs84
from ..gis.rasters import reading, writing
from .frame import RasterFrame, Window
from .maths.classifier import Classifier
from .maths.findings import MapAreas
from .scenes import TILE, Scene
from .workers import in_parallel

OTHER, FOREST, NODATA = 0, 1, 255
GEOTIFF_OPTIONS = ("TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER")
JOIN_WINDOW = 8 * TILE
MAX_JOINED_PIXELS = 20_000_000_000
MAX_PROJECTED_DEGREES = 20  # of longitude; a UTM zone stretched further than this breaks down


def write_scene_map(path: Path, scene: Scene, classifier: Classifier, feedback: Feedback) -> MapAreas:
    """Classifies a scene into a GeoTIFF, a window at a time, and gives the area of each kind of land."""
    classifier = classifier.for_stored_values(scene.gain, scene.offset)

    def classify(window: Window) -> tuple[np.ndarray, int]:
        pixels = scene.read(window)
        values, clear = pixels.values.reshape(len(pixels.values), -1), pixels.clear.ravel()
        if clear.all():
            return classifier.is_forest(values).view(np.uint8), pixels.cloudy_pixels
        classes = np.full(len(clear), NODATA, np.uint8)
        classes[clear] = classifier.is_forest(np.array([band[clear] for band in values]))
        return classes, pixels.cloudy_pixels

    return _write_map(path, scene.frame, scene.windows(), classify, feedback)


def joined_frame(frames: Sequence[RasterFrame], context: QgsCoordinateTransformContext) -> RasterFrame:
    """The place and size of a map that covers all `frames`: in their commonest CRS, about as fine as the finest."""
    first = max(frames, key=lambda frame: sum(other.crs == frame.crs for other in frames))
    lonlat = first.outline(wgs84(), context)
    longitudes = np.concatenate([frame.outline(wgs84(), context)[:, 0] for frame in frames])
    spread = np.nanmax(np.abs((longitudes - np.nanmean(lonlat[:, 0]) + 180) % 360 - 180))
    if spread > MAX_PROJECTED_DEGREES and any(frame.crs != first.crs for frame in frames):
        step = float(np.nanmax(lonlat[:, 1]) - np.nanmin(lonlat[:, 1])) / first.height
        lattice = RasterFrame(1, 1, (0, step, 0, 0, 0, -step), wgs84())
    else:
        lattice = first
    finer = max(1, round(math.sqrt(first.pixel_km2 / min(frame.pixel_km2 for frame in frames))))
    lattice = lattice.part(lattice.whole, 1 / finer)
    outlines = np.round(lattice.to_pixels(np.concatenate([frame.outline(lattice.crs, context) for frame in frames])), 6)
    corner = np.floor(np.nanmin(outlines, axis=0))
    window = Window(*map(int, (*corner, *(np.ceil(np.nanmax(outlines, axis=0)) - corner))))
    if window.size > MAX_JOINED_PIXELS:
        raise UserError(tr("The scenes lie too far apart to join in one map. Classify each region on its own."))
    return lattice.part(window)


def write_joined_map(
    path: Path,
    maps: Sequence[tuple[Path, RasterFrame]],
    frame: RasterFrame,
    context: QgsCoordinateTransformContext,
    feedback: Feedback,
) -> MapAreas:
    """Writes one map from several. Each pixel comes from the first of `maps` that has classified it."""
    reaches = [(source, frame.window_around(own.outline(frame.crs, context))) for source, own in maps]

    def join(window: Window) -> tuple[np.ndarray, int]:
        classes = np.full((window.height, window.width), NODATA, dtype=np.uint8)
        for source, reach in reaches:
            if reach and reach.overlaps(window) and classes.max() == NODATA:
                np.copyto(classes, _warped(source, frame.part(window)), where=classes == NODATA)
        return classes, 0

    return _write_map(path, frame, frame.whole.split(JOIN_WINDOW, JOIN_WINDOW), join, feedback)


def _warped(source: Path, frame: RasterFrame) -> np.ndarray:
    with reading(source.name):
        target = frame.create()
        target.GetRasterBand(1).Fill(NODATA)
        # Copying NODATA as an ordinary value is faster than masking it.
        gdal.Warp(target, str(source), resampleAlg="near", srcNodata="None")
        return np.asarray(target.ReadAsArray())


def _write_map(
    path: Path,
    frame: RasterFrame,
    windows: Sequence[Window],
    compute: Callable[[Window], tuple[np.ndarray, int]],
    feedback: Feedback,
) -> MapAreas:
    """Writes a map by windows. `compute` gives a window's classes, and how many of its pixels are under cloud."""
    areas, tile = MapAreas(), math.gcd(TILE, *(window.top for window in windows), *(window.left for window in windows))
    with writing(path), in_parallel(compute, windows, feedback) as results:
        dataset = frame.create(path, (*GEOTIFF_OPTIONS, f"BLOCKXSIZE={tile}", f"BLOCKYSIZE={tile}"))
        try:
            dataset.GetRasterBand(1).SetNoDataValue(NODATA)
            for window, (classes, cloudy_pixels) in results:
                dataset.WriteRaster(*window, classes.tobytes())
                dataset.FlushCache()
                areas += _areas(classes, cloudy_pixels, frame.part(window).pixel_km2)
        finally:
            dataset = None  # closes the file, which Windows needs before it can be moved or deleted
    return areas


def _areas(classes: np.ndarray, cloud: int, pixel_km2: float) -> MapAreas:
    forest, other = (np.count_nonzero(classes == value) for value in (FOREST, OTHER))
    # An empty corner of a wide map may lie off the Earth.
    area = pixel_km2 if math.isfinite(pixel_km2) else 0.0
    return MapAreas(*(float(count) * area for count in (forest, other, cloud, classes.size - forest - other - cloud)))
