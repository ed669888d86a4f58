"""The HTML report of `fit`: how the estimates of θ and h settled, and what today's forecasts rest on."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..core.explanation import Explanation, shares_by_sighting
from ..core.feedback import Feedback
from ..core.inference.posterior import Estimate
from ..core.inference.readings import figure, parameter_readings, pressed_bounds
from ..core.inference.trace import Step
from ..core.models.fitting import Models
from ..core.settings import PARTICLE_FILTER
from ..core.text import disclaimer, tr
from ..core.track import FIRST_SCORED
from ..gis import charts
from ..gis.html import Html, paragraph, section, table, tag, warning, write_report


def report_fit(path: Path, models: Models, steps: Sequence[Step], day: int, feedback: Feedback) -> None:
    """Writes the report: θ and h after each of `steps`, and what carries each gang's forecast for `day`."""
    prior, posterior = models.with_parameters.prior, models.with_parameters.posterior(day)
    days = [step.day for step in steps]
    write_report(
        path,
        tr("What the records teach the model"),
        tag("div", *_summary(models, steps), paragraph(*parameter_readings(prior, posterior)), css_class="summary"),
        *map(warning, pressed_bounds(prior, posterior, feedback.label)),
        section(
            tr("Memory θ"),
            paragraph(
                tr("A short memory means that a gang is found near its latest positions."),
                tr("A long one means that old haunts matter as much as new ones."),
            ),
            _estimate_chart(days, [step.theta for step in steps], tr("θ (days)")),
        ),
        section(
            tr("Step h"),
            paragraph(tr("A small step gives tight zones. A large one spreads the probability thinly over wide ones.")),
            _estimate_chart(days, [step.bandwidth for step in steps], tr("h (km)")),
        ),
        section(
            tr("Which sightings carry the forecast for {date}", date=datetime.date.fromordinal(day)),
            paragraph(tr("This is the model alone, before the expert prior is blended in.")),
            *(part for gang in feedback.each(list(models.tracks)) for part in _carriers(models, gang, day)),
        ),
        section(tr("The estimates after each sighting"), _steps_table(steps)),
        paragraph(disclaimer()),
    )


def _summary(models: Models, steps: Sequence[Step]) -> Iterator[Html]:
    kind, by_particles = models.kind, models.settings.inference == PARTICLE_FILTER
    counts = {"count": len(steps), "updates": sum(step.index >= FIRST_SCORED for step in steps)}
    yield paragraph(
        tr("Method: {model}.", model=kind.name()),
        tr("It was fitted by the particle filter.") if by_particles else tr("It was fitted by quadrature."),
        tr("Sightings: {count:,}, of which {updates:,} teach it: each gang's from the 4th on.", **counts),
    )
    if not kind.own_parameters:
        yield paragraph(kind.parameters_note())


def _estimate_chart(days: Sequence[int], estimates: Sequence[Estimate], name: str) -> Html:
    chart = charts.Chart()
    (axes,) = chart.axes
    dates = charts.date_scale(axes, days)
    lows, means, highs = zip(*((estimate.low, estimate.mean, estimate.high) for estimate in estimates))
    axes.fill_between(dates, lows, highs, step="post", color=charts.BLUE, alpha=0.2, lw=0, label=tr("95% interval"))
    axes.step(dates, means, ".-", where="post", color=charts.BLUE, markersize=3, label=tr("Best estimate"))
    charts.plain_log_scale(axes, "y")
    charts.label(axes, tr("Date of the sighting"), name)
    return chart.figure(tr("The band narrows as sightings come in. Where it is wide, the records say little."))


def _carriers(models: Models, gang: str, day: int) -> Iterator[Html]:
    """What one gang's forecast rests on, in words and as a chart."""
    track, mixture = models.tracks[gang], models.chosen.predict(gang, day)
    explanation = Explanation.of(mixture, track, 0.0, models.settings.position_error_km)
    chart = charts.Chart(height_inches=2.0)
    (axes,) = chart.axes
    dates = charts.date_scale(axes, track.days.tolist())
    shares = 100 * shares_by_sighting(mixture, len(track))
    axes.vlines(dates, 0, shares, color=charts.RED)
    axes.plot(dates, shares, "o", color=charts.RED, markersize=3)
    axes.set_ylim(bottom=0)
    charts.label(axes, tr("Date of the sighting"), tr("Share (%)"))
    yield tag("h3", gang)
    yield paragraph(*explanation.sentences(), *models.chosen.remarks(gang, day))
    yield chart.figure(tr("The share of the forecast that grows from each sighting."))


def _steps_table(steps: Sequence[Step]) -> Html:
    def cells(estimate: Estimate) -> tuple[str, str]:
        return figure(estimate.mean), f"{figure(estimate.low)} – {figure(estimate.high)}"

    return table(
        [tr("Gang"), tr("Sighting"), tr("Date"), tr("θ (days)"), tr("95% interval"), tr("h (km)"), tr("95% interval")],
        [
            (step.gang, step.index + 1, datetime.date.fromordinal(step.day), *cells(step.theta), *cells(step.bandwidth))
            for step in steps
        ],
    )
