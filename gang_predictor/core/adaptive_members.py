"""The adaptive model's own members: kernel densities on a ladder of widths, each with a long or a short memory."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .mixture import LOWEST_EXPONENT, Mixture
from .track import Track

FINEST_KM = 0.05
WIDEST_KM = 100.0
RUNG_RATIO = 2.66
# Starting shares, against 1 for a long-memory member. These members cost little and grow where they are needed.
WIDEST_SHARE = 0.05
SHORT_MEMORY_SHARE = 0.07
# Only the latest sightings carry kernels, so that time grows linearly with a long track and memory not at all.
WINDOW = 250
FORECASTS_AT_ONCE = 64


@dataclass(frozen=True)
class Constants:
    """Chosen by `python -m benchmarks.tune_adaptive`."""

    haunt_reach: float = 1.6  # the radius of a neighbourhood on the finest rung, in widths
    reach: float = 2.3  # and on the other rungs
    pull: float = 0.42  # how far a wider kernel moves toward its neighbourhood's mean
    activity_power: float = 0.55
    haunt_share: float = 1.5  # the finest rung's starting share
    start_weight: float = 2.2  # the starting shares count as this many sightings
    retention: float = 0.84  # what is left of a member's credit after each further sighting


@dataclass(frozen=True, eq=False)
class _Kernels:
    """One member's kernels for several forecasts. The arrays broadcast against (forecasts, sightings)."""

    weights: np.ndarray  # each row sums to 1
    centres: np.ndarray  # with x and y on an axis in front
    variances: np.ndarray

    def density(self, points: np.ndarray) -> np.ndarray:
        """(forecasts,): each forecast at its own row of `points` (forecasts, 2)."""
        squared = ((points.T[..., None] - self.centres) ** 2).sum(axis=0)
        return (self.weights / (2 * np.pi * self.variances) * _bell(squared, self.variances)).sum(axis=1)


class Members:
    """A long-memory member for every width, then a short-memory one for every width but the widest."""

    def __init__(self, position_error_km: float, constants: Constants) -> None:
        self._constants = constants
        self.widths = ladder(position_error_km)
        rungs = len(self.widths)
        shares = np.array(
            [constants.haunt_share] + [1.0] * (rungs - 2) + [WIDEST_SHARE] + [SHORT_MEMORY_SHARE] * (rungs - 1)
        )
        self.starting_shares = shares / shares.sum()

    def past_densities(self, track: Track) -> np.ndarray:
        """(sightings - 1, members): what each member gave to the 2nd sighting, the 3rd and so on, that morning."""
        densities = np.empty((len(track) - 1, len(self.starting_shares)))
        for start in range(1, len(track), FORECASTS_AT_ONCE):
            targets = np.arange(start, min(start + FORECASTS_AT_ONCE, len(track)))
            sources = np.arange(max(start - WINDOW, 0), targets[-1])
            back = targets[:, None] - sources
            ages = np.where((back > 0) & (back <= WINDOW), track.days[targets, None] - track.days[sources], np.inf)
            for member, kernels in enumerate(self._kernels(track.xy[sources], ages)):
                densities[targets - 1, member] = kernels.density(track.xy[targets])
        return densities

    def on_day(self, track: Track, day: int) -> list[Mixture]:
        """Each member's forecast from a track that ends before `day`."""
        sources = np.arange(max(len(track) - WINDOW, 0), len(track))
        return [
            Mixture(kernels.centres[:, 0].T, kernels.variances[0], kernels.weights[0], sources)
            for kernels in self._kernels(track.xy[sources], day - track.days[None, sources].astype(float))
        ]

    def _kernels(self, xy: np.ndarray, ages: np.ndarray) -> Iterator[_Kernels]:
        """`ages` (forecasts, sightings) is in days, and infinite where a forecast may not use a sighting."""
        constants = self._constants
        usable, freshness = np.isfinite(ages).astype(float), 1 / ages
        places = xy.T[:, None, :]
        squared = ((places - xy.T[..., None]) ** 2).sum(axis=0)
        finer_counts = np.ones_like(ages)
        for rung, width in enumerate(self.widths):
            reach, pull = (constants.reach, constants.pull) if rung else (constants.haunt_reach, 1.0)
            near = _bell(squared, (reach * width) ** 2)
            counts = usable @ near
            means = (usable * places) @ near / counts
            # Dividing by the finer count lets a much-visited village count once toward the land around it.
            weights = usable * (freshness @ near) ** constants.activity_power / finer_counts
            yield _Kernels(_normalised(weights), places + pull * (means - places), width**2 * (1 + 1 / counts))
            finer_counts = counts
        recent = _normalised(freshness**2)
        for width in self.widths[:-1]:
            yield _Kernels(recent, places, np.full((1, len(xy)), width**2))


def ladder(position_error_km: float) -> np.ndarray:
    """Widths in km, in even ratios from the position error up.

    >>> ladder(2).round(1).tolist()
    [2.0, 5.3, 14.1, 37.6, 100.0]
    """
    finest = max(position_error_km, FINEST_KM)
    span = max(WIDEST_KM / finest, RUNG_RATIO**2)
    return finest * span ** np.linspace(0, 1, round(math.log(span, RUNG_RATIO)) + 1)


def _bell(squared: np.ndarray, variances: np.ndarray) -> np.ndarray:
    return np.exp(np.maximum(squared * (-0.5 / variances), LOWEST_EXPONENT))


def _normalised(weights: np.ndarray) -> np.ndarray:
    return weights / weights.sum(axis=1, keepdims=True)
