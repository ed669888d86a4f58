"""The project that started a run, and whether it is still open."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt

from ..gis.main_thread import is_main_thread


class _OpenProject(QObject):
    """Lasts from now until its project is closed or another is opened."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__(project if is_main_thread() else None)
        self.is_over = False
        project.cleared.connect(self._end, Qt.ConnectionType.DirectConnection)

    def _end(self) -> None:
        self.is_over = True
        self.deleteLater()


@dataclass(frozen=True, eq=False)
class CallingProject:
    """The project that was open when a run began.

    QGIS opens the next project into the same object, so comparing objects cannot tell that it has changed.
    """

    _project: QgsProject | None
    _open_project: _OpenProject | None

    @classmethod
    def of(cls, context: QgsProcessingContext) -> CallingProject:
        """The project of a run that is beginning in this context."""
        project = context.project()
        if project is None or _was_replaced_during_model(context):
            return cls(project, None)
        going_on = [open_project for open_project in project.findChildren(_OpenProject) if not open_project.is_over]
        return cls(project, going_on[0] if going_on else _OpenProject(project))

    @property
    def project(self) -> QgsProject | None:
        """The project, or None if it has been closed since or the run had none."""
        if self._open_project is None or self._open_project.is_over or sip.isdeleted(self._open_project):
            return None
        return self._project

    @property
    def has_left(self) -> bool:
        """Whether the run had a project, which has since been closed or replaced."""
        return self._project is not None and self.project is None


def _was_replaced_during_model(context: QgsProcessingContext) -> bool:
    """Whether an earlier step of a model saw the project change. A model's variables are those of its start."""
    variables = context.expressionContext()
    if not (variables.hasVariable("model_name") and variables.hasVariable("project_path")):
        return False
    return bool((variables.variable("project_path") or "") != context.project().absoluteFilePath())
