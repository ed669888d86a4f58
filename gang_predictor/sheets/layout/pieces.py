"""The text and lines of a page, which are painted straight into a PDF, or added to a layout for editing."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Union

from qgis.core import QgsFillSymbol, QgsLayoutItem, QgsLayoutItemPolyline, QgsLineSymbol
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from .lettering import INK, LEFT, MIDDLE, TextStyle
from .page import Page, outline

ITEM_PREFIX = "panel_"  # of the items that hold one day's words, which a template leaves behind
MAP_PREFIX = f"{ITEM_PREFIX}on_map_"
FRAME_MM = 0.35


@dataclass(frozen=True)
class Piece:
    """A box with text in it if it has a `style`, and else a plain rectangle. Lengths are in mm."""

    box: tuple[float, float, float, float]  # left, top, width and height
    text: str = ""  # with its lines already broken
    style: TextStyle | None = None
    across: Any = LEFT
    fill: str = ""
    padding: float = 0.0  # with any, the box has a frame
    down: Any = MIDDLE
    item_id: str = ""  # in a layout, where a template may use it

    def moved(self, right: float, down: float) -> Piece:
        left, top, width, height = self.box
        return replace(self, box=(left + right, top + down, width, height))

    def paint(self, painter: QPainter) -> None:
        box = QRectF(*self.box)
        if self.fill:
            painter.fillRect(box, QColor(self.fill))
        if self.padding:
            painter.setPen(QPen(QColor(INK), FRAME_MM, join=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(box)
        if self.style is not None and self.text:
            self.style.paint(
                painter, box.adjusted(self.padding, 0, -self.padding, 0), self.across | self.down, self.text
            )

    def id_or(self, name: str) -> str:
        """Its id in a layout, which is made from `name` if it has none of its own."""
        return self.item_id or (name if self.style else f"{name}_rule")

    def add_to(self, page: Page, name: str) -> QgsLayoutItem:
        box = QRectF(*self.box)
        if self.style is None:
            look = {"color": self.fill, "style": "solid" if self.fill else "no", "outline_style": "no"}
            return page.shape(self.id_or(name), box, QgsFillSymbol.createSimple(look))
        label = page.label(self.id_or(name), box, self.style, self.text, self.across, self.down)
        if self.fill:
            label.setBackgroundEnabled(True)
            label.setBackgroundColor(QColor(self.fill))
        if self.padding:
            label.setMarginX(self.padding)
            outline(label, FRAME_MM)
        return label


@dataclass(frozen=True)
class Stroke:
    """A line through some points, in mm."""

    points: tuple[tuple[float, float], ...]
    colour: str
    width: float
    is_dashed: bool = False

    def moved(self, right: float, down: float) -> Stroke:
        return replace(self, points=tuple((x + right, y + down) for x, y in self.points))

    def paint(self, painter: QPainter) -> None:
        style = Qt.PenStyle.DashLine if self.is_dashed else Qt.PenStyle.SolidLine
        painter.setPen(QPen(QColor(self.colour), self.width, style, Qt.PenCapStyle.FlatCap))
        painter.drawPolyline(QPolygonF([QPointF(*point) for point in self.points]))

    def add_to(self, page: Page, name: str) -> QgsLayoutItem:
        item = QgsLayoutItemPolyline(QPolygonF([QPointF(x, y + page.top) for x, y in self.points]), page.layout)
        look = {"color": self.colour, "width": str(self.width), "line_style": "dash" if self.is_dashed else "solid"}
        item.setSymbol(QgsLineSymbol.createSimple({**look, "capstyle": "flat"}))
        return page.adopt(item, f"{name}_rule")


Mark = Union[Piece, Stroke]


def add_marks(page: Page, marks: Iterable[Mark], prefix: str = ITEM_PREFIX) -> list[QgsLayoutItem]:
    """Adds text and lines to a layout's page, as items that the analyst can edit."""
    return [mark.add_to(page, f"{prefix}{len(page.items)}") for mark in marks]
