"""The prior and posterior of θ (days of memory) and h (km, the standard deviation of one kernel on each axis)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..settings import ModelSettings

STENCIL = 6
BINS = 24  # of each parameter, when a forecast is averaged over the posterior
FINEST_THETA_BIN, FINEST_BANDWIDTH_BIN = 0.025, 0.01  # in the logarithm; a narrow posterior needs fewer bins


@dataclass(frozen=True)
class Axis:
    """The range of θ or of h, with the values (nodes) at which the likelihood is worked out. Equal bounds fix it."""

    low: float
    high: float
    log_step: float

    @property
    def fixed(self) -> bool:
        """Whether the user has set the value, so that nothing is fitted."""
        return self.low == self.high

    @cached_property
    def nodes(self) -> np.ndarray:
        """Values from `low` to `high`, evenly spaced in the logarithm."""
        if self.fixed:
            return np.array([float(self.low)])
        count = max(STENCIL, math.ceil(math.log(self.high / self.low) / self.log_step) + 1)
        return np.exp(np.linspace(math.log(self.low), math.log(self.high), count))

    def interpolation(self, values: np.ndarray) -> np.ndarray:
        """Weights of shape (values, nodes) that carry a log likelihood from the nodes to `values`.

        They are those of a local polynomial in the logarithm, in which a log likelihood is smooth.
        """
        if self.fixed:
            return np.ones((len(values), 1))
        count = len(self.nodes)
        position = np.log(values / self.low) / math.log(self.high / self.low) * (count - 1)
        first = np.minimum(np.maximum(position.astype(int) - (STENCIL // 2 - 1), 0), count - STENCIL)
        weights = np.zeros((len(values), count))
        local = np.vander(position - first, STENCIL) @ _LAGRANGE
        np.put_along_axis(weights, first[:, None] + np.arange(STENCIL), local, axis=1)
        return weights

    def is_pressed_by(self, estimate: Estimate) -> bool:
        """Whether an estimate's 95% interval runs up against a bound of this range."""
        margin = 0.05 * (self.high - self.low)
        near_low = estimate.low < self.low + min(margin, 0.1 * self.low)
        return not self.fixed and (near_low or estimate.high > self.high - margin)


_LAGRANGE = np.linalg.inv(np.vander(np.arange(float(STENCIL))))


@dataclass(frozen=True)
class ParameterPrior:
    """What is assumed of θ and h before any sighting: each is equally likely anywhere in its range."""

    theta: Axis
    bandwidth: Axis

    @property
    def axes(self) -> tuple[Axis, Axis]:
        return self.theta, self.bandwidth

    @classmethod
    def flat(
        cls,
        theta_days: tuple[float, float] = (ModelSettings.theta_min_days, ModelSettings.theta_max_days),
        bandwidth_km: tuple[float, float] = (ModelSettings.bandwidth_min_km, ModelSettings.bandwidth_max_km),
    ) -> ParameterPrior:
        """The prior with these lowest and highest values."""
        return cls(Axis(*theta_days, log_step=0.39), Axis(*bandwidth_km, log_step=0.2))


@dataclass(frozen=True)
class Estimate:
    """A posterior mean with its central 95% interval."""

    mean: float
    low: float
    high: float

    @classmethod
    def of(cls, values: np.ndarray, weights: np.ndarray) -> Estimate:
        """The estimate from rising `values` and their `weights`, which sum to 1."""
        low, high = np.interp([0.025, 0.975], np.cumsum(weights) - weights / 2, values)
        return cls(float(min(max(values @ weights, values[0]), values[-1])), float(low), float(high))


@dataclass(frozen=True, eq=False)
class Posterior:
    """What the sightings so far say of θ and h: an estimate of each, and a coarse grid to average a forecast over.

    >>> posterior = Posterior.of_sample(thetas=np.array([10.0, 20, 30]), bandwidths=np.array([4.0, 5, 6]))
    >>> round(posterior.theta.mean), round(posterior.bandwidth.mean), round(float(posterior.weights.sum()))
    (20, 5, 1)
    """

    theta: Estimate
    bandwidth: Estimate
    # A few nodes that stand in for the whole posterior when a forecast is averaged over it.
    thetas: np.ndarray
    bandwidths: np.ndarray
    weights: np.ndarray  # (thetas, bandwidths)

    @classmethod
    def of_grid(cls, thetas: np.ndarray, bandwidths: np.ndarray, weights: np.ndarray) -> Posterior:
        """The posterior that has these `weights`, of shape (thetas, bandwidths), on a fine grid."""
        by_theta, by_bandwidth = weights.sum(axis=1), weights.sum(axis=0)
        theta_nodes, in_theta_bin = _bins(thetas, by_theta, FINEST_THETA_BIN)
        bandwidth_nodes, in_bandwidth_bin = _bins(bandwidths, by_bandwidth, FINEST_BANDWIDTH_BIN)
        binned = in_theta_bin @ weights @ in_bandwidth_bin.T
        estimates = Estimate.of(thetas, by_theta), Estimate.of(bandwidths, by_bandwidth)
        return cls(*estimates, theta_nodes, bandwidth_nodes, binned / binned.sum())

    @classmethod
    def of_sample(cls, thetas: np.ndarray, bandwidths: np.ndarray) -> Posterior:
        """The posterior from equally likely pairs of θ and h, as the particle filter gives."""
        even = np.full(len(thetas), 1 / len(thetas))
        theta_nodes, in_theta_bin = _bins(thetas, even, FINEST_THETA_BIN)
        bandwidth_nodes, in_bandwidth_bin = _bins(bandwidths, even, FINEST_BANDWIDTH_BIN)
        estimates = Estimate.of(np.sort(thetas), even), Estimate.of(np.sort(bandwidths), even)
        return cls(*estimates, theta_nodes, bandwidth_nodes, (in_theta_bin * even) @ in_bandwidth_bin.T)


def _bins(values: np.ndarray, weights: np.ndarray, finest: float) -> tuple[np.ndarray, np.ndarray]:
    """Bins even in the logarithm: each one's weighted centre, and a (bins, values) table of its members."""
    logs = np.log(values)
    if logs.min() == logs.max():
        return values[:1], np.ones((1, len(values)))
    count = min(BINS, math.ceil(np.ptp(logs) / finest))
    index = np.minimum(((logs - logs.min()) / np.ptp(logs) * count).astype(int), count - 1)
    members = (index == np.arange(count)[:, None]).astype(float)
    members = members[members @ weights > 1e-9]
    return np.exp(members @ (weights * logs) / (members @ weights)), members
