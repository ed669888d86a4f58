"""Styles for the panel's layers. They are saved with the project, so their legends hold no figure."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...forecast.zone_styles import OPACITY, zone_colour
from ...gis.place_styles import CAMP_BLUE, TIP_PURPLE, labelled, marker
from ...gis.qml import Style

EARLIER, LAST, NEXT = "earlier", "last", "next"
ORDERED, PINNED, BARRED, CHOSEN = "ordered", "pinned", "barred", "chosen"
CHOSEN_BLUE = "#00b7eb"


def zone_style(count: int) -> Style:
    """A colour for each of `count` zones, by the field "zone"."""
    categories = []
    for number in range(1, count + 1):
        symbol = QgsFillSymbol.createSimple({"color": zone_colour(number, count).name(), "outline_style": "no"})
        symbol.setOpacity(OPACITY)
        categories.append(QgsRendererCategory(number, symbol, tr("Zone {number}", number=number)))
    return Style.of_vector(QgsCategorizedSymbolRenderer("zone", categories))


def tip_square_style() -> Style:
    """A dashed purple outline, which is left out of every print layout."""
    renderer = QgsRuleBasedRenderer(_area(TIP_PURPLE, 0.6, line="dash"))
    (rule,) = renderer.rootRule().children()
    rule.setFilterExpression("@layout_name IS NULL")
    rule.setLabel(tr("On screen only"))
    return Style.of_vector(renderer)


def beat_style() -> Style:
    """Outlines by the field "kind", labelled with the field "party"."""
    categories = [
        QgsRendererCategory(ORDERED, _area(CAMP_BLUE, 0.8), tr("Ordered")),
        QgsRendererCategory(PINNED, _area(CAMP_BLUE, 0.8, "dense6"), tr("Pinned")),
        QgsRendererCategory(BARRED, _area("#4d4d4d", 0.4, "diagonal_x"), tr("Barred")),
        QgsRendererCategory(CHOSEN, _area(CHOSEN_BLUE, 1.4), tr("Chosen")),
    ]
    text = QgsTextFormat()
    text.setSize(12)
    text.setColor(QColor(CAMP_BLUE))
    parties = labelled('"party"', text, priority=10)
    parties.placement, parties.displayAll = QgsPalLayerSettings.Placement.Horizontal, True
    parties.obstacleSettings().setIsObstacle(False)  # or a camp in a beat would lose its name
    return Style.of_vector(QgsCategorizedSymbolRenderer("kind", categories), QgsVectorLayerSimpleLabeling(parties))


def _area(colour: str, width_mm: float, fill: str = "no", line: str = "solid") -> QgsFillSymbol:
    outline = {"outline_color": colour, "outline_width": str(width_mm), "outline_style": line}
    return QgsFillSymbol.createSimple({"style": fill, "color": colour, **outline})


def sighting_style() -> Style:
    """Points by the field "kind", labelled with the field "date"."""
    categories = [
        QgsRendererCategory(NEXT, marker("star", "#0057d9", 6, edge_mm=0.4), tr("Seen next")),
        QgsRendererCategory(LAST, marker("circle", "#1a1a1a", 3.6, edge_mm=0.7), tr("Last sighting")),
        QgsRendererCategory(EARLIER, marker("circle", "white", 1.2, "#1a1a1a", 0.25), tr("Earlier sighting")),
    ]
    text = QgsTextFormat()
    text.setSize(9)
    dates = labelled('"date"', text, priority=9)
    return Style.of_vector(QgsCategorizedSymbolRenderer("kind", categories), QgsVectorLayerSimpleLabeling(dates))
