"""A raster on disk, read a window at a time from any thread."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import UserError
from ..core.text import tr
from ..gis.crs import require_crs
from ..gis.layers import RasterSnapshot
from ..gis.rasters import reading
from .frame import RasterFrame, Window
from .maths.classes import ValueRanges


@dataclass(frozen=True)
class RasterBand:
    """One band of a raster, with the values that mean nodata in it."""

    number: int  # from 1
    description: str
    nodata: ValueRanges


@dataclass(frozen=True, eq=False)
class RasterFile:
    """A raster file's bands and place. It holds nothing open, so any thread may read a window of it."""

    name: str
    source: str
    frame: RasterFrame
    bands: tuple[RasterBand, ...]  # without any alpha band
    block: list[int]  # the width and height of the strips or tiles in which it is stored
    bytes_per_pixel: int
    has_mask: bool
    metadata: dict[str, str]

    @classmethod
    def of_layer(cls, layer: RasterSnapshot) -> RasterFile:
        """The file behind a layer, with the CRS and the nodata values that the user set on the layer."""
        return cls.open(layer.name, layer.source, layer.crs, layer.hidden)

    @classmethod
    def open(
        cls,
        name: str,
        source: str,
        crs: QgsCoordinateReferenceSystem | None = None,
        hidden: dict[int, list[tuple[float, float]]] | None = None,
    ) -> RasterFile:
        """Looks at a file and checks that it lies on the Earth. `hidden` adds ranges of nodata, by band number."""
        with reading(name):
            dataset = gdal.Open(source)
            stored = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
            bands = tuple(
                RasterBand(number, band.GetDescription(), _nodata(band, (hidden or {}).get(number, [])))
                for number, band in enumerate(stored, 1)
                if band.GetColorInterpretation() != gdal.GCI_AlphaBand
            )
            geotransform = dataset.GetGeoTransform(can_return_null=True)
            if not bands and dataset.GetSubDatasets():
                raise UserError(
                    tr(
                        'The file "{name}" holds several rasters. If it is a Sentinel-2 product, give its folder as '
                        '"Folder of Landsat or Sentinel-2 products" (PRODUCTS). '
                        "If not, add the one that you need to the project, and choose that.",
                        name=name,
                    )
                )
            if not bands or not geotransform:
                raise _not_on_earth(name)
            crs = crs or require_crs(QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection()), name)
            frame = RasterFrame(dataset.RasterXSize, dataset.RasterYSize, geotransform, crs)
            size = len(stored) * max(gdal.GetDataTypeSize(band.DataType) for band in stored) // 8
            has_mask = bool(stored[0].GetMaskFlags() & gdal.GMF_PER_DATASET)
            block, metadata = stored[0].GetBlockSize(), dataset.GetMetadata()
        if not frame.pixel_km2 > 0:
            raise _not_on_earth(name)
        return cls(name, source, frame, bands, block, size, has_mask, metadata)

    def read(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """A window's values as (bands, rows, columns), and a mask of the pixels at which every band has data."""
        # Opened anew for each read: threads then share nothing, and GDAL's cache, 5% of all memory, never fills.
        with reading(self.name):
            dataset = gdal.Open(self.source)
            first = dataset.GetRasterBand(self.bands[0].number)
            values = first.ReadAsArray(*window) if len(self.bands) == 1 else dataset.ReadAsArray(*window)
            values = values.reshape(-1, window.height, window.width)
            known = first.GetMaskBand().ReadAsArray(*window) > 0 if self.has_mask else np.ones(values.shape[1:], bool)
        if len(values) > len(self.bands):
            values = values[[band.number - 1 for band in self.bands]]
        for band, layer in zip(self.bands, values):
            if band.nodata.ranges:
                known &= ~band.nodata.hold(layer)
            if layer.dtype.kind == "f":
                known &= np.isfinite(layer)
        return values, known


def _nodata(band: gdal.RasterBand, hidden: list[tuple[float, float]]) -> ValueRanges:
    # QGIS writes an open end as NaN.
    spans = [(-math.inf if math.isnan(low) else low, math.inf if math.isnan(high) else high) for low, high in hidden]
    value = band.GetNoDataValue()
    return ValueRanges((*spans, *([] if value is None or not math.isfinite(value) else [(value, value)])))


def _not_on_earth(name: str) -> UserError:
    return UserError(
        tr(
            'The raster "{name}" has no position on the Earth. Check the CRS set for its layer, or copy it again if '
            "it was cut short.",
            name=name,
        )
    )
