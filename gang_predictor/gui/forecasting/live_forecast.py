"""The forecast that the panel shows, kept up to date. It knows no widget."""

from __future__ import annotations

import datetime
from enum import Enum, auto
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import UserError
from ...core.feedback import Message
from ...core.records import Record
from .forecast_task import ForecastTask
from .outlook import GangOutlook

SETTLE_MS = 300  # so that a burst of edits costs one forecast
WAIT_AT_UNLOAD_MS = 5000


class ForecastStage(Enum):
    OFF = auto()
    WORKING = auto()
    DONE = auto()
    CANCELLED = auto()
    FAILED = auto()


class LiveForecast(QObject):
    """The gangs' outlooks for the chosen day. Any change drops them all before the next task starts."""

    changed = pyqtSignal()
    progressed = pyqtSignal(float)

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        self._task: ForecastTask | None = None  # one at a time, so that a burst of clicks never takes every core
        self._is_wanted = False  # whether that task's results still count
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        self.reset()

    def reset(self) -> None:
        """Forgets all of a project."""
        self.past_day: datetime.date | None = None  # None is today, whenever that is
        self.with_tips, self.gang = True, ""
        self.sightings: dict[str, list[Record]] = {}  # by gang, as last read
        self.tips: list[Record] = []
        self.stop()

    @property
    def date(self) -> datetime.date:
        return self.past_day or datetime.date.today()

    @property
    def chosen(self) -> GangOutlook | None:
        return self.outlooks.get(self.gang)

    def choose_gang(self, gang: str) -> None:
        self.gang = gang
        if self._task is not None:
            self._task.first_gang = gang
        self.changed.emit()

    def choose_day(self, date: datetime.date) -> None:
        self.past_day = date if date < datetime.date.today() else None
        self.refresh()

    def use_tips(self, with_tips: bool) -> None:
        self.with_tips = with_tips
        self.refresh()

    def refresh(self, after_ms: int = 0) -> None:
        self._enter(ForecastStage.WORKING)
        self._timer.start(after_ms)

    def follow_change(self) -> None:
        """Refreshes after an input has changed, unless the forecast is off."""
        if self.stage is not ForecastStage.OFF:
            self.refresh(SETTLE_MS)

    def cancel(self) -> None:
        self.stage = ForecastStage.CANCELLED
        self._drop_task()
        self.changed.emit()

    def stop(self) -> None:
        self._enter(ForecastStage.OFF)

    def close(self) -> None:
        """Stops, and waits for the task, whose code is about to be unloaded."""
        self.stop()
        if self._task is not None and self._task.isActive():
            self._task.waitForFinished(WAIT_AT_UNLOAD_MS)

    def _enter(self, stage: ForecastStage) -> None:
        self.stage = stage
        self._drop_task()
        self.outlooks: dict[str, GangOutlook] = {}
        self.messages: list[Message] = []  # about no one gang; one that is not a warning stopped the forecast
        self.changed.emit()

    def _drop_task(self) -> None:
        """Set the stage first: a task that has not begun ends within this call."""
        self._timer.stop()
        self._is_wanted = False
        if self._task is not None:
            self._task.cancel()

    def _start(self) -> None:
        if self._task is not None:
            return  # its end comes back here
        try:
            task = ForecastTask(self._project, self.date, self.with_tips, self.gang)
        except UserError as error:
            self.stage, self.messages = ForecastStage.FAILED, [Message(str(error))]
            self.changed.emit()
            return
        self._task, self._is_wanted = task, True
        task.inputs_read.connect(self._take_inputs)
        task.gang_done.connect(self._take_outlook)
        task.told.connect(self._take_message)
        task.progressChanged.connect(self.progressed)
        task.taskCompleted.connect(self._task_ended)
        task.taskTerminated.connect(self._task_ended)
        QgsApplication.taskManager().addTask(task)

    def _take_inputs(self, sightings: dict[str, list[Record]], tips: list[Record]) -> None:
        if self._is_wanted:
            self.sightings, self.tips = sightings, tips
            self.choose_gang(self.gang if self.gang in sightings else next(iter(sightings), ""))

    def _take_outlook(self, outlook: GangOutlook) -> None:
        if self._is_wanted:
            self.outlooks[outlook.gang] = outlook
            self.changed.emit()
        if self._task is not None:
            self._task.was_shown.set()

    def _take_message(self, message: Message) -> None:
        if self._is_wanted:
            self.messages.append(message)

    def _task_ended(self) -> None:
        task: Any = self._task
        self._task = None
        if self._is_wanted:
            self._is_wanted = False
            self.stage = (
                ForecastStage.CANCELLED
                if task.isCanceled()
                else ForecastStage.FAILED
                if task.has_failed
                else ForecastStage.DONE
            )
            self.changed.emit()
        elif self.stage is ForecastStage.WORKING and not self._timer.isActive():
            self._timer.start(0)
