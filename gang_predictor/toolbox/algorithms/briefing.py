"""The `briefing` algorithm: every gang's patrol map, in one folder."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingParameterFile,
    QgsProcessingUtils,
)

from ...briefing import folder as names
from ...core.text import disclaimer, tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import morning_parameters, plan_parameters, sector_parameters, sheet_parameters
from ..project_memory import remember_choices

if TYPE_CHECKING:
    from ..run import Run


class Briefing(Algorithm):
    """Makes the morning's folder. Run from its dialog, it also makes its parameters the project's set-up."""

    algorithm_id = "briefing"
    group_id = "forecast"
    help_page = "guide/briefing"
    dialog_opened_on: datetime.date | None = None  # None for a script, a model and the panel

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        self.dialog_opened_on = datetime.date.today()
        super().createCustomParametersWidget(parent)

    def createInstance(self) -> Briefing:
        """QGIS runs a copy of the instance that has the dialog."""
        copy = type(self)()
        copy.dialog_opened_on = self.dialog_opened_on
        return copy

    def displayName(self) -> str:
        return tr("Morning briefing")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Forecasts every gang, and prints an overview and a patrol map for each in patrol_maps.pdf. The folder "
            "also gets the camps to alert, the sectors for the radio, phones and GPS units, the rasters and a QGIS "
            "project. When a tip shapes a map, the subfolder field gets a copy without tips. With parties it also has "
            "a patrol plan, and each party's orders."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield from morning_parameters.records_and_day()
        why = tr(
            "A zone that a tip has shaped can give away its source. Ticked, nothing in the folder depends on any tip."
        )
        yield p.flag("FIELD_COPY", tr("Field copy, made without tips"), why, False)
        yield from morning_parameters.forecasting()
        yield from plan_parameters.planning(parties=0)
        yield from sector_parameters.sizes()
        yield from sector_parameters.jurisdictions()
        yield from sheet_parameters.lettering()
        yield from sheet_parameters.landmarks()
        yield from p.advanced(*sheet_parameters.backdrop())
        yield from sheet_parameters.finish()
        yield from p.advanced(
            _packs(),
            morning_parameters.unseen_days(),
            p.flag("PNG_PAGES", tr("Pages as pictures too"), tr("Also writes each page as a PNG."), False),
            _previous(),
        )
        yield p.folder_output(tr("Briefing folder"), tr("An earlier briefing in this folder is replaced."))
        yield QgsProcessingOutputFile("PDF", tr("Patrol maps"))
        yield QgsProcessingOutputFile("FIELD_PDF", tr("Patrol maps without tips"))
        yield QgsProcessingOutputFile("CAMP_ALERTS", tr("Camps to alert"))
        yield QgsProcessingOutputFile("PROJECT", tr("Briefing project"))
        yield QgsProcessingOutputFile("PLAN_PDF", tr("Patrol plan"))
        yield QgsProcessingOutputFolder("ORDERS", tr("Orders"))
        yield QgsProcessingOutputFile("ORDERS_PDF", tr("All the orders, for printing"))
        yield QgsProcessingOutputFile("CAMP_WARNINGS", tr("Camp warnings"))
        yield QgsProcessingOutputFolder("PACKS_FOLDER", tr("Packs"))
        yield QgsProcessingOutputBoolean("SHAPED_BY_TIPS", tr("A tip shapes a map"))

    def take_from_project(self, run: Run) -> None:
        from ..requests.briefing import inputs_stamp
        from ..requests.sheets import take_sheet_layers

        inputs_stamp(run)
        take_sheet_layers(run)

    def perform(self, run: Run) -> None:
        from ...briefing.morning import make_briefing
        from ...briefing.outputs import results_in, share_before_printing, write_outputs
        from ...briefing.printer import BriefingPrinter
        from ...sheets.page_printer import responsive
        from ...sheets.project_group import release
        from ..requests.briefing import claim_folder, inputs_digest, read_briefing_request
        from ..requests.forecast import read_inputs
        from ..requests.sheets import open_printer, read_forest, read_sheet_settings

        digest = inputs_digest(run)  # first, so that a file which is saved meanwhile counts as changed
        feedback, inputs = run.feedback, read_inputs(run, run.date("DATE"))
        settings = read_sheet_settings(run, inputs.camps, inputs.study_area)
        forest = read_forest(run, inputs.forest)
        stage, folder = claim_folder(run, self.dialog_opened_on)
        request = read_briefing_request(run, inputs, settings, folder, digest)
        share = share_before_printing(len(inputs.gangs), request)
        briefing = make_briefing(inputs, request, feedback.part(0.05 * share, 0.9 * share))
        printer = BriefingPrinter(forest, run.flag("PNG_PAGES"), run.context.project() is not None)
        write_outputs(briefing, stage, printer, False, feedback.part(0.9 * share, share))
        earlier = names.earlier_files(folder)
        for file in earlier:
            run.files.retire(file)

        def print_pages() -> None:
            printer.pages = open_printer(run, settings, forest)
            write_outputs(briefing, stage, printer, True, responsive(feedback.part(share, 0.98)))
            names.refuse_to_replace_own_work(folder, names.names_in(stage))
            names.list_contents(stage)

        def hand_over() -> None:
            run.results.update(results_in(folder), SHAPED_BY_TIPS=briefing.main.content.shaped_by_tips)
            _tell_where(run)
            if project := run.project:
                release(project, earlier)
                printer.list_in_project(folder, replace(feedback.part(0.98, 1), is_cancelled=lambda: False))
                if self.dialog_opened_on:
                    is_temporary = Path(QgsProcessingUtils.tempFolder()).absolute() in folder.parents
                    remember_choices(project, self, run.parameters, None if is_temporary else names.home_of(folder))

        run.main_thread_steps.append(print_pages)
        run.final_steps.append(hand_over)


def _packs() -> p.Parameter:
    help_text = tr(
        "A folder for each jurisdiction or each camp, with only the gangs and camps that concern it. Packs are made "
        "without tips, and may be sent."
    )
    return p.optional(p.choice("PACKS", tr("Packs"), help_text, [tr("None"), tr("By jurisdiction"), tr("By camp")]))


def _previous() -> p.Parameter:
    folder = QgsProcessingParameterFile.Behavior.Folder
    help_text = tr(
        "The folder of the briefing to compare with. Left empty, it is the latest of an earlier day among the dated "
        "folders beside this one."
    )
    return p.with_help(QgsProcessingParameterFile("PREVIOUS", tr("Last briefing"), folder, optional=True), help_text)


def _tell_where(run: Run) -> None:
    run.info(tr("The patrol maps are in {path}", path=run.results["PDF"]))
    if path := run.results["FIELD_PDF"]:
        run.info(tr("The field copy is in {path}", path=path))
    if path := run.results["PACKS_FOLDER"]:
        run.info(tr("The packs are in {path}", path=path))
    if path := run.results["ORDERS"]:
        run.info(tr("The orders are in {path}", path=path))
