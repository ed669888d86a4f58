"""Arrays over a grid, to and from raster files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import gdal

from .. import about
from ..core.errors import UserError
from ..core.grid import Grid
from ..core.text import tr
from .crs import WorkingCrs, wkt_for_gdal
from .files import cannot_write
from .layers import RasterSnapshot, gdal_errors

FORMAT_VERSION = 1
NODATA = -9999.0


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turns a GDAL failure into a message about the raster called `name`."""
    try:
        with gdal_errors():
            yield
    except RuntimeError as error:
        message = tr(
            'Cannot read the raster "{name}": {reason}. It may be damaged or cut short; copy or make it again.',
            name=name,
            reason=str(error).partition("\n")[0].rstrip("."),  # with exceptions on, GDAL adds a chain of causes
        )
        raise UserError(message) from error


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns a GDAL failure into a message that `path` cannot be written."""
    try:
        with gdal_errors():
            yield
    except RuntimeError as error:
        raise cannot_write(path.name, error) from error


def provenance() -> dict[str, str]:
    """The metadata that every raster of ours carries."""
    return {"PLUGIN_VERSION": about.version(), "FORMAT_VERSION": str(FORMAT_VERSION)}


def geotransform(grid: Grid, crs: WorkingCrs) -> tuple[float, ...]:
    """Where the grid lies, as GDAL's six numbers in the units of the CRS."""
    west, _, _, north = grid.bounds
    return tuple(round(km / crs.km_per_unit, 6) for km in (west, grid.cell_km, 0, north, 0, -grid.cell_km))


def grid_dataset(grid: Grid, crs: WorkingCrs, data_type: int, path: Path | None = None) -> gdal.Dataset:
    """An empty one-band raster over the grid: a GeoTIFF at `path`, or in memory."""
    rows, columns = grid.shape
    driver = gdal.GetDriverByName("GTiff" if path else "MEM")
    dataset = driver.Create(str(path or ""), columns, rows, 1, data_type)
    dataset.SetGeoTransform(geotransform(grid, crs))
    dataset.SetProjection(crs.wkt)
    return dataset


def write_raster(path: Path, values: np.ndarray, grid: Grid, crs: WorkingCrs, metadata: Mapping[str, str]) -> None:
    """Writes a GeoTIFF, in which cells outside the study area, and NaN, are nodata."""
    with writing(path):
        dataset = grid_dataset(grid, crs, gdal.GDT_Float64, path)
        try:
            dataset.SetMetadata({**provenance(), **metadata})
            dataset.GetRasterBand(1).SetDescription(metadata.get("UNITS", ""))  # QGIS shows it in the legend
            dataset.GetRasterBand(1).SetNoDataValue(NODATA)
            dataset.GetRasterBand(1).WriteArray(np.where(grid.inside & np.isfinite(values), values, NODATA))
        finally:
            dataset = None  # closes the file, which Windows needs before it can be moved


def read_onto_grid(layer: RasterSnapshot, grid: Grid, crs: WorkingCrs) -> np.ndarray:
    """The mean of the layer's first band in each cell; NaN where it has no data."""
    with reading(layer.name):
        band = gdal.Translate("", layer.source, format="VRT", bandList=[1], unscale=True, outputType=gdal.GDT_Float64)
        target = grid_dataset(grid, crs, gdal.GDT_Float64)
        target.GetRasterBand(1).SetNoDataValue(np.nan)
        target.GetRasterBand(1).Fill(np.nan)
        gdal.Warp(target, band, srcSRS=wkt_for_gdal(layer.crs), resampleAlg="average")
        return np.asarray(target.GetRasterBand(1).ReadAsArray())
