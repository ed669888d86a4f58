"""The standard sheet's empty frame. Its item ids are those that a unit's own template uses."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from typing import Any, Callable, Protocol

from qgis.core import (
    QgsLayout,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
)
from qgis.PyQt.QtCore import QRectF

from ... import about
from .lettering import CENTRE, GREY, INK, LEFT, MIDDLE, RIGHT, TOP, TextStyle
from .page import Page, outline, type_scale
from .pieces import FRAME_MM, Piece

PAPERS = ((297.0, 210.0), (420.0, 297.0))  # in the order of the PAPER parameter
MAP, LOCATOR, PANEL, LEGEND, SCALE_BAR, NORTH = "map", "locator", "panel", "legend", "scale_bar", "north_arrow"
TITLE, GANG, DATE, HANDLING, SCALE, GRID, NOTICE, IMPRINT = (
    "title", "gang", "date", "handling", "scale", "grid", "notice", "imprint",
)  # fmt: skip
MARKINGS = ("marking", "marking_foot")
TABLE = "sector_table"

# In mm on A4.
MARGIN, HEAD, FOOT = 10.0, 26.0, 16.5
DATE_WIDTH, SCALE_WIDTH = 64.0, 78.0
WIDE_PANEL, NARROW_PANEL, OVERVIEW_PANEL = 91.0, 50.0, 70.0
TALLEST_TABLE, TABLE_SLACK = 90.0, 14.0  # under a map; the slack is for the lines that follow the table
GRID_FIGURES = 4.5  # the room for them around the map
LEGEND_ROW, LEAST_LEGEND_ROWS = 4.0, 4


class PageDesign(Protocol):
    """One way to lay out a page. Its lengths are in mm on its own paper."""

    paper: tuple[float, float]
    map_box: QRectF
    panel: QRectF | None
    table: QRectF | None  # without it, the table of sectors stands at the top of the panel
    locator: QRectF | None

    def add_page(self, layout: QgsLayout) -> Page:
        """Adds a page with the items that QGIS must draw, such as the maps and the legend."""

    def own_pieces(self, texts: Mapping[str, str]) -> list[Piece]:
        """The pieces that print those `texts`, by item id, for which `add_page` makes no label."""


class StandardDesign:
    """Our own page: a map, with its legend and scale underneath and a panel of text beside it.

    `paper` is its width and height in mm. The other lengths are in mm on A4, and grow with the type on larger paper.

    >>> StandardDesign((297, 210), legend_rows=4, panel_width=91).map_box.width()
    175.0
    """

    def __init__(
        self,
        paper: tuple[float, float],
        legend_rows: int,
        panel_width: float,
        locator: tuple[float, float] | None = None,
        table_height: float = 0.0,
    ) -> None:
        (width, height), unit = _in_a4_units(paper), type_scale(*paper)
        key_top = height - FOOT - 1 - LEGEND_ROW * max(legend_rows, LEAST_LEGEND_ROWS)
        # The overview, which has no locator, is read from its panel.
        panel_left, map_left = (width - MARGIN - panel_width, MARGIN) if locator else (MARGIN, MARGIN + panel_width + 2)
        room = QRectF(map_left, HEAD + 1, width - 2 * MARGIN - panel_width - 2, key_top - table_height - HEAD - 2)
        ground = room.adjusted(GRID_FIGURES, GRID_FIGURES, -GRID_FIGURES, -GRID_FIGURES)
        key_left, key_right = (MARGIN, width - MARGIN) if height > width else (ground.left(), ground.right())
        panel_bottom = key_top - 3 if height > width else height - FOOT - 1.5

        self.paper, self.map_box = paper, _scaled(unit, *ground.getRect())
        self._key = QRectF(key_left, key_top, key_right - key_left, height - FOOT - 0.5 - key_top)
        self.panel: QRectF | None = _scaled(unit, panel_left, HEAD + 2, panel_width, panel_bottom - HEAD - 2)
        self.table: QRectF | None = None
        self.locator: QRectF | None = None
        if table_height:
            self.table = _scaled(unit, MARGIN, room.bottom() + 0.5, ground.right() - MARGIN, table_height - 1)
        if locator:
            self.locator = _scaled(unit, width - MARGIN - locator[0], panel_bottom - locator[1], *locator)

    def add_page(self, layout: QgsLayout) -> Page:
        page, key = Page(layout, *self.paper), self._key
        main_map = page.add(QgsLayoutItemMap, MAP, self.map_box)
        outline(main_map, FRAME_MM)
        if self.locator is not None:
            outline(page.add(QgsLayoutItemMap, LOCATOR, self.locator), 0.2, GREY)
        box = _scaled(page.scale, *key.adjusted(0, 0, -SCALE_WIDTH - 2, 0).getRect())
        page.add(QgsLayoutItemLegend, LEGEND, box).setBackgroundEnabled(False)
        _add_scale(page, main_map, key.right() - SCALE_WIDTH, key.top())
        return page

    def own_pieces(self, texts: Mapping[str, str]) -> list[Piece]:
        left, top, width, unit = (
            self._key.right() - SCALE_WIDTH,
            self._key.top(),
            SCALE_WIDTH - 8,
            type_scale(*self.paper),
        )
        spaces = {
            PANEL: self.panel,
            TABLE: self.table,
        }  # unseen, but they stay in a template that is saved from a sheet
        return [
            *head_and_foot(self.paper, texts),
            _label(SCALE, texts, unit, (left, top, width, 3.6), TextStyle(7, True)),
            _label(GRID, texts, unit, (left, top + 10.8, width, 5.6), TextStyle(5.8, colour=GREY), down=TOP),
            *(Piece(box.getRect(), item_id=item_id) for item_id, box in spaces.items() if box is not None),
        ]


def overview_designs(paper: int, legend_rows: int) -> list[PageDesign]:
    """The designs of a page whose text is a list to be read first: landscape, then portrait."""
    long, short = PAPERS[paper]
    landscape = StandardDesign((long, short), legend_rows, WIDE_PANEL)
    return [landscape, StandardDesign((short, long), legend_rows, OVERVIEW_PANEL)]


def gang_designs(
    paper: int, legend_rows: int, table_height: Callable[[float, float], float], is_close_up: bool
) -> list[PageDesign]:
    """The designs of a gang's page: landscape, then portrait, where the table of sectors stands under the map.

    `table_height` takes a width and a type scale.
    """
    long, short = PAPERS[paper]
    unit = type_scale(long, short)
    under = table_height(short - (2 * MARGIN + NARROW_PANEL + 2 + GRID_FIGURES) * unit, unit) / unit + TABLE_SLACK
    landscape = StandardDesign((long, short), legend_rows, WIDE_PANEL, (WIDE_PANEL, 48) if is_close_up else (43.5, 32))
    portrait = StandardDesign((short, long), legend_rows, NARROW_PANEL, (NARROW_PANEL, 46), min(under, TALLEST_TABLE))
    return [landscape, portrait]


def custom_designs(paper: int, legend_rows: int) -> list[PageDesign]:
    """The designs of a page with a map, a locator and some text: landscape, then portrait."""
    long, short = PAPERS[paper]
    landscape = StandardDesign((long, short), legend_rows, WIDE_PANEL, (43.5, 32))
    return [landscape, StandardDesign((short, long), legend_rows, NARROW_PANEL, (NARROW_PANEL, 40))]


def head_and_foot(paper: tuple[float, float], texts: Mapping[str, str]) -> list[Piece]:
    """What every page has above and below its body. `texts` has the words of each label, by its id."""
    (width, height), unit = _in_a4_units(paper), type_scale(*paper)
    across, side, foot = width - 2 * MARGIN, width - MARGIN - DATE_WIDTH, height - FOOT
    labels = (
        (MARKINGS[0], (MARGIN, 5, across, 4.5), TextStyle(8.5, True), CENTRE),
        (TITLE, (MARGIN, 10, side - MARGIN - 3, 5), TextStyle(9, colour=GREY), LEFT),
        (GANG, (MARGIN, 15, side - MARGIN - 3, 10), TextStyle(19, True), LEFT),
        (HANDLING, (side, 10, DATE_WIDTH, 5), TextStyle(9, True, "#a50f15"), RIGHT),
        (DATE, (side, 16.5, DATE_WIDTH, 8.5), TextStyle(12, True), RIGHT),
        (NOTICE, (MARGIN, foot + 0.8, across * 0.6 - 2, 5.7), TextStyle(7.5, True), LEFT),
        (IMPRINT, (MARGIN + across * 0.6, foot + 0.8, across * 0.4, 5.7), TextStyle(6, colour=GREY), RIGHT),
        (MARKINGS[1], (MARGIN, height - 9.7, across, 4.5), TextStyle(8.5, True), CENTRE),
    )
    rules = {"head_rule": (MARGIN, HEAD - 0.5, across, 0.5), "foot_rule": (MARGIN, foot, across, 0.2)}
    return [
        *(_label(item_id, texts, unit, *look) for item_id, *look in labels),
        *(Piece(_scaled(unit, *box).getRect(), fill=INK, item_id=item_id) for item_id, box in rules.items()),
    ]


def _label(
    item_id: str, texts: Mapping[str, str], unit: float, box: Any, style: Any, across: Any = LEFT, down: Any = MIDDLE
) -> Piece:
    room = _scaled(unit, *box)
    style, text = style.times(unit).fitted(texts[item_id], room.width(), room.height())
    return Piece(room.getRect(), text, style, across, down=down, item_id=item_id)


def text_columns(paper: tuple[float, float]) -> list[QRectF]:
    """The body of a blank page, as columns that are wide enough for the table of sectors."""
    (width, height), unit = _in_a4_units(paper), type_scale(*paper)
    gap, across = 6, width - 2 * MARGIN
    count = max(1, int((across + gap) // (WIDE_PANEL + 2)))
    pitch = (across + gap) / count
    return [_scaled(unit, MARGIN + n * pitch, HEAD + 3, pitch - gap, height - HEAD - FOOT - 5) for n in range(count)]


def _add_scale(page: Page, main_map: QgsLayoutItemMap, left: float, top: float) -> None:
    page.add(QgsLayoutItemScaleBar, SCALE_BAR, _scaled(page.scale, left, top + 3.6, SCALE_WIDTH - 8, 6))
    arrow = page.add(QgsLayoutItemPicture, NORTH, _scaled(page.scale, left + SCALE_WIDTH - 6, top + 0.5, 6, 14))
    # Embedded, so that a project which is moved to another computer keeps it.
    drawing = base64.b64encode(about.shipped("resources", "north.svg").read_bytes()).decode()
    arrow.setPicturePath(f"base64:{drawing}", QgsLayoutItemPicture.Format.FormatSVG)
    arrow.setLinkedMap(main_map)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)


def _in_a4_units(paper: tuple[float, float]) -> tuple[float, float]:
    return paper[0] / type_scale(*paper), paper[1] / type_scale(*paper)


def _scaled(unit: float, *box: float) -> QRectF:
    return QRectF(*(length * unit for length in box))
