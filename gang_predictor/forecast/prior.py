"""The expert prior as a map of its own."""

from __future__ import annotations

import datetime

from ..core.feedback import Feedback
from ..core.forecast import Forecast
from ..core.text import disclaimer
from . import narration
from .evidence.log import tell_live_tips
from .forecaster import Forecaster
from .gang_maps import GangMap
from .inputs import Inputs
from .zone_styles import zone_labels


def prior_alone(inputs: Inputs, wanted_gang: str, date: datetime.date, feedback: Feedback) -> GangMap:
    """One gang's expert prior for `date`, explained in the log. No model is fitted."""
    gang = inputs.chosen_gang(wanted_gang, feedback)
    forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, [gang]))
    narration.tell_sightings(feedback, forecaster.sightings)
    expert, expert_map = forecaster.paper_expert(gang, date)
    feedback.reach(0.5)
    prior = forecaster.prior_map(gang, date, expert.grid, expert_map)
    narration.tell_expert(feedback, expert, expert_map)
    tell_live_tips(feedback, len(expert_map.live_tips))
    for line in zone_labels(prior.zones)[:-1]:
        feedback.info(line)
    if prior.shaped_by_tips:
        narration.warn_of_tips(feedback)
    feedback.info(disclaimer())
    return prior


def prior_beside(forecaster: Forecaster, gang: str, forecast: Forecast, feedback: Feedback) -> GangMap:
    """The expert prior for the day of a forecast. If it is empty the log says why, unless the forecast's has."""
    date = datetime.date.fromordinal(forecast.day)
    expert, expert_map = forecaster.paper_prior(gang, date)
    if expert_map.is_empty and forecast.expert_map is None and expert.rules.use_prior:
        narration.tell_expert(feedback, expert, expert_map)
    return forecaster.prior_map(gang, date, expert.grid, expert_map)
