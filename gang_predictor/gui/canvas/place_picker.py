"""The map tool that takes a click: an entry's place, or a beat."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsVertexMarker
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...gis.crs import wgs84
from ...gis.place_styles import TIP_PURPLE
from ..entries.place_names import LonLat
from ..widgets import is_alive

DRAG_PX = 6


class PlacePicker(QgsMapTool):
    """Reports a click on the map, and pans on a drag. Its cross is on no layer, so no tip's place stays on show."""

    picked = pyqtSignal(object)  # a LonLat, or None for a click that is nowhere on Earth
    given_up = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._earlier_tool: QgsMapTool | None = None
        self._cross: QgsVertexMarker | None = None
        self._pressed_at, self._is_dragging = QPoint(), False

    def start(self) -> None:
        if self.canvas().mapTool() is not self:
            self._earlier_tool = self.canvas().mapTool()
            self.canvas().setMapTool(self)

    def stop(self) -> None:
        self.mark(None)
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if is_alive(self._earlier_tool):
                self.canvas().setMapTool(self._earlier_tool)

    def mark(self, place: LonLat | None) -> None:
        """Puts the cross on a place, and brings that into view."""
        canvas = self.canvas()
        if self._cross is not None:
            canvas.scene().removeItem(self._cross)
            self._cross = None
        if place is None or (point := self._converted(QgsPointXY(*place), to_map=True)) is None:
            return
        self._cross = cross = QgsVertexMarker(canvas)
        cross.setCenter(point)
        cross.setColor(QColor(TIP_PURPLE))
        cross.setIconSize(14)
        cross.setPenWidth(3)
        if not canvas.extent().contains(point):
            step = canvas.extent().height() / 4  # a saved project keeps the view, which must not centre on a tip
            canvas.setCenter(QgsPointXY(round(point.x() / step) * step, round(point.y() / step) * step))
            canvas.refresh()

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed_at = event.pos()

    def canvasMoveEvent(self, event: Any) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._is_dragging |= (event.pos() - self._pressed_at).manhattanLength() > DRAG_PX
            if self._is_dragging:
                self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if self._is_dragging:
            self._is_dragging = False
            self.canvas().panActionEnd(event.pos())
            return
        point = self._converted(event.mapPoint(), to_map=False)
        is_on_earth = point is not None and abs(point.x()) <= 180 and abs(point.y()) <= 90
        self.picked.emit((point.x(), point.y()) if point is not None and is_on_earth else None)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.given_up.emit()

    def _converted(self, point: QgsPointXY, to_map: bool) -> QgsPointXY | None:
        of_map = self.canvas().mapSettings().destinationCrs()
        source, target = (wgs84(), of_map) if to_map else (of_map, wgs84())
        try:
            return (
                QgsCoordinateTransform(source, target, QgsProject.instance()).transform(point)
                if of_map.isValid()
                else None
            )
        except QgsCsException:
            return None
