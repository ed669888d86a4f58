"""The panel's first page: the gangs, the chosen one's sectors and why they lie there, new entries, and warnings."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QToolButton, QWidget

from ...core.feedback import Message
from ...core.gang_list import Action
from ...core.register_kinds import SIGHTINGS, TIPS
from ...core.text import tr, tr_count
from ...forecast.sectors.placed import PlacedSector
from .. import widgets as w
from ..controller import PanelController
from ..entries.gang_changes import action_name
from ..forecasting.live_forecast import ForecastStage
from .lists import GangTable, SectorTable
from .warning_list import WarningList


class MorningPage(QWidget):
    """Shows the live forecast. What needs a form is passed on as a signal."""

    entry_wanted = pyqtSignal(object)  # a RegisterKind
    gang_change_wanted = pyqtSignal(object)  # an Action, for the chosen gang
    undo_wanted = pyqtSignal()
    reports_wanted = pyqtSignal()
    warning_chosen = pyqtSignal(object)  # a Message that names rows

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="morningPage")
        self._controller, forecast = controller, controller.forecast
        self._gangs, self._sectors, self._warnings = GangTable(forecast), SectorTable(), WarningList()
        self._gangs.chosen.connect(lambda _gang: controller.view.bring_back())
        self._gangs.itemDoubleClicked.connect(lambda *_: controller.view.zoom_to_forecast())
        self._sectors.chosen.connect(self._show_sector)
        self._warnings.chosen.connect(self.warning_chosen)
        self._why = w.Lines("why", tr("Why"))
        self._reports = w.button("awaitedOrders", "", self.reports_wanted.emit)
        self._go_back = w.button("goBack", tr("Go back to the last good copy"), self._confirm_going_back)
        self._undo = w.icon_button("undo", "mActionUndo", tr("Undo the last entry"), self.undo_wanted.emit)
        self._change = self._change_button()
        adding = [
            w.button("addSighting", tr("Add a sighting"), partial(self.entry_wanted.emit, SIGHTINGS)),
            w.button("addTip", tr("Add a tip"), partial(self.entry_wanted.emit, TIPS)),
        ]
        layout = w.column(
            *(self._reports, self._gangs, self._sectors, self._why),
            *(w.row(*adding, self._undo, self._change), self._warnings, self._go_back),
            owner=self,
        )
        for part, stretch in ((self._gangs, 8), (self._sectors, 5), (self._why, 6), (self._warnings, 3)):
            layout.setStretchFactor(part, stretch)
        self.setFocusProxy(self._gangs)
        forecast.changed.connect(self._follow)
        controller.briefings.changed.connect(self._follow)
        self._follow()

    def _change_button(self) -> QToolButton:
        """Its menu is also that of a right click on the gang's row."""
        button = w.icon_button("changeGang", "mActionEditTable", tr("Rename, merge, split or end the gang"))
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setMenu(QMenu(button))
        for action in Action:
            button.menu().addAction(f"{action_name(action)}…", partial(self.gang_change_wanted.emit, action))
        self._gangs.addActions(button.menu().actions())
        return button

    def _follow(self) -> None:
        forecast, last = self._controller.forecast, self._controller.entries.last
        self._gangs.follow()
        self._sectors.follow(forecast.chosen)
        self._sectors.setVisible(forecast.stage is not ForecastStage.FAILED)  # the reasons need the room
        if not self._sectors.values:
            self._why.say()
        self._undo.setEnabled(bool(last) and (forecast.with_tips or not last[0].entry.kind.is_secret))
        self._change.setEnabled(forecast.gang in forecast.records.sightings)
        count = len(forecast.log.awaited)
        self._reports.setText(tr_count(count, "{count} order awaits its report", "{count} orders await their reports"))
        self._reports.setVisible(count > 0)
        self._go_back.setVisible(forecast.mendable_additions is not None)
        self._warnings.fill(
            {message: forecast.records.named_by(message) for message in self._messages()}, forecast.asked_at
        )

    def _messages(self) -> Sequence[Message]:
        """The briefing's errors and warnings are left out with the tips, since it was made with them."""
        forecast, briefings = self._controller.forecast, self._controller.briefings
        own = forecast.chosen.warnings if forecast.chosen else []
        messages = [*own, *forecast.messages, *forecast.ground.warnings]
        if not forecast.with_tips:
            return [message for message in messages if not message.is_secret]
        if briefings.latest is not None and forecast.stage is ForecastStage.DONE:
            known = {message.text for shown in forecast.by_gang.values() for message in shown.warnings}
            messages += [one for one in briefings.latest.warnings if not one.register and one.text not in known]
        return [*briefings.errors, *messages]

    def _show_sector(self, sector: PlacedSector) -> None:
        self._controller.view.zoom_to_sector(sector)
        shown = self._controller.forecast.chosen
        if shown is not None and (lines := shown.why.get(sector.letter)):
            self._why.say(tr("What puts sector {letter} there:", letter=sector.letter), *lines)
        else:
            self._why.say(tr("This briefing did not record why."))

    def _confirm_going_back(self) -> None:
        question = tr("Go back to the last good copy of your entries? The damaged file is kept beside it.")
        w.ask(self, question, {tr("Go back to the last good copy"): self._controller.restore_additions}, tr("Cancel"))
