"""Takes the analyst from a warning to the place or the rows that it is about."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer

from ...core.feedback import Message
from ...gis.layers import VectorSnapshot
from ...records.opening.loaded_tables import file_behind
from ...toolbox.run import Run
from ..canvas.forecast_view import ForecastView
from ..forecasting.live_forecast import LiveForecast
from ..forecasting.watcher import InputWatcher
from ..widgets import is_alive
from .file_rows import FileRows


class RowFinder:
    """Shows the rows that a message names: on the map, in their layer's table, or as their file has them."""

    def __init__(
        self, iface: Any, forecast: LiveForecast, view: ForecastView, watcher: InputWatcher, new_run: Callable[[], Run]
    ) -> None:
        self._iface, self._forecast, self._view, self._watcher = iface, forecast, view, watcher
        self._project, self._new_run = QgsProject.instance(), new_run
        self._windows: list[Any] = []

    def go_to(self, message: Message) -> None:
        """Shows a message's rows: on the map if they could be read, and else in their table."""
        self._watcher.look(lambda: self._show(message))

    def close_windows(self) -> None:
        """Closes the windows of rows that were opened here, any of which may show a tip."""
        for window in filter(is_alive, self._windows):
            window.close()
        self._windows.clear()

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
            self._windows.append(self._iface.showAttributeTable(layer, f"$id IN ({', '.join(map(str, message.rows))})"))
        elif source is not None and message.register != "ADDITIONS":
            self._windows.append(FileRows(self._iface.mainWindow(), self._new_run(), message, self._watcher))
            self._windows[-1].show()

    def _layer_of(self, source: object) -> QgsVectorLayer | None:
        """The register's layer, if its feature ids are the rows. Those of a loaded Excel or CSV file are not."""
        layer = self._project.mapLayer(str(source))
        if isinstance(layer, QgsVectorLayer) and not file_behind(VectorSnapshot.of(layer)):
            return layer
        return None
