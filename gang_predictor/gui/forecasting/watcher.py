"""Notices whatever would change a forecast: an edited layer, a saved file, another set-up, a new day."""

from __future__ import annotations

import datetime
import os
from contextlib import suppress
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal

from ...gis.layers import file_of
from ...records.opening.table_files import is_table_file
from ...toolbox.project_memory import recall
from ..widgets import is_alive

LOOK_EVERY_MS = 1000


class InputWatcher(QObject):
    """Watches the set-up's layers and files. Files are polled, as Excel saves by replacing one."""

    records_changed = pyqtSignal()
    setup_changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._layers: list[QgsMapLayer] = []
        self._timer = QTimer(self, interval=LOOK_EVERY_MS)
        self._timer.timeout.connect(self.look)
        project.layersRemoved.connect(self.look, Qt.ConnectionType.QueuedConnection)  # not while a project closes
        self.start_afresh()
        self._timer.start()

    def start_afresh(self) -> None:
        """Takes the present state as known."""
        memory = recall(self._project)
        self._setup = (memory.parameters, memory.lost)
        for layer in filter(is_alive, self._layers):
            for signal, slot in self._connections(layer):
                signal.disconnect(slot)
        values = [one for value in memory.parameters.values() for one in _as_list(value) if isinstance(one, str)]
        self._layers = [layer for value in set(values) if (layer := self._project.mapLayer(value)) is not None]
        for layer in self._layers:
            for signal, slot in self._connections(layer):
                signal.connect(slot)
        paths = [value.partition("|")[0] for value in values if os.path.isabs(value)]
        self._files = [*paths, *(str(path) for layer in self._layers if (path := file_of(layer)))]
        self._stamps = self._current_stamps()

    def look(self, *_: object) -> None:
        memory, stamps = recall(self._project), self._current_stamps()
        is_other_setup, are_other_records = (memory.parameters, memory.lost) != self._setup, stamps != self._stamps
        for layer in filter(is_alive, self._layers if are_other_records else ()):
            path = str(file_of(layer))
            # QGIS goes on with what it first knew of a file. A table's file is read directly, and is slow to reload.
            if stamps.get(path) != self._stamps.get(path) and not (layer.isEditable() or is_table_file(path)):
                _reload(layer)
        if is_other_setup or are_other_records:
            self.start_afresh()
        if are_other_records:
            self.records_changed.emit()
        if is_other_setup:
            self.setup_changed.emit()

    def stop(self) -> None:
        self._timer.stop()
        self.blockSignals(True)

    def _connections(self, layer: QgsMapLayer) -> list[tuple[Any, Any]]:
        signals, on_commit = [layer.crsChanged, layer.dataSourceChanged], []
        if isinstance(layer, QgsVectorLayer):
            signals += [layer.layerModified, layer.afterRollBack, layer.subsetStringChanged]
            on_commit = [(layer.afterCommitChanges, self.look)]  # or the next poll would redraw a second time
        return [(signal, self.records_changed) for signal in signals] + on_commit

    def _current_stamps(self) -> dict[str, object]:
        return {"today": datetime.date.today(), **{file: _stamp(file) for file in self._files}}


def _reload(layer: QgsMapLayer) -> None:
    """Reads a layer's file anew. A GeoPackage keeps its selection, as its ids do not shift; QGIS 3.40 drops it."""
    selected = layer.selectedFeatureIds() if isinstance(layer, QgsVectorLayer) and layer.storageType() == "GPKG" else []
    layer.reload()
    if selected:
        layer.selectByIds(selected)


def _as_list(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _stamp(path: str) -> list[tuple[int, int]]:
    """The times and sizes of a file, and of those beside it in which a GeoPackage or a shapefile changes."""
    stamps = []
    for file in (path, f"{path}-wal", path.removesuffix(".shp") + ".dbf"):
        with suppress(OSError):
            if (status := os.stat(file)).st_size:  # merely reading a GeoPackage may leave an empty -wal
                stamps.append((status.st_mtime_ns, status.st_size))
    return stamps
