"""Past mornings replayed: the forecast that the analyst would have had, against the sighting that followed."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .backtest_windows import WindowedForecaster, sectors_of
from .evidence.prior import PRIOR
from .expert_weight import weight_after
from .feedback import SILENT, Feedback
from .forecast import Forecast
from .gang_forecaster import GangForecaster
from .grid import Grid
from .scores import Score, score, wilson_interval
from .sector_sizes import SectorSizes
from .sectors import sector_at
from .zones import Zone

ENOUGH_TRIALS = 10  # with fewer, a hit rate is too uncertain to print
RECENT_TRIALS = 30  # a sheet's hit rate counts so many of the latest forecasts, which say most about today
CHOSEN = "chosen"  # the method that the user's settings give

# Another forecast of the same morning, given the chosen one. It gives that one back when the two would not differ.
Rival = Callable[[Forecast], Forecast]


@dataclass(frozen=True, eq=False)
class Outcome:
    """How one map fared against one sighting: its scores, and the zones that it drew."""

    score: Score
    zones: list[Zone]

    @classmethod
    def of(cls, forecast: Forecast, point: np.ndarray, study_area_km2: float) -> Outcome:
        """Scores a forecast against a sighting at `point`, in km."""
        return cls(score(forecast.surface, forecast.grid, point, study_area_km2), forecast.zones)

    def held(self, zone_number: int) -> bool:
        """Whether the sighting fell in this zone or an earlier one."""
        return any(self.score.density > zone.floor for zone in self.zones if zone.number <= zone_number)

    def claimed(self, zone_number: int) -> float:
        """The probability that the map gave to this zone and the earlier ones together."""
        return sum(zone.probability for zone in self.zones if zone.number <= zone_number)

    def area_km2(self, zone_number: int) -> float:
        """The area of this zone and the earlier ones together."""
        return sum(zone.area_km2 for zone in self.zones if zone.number <= zone_number)


@dataclass(frozen=True)
class Tally:
    """A hit rate: how often some ground, such as zone 1 or the ordered beats, held the next sighting.

    >>> tally = Tally.counting([True, False, False, False], claims=[0.2, 0.3, 0.3, 0.4])
    >>> tally.rate, round(tally.claimed, 2), [round(end, 2) for end in tally.interval]
    (0.25, 0.3, [0.05, 0.7])
    """

    hits: int
    trials: int
    claimed: float = math.nan  # the mean probability that the maps gave that ground, if it is known

    @classmethod
    def counting(cls, held: Sequence[bool], claims: Sequence[float] = ()) -> Tally:
        """A tally from whether each sighting was held, and the probability that its map gave to that ground."""
        return cls(int(sum(held)), len(held), sum(claims) / len(claims) if claims else math.nan)

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], zone_number: int = 1) -> Tally:
        """The hit rate of the zones up to this one."""
        return cls.counting([one.held(zone_number) for one in outcomes], [one.claimed(zone_number) for one in outcomes])

    @property
    def rate(self) -> float:
        """The share that were hits. There must have been a trial."""
        return self.hits / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        """The 95% interval of the rate."""
        return wilson_interval(self.hits, self.trials)


@dataclass(frozen=True, eq=False)
class Trial:
    """One past morning of one gang, scored against the sighting of that day."""

    gang: str
    index: int  # of the sighting in the gang's track
    day: int
    study_area_km2: float
    weight_before: float  # the expert prior's, that morning
    weight_after: float  # and by Bayes' rule once the sighting was known
    live_tips: int
    same_day_tip: bool
    evidence: tuple[str, ...]  # the ids of the kinds that had a part in the forecast
    sector: str | None  # the letter of the one that held the sighting, "" if none did, or None if none were cut
    sector_probability: float  # of all the sectors
    outcomes: Mapping[str, Outcome]  # by method: CHOSEN, and whatever it was compared with


class Replay:
    """Scores one gang's past mornings, each forecast from only what was known then.

    >>> from gang_predictor.core.expert import Expert
    >>> from gang_predictor.core.gang_forecaster import GangEvidence
    >>> from gang_predictor.core.models.baselines import StaticKde
    >>> from gang_predictor.core.settings import ExpertRules
    >>> from gang_predictor.core.track import Track
    >>> from gang_predictor.core.zones import ZoneSizes
    >>> model = StaticKde({"North": Track(np.arange(4), np.array([[0.0, 0], [12, 0], [0, 12], [3, 4]]))})
    >>> expert = Expert(Grid.covering((-50, -50, 50, 50), 2.5), ExpertRules())
    >>> trial = Replay(GangForecaster(GangEvidence("North", model), expert, ZoneSizes())).trial(3, SectorSizes())
    >>> trial.outcomes[CHOSEN].held(1), trial.sector != ""
    (True, True)
    """

    def __init__(self, forecaster: GangForecaster) -> None:
        self._forecaster, self._windowed = forecaster, WindowedForecaster(forecaster)

    def trial(
        self,
        index: int,
        sector_sizes: SectorSizes | None,
        rivals: Mapping[str, Rival] | None = None,
        feedback: Feedback = SILENT,
    ) -> Trial:
        """The morning of the sighting at this index of the track. Without `sector_sizes` it cuts no sectors."""
        track, area = self._forecaster.track, self._forecaster.grid.area
        day, point = int(track.days[index]), track.xy[index]
        feedback = Feedback(is_cancelled=feedback.is_cancelled)  # one morning is too small a step for the bar
        forecast = self._forecaster.forecast(day, feedback) if rivals else self._windowed.forecast(day, point, feedback)
        outcomes = {CHOSEN: Outcome.of(forecast, point, area)}
        for method, rival in (rivals or {}).items():
            feedback.check()
            other = rival(forecast)
            outcomes[method] = outcomes[CHOSEN] if other.surface is forecast.surface else Outcome.of(other, point, area)
        weight, cell, after = forecast.expert_weight, forecast.grid.cell_of(point), 0.0
        if cell is not None and forecast.expert_map is not None:
            after = float(weight_after(weight, forecast.expert_map.density[cell], forecast.before(PRIOR)[cell]))
        sectors = [] if sector_sizes is None else sectors_of(forecast, sector_sizes)
        holder = sector_at(sectors, point)
        return Trial(
            gang=self._forecaster.gang,
            index=index,
            day=day,
            study_area_km2=area,
            weight_before=weight,
            weight_after=after,
            live_tips=len(forecast.live_tips),
            same_day_tip=day in forecast.live_tips.days,
            evidence=forecast.used,
            sector=None if sector_sizes is None else holder.letter if holder else "",
            sector_probability=sum(sector.probability for sector in sectors),
            outcomes=outcomes,
        )


def recent_hit_rate(forecaster: GangForecaster, feedback: Feedback = SILENT) -> Tally:
    """The hit rate on a sheet: how often zone 1 held the next sighting, in the gang's latest forecasts."""
    track, held, claims = forecaster.track, [], []
    for index in feedback.each(track.scored[-RECENT_TRIALS:]):
        forecast = forecaster.forecast(int(track.days[index]))
        held.append(in_zone_1(forecast.surface, forecast.grid, forecast.zones, track.xy[index]))
        claims.append(sum(zone.probability for zone in forecast.zones[:1]))
    return Tally.counting(held, claims)


def in_zone_1(surface: np.ndarray, grid: Grid, zones: Sequence[Zone], point: np.ndarray) -> bool:
    """Whether a point in km lies in zone 1 of a map. One that its CRS could not hold, and so is NaN, does not."""
    cell = grid.cell_of(point) if np.isfinite(point).all() else None
    return cell is not None and any(surface[cell] > zone.floor for zone in zones[:1])


def typical_ram(outcomes: Sequence[Outcome]) -> float:
    """The geometric mean of RAM, the area that had to be watched to cover a sighting. Far misses cannot swamp it."""
    return float(np.exp(np.mean([np.log(outcome.score.ram_km2) for outcome in outcomes])))
