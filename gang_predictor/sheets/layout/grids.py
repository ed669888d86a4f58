"""A map's MGRS grid and its ticks of latitude and longitude."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsLayoutItemMap, QgsLayoutItemMapGrid, QgsLineSymbol
from shapely.geometry import LineString, Polygon, box

from ...core.text import tr
from ...gis.crs import wgs84
from ...gis.mgrs import LETTERS
from . import grid_options as option
from . import scales
from .lettering import TextStyle
from .pieces import Stroke
from .views import MapView, utm_crs

GRATICULE_MM = 32.0  # the least spacing of its ticks
GRID_BLUE, LINE_MM, EDGE_MM = "#1d3f66", 0.18, 0.5  # solid and dark, or a photocopier drops the lines
FIGURE_MM = 5.0  # half the width of a figure in the margin
KM_PER_DEGREE = 111.2
ANYWHERE = np.array([-1e9, 1e9])
POINTS_ON_A_LINE = 5  # the lines of a neighbouring zone are slightly bent
DEGREES_MINUTES = (
    "with_variable('minutes', round(abs(@grid_number) * 60), "
    "concat(@minutes // 60, '°', lpad(@minutes % 60, 2, '0'), '′', "
    "if(@grid_axis = 'x', if(@grid_number < 0, 'W', 'E'), if(@grid_number < 0, 'S', 'N'))))"
)


def add_grids(item: QgsLayoutItemMap, view: MapView, type_scale: float) -> None:
    """Adds the UTM grid, figured at the left and the foot, and ticks of degrees at the top and the right.

    A map with two zones gets only their figures here, the eastern one's at the right. Its lines are `split_grid`'s.
    """
    grids, is_split, room = [], len(view.grid_zones) > 1, FIGURE_MM * view.km_per_mm
    (west, south), (east, north) = view.corners_km
    # A figure at the side that came nearer to a corner would run into those at the head or the foot.
    left, right = (view.crs.to_lonlat(np.array([(x, south + room), (x, north - room)])) for x in (west, east))
    for zone, side, ends in zip(view.grid_zones, (option.LEFT, option.RIGHT), (left, right)):
        crs, figures = utm_crs(zone, view.crs), TextStyle(6.5 * type_scale, True, GRID_BLUE)
        name, eastings = f"UTM {_zone_name(zone, view)}", ANYWHERE
        grid = _grid(item, name, crs.crs, 1000 * view.grid_km, figures, (side, option.BOTTOM))
        grid.setLineSymbol(QgsLineSymbol.createSimple({"color": GRID_BLUE, "width": str(LINE_MM)}))
        if is_split:
            grid.setStyle(option.NO_LINES)
            edge = crs.to_km(_zone_edge(view))[0, 0]
            eastings = 1000 * np.array([0, edge - room] if side == option.LEFT else [edge + room, 1e6])
        grid.setAnnotationExpression(only_within(_figures_in(zone), eastings, 1000 * crs.to_km(ends)[:, 1]))
        grids.append(grid)
    graticule = new_graticule(item, view, GRATICULE_MM * view.km_per_mm, TextStyle(6.5 * type_scale))
    graticule.setAnnotationExpression(only_within(DEGREES_MINUTES, ys=right[:, 1]))
    graticule.setStyle(option.NO_LINES)
    graticule.setFrameStyle(option.INTERIOR_TICKS)
    graticule.setFrameWidth(2)
    graticule.setFramePenSize(0.25)
    if is_split:
        graticule.setAnnotationPosition(option.INSIDE, option.RIGHT)
    for grid in (*grids, graticule):  # last, as each change to a grid lays out all that the map has
        item.grids().addGrid(grid)
    item.updateBoundingRect()


def split_grid(view: MapView) -> list[Stroke]:
    """For a map with two UTM zones, their edge and each one's lines up to it, since QGIS cannot cut a grid."""
    if len(view.grid_zones) < 2:
        return []
    room = view.design.map_box
    frame, edge = box(room.left(), room.top(), room.right(), room.bottom()), view.on_page(_zone_edge(view, 0.2))
    (west, south), (east, north) = view.corners_km
    corners = view.crs.to_lonlat(np.array([(west, south), (west, north), (east, south), (east, north)]))
    strokes, step = _strokes(edge, frame, EDGE_MM), view.grid_km
    for zone, far in zip(view.grid_zones, (-1e4, 1e4)):
        crs, side = utm_crs(zone, view.crs), Polygon([*edge, (far, edge[-1, 1]), (far, edge[0, 1])]).intersection(frame)
        reach = crs.to_km(corners)
        low, high = reach.min(axis=0) - step, reach.max(axis=0) + step
        for axis in (0, 1):
            for number in range(math.ceil(low[axis] / step), math.ceil(high[axis] / step)):
                line = np.linspace(low, high, POINTS_ON_A_LINE)
                line[:, axis] = number * step
                strokes += _strokes(view.on_page(crs.to_lonlat(line)), side, LINE_MM)
    return strokes


def grid_note(view: MapView) -> str:
    """The small print that names a map's grid and datum."""
    if not view.grid_zones:
        return tr("Latitude and longitude: WGS 84. The map is too wide for one UTM grid.")
    names, km = [_zone_name(zone, view) for zone in view.grid_zones], view.grid_km
    grid = tr("Grid: UTM zone {zone}, every {km:,.0f} km, figures in km.", zone=names[0], km=km)
    if len(names) > 1:
        grid = tr(
            "Grid: UTM zone {west} (west), UTM zone {east} (east), every {km:,.0f} km.",
            west=names[0],
            east=names[1],
            km=km,
        )
    return grid + "\n" + tr("Datum: WGS 84. The arrow points to true north.")


def new_graticule(item: QgsLayoutItemMap, view: MapView, least_km: float, figures: TextStyle) -> QgsLayoutItemMapGrid:
    """Lines of latitude and longitude at a round spacing of `least_km` or more, not yet added to their map."""
    latitude = float(view.crs.to_lonlat(view.centre_km[None])[0, 1])
    degrees = scales.graticule_degrees(least_km / (KM_PER_DEGREE * max(math.cos(math.radians(latitude)), 0.1)))
    return _grid(item, "WGS 84", wgs84(), degrees, figures, (option.RIGHT, option.TOP))


def only_within(figure: str, xs: np.ndarray = ANYWHERE, ys: np.ndarray = ANYWHERE) -> str:
    """A grid's expression for its figures, which gives none outside these two ranges of its own coordinates."""
    x, y = (
        "@grid_number > {} AND @grid_number < {}".format(*np.where(np.isfinite(ends), ends, ANYWHERE))
        for ends in (xs, ys)
    )
    return f"if(if(@grid_axis = 'x', {x}, {y}), {figure}, '')"


def _zone_name(zone: int, view: MapView) -> str:
    return f"{zone}{'N' if view.crs.name.startswith('EPSG:326') else 'S'}"


def _figures_in(zone: int) -> str:
    """The expression for a line's figure: the MGRS letter of its 100 km column or row, and its km, as in "U 320"."""
    columns, rows = LETTERS[(zone - 1) % 3 * 8 :][:8], (LETTERS[:20] * 2)[0 if zone % 2 else 5 :][:20]
    letter = f"if(@grid_axis = 'x', substr(' {columns}', @km // 100 + 1, 1), substr('{rows}', @km // 100 % 20 + 1, 1))"
    # Northings start again at the equator.
    return f"with_variable('km', (round(@grid_number / 1000) + 10000) % 10000, concat({letter}, ' ', @km))"


def _zone_edge(view: MapView, beyond: float = 0.0) -> np.ndarray:
    """Longitudes and latitudes up the edge between a map's two zones, from its foot to its head or `beyond` degrees."""
    longitude = 6.0 * view.grid_zones[0] - 180
    (_, south), (_, north) = view.corners_km
    east = view.crs.to_km(np.array([(longitude, view.crs.to_lonlat(view.centre_km[None])[0, 1])]))[0, 0]
    lowest, highest = view.crs.to_lonlat(np.array([(east, south), (east, north)]))[:, 1]
    return np.linspace((longitude, lowest - beyond), (longitude, highest + beyond), POINTS_ON_A_LINE)


def _strokes(points: np.ndarray, within: Polygon, width: float) -> list[Stroke]:
    cut = LineString(points).intersection(within)
    return [Stroke(tuple(part.coords), GRID_BLUE, width) for part in getattr(cut, "geoms", [cut]) if part.length]


def _grid(
    item: QgsLayoutItemMap, name: str, crs: QgsCoordinateReferenceSystem, step: float, figures: TextStyle, sides: tuple
) -> QgsLayoutItemMapGrid:
    grid = QgsLayoutItemMapGrid(name, item)
    grid.setCrs(crs)
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setAnnotationFormat(option.BY_EXPRESSION)
    grid.setAnnotationTextFormat(figures.text_format())
    grid.setAnnotationFrameDistance(1.1)
    for side in (option.LEFT, option.RIGHT, option.BOTTOM, option.TOP):
        grid.setAnnotationDisplay(option.HIDDEN, side)
    upright, level = sides
    grid.setAnnotationDisplay(option.LATITUDE, upright)
    grid.setAnnotationDirection(option.VERTICAL, upright)
    grid.setAnnotationDisplay(option.LONGITUDE, level)
    grid.setAnnotationEnabled(True)
    return grid
