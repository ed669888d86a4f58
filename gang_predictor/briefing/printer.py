"""Prints a briefing's pages, and lists them in the analyst's project."""

from __future__ import annotations

from pathlib import Path

from .. import language
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.file_names import file_stems
from ..gis.projects import ProjectLayer
from ..patrols.tables import plan_table
from ..sheets.content import SheetSet, map_title
from ..sheets.page_printer import PagePrinter
from ..sheets.printer import SheetSetPrinter
from ..sheets.project_file import LayerFiles
from ..sheets.project_group import GEOPACKAGE, remove_earlier_briefings
from ..sheets.tables import ForestMap, write_tables
from . import folder as names
from .copies import BriefingCopy, Holder
from .pack_cover import cover_page
from .packs import Pack

BRIEFINGS_KEPT = 2  # in the open project: the new one, and the one before it to compare with


class BriefingPrinter:
    """Prints all the copies of one briefing, so that a map which several of them hold is drawn once.

    Any thread may make it. The main thread then sets `pages`, and calls the methods.
    """

    pages: PagePrinter

    def __init__(self, forest: ForestMap | None, as_pictures: bool, for_project: bool) -> None:
        """`for_project` says that there is an open project, in which the office's pages will be kept as layouts."""
        self.forest, self._as_pictures, self._for_project = forest, as_pictures, for_project
        self._has_printed_pack = False

    def print_sheets(self, copy: BriefingCopy, files: names.CopyFiles, feedback: Feedback) -> None:
        """Writes a copy's PDF, pictures and GeoPackage, and with the office's also the folder's own project."""
        content, is_main = copy.content, copy.holder is Holder.OFFICE

        def picture_of(number: int) -> Path | None:
            return files.path(names.PICTURES, f"{number:02}") if self._as_pictures else None

        printer = SheetSetPrinter(content, _title(content), self.pages, feedback.part(0, 0.1))
        plan = {names.PLAN_LAYER: plan_table(copy.plan, content.crs)} if copy.plan else {}
        write_tables(files.path(GEOPACKAGE), {**printer.tables, **plan})
        feedback.reach(0.12)
        own_project = (files.path(names.PROJECT), _layer_files(content, files)) if is_main else None
        printer.print(
            files.path(names.PDF), picture_of, feedback.part(0.12, 1), own_project, keep=is_main and self._for_project
        )
        if is_main:
            self._main = printer

    def print_pack(self, pack: Pack, content: SheetSet, pdf: Path, feedback: Feedback) -> None:
        """Writes a pack's PDF: its cover, and then the pages of its gangs."""
        if content.settings.camps and not self._has_printed_pack:
            self.pages.forget_maps()  # they show every camp, so no pack can use them
        self._has_printed_pack = True
        title, cover = f"{pack.name} {content.date}", [cover_page(pack, content)]
        printer = SheetSetPrinter(content, title, self.pages, feedback.part(0, 0), cover)
        printer.print(pdf, lambda _: None, feedback, keep=False)

    def list_in_project(self, folder: Path, feedback: Feedback) -> None:
        """Lists the office's copy in the open project, in place of older briefings. Its files must be in `folder`."""
        self._main.add_to_project(_layer_files(self._main.content, names.CopyFiles(folder)), feedback)
        remove_earlier_briefings(self.pages.project, BRIEFINGS_KEPT)


def _layer_files(content: SheetSet, files: names.CopyFiles) -> LayerFiles:
    stems = file_stems(sheet.gang for sheet in content.sheets)
    with language.speaking(content.settings.language):
        rasters = [
            ProjectLayer(str(files.path(names.FORECASTS, stems[sheet.gang])), map_title(sheet.gang_map))
            for sheet in content.sheets
        ]
    return LayerFiles(files.path(GEOPACKAGE), files.path(names.FOREST), rasters)


def _title(content: SheetSet) -> str:
    date = content.date
    with language.speaking(language.current()):  # it names a group in the analyst's project
        return tr("Field copy {date}", date=date) if content.is_field_copy else tr("Briefing {date}", date=date)
