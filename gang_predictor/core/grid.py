"""Square cells over the study area, in kilometres of the working CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .errors import UserError
from .text import tr

MAX_CELLS = 9_000_000

Bounds = tuple[float, float, float, float]  # west, south, east, north


@dataclass(frozen=True, eq=False)
class Grid:
    """The square cells of a map, and which of them lie in the study area.

    Their edges lie on multiples of `cell_km`, so all grids of one cell size line up. An array over them has the shape
    (rows, columns), with the north row first.

    >>> grid = Grid.covering((0, 0, 10, 5), 2.5)
    >>> grid.shape, grid.area, grid.cell_of(np.array([6.0, 4.0]))
    ((2, 4), 50.0, (0, 2))
    """

    cell_km: float
    west_index: int  # the west edge, in cells from the origin
    north_index: int  # and the north edge
    inside: np.ndarray  # (rows, columns) bool: the cell's centre is in the study area

    @classmethod
    def covering(cls, bounds: Bounds, cell_km: float) -> Grid:
        """The smallest grid that covers the bounds.

        >>> Grid.covering((1.0, 1.0, 6.0, 3.0), 2.5).bounds
        (0.0, 0.0, 7.5, 5.0)
        """
        # Rounding keeps a boundary that lies on a cell edge from gaining a row through reprojection noise.
        west, south, east, north = (round(edge / cell_km, 6) for edge in bounds)
        columns = max(1, math.ceil(east) - math.floor(west))
        rows = max(1, math.ceil(north) - math.floor(south))
        if rows * columns > MAX_CELLS:
            raise UserError(
                tr(
                    "Cells of {cell:g} km would make {cells:,} cells over this area, and the limit is {limit:,}. "
                    'Set "Cell size (km)" (CELL_KM) to {enough:.2g} or more, or choose a smaller study area.',
                    cell=cell_km,
                    cells=rows * columns,
                    limit=MAX_CELLS,
                    enough=1.1 * cell_km * math.sqrt(rows * columns / MAX_CELLS),
                )
            )
        return cls(cell_km, math.floor(west), math.floor(south) + rows, np.ones((rows, columns), dtype=bool))

    def limited_to(self, inside: np.ndarray) -> Grid:
        """The same cells, with only those marked in `inside` counted as the study area."""
        return replace(self, inside=inside)

    def window(self, rows: slice, columns: slice) -> Grid:
        """The part of this grid that `array[rows, columns]` covers. Each slice needs a start."""
        west, north = self.west_index + int(columns.start), self.north_index - int(rows.start)
        return Grid(self.cell_km, west, north, self.inside[rows, columns])

    def single_cell(self, cell: tuple[int, int]) -> Grid:
        """A grid of only the cell at this (row, column)."""
        return Grid(self.cell_km, self.west_index + cell[1], self.north_index - cell[0], np.ones((1, 1), dtype=bool))

    @property
    def shape(self) -> tuple[int, int]:
        return self.inside.shape[0], self.inside.shape[1]

    @property
    def cell_area(self) -> float:
        return self.cell_km**2

    @cached_property
    def area(self) -> float:
        """The study area, in km²."""
        return int(np.count_nonzero(self.inside)) * self.cell_area

    @property
    def bounds(self) -> Bounds:
        rows, columns = self.shape
        west, north, size = self.west_index, self.north_index, self.cell_km
        return west * size, (north - rows) * size, (west + columns) * size, north * size

    @cached_property
    def x(self) -> np.ndarray:
        """The easting of each column's centre."""
        return (self.west_index + 0.5 + np.arange(self.shape[1])) * self.cell_km

    @cached_property
    def y(self) -> np.ndarray:
        """The northing of each row's centre, falling."""
        return (self.north_index - 0.5 - np.arange(self.shape[0])) * self.cell_km

    def cell_of(self, point: np.ndarray) -> tuple[int, int] | None:
        """The (row, column) that holds a point, or None outside the study area."""
        row = math.floor(self.north_index - point[1] / self.cell_km)
        column = math.floor(point[0] / self.cell_km - self.west_index)
        rows, columns = self.shape
        if 0 <= row < rows and 0 <= column < columns and self.inside[row, column]:
            return row, column
        return None

    def distances_to(self, point: np.ndarray) -> np.ndarray:
        """The distance from every cell's centre to a point, in km."""
        return np.sqrt((self.y[:, None] - point[1]) ** 2 + (self.x - point[0]) ** 2)

    def count_within(self, points: np.ndarray, radius_km: float) -> np.ndarray:
        """For every cell, how many of `points` (n, 2) lie within the radius of its centre."""
        counts = np.zeros(self.shape, dtype=np.int32)
        x, y = self.x, self.y
        for point_x, point_y in points:
            rows, columns = (np.flatnonzero(np.abs(offsets) <= radius_km) for offsets in (y - point_y, x - point_x))
            squared = (y[rows, None] - point_y) ** 2 + (x[columns] - point_x) ** 2
            counts[rows[:, None], columns] += squared <= radius_km**2
        return counts


def box_around(marked: np.ndarray, margin: int = 0) -> tuple[slice, slice]:
    """The rows and columns that hold every marked cell, of which there must be one, and so many more on each side."""
    rows, columns = (np.flatnonzero(marked.any(axis=other)) for other in (1, 0))
    north, west = max(rows[0] - margin, 0), max(columns[0] - margin, 0)
    return slice(north, rows[-1] + margin + 1), slice(west, columns[-1] + margin + 1)


def bounds_of(points: np.ndarray, margin_km: float = 0.0) -> Bounds:
    """The box around `points` (n, 2), with a margin on every side."""
    west, south, east, north = np.append(points.min(axis=0) - margin_km, points.max(axis=0) + margin_km).tolist()
    return west, south, east, north
