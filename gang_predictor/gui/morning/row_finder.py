"""Takes the analyst from a warning to the place or the rows that it is about."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer

from ...core.feedback import Message
from ...gis.layers import VectorSnapshot
from ...records.opening.loaded_tables import file_behind
from ..canvas.forecast_view import ForecastView
from ..forecasting.live_forecast import LiveForecast
from ..forecasting.watcher import InputWatcher
from .file_rows import FileRows


class RowFinder:
    """Shows the rows that a message names: on the map, in their layer's table, or as their file has them."""

    def __init__(self, iface: Any, forecast: LiveForecast, view: ForecastView, watcher: InputWatcher) -> None:
        self._iface, self._forecast, self._view, self._watcher = iface, forecast, view, watcher
        self._project = QgsProject.instance()

    def go_to(self, message: Message) -> None:
        """A row that was read has a place to show. One that was not is shown in its table."""
        self._watcher.look(lambda: self._show(message))

    def _show(self, message: Message) -> None:
        source, records = (
            self._watcher.memory.parameters.get(message.register),
            self._forecast.records.named_by(message),
        )
        if (layer := self._layer_of(source)) is not None:
            layer.selectByIds(list(message.rows))
            self._iface.setActiveLayer(layer)
        if message.is_warning and {record.row for record in records} == set(message.rows):
            self._view.point_out([QgsGeometry.fromPointXY(QgsPointXY(one.longitude, one.latitude)) for one in records])
        elif layer is not None:
            self._iface.showAttributeTable(layer, f"$id IN ({', '.join(map(str, message.rows))})")
        elif source is not None and message.register != "ADDITIONS":
            FileRows(self._iface.mainWindow(), self._project, message, self._watcher).show()

    def _layer_of(self, source: object) -> QgsVectorLayer | None:
        """The register's layer, if its feature ids are the rows. Those of a loaded Excel or CSV file are not."""
        layer = self._project.mapLayer(str(source))
        if isinstance(layer, QgsVectorLayer) and not file_behind(VectorSnapshot.of(layer)):
            return layer
        return None
