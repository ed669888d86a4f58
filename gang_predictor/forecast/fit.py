"""The fit on its own: what the sightings teach of θ and h, one after another."""

from __future__ import annotations

import datetime
from dataclasses import astuple
from pathlib import Path

from ..core.feedback import Feedback
from ..core.inference.trace import trace
from ..core.text import tr
from ..core.track import FIRST_SCORED
from ..gis.features import Table
from . import narration
from .forecaster import Forecaster
from .inputs import Inputs

ESTIMATE_COLUMNS = ("theta_mean", "theta_low", "theta_high", "h_mean", "h_low", "h_high")


def fit(inputs: Inputs, date: datetime.date, report: Path | None, feedback: Feedback) -> Table:
    """A table of θ and h after each sighting. The log and the report explain the forecast for `date`."""
    forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, ()), feedback.part(0.05, 0.4))
    narration.tell_sightings(feedback, forecaster.sightings)
    steps = trace(forecaster.models.with_parameters, feedback.part(0.4, 0.6))
    day = max(date.toordinal(), steps[-1].day + 1)
    if all(step.index < FIRST_SCORED for step in steps):
        feedback.warn(tr("No gang has a 4th sighting yet, so nothing is learned: the estimates are the starting ones."))
    narration.tell_fit(feedback, forecaster, forecaster.models.with_parameters.posterior(day))
    if report is not None:
        from .fit_report import report_fit  # only the report needs matplotlib

        report_fit(report, forecaster.models, steps, day, feedback.part(0.6, 1))
    return Table(
        {"gang": str, "date": datetime.date, **dict.fromkeys(ESTIMATE_COLUMNS, float), "sighting": int},
        [
            (s.gang, datetime.date.fromordinal(s.day), *astuple(s.theta), *astuple(s.bandwidth), s.index + 1)
            for s in steps
        ],
    )
