"""The `patrolmap` algorithm: one stored forecast as a printed sheet."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.errors import UserError
from ...core.register_kinds import CAMPS
from ...core.text import disclaimer, tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import record_parameters, sector_parameters, sheet_parameters

if TYPE_CHECKING:
    from ..run import Run


class PatrolMap(Algorithm):
    """Prints a forecast's raster as a PDF, and keeps its layout in the project."""

    algorithm_id = "patrolmap"
    group_id = "forecast"
    help_page = "guide/patrol-maps"

    def displayName(self) -> str:
        return tr("Patrol map")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Prints one forecast as a sheet for the field: its lettered sectors over forest, camps and villages, "
            "with their grid references, probabilities and camps, and close-ups where the scale is small. The "
            "layout stays in the project, under Project > Layouts. For all gangs at once, use the morning briefing."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield p.raster("DENSITY", tr("Forecast"), tr("The raster that the Forecast algorithm made."), optional=False)
        yield from record_parameters.camps()
        yield from sheet_parameters.landmarks()
        yield from sheet_parameters.backdrop()
        yield from sheet_parameters.lettering()
        yield from sector_parameters.jurisdictions()
        yield from sector_parameters.sizes()
        yield from sheet_parameters.finish()
        yield from p.advanced(*record_parameters.bad_rows(), record_parameters.table_crs("RECORDS_CRS"))
        yield p.file_output("PDF", tr("Patrol map"), tr("With real text and a georeference."), "PDF (*.pdf)")
        yield p.file_output("PNG", tr("Picture"), tr("The first page as a picture."), "PNG (*.png)", optional=True)

    def take_from_project(self, run: Run) -> None:
        from ..requests.sheets import take_sheet_layers

        take_sheet_layers(run)

    def perform(self, run: Run) -> None:
        from ...forecast import gang_maps, narration
        from ...sheets import page_printer, patrol_map, printer
        from ..requests import records, sheets

        gang_map = gang_maps.read_forecast(run.required_raster("DENSITY"), run.transform_context)
        settings = sheets.read_sheet_settings(run, records.read_given(run, CAMPS))
        forest = sheets.read_forest(run)
        pdf, png = run.output_file("PDF"), run.output_file("PNG")
        if pdf is None and png is None:
            raise UserError(tr("Choose where to write {parameter}.", parameter=run.label("PDF")))
        content = patrol_map.patrol_sheet(gang_map, settings, run.feedback.part(0, 0.4))
        if gang_map.shaped_by_tips:
            narration.warn_of_tips(run.feedback)
            run.info(
                tr("For a field copy, run Forecast again with Tips left empty, or tick Field copy in the briefing.")
            )

        def print_sheet() -> None:
            feedback = page_printer.responsive(run.feedback.part(0.4, 0.95))
            name = tr("Patrol map: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
            pages = sheets.open_printer(run, settings, forest)
            sheet_printer = printer.SheetSetPrinter(content, name, pages, feedback.part(0, 0.1))
            sheet_printer.print(pdf, {1: png}.get, feedback.part(0.1, 1))
            if run.project is not None:
                run.final_steps.append(lambda: patrol_map.attach_to_project(sheet_printer, run.feedback))

        run.main_thread_steps.append(print_sheet)
