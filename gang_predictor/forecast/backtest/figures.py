"""The report's charts."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection

from ...core.backtest import CHOSEN, Trial
from ...core.models import MODEL_IDS
from ...core.text import km2, tr
from ...gis import charts
from ...gis.html import Html
from .results import Results, outcomes
from .rivals import PRIOR_ALONE, RINGS, STATIC_KDE, WITHOUT_PRIOR, method_names
from .tables import gain, measures

CURVE_POINTS = 200
MOST_CURVES = 150  # more would only blacken the chart, and swell the file


def hit_rate_by_area(results: Results) -> Html:
    """For each method, the share of the sightings that so much area would have held."""
    chart = charts.Chart(height_inches=3.6)
    (axes,) = chart.axes
    widest = max(trial.study_area_km2 for trial in results.trials)
    areas = np.geomspace(results.inputs.cell_km**2, max(widest, 2 * results.inputs.cell_km**2), CURVE_POINTS)
    looks = {
        **dict(zip(MODEL_IDS, itertools.cycle(charts.MODEL_LINES))),
        STATIC_KDE: (charts.ORANGE, "--"),
        RINGS: (charts.GREY, ":"),
        PRIOR_ALONE: (charts.PURPLE, "--"),
    }
    for method in (method for method in looks if method in results.trials[0].outcomes):
        scores = [outcome.score for outcome in outcomes(results.trials, method)]
        needed = np.sort([score.ram_km2 if score.inside else np.inf for score in scores])
        colour, dashes = looks[method]
        width = 2.4 if method == MODEL_IDS[results.inputs.settings.model] else 1.2
        shares = np.searchsorted(needed, areas * (1 + 1e-9)) / len(needed)
        axes.plot(areas, shares, dashes, color=colour, linewidth=width, label=method_names()[method])
    charts.plain_log_scale(axes, "x")
    charts.share_scale(axes)
    charts.label(axes, tr("Area watched (km²)"), tr("Next sightings inside it"))
    return chart.figure(tr("Higher is better. Read upward from the area that your patrols can cover."))


def scores_by_sighting(trials: Sequence[Trial], with_prior: bool) -> Html:
    """One gang's RAM and AUPC at each sighting."""
    chart = charts.Chart(2)
    numbers = _numbers(trials)
    for axes, measure, name in zip(chart.axes, ("ram_km2", "aupc_km"), (tr("RAM (km²)"), tr("AUPC (km)"))):
        chosen = measures(trials, CHOSEN, measure)
        axes.plot(numbers, chosen, "o-", color=charts.RED, markersize=3, linewidth=0.8, label=tr("The forecast"))
        if with_prior:
            compared = [trial for trial in trials if WITHOUT_PRIOR in trial.outcomes]
            alone, name_alone = measures(compared, WITHOUT_PRIOR, measure), method_names()[WITHOUT_PRIOR]
            axes.plot(_numbers(compared), alone, "x", color=charts.BLUE, markersize=4, label=name_alone)
        charts.whole_numbers(axes)
        charts.label(axes, tr("Sighting"), name)
    charts.plain_log_scale(chart.axes[0], "y")
    return chart.figure(
        tr("Lower is better. AUPC is over a study area of {area}.", area=km2(trials[-1].study_area_km2))
    )


def proximity_and_expert(trials: Sequence[Trial]) -> Html:
    """One gang's proximity curves, and beside them how each sighting moved the expert's weight, if it had any."""
    with_prior = any(trial.weight_before for trial in trials)
    chart = charts.Chart(2 if with_prior else 1)
    axes = chart.axes[0]
    scores = [outcome.score for outcome in outcomes(trials)]
    shown = scores[:: math.ceil(len(scores) / MOST_CURVES)]
    curves = [np.column_stack([score.curve_km2, score.curve_km]).round(3) for score in shown]
    each = tr("Each sighting") if len(shown) == len(scores) else tr("Some of the sightings")
    axes.add_collection(LineCollection(curves, colors=charts.GREY, alpha=0.45, lw=0.6, label=each))
    areas = np.geomspace(scores[0].curve_km2[0], max(score.ram_km2 for score in scores), CURVE_POINTS)
    median = np.median([np.interp(areas, score.curve_km2, score.curve_km) for score in scores], axis=0)
    axes.plot(areas, median, color=charts.RED, linewidth=2, label=tr("Median"))
    charts.plain_log_scale(axes, "x")
    charts.label(axes, tr("Area watched (km²)"), tr("Distance to the sighting (km)"))
    caption = tr("Proximity curves: how near the watched area came to each sighting, as that area grows.")
    if not with_prior:
        return chart.figure(caption)
    axes, numbers = chart.axes[1], _numbers(trials)
    before, after = [trial.weight_before for trial in trials], [trial.weight_after for trial in trials]
    axes.vlines(numbers, before, after, color=charts.GREY, linewidth=0.6)
    axes.plot(numbers, before, "_", color="black", markersize=5, label=tr("Weight before"))
    axes.plot(numbers, after, "o", color=charts.PURPLE, markersize=3, label=tr("Weight after"))
    charts.share_scale(axes)
    charts.whole_numbers(axes)
    charts.label(axes, tr("Sighting"), tr("The expert's weight"))
    reading = tr("On the right, a dot above its dash means that the expert prior foretold that sighting better.")
    return chart.figure(f"{caption} {reading}", legend_columns=4)


def published_against_partial(trials: Sequence[Trial]) -> Html:
    """The paper's comparison of its two models, for one gang."""
    chart = charts.Chart(height_inches=2.2)
    (axes,) = chart.axes
    for measure, name, look, colour in (("ram_km2", "RAM", "o-", charts.RED), ("aupc_km", "AUPC", "x--", charts.BLUE)):
        wins = gain(trials, "published", "partial", measure) > 0
        from_here_on = (np.cumsum(wins[::-1]) / np.arange(1, len(wins) + 1))[::-1]
        axes.plot(_numbers(trials), from_here_on, look, color=colour, markersize=3, linewidth=1, label=name)
    axes.axhline(0.5, color="black", linewidth=0.6)
    charts.share_scale(axes)
    charts.whole_numbers(axes)
    charts.label(axes, tr("From this sighting to the last"), tr("Published did better"))
    return chart.figure(
        tr(
            "Published against partial, over time: the share of the later sightings that the published model "
            "foretold better. The right end rests on few sightings."
        )
    )


def _numbers(trials: Sequence[Trial]) -> list[int]:
    return [trial.index + 1 for trial in trials]
