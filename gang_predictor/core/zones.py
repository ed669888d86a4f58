"""Zones by top area: the likeliest so many km², then the next so many."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from .errors import UserError
from .grid import Grid
from .text import tr

MOST_ZONES = 10


@dataclass(frozen=True)
class ZoneSizes:
    """How large the zones are to be, as running totals in km² or as shares of the study area.

    The usual totals of 500 and 1,000 make zone 1 the likeliest 500 km², and zone 2 the next 500.
    """

    totals: tuple[float, ...] = (500.0, 1000.0)
    are_shares: bool = False

    @classmethod
    def parse(cls, text: str) -> ZoneSizes:
        """Reads the sizes as a user types them.

        >>> ZoneSizes.parse("250; 500 km²"), ZoneSizes.parse("1%,5%").totals
        (ZoneSizes(totals=(250.0, 500.0), are_shares=False), (0.01, 0.05))
        """
        parts = [part.strip() for part in re.split(r"[,;]", text) if part.strip()]
        matches = [re.fullmatch(r"(?!0\d)(\d+\.?\d*|\.\d+)\s*(%|km²|km2)?", part, re.IGNORECASE) for part in parts]
        found = [(float(match[1]), match[2] == "%") for match in matches if match]
        totals = tuple(number / 100 if is_share else number for number, is_share in found)
        kinds = {is_share for _, is_share in found}
        rising = all(smaller < larger for smaller, larger in zip((0, *totals), totals))
        too_large = len(found) > MOST_ZONES or (kinds == {True} and totals[-1] > 1)
        if len(found) != len(parts) or len(kinds) != 1 or not rising or too_large:
            message = tr(
                'Cannot read "{text}" as "Zone sizes" (ZONES). Give up to {most} rising totals, either all in km² with '
                "no thousands separator, as in 500,1000, or all as shares of the study area, as in 1%,5%.",
                text=text,
                most=MOST_ZONES,
            )
            raise UserError(message)
        return cls(totals, kinds.pop())

    def __str__(self) -> str:
        return ",".join(f"{100 * total:.10g}%" if self.are_shares else f"{total:.10g}" for total in self.totals)

    def areas(self, grid: Grid) -> list[float]:
        """The running totals in km², for a map on this grid."""
        return [total * grid.area if self.are_shares else total for total in self.totals]


@dataclass(frozen=True)
class Zone:
    """One zone of a map: the cells that are denser than its `floor`, and are in no earlier zone."""

    number: int  # from 1
    area_km2: float
    probability: float
    floor: float  # a density between this zone's thinnest cell and the next cell down


def top_zones(surface: np.ndarray, grid: Grid, sizes: ZoneSizes) -> list[Zone]:
    """The zones of a surface. Cells with no probability belong to none.

    Cells of equal density are never split, so a zone can be larger than asked, and a later one can be missing.

    >>> zones = top_zones(np.array([[0.1, 0.6, 0.3]]), Grid.covering((0, 0, 3, 1), 1), ZoneSizes((1, 2)))
    >>> [(zone.number, zone.probability) for zone in zones]
    [(1, 0.6), (2, 0.3)]
    """
    counts = [max(1, math.floor(area / grid.cell_area + 0.5)) for area in sizes.areas(grid)]
    falling, zones, taken = top_densities(surface[grid.inside], counts[-1]), [], 0
    for number, asked in enumerate(counts, 1):
        wanted = min(asked, len(falling))
        if wanted <= taken:
            continue
        thinnest = falling[wanted - 1]
        count = int(np.count_nonzero(falling >= thinnest))
        below = falling[count] if count < len(falling) else 0.0
        floor = min((thinnest + below) / 2, np.nextafter(thinnest, 0))
        probability = float(falling[taken:count].sum()) * grid.cell_area
        zones.append(Zone(number, (count - taken) * grid.cell_area, probability, float(floor)))
        taken = count
    return zones


def top_densities(densities: np.ndarray, count: int) -> np.ndarray:
    """The greatest of the positive densities, falling: the top `count`, any that tie with those, and at least one more.

    There are fewer if there are no more. The rest are never sorted.
    """
    step = math.isqrt(len(densities) // count) | 1  # a sample this sparse says roughly how dense a cell must be
    sample = np.sort(densities[::step])[::-1]
    for cut in (*sample[count // step + 8 :: 4 * count // step + 32][:2], 0):
        falling = np.sort(densities[densities >= cut] if cut > 0 else densities[densities > 0])[::-1]
        if len(falling) > count and falling[-1] < falling[count - 1]:
            break
    return falling


def zone_numbers(surface: np.ndarray, grid: Grid, zones: list[Zone]) -> np.ndarray:
    """For each cell of a map, the number of its zone, or 0 if it is in none."""
    numbers = np.zeros(grid.shape, dtype=np.uint8)
    for zone in reversed(zones):
        numbers[grid.inside & (surface > zone.floor)] = zone.number
    return numbers
