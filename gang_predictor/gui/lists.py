"""The panel's two kinds of list. Both wrap their text, so that no name is cut short."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.PyQt.QtCore import QRect, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPalette
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QListWidget,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from . import widgets as w

LEAST_ROWS = 3
PADDING_PX, WIDEST_LETTERS = 3, 20  # of a cell, and of a column that fits its text
IS_LINK = Qt.ItemDataRole.UserRole  # of an item that leads somewhere when it is clicked
LINK_ON_LIGHT, LINK_ON_DARK = "#0b4fb3", "#8ab4f8"  # a dark theme may leave Qt's own dark blue
WRAPPED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


@dataclass(frozen=True)
class ListRow:
    """One row of a `WrappedTable`. It stays chosen when the table is filled again, if its `key` is still there."""

    key: object
    texts: Sequence[str]
    value: Any = field(default=None, compare=False)
    tooltip: str = ""
    icon: str = ""


class _WholeText(QStyledItemDelegate):
    """Measures and draws a cell's text in one way. Qt's own drops the last line of a cell that mixes scripts."""

    def __init__(self, view: QAbstractItemView, width_of: Callable[[int], int]) -> None:
        super().__init__(view)
        self._width_of = width_of  # of a column

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        cell, text, indent = self._cell(option, index)
        cell.widget.style().drawControl(QStyle.ControlElement.CE_ItemViewItem, cell, painter, cell.widget)
        is_chosen = cell.state & QStyle.StateFlag.State_Selected
        colour = cell.palette.color(QPalette.ColorRole.HighlightedText if is_chosen else QPalette.ColorRole.Text)
        if index.data(IS_LINK) and not is_chosen:
            colour = QColor(LINK_ON_DARK if colour.lightness() > 127 else LINK_ON_LIGHT)
        painter.save()
        painter.setPen(colour)
        painter.drawText(cell.rect.adjusted(indent, 0, -PADDING_PX, 0), WRAPPED, text)
        painter.restore()

    def sizeHint(self, option: Any, index: Any) -> QSize:
        cell, text, indent = self._cell(option, index)

        def size_within(width: int) -> QRect:
            return cell.fontMetrics.boundingRect(QRect(0, 0, max(width, 1), 0), WRAPPED, text)

        wanted = size_within(WIDEST_LETTERS * cell.fontMetrics.averageCharWidth()).width()
        height = size_within(self._width_of(index.column()) - indent - PADDING_PX).height()
        return QSize(indent + wanted + 2 * PADDING_PX, height + PADDING_PX)

    def _cell(self, option: Any, index: Any) -> tuple[QStyleOptionViewItem, str, int]:
        """The cell without its text, that text, and how far in it starts."""
        cell = QStyleOptionViewItem(option)
        self.initStyleOption(cell, index)
        text, cell.text = index.data() or "", ""
        start = cell.widget.style().subElementRect(QStyle.SubElement.SE_ItemViewItemText, cell, cell.widget).left()
        return cell, text, start - cell.rect.left() + PADDING_PX


class WrappedTable(QTableWidget):
    """A read-only table whose `wide_column` takes the spare width and wraps, while the others fit their text."""

    chosen = pyqtSignal(object)  # the value of the row that the analyst has clicked or moved to

    def __init__(self, name: str, spoken_name: str, headings: Sequence[str], wide_column: int) -> None:
        super().__init__(0, len(headings), objectName=name, accessibleName=spoken_name, showGrid=False)
        self.hint = ""  # shown while it is empty
        self.hugs_rows = False  # if so, it takes no more height than its rows need
        self._rows: Sequence[ListRow] = ()
        self._is_filling, self._wide_column = False, wide_column
        _wrap(self)
        self.setItemDelegate(_WholeText(self, self.columnWidth))
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalHeaderLabels(headings)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(0)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)  # Qt would fit them anew for every cell
        header.setSectionResizeMode(wide_column, QHeaderView.ResizeMode.Stretch)
        self.setMinimumHeight(header.sizeHint().height() + LEAST_ROWS * (self.fontMetrics().height() + 3))
        self._fitting = QTimer(self, singleShot=True)
        self._fitting.timeout.connect(self._fit)
        header.sectionResized.connect(lambda *_: self._fitting.start())
        for signal in (self.itemSelectionChanged, self.itemClicked, self.itemActivated):
            signal.connect(self._choose)

    @property
    def values(self) -> list[Any]:
        """The values of the chosen rows, from the top."""
        return [self._rows[row].value for row in sorted(index.row() for index in self.selectionModel().selectedRows())]

    def fill(self, rows: Sequence[ListRow]) -> None:
        """Changes the rows in place, so that the keyboard and the scroll bar stay where they are."""
        earlier, chosen = self._rows, [self._rows[index.row()].key for index in self.selectionModel().selectedRows()]
        self._rows = rows
        if rows == earlier:
            return
        self._is_filling = True
        self.setRowCount(len(rows))
        for index, row in enumerate(rows):
            if index >= len(earlier) or row != earlier[index]:
                for column, text in enumerate(row.texts):
                    item = QTableWidgetItem(text)
                    item.setToolTip(w.tooltip(row.tooltip))
                    if row.icon and not column:
                        item.setIcon(w.icon(row.icon))
                    self.setItem(index, column, item)
        self.choose(chosen[0] if chosen else None)
        self._fitting.start()

    def choose(self, key: object) -> None:
        """Chooses the row with this key, or none, without a signal."""
        self._is_filling = True
        index = next((index for index, row in enumerate(self._rows) if row.key == key), None)
        if index is None:
            self.clearSelection()
        elif not self.selectionModel().isRowSelected(index, self.rootIndex()):
            self.setCurrentCell(index, 0)
        self._is_filling = False

    def sizeHint(self) -> Any:
        return self.minimumSize()

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        _paint_hint(self, self.hint)

    def showEvent(self, _event: Any) -> None:
        self._fit()

    def _fit(self) -> None:
        if self.isVisible():
            for column in set(range(self.columnCount())) - {self._wide_column}:
                self.resizeColumnToContents(column)
            self.resizeRowsToContents()
            if self.hugs_rows:
                needed = self.horizontalHeader().height() + self.verticalHeader().length() + 2 * self.frameWidth()
                self.setMaximumHeight(max(needed, self.minimumHeight()))

    def _choose(self, *_: object) -> None:
        if not self._is_filling and len(values := self.values) == 1:
            self.chosen.emit(values[0])


class WrappedList(QListWidget):
    """A list of sentences."""

    def __init__(self, name: str, spoken_name: str, hint: str = "") -> None:
        super().__init__(objectName=name, accessibleName=spoken_name, spacing=1)
        self._hint = hint
        _wrap(self)
        self.setItemDelegate(_WholeText(self, lambda _column: self.viewport().width() - 2 * self.spacing()))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setMinimumHeight(LEAST_ROWS * self.fontMetrics().height() + 8)

    def sizeHint(self) -> Any:
        return self.minimumSize()

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        _paint_hint(self, self._hint)


def _wrap(view: Any) -> None:
    view.setWordWrap(True)
    view.setTextElideMode(Qt.TextElideMode.ElideNone)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)


def _paint_hint(view: QAbstractItemView, text: str) -> None:
    if text and not view.model().rowCount():
        painter = QPainter(view.viewport())
        painter.setOpacity(0.6)
        painter.drawText(view.viewport().rect(), Qt.AlignmentFlag.AlignHCenter | WRAPPED, text)
        painter.end()
