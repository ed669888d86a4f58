"""The study area when the user gives none."""

from __future__ import annotations

import math

import numpy as np

from .forecast import SHARE_BEYOND, Outlook
from .grid import MAX_CELLS, Grid, bounds_of
from .settings import ExpertRules
from .zones import ZoneSizes

WIDEST_MARGIN_KM = 1000.0


def around_marks(places: np.ndarray, rules: ExpertRules, cell_km: float, margin_km: float = 0.0) -> Grid:
    """A grid over all that the expert prior can mark near `places`, the sightings and tips, and any further margin."""
    return Grid.covering(bounds_of(places, max(rules.hull_km, rules.tip_km, margin_km) + cell_km), cell_km)


def around_forecast(places: np.ndarray, outlook: Outlook, rules: ExpertRules, sizes: ZoneSizes, cell_km: float) -> Grid:
    """A grid that holds the zones and nearly all the probability, as far as the limit on cells allows."""
    for_zones = 0.0 if sizes.are_shares else math.sqrt(sizes.totals[-1] / math.pi)
    affordable = (cell_km * math.sqrt(MAX_CELLS / 2) - float(np.ptp(places, axis=0).max())) / 2
    margin = min(max(outlook.mixture.reach_km(SHARE_BEYOND), for_zones), affordable, WIDEST_MARGIN_KM)
    grid = around_marks(places, rules, cell_km, margin)
    for update in outlook.updates.values():
        grid = _widened(grid, *update.reach())
    return grid


def _widened(grid: Grid, places: np.ndarray, margin_km: float) -> Grid:
    """The grid, grown to hold `places` with a margin if the limit on cells allows."""
    corners = np.concatenate([np.reshape(grid.bounds, (2, 2)), places - margin_km, places + margin_km])
    if not len(places) or np.ptp(corners, axis=0).prod() > MAX_CELLS / 2 * grid.cell_area:
        return grid
    return Grid.covering(bounds_of(corners), grid.cell_km)
