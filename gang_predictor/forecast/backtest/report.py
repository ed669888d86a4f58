"""The back-test's report: its sections, in order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from ...core.backtest import CHOSEN, RECENT_TRIALS, Outcome, Tally, Trial
from ...core.feedback import Feedback
from ...core.models import MODEL_IDS
from ...core.period import Period
from ...core.records import gang_key
from ...core.text import disclaimer, km2, tr
from ...gis.html import Html, bullets, paragraph, section, tag, warning, write_report
from ..evidence import EVIDENCE
from . import figures
from .results import Results, outcomes
from .rivals import PRIOR_ALONE, RINGS, STATIC_KDE, WITH_BLEND, WITHOUT_PRIOR, WITHOUT_TIPS, method_names, without
from .summary import cautions, headline
from .tables import prior_table, summary_table
from .verdict import verdict


def write_backtest_report(
    path: Path, results: Results, marking: str, further: Sequence[Html], feedback: Feedback
) -> None:
    """Writes the report of a back-test that compared the methods. `further` sections follow that on each gang."""
    content = []
    for part in _parts(results, further, feedback):
        feedback.check()
        content.append(part)
    write_report(
        path, tr("Back-test: how often the forecast was right"), *content, marking=marking, notice=disclaimer()
    )


def _parts(results: Results, further: Sequence[Html], feedback: Feedback) -> Iterator[Html]:
    answer, *reasons = verdict(results)
    compared, sampled = results.compared, list(_sampled(results))
    yield tag("div", tag("h2", answer), paragraph(*reasons), css_class="verdict")
    yield tag("div", *map(paragraph, headline(results)), css_class="summary")
    yield from map(warning, cautions(results))
    yield section(tr("Hit rate against area watched"), *sampled, figures.hit_rate_by_area(compared))
    yield section(tr("The models and the simple methods"), *sampled, *_methods(compared, feedback))
    yield section(tr("By gang"), *_by_gang(results))
    yield from further
    yield section(tr("Could the records flatter the forecast?"), *_ways_seen(results, feedback))
    yield section(tr("What does each kind of evidence add?"), *sampled, *_evidence(compared))
    if results.inputs.tips is not None:
        yield section(tr("Do the tips help?"), *_tips(results, feedback))
    yield section(tr("Does the expert prior help?"), *sampled, *_prior(compared, feedback))
    for gang, part in feedback.split(list(results.by_gang)):
        yield section(tr("Sighting by sighting: {gang}", gang=gang), *_charts_of(gang, results, part))
    yield section(tr("How to read this report"), *_glossary(results))


def _sampled(results: Results) -> Iterator[Html]:
    if (count := len(results.compared.trials)) < (total := len(results.trials)):
        yield paragraph(
            tr(
                "This section counts the same {count:,} of the {total:,} mornings for every method, evenly spread. "
                "A shorter period is compared on every morning.",
                count=count,
                total=total,
            )
        )


def _methods(results: Results, feedback: Feedback) -> Iterator[Html]:
    groups = {method_names()[method]: outcomes(results.trials, method) for method in (*MODEL_IDS, STATIC_KDE, RINGS)}
    yield summary_table(tr("Method"), groups, results)
    yield paragraph(
        tr(
            "Each model is run as a forecast would run it if {parameter} named it. The simple methods use only the "
            "sightings.",
            parameter=feedback.label("MODEL"),
        )
    )


def _by_gang(results: Results) -> Iterator[Html]:
    yield summary_table(tr("Gang"), {gang: outcomes(trials) for gang, trials in results.by_gang.items()}, results)
    rule = tr(
        "The hit rate on a briefing's sheet counts only the gang's last {count} forecasts, each made without tips.",
        count=RECENT_TRIALS,
    )
    if results.period != Period():
        yield paragraph(rule)
        return
    counts = [f"{gang}: {_as_on_a_sheet(trials)}" for gang, trials in results.by_gang.items()]
    yield paragraph(rule, tr("Counted that way: {counts}.", counts="; ".join(counts)))


def _as_on_a_sheet(trials: Sequence[Trial]) -> str:
    tally = Tally.of([trial.outcomes.get(WITHOUT_TIPS, trial.outcomes[CHOSEN]) for trial in trials[-RECENT_TRIALS:]])
    return tr("{hits:,} of {trials:,}", hits=tally.hits, trials=tally.trials)


def _evidence(results: Results) -> Iterator[Html]:
    groups = {}
    for kind in EVIDENCE:
        if counted := [trial for trial in results.trials if kind.id in trial.evidence]:
            groups[tr("With {evidence}", evidence=kind.name())] = outcomes(counted)
            groups[kind.without_label()] = outcomes(counted, without(kind))
    if not groups:
        yield paragraph(tr("Only the model shaped these forecasts."))
        return
    yield summary_table(tr("Evidence"), groups, results)
    yield paragraph(tr("Each pair of rows has the mornings on which that evidence counted, with it and without it."))


def _tips(results: Results, feedback: Feedback) -> Iterator[Html]:
    if not results.with_a_tip:
        yield paragraph(tr("No tip counted on any morning that was checked."))
        return
    groups = {tr("Days with a live tip"): outcomes(results.with_a_tip)}
    for method in (WITHOUT_TIPS, WITH_BLEND) if results.inputs.tips_as_evidence else (WITHOUT_TIPS,):
        groups[method_names()[method]] = outcomes(results.with_a_tip, method)
    if quiet := [trial for trial in results.trials if not trial.live_tips]:
        groups[tr("Days with no live tip")] = outcomes(quiet)
    yield summary_table(tr("Days"), groups, results)
    if results.inputs.tips_as_evidence:
        yield paragraph(tr("Each morning weighed the tips as evidence, with the trust that they had earned."))
    else:
        use = feedback.label("TIP_USE")
        yield paragraph(tr("The tips went into the paper's blend. To weigh them as evidence, change {use}.", use=use))


def _ways_seen(results: Results, feedback: Feedback) -> Iterator[Html]:
    yield paragraph(
        tr(
            "Patrols find gangs where patrols are sent. If they follow these maps, or the same instincts, their "
            "sightings fall in the zones more often than the gang itself does. Sightings that did not depend on where "
            "anyone looked are the fairer test."
        )
    )
    if any(ways := [sighting.how for sighting in results.sightings]):
        groups: dict[str, list[Outcome]] = {}
        spellings: dict[str, str] = {}
        for way, outcome in sorted(zip(ways, outcomes(results.trials)), key=lambda pair: pair[0]):
            groups.setdefault(spellings.setdefault(gang_key(way), way or tr("Not recorded")), []).append(outcome)
        yield summary_table(tr("How it was seen"), groups, results)
    else:
        how = feedback.label("HOW_FIELD")
        yield paragraph(
            tr("Add a column that says how each sighting was made, and the scores are split by it: {how}.", how=how)
        )
    tipped = sum(trial.same_day_tip for trial in results.trials)
    yield paragraph(tr("Forecasts that used a tip dated the same day: {count:,}.", count=tipped))


def _prior(results: Results, feedback: Feedback) -> Iterator[Html]:
    if not results.inputs.rules.use_prior:
        yield paragraph(tr("The expert prior is switched off."))
        return
    inputs = results.inputs
    layers = {tr("Forest density"): inputs.forest, tr("Camps"): inputs.camps, tr("Tips"): inputs.tips}
    missing = [name for name, layer in layers.items() if layer is None]
    if missing:
        yield paragraph(tr("Not given, and so left out of the expert prior: {layers}.", layers=", ".join(missing)))
    if all(trial.outcomes[WITHOUT_PRIOR] is trial.outcomes[CHOSEN] for trial in results.trials):
        yield paragraph(tr("With these inputs it changed no forecast."))
    groups = {tr("With the expert prior"): outcomes(results.trials)}
    groups.update({method_names()[m]: outcomes(results.trials, m) for m in (WITHOUT_PRIOR, PRIOR_ALONE)})
    yield summary_table(tr("Method"), groups, results)
    if results.with_a_tip:
        yield paragraph(tr("Switching the expert prior off also drops the tips, so part of this gap is theirs."))
    prior_zone = sum(outcome.area_km2(1) for outcome in outcomes(results.trials, PRIOR_ALONE)) / len(results.trials)
    yield paragraph(
        tr(
            "The prior alone has flat levels, which are never split, so its zone 1 averaged {area}. "
            "Compare it with the others by RAM.",
            area=km2(prior_zone),
        )
    )
    yield tag("h3", tr("How often the forecast with the prior beat the one without"))
    yield prior_table(results)
    yield tag("h3", tr("Other thresholds"))
    thresholds = [method for method in results.trials[0].outcomes if method not in (CHOSEN, *method_names())]
    if thresholds:
        groups = {tr("As set"): outcomes(results.trials), **{m: outcomes(results.trials, m) for m in thresholds}}
        yield summary_table(tr("Threshold"), groups, results)
        yield paragraph(tr("The best row here is partly luck. Change a threshold only for a large and steady gain."))
    else:
        flag = feedback.label("SENSITIVITY")
        yield paragraph(tr("To see how the results move with the prior's thresholds, tick {flag}.", flag=flag))


def _charts_of(gang: str, results: Results, feedback: Feedback) -> Iterator[Html]:
    trials = results.by_gang[gang]
    yield figures.scores_by_sighting(trials, results.inputs.rules.use_prior)
    feedback.reach(0.4)
    yield figures.proximity_and_expert(trials)
    feedback.reach(0.8)
    yield figures.published_against_partial(results.compared.by_gang[gang])


def _glossary(results: Results) -> Iterator[Html]:
    areas = sorted({trial.study_area_km2 for trial in results.trials})
    area = km2(areas[0]) if len(areas) == 1 else f"{km2(areas[0])} – {km2(areas[-1])}"
    yield bullets(
        [
            tr(
                "RAM, the required area to monitor, is how much ground you would have had to watch, likeliest first, "
                "to cover the sighting. Typical RAM is the geometric mean. Smaller is better."
            ),
            tr(
                "AUPC, the area under the proximity curve, is the mean distance from the watched ground to the "
                "sighting as more and more is watched. Smaller is better. It depends on the study area, which is "
                "{area} in cells of {cell:g} km.",
                area=area,
                cell=results.inputs.cell_km,
            ),
            tr("Log density tells how much probability the map gave to the sighting's cell. Nearer zero is better."),
            tr("Claimed is the mean probability that the maps gave to their own zone 1."),
            tr(
                "The intervals treat sightings as independent. Sightings close together in time are not, so the "
                "real uncertainty is somewhat greater."
            ),
            tr("Every past morning is replayed with today's forest map and camps."),
        ]
    )
    if results.inputs.study_area is None:
        yield paragraph(tr("No study area was given, so each gang has its own, drawn around all of its sightings."))
