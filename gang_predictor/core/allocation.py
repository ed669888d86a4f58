"""Gives each party one beat for one day: the best beats by an exact assignment, and a few by a secret lot.

A beat's worth is the number of gangs that it is expected to hold.
"""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .errors import UserError
from .text import tr

NO_BEAT = -1
LEAST_WORTH = 1e-12  # any less is rounding noise, and counts as this much
TIE_PER_KM = 1e-13  # of two beats of equal worth, the nearer is taken


def require_solver() -> Any:
    """scipy's assignment solver. This is the plugin's only use of scipy, which a bare QGIS may lack."""
    try:
        from scipy.optimize import linear_sum_assignment
    except ImportError as error:
        message = tr(
            "This QGIS lacks scipy, which only the patrol plan needs. Ask your administrator to install python3-scipy "
            "(in OSGeo4W Setup on Windows), or to install QGIS from its standalone installer. Until then, leave out "
            "the parties."
        )
        raise UserError(message) from error
    return linear_sum_assignment


def has_solver() -> bool:
    """Whether this QGIS can make a patrol plan."""
    try:
        require_solver()
    except UserError:
        return False
    return True


def assign(values: np.ndarray) -> np.ndarray:
    """Each row's column, no two alike: as many rows as can have one, for the greatest sum of values.

    A pair whose value is -inf is forbidden, and a row that is left without a column gets `NO_BEAT`.

    >>> assign(np.array([[0.5, 0.4], [0.5, -np.inf], [-np.inf, -np.inf]])).tolist()
    [1, 0, -1]
    """
    rows, columns = values.shape
    worse_than_any_change = -1 - 2 * np.abs(np.where(np.isfinite(values), values, 0)).max(axis=1, initial=0).sum()
    _, found = require_solver()(np.hstack([values, np.full((rows, rows), worse_than_any_change)]), maximize=True)
    return np.where(found < columns, found, NO_BEAT)


@dataclass(frozen=True)
class Lot:
    """Random draws that are the same whenever the secret seed is.

    Each number depends only on the seed and on what it is drawn for, never on how many were drawn before. So when one
    report changes a few beats' worth, all the tickets stay as they were, and so do most orders.

    >>> lot = Lot("secret")
    >>> bool(lot.tickets(np.array([7, 8]), "day 1")[1] == lot.tickets(np.array([8]), "day 1")[0])
    True
    """

    seed: str = field(repr=False)

    def tickets(self, ids: np.ndarray, *purpose: object) -> np.ndarray:
        """A uniform number between 0 and 1 for each whole number of `ids`."""
        key = hashlib.sha256(repr((self.seed, *map(str, purpose))).encode()).digest()
        bits = np.atleast_1d(ids).astype(np.uint64)
        for word in np.frombuffer(key, "<u8"):  # four rounds of SplitMix64's mixing, each with a part of the key
            bits = bits + word
            bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
            bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
            bits = bits ^ (bits >> np.uint64(31))
        return ((bits >> np.uint64(12)) + 0.5) / 2.0**52

    def count(self, mean: float, day: int) -> int:
        """`mean` rounded up or down at random, so that over days in a row the sum stays within one of the means'."""
        start = float(self.tickets(np.zeros(1), "count")[0]) + mean * day % 1
        return math.floor(start + round(mean, 9)) - math.floor(start)


@dataclass(frozen=True, eq=False)
class BeatChoice:
    """One day's choice: the beats that may be ordered, and which of them each party can reach.

    Parties are numbered from 0, and each belongs to a camp. Parties that may go anywhere share one camp that is 0 km
    from every beat. A result gives each party's beat as its place in `ids`, or `NO_BEAT`.

    >>> km = np.array([[5, 20, np.inf], [9, np.inf, 3]])
    >>> choice = BeatChoice(np.arange(3), np.array([0.3, 0.2, 0.1]), km, np.array([0, 1]), np.zeros(3, bool))
    >>> choice.best().tolist()
    [1, 0]
    """

    ids: np.ndarray  # (beats,) whole numbers that stay with a beat from day to day
    worth: np.ndarray  # (beats,)
    km: np.ndarray  # (camps, beats), infinite out of reach
    camps: np.ndarray  # (parties,) each party's row of `km`
    pinned: np.ndarray  # (beats,) bool

    def best(self, parties: np.ndarray | None = None) -> np.ndarray:
        """The beats of greatest worth in all, with as many pinned ones as can be, for all or some of the parties."""
        km = self.km[self.camps if parties is None else self.camps[parties]]
        values = np.maximum(self.worth, LEAST_WORTH) + self.pinned * (1 + self.worth.sum())
        # No party needs more than its first few beats, since the other parties cannot take them all.
        nearest = self.km.min(axis=0)
        ranked = np.lexsort((nearest, -values))
        in_reach = np.isfinite(km)[:, ranked]
        useful = ranked[(in_reach & (in_reach.cumsum(axis=1, dtype=np.int32) <= len(km))).any(axis=0)]
        chosen = assign(values[useful] - TIE_PER_KM * km[:, useful])
        return _by_shortest_ways(useful[chosen[chosen != NO_BEAT]], km)

    def worth_of(self, beats: np.ndarray) -> float:
        """The summed worth of a result's beats."""
        return float(self.worth[beats[beats != NO_BEAT]].sum())

    def with_lot(self, best: np.ndarray, share: float, lot: Lot, day: int) -> tuple[np.ndarray, np.ndarray]:
        """Each party's beat when `share` of the orders in `best` are drawn instead, and the beats that were drawn.

        The lot never takes a pinned order, and never leaves fewer parties with a beat.
        """
        served = np.flatnonzero(best != NO_BEAT)
        free = served[~self.pinned[best[served]]]
        waiting = free[np.argsort(lot.tickets(free, "party", day))].tolist()
        count = lot.count(share * len(served), day)
        while drawing := waiting[:count]:
            beats, others = np.full_like(best, NO_BEAT), np.setdiff1d(served, drawing)
            beats[others] = self.best(others)
            if not (stuck := self._draw(beats, drawing, lot, day)):
                dealt = _by_shortest_ways(beats[served], self.km[self.camps])  # or a detour would betray the lot
                return self._shuffled(dealt, lot), beats[drawing]
            waiting.remove(stuck[0])
        return self._shuffled(best, lot), np.empty(0, int)

    def _draw(self, beats: np.ndarray, drawing: list[int], lot: Lot, day: int) -> list[int]:
        """Writes a drawn beat into `beats` for each party of `drawing`. Gives the parties for which none was left."""
        is_open, draws = ~np.isin(np.arange(len(self.ids)), beats), Counter[int]()
        for party in drawing:
            camp = int(self.camps[party])
            draws[camp] += 1
            if len(others := np.flatnonzero(is_open & np.isfinite(self.km[camp]))):
                # Of exponential waits whose rates are the worths, each is the shortest in proportion to its rate.
                waits = -np.log(lot.tickets(self.ids[others], "beat", day, camp, draws[camp]))
                beats[party] = others[np.argmin(waits / np.maximum(self.worth[others], LEAST_WORTH))]
                is_open[beats[party]] = False
        return [party for party in drawing if beats[party] == NO_BEAT]

    def _shuffled(self, beats: np.ndarray, lot: Lot) -> np.ndarray:
        """Each camp's beats, dealt among its parties by the seed and the beats' names alone.

        So a party's number shows neither rank nor reason, and a party tends to keep a beat that is ordered again.
        """
        dealt = beats.copy()
        for camp in np.flatnonzero(np.bincount(self.camps) > 1):
            parties = np.flatnonzero(self.camps == camp)
            own = np.sort(beats[parties][beats[parties] != NO_BEAT])
            tickets = lot.tickets((self.ids[own] << 16) + parties[:, None], "deal")
            dealt[parties] = np.append(own, NO_BEAT)[assign(-np.log(tickets))]
        return dealt


def _by_shortest_ways(beats: np.ndarray, km: np.ndarray) -> np.ndarray:
    """Which of these beats each party of `km` takes, for the least distance in all, in whatever order they come."""
    beats = np.sort(beats)
    return np.append(beats, NO_BEAT)[assign(-km[:, beats])]
