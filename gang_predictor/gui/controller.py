"""The parts behind the panel, joined up for whichever project is open. They outlast the panel's widgets."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.text import tr
from ..toolbox.dialog_defaults import briefings_home
from ..toolbox.run_events import RunReport
from .briefing.briefings import Briefings
from .briefing.dialog import BriefingDialog
from .briefing.ready_message import ReadyMessage
from .canvas.forecast_view import ForecastView
from .canvas.place_picker import PlacePicker
from .entries.store import Entries
from .forecasting.live_forecast import ForecastStage, LiveForecast
from .forecasting.watcher import InputWatcher
from .message_bar import BarMessage
from .morning.row_finder import RowFinder
from .widgets import open_file


class PanelController(QObject):
    """Owns the forecast, the entries and the briefings, and passes each change to those that it outdates."""

    project_changed = pyqtSignal()

    def __init__(self, iface: Any, message: BarMessage) -> None:
        super().__init__()
        self._iface, self._message = iface, message
        self.project = project = QgsProject.instance()
        self.watcher = InputWatcher(project, self)
        self.forecast = LiveForecast(project, self)
        self.view = ForecastView(iface.mapCanvas(), project, self.forecast, self)
        self.entries = Entries(project, self)
        self.picker = PlacePicker(iface.mapCanvas())
        self.briefings = Briefings(project, self)
        self.finder = RowFinder(iface, self.forecast, self.view, message)
        self._dialog = BriefingDialog(project, message)
        self._ready = ReadyMessage(iface, self.briefings, self)
        self.watcher.records_changed.connect(self.forecast.follow_change)
        self.watcher.records_changed.connect(self.briefings.outdate)
        self.watcher.setup_changed.connect(self._outdate_made_briefing)
        self.briefings.about_to_open.connect(self.watcher.look)
        self.entries.changed.connect(self._follow_entry)
        project.cleared.connect(self._change_project)
        iface.projectRead.connect(self._change_project)

    def make_briefing(self) -> None:
        self.watcher.look()
        if self.save_project():
            self.briefings.make(self.forecast.date)

    def open_dialog(self) -> None:
        self._dialog.open()

    def open_briefings_folder(self) -> None:
        if (home := briefings_home(self.project)) is not None and home.is_dir():
            open_file(home)
        else:
            self._message.say(tr("This project has no briefing yet."), Qgis.MessageLevel.Info)

    def save_project(self) -> bool:
        """Whether the project has a file, beside which to keep things, once the analyst has been asked for one."""
        if not self.project.fileName():
            self._message.say(tr("Save the project first: its files are kept beside it."), Qgis.MessageLevel.Info)
            self._iface.actionSaveProject().trigger()
            if self.project.fileName():
                self._message.take_down()
        return bool(self.project.fileName())

    def note_success(self, report: RunReport) -> None:
        self.watcher.look()  # first, so that the set-up which the run itself has stored does not outdate it
        self.briefings.note_success(report)
        if self.forecast.stage is not ForecastStage.OFF:
            self.view.layers.untick_briefings()

    def close(self) -> None:
        self.project.cleared.disconnect(self._change_project)
        self._iface.projectRead.disconnect(self._change_project)
        self.watcher.stop()
        for part in (self._dialog, self.briefings, self.forecast, self.view, self._ready):
            part.close()
        self.picker.deleteLater()
        self.deleteLater()

    def _follow_entry(self) -> None:
        self.watcher.start_afresh()
        self.briefings.outdate()
        self.forecast.refresh()

    def _outdate_made_briefing(self) -> None:
        if self.briefings.latest is not None or self.briefings.errors:
            self.briefings.outdate()

    def _change_project(self) -> None:
        self.watcher.start_afresh()
        self._dialog.close()
        for part in (self.briefings, self.entries, self.forecast):
            part.reset()
        self.project_changed.emit()
