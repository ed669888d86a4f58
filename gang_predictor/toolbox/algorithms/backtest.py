"""Back-test: every past morning forecast again, and scored."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.text import tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import forecast_parameters, record_parameters, sector_parameters

if TYPE_CHECKING:
    from ..run import Run


class Backtest(Algorithm):
    algorithm_id = "backtest"
    group_id = "check"
    help_page = "guide/review#the-back-test"

    def displayName(self) -> str:
        return tr("Back-test")

    def shortHelpString(self) -> str:
        return tr(
            "Tells you how often the forecast would have been right on your own records. For each gang's 4th "
            "sighting on, it makes the forecast that you would have had that morning, and checks it against where "
            "the gang was seen. The report compares the models with each other and with two simple methods."
        )

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield from forecast_parameters.forecasting()
        yield from sector_parameters.sizes()
        yield from p.advanced(
            p.flag(
                "SENSITIVITY",
                tr("Also try other thresholds for the expert prior"),
                tr("Repeats the test with each threshold set lower and higher, and adds the results to the report."),
                False,
            )
        )
        yield p.table_output("SCORES", tr("Scores"), tr("A row for each forecast of the chosen model."))
        yield p.report_output(tr("A report to print or pass on. It holds no positions."))

    def perform(self, run: Run) -> None:
        from ...forecast.backtest.replay import BacktestOptions, backtest
        from ...forecast.backtest.results import scores_table
        from ..requests.forecast import read_inputs
        from ..requests.sectors import read_sector_sizes

        if (report := run.output_file("REPORT")) is not None:
            self.require_libraries("matplotlib")
        inputs = read_inputs(run)
        options = BacktestOptions(read_sector_sizes(run), report is not None, run.flag("SENSITIVITY"))
        results = backtest(inputs, options, run.feedback.part(0, 0.8))
        if report is not None:
            from ...forecast.backtest.report import write_backtest_report

            write_backtest_report(report, results, run.feedback.part(0.8, 1))
        run.output_table("SCORES", scores_table(results))
