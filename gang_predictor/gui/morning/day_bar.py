"""The row that steps through the days."""

from __future__ import annotations

import datetime

from qgis.PyQt.QtWidgets import QToolTip, QWidget

from ...core.errors import UserError
from ...core.text import tr
from .. import widgets as w
from ..date_box import DateBox
from ..forecasting.live_forecast import LiveForecast


class DayBar(QWidget):
    """The day of the forecast, with a step back, a step forward and a way to today."""

    def __init__(self, forecast: LiveForecast) -> None:
        super().__init__()
        self._forecast = forecast
        self._day = DateBox("day", tr("Day of the forecast"))
        self._day.setFixedWidth(self.fontMetrics().horizontalAdvance("00-00-0000") + 3 * self.fontMetrics().height())
        self._day.entered.connect(self._take_day)
        earlier = w.icon_button("earlierDay", "mActionAtlasPrev", tr("The day before"), lambda: self._step(-1))
        self._later = w.icon_button("laterDay", "mActionAtlasNext", tr("The day after"), lambda: self._step(1))
        self._today = w.icon_button(
            "today", "mActionAtlasLast", tr("Today"), lambda: forecast.choose_day(datetime.date.today())
        )
        w.row(earlier, self._day, self._later, self._today, owner=self)

    def follow(self) -> None:
        """Shows the forecast's day."""
        if not self._day.isModified():  # else the analyst is typing
            self._day.show_date(self._forecast.date)
        for button in (self._later, self._today):
            button.setEnabled(self._forecast.past_day is not None)

    def _take_day(self) -> None:
        try:
            self._forecast.choose_day(self._day.date())
        except UserError as error:
            QToolTip.showText(self._day.mapToGlobal(self._day.rect().bottomLeft()), w.tooltip(str(error)), self._day)
            self.follow()

    def _step(self, days: int) -> None:
        self._forecast.choose_day(self._forecast.date + datetime.timedelta(days))
