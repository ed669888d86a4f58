"""Keeps the canvas in step with the live forecast: its layers, and a caption that says what they show."""

from __future__ import annotations

import datetime
import math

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
from .panel_layers import Repainter
from .rival_layers import RivalLayers

FADE_AFTER_MS = 500  # a quick forecast replaces the old one directly, so that its move can be seen
AROUND_A_PLACE_DEGREES = 0.1
ROOM_AROUND = 1.6  # the view, as a multiple of what it is zoomed to


class ForecastView(QObject):
    """Draws the chosen gang, and withdraws it as soon as it is out of date."""

    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, forecast: LiveForecast, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._project, self._forecast = canvas, project, forecast
        self.layers = LiveLayers(project, self)
        self._repainter = Repainter(canvas, self)
        self.rivals = RivalLayers(project, self.layers, self)
        self._drawn: GangOutlook | None = None
        self._subject: tuple[str, datetime.date, bool] | None = None  # the gang, day and use of tips of what is drawn
        self._caption = Caption(canvas)
        self._fading = QTimer(self, singleShot=True, interval=FADE_AFTER_MS)
        self._fading.timeout.connect(self.layers.fade)
        canvas.layersChanged.connect(self._show_caption)
        forecast.changed.connect(self._follow)

    def zoom_to_forecast(self) -> None:
        """Zooms to all the zones of the chosen gang."""
        if (outlook := self._forecast.chosen) and outlook.zones:
            box = QgsRectangle(outlook.zones[0][1].boundingBox())
            for _, shape in outlook.zones:
                box.combineExtentWith(shape.boundingBox())
            self._zoom_to(box, outlook.crs)

    def zoom_to_sector(self, sector: PlacedSector) -> None:
        if outlook := self._forecast.chosen:
            self.rivals.prefer_live()
            self._zoom_to(sector.geometry.boundingBox(), outlook.crs)

    def point_out(self, places: list[QgsGeometry]) -> None:
        """Zooms to places in WGS 84, and flashes them."""
        box, step = QgsGeometry.collectGeometry(places).boundingBox(), AROUND_A_PLACE_DEGREES
        # To whole steps, since a saved project keeps the view, which must not centre on a tip.
        lows = (step * math.floor(edge / step - 0.5) for edge in (box.xMinimum(), box.yMinimum()))
        highs = (step * math.ceil(edge / step + 0.5) for edge in (box.xMaximum(), box.yMaximum()))
        self._zoom_to(QgsRectangle(*lows, *highs), wgs84())
        self._canvas.flashGeometries(places, wgs84())

    def reveal(self, shapes: list[QgsGeometry]) -> None:
        """Moves the map only if one of these shapes, in WGS 84, is not wholly on it."""
        box = QgsGeometry.collectGeometry(shapes).boundingBox()
        if shapes and (wanted := self._on_canvas(box, wgs84())) and not self._canvas.extent().contains(wanted):
            box.grow(AROUND_A_PLACE_DEGREES / 2)
            self._zoom_to(box, wgs84())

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
        if not forecast.with_tips:
            self.layers.remove_tips()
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
            if not self._project.crs().isValid():  # as in a project that holds only workbooks
                self._project.setCrs(outlook.crs)
            title = title_of(outlook, forecast.with_tips)
            self.layers.show(outlook, title, forecast.with_tips)
            self.rivals.prefer_live()
            self._caption.say(title, *lines_of(outlook))
            self._bring_into_view(outlook)
            self._subject = subject
        self._drawn = outlook
        self._show_caption()

    def _bring_into_view(self, outlook: GangOutlook) -> None:
        """Moves the map only for another gang, or if the leading sector is off it."""
        is_other_gang = self._subject is not None and self._subject[0] != outlook.gang
        lead = self._on_canvas(outlook.sectors[0].geometry.boundingBox(), outlook.crs) if outlook.sectors else None
        if (
            is_other_gang
            or self._canvas.extent().isEmpty()
            or (lead is not None and not self._canvas.extent().intersects(lead))
        ):
            self.zoom_to_forecast()

    def _on_canvas(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> QgsRectangle | None:
        transform = QgsCoordinateTransform(crs, self._canvas.mapSettings().destinationCrs(), self._project)
        try:
            return transform.transformBoundingBox(box)
        except QgsCsException:
            return None

    def _show_caption(self) -> None:
        self._caption.setVisible(self._forecast.stage is not ForecastStage.OFF and self.layers.is_ticked())
