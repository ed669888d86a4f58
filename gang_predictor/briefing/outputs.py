"""A briefing's outputs, as one list. Writing, replacing, packs and the algorithm's results all go by `OUTPUTS`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from .. import language
from ..core.feedback import Feedback
from ..core.text import tr
from ..forecast.gang_maps import GangMap, write_gang_map
from ..forecast.zone_styles import surface_style
from ..gis.features import Table, write_layer
from ..gis.file_names import file_stems
from ..patrols.plan import Plan
from ..patrols.tables import camp_figure_table, for_csv, warning_table
from ..sheets.content import SheetSet
from ..sheets.orders.printer import print_orders, print_plan
from ..sheets.project_group import GEOPACKAGE
from ..sheets.text.wording import written_date
from . import folder as names
from .copies import BriefingCopy, Holder, MorningBriefing
from .exports.csv_tables import write_camp_alerts, write_shares
from .exports.gang_codes import gang_codes
from .exports.packs import write_pack_gpx, write_pack_kml
from .exports.radio_text import write_marked, write_radio_text
from .exports.sectors import write_sectors_gpx, write_sectors_kml
from .exports.zones import write_zones_gpx, write_zones_kml
from .morning import BriefingRequest
from .notes import write_about
from .pack_cover import opening_lines
from .packs import Pack
from .printer import BriefingPrinter

OFFICE, PACK = Holder.OFFICE, Holder.PACK
BOTH = Holder.OFFICE | Holder.FIELD
# For the progress bar: what one gang takes, counted in pages of orders. Only the office's maps are all drawn anew.
PAGES_FOR_A_GANG = {Holder.OFFICE: 6, Holder.FIELD: 2.3, Holder.PACK: 0.7}
PAGES_TO_FORECAST = 6.5


@dataclass(frozen=True, eq=False)
class Job:
    """One output to be written for one copy of a briefing."""

    name: str
    copy: BriefingCopy
    files: names.CopyFiles
    printer: BriefingPrinter
    feedback: Feedback

    def path(self, stem: str = "*") -> Path:
        """Where to write it, in a folder that exists. `stem` takes the place of a * in its name."""
        path = self.files.path(self.name, stem)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


@dataclass(frozen=True)
class Output:
    """One kind of file or subfolder of a briefing: its name, its writer, and who may hold it.

    The writer is called once for each copy whose holder is among `holders`, in the sheets' language, and sees only
    that copy. So what it writes for the field or for a pack cannot depend on a tip. If it has nothing to say, it
    writes nothing.

    >>> count = Output("count.txt", lambda job: job.path().write_text(str(len(job.copy.content.sheets))), BOTH)
    >>> Holder.FIELD in count.holders, Holder.PACK in count.holders
    (True, False)
    """

    name: str  # its path within a copy's folder, where * stands for a gang or a page
    write: Callable[[Job], object] | None  # None if the writer above it in the list writes it too, from the same pages
    holders: Holder
    result: str = ""  # the algorithm's result that gives the office's file
    pages: Callable[[BriefingCopy], float] | None = None  # if it is printed: its time, in pages of orders, for the bar


def _of_content(write: Callable[[Path, SheetSet], None]) -> Callable[[Job], None]:
    return lambda job: write(job.path(), job.copy.content)


def _of_pack(write: Callable[[Path, SheetSet, Pack], None]) -> Callable[[Job], None]:
    return lambda job: write(job.path(), job.copy.content, job.copy.pack) if job.copy.pack else None


def _of_plan(table: Callable[[Plan], Table]) -> Callable[[Job], None]:
    return lambda job: write_layer(job.path(), "camps", for_csv(table(job.copy.plan))) if job.copy.plan else None


def _write_radio_text(job: Job) -> None:
    content, pack = job.copy.content, job.copy.pack
    write_radio_text(job.path(), content, opening_lines(pack, content.settings) if pack else ())


def _write_maps(job: Job, maps: list[GangMap]) -> None:
    stems = file_stems(job.copy.gangs)
    for gang_map in job.feedback.each(maps):
        write_gang_map(job.path(stems[gang_map.gang]), gang_map)
        surface_style(gang_map).save_beside(job.path(stems[gang_map.gang]))


def _write_forecasts(job: Job) -> None:
    _write_maps(job, [sheet.gang_map for sheet in job.copy.content.sheets])


def _write_gps_files(job: Job) -> None:
    content, stems, codes = job.copy.content, file_stems(job.copy.gangs), gang_codes(job.copy.gangs)
    for sheet in job.feedback.each(content.sheets):
        write_sectors_gpx(job.path(stems[sheet.gang]), content, sheet, codes)


def _write_changes(job: Job) -> None:
    content = job.copy.content
    heading = tr("Changes on {date}", date=written_date(content.date, content.settings.language))
    write_marked(job.path(), content, heading, job.copy.all_changes)


def _write_about(job: Job) -> None:
    write_about(job.path(), job.copy.content.date, job.copy.content.is_field_copy)


def _print_sheets(job: Job) -> None:
    job.printer.print_sheets(job.copy, job.files, job.feedback)


def _print_pack(job: Job) -> None:
    if job.copy.pack:
        job.printer.print_pack(job.copy.pack, job.copy.content, job.path(), job.feedback)


def _print_plan(job: Job) -> None:
    if job.copy.plan:
        print_plan(job.copy.plan, job.path(), job.printer.pages, job.feedback)


def _print_orders(job: Job) -> None:
    if job.copy.plan:
        print_orders(job.copy.plan, job.path(), job.printer.pages, job.feedback, job.files.path(names.ALL_ORDERS))


def _sheet_pages(copy: BriefingCopy) -> float:
    return 1 + len(copy.gangs) * PAGES_FOR_A_GANG[copy.holder]


def _order_pages(copy: BriefingCopy) -> float:
    return len(copy.plan.parties) * len(copy.plan.days) if copy.plan else 0


OUTPUTS = [
    Output(names.FORECASTS, _write_forecasts, BOTH),
    Output("prior_*.tif", lambda job: _write_maps(job, list(job.copy.priors)), BOTH),
    Output("gps/sectors_*.gpx", _write_gps_files, BOTH),
    Output("camp_alerts.csv", _of_content(write_camp_alerts), BOTH, "CAMP_ALERTS"),
    Output("jurisdictions.csv", _of_content(write_shares), BOTH),
    Output("orders.txt", _write_radio_text, BOTH | PACK),
    Output("changes.txt", _write_changes, BOTH),
    Output("sectors.kml", _of_content(write_sectors_kml), BOTH),
    Output("zones.kml", _of_content(write_zones_kml), BOTH),
    Output("zones.gpx", _of_content(write_zones_gpx), BOTH),
    Output("sectors.kml", _of_pack(write_pack_kml), PACK),
    Output("sectors.gpx", _of_pack(write_pack_gpx), PACK),
    Output(names.CAMP_WARNINGS, _of_plan(warning_table), OFFICE, "CAMP_WARNINGS"),
    Output("camp_ranking.csv", _of_plan(camp_figure_table), OFFICE),
    Output(names.ABOUT, _write_about, BOTH),
    Output(names.OFFICE_NOTES, lambda job: job.copy.notes.write(job.path()) if job.copy.notes else None, OFFICE),
    Output(names.FOREST, lambda job: job.printer.forest.copy_to(job.path()) if job.printer.forest else None, OFFICE),
    Output(names.PDF, _print_sheets, BOTH, "PDF", _sheet_pages),
    Output(names.PICTURES, None, BOTH),
    Output(GEOPACKAGE, None, BOTH),
    Output(names.PROJECT, None, OFFICE, "PROJECT"),
    Output(names.PDF, _print_pack, PACK, pages=_sheet_pages),
    Output(names.PLAN_PDF, _print_plan, OFFICE, "PLAN_PDF", lambda copy: 2 * len(copy.plan.days) if copy.plan else 0),
    Output(names.ORDERS, _print_orders, OFFICE, "ORDERS", _order_pages),
    Output(names.ALL_ORDERS, None, OFFICE, "ORDERS_PDF"),
]


def write_outputs(
    briefing: MorningBriefing, folder: Path, printer: BriefingPrinter, printed: bool, feedback: Feedback
) -> None:
    """Writes into every copy the outputs that are `printed`, which only the main thread can do, or else the others."""
    due = [(output, copy) for output, copy in _due(briefing) if (output.pages is not None) == printed]
    sizes = [max(output.pages(copy), 0.01) if output.pages else 1 for output, copy in due]
    with language.speaking(briefing.main.content.settings.language):
        for (output, copy), part in feedback.split(due, sizes):
            if output.write:
                output.write(Job(output.name, copy, copy.files_in(folder), printer, part))


def share_before_printing(gangs: int, request: BriefingRequest) -> float:
    """Roughly what share of a briefing's time goes by before its first page is printed."""
    settings, plan = request.settings, request.plan
    packs = (0, len(settings.jurisdictions.names) if settings.jurisdictions else 0, len(settings.camps))[request.packs]
    orders = len(plan.parties) * plan.settings.days if plan else 0
    return (
        gangs * PAGES_TO_FORECAST / (gangs * (PAGES_TO_FORECAST + sum(PAGES_FOR_A_GANG.values())) + orders + 2 * packs)
    )


def refuse_taken_folder(folder: Path) -> None:
    """Refuses, before any work is done, a folder in which the analyst's own file has the name of an output."""
    names.refuse_to_replace_own_work(folder, [o.name for o in OUTPUTS if OFFICE in o.holders and "*" not in o.name])


def results_in(folder: Path) -> dict[str, str]:
    """The paths that the algorithm gives for the briefing in a folder. That of an output which it lacks is empty."""
    paths = {output.result: folder / output.name for output in OUTPUTS if output.result}
    paths.update(FIELD_PDF=names.CopyFiles.in_field(folder).path(names.PDF), PACKS_FOLDER=folder / names.PACKS)
    written = {path for file in names.earlier_files(folder) for path in (file, *file.parents)}
    return {result: str(path) if path in written else "" for result, path in paths.items()}


def _due(briefing: MorningBriefing) -> Iterator[tuple[Output, BriefingCopy]]:
    return ((output, copy) for copy in briefing.copies for output in OUTPUTS if copy.holder in output.holders)
