"""Forecasts every gang in the background, the chosen one first."""

from __future__ import annotations

import datetime
import threading
import traceback
from dataclasses import replace

from qgis.core import QgsMessageLog, QgsProcessingFeedback, QgsProject, QgsTask
from qgis.PyQt.QtCore import QDate, pyqtSignal

from ...core.errors import Cancelled, UserError
from ...core.feedback import Feedback, Message
from ...core.text import tr
from ...records.checks.bad_rows import BadRows
from ...toolbox.dialog_defaults import briefing_algorithm, context_of
from ...toolbox.project_memory import recall
from ...toolbox.run import Run
from .outlook import Outlooks

SHOWING_SECONDS = 0.2


class ForecastTask(QgsTask):
    """One redraw's work. Make it on the main thread, where it takes its snapshots or raises `UserError`."""

    inputs_read = pyqtSignal(object, object)  # each gang's sightings, and the tips
    gang_done = pyqtSignal(object)  # a GangOutlook
    told = pyqtSignal(object)  # a Message that is about no one gang

    def __init__(self, project: QgsProject, date: datetime.date, with_tips: bool, first_gang: str) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        # The panel shows the progress itself. QGIS 3.22 cannot hide a task.
        super().__init__(tr("Forecast"), flags | getattr(QgsTask.Flag, "Hidden", flags))
        self.first_gang = first_gang  # may change while the task runs
        self.has_failed = False
        self.was_shown = threading.Event()  # for the receiver of `gang_done` to set
        self._with_tips = with_tips
        parameters = {**recall(project).parameters, "DATE": QDate(date)}
        algorithm = briefing_algorithm()
        titles = {definition.name(): f'"{definition.description()}"' for definition in algorithm.parameterDefinitions()}
        self._run = run = Run(algorithm, parameters, context_of(project), QgsProcessingFeedback())
        run.feedback = Feedback(
            lambda done: self.setProgress(100 * done), self.isCanceled, self._tell, lambda name: titles.get(name, name)
        )

    def run(self) -> bool:
        try:
            self._forecast_all()
        except Cancelled:
            return False
        except UserError as error:
            self._fail(*self._lines_of(error))
        except Exception:  # QGIS would swallow it, and the panel would wait for ever
            QgsMessageLog.logMessage(traceback.format_exc(), "Gang Predictor")
            self._fail(Message(tr("The forecast met an unforeseen fault. See View > Panels > Log Messages.")))
        return True

    def finished(self, _result: bool) -> None:
        self._run.let_go()  # here, as its layers belong to the main thread, and hold their files open
        del self._run

    def _forecast_all(self) -> None:
        outlooks = Outlooks(self._run, self._with_tips)
        self.inputs_read.emit(outlooks.sightings, outlooks.inputs.tips or [])
        waiting = list(outlooks.sightings)
        for _, part in self._run.feedback.part(0.5, 1).split(range(len(waiting))):
            first = self.first_gang
            gang = waiting.pop(waiting.index(first) if first in waiting else 0)
            try:
                outlook = outlooks.of(gang, part)
            except UserError as error:  # the other gangs may still have a map
                self.told.emit(Message(str(error)))
                continue
            self.was_shown.clear()
            self.gang_done.emit(outlook)
            # Python runs one thread at a time: going on at once would make the panel crawl as it draws this one.
            self.was_shown.wait(SHOWING_SECONDS)

    def _lines_of(self, error: UserError) -> list[Message]:
        """Each fault of a refused register apart, so that it can be clicked, and then the rest."""
        faults = error.messages if isinstance(error, BadRows) else ()
        rest = [line for line in str(error).splitlines() if all(line != fault.text for fault in faults)]
        label = self._run.feedback.label
        return [*(replace(f, text=f"{label(f.register)}: {f.text}") for f in faults), Message(" ".join(rest))]

    def _tell(self, message: Message) -> None:
        if message.is_warning:
            self.told.emit(message)

    def _fail(self, *messages: Message) -> None:
        self.has_failed = True
        for message in messages:
            self.told.emit(replace(message, is_warning=False))
