"""The docked panel: the set-up page until the project has one, and then the morning's page."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

from ..toolbox.project_memory import recall
from . import widgets as w
from .controller import PanelController
from .morning.page import MorningPage
from .setup.page import SetupPage

WIDTH_IN_LETTERS = 52


class MorningPanel(QgsDockWidget):
    """The dock. The forecast is on the canvas only while it is open and has a whole set-up."""

    def __init__(self, iface: Any, controller: PanelController) -> None:
        super().__init__("Gang Predictor", iface.mainWindow())
        self.setObjectName("gangPredictorPanel")
        self._iface, self._controller = iface, controller
        self._is_open = False
        self._scroll = QScrollArea(widgetResizable=True, focusPolicy=Qt.FocusPolicy.NoFocus)  # for a low screen
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(self._scroll)
        self._build()
        # As a tab: under the Processing Toolbox, a small screen would leave it half its height.
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)
        width = WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth()
        iface.mainWindow().resizeDocks([self], [width], Qt.Orientation.Horizontal)
        self.opened.connect(self._wake)
        self.closed.connect(self._sleep)
        controller.watcher.setup_changed.connect(self._follow_setup)
        controller.project_changed.connect(self._rebuild)

    def bring_up(self) -> None:
        self.setUserVisible(True)
        self._wake()

    def take_focus(self) -> None:
        (self._morning if self._setup.isHidden() else self._setup).setFocus()

    def retranslate(self) -> None:
        self._controller.forecast.stop()  # its layers have names too
        self._rebuild()

    def _rebuild(self) -> None:
        self._morning.end_entry()
        self._build()
        self._follow_setup()

    def remove(self) -> None:
        self._morning.end_entry()
        self.blockSignals(True)
        self._iface.removeDockWidget(self)
        self.setParent(None)
        self.deleteLater()

    def _build(self) -> None:
        controller, pages = self._controller, QWidget()
        self._setup = SetupPage(controller.project, controller.save_project, controller.open_dialog)
        self._setup.finished.connect(self._leave_setup)
        self._morning = MorningPage(controller, self._edit_setup)
        w.column(self._setup, self._morning, owner=pages).setContentsMargins(*[w.SPACING] * 4)
        self._morning.hide()
        if (earlier := self._scroll.takeWidget()) is not None:
            earlier.deleteLater()
        self._scroll.setWidget(pages)
        w.tab_in_reading_order(pages)

    def _wake(self) -> None:
        if not self._is_open:
            self._is_open = True
            self._follow_setup()

    def _sleep(self) -> None:
        self._is_open = False
        self._morning.end_entry()
        self._controller.forecast.stop()

    def _follow_setup(self) -> None:
        if not self._is_open:
            return
        memory = recall(self._controller.project)
        if "SIGHTINGS" in memory.parameters and not memory.lost:
            self._setup.hide()
            self._morning.show()
            self._controller.forecast.refresh()
        else:
            self._controller.forecast.stop()
            self._show_setup()

    def _show_setup(self) -> None:
        self._morning.end_entry()
        self._morning.hide()
        self._setup.fill()
        self._setup.show()

    def _leave_setup(self) -> None:
        self._controller.watcher.look()
        self._follow_setup()
        self.take_focus()

    def _edit_setup(self) -> None:
        self._show_setup()
        self.take_focus()
