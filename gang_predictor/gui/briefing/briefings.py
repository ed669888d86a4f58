"""Makes the briefing in the background, and knows which PDFs are current, whoever made them."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QDate, QObject, pyqtSignal

from ...briefing.folder import unused_folder
from ...core.feedback import Message
from ...core.text import tr
from ...toolbox.dialog_defaults import briefing_algorithm, briefings_home, context_of
from ...toolbox.project_memory import recall
from ...toolbox.run_events import RunReport
from ..widgets import open_file


@dataclass(frozen=True)
class MadeBriefing:
    """The PDFs and the warnings of a briefing that succeeded."""

    office_pdf: Path
    field_pdf: Path | None  # the same file, when no tip shaped it
    shaped_by_tips: bool
    warnings: list[Message]

    @classmethod
    def of(cls, report: RunReport) -> MadeBriefing:
        results = report.results
        shaped = bool(results["SHAPED_BY_TIPS"])
        field = results.get("FIELD_PDF") or (None if shaped else results["PDF"])
        return cls(Path(results["PDF"]), Path(field) if field else None, shaped, report.warnings)


class _ErrorCatcher(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)  # nothing goes to QGIS's log
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Briefings(QObject):
    """The panel's run, and the latest briefing. That is dropped at the next run, input change or project."""

    changed = pyqtSignal()
    about_to_open = pyqtSignal()  # a last chance to find the briefing outdated
    progressed = pyqtSignal(float)

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._feedback: _ErrorCatcher | None = None  # of the panel's own run, while it lasts
        self._awaited: RunReport | None = None  # the newest run, until it ends
        self.latest: MadeBriefing | None = None
        self.is_outdated = False
        self.errors: list[Message] = []  # of the panel's own run

    def reset(self) -> None:
        self.cancel()
        self._forget(None)

    @property
    def is_running(self) -> bool:
        return self._feedback is not None

    def make(self, date: datetime.date) -> None:
        """Runs the algorithm on the project's set-up, into a new folder named for `date`."""
        algorithm, context, feedback = briefing_algorithm(), context_of(self._project), _ErrorCatcher()
        parameters = {**recall(self._project).parameters, "DATE": QDate(date)}
        if home := briefings_home(self._project):
            parameters["OUTPUT_FOLDER"] = str(unused_folder(home, date))
        acceptable, refusal = algorithm.checkParameterValues(parameters, context)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback) if acceptable else None
        if task is None or task.isCanceled():
            self._forget(None, feedback.errors or [refusal])
            return

        def end(_successful: bool, _results: Any, _kept_alive: object = (context, feedback)) -> None:
            if feedback is self._feedback:
                self._end(feedback)

        self._feedback = feedback
        feedback.progressChanged.connect(self.progressed)
        task.executed.connect(end)
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def cancel(self) -> None:
        if self._feedback is not None:
            self._feedback.cancel()

    def close(self) -> None:
        self.cancel()
        self._feedback = None

    def open_office_pdf(self) -> None:
        self._open(lambda latest: latest.office_pdf)

    def open_field_pdf(self) -> None:
        self._open(lambda latest: latest.field_pdf)

    def note_start(self, report: RunReport) -> None:
        self._forget(report)

    def note_success(self, report: RunReport) -> None:
        if report is self._awaited:
            self._awaited = None
            self.latest = None if self.is_outdated else MadeBriefing.of(report)
            self.changed.emit()

    def outdate(self) -> None:
        """An input has changed since the latest briefing, or the one under way, read it."""
        if self.latest is not None or self._awaited is not None or self.errors:
            self.latest, self.is_outdated, self.errors = None, True, []
            self.changed.emit()

    def _open(self, pdf_of: Callable[[MadeBriefing], Path | None]) -> None:
        self.about_to_open.emit()
        if self.latest is not None and (pdf := pdf_of(self.latest)) is not None:
            if pdf.is_file():
                open_file(pdf)
            else:
                self._forget(None, [tr("{path} has been moved or deleted.", path=pdf)])

    def _forget(self, awaited: RunReport | None, errors: list[str] | None = None) -> None:
        self._awaited, self.latest, self.is_outdated = awaited, None, False
        self.errors = [Message(error) for error in errors or ()]
        self.changed.emit()

    def _end(self, feedback: _ErrorCatcher) -> None:
        self._feedback = None
        if self._awaited is None:
            self.changed.emit()
        else:
            self._forget(None, [] if feedback.isCanceled() else feedback.errors)
