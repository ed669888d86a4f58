"""Styles for boundaries, jurisdictions, camps, villages, sightings and tips."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .qml import Style

CAMP_BLUE, TIP_PURPLE = "#14306b", "#7b3294"
WRAP_LETTERS = 28


def boundary_style() -> Style:
    """A grey outline with no fill."""
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#4d4d4d", "outline_width": "0.5"})
    return Style.of_vector(QgsSingleSymbolRenderer(symbol))


def jurisdiction_style() -> Style:
    """A dashed outline, labelled with the field "name" wherever there is room to spare."""
    look = {"style": "no", "outline_color": "#6b6b6b", "outline_width": "0.35", "outline_style": "dash"}
    text = QgsTextFormat()
    text.setColor(QColor("#6b6b6b"))
    text.setSize(10)
    names = labelled('upper("name")', text, priority=2)
    names.placement = QgsPalLayerSettings.Placement.Horizontal
    names.obstacleSettings().setIsObstacle(False)
    return Style.of_vector(
        QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)), QgsVectorLayerSimpleLabeling(names)
    )


def camp_style() -> Style:
    """Blue triangles, labelled with the field "name"."""
    return _points(marker("equilateral_triangle", CAMP_BLUE, 3.4), CAMP_BLUE, 8)


def village_style() -> Style:
    """Small grey squares, labelled with the field "name"."""
    return _points(marker("square", "#707070", 1.3), "#606060", 7)


def sighting_style() -> Style:
    """Black dots."""
    return _points(marker("circle", "#1a1a1a", 1.6))


def tip_style() -> Style:
    """Purple diamonds."""
    return _points(marker("diamond", TIP_PURPLE, 2.6))


def marker(shape: str, colour: str, size_mm: float, edge: str = "white", edge_mm: float = 0.2) -> QgsMarkerSymbol:
    """A point symbol of one of QGIS's simple shapes, with an outline in the colour `edge`."""
    look = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": edge, "outline_width": str(edge_mm)}
    return QgsMarkerSymbol.createSimple(look)


def labelled(expression: str, text: QgsTextFormat, priority: int = 5) -> QgsPalLayerSettings:
    """A label beside its symbol, in a white halo."""
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
    settings.dist, settings.priority, settings.autoWrapLength = 0.4, priority, WRAP_LETTERS
    settings.obstacleSettings().setFactor(priority / 5)  # lesser labels keep off the symbol
    return settings


def _points(symbol: QgsMarkerSymbol, name_colour: str = "", name_points: float = 0) -> Style:
    text = QgsTextFormat()
    text.setColor(QColor(name_colour))
    text.setSize(name_points)
    names = QgsVectorLayerSimpleLabeling(labelled('"name"', text)) if name_colour else None
    return Style.of_vector(QgsSingleSymbolRenderer(symbol), names)
