"""The paper's mixture: the model's surface and the expert prior, without tips or with their discs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..expert import NO_TIPS, Expert, Tips
from ..expert_weight import ExpertWeights
from ..feedback import SILENT, Feedback
from ..forecast import Evidence, EvidenceStep, Forecast, Knowledge, Update
from ..track import FIRST_SCORED

PRIOR = "prior"  # the id of the mixture without tips


@dataclass(frozen=True, eq=False)
class PaperPrior(Evidence, Update):
    """The expert prior without tips, mixed in with the paper's weight."""

    weights: ExpertWeights
    discounts_short_tracks: bool = False  # the hull of one or two sightings gets less than the usual weight

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Update:
        return self

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        return self.mixed(forecast, expert, NO_TIPS)

    def mixed(self, forecast: Forecast, expert: Expert, live: Tips) -> EvidenceStep:
        """The step that mixes the expert prior, with discs on these live tips, into a forecast."""
        expert_map = expert.map_for(forecast.track, forecast.day, live)
        weight = self.weights.on(forecast.outlook.known.learnt_before, expert_map)
        if self.discounts_short_tracks and not len(live):
            weight *= min(len(forecast.track) / FIRST_SCORED, 1) ** 2
        return EvidenceStep(
            (1 - weight) * forecast.surface + weight * expert_map.density if weight else forecast.surface,
            share=weight,
            kept=1 - weight,
            beyond=lambda surface, _: (1 - weight) * surface,
            expert_map=expert_map,
            expert_weight=weight,
        )


@dataclass(frozen=True, eq=False)
class PaperBlend(Evidence, Update):
    """One gang's tips as the paper takes them: a disc in the expert prior around each, at its exact place.

    Its step takes the place of the mixture without tips. As an update, it holds only the live ones.
    """

    tips: Tips
    prior: PaperPrior  # whose weights may have been learnt from tips

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Update | None:
        live = self.tips.live(known.day, self.prior.weights.rules.tip_days, known.today)
        counts = len(live) or self.prior.weights.learnt_from_tips(known.learnt_before)
        return replace(self, tips=live) if counts else None

    def marks(self) -> np.ndarray:
        return self.tips.xy

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        step = self.prior.mixed(forecast.until(PRIOR), expert, self.tips)
        facts = {"live_tips": len(self.tips), "tips_share": step.share if len(self.tips) else 0.0}
        return replace(step, kept=None, facts=facts, live_tips=self.tips)
