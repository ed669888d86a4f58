"""From inputs to any gang's forecast on any day. Forecast, back-test, briefing and panel all start here."""

from __future__ import annotations

import copy
import datetime
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..core.backtest import Tally, zone_record
from ..core.expert import Expert, ExpertMap, Tips
from ..core.expert_weight import ExpertWeights, Verdict, verdicts
from ..core.feedback import SILENT, Feedback
from ..core.forecast import Forecast, Outlook
from ..core.gang_forecaster import GangForecaster
from ..core.grid import Grid
from ..core.inference.posterior import Posterior
from ..core.models import MODEL_IDS, MODELS
from ..core.models.fitting import Models
from ..core.records import gang_key
from ..core.track import Track
from ..core.zones import top_zones
from ..gis.crs import WorkingCrs
from .experts import Experts
from .gang_maps import GangMap
from .inputs import Inputs
from .tracks import GangTracks
from .unit_evidence import UnitGround, UnitTips


class Forecaster:
    """Forecasts any gang on any day from one fit, on which `feedback` is spent."""

    def __init__(self, inputs: Inputs, crs: Mapping[str, WorkingCrs], feedback: Feedback = SILENT) -> None:
        self.register = GangTracks.of(inputs.gangs, crs)
        self.models = Models(self.register.tracks, inputs.settings, feedback.part(0, 0.5))
        self._feedback = feedback.part(0.5, 1)
        self._experts, self._ground = Experts(inputs), UnitGround(inputs, self.register)
        self._take_reports(inputs)

    def _take_reports(self, inputs: Inputs) -> None:
        """Sets all that can depend on a tip."""
        self.inputs = inputs
        self.unit_tips = UnitTips(inputs, self.register, Feedback(is_cancelled=self._feedback.is_cancelled))
        self._weights: ExpertWeights | None = None
        self._replay_experts: dict[str, Expert] = {}  # the latest gang's only
        self._tipless: Forecaster | None = None

    def fit(self) -> None:
        """Fits now, and not when first needed, by which time the progress bar would have to run backward."""
        _ = self.models.with_parameters, self.models.chosen, self.weights

    def without_tips(self) -> Forecaster:
        """The forecaster of a unit that never had a tip. It shares this one's fit."""
        if not self.inputs.tips:
            return self
        if self._tipless is None:
            self._tipless = copy.copy(self)
            self._tipless._feedback = Feedback(is_cancelled=self._feedback.is_cancelled)  # that bar is spent
            self._tipless._take_reports(self.inputs.without_tips())
        return self._tipless

    def forecast(self, gang: str, date: datetime.date, feedback: Feedback = SILENT) -> tuple[Forecast, Expert]:
        """The gang's forecast for `date`, and the expert that was blended into it."""
        inputs, day, track = self.inputs, date.toordinal(), self.register.tracks[gang]
        seen = day in track.days
        counted = seen and date == inputs.date
        outlook = self._outlook(gang, day, inputs.evidence.day_walk_km if counted else None, feedback.part(0, 0))
        if inputs.tips_as_evidence:
            tips = self.unit_tips.as_evidence(gang).tips.live(outlook.track, day, inputs.rules.tip_days).ungraded
        else:
            tips = self.tips(gang).live(day, inputs.rules.tip_days)
        expert = self._experts.around(self.register.crs[gang], outlook.track.xy, tips, outlook)
        mornings = self._mornings(gang, inputs, expert)
        forecast = mornings.from_outlook(outlook, feedback)
        tipless = mornings.without_tips(forecast).zones if len(forecast.live_tips) else None
        facts = replace(
            forecast.facts,
            left_out_today=not counted and (seen or (date == inputs.date and gang_key(gang) in inputs.left_out)),
            zone_1_without_tips=tipless[0].probability if tipless else None,
        )
        return replace(forecast, facts=facts), expert

    def for_replay(self, gang: str, model_id: str | None = None) -> GangForecaster:
        """The gang's past mornings, over one area so that their scores compare. `model_id` names another model."""
        inputs = self.inputs
        if gang not in self._replay_experts:
            track, crs = self.register.tracks[gang], self.register.crs[gang]
            latest = None if inputs.study_area else self._outlook(gang, int(track.days[-1]) + 1)
            self._replay_experts = {gang: self._experts.around(crs, track.xy, self.tips(gang), latest)}
        if model_id is not None:
            inputs = replace(inputs, settings=replace(inputs.settings, model=MODEL_IDS.index(model_id)))
        return self._mornings(gang, inputs, self._replay_experts[gang])

    def zone_record(self, gang: str, feedback: Feedback = SILENT) -> Tally:
        """How often zone 1 held the gang's next sighting."""
        return zone_record(self.for_replay(gang), feedback)

    def posterior(self, date: datetime.date) -> Posterior:
        """θ and h, from the sightings before `date`."""
        return self.models.with_parameters.posterior(date.toordinal())

    def tips(self, gang: str) -> Tips:
        """The gang's tips, as the paper's blend takes them."""
        return self.unit_tips.as_recorded(gang).ungraded

    @property
    def weights(self) -> ExpertWeights:
        """The expert's weights. If they are learnt, tips have a part in that only when they are blended in."""
        if self._weights is None:
            rules, record = self.inputs.rules, list[Verdict]()
            if rules.learn_weight and rules.use_prior:
                for gang, part in self._feedback.split(list(self.register.tracks)):
                    tips = Tips() if self.inputs.tips_as_evidence else self.tips(gang)
                    expert = self._experts.around(self.register.crs[gang], self.register.tracks[gang].xy, tips)
                    record += verdicts(self.models.chosen, gang, expert, part)
            self._weights = ExpertWeights(rules, record)
        return self._weights

    def density_map(self, gang: str, forecast: Forecast) -> GangMap:
        """The forecast as a map that can be stored and printed."""
        return replace(
            self._map(gang, forecast.day, forecast.track, forecast.grid, forecast.surface, forecast.shaped_by_tips),
            expert_weight=forecast.expert_weight,
            settings=self.inputs.settings,
            evidence_settings=self.inputs.evidence,
            evidence=forecast.evidence,
        )

    def prior_map(self, gang: str, date: datetime.date, grid: Grid, expert_map: ExpertMap) -> GangMap:
        """An expert prior alone, as such a map."""
        day = date.toordinal()
        return self._map(gang, day, self._before(gang, day), grid, expert_map.density, expert_map.marked_by_tips)

    def paper_expert(self, gang: str, date: datetime.date, outlook: Outlook | None = None) -> tuple[Expert, ExpertMap]:
        """The expert and its map for `date` by the paper's rules, whichever way the forecast takes its tips."""
        day, crs = date.toordinal(), self.register.crs[gang]
        track, tips = self._before(gang, day), self.tips(gang).live(day, self.inputs.rules.tip_days)
        expert = self._experts.around(crs, track.xy, tips, outlook)
        return expert, expert.map_for(track, day)

    def paper_prior(self, gang: str, date: datetime.date) -> GangMap:
        """That map, over as much ground as the model's forecast."""
        day = date.toordinal()
        outlook = None if self.inputs.study_area else Outlook.of(self.models.chosen, gang, self._eve(gang, day))
        expert, expert_map = self.paper_expert(gang, date, outlook)
        return self.prior_map(gang, date, expert.grid, expert_map)

    def _eve(self, gang: str, day: int) -> int:
        """The day, or the next for a gang that was first seen on it, so that a sighting lies before."""
        return max(day, int(self.register.tracks[gang].days[0]) + 1)

    def _before(self, gang: str, day: int) -> Track:
        return self.register.tracks[gang].before(self._eve(gang, day))

    def _outlook(self, gang: str, day: int, walk_km: float | None = None, feedback: Feedback = SILENT) -> Outlook:
        model = self.models.chosen
        ground = self._ground.of(gang, model) if self.inputs.uses_common_ground else None
        return Outlook.of(model, gang, day, ground, walk_km, feedback)

    def _mornings(self, gang: str, inputs: Inputs, expert: Expert) -> GangForecaster:
        kind = MODELS[inputs.settings.model]
        model = self.models[kind.id]
        tips = self.unit_tips.as_evidence(gang) if inputs.tips_as_evidence else None
        ground = self._ground.of(gang, model) if inputs.uses_common_ground else None
        return GangForecaster(gang, model, expert, self.weights, inputs.sizes, tips, ground, wary=kind.takes_evidence)

    def _map(self, gang: str, day: int, track: Track, grid: Grid, surface: np.ndarray, shaped: bool) -> GangMap:
        date, crs, sizes = datetime.date.fromordinal(day), self.register.crs[gang], self.inputs.sizes
        zones = top_zones(surface, grid, sizes)
        return GangMap(gang, date, track, grid, crs, surface, sizes, zones, self.inputs.rules, shaped, 1.0)
