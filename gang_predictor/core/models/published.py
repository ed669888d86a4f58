"""The published model (Propositions 1 and 2), by a recursion over days instead of matrices.

On day t of a gang, a share a(t) of the weight passes to that day's position. If the day is unobserved, that share
stays on its sightings and gains a hop. So the hops from a sighting are a sum of independent yes-or-no draws, and
a gap between sightings is one convolution.

The odds of a hop on day t are a(t - 1) exp(1/θ). So the chance of m hops is the chance of none, times exp(m/θ), times
the sum over all choices of m days of the product of their a(t - 1). ways.py works those sums out.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..gaussians import drop_tiny_weights
from . import ways
from .fitting import Models
from .hops import Batch, HopWeights, batches
from .model import Model

# Hop counts kept one by one. Greater counts lie so close together, for their size, that three kernels do for them.
HEAD_WHEN_FITTING = 24
HEAD_WHEN_FIXED = 1024
SMALLEST_TAIL = 1e-9
SMALLEST_WEIGHT = 1e-120  # keeps denormal numbers, which are slow, out of the matrix products
SIGMA_POINTS = np.array([[-1.0], [0.0], [1.0]]) * 3**0.5
SIGMA_WEIGHTS = np.array([[1.0], [4.0], [1.0]]) / 6
POWERS = np.arange(float(HEAD_WHEN_FIXED)) ** np.arange(3)[:, None]  # of each hop count


def build(models: Models) -> Model:
    """The published model, fitted to every gang."""
    return models.fit(PublishedWeighting())


class PublishedWeighting:
    """The published model's weights, in which each unobserved day passes some weight on by one hop."""

    def at_sightings(self, days: np.ndarray, thetas: np.ndarray, first: int) -> Iterator[Batch]:
        if first >= len(days):
            return
        walk, width = _Walk(days[:-1], int(days[-1]), thetas), HEAD_WHEN_FITTING
        head = walk.head(first, width)
        # Crossing a sighting and its gap is a product with a matrix of shifted copies of the gap's chances.
        padded = np.zeros((len(days) - 1 - first, len(thetas), 2 * width - 1))
        chances = walk.gap_chances(first, width)
        padded[..., width - 1 :] = chances * (1 - walk.sighting_shares.T[first:, :, None])
        crossings = sliding_window_view(padded, width, axis=2)[:, :, ::-1]
        for targets in batches(first, len(days)):
            heads = np.empty((len(targets), len(thetas), targets[-1], width))
            for target, new in zip(targets, heads):
                latest = target - 1
                if target == first:
                    new[:, :first] = head
                else:
                    np.matmul(head[:, :latest], np.ascontiguousarray(crossings[latest - first]), out=new[:, :latest])
                    new[:, latest] = chances[latest - first] * walk.sighting_shares[:, latest, None]
                new[:, target:] = 0
                head = drop_tiny_weights(new, SMALLEST_WEIGHT)
            yield targets, walk.with_tails(heads, np.array(targets))

    def on_day(self, days: np.ndarray, target: int, thetas: np.ndarray) -> HopWeights:
        walk = _Walk(days, target, thetas)
        width = min(HEAD_WHEN_FIXED if len(thetas) == 1 else HEAD_WHEN_FITTING, walk.most_hops)
        return walk.with_tails(walk.head(len(days), width)[None], np.array([len(days)]))[0]


class _Walk:
    """The days from a gang's first sighting to a target day. Gap g is the unobserved days after sighting g."""

    def __init__(self, days: np.ndarray, target: int, thetas: np.ndarray) -> None:
        self._rates = 1 / thetas[:, None]
        self._starts, self._lengths = days - days[0], np.diff(days, append=target) - 1
        # a(t), as (thetas, days)
        self._shares = np.expm1(-self._rates) / np.expm1(-self._rates * np.arange(1, target - days[0] + 1))
        self.sighting_shares = self._shares[:, self._starts]
        # (thetas, gaps): the log chance of no hop, in which each day's 1 - a(t) cancels against the next.
        self._log_stays = np.log(self._shares[:, self._starts + self._lengths] / self.sighting_shares)
        self._log_stays -= self._lengths * self._rates
        # (thetas, sightings): the log of the share of earlier weight that a sighting leaves, summed from the first.
        self._log_kept = np.log(self.sighting_shares / self._shares[:, np.maximum(self._starts - 1, 0)]) - self._rates
        self._log_kept = self._log_kept.cumsum(axis=1)
        # (thetas, sightings + 1): the mean and variance of the hops before each sighting, and before the target.
        hopping = self._shares.copy()
        hopping[:, self._starts] = 0
        self._means, self._variances = moments = np.zeros((2, len(thetas), len(days) + 1))
        for total, by_day in zip(moments, (hopping, hopping * (1 - hopping))):
            np.add.reduceat(by_day, self._starts, axis=1).cumsum(axis=1, out=total[:, 1:])

    @property
    def most_hops(self) -> int:
        """How many hop counts, from zero up, are possible and not vanishingly unlikely."""
        likely = (self._means[:, -1] + 9 * np.sqrt(self._variances[:, -1])).max() + 20
        return int(min(likely, self._lengths.sum() + 1))

    def head(self, count: int, width: int) -> np.ndarray:
        """(thetas, count, width): the weights of the first `count` sightings at the end of the last one's gap."""
        # Counted back from that end, the ways to hop m times are a running total over the ways to hop m - 1 times.
        later = np.cumsum(self._lengths[count - 1 :: -1])[::-1]  # the unobserved days after each sighting
        odds = np.delete(self._shares[:, : later[0] + count], self._starts[1:count] - 1, axis=1)[:, -2::-1]
        log_stays = np.cumsum(self._log_stays[:, count - 1 :: -1], axis=1)[:, ::-1]
        if width > HEAD_WHEN_FITTING:
            logs = ways.logs_from_start(odds, later, width) + log_stays[..., None]
            chances = np.exp(logs + self._rates[..., None] * np.arange(width))
        else:
            chances = self._chances(ways.from_start(odds, later, width), log_stays)
        return drop_tiny_weights(chances * self._totals(np.array([count]))[0, ..., None], SMALLEST_WEIGHT)

    def gap_chances(self, first: int, width: int) -> np.ndarray:
        """(gaps from `first` on, thetas, width): the chance of each count of hops."""
        by_gap = ways.in_gaps(self._shares, self._starts[first:], self._lengths[first:], width)
        return drop_tiny_weights(self._chances(by_gap, self._log_stays[:, first:]), SMALLEST_WEIGHT).swapaxes(0, 1)

    def with_tails(self, heads: np.ndarray, counts: np.ndarray) -> HopWeights:
        """Adds three kernels with the weight, mean and variance of the hop counts beyond each target's head."""
        totals, (sightings, width) = self._totals(counts), heads.shape[2:]
        in_head = np.moveaxis(POWERS[:, :width] @ heads.swapaxes(2, 3), 2, 0)
        weight = totals - in_head[0]
        has_tail = weight > SMALLEST_TAIL * totals + SMALLEST_WEIGHT / SMALLEST_TAIL
        tailed = np.flatnonzero(has_tail.any(axis=(0, 2))).max(initial=-1) + 1
        totals, in_head, weight, has_tail = (each[..., :tailed, :] for each in (totals, in_head, weight, has_tail))
        mean, variance = (
            each.T[counts, :tailed, None] - each[:tailed, :sightings] for each in (self._means, self._variances)
        )
        divisor = np.where(has_tail, weight, np.inf)
        tail_mean = np.maximum((totals * mean - in_head[1]) / divisor, width)
        tail_square = (totals * (variance + mean**2) - in_head[2]) / divisor
        tail_sd = np.sqrt(np.minimum(np.maximum(tail_square - tail_mean**2, 0), tail_mean))
        spreads = (tail_mean + 1)[:, :, None] + tail_sd[:, :, None] * SIGMA_POINTS
        return HopWeights(heads, (weight * has_tail)[:, :, None] * SIGMA_WEIGHTS, spreads)

    def _totals(self, counts: np.ndarray) -> np.ndarray:
        """(targets, thetas, sightings): each sighting's weight over all hop counts, once `counts` have been made."""
        some = slice(counts[-1])
        log_kept = np.minimum(self._log_kept.T[counts - 1, :, None] - self._log_kept[:, some], 0)
        made = np.arange(counts[-1]) < counts[:, None, None]
        return np.exp(log_kept) * self.sighting_shares[:, some] * made

    def _chances(self, counted: np.ndarray, log_stays: np.ndarray) -> np.ndarray:
        exponents = log_stays[..., None] + self._rates[..., None] * np.arange(counted.shape[2])
        return counted * np.exp(np.minimum(exponents, 600))  # only where there is no way can it be more
