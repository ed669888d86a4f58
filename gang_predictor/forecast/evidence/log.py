"""The log's lines on the evidence. They count tips, and never give their places, dates or grades."""

from __future__ import annotations

import numpy as np

from ...core.evidence.tips import GRADE_MARKS, UNGRADED
from ...core.evidence.trust import Trust
from ...core.feedback import Feedback
from ...core.forecast import Forecast
from ...core.text import percent, tr, tr_count
from .learning import weighs_terrain
from .unit import Unit

TERRAIN = "terrain"  # the id of forest and camps as evidence
TIP_REACH_KM = 25.0


def tell_ground(log: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
    """Says how far other groups' ground counted."""
    for sentence in forecast.evidence.ground_sentences():
        log.info(sentence)


def tell_terrain(log: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
    """Says how far forest and camps reweighed the gang's ground."""
    if not (unit.inputs.rules.use_prior and weighs_terrain(unit.inputs)):
        return
    if share := forecast.evidence.shares.get(TERRAIN):
        log.info(
            tr("Forest and camps move {share} of the probability, as your sightings warrant.", share=percent(share))
        )
    else:
        log.info(tr("Forest and camps change nothing here: your sightings have not followed them, or all is alike."))


def tell_tips(log: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
    """Says how many tips count, how far they are trusted, and what they did."""
    facts = forecast.evidence
    if not unit.inputs.rules.use_prior:
        return
    tell_live_tips(log, facts.live_tips)
    if unit.inputs.tips_as_evidence:
        _tell_weighing(log, unit, gang, forecast)
    for sentence in facts.tip_sentences(with_grades=False):
        log.info(sentence)


def tell_today(log: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
    """Says whether a sighting of the day itself was counted."""
    facts = forecast.evidence
    for sentence in facts.same_day_sentences():
        if facts.seen_today and facts.walk_share is None:
            walk = tr("A day's walk is taken to be {km:g} km.", km=unit.inputs.evidence.day_walk_km)
            log.info(f"{sentence} {walk}")
        elif facts.seen_today:
            log.info(sentence)
        else:
            log.warn(f"{sentence} {how_to_count(log)}")


def tell_live_tips(log: Feedback, count: int) -> None:
    """Says how many tips are live."""
    log.info(tr_count(count, "{count} tip is live.", "{count} tips are live.") if count else tr("No tip is live."))


def how_to_count(log: Feedback) -> str:
    """The sentence that names the setting by which sightings of the forecast's own day are counted."""
    return tr("To count such sightings, change {parameter}.", parameter=log.label("SAME_DAY"))


def _tell_weighing(log: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
    """Says which recent tips do not count, and how far the rest are trusted."""
    day, life, live = forecast.day, unit.inputs.rules.tip_days, forecast.live_tips
    distinct = len(unit.tips.as_evidence(gang).tips.ungraded.live(day, life))
    if copies := len(unit.tips.in_squares(gang).ungraded.live(day, life)) - distinct:
        log.info(tr("Tips that only repeat another report, and do not count again: {count:,}.", count=copies))
    if overridden := distinct - len(live):
        log.info(tr("Tips that a later sighting overrides: {count:,}.", count=overridden))
    if not len(live):
        return
    log.info(_trust_in_words(unit.tips.trust_on(day)))
    grid = forecast.grid
    if not any(grid.count_within(place[None], TIP_REACH_KM)[grid.inside].any() for place in np.unique(live.xy, axis=0)):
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
