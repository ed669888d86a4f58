"""The panel's three lists: gangs, the chosen gang's sectors, and warnings."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from ...core.feedback import Message
from ...core.text import km2, tr, tr_count
from ...forecast.sectors.placed import PlacedSector
from .. import widgets as w
from ..forecasting.live_forecast import ForecastStage, LiveForecast
from ..forecasting.outlook import GangOutlook

LEAST_ROWS = 3


def _paint_hint(view: QAbstractItemView, text: str) -> None:
    painter = QPainter(view.viewport())
    painter.setOpacity(0.6)
    painter.drawText(view.viewport().rect(), Qt.AlignmentFlag.AlignCenter, text)
    painter.end()


class _Table(QTreeWidget):
    """A table of which one column takes the spare width, and the rest fit their text."""

    def __init__(self, name: str, spoken_name: str, headings: Sequence[str], wide_column: int) -> None:
        super().__init__(objectName=name, accessibleName=spoken_name, rootIsDecorated=False, uniformRowHeights=True)
        self.setHeaderLabels(headings)
        self.setAllColumnsShowFocus(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(wide_column, QHeaderView.ResizeMode.Stretch)
        self.setMinimumHeight(self.header().sizeHint().height() + LEAST_ROWS * (self.fontMetrics().height() + 3))

    def sizeHint(self) -> Any:
        return self.minimumSize()


class GangList(_Table):
    """Each gang's last sighting, live tips and leading sector. Selecting one chooses it."""

    def __init__(self, forecast: LiveForecast) -> None:
        super().__init__("gangs", tr("Gangs"), [tr("Gang"), tr("Last seen"), tr("Tips"), tr("Sector")], 0)
        self.headerItem().setToolTip(2, tr("Live tips"))
        self.headerItem().setToolTip(3, tr("The leading sector and its probability"))
        self._forecast = forecast
        self._gangs: list[str] = []
        self.itemSelectionChanged.connect(self._choose)

    def follow(self) -> None:
        """Rows are changed in place, so that the keyboard and the scroll bar stay where they are."""
        forecast = self._forecast
        self.blockSignals(True)
        if self._gangs != list(forecast.sightings):
            self._gangs = list(forecast.sightings)
            self.clear()
            self.addTopLevelItems([QTreeWidgetItem([gang]) for gang in self._gangs])
        for index, gang in enumerate(self._gangs):
            self._describe(self.topLevelItem(index), gang)
            if gang == forecast.gang and not self.topLevelItem(index).isSelected():
                self.setCurrentItem(self.topLevelItem(index))
        self.blockSignals(False)

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        forecast = self._forecast
        if not self._gangs and forecast.stage is ForecastStage.FAILED and not any(m.rows for m in forecast.messages):
            _paint_hint(self, tr("No gang yet.") + "\n" + tr("If the register is new, add its first sighting."))

    def _describe(self, item: QTreeWidgetItem, gang: str) -> None:
        forecast = self._forecast
        outlook = forecast.outlooks.get(gang)
        texts = ["", "", "…" if forecast.stage is ForecastStage.WORKING else ""]
        if outlook is not None:
            lead = next(iter(outlook.sector_chances), "–")
            age = _age(outlook.sightings[-1].date or outlook.date, outlook.date)
            texts = [age, str(outlook.evidence.live_tips) if forecast.with_tips else "–", lead]
        for column, text in enumerate(texts, 1):
            item.setText(column, text)
        warnings = [message.text for message in outlook.warnings] if outlook else []
        item.setData(0, Qt.ItemDataRole.DecorationRole, w.icon("mIconWarning") if warnings else None)
        item.setToolTip(0, w.tooltip("\n".join([gang, *warnings])))

    def _choose(self) -> None:
        for item in self.selectedItems():
            self._forecast.choose_gang(self._gangs[self.indexOfTopLevelItem(item)])


def _age(seen: datetime.date, date: datetime.date) -> str:
    days = (date - seen).days
    return tr_count(days, "{count} day ago", "{count} days ago") if days else tr("today")


class SectorList(_Table):
    """The chosen gang's sectors, likeliest first."""

    chosen = pyqtSignal(object)  # a PlacedSector

    def __init__(self) -> None:
        super().__init__("sectors", tr("Sectors"), [tr("Sector"), tr("Area"), tr("Where")], 2)
        self._sectors: Sequence[PlacedSector] = ()
        for signal in (self.itemSelectionChanged, self.itemClicked, self.itemActivated):
            signal.connect(self._choose)

    def fill(self, outlook: GangOutlook | None) -> None:
        sectors = outlook.sectors if outlook else ()
        if sectors is self._sectors:
            return
        self.clear()
        self._sectors = sectors
        for sector, chance in zip(sectors, outlook.sector_chances if outlook else ()):
            camp = tr("{km:.0f} km from {camp}", km=sector.camp_km, camp=sector.camp) if sector.camp else ""
            places = list(filter(None, [sector.jurisdiction, camp, sector.grid_ref]))
            texts = [chance, km2(sector.area_km2), ", ".join(places[:-1] or places)]
            QTreeWidgetItem(self, texts).setToolTip(2, w.tooltip("\n".join(places)))

    def _choose(self, *_: object) -> None:
        for item in self.selectedItems():
            self.chosen.emit(self._sectors[self.indexOfTopLevelItem(item)])


class WarningList(QListWidget):
    """Warnings, and the errors that stopped the work. Those that name rows can be clicked."""

    chosen = pyqtSignal(object)  # a Message that names rows of a register

    def __init__(self) -> None:
        super().__init__(objectName="warnings", accessibleName=tr("Warnings"), wordWrap=True, spacing=1)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setMinimumHeight(LEAST_ROWS * self.fontMetrics().height() + 8)
        self._messages: list[Message] = []
        self.itemClicked.connect(self._choose)

    def sizeHint(self) -> Any:
        return self.minimumSize()

    def fill(self, messages: Sequence[Message]) -> None:
        """Errors first, and each text once."""
        distinct = sorted(
            {m.text: m for m in reversed(messages)}.values(), key=lambda m: (m.is_warning, messages.index(m))
        )
        if distinct == self._messages:
            return
        self.clear()
        self._messages = distinct
        for message in distinct:
            item = QListWidgetItem(
                w.icon("mIconWarning" if message.is_warning else "mIconCritical"), message.text, self
            )
            if message.register and message.rows:
                item.setForeground(self.palette().link())
                item.setToolTip(tr("Click to go to the row or the place"))

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if not self.count():
            _paint_hint(self, tr("Warnings appear here"))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and self.currentItem():
            self._choose(self.currentItem())
        else:
            super().keyPressEvent(event)

    def _choose(self, item: QListWidgetItem) -> None:
        if (message := self._messages[self.row(item)]).register and message.rows:
            self.chosen.emit(message)
