"""The log's lines on tips, today's sighting and common ground. They count tips, and never say where one lies."""

from __future__ import annotations

from ..core.evidence.tips import UNGRADED
from ..core.evidence.trust import Trust
from ..core.feedback import Feedback
from ..core.forecast import Forecast
from ..core.gang_forecaster import GRADE_MARKS
from ..core.text import percent, tr, tr_count
from .forecaster import Forecaster

TIP_REACH_KM = 25.0


def tell_evidence(log: Feedback, forecaster: Forecaster, gang: str, forecast: Forecast) -> None:
    """Says what common ground, the tips and a sighting of the day did to a forecast."""
    facts, inputs = forecast.evidence, forecaster.inputs
    for sentence in facts.ground_sentences():
        log.info(sentence)
    if inputs.rules.use_prior:
        tell_live_tips(log, facts.live_tips)
    if inputs.rules.use_prior and inputs.tips_as_evidence:
        _tell_weighing(log, forecaster, gang, forecast)
    for sentence in facts.tip_sentences():
        log.info(sentence)
    for sentence in facts.same_day_sentences():
        if facts.seen_today:
            walk = tr("A day's walk is taken to be {km:g} km.", km=inputs.evidence.day_walk_km)
            log.info(f"{sentence} {walk}")
        else:
            log.warn(f"{sentence} {how_to_count(log)}")


def tell_live_tips(log: Feedback, count: int) -> None:
    log.info(tr_count(count, "{count} tip is live.", "{count} tips are live.") if count else tr("No tip is live."))


def how_to_count(log: Feedback) -> str:
    return tr("To count such sightings, change {parameter}.", parameter=log.label("SAME_DAY"))


def _tell_weighing(log: Feedback, forecaster: Forecaster, gang: str, forecast: Forecast) -> None:
    """Says which recent tips do not count, and how far the rest are trusted."""
    day, life, live = forecast.day, forecaster.inputs.rules.tip_days, forecast.live_tips
    distinct = len(forecaster.unit_tips.as_evidence(gang).tips.ungraded.live(day, life))
    if copies := len(forecaster.tips(gang).live(day, life)) - distinct:
        log.info(tr("Tips that only repeat another report, and do not count again: {count:,}.", count=copies))
    if overridden := distinct - len(live):
        log.info(tr("Tips that a later sighting overrides: {count:,}.", count=overridden))
    if not len(live):
        return
    log.info(_trust_in_words(forecaster.unit_tips.trust_on(day)))
    if not forecast.grid.count_within(live.xy, TIP_REACH_KM)[forecast.grid.inside].any():
        log.warn(tr("No live tip reaches a cell of the study area. Check the tips' positions."))


def _trust_in_words(trust: Trust) -> str:
    names = [*GRADE_MARKS[:UNGRADED], tr("ungraded")]
    source = (
        tr("Past tips that a sighting has since tested: {count:,}.", count=trust.judged)
        if trust.judged
        else tr("No past tip has been tested by a sighting yet, so the trust is the starting one.")
    )
    chances = tr(
        "The chance that a fresh tip is true: {chances}. A true one errs by about {km:.0f} km.",
        chances=", ".join(f"{name} {percent(chance)}" for name, chance in zip(names, trust.by_grade.tolist())),
        km=trust.error_km,
    )
    return f"{source} {chances}"
