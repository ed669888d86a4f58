"""Memory layers that the panel draws and fills again in place. None of their features is ever saved."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, Qt, pyqtSlot

LIVE, GROUND = "gang_predictor/live", "gang_predictor/ground"  # the properties that mark a group and its layers

Rows = Iterable[Sequence[object]]  # each a geometry, and then the attributes


@contextmanager
def no_change_to_save(project: QgsProject) -> Iterator[None]:
    """What the panel draws inside this does not make QGIS ask to save the project."""
    was_dirty = project.isDirty()
    yield
    project.setDirty(was_dirty)


class PanelLayers:
    """One group of the panel's layers, found in the project by its `mark`. Each layer has a role, such as "zones"."""

    def __init__(self, project: QgsProject, mark: str, roles: Sequence[str]) -> None:
        self._project, self._mark, self._roles = project, mark, list(roles)  # topmost first

    def group(self) -> QgsLayerTreeGroup | None:
        return next((g for g in self._project.layerTreeRoot().findGroups(True) if g.customProperty(self._mark)), None)

    def layers(self) -> dict[str, QgsMapLayer]:
        marked = ((layer.customProperty(self._mark), layer) for layer in self._project.mapLayers().values())
        return {role: layer for role, layer in marked if role}

    def new_group(self, title: str) -> QgsLayerTreeGroup:
        """Adds the group at the top, but under the places, whose symbols a zone would else dim."""
        root = self._project.layerTreeRoot()
        position = next((index + 1 for index, node in enumerate(root.children()) if node.customProperty(GROUND)), 0)
        group = root.insertGroup(position, title)
        group.setCustomProperty(self._mark, True)
        return group

    def new_layer(self, group: QgsLayerTreeGroup, role: str, source: str, title: str) -> QgsVectorLayer:
        """Adds an empty memory layer to the group, in the place of its role."""
        layer = QgsVectorLayer(source, title, "memory")
        layer.setReadOnly(True)
        layer.setCustomProperty(self._mark, role)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # QGIS would warn that its features will be lost
        layer.setCustomProperty("SaveMemoryProvider", False)  # and a popular plugin would save them
        above = set(self.layers()) & set(self._roles[: self._roles.index(role)])
        group.insertLayer(min(len(above), len(group.children())), self._project.addMapLayer(layer, False))
        group.setExpanded(False)
        group.setExpanded(True)  # the Layers panel shows a group that was inserted empty as closed
        return layer

    def remove(self, roles: Iterable[str] | None = None) -> None:
        """Removes these layers, or all, and the group once it is empty."""
        layers = self.layers()
        with no_change_to_save(self._project):
            for role in set(layers).intersection(layers if roles is None else roles):
                layers[role].triggerRepaint()  # the canvas would else go on showing it
                self._project.removeMapLayer(layers[role])
            if (group := self.group()) and not group.children():
                group.parent().removeChildNode(group)


class Repainter(QObject):
    """Repaints a panel's layer once more if it changed while the canvas was drawing it.

    QGIS would else keep that drawing in its cache, and show the old forecast under the new caption.
    """

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._overtaken: set[str] = set()  # the ids of such layers
        canvas.layersChanged.connect(self._watch)
        canvas.mapCanvasRefreshed.connect(self._repaint, Qt.ConnectionType.QueuedConnection)

    def _watch(self) -> None:
        for layer in self._canvas.layers():
            if layer.customProperty(LIVE) or layer.customProperty(GROUND):
                with suppress(TypeError):  # it is connected already
                    layer.repaintRequested.connect(self._note, Qt.ConnectionType.UniqueConnection)

    @pyqtSlot()
    def _note(self) -> None:
        if self._canvas.isDrawing():
            self._overtaken.add(self.sender().id())

    def _repaint(self) -> None:
        overtaken, self._overtaken = self._overtaken, set()
        for layer in self._canvas.layers():
            if layer.id() in overtaken:
                layer.triggerRepaint()


def fill(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, rows: Rows) -> None:
    """Replaces the features of a memory layer."""
    features, fields = [], layer.fields()
    for geometry, *values in rows:
        features.append(QgsFeature(fields))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(values)
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    if layer.crs() != crs:
        layer.setCrs(crs)
    layer.setOpacity(1)
    layer.updateExtents()
    layer.triggerRepaint()
