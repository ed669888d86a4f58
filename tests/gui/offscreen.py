"""The real panel beside a real canvas, with no desktop: quicker than `desktop.py`, for all that is not about looks."""

import time
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateTransform, QgsPointXY, QgsProject, QgsSettings
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, QUrl, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QLabel,
    QMainWindow,
    QMessageBox,
    QWidget,
)

from gang_predictor.gis.crs import wgs84
from gang_predictor.gui.controller import PanelController
from gang_predictor.gui.message_bar import BarMessage
from gang_predictor.gui.panel import MorningPanel
from gang_predictor.toolbox.project_memory import remember
from gang_predictor.toolbox.run_events import EVENTS


class Window(QObject):
    """The few parts of `iface` that the panel uses, and the computer's PDF reader."""

    projectRead = pyqtSignal()

    def __init__(self):
        super().__init__()
        self.window, self.canvas, self.bar, self.opened = QMainWindow(), QgsMapCanvas(), QgsMessageBar(), []
        self.mainWindow, self.mapCanvas, self.messageBar = (
            (lambda: self.window),
            (lambda: self.canvas),
            lambda: self.bar,
        )
        self.removeDockWidget = self.window.removeDockWidget
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1100, 570)
        self.canvas.setRenderFlag(False)
        self.window.show()

    def addTabifiedDockWidget(self, area, dock, *_):
        self.window.addDockWidget(area, dock)

    @pyqtSlot(QUrl)
    def show_file(self, url):
        self.opened.append(Path(url.toLocalFile()))


class Analyst:
    """Works the panel, and waits after each step until it has done."""

    def __init__(self, folder):
        self.folder, self.project, self.iface = folder, QgsProject.instance(), Window()
        self.canvas, self.opened, self.slot_errors = self.iface.canvas, self.iface.opened, []
        self._bridge = QgsLayerTreeMapCanvasBridge(self.project.layerTreeRoot(), self.canvas)
        self.project.setFileName(str(folder / "office.qgz"))
        self.controller = PanelController(self.iface, BarMessage(self.iface.bar, "message"))
        self.panel = MorningPanel(self.iface, self.controller)
        self.project.crsChanged.connect(self._follow_crs)
        EVENTS.began.connect(self._note_start)
        EVENTS.succeeded.connect(self._note_success)
        QDesktopServices.setUrlHandler("file", self.iface, "show_file")

    def leave(self):
        QDesktopServices.unsetUrlHandler("file")
        self.project.crsChanged.disconnect(self._follow_crs)
        EVENTS.began.disconnect(self._note_start)
        EVENTS.succeeded.disconnect(self._note_success)
        self.panel.remove()
        self.controller.close()
        self.until(lambda: not QgsApplication.taskManager().countActiveTasks())
        self.project.clear()
        self._bridge.deleteLater()
        self.iface.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        QgsSettings().remove("gang_predictor/warnings")

    def start(self, **setup):
        if setup:
            remember(self.project, setup, None)
        self.panel.bring_up()
        self.notice_changes()

    def reopen(self, path=None):
        self.project.read(str(path or self.project.fileName()))
        self.iface.projectRead.emit()
        self.settle()

    def until(self, condition):
        deadline = time.monotonic() + 180
        while not condition():
            if self.slot_errors:
                raise self.slot_errors.pop()
            assert time.monotonic() < deadline, self.words()
            QApplication.processEvents()
            time.sleep(0.005)  # unlike QTest.qWait, this lets the worker threads run

    def settle(self):
        controller, tasks = self.controller, QgsApplication.taskManager()
        for _ in range(3):
            QApplication.processEvents()
            self.until(lambda: not (controller.forecast.is_working or controller.plan.is_working))
            self.until(lambda: not tasks.countActiveTasks())
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def notice_changes(self):
        self.controller.watcher.look()
        self.settle()

    def part(self, name):
        (found,) = self.iface.window.findChildren(QWidget, name)
        return found

    def press(self, *names):
        for name in names:
            assert self.part(name).isVisible() and self.part(name).isEnabled(), f"{name} cannot be pressed"
            self.part(name).click()
            self.settle()

    def go_to(self, page):
        self.part("pages").setCurrentWidget(self.part(page))
        self.settle()

    def rows(self, name):
        model = self.part(name).model()
        columns = range(1 if name in ("warnings", "entryChoices") else model.columnCount())
        return [" | ".join(model.index(row, column).data() for column in columns) for row in range(model.rowCount())]

    def choose(self, name, words):
        """Clicks the first row that has these words."""
        view = self.part(name)
        cell = view.model().index([words in row for row in self.rows(name)].index(True), 0)
        view.scrollTo(cell)
        spot = view.visualRect(cell).intersected(view.viewport().rect()).center()
        QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=spot)
        self.settle()

    def click_map(self, longitude, latitude):
        to_map = QgsCoordinateTransform(wgs84(), self.canvas.mapSettings().destinationCrs(), self.project)
        point = to_map.transform(QgsPointXY(longitude, latitude))
        self.canvas.setCenter(point)
        pixel = self.canvas.getCoordinateTransform().transform(point)
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(pixel.x()), int(pixel.y())))
        self.settle()

    def add(self, opener, place, closer="saveEntry", **texts):
        self.press(opener)
        for name, text in {"entryPlace": place, **texts}.items():
            part = self.part(name)
            (part.setEditText if hasattr(part, "setEditText") else part.setText)(text)
        self.press(closer)

    def questions(self):
        return [box for box in self.iface.window.findChildren(QMessageBox) if box.isVisible()]

    def answer(self, words):
        (box,) = self.questions()
        question = box.text()
        next(button for button in box.buttons() if words in button.text()).click()
        self.settle()
        return question

    def drawn(self, role, mark="live"):
        """The features of one of the panel's layers, or None if there is no such layer."""
        layers = [
            one for one in self.project.mapLayers().values() if one.customProperty(f"gang_predictor/{mark}") == role
        ]
        return (
            [(feature.attributes(), feature.geometry().asWkt(5)) for feature in layers[0].getFeatures()]
            if layers
            else None
        )

    def words(self):
        """All the text on show, in the panel and on the canvas, with the buttons that can be pressed."""
        parts = [part for part in self.iface.window.findChildren(QWidget) if part.isVisible()]
        labels = [part.text() for part in parts if isinstance(part, QLabel)]
        buttons = [f"{p.text() or p.toolTip()} {p.isEnabled()}" for p in parts if isinstance(p, QAbstractButton)]
        lists = [p.objectName() for p in parts if isinstance(p, QAbstractItemView) and p.objectName()]
        return [*labels, *buttons, *(row for name in lists for row in self.rows(name))]

    def ticked_layers(self):
        return [node.name() for node in self.project.layerTreeRoot().findLayers() if node.isVisible()]

    def _follow_crs(self):
        self.canvas.setDestinationCrs(self.project.crs())

    def _note_start(self, report):
        if report.algorithm_id == "briefing":
            self.controller.briefings.note_start(report)

    def _note_success(self, report):
        if report.algorithm_id == "briefing":
            self.controller.note_success(report)
