"""A layout's map item, tied to its ground, and its scale bar."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np
from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutObject,
    QgsLineSymbol,
    QgsRectangle,
    QgsUnitTypes,
)

from ...core.text import tr
from ...gis.crs import WorkingCrs
from . import scales as map_scales
from .lettering import INK, TextStyle
from .views import MapView


def lock_map(item: QgsLayoutItemMap, crs: WorkingCrs, corners_km: np.ndarray, variables: Mapping) -> None:
    """Locks a map to its ground and its own layers. One from a template would else draw the project's tips."""
    properties = item.dataDefinedProperties()
    for chooser in (QgsLayoutObject.DataDefinedProperty.MapLayers, QgsLayoutObject.DataDefinedProperty.MapStylePreset):
        properties.property(chooser).setActive(False)
    item.setFollowVisibilityPreset(False)
    item.setDrawAnnotations(False)
    item.setAtlasDriven(False)
    item.setMapRotation(0)
    for grid in item.grids().asList():
        item.grids().removeGrid(grid.id())
    item.setKeepLayerSet(True)
    item.setLayerStyleOverrides({})
    item.setCrs(crs.crs)
    item.zoomToExtent(QgsRectangle(*(corners_km.ravel() / crs.km_per_unit).tolist()))
    QgsExpressionContextUtils.setLayoutItemVariables(item, dict(variables))


def fill_scale_bar(bar: QgsLayoutItemScaleBar, main_map: QgsLayoutItemMap, view: MapView, type_scale: float) -> None:
    """Sets a scale bar to a round number of km that is up to 44 mm long on A4."""
    whole_km = map_scales.round_down(44 * type_scale * view.km_per_mm, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))
    leading = round(whole_km / 10 ** math.floor(math.log10(whole_km)), 1)
    segments = {1: 2, 1.5: 3, 2.5: 5, 3: 3, 5: 5, 6: 3}.get(leading, 4)
    bar.setStyle("Single Box")
    bar.setLinkedMap(main_map)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel(tr("km"))
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(segments)
    bar.setUnitsPerSegment(whole_km / segments)
    bar.setTextFormat(TextStyle(6.5 * type_scale).text_format(tr("km")))
    bar.setLineSymbol(QgsLineSymbol.createSimple({"color": INK, "width": "0.2", "joinstyle": "miter"}))
    bar.setHeight(1.3 * type_scale)
    bar.setLabelBarSpace(0.8)
    bar.setBoxContentSpace(0.5)
    bar.attemptResize(bar.minimumSize())
