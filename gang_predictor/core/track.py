"""Where one gang was, one position a day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

FIRST_SCORED = 3  # the index of a gang's 4th sighting, from which it updates θ and h and is back-tested
STALE_DAYS = 90  # a forecast from a last sighting older than this gets a warning


@dataclass(frozen=True, eq=False)
class Track:
    days: np.ndarray  # (n,) whole days, strictly rising
    xy: np.ndarray  # (n, 2) km

    def __len__(self) -> int:
        return len(self.days)

    def before(self, day: int) -> Track:
        count = int(np.searchsorted(self.days, day))
        return Track(self.days[:count], self.xy[:count])


@dataclass(frozen=True)
class SharedDay:
    """A day with several sightings, as indices into the input."""

    indices: tuple[int, ...]
    spread_km: float


def one_a_day(days: np.ndarray, xy: np.ndarray) -> tuple[np.ndarray, list[SharedDay]]:
    """The indices to keep, in date order: of a day's positions, the one nearest their mean.

    Two positions are always equally near their mean. A tie goes to the western one, then the southern.

    >>> one_a_day(np.array([5, 2, 5, 5]), np.array([[0.0, 0], [1, 1], [9, 0], [4, 0]]))
    (array([1, 3]), [SharedDay(indices=(0, 3, 2), spread_km=9.0)])
    """
    order = np.lexsort((xy[:, 1], xy[:, 0], days))
    kept, shared = [], []
    for group in np.split(order, np.flatnonzero(np.diff(days[order])) + 1):
        nearest = 0
        if len(group) > 1:
            points = xy[group]
            from_mean = np.hypot(*(points - points.mean(axis=0)).T)
            nearest = int(np.argmax(from_mean <= from_mean.min() + 1e-6))
            spread = max(float(np.hypot(*(points - point).T).max()) for point in points)
            shared.append(SharedDay(tuple(group.tolist()), spread))
        kept.append(group[nearest])
    return np.array(kept), shared
