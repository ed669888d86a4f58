"""Other groups' ground: the spots near a gang's own sightings where others have been.

From each of its sightings the gang may move to a nearby site of other groups' earlier events. That is a second
forecast, and the gang's own record decides its share beside the model's.
"""

from __future__ import annotations

import hashlib
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import cache
from ..feedback import SILENT, Feedback
from ..forecast import SHARE_BEYOND, Evidence, Knowledge, SecondForecast
from ..gaussians import drop_tiny_weights, profiles
from ..grid import Grid, bounds_of
from ..mixture import SPREADS_HELD, Mixture
from ..track import Track
from .tips import normal

SITE_KM = 2.0  # events are pooled on a lattice of this side, so a surface is two matrix products
USUAL_ERROR_KM = 2.0  # the position error, if that is not set higher
# The share that common ground may deserve, and its chances before the gang's record is known.
SHARES = np.array([0.0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8])
SHARE_CHANCES = np.array([0.1, 0.15, 0.2, 0.2, 0.17, 0.12, 0.06])
SMALLEST_SHARE = 0.002  # with less, the forecast is the model's alone
SOURCES, LESSONS = 60, 100  # how many of the latest sightings are moved from, and learnt from
FARTHEST_REACHES = 4.25
# The gang's range: a floor, some times its sightings' variance, and an allowance that shrinks as they grow in number.
LEAST_RANGE_KM, RANGE_VARIANCES, UNKNOWN_RANGE_KM = 20.0, 9.0, 50.0
STAYING = 0.5  # the pull of moving to no site, in events
HAUNTS_SPARED = 0.8  # against the wider kernels, the finest gain by this part of the share that common ground takes
MORNINGS_AT_ONCE, DAYS_AT_ONCE = 64, 7


@dataclass(frozen=True)
class GroundConstants:
    """The fitted numbers of common ground. benchmarks/evidence.py cross-validates them."""

    reach_km: float = 25.0  # how far from a sighting the sites draw the gang
    count_power: float = 0.75  # how a site's pull grows with its events
    memory_power: float = 0.25  # how a sighting's weight falls with its age
    width: float = 1.2  # of the kernel on a site, in position errors


@dataclass(frozen=True, eq=False)
class Spots(SecondForecast):
    """The sites of other groups that a gang may move to on one morning, and their share of its forecast."""

    share: float
    xy: np.ndarray  # (sites, 2) km
    weights: np.ndarray  # (sites,) summing to 1
    width_km: float

    def reach(self) -> tuple[np.ndarray, float]:
        return self.xy[self.share * self.weights > SHARE_BEYOND / len(self.weights)], SPREADS_HELD * self.width_km

    def facts(self) -> dict[str, Any]:
        return {"common_share": self.share}

    def kept(self, surface: np.ndarray, grid: Grid, model: Mixture) -> np.ndarray:
        # The spots foretell moves to new ground, as the wide kernels do, so they take less from the gang's own haunts.
        haunts, gain = model.only(model.variances <= 1.5 * self.width_km**2), HAUNTS_SPARED * self.share
        on_haunts = np.minimum(haunts.on_grid(grid) / np.maximum(surface, 1e-300), 1)
        return (1 - self.share) / (1 + gain * haunts.weights.sum()) * (1 + gain * on_haunts)

    def on_grid(self, grid: Grid, model: Mixture | None = None) -> np.ndarray:
        (xs, columns), (ys, rows) = (np.unique(axis, return_inverse=True) for axis in self.xy.T)
        lattice = np.zeros((len(ys), len(xs)))
        lattice[rows, columns] = self.weights
        along_x = profiles(grid.x, xs, np.full(len(xs), self.width_km**2), grid.cell_km)
        along_y = profiles(grid.y, ys, np.full(len(ys), self.width_km**2), grid.cell_km)
        return np.linalg.multi_dot([drop_tiny_weights(along_y, 1e-30).T, lattice, drop_tiny_weights(along_x, 1e-30)])


class CommonGround(Evidence):
    """One gang's common ground on any morning, from other groups' events before it.

    >>> track = Track(np.array([10, 20]), np.array([[0.0, 0], [6, 0]]))
    >>> ground = CommonGround(track, np.log([1e-3]), days=np.array([3, 4]), xy=np.array([[12.0, 8], [12, 8]]))
    >>> ground.on(Knowledge.of(track, 25)).xy.tolist()
    [[12.0, 8.0]]
    """

    def __init__(
        self,
        track: Track,
        model_log_densities: np.ndarray,  # (sightings - 1,) what the model gave to the 2nd sighting, the 3rd and so on
        days: np.ndarray,  # (events,)
        xy: np.ndarray,  # (events, 2) km
        position_error_km: float = USUAL_ERROR_KM,
        constants: GroundConstants = GroundConstants(),  # noqa: B008
    ) -> None:
        self._track, self._constants = track, constants
        self._model_densities = np.exp(np.concatenate([[0.0], np.maximum(model_log_densities, -50)]))
        self._width_km = constants.width * max(position_error_km, USUAL_ERROR_KM)
        self._farthest_km = FARTHEST_REACHES * constants.reach_km
        near = _in_box(xy, track.xy, self._farthest_km + SITE_KM)
        days, lattice = days[near], np.round(xy[near] / SITE_KM)
        sites, site_of = np.unique(lattice[:, 0] + 1j * lattice[:, 1], return_inverse=True)
        self._sites = SITE_KM * np.column_stack([sites.real, sites.imag])
        # Several rows of one day at one site are one event.
        self._days, self._site_of = np.divmod(np.unique(days * len(sites) + site_of), max(len(sites), 1))
        self._lessons: dict[int, np.ndarray] = {}
        self._pulled: dict[int, tuple[np.ndarray, np.ndarray]] = {}  # by day, for the latest few

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Spots | None:
        """The spots for one day. None if they deserve no share, or if the gang was first seen on that day."""
        day = min(known.blind_day(self._track.days), known.blind_day(self._days))
        if day <= self._track.days[0]:
            return None
        sites, weights = self._pulls_on(day)
        total = float(weights.sum())
        if _presence(total) < SMALLEST_SHARE:
            return None
        share = float(_presence(total)) * self._learnt_share(len(self._track.before(day)), feedback)
        kept = weights > 1e-7 * total
        return Spots(share, sites[kept], weights[kept] / total, self._width_km) if share >= SMALLEST_SHARE else None

    def past_gains(self) -> np.ndarray:
        """How far common ground raised the log density of each of the gang's sightings, from its 2nd on."""
        blocks = range(1 + (len(self._track) - 1) // MORNINGS_AT_ONCE)
        gains = np.concatenate([self._gains(block) for block in blocks])
        return np.array([np.log1p(self._learnt_share(index) * gains[index]) for index in range(1, len(gains))])

    def _learnt_share(self, sightings: int, feedback: Feedback = SILENT) -> float:
        """The posterior mean of the share, after this many sightings."""
        first = max(sightings - LESSONS, 0)
        blocks = range(first // MORNINGS_AT_ONCE, (sightings - 1) // MORNINGS_AT_ONCE + 1)
        gains = np.concatenate([self._gains(block) for block in feedback.each(blocks)])
        gains = gains[first % MORNINGS_AT_ONCE :][: sightings - first]
        evidence = np.log1p(np.outer(gains, SHARES)).sum(axis=0)
        chances = SHARE_CHANCES * np.exp(evidence - evidence.max())
        return float(chances @ SHARES / chances.sum())

    def _gains(self, block: int) -> np.ndarray:
        """For each sighting of a block: the relative change in its density, had the spots had a share of 1."""
        if block not in self._lessons:
            some = slice(block * MORNINGS_AT_ONCE, (block + 1) * MORNINGS_AT_ONCE)
            key = self._key(some.stop)
            if (gains := cache.recall(key)) is None:
                sites, weights = self._pulls(self._track.days[some])
                totals = weights.sum(axis=1)
                hits = (weights * normal(_squared(self._track.xy[some], sites), self._width_km**2)).sum(axis=1)
                gains = _presence(totals) * (hits / np.maximum(totals, 1e-300) / self._model_densities[some] - 1)
                cache.keep(key, gains, gains.nbytes)
            self._lessons[block] = gains
        return self._lessons[block]

    def _key(self, sightings: int) -> Hashable:
        """All that the gains of this many sightings rest on, so that a later run finds them again."""
        days, xy = self._track.days[:sightings], self._track.xy[:sightings]
        earlier = self._days < days[-1]
        arrays = days, xy, self._model_densities[:sightings], self._days[earlier], self._sites[self._site_of[earlier]]
        digest = hashlib.sha256(b"".join(array.tobytes() for array in arrays)).digest()
        return self._constants, self._width_km, len(days), digest

    def _pulls_on(self, day: int) -> tuple[np.ndarray, np.ndarray]:
        """The sites and their chances on one day.

        A plan asks for the following days next, and a replay for the following sightings' days, so those come with it.
        """
        if day not in self._pulled:
            mornings = day + np.arange(DAYS_AT_ONCE)
            if day in self._track.days:
                mornings = self._track.days[self._track.days >= day][:MORNINGS_AT_ONCE]
            sites, weights = self._pulls(mornings)
            self._pulled = {morning: (sites, row) for morning, row in zip(mornings.tolist(), weights)}
        return self._pulled[day]

    def _pulls(self, mornings: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The sites in reach (sites, 2), and the chance of a move to each on rising `mornings` (mornings, sites)."""
        track, constants = self._track, self._constants
        known = np.searchsorted(track.days, mornings)
        sources = np.arange(max(known[0] - SOURCES, 0), max(known[-1], 1))
        places, places_back = track.xy[sources], known[:, None] - sources
        ages = np.maximum(mornings[:, None] - track.days[sources], 1.0)
        memory = ((places_back > 0) & (places_back <= SOURCES)) * ages**-constants.memory_power
        memory /= np.maximum(memory.sum(axis=1, keepdims=True), 1e-300)

        in_reach = _in_box(self._sites, places, self._farthest_km)
        counted = in_reach[self._site_of] & (self._days < mornings[-1])
        is_used = np.bincount(self._site_of[counted], minlength=len(self._sites)) > 0
        used, site_of = np.flatnonzero(is_used), (is_used.cumsum() - 1)[self._site_of[counted]]
        first_mornings = np.searchsorted(mornings, self._days[counted], "right")
        counts = np.bincount(first_mornings * len(used) + site_of, minlength=len(mornings) * len(used))
        counts = counts.reshape(len(mornings), len(used)).cumsum(axis=0)
        pulls = (np.arange(counts.max(initial=0) + 1) ** constants.count_power)[counts]

        # Sites compete over a wider ground than they draw from, so a lone cluster far away draws little.
        squared = _squared(places, self._sites[used])
        rivalry = np.exp(np.maximum(squared / (-4 * constants.reach_km**2), -20)) * (squared <= self._farthest_km**2)
        chances = pulls * (memory / (pulls @ rivalry.T + STAYING) @ rivalry**2)
        return self._sites[used], chances * _within_range(self._sites[used], places, memory)


def _within_range(sites: np.ndarray, places: np.ndarray, memory: np.ndarray) -> np.ndarray:
    """A factor up to 1 for each morning and site, so that a gang that keeps to one valley is not sent to another."""
    centres = memory @ places
    spreads = (memory * _squared(centres, places)).sum(axis=1) / 2
    unknown = UNKNOWN_RANGE_KM**2 / np.maximum(np.count_nonzero(memory, axis=1), 1)
    variances = LEAST_RANGE_KM**2 + RANGE_VARIANCES * spreads + unknown
    return np.exp(np.maximum(_squared(centres, sites) / (-2 * variances[:, None]), -20))


def _presence(total: np.ndarray | float) -> np.ndarray:
    """How far there are sites to move to, from 0 to 1. Sites spread evenly give a total chance of one half."""
    return np.minimum(2 * total, 1.0)


def _in_box(points: np.ndarray, places: np.ndarray, margin_km: float) -> np.ndarray:
    """Which points lie in the box around `places`. One with NaN does not."""
    west, south, east, north = bounds_of(places, margin_km)
    return (west <= points[:, 0]) & (points[:, 0] <= east) & (south <= points[:, 1]) & (points[:, 1] <= north)


def _squared(places: np.ndarray, sites: np.ndarray) -> np.ndarray:
    return (places[:, :1] - sites[:, 0]) ** 2 + (places[:, 1:] - sites[:, 1]) ** 2
