"""The `patrolplan` algorithm: which party goes to which beat, with orders and camp warnings."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterFolderDestination

from ...core.errors import UserError
from ...core.text import disclaimer, tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import morning_parameters, plan_parameters, sector_parameters, sheet_parameters

if TYPE_CHECKING:
    from ...forecast.inputs import Inputs
    from ...gis.features import Table
    from ...patrols.plan import Plan
    from ..run import Run

PRINTED = "ORDERS", "PLAN_PDF"


class PatrolPlan(Algorithm):
    """Forecasts every gang for the next days, and proposes a beat for each party on each."""

    algorithm_id = "patrolplan"
    group_id = "forecast"
    help_page = "guide/patrol-plan"

    def displayName(self) -> str:
        return tr("Patrol plan")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Proposes a beat for each party on each of the next days, for all gangs together, and a warning level for "
            "each camp. The orders name no gang, figure or reason, so an officer may release them even when they rest "
            "on a tip. A morning briefing with parties makes the same plan."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield from morning_parameters.records_and_day()
        yield from plan_parameters.planning()
        yield from morning_parameters.forecasting()
        tipless = tr("Ticked, neither the plan nor the warnings depend on any tip.")
        yield from p.advanced(
            morning_parameters.unseen_days(),
            p.flag("FIELD_COPY", tr("Plan without tips"), tipless, False),
            *sector_parameters.jurisdictions(),
            *sheet_parameters.lettering(),
            *sheet_parameters.landmarks(),
            *sheet_parameters.backdrop(),
            *(parameter for parameter in sheet_parameters.finish() if parameter.name() != "CLOSE_UPS"),
        )
        yield from _outputs()

    def take_from_project(self, run: Run) -> None:
        from ..requests.sheets import take_sheet_layers

        take_sheet_layers(run)

    def perform(self, run: Run) -> None:
        from ...briefing.morning import fit_morning
        from ...patrols import tables
        from ...patrols.morning import make_plan
        from ...patrols.settings import new_seed
        from ...patrols.styles import plan_style
        from ..requests.forecast import read_inputs
        from ..requests.plan import read_plan_request, read_seed

        date, planning = run.date("DATE"), run.feedback.part(0, 0.3 if any(map(run.given, PRINTED)) else 1)
        inputs = read_inputs(run, date, secrets=not run.flag("FIELD_COPY"))
        request = read_plan_request(run, inputs)
        if not request.parties:
            message = tr(
                "There is no party to send. Set {parties} above 0 or, if {camps} has a column Parties, fill that in.",
                parties=run.label("PARTIES"),
                camps=run.label("CAMPS"),
            )
            raise UserError(message)
        fit = fit_morning(inputs, date, run.integer("UNSEEN_DAYS"), planning.part(0.05, 0.5))
        plan = make_plan(request, fit.forecaster, fit.mapped, date, read_seed(run) or new_seed(), planning.part(0.5, 1))

        def output(name: str, table: Table) -> None:
            is_csv = self.parameterAsOutputLayer(run.parameters, name, run.context).lower().endswith(".csv")
            run.output_table(name, tables.for_csv(table) if is_csv else table)

        output("PLAN", tables.plan_table(plan, fit.forecaster.sightings.crs[fit.mapped[0]]))
        run.style_output("PLAN", tr("Patrol plan: {date}", date=date), plan_style())
        for name, table in (("CAMP_WARNINGS", tables.warning_table), ("CAMP_FIGURES", tables.camp_figure_table)):
            if run.given(name):
                if not request.camps:
                    run.warn(tr("Without {parameter} there is no camp to warn.", parameter=run.label("CAMPS")))
                output(name, table(plan))
        if any(map(run.given, PRINTED)):
            _arrange_printing(run, inputs, plan)
        if plan.shaped_by_tips:
            run.warn(tr("Tips have shaped this plan. Keep its layer and its page in the office."))
        run.info(disclaimer())


def _outputs() -> Iterable[p.Parameter]:
    def table(name: str, label: str, help_text: str) -> p.Parameter:
        sink = QgsProcessingParameterFeatureSink(name, label, p.SourceType.TypeVector, None, True, False)
        return p.with_help(sink, help_text)

    plan = tr("For the office: each party's beat on each day, with its probability and its reason.")
    yield p.table_output("PLAN", tr("Patrol plan"), plan, p.SourceType.TypeVectorPolygon)
    page = tr("For the office: each day's plan on a map, what it holds and costs, and the camps ranked.")
    yield p.file_output("PLAN_PDF", tr("The office's page"), page, "PDF (*.pdf)", optional=True)
    yield p.with_help(
        QgsProcessingParameterFolderDestination("ORDERS", tr("Orders"), None, True, False),
        tr("A PDF and a GPX for each party, for an officer to release. Earlier orders in this folder are replaced."),
    )
    yield table("CAMP_WARNINGS", tr("Camp warnings"), tr("Each camp's level on each day, for an officer to release."))
    yield table("CAMP_FIGURES", tr("Camps ranked"), tr("For the office: the probability behind each camp's level."))


def _arrange_printing(run: Run, inputs: Inputs, plan: Plan) -> None:
    """Claims the files now, and leaves the printing to the main thread."""
    from ...sheets.orders.printer import earlier_orders, print_orders, print_plan
    from ...sheets.page_printer import responsive
    from ..requests.sheets import open_printer, read_forest, read_sheet_settings

    settings = read_sheet_settings(run, inputs.camps, inputs.study_area)
    forest = read_forest(run, inputs.forest)
    pdf = run.output_file("PLAN_PDF") if run.given("PLAN_PDF") else None
    stage = run.output_folder("ORDERS") if run.given("ORDERS") else None
    if stage:
        folder = Path(run.results["ORDERS"]).absolute()
        for file in earlier_orders(folder):
            run.files.retire(file)
        for name in ("PLAN", "PLAN_PDF", "CAMP_FIGURES"):
            if folder in Path(run.results.get(name, "")).parents:
                message = tr(
                    "{parameter} is for the office. Take it out of the orders' folder.", parameter=run.label(name)
                )
                run.warn(message)

    def print_pages() -> None:
        printer, feedback = open_printer(run, settings, forest), responsive(run.feedback.part(0.3, 0.98))
        after_page = bool(pdf) / (1 + bool(stage) * len(plan.parties))
        if pdf:
            print_plan(plan, pdf, printer, feedback.part(0, after_page))
        if stage:
            print_orders(plan, stage, printer, feedback.part(after_page, 1))

    run.main_thread_steps.append(print_pages)
