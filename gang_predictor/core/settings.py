"""What a user can set, with the defaults. Each field is the parameter of the same name in capitals.

The dialogs read this when QGIS starts, so it imports no numpy.
"""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from .models import DEFAULT_MODEL

QUADRATURE, PARTICLE_FILTER = range(2)
AUTOMATIC, AS_EVIDENCE, PAPERS_BLEND = range(3)  # TIP_USE
IF_REALLY_TODAY, COUNT, LEAVE_OUT = range(3)  # SAME_DAY
CELL_KM = 2.5


@dataclass(frozen=True)
class ModelSettings:
    """Which model forecasts, and how it is fitted."""

    model: int = DEFAULT_MODEL
    inference: int = QUADRATURE
    particles: int = 2000
    seed: int = 0
    theta_days: float | None = None
    bandwidth_km: float | None = None
    theta_min_days: float = 1.0
    theta_max_days: float = 1000.0
    bandwidth_min_km: float = 0.5
    bandwidth_max_km: float = 50.0
    position_error_km: float = 2.0


@dataclass(frozen=True)
class ExpertRules:
    """The thresholds and the weights of the paper's expert prior. Evidence shares those on forest, camps and tips."""

    use_prior: bool = True
    min_forest: float = 0.5
    camp_km: float = 3.0
    hull_sightings: int = 3
    hull_km: float = 10.0
    tip_km: float = 10.0
    tip_days: int = 10
    weight_with_tip: float = 0.5
    weight_no_tip: float = 0.1
    learn_weight: bool = False


@dataclass(frozen=True)
class EvidenceSettings:
    """How tips, other groups' ground and a sighting of the day itself are used."""

    tip_use: int = AUTOMATIC
    common_ground: bool = True
    same_day: int = IF_REALLY_TODAY
    day_walk_km: float = 15.0

    def counts_sightings_of(self, date: datetime.date) -> bool:
        """Whether a forecast for `date` counts the sightings of that day."""
        return self.same_day == COUNT or (self.same_day == IF_REALLY_TODAY and date == datetime.date.today())
