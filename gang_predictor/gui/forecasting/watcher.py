"""Notices whatever would change a forecast: an edited layer, a saved file, another set-up, a new day."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal

from ...records.opening.table_files import TABLE_ENDINGS
from ...toolbox.project_memory import ProjectMemory, recall
from ..widgets import is_alive
from .file_probe import FileProbe

LOOK_EVERY_MS = 1000
PATIENCE_SECONDS = 0.3  # the longest that a click waits for the disk


class InputWatcher(QObject):
    """Knows the project's set-up, and signals when it or one of its layers or files changes.

    Files are polled, because Excel saves by replacing one. That happens on another thread, and only between `start`
    and `stop`. Whatever must open the set-up's files on the interface's thread goes through `look`, which first makes
    sure that their drives answer.
    """

    records_changed = pyqtSignal()
    setup_changed = pyqtSignal()
    reach_changed = pyqtSignal()  # a drive has stopped answering, or answers again
    _probe_ended = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        self.memory = ProjectMemory()  # as last seen; read this, since `recall` asks the disk
        self.unanswered = ""  # a file whose drive does not answer
        self._layers: list[QgsMapLayer] = []
        self._stamps: Mapping[str, object] | None = None  # None until the first answer, which is no change
        self._probe: FileProbe | None = None
        self._waiting: list[Callable[[], object]] = []
        self._timer = QTimer(self, interval=LOOK_EVERY_MS)
        self._timer.timeout.connect(self._poll)
        self._probe_ended.connect(self._take_answer, Qt.ConnectionType.QueuedConnection)
        project.layersRemoved.connect(self._look_if_started, Qt.ConnectionType.QueuedConnection)  # not mid-closing

    def start(self) -> None:
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()

    def close(self) -> None:
        self.stop()
        self.blockSignals(True)

    def reset(self) -> None:
        """Forgets the project that was open."""
        self.memory, self.unanswered, self._stamps, self._probe, self._waiting = ProjectMemory(), "", None, None, []
        self._watch([])

    def look(self, then: Callable[[], object] | None = None) -> None:
        """Looks for changes now. `then` is called once the drives have answered, and never if one has dropped."""
        self._waiting += [then] if then else []
        if self.signalsBlocked():
            return
        paths = self._paths()
        if not (self.unanswered and self._probe is not None and self._probe.paths == paths):
            self._start_probe(paths).join(0 if self.unanswered else PATIENCE_SECONDS)
        self._take_answer()

    def accept_changes(self) -> None:
        """Takes the present state as known, after a change that the panel itself has made."""
        self._stamps = None
        self.look()

    @contextmanager
    def suspended(self) -> Iterator[None]:
        """Notices nothing meanwhile, and catches up at the end."""
        self.blockSignals(True)
        self._probe = None
        try:
            yield
        finally:
            self.blockSignals(False)
            self.look()

    def _look_if_started(self, *_: object) -> None:
        if self._timer.isActive():
            self.look()

    def _poll(self) -> None:
        if self._probe is None and not self.signalsBlocked():
            self._start_probe(self._paths())
        self._take_answer()

    def _start_probe(self, paths: list[str]) -> FileProbe:
        def signal_end() -> None:
            with suppress(RuntimeError):  # the plugin was unloaded meanwhile
                self._probe_ended.emit()

        self._probe = FileProbe(paths, signal_end)
        self._probe.start()
        return self._probe

    def _paths(self) -> list[str]:
        """Every file that the set-up may mean, found without asking the disk."""
        asked: list[str] = []

        def note(path: str) -> bool:
            asked.append(path)
            return False

        memory = recall(self._project, note)
        return sorted({*asked, *map(path_of, self._layers_of(memory))} - {""})

    def _take_answer(self) -> None:
        if (probe := self._probe) is None or not (probe.has_ended or probe.unanswered):
            return
        if probe.has_ended:
            self._probe = None
            if probe.paths != (paths := self._paths()):  # the set-up changed while the disk was asked
                self._start_probe(paths)
                return
        was_unanswered, self.unanswered = bool(self.unanswered), probe.unanswered
        if self.unanswered:
            self._waiting.clear()
        else:
            self._compare(probe)
        if was_unanswered != bool(self.unanswered):
            self.reach_changed.emit()
        while self._waiting:
            self._waiting.pop(0)()

    def _compare(self, probe: FileProbe) -> None:
        memory = recall(self._project, probe.stamps.__contains__)
        layers = self._layers_of(memory)
        files = [*(text.partition("|")[0] for text in _texts_of(memory)), *map(path_of, layers)]
        stamps = {"today": datetime.date.today(), **{file: probe.stamps.get(file) for file in files}}
        earlier, is_other_setup = self._stamps, memory != self.memory
        changed = {name for name in stamps if earlier and name in earlier and stamps[name] != earlier[name]}
        self.memory, self._stamps = memory, stamps
        for layer in layers:
            path = path_of(layer)
            # QGIS goes on with what it first knew of a file. A table's file is read directly, and is slow to reload.
            if path in changed and not (layer.isEditable() or path.lower().endswith(TABLE_ENDINGS)):
                _reload(layer)
        self._watch(layers)
        if changed:
            self.records_changed.emit()
        if is_other_setup and earlier:
            self.setup_changed.emit()

    def _layers_of(self, memory: ProjectMemory) -> list[QgsMapLayer]:
        layers = map(self._project.mapLayer, dict.fromkeys(_texts_of(memory)))
        return [layer for layer in layers if layer is not None]

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        if layers != self._layers:
            for layer in filter(is_alive, self._layers):
                for signal, slot in self._connections(layer):
                    signal.disconnect(slot)
            self._layers = layers
            for layer in layers:
                for signal, slot in self._connections(layer):
                    signal.connect(slot)

    def _connections(self, layer: QgsMapLayer) -> list[tuple[Any, Any]]:
        signals, on_commit = [layer.crsChanged, layer.dataSourceChanged], []
        if isinstance(layer, QgsVectorLayer):
            signals += [layer.layerModified, layer.afterRollBack, layer.subsetStringChanged]
            on_commit = [(layer.afterCommitChanges, self._look_if_started)]  # or the next poll would redraw again
        return [(signal, self.records_changed) for signal in signals] + on_commit


def path_of(layer: QgsMapLayer) -> str:
    """The layer's file as the layer names it, or "" if it has none. The disk is not asked."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    return path if os.path.isabs(path) else ""


def _texts_of(memory: ProjectMemory) -> list[str]:
    values = (one for value in memory.parameters.values() for one in (value if isinstance(value, list) else [value]))
    return [value for value in values if isinstance(value, str)]


def _reload(layer: QgsMapLayer) -> None:
    """Reads a layer's file anew. A GeoPackage keeps its selection, as its ids do not shift; QGIS 3.40 drops it."""
    selected = layer.selectedFeatureIds() if isinstance(layer, QgsVectorLayer) and layer.storageType() == "GPKG" else []
    layer.reload()
    if selected:
        layer.selectByIds(selected)
