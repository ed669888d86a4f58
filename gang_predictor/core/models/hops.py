"""The weights that the published and partial models give to past sightings.

A kernel on sighting j that reached the target day by way of m unobserved days ("hops") has variance (m + 1) h².
The weights depend on θ alone, so they serve every h.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..mixture import Mixture

POOL_RATIO = 1.15
SMALLEST_POOL = 1e-12
PAIRS_AT_ONCE = 800  # of a target and an earlier sighting; more would overflow the processor's cache


@dataclass(frozen=True, eq=False)
class HopWeights:
    """How much each sighting counts on a target day, split by the number of hops by which it got there.

    `head` has a weight for 0, 1, 2 … hops. `tail` has three kernels for each sighting that stand in for all greater
    counts; only the first few θ, the short memories, need one. For several target days, each array gains a first axis.
    """

    head: np.ndarray  # (thetas, sightings, hop counts)
    tail: np.ndarray  # (the first thetas, 3, sightings)
    tail_spreads: np.ndarray  # the same: hops + 1

    @classmethod
    def without_tail(cls, head: np.ndarray) -> HopWeights:
        """The weights of a model in which no sighting hops further than `head` reaches."""
        return cls(head, *np.zeros((2, *head.shape[:-3], 0, 3, head.shape[-2])))

    def __getitem__(self, targets: int | slice) -> HopWeights:
        return HopWeights(self.head[targets], self.tail[targets], self.tail_spreads[targets])

    @property
    def head_spreads(self) -> np.ndarray:
        """The head's variances, in units of h²."""
        return np.arange(1.0, self.head.shape[-1] + 1)

    def mixture(self, xy: np.ndarray, bandwidths: np.ndarray, node_weights: np.ndarray) -> Mixture:
        """The density averaged over nodes of (θ, h) that have `node_weights` (thetas, bandwidths).

        With several nodes, a sighting's kernels of nearly equal variance are merged, keeping their weight and mean log
        variance. That moves under 0.1% of the probability.
        """
        totals = self.head.sum(axis=(0, 2)) + self.tail.sum(axis=(0, 1))
        # A short memory leaves most sightings with no weight worth pooling.
        sources = np.flatnonzero(totals > SMALLEST_POOL) if node_weights.size > 1 else np.arange(len(xy))
        head, tail, tail_spreads = self.head[:, sources], self.tail.T[sources], self.tail_spreads.T[sources]
        # (sources, spreads, bandwidths), with the spreads of the head first
        count = len(sources)
        parts = head.reshape(len(head), -1).T @ node_weights, tail[..., None] * node_weights[: len(self.tail)]
        weights = np.concatenate([part.reshape(count, -1, len(bandwidths)) for part in parts], axis=1)
        spreads = np.hstack([np.tile(self.head_spreads, (count, 1)), tail_spreads.reshape(count, -1)])[..., None]
        if node_weights.size == 1:
            return Mixture.on_sightings(xy, spreads * bandwidths**2, weights)
        rungs = np.log(spreads) / math.log(POOL_RATIO) + np.log(bandwidths**2) / math.log(POOL_RATIO)
        lowest = math.floor(rungs.min())
        rungs -= lowest
        width = int(rungs.max()) + 1
        bins = (rungs.astype(np.intp) + width * np.arange(count)[:, None, None]).ravel()
        totals = np.bincount(bins, weights.ravel())
        kept = np.flatnonzero(totals > SMALLEST_POOL)
        means = np.bincount(bins, (weights * rungs).ravel())[kept] / totals[kept]
        sources = sources[kept // width]
        return Mixture(xy[sources], POOL_RATIO ** (lowest + means), totals[kept], sources)


Batch = tuple[range, HopWeights]  # some sightings, by their indices, and the weights on their days


class Weighting(Protocol):
    """How a model shares its weight among past sightings. `days` are a track's, and `thetas` are rising θ values."""

    def at_sightings(self, days: np.ndarray, thetas: np.ndarray, first: int) -> Iterator[Batch]:
        """The weights on the day of each sighting from index `first` on, in `batches`. Later sightings weigh 0."""

    def on_day(self, days: np.ndarray, target: int, thetas: np.ndarray) -> HopWeights:
        """The weights on the day `target`, which comes after all of `days`."""


def batches(first: int, count: int) -> Iterator[range]:
    """The indices of a track's sightings from `first` on, a few at a time.

    >>> list(batches(1, 30))
    [range(1, 17), range(17, 30)]
    """
    while first < count:
        stop = min(first + max(min(PAIRS_AT_ONCE // (first + 16), 16), 1), count)
        yield range(first, stop)
        first = stop
