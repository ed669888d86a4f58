"""What the forecasts say of each beat and each camp on one day."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Worth:
    """One day's forecast of one gang, or of several together, summed over the beats and around the camps.

    A beat's worth is the sum of the gangs' probabilities in it, which is the number of gangs that it is expected to
    hold. A camp's figure is the probability that at least one gang is near it, if they move independently.

    >>> north = Worth(np.array([4, 5]), np.array([0.5, 0.25]), np.array([0.5]))
    >>> south = Worth(np.array([5]), np.array([0.5]), np.array([0.5]))
    >>> both = Worth.together([north, south])
    >>> both.likeliest(1), both.near_camps.tolist()
    ([(5, 0.75)], [0.75])
    """

    ids: np.ndarray  # (beats,) sorted: those that touch the study area
    in_beats: np.ndarray  # (beats,)
    near_camps: np.ndarray  # (camps,)
    gangs: int = 1

    @classmethod
    def together(cls, gangs: Iterable[Worth]) -> Worth:
        """The sum of one or more gangs' worths."""
        each = list(gangs)
        ids, places = np.unique(np.concatenate([one.ids for one in each]), return_inverse=True)
        in_beats = np.bincount(places, np.concatenate([one.in_beats for one in each]), len(ids))
        none_near = np.prod([1 - one.near_camps.clip(max=1) for one in each], axis=0)
        return cls(ids, in_beats, 1 - none_near, sum(one.gangs for one in each))

    def at(self, ids: np.ndarray) -> np.ndarray:
        """The worth of the beats with these ids."""
        places = np.searchsorted(self.ids, ids)
        return np.where(np.append(self.ids, -1)[places] == ids, np.append(self.in_beats, 0.0)[places], 0.0)

    def likeliest(self, count: int, without: np.ndarray | tuple = ()) -> list[tuple[int, float]]:
        """The ids and worths of the best beats, the best first, leaving out the ids `without`."""
        ranked = np.argsort(-self.in_beats, kind="stable")
        first = ranked[~np.isin(self.ids[ranked], without)][:count]
        return list(zip(self.ids[first].tolist(), self.in_beats[first].tolist()))
