"""The ground on which a field of values stands above a level, as smooth polygons.

GDAL and matplotlib draw contours too, but the core uses neither.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from .polygons import parts_of, signed_area

ROUNDINGS = 2
# A square's corners count 1 north-west, 2 north-east, 4 south-east and 8 south-west when they are above the level.
# Their sum picks the sides between which the line runs, with the higher ground on its left.
SIDES = ("", "WN", "NE", "WE", "ES", "WN ES", "NS", "WS", "SW", "SN", "NE SW", "SE", "EW", "EN", "NW", "")


def ground_above(
    values: np.ndarray, level: float, north_west: np.ndarray, step: float, smallest_hole: float
) -> BaseGeometry:
    """The valid polygons within the contour that `rings_at` draws, without their smaller holes."""
    return ground_within(rings_at(values, level, north_west, step), smallest_hole)


def rings_at(values: np.ndarray, level: float, north_west: np.ndarray, step: float) -> list[np.ndarray]:
    """The smooth, closed lines (n, 2) at a level, with the higher ground on their left. The rim must not exceed it.

    `values[0, 0]` stands at the point `north_west`, and the others lie `step` apart.
    """
    points, ends = _rings(values, level)
    points = north_west + points * (step, -step)
    for _ in range(ROUNDINGS if len(ends) else 0):  # Chaikin's rule cuts off every corner
        following = np.arange(1, len(points) + 1)
        following[ends - 1] = np.append(0, ends[:-1])
        quarter = (points[following] - points) / 4
        points, ends = np.hstack([points + quarter, points + 3 * quarter]).reshape(-1, 2), 2 * ends
    return np.split(points, ends)[:-1]


def ground_within(rings: Sequence[np.ndarray], smallest_hole: float) -> BaseGeometry:
    """The valid polygons that some of `rings_at` enclose, without their smaller holes."""
    areas = [signed_area(ring) for ring in rings]
    holes = [_valid(ring) for ring, area in zip(rings, areas) if area <= -smallest_hole]
    patches = []
    for shell in [_valid(ring) for ring, area in zip(rings, areas) if area > 0]:
        patch = shell
        for hole in holes:
            if hole.area < shell.area:  # else this patch may be an island in it
                patch = patch.difference(hole)
        patches += parts_of(patch)
    return unary_union(patches)


def _rings(values: np.ndarray, level: float) -> tuple[np.ndarray, np.ndarray]:
    """The closed lines at the level, by marching squares: all their (n, 2) columns and rows, and where each ends."""
    above, width = (values > level).view(np.uint8), values.shape[1]
    kinds = above[:-1, :-1] + 2 * above[:-1, 1:] + 4 * above[1:, 1:] + 8 * above[1:, :-1]
    rows, columns = np.nonzero((kinds > 0) & (kinds < 15))
    # A side is numbered as twice the index of its north or west end, plus one if it runs southward.
    offsets = {"N": 0, "W": 1, "E": 3, "S": 2 * width}
    following = {
        corner + offsets[pair[0]]: corner + offsets[pair[1]]
        for corner, kind in zip((2 * (rows * width + columns)).tolist(), kinds[rows, columns].tolist())
        for pair in SIDES[kind].split()
    }
    sides, ends = [], []
    while following:
        side = next(iter(following))
        while side in following:
            sides.append(side)
            side = following.pop(side)
        ends.append(len(sides))
    first, southward = np.divmod(np.array(sides, dtype=int), 2)
    near, far = values.flat[first], values.flat[first + np.where(southward, width, 1)]
    along = np.clip((level - near) / (far - near), 0.01, 0.99)  # so that no two lines meet in a corner
    points = np.column_stack([first % width + along * (1 - southward), first // width + along * southward])
    return points, np.array(ends, dtype=int)


def _valid(ring: np.ndarray) -> BaseGeometry:
    polygon = Polygon(ring)
    return polygon if polygon.is_valid else polygon.buffer(0)
