"""The paper's particle filter: weight by each sighting, then redraw from moment-matched beta distributions.

Taken on trust, those draws drift: a posterior far narrower than the prior, or with θ and h tied together, is not
a product of two betas. So here the betas lie on the logarithms, and a Metropolis step accepts or refuses each draw.
The paper's rounding of particles to deciles collapses the posterior to a point, and is left out.
"""

from __future__ import annotations

import copy
import hashlib

import numpy as np

from .. import cache
from ..feedback import SILENT, Feedback
from .posterior import ParameterPrior, Posterior

POSTERIOR_BYTES = 6000
EDGE = 1e-9
# Wider betas than the particles' own spread still reach a posterior that one surprising sighting has moved.
WIDENINGS = (1.0, 9.0)


def filter_through(
    totals: np.ndarray, prior: ParameterPrior, count: int, seed: int, feedback: Feedback = SILENT
) -> list[Posterior]:
    """The posterior after each sighting in turn. `totals` holds the log likelihood so far at the prior's nodes.

    Its first table is all zero. If an earlier run began with the same tables, this one takes up where that stopped.
    """
    key, digests = (ParticleFilter, prior, count, seed), [hashlib.sha256(total).digest() for total in totals]
    known, posteriors, particle_filter = cache.recall(key) or ([], [], None)
    if known[: len(digests)] == digests:
        return list(posteriors[: len(digests)])
    if particle_filter is None or digests[: len(known)] != known:
        posteriors, particle_filter = [], ParticleFilter(prior, count, seed)
    particle_filter = copy.deepcopy(particle_filter)
    posteriors = posteriors + [particle_filter.step(total) for total in feedback.each(list(totals[len(posteriors) :]))]
    cache.keep(key, (digests, posteriors, particle_filter), POSTERIOR_BYTES * len(posteriors) + 24 * count)
    return posteriors


class ParticleFilter:
    """A cloud of guesses at θ and h that follows their posterior from one sighting to the next.

    The particles are an array (2, count): where θ and h lie between the logs of their bounds, from 0 to 1.
    """

    def __init__(self, prior: ParameterPrior, count: int, seed: int) -> None:
        self._axes, self._count, self._random = prior.axes, count, np.random.default_rng(seed)
        self._lows = np.array([[axis.low] for axis in self._axes])
        self._ratios = np.array([[axis.high / axis.low] for axis in self._axes])
        self._particles, self._logs = self._random.uniform(EDGE, 1 - EDGE, (2, count)), np.zeros(count)

    def step(self, total: np.ndarray) -> Posterior:
        """Moves the particles to the posterior under the next table of log likelihoods."""
        logs = self._log_posterior(self._particles, total)
        weights = np.exp(logs - self._logs - (logs - self._logs).max())
        weights /= weights.sum()
        mean, variance = _moments(self._particles, weights)
        chosen = self._resample(weights)
        self._particles, self._logs = self._particles[:, chosen], logs[chosen]
        for widening in WIDENINGS:
            self._particles, self._logs = self._redraw(self._particles, self._logs, total, mean, widening * variance)
        return Posterior.of_sample(*self._values(self._particles))

    def _values(self, particles: np.ndarray) -> np.ndarray:
        return self._lows * self._ratios**particles

    def _log_posterior(self, particles: np.ndarray, total: np.ndarray) -> np.ndarray:
        values = self._values(particles)
        by_theta, by_bandwidth = (axis.interpolation(each) for axis, each in zip(self._axes, values))
        return ((by_theta @ total) * by_bandwidth).sum(axis=1) + np.log(values).sum(axis=0)  # a flat prior

    def _resample(self, weights: np.ndarray) -> np.ndarray:
        marks = (np.arange(self._count) + self._random.random()) / self._count
        return np.minimum(np.searchsorted(np.cumsum(weights), marks), self._count - 1)

    def _redraw(
        self, particles: np.ndarray, logs: np.ndarray, total: np.ndarray, mean: np.ndarray, variance: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        strength = np.maximum(mean * (1 - mean) / variance - 1, 1.0)
        alpha, beta = mean * strength, (1 - mean) * strength

        def log_chance(points: np.ndarray) -> np.ndarray:
            return ((alpha - 1) * np.log(points) + (beta - 1) * np.log1p(-points)).sum(axis=0)

        drawn = self._random.beta(alpha, beta, particles.shape).clip(EDGE, 1 - EDGE)
        drawn_logs = self._log_posterior(drawn, total)
        odds = drawn_logs - log_chance(drawn) - (logs - log_chance(particles))
        accepted = odds > -self._random.exponential(size=self._count)
        return np.where(accepted, drawn, particles), np.where(accepted, drawn_logs, logs)


def _moments(particles: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean and variance, (2, 1) each. Some old spread is kept, in case one particle takes all the weight."""
    mean = (particles @ weights)[:, None]
    variance = (particles - mean) ** 2 @ weights + particles.var(axis=1) * (weights @ weights)
    return mean, np.maximum(variance, EDGE**2)[:, None]
