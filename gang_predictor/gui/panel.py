"""The docked panel: the set-up page until the project has one, and then the pages for the daily work."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget

from ..core.text import tr
from . import widgets as w
from .controller import PanelController
from .setup.page import SetupPage
from .tabbed_pages import TabbedPages

WIDTH_IN_LETTERS, LEAST_WIDTH_PX = 52, 364


class MorningPanel(QgsDockWidget):
    """The dock. The forecast is on the canvas only while it is open and has a whole set-up.

    `Menu` makes it on first use. It follows the controller's watcher to choose between `SetupPage` and `TabbedPages`,
    and builds both anew for another project or language.
    """

    def __init__(self, iface: Any, controller: PanelController) -> None:
        super().__init__("Gang Predictor", iface.mainWindow())
        self.setObjectName("gangPredictorPanel")
        self._iface, self._controller = iface, controller
        self._is_open = False
        self._scroll = w.scrolled(QWidget())
        self.setWidget(self._scroll)
        self._build()
        # As a tab: under the Processing Toolbox, a small screen would leave it half its height.
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)
        width = max(WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth(), LEAST_WIDTH_PX)
        iface.mainWindow().resizeDocks([self], [width], Qt.Orientation.Horizontal)
        self.opened.connect(self._wake)
        self.closed.connect(self._sleep)
        controller.watcher.setup_changed.connect(self._follow_setup)
        controller.watcher.reach_changed.connect(self._follow_setup)
        controller.project_changed.connect(self._rebuild)

    def bring_up(self) -> None:
        """Opens the dock, in front of any that share its place."""
        self.setUserVisible(True)
        self._wake()

    def take_focus(self) -> None:
        if self._setup.isHidden():
            self._pages.take_focus()
        else:
            self._setup.setFocus()

    def retranslate(self) -> None:
        """Builds the panel anew in the language that has just been chosen."""
        self._controller.stop()  # its layers have names too
        self._rebuild()

    def _rebuild(self) -> None:
        self._pages.close_forms()
        self._pages.hide()
        self._build()
        self._look_at_setup()

    def remove(self) -> None:
        self._pages.close_forms()
        self._pages.hide()
        self.blockSignals(True)
        self._iface.removeDockWidget(self)
        self.setParent(None)
        self.deleteLater()

    def _build(self) -> None:
        controller, content = self._controller, QWidget()
        self._setup = SetupPage(controller)
        self._setup.finished.connect(self._leave_setup)
        self._pages = TabbedPages(controller, self._edit_setup)
        self._waiting = w.Note("unansweredNote")
        w.column(self._waiting, self._setup, self._pages, owner=content).setContentsMargins(*[w.SPACING] * 4)
        self._setup.hide()
        self._pages.hide()
        if (earlier := self._scroll.takeWidget()) is not None:
            earlier.deleteLater()
        self._scroll.setWidget(content)
        w.tab_in_reading_order(content)

    def _wake(self) -> None:
        if not self._is_open:
            self._is_open = True
            self._controller.watcher.start()
            self._look_at_setup()

    def _look_at_setup(self) -> None:
        if self._is_open:
            self._controller.watcher.look(self._follow_setup)

    def _sleep(self) -> None:
        self._is_open = False
        self._controller.watcher.stop()
        self._pages.close_forms()
        self._controller.stop()

    def _follow_setup(self) -> None:
        if not self._is_open:
            return
        memory, silent = self._controller.watcher.memory, self._controller.watcher.unanswered
        note = tr("The drive of {path} does not answer. The panel waits, and goes on when it does.", path=silent)
        self._waiting.say(note if silent else "")
        if silent:
            self._controller.forecast.stop()
            if self._pages.isHidden():
                self._show_setup()
        elif "SIGHTINGS" in memory.parameters and not memory.lost:
            self._setup.hide()
            self._pages.show()
            self._controller.forecast.start_afresh()
        else:
            self._controller.stop()
            self._show_setup()

    def _show_setup(self) -> None:
        self._pages.close_forms()
        self._pages.hide()
        self._setup.fill()
        self._setup.show()

    def _leave_setup(self) -> None:
        self._look_at_setup()
        self.take_focus()

    def _edit_setup(self) -> None:
        self._show_setup()
        self.take_focus()
