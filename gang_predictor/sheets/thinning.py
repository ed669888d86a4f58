"""Thins out a crowd of places evenly, so that a map at any scale can show as many as it has room for."""

from __future__ import annotations

import numpy as np

FINEST_DEGREES, LEVELS = 0.005, 12  # the smallest square, of about 500 m, and how often it is doubled


def prominence(lonlat: np.ndarray) -> np.ndarray:
    """A level for each place (n, 2). Those at or above any level are spread evenly, and are fewer at each step up.

    A place rises a level if it is the first of those left in its square, and the squares double at each level.

    >>> prominence(np.array([(85.0001, 23.0001), (85.0002, 23.0002), (85.0062, 23.0001)])).tolist()
    [12, 0, 1]
    """
    levels, left = np.zeros(len(lonlat), int), np.arange(len(lonlat))
    for level in range(LEVELS):
        column, row = np.floor(lonlat[left] / (FINEST_DEGREES * 2**level)).T
        left = left[np.sort(np.unique(column * 1e6 + row, return_index=True)[1])]
        levels[left] += 1
    return levels


def lowest_level(levels: np.ndarray, most: int) -> int:
    """The lowest level at or above which there are no more than `most` of these places.

    >>> lowest_level(np.array([12, 0, 1]), 2)
    1
    """
    return int(np.sort(levels)[-most - 1]) + 1 if len(levels) > most else 0
