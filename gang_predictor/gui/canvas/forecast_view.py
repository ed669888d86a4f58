"""Keeps the canvas in step with the live forecast: its layers, and a caption that says what they show."""

from __future__ import annotations

import datetime

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.text import tr
from ...forecast.sectors.placed import PlacedSector
from ...gis.crs import wgs84
from ..forecasting.live_forecast import ForecastStage, LiveForecast
from ..forecasting.outlook import GangOutlook
from .caption import Caption, lines_of, title_of
from .live_layers import LiveLayers

FADE_AFTER_MS = 500  # a quick forecast replaces the old one directly, so that its move can be seen
AROUND_A_PLACE_DEGREES = 0.1
ROOM_AROUND = 1.6  # the view, as a multiple of what it is zoomed to


class ForecastView(QObject):
    """Draws the chosen gang, and withdraws it as soon as it is out of date."""

    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, forecast: LiveForecast, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._project, self._forecast = canvas, project, forecast
        self.layers = LiveLayers(project, self)
        self._drawn: GangOutlook | None = None
        self._subject: tuple[str, datetime.date, bool] | None = None  # the gang, day and use of tips of what is drawn
        self._caption = Caption(canvas)
        self._fading = QTimer(self, singleShot=True, interval=FADE_AFTER_MS)
        self._fading.timeout.connect(self.layers.fade)
        canvas.layersChanged.connect(self._show_caption)
        forecast.changed.connect(self._follow)

    def zoom_to_forecast(self) -> None:
        if (outlook := self._forecast.chosen) and outlook.zones:
            box = QgsRectangle(outlook.zones[0][1].boundingBox())
            for _, shape in outlook.zones:
                box.combineExtentWith(shape.boundingBox())
            self._zoom_to(box, outlook.crs)

    def zoom_to_sector(self, sector: PlacedSector) -> None:
        if outlook := self._forecast.chosen:
            self._zoom_to(sector.geometry.boundingBox(), outlook.crs)

    def point_out(self, places: list[QgsGeometry]) -> None:
        """Zooms to places in WGS 84, and flashes them."""
        box = QgsGeometry.collectGeometry(places).boundingBox()
        box.grow(AROUND_A_PLACE_DEGREES)
        self._zoom_to(box, wgs84())
        self._canvas.flashGeometries(places, wgs84())

    def _zoom_to(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> None:
        if (view := self._on_canvas(box, crs)) is not None:
            view.scale(ROOM_AROUND)
            covered = min(self._caption.height() / self._canvas.height(), 0.5)
            view.setYMinimum(view.yMinimum() - covered * view.height())
            self._canvas.setExtent(view)
            self._canvas.refresh()

    def close(self) -> None:
        self._caption.hide()
        self._caption.deleteLater()

    def _follow(self) -> None:
        forecast = self._forecast
        outlook, subject = forecast.chosen, (forecast.gang, forecast.date, forecast.with_tips)
        is_working = forecast.stage is ForecastStage.WORKING
        if outlook is not None or not is_working:
            self._fading.stop()
        if forecast.stage is ForecastStage.OFF:
            self.layers.remove()
            self._subject = None
        elif outlook is None and is_working and subject == self._subject:
            self._caption.say(tr("Forecasting. This map is out of date."))
            if self._drawn is not None:
                self._fading.start()
        elif outlook is None:
            self.layers.empty()
            self._caption.say(tr("Forecasting…") if is_working else tr("No forecast is shown. The panel says why."))
        elif outlook is not self._drawn:
            title = title_of(outlook, forecast.with_tips)
            self.layers.show(outlook, title)
            self._caption.say(title, *lines_of(outlook))
            self._bring_into_view(outlook)
            self._subject = subject
        self._drawn = outlook
        self._show_caption()

    def _bring_into_view(self, outlook: GangOutlook) -> None:
        """Moves the map only for another gang, or if the leading sector is off it."""
        is_other_gang = self._subject is not None and self._subject[0] != outlook.gang
        lead = self._on_canvas(outlook.sectors[0].geometry.boundingBox(), outlook.crs) if outlook.sectors else None
        if is_other_gang or (lead is not None and not self._canvas.extent().intersects(lead)):
            self.zoom_to_forecast()

    def _on_canvas(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> QgsRectangle | None:
        transform = QgsCoordinateTransform(crs, self._canvas.mapSettings().destinationCrs(), self._project)
        try:
            return transform.transformBoundingBox(box)
        except QgsCsException:
            return None

    def _show_caption(self) -> None:
        self._caption.setVisible(self._forecast.stage is not ForecastStage.OFF and self.layers.is_ticked())
