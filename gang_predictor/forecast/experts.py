"""The grid that a gang's map covers, and the expert's forest and camps on it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import default_area
from ..core.errors import UserError
from ..core.expert import Expert, Tips
from ..core.forecast import Outlook
from ..core.grid import Grid
from ..core.records import lonlat_of
from ..core.text import tr
from ..gis.crs import WorkingCrs
from ..gis.rasters import read_onto_grid
from .inputs import Inputs


class Experts:
    """Chooses the grid of a gang's map, and reads the forest and camps onto it: once, if there is a study area."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self._over_study_area: dict[str, Expert] = {}

    def around(self, crs: WorkingCrs, places: np.ndarray, tips: Tips, outlook: Outlook | None = None) -> Expert:
        """The expert over the study area, or else around `places` (n, 2) as far as `outlook` goes."""
        inputs = self._inputs
        if inputs.study_area is not None:
            if crs.name not in self._over_study_area:
                self._over_study_area[crs.name] = self.over(inputs.study_area.grid(crs, inputs.cell_km), crs)
            return replace(self._over_study_area[crs.name], tips=tips)
        if outlook is None:
            grid = default_area.around_marks(places, inputs.rules, inputs.cell_km)
        else:
            grid = default_area.around_forecast(places, outlook, inputs.rules, inputs.sizes, inputs.cell_km)
        return replace(self.over(grid, crs), tips=tips)

    def over(self, grid: Grid, crs: WorkingCrs) -> Expert:
        """The expert over any grid, with no tips."""
        inputs, forest = self._inputs, None
        if inputs.forest is not None:
            forest = read_onto_grid(inputs.forest, grid, crs)
            _require_shares(forest, inputs.forest.name)
        camps = None if inputs.camps is None else crs.to_km(lonlat_of(inputs.camps))
        return Expert(grid, inputs.rules, forest, camps)


def _require_shares(forest: np.ndarray, name: str) -> None:
    known = forest[np.isfinite(forest)]
    if len(known) and (known.min() < -1e-6 or known.max() > 1 + 1e-6):
        raise UserError(
            tr(
                'The forest density "{name}" runs from {low:g} to {high:g}, and must run from 0 to 1. '
                "If it is a land-cover map, pass it through the Forest density algorithm first. "
                "If it is in percent, divide it by 100.",
                name=name,
                low=known.min(),
                high=known.max(),
            )
        )
