"""The parts behind the panel, joined up for whichever project is open. They outlast the panel's widgets."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsMapLayer, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.errors import UserError
from ..core.register_kinds import secret_kinds
from ..core.text import tr
from ..records.additions_file import go_back, last_good_copy, layer_name
from ..toolbox.dialog_defaults import briefing_algorithm, briefings_home, context_of
from ..toolbox.project_memory import default_additions, remember_choices
from ..toolbox.run import Run
from ..toolbox.run_events import RunReport
from .algorithm_job import AlgorithmJob
from .background import Background
from .briefing.briefings import Briefings
from .briefing.dialog import BriefingDialog
from .briefing.ready_message import ReadyMessage
from .canvas.forecast_view import ForecastView
from .canvas.ground_layers import GroundLayers
from .canvas.place_picker import PlacePicker
from .entries.store import Entries
from .forecasting.live_forecast import ForecastStage, LiveForecast
from .forecasting.watcher import InputWatcher
from .message_bar import BarMessage
from .morning.row_finder import RowFinder
from .plan.live_plan import LivePlan
from .widgets import open_file


class PanelController(QObject):
    """Owns the forecast, the plan, the entries and the briefings, and passes each change to those that it outdates.

    The pages read its parts and call its methods. It knows none of them, so they can be rebuilt for another language.
    """

    project_changed = pyqtSignal()

    def __init__(self, iface: Any, message: BarMessage) -> None:
        super().__init__()
        self._iface, self._message = iface, message
        self.project = project = QgsProject.instance()
        self.watcher = watcher = InputWatcher(project, self)
        self.forecast = forecast = LiveForecast(project, watcher.look, self)
        self.plan = LivePlan(forecast, self)
        self.view, self._ground = ForecastView(iface.mapCanvas(), project, forecast, self), GroundLayers(project)
        self.entries = Entries(project, watcher.look, self)
        self.picker, self.beat_picker = PlacePicker(iface.mapCanvas()), PlacePicker(iface.mapCanvas())
        self.briefings = Briefings(project, watcher.look, self)
        self.review_job, self.forest_job = AlgorithmJob(project, self), AlgorithmJob(project, self)
        self.finder = RowFinder(iface, forecast, self.view, watcher, self.new_run)
        self.copying = Background(self)
        self._dialog = BriefingDialog(project, message)
        self._ready = ReadyMessage(iface, self.briefings, lambda: forecast.with_tips, self)
        watcher.records_changed.connect(forecast.follow_change)
        watcher.records_changed.connect(self.briefings.outdate)
        watcher.setup_changed.connect(self._outdate_made_briefing)
        forecast.ground_changed.connect(lambda: self._ground.show(forecast.ground, watcher.memory.parameters))
        forecast.briefing_found.connect(self.briefings.note_found)
        self.entries.changed.connect(self._follow_entry)
        project.cleared.connect(self._change_project)
        iface.projectRead.connect(self._change_project)

    def stop(self) -> None:
        """Takes all that the panel draws off the canvas."""
        self.forecast.stop()
        self._ground.remove()

    def new_run(self) -> Run:
        """The set-up, ready to have one of its registers read. Call its `let_go` afterwards."""
        setup = self.watcher.memory.parameters
        return Run(briefing_algorithm(), setup, context_of(self.project), QgsProcessingFeedback())

    def use_tips(self, with_tips: bool) -> None:
        """Shows the tips, or hides all that depends on them: in the panel, on the canvas and in the bar."""
        if with_tips:
            self.view.rivals.show_tips()
        else:
            self.view.rivals.hide_tips(self._secret_layers())
            self._ready.take_down()
            self.finder.close_windows()
        self.forecast.use_tips(with_tips)

    def change_setup(self, changes: dict[str, Any], then: Callable[[], object] = lambda: None) -> None:
        """Stores settings that no forecast depends on, such as the plan's, and outdates the briefing."""

        def store() -> None:
            remember_choices(self.project, briefing_algorithm(), {**self.watcher.memory.parameters, **changes})
            self.watcher.accept_changes()
            self.briefings.outdate()
            then()

        self.watcher.look(store)

    def make_briefing(self) -> None:
        """Starts the briefing for the day that is shown, with the lot of the plan on the screen."""

        def make() -> None:
            self.briefings.make(self.forecast.date, self.plan.seeds.get(self.forecast.date, ""))

        if self.save_project():
            self.watcher.look(make)

    def open_dialog(self) -> None:
        self._dialog.open()

    def open_briefings_folder(self) -> None:
        def open_it() -> None:
            if (home := briefings_home(self.project)) is not None and home.is_dir():
                open_file(home)
            else:
                self._message.say(tr("This project has no briefing yet."), Qgis.MessageLevel.Info)

        self.watcher.look(open_it)

    def restore_additions(self) -> None:
        """Puts the last good copy in place of a file of entries that is damaged or gone."""

        def restore() -> None:
            path: Path | None = self.forecast.mendable_additions or default_additions(self.project)
            try:
                if path is None or not last_good_copy(path).is_file():
                    raise UserError(tr("There is no last good copy of the entries beside the project."))
                go_back(path)
            except UserError as error:
                self._message.say(str(error), Qgis.MessageLevel.Warning)
            self.watcher.look()

        self.watcher.look(restore)

    def save_project(self) -> bool:
        """Asks the analyst to save a project that has no file yet. True if it then has one."""
        if not self.project.fileName():
            self._message.say(tr("Save the project first: its files are kept beside it."), Qgis.MessageLevel.Info)
            self._iface.actionSaveProject().trigger()
            if self.project.fileName():
                self._message.take_down()
        return bool(self.project.fileName())

    def note_success(self, report: RunReport) -> None:
        """Takes up a briefing that has just been made. A script's counts only if the forecast's task then finds it."""
        self.watcher.look()  # first, so that the set-up which the run itself has stored does not outdate it
        was_awaited = self.briefings.note_success(report)
        if self.forecast.stage is not ForecastStage.OFF:
            self.view.rivals.prefer_live()
            if not was_awaited:
                self.forecast.refresh()
            elif self.plan.basis is not None:
                self.plan.change()  # the day's seed is now that briefing's

    def close(self) -> None:
        """Stops every task and undoes every connection, before the plugin is unloaded."""
        self.project.cleared.disconnect(self._change_project)
        self._iface.projectRead.disconnect(self._change_project)
        for part in (self.watcher, self._dialog, self.briefings, self.forecast, self.plan, self.copying, self.view):
            part.close()
        self._abandon_jobs()
        self._ground.remove()
        self._ready.take_down()
        for part in (self.picker, self.beat_picker, self):
            part.deleteLater()

    def _secret_layers(self) -> list[QgsMapLayer]:
        """The project's layers that hold a secret register, by the set-up, by their name or by their table's."""
        setup = self.watcher.memory.parameters
        return [
            layer
            for layer in self.project.mapLayers().values()
            for kind in secret_kinds()
            if setup.get(kind.parameter) in (layer.id(), layer.source())
            or kind.is_named_in(layer.name())
            or layer.source().endswith(f"|layername={layer_name(kind)}")
        ]

    def _abandon_jobs(self) -> None:
        self.review_job.abandon()
        self.forest_job.abandon()

    def _follow_entry(self) -> None:
        self.watcher.accept_changes()
        self.briefings.outdate()
        self.forecast.refresh()

    def _outdate_made_briefing(self) -> None:
        if self.briefings.latest is not None or self.briefings.errors:
            self.briefings.outdate()

    def _change_project(self) -> None:
        self._dialog.close()
        self._abandon_jobs()
        self.plan.seeds.clear()
        for part in (self.watcher, self.briefings, self.entries, self.forecast):
            part.reset()
        self.project_changed.emit()
