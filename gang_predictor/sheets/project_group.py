"""A set of sheets' layers and layouts in a project, as one dated group."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject

from ..core.text import tr
from ..gis.layers import file_of
from ..gis.names import free_name
from .layout.layers import SheetLayers

GEOPACKAGE = "briefing.gpkg"  # a group that holds layers of this file is a briefing's
LAYOUT_PROPERTY = "gang_predictor/layout"  # marks a group as ours, and names its first layout
OUR_LAYER = "gang_predictor/sheet"  # marks a layer that was added with the sheets


def list_layers(
    project: QgsProject, name: str, layers: SheetLayers, rasters: Sequence[QgsMapLayer], alone: bool
) -> str:
    """Adds the sheets' layers to a project as a group, and gives its name, which is made unique.

    Their camps and other background are ticked only if the sheets are `alone` in the project.
    """
    root = project.layerTreeRoot()
    for earlier in _our_groups(project):
        earlier.setItemVisibilityChecked(False)
        earlier.setExpanded(False)
    name = free_name(name, lambda taken: root.findGroup(taken) or project.layoutManager().layoutByName(taken))
    group = root.insertGroup(0, name)
    group.setCustomProperty(LAYOUT_PROPERTY, name)
    _add(project, group, layers.results)
    background = [layer for layer in layers.stack() if layer not in layers.results and not project.mapLayer(layer.id())]
    for title, members, ticked in ((tr("Rasters"), rasters, False), (tr("Sheet background"), background, alone)):
        if members:
            subgroup = group.addGroup(title)
            _add(project, subgroup, members)
            subgroup.setExpanded(False)
            subgroup.setItemVisibilityChecked(ticked)
    group.setExpanded(False)
    group.setExpanded(True)  # the panel shows a group that was inserted empty as closed
    return name


def layout_name(group: str, first_page: int) -> str:
    """The name of one of a group's layouts. It has no words, so that it can be found in any language."""
    return group if first_page == 1 else f"{group} [{first_page}…]"


def release(project: QgsProject, files: Collection[Path]) -> None:
    """Removes from a project the layers that read these files, which have been replaced, and their sheets' layouts."""
    paths = {file.resolve() for file in files}
    loaded = {layer.id() for layer in project.mapLayers().values() if file_of(layer) in paths}
    for group in _our_groups(project):
        if loaded.intersection(group.findLayerIds()):
            _remove(project, group, loaded)
    project.removeMapLayers([layer for layer in loaded if project.mapLayer(layer)])


def remove_earlier_briefings(project: QgsProject, keep: int) -> None:
    """Removes all but the newest few briefings from a project. Their files stay.

    So does any briefing whose group or layout the analyst has renamed, or added a layer to.
    """
    briefings = [(group, folder) for group in _our_groups(project) if (folder := _briefing_folder(group))]
    for group, folder in briefings[keep:]:
        name, layers = group.customProperty(LAYOUT_PROPERTY), _layers(group)
        is_ours = [one.customProperty(OUR_LAYER) or folder in (file_of(one) or Path()).parents for one in layers]
        if group.name() == name and project.layoutManager().layoutByName(name) and all(is_ours):
            _remove(project, group, {layer.id() for layer in layers})


def _briefing_folder(group: QgsLayerTreeGroup) -> Path | None:
    return next((file.parent for file in map(file_of, _layers(group)) if file and file.name == GEOPACKAGE), None)


def _remove(project: QgsProject, group: QgsLayerTreeGroup, layer_ids: Collection[str]) -> None:
    its_layouts = re.escape(group.customProperty(LAYOUT_PROPERTY)) + r"( \[\d+…\])?"
    for layout in project.layoutManager().printLayouts():
        if re.fullmatch(its_layouts, layout.name()):
            project.layoutManager().removeLayout(layout)
    project.removeMapLayers(
        [one.id() for one in _layers(group) if one.id() in layer_ids or one.customProperty(OUR_LAYER)]
    )
    if not _layers(group):  # else the analyst keeps something in it
        group.parent().removeChildNode(group)


def _our_groups(project: QgsProject) -> list[QgsLayerTreeGroup]:
    return [group for group in project.layerTreeRoot().findGroups(True) if group.customProperty(LAYOUT_PROPERTY)]


def _layers(group: QgsLayerTreeGroup) -> list[QgsMapLayer]:
    return [node.layer() for node in group.findLayers() if node.layer() is not None]


def _add(project: QgsProject, group: QgsLayerTreeGroup, layers: Sequence[QgsMapLayer]) -> None:
    for layer in layers:
        layer.setCustomProperty(OUR_LAYER, True)
        group.addLayer(project.addMapLayer(layer, False))
