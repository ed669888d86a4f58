"""The plain sentences that open the report, and that the log repeats."""

from __future__ import annotations

import datetime
from collections.abc import Iterator

import numpy as np

from ...core.backtest import CHOSEN, ENOUGH_TRIALS, Tally
from ...core.models import model_names
from ...core.text import km2, percent, tr
from .results import Results, outcomes, sector_tally
from .rivals import RINGS, STATIC_KDE, WITHOUT_TIPS

CLEAR_LEAD = 2.0  # luck gives this about one time in twenty


def headline(results: Results) -> Iterator[str]:
    """The main figures: what the zones and the sectors held, and how the tips and the simple methods compare."""
    trials, chosen = results.trials, outcomes(results.trials)
    yield tr(
        "Forecasts checked: {count:,}, from {first} to {last}, each made from earlier records only ({model}).",
        count=len(trials),
        first=datetime.date.fromordinal(trials[0].day),
        last=datetime.date.fromordinal(trials[-1].day),
        model=model_names()[results.inputs.settings.model],
    )
    for number in results.zone_numbers:
        tally = Tally.of(chosen, number)
        low, high = tally.interval
        yield tr(
            "{zones} ({area}) held {hits:,} of the {trials:,} next sightings: {rate}, with a 95% interval of {low} "
            "to {high}. The model claimed {claimed}.",
            zones=zones_up_to(number),
            area=km2(float(np.mean([outcome.area_km2(number) for outcome in chosen]))),
            hits=tally.hits,
            trials=tally.trials,
            rate=percent(tally.rate),
            low=percent(low),
            high=percent(high),
            claimed=percent(tally.claimed),
        )
        if number == 1 and tally.trials >= ENOUGH_TRIALS:
            yield claim_against_result(tally)
    sectors = sector_tally(trials)
    yield tr(
        "The lettered sectors held {hits:,} of the {trials:,}: {rate}. They claimed {claimed}.",
        hits=sectors.hits,
        trials=sectors.trials,
        rate=percent(sectors.rate),
        claimed=percent(sectors.claimed),
    )
    if tipped := results.with_a_tip:
        yield tr(
            "Days with a live tip: {count:,}. Zone 1 held {rate} on those days, against {without} without tips.",
            count=len(tipped),
            rate=percent(Tally.of(outcomes(tipped)).rate),
            without=percent(Tally.of(outcomes(tipped, WITHOUT_TIPS)).rate),
        )
    if compared := results.compared.trials:
        if len(compared) < len(trials):
            yield tr(
                "To save time, the methods are compared on {count:,} of these mornings, evenly spread. On those, the "
                "forecast's zone 1 held {rate}.",
                count=len(compared),
                rate=percent(Tally.of(outcomes(compared)).rate),
            )
        yield tr(
            "In a zone 1 of the same size, a plain heatmap of earlier sightings held {heatmap}, and rings around the "
            "last sighting held {rings}.",
            heatmap=percent(Tally.of(outcomes(compared, STATIC_KDE)).rate),
            rings=percent(Tally.of(outcomes(compared, RINGS)).rate),
        )
        yield _against_simple_methods(results)


def zones_up_to(number: int) -> str:
    """The name of this zone and the earlier ones together."""
    return tr("Zone 1") if number == 1 else tr("Zones 1 to {number}", number=number)


def claim_against_result(tally: Tally) -> str:
    """Whether zone 1 held as often as it claimed, as far as the interval can tell."""
    low, high = tally.interval
    if tally.claimed > high:
        return tr("So the model was too sure of zone 1: read its probabilities as too high.")
    if tally.claimed < low:
        return tr("So zone 1 did better than the model claimed.")
    return tr("So the probability claimed for zone 1 agrees with what happened.")


def lead_over_simple_methods(results: Results) -> float:
    """How far zone 1 beat that of the heatmap or of the rings, whichever did better.

    It is in standard errors of a sign test on the sightings that only one of the two maps held.
    """
    held = {
        method: np.array([outcome.held(1) for outcome in outcomes(results.compared.trials, method)])
        for method in (CHOSEN, STATIC_KDE, RINGS)
    }
    leads = [
        (held[CHOSEN].sum() - held[rival].sum()) / np.sqrt(max((held[CHOSEN] != held[rival]).sum(), 1))
        for rival in (STATIC_KDE, RINGS)
    ]
    return float(min(leads))


def _against_simple_methods(results: Results) -> str:
    lead = lead_over_simple_methods(results)
    if lead > CLEAR_LEAD:
        return tr("The forecast's lead over both is more than luck would explain.")
    if lead < -CLEAR_LEAD:
        return tr("On these records a simple method did clearly better than the forecast.")
    return tr("The gap between the forecast and the better of these could be luck.")


def cautions(results: Results) -> Iterator[str]:
    """What may make the figures less than they seem."""
    trials = results.trials
    if len(trials) < ENOUGH_TRIALS:
        yield tr("These are too few forecasts to say how good the model is.")
    outside = sum(not outcome.score.inside for outcome in outcomes(trials))
    if outside:
        yield tr("Sightings outside the study area: {count:,}. Each is counted as a miss.", count=outside)
    tipped = sum(trial.same_day_tip for trial in trials)
    if tipped:
        yield tr(
            "Forecasts that used a tip dated the same day as the sighting: {count:,}. If such a tip came in after the "
            "morning's map, or was the sighting itself, it flatters the result.",
            count=tipped,
        )
    if results.untested:
        yield tr("Not tested, for want of a 4th sighting: {gangs}.", gangs=", ".join(results.untested))
