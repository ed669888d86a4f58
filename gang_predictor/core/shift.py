"""Whether two sets of a gang's sightings lie on different ground, by more than chance would put them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

FEWEST_SPELLS = 4  # on each side


@dataclass(frozen=True, eq=False)
class Shift:
    """The move from the middle of some sightings to the middle of others.

    It is judged by Hotelling's two-sample test. Give it `spell_middles` and not the sightings themselves, since
    sightings close together in time say much the same thing.

    >>> home = np.array([[0.0, 0], [10, 0], [0, 10], [10, 10], [5, 5]])
    >>> shift = Shift.between(home, home + (40, 0), blur_km=3)
    >>> shift.km, shift.is_clear, Shift.between(home, home + (4, 0), blur_km=3).is_clear
    (40.0, True, False)
    """

    offset: np.ndarray  # (2,) km east and north
    margin_km: float  # half the width of the interval of the move, along its direction
    is_clear: bool

    @classmethod
    def between(cls, earlier: np.ndarray, later: np.ndarray, blur_km: float, risk: float = 0.05) -> Shift | None:
        """The shift between two sets of places (n, 2) in km, or None if either has too few.

        `blur_km` is the error of a place, and `risk` the chance of calling luck a shift.
        """
        if min(len(earlier), len(later)) < FEWEST_SPELLS:
            return None
        offset = later.mean(axis=0) - earlier.mean(axis=0)
        scatter = np.concatenate([earlier - earlier.mean(axis=0), later - later.mean(axis=0)])
        freedom = len(scatter) - 2
        spread = scatter.T @ scatter / freedom + blur_km**2 * np.eye(2)
        error = spread * (1 / len(earlier) + 1 / len(later))
        # In two dimensions the tail of the F distribution has a closed form.
        critical = freedom * (risk ** (-2 / (freedom - 1)) - 1)
        along = offset / length if (length := math.hypot(*offset)) else np.array([1.0, 0.0])
        is_clear = bool(offset @ np.linalg.solve(error, offset) > critical)
        return cls(offset, math.sqrt(critical * along @ error @ along), is_clear)

    @property
    def km(self) -> float:
        return math.hypot(*self.offset)


def spell_middles(spells: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """The mean of the places `xy` (n, 2) in each spell of time, such as a week. `spells` (n,) numbers each place's.

    >>> spell_middles(np.array([7, 7, 9]), np.array([[0.0, 0], [2, 0], [5, 5]])).tolist()
    [[1.0, 0.0], [5.0, 5.0]]
    """
    return np.array([xy[spells == spell].mean(axis=0) for spell in np.unique(spells)]).reshape(-1, 2)
