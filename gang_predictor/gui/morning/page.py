"""The panel's main page, from the day at its head to the briefing at its foot."""

from __future__ import annotations

import datetime
from functools import partial
from typing import Callable

from qgis.PyQt.QtWidgets import QCheckBox, QMenu, QToolButton, QWidget

from ...core.errors import UserError
from ...core.feedback import Message
from ...core.text import tr
from ...records.additions import Entry
from ...records.request import Kind
from .. import widgets as w
from ..briefing.box import BriefingBox
from ..controller import PanelController
from ..entries.form import EntryForm
from ..forecasting.live_forecast import ForecastStage
from .day_bar import DayBar
from .lists import GangList, SectorList, WarningList


class MorningPage(QWidget):
    """Lays the morning's widgets out, and keeps them in step with the controller."""

    def __init__(self, controller: PanelController, show_setup: Callable[[], None]) -> None:
        super().__init__(objectName="morningPage")
        self._controller, forecast = controller, controller.forecast
        self._days, self._gangs, self._sectors, self._warnings = (
            DayBar(forecast),
            GangList(forecast),
            SectorList(),
            WarningList(),
        )
        self._gangs.itemDoubleClicked.connect(lambda *_: controller.view.zoom_to_forecast())
        self._sectors.chosen.connect(controller.view.zoom_to_sector)
        self._warnings.chosen.connect(controller.finder.go_to)
        self._with_tips = QCheckBox(
            tr("With tips"), objectName="withTips", toolTip=tr("For the map only. The briefing makes both copies.")
        )
        self._with_tips.clicked.connect(forecast.use_tips)
        self._progress = w.Progress("forecast", tr("Forecast"), forecast.cancel)
        self._again = w.button("forecastAgain", tr("Forecast again"), forecast.refresh)
        self._form = EntryForm(forecast, controller.entries, controller.picker)
        self._form.closed.connect(self._end_entry)
        self._form.saved.connect(self._show_entry)
        self._gangs.itemSelectionChanged.connect(lambda: self._form.name_gang(forecast.gang))
        self._note = w.Note("note")
        self._below = self._lower_half()
        tips_row = w.row(self._with_tips, self._progress, self._again)
        tips_row.addStrut(self._again.sizeHint().height())  # so that the lists stay still when the bar comes and goes
        layout = w.column(
            w.row(self._days, None, *self._tools(show_setup)),
            self._gangs,
            tips_row,
            self._form,
            self._below,
            owner=self,
        )
        layout.setStretchFactor(self._gangs, 1)
        layout.setStretchFactor(self._below, 3)
        self.setFocusProxy(self._gangs)
        forecast.changed.connect(self._follow)
        forecast.progressed.connect(self._progress.reach)
        controller.briefings.changed.connect(self._follow)

    def end_entry(self) -> None:
        self._form.dismiss()

    def _tools(self, show_setup: Callable[[], None]) -> list[QWidget]:
        controller = self._controller
        self._setup = w.icon_button("setup", "mActionOptions", tr("Set up the inputs"), show_setup)
        more = w.icon_button("more", "mActionOpenTable", tr("Entries and earlier briefings"))
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setMenu(QMenu(more))
        more.menu().addAction(
            tr("Table of the sightings added here"), partial(controller.finder.show_entries, Kind.SIGHTINGS)
        )
        more.menu().addAction(tr("Table of the tips added here"), partial(controller.finder.show_entries, Kind.TIPS))
        more.menu().addAction(tr("Folder of the briefings"), controller.open_briefings_folder)
        return [more, self._setup, w.icon_button("help", "mActionHelpContents", tr("Help"), w.open_manual)]

    def _lower_half(self) -> QWidget:
        """What gives way to the form while an entry is made."""
        self._add = {
            Kind.SIGHTINGS: w.button("addSighting", tr("Add a sighting"), partial(self._begin_entry, Kind.SIGHTINGS)),
            Kind.TIPS: w.button("addTip", tr("Add a tip"), partial(self._begin_entry, Kind.TIPS)),
        }
        self._undo = w.icon_button("undo", "mActionUndo", tr("Undo the last entry"), self._undo_entry)
        briefing, box = BriefingBox(self._controller.briefings, self._controller.make_briefing), QWidget()
        w.column(self._sectors, w.row(*self._add.values(), self._undo), self._note, self._warnings, briefing, owner=box)
        return box

    def _follow(self) -> None:
        forecast, briefings = self._controller.forecast, self._controller.briefings
        chosen = forecast.chosen
        self._days.follow()
        self._gangs.follow()
        self._sectors.fill(chosen)
        self._sectors.setVisible(forecast.stage is not ForecastStage.FAILED)  # the reasons need the room
        self._with_tips.setChecked(forecast.with_tips)
        self._progress.setVisible(forecast.stage is ForecastStage.WORKING)
        self._again.setVisible(forecast.stage in (ForecastStage.CANCELLED, ForecastStage.FAILED))
        self._setup.setEnabled(not briefings.is_running)  # a briefing ends by remembering the set-up that it ran on
        self._undo.setEnabled(self._controller.entries.last is not None)
        own = chosen.warnings if chosen else []
        self._warnings.fill([*briefings.errors, *own, *forecast.messages, *self._printing_warnings()])

    def _printing_warnings(self) -> list[Message]:
        """The briefing's warnings, without those that the forecast of some gang gives too."""
        forecast, latest = self._controller.forecast, self._controller.briefings.latest
        if latest is None or forecast.stage is not ForecastStage.DONE:
            return []
        known = {message.text for outlook in forecast.outlooks.values() for message in outlook.warnings}
        return [message for message in latest.warnings if not message.register and message.text not in known]

    def _begin_entry(self, kind: Kind) -> None:
        if self._controller.save_project():
            if self._controller.forecast.past_day is not None:  # an entry is checked against all that is known today
                self._controller.forecast.choose_day(datetime.date.today())
            self._below.hide()
            self._form.begin(kind)

    def _end_entry(self) -> None:
        self._below.show()
        self._add[self._form.kind].setFocus()

    def _show_entry(self, entry: Entry) -> None:
        self._note.say(tr("Saved: {entry}.", entry=_described(entry)))
        forecast = self._controller.forecast
        forecast.past_day = None
        forecast.with_tips |= entry.kind == Kind.TIPS
        forecast.choose_gang(entry.gang or forecast.gang)

    def _undo_entry(self) -> None:
        if (entry := self._controller.entries.last) is not None:
            try:
                self._controller.entries.undo()
                self._note.say(tr("Taken back: {entry}.", entry=_described(entry)))
            except UserError as error:
                self._note.say(str(error))


def _described(entry: Entry) -> str:
    """With no place, which for a tip is secret."""
    what = tr("tip") if entry.kind == Kind.TIPS else tr("sighting")
    return ", ".join(filter(None, [what, entry.gang, f"{entry.date:%d-%m-%Y}"]))
