"""The paper's particle filter: weight by each sighting, then redraw from moment-matched beta distributions.

The paper also rounds the particles to deciles, for speed. That collapses the posterior to a point, so it is left out.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .posterior import Axis, ParameterPrior, Posterior
from .progress import SILENT, Progress


class ParticleFilter:
    def __init__(
        self, prior: ParameterPrior, log_likelihoods: np.ndarray, count: int, seed: int, progress: Progress = SILENT
    ) -> None:
        """`log_likelihoods` is (updates, theta nodes, bandwidth nodes), in the order of the sightings."""
        clouds = _clouds(prior, log_likelihoods, count, np.random.default_rng(seed))
        self._posteriors = [Posterior.of_sample(*next(clouds)) for _ in progress.each(range(len(log_likelihoods) + 1))]

    def after(self, updates: int) -> Posterior:
        return self._posteriors[updates]


def _clouds(
    prior: ParameterPrior, log_likelihoods: np.ndarray, count: int, random: np.random.Generator
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The particles' θ and h before any update, and after each."""
    theta, bandwidth = prior.theta, prior.bandwidth
    thetas = random.uniform(theta.low, theta.high, count)
    bandwidths = random.uniform(bandwidth.low, bandwidth.high, count)
    yield thetas, bandwidths
    for table in log_likelihoods:
        logs = ((theta.interpolation(thetas) @ table) * bandwidth.interpolation(bandwidths)).sum(axis=1)
        weights = np.exp(logs - logs.max())
        weights /= weights.sum()
        thetas, bandwidths = _redraw(theta, thetas, weights, random), _redraw(bandwidth, bandwidths, weights, random)
        yield thetas, bandwidths


def _redraw(axis: Axis, values: np.ndarray, weights: np.ndarray, random: np.random.Generator) -> np.ndarray:
    if axis.fixed:
        return values
    scaled = (values - axis.low) / (axis.high - axis.low)
    mean = float(np.clip(weights @ scaled, 1e-9, 1 - 1e-9))
    # When one particle takes all the weight, a sliver of the old spread lets the filter move on.
    variance = max(float(weights @ (scaled - mean) ** 2), float(scaled.var()) / len(values), 1e-18)
    strength = max(mean * (1 - mean) / variance - 1, 1e-3)
    return axis.low + (axis.high - axis.low) * random.beta(mean * strength, (1 - mean) * strength, len(values))
