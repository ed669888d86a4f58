"""Short pieces of work that leave the interface free."""

from __future__ import annotations

import traceback
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject

from ..core.errors import Cancelled, UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.task_threads import keep_python_state
from ..toolbox.dialog_defaults import briefing_algorithm

WAIT_AT_UNLOAD_MS = 5000


class QuietTask(QgsTask):
    """A task that the panel reports itself. Give it a `work` method; `error` is what stopped that, if anything did."""

    def __init__(self, title: str) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(title, flags | getattr(QgsTask.Flag, "Hidden", flags))  # QGIS 3.22 cannot hide a task
        self.error: UserError | None = None
        algorithm = briefing_algorithm()
        titles = {one.name(): f'"{one.description()}"' for one in algorithm.parameterDefinitions()}
        self.feedback = Feedback(is_cancelled=self.isCanceled, label=lambda name: titles.get(name, name))

    def work(self) -> None:
        raise NotImplementedError

    def run(self) -> bool:
        keep_python_state()
        try:
            self.work()
        except Cancelled:
            return False
        except UserError as error:
            self.error = error.with_traceback(None)  # its frames would hold the inputs' files open
        except Exception:  # QGIS would swallow it, and the panel would wait for ever
            QgsMessageLog.logMessage(traceback.format_exc(), "Gang Predictor")
            self.error = UserError(tr("The forecast met an unforeseen fault. See View > Panels > Log Messages."))
        return True

    def wait(self) -> None:
        """Waits for a cancelled task to stop, when its code is about to be unloaded."""
        if self.isActive():
            self.waitForFinished(WAIT_AT_UNLOAD_MS)


class _Call(QuietTask):
    def __init__(self, function: Callable[[Feedback], Any]) -> None:
        super().__init__("Gang Predictor")
        self._function, self.result = function, None

    def work(self) -> None:
        self.result = self._function(self.feedback)


class Background(QObject):
    """Calls one function at a time on a worker thread. A newer call cancels the one before, whose result is dropped."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Call | None = None
        self._next: _Call | None = None
        self._then: Callable[[Any], object] | None = None

    def call(self, function: Callable[[Feedback], Any], then: Callable[[Any], object]) -> None:
        """Starts a function. `then` gets its result, or the `UserError` that stopped it, on the interface's thread."""
        self.drop()
        self._next, self._then = _Call(function), then
        self._start_next()

    def drop(self) -> None:
        self._next = self._then = None
        if self._task is not None:
            self._task.cancel()

    def close(self) -> None:
        self.drop()
        if self._task is not None:
            self._task.wait()

    def _start_next(self) -> None:
        if self._task is None and self._next is not None:
            task = self._task = self._next
            self._next = None
            task.taskCompleted.connect(self._end)
            task.taskTerminated.connect(self._end)
            QgsApplication.taskManager().addTask(task)

    def _end(self) -> None:
        task, self._task = self._task, None
        if self._next is not None:
            self._start_next()
        elif task is not None and self._then is not None:
            self._then(task.error or (UserError(tr("Cancelled.")) if task.isCanceled() else task.result))
