"""Past mornings replayed: the forecast that the analyst would have had, against the sighting that followed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .expert_weight import weight_after
from .feedback import SILENT, Feedback
from .forecast import Forecast
from .gang_forecaster import GangForecaster
from .models.model import Model
from .scores import Score, score, wilson_interval
from .sector_sizes import SectorSizes
from .sectors import find_sectors, sector_at
from .settings import ExpertRules
from .track import FIRST_SCORED
from .zones import Zone

ENOUGH_TRIALS = 10  # with fewer, a hit rate is too uncertain to print
RECENT_TRIALS = 30  # a sheet's hit rate counts so many of the latest forecasts, which say most about today
CHOSEN, WITHOUT_PRIOR, PRIOR_ALONE = "chosen", "without prior", "prior alone"
WITHOUT_TIPS, WITH_BLEND = "without tips", "with blend"
STATIC_KDE, RINGS = "static", "rings"


@dataclass(frozen=True, eq=False)
class Outcome:
    """One map against one sighting."""

    score: Score
    zones: list[Zone]

    @classmethod
    def of(cls, forecast: Forecast, point: np.ndarray) -> Outcome:
        return cls(score(forecast.surface, forecast.grid, point), forecast.zones)

    def held(self, zone_number: int) -> bool:
        """Whether the sighting fell in this zone or an earlier one."""
        return any(self.score.density > zone.floor for zone in self.zones if zone.number <= zone_number)

    def claimed(self, zone_number: int) -> float:
        return sum(zone.probability for zone in self.zones if zone.number <= zone_number)

    def area_km2(self, zone_number: int) -> float:
        return sum(zone.area_km2 for zone in self.zones if zone.number <= zone_number)


@dataclass(frozen=True)
class Tally:
    """How often the maps held the next sighting."""

    hits: int
    trials: int
    claimed: float  # the mean probability that the maps gave their zones

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], zone_number: int = 1) -> Tally:
        claimed = sum(outcome.claimed(zone_number) for outcome in outcomes) / max(len(outcomes), 1)
        return cls(sum(outcome.held(zone_number) for outcome in outcomes), len(outcomes), claimed)

    @property
    def rate(self) -> float:
        return self.hits / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        return wilson_interval(self.hits, self.trials)


@dataclass(frozen=True, eq=False)
class Trial:
    """One past morning of one gang, scored."""

    gang: str
    index: int  # of the sighting in the gang's track
    day: int
    study_area_km2: float
    weight_before: float
    weight_after: float
    live_tips: int
    same_day_tip: bool
    sector: str  # the letter of the one that held the sighting, or ""
    sector_probability: float  # of all the sectors
    outcomes: Mapping[str, Outcome]  # by method: CHOSEN, and whatever it was compared with


@dataclass(frozen=True, eq=False)
class Rivals:
    """What to compare one gang's forecasts with, besides their own two halves."""

    models: Mapping[str, GangForecaster]  # each as `forecast` would run it
    plain: Mapping[str, Model]
    rules: Mapping[str, ExpertRules]  # the chosen model with other thresholds


@dataclass(frozen=True, eq=False)
class Replay:
    """Scores one gang's past mornings."""

    mornings: GangForecaster
    sector_sizes: SectorSizes
    rivals: Rivals | None = None

    def trial(self, index: int, feedback: Feedback = SILENT) -> Trial:
        """The morning of the gang's sighting with this index."""
        grid, day, point = self.mornings.grid, int(self.mornings.track.days[index]), self.mornings.track.xy[index]
        feedback = Feedback(is_cancelled=feedback.is_cancelled)  # one morning is too small a step for the bar
        forecast = self.mornings.forecast(day, feedback)
        outcomes = {CHOSEN: Outcome.of(forecast, point)}
        for method, rival in self._rival_forecasts(forecast, feedback):
            feedback.check()
            outcomes[method] = outcomes[CHOSEN] if rival.surface is forecast.surface else Outcome.of(rival, point)
        weight, cell, after = forecast.expert_weight, grid.cell_of(point), 0.0
        if cell is not None and forecast.expert_map is not None:
            after = float(weight_after(weight, forecast.expert_map.density[cell], forecast.model_surface[cell]))
        sectors = find_sectors(forecast.surface, grid, forecast.zones, self.sector_sizes)
        holder = sector_at(sectors, point)
        return Trial(
            gang=self.mornings.gang,
            index=index,
            day=day,
            study_area_km2=grid.area,
            weight_before=weight,
            weight_after=after,
            live_tips=len(forecast.live_tips),
            same_day_tip=day in forecast.live_tips.days,
            sector=holder.letter if holder else "",
            sector_probability=sum(sector.probability for sector in sectors),
            outcomes=outcomes,
        )

    def _rival_forecasts(self, forecast: Forecast, feedback: Feedback) -> Iterator[tuple[str, Forecast]]:
        mornings, rivals = self.mornings, self.rivals
        if len(forecast.live_tips):
            yield WITHOUT_TIPS, mornings.without_tips(forecast)
            yield WITH_BLEND, mornings.with_blend(forecast)
        if rivals is None:
            return
        alone = Forecast(forecast.outlook, forecast.grid, forecast.sizes, forecast.model_surface)
        yield WITHOUT_PRIOR, alone
        if mornings.expert.rules.use_prior:
            prior = mornings.expert.map_for(forecast.track, forecast.day)
            yield PRIOR_ALONE, replace(alone, model_surface=prior.density)
        for method, other in rivals.models.items():
            yield method, forecast if other.model is mornings.model else other.forecast(forecast.day, feedback)
        for method, model in rivals.plain.items():
            yield method, mornings.plain(model, forecast.day)
        for method, rules in rivals.rules.items():
            yield method, mornings.with_rules(forecast, rules)


def recent_hit_rate(forecaster: GangForecaster, feedback: Feedback = SILENT) -> Tally:
    """The hit rate on a sheet: how often zone 1 held the next sighting, in the gang's latest forecasts."""
    track, hits, claimed = forecaster.track, 0, 0.0
    indices = range(FIRST_SCORED, len(track))[-RECENT_TRIALS:]
    for index in feedback.each(indices):
        forecast, cell = forecaster.forecast(int(track.days[index])), forecaster.grid.cell_of(track.xy[index])
        for zone in forecast.zones[:1]:
            hits += cell is not None and bool(forecast.surface[cell] > zone.floor)
            claimed += zone.probability
    return Tally(hits, len(indices), claimed / max(len(indices), 1))


def zone_record(forecaster: GangForecaster, feedback: Feedback = SILENT, latest: int | None = None) -> Tally:
    """The former name of `recent_hit_rate`."""
    return recent_hit_rate(forecaster, feedback)


def nearby_rules(rules: ExpertRules, forest: bool, camps: bool, tips: bool, discs: bool) -> dict[str, ExpertRules]:
    """Each threshold that matters with these layers, set lower and then higher, by a name such as HULL_KM=5."""
    values: dict[str, tuple] = {
        "hull_sightings": (max(rules.hull_sightings - 1, 1), rules.hull_sightings + 2),
        "hull_km": (rules.hull_km / 2, rules.hull_km * 2),
    }
    if forest:
        values["min_forest"] = max(rules.min_forest - 0.1, 0), min(rules.min_forest + 0.1, 1)
    if camps:
        values["camp_km"] = rules.camp_km / 2, rules.camp_km * 2
    if tips:
        values["tip_days"] = rules.tip_days // 2, rules.tip_days * 2
    if tips and discs:
        values["tip_km"] = rules.tip_km / 2, rules.tip_km * 2
    return {
        f"{name.upper()}={value:g}": replace(rules, **{name: value})
        for name, pair in values.items()
        for value in pair
        if value != getattr(rules, name)
    }


def typical_ram(outcomes: Sequence[Outcome]) -> float:
    """The geometric mean of RAM, which a few far misses cannot swamp."""
    return float(np.exp(np.mean([np.log(outcome.score.ram_km2) for outcome in outcomes])))
