"""Slow, obvious versions of the numerics."""

import itertools
import math

import numpy as np


def time_weight(theta, day, target):
    """The paper's w(day, target), with day 1 as the first day."""
    return math.exp(-(target - day) / theta) / sum(math.exp(-(target - j) / theta) for j in range(1, target))


def kernel(offset, sd):
    return math.exp(-(offset[0] ** 2 + offset[1] ** 2) / (2 * sd**2)) / (2 * math.pi * sd**2)


def proposition_1(days, xy, target, theta, h, point):
    """Lists every chain of missing days from a sighting to the target."""
    missing = [day for day in range(1, target) if day not in days]
    total = 0.0
    for day, place in zip(days, xy):
        later = [each for each in missing if each > day]
        for hops in range(len(later) + 1):
            for chain in itertools.combinations(later, hops):
                stops = (day, *chain, target)
                weight = math.prod(time_weight(theta, a, b) for a, b in zip(stops, stops[1:]))
                total += weight * kernel(np.subtract(point, place), h * math.sqrt(hops + 1))
    return total


def day_by_day(days, target, theta):
    """(sightings, hops): the weights by a plain walk over the days, with no hop count cut off."""
    weights = np.zeros((len(days), target))
    for day in range(1, target):
        share = (1 - math.exp(-1 / theta)) / (1 - math.exp(-day / theta))
        before, weights = weights, (1 - share) * weights
        if day in days:
            weights[days.index(day), 0] = share
        else:
            weights[:, 1:] += share * before[:, :-1]
    return weights


def density_day_by_day(days, xy, target, theta, h, point):
    variances = h**2 * np.arange(1, target + 1)
    squared = ((np.asarray(xy) - point) ** 2).sum(axis=1)[:, None]
    return float((day_by_day(days, target, theta) * np.exp(-squared / (2 * variances)) / (2 * np.pi * variances)).sum())


def ram_and_aupc(surface, grid, point):
    own = grid.cell_of(point)
    cells = [
        (surface[row, column], 0.0 if (row, column) == own else math.dist((grid.x[column], grid.y[row]), point))
        for row, column in zip(*np.nonzero(grid.inside))
    ]
    ram = sum(own is None or density >= surface[own] for density, _ in cells) * grid.cell_area
    distances = [distance for _, distance in sorted(cells, reverse=True)]
    return ram, np.mean([min(distances[:k]) for k in range(1, len(cells) + 1)])
