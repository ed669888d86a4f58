"""Polygons in kilometres over a grid: the probability that they hold, and the study area's own outline."""

from __future__ import annotations

import math
from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from shapely.geometry import Point, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from .grid import Grid

DISC_SIDES = 48  # the outline then strays by under 0.15% of the radius

_study_outlines: WeakKeyDictionary[Grid, BaseGeometry] = WeakKeyDictionary()


def parts_of(shape: BaseGeometry) -> list[Polygon]:
    """The polygons of any geometry, without the lines and points that an overlay can leave."""
    if isinstance(shape, Polygon):
        return [] if shape.is_empty else [shape]
    return [polygon for part in getattr(shape, "geoms", ()) for polygon in parts_of(part)]


def signed_area(ring: np.ndarray) -> float:
    """The area within a ring (n, 2), which is negative if it runs clockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def edges_of(shape: BaseGeometry) -> np.ndarray:
    """The start and the end of a shape's every edge, as an array (n, 2, 2). Each has the inside on its left."""
    edges = [np.empty((0, 2, 2))]
    for polygon in parts_of(shape):
        for index, ring in enumerate([polygon.exterior, *polygon.interiors]):
            points = np.asarray(ring.coords)[:, :2]
            points = points if (signed_area(points) > 0) == (index == 0) else points[::-1]
            edges.append(np.stack([points[:-1], points[1:]], axis=1))
    return np.concatenate(edges)


class Overlay:
    """Shapes laid over a grid once, so that any number of surfaces can then be summed over each of them.

    `edges` (n, 2, 2) are all the shapes' `edges_of`, and `owners` (n,) numbers the shape, below `count`, of each.
    By Green's theorem, a surface's sum over a shape is the integral, around its outline, of the row's sum to the west.
    That sum is linear within a cell, so cutting the edges at the cells' sides makes the result exact.

    >>> grid, edges = Grid.covering((0, 0, 10, 10), 2.5), edges_of(box(1, 1, 4, 3))
    >>> Overlay(edges, np.zeros(4, int), 1, grid).probabilities(np.full(grid.shape, 0.01)).round(6).tolist()
    [0.06]
    """

    def __init__(self, edges: np.ndarray, owners: np.ndarray, count: int, grid: Grid) -> None:
        edges = edges * (1 / grid.cell_km, -1 / grid.cell_km) + (-grid.west_index, grid.north_index)
        size, ends = np.array(grid.shape[::-1]), edges.reshape(-1, 2) if len(edges) else np.zeros((1, 2))
        west, north = corner = np.clip(np.floor(ends.min(axis=0)), 0, size - 1).astype(int)
        east, south = np.clip(np.ceil(ends.max(axis=0)), corner + 1, size).astype(int)
        width, height = east - west, south - north

        edge, middles, drops = _cut_at_cells(edges - corner, (width, height))
        counts = (drops != 0) & (middles[:, 1] >= 0) & (middles[:, 1] <= height)
        x, y = np.clip(middles[counts, 0], 0, width), middles[counts, 1]
        row, column = np.minimum(y, height - 1).astype(int), np.minimum(x, width - 1).astype(int)
        rows, row = np.unique(row, return_inverse=True)  # only the rows that some edge crosses are summed
        self._window, self._count = np.s_[north + rows, west:east], count
        self._inside, self._owners, self._cells = grid.inside[self._window], owners[edge[counts]], row * width + column
        self._to_the_east, self._weights = column + 1 - x, -drops[counts] * grid.cell_area

    @classmethod
    def of_discs(cls, centres: np.ndarray, radius_km: float, grid: Grid) -> Overlay:
        """A disc on each centre (n, 2), as a many-sided polygon of the same area. A centre may be NaN."""
        low, high = np.reshape(grid.bounds, (2, 2))
        near = np.flatnonzero(((low - radius_km < centres) & (centres < high + radius_km)).all(axis=1))
        turns, step = np.linspace(0, 2 * np.pi, DISC_SIDES + 1, retstep=True)
        ring = radius_km * math.sqrt(step / math.sin(step)) * np.column_stack([np.cos(turns), np.sin(turns)])
        edges = centres[near, None, None] + np.stack([ring[:-1], ring[1:]], axis=1)
        return cls(edges.reshape(-1, 2, 2), near.repeat(DISC_SIDES), len(centres), grid)

    def probabilities(self, surface: np.ndarray) -> np.ndarray:
        """The probability in each shape, from a surface per km². Cells outside the study area count for nothing."""
        cells = np.where(self._inside, surface[self._window], 0.0)
        to_the_west = cells.cumsum(axis=1).take(self._cells) - self._to_the_east * cells.take(self._cells)
        return np.bincount(self._owners, to_the_west * self._weights, self._count).clip(min=0.0)


def joined_edges(outlines: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Several shapes' `edges_of` in one array, and the number of the shape that each edge belongs to."""
    owners = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
    return np.concatenate([np.empty((0, 2, 2)), *outlines]), owners


def probabilities_in(outlines: Sequence[np.ndarray], surface: np.ndarray, grid: Grid) -> np.ndarray:
    """One surface's sum over each shape, given as its `edges_of`, with part cells in proportion."""
    return Overlay(*joined_edges(outlines), len(outlines), grid).probabilities(surface)


def _cut_at_cells(edges: np.ndarray, size: tuple[int, int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cuts edges at the whole numbers from 0 to `size`. Gives each piece's edge, its middle and its change in y."""
    starts, steps, numbers = edges[:, 0], edges[:, 1] - edges[:, 0], np.arange(len(edges))
    cuts = [np.arange(len(edges) + 1.0)]  # an edge's number, plus the share of it that lies before the cut
    for axis in (0, 1):
        one, other = edges[:, 0, axis], edges[:, 1, axis]
        first = np.maximum(np.floor(np.minimum(one, other)) + 1, 0)
        counts = (np.minimum(np.ceil(np.maximum(one, other)), size[axis] + 1) - first).clip(min=0).astype(int)
        edge = np.repeat(numbers, counts)
        lines = first[edge] + np.arange(len(edge)) - (counts.cumsum() - counts)[edge]
        cuts.append(edge + (lines - one[edge]) / steps[edge, axis])
    ordered = np.sort(np.concatenate(cuts), kind="stable")
    edge, lengths = np.minimum(ordered[:-1].astype(int), len(edges) - 1), np.diff(ordered)
    middles = starts[edge] + (ordered[:-1] - edge + lengths / 2)[:, None] * steps[edge]
    return edge, middles, lengths * steps[edge, 1]


def distances_to(shape: BaseGeometry, points: np.ndarray, farthest: float) -> np.ndarray:
    """The distance from each point (n, 2) to a shape: 0 inside it, and infinite where clearly over `farthest`."""
    low, high = np.reshape(shape.bounds, (2, 2))
    distances = np.full(len(points), np.inf)
    for index in np.flatnonzero(np.hypot(*(np.clip(points, low, high) - points).T) <= farthest):
        distances[index] = shape.distance(Point(points[index]))
    return distances


def within_study_area(shape: BaseGeometry, grid: Grid) -> BaseGeometry:
    """The part of a shape that lies on the study area's cells."""
    if grid not in _study_outlines:  # a back-test asks about one grid for every morning
        _study_outlines[grid] = _outline(grid)
    return shape.intersection(_study_outlines[grid])


def _outline(grid: Grid) -> BaseGeometry:
    if grid.inside.all():
        return box(*grid.bounds)
    rows, columns = np.nonzero(np.diff(grid.inside, axis=1, prepend=False, append=False))
    x, y = (grid.west_index + columns) * grid.cell_km, grid.north_index - rows[::2]
    strips = zip(x[::2], (y - 1) * grid.cell_km, x[1::2], y * grid.cell_km)
    return unary_union([box(*strip) for strip in strips]).simplify(0)
