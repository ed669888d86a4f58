"""A finished back-test, as the report reads it."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress

from ...core.backtest import CHOSEN, Outcome, Tally, Trial
from ...core.period import Period
from ...core.records import Record
from ...gis.features import Table
from ..inputs import Inputs
from .rivals import STATIC_KDE


@dataclass(frozen=True, eq=False)
class Results:
    """Every morning that a back-test scored, with the inputs that it was forecast from."""

    inputs: Inputs
    period: Period  # as it was asked for
    trials: Sequence[Trial]  # in date order
    sightings: Sequence[Record]  # the one that each trial was scored against
    untested: Sequence[str]  # gangs with too few sightings

    @cached_property
    def by_gang(self) -> dict[str, list[Trial]]:
        """Each gang's trials, in the order of the gangs' names."""
        gangs: dict[str, list[Trial]] = {}
        for trial in self.trials:
            gangs.setdefault(trial.gang, []).append(trial)
        return dict(sorted(gangs.items()))

    @cached_property
    def with_a_tip(self) -> list[Trial]:
        """The trials of the mornings that had a live tip."""
        return [trial for trial in self.trials if trial.live_tips]

    @cached_property
    def compared(self) -> Results:
        """Only the mornings on which the other methods were scored too. A long back-test does that on a sample."""
        kept = [STATIC_KDE in trial.outcomes for trial in self.trials]
        return replace(self, trials=list(compress(self.trials, kept)), sightings=list(compress(self.sightings, kept)))

    @property
    def zone_numbers(self) -> range:
        return range(1, len(self.inputs.sizes.totals) + 1)


def outcomes(trials: Sequence[Trial], method: str = CHOSEN) -> list[Outcome]:
    """How one method fared in each of these trials."""
    return [trial.outcomes[method] for trial in trials]


def sector_tally(trials: Sequence[Trial]) -> Tally:
    """How often a lettered sector held the sighting, in those trials for which sectors were cut."""
    cut = [trial for trial in trials if trial.sector is not None]
    return Tally.counting([bool(trial.sector) for trial in cut], [trial.sector_probability for trial in cut])


def scores_table(results: Results) -> Table:
    """The SCORES output: a row for each forecast of the chosen model."""
    numbers = ("ram_km2", "aupc_km", "log_density", "zone1_probability", "expert_weight_before", "expert_weight_after")
    further = {"zone": int, "in_study_area": int, "study_area_km2": float, "same_day_tip": int, "how": str}
    further |= {"live_tips": int, "sector": str, "sector_probability": float}
    rows = []
    for trial, sighting in zip(results.trials, results.sightings):
        outcome = trial.outcomes[CHOSEN]
        score = outcome.score
        zone = next((zone.number for zone in outcome.zones if outcome.held(zone.number)), 0)
        rows.append(
            (
                *(trial.gang, datetime.date.fromordinal(trial.day)),
                *(score.ram_km2, score.aupc_km, score.log_density, outcome.claimed(1)),
                *(trial.weight_before, trial.weight_after),
                *(zone, score.inside, trial.study_area_km2, trial.same_day_tip, sighting.how),
                *(trial.live_tips, trial.sector, trial.sector_probability),
            )
        )
    return Table({"gang": str, "date": datetime.date, **dict.fromkeys(numbers, float), **further}, rows)
