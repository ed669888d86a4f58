"""A sighting of the day itself, under a model that has no walk of its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..expert import Expert
from ..feedback import SILENT, Feedback
from ..forecast import Evidence, EvidenceStep, Forecast, Knowledge, Update
from ..grid import Grid
from ..mixture import SPREADS_HELD, round_gaussians
from .tips import FINEST_KM

SIGHTING_TRUST = 0.95
PLAIN_SHARE = 2 / 3  # of that, what spreads evenly around the sighting; the rest favours the gang's own ground


@dataclass(frozen=True)
class TodaysSighting(Evidence):
    """Draws most of the probability to within a day's walk of a sighting that was made on the forecast's own day."""

    walk_km: float

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Update | None:
        return None if known.days_unseen else _SeenAt(known.track.xy[-1], self.walk_km)


@dataclass(frozen=True, eq=False)
class _SeenAt(Update):
    place: np.ndarray
    walk_km: float

    def reach(self) -> tuple[np.ndarray, float]:
        return self.place[None], SPREADS_HELD * _spread_km(self.walk_km)

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        surface = around_sighting(forecast.surface, forecast.grid, self.place, self.walk_km)
        return EvidenceStep(surface, SIGHTING_TRUST, 1 - SIGHTING_TRUST, facts={"seen_today": True})


def around_sighting(surface: np.ndarray, grid: Grid, place: np.ndarray, walk_km: float) -> np.ndarray:
    """The surface once the gang has been seen at `place` today.

    Unlike a tip, a sighting is believed however unlikely its place, so its share is fixed.
    """
    plain = round_gaussians(grid, place, np.ones(1), np.array([_spread_km(walk_km) ** 2]))
    favoured = plain * surface
    total = float(favoured.sum())
    favoured = favoured / total * plain.sum() if total > 1e-300 else plain
    return (1 - SIGHTING_TRUST) * surface + SIGHTING_TRUST * (PLAIN_SHARE * plain + (1 - PLAIN_SHARE) * favoured)


def _spread_km(walk_km: float) -> float:
    """The spread on each axis that keeps a band within a day's walk six times in seven."""
    return max(walk_km / 2, FINEST_KM)
