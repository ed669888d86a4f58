"""Keeps other layers from contradicting the panel: another forecast's results, and tips while they are hidden."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsLayerTree, QgsLayerTreeNode, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...sheets.project_group import LAYOUT_PROPERTY, OUR_LAYER
from .live_layers import LiveLayers
from .panel_layers import GROUND, LIVE, no_change_to_save

RESULT_COLUMNS = ({"gang", "date", "area_km2", "probability"}, {"party", "beat", "expected", "rests_on_tip"})


class RivalLayers(QObject):
    """Lets one forecast be on the canvas at a time: the panel's or an algorithm's, whichever was ticked or came last.

    The other is only unticked.
    """

    def __init__(self, project: QgsProject, live: LiveLayers, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._live = project, live
        self._was_live_shown = False
        self._is_result: dict[str, bool] = {}  # by layer id
        self._hidden: list[str] = []  # the ids of the tips' layers that were unticked here
        self._strays: list[str] = []  # the ids of new layers that QGIS has put into a group of the plugin's
        self._settling = QTimer(self, singleShot=True)  # QGIS is still arranging the tree when it signals
        self._settling.timeout.connect(self._keep_one)
        project.layerTreeRoot().visibilityChanged.connect(self._settle_soon)
        project.layerTreeRoot().addedChildren.connect(self._note_added)

    def prefer_live(self) -> None:
        """Ticks the panel's forecast, and unticks every other."""
        with no_change_to_save(self._project):
            if group := self._live.group():
                group.setItemVisibilityChecked(True)
            for node in self._shown_results():
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)

    def hide_tips(self, tips: Collection[QgsMapLayer]) -> None:
        with no_change_to_save(self._project):
            for node in self._project.layerTreeRoot().findLayers():
                if node.layer() in tips and node.itemVisibilityChecked():
                    node.setItemVisibilityChecked(False)
                    self._hidden.append(node.layerId())
        self.prefer_live()

    def show_tips(self) -> None:
        with no_change_to_save(self._project):
            for node in self._project.layerTreeRoot().findLayers():
                if node.layerId() in self._hidden:
                    node.setItemVisibilityChecked(True)
        self._hidden.clear()

    def _settle_soon(self, *_: object) -> None:
        self._settling.start()

    def _note_added(self, parent: QgsLayerTreeNode, first: int, last: int) -> None:
        if _is_in_our_group(parent):
            layers = filter(QgsLayerTree.isLayer, parent.children()[first : last + 1])
            self._strays += [node.layerId() for node in layers if node.layerId() not in self._is_result]
        self._settling.start()

    def _lift_strays(self) -> None:
        """QGIS puts a result beside the current layer. In one of our groups it would be unticked with that group."""
        root, strays, self._strays = self._project.layerTreeRoot(), self._strays, []
        for node in [node for node in reversed(root.findLayers()) if node.layerId() in strays]:
            if self._shows_result(node) and not node.layer().customProperty(OUR_LAYER):
                under_places = [index + 1 for index, one in enumerate(root.children()) if one.customProperty(GROUND)]
                root.insertChildNode(max(under_places, default=0), node.clone())
                node.parent().removeChildNode(node)

    def _keep_one(self) -> None:
        self._lift_strays()
        if self._live.is_ticked() and self._shown_results():
            if not self._was_live_shown:
                self.prefer_live()
            elif group := self._live.group():
                group.setItemVisibilityChecked(False)
        self._was_live_shown = self._live.is_ticked()

    def _shown_results(self) -> list[QgsLayerTreeNode]:
        """The visible groups of briefings and patrol maps, and the visible results outside them."""
        root = self._project.layerTreeRoot()
        groups = [group for group in root.findGroups(True) if group.customProperty(LAYOUT_PROPERTY)]
        grouped = {layer_id for group in groups for layer_id in group.findLayerIds()}
        loose = [node for node in root.findLayers() if node.layerId() not in grouped and self._shows_result(node)]
        return [node for node in (*groups, *loose) if node.isVisible()]

    def _shows_result(self, node: QgsLayerTreeNode) -> bool:
        if (layer := node.layer()) is not None and layer.id() not in self._is_result:
            self._is_result[layer.id()] = is_result(layer)
        return self._is_result.get(node.layerId(), False)


def _is_in_our_group(node: QgsLayerTreeNode | None) -> bool:
    marks = (LIVE, GROUND, LAYOUT_PROPERTY)
    return node is not None and (any(map(node.customProperty, marks)) or _is_in_our_group(node.parent()))


def is_result(layer: QgsMapLayer) -> bool:
    """Whether a layer is a forecast, its zones or sectors, or a plan, as an algorithm writes them."""
    if not layer.isValid() or not layer.isSpatial() or layer.customProperty(LIVE):
        return False
    if isinstance(layer, QgsVectorLayer):
        return any(columns <= set(layer.fields().names()) for columns in RESULT_COLUMNS)
    is_file = isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
    return is_file and "SHAPED_BY_TIPS=" in layer.dataProvider().htmlMetadata()
