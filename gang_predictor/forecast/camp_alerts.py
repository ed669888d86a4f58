"""Which camps to alert: the probability that a gang is within patrolling distance of each, and the way to go."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.grid import Grid
from ..core.polygons import Overlay, distances_to
from ..core.records import Record
from ..core.sectors import Sector
from ..core.text import tr
from ..gis.crs import WorkingCrs

WORTH_ALERTING = 0.01


@dataclass(frozen=True)
class CampAlert:
    """How likely one gang is to be near one camp, and where its zone 1 lies from there."""

    camp: int  # its index among the camps
    probability: float
    distance_km: float  # to the nearest edge of zone 1; 0 inside it
    bearing: float | None  # of that edge, in degrees clockwise from true north; None inside the zone
    sectors: tuple[str, ...] = ()  # those whose edge is within the patrol radius

    @property
    def direction(self) -> str:
        """The way from the camp to zone 1, in words."""
        return tr("inside") if self.bearing is None else compass_point(self.bearing)


@dataclass(frozen=True, eq=False)
class Bearings:
    """Places in a working CRS, each with its true north, from which bearings are taken.

    A place that the CRS cannot hold is NaN.

    >>> Bearings(np.array([(0.0, 0.0)]), np.array([(0.0, 1.0)])).toward(0, np.array([5, 5]))
    45.0
    """

    xy: np.ndarray  # (n, 2) km
    north: np.ndarray  # (n, 2): a step toward true north at each

    @classmethod
    def of(cls, lonlat: np.ndarray, crs: WorkingCrs) -> Bearings:
        """The places at these longitudes and latitudes (n, 2)."""
        xy = crs.to_km(lonlat)
        north = crs.to_km(np.add(lonlat, (0, 1e-3))) - xy
        return cls(np.where(np.isfinite(north), xy, np.nan), north)

    def toward(self, index: int, point: np.ndarray) -> float:
        """The bearing from one of the places to a point, in degrees clockwise from true north."""
        return math.degrees(math.atan2(*(point - self.xy[index])) - math.atan2(*self.north[index])) % 360


def camp_name(camp: Record) -> str:
    """A camp's name, or its row if it has none."""
    return camp.name or tr("Camp in row {row}", row=camp.row)


def compass_point(bearing: float) -> str:
    """The nearest of the eight points of the compass to a bearing in degrees, in the user's language."""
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
    return Overlay.of_discs(centres, radius_km, grid).probabilities(surface)
