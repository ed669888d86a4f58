"""The adaptive model's own members: kernel densities of several widths and memories, and the gang's whole range."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from .. import cache
from ..feedback import SILENT, Feedback
from ..gaussians import LOWEST_EXPONENT
from ..mixture import Mixture
from ..track import Track

FINEST_KM = 0.05
WIDEST_KM = 100.0
RUNG_RATIO = 2.66
# Two sightings of one place differ by this many position errors on each axis.
HAUNT_REACH = math.sqrt(2)
# Starting shares, against 1 for a long-memory member. These members cost little and grow where they are needed.
WIDEST_SHARE = 0.05
SHORT_MEMORY_SHARE = 0.05
# The constants are fitted on long tracks. Early on, they would claim far too much for the first places.
CAUTION_POWERS = (1.6, 0.6, 0.25, 0.0)  # with one sighting, two, three, and more: how far the wide members are favoured
# Only the latest sightings carry kernels, so that time grows linearly with a long track and memory not at all.
WINDOW = 250
FORECASTS_AT_ONCE = 64


@dataclass(frozen=True)
class Constants:
    """The adaptive model's fitted numbers, as benchmarks/tune_adaptive.py chose them."""

    reach: float = 2.3  # the radius of a neighbourhood above the finest rung, in widths
    pull: float = 0.33  # how far a kernel there moves toward its neighbourhood's mean
    activity_power: float = 0.5
    haunt_share: float = 1.9  # the finest rung's starting share
    range_share: float = 0.66
    range_variance: float = 0.63  # as a share of the sightings' variance
    gap_power: float = 0.07  # how far a long silence favours the wide members
    start_weight: float = 2.3  # the starting shares count as this many sightings
    retention: float = 0.85  # what is left of a member's credit after each further sighting


@dataclass(frozen=True, eq=False)
class _Kernels:
    """One member's kernels for several forecasts. The arrays are (forecasts, sightings)."""

    weights: np.ndarray  # each row sums to 1
    centres: np.ndarray  # with x and y on an axis in front
    variances: np.ndarray

    def density(self, points: np.ndarray) -> np.ndarray:
        """(forecasts,): each forecast at its own row of `points` (forecasts, 2)."""
        squared = ((points.T[..., None] - self.centres) ** 2).sum(axis=0)
        return (self.weights / (2 * np.pi * self.variances) * _bell(squared, self.variances)).sum(axis=1)


class Members:
    """The simple forecasts that the adaptive model mixes, in a fixed order.

    First comes a heatmap with a long memory at each width of `ladder`, then one with a short memory at each width but
    the widest, and last a single kernel over the gang's whole range.
    """

    def __init__(self, position_error_km: float, constants: Constants) -> None:
        self._constants = constants
        self._widths = ladder(position_error_km)
        long_memory = np.ones(len(self._widths))
        long_memory[[0, -1]] = constants.haunt_share, WIDEST_SHARE
        shares = np.concatenate([long_memory, SHORT_MEMORY_SHARE * long_memory[:-1], [constants.range_share]])
        self.starting_shares = shares / shares.sum()
        wideness = np.log(self._widths) - np.log(self._widths).mean()
        self._wideness = np.concatenate([wideness, wideness[:-1], [0.0]])

    def caution_factors(self, sightings: int) -> np.ndarray:
        """Factors on the members' shares that favour the wide ones while a track is short.

        The shape is (sightings, members), and row k is for a forecast from k + 1 sightings.
        """
        return np.exp(np.outer(np.take(CAUTION_POWERS, np.arange(sightings), mode="clip"), self._wideness))

    def gap_factors(self, days: np.ndarray) -> np.ndarray:
        """Factors on the members' shares after each gap between `days`, as (gaps, members).

        A gap that is long for this gang favours the wide members, and a short one the narrow.
        """
        log_gaps = np.log(np.diff(days))
        usual = np.cumsum(log_gaps) / np.arange(1, len(days))
        return np.exp(np.outer(log_gaps - usual, self._constants.gap_power * self._wideness))

    def past_densities(self, track: Track, feedback: Feedback = SILENT) -> np.ndarray:
        """The density that each member foretold for each sighting from the 2nd on, as (sightings - 1, members)."""
        recipe = Members, self._widths.tobytes(), self._constants, WINDOW
        return cache.by_sighting(recipe, track, lambda first: self._densities_from(track, first, feedback))

    def _densities_from(self, track: Track, first: int, feedback: Feedback) -> np.ndarray:
        densities = np.empty((len(track) - first, len(self.starting_shares)))
        for start in feedback.each(range(first, len(track), FORECASTS_AT_ONCE)):
            targets = np.arange(start, min(start + FORECASTS_AT_ONCE, len(track)))
            sources = np.arange(max(start - WINDOW, 0), targets[-1])
            places_back = targets[:, None] - sources
            usable = (places_back > 0) & (places_back <= WINDOW)
            ages = track.days[targets, None] - track.days[sources]
            members = self._kernels(track.xy[sources], *np.where(usable, [ages, places_back], np.inf))
            densities[targets - first] = np.transpose([kernels.density(track.xy[targets]) for kernels in members])
        return densities

    def on_day(self, track: Track, day: int) -> list[Mixture]:
        """Each member's forecast from a track that ends before `day`."""
        sources = np.arange(max(len(track) - WINDOW, 0), len(track))
        members = self._kernels(track.xy[sources], day - track.days[None, sources], len(track) - sources[None])
        return [Mixture(each.centres[:, 0].T, each.variances[0], each.weights[0], sources) for each in members]

    def mixed(self, track: Track, day: int, shares: np.ndarray) -> Mixture:
        """The members' forecasts for `day`, mixed by `shares`. A width's two memories share their kernels."""
        members, widths = self.on_day(track, day), len(self._widths)
        weights = shares[:, None] * [member.weights for member in members]
        weights[: widths - 1] += weights[widths:-1]
        kept = [index for index in (*range(widths), -1) if weights[index].any()]
        return Mixture.combined([replace(members[index], weights=weights[index]) for index in kept], [1.0] * len(kept))

    def _kernels(self, xy: np.ndarray, ages: np.ndarray, places_back: np.ndarray) -> list[_Kernels]:
        """Each member's kernels. `ages` and `places_back` are (forecasts, sightings), and infinite where unusable."""
        constants = self._constants
        usable, freshness = np.isfinite(ages).astype(float), 1 / ages
        places = np.ascontiguousarray(xy.T)[:, None, :]
        squared = ((places - places.swapaxes(1, 2)) ** 2).sum(axis=0)
        finer_counts = np.ones_like(usable)
        long_memory = []
        for rung, width in enumerate(self._widths):
            reach, pull = (constants.reach, constants.pull) if rung else (HAUNT_REACH, 1.0)
            near = _bell(squared, (reach * width) ** 2)
            counts = usable @ near
            centres = places + pull * ((usable * places) @ near / counts - places)
            # Dividing by the finer count lets a much-visited village count once toward the land around it.
            weights = usable * (freshness @ near) ** constants.activity_power / finer_counts
            long_memory.append(_Kernels(_normalised(weights), centres, width**2 * (1 + 1 / counts)))
            finer_counts = counts
        recent = _normalised(1 / places_back**2)
        short_memory = [replace(kernels, weights=recent) for kernels in long_memory[:-1]]
        return [*long_memory, *short_memory, self._range(places, long_memory[1].weights)]

    def _range(self, places: np.ndarray, weights: np.ndarray) -> _Kernels:
        """One kernel on the weighted mean. It is listed under every sighting, so that each has its part in it."""
        centres = (weights * places).sum(axis=2, keepdims=True)
        spread = (weights * (places - centres) ** 2).sum(axis=2, keepdims=True).mean(axis=0)
        variances = self._constants.range_variance * spread + self._widths[1] ** 2
        count = weights.shape[1]
        return _Kernels(weights, centres.repeat(count, axis=2), variances.repeat(count, axis=1))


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
