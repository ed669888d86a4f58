"""The forecast that the panel shows, kept up to date. It knows no widget."""

from __future__ import annotations

import datetime
import time
from dataclasses import replace
from enum import Enum, auto
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import UserError
from ...core.feedback import Message
from ...core.register_kinds import secret_kinds
from ..entries.store import OwnEntry
from ..plan.awaited_orders import PatrolLog
from .forecast_task import ForecastTask, PanelView, ReadRecords
from .ground import Ground
from .shown_forecast import ShownForecast

SETTLE_MS = 300  # so that a burst of edits costs one forecast


class ForecastStage(Enum):
    """How far the live forecast has come. It is off while the panel is closed or has no set-up."""

    OFF = auto()
    WORKING = auto()
    DONE = auto()
    CANCELLED = auto()
    FAILED = auto()


class LiveForecast(QObject):
    """Every gang's forecast for the chosen day, and the records and places that the panel lists beside them.

    Any change drops the forecasts at once, so that none is out of date, and starts a `ForecastTask`. That first waits
    for `when_reachable`, which calls back once the disk has answered. `changed` follows each part that arrives.
    """

    changed = pyqtSignal()
    ground_changed = pyqtSignal()
    briefing_found = pyqtSignal(object)  # the results of today's briefing, if it is still current, or None
    progressed = pyqtSignal(float)

    def __init__(
        self, project: QgsProject, when_reachable: Callable[[Callable[[], None]], object], parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._project = project
        self._task: ForecastTask | None = None  # one at a time, so that a burst of clicks never takes every core
        self._is_wanted = False  # whether that task's results still count
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(lambda: when_reachable(self._start))
        self.reset()

    def reset(self) -> None:
        """Forgets all of a project."""
        self.past_day: datetime.date | None = None  # None is today, whenever that is
        self.with_tips, self.as_issued, self.gang = True, True, ""
        self.ground, self.records, self.log = Ground(), ReadRecords(), PatrolLog()  # each as last read
        self.own_entries: list[OwnEntry] = []
        self.stop()

    @property
    def is_working(self) -> bool:
        return self.stage is ForecastStage.WORKING

    @property
    def date(self) -> datetime.date:
        return self.past_day or datetime.date.today()

    @property
    def chosen(self) -> ShownForecast | None:
        return self.by_gang.get(self.gang)

    def choose_gang(self, gang: str) -> None:
        self.gang = gang
        if self._task is not None:
            self._task.first_gang = gang
        self.changed.emit()

    def choose_day(self, date: datetime.date) -> None:
        self.past_day = date if date < datetime.date.today() else None
        self.refresh()

    def use_tips(self, with_tips: bool) -> None:
        """Switches tips on or off. Off, all that is held of them is dropped at once, and they are not read again."""
        self.with_tips = with_tips
        if not with_tips:
            secrets = {kind.parameter for kind in secret_kinds()}
            registers = {name: rows for name, rows in self.records.registers.items() if name not in secrets}
            self.records, self.log = replace(self.records, registers=registers), PatrolLog(self.log.patrols)
            self.own_entries = [own for own in self.own_entries if not own.entry.kind.is_secret]
        self.refresh()

    def show_as_issued(self, as_issued: bool) -> None:
        self.as_issued = as_issued
        self.refresh()

    def refresh(self, after_ms: int = 0) -> None:
        self._enter(ForecastStage.WORKING)
        self._timer.start(after_ms)

    def follow_change(self) -> None:
        """Refreshes after an input has changed, unless the forecast is off."""
        self._needs_ground = True
        if self.stage is not ForecastStage.OFF:
            self.refresh(SETTLE_MS)

    def start_afresh(self) -> None:
        """Refreshes at once, the ground too, as after a new set-up."""
        self._needs_ground = True
        self.refresh()

    def cancel(self) -> None:
        self.stage = ForecastStage.CANCELLED
        self._drop_task()
        self.changed.emit()

    def stop(self) -> None:
        self._needs_ground = True
        self._enter(ForecastStage.OFF)

    def close(self) -> None:
        """Stops, and waits for the task, whose code is about to be unloaded."""
        self.stop()
        if self._task is not None:
            self._task.wait()

    def _enter(self, stage: ForecastStage) -> None:
        self.stage = stage
        self._drop_task()
        self.by_gang: dict[str, ShownForecast] = {}
        self.messages: list[Message] = []  # about no one gang; one that is not a warning stopped the forecast
        self.plan_source: object = None  # what `ForecastTask.plan_read` gave
        self.mendable_additions: Path | None = None  # a damaged file of entries that has a last good copy
        self.asked_at = time.time()
        self.changed.emit()

    def _drop_task(self) -> None:
        """Set the stage first: a task that has not begun ends within this call."""
        self._timer.stop()
        self._is_wanted = False
        if self._task is not None:
            self._task.cancel()

    def _start(self) -> None:
        if self._task is not None or not self.is_working or self._timer.isActive():
            return  # the end of that task, or the timer, comes back here
        view = PanelView(self.date, self.with_tips, self.as_issued)
        try:
            task = ForecastTask(self._project, view, self.gang, self.ground if self._needs_ground else None)
        except UserError as error:
            self.stage, self.messages = ForecastStage.FAILED, [Message(str(error))]
            self.changed.emit()
            return
        self._task, self._is_wanted = task, True
        for signal, take in (
            (task.ground_read, self._take_ground),
            (task.entries_read, partial(self._take, "own_entries")),
            (task.records_read, self._take_records),
            (task.gang_done, self._take_gang),
            (task.log_read, partial(self._take, "log")),
            (task.plan_read, partial(self._take, "plan_source")),
            (task.briefing_found, self._take_briefing),
            (task.told, self._take_message),
        ):
            signal.connect(take)
        task.progressChanged.connect(self.progressed)
        task.taskCompleted.connect(self._task_ended)
        task.taskTerminated.connect(self._task_ended)
        QgsApplication.taskManager().addTask(task)

    def _take(self, attribute: str, value: object) -> None:
        if self._is_wanted:
            setattr(self, attribute, value)
            self.changed.emit()

    def _take_ground(self, ground: Ground) -> None:
        if self._is_wanted:
            self.ground, self._needs_ground = ground, False
            self.ground_changed.emit()

    def _take_records(self, records: ReadRecords) -> None:
        if self._is_wanted:
            self.records = records
            self.choose_gang(self.gang if self.gang in records.sightings else next(iter(records.sightings), ""))

    def _take_gang(self, shown: ShownForecast) -> None:
        if self._is_wanted:
            self.by_gang[shown.gang] = shown
            self.changed.emit()
        if self._task is not None:
            self._task.was_shown.set()

    def _take_briefing(self, results: object) -> None:
        if self._is_wanted:
            self.briefing_found.emit(results)

    def _take_message(self, message: Message) -> None:
        if self._is_wanted:
            self.messages.append(message)

    def _task_ended(self) -> None:
        task: Any = self._task
        self._task = None
        if self._is_wanted:
            self._is_wanted, self.stage = False, ForecastStage.DONE
            if task.isCanceled():
                self.stage = ForecastStage.CANCELLED
            elif task.error is not None:
                self.stage, self.mendable_additions = ForecastStage.FAILED, task.mendable_additions
                self.messages += task.messages_of(task.error)
            self.changed.emit()
        elif self.is_working and not self._timer.isActive():
            self._timer.start(0)
