"""One gang's forecast on any morning: the one path that forecast, back-test, briefing and panel take."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from .evidence.common_ground import CommonGround
from .evidence.tips import GradedTips
from .evidence.trust import Trust
from .evidence.update import TipLikelihood, around_sighting
from .expert import Expert, Tips
from .expert_weight import ExpertWeights
from .feedback import SILENT, Feedback
from .forecast import Forecast, Outlook
from .grid import Grid
from .models.model import Model
from .settings import ExpertRules
from .track import FIRST_SCORED, Track
from .zones import ZoneSizes

GRADE_MARKS = "ABCDE-"


@dataclass(frozen=True, eq=False)
class TipEvidence:
    """One gang's tips, each report once, and the unit's trust in tips on any day."""

    tips: GradedTips
    trust_on: Callable[[int], Trust]


@dataclass(frozen=True, eq=False)
class GangForecaster:
    """A gang's forecasts over one grid. Each is blind to the sightings of its own day and of later days."""

    gang: str
    model: Model
    expert: Expert  # with the gang's tips as the paper takes them
    weights: ExpertWeights
    sizes: ZoneSizes
    evidence: TipEvidence | None = None  # None for the paper's blend
    ground: CommonGround | None = None
    wary: bool = False  # the hull of one or two sightings gets less than the usual weight

    @property
    def track(self) -> Track:
        return self.model.tracks[self.gang]

    @property
    def grid(self) -> Grid:
        return self.expert.grid

    @property
    def tips_as_evidence(self) -> bool:
        return self.evidence is not None

    def forecast(self, day: int, feedback: Feedback = SILENT) -> Forecast:
        """The forecast on the morning of `day`, before which the gang must have been seen."""
        return self.from_outlook(Outlook.of(self.model, self.gang, day, self.ground), feedback)

    def from_outlook(self, outlook: Outlook, feedback: Feedback = SILENT) -> Forecast:
        """The outlook drawn on the grid, blended with the expert prior, and updated by the morning's reports."""
        return self._completed(
            Forecast.drawn(outlook, self.grid, self.sizes, feedback.part(0, 0.7)), feedback.part(0.7, 1)
        )

    def plain(self, model: Model, day: int) -> Forecast:
        """A baseline's forecast, with no expert prior and no evidence."""
        return Forecast.drawn(Outlook.of(model, self.gang, day), self.grid, self.sizes)

    def without_tips(self, forecast: Forecast) -> Forecast:
        """The same morning with no live tip."""
        if not len(forecast.live_tips):
            return forecast
        return replace(self, expert=replace(self.expert, tips=Tips()), evidence=None)._completed(forecast)

    def with_blend(self, forecast: Forecast) -> Forecast:
        """The same morning with the tips in the paper's blend."""
        if self.evidence is None or not len(self.expert.tips.live(forecast.day, self.expert.rules.tip_days)):
            return forecast
        return replace(self, evidence=None)._completed(forecast)

    def with_rules(self, forecast: Forecast, rules: ExpertRules) -> Forecast:
        """The same morning with other thresholds."""
        return replace(self, expert=replace(self.expert, rules=rules))._completed(forecast)

    def _completed(self, drawn: Forecast, feedback: Feedback = SILENT) -> Forecast:
        """All that follows the model's surface, made anew."""
        forecast = self._blended(Forecast(drawn.outlook, drawn.grid, drawn.sizes, drawn.model_surface))
        if self.evidence is not None and self.expert.rules.use_prior:
            forecast = self._weighed(forecast, self.evidence, feedback)
        if (walk_km := forecast.outlook.walk_km) is not None:
            surface = around_sighting(forecast.surface, self.grid, forecast.track.xy[-1], walk_km)
            forecast = replace(forecast, updated=surface)
        return forecast

    def _blended(self, forecast: Forecast) -> Forecast:
        expert = self.expert if self.evidence is None else self._tipless_expert
        expert_map = expert.map_for(forecast.track, forecast.day)
        weight, live = self.weights.on(forecast.day, expert_map), expert_map.live_tips
        if not expert.rules.use_prior:
            return replace(forecast, expert_map=expert_map)
        if self.wary and not len(live):
            weight *= min(len(forecast.track) / FIRST_SCORED, 1) ** 2
        facts = replace(forecast.evidence, live_tips=len(live), tips_share=weight if len(live) else 0.0)
        learnt = self.weights.learnt_from_tips(forecast.day)
        return replace(
            forecast, expert_map=expert_map, expert_weight=weight, live_tips=live, facts=facts, learnt_from_tips=learnt
        )

    def _weighed(self, forecast: Forecast, evidence: TipEvidence, feedback: Feedback) -> Forecast:
        live = evidence.tips.live(forecast.track, forecast.day, self.expert.rules.tip_days)
        if not len(live):
            return forecast

        def elsewhere(window: Grid) -> np.ndarray:
            return (1 - forecast.expert_weight) * forecast.outlook.on_grid(window)

        trust = evidence.trust_on(forecast.day)
        likelihood = TipLikelihood(live.xy, *trust.odds(live, forecast.track, forecast.day))
        surface, moved = likelihood.applied_to(forecast.surface, self.grid, elsewhere, feedback)
        facts = replace(
            forecast.evidence,
            live_tips=len(live),
            tips_as_evidence=True,
            tip_grades="".join(GRADE_MARKS[grade] for grade in sorted(live.grades)),
            tips_share=moved,
            judged_tips=trust.judged,
        )
        return replace(forecast, updated=surface, live_tips=live.ungraded, facts=facts)

    @cached_property
    def _tipless_expert(self) -> Expert:
        return replace(self.expert, tips=Tips())
