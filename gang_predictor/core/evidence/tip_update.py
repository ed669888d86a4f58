"""Tips as evidence: the live ones multiply a surface by how much likelier they make each cell."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..expert import Expert
from ..feedback import SILENT, Feedback
from ..forecast import Evidence, EvidenceStep, Forecast, Knowledge, Update
from ..gaussians import drop_tiny_weights, profiles
from ..grid import Grid
from .tips import FINEST_KM, GRADE_MARKS, GradedTips
from .trust import Trust

KEPT_WITH_ONE_TIP, KEPT_WITH_MORE = 0.1, 0.05  # every cell keeps at least this share of its probability
HIGHEST_LOG_RATIO = 300.0
WINDOW_KM, WINDOW_CELL_KM = 60.0, 2.5  # the ground around a tip that is weighed, also beyond the map's edge
TILE_KM = 120.0  # that ground is weighed in tiles of this side,
TILE_SPREADS = 6.0  # each with the tips that lie within so many of their own standard deviations
TIPS_AT_ONCE, CELLS_AT_ONCE = 16, 1_000_000  # the product of so many tips' ratios cannot overflow
TIP_WORK = 3000  # for the progress bar: the time that a tip takes on any grid, in cells


@dataclass(frozen=True, eq=False)
class TipEvidence(Evidence):
    """One gang's tips with copies removed, and the trust that each grade had earned by any day."""

    tips: GradedTips
    trust_on: Callable[[int], Trust]
    tip_days: int  # how long a tip stays live

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> LiveTips | None:
        live = self.tips.live(known.track, known.day, self.tip_days, known.today)
        return LiveTips(live, self.trust_on(known.learnt_before)) if len(live) else None


@dataclass(frozen=True, eq=False)
class LiveTips(Update):
    """The tips that count on one day, and the trust that each grade had earned by then."""

    tips: GradedTips
    trust: Trust

    def marks(self) -> np.ndarray:
        return self.tips.xy

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        likelihood = TipLikelihood(self.tips.xy, *self.trust.odds(self.tips, forecast.track, forecast.day))
        surface, moved = likelihood.applied_to(forecast.surface, forecast.grid, forecast.beyond, feedback)
        facts = {
            "live_tips": len(self.tips),
            "tips_as_evidence": True,
            "tip_grades": "".join(GRADE_MARKS[grade] for grade in sorted(self.tips.grades)),
            "tips_share": moved,
            "judged_tips": self.trust.judged,
        }
        return EvidenceStep(surface, moved, facts=facts, live_tips=self.tips.ungraded)


@dataclass(frozen=True, eq=False)
class TipLikelihood:
    """What the live tips multiply a map by: for each tip, 1 plus a sum of Gaussians on the middle of its square.

    The 1 stands for the tip being false, and the Gaussians for its being true, each with another size of error.
    """

    places: np.ndarray  # (tips, 2) km
    weights: np.ndarray  # (tips, spreads)
    variances: np.ndarray  # (tips, spreads) km² on each axis

    def applied_to(
        self, surface: np.ndarray, grid: Grid, elsewhere: Callable[[Grid], np.ndarray], feedback: Feedback = SILENT
    ) -> tuple[np.ndarray, float]:
        """The updated surface, and the share of the probability that the tips moved.

        `elsewhere` gives the surface beyond the grid, so that a tip across the border draws probability off the map.
        """
        tiles = [(tile, beyond, self._reaching(tile)) for tile, beyond in self._tiles_beyond(grid)]
        on_the_map = self._reaching(grid)
        work = [1 + len(tips) * (part.inside.size + TIP_WORK) for part, _, tips in [(grid, 0, on_the_map), *tiles]]
        stretches = (stretch for _, stretch in feedback.split(work, work))
        gained = surface * self._excess(grid, on_the_map, next(stretches))
        total = float(gained.sum()) * grid.cell_area
        for (tile, beyond, tips), stretch in zip(tiles, stretches):
            total += float((elsewhere(tile) * self._excess(tile, tips, stretch))[beyond].sum()) * tile.cell_area
        kept = max(1 / (1 + total), KEPT_WITH_ONE_TIP if len(self.places) == 1 else KEPT_WITH_MORE)
        if kept == 1:
            return surface, 0.0
        updated = kept * surface + (1 - kept) / total * gained
        off_the_map = max(1 - float(surface.sum()) * grid.cell_area, 0.0)
        return updated, float(np.maximum(surface - updated, 0).sum()) * grid.cell_area + (1 - kept) * off_the_map

    def _excess(self, grid: Grid, tips: np.ndarray, feedback: Feedback) -> np.ndarray:
        """The likelihood ratio of the tips with these indices, less 1, over the grid."""
        logs, at_once = np.zeros(grid.shape), min(TIPS_AT_ONCE, 1 + CELLS_AT_ONCE // grid.inside.size)
        for start in feedback.each(range(0, len(tips), at_once)):
            some = tips[start : start + at_once]
            variances = self._shared_variances[some]
            along_x, along_y = (
                profiles(axis, centres.repeat(variances.shape[1]), variances.ravel(), grid.cell_km)
                for axis, centres in zip((grid.x, grid.y), self.places[some].T)
            )
            along_y = drop_tiny_weights(along_y * self.weights[some].reshape(-1, 1), 1e-100)
            by_tip = along_y.reshape(*variances.shape, -1).swapaxes(1, 2) @ along_x.reshape(*variances.shape, -1)
            logs += np.log1p(by_tip[0]) if len(some) == 1 else np.log((by_tip + 1).prod(axis=0))
        return np.expm1(np.minimum(logs, HIGHEST_LOG_RATIO))

    def _reaching(self, grid: Grid) -> np.ndarray:
        """The indices of the tips that lie near enough to a grid to change any of its cells."""
        corners = np.reshape(grid.bounds, (2, 2))
        squared = ((self.places - self.places.clip(*corners)) ** 2).sum(axis=1)
        return np.flatnonzero(squared <= TILE_SPREADS**2 * self._shared_variances.max(axis=1))

    @cached_property
    def _shared_variances(self) -> np.ndarray:
        """The variances, widened as if agreeing tips shared an error, so that many cannot close in on one village."""
        # Counted on a lattice, the neighbours of all tips are two matrix products, however many the tips are.
        lattice = WINDOW_CELL_KM * np.round(self.places / WINDOW_CELL_KM)
        (xs, columns), (ys, rows) = (np.unique(axis, return_inverse=True) for axis in lattice.T)
        counts = np.bincount(rows * len(xs) + columns, minlength=len(ys) * len(xs)).reshape(len(ys), len(xs))
        near_y, near_x = (np.exp(-np.minimum((a[:, None] - a) ** 2 / (2 * (5 * FINEST_KM) ** 2), 50)) for a in (ys, xs))
        others = (near_y @ counts @ near_x)[rows, columns] - 1
        return self.variances + FINEST_KM**2 * others[:, None]

    def _tiles_beyond(self, grid: Grid) -> Iterator[tuple[Grid, np.ndarray]]:
        """The tiles that hold the ground around the tips, if they reach past the grid, with their cells that do."""
        corners = WINDOW_KM * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
        west, south, east, north = grid.bounds
        around = self.places[:, None] + corners
        past_the_edge = ((around < (west, south)) | (around > (east, north))).any(axis=(1, 2))
        for x, y in TILE_KM * np.unique(np.floor(around[past_the_edge].reshape(-1, 2) / TILE_KM), axis=0):
            tile = Grid.covering((x, y, x + TILE_KM, y + TILE_KM), WINDOW_CELL_KM)
            on_the_grid = np.outer((south <= tile.y) & (tile.y < north), (west <= tile.x) & (tile.x < east))
            if not on_the_grid.all():
                yield tile, ~on_the_grid
