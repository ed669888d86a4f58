"""The toolbar button and the Plugins menu. QGIS loads this as it starts, so all that needs numpy waits for a click."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from .. import about, language
from ..core.text import tr
from ..toolbox.project_memory import recall
from ..toolbox.provider import run_algorithm
from ..toolbox.run_events import EVENTS, RunReport
from .message_bar import BarMessage
from .widgets import open_manual

if TYPE_CHECKING:
    from .controller import PanelController
    from .panel import MorningPanel

SHORTCUT = "Ctrl+Shift+K"
WAS_CLOSED = "gang_predictor/panel_closed"


class Menu(QObject):
    """The ways in: the panel, the briefing's dialog, the example, the language and the manual."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._message = BarMessage(iface.messageBar(), "gangPredictorMessage")
        self._controller: PanelController | None = None
        self._panel: MorningPanel | None = None
        icon = QIcon(str(about.shipped("resources", "icon.svg")))
        self._menu = QMenu("Gang Predictor", iface.mainWindow())
        self._menu.setIcon(icon)
        self._open = _add(self._menu, "OpenPanel", self._focus_panel)
        self._open.setIcon(icon)
        self._briefing = _add(self._menu, "Briefing", self._open_dialog)
        self._example = _add(self._menu, "Example", self._open_example)
        self._languages = self._menu.addMenu("Language / भाषा")  # in both, so that nobody is stranded in either
        for code, name in language.LANGUAGES.items():
            action = _add(self._languages, f"Language_{code}", partial(self._choose_language, code))
            action.setText(name if code == "en" else f"{name} (Hindi, machine-translated)")
            action.setCheckable(True)
        self._help = _add(self._menu, "Help", open_manual)
        self._retranslate()
        iface.pluginMenu().addMenu(self._menu)
        iface.addToolBarIcon(self._open)
        iface.registerMainWindowAction(self._open, SHORTCUT)
        for signal, slot in self._connections():
            signal.connect(slot)

    def remove(self) -> None:
        """Takes the menu, the button and the panel out of QGIS."""
        for signal, slot in self._connections():
            signal.disconnect(slot)
        if self._panel is not None:
            self._panel.remove()
        if self._controller is not None:
            self._controller.close()
        self._message.take_down()
        self._iface.unregisterMainWindowAction(self._open)
        self._iface.removeToolBarIcon(self._open)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.setParent(None)
        self._menu.deleteLater()

    def _connections(self) -> list[tuple[Any, Any]]:
        return [
            (self._iface.projectRead, self._greet_project),
            (QgsProject.instance().cleared, self._take_message_down),
            (EVENTS.began, self._note_start),
            (EVENTS.succeeded, self._note_success),
        ]

    def _started_controller(self) -> PanelController | None:
        """The parts behind the panel, made on first use. None, with a message, if this QGIS lacks a library."""
        if self._controller is None:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"{about.PROVIDER_ID}:briefing")
            try:
                algorithm.require_libraries()
            except QgsProcessingException as error:
                self._message.say(str(error), Qgis.MessageLevel.Critical)
                return None
            from .controller import PanelController

            self._controller = PanelController(self._iface, self._message)
        return self._controller

    def _open_panel(self) -> None:
        if self._panel is None and (controller := self._started_controller()):
            from .panel import MorningPanel

            self._panel = MorningPanel(self._iface, controller)
            self._panel.closed.connect(lambda: QgsSettings().setValue(WAS_CLOSED, True))
            self._panel.opened.connect(lambda: QgsSettings().remove(WAS_CLOSED))
        if self._panel is not None:
            QgsSettings().remove(WAS_CLOSED)
            self._panel.bring_up()

    def _focus_panel(self) -> None:
        self._open_panel()
        if self._panel is not None:
            self._panel.take_focus()

    def _greet_project(self) -> None:
        """A project that has been set up opens with the panel, unless the analyst has closed that."""
        memory = recall(QgsProject.instance(), lambda _path: False)  # the disk is not asked
        if (memory.parameters or memory.lost) and not QgsSettings().value(WAS_CLOSED, False, bool):
            self._open_panel()

    def _open_dialog(self) -> None:
        if controller := self._started_controller():
            controller.open_dialog()

    def _open_example(self) -> None:
        folder = QgsProcessingUtils.generateTempFilename("example")
        try:
            made = run_algorithm("example", {"OUTPUT_FOLDER": folder}, QgsProcessingContext(), QgsProcessingFeedback())
        except QgsProcessingException as error:
            self._message.say(str(error), Qgis.MessageLevel.Critical)
            return
        if self._iface.newProject(True) and self._iface.addProject(made["PROJECT"]):
            self._focus_panel()
            self._message.say(
                tr("Everything here is invented, and is deleted when QGIS closes."), Qgis.MessageLevel.Info
            )

    def _note_start(self, report: RunReport) -> None:
        if report.algorithm_id == "briefing" and (controller := self._started_controller()):
            controller.briefings.note_start(report)

    def _note_success(self, report: RunReport) -> None:
        if report.algorithm_id == "briefing" and self._controller is not None:
            self._controller.note_success(report)

    def _take_message_down(self) -> None:
        self._message.take_down()

    def _choose_language(self, code: str) -> None:
        language.choose(code)
        QgsApplication.processingRegistry().providerById(about.PROVIDER_ID).refreshAlgorithms()
        self._retranslate()
        if self._panel is not None:
            self._panel.retranslate()
        if code != "en":
            from ..sheets.layout.lettering import devanagari_family, missing_font_warning

            if devanagari_family() is None:
                self._message.say(missing_font_warning(), Qgis.MessageLevel.Warning)

    def _retranslate(self) -> None:
        self._open.setText(tr("Gang Predictor panel"))
        self._briefing.setText(tr("Morning briefing") + "…")
        self._example.setText(tr("Open the example district"))
        self._help.setText(tr("Help"))
        for code, action in zip(language.LANGUAGES, self._languages.actions()):
            action.setChecked(code == language.current())


def _add(menu: QMenu, name: str, on_click: Callable[[], None]) -> Any:
    action = menu.addAction("")
    action.setObjectName(f"gangPredictor{name}")
    action.triggered.connect(lambda _checked: on_click())
    return action
