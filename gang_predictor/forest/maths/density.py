"""The share of classified pixels within a radius of each cell's centre that are forest."""

from __future__ import annotations

import math

import numpy as np

from ...core.feedback import SILENT, Feedback
from ...core.grid import Grid

BLOCKS_PER_RADIUS = 60  # at least; moving a pixel to its block's centre then shifts a share by about 0.001
AFFORDABLE_CHORDS = 40_000_000


def block_side(pixels: int, pixel_km: float, radius_km: float, cell_km: float) -> int:
    """How many pixels a side to count as one block: a single one, unless that would be slow."""
    chords = pixels * max(4.0, 2 * radius_km / cell_km)
    finest_affordable = math.ceil(math.sqrt(chords / AFFORDABLE_CHORDS))
    return max(1, min(finest_affordable, int(radius_km / BLOCKS_PER_RADIUS / pixel_km)))


def block_counts(marked: np.ndarray, side: int) -> np.ndarray:
    """How many pixels are marked in each block. Those on the last row and column may be smaller.

    >>> block_counts(np.ones((3, 5), dtype=bool), 2).tolist()
    [[4, 4, 2], [2, 2, 1]]
    """
    if side == 1:
        return marked
    rows = np.array([marked[top : top + side].sum(axis=0, dtype=np.uint16) for top in range(0, len(marked), side)])
    return np.add.reduceat(rows, np.arange(0, marked.shape[1], side), axis=1, dtype=np.uint32)


def block_centres(pixels: int, side: int) -> np.ndarray:
    """The middle of each block along a row or column of pixels.

    >>> block_centres(5, 2).tolist()
    [1.0, 3.0, 4.5]
    """
    starts = np.arange(0, pixels, side)
    return (starts + np.minimum(starts + side, pixels)) / 2


class DiscCounts:
    """Exact running totals, for every cell, of the pixels within the radius of its centre.

    A pixel reaches an unbroken run of cells on each row near it. Only the two ends of the run are recorded, as a step
    up and a step down, and the rows are summed once at the end.
    """

    def __init__(self, grid: Grid, radius_km: float) -> None:
        self._grid = grid
        self._radius = radius_km / grid.cell_km
        self._steps = np.zeros((2, grid.shape[0], grid.shape[1] + 1))  # forest, classified

    def add(
        self, x: np.ndarray, y: np.ndarray, forest: np.ndarray, classified: np.ndarray, feedback: Feedback = SILENT
    ) -> None:
        """Adds blocks of pixels. The arrays have one shape: each block's place in km, and its counts of pixels."""
        grid, radius = self._grid, self._radius
        rows, columns = grid.shape
        across, down = x / grid.cell_km - grid.west_index - 0.5, grid.north_index - 0.5 - y / grid.cell_km
        near = (classified > 0) & (np.abs(across - columns / 2) <= columns / 2 + radius + 1)
        near &= np.abs(down - rows / 2) <= rows / 2 + radius + 1
        if not near.any():
            return
        order = np.argsort(down[near], kind="stable")
        across, down = across[near][order], down[near][order]
        counts = np.array([forest[near][order], classified[near][order]], dtype=float)
        for row in range(max(0, math.ceil(down[0] - radius)), min(rows - 1, math.floor(down[-1] + radius)) + 1):
            feedback.check()
            reach = slice(np.searchsorted(down, row - radius), np.searchsorted(down, row + radius, side="right"))
            half_chord = np.sqrt(np.maximum(0, radius**2 - (down[reach] - row) ** 2))
            first = np.ceil(across[reach] - half_chord).clip(0, columns).astype(np.intp)
            beyond = (np.floor(across[reach] + half_chord) + 1).clip(0, columns).astype(np.intp)
            for steps, count in zip(self._steps[:, row], counts[:, reach]):
                steps += np.bincount(first, count, columns + 1) - np.bincount(beyond, count, columns + 1)

    def density(self) -> np.ndarray:
        """The forest share of each cell, or NaN where no classified pixel is in reach."""
        forest, classified = self._steps[:, :, :-1].cumsum(axis=2)
        return np.divide(forest, classified, out=np.full(self._grid.shape, np.nan), where=classified > 0)
