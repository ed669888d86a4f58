"""Styles by top area: zone 1 red, the last zone yellow, the rest clear."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCategorizedSymbolRenderer, QgsFillSymbol, QgsRendererCategory
from qgis.PyQt.QtGui import QColor

from ..core.percentages import percentages
from ..core.text import disclaimer, km2, percent, tr
from ..core.zones import Zone
from ..gis.qml import Style
from .gang_maps import GangMap

RED, YELLOW = (215, 25, 28), (255, 221, 0)
OPACITY = 0.6


def zone_colour(number: int, zone_count: int) -> QColor:
    """Red for zone 1, yellow for the last zone, and shades between them for the others."""
    toward_yellow = (number - 1) / max(zone_count - 1, 1)
    return QColor(*(round(red + toward_yellow * (yellow - red)) for red, yellow in zip(RED, YELLOW)))


def zone_label(zone: Zone, share: str = "") -> str:
    """A zone in words. `share` is its probability as written, if that was rounded together with others."""
    area, share = km2(zone.area_km2), share or percent(zone.probability)
    return tr("Zone {number}: {area}, probability {probability}", number=zone.number, area=area, probability=share)


def zone_labels(zones: Sequence[Zone]) -> list[str]:
    """A line for each zone, and last one for the rest of the map. Their percentages add to 100."""
    *shares, rest = percentages([zone.probability for zone in zones])
    return [*map(zone_label, zones, shares), tr("Elsewhere: probability {share}", share=rest)]


def surface_style(gang_map: GangMap) -> Style:
    """The style of a forecast's raster: each zone's cells in its colour, with its probability in the legend."""
    clear, labels = QColor(0, 0, 0, 0), zone_labels(gang_map.zones)
    ceilings = [math.inf, *(zone.floor for zone in gang_map.zones)]
    steps = [
        # No cell is negative: this class only carries its words into every legend.
        (-1, clear, disclaimer()),
        (ceilings[-1], clear, labels[-1]),
    ]
    for zone, ceiling, label in reversed(list(zip(gang_map.zones, ceilings, labels))):
        steps.append((ceiling, zone_colour(zone.number, len(gang_map.sizes.totals)), label))
    return Style.of_steps(steps, float(gang_map.surface.max()), OPACITY)


def outline_style(gang_map: GangMap) -> Style:
    """Outlines for zone polygons, which lie over their own density and take their fill from it."""
    categories = []
    for zone, label in zip(gang_map.zones, zone_labels(gang_map.zones)):
        colour = zone_colour(zone.number, len(gang_map.sizes.totals)).darker(140).name()
        symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": colour, "outline_width": "0.35"})
        categories.append(QgsRendererCategory(zone.number, symbol, label))
    return Style.of_vector(QgsCategorizedSymbolRenderer("zone", categories))
