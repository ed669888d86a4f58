"""Small builders that the panel's parts share. None sets a colour, so every theme suits them."""

from __future__ import annotations

import html
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from .. import about
from ..core.text import tr

SPACING = 4


def icon(name: str) -> QIcon:
    """One of QGIS's own icons."""
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def button(name: str, text: str, on_click: Callable[[], object], tip: str = "") -> QPushButton:
    """A button with the object name `name` and the tooltip `tip`."""
    made = QPushButton(text, objectName=name, toolTip=tip)
    made.setAutoDefault(True)  # so that Enter presses it, as Space does
    made.clicked.connect(lambda _checked: on_click())
    return made


def icon_button(name: str, picture: str, tip: str, on_click: Callable[[], object] | None = None) -> QToolButton:
    """A flat button that shows one of QGIS's icons. A screen reader says its tooltip."""
    made = QToolButton(objectName=name, icon=icon(picture), toolTip=tip, accessibleName=tip, autoRaise=True)
    if on_click is not None:
        made.clicked.connect(lambda _checked: on_click())
    return made


def combo(name: str, spoken_name: str, editable: bool = False) -> QComboBox:
    """A drop-down list that never widens the panel. An editable one takes any text, and does not finish it."""
    made = QComboBox(objectName=name, accessibleName=spoken_name, editable=editable, minimumContentsLength=8)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    if editable:
        made.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        made.setCompleter(None)  # it would finish a new gang's name as an old one's
    return made


def scrolled(widget: QWidget) -> QScrollArea:
    """A frameless area in which the widget scrolls when the screen is too low for it."""
    area = QScrollArea(widgetResizable=True, focusPolicy=Qt.FocusPolicy.NoFocus)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(widget)
    return area


def ask(parent: QWidget, question: str, answers: Mapping[str, Callable[[], object]], refusal: str = "") -> None:
    """Asks without blocking, and calls the chosen answer. Enter and Escape refuse, so that haste changes nothing."""
    box = QMessageBox(QMessageBox.Icon.Question, "Gang Predictor", "", QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(question)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for text, act in answers.items():
        answer = box.addButton(text.replace("&", "&&"), QMessageBox.ButtonRole.AcceptRole)
        answer.clicked.connect(lambda _checked, act=act: act())
    box.setDefaultButton(box.addButton(refusal or tr("Go back"), QMessageBox.ButtonRole.RejectRole))
    box.open()


def soon(owner: QObject, act: Callable[[], object]) -> None:
    """Acts once the present event has been handled, unless `owner` is deleted first."""
    timer = QTimer(owner, singleShot=True)
    timer.timeout.connect(act)
    timer.timeout.connect(timer.deleteLater)
    timer.start()


def day(date: object) -> str:
    """A date as the panel writes it, day first."""
    return f"{date:%d-%m-%Y}"


def tooltip(text: str) -> str:
    """Text for a tooltip, which Qt would else search for HTML."""
    return "<p>" + html.escape(text).replace("\n", "<br>") + "</p>" if text else ""


def row(*parts: Any, owner: QWidget | None = None) -> QBoxLayout:
    """Widgets and layouts side by side. None is a gap that stretches."""
    return _filled(QHBoxLayout(owner), parts)


def column(*parts: Any, owner: QWidget | None = None) -> QBoxLayout:
    """Widgets and layouts one under another. None is a gap that stretches."""
    return _filled(QVBoxLayout(owner), parts)


def _filled(layout: QBoxLayout, parts: tuple[Any, ...]) -> QBoxLayout:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(SPACING)
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            (layout.addLayout if isinstance(part, QLayout) else layout.addWidget)(part)
    return layout


def tab_in_reading_order(page: QWidget) -> None:
    """Makes Tab follow the layout, and not the order in which the widgets were made."""
    stops = list(_tab_stops(page.layout()))
    for earlier, later in zip(stops, stops[1:]):
        QWidget.setTabOrder(earlier, later)


def _tab_stops(layout: QLayout) -> Iterator[QWidget]:
    for item in map(layout.itemAt, range(layout.count())):
        widget = item.widget()
        if isinstance(widget, QTabWidget):
            yield widget.tabBar()
            for index in range(widget.count()):
                yield from _tab_stops(widget.widget(index).layout())
        elif isinstance(widget, QScrollArea) and widget.widget().layout() is not None:
            yield from _tab_stops(widget.widget().layout())
        elif widget is not None and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
            yield widget
        elif (inner := item.layout() if widget is None else widget.layout()) is not None:
            yield from _tab_stops(inner)


def is_alive(part: QObject | None) -> bool:
    """Whether a Qt object can still be used: it is not None, and Qt has not deleted it."""
    return part is not None and not sip.isdeleted(part)


def open_file(path: Path) -> None:
    """Opens a file or a folder in the program that the computer has for it."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def open_manual() -> None:
    """Opens the guide's page on the panel in the browser, from the plugin's own folder."""
    QDesktopServices.openUrl(QUrl(about.help_url("guide/daily-routine")))


class Note(QLabel):
    """Wrapped text that takes no room while it is empty. A user's text is never read as HTML."""

    def __init__(self, name: str, text: str = "") -> None:
        super().__init__(text, objectName=name, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        if not text:
            self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))


class Lines(QScrollArea):
    """A few lines of plain text that scroll when they lack room, and are hidden while there are none."""

    def __init__(self, name: str, spoken_name: str) -> None:
        super().__init__(widgetResizable=True, accessibleName=spoken_name, visible=False)
        self._note = Note(name)
        self._note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumHeight(2 * self.fontMetrics().height())
        self.setWidget(self._note)

    def say(self, *lines: str) -> None:
        self._note.say("\n".join(lines))
        self.setVisible(bool(lines))

    def sizeHint(self) -> Any:
        return self.minimumSize()


class Progress(QWidget):
    """A progress bar with a Cancel button."""

    def __init__(self, name: str, title: str, cancel: Callable[[], object]) -> None:
        super().__init__(objectName=f"{name}Progress")
        self._bar = QProgressBar(format=f"{title} %p%", accessibleName=title, value=0)
        stop = icon_button(f"{name}Cancel", "mTaskCancel", tr("Cancel"), cancel)
        self.setFocusProxy(stop)
        row(self._bar, stop, owner=self)

    def reach(self, percent: float) -> None:
        self._bar.setValue(round(percent))

    def hideEvent(self, _event: Any) -> None:
        self._bar.setValue(0)
