"""Makes the briefing in the background, and knows which of its files are current."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDate, QObject, pyqtSignal

from ...briefing.folder import unused_folder
from ...core.feedback import Message
from ...core.text import tr
from ...toolbox.dialog_defaults import briefings_home
from ...toolbox.project_memory import recall
from ...toolbox.run_events import RunReport
from ..algorithm_job import AlgorithmJob
from ..widgets import open_file

FILES = ("PDF", "FIELD_PDF", "ORDERS", "PLAN_PDF", "PACKS_FOLDER")


@dataclass(frozen=True)
class MadeBriefing:
    """A briefing that succeeded. `files` holds what the panel can open of it, by the name of the algorithm's result."""

    files: dict[str, Path]
    shaped_by_tips: bool
    warnings: Sequence[Message] = ()
    was_found: bool = False  # on disk, rather than seen being made

    @classmethod
    def of(cls, results: Mapping[str, Any], warnings: Sequence[Message] = (), was_found: bool = False) -> MadeBriefing:
        """The briefing that the algorithm's results describe. With no tip in it, its one PDF serves the field too."""
        shaped = bool(results["SHAPED_BY_TIPS"])
        paths = {name: results.get(name) for name in FILES}
        paths["FIELD_PDF"] = paths["FIELD_PDF"] or (None if shaped else paths["PDF"])
        paths["ORDERS"] = results.get("ORDERS_PDF") or paths["ORDERS"]
        return cls({name: Path(path) for name, path in paths.items() if path}, shaped, warnings, was_found)


class Briefings(QObject):
    """The panel's run of the briefing, and the `latest` briefing, which is dropped as soon as an input changes.

    `when_reachable` is the watcher's last look for such a change before a file is opened.
    """

    changed = pyqtSignal()

    def __init__(
        self, project: QgsProject, when_reachable: Callable[[Callable[[], None]], object], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._project, self._when_reachable = project, when_reachable
        self.job = AlgorithmJob(project, self)
        self.job.changed.connect(self.changed)
        self._awaited: RunReport | None = None  # the newest run, until it ends
        self._is_starting = False  # the panel's own run, which reports its beginning meanwhile
        self.latest: MadeBriefing | None = None
        self.is_outdated = False
        self.errors: list[Message] = []  # of the panel's own run

    def reset(self) -> None:
        self.job.abandon()
        self._forget(None)

    @property
    def is_running(self) -> bool:
        return self.job.is_running

    def make(self, date: datetime.date, seed: str) -> None:
        """Runs the algorithm on the project's set-up, into a new folder named for `date`. `seed` may be empty."""
        parameters = {**recall(self._project).parameters, "DATE": QDate(date), "PLAN_SEED": seed}
        if home := briefings_home(self._project):
            parameters["OUTPUT_FOLDER"] = str(unused_folder(home, date))
        self._is_starting = True
        try:
            self.job.start("briefing", parameters, self._end)
        finally:
            self._is_starting = False

    def close(self) -> None:
        self.job.abandon()

    def open(self, name: str) -> None:
        """Opens one of the latest briefing's `FILES`, if that briefing is still current."""

        def act() -> None:
            if self.latest is not None and (path := self.latest.files.get(name)) is not None:
                if path.exists():
                    open_file(path)
                else:
                    self._forget(None, [tr("{path} has been moved or deleted.", path=path)])

        self._when_reachable(act)

    def note_start(self, report: RunReport) -> None:
        """Awaits a run of the panel or of the dialog. A script's may be made from anything, so it is not awaited."""
        if self._is_starting or report.is_from_dialog:
            self._forget(report)

    def note_success(self, report: RunReport) -> bool:
        """Takes up the awaited run, and says whether this was it. Any other may have replaced the latest's files."""
        self.latest = None
        if is_awaited := report is self._awaited:
            self._awaited = None
            self.latest = None if self.is_outdated else MadeBriefing.of(report.results, report.warnings)
        self.changed.emit()
        return is_awaited

    def note_found(self, results: Mapping[str, Any] | None) -> None:
        """Takes up a briefing on disk that was made from the present inputs, unless one is at hand or under way."""
        if results and self.latest is None and not (self._awaited or self.is_running or self.errors):
            self.latest, self.is_outdated = MadeBriefing.of(results, was_found=True), False
            self.changed.emit()

    def outdate(self) -> None:
        """Notes that an input has changed since the latest briefing, or the one under way, read it."""
        if self.latest is not None or self._awaited is not None or self.errors:
            self.latest, self.is_outdated, self.errors = None, True, []
            self.changed.emit()

    def _forget(self, awaited: RunReport | None, errors: Sequence[str] = ()) -> None:
        self._awaited, self.latest, self.is_outdated = awaited, None, False
        self.errors = [Message(error) for error in errors]
        self.changed.emit()

    def _end(self, results: Mapping[str, Any]) -> None:
        if not results:
            self._forget(None, self.job.errors)
