"""Round Gaussians drawn on a grid. Each is an outer product of two profiles, so their sum is a matrix product."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from .feedback import SILENT, Feedback
from .grid import Grid

# Below this, products turn denormal and the processor slows a hundredfold.
LOWEST_EXPONENT = -320.0
# A kernel narrower than this share of a cell would gain or lose mass when sampled at cell centres.
NARROW = 0.6
KERNELS_AT_ONCE, LIKE_VARIANCES = 256, 7.0
# A wide kernel is a slightly narrower one, drawn on coarser cells and then blurred. With these widths and this margin,
# all in coarse cells, the two agree to ten digits.
COARSENINGS = (64, 16, 4)
WIDE, BLUR, MARGIN = 2.4, 1.3, 9


def draw(kernels: np.ndarray, grid: Grid, feedback: Feedback = SILENT) -> np.ndarray:
    """The density of a sum of round Gaussians at every cell's centre. `kernels` has rows x, y, variance and weight."""
    (west, south, east, north), downs, acrosses = grid.bounds, [], []
    kernels = _merged(kernels)
    for coarsening in COARSENINGS:
        step, (x, y, variances, _) = coarsening * grid.cell_km, kernels
        wide = (variances >= (WIDE * step) ** 2) & (west <= x) & (x <= east) & (south <= y) & (y <= north)
        # Blurring costs about as much as one kernel for each coarse row.
        if np.count_nonzero(wide) > grid.shape[0] / coarsening + 2 * MARGIN and min(grid.shape) > 4 * MARGIN:
            (rows, down), (columns, across) = (_blur(cells, coarsening) for cells in grid.shape)
            narrower, kernels = kernels[:, wide], kernels[:, ~wide]
            narrower[2] -= (BLUR * step) ** 2
            x, y = west + columns * grid.cell_km, north - rows * grid.cell_km
            coarse = _add(np.zeros((len(y), len(x))), narrower, x, y, step, feedback.part(0, 0))
            downs.append(down)
            acrosses.append(drop_tiny_weights(coarse @ across, math.exp(LOWEST_EXPONENT)))
    surface = np.vstack(downs).T @ np.vstack(acrosses) if downs else np.zeros(grid.shape)
    return _add(surface, kernels, grid.x, grid.y, grid.cell_km, feedback)


def _merged(kernels: np.ndarray) -> np.ndarray:
    """The kernels with equal ones made one, in an order that keeps together those of like width and latitude."""
    if kernels.shape[1] <= KERNELS_AT_ONCE:
        return kernels
    x, y, variances, _ = kernels
    kernels = kernels[:, np.lexsort((variances, x, y, np.floor(np.log(variances) / math.log(LIKE_VARIANCES))))]
    firsts = np.flatnonzero(np.append(True, (kernels[:3, 1:] != kernels[:3, :-1]).any(axis=0)))
    return np.vstack([kernels[:3, firsts], np.add.reduceat(kernels[3], firsts)])


def _add(
    surface: np.ndarray, kernels: np.ndarray, xs: np.ndarray, ys: np.ndarray, cell_km: float, feedback: Feedback
) -> np.ndarray:
    """Adds the kernels to a surface, a batch at a time, and each batch only over the cells that it reaches."""
    for start in feedback.each(range(0, kernels.shape[1], KERNELS_AT_ONCE)):
        x, y, variances, weights = kernels[:, start : start + KERNELS_AT_ONCE]
        reach = np.sqrt(-2 * LOWEST_EXPONENT * variances) + 6 * cell_km
        rows, columns = (_between(axis, (c - reach).min(), (c + reach).max()) for axis, c in ((ys, y), (xs, x)))
        along_y = profiles(ys[rows], y, variances, cell_km)
        along_y *= weights[:, None]
        surface[rows, columns] += along_y.T @ profiles(xs[columns], x, variances, cell_km)
    return surface


def _between(axis: np.ndarray, low: float, high: float) -> slice:
    cells = np.flatnonzero((low <= axis) & (axis <= high))
    return slice(cells[0], cells[-1] + 1) if len(cells) else slice(0)


@lru_cache(maxsize=8)
def _blur(cells: int, coarsening: int) -> tuple[np.ndarray, np.ndarray]:
    """The coarse cells' centres along an axis, counted in cells from its start, and their weights (coarse, cells)."""
    centres = coarsening * np.arange(-MARGIN, cells / coarsening + MARGIN + 1)
    variances = np.full(len(centres), (BLUR * coarsening) ** 2)
    return centres, coarsening * profiles(np.arange(cells) + 0.5, centres, variances, 1.0)


def profiles(axis: np.ndarray, centres: np.ndarray, variances: np.ndarray, cell_km: float) -> np.ndarray:
    """Each Gaussian's density at the cell centres along one axis, as an array of shape (kernels, cells)."""
    log_totals = 0.5 * np.log(2 * np.pi * variances)
    narrow = variances < (NARROW * cell_km) ** 2
    if narrow.any():
        # Divide by the sum over the cells around the kernel, so that it keeps exactly its mass.
        offsets = (np.arange(-5, 6) + 0.5 - centres[narrow, None] / cell_km % 1) * cell_km
        log_totals[narrow] = np.logaddexp.reduce(-(offsets**2) / (2 * variances[narrow, None]), axis=1)
        log_totals[narrow] += math.log(cell_km)
    values = np.square(axis - centres[:, None])
    values *= -0.5 / variances[:, None]
    values -= log_totals[:, None]
    np.exp(np.maximum(values, LOWEST_EXPONENT - 10, out=values), out=values)
    return drop_tiny_weights(values, math.exp(LOWEST_EXPONENT))


def drop_tiny_weights(values: np.ndarray, smallest: float) -> np.ndarray:
    """Rounds values below about `smallest` to zero, in place, and faster than a comparison would."""
    values += smallest * 1e16
    values -= smallest * 1e16
    return values
