"""A briefing that was issued earlier, read back from its folder."""

from __future__ import annotations

import csv
import datetime
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import gang_key
from ..core.sectors import Sector
from ..core.text import tr
from ..forecast.gang_maps import GangMap, read_forecast
from ..forecast.sectors.placed import SectorSettings, place_sectors
from ..gis.crs import wgs84
from ..gis.layers import RasterSnapshot, gdal_errors
from ..gis.shapes import in_km, moved
from ..sheets.project_group import GEOPACKAGE
from ..sheets.tables import SECTORS
from . import folder as names
from .notes import OfficeNotes, version_in


class DamagedBriefing(UserError):
    """A file of an earlier briefing cannot be read. `path` names it."""

    def __init__(self, path: Path) -> None:
        super().__init__(tr("Cannot read {path} of an earlier briefing. It may be damaged or cut short.", path=path))
        self.path = path

    def warn(self, feedback: Feedback) -> None:
        """Tells the user that the briefing is passed over."""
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
    """One gang's map and sectors, as an earlier briefing printed them."""

    gang_map: GangMap
    sectors: list[Sector]  # as printed: the first release printed none
    leading_point: np.ndarray | None  # the longitude and latitude of sector A

    def leading_lonlat(self, settings: SectorSettings) -> np.ndarray | None:
        """The longitude and latitude of sector A. For a sheet that printed no sectors, it is found anew."""
        if self.sectors:
            return self.leading_point
        sectors = place_sectors(self.gang_map, settings).sectors
        return np.array([sectors[0].longitude, sectors[0].latitude]) if sectors else None


@dataclass(frozen=True, eq=False)
class IssuedOrder:
    """One party's beat for one day, as a row of the layer `plan`."""

    date: datetime.date
    party: str
    camp: str
    beat: str
    area_km2: float
    expected: float
    reason: str
    rests_on_tip: bool
    shape: QgsGeometry  # in WGS 84


@dataclass(frozen=True)
class _Raster:
    """What a forecast's metadata says, which is quicker to read than its cells."""

    path: Path
    gang: str
    date: datetime.date
    days_seen: frozenset[datetime.date]
    shaped_by_tips: bool
    is_free_of_tips: bool
    live_tips: int

    @classmethod
    def read(cls, path: Path) -> _Raster:
        with _reading(path):
            stored, day = gdal.Open(str(path)).GetMetadata(), datetime.date.fromisoformat
            seen = frozenset(day(date) for date, _, _ in json.loads(stored["TRACK_KM"]))
            shaped, facts = stored["SHAPED_BY_TIPS"] != "false", json.loads(stored.get("EVIDENCE", "{}"))
            # A raster without these facts is the first release's, which left a map unmarked if tips had changed
            # only the expert's weight.
            is_sure = facts or float(stored["EXPERT_WEIGHT"]) in (0, json.loads(stored["SETTINGS"])["WEIGHT_NO_TIP"])
            tips = int(facts.get("live_tips", shaped))
            return cls(path, stored["GANG"], day(stored["DATE"]), seen, shaped, bool(is_sure) and not shaped, tips)


@dataclass(frozen=True, eq=False)
class IssuedCopy:
    """The office's or the field's copy of an earlier briefing, of any release.

    Nothing is forecast again: it gives the maps, sectors and orders that were handed out. Files are read only when
    they are asked for, so any method may raise `DamagedBriefing`. `archive.Archive` finds the copies.

    >>> files = names.CopyFiles.in_field(Path("2024-03-31"))
    >>> copy = IssuedCopy(files, datetime.date(2024, 3, 31), QgsCoordinateTransformContext())
    >>> copy.pdf.as_posix(), copy.notes, copy.camp_warnings()
    ('2024-03-31/field/field_patrol_maps.pdf', None, [])
    """

    files: names.CopyFiles
    date: datetime.date
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def at(cls, files: names.CopyFiles, transform_context: QgsCoordinateTransformContext) -> IssuedCopy | None:
        """The copy in a folder, if there is one. Its date is its rasters', since a folder can have any name."""
        with _reading(files.folder):  # it may be another user's
            forecasts = files.forecasts() if files.path(GEOPACKAGE).is_file() else []
        return cls(files, _Raster.read(forecasts[0]).date, transform_context) if forecasts else None

    @cached_property
    def version(self) -> str:
        """The release that made it. Empty for those before 0.3.0, which did not record it."""
        with _reading(self.files.path(names.ABOUT)):
            return version_in(self.files.path(names.ABOUT))

    @cached_property
    def notes(self) -> OfficeNotes | None:
        """The contents of its office_only.json. None if it has none, as a field copy never does."""
        return None if self.files.prefix else OfficeNotes.read(self.files.folder)

    @property
    def gangs(self) -> list[str]:
        """The gangs that had a sheet, by the names that were printed."""
        return [raster.gang for raster in self._rasters.values()]

    @property
    def shaped_by_tips(self) -> bool:
        """Whether a tip shaped any of its maps."""
        return any(raster.shaped_by_tips for raster in self._rasters.values())

    @property
    def is_free_of_tips(self) -> bool:
        """Whether it is certain that none of its maps depends on any tip."""
        was_made_without = self.files.prefix or names.FIELD_COPY_ENDING in self.files.folder.name
        if self.version or was_made_without:
            return not self.shaped_by_tips
        return all(raster.is_free_of_tips for raster in self._rasters.values())

    @property
    def pdf(self) -> Path:
        """Its patrol maps."""
        return self.files.path(names.PDF)

    def name_for(self, known_as: Iterable[str]) -> str | None:
        """The first of a gang's names under which it had a sheet, as that was printed. None if it had no sheet."""
        return next((raster.gang for name in known_as if (raster := self._rasters.get(gang_key(name)))), None)

    def days_seen(self, gang: str) -> frozenset[datetime.date] | None:
        """The days of the sightings that the gang's sheet rested on. None if it had no sheet."""
        raster = self._rasters.get(gang_key(gang))
        return raster.days_seen if raster else None

    def live_tips(self, gang: str) -> int:
        """How many tips were live on the sheet of one of its `gangs`."""
        return self._rasters[gang_key(gang)].live_tips

    def sheet(self, gang: str) -> IssuedSheet:
        """The map and the sectors of one of its `gangs`."""
        raster = self._rasters[gang_key(gang)]
        with _reading(raster.path):
            source = str(raster.path)
            crs = QgsCoordinateReferenceSystem.fromWkt(gdal.Open(source).GetProjection())
            gang_map = read_forecast(RasterSnapshot(source, source, crs), self.transform_context)
        with _reading(self.files.path(GEOPACKAGE)):
            own = [(row, shape) for row, shape in self._sectors if row["gang"] == raster.gang]
            own.sort(key=lambda pair: -pair[0]["probability"])
            to_map = gang_map.crs.transform_from(wgs84())
            sectors = [
                Sector(row["sector"], in_km(moved(shape, to_map), gang_map.crs), row["area_km2"], row["probability"])
                for row, shape in own
            ]
            leading = np.array([float(own[0][0]["longitude"]), float(own[0][0]["latitude"])]) if own else None
        return IssuedSheet(gang_map, sectors, leading)

    def orders(self) -> list[IssuedOrder]:
        """The orders of all its plan's days, by date and party. A party that got no beat has none."""
        with _reading(self.files.path(GEOPACKAGE)):
            return [
                IssuedOrder(
                    datetime.date.fromisoformat(row["date"].replace("/", "-")),  # as GDAL gives a date
                    *(str(row["party"]), row["camp"] or "", row["beat"]),
                    *(row["area_km2"], row["expected"], row["reason"], bool(row["rests_on_tip"]), shape),
                )
                for row, shape in self._features(names.PLAN_LAYER)
            ]

    def camp_warnings(self) -> list[tuple[datetime.date, str, str]]:
        """The date, the camp and the level of each warning that came with its plan."""
        if not (path := self.files.path(names.CAMP_WARNINGS)).is_file():
            return []
        with _reading(path), path.open(encoding="utf-8-sig", newline="") as file:
            day = datetime.date.fromisoformat
            return [(day(row["date"]), row["camp"], row["level"]) for row in csv.DictReader(file)]

    @cached_property
    def _rasters(self) -> dict[str, _Raster]:
        return {gang_key(raster.gang): raster for raster in map(_Raster.read, self.files.forecasts())}

    @cached_property
    def _sectors(self) -> list[tuple[dict[str, Any], QgsGeometry]]:
        return self._features(SECTORS)

    def _features(self, name: str) -> list[tuple[dict[str, Any], QgsGeometry]]:
        """The rows of a layer of its GeoPackage that have a shape, in WGS 84. A layer that it lacks has none."""
        package = gdal.OpenEx(str(self.files.path(GEOPACKAGE)), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layers = {layer.GetName(): layer for layer in map(package.GetLayer, range(package.GetLayerCount()))}
        if name not in layers:
            return []
        crs = QgsCoordinateReferenceSystem.fromWkt(layers[name].GetSpatialRef().ExportToWkt())
        to_wgs84, rows = QgsCoordinateTransform(crs, wgs84(), self.transform_context), list(layers[name])
        if len(rows) != layers[name].GetFeatureCount():
            raise ValueError("the layer ends early")
        shapes = [(row, row.geometry()) for row in rows]
        return [
            (row.items(), moved(QgsGeometry.fromWkt(shape.ExportToWkt()), to_wgs84))
            for row, shape in shapes
            if shape is not None and not shape.IsEmpty()
        ]
