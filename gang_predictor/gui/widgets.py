"""Small builders that the panel's parts share. None sets a colour, so every theme suits them."""

from __future__ import annotations

import html
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QProgressBar,
    QPushButton,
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
    made = QPushButton(text, objectName=name, toolTip=tip)
    made.setAutoDefault(True)  # so that Enter presses it, as Space does
    made.clicked.connect(lambda _checked: on_click())
    return made


def icon_button(name: str, picture: str, tip: str, on_click: Callable[[], object] | None = None) -> QToolButton:
    made = QToolButton(objectName=name, icon=icon(picture), toolTip=tip, accessibleName=tip, autoRaise=True)
    if on_click is not None:
        made.clicked.connect(lambda _checked: on_click())
    return made


def tooltip(text: str) -> str:
    """Text for a tooltip, which Qt would else search for HTML."""
    return "<p>" + html.escape(text).replace("\n", "<br>") + "</p>" if text else ""


def row(*parts: Any, owner: QWidget | None = None) -> QBoxLayout:
    """Widgets and layouts side by side. None is a gap that stretches."""
    return _filled(QHBoxLayout(owner), parts)


def column(*parts: Any, owner: QWidget | None = None) -> QBoxLayout:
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
        if widget is not None and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
            yield widget
        elif (inner := item.layout() if widget is None else widget.layout()) is not None:
            yield from _tab_stops(inner)


def is_alive(part: QObject | None) -> bool:
    """Whether Qt has yet to delete it."""
    return part is not None and not sip.isdeleted(part)


def open_file(path: Path) -> None:
    """Opens a file or a folder in the program that the computer has for it."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def open_manual() -> None:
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


class Progress(QWidget):
    """A bar with its Cancel button."""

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
