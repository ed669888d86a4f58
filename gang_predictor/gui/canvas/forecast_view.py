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
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...forecast.sectors.placed import PlacedSector
from ...gis.crs import wgs84
from ..forecasting.live_forecast import ForecastStage, LiveForecast
from ..forecasting.shown_forecast import ShownForecast
from .caption import Caption, lines_of, title_of
from .live_layers import LiveLayers
from .live_styles import CHOSEN_BLUE
from .panel_layers import Repainter
from .rival_layers import RivalLayers

FADE_AFTER_MS = 500  # a quick forecast replaces the old one directly, so that its move can be seen
AROUND_A_PLACE_DEGREES = 0.1
ROOM_AROUND = 1.6  # the view, as a multiple of what it is zoomed to
LEAST_SHARE_FOR_ZONES, LEAST_SHARE_FOR_BEATS = 0.15, 0.04  # of the view; what spans less is zoomed to


class ForecastView(QObject):
    """Draws the chosen gang, and withdraws it as soon as it is out of date.

    It follows `LiveForecast.changed`. The pages also call it to zoom the map, and to outline a place.
    """

    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, forecast: LiveForecast, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._project, self._forecast = canvas, project, forecast
        self.layers = LiveLayers(project, self)
        self._repainter = Repainter(canvas, self)
        self.rivals = RivalLayers(project, self.layers, self)
        self._drawn: ShownForecast | None = None
        self._subject: tuple[str, datetime.date, bool] | None = None  # the gang, day and use of tips of what is drawn
        self._caption = Caption(canvas)
        self._outline: QgsRubberBand | None = None
        self._fading = QTimer(self, singleShot=True, interval=FADE_AFTER_MS)
        self._fading.timeout.connect(self.layers.fade)
        canvas.layersChanged.connect(self._show_caption)
        forecast.changed.connect(self._follow)

    def zoom_to_forecast(self) -> None:
        """Zooms to all the zones of the chosen gang."""
        if (shown := self._forecast.chosen) and shown.zones:
            self._zoom_to(_box_of_zones(shown), shown.crs)

    def bring_back(self) -> None:
        """Ticks the chosen gang's forecast again, and zooms to it if the map has been left too wide to see it."""
        self.rivals.prefer_live()
        if (shown := self._forecast.chosen) and self._is_small(shown):
            self.zoom_to_forecast()

    def zoom_to_sector(self, sector: PlacedSector) -> None:
        if shown := self._forecast.chosen:
            self.rivals.prefer_live()
            self._zoom_to(sector.geometry.boundingBox(), shown.crs)

    def point_out(self, places: list[QgsGeometry]) -> None:
        """Zooms to places in WGS 84, and flashes them."""
        self._zoom_around(places)
        self._canvas.flashGeometries(places, wgs84())

    def _zoom_around(self, places: list[QgsGeometry]) -> None:
        box, step = QgsGeometry.collectGeometry(places).boundingBox(), AROUND_A_PLACE_DEGREES
        # To whole steps, since a saved project keeps the view, which must not centre on a tip.
        lows = (step * math.floor(edge / step - 0.5) for edge in (box.xMinimum(), box.yMinimum()))
        highs = (step * math.ceil(edge / step + 0.5) for edge in (box.xMaximum(), box.yMaximum()))
        self._zoom_to(QgsRectangle(*lows, *highs), wgs84())

    def outline(self, shape: QgsGeometry | None) -> None:
        """Zooms to one place or beat in WGS 84 and rings it, or rings none. The ring is never saved or printed."""
        if self._outline is not None:
            self._canvas.scene().removeItem(self._outline)
            self._outline = None
        if shape is not None:
            self._zoom_around([shape])
            self._outline = ring = QgsRubberBand(self._canvas, QgsWkbTypes.geometryType(shape.wkbType()))
            ring.setStrokeColor(QColor(CHOSEN_BLUE))
            ring.setWidth(4)
            ring.setIconSize(20)
            ring.setToGeometry(shape, wgs84())

    def reveal(self, shapes: list[QgsGeometry]) -> None:
        """Moves the map only if one of these shapes, in WGS 84, is not wholly on it, or they are too small to see."""
        box = QgsGeometry.collectGeometry(shapes).boundingBox()
        if not shapes or (wanted := self._on_canvas(box, wgs84())) is None:
            return
        if not self._canvas.extent().contains(wanted) or self._share_of_view(wanted) < LEAST_SHARE_FOR_BEATS:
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
        self.outline(None)
        self._caption.hide()
        self._caption.deleteLater()

    def _follow(self) -> None:
        forecast = self._forecast
        shown, subject = forecast.chosen, (forecast.gang, forecast.date, forecast.with_tips)
        is_working = forecast.stage is ForecastStage.WORKING
        if shown is not None or not is_working:
            self._fading.stop()
        if not forecast.with_tips:
            self.layers.remove_tips()
        if forecast.stage is ForecastStage.OFF:
            self.layers.remove()
            self._subject = None
        elif shown is None and is_working and subject == self._subject:
            self._caption.say(tr("Forecasting. This map is out of date."))
            if self._drawn is not None:
                self._fading.start()
        elif shown is None:
            self.layers.empty()
            self._caption.say(tr("Forecasting…") if is_working else tr("No forecast is shown. The panel says why."))
        elif shown is not self._drawn:
            if not self._project.crs().isValid():  # as in a project that holds only workbooks
                self._project.setCrs(shown.crs)
            title = title_of(shown, forecast.with_tips)
            self.layers.show(shown, title, forecast.with_tips)
            self.rivals.prefer_live()
            self._caption.say(title, *lines_of(shown))
            self._bring_into_view(shown)
            self._subject = subject
        self._drawn = shown
        self._show_caption()

    def _bring_into_view(self, shown: ShownForecast) -> None:
        """Moves the map only if the forecast is hard to see on it, or the view was chosen for another or for a tip."""
        gang, _, had_tips = self._subject or ("", None, False)
        lead = self._on_canvas(shown.sectors[0].geometry.boundingBox(), shown.crs) if shown.sectors else None
        if (
            (self._is_small(shown) if self._subject is None else gang != shown.gang)
            or (had_tips and not self._forecast.with_tips)
            or self._canvas.extent().isEmpty()
            or (lead is not None and not self._canvas.extent().intersects(lead))
        ):
            self.zoom_to_forecast()

    def _is_small(self, shown: ShownForecast) -> bool:
        return self._share_of_view(self._on_canvas(_box_of_zones(shown), shown.crs)) < LEAST_SHARE_FOR_ZONES

    def _share_of_view(self, box: QgsRectangle | None) -> float:
        view = self._canvas.extent()
        return 0 if box is None or view.isEmpty() else max(box.width() / view.width(), box.height() / view.height())

    def _on_canvas(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> QgsRectangle | None:
        transform = QgsCoordinateTransform(crs, self._canvas.mapSettings().destinationCrs(), self._project)
        try:
            return transform.transformBoundingBox(box)
        except QgsCsException:
            return None

    def _show_caption(self) -> None:
        self._caption.setVisible(self._forecast.stage is not ForecastStage.OFF and self.layers.is_ticked())


def _box_of_zones(shown: ShownForecast) -> QgsRectangle:
    return QgsGeometry.collectGeometry([shape for _, shape in shown.zones]).boundingBox()
