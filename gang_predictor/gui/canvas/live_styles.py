"""Styles for the panel's layers. They are saved with the project, so their legends hold no figure."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsRendererCategory,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ...core.text import tr
from ...forecast.zone_styles import OPACITY, zone_colour
from ...gis.place_styles import labelled, marker
from ...gis.qml import Style

EARLIER, LAST, NEXT = "earlier", "last", "next"


def zone_style(count: int) -> Style:
    categories = []
    for number in range(1, count + 1):
        symbol = QgsFillSymbol.createSimple({"color": zone_colour(number, count).name(), "outline_style": "no"})
        symbol.setOpacity(OPACITY)
        categories.append(QgsRendererCategory(number, symbol, tr("Zone {number}", number=number)))
    return Style.of_vector(QgsCategorizedSymbolRenderer("zone", categories))


def sighting_style() -> Style:
    categories = [
        QgsRendererCategory(NEXT, marker("star", "#0057d9", 6, edge_mm=0.4), tr("Seen next")),
        QgsRendererCategory(LAST, marker("circle", "#1a1a1a", 3.6, edge_mm=0.7), tr("Last sighting")),
        QgsRendererCategory(EARLIER, marker("circle", "white", 1.2, "#1a1a1a", 0.25), tr("Earlier sighting")),
    ]
    text = QgsTextFormat()
    text.setSize(9)
    dates = labelled('"date"', text, priority=9)
    dates.displayAll = True
    return Style.of_vector(QgsCategorizedSymbolRenderer("kind", categories), QgsVectorLayerSimpleLabeling(dates))
