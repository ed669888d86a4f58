"""An analyst's hands and eyes: real clicks and keys, and what the desktop shows.

With GANG_PREDICTOR_SCREENSHOTS set to a folder, the scenes also save their pictures there.
"""

import datetime
import json
import os
import shutil
import sys
import tempfile
import time
from pathlib import Path

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsSettings,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QRect, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialog,
    QDockWidget,
    QMessageBox,
    QPushButton,
    QToolBar,
    QWidget,
)

TRIAL = Path(os.environ["GANG_PREDICTOR_TRIAL"])
SCREENSHOTS = os.environ.get("GANG_PREDICTOR_SCREENSHOTS")
TODAY = datetime.date.today()
WINDOW = (1366, 698)  # what a title bar and a task bar leave of the screen
iface, project = utils.iface, QgsProject.instance()
window, canvas = iface.mainWindow(), iface.mapCanvas()
Key = Qt.Key
clicks, opened = [], []


class Viewer(QObject):
    """Stands in for the computer's PDF reader and browser."""

    @pyqtSlot(QUrl)
    def show(self, url):
        opened.append(Path(url.toLocalFile()))


viewer = Viewer()


def install():
    window.move(0, 0)
    window.resize(*WINDOW)
    for toolbar in window.findChildren(QToolBar):
        if toolbar.parent() is window:
            toolbar.setVisible(toolbar in (iface.fileToolBar(), iface.mapNavToolToolBar(), iface.pluginToolBar()))
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [270], Qt.Orientation.Horizontal)
    QDesktopServices.setUrlHandler("file", viewer, "show")
    pyplugin_installer.instance().installFromZipFile(str(next(TRIAL.glob("*.zip"))))
    assert Path(sys.modules["gang_predictor"].__file__).is_relative_to(TRIAL)
    ours = {name: module for name, module in sys.modules.items() if name.startswith("gang_predictor.")}
    assert "gang_predictor.gui.menu" in ours
    assert [name for name, module in ours.items() if hasattr(module, "np")] == []  # QGIS itself has imported numpy


def tidy_up():
    for dialog in window.findChildren(QDialog):
        if dialog.isVisible():
            dialog.close()
    project.setDirty(False)
    iface.newProject(False)
    QgsSettings().remove("gang_predictor/panel_closed")
    yield from idle()
    iface.messageBar().clearWidgets()
    opened.clear()


def until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline, f"waited too long; the panel warns: {panel() and warnings()}"
        yield


def idle():
    yield
    yield from until(lambda: not QgsApplication.taskManager().countActiveTasks() and not canvas.isDrawing())
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def settled():
    """Waits until the panel has done forecasting."""
    yield
    yield from until(lambda: not part("forecastProgress").isVisible())
    yield from idle()  # the plan follows
    yield from idle()


def new_folder():
    return Path(tempfile.mkdtemp(dir=TRIAL))


def open_example():
    """A copy of its own, with no close-ups, which would double each briefing's time."""
    original, folder = TRIAL / "example", new_folder()
    if not original.exists():
        plain = QgsProject()
        plain.read(processing.run("gangpredictor:example", {"OUTPUT_FOLDER": str(original)})["PROJECT"])
        memory = json.loads(plain.readEntry("gang_predictor", "briefing")[0])
        memory["parameters"]["CLOSE_UPS"] = 0
        plain.writeEntry("gang_predictor", "briefing", json.dumps(memory))
        plain.write()
        plain.clear()
    shutil.copytree(original, folder, dirs_exist_ok=True)
    iface.addProject(str(folder / "example.qgz"))
    yield from settled()
    return folder


def action(name):
    (found,) = window.findChildren(QAction, f"gangPredictor{name}")
    return found


def open_dialog():
    (dialog,) = [d for d in window.findChildren(QgsProcessingAlgorithmDialogBase) if d.isVisible()]
    return dialog


def panel():
    return window.findChild(QDockWidget, "gangPredictorPanel")


def part(name):
    (found,) = panel().widget().widget().findChildren(QWidget, name)
    return found


def click(target, point=None):
    """Through the window, so that a widget that is hidden, covered or off the screen does not get it."""
    widget = part(target) if isinstance(target, str) else target
    QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    top = widget.window()
    place = widget.mapTo(top, widget.rect().center() if point is None else point)
    hit = top.childAt(place)
    assert widget.isEnabled() and (hit is widget or widget.isAncestorOf(hit)), f"{target} cannot be clicked"
    clicks.append(target)
    QTest.mouseClick(top.windowHandle(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, place)


def click_toolbar():
    click(iface.pluginToolBar().widgetForAction(action("OpenPanel")))


def click_tick_box(name):
    click(name, QPoint(7, part(name).height() // 2))


def click_tab(index):
    tabs = part("pages").tabBar()
    click(tabs, tabs.tabRect(index).center())


def click_row(name, index):
    view = part(name)
    cell = view.model().index(index, 0)
    view.scrollTo(cell)
    click(view.viewport(), view.visualRect(cell).intersected(view.viewport().rect()).center())


def click_map(point):
    pixel = canvas.getCoordinateTransform().transform(point)
    click(canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))


def press(*keys, modifier=Qt.KeyboardModifier.NoModifier):
    """Keys, or text, for whichever widget has the focus."""
    for key in keys:
        (QTest.keyClicks if isinstance(key, str) else QTest.keyClick)(QApplication.focusWidget(), key, modifier)


def retype(name, text):
    part(name).setFocus()
    press(Key.Key_A, modifier=Qt.KeyboardModifier.ControlModifier)
    press(text)


def type_date(name, date):
    retype(name, f"{date:%d-%m-%Y}")


def take_keyboard():
    """With no window manager, nothing hands the focus back after a dialog."""
    window.activateWindow()
    yield from until(window.isActiveWindow)


def answer(words):
    """Presses the button with these words in the open question, and gives the question."""
    yield
    (box,) = [box for box in window.findChildren(QMessageBox) if box.isVisible()]
    question = box.text()
    click(button_with(words, box))
    yield from take_keyboard()
    return question


def button_with(words, parent):
    (button,) = [button for button in parent.findChildren(QPushButton) if words in button.text()]
    return button


def rows(name):
    model = part(name).model()
    columns = 1 if name in ("warnings", "entryChoices") else model.columnCount()
    return [[model.index(row, column).data() for column in range(columns)] for row in range(model.rowCount())]


def warnings():
    return [text for (text,) in rows("warnings")]


def caption():
    label = canvas.findChild(QWidget, "gangPredictorCaption")
    return label.text() if label is not None and label.isVisible() else ""


def ready_messages():
    return [item for item in iface.messageBar().items() if item.objectName() == "gangPredictorReady"]


def layer(name):
    (found,) = project.mapLayersByName(name)
    return found


def live_layers():
    marks = {one.customProperty("gang_predictor/live"): one for one in project.mapLayers().values()}
    return {role: one for role, one in marks.items() if role}


def drawn(role):
    """The features of one of the forecast's layers."""
    return [(feature.attributes(), feature.geometry().asWkt(1)) for feature in live_layers()[role].getFeatures()]


def shape(role, kind):
    source = live_layers()[role]
    (geometry,) = [feature.geometry() for feature in source.getFeatures() if feature[0] == kind]
    geometry.transform(QgsCoordinateTransform(source.crs(), canvas.mapSettings().destinationCrs(), project))
    return geometry


def beside_last_sighting(east_km, north_km):
    point = shape("sightings", "last").asPoint()
    return QgsPointXY(point.x() + 1000 * east_km, point.y() + 1000 * north_km)


def as_text(point):
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    place = QgsCoordinateTransform(project.crs(), wgs84, project).transform(point)
    return f"{place.y():.4f}, {place.x():.4f}"


def make_briefing():
    click("makeBriefing")
    yield from until(lambda: not part("briefingProgress").isVisible())
    yield from settled()


def check_fit():
    """The panel must need neither a larger window nor a scroll bar."""
    area = panel().widget()
    sizes = (
        (window.width(), window.height()),
        [area.verticalScrollBar().maximum(), area.horizontalScrollBar().maximum()],
    )
    assert sizes == (WINDOW, [0, 0]) and panel().width() < 420, (*sizes, panel().width())


def lightness(widget):
    """The mean, from 0 to 255, as it is on the screen."""
    area = QRect(widget.mapTo(window, QPoint()), widget.size())
    mean = window.grab(area).toImage().scaled(1, 1, transformMode=Qt.TransformationMode.SmoothTransformation)
    return mean.pixelColor(0, 0).lightness()


def screenshot(name, widget=window):
    if SCREENSHOTS:
        ready = time.monotonic() + 1.5
        yield from until(lambda: time.monotonic() > ready and not canvas.isDrawing())
        widget.grab().save(str(Path(SCREENSHOTS, f"{name}.png")))
