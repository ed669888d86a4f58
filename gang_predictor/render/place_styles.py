"""Styles for boundaries, camps, villages, sightings and tips."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .qml import Style


def boundary_style() -> Style:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#4d4d4d", "outline_width": "0.5"})
    return Style.of_vector(QgsSingleSymbolRenderer(symbol))


def camp_style() -> Style:
    return Style.of_vector(_marker("triangle", "#14306b", 3.2), _names("#14306b", 8))


def village_style() -> Style:
    return Style.of_vector(_marker("square", "#707070", 1.3), _names("#606060", 7))


def sighting_style() -> Style:
    return Style.of_vector(_marker("circle", "#1a1a1a", 1.6))


def tip_style() -> Style:
    return Style.of_vector(_marker("diamond", "#7b3294", 2.6))


def _marker(shape: str, colour: str, size_mm: float) -> QgsSingleSymbolRenderer:
    look = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": "white", "outline_width": "0.2"}
    return QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look))


def _names(colour: str, points: float) -> QgsVectorLayerSimpleLabeling:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text = QgsTextFormat()
    text.setColor(QColor(colour))
    text.setSize(points)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = "name"
    settings.dist = 1.5
    settings.setFormat(text)
    return QgsVectorLayerSimpleLabeling(settings)
