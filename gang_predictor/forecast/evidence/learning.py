"""How each kind of evidence is learnt from a unit's records. Each function gives that evidence for any gang."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from ...core.evidence.common_ground import CommonGround
from ...core.evidence.prior import PaperBlend, PaperPrior
from ...core.evidence.terrain import MARGIN_KM, Terrain
from ...core.evidence.today import TodaysSighting
from ...core.evidence.walk import Walk
from ...core.expert_weight import ExpertWeights, Verdict, past_verdicts
from ...core.feedback import Feedback
from ...core.grid import Grid, bounds_of
from ...core.models import MODELS
from ...core.records import days_of, lonlat_of
from ...core.settings import CELL_KM, ExpertRules
from ..inputs import Inputs
from .events import Events
from .unit import EvidenceByGang, Unit

MOST_CELLS_A_SIDE = 1500  # of the grid on which forest and camps are compared with past sightings


def blends_prior(inputs: Inputs) -> bool:
    """Whether the paper's expert prior is mixed into the forecast, or else forest and camps are weighed as evidence.

    Changing its weight, or having that learnt, is taken as asking for it, and so is the paper's blend of tips.
    """
    rules = inputs.rules
    is_asked_for = rules.learn_weight or rules.weight_no_tip != ExpertRules.weight_no_tip or not inputs.tips_as_evidence
    return rules.use_prior and (is_asked_for or not has_walk(inputs))


def weighs_terrain(inputs: Inputs) -> bool:
    """Whether a forest map or camps were given, and reweigh the gang's own ground."""
    return not blends_prior(inputs) and (inputs.forest is not None or inputs.camps is not None)


def has_walk(inputs: Inputs) -> bool:
    """Whether the model is one that walks on from the last sighting."""
    return MODELS[inputs.settings.model].takes_evidence


def common_ground(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """Each gang's common ground: the incidents and the other gangs' sightings."""
    sightings, gang_list = unit.sightings, unit.inputs.gang_list
    own = [kept[sightings.tracks[gang].inherited :] for gang, kept in sightings.kept.items()]
    groups = [*own, unit.inputs.incidents or []]
    records = [record for group in groups for record in group]
    events = Events(days_of(records), lonlat_of(records), sightings.crs)
    owners = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    numbers = {gang: number for number, gang in enumerate(sightings.kept)}

    @cache
    def of(gang: str) -> CommonGround | None:
        others = owners != numbers[gang]
        for ancestor, split_on in gang_list.ancestors(gang):  # their sightings until then are the gang's own
            others &= (owners != numbers.get(ancestor, -1)) | (events.days >= split_on.toordinal())
        if not others.any():
            return None
        past, error_km = unit.model.past_log_densities(gang), unit.inputs.settings.position_error_km
        return CommonGround(sightings.tracks[gang], past, events.days[others], events.xy(gang)[others], error_km)

    return of


def walk(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """The walk from a last sighting, learnt from all gangs together."""
    gangs = [(track, unit.model.past_log_densities(gang)) for gang, track in unit.sightings.tracks.items()]
    learnt = Walk(gangs, unit.inputs.evidence.day_walk_km, unit.inputs.settings.position_error_km, feedback)
    return lambda _: learnt


def terrain(unit: Unit, feedback: Feedback) -> EvidenceByGang:
    """The pull of forest and the push of camps, learnt from all gangs together, whatever the map's area and cells."""
    sightings, regions = unit.sightings, []
    for name, crs in {crs.name: crs for crs in sightings.crs.values()}.items():
        if tracks := [track for gang, track in sightings.tracks.items() if sightings.crs[gang].name == name]:
            places = np.concatenate([track.xy for track in tracks])
            cell_km = max(CELL_KM, float(np.ptp(places, axis=0).max()) / MOST_CELLS_A_SIDE)
            expert = unit.experts.over(Grid.covering(bounds_of(places, MARGIN_KM), cell_km), crs)
            regions.append((replace(expert, rules=unit.inputs.rules), tracks))
    learnt = Terrain(regions, feedback)
    return lambda _: learnt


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
        for (gang, track), part in feedback.split(list(unit.sightings.tracks.items())):
            recorded = unit.tips.as_recorded(gang)
            expert = unit.experts.around(unit.sightings.crs[gang], np.concatenate([track.xy, recorded.xy]), recorded)
            verdicts += past_verdicts(unit.model, gang, expert, part)
    return PaperPrior(ExpertWeights(inputs.rules, verdicts), has_walk(inputs))
