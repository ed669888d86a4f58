"""Which beats the parties can reach from their camps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.records import Record
from ..gis.mgrs import utm_at
from .beats import Beats

_COMPASS = np.linspace(0, 2 * np.pi, 32, endpoint=False)
_CIRCLE = 1.01 * np.column_stack([np.cos(_COMPASS), np.sin(_COMPASS)])  # its sides clear the unit circle


@dataclass(frozen=True, eq=False)
class Reach:
    """For each of some camps, the beats whose middle is near enough, and how far it is in the camp's UTM zone."""

    ids: list[np.ndarray]
    km: list[np.ndarray]

    @classmethod
    def of(cls, camps: Sequence[Record], beats: Beats, reach_km: float) -> Reach:
        """Finds the beats whose middle lies within `reach_km` of each camp."""
        reach = cls([], [])
        for camp in camps:
            crs = utm_at(camp.longitude, camp.latitude)
            home = crs.to_km(np.array([(camp.longitude, camp.latitude)]))
            ids = beats.ids_around(crs.to_lonlat(home + reach_km * _CIRCLE))
            km = np.hypot(*(crs.to_km(beats.middles(ids)) - home).T).round(6)
            reach.ids.append(ids[km <= reach_km])
            reach.km.append(km[km <= reach_km])
        return reach

    def distances(self, ids: np.ndarray) -> np.ndarray:
        """The km from each camp to each beat of the sorted `ids`, as an array (camps, beats), infinite out of reach."""
        distances = np.full((len(self.ids), len(ids)), np.inf)
        for row, own, km in zip(distances, self.ids, self.km):
            _, columns, places = np.intersect1d(ids, own, assume_unique=True, return_indices=True)
            row[columns] = km[places]
        return distances
