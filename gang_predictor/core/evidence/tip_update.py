"""Tips as evidence: the live ones multiply a surface by how much likelier they make each cell."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..expert import Expert
from ..feedback import SILENT, Feedback
from ..forecast import Evidence, Forecast, Knowledge, Step, Update
from ..grid import Grid, bounds_of
from ..mixture import round_gaussians
from .tips import FINEST_KM, GRADE_MARKS, GradedTips
from .trust import Trust

KEPT_WITH_ONE_TIP, KEPT_WITH_MORE = 0.1, 0.05  # every cell keeps at least this share of its probability
HIGHEST_LOG_RATIO = 300.0
WINDOW_KM, WINDOW_CELL_KM = 60.0, 2.5  # the ground around a tip that is weighed, also beyond the map's edge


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

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> Step:
        likelihood = TipLikelihood(self.tips.xy, *self.trust.odds(self.tips, forecast.track, forecast.day))
        surface, moved = likelihood.applied_to(forecast.surface, forecast.grid, forecast.beyond, feedback)
        facts = {
            "live_tips": len(self.tips),
            "tips_as_evidence": True,
            "tip_grades": "".join(GRADE_MARKS[grade] for grade in sorted(self.tips.grades)),
            "tips_share": moved,
            "judged_tips": self.trust.judged,
        }
        return Step(surface, moved, facts=facts, live_tips=self.tips.ungraded)


@dataclass(frozen=True, eq=False)
class TipLikelihood:
    """What the live tips multiply a map by. Each is 1 plus a sum of Gaussians, and they multiply together."""

    places: np.ndarray  # (tips, 2) km
    weights: np.ndarray  # (tips, spreads)
    variances: np.ndarray  # (tips, spreads) km² on each axis

    def applied_to(
        self, surface: np.ndarray, grid: Grid, elsewhere: Callable[[Grid], np.ndarray], feedback: Feedback = SILENT
    ) -> tuple[np.ndarray, float]:
        """The updated surface, and the share of the probability that the tips moved.

        `elsewhere` gives the surface beyond the grid, so that a tip across the border draws probability off the map.
        """
        gained = surface * self._excess(grid, feedback)
        total = float(gained.sum()) * grid.cell_area
        for window, uncounted in self._windows_beyond(grid):
            feedback.check()
            total += float((elsewhere(window) * self._excess(window))[uncounted].sum()) * window.cell_area
        kept = max(1 / (1 + total), KEPT_WITH_ONE_TIP if len(self.places) == 1 else KEPT_WITH_MORE)
        if kept == 1:
            return surface, 0.0
        updated = kept * surface + (1 - kept) / total * gained
        off_the_map = max(1 - float(surface.sum()) * grid.cell_area, 0.0)
        return updated, float(np.maximum(surface - updated, 0).sum()) * grid.cell_area + (1 - kept) * off_the_map

    def _excess(self, grid: Grid, feedback: Feedback = SILENT) -> np.ndarray:
        """The likelihood ratio less 1, over the grid."""
        logs = np.zeros(grid.shape)
        for place, weights, variances in feedback.each(list(zip(self.places, self.weights, self._shared_variances()))):
            logs += np.log1p(round_gaussians(grid, place, weights, variances))
        return np.expm1(np.minimum(logs, HIGHEST_LOG_RATIO))

    def _shared_variances(self) -> np.ndarray:
        """The variances, widened as if agreeing tips shared an error, so that many cannot close in on one village."""
        squared = ((self.places[:, None] - self.places) ** 2).sum(axis=2)
        others = np.exp(-np.minimum(squared / (2 * (5 * FINEST_KM) ** 2), 50)).sum(axis=1) - 1
        return self.variances + FINEST_KM**2 * others[:, None]

    def _windows_beyond(self, grid: Grid) -> Iterator[tuple[Grid, np.ndarray]]:
        """A small grid around each tip near or beyond the edge, with its cells that no earlier grid holds."""
        counted = [grid.bounds]
        for place in self.places:
            window = Grid.covering(bounds_of(place[None], WINDOW_KM), WINDOW_CELL_KM)
            uncounted, x, y = np.ones(window.shape, dtype=bool), window.x, window.y
            for west, south, east, north in counted:
                uncounted &= ~np.outer((south <= y) & (y < north), (west <= x) & (x < east))
            if uncounted.any():
                counted.append(window.bounds)
                yield window, uncounted
