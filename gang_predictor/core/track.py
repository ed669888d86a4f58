"""Where one gang was, one position a day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

FIRST_SCORED = 3  # the index of a gang's 4th sighting, from which it updates θ and h and is back-tested
STALE_DAYS = 90  # a forecast from a last sighting older than this gets a warning


@dataclass(frozen=True, eq=False)
class Track:
    """The days on which one gang was seen, and its position on each, in kilometres of its working CRS.

    A splinter's track begins with its parent's positions. They shape its own forecast, but whatever is learnt from
    all gangs together, or scored, has them already in the parent's track.

    >>> track = Track(np.arange(10, 18), np.zeros((8, 2)), inherited=5, end_day=17)
    >>> len(track.before(14)), track.scored
    (4, range(5, 7))
    """

    days: np.ndarray  # (n,) whole days, strictly rising
    xy: np.ndarray  # (n, 2) km
    inherited: int = 0  # how many of the first positions are from before the gang split off
    end_day: int | None = None  # from this day the gang gets no map

    def __len__(self) -> int:
        return len(self.days)

    def before(self, day: int) -> Track:
        """The track as it was known on the morning of a day."""
        count = int(np.searchsorted(self.days, day))
        return Track(self.days[:count], self.xy[:count], min(self.inherited, count), self.end_day)

    @property
    def scored(self) -> range:
        """The indices of the positions that a back-test scores: the gang's own, from the 4th on, until its end."""
        lived = self if self.end_day is None else self.before(self.end_day)
        return range(max(FIRST_SCORED, self.inherited), len(lived))


def one_a_day(days: np.ndarray, xy: np.ndarray) -> tuple[np.ndarray, list[np.ndarray]]:
    """The index to keep for each day, in date order, and all the indices of each day that has several.

    Of a day's positions, the one nearest their mean is kept. A tie goes to the western one, then the southern.

    >>> one_a_day(np.array([5, 2, 5, 5]), np.array([[0.0, 0], [1, 1], [9, 0], [4, 0]]))
    (array([1, 3]), [array([0, 3, 2])])
    """
    order = np.lexsort((xy[:, 1], xy[:, 0], days))
    _, starts, counts = np.unique(days[order], return_index=True, return_counts=True)
    kept, shared = order[starts], []
    for day in np.flatnonzero(counts > 1):
        shared.append(group := order[starts[day] : starts[day] + counts[day]])
        from_mean = np.hypot(*(xy[group] - xy[group].mean(axis=0)).T)
        kept[day] = group[np.argmax(from_mean <= from_mean.min() + 1e-6)]
    return kept, shared
