"""The message that says that a briefing is ready. It is up only while that briefing is the current one."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import Qgis
from qgis.gui import QgsMessageViewer
from qgis.PyQt.QtCore import QObject

from ...core.text import tr, tr_count
from ..message_bar import BarMessage
from .briefings import Briefings, MadeBriefing


class ReadyMessage(QObject):
    """Announces each new briefing in the bar, with its warnings and its PDFs, unless tips are hidden."""

    def __init__(self, iface: Any, briefings: Briefings, with_tips: Callable[[], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._window, self._briefings = iface.mainWindow(), briefings
        self._with_tips = with_tips
        self._message = BarMessage(iface.messageBar(), "gangPredictorReady")
        self._announced: MadeBriefing | None = None
        briefings.changed.connect(self._follow)

    def take_down(self) -> None:
        self._message.take_down()

    def _follow(self) -> None:
        latest = self._briefings.latest
        if latest is None:
            self._message.take_down()
        elif latest is not self._announced and not latest.was_found and self._with_tips():
            self._announce(latest)
        self._announced = latest

    def _announce(self, briefing: MadeBriefing) -> None:
        buttons: dict[str, Callable[[], object]] = {}
        if warnings := list(dict.fromkeys(message.text for message in briefing.warnings)):
            buttons[tr_count(len(warnings), "{count} warning", "{count} warnings")] = lambda: self._list(warnings)
        if briefing.shaped_by_tips:
            text = tr("Ready. Patrols get the field PDF only.")
            buttons[tr("Office PDF")] = partial(self._briefings.open, "PDF")
            buttons[tr("Field PDF")] = partial(self._briefings.open, "FIELD_PDF")
        else:
            text = tr("The briefing is ready.")
            buttons[tr("Open the PDF")] = partial(self._briefings.open, "PDF")
        is_plain = not (warnings or briefing.shaped_by_tips)
        self._message.say(text, Qgis.MessageLevel.Success if is_plain else Qgis.MessageLevel.Warning, buttons)

    def _list(self, warnings: list[str]) -> None:
        viewer = QgsMessageViewer(self._window)
        viewer.setWindowTitle(tr("Warnings"))
        viewer.setMessageAsPlainText("\n\n".join(warnings))
        viewer.show()
