"""Zone 1 as a few smooth areas, lettered by probability, that a patrol can be sent to.

docs/reference/sectors.md says how they are made.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Callable

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from .contours import ground_within, rings_at
from .feedback import SILENT, Feedback
from .grid import Grid, box_around
from .polygons import edges_of, parts_of, probabilities_in, signed_area, within_study_area
from .sector_sizes import USUAL_SIZES, SectorSizes
from .splitting import split
from .zones import Zone, top_densities

DETAIL_KM = 2.5  # finer cells are pooled to about this size
BLUR_KM = 1.2
SPARE = 1.005  # over the smallest size, so that it also holds when measured in another CRS
TOLERANCE = 0.02  # the sectors together fall short of zone 1's area by no more, if they can help it
CONTOUR_TRIES, GROWTH_TRIES = 6, 25
ARC_STEPS = 6  # in a quarter circle
WELL_INSIDE = 0.6  # of a strip's half width: how far a shape's middle keeps from its edge

Patches = list[Polygon]


@dataclass(frozen=True, eq=False)
class Sector:
    """One smooth area of a forecast's zone 1, large enough to send a patrol to. The likeliest has the letter A.

    >>> from gang_predictor.core.zones import ZoneSizes, top_zones
    >>> grid = Grid.covering((-50, -50, 50, 50), 2.5)
    >>> surface = np.exp(-(grid.x**2 + grid.y[:, None] ** 2) / 200) / (200 * np.pi)
    >>> sectors = find_sectors(surface, grid, top_zones(surface, grid, ZoneSizes()))
    >>> sectors[0].letter, round(sum(sector.probability for sector in sectors), 1)
    ('A', 0.5)
    """

    letter: str
    shape: Polygon  # in km
    area_km2: float
    probability: float


def find_sectors(
    surface: np.ndarray,
    grid: Grid,
    zones: Sequence[Zone],
    sizes: SectorSizes = USUAL_SIZES,
    feedback: Feedback = SILENT,
) -> list[Sector]:
    """A forecast's sectors, the likeliest first. There is none without a zone, or in a study area too small for one."""
    smallest = sizes.smallest_km2 * SPARE
    if not zones or grid.area < sizes.smallest_km2:
        return []
    total = max(zones[0].area_km2, smallest / (1 - TOLERANCE))
    patches = _grown(_Ground(surface, grid, smallest).likeliest(total), grid, smallest, total)
    parts = [part for patch in patches for part in split(patch, smallest, sizes.max_km2, feedback)]
    shapes = [part for part in parts if part.area >= sizes.smallest_km2]
    probabilities = probabilities_in([edges_of(shape) for shape in shapes], surface, grid)
    return [
        Sector(letter_of(rank), shapes[index], shapes[index].area, float(probabilities[index]))
        for rank, index in enumerate(np.argsort(-probabilities, kind="stable").tolist())
    ]


def sector_at(sectors: Sequence[Sector], point: np.ndarray) -> Sector | None:
    """The sector that holds a point in km. On a shared edge, the likelier."""
    place = Point(point)
    return next((sector for sector in sectors if sector.shape.intersects(place)), None)


def middle_of(shape: BaseGeometry, near: Point | None = None) -> np.ndarray:
    """The point well inside a shape that lies nearest to its centroid, or to another point.

    The point farthest from the edge will not do: in a long shape it lies at whichever end is the wider.

    >>> middle_of(Polygon([(0, 0), (40, 0), (40, 4), (0, 4)])).tolist()
    [20.0, 2.0]
    """
    core = shape.buffer(-WELL_INSIDE * shape.area / shape.length, ARC_STEPS)
    return np.array(nearest_points(shape if core.is_empty else core, near or shape.centroid)[0].coords[0])


def letter_of(index: int) -> str:
    """The letter of a sector, counted from 0 as a spreadsheet counts its columns.

    >>> [letter_of(index) for index in (0, 25, 26, 27, 702)]
    ['A', 'Z', 'AA', 'AB', 'AAA']
    """
    return (letter_of(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@dataclass(frozen=True, eq=False)
class _Ground:
    """A forecast, searched for the contour that encloses a given area."""

    surface: np.ndarray
    grid: Grid
    smallest: float

    def likeliest(self, total: float) -> Patches:
        """Patches of nearly this area in all, or failing that of less."""
        cell_area = (self._pooling * self.grid.cell_km) ** 2
        inside = self._blurred[0][self._blurred[1]]

        def contour(area: float) -> Patches:
            count = math.ceil(area / cell_area) + 1
            falling = np.log(top_densities(inside, count)[:count])
            return self._above(float(np.interp(area, (np.arange(len(falling)) + 0.5) * cell_area, falling)))

        under, over = _search(contour, [], total * (1 - TOLERANCE / 2), total, CONTOUR_TRIES)
        if _area(under) < total * (1 - TOLERANCE) and over:
            # Several patches came in at one level. The densest of them may fit.
            densest = [over[index] for index in np.argsort(-self._probabilities(over) / [p.area for p in over])]
            fitting = [patch for patch, sum_ in zip(densest, np.cumsum([p.area for p in densest])) if sum_ <= total]
            under = max(under, fitting, key=lambda patches: self._probabilities(patches).sum())
        if under:
            return under
        row, column = np.unravel_index(np.where(self.grid.inside, self.surface, -1).argmax(), self.grid.shape)
        return [Point(self.grid.x[column], self.grid.y[row]).buffer(min(self.grid.cell_km / 2, 1))]

    def _above(self, height: float) -> Patches:
        """The patches within a contour. A small one is widened if it is then still as dense as the contour."""
        grid, step = self.grid, self._pooling * self.grid.cell_km
        densities = self._blurred[0]
        if not (above := densities >= math.exp(height) * (1 - 1e-9)).any():
            return []
        rows, columns = box = box_around(above, margin=1)
        west, _, _, north = grid.bounds
        north_west = np.array([west + (columns.start - 1.5) * step, north - (rows.start - 1.5) * step])
        rings = rings_at(np.log(densities[box]), height, north_west, step)
        ground = ground_within(self._without_specks(rings, math.exp(height)), self.smallest)
        patches = parts_of(within_study_area(ground, grid))
        small = [patch for patch in patches if patch.area < self.smallest]
        worth = self._probabilities(small) > math.exp(height) * self.smallest
        enough = self.smallest / (1 - TOLERANCE)
        if widened := [
            part for patch in compress(small, worth) for part in _grown([patch], grid, self.smallest, enough)
        ]:
            patches = parts_of(unary_union(patches + widened))
        return [patch for patch in patches if patch.area >= self.smallest]

    def _without_specks(self, rings: list[np.ndarray], density: float) -> list[np.ndarray]:
        """The rings that can have a part in a sector. Making polygons of the others would take most of the time."""
        if not rings:
            return rings
        edges = [np.stack([ring, np.concatenate([ring[1:], ring[:1]])], axis=1) for ring in rings]
        is_large = np.abs([signed_area(ring) for ring in rings]) >= self.smallest * 0.99
        is_dense = probabilities_in(edges, self.surface, self.grid) > density * self.smallest * 0.99
        low, high = np.array([(ring.min(axis=0), ring.max(axis=0)) for ring in rings]).swapaxes(0, 1)
        is_kept = is_large.copy()
        for widened in np.flatnonzero(is_dense & ~is_large):  # which may then reach, and take in, its neighbours
            is_kept |= np.maximum(low[widened] - high, low - high[widened]).max(axis=1) < math.sqrt(self.smallest)
        return list(compress(rings, is_kept))

    def _probabilities(self, patches: Patches) -> np.ndarray:
        return probabilities_in([edges_of(patch) for patch in patches], self.surface, self.grid)

    @property
    def _pooling(self) -> int:
        return max(1, min(int(DETAIL_KM / self.grid.cell_km), *self.grid.shape))

    @cached_property
    def _blurred(self) -> tuple[np.ndarray, np.ndarray]:
        """The blurred density with a rim of two cells, and which cells touch the study area.

        The density runs on one cell past the study area, so that a sector reaches right up to its edge.
        """
        cells = self._pooled(self.grid.inside)
        weight, touched = np.maximum(self._blur(cells), 1e-300), cells[1:-1, 1:-1] > 0
        mass = self._blur(self._pooled(np.where(self.grid.inside, self.surface, 0)))
        return np.maximum(mass / weight, 1e-300), touched

    def _pooled(self, values: np.ndarray) -> np.ndarray:
        """The sums over pooled cells, with a rim of three."""
        pooling = self._pooling
        if pooling > 1:
            values = np.pad(values, [(0, -side % pooling) for side in values.shape])
            values = values.reshape(-1, pooling, values.shape[1] // pooling, pooling).sum(axis=(1, 3))
        rimmed = np.zeros(np.add(values.shape, 6))
        rimmed[3:-3, 3:-3] = values
        return rimmed

    def _blur(self, values: np.ndarray) -> np.ndarray:
        side = min((BLUR_KM / (self._pooling * self.grid.cell_km)) ** 2 / 2, 1 / 3)
        values = side * (values[:-2] + values[2:]) + (1 - 2 * side) * values[1:-1]
        return side * (values[:, :-2] + values[:, 2:]) + (1 - 2 * side) * values[:, 1:-1]


def _grown(patches: Patches, grid: Grid, smallest: float, total: float) -> Patches:
    """The patches widened evenly, within the study area, until they have nearly this area."""
    missing = total * (1 - TOLERANCE / 2) - _area(patches)
    if missing <= total * TOLERANCE / 2:
        return patches
    seed = unary_union(patches)

    def widened(km: float) -> Patches:
        parts = parts_of(within_study_area(seed.buffer(km, ARC_STEPS), grid))
        return [part for part in parts if part.area >= smallest] or [max(parts, key=lambda part: part.area)]

    return _search(widened, patches, _margin(seed.length, missing, len(patches)), total, GROWTH_TRIES)[0]


def _search(
    make: Callable[[float], Patches], at_zero: Patches, guess: float, total: float, tries: int
) -> tuple[Patches, Patches]:
    """Of patches that grow with a number: the largest found within `total`, and the smallest found over it."""
    aim, under, over = total * (1 - TOLERANCE / 2), at_zero, Patches()
    low, high, start = 0.0, math.inf, _area(at_zero)
    for _ in range(tries):
        patches = make(guess)
        if _area(patches) > total:
            high, over = guess, patches
        else:
            low, under = guess, patches
            if _area(under) >= total * (1 - TOLERANCE):
                break
        if over:
            share = (aim - _area(under)) / (_area(over) - _area(under))
            guess = low + (high - low) * min(max(share, 0.1), 0.98)
        else:
            guess *= (aim - start) / max(_area(under) - start, (aim - start) / 3)
    return under, over


def _margin(perimeter: float, gain: float, count: int = 1) -> float:
    """How far to widen `count` convex shapes with this perimeter in all, for them to gain this area."""
    return (math.sqrt(perimeter**2 + 4 * math.pi * count * gain) - perimeter) / (2 * math.pi * count)


def _area(patches: Patches) -> float:
    return sum(patch.area for patch in patches)
