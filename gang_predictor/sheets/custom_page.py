"""A page that is not a gang's, such as an order or a cover, described without any layout."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ..gis.features import Table
from ..gis.qml import Style
from .text.blocks import TextBlock


@dataclass(frozen=True, eq=False)
class MapLayer:
    """Features to draw over the shared ground. Each symbol of the style that has a label is listed in the legend."""

    title: str
    table: Table
    style: Style


@dataclass(frozen=True, eq=False)
class MapTag:
    """A few words that name an area. They are placed before any other label, so they are never left out."""

    text: str
    shape: QgsGeometry  # polygons, in WGS 84


@dataclass(frozen=True, eq=False)
class CustomMap:
    """What a custom page's map shows, over the camps, villages, boundaries and forest that all pages share."""

    needed: np.ndarray  # longitudes and latitudes (n, 2) that must be on the map
    layers: Sequence[MapLayer] = ()  # topmost first
    wanted: np.ndarray | None = None  # further points, the most wanted first, shown if the scale suffers little
    tags: Sequence[MapTag] = ()
    ringed_camps: Sequence[int] = ()  # by their index among the camps
    references: Sequence[str] = ()  # the MGRS references that the text gives, which decide the grid's zone
    without: Collection[str] = ()  # shared layers to leave off, such as `tables.CAMPS`
    grid_mm: float = 15.0  # the least spacing of the grid's lines on the paper


@dataclass(frozen=True, eq=False)
class CustomPage:
    """A page with a heading, some blocks of text and perhaps a map, for `PagePrinter.arrange`.

    The printer adds the marking, the notice, and a map's grid, scale, legend and locator. Text that does not fit
    continues on a further page.

    >>> from gang_predictor.sheets.text.blocks import NEWS
    >>> page = CustomPage("District pack", "Northmark", datetime.date(2020, 1, 1), [TextBlock(NEWS, "All is quiet.")])
    >>> page.map is None
    True
    """

    title: str  # the small line above the heading
    heading: str
    date: datetime.date
    blocks: Sequence[TextBlock]
    map: CustomMap | None = None
    handling: str = ""  # who may hold the page, such as "Field copy"
