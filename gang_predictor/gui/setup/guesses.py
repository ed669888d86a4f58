"""What the set-up asks for, and which of the project's layers each input probably is."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core.register_kinds import REGISTERS, SIGHTINGS, RegisterKind
from ...records.columns.header import NUMBERED_FIELD
from ...records.formats.worksheet import ROWS_SEARCHED
from ...records.parse.headings import Role, meaning_of, words_of
from ...sheets.project_group import LAYOUT_PROPERTY
from ..canvas.panel_layers import GROUND, LIVE

TABLE, LINES, POLYGONS, RASTER = "table", "lines", "polygons", "raster"  # a table may have points
ENTRIES = "gang_predictor/entries"  # marks a layer of the panel's entries, as earlier releases loaded them


@dataclass(frozen=True)
class SetupInput:
    """One input of the set-up: its parameter, the shapes that its layer may have, and whether a name fits it."""

    parameter: str
    shapes: tuple[str, ...]
    is_named_in: Callable[[str], object]
    parts: tuple[str, ...] = ()  # the parameters that name parts of its layer, and so go when another is chosen

    @classmethod
    def of_register(cls, kind: RegisterKind) -> SetupInput:
        return cls(kind.parameter, (TABLE, LINES) if kind.takes_tracks else (TABLE,), kind.is_named_in, kind.settings)

    @classmethod
    def of_map(cls, parameter: str, shape: str, pattern: str, *parts: str) -> SetupInput:
        return cls(parameter, (shape,), lambda name: re.search(pattern, " ".join(words_of(name))), parts)


def setup_inputs() -> list[SetupInput]:
    """Every register, and then the maps. A layer is guessed to be the first that its name fits."""
    areas = r"\b(jurisdiction|district|thana|station|division)s?\b|जिल|थान|क्षेत्राधिकार"
    return [
        *map(SetupInput.of_register, REGISTERS),
        SetupInput.of_map("FOREST_DENSITY", RASTER, r"\b(forest|tree|jungle)s? (density|share)\b|^density\b|घनत्व"),
        SetupInput.of_map("LAYERS", LINES, r"\b(road|highway)s?\b|सड\u093c?क|मार्ग"),
        SetupInput.of_map("BEATS", POLYGONS, r"\bbeats?\b|बीट", "BEAT_FIELD", "PINNED", "BARRED"),
        SetupInput.of_map("JURISDICTIONS", POLYGONS, areas, "JURISDICTION_FIELD"),
        SetupInput.of_map("STUDY_AREA", POLYGONS, r"\b(boundary|study area|aoi|state)\b|सीमा|राज्य"),
    ]


def candidates(project: QgsProject, *shapes: str) -> list[QgsMapLayer]:
    """The project's layers of these shapes, topmost first, without those that the plugin drew."""
    root = project.layerTreeRoot()
    groups = [group for group in root.findGroups(True) if any(map(group.customProperty, (LIVE, LAYOUT_PROPERTY)))]
    results = {layer_id for group in groups for layer_id in group.findLayerIds()}
    layers = dict.fromkeys(node.layer() for node in root.findLayers() if node.layerId() not in results)
    return [one for one in layers if _shape_of(one) in shapes and not any(map(one.customProperty, (ENTRIES, GROUND)))]


def guess_inputs(project: QgsProject) -> dict[str, str]:
    """Layer ids by parameter: by the layers' names, and for the sightings also by their columns."""
    guessed: dict[str, str] = {}
    named: set[str] = set()
    for wanted in setup_inputs():
        for layer in candidates(project, *wanted.shapes):
            if layer.id() not in named and wanted.is_named_in(_own_name(layer)):
                guessed.setdefault(wanted.parameter, layer.id())
                named.add(layer.id())
    unnamed = [layer for layer in candidates(project, TABLE) if layer.id() not in named]
    if dated := list(filter(_likeness_to_sightings, unnamed)):
        guessed.setdefault(SIGHTINGS.parameter, max(dated, key=_likeness_to_sightings).id())
    return guessed


def _own_name(layer: QgsMapLayer) -> str:
    """QGIS calls a worksheet "file — worksheet". A workbook of "Sightings and tips" must not make all of them tips."""
    file, _, worksheet = layer.name().rpartition(" — ")
    return worksheet if not file or any(kind.is_named_in(worksheet) for kind in REGISTERS) else layer.name()


def _likeness_to_sightings(layer: QgsVectorLayer) -> int:
    headings = layer.fields().names()
    if any(map(NUMBERED_FIELD.fullmatch, headings)):  # QGIS missed them, under a title or in a sheet of text
        top = layer.getFeatures(QgsFeatureRequest().setLimit(ROWS_SEARCHED))
        headings += [cell for row in top for cell in row.attributes() if isinstance(cell, str)]
    roles = {meaning.role for heading in headings if (meaning := meaning_of(heading))}
    return 0 if Role.DATE not in roles else 1 + (Role.GANG in roles)


def _shape_of(layer: QgsMapLayer | None) -> str:
    if layer is None or not layer.isValid():
        return ""
    if isinstance(layer, QgsRasterLayer):
        return RASTER if layer.providerType() == "gdal" else ""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    shapes = QgsWkbTypes.GeometryType
    return {shapes.PolygonGeometry: POLYGONS, shapes.LineGeometry: LINES}.get(layer.geometryType(), TABLE)
