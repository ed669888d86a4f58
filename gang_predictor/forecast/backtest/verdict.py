"""The back-test's answer in an officer's words: use it, use it with care, or too few records to say."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.backtest import ENOUGH_TRIALS, Tally
from ...core.text import tr
from .results import Results, outcomes
from .summary import lead_over_simple_methods

TRIALS_FOR_TRUST = 30
LEAST_USEFUL_RATE = 0.2
MANY = 0.1  # of the forecasts


def verdict(results: Results) -> list[str]:
    """The verdict in one sentence, and then its reasons. The back-test must have compared the methods."""
    if len(results.trials) < ENOUGH_TRIALS:
        return [tr("Verdict: too few records to say."), tr("Add older sightings, or test again when there are more.")]
    if doubts := list(_doubts(results)):
        return [tr("Verdict: use it with care."), *doubts]
    return [
        tr("Verdict: use it."),
        tr("On your records, zone 1 was right about as often as it claimed or more, and no simple method did better."),
    ]


def _doubts(results: Results) -> Iterator[str]:
    trials, chosen = results.trials, outcomes(results.trials)
    tally = Tally.of(chosen)
    if len(trials) < TRIALS_FOR_TRUST:
        yield tr("It has been checked on fewer than {count} sightings.", count=TRIALS_FOR_TRUST)
    if tally.rate < LEAST_USEFUL_RATE:
        yield tr("Zone 1 held fewer than one sighting in five.")
    if tally.claimed > tally.interval[1]:
        yield tr("Its probabilities were too high.")
    if lead_over_simple_methods(results) < 0:
        yield tr("A simple method held more sightings.")
    if sum(not outcome.score.inside for outcome in chosen) > MANY * len(trials):
        yield tr("Many sightings lay outside the study area.")
    if sum(trial.same_day_tip for trial in trials) > MANY * len(trials):
        yield tr("Many forecasts used a tip dated the day of the sighting, which may flatter them.")
