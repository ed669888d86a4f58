"""Tells the desktop when a run begins and when it has succeeded, whichever dialog, script or thread started it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.feedback import Message


@dataclass(eq=False)
class RunReport:
    """What the desktop may know of one run. It holds no input, so it may outlive the run."""

    algorithm_id: str
    is_from_dialog: bool = False  # known only of the briefing, whose dialog the panel follows
    warnings: list[Message] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)

    def begin(self) -> None:
        EVENTS.began.emit(self)

    def succeed(self, results: Mapping[str, Any]) -> None:
        self.results = dict(results)
        EVENTS.succeeded.emit(self)


class RunEvents(QObject):
    """The signals that a run has begun, and that it has succeeded. Each carries the run's `RunReport`."""

    began = pyqtSignal(object)
    succeeded = pyqtSignal(object)


EVENTS = RunEvents()
