"""The usual beats: the 10 km squares of the MGRS grid."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from shapely.geometry import Polygon

from ..core.text import tr
from ..gis.crs import WorkingCrs
from ..gis.mgrs import hundred_km_square, utm_zone
from ..records.parse.grid_references import parse_grid_reference
from .beats import NOWHERE, Beat, Beats

SIDE_KM = 10
NARROWEST_KM = 2.6  # a narrower strip would be under 25 km² in some working CRS
SOUTH, NORTH = -80, 84  # the latitudes between which there is a grid
ROWS = 1000  # on either side of the equator
CENTRAL_COLUMN, COLUMNS = 50, 100  # the first east of a zone's central meridian, and their number
_NAME = re.compile(r"(.*[a-z])\s*(\d)\s*(\d)", re.IGNORECASE)


class MgrsSquares(Beats):
    """The squares of 10 km, each in its own UTM zone, named as in "45Q UF 1 3".

    A zone's edge cuts the outermost square of each row. Where that leaves a sliver under 26 km², the sliver joins the
    next square of its row. So every beat has four corners, and every place lies in just one. A square that crosses
    into another band of latitude stays whole, and takes the band's letter from its middle.

    >>> squares = MgrsSquares()
    >>> squares.at([(85.2, 22.95)])[0].name, squares.named("45quf13").name
    ('45Q UF 1 3', '45Q UF 1 3')
    """

    def __init__(self) -> None:
        self._zones: dict[int, WorkingCrs] = {}
        self._made: dict[int, Beat] = {}

    def beat(self, beat_id: int) -> Beat:
        if beat_id not in self._made:
            self._made[beat_id] = self._make(beat_id)
        return self._made[beat_id]

    def _make(self, beat_id: int) -> Beat:
        ids = np.array([beat_id])
        zone, column, row = (int(part[0]) for part in _parts(ids))
        longitude, latitude = self.middles(ids)[0].tolist()
        name = f"{hundred_km_square(zone, latitude, column * SIDE_KM, row * SIDE_KM)} {column % 10} {row % 10}"
        return Beat(name, int(beat_id), Polygon(self._to_lonlat(ids, self._corners_km(ids))[0]), (longitude, latitude))

    def named(self, name: str) -> Beat | None:
        """The square of a name, or of any finer grid reference. A sliver's own name gives the square that it joined."""
        square = _NAME.fullmatch(name.strip())
        if (point := parse_grid_reference(square.expand(r"\1 \g<2>5 \g<3>5") if square else name)) is None:
            return None
        zone, north_m = point.epsg % 100, point.y - 10_000_000 * (point.epsg > 32700)
        column, row = int(point.x // (1000 * SIDE_KM)), int(north_m // (1000 * SIDE_KM))
        if not -ROWS <= row < ROWS or abs(self._in_zone(column, row) - column) > 1:
            return None
        return self.beat(int(_id(zone, self._in_zone(column, row), row)))

    def how_to_name(self) -> str:
        return tr("Write a square of the MGRS grid as 45Q UF 1 3.")

    def ids_at(self, lonlat: np.ndarray) -> np.ndarray:
        ids = np.full(len(lonlat), NOWHERE)
        for zone, crs, here in self._by_zone(_zones_of(lonlat)):
            column, row = (crs.to_km(lonlat[here]) // SIDE_KM).astype(int).T
            ids[here] = _id(zone, self._in_zone(column, row), row)
        return ids

    def ids_around(self, outline: np.ndarray) -> np.ndarray:
        outline = np.clip(outline[np.isfinite(outline).all(axis=1)], (-np.inf, SOUTH), (np.inf, NORTH))
        found = [np.empty(0, int)]
        for zone, crs, _ in self._by_zone(_zones_of(outline)):
            meridian = 6 * zone - 183
            in_zone = meridian + np.clip((outline[:, 0] - meridian + 180) % 360 - 180, -3, 3)
            squares = (crs.to_km(np.column_stack([in_zone, outline[:, 1]])) // SIDE_KM).astype(int)
            column, row = np.mgrid[tuple(map(slice, squares.min(axis=0) - 1, squares.max(axis=0) + 2))]
            found.append(_id(zone, column, row)[self._in_zone(column, row) == column])
        return np.concatenate(found)

    def middles(self, ids: np.ndarray) -> np.ndarray:
        return self._to_lonlat(ids, self._corners_km(ids).mean(axis=1, keepdims=True))[:, 0]

    def edges(self, ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        corners = self._to_lonlat(ids, self._corners_km(ids))
        edges = np.stack([corners, np.roll(corners, -1, axis=1)], axis=2)
        return edges.reshape(-1, 2, 2), np.repeat(np.arange(len(ids)), 4)

    def _corners_km(self, ids: np.ndarray) -> np.ndarray:
        """Each beat's corners in its own zone, anticlockwise from the south-west, as an array (beats, 4, 2)."""
        _, column, row = (part[:, None] for part in _parts(ids))
        east, north = np.array([(0, 1, 1, 0), (0, 0, 1, 1)])
        outward = 2 * east - 1
        is_on_edge = self._in_zone(column + outward, row) != column + outward
        edge_km = CENTRAL_COLUMN * SIDE_KM + outward * self._half_widths[ROWS + row + north]
        return np.stack([np.where(is_on_edge, edge_km, (column + east) * SIDE_KM), (row + north) * SIDE_KM], axis=2)

    def _in_zone(self, column: np.ndarray | int, row: np.ndarray | int) -> np.ndarray:
        """The column itself, or the outermost beat's where it lies beyond that."""
        half_width = (self._half_widths[ROWS + row] + self._half_widths[ROWS + row + 1]) / 2
        outermost = ((half_width - NARROWEST_KM) // SIDE_KM).astype(int)
        return np.clip(column, CENTRAL_COLUMN - 1 - outermost, CENTRAL_COLUMN + outermost)

    @cached_property
    def _half_widths(self) -> np.ndarray:
        """The km from a zone's central meridian to its edge, on each line between two rows. All zones are alike."""
        latitudes = np.linspace(SOUTH - 1, NORTH + 1, 2000)
        east, north = self._crs(31).to_km(np.column_stack([np.full_like(latitudes, 6), latitudes])).T
        return np.interp(np.arange(-ROWS, ROWS + 1) * SIDE_KM, north, east - CENTRAL_COLUMN * SIDE_KM)

    def _to_lonlat(self, ids: np.ndarray, km: np.ndarray) -> np.ndarray:
        lonlat = np.empty(km.shape)
        for _, crs, here in self._by_zone(_parts(ids)[0]):
            lonlat[here] = crs.to_lonlat(km[here].reshape(-1, 2)).reshape(km[here].shape)
        return lonlat

    def _by_zone(self, zones: np.ndarray) -> Iterator[tuple[int, WorkingCrs, np.ndarray]]:
        for zone in np.unique(zones[zones > 0]).tolist():
            yield zone, self._crs(zone), zones == zone

    def _crs(self, zone: int) -> WorkingCrs:
        if zone not in self._zones:
            self._zones[zone] = utm_zone(zone)
        return self._zones[zone]


def _zones_of(lonlat: np.ndarray) -> np.ndarray:
    """Each position's UTM zone, or 0 where there is no grid."""
    on_grid = (lonlat[:, 1] >= SOUTH) & (lonlat[:, 1] <= NORTH) & np.isfinite(lonlat[:, 0])
    return np.where(on_grid, (lonlat[:, 0] + 180) // 6 % 60 + 1, 0).astype(int)


def _id(zone: int, column: np.ndarray | int, row: np.ndarray | int) -> np.ndarray:
    return np.asarray((zone * COLUMNS + column) * 2 * ROWS + ROWS + row)


def _parts(ids: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The zone, the column and the row of each id. Rows count from the equator, and are negative south of it."""
    rest, row = np.divmod(ids, 2 * ROWS)
    return rest // COLUMNS, rest % COLUMNS, row - ROWS
