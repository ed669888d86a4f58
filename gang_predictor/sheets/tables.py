"""The GeoPackage and the forest map that sheets are drawn from."""

from __future__ import annotations

import datetime
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ..core.errors import UserError
from ..core.text import tr
from ..forecast.sectors.placed import SECTOR_COLUMNS
from ..forecast.zone_shapes import COLUMNS
from ..gis.crs import transform_points, wgs84, wkt_for_gdal
from ..gis.features import Table, write_layer
from ..gis.layers import RasterSnapshot
from ..gis.rasters import reading, writing
from .content import SheetSet, SheetSettings

ZONES, SIGHTINGS, CAMPS, VILLAGES, BOUNDARIES = "zones", "last_sightings", "camps", "villages", "boundaries"
SECTORS, JURISDICTIONS, ZONE_OUTLINES = "sectors", "jurisdictions", "zone_outlines"
FOREST_PIXELS = 4000  # on the longer side of a copy
SAMPLE_PIXELS = 200


def table_crs(content: SheetSet) -> QgsCoordinateReferenceSystem:
    """The CRS in which a set of sheets is stored: the gangs' working CRS, or WGS 84 if they have several."""
    return content.crs.crs if len({sheet.gang_map.crs.name for sheet in content.sheets}) == 1 else wgs84()


def gang_tables(content: SheetSet, page_of: Mapping[str, int]) -> dict[str, Table]:
    """The gangs' sectors, zones, zone outlines and last sightings, by layer name. An empty layer is left out."""
    sheets, crs, polygons = content.sheets, table_crs(content), QgsWkbTypes.Type.MultiPolygon
    zones = [
        (sheet.gang, content.date, zone.number, zone.area_km2, zone.probability, page_of[sheet.gang])
        for sheet in sheets
        for zone in sheet.gang_map.zones
    ]
    shapes = [shape for sheet in sheets for shape in sheet.zones_in(crs)]
    outlined = [sheet for sheet in sheets if sheet.zone_outline is not None]
    outlines = [
        (sheet.gang, content.date, own[-1].number, sum(z.area_km2 for z in own), sum(z.probability for z in own))
        for sheet in outlined
        for own in [sheet.gang_map.zones]
    ]
    outline_shapes = [sheet.zone_outline_in(crs) for sheet in outlined]
    seen = [
        (sheet.gang, datetime.date.fromordinal(sheet.gang_map.track.days[-recency]), recency)
        for sheet in sheets
        for recency in range(1, len(sheet.last_sightings) + 1)
    ]
    seen_at = np.concatenate([sheet.last_sightings for sheet in sheets])
    sectors = [row for sheet in sheets for row in sheet.placed.sector_table().rows]
    sector_shapes = [shape for sheet in sheets for shape in sheet.placed.shapes_in(crs)]
    seen_columns = {"gang": str, "date": datetime.date, "recency": int}
    tables = {
        SIGHTINGS: _points(seen_columns, seen, seen_at, crs, content.crs.transform_context),
        ZONES: Table({**COLUMNS, "page": int}, zones, shapes, polygons, crs),
        ZONE_OUTLINES: Table(COLUMNS, outlines, outline_shapes, polygons, crs),
        SECTORS: Table(SECTOR_COLUMNS, sectors, sector_shapes, QgsWkbTypes.Type.Polygon, crs),
    }
    return {name: table for name, table in tables.items() if table.rows}


def ground_tables(
    settings: SheetSettings, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> dict[str, Table]:
    """The camps, villages, jurisdictions and boundaries, by layer name, with nothing but their shapes and names.

    The points are given in this CRS, and the polygons in their own.
    """
    camps = [(index + 1, settings.camp_name(index)) for index in range(len(settings.camps))]
    villages = [(place.name, level) for place, level in zip(settings.villages, settings.village_levels.tolist())]
    tables = {
        CAMPS: _points({"number": int, "name": str}, camps, settings.camp_lonlat, crs, context),
        VILLAGES: _points({"name": str, "label_level": int}, villages, settings.village_lonlat, crs, context),
    }
    if (areas := settings.jurisdictions) is not None:
        names = [(name,) for name in areas.names]
        tables[JURISDICTIONS] = Table({"name": str}, names, areas.polygons, QgsWkbTypes.Type.MultiPolygon, areas.crs)
    if settings.boundaries is not None:
        tables[BOUNDARIES] = _outlines(settings.boundaries.polygons, settings.boundaries.crs)
    return {name: table for name, table in tables.items() if table.rows}


def write_tables(path: Path, tables: Mapping[str, Table]) -> None:
    """Writes each table as a layer of one GeoPackage."""
    # Waiting for the disk after every statement takes longer than drawing the sheet.
    gdal.SetThreadLocalConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF")
    try:
        for name, table in tables.items():
            write_layer(path, name, table)
    finally:
        gdal.SetThreadLocalConfigOption("OGR_SQLITE_SYNCHRONOUS", None)


def _points(
    columns: Mapping[str, type],
    rows: Sequence[tuple],
    lonlat: np.ndarray,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> Table:
    places = transform_points(QgsCoordinateTransform(wgs84(), crs, context), lonlat).tolist()
    return Table(
        columns, rows, [QgsGeometry.fromPointXY(QgsPointXY(*xy)) for xy in places], QgsWkbTypes.Type.Point, crs
    )


def _outlines(polygons: Sequence[QgsGeometry], crs: QgsCoordinateReferenceSystem) -> Table:
    kind = QgsWkbTypes.Type.MultiPolygon
    shapes = [shape for polygon in polygons for shape in polygon.coerceToType(kind)]
    return Table({}, [()] * len(shapes), shapes, kind, crs)


@dataclass(frozen=True)
class ForestMap:
    """The forest raster that a sheet draws behind its zones."""

    source: str
    crs: QgsCoordinateReferenceSystem
    is_density: bool  # else 1 is forest and 0 is other land

    @classmethod
    def of(cls, layer: RasterSnapshot) -> ForestMap:
        """Tells from a sample of a raster's values whether it holds classes or densities."""
        with reading(layer.name):
            dataset = gdal.Open(layer.source)
            band = dataset.GetRasterBand(1)
            size = {"buf_xsize": min(band.XSize, SAMPLE_PIXELS), "buf_ysize": min(band.YSize, SAMPLE_PIXELS)}
            sample = band.ReadAsArray(**size)
            known = sample[np.isfinite(sample) & (band.GetMaskBand().ReadAsArray(**size) > 0)]
            band = dataset = None
        if len(known) and (known.min() < -1e-6 or known.max() > 1 + 1e-6):
            message = tr(
                'The forest map "{name}" must run from 0 to 1, as Classify forest and Forest density make it. '
                "To draw any other map in its own colours, choose it among the other layers.",
                name=layer.name,
            )
            raise UserError(message)
        return cls(layer.source, layer.crs, not np.isin(known, (0, 1)).all())

    def copy_to(self, path: Path) -> None:
        """Writes a copy that is no finer than a sheet can show."""
        with writing(path):
            dataset = gdal.Open(self.source)
            sides = dataset.RasterXSize, dataset.RasterYSize
            width, height = (math.ceil(side / max(1.0, max(sides) / FOREST_PIXELS)) for side in sides)
            options = {"outputSRS": wkt_for_gdal(self.crs), "creationOptions": ["COMPRESS=DEFLATE", "TILED=YES"]}
            gdal.Translate(str(path), dataset, bandList=[1], width=width, height=height, **options)
            dataset = None
