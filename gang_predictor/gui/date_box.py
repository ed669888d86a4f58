"""A box for a day up to today: typed as in a register, day first, or picked from a calendar."""

from __future__ import annotations

import datetime

from qgis.PyQt.QtCore import QDate, pyqtSignal
from qgis.PyQt.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from ..core.errors import UserError
from ..core.text import tr
from ..records.parse.dates import DateOrder, UnorderedDate, parse_date
from ..records.parse.faults import Fault
from .widgets import day, icon


class DateBox(QLineEdit):
    """A line of text that holds a date.

    Qt's own date box will not do: it turns 31-01-2023 into another date when that is typed in February.
    """

    entered = pyqtSignal()  # the analyst has typed or picked something

    def __init__(self, name: str, spoken_name: str) -> None:
        super().__init__(objectName=name, accessibleName=spoken_name)
        self.show_date(datetime.date.today())
        self.editingFinished.connect(self._finish_typing)
        calendar = self.addAction(icon("mIconFieldDate"), QLineEdit.ActionPosition.TrailingPosition)
        calendar.setToolTip(tr("Calendar"))
        calendar.triggered.connect(self._open_calendar)

    def show_date(self, date: datetime.date) -> None:
        self._shown = date
        self.setText(day(date))

    def date(self) -> datetime.date:
        """The typed date. Raises `UserError` unless it is a day up to today."""
        date = parse_date(self.text())
        if isinstance(date, UnorderedDate):
            date = date.read(DateOrder.DAY_FIRST)
        if isinstance(date, Fault):
            raise UserError(date.reason())
        if date > datetime.date.today():
            raise UserError(tr("The date is in the future."))
        return date

    def _finish_typing(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.entered.emit()

    def _open_calendar(self) -> None:
        menu, calendar = QMenu(self), QCalendarWidget(maximumDate=QDate.currentDate(), selectedDate=QDate(self._shown))
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)
        menu.aboutToHide.connect(menu.deleteLater)
        for signal in (calendar.clicked, calendar.activated):
            signal.connect(menu.close)
            signal.connect(self._pick)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _pick(self, date: QDate) -> None:
        self.show_date(date.toPyDate())
        self.entered.emit()
