"""The ways to hop m times in a run of days: the sum, over all choices of m days, of the product of their odds.

A hop is a day on which the gang moved and was not seen: see `hops.py`. A day's odds are those of a hop on that day.
These are the elementary symmetric polynomials of the odds. Every term is positive, so even the least keep their digits.
"""

from __future__ import annotations

import numpy as np

PIECE_DAYS = 23


def from_start(odds: np.ndarray, lengths: np.ndarray, width: int) -> np.ndarray:
    """The ways to hop 0 to `width` - 1 times in the first `lengths` days of `odds`, as (thetas, lengths, width)."""
    # A running total is slow, but takes no longer for complex numbers: so the θ go through it two at a time.
    paired = np.ascontiguousarray(np.concatenate([odds, odds[: len(odds) % 2]]).T)
    running, ways = np.ones((len(paired) + 1, paired.shape[1])), np.zeros((width, len(lengths), paired.shape[1]))
    ways[0] = 1
    for hops in range(1, min(width, len(running))):
        (paired * running[:-1]).view(complex).cumsum(axis=0, out=running[1:].view(complex))
        running[0] = 0
        running.take(lengths, axis=0, out=ways[hops])
    return ways.T[: len(odds)]


def logs_from_start(odds: np.ndarray, lengths: np.ndarray, width: int) -> np.ndarray:
    """The logarithms of what `from_start` gives. Slower, but safe for hundreds of hops."""
    running, ways = np.zeros((len(odds), odds.shape[1] + 1)), np.zeros((len(odds), len(lengths), width))
    log_odds = np.log(odds)
    for hops in range(1, width):
        np.logaddexp.accumulate(log_odds + running[:, :-1], axis=1, out=running[:, 1:])
        running[:, 0] = -np.inf
        ways[..., hops] = running[:, lengths]
    return ways


def in_gaps(odds: np.ndarray, starts: np.ndarray, lengths: np.ndarray, width: int) -> np.ndarray:
    """The ways to hop 0 to `width` - 1 times within each gap between sightings, as (thetas, gaps, width).

    Gaps are cut into short pieces, which are all walked at once.
    """
    counts = np.maximum(-(-lengths // PIECE_DAYS), 1)
    gaps = np.repeat(np.arange(len(lengths)), counts)
    places = np.arange(len(gaps)) - (counts.cumsum() - counts)[gaps]  # of each piece in its gap
    offsets = np.arange(min(PIECE_DAYS, lengths.max(initial=0)))[:, None] + PIECE_DAYS * places
    by_day = odds.T.take(starts[gaps] + offsets, axis=0, mode="clip") * (offsets < lengths[gaps])[..., None]
    ways = np.zeros((width, len(gaps), len(odds)))
    ways[0] = 1
    for day, each in enumerate(by_day, 1):
        ways[1 : day + 1] += ways[:day] * each
    # Then neighbouring pieces of a gap are joined, two by two, as polynomials are multiplied.
    apart = 1
    while len(later := np.flatnonzero(places % (2 * apart) == apart)):
        one, other = ways.take(later - apart, axis=1), ways.take(later, axis=1)
        joined = one.copy()
        for hops in range(1, min(apart * PIECE_DAYS + 1, width)):
            joined[hops:] += one[:-hops] * other[hops]
        ways[:, later - apart] = joined
        apart *= 2
    return ways[:, places == 0].T
