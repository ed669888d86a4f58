"""Takes the analyst from a warning to the place or the rows that it is about."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer

from ...core.feedback import Message
from ...core.text import tr
from ...gis import place_styles
from ...gis.layers import VectorSnapshot
from ...records.additions import LAYERS, entry_of
from ...records.opening.loaded_tables import file_behind
from ...records.request import Kind
from ...toolbox.project_memory import recall
from ..canvas.forecast_view import ForecastView
from ..forecasting.live_forecast import LiveForecast
from ..message_bar import BarMessage
from ..setup.guesses import ENTRIES
from .file_rows import FileRows


class RowFinder:
    """Shows a message's rows: on the map, in their layer's table, or as their file has them."""

    def __init__(self, iface: Any, forecast: LiveForecast, view: ForecastView, message: BarMessage) -> None:
        self._iface, self._forecast, self._view, self._message = iface, forecast, view, message
        self._project = QgsProject.instance()

    def go_to(self, message: Message) -> None:
        """A row that was read has a place to show. One that was not is shown in its table."""
        if entries := [entry for row in message.rows if (entry := entry_of(row))]:
            layer, rows = self._entries_layer(entries[0][0]), [entry_id for _, entry_id in entries]
        else:
            layer, rows = self._layer_of(message.register), list(message.rows)
        if layer is not None:
            layer.selectByIds(rows)
            self._iface.setActiveLayer(layer)
        if places := self._places(message):
            self._view.point_out(places)
        elif layer is not None:
            self._open_table(layer, rows)
        elif message.register in recall(self._project).parameters:
            FileRows(self._iface.mainWindow(), self._project, message).show()

    def show_entries(self, kind: Kind) -> None:
        """Opens the table of the panel's entries, in which older ones can be mended or deleted."""
        if (layer := self._entries_layer(kind)) is None:
            self._message.say(tr("Nothing has been added in the panel yet."), Qgis.MessageLevel.Info)
        else:
            self._open_table(layer, ())

    def _places(self, message: Message) -> list[QgsGeometry]:
        sightings = [seen for records in self._forecast.sightings.values() for seen in records]
        tips = self._forecast.tips
        records = {"SIGHTINGS": sightings, "TIPS": tips, "ADDITIONS": sightings + tips}.get(message.register, [])
        named = [record for record in records if record.row in message.rows]
        if not message.is_warning or len({record.row for record in named}) < len(set(message.rows)):
            return []
        return [QgsGeometry.fromPointXY(QgsPointXY(record.longitude, record.latitude)) for record in named]

    def _layer_of(self, register: str) -> QgsVectorLayer | None:
        """The register's layer, if its feature ids are the rows. Those of a loaded Excel or CSV file are not."""
        layer = self._project.mapLayer(str(recall(self._project).parameters.get(register)))
        if isinstance(layer, QgsVectorLayer) and not file_behind(VectorSnapshot.of(layer)):
            return layer
        return None

    def _entries_layer(self, kind: Kind) -> QgsVectorLayer | None:
        if (path := recall(self._project).parameters.get("ADDITIONS")) is None:
            return None
        source = f"{Path(path).as_posix()}|layername={LAYERS[kind]}"
        layer = next((one for one in self._project.mapLayers().values() if one.source() == source), None)
        if layer is None:
            is_tips = kind == Kind.TIPS
            layer = QgsVectorLayer(
                source, tr("Tips added in the panel") if is_tips else tr("Sightings added in the panel")
            )
            (place_styles.tip_style if is_tips else place_styles.sighting_style)().apply(layer)
            layer.setCustomProperty(ENTRIES, True)
            node = self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(False)
        layer.reload()
        return layer

    def _open_table(self, layer: QgsVectorLayer, rows: Sequence[int]) -> None:
        self._iface.showAttributeTable(layer, f"$id IN ({', '.join(map(str, rows))})" if rows else "")
