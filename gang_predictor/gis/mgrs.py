"""Grid references in the Military Grid Reference System."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from .crs import wgs84

LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # without I and O
BANDS = LETTERS[2:22]  # of 8 degrees from 80° south; the last has 12


def grid_reference(longitude: float, latitude: float) -> str:
    """The square of 1 km that holds a point on WGS 84, such as "45Q UF 12 34". Empty near the poles."""
    if not -80 <= latitude <= 84:
        return ""
    zone = _zone((longitude + 180) % 360 - 180, _band(latitude))
    point = QgsCoordinateTransform(wgs84(), utm_crs(zone), QgsCoordinateTransformContext()).transform(
        longitude, latitude
    )
    east, north = int(point.x() // 1000), int(point.y() // 1000)
    return f"{hundred_km_square(zone, latitude, east, north)} {east % 100:02} {north % 100:02}"


def hundred_km_square(zone: int, latitude: float, east_km: float, north_km: float) -> str:
    """The head of a grid reference, from a position in a UTM zone. A southern northing may be given as negative.

    >>> hundred_km_square(45, 23.0, 312, 2534)
    '45Q UF'
    """
    column, row = int(east_km // 100), int(north_km // 100)
    letters = LETTERS[(zone - 1) % 3 * 8 + column - 1] + LETTERS[(row + (0 if zone % 2 else 5)) % 20]
    return f"{zone:02}{_band(latitude)} {letters}"


def utm_crs(zone: int, is_south: bool = False) -> QgsCoordinateReferenceSystem:
    """A UTM zone on WGS 84. The northern one also serves south of the equator, where its northings are negative."""
    return QgsCoordinateReferenceSystem(f"EPSG:{(32700 if is_south else 32600) + zone}")


def _band(latitude: float) -> str:
    return BANDS[min(int((latitude + 80) // 8), len(BANDS) - 1)]


def _zone(longitude: float, band: str) -> int:
    """The UTM zone, with the wider ones of Norway and Svalbard."""
    if band == "V" and 3 <= longitude < 12:
        return 32
    if band == "X" and 0 <= longitude < 42:
        return 31 + 2 * int((longitude + 3) // 12)
    return int((longitude + 180) // 6) + 1
