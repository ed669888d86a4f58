"""The style of a plan on the canvas: each ordered beat in outline, over the forecast."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..gis.place_styles import labelled
from ..gis.qml import Style

BEAT_GREEN = "#0b5d3b"


def plan_style() -> Style:
    """The style of `tables.plan_table`. Each beat is labelled with its party's number."""
    symbol = QgsFillSymbol.createSimple({"color": "11,93,59,25", "outline_color": BEAT_GREEN, "outline_width": "0.8"})
    text = QgsTextFormat()
    text.setColor(QColor(BEAT_GREEN))
    text.setSize(12)
    numbers = labelled('"party"', text, priority=9)
    numbers.placement, numbers.centroidInside = QgsPalLayerSettings.Placement.AroundPoint, True
    return Style.of_vector(QgsSingleSymbolRenderer(symbol), QgsVectorLayerSimpleLabeling(numbers))
