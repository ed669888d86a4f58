"""Prints the gangs' pages of a patrol map or a briefing, and keeps them as layouts in a project."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from qgis.core import QgsPrintLayout

from .. import language
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.features import Table
from .content import GangSheet, SheetSet
from .custom_page import CustomPage
from .layout.layers import SheetLayers
from .layout.layout_xml import LayoutXml
from .layout.page import Page
from .layout.pagination import ArrangedPage, PageHead, with_further_pages
from .layout.sheet_layout import new_layout, set_layers
from .page_printer import PagePrinter, PrintJob
from .project_file import LayerFiles, project_file
from .project_group import layout_name, list_layers
from .tables import gang_tables, ground_tables, table_crs
from .text.gang_page import close_up_text, gang_text
from .text.overview import overview_text
from .text.wording import named_sectors, page_mark

# QGIS goes through all of a layout's items whenever one is added or a page is printed, so a long one is split.
MOST_IN_ONE_LAYOUT, PAGES_IN_A_PART = 20, 10
MOST_PAGES_KEPT = PAGES_IN_A_PART  # of a split one, in the open project, where each page is slow to make and to save


class SheetSetPrinter:
    """Prints one set of gangs' sheets as one PDF. Main thread only.

    The pages are any `cover`, the overview if the set has one, and then each gang's page, followed by its close-ups and
    by any text that outgrew them. They are arranged and numbered at once, and drawn by `print`::

        sheets = SheetSetPrinter(content, "Briefing", PagePrinter(settings, options, project, feedback), feedback)
        sheets.print(folder / "patrol_maps.pdf", lambda page: None, feedback, keep=False)
    """

    def __init__(
        self, content: SheetSet, name: str, printer: PagePrinter, feedback: Feedback, cover: Sequence[CustomPage] = ()
    ) -> None:
        self.content, self._name, self._printer, self.project = content, name, printer, printer.project
        self._kept: list[Page] = []
        self.page_of: dict[str, int] = {}  # the number of each gang's own page
        covers, pages = printer.arrange(cover, feedback), list[ArrangedPage]()
        with language.speaking(content.settings.language):
            for sheet in feedback.each(content.sheets):
                self.page_of[sheet.gang] = number = 1 + len(covers) + content.has_overview + len(pages)
                pages += with_further_pages(self._gang_pages(sheet, number), number)
            if content.has_overview:
                # Its further pages go last, since they cannot be counted until the gangs' pages are numbered.
                overview, *further = with_further_pages([self._overview()], 1 + len(covers) + len(pages))
                pages = [overview, *pages, *further]
        self.pages = [*covers, *pages]
        printer.check_font([*self.page_of, *(one.gang for one in (*content.long_unseen, *content.off_the_map))])
        printer.check_landmarks([page.map.view for page in pages if page.map and page.map.whole])

    @cached_property
    def tables(self) -> dict[str, Table]:
        """The layers that the pages draw, by name, for a GeoPackage."""
        with language.speaking(self.content.settings.language):
            crs = table_crs(self.content)
            return {
                **self._gang_tables,
                **ground_tables(self.content.settings, crs, self.content.crs.transform_context),
            }

    def print(
        self,
        pdf: Path | None,
        picture_of: Callable[[int], Path | None],
        feedback: Feedback,
        project: tuple[Path, LayerFiles] | None = None,
        keep: bool = True,
    ) -> None:
        """Writes the PDF, and a PNG of each page for whose number `picture_of` gives a file.

        With `keep`, the first pages are also made as layouts, for `add_to_project`. A `project` is a file to write,
        which gets every page as a layout. Without either, printing is several times as quick.
        """
        count, part = len(self.pages), list[Page]()
        together, live = (count, count) if count <= MOST_IN_ONE_LAYOUT else (PAGES_IN_A_PART, MOST_PAGES_KEPT)
        live *= keep

        def layout_for(number: int) -> QgsPrintLayout | None:
            if not project and number > live:
                return None
            return part[0].layout if part else new_layout(self.project, layout_name(self._name, number))

        job = PrintJob(self._name, self.pages, pdf, self.content.made_at, picture_of, layout_for, live)
        with ExitStack() as stack:
            if project:
                xml = LayoutXml(new_layout(self.project, ""))
                with language.speaking(self.content.settings.language):
                    saving = project_file(
                        project[0], self._name, self.content, self._layers, project[1], feedback.part(0, 0.03)
                    )
                    save_layout = stack.enter_context(saving)
            printed = stack.enter_context(closing(self._printer.print_pages(job, feedback.part(0.03, 1))))
            for number, page in enumerate(printed, 1):
                part += filter(None, [page])
                self._kept += part[-1:] * (number <= live)
                if number % together == 0 or number == count:
                    if project and part:
                        save_layout(xml.of(part))
                    part.clear()

    def add_to_project(self, files: LayerFiles, feedback: Feedback) -> str:
        """Lists the printed sheets in the project, and gives their name there. Nothing may be printed after this."""
        project = self.project
        with language.speaking(self.content.settings.language):
            layers = replace(self._layers, chosen=[layer.layer_in(project) for layer in self._printer.options.layers])
            layers.read_from(files.geopackage, files.forest)
            rasters = [raster.load() for raster in feedback.each(files.rasters)]
            name = list_layers(project, self._name, layers, rasters, alone=False)
            for number, (page, arranged) in enumerate(zip(self._kept, self.pages), 1):
                if arranged.map and layers.chosen:  # the analyst's own layers, in place of their copies
                    set_layers(page, arranged.map, layers)
                if page.index == 0:
                    page.layout.setName(layout_name(name, number))
                    project.layoutManager().addLayout(page.layout)
        if len(self.pages) > len(self._kept):
            feedback.info(
                tr(
                    "Only the first {count} pages are kept under Project > Layouts. The folder's project has all.",
                    count=len(self._kept),
                )
            )
        return name

    @cached_property
    def _gang_tables(self) -> dict[str, Table]:
        return gang_tables(self.content, self.page_of)

    @cached_property
    def _layers(self) -> SheetLayers:
        return self._printer.ground.under_gangs(self.content, self._gang_tables)

    def _overview(self) -> ArrangedPage:
        content = self.content
        head = PageHead(
            content.settings.title or tr("Morning briefing"), tr("All gangs"), content.date, content.handling()
        )
        page_map = self._printer.maps.of_overview(content, [page_mark(page) for page in self.page_of.values()])
        text = overview_text(content, self.page_of, page_map.view.grid_zones)
        return ArrangedPage.with_map(head, text, page_map, lambda: self._layers)

    def _gang_pages(self, sheet: GangSheet, number: int) -> list[ArrangedPage]:
        content, maps = self.content, self._printer.maps.of_gang(sheet)
        head = PageHead(content.settings.title or tr("Patrol map"), sheet.gang, content.date, content.handling(sheet))
        close_ups = [pair for pair in maps.close_ups if content.wants_close_up(sheet, pair[0].sectors)]
        letters = {page: [s.letter for s in close.sectors] for page, (close, _) in enumerate(close_ups, number + 1)}
        view = maps.whole.view
        text = gang_text(content, sheet, view.grid_zones, letters, not view.count_shown(sheet.last_sightings[:1]))
        pages = [ArrangedPage.with_map(head, text, maps.whole, lambda: self._layers)]
        for (close, page_map), shown in zip(close_ups, letters.values()):
            text = close_up_text(content, sheet, close.sectors, close.view.grid_zones, number, close.is_cut)
            close_head = replace(head, heading=f"{sheet.gang}: {named_sectors(shown)}")
            pages.append(ArrangedPage.with_map(close_head, text, page_map, lambda: self._layers))
        if content.only_camps is not None:
            return [self._printer.maps.with_only(content.only_camps, sheet, page) for page in pages]
        return pages
