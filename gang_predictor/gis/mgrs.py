"""Grid references in the Military Grid Reference System."""

from __future__ import annotations

import string

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from .crs import WorkingCrs

LETTERS = string.ascii_uppercase.replace("I", "").replace("O", "")
BANDS = LETTERS[2:22]  # of 8 degrees from 80° south; the last has 12


def grid_reference(longitude: float, latitude: float) -> str:
    """The square of 1 km that holds a point on WGS 84, such as "45Q UF 12 34". Empty near the poles."""
    if not -80 <= latitude <= 84:
        return ""
    zone = utm_code(longitude, latitude) % 100
    km = utm_zone(zone).to_km(np.array([(longitude, latitude)]))[0]
    east, north = km.round(6) // 1  # rounded first, so that a point on a grid line lies in the square beyond it
    return f"{hundred_km_square(zone, latitude, east, north)} {east % 100:02.0f} {north % 100:02.0f}"


def hundred_km_square(zone: int, latitude: float, east_km: float, north_km: float) -> str:
    """The head of a grid reference, from a position in a UTM zone. A southern northing may be given as negative.

    >>> hundred_km_square(45, 23.0, 312, 2534)
    '45Q UF'
    """
    column, row = int(east_km // 100), int(north_km // 100)
    letters = LETTERS[(zone - 1) % 3 * 8 + column - 1] + LETTERS[(row + (0 if zone % 2 else 5)) % 20]
    return f"{zone:02}{_band(latitude)} {letters}"


def utm_code(longitude: float, latitude: float) -> int:
    """The EPSG code of the UTM zone that a GPS unit shows at a place.

    >>> utm_code(85.2, 23), utm_code(83.9, -1), utm_code(5, 60)
    (32645, 32744, 32632)
    """
    return (32600 if latitude >= 0 else 32700) + _zone((longitude + 180) % 360 - 180, _band(latitude))


def utm_at(longitude: float, latitude: float) -> WorkingCrs:
    """The UTM zone that a GPS unit shows at a place."""
    return _working(utm_code(longitude, latitude))


def utm_zone(number: int) -> WorkingCrs:
    """A northern UTM zone. It also serves south of the equator, where its northings are negative."""
    return _working(32600 + number)


def _working(code: int) -> WorkingCrs:
    return WorkingCrs(QgsCoordinateReferenceSystem(f"EPSG:{code}"), QgsCoordinateTransformContext())


def _band(latitude: float) -> str:
    return BANDS[min(max(int((latitude + 80) // 8), 0), len(BANDS) - 1)]


def _zone(longitude: float, band: str) -> int:
    """The UTM zone, with the wider ones of Norway and Svalbard."""
    if band == "V" and 3 <= longitude < 12:
        return 32
    if band == "X" and 0 <= longitude < 42:
        return 31 + 2 * int((longitude + 3) // 12)
    return int((longitude + 180) // 6) + 1
