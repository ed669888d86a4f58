"""The style of sectors on the canvas: an outline and a letter, over the forecast that supplies the fill."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...gis.place_styles import labelled
from ...gis.qml import Style

INK = "#3d0a0c"


def sector_style() -> Style:
    """A dark outline with no fill, and each sector's letter."""
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": INK, "outline_width": "0.7"})
    text = QgsTextFormat()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setColor(QColor(INK))
    text.setSize(14)
    letters = labelled('"sector"', text, priority=10)
    letters.placement, letters.displayAll = QgsPalLayerSettings.Placement.OverPoint, True
    letters.centroidInside = letters.centroidWhole = True
    return Style.of_vector(QgsSingleSymbolRenderer(symbol), QgsVectorLayerSimpleLabeling(letters))
