"""One page of a layout, on which items are placed in millimetres from its corner and found by their ids."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from .lettering import INK, LEFT, MIDDLE, TextStyle, literal, set_type

A4_AREA = 210 * 297


def type_scale(width: float, height: float) -> float:
    """How much larger than on A4 the type is. It grows more slowly than the paper, which leaves more map."""
    return float((width * height / A4_AREA) ** 0.25)


class Page:
    """A new last page of a layout. `items` has what was added to it, by id."""

    def __init__(self, layout: QgsLayout, width: float, height: float) -> None:
        self.layout, self.width, self.height = layout, width, height
        self.scale = type_scale(width, height)
        self.index = layout.pageCollection().pageCount()
        self.items: dict[str, Any] = {}
        self.unmade: Sequence[Any] = ()  # the pieces of text that belong on it, but were not made as items
        paper = QgsLayoutItemPage(layout)
        paper.setPageSize(QgsLayoutSize(width, height))
        layout.pageCollection().addPage(paper)
        self.top = paper.pos().y()  # in the layout, whose pages stand one under another

    def add(self, kind: Any, item_id: str, box: QRectF) -> Any:
        """Adds a new item of a QGIS class, and gives it."""
        item = kind(self.layout)
        self.place(item, box)
        return self.adopt(item, item_id)

    def adopt(self, item: Any, item_id: str) -> Any:
        """Adds an item that already has its place."""
        item.setId(item_id)
        self.layout.addItem(item)  # addLayoutItem would sort all the layout's items each time; see `finish`
        self.items[item_id] = item
        return item

    def finish(self) -> None:
        """Has QGIS list the page's items, which it does for all whenever one is added in its own way."""
        for last in list(self.items.values())[-1:]:
            self.layout.removeItem(last)
            self.layout.addLayoutItem(last)

    def place(self, item: QgsLayoutItem, box: QRectF) -> None:
        item.attemptResize(QgsLayoutSize(box.width(), box.height()))  # first, or QGIS 3.22 draws a map blank
        item.attemptMove(QgsLayoutPoint(box.x(), box.y()), False, False, self.index)

    def label(
        self, item_id: str, box: QRectF, size: TextStyle, text: str = "", across: Any = LEFT, down: Any = MIDDLE
    ) -> QgsLayoutItemLabel:
        """Adds a label with this text, style and alignment."""
        label = self.add(QgsLayoutItemLabel, item_id, box)
        label.setMargin(0)
        label.setHAlign(across)
        label.setVAlign(down)
        set_type(label, size, text)
        label.setText(literal(text))
        return label

    def shape(self, item_id: str, box: QRectF, symbol: QgsFillSymbol) -> QgsLayoutItemShape:
        shape = self.add(QgsLayoutItemShape, item_id, box)
        shape.setSymbol(symbol)
        return shape


def box_of(item: QgsLayoutItem) -> QRectF:
    """An item's box, from the corner of its page."""
    return QRectF(item.pagePos(), item.rect().size())


def outline(item: QgsLayoutItem, width_mm: float, colour: str = INK) -> None:
    """Draws a line around an item."""
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(width_mm))
    item.setFrameStrokeColor(QColor(colour))
