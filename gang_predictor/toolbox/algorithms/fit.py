"""The `fit` algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.text import tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import forecast_parameters, record_parameters

if TYPE_CHECKING:
    from ..run import Run


class Fit(Algorithm):
    """Shows what each sighting taught of the published model's memory θ and step h."""

    algorithm_id = "fit"
    group_id = "check"
    help_page = "method/published#fitting"

    def displayName(self) -> str:
        return tr("Fit the model")

    def shortHelpString(self) -> str:
        return tr(
            "Shows what the records teach the model, sighting by sighting: its memory θ and its step h, each with a "
            "95% interval, and which sightings carry today's forecast. A forecast fits itself, so this is for "
            "understanding and need not be run first."
        )

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield from forecast_parameters.model()
        yield from p.advanced(
            p.with_help(
                forecast_parameters.date(),
                tr("The day whose forecast is explained. If it is set, only sightings before it are used."),
            )
        )
        yield p.table_output("TRACE", tr("Estimates"), tr("θ and h after each sighting, with 95% intervals."))
        yield p.report_output(tr("Charts of the estimates, each with a plain reading."))

    def perform(self, run: Run) -> None:
        from ...forecast.fit import fit
        from ..requests.forecast import read_inputs

        if (report := run.output_file("REPORT")) is not None:
            self.require_libraries("matplotlib")
        inputs = read_inputs(run, run.date("DATE") if run.given("DATE") else None)
        run.output_table("TRACE", fit(inputs, run.date("DATE"), report, run.feedback))
