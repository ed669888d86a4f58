"""The map tool that takes an entry's place from a click."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...gis.crs import wgs84
from ..widgets import is_alive

LonLat = tuple[float, float]


class PlacePicker(QgsMapTool):
    """Takes a click, and marks it with a cross that is on no layer, so that no tip's place stays on show."""

    picked = pyqtSignal(object)  # a LonLat, or None for a click that is nowhere on Earth
    given_up = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._earlier_tool: QgsMapTool | None = None
        self._cross: QgsVertexMarker | None = None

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
        cross.setColor(QColor("#7b3294"))
        cross.setIconSize(14)
        cross.setPenWidth(3)
        if not canvas.extent().contains(point):
            canvas.setCenter(point)
            canvas.refresh()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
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
