"""The button that makes the review of the last three months, beside the project, and opens it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...toolbox.dialog_defaults import briefings_home
from .. import widgets as w
from ..controller import PanelController


class ReviewBox(QWidget):
    """Runs the algorithm `review` on the project's set-up and briefings. No earlier review is replaced."""

    def __init__(self, controller: PanelController) -> None:
        super().__init__()
        self._controller, self._job = controller, controller.review_job
        hint = tr(
            "Were we right, and where did patrols go? For another period, use the review in the Processing Toolbox."
        )
        self._make = w.button("makeReview", tr("Review the last three months"), self._begin, w.tooltip(hint))
        self._progress, self._note = w.Progress("review", tr("Review"), self._job.cancel), w.Note("reviewNote")
        w.column(self._make, self._progress, self._note, owner=self)
        self._job.changed.connect(self._follow)
        self._job.progressed.connect(self._progress.reach)
        self._follow()

    def _begin(self) -> None:
        if self._controller.save_project():
            self._controller.watcher.look(self._start)

    def _start(self) -> None:
        home, setup = briefings_home(self._controller.project), self._controller.watcher.memory.parameters
        parameters = {**setup, "BRIEFINGS": str(home) if home and home.is_dir() else None}
        self._note.say("")
        self._job.start("review", parameters, self._open)

    def _open(self, results: dict[str, Any]) -> None:
        if results:
            w.open_file(Path(results["REPORT"]))
        if w.is_alive(self):
            saved = tr("Saved beside the project, as {name}.", name=Path(results["REPORT"]).name) if results else ""
            self._note.say(saved or " ".join(self._job.errors))

    def _follow(self) -> None:
        shown, hidden = (self._progress, self._make) if self._job.is_running else (self._make, self._progress)
        shown.show()
        if hidden.hasFocus():
            shown.setFocus()
        hidden.hide()
