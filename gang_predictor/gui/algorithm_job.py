"""Runs one of the plugin's algorithms in the background, for a button of the panel."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..about import PROVIDER_ID
from ..toolbox.dialog_defaults import context_of


class _Catcher(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)  # nothing goes to QGIS's log
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class AlgorithmJob(QObject):
    """One run at a time, with its progress. `errors` and `warnings` are those of the run that ended last."""

    changed = pyqtSignal()  # a run has begun or ended
    progressed = pyqtSignal(float)

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._feedback: _Catcher | None = None  # while a run lasts
        self.errors: list[str] = []
        self.warnings: list[str] = []

    @property
    def is_running(self) -> bool:
        return self._feedback is not None

    def start(self, algorithm_id: str, parameters: dict[str, Any], then: Callable[[dict[str, Any]], object]) -> None:
        """Starts an algorithm. `then` gets its results, which are empty if it failed or was cancelled."""
        if self.is_running:
            return
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER_ID}:{algorithm_id}")
        parameters = {name: value for name, value in parameters.items() if algorithm.parameterDefinition(name)}
        context, feedback = context_of(self._project), _Catcher()

        def end(successful: bool, results: dict[str, Any], _kept_alive: object = context) -> None:
            if feedback is self._feedback:
                self._feedback, self.warnings = None, feedback.warnings
                self.errors = [] if feedback.isCanceled() else feedback.errors
                then(results if successful else {})
                self.changed.emit()

        self._feedback, self.errors, self.warnings = feedback, [], []
        acceptable, refusal = algorithm.checkParameterValues(parameters, context)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback) if acceptable else None
        if task is None or task.isCanceled():
            feedback.errors = feedback.errors or [refusal]
            end(False, {})
            return
        feedback.progressChanged.connect(self.progressed)
        task.executed.connect(end)
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def cancel(self) -> None:
        if self._feedback is not None:
            self._feedback.cancel()

    def abandon(self) -> None:
        """Cancels the run, and never reports its end."""
        self.cancel()
        self._feedback, self.errors, self.warnings = None, [], []
