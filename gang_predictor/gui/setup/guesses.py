"""What the set-up asks for, and which of the project's layers each input probably is."""

from __future__ import annotations

import re
from dataclasses import dataclass

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...records.columns.header import NUMBERED_FIELD
from ...records.formats.worksheet import ROWS_SEARCHED
from ...records.parse.headings import Role, meaning_of, words_of
from ...sheets.project_group import LAYOUT_PROPERTY
from ..canvas.live_layers import LIVE

REGISTER, POLYGONS, RASTER = "register", "polygons", "raster"
ENTRIES = "gang_predictor/entries"  # marks a layer of the panel's own entries


@dataclass(frozen=True)
class SetupInput:
    """One input of the set-up, and how its layer is known."""

    parameter: str
    kind: str
    words: str  # a pattern for its layer's name, in English or Hindi


# A layer goes to the first input that its name fits. Tips lead, so that "Sighting tips" are never taken for sightings.
INPUTS = (
    SetupInput("TIPS", REGISTER, r"\b(tip|tips|tipoffs?|inform(er|ant)s?|intel\w*)\b|मुखबिर|सूचना"),
    SetupInput("INCIDENTS", REGISTER, r"\b(incident|attack|encounter)s?\b|घटना"),
    SetupInput("CAMPS", REGISTER, r"\b(camp|picket|outpost|post)s?\b|कैंप|कैम्प|शिविर|चौकी"),
    SetupInput("SIGHTINGS", REGISTER, r"\b(sighting|movement|seen)s?\b|साइटिंग|देख|दिख|गतिविधि"),
    SetupInput("FOREST_DENSITY", RASTER, r"\b(forest|tree|jungle)s? (density|share)\b|^density\b|घनत्व"),
    SetupInput("JURISDICTIONS", POLYGONS, r"\b(jurisdiction|district|thana|station|division)s?\b|जिल|थान|क्षेत्राधिकार"),
    SetupInput("STUDY_AREA", POLYGONS, r"\b(boundary|study area|aoi|state)\b|सीमा|राज्य"),
)


def candidates(project: QgsProject, kind: str) -> list[QgsMapLayer]:
    """The project's layers of a kind, topmost first, without the plugin's own results."""
    root = project.layerTreeRoot()
    groups = [group for group in root.findGroups(True) if any(map(group.customProperty, (LIVE, LAYOUT_PROPERTY)))]
    results = {layer_id for group in groups for layer_id in group.findLayerIds()}
    layers = (node.layer() for node in root.findLayers() if node.layerId() not in results)
    return [layer for layer in dict.fromkeys(layers) if _kind_of(layer) == kind and not layer.customProperty(ENTRIES)]


def guess_inputs(project: QgsProject) -> dict[str, str]:
    """Layer ids by parameter: by the layers' names, and for the sightings also by their columns."""
    guessed: dict[str, str] = {}
    named: set[str] = set()
    for wanted in INPUTS:
        for layer in candidates(project, wanted.kind):
            if layer.id() not in named and re.search(wanted.words, " ".join(words_of(layer.name()))):
                guessed.setdefault(wanted.parameter, layer.id())
                named.add(layer.id())
    unnamed = [layer for layer in candidates(project, REGISTER) if layer.id() not in named]
    if dated := list(filter(_likeness_to_sightings, unnamed)):
        guessed.setdefault("SIGHTINGS", max(dated, key=_likeness_to_sightings).id())
    return guessed


def _likeness_to_sightings(layer: QgsVectorLayer) -> int:
    headings = layer.fields().names()
    if any(map(NUMBERED_FIELD.fullmatch, headings)):  # QGIS missed them, under a title or in a sheet of text
        top = layer.getFeatures(QgsFeatureRequest().setLimit(ROWS_SEARCHED))
        headings += [cell for row in top for cell in row.attributes() if isinstance(cell, str)]
    roles = {meaning.role for heading in headings if (meaning := meaning_of(heading))}
    return 0 if Role.DATE not in roles else 1 + (Role.GANG in roles)


def _kind_of(layer: QgsMapLayer | None) -> str:
    if layer is None or not layer.isValid():
        return ""
    if isinstance(layer, QgsRasterLayer):
        return RASTER if layer.providerType() == "gdal" else ""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    shapes = QgsWkbTypes.GeometryType
    return {shapes.PolygonGeometry: POLYGONS, shapes.LineGeometry: ""}.get(layer.geometryType(), REGISTER)
