"""The working CRS: where longitude and latitude become true kilometres."""

from __future__ import annotations

import math
import struct
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsUnitTypes,
)

from ..core.errors import UserError
from ..core.text import tr

MAX_AREA_ERROR = 0.02
EQUATOR_RADIUS_KM = 6378.137
ECCENTRICITY_SQUARED = 0.00669437999014


def wgs84() -> QgsCoordinateReferenceSystem:
    """The CRS of longitude and latitude in which all records are held."""
    return QgsCoordinateReferenceSystem("EPSG:4326")


def wkt_for_gdal(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the text that GDAL understands best."""
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def require_crs(crs: QgsCoordinateReferenceSystem, layer_name: str) -> QgsCoordinateReferenceSystem:
    """Returns a layer's CRS, or refuses the layer if it has none."""
    if not crs.isValid():
        message = tr(
            'The layer "{layer}" has no coordinate system (CRS), so its positions mean nothing yet. '
            "Right-click it, choose Layer CRS > Set Layer CRS, and run again.",
            layer=layer_name,
        )
        raise UserError(message)
    return crs


def transform_points(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    """The points (n, 2) in the target CRS, with NaN for any that it cannot hold."""
    points, line = np.ascontiguousarray(points, dtype="<f8").reshape(-1, 2), QgsGeometry()
    line.fromWkb(struct.pack("<BII", 1, 2, len(points)) + points.tobytes())  # one line string moves in one call
    try:
        line.transform(transform)
        moved = np.frombuffer(bytes(line.asWkb()), offset=9).reshape(-1, 2)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        moved = np.concatenate([transform_points(transform, half) for half in np.array_split(points, 2)])
    return np.where(np.isfinite(moved), moved, np.nan)


@dataclass(frozen=True, eq=False)
class WorkingCrs:
    """The projected CRS in which a forecast is worked out, with its coordinates given in kilometres.

    The maths knows only kilometres. This turns longitude and latitude into them and back, whatever the CRS's own
    unit is. `choose_crs` picks one that keeps areas true.

    >>> utm = WorkingCrs(QgsCoordinateReferenceSystem("EPSG:32645"), QgsCoordinateTransformContext())
    >>> utm.to_km(np.array([[87.0, 23.0]])).round(1).tolist()
    [[500.0, 2543.5]]
    """

    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext

    @cached_property
    def km_per_unit(self) -> float:
        """The length in km of one unit of the CRS's coordinates."""
        # QGIS reports historic units, such as the Indian yard, as unknown; PROJ knows their length.
        if self.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters:
            return 0.001
        return float(osr.SpatialReference(self.wkt).GetLinearUnits()) / 1000

    @cached_property
    def wkt(self) -> str:
        """The CRS as text for GDAL."""
        return wkt_for_gdal(self.crs)

    @property
    def name(self) -> str:
        """Its code, such as EPSG:32645, or else its PROJ string."""
        return str(self.crs.authid() or self.crs.toProj())

    def transform_from(self, source: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
        """The transform from another CRS into this one, in this one's own units."""
        return QgsCoordinateTransform(source, self.crs, self.transform_context)

    def to_km(self, lonlat: np.ndarray) -> np.ndarray:
        """Longitudes and latitudes, (n, 2), as eastings and northings in km."""
        # Rounding to a micrometre returns a point typed in this CRS to exactly where it was.
        return np.round(transform_points(self.transform_from(wgs84()), lonlat) * self.km_per_unit, 9)

    def to_lonlat(self, km: np.ndarray) -> np.ndarray:
        """Eastings and northings in km, (n, 2), as longitudes and latitudes."""
        transform = QgsCoordinateTransform(self.crs, wgs84(), self.transform_context)
        return transform_points(transform, km / self.km_per_unit)

    def distortion(self, lonlat: np.ndarray) -> float:
        """The worst relative error of an area or a length at the outermost of these points."""
        outermost = lonlat[np.unique([*lonlat.argmin(axis=0), *lonlat.argmax(axis=0)])]
        step = 1e-3
        moved = outermost + np.array([(0, 0), (step, 0), (0, step)])[:, None]
        here, east, north = self.to_km(moved.reshape(-1, 2)).reshape(moved.shape)
        latitude = np.radians(outermost[:, 1])
        flattening = 1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
        true_east = EQUATOR_RADIUS_KM * np.cos(latitude) / np.sqrt(flattening) * math.radians(step)
        true_north = EQUATOR_RADIUS_KM * (1 - ECCENTRICITY_SQUARED) / flattening**1.5 * math.radians(step)
        jacobian = np.stack([(east - here) / true_east[:, None], (north - here) / true_north[:, None]], axis=1)
        if not np.isfinite(jacobian).all():
            return math.inf
        stretch = np.linalg.svd(jacobian, compute_uv=False)
        return float(max(np.abs(stretch.prod(axis=1) - 1).max(), np.abs(stretch - 1).max()))


def choose_crs(
    lonlat: np.ndarray,
    requested: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
    also_covering: np.ndarray | None = None,
) -> WorkingCrs:
    """The user's CRS if it keeps kilometres true; else the UTM zone of the points' centre, or an equal-area CRS."""
    covered = lonlat if also_covering is None else np.concatenate([lonlat, also_covering])
    if requested.isValid():
        return _checked(WorkingCrs(requested, transform_context), covered)
    longitude, latitude = _centre(lonlat)
    zone = int((longitude + 180) // 6) % 60 + 1
    code = (32600 if latitude >= 0 else 32700) + zone
    utm = WorkingCrs(QgsCoordinateReferenceSystem(f"EPSG:{code}"), transform_context)
    if utm.distortion(covered) <= MAX_AREA_ERROR:
        return utm
    longitude, latitude = _centre(covered)
    equal_area = f"+proj=laea +lat_0={round(latitude)} +lon_0={round(longitude)} +datum=WGS84 +units=m +no_defs"
    return WorkingCrs(QgsCoordinateReferenceSystem.fromProj(equal_area), transform_context)


def _centre(lonlat: np.ndarray) -> tuple[float, float]:
    """The middle of the extent, also where that crosses longitude 180."""
    longitudes = lonlat[:, 0] % 360 if np.ptp(lonlat[:, 0]) > 180 else lonlat[:, 0]
    longitude = (longitudes.min() + longitudes.max()) / 2
    return float((longitude + 180) % 360 - 180), float(lonlat[:, 1].min() + lonlat[:, 1].max()) / 2


def _checked(working: WorkingCrs, lonlat: np.ndarray) -> WorkingCrs:
    mend = tr("Leave CRS empty to get the right UTM zone, or choose a CRS made for this region.")
    if working.crs.isGeographic():
        cause = tr("The CRS {crs} is in degrees, not kilometres.", crs=working.name)
    elif (distortion := working.distortion(lonlat)) <= MAX_AREA_ERROR:
        return working
    elif math.isinf(distortion):
        cause = tr("The CRS {crs} does not cover this region.", crs=working.name)
    else:
        facts = {"crs": working.name, "error": distortion, "limit": MAX_AREA_ERROR}
        cause = tr("The CRS {crs} bends areas or distances here by {error:.1%}, and the limit is {limit:.0%}.", **facts)
    raise UserError(f"{cause} {mend}")
