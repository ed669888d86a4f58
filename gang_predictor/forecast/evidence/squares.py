"""The 5 km squares of the MGRS grid, to whose middles tips are moved so that no output can give away their places."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.evidence.tips import SQUARE_KM
from ...gis.mgrs import utm_at, utm_code

CORNERS = SQUARE_KM / 2 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])


@dataclass(frozen=True, eq=False)
class Squares:
    """The square of each of some places, given by its middle. Nothing else of the places is kept.

    >>> squares = Squares.holding(np.array([[85.301, 23.101], [85.304, 23.104]]))
    >>> squares.middles.round(4).tolist()
    [[85.3155, 23.1173], [85.3155, 23.1173]]
    """

    middles: np.ndarray  # (n, 2) longitude and latitude

    @classmethod
    def holding(cls, lonlat: np.ndarray) -> Squares:
        """The squares of places (n, 2). A sliver along a UTM zone's edge goes with the next square into the zone.

        A sliver is a square whose middle lies across the edge. Alone, it could narrow a place to a few hundred metres.
        """
        middles, zones = np.empty((len(lonlat), 2)), _zones(lonlat)
        for zone in np.unique(zones):
            inside = zones == zone
            utm = utm_at(*lonlat[inside][0])
            # Rounding to a centimetre keeps a grid reference that lies on a square's side in its own square.
            km = (np.floor(np.round(utm.to_km(lonlat[inside]), 5) / SQUARE_KM) + 0.5) * SQUARE_KM
            is_sliver = _zones(utm.to_lonlat(km)) != zone
            km[is_sliver, 0] += SQUARE_KM * np.sign(500 - km[is_sliver, 0])  # a zone's middle is 500 km east
            middles[inside] = utm.to_lonlat(km)
        return cls(middles)

    def outlines(self) -> list[np.ndarray]:
        """A closed ring (5, 2) of longitude and latitude for each different square."""
        zones = ((utm_at(*middle), middle) for middle in np.unique(self.middles, axis=0))
        return [utm.to_lonlat(utm.to_km(middle[None]) + CORNERS) for utm, middle in zones]


def _zones(lonlat: np.ndarray) -> np.ndarray:
    return np.array([utm_code(longitude, latitude) for longitude, latitude in lonlat.tolist()], dtype=int)
