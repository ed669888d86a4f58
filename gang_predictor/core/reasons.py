"""Where the probability of some cells came from: the model's kernels, and then each kind of evidence."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from .forecast import Forecast
from .grid import box_around
from .polygons import distances_to

LAST_SIGHTING, HAUNTS, WIDER_RANGE = "last", "haunts", "range"  # the model's parts. Evidence goes by its own id
MOST_CELLS_STORED = 400


@dataclass(frozen=True, eq=False)
class Reasons:
    """The probability of each of some cells, split into parts that sum to it.

    Evidence that is mixed in owns its share of a cell. Evidence that multiplies owns what it added to a cell, and
    where it took away, all the earlier parts shrink alike.
    """

    xy: np.ndarray  # (cells, 2) km: the centres
    parts: Mapping[str, np.ndarray]  # (cells,) each, per km²

    @classmethod
    def of(cls, forecast: Forecast, cells: np.ndarray) -> Reasons:
        """The reasons of the cells that are marked in an array over the forecast's grid. One at least must be."""
        box, mixture = box_around(cells), forecast.outlook.mixture
        window, before = forecast.grid.window(*box), forecast.model_surface[cells]
        is_last = mixture.sources == len(forecast.track) - 1
        last, haunts = (
            mixture.only(mixture.is_narrow & some).on_grid(window)[cells[box]] for some in (is_last, ~is_last)
        )
        parts = {LAST_SIGHTING: last, HAUNTS: haunts, WIDER_RANGE: np.maximum(before - last - haunts, 0)}
        for name, step in forecast.steps.items():
            after = step.surface[cells]
            if step.kept is None:
                kept = np.minimum(after / np.maximum(before, 1e-300), 1)
            else:
                kept = np.broadcast_to(step.kept, cells.shape)[cells]
            parts = {**{key: kept * part for key, part in parts.items()}, name: np.maximum(after - kept * before, 0)}
            before = after
        rows, columns = np.nonzero(cells)
        return cls(np.column_stack([forecast.grid.x[columns], forecast.grid.y[rows]]), parts)

    @classmethod
    def of_zones(cls, forecast: Forecast) -> Reasons | None:
        """The reasons of the zones' cells, or of an even sample of them, rounded as a raster's metadata has them."""
        if not forecast.zones:
            return None
        found = np.flatnonzero(forecast.grid.inside & (forecast.surface > forecast.zones[-1].floor))
        cells = np.zeros(forecast.grid.shape, dtype=bool)
        cells.flat[found[:: 1 + (len(found) - 1) // MOST_CELLS_STORED]] = True
        return cls.from_stored(cls.of(forecast, cells).stored())

    def shares_in(self, shape: BaseGeometry, near_km: float) -> dict[str, float]:
        """Each part's share of the cells in a shape, or else of the nearest within `near_km`. They sum to 1."""
        distances = distances_to(shape, self.xy, near_km)
        counted = distances <= min(distances.min(), near_km)
        totals = {name: float(part[counted].sum()) for name, part in self.parts.items()}
        return {name: total / sum(totals.values()) for name, total in totals.items() if total > 0}

    def stored(self) -> dict[str, Any]:
        """The reasons as JSON values, to three digits."""
        parts = {name: [float(f"{value:.3g}") for value in part.tolist()] for name, part in self.parts.items()}
        return {"cells_km": self.xy.round(3).tolist(), "parts": parts}

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> Reasons:
        return cls(np.array(stored["cells_km"]), {name: np.array(part) for name, part in stored["parts"].items()})
