"""A wholly invented satellite scene and its training polygons, to try the forest algorithms on."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.grid import Bounds, Grid
from ...forest.frame import RasterFrame
from ...forest.scenes import BAND_NAMES
from ...forest.styles import CLASS_FIELD, infrared_style, training_style
from ...gis.crs import WorkingCrs
from ...gis.features import Table, write_layer
from ...gis.rasters import geotransform, writing

PIXELS_A_SIDE = 500
POLYGON_PIXELS = 5
POLYGONS_PER_CLASS = 8
SPECTRA = {  # reflectance x 400, so that it fits a byte
    "forest": (12, 20, 14, 105, 55, 24),
    "farmland": (20, 34, 30, 135, 84, 46),
    "bare": (40, 56, 70, 104, 130, 100),
    "water": (22, 26, 18, 12, 8, 6),
}


def write_example_scene(
    folder: Path,
    is_forest: Callable[[np.ndarray, np.ndarray], np.ndarray],
    bounds_km: Bounds,
    crs: WorkingCrs,
    seed: int,
) -> tuple[Path, Path]:
    """The scene and its training layer, each with its style beside it. `is_forest` takes x and y in km."""
    generator = np.random.default_rng(seed)
    west, south, east, north = bounds_km
    grid = Grid.covering(bounds_km, float(f"{max(east - west, north - south) / PIXELS_A_SIDE:.1g}"))
    cover = _land_cover(np.broadcast_to(is_forest(grid.x[None, :], grid.y[:, None]), grid.shape), generator)
    scene, training = folder / "satellite_scene.tif", folder / "forest_training.gpkg"
    _write_scene(scene, _reflectance(cover, generator), grid, crs)
    infrared_style((4, 3, 2), [(0, 180), (0, 90), (0, 80)]).save_beside(scene)
    write_layer(training, training.stem, _training(cover, grid, crs, generator))
    training_style().save_beside(training)
    return scene, training


def _patches(shape: tuple[int, ...], pixels: int, generator: np.random.Generator) -> np.ndarray:
    """Noise under a Gaussian blur, with a standard deviation of 1. Blurred here, so that the example needs no scipy."""
    field, reach = generator.standard_normal(shape), 4 * pixels
    weights = np.exp(-0.5 * (np.arange(-reach, reach + 1) / pixels) ** 2)
    for _ in range(2):
        field = (sliding_window_view(np.pad(field, ((0, 0), (reach, reach)), "symmetric"), len(weights), 1) @ weights).T
    return field / field.std()


def _land_cover(forest: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    """Each pixel's index in `SPECTRA`."""
    wetness = _patches(forest.shape, 8, generator)
    return np.select([forest.astype(bool), wetness > 1.9, wetness < -0.7], [0, 3, 2], default=1)


def _reflectance(cover: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    pure = np.array(list(SPECTRA.values()), dtype=float).T[:, cover]
    lit = pure * (1 + 0.06 * _patches(cover.shape, 2, generator))
    return np.clip(np.round(lit + generator.normal(0, 2.5, lit.shape)), 1, 255).astype(np.uint8)


def _write_scene(path: Path, bands: np.ndarray, grid: Grid, crs: WorkingCrs) -> None:
    options = ["COMPRESS=DEFLATE", "INTERLEAVE=BAND", "PHOTOMETRIC=MINISBLACK"]
    with writing(path):
        dataset = RasterFrame(*grid.shape[::-1], geotransform(grid, crs), crs.crs).create(path, options, len(bands))
        try:
            dataset.WriteRaster(0, 0, *grid.shape[::-1], bands.tobytes())
            for number, name in enumerate(BAND_NAMES, 1):
                dataset.GetRasterBand(number).SetDescription(name)
        finally:
            dataset = None


def _training(cover: np.ndarray, grid: Grid, crs: WorkingCrs, generator: np.random.Generator) -> Table:
    """Squares that each lie within one class, on a lattice so that none overlap."""
    lattice = np.zeros(cover.shape, dtype=bool)
    lattice[:: 2 * POLYGON_PIXELS, :: 2 * POLYGON_PIXELS] = True
    half = POLYGON_PIXELS * grid.cell_km / 2
    rows, squares = [], []
    for index, name in enumerate(SPECTRA):
        around = sliding_window_view(np.pad(cover == index, POLYGON_PIXELS // 2), (POLYGON_PIXELS, POLYGON_PIXELS))
        pure = around.all(axis=(2, 3))
        for row, column in generator.permutation(np.argwhere(pure & lattice))[:POLYGONS_PER_CLASS]:
            x, y = grid.x[column], grid.y[row]
            corners = (float(km / crs.km_per_unit) for km in (x - half, y - half, x + half, y + half))
            rows.append([name])
            squares.append(QgsGeometry.fromRect(QgsRectangle(*corners)))
    return Table({CLASS_FIELD: str}, rows, squares, QgsWkbTypes.Type.Polygon, crs.crs)
