"""One gang's graded tips: which of them count on a morning, and where false ones would fall."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..expert import Tips
from ..gaussians import LOWEST_EXPONENT
from ..track import Track

UNGRADED = 5  # after A to E. It is also F, "cannot be judged"
GRADE_MARKS = "ABCDE-"
FINEST_KM = 3.0  # no report, nor any number of them, places a gang more closely than this
SQUARE_KM = 5.0  # a tip that is used as evidence stands at the middle of its square of this side
COPY_DAYS = 1  # a tip in the same square as another, and this soon after it, is the same report

# False tips fall around the gang's earlier sightings. Each row is one guess at how near: the shares of three widths.
RUMOUR_KM = np.array([6.0, 25.0, 100.0])
RUMOUR_SHARES = np.array([[0.0, 0.85, 0.15], [0.6, 0.34, 0.06]])
RUMOUR_FLOOR = 1e-7  # per km². Without it, a tip far from every sighting could only be true
RUMOUR_SIGHTINGS = 100  # the latest ones


@dataclass(frozen=True, eq=False)
class GradedTips:
    """One gang's tips, each with its grade and with how far it is about this gang."""

    days: np.ndarray  # (n,) the day each was received
    xy: np.ndarray  # (n, 2) km: the middle of its square
    grades: np.ndarray  # (n,) 0 for A, up to UNGRADED
    relevance: np.ndarray  # (n,) 1, or less for a tip that names no gang and lies nearer another's ground

    def __len__(self) -> int:
        return len(self.days)

    def __getitem__(self, kept: np.ndarray) -> GradedTips:
        return GradedTips(self.days[kept], self.xy[kept], self.grades[kept], self.relevance[kept])

    @property
    def ungraded(self) -> Tips:
        return Tips(self.days, self.xy)

    def without_copies(self) -> GradedTips:
        """Each report once, in date order: its first copy, and of one day's copies the best graded."""
        order = np.lexsort((self.xy[:, 1], self.xy[:, 0], -self.relevance, self.grades, self.days))
        kept, latest = [], dict[tuple[float, ...], int]()  # the day of the last report in each square
        for index, day, place in zip(order.tolist(), self.days[order].tolist(), map(tuple, self.xy[order].tolist())):
            if day - latest.get(place, -np.inf) > COPY_DAYS:
                kept.append(index)
                latest[place] = day
        return self[np.array(kept, dtype=int)]

    def live(self, track: Track, day: int, tip_days: int, today: int | None = None) -> GradedTips:
        """The tips that count on `day`: received by then or by `today`, not too old, and not before a sighting."""
        first = max(day - tip_days, int(track.days[-1]))
        return self[(first <= self.days) & (self.days <= (day if today is None else today))]


def rumour_densities(places: np.ndarray, track: Track, known: np.ndarray) -> np.ndarray:
    """The density of false tips at some places under each guess, as an array of shape (places, guesses).

    `known` says, for each place, how many of the track's sightings had been made.
    """
    sources = known[:, None] - 1 - np.arange(min(RUMOUR_SIGHTINGS, int(known.max(initial=1))))
    usable = sources >= 0
    squared = ((places[:, None] - track.xy[np.maximum(sources, 0)]) ** 2).sum(axis=2)
    by_width = np.array([(normal(squared, width**2) * usable).sum(axis=1) for width in RUMOUR_KM.tolist()])
    return (RUMOUR_SHARES @ by_width / np.maximum(usable.sum(axis=1), 1)).T + RUMOUR_FLOOR


def normal(squared_km: np.ndarray, variances: np.ndarray | float) -> np.ndarray:
    """A round Gaussian's density per km², from the squared distance to its centre."""
    return np.exp(np.maximum(squared_km * (-0.5 / variances), LOWEST_EXPONENT)) / (2 * np.pi * variances)
