"""The density that hop weights give to a sighting, at every node of θ and h.

Nearly all of a fit is spent here, on exp(-d² / 2(m + 1)h²) for every pair of sightings, hop count and h. The nodes
of h are even in the logarithm, so if d is rounded to a finer lattice of the same kind, one table holds all of these.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..gaussians import LOWEST_EXPONENT
from ..inference.posterior import STENCIL
from .hops import HopWeights

TINY = 1e-300
LATTICE = 256  # points between two nodes of h: rounding moves a distance by under 0.04%
TAIL_LATTICE = 2048  # finer, since its rounding differs from one θ to the next
SMALLEST_EXPONENT = 1e-5  # a kernel is flat within this
# OpenBLAS shares a product of more multiplications among the cores, and then waits long for any that is busy.
ONE_CORE_PRODUCT, ONE_CORE_VECTOR_PRODUCT = 262_144, 9_215
# The tables stop at LOWEST_EXPONENT, so a density as thin as this is worked out directly.
THINNEST = math.exp(LOWEST_EXPONENT + 20)


def log_likelihoods(weights: HopWeights, squared_km: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """The log density of each target sighting at every node of θ and h, as (targets, thetas, nodes of h).

    `squared_km` holds its squared distances to the earlier sightings, as (targets, sightings).
    """
    if len(nodes) <= STENCIL or weights.head.shape[-1] == 1:  # too few kernels to gain from a table
        return direct_log_likelihoods(weights, squared_km, nodes)
    step, unit = 2 * math.log(nodes[-1] / nodes[0]) / (len(nodes) - 1), 2 * nodes[0] ** 2 * SMALLEST_EXPONENT
    places = np.rint(np.log(squared_km / unit + TINY) * (LATTICE / step))
    sums = _head_sums(weights.head, places, step, len(nodes))
    if tailed := weights.tail.shape[1]:
        sums[:, :tailed] += _tail_sums(weights, places * (TAIL_LATTICE / LATTICE), step, len(nodes))
    logs = np.log(sums + TINY) - np.log(2 * np.pi * nodes**2)
    thin = (sums < THINNEST).any(axis=1)
    for k in np.flatnonzero(thin.any(axis=1)).tolist():
        rounded = unit * np.exp(places[k : k + 1] * (step / LATTICE))  # as the other nodes saw them
        logs[k : k + 1, :, thin[k]] = direct_log_likelihoods(weights[k : k + 1], rounded, nodes[thin[k]])
    return logs


def direct_log_likelihoods(weights: HopWeights, squared_km: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """What `log_likelihoods` gives, worked out with no table and no rounding, however far off a target lies."""
    rates, spreads, (targets, thetas) = -0.5 / nodes**2, weights.head_spreads, weights.head.shape[:2]
    scaled = np.where(weights.head.any(axis=1), squared_km[..., None] / spreads, np.inf).reshape(targets, -1)
    logs = _log_sum((weights.head / spreads).reshape(targets, thetas, -1), scaled, rates)
    if tailed := weights.tail.shape[1]:
        spreads = weights.tail_spreads
        scaled = np.where(weights.tail > 0, squared_km[:, None, None] / spreads, np.inf).reshape(targets, tailed, -1)
        tail_logs = _log_sum((weights.tail / spreads).reshape(targets, tailed, 1, -1), scaled, rates)[:, :, 0]
        logs[:, :tailed] = np.logaddexp(logs[:, :tailed], tail_logs)
    return logs - np.log(2 * np.pi * nodes**2)


def _log_sum(weights: np.ndarray, scaled: np.ndarray, rates: np.ndarray) -> np.ndarray:
    """log(weights @ exp(scaled ⊗ rates)), with the nearest kernel taken out so that a far point cannot underflow."""
    nearest = np.minimum(scaled.min(axis=-1, keepdims=True), 1 / TINY)
    kernels = rates[:, None] * (scaled - nearest)[..., None, :]  # the long axis last, where numpy is fastest
    np.exp(np.maximum(kernels, LOWEST_EXPONENT, out=kernels), out=kernels)
    return np.log(weights @ kernels.swapaxes(-1, -2) + TINY) + nearest[..., None] * rates


def _head_sums(head: np.ndarray, places: np.ndarray, step: float, nodes: int) -> np.ndarray:
    """(targets, thetas, nodes): the head's density times 2πh². `places` on the lattice are for the first node."""
    rows = places.astype(np.intp)[:, None] - LATTICE * np.arange(nodes)[:, None]
    table = _head_table(step, head.shape[3])
    _, thetas, sightings, width = head.shape
    sums, at_once = np.zeros((len(head), thetas, nodes)), max(ONE_CORE_PRODUCT // (thetas * nodes * width), 1)
    for first in range(0, sightings, at_once):
        some = slice(first, first + at_once)
        kernels = table.take(rows[..., some], axis=0, mode="clip").reshape(len(head), nodes, -1)
        sums += head[:, :, some].reshape(len(head), thetas, -1) @ kernels.swapaxes(1, 2)
    return sums


def _tail_sums(weights: HopWeights, places: np.ndarray, step: float, nodes: int) -> np.ndarray:
    """What `_head_sums` gives for the head, for the tail, whose kernels can have any spread."""
    starts, runs = _tail_table(step, nodes)
    points = places[:, None, None] + 0.5 - np.log(weights.tail_spreads) * (TAIL_LATTICE / step)
    rows, shares = starts.take(points.astype(np.intp), mode="clip"), weights.tail / weights.tail_spreads
    sums, at_once = np.zeros((*rows.shape[:2], 1, nodes)), max(ONE_CORE_VECTOR_PRODUCT // (3 * nodes), 1)
    # Long memories have a tail only on the oldest sightings, so the θ are taken in two groups.
    reaches = ((weights.tail[:, :, 0] > 0) * np.arange(1, rows.shape[3] + 1)).max(axis=2).tolist()
    for target, reach in enumerate(reaches):
        long_from = next((theta + 1 for theta in reversed(range(len(reach))) if 2 * reach[theta] > max(reach)), 0)
        for thetas in (slice(long_from), slice(long_from, None)):
            count = max(reach[thetas], default=0)
            for first in range(0, count, at_once):
                some = target, thetas, slice(3), slice(first, min(first + at_once, count))
                weighing = shares[some].reshape(len(reach[thetas]), 1, -1)
                sums[target, thetas] += weighing @ runs[rows[some]].view(float).reshape(len(weighing), -1, nodes)
    return sums[:, :, 0]


# The tables are constants, like a table of sines, and hold nothing of anyone's records.
@lru_cache(maxsize=3)
def _head_table(step: float, width: int) -> np.ndarray:
    """(points, hop counts): the kernels at each point of the lattice of d² / 2h²."""
    points = np.arange(LATTICE * _steps_spanned(step, width) + 1)
    return _bell(points[:, None] * (step / LATTICE), np.arange(1.0, width + 1))


@lru_cache(maxsize=3)
def _tail_table(step: float, nodes: int) -> tuple[np.ndarray, np.ndarray]:
    """Where each point's run starts, and the runs: a kernel at every node, as one item that numpy copies whole."""
    steps, phases = _steps_spanned(step, 1) + nodes, np.arange(TAIL_LATTICE)
    values = _bell(step * (phases[:, None] / TAIL_LATTICE + np.arange(steps, -nodes, -1)), 1.0)
    runs: np.ndarray = np.ndarray(values.size - nodes + 1, f"V{8 * nodes}", values, strides=(8,))
    return (np.arange(steps, -1, -1)[:, None] + values.shape[1] * phases).ravel(), runs


def _steps_spanned(step: float, spread: float) -> int:
    return math.ceil(math.log(-LOWEST_EXPONENT * spread / SMALLEST_EXPONENT) / step)


def _bell(logs: np.ndarray, spreads: np.ndarray | float) -> np.ndarray:
    return np.exp(np.maximum(-SMALLEST_EXPONENT * np.exp(logs) / spreads, LOWEST_EXPONENT)) / spreads
