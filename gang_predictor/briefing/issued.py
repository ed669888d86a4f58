"""A briefing that was issued earlier, read back from its folder."""

from __future__ import annotations

import datetime
import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import gang_key
from ..core.sectors import Sector
from ..core.text import tr
from ..forecast.gang_maps import GangMap, read_forecast
from ..forecast.sectors.placed import SectorSettings, place_sectors
from ..gis.crs import WorkingCrs
from ..gis.layers import RasterSnapshot
from ..gis.rasters import gdal_errors
from ..gis.shapes import in_km, moved
from ..sheets.tables import SECTORS
from . import folder as names


class DamagedBriefing(UserError):
    def __init__(self, path: Path) -> None:
        super().__init__(tr("Cannot read {path} of an earlier briefing. It may be damaged or cut short.", path=path))
        self.path = path

    def warn(self, feedback: Feedback) -> None:
        feedback.warn(f"{self} {tr('It is not compared with.')}")


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        with gdal_errors():
            yield
    except (UserError, RuntimeError, OSError, LookupError, ValueError, TypeError, AttributeError) as error:
        raise DamagedBriefing(path) from error


@dataclass(frozen=True, eq=False)
class IssuedSheet:
    gang_map: GangMap
    sectors: list[Sector]  # as printed: the first release printed none
    leading_point: np.ndarray | None  # the longitude and latitude of sector A

    def leading_lonlat(self, settings: SectorSettings) -> np.ndarray | None:
        """Of sector A, or of the one that a sheet without sectors would have had."""
        if self.sectors:
            return self.leading_point
        sectors = place_sectors(self.gang_map, settings).sectors
        return np.array([sectors[0].longitude, sectors[0].latitude]) if sectors else None


@dataclass(frozen=True)
class _Raster:
    """What a forecast's metadata says, which is quicker to read than its cells."""

    path: Path
    gang: str
    date: datetime.date
    days_seen: frozenset[datetime.date]
    shaped_by_tips: bool
    has_usual_weight: bool

    @classmethod
    def read(cls, path: Path) -> _Raster:
        with _reading(path):
            stored, day = gdal.Open(str(path)).GetMetadata(), datetime.date.fromisoformat
            seen = frozenset(day(date) for date, _, _ in json.loads(stored["TRACK_KM"]))
            is_usual = float(stored["EXPERT_WEIGHT"]) in (0, json.loads(stored["SETTINGS"])["WEIGHT_NO_TIP"])
            return cls(path, stored["GANG"], day(stored["DATE"]), seen, stored["SHAPED_BY_TIPS"] != "false", is_usual)


@dataclass(frozen=True, eq=False)
class IssuedCopy:
    """The office's or the field's copy of an earlier briefing. Any method may raise `DamagedBriefing`."""

    files: names.CopyFiles
    date: datetime.date
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def at(cls, files: names.CopyFiles, transform_context: QgsCoordinateTransformContext) -> IssuedCopy | None:
        """The copy in a folder, if there is one. Its date is its rasters', since a folder can have any name."""
        with _reading(files.folder):  # it may be another user's
            forecasts = files.forecasts() if files.path(names.GEOPACKAGE).is_file() else []
        return cls(files, _Raster.read(forecasts[0]).date, transform_context) if forecasts else None

    @property
    def is_free_of_tips(self) -> bool:
        if any(raster.shaped_by_tips for raster in self._rasters.values()):
            return False
        # The first release, which wrote no orders, did not mark a map on which tips had changed only a weight.
        is_marked = self.files.path(names.ORDERS).is_file() or names.FIELD_COPY_ENDING in self.files.folder.name
        return is_marked or all(raster.has_usual_weight for raster in self._rasters.values())

    def days_seen(self, gang: str) -> frozenset[datetime.date] | None:
        """The sightings that the gang's sheet rested on. None if it had no sheet."""
        raster = self._rasters.get(gang_key(gang))
        return raster.days_seen if raster else None

    def sheet(self, gang: str) -> IssuedSheet:
        raster = self._rasters[gang_key(gang)]
        source, package = str(raster.path), self.files.path(names.GEOPACKAGE)
        with _reading(raster.path):
            crs = QgsCoordinateReferenceSystem.fromWkt(gdal.Open(source).GetProjection())
            gang_map = read_forecast(RasterSnapshot(source, source, crs), self.transform_context)
        with _reading(package):
            return IssuedSheet(gang_map, *_printed_sectors(package, raster.gang, gang_map.crs))

    @cached_property
    def _rasters(self) -> dict[str, _Raster]:
        return {gang_key(raster.gang): raster for raster in map(_Raster.read, self.files.forecasts())}


def _printed_sectors(path: Path, gang: str, crs: WorkingCrs) -> tuple[list[Sector], np.ndarray | None]:
    """A gang's sectors from a briefing's GeoPackage, and the longitude and latitude of the first."""
    package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    layers = {layer.GetName(): layer for layer in map(package.GetLayer, range(package.GetLayerCount()))}
    rows = sorted((row for row in layers.get(SECTORS, ()) if row["gang"] == gang), key=lambda row: -row["probability"])
    if not rows:
        return [], None
    to_map = crs.transform_from(QgsCoordinateReferenceSystem.fromWkt(layers[SECTORS].GetSpatialRef().ExportToWkt()))
    shapes = [in_km(moved(QgsGeometry.fromWkt(row.geometry().ExportToWkt()), to_map), crs) for row in rows]
    sectors = [Sector(row["sector"], shape, row["area_km2"], row["probability"]) for row, shape in zip(rows, shapes)]
    return sectors, np.array([float(rows[0]["longitude"]), float(rows[0]["latitude"])])
