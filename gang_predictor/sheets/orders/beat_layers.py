"""Beats as layers of a printed map. Their symbols differ in line and pattern, so none needs its colour."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsSymbolLayer, QgsWkbTypes

from ...gis.crs import wgs84
from ...gis.features import Table
from ...patrols.beats import Beat
from ...patrols.styles import BEAT_GREEN
from ..custom_page import MapLayer
from ..layout.symbols import fill_of, line, rule_style


def heavy_outline(width_mm: float, dashes: str = "") -> list[QgsSymbolLayer]:
    """A dark line in a white casing, which leaves the ground inside it readable."""
    return [line("white", width_mm + 0.7), line(BEAT_GREEN, width_mm, dashes)]


def beat_layer(title: str, beats: Iterable[Beat], look: list[QgsSymbolLayer]) -> MapLayer:
    """Some beats in one symbol, which the legend lists under `title`."""
    shapes = [beat.geometry for beat in beats]
    table = Table({}, [()] * len(shapes), shapes, QgsWkbTypes.Type.MultiPolygon, wgs84())
    return MapLayer(title, table, rule_style([(fill_of(*look), "", title)]))


def corners_of(beats: Iterable[Beat]) -> np.ndarray:
    """The longitudes and latitudes (n, 2) that a map must hold to show these beats."""
    return np.concatenate([np.array(beat.shape.convex_hull.exterior.coords) for beat in beats])
