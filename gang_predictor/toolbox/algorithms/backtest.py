"""Back-test: every past morning forecast again, and scored."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.text import tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import forecast_parameters, record_parameters, review_parameters, sector_parameters

if TYPE_CHECKING:
    from ..run import Run


class Backtest(Algorithm):
    """Scores the forecasts, and any patrol plans, that a unit would have had on its own past mornings."""

    algorithm_id = "backtest"
    group_id = "check"
    help_page = "guide/review#the-back-test"

    def displayName(self) -> str:
        return tr("Back-test")

    def shortHelpString(self) -> str:
        return tr(
            "Tells you how often the forecast would have been right on your own records. For each gang's 4th "
            "sighting on, it makes the forecast that you would have had that morning, and checks it against where "
            "the gang was seen. The report compares the models with each other and with two simple methods. With "
            "parties, it scores the patrol plans too."
        )

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield from forecast_parameters.forecasting()
        yield from review_parameters.period(tr("Left empty, the period has no limit on that side."))
        yield from review_parameters.like_the_sheets("MARKING")
        yield from sector_parameters.sizes()
        yield from p.advanced(*review_parameters.replayed_plans())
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
        from ...briefing.review.replayed_plans import PlanScores
        from ...core.records import tidy
        from ...forecast.backtest.replay import BacktestOptions, backtest
        from ...forecast.backtest.results import scores_table
        from ..requests.forecast import read_inputs
        from ..requests.review import read_period, read_plan_replay
        from ..requests.sectors import read_sector_sizes

        if (report := run.output_file("REPORT")) is not None:
            self.require_libraries("matplotlib")
        period, inputs = read_period(run), read_inputs(run)
        plan_replay = read_plan_replay(run, inputs)
        options = BacktestOptions(
            read_sector_sizes(run),
            period,
            compare=report is not None,
            sensitivity=run.flag("SENSITIVITY"),
            all_sectors=run.given("SCORES") or "SCORES" not in run.parameters,
        )
        replayed = 0.55 if plan_replay.request.parties else 0.9
        results = backtest(inputs, options, run.feedback.part(0, replayed))
        if plans := PlanScores.of(results, plan_replay, run.feedback.part(replayed, 0.9)):
            run.info(plans.sentence())
        if report is not None:
            from ...forecast.backtest.report import write_backtest_report

            further = [plans.section()] if plans else []
            write_backtest_report(report, results, tidy(run.text("MARKING")), further, run.feedback.part(0.9, 1))
        if options.all_sectors:
            run.output_table("SCORES", scores_table(results))
