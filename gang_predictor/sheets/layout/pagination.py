"""Pages that are measured and arranged, but not yet drawn, and the further pages that their text needs."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...core.text import disclaimer, tr
from ..content import SheetSettings
from ..text.blocks import PageText, TextBlock
from ..text.wording import written_date
from . import frames
from .grids import grid_note
from .layers import SheetLayers
from .page import type_scale
from .panel import Column, arrange, fill_columns, marks_of
from .pieces import Mark
from .views import MapView


@dataclass(frozen=True)
class PageHead:
    """The words at the top of a page."""

    title: str
    heading: str
    date: datetime.date
    handling: str


@dataclass(frozen=True, eq=False)
class PageMap:
    """A page's map: its ground, what it draws there, and what is printed over it.

    Pages that hold the same `PageMap` object have the same map, which is drawn once for them all.
    """

    view: MapView
    variables: Mapping[str, object]  # which tell the shared layers' symbols what to draw; see `symbols`
    marks: Sequence[Mark]  # letters, tags and lines, in mm on the page
    without: Collection[str] = ()  # those of our layers that it leaves off
    unlisted: Collection[str] = ()  # the entries that its legend leaves out, as the map has none of them
    whole: MapView | None = None  # what a close-up is a part of
    reserved: Sequence[Mark] = ()  # that its labels leave room for, since some pages print them over it


@dataclass(frozen=True, eq=False)
class ArrangedPage:
    """All that stands on one page, with its place, apart from the small print at its foot."""

    head: PageHead
    paper: tuple[float, float]
    columns: Sequence[Column]
    left_over: Sequence[TextBlock] = field(default=(), repr=False)  # the text that goes on a further page
    map: PageMap | None = None
    layers: Callable[[], SheetLayers] | None = None  # asked for only if the map has to be drawn
    continued_on: int | None = None
    over_map: Sequence[Mark] = ()  # what this page alone has on a map that it shares with others

    @classmethod
    def with_map(cls, head: PageHead, text: PageText, map_: PageMap, layers: Callable[[], SheetLayers]) -> ArrangedPage:
        return cls(head, map_.view.design.paper, *arrange(text, map_.view.design), map_, layers)

    @classmethod
    def of_text(cls, head: PageHead, blocks: Sequence[TextBlock], paper: tuple[float, float]) -> ArrangedPage:
        """A page of text alone, in ever smaller type while its first block is taller than a column."""
        scale, boxes = type_scale(*paper), frames.text_columns(paper)
        while len((columns := fill_columns(blocks, boxes, scale))[-1].left_over) >= len(blocks) > 0:
            scale *= 0.8
        return cls(head, paper, columns, columns[-1].left_over)

    @property
    def map_marks(self) -> list[Mark]:
        return [*self.map.marks, *self.over_map] if self.map else []

    def label_texts(self, settings: SheetSettings, imprint: str) -> dict[str, str]:
        """The words of the labels that frame the page, by their item ids."""
        texts = {
            frames.TITLE: self.head.title,
            frames.GANG: self.head.heading,
            frames.DATE: written_date(self.head.date, settings.language, "dddd d MMMM yyyy"),
            frames.HANDLING: self.head.handling,
            frames.NOTICE: disclaimer(),
            frames.IMPRINT: imprint,
            **dict.fromkeys(frames.MARKINGS, settings.marking),
        }
        if self.map:
            texts[frames.SCALE] = tr("Scale 1:{scale:,.0f}", scale=self.map.view.scale)
            texts[frames.GRID] = grid_note(self.map.view)
        return texts

    def marks(self, texts: Mapping[str, str]) -> list[Mark]:
        """The text and rules outside the map, given the `label_texts`."""
        frame = self.map.view.design.own_pieces(texts) if self.map else frames.head_and_foot(self.paper, texts)
        return [*marks_of(self.columns), *frame]


def with_further_pages(pages: Sequence[ArrangedPage], first: int) -> list[ArrangedPage]:
    """The pages, of which the first has the number `first`, and then as many more as their text needs."""
    pages = list(pages)
    for index, page in enumerate(pages):  # which grows
        if page.left_over:
            pages[index] = replace(page, continued_on=first + len(pages))
            pages.append(ArrangedPage.of_text(page.head, page.left_over, page.paper))
    return pages
