"""The map to work on: the camps, villages, jurisdictions and forest that the project does not draw itself."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTreeNode, QgsMapLayer, QgsNullSymbolRenderer, QgsProject, QgsRasterLayer

from ...core.text import tr
from ...forest.styles import density_style
from ...gis import place_styles
from ..forecasting.ground import Ground, NamedShapes
from ..forecasting.watcher import path_of
from .panel_layers import GROUND, PanelLayers, fill, no_change_to_save

FOREST = "FOREST_DENSITY"
MANY_VILLAGES, VILLAGES_FROM_SCALE = 2000, 400_000  # a state's villages would hide the map, and slow it


class GroundLayers:
    """Draws the set-up's places over the other layers, and its forest under them."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._layers = PanelLayers(project, GROUND, ("CAMPS", "VILLAGES", "JURISDICTIONS"))
        self._shown: dict[str, tuple[NamedShapes, bool]] = {}  # and whether with symbols

    def show(self, ground: Ground, setup: Mapping[str, Any]) -> None:
        """Brings the layers up to date with the places that were read from the set-up's parameters."""
        looks = {
            "CAMPS": ("Point", tr("Camps (panel)"), place_styles.camp_style),
            "VILLAGES": ("Point", tr("Villages (panel)"), place_styles.village_style),
            "JURISDICTIONS": ("MultiPolygon", tr("Jurisdictions (panel)"), place_styles.jurisdiction_style),
        }
        with no_change_to_save(self._project):
            for role, (shape, title, style) in looks.items():
                named = ground.shapes.get(role)
                own = self._drawn_by_project(setup.get(role))
                if not (named and named.rows) or (own is not None and own.labelsEnabled()):
                    self._layers.remove([role])
                    continue
                layer, state = self._layers.layers().get(role), (named, own is None)
                if layer is None or not layer.featureCount() or self._shown.get(role) != state:
                    source = f"{shape}?crs=EPSG:4326&field=name:string"
                    layer = self._layers.new_layer(self._group(), role, source, title) if layer is None else layer
                    style().apply(layer)
                    _rank_names(layer, role)
                    if own is not None:  # the project draws them without their names
                        layer.setRenderer(QgsNullSymbolRenderer())
                    layer.setMinimumScale(VILLAGES_FROM_SCALE)
                    layer.setScaleBasedVisibility(role == "VILLAGES" and len(named.rows) > MANY_VILLAGES)
                    fill(layer, named.crs, named.rows)
                    self._shown[role] = state
            self._show_forest(str(setup.get(FOREST, "")))

    def remove(self) -> None:
        self._layers.remove()

    def _group(self) -> Any:
        return self._layers.group() or self._layers.new_group(tr("Places (drawn by the panel)"))

    def _drawn_by_project(self, value: object) -> Any:
        """The ticked layer that draws an input, which may have been given as that layer or as its file."""
        path, _, table = str(value).partition("|")
        for node in self._project.layerTreeRoot().findLayers():
            layer = node.layer()
            if layer is not None and node.isVisible() and layer.isSpatial() and not layer.customProperty(GROUND):
                is_its_file = path_of(layer) and Path(path_of(layer)) == Path(path) and table in layer.source()
                if layer.id() == value or is_its_file:
                    return layer
        return None

    def _show_forest(self, source: str) -> None:
        """Only for a file. A layer of the project is the analyst's to tick."""
        shown = self._layers.layers().get(FOREST)
        is_wanted = source and not self._project.mapLayer(source) and self._drawn_by_project(source) is None
        if shown is not None and is_wanted and Path(shown.source()) == Path(source):
            return
        self._layers.remove([FOREST])
        if is_wanted and (layer := QgsRasterLayer(source, tr("Forest density (panel)"))).isValid():
            density_style().apply(layer)
            layer.setCustomProperty(GROUND, FOREST)
            self._project.layerTreeRoot().addLayer(self._project.addMapLayer(layer, False)).setExpanded(False)


def _rank_names(layer: Any, role: str) -> None:
    """A camp keeps its name wherever villages crowd it, and their dots push no name away."""
    names = layer.labeling().settings()
    if role == "CAMPS":
        names.priority = 8
    elif role == "VILLAGES":
        names.priority = 3
        names.obstacleSettings().setIsObstacle(False)
    layer.labeling().setSettings(names)


def put_beneath(project: QgsProject, raster: QgsMapLayer) -> None:
    """Moves a raster that covers points, lines or outlines to just under the last of them."""
    root = project.layerTreeRoot()
    node: QgsLayerTreeNode | None = root.findLayer(raster)
    order = root.findLayers()
    drawn = [one for one in order if (layer := one.layer()) and layer.isSpatial() and hasattr(layer, "fields")]
    if node is not None and drawn and order.index(node) < order.index(drawn[-1]):
        last = drawn[-1]
        while last.parent() is not root:
            last = last.parent()
        root.insertChildNode(root.children().index(last) + 1, node.clone())
        node.parent().removeChildNode(node)
