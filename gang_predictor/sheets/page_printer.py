"""Prints pages of any kind as PDFs, over the ground that all pages of a run share. Main thread only."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from weakref import WeakKeyDictionary

from qgis.core import QgsLayoutExporter, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtGui import QPainter

from .. import language
from ..core.feedback import SILENT, Feedback, Message
from ..core.text import tr
from .chosen_layers import ChosenLayer
from .content import SheetSettings
from .custom_page import CustomPage
from .layout import frames, lettering
from .layout.drawing import MapDrawing
from .layout.export import Georeference, PdfWriter, in_mm, write_png
from .layout.layers import SheetLayers
from .layout.page import Page
from .layout.page_maps import MapMaker
from .layout.pagination import ArrangedPage, PageHead, PageMap, with_further_pages
from .layout.pieces import Mark
from .layout.sheet_layout import add_frame, add_words, new_layout
from .layout.template import TemplateDesign
from .layout.views import MapView
from .tables import ForestMap
from .text.blocks import PageText
from .text.wording import imprint

MOST_BYTES_KEPT = 300_000_000  # of drawn maps; one that finds no room is drawn again for each copy


@dataclass(frozen=True, eq=False)
class PrintOptions:
    """The paper, and what the analyst chose to have drawn on it."""

    paper: int = 0  # 0 for A4, 1 for A3
    template: Path | None = None
    layers: Sequence[ChosenLayer] = ()  # the analyst's own, topmost first
    close_ups: int = 3  # the most for one gang
    forest: ForestMap | None = None


@dataclass(frozen=True, eq=False)
class PrintJob:
    """Some pages that are numbered together, and where each goes. The functions take a page's number, from 1."""

    title: str
    pages: Sequence[ArrangedPage]
    pdf: Path | None
    made_at: datetime.datetime | None = None  # printed at each page's foot
    picture_of: Callable[[int], Path | None] = field(default=lambda _: None)  # a PNG file for the page
    layout_for: Callable[[int], QgsPrintLayout | None] = field(default=lambda _: None)  # to add it to, for editing
    live_pages: int = 0  # so many stay in memory as whole layouts; those of later pages are only for a file


class PagePrinter:
    """Prints the PDFs of one run: patrol maps, packs and orders.

    It holds what their pages share, which is the ground, the template, and every gang's map once it has been drawn.
    So make one, and print everything with it::

        printer = PagePrinter(settings, PrintOptions(), project, feedback)
        pages = printer.arrange([CustomPage("Patrol order", "Party 1", date, blocks)])
        printer.print(PrintJob("Order", pages, folder / "order.pdf"), feedback)

    `printer.SheetSetPrinter` prints the gangs' own pages with it.
    """

    def __init__(self, settings: SheetSettings, options: PrintOptions, project: QgsProject, feedback: Feedback) -> None:
        self.settings, self.options, self.project, self._log = settings, options, project, feedback
        self._template = TemplateDesign(options.template) if options.template else None
        self._drawings: WeakKeyDictionary[PageMap, MapDrawing] = WeakKeyDictionary()
        self._said: set[str] = set()
        with language.speaking(settings.language):
            self.ground = SheetLayers.of_ground(settings, options.forest, [layer.copy for layer in options.layers])
            self.maps = MapMaker(
                settings, self.ground, options.paper, self._template, options.close_ups, project.transformContext()
            )
        names = [place.name for place in (*settings.camps, *settings.villages)]
        names += [layer.name for layer in options.layers]
        names += settings.jurisdictions.names if settings.jurisdictions else []
        self.check_font([language.LANGUAGES[settings.language], settings.title, settings.marking, *names])

    def print(self, job: PrintJob, feedback: Feedback) -> None:
        """Prints all of a job's pages."""
        for _ in self.print_pages(job, feedback):
            pass

    def arrange(self, pages: Sequence[CustomPage], feedback: Feedback = SILENT) -> list[ArrangedPage]:
        """The first pages of a PDF, each followed by the further pages that its text needs."""
        self.check_font([text for page in pages for text in (page.heading, *(block.text for block in page.blocks))])
        arranged: list[ArrangedPage] = []
        with language.speaking(self.settings.language):
            for page in pages:
                feedback.check()
                arranged += with_further_pages([self._arranged(page)], len(arranged) + 1)
        return arranged

    def print_pages(self, job: PrintJob, feedback: Feedback) -> Generator[Page | None, None, None]:
        """Prints one page at each step, and gives its page in the layout that the job named for it, if any."""
        with ExitStack() as stack:
            writer = stack.enter_context(closing(PdfWriter(job.pdf, job.title))) if job.pdf else None
            unwritten: list[Callable[[], None]] = []  # a page is written while the other core draws the next one's map

            def write() -> None:
                while unwritten:
                    unwritten.pop(0)()

            for (number, arranged), part in feedback.part(0, 0.97).split(list(enumerate(job.pages, 1))):
                layout, picture = job.layout_for(number), job.picture_of(number)
                if layout is None and picture:  # Qt loses the grid's figures when it replays a map into pixels
                    layout = new_layout(self.project, "")
                with language.speaking(self.settings.language):
                    texts, only_for_a_file = self.label_texts(job, number), number > job.live_pages and not picture
                    paint, page = self._draw(arranged, texts, layout, only_for_a_file, write, part)
                part.reach(0.8)
                place = Georeference.of(arranged.map.view) if arranged.map else None
                if writer:
                    unwritten.append(partial(writer.add, arranged.paper, paint, place))
                if self._template or number == len(job.pages):  # a template's page is painted from its live layout
                    write()
                if page and picture:
                    write_png(page, place, picture)
                yield page
        if writer:
            writer.georeference(feedback.part(0.97, 1))

    def forget_maps(self) -> None:
        """Drops the maps that were drawn so far, to make room for others."""
        self._drawings.clear()

    def label_texts(self, job: PrintJob, number: int) -> dict[str, str]:
        """The words of the labels that frame a job's page of this number, by their item ids."""
        page, code = job.pages[number - 1], self.settings.language
        with language.speaking(code):
            return page.label_texts(
                self.settings, imprint(code, job.made_at, number, len(job.pages), page.continued_on)
            )

    def check_font(self, texts: Sequence[str]) -> None:
        """Warns if some text cannot be printed for lack of a Devanagari font."""
        if lettering.devanagari_family() is None and lettering.has_devanagari("".join(texts)):
            self._say_once("font", lettering.missing_font_warning)

    def check_landmarks(self, close_ups: Sequence[MapView]) -> None:
        """Says so if one of these close-ups has nothing to find one's way by. It is a warning if nothing was given."""
        is_given = bool(self.settings.villages or self.options.layers)

        def remark() -> str:
            labels = {"villages": self._log.label("VILLAGES"), "roads": self._log.label("LAYERS")}
            if is_given:
                return tr("A close-up has no landmark: nothing of {villages} or {roads} lies on it.", **labels)
            return tr("A close-up has no landmark to find one's way by. Give {villages} or {roads}.", **labels)

        if not all(map(self.maps.has_landmark, close_ups)):
            self._say_once("landmarks", remark, is_warning=not is_given)

    def check_landmarks_of_orders(self) -> None:
        """Warns if orders would have nothing to find one's way by, unless the same was said of a close-up."""

        def remark() -> str:
            labels = {"villages": self._log.label("VILLAGES"), "roads": self._log.label("LAYERS")}
            return tr("The orders have no landmark to find one's way by. Give {villages} or {roads}.", **labels)

        if not (self.settings.villages or self.options.layers):
            self._say_once("landmarks", remark)

    def _say_once(self, topic: str, wording: Callable[[], str], is_warning: bool = True) -> None:
        if topic not in self._said:
            self._said.add(topic)
            with language.speaking(language.current()):  # the log's language, which need not be the pages'
                self._log.tell(Message(wording(), is_warning))

    def _arranged(self, page: CustomPage) -> ArrangedPage:
        head = PageHead(page.title, page.heading, page.date, page.handling)
        if page.map is None:
            return ArrangedPage.of_text(head, page.blocks, frames.PAPERS[self.options.paper])
        layers = self.ground.under({f"custom {index}": layer for index, layer in enumerate(page.map.layers)})
        text = PageText([], [page.blocks], most_columns=1)
        return ArrangedPage.with_map(head, text, self.maps.of_custom(page.map, layers), lambda: layers)

    def _draw(
        self,
        arranged: ArrangedPage,
        texts: Mapping[str, str],
        layout: QgsPrintLayout | None,
        only_for_a_file: bool,
        meanwhile: Callable[[], None],
        feedback: Feedback,
    ) -> tuple[Callable[[QPainter], None], Page | None]:
        """A function that paints a page, and that page in any `layout`. Calls `meanwhile` while its map is drawn."""
        page_map = arranged.map
        is_template = page_map is not None and self._template is not None
        drawing = self._drawings.get(page_map) if page_map else None
        must_draw = page_map is not None and drawing is None
        page = None
        if layout is not None or must_draw:
            page = add_frame(new_layout(self.project, "") if layout is None else layout, arranged)
        if page and is_template:  # whose items may lie under the map, so that QGIS has to draw the whole page
            add_words(page, arranged, texts, False)
            return partial(_paint_layout, page), page
        with ExitStack() as stack:
            if page and page_map and must_draw:
                kept_clear = [*page_map.marks, *page_map.reserved]
                drawing = stack.enter_context(MapDrawing.of(page, kept_clear, self.ground, feedback))
            meanwhile()
            if page and layout is not None:
                add_words(page, arranged, texts, only_for_a_file)
            marks = [*arranged.map_marks, *arranged.marks(texts)]
        if page_map and drawing and sum(one.size_in_bytes for one in self._drawings.values()) < MOST_BYTES_KEPT:
            self._drawings[page_map] = drawing
        return partial(_paint_parts, arranged.paper, drawing, marks), page


def responsive(feedback: Feedback) -> Feedback:
    """Feedback for the main thread, where the bar moves and Cancel is heard only while events are handled."""

    def show(fraction: float) -> None:
        feedback.show(fraction)
        QCoreApplication.processEvents()

    return replace(feedback, show=show)


def _paint_layout(page: Page, painter: QPainter) -> None:
    QgsLayoutExporter(page.layout).renderPage(painter, page.index)


def _paint_parts(
    paper: tuple[float, float], drawing: MapDrawing | None, marks: Sequence[Mark], painter: QPainter
) -> None:
    with in_mm(painter, paper):
        for part in (*filter(None, [drawing]), *marks):
            part.paint(painter)
