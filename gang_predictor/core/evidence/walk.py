"""The walk from the last sighting: a band on foot cannot be far from where it was yesterday.

A hypothesis says how fast gangs move, whether they drift back to the middle of their range, how much of the
probability the walk deserves on the day after a sighting, and how soon that fades. Bayes' rule weighs them all by the
moves of the unit's gangs together. docs/method/evidence.md gives the maths.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..feedback import SILENT, Feedback
from ..forecast import Evidence, Knowledge, SecondForecast
from ..grid import Grid
from ..mixture import SPREADS_HELD, Mixture
from ..track import Track
from .tips import FINEST_KM, normal

# The four parts of a hypothesis, each with its chances before any move is known.
PACES = 1.6 ** np.arange(-3, 4)  # a day's spread on each axis, in halves of the day's walk that the user set
PACE_CHANCES = np.array([0.01, 0.11, 0.35, 0.32, 0.15, 0.04, 0.02])
HOMINGS, HOMING_CHANCES = np.array([1e-6, 0.09]), np.array([0.1, 0.9])  # the drift, a day, as a share of the way
MEMORIES, MEMORY_CHANCES = np.array([3.0, 8.0, 25.0]), np.full(3, 1 / 3)  # days
SHARES, SHARE_CHANCES = np.array([0.0, 0.5, 0.97]), np.array([0.29, 0.02, 0.69])

RANGE_SIGHTINGS = 60  # a gang's range is the mean and the spread of so many of its latest sightings
USUAL_RANGE_KM = 25.0  # a gang whose spread is wider than this moves faster in proportion,
MOST_HASTE = 3.0  # but at most so many times
MOST_DRIFT_KM = 4.0  # a day, however far the middle of the range
FARTHEST_SPREADS, TOO_FAR_CHANCE = 3.5, 0.02  # a band on foot is seldom seen beyond so many spreads, after any gap
OWN_GROUND = 0.75  # of the walk, what favours the ground that the model favours; the rest spreads evenly
TODAY_DAYS = 0.8  # the time that is left to walk on the day of a sighting
LONGEST_GAP_DAYS = 90  # after a longer silence there is no walk, and a sighting teaches nothing of it
SMALLEST_SHARE = 0.005
HELD = 0.9  # a sheet names the distance within which the walk ends with this chance


class Walk(Evidence):
    """What the moves of a unit's gangs have taught of the walk from a last sighting, for any gang on any day.

    `gangs` has each track, with the log density that the model gave to its 2nd sighting, its 3rd and so on.

    >>> steps = Track(np.arange(9), np.column_stack([6.0 * np.arange(9), np.zeros(9)]))
    >>> leaps = Track(steps.days, 20 * steps.xy)
    >>> walks = [Walk([(track, np.full(8, -9.0))], 15, 2).on(Knowledge.of(track, 9)) for track in (steps, leaps)]
    >>> [round(walk.share, 2) for walk in walks]
    [0.97, 0.0]
    """

    def __init__(
        self,
        gangs: Sequence[tuple[Track, np.ndarray]],
        day_walk_km: float,
        position_error_km: float,
        feedback: Feedback = SILENT,
    ) -> None:
        self._paces_km, self._error_km = PACES * day_walk_km / 2, position_error_km
        days, lessons = (np.concatenate(part) for part in zip(*(self._lessons(*gang) for gang in feedback.each(gangs))))
        order = np.argsort(days, kind="stable")
        start = np.log(np.einsum("a,b,c,d->abcd", PACE_CHANCES, HOMING_CHANCES, MEMORY_CHANCES, SHARE_CHANCES))
        self._days, self._log_chances = days[order], np.concatenate([start[None], lessons[order]]).cumsum(axis=0)

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Walked:
        logs = self._log_chances[np.searchsorted(self._days, known.learnt_before)]
        chances, gap = np.exp(logs - logs.max()), known.days_unseen
        # A sighting of the day itself is believed whatever the gangs' habits, and the day's walk is its first step.
        shares = _shares(np.array([gap]))[0] * (gap <= LONGEST_GAP_DAYS) if gap else SHARES[-1]
        weights = (chances / chances.sum() * shares).sum(axis=(2, 3))
        if (share := float(weights.sum())) < SMALLEST_SHARE:
            return Walked(0.0, known)
        last = np.array([len(known.track) - 1])
        centres, variances = self._kernels(known.track, last, np.array([gap]))
        centres, sources = np.tile(centres[0], (len(PACES), 1)), last.repeat(weights.size)
        return Walked(share, known, Mixture(centres, variances.ravel(), weights.ravel() / share, sources))

    def _lessons(self, track: Track, model_log_densities: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The day of each of a gang's own moves, and its log likelihood under each hypothesis against the model."""
        gaps = np.diff(track.days)
        last = np.flatnonzero((gaps <= LONGEST_GAP_DAYS) & (np.arange(1, len(track)) >= track.inherited))
        (centres, variances), seen = self._kernels(track, last, gaps[last]), track.xy[last + 1]
        model = np.exp(np.maximum(model_log_densities[last], -50))
        ratios = normal(((seen[:, None] - centres) ** 2).sum(axis=2)[:, None], variances) / model[:, None, None]
        # Even once the walk has faded, a move that nobody could have made on foot counts against that pace.
        too_far = ((seen - track.xy[last]) ** 2).sum(axis=1)[:, None, None] > FARTHEST_SPREADS**2 * variances
        others = np.where(too_far[..., None, None] & (SHARES > 0), TOO_FAR_CHANCE, 1)
        shares = _shares(gaps[last])[:, None, None]
        return track.days[last + 1], np.log(shares * ratios[..., None, None] + (1 - shares) * others)

    def _kernels(self, track: Track, last: np.ndarray, days: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The walks of so many days from the sightings with indices `last`.

        The centres have shape (walks, homings, 2), and the variances on each axis (walks, paces, homings).
        """
        middles, spreads = _ranges(track, last)
        homeward = middles - track.xy[last]
        most = MOST_DRIFT_KM * days / np.maximum(np.hypot(*homeward.T), 1e-9)
        drifted = np.minimum(-np.expm1(-np.outer(days, HOMINGS)), most[:, None])
        steps = np.expm1(-np.outer(days.clip(min=TODAY_DAYS), HOMINGS)) / np.expm1(-HOMINGS)
        # Whoever was seen today is on foot, even if the name covers a far-flung organisation.
        paces = np.outer(np.where(days, (spreads / USUAL_RANGE_KM).clip(1, MOST_HASTE), 1), self._paces_km)
        variances = paces[..., None] ** 2 * steps[:, None] + 1.5 * self._error_km**2
        return track.xy[last, None] + drifted[..., None] * homeward[:, None], np.maximum(variances, FINEST_KM**2)


@dataclass(frozen=True, eq=False)
class Walked(SecondForecast):
    """Where the gang can have walked by one day, and that walk's share of the forecast, which may have faded to 0."""

    share: float
    known: Knowledge
    kernels: Mixture | None = None

    def reach(self) -> tuple[np.ndarray, float]:
        if self.kernels is None:
            return super().reach()
        return self.kernels.centres, self.kernels.reach_km(min(math.exp(-(SPREADS_HELD**2) / 2) / self.share, 0.5))

    def facts(self) -> dict[str, Any]:
        walk_km = round(self.kernels.reach_km(1 - HELD), 1) if self.kernels else None
        return {"walk_share": self.share, "walk_km": walk_km, "seen_today": not self.known.days_unseen}

    def on_grid(self, grid: Grid, model: Mixture) -> np.ndarray:
        if self.kernels is None:
            return np.zeros(grid.shape)
        # The model has not learnt of today's sighting yet, and a first sighting or two show it no ground of their own.
        own = OWN_GROUND * min((len(self.known.track) - 1) / 2, 1) if self.known.days_unseen else 0
        if not own:
            return self.kernels.on_grid(grid)
        centre = self.kernels.weights @ self.kernels.centres
        variance = math.exp(self.kernels.weights @ np.log(self.kernels.variances))
        favoured = _product(model, centre, variance)
        return Mixture.combined([self.kernels, favoured], [1 - own, own]).on_grid(grid)


def _product(mixture: Mixture, centre: np.ndarray, variance: float) -> Mixture:
    """A mixture times one Gaussian, scaled to a total of 1. Where the mixture has nothing, it is that Gaussian."""
    totals = mixture.variances + variance
    weights = mixture.weights * normal(((mixture.centres - centre) ** 2).sum(axis=1), totals)
    # Far from all its kernels, a mixture's tails would drag the product toward them.
    weights, pulls = np.append(weights, 1e-6), np.append(mixture.variances / totals, 1)
    centres = centre + (1 - pulls[:, None]) * (np.vstack([mixture.centres, centre]) - centre)
    kept = weights > 0.03 * weights.sum() / len(weights)
    sources = np.zeros(np.count_nonzero(kept), dtype=int)
    return Mixture(centres[kept], variance * pulls[kept], weights[kept] / weights[kept].sum(), sources)


def _ranges(track: Track, last: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The middle of the gang's range, and its spread on each axis, as of each of the sightings with indices `last`."""
    xy, counts = track.xy - track.xy[0], np.minimum(last + 1, RANGE_SIGHTINGS)
    totals = np.vstack([np.zeros(3), np.column_stack([xy, (xy**2).mean(axis=1)]).cumsum(axis=0)])
    means = (totals[last + 1] - totals[last + 1 - counts]) / counts[:, None]
    variances = means[:, 2] - (means[:, :2] ** 2).mean(axis=1)
    # A few sightings say little of a range, so they are padded toward the usual one.
    return track.xy[0] + means[:, :2], np.sqrt((counts * variances + USUAL_RANGE_KM**2) / (counts + 1))


def _shares(gaps: np.ndarray) -> np.ndarray:
    """The walk's share so many days after a sighting, as an array of shape (gaps, memories, shares)."""
    return np.exp(-np.outer(gaps - 1, 1 / MEMORIES))[..., None] * SHARES
