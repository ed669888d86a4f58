"""The small map that shows where a page's map lies."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFillSymbol, QgsLayoutItemMap, QgsLayoutItemMapOverview, QgsLineSymbol

from ...gis.crs import transform_points
from ...gis.shapes import corners
from .. import tables as data
from . import grid_options as option
from . import symbols
from .grids import DEGREES_MINUTES, new_graticule, only_within
from .layers import SheetLayers, blank_layer
from .lettering import GREY, INK, TextStyle
from .maps import lock_map
from .pagination import PageMap
from .views import MapView


def fill_locator(item: QgsLayoutItemMap, main_map: QgsLayoutItemMap, page_map: PageMap, layers: SheetLayers) -> None:
    """Places a close-up within its gang's whole map, and any other map within the boundaries or the nearby camps."""
    view, whole, layers = page_map.view, page_map.whole, layers.without(page_map.without)
    backdrop = next((name for name in (data.BOUNDARIES, data.JURISDICTIONS) if name in layers.own), data.CAMPS)
    if whole is not None:
        around = [view.crs.to_km(whole.crs.to_lonlat(whole.corners_km))]
    elif backdrop == data.CAMPS:  # not among them all, which a captured order or pack would give away
        around = [view.centre_km + 2.5 * (view.corners_km - view.centre_km)]
    else:
        around = [
            transform_points(view.crs.transform_from(layer.crs()), corners(layer.extent())) * view.crs.km_per_unit
            for layer in layers.named(backdrop)
        ]
    points = np.concatenate([*around, view.corners_km])
    low, high = np.nanmin(points, axis=0), np.nanmax(points, axis=0)
    margin = 0.04 * (high - low)
    lock_map(
        item, view.crs, np.array([low - margin, high + margin]), {**page_map.variables, symbols.LOCATOR_VARIABLE: 1}
    )
    item.setLayers(layers.named(data.SECTORS, backdrop) or [blank_layer()])
    item.setKeepLayerStyles(False)
    if backdrop == data.CAMPS and whole is None:
        _add_meridians(item, view, (low + high) / 2)
    for overview in item.overviews().asList():
        item.overviews().removeOverview(overview.name())
    overview = QgsLayoutItemMapOverview("map", item)
    item.overviews().addOverview(overview)
    overview.setLinkedMap(main_map)
    overview.setFrameSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": INK, "outline_width": "0.35"}))


def _add_meridians(item: QgsLayoutItemMap, view: MapView, centre_km: np.ndarray) -> None:
    width_km = item.extent().width() * view.crs.km_per_unit
    lines = new_graticule(item, view, width_km / 3.5, TextStyle(5, colour=GREY))
    lines.setLineSymbol(QgsLineSymbol.createSimple({"color": "#c8c8c8", "width": "0.1"}))
    lines.setAnnotationPosition(option.INSIDE, option.TOP)
    lines.setAnnotationDisplay(option.HIDDEN, option.RIGHT)
    clear_of_edges = centre_km + np.array([(-0.38, 0), (0.38, 0)]) * width_km
    lines.setAnnotationExpression(only_within(DEGREES_MINUTES, xs=view.crs.to_lonlat(clear_of_edges)[:, 0]))
    item.grids().addGrid(lines)
