"""Why a sector or a beat is likely: the shares of its probability, in plain words."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..core.forecast import Forecast
from ..core.grid import Grid
from ..core.mixture import WIDE_KM
from ..core.percentages import whole_percents
from ..core.polygons import distances_to, edges_of, probabilities_in
from ..core.reasons import HAUNTS, LAST_SIGHTING, WIDER_RANGE, Reasons
from ..core.text import tr
from ..core.track import Track
from .evidence import EVIDENCE

DATES_NAMED = 3
SECTORS_ON_A_SHEET, PARTS_ON_A_SHEET = 3, 2

DateWriter = Callable[[datetime.date], str]


@dataclass(frozen=True)
class Why:
    """What puts one gang's probability in one shape. It can tell of a tip, so it is for the office only.

    >>> day = datetime.date(2024, 3, 9)
    >>> Why(0.2, {"walk": 0.5, "last": 0.1, "haunts": 0.4}, day, (day.replace(month=1),)).lines()
    ['60% from the last sighting (2024-03-09)', '40% from old haunts (2024-01-09)']
    """

    probability: float  # of the whole shape
    shares: Mapping[str, float]  # of that, by the part of the model or the id of the evidence; they sum to 1
    last_seen: datetime.date
    haunt_dates: tuple[datetime.date, ...]  # of the earlier sightings in and around the shape, the latest first

    @classmethod
    def of(cls, shape: BaseGeometry, reasons: Reasons | None, track: Track, surface: np.ndarray, grid: Grid) -> Why:
        """The explanation of a shape, in km, from the reasons of the cells in and around it."""
        distances = distances_to(shape, track.xy[:-1], 3 * WIDE_KM)
        near = distances <= min(distances.min(initial=np.inf) + WIDE_KM / 2, 3 * WIDE_KM)
        last, *earlier = map(datetime.date.fromordinal, track.days[np.append(near, True)][::-1].tolist())
        probability = float(probabilities_in([edges_of(shape)], surface, grid)[0])
        return cls(probability, reasons.shares_in(shape, 2 * grid.cell_km) if reasons else {}, last, tuple(earlier))

    def percents(self) -> list[tuple[str, int]]:
        """The name and the whole percentage of each part, the largest first. They sum to 100."""
        totals: dict[str, float] = {}
        for part, share in self.shares.items():
            totals[_name(part)] = totals.get(_name(part), 0) + share
        named = zip(totals, whole_percents(list(totals.values())))
        return sorted((pair for pair in named if pair[1]), key=lambda pair: -pair[1])

    def lines(self, written: DateWriter = str) -> list[str]:
        """A line for each part, with the dates of the sightings behind it. Empty if the shape has no probability."""
        dates = ", ".join(map(written, self.haunt_dates[:DATES_NAMED]))
        if (more := len(self.haunt_dates) - DATES_NAMED) > 0:
            dates = tr("{dates} and {count:,} earlier", dates=dates, count=more)
        notes = {_name(LAST_SIGHTING): written(self.last_seen), _name(HAUNTS): dates}
        return [
            tr("{share}% from {part}", share=share, part=f"{name} ({notes[name]})" if notes.get(name) else name)
            for name, share in self.percents()
        ]


def why(forecast: Forecast, shape: BaseGeometry) -> Why:
    """What puts a forecast's probability in any shape, which is in km of the forecast's CRS."""
    grid, (west, south, east, north) = forecast.grid, shape.bounds
    rows, columns = (
        (low - grid.cell_km <= axis) & (axis <= high + grid.cell_km)
        for axis, low, high in ((grid.y, south, north), (grid.x, west, east))
    )
    cells = np.outer(rows, columns) & grid.inside
    return Why.of(shape, Reasons.of(forecast, cells) if cells.any() else None, forecast.track, forecast.surface, grid)


def sheet_line(sectors: Mapping[str, Why], written: DateWriter = str) -> str:
    """One line on the leading sectors, given by their letters, with the largest parts of each. It may be empty."""

    def largest(explained: Why) -> str:
        latest = {_name(HAUNTS): f" ({written(date)})" for date in explained.haunt_dates[:1]}
        return ", ".join(f"{name}{latest.get(name, '')} {n}%" for name, n in explained.percents()[:PARTS_ON_A_SHEET])

    leading = [f"{letter}: {largest(each)}" for letter, each in sectors.items() if each.shares][:SECTORS_ON_A_SHEET]
    return tr("Why here? {sectors}.", sectors="; ".join(leading)) if leading else ""


def _name(part: str) -> str:
    names = {LAST_SIGHTING: tr("the last sighting"), HAUNTS: tr("old haunts"), WIDER_RANGE: tr("its wider range")}
    return {**names, **{kind.id: kind.name() for kind in EVIDENCE}}.get(part) or tr("other evidence")
