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
    letters = area_labels("sector", INK, 14, priority=10, bold=True)
    letters.placement = QgsPalLayerSettings.Placement.OverPoint
    letters.displayAll = letters.centroidWhole = True
    return area_style({"style": "no", "outline_color": INK, "outline_width": "0.7"}, letters)


def area_labels(field: str, colour: str, points: float, priority: int, bold: bool = False) -> QgsPalLayerSettings:
    """Labels from a field, each tied to a point inside its area."""
    text = QgsTextFormat()
    if bold:
        font = text.font()
        font.setBold(True)
        text.setFont(font)
    text.setColor(QColor(colour))
    text.setSize(points)
    labels = labelled(f'"{field}"', text, priority)
    labels.centroidInside = True
    return labels


def area_style(look: dict[str, str], labels: QgsPalLayerSettings) -> Style:
    """Labelled areas that share one simple fill, whose properties are `look`."""
    renderer = QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look))
    return Style.of_vector(renderer, QgsVectorLayerSimpleLabeling(labels))
