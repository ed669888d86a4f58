"""Scoring a morning on part of a very large map, which is most of the saving in a whole country's back-test.

A map's zones, its sectors and its scores against a sighting depend only on its densest cells.
"""

from __future__ import annotations

import math

import numpy as np

from .feedback import SILENT, Feedback
from .forecast import Forecast
from .gang_forecaster import GangForecaster
from .grid import Grid, bounds_of, box_around
from .sector_sizes import SectorSizes
from .sectors import DETAIL_KM, Sector, find_sectors
from .zones import top_densities

MANY_CELLS = 100_000  # a smaller map is drawn whole
MARGIN_KM = 115.0  # no kernel is centred farther from the gang's sightings, not even on other groups' ground
SEARCHED = 8  # the search for sectors looks at less ground than this many times zone 1


class WindowedForecaster:
    """Forecasts a morning over the box around the gang's sightings, when no cell that matters can lie outside it.

    Every kernel is centred in that box, so the density only falls from its rim outward. If the rim is thinner than the
    sighting's cell and the zones, then so is all ground beyond. Otherwise the morning is drawn again on the whole grid.
    """

    def __init__(self, forecaster: GangForecaster) -> None:
        self._forecaster = forecaster
        self._is_worth_trying = forecaster.grid.inside.size > MANY_CELLS and not forecaster.sizes.are_shares

    def forecast(self, day: int, point: np.ndarray, feedback: Feedback = SILENT) -> Forecast:
        """The forecast for `day`, over enough of the grid to score it exactly against a sighting at `point`."""
        whole, grid = self._forecaster, self._forecaster.grid
        if not self._is_worth_trying or grid.cell_of(point) is None:
            return whole.forecast(day, feedback)
        west, south, east, north = bounds_of(whole.track.before(day + 1).xy, MARGIN_KM)
        rows, columns = (south <= grid.y) & (grid.y <= north), (west <= grid.x) & (grid.x <= east)
        forecast = whole.over(grid.window(*_aligned(box_around(np.outer(rows, columns)), grid))).forecast(day, feedback)
        if _depends_on_extent(forecast, whole.expert.rules.hull_km):
            self._is_worth_trying = len(forecast.live_tips) > 0  # a tip passes, but forest and camps count every day
        elif forecast.zones and _rim(forecast, grid) < _thinnest_that_matters(forecast, point):
            return forecast
        return whole.from_outlook(forecast.outlook, feedback)


def sectors_of(forecast: Forecast, sizes: SectorSizes) -> list[Sector]:
    """A forecast's sectors. On a very large map they are sought only in the box around its likeliest ground."""
    surface, grid, zones = forecast.surface, forecast.grid, forecast.zones
    if zones and grid.inside.size > MANY_CELLS:
        growth_cells = math.sqrt(max(zones[0].area_km2, sizes.smallest_km2)) / grid.cell_km
        box = _aligned(box_around(grid.inside & (surface >= _searched_level(forecast)), math.ceil(growth_cells)), grid)
        surface, grid = surface[box], grid.window(*box)
    return find_sectors(surface, grid, zones, sizes)


def _depends_on_extent(forecast: Forecast, hull_km: float) -> bool:
    """Whether a window's cells would change on the whole grid, as they do when evidence is scaled over the grid."""
    prior_may_be_cut = forecast.expert_map is not None and hull_km + 2 * forecast.grid.cell_km > MARGIN_KM
    return prior_may_be_cut or any(step.kept is None for step in forecast.steps.values())


def _searched_level(forecast: Forecast) -> float:
    count = math.ceil(SEARCHED * forecast.zones[0].area_km2 / forecast.grid.cell_area)
    return float(top_densities(forecast.surface[forecast.grid.inside], count)[:count][-1])


def _thinnest_that_matters(forecast: Forecast, point: np.ndarray) -> float:
    cell = forecast.grid.cell_of(point)
    return min(forecast.surface[cell] if cell else 0.0, forecast.zones[-1].floor, _searched_level(forecast))


def _rim(forecast: Forecast, whole: Grid) -> float:
    """The greatest density along those sides of a forecast's window that have more of the whole grid beyond them."""
    surface = forecast.surface
    sides = zip((surface[:, 0], surface[-1], surface[:, -1], surface[0]), forecast.grid.bounds, whole.bounds)
    return max((float(side.max()) for side, own, outer in sides if own != outer), default=-math.inf)


def _aligned(box: tuple[slice, slice], grid: Grid) -> tuple[slice, slice]:
    """The box, widened so that the search for sectors pools the same fine cells together as on the whole grid."""
    pooling = max(1, int(DETAIL_KM / grid.cell_km))
    rows, columns = (slice(side.start - side.start % pooling, side.stop) for side in box)
    return rows, columns
