"""Which camps to alert: the probability that a gang is within patrolling distance of each, and the way to go."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.grid import Grid
from ..core.polygons import distances_to
from ..core.records import Record
from ..core.sectors import Sector
from ..core.text import tr
from ..gis.crs import WorkingCrs

WORTH_ALERTING = 0.01
CELLS_AT_ONCE = 100_000


@dataclass(frozen=True)
class CampAlert:
    camp: int  # its index among the camps
    probability: float
    distance_km: float  # to the nearest edge of zone 1; 0 inside it
    bearing: float | None  # of that edge, in degrees clockwise from true north; None inside the zone
    sectors: tuple[str, ...] = ()  # those whose edge is within the patrol radius

    @property
    def direction(self) -> str:
        return tr("inside") if self.bearing is None else compass_point(self.bearing)


@dataclass(frozen=True, eq=False)
class Bearings:
    """Places from which to take true bearings. One on the far side of the Earth is NaN."""

    xy: np.ndarray  # (n, 2) km
    north: np.ndarray  # (n, 2): a step toward true north at each

    @classmethod
    def of(cls, lonlat: np.ndarray, crs: WorkingCrs) -> Bearings:
        xy = crs.to_km(lonlat)
        north = crs.to_km(np.add(lonlat, (0, 1e-3))) - xy
        return cls(np.where(np.isfinite(north), xy, np.nan), north)

    def toward(self, index: int, point: np.ndarray) -> float:
        """From one of the places to a point, in degrees clockwise from true north."""
        return math.degrees(math.atan2(*(point - self.xy[index])) - math.atan2(*self.north[index])) % 360


def camp_name(camp: Record) -> str:
    return camp.name or tr("Camp in row {row}", row=camp.row)


def compass_point(bearing: float) -> str:
    eastern = [tr("north"), tr("north-east"), tr("east"), tr("south-east")]
    western = [tr("south"), tr("south-west"), tr("west"), tr("north-west")]
    return (eastern + western)[round(bearing / 45) % 8]


def rank_camps(
    surface: np.ndarray, grid: Grid, zone: np.ndarray, camps: Bearings, radius_km: float, sectors: Sequence[Sector] = ()
) -> list[CampAlert]:
    """An alert for each camp: the likeliest first, and of equals the nearest. `zone` marks the cells of zone 1."""
    rows, columns = np.nonzero(zone)
    x, y, half = grid.x[columns], grid.y[rows], grid.cell_km / 2
    in_reach = {sector.letter: distances_to(sector.shape, camps.xy, radius_km) <= radius_km for sector in sectors}
    on_earth = np.flatnonzero(np.isfinite(camps.xy).all(axis=1))
    probabilities, alerts = probabilities_within(surface, grid, camps.xy[on_earth], radius_km), []
    for index, probability in zip(on_earth.tolist(), probabilities.tolist()):
        camp = camps.xy[index]
        east, north = np.clip(camp[0], x - half, x + half), np.clip(camp[1], y - half, y + half)
        nearest = np.hypot(east - camp[0], north - camp[1]).argmin()
        edge = np.array([east[nearest], north[nearest]])
        distance = math.dist(camp, edge)
        way = distance, camps.toward(index, edge) if distance else None
        alerts.append(CampAlert(index, probability, *way, tuple(s for s in in_reach if in_reach[s][index])))
    return sorted(alerts, key=lambda alert: (-round(alert.probability, 4), alert.distance_km))


def probabilities_within(surface: np.ndarray, grid: Grid, centres: np.ndarray, radius_km: float) -> np.ndarray:
    """The probability in a disc on each centre (n, 2). A cell of the study area counts by the part that is covered."""
    west, _, _, north = grid.bounds
    rows, y = _window(north - centres[:, 1], radius_km, grid.cell_km, grid.shape[0])
    columns, x = _window(centres[:, 0] - west, radius_km, grid.cell_km, grid.shape[1])
    sums, at_once = np.zeros(len(centres)), max(1, CELLS_AT_ONCE // (rows.shape[1] * columns.shape[1]))
    for some in (slice(start, start + at_once) for start in range(0, len(centres), at_once)):
        covered = np.diff(np.diff(_quadrant_area(x[some, None], y[some, :, None], radius_km), axis=1), axis=2)
        cells = rows[some, :, None], columns[some, None]
        sums[some] = np.where(grid.inside[cells], covered * surface[cells], 0).sum(axis=(1, 2))
    return sums.clip(min=0)


def _window(centres: np.ndarray, radius: float, cell: float, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Along an axis of `count` cells: those around each centre (n, k), and their edges from it (n, k + 1)."""
    width = min(math.ceil(2 * radius / cell) + 1, count)
    edges = np.clip(np.floor((centres - radius) / cell), 0, count - width).astype(int)[:, None] + np.arange(width + 1)
    return edges[:, :-1], edges * cell - centres[:, None]


def _quadrant_area(x: np.ndarray, y: np.ndarray, radius: float) -> np.ndarray:
    """The signed area that a disc on the origin shares with the rectangle from the origin to (x, y)."""

    def under_arc(end: np.ndarray) -> np.ndarray:
        return (end * np.sqrt(1 - end**2) + np.arcsin(end)) / 2

    width, height = np.minimum(np.abs(x) / radius, 1), np.minimum(np.abs(y) / radius, 1)
    full_height = np.minimum(width, np.sqrt(1 - height**2))
    return np.sign(x) * np.sign(y) * radius**2 * (full_height * height + under_arc(width) - under_arc(full_height))
