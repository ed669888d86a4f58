"""The expert prior: where officers would look, from forest, camps, the last sightings and tips."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, lru_cache

import numpy as np
from shapely.geometry import MultiPoint

from .grid import Grid, bounds_of
from .settings import ExpertRules
from .track import Track


@dataclass(frozen=True, eq=False)
class Tips:
    """The days and the places of one gang's tips, without their grades."""

    days: np.ndarray = field(default_factory=lambda: np.zeros(0, dtype=int))  # (n,) the day each was received
    xy: np.ndarray = field(default_factory=lambda: np.zeros((0, 2)))  # (n, 2) km

    def __len__(self) -> int:
        return len(self.days)

    def live(self, day: int, tip_days: int, today: int | None = None) -> Tips:
        """The tips that are at most `tip_days` old on `day`, and had been received by then, or by `today`."""
        kept = (self.days <= (day if today is None else today)) & (day - self.days <= tip_days)
        return Tips(self.days[kept], self.xy[kept])


NO_TIPS = Tips()


class Condition(Enum):
    """What a cell must pass to count without a tip, in the order of checking."""

    HULL = 1
    FOREST = 2
    CAMPS = 3


@dataclass(frozen=True, eq=False)
class ExpertMap:
    """The expert prior on one day: the cells that an `Expert` marked, scaled to a total probability of 1."""

    density: np.ndarray  # per km² over the grid; all zero when the map is empty
    live_tips: Tips
    marked_by_tips: bool
    emptied_by: Condition | None  # the condition that left no cell but those near tips

    @property
    def is_empty(self) -> bool:
        return self.emptied_by is not None and not self.marked_by_tips


@dataclass(frozen=True, eq=False)
class Expert:
    """The paper's stand-in for an experienced officer: it marks, on one grid, where to look for one gang.

    A cell is marked if it lies near the last sightings, in dense forest and away from camps, and once more for each
    live tip near it. A layer that is None drops its condition.

    >>> expert = Expert(Grid.covering((-20, -20, 20, 20), 1), ExpertRules())
    >>> int(np.count_nonzero(expert.map_for(Track(np.array([1]), np.zeros((1, 2))), 2).density))
    316
    """

    grid: Grid
    rules: ExpertRules
    forest_density: np.ndarray | None = None  # over the grid; NaN is unknown, and passes
    camps: np.ndarray | None = None  # (n, 2) km
    tips: Tips = NO_TIPS

    def map_for(self, track: Track, day: int, live: Tips | None = None) -> ExpertMap:
        """The prior for `day`, from the sightings known then. `live` takes the place of the expert's own live tips."""
        corners = tuple(map(tuple, track.xy[-self.rules.hull_sightings :].tolist()))
        marked = _near_hull(self.grid, corners, self.rules.hull_km) & self.grid.inside
        emptied_by = None if marked.any() else Condition.HULL
        for condition, passes in self._ground:
            marked &= passes
            if emptied_by is None and not marked.any():
                emptied_by = condition
        live = self.tips.live(day, self.rules.tip_days) if live is None else live
        marks, cells = marked, int(np.count_nonzero(marked))
        if len(live):
            marks = self.grid.count_within(live.xy, self.rules.tip_km) * self.grid.inside + marked
        total = int(marks.sum()) if len(live) else cells
        return ExpertMap(marks * (1 / (max(total, 1) * self.grid.cell_area)), live, total > cells, emptied_by)

    @property
    def near_camps(self) -> np.ndarray:
        """The cells that lie too near a camp. The array is shared, and must not be changed."""
        camps = b"" if self.camps is None else np.asarray(self.camps, dtype=float).tobytes()
        return _near_camps(self.grid, camps, self.rules.camp_km)

    @cached_property
    def _ground(self) -> list[tuple[Condition, np.ndarray]]:
        conditions = []
        if self.forest_density is not None:
            # A density stored in single precision can fall a hair short of the threshold that it equals.
            conditions.append((Condition.FOREST, ~(self.forest_density < self.rules.min_forest - 1e-7)))
        if self.camps is not None:
            conditions.append((Condition.CAMPS, ~self.near_camps))
        return conditions


@lru_cache(maxsize=4)  # every gang of a study area has the same
def _near_camps(grid: Grid, camps: bytes, radius_km: float) -> np.ndarray:
    return grid.count_within(np.frombuffer(camps).reshape(-1, 2), radius_km) > 0


@lru_cache(maxsize=1)  # a back-test asks again for each model
def _near_hull(grid: Grid, points: tuple[tuple[float, ...], ...], radius_km: float) -> np.ndarray:
    """The cells whose centres lie within the radius of the points' convex hull, which may be a point or a line."""
    # shapely 1.8 measures a distance one point at a time, and its buffer is a polygon that misses cells on the rim.
    hull = MultiPoint(points).convex_hull
    is_polygon = hull.geom_type == "Polygon"
    corners = np.array((hull.exterior if is_polygon else hull).coords)
    starts = corners[:-1] if len(corners) > 1 else corners
    edges = corners[-len(starts) :] - starts
    west, south, east, north = bounds_of(corners, radius_km)
    rows, columns = (south <= grid.y) & (grid.y <= north), (west <= grid.x) & (grid.x <= east)
    near, turns = np.zeros((2, rows.sum(), columns.sum()), dtype=int)
    for (start_x, start_y), (edge_x, edge_y) in zip(starts, edges):
        x, y = grid.x[columns] - start_x, grid.y[rows, None] - start_y
        along = np.minimum(np.maximum((x * edge_x + y * edge_y) / max(edge_x**2 + edge_y**2, 1e-30), 0), 1)
        near += (x - along * edge_x) ** 2 + (y - along * edge_y) ** 2 <= radius_km**2
        turns += np.where(edge_x * y > edge_y * x, 1, -1)
    marked = np.zeros(grid.shape, dtype=bool)
    # A cell inside the hull lies on the same side of every edge.
    marked[np.outer(rows, columns)] = ((near > 0) | (is_polygon & (np.abs(turns) == len(edges)))).ravel()
    return marked
