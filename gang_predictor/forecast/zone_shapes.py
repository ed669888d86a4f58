"""Zones as polygons."""

from __future__ import annotations

import datetime

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from ..core.contours import ground_above
from ..core.grid import box_around
from ..core.zones import zone_numbers
from ..gis.features import Table
from ..gis.rasters import grid_dataset
from ..gis.shapes import from_km
from .gang_maps import GangMap

COLUMNS = {"gang": str, "date": datetime.date, "zone": int, "area_km2": float, "probability": float}


def zone_shapes(gang_map: GangMap) -> list[QgsGeometry]:
    """A multipolygon for each zone, in the map's CRS."""
    raster = grid_dataset(gang_map.grid, gang_map.crs, gdal.GDT_Byte)
    band = raster.GetRasterBand(1)
    store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    band.WriteArray(zone_numbers(gang_map.surface, gang_map.grid, gang_map.zones))
    patches = store.CreateLayer("patches")
    patches.CreateField(ogr.FieldDefn("zone", ogr.OFTInteger))
    gdal.Polygonize(band, band, patches, 0)  # the band is its own mask, so cells in no zone are skipped
    found = [(patch["zone"], QgsGeometry.fromWkt(patch.geometry().ExportToWkt())) for patch in patches]
    shapes = [QgsGeometry.unaryUnion([shape for n, shape in found if n == zone.number]) for zone in gang_map.zones]
    return [QgsGeometry.collectGeometry([shape]) for shape in shapes]


def smooth_outline(gang_map: GangMap) -> QgsGeometry:
    """All the zones together as one multipolygon in the map's CRS, without the steps of their cells."""
    grid = gang_map.grid
    is_in_zone = np.pad(zone_numbers(gang_map.surface, grid, gang_map.zones) > 0, 1)
    rows, columns = box = box_around(is_in_zone, margin=1)
    west, _, _, north = grid.bounds
    north_west = np.array([west + (columns.start - 0.5) * grid.cell_km, north - (rows.start - 0.5) * grid.cell_km])
    ground = ground_above(is_in_zone[box].astype(float), 0.45, north_west, grid.cell_km, 0)
    return QgsGeometry.collectGeometry([from_km(ground, gang_map.crs)])


def zone_table(gang_map: GangMap) -> Table:
    """A forecast's zones as features, for the output ZONE_POLYGONS."""
    rows = [(gang_map.gang, gang_map.date, zone.number, zone.area_km2, zone.probability) for zone in gang_map.zones]
    return Table(COLUMNS, rows, zone_shapes(gang_map), QgsWkbTypes.Type.MultiPolygon, gang_map.crs.crs)
