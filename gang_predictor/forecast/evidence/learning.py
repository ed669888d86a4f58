"""How each kind of evidence is learnt from a unit's records. Each function gives that evidence for any gang."""

from __future__ import annotations

from functools import cache

import numpy as np

from ...core.evidence.common_ground import CommonGround
from ...core.evidence.prior import PaperBlend, PaperPrior
from ...core.evidence.today import TodaysSighting
from ...core.expert_weight import ExpertWeights, Verdict, past_verdicts
from ...core.feedback import Feedback
from ...core.models import MODELS
from ...core.records import days_of, lonlat_of
from ..inputs import Inputs
from .events import Events
from .unit import EvidenceByGang, Unit


def blends_prior(inputs: Inputs) -> bool:
    """Whether the paper's expert prior is mixed into the forecast."""
    return inputs.rules.use_prior


def common_ground(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """Each gang's common ground: the incidents and the other gangs' sightings."""
    register, gang_list = unit.register, unit.inputs.gang_list
    own = [kept[register.tracks[gang].inherited :] for gang, kept in register.kept.items()]
    groups = [*own, unit.inputs.incidents or []]
    records = [record for group in groups for record in group]
    events = Events(days_of(records), lonlat_of(records), register.crs)
    owners = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    numbers = {gang: number for number, gang in enumerate(register.kept)}

    @cache
    def of(gang: str) -> CommonGround | None:
        others = owners != numbers[gang]
        for ancestor, split_on in gang_list.ancestors(gang):  # their sightings until then are the gang's own
            others &= (owners != numbers.get(ancestor, -1)) | (events.days >= split_on.toordinal())
        if not others.any():
            return None
        past, error_km = unit.model.past_log_densities(gang), unit.inputs.settings.position_error_km
        return CommonGround(register.tracks[gang], past, events.days[others], events.xy(gang)[others], error_km)

    return of


def paper_prior(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """The expert prior without tips, with the weight that was set or that its record has earned."""
    prior = _prior(unit, feedback)
    return lambda _: prior


def tips(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """Each gang's tips, as evidence or in the paper's blend."""
    if unit.inputs.tips_as_evidence:
        return unit.tips.as_evidence
    prior = _prior(unit, feedback)
    return lambda gang: PaperBlend(unit.tips.as_recorded(gang), prior)


def todays_sighting(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """A day's walk around a sighting of the forecast's own day."""
    return lambda _: TodaysSighting(unit.inputs.evidence.day_walk_km)


def _prior(unit: Unit, feedback: Feedback) -> PaperPrior:
    inputs, verdicts = unit.inputs, list[Verdict]()
    if inputs.rules.learn_weight:
        for (gang, track), part in feedback.split(list(unit.register.tracks.items())):
            recorded = unit.tips.as_recorded(gang)
            expert = unit.experts.around(unit.register.crs[gang], np.concatenate([track.xy, recorded.xy]), recorded)
            verdicts += past_verdicts(unit.model, gang, expert, part)
    return PaperPrior(ExpertWeights(inputs.rules, verdicts), MODELS[inputs.settings.model].takes_evidence)
