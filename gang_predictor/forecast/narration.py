"""The log of a forecast, in plain words. It counts tips, and never says where they are."""

from __future__ import annotations

import datetime

import numpy as np

from ..core.expert import Condition, Expert, ExpertMap
from ..core.explanation import MUCH_OUTSIDE, Explanation, data_warnings
from ..core.feedback import Feedback
from ..core.forecast import Forecast
from ..core.inference.posterior import Posterior
from ..core.inference.readings import parameter_readings, pressed_bounds
from ..core.percentages import percentages
from ..core.text import km2, percent, tr
from ..records.formats.worksheet import listed
from .evidence import EVIDENCE
from .forecaster import Forecaster
from .tracks import GangTracks
from .zone_styles import zone_labels

FAR_APART_KM = 10.0
MOST_DAYS_LISTED = 20


def tell_sightings(log: Feedback, sightings: GangTracks) -> None:
    """Says how many sightings are used, and warns of days on which one gang was seen at places far apart."""
    tracks = sightings.tracks.values()
    counts = {"sightings": sum(len(track) - track.inherited for track in tracks), "gangs": len(tracks)}
    log.info(tr("Sightings used: {sightings:,}, one a day for each gang. Gangs: {gangs:,}.", **counts))
    if sightings.crowded_days:
        log.info(
            tr(
                "Days with several sightings of one gang: {count:,}. On each, the one nearest their middle is used.",
                count=len(sightings.crowded_days),
            )
        )
    far_apart = [day for day in sightings.crowded_days if day.spread_km > FAR_APART_KM]
    for day in far_apart[:MOST_DAYS_LISTED]:
        rows = sorted(record.row for record in day.sightings)
        log.warn(
            tr(
                "{rows}: {gang} was seen at places {spread:.0f} km apart on the same day, {date}. "
                "{kept} is used. Check the dates, or record a split party under its own name.",
                rows=listed(rows),
                gang=day.kept.gang,
                spread=day.spread_km,
                date=day.kept.date,
                kept=listed([day.kept.row]),
            ),
            "SIGHTINGS",
            rows,
        )
    if len(far_apart) > MOST_DAYS_LISTED:
        log.warn(tr("Further days like these: {count:,}.", count=len(far_apart) - MOST_DAYS_LISTED))


def tell_fit(log: Feedback, forecaster: Forecaster, posterior: Posterior) -> None:
    """Names the model, and reads θ and h in plain words."""
    kind, prior = forecaster.models.kind, forecaster.models.with_parameters.prior
    log.info(tr("Method: {model}.", model=kind.name()))
    if not kind.own_parameters:
        log.info(kind.parameters_note())
    for sentence in parameter_readings(prior, posterior):
        log.info(sentence)
    for sentence in pressed_bounds(prior, posterior, log.label):
        (log.warn if kind.own_parameters else log.info)(sentence)


def tell_forecast(log: Feedback, forecaster: Forecaster, gang: str, forecast: Forecast, expert: Expert) -> None:
    """Says what one forecast rests on, and how much its zones hold."""
    track, grid = forecast.track, forecast.grid
    log.info(
        tr(
            "Forecast for {gang} on {date}. Its sightings: {count:,}. The last was on {last}; days since: {age:,}.",
            gang=gang,
            date=datetime.date.fromordinal(forecast.day),
            count=len(track),
            last=datetime.date.fromordinal(track.days[-1]),
            age=forecast.day - int(track.days[-1]),
        )
    )
    for warning in data_warnings(track, forecast.day):
        log.warn(warning)
    if forecast.expert_map is not None:
        tell_expert(log, expert, forecast.expert_map)
        if expert.rules.learn_weight:
            log.info(tr("Learned from its record, the expert's weight is {weight:.2f}.", weight=forecast.expert_weight))
    elif not expert.rules.use_prior:
        log.info(tr("The expert prior is switched off."))
    elif unknown := _unknown_forest(expert):
        message = tr(
            "Forest density is unknown over {share} of the study area. That ground neither gains nor loses by it.",
            share=percent(unknown),
        )
        (log.warn if unknown == 1 else log.info)(message)
    _tell_shares(log, forecast, forecaster.inputs.settings.position_error_km)
    for kind in EVIDENCE:
        kind.tell(log, forecaster.unit, gang, forecast)
    for line in zone_labels(forecast.zones)[:-1]:
        log.info(line)
    outside = tr(
        "Of the whole probability, {zones} lies outside the zones, and {area} lies outside the study area "
        "({size} in cells of {cell:g} km, {crs}).",
        zones=percentages([zone.probability for zone in forecast.zones])[-1],
        area=percent(forecast.outside_study_area),
        size=km2(grid.area),
        cell=grid.cell_km,
        crs=forecaster.sightings.crs[gang].name,
    )
    log.info(outside)
    if forecast.outside_study_area > MUCH_OUTSIDE:
        log.warn(
            tr(
                "{share} of the probability lies outside the study area, so likelier ground may be off this map. "
                "Check that the study area is the right one for {gang}.",
                share=percent(forecast.outside_study_area),
                gang=gang,
            )
        )


def _tell_shares(log: Feedback, forecast: Forecast, error_km: float) -> None:
    sentences = Explanation.of(forecast.outlook.mixture, forecast.track, forecast.expert_weight, error_km).sentences()
    if set(forecast.used) - {"prior"}:
        sentences.append(tr("These shares are from before the evidence below is counted."))
    log.info(" ".join(sentences))


def tell_expert(log: Feedback, expert: Expert, expert_map: ExpertMap) -> None:
    """Says which conditions the expert prior dropped, and why the prior is empty if it is."""
    if expert.forest_density is None:
        log.info(tr("No forest density was given, so the expert prior drops its forest condition."))
    elif unknown := _unknown_forest(expert):
        (log.warn if unknown == 1 else log.info)(
            tr(
                "Forest density is unknown over {share} of the study area. That ground passes the forest condition.",
                share=percent(unknown),
            )
        )
    if expert.camps is None:
        log.info(tr("No camps were given, so the expert prior drops its camp condition."))
    if len(expert_map.live_tips) and not expert_map.marked_by_tips:
        setting = log.label("TIP_KM")
        log.warn(tr("No live tip reaches a cell of the study area. Check the tips' positions and {km}.", km=setting))
    if expert_map.is_empty:
        log.warn(tr("The expert prior is empty, so it has no weight.") + " " + _why_empty(log, expert, expert_map))
    elif expert_map.emptied_by is not None:
        log.warn(tr("The expert prior rests on tips alone.") + " " + _why_empty(log, expert, expert_map))


def warn_of_tips(log: Feedback) -> None:
    """Warns that a map which a tip has shaped must stay in the office."""
    log.warn(
        tr(
            "A live tip shapes this map. A zone can give away where the tip points, and so perhaps its source. "
            "For anything that leaves the office, make a copy without tips."
        )
    )


def _unknown_forest(expert: Expert) -> float:
    """The share of the study area for which a forest map that was given has no value."""
    return 0.0 if expert.forest_density is None else float(np.isnan(expert.forest_density[expert.grid.inside]).mean())


def _why_empty(log: Feedback, expert: Expert, expert_map: ExpertMap) -> str:
    rules = expert.rules
    if expert_map.emptied_by == Condition.FOREST:
        return tr(
            "No ground near the last sightings has a forest density of {least:g} or more. Lower {parameter}.",
            parameter=log.label("MIN_FOREST"),
            least=rules.min_forest,
        )
    if expert_map.emptied_by == Condition.CAMPS:
        return tr(
            "All the ground left near the last sightings lies within {km:g} km of a camp. Lower {parameter}.",
            parameter=log.label("CAMP_KM"),
            km=rules.camp_km,
        )
    return tr(
        "No cell of the study area lies within {km:g} km of the hull of the last sightings. "
        "Raise {parameter}, or widen the study area.",
        parameter=log.label("HULL_KM"),
        km=rules.hull_km,
    )
