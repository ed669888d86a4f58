"""The style of a plan on the canvas: each ordered beat in outline, over the forecast."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings

from ..forecast.sectors.styles import area_labels, area_style
from ..gis.qml import Style

BEAT_GREEN = "#0b5d3b"


def plan_style() -> Style:
    """The style of `tables.plan_table`. Each beat is labelled with its party's number."""
    numbers = area_labels("party", BEAT_GREEN, 12, priority=9)
    numbers.placement = QgsPalLayerSettings.Placement.AroundPoint
    return area_style({"color": "11,93,59,25", "outline_color": BEAT_GREEN, "outline_width": "0.8"}, numbers)
