"""How well a map foretold one sighting."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .grid import Grid, box_around

DENSITY_FLOOR = 1e-12
CURVE_POWERS = np.linspace(0, 1, 120)  # where the points that are kept of a proximity curve lie


@dataclass(frozen=True, eq=False)
class Score:
    """How well one map foretold one sighting, by the paper's two measures and by the density that it gave.

    Imagine watching the map's cells one by one, the likeliest first. RAM, the required area to monitor, is the area
    watched when the sighting's cell is reached. The proximity curve is the distance from the sighting to the nearest
    watched cell, and AUPC is its mean over the whole study area. A sighting outside the area is a miss, whose
    RAM is the whole area.
    """

    ram_km2: float  # the area of all cells at least as dense as the sighting's
    aupc_km: float  # the mean of the proximity curve
    density: float  # in the sighting's cell, per km²
    inside: bool
    curve_km2: np.ndarray  # a few points of the proximity curve: the area watched,
    curve_km: np.ndarray  # and the distance from it to the sighting

    @property
    def log_density(self) -> float:
        """The natural logarithm of the density, with a floor so that a miss stays finite."""
        return math.log(max(self.density, DENSITY_FLOOR))


def score(surface: np.ndarray, grid: Grid, point: np.ndarray, study_area_km2: float | None = None) -> Score:
    """Scores a map, as probability per km² on a grid, against a sighting at `point`, in km.

    The grid may be a window of a study area of `study_area_km2`, if it has every cell as dense as the sighting's.

    >>> found = score(np.array([[0.5, 0.3, 0.2]]), Grid.covering((0, 0, 3, 1), 1), np.array([1.5, 0.5]))
    >>> found.ram_km2, round(found.aupc_km, 2)
    (2, 0.33)
    """
    cell = grid.cell_of(point)
    density = 0.0 if cell is None else float(surface[cell])
    # Once the sighting's own cell is in, the curve is zero, so less dense cells do not matter.
    watched = grid.inside & (surface >= density)
    rows, columns = box = box_around(watched)
    squared = ((grid.y[rows] - point[1]) ** 2)[:, None] + (grid.x[columns] - point[0]) ** 2
    if cell is not None:
        squared[cell[0] - rows.start, cell[1] - columns.start] = 0
    levels, lengths = _proximity_steps(surface[box][watched[box]], squared[watched[box]])
    count = int(lengths.sum())
    shown = _shown_counts(count)
    return Score(
        ram_km2=count * grid.cell_area,
        aupc_km=float(levels @ lengths) * grid.cell_area / (study_area_km2 or grid.area),
        density=density,
        inside=cell is not None,
        curve_km2=shown * grid.cell_area,
        curve_km=levels[np.searchsorted(np.cumsum(lengths), shown)],
    )


def _proximity_steps(densities: np.ndarray, squared: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distance to the nearest of the top k cells, as its falling levels and how many k each lasts for.

    Among tied cells the farthest come first. Only a cell nearer than the very first can start a level, so only those
    are sorted; the others are counted into the level that they follow.
    """
    first = squared[densities == densities.max()].max()
    is_nearer = squared < first
    nearer, nearer_densities = squared[is_nearer], densities[is_nearer]
    order = np.lexsort((-nearer, -nearer_densities))
    nearest = np.minimum.accumulate(np.concatenate([[first], nearer[order]]))
    starts = np.flatnonzero(nearest[:-1] > nearest[1:])
    others, rising = densities[~is_nearer], nearer_densities[order[starts[::-1]]]
    before = np.bincount(rising.searchsorted(others, "right"), minlength=len(starts) + 1)[::-1]
    bounds = np.concatenate([[0], starts, [len(order)]])
    return np.sqrt(nearest[np.concatenate([[0], starts + 1])]), before + bounds[1:] - bounds[:-1]


def _shown_counts(cells: int) -> np.ndarray:
    """Whole numbers from 1 to `cells`, about even in the logarithm."""
    counts = np.rint(cells**CURVE_POWERS).astype(int)
    return counts[np.append(True, counts[1:] > counts[:-1])]


def wilson_interval(hits: int, trials: int) -> tuple[float, float]:
    """The 95% interval of a hit rate, by Wilson's method.

    >>> [round(end, 3) for end in wilson_interval(19, 48)]
    [0.27, 0.537]
    """
    z = 1.959964
    centre = (hits + z**2 / 2) / (trials + z**2)
    half = z * math.sqrt(hits * (trials - hits) / trials + z**2 / 4) / (trials + z**2)
    return (centre - half if hits else 0.0), (centre + half if hits < trials else 1.0)
