"""The briefing's full dialog, for the settings that the panel leaves out."""

from __future__ import annotations

import datetime
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtWidgets import QDialogButtonBox

from ...about import PROVIDER_ID
from ...briefing.folder import unused_folder
from ...core.text import tr
from ...toolbox.dialog_defaults import briefing_algorithm, briefings_home
from ...toolbox.project_memory import recall, remember_choices
from ..message_bar import BarMessage
from ..widgets import button, is_alive


class BriefingDialog:
    """Opens the dialog, one at a time. Like every algorithm's, it fills itself in from the project."""

    def __init__(self, project: QgsProject, message: BarMessage) -> None:
        self._project, self._message = project, message
        self._dialog: Any = None

    def open(self) -> None:
        """Shows the dialog, filled in anew unless it is running."""
        from qgis.utils import plugins

        if "processing" not in plugins:
            self._message.say(
                tr("Turn on Processing under Plugins > Manage and Install Plugins."), Qgis.MessageLevel.Warning
            )
            return
        if not self._is_busy():
            self.close()
            self._dialog = self._new_dialog()
        show_dialog(self._dialog)

    def close(self) -> None:
        """Closes the dialog, and cancels its run."""
        if self._is_busy():
            self._dialog.cancelButton().click()
        if is_alive(self._dialog):
            self._dialog.algorithmFinished.disconnect(self._offer_next_folder)
            self._dialog.close()
        self._dialog = None

    def _new_dialog(self) -> Any:
        import processing

        dialog = processing.createAlgorithmDialog(f"{PROVIDER_ID}:briefing", {})
        dialog.algorithmFinished.connect(self._offer_next_folder)
        keep = button(
            "rememberSettings", tr("Remember"), self._remember, tr("Keeps these settings for the panel, without a run")
        )
        keep.setAutoDefault(False)
        dialog.buttonBox().addButton(keep, QDialogButtonBox.ButtonRole.ActionRole)
        if warning := lost_inputs_warning(recall(self._project).lost):
            dialog.messageBar().pushMessage(warning, Qgis.MessageLevel.Warning, 0)
        return dialog

    def _remember(self) -> None:
        remember_choices(self._project, self._dialog.algorithm(), self._dialog.createProcessingParameters())
        self.close()

    def _offer_next_folder(self, _successful: bool, results: dict[str, Any]) -> None:
        """Suggests a new folder, so that Run, pressed again, leaves the last briefing alone."""
        if results.get("PDF") and (home := briefings_home(self._project)):
            self._dialog.setParameters({"OUTPUT_FOLDER": str(unused_folder(home, datetime.date.today()))})

    def _is_busy(self) -> bool:
        return is_alive(self._dialog) and self._dialog.cancelButton().isEnabled()


def show_dialog(dialog: Any) -> None:
    """Shows an algorithm's dialog. From QGIS 4.2 it is a widget, which must be asked to show its own window."""
    if hasattr(dialog, "showWidget"):
        dialog.showWidget()
    else:
        dialog.show()
        dialog.raise_()


def lost_inputs_warning(lost: tuple[str, ...]) -> str:
    """Names the inputs whose layer or file is gone. Empty if there is none."""
    algorithm = briefing_algorithm()
    titles = [definition.description() for definition in algorithm.parameterDefinitions() if definition.name() in lost]
    return (
        tr("Gone from the project or the disk, so choose again: {inputs}.", inputs=", ".join(titles)) if titles else ""
    )
