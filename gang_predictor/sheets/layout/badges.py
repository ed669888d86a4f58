"""Places the letters and tags that name areas on a map. QGIS's own labelling may drop one, or print it twice."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtCore import QRectF
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union
from shapely.prepared import prep

from ...core.polygons import parts_of
from ...core.sectors import middle_of
from ...gis.place_styles import CAMP_BLUE
from .lettering import CENTRE, DARK_RED, TextStyle
from .pieces import Mark, Piece, Stroke

# In mm on the paper.
STEP, GAP, WIDEST_TAG, LEADER = 1.0, 0.5, 42.0, 0.25
# How far a symbol and its label reach across and down, and how far a badge moves rather than cover each.
SYMBOL, LABEL = ((2.0, 2.0), 12.0), ((19.0, 4.5), 8.0)
PLACES_TRIED = 600
LEAST_ROOM = 2.5  # an area holds its badge if it is so many times as large
WIDEST_MOVE = 10.0  # of a camp's name, beyond its own size
TRIANGLE = np.array([(0, -1), (0.87, 0.5), (-0.87, 0.5), (0, -1), (0.87, 0.5)])


@dataclass(frozen=True, eq=False)
class Badge:
    """Some text in a small filled box, and the area that it names, in mm on the page."""

    piece: Piece
    area: BaseGeometry
    stands_inside: bool  # if there is room; else it always stands beside its area

    @classmethod
    def letter(cls, letter: str, area: BaseGeometry, scale: float) -> Badge:
        """A sector's letter, white on dark red as in the table of sectors."""
        style, side = TextStyle(10.5 * scale, True, "white"), 4.8 * scale
        size = max(side, style.width(letter) + scale), max(side, style.height(letter))
        return cls(Piece((0, 0, *size), letter, style, CENTRE, DARK_RED), area, True)

    @classmethod
    def tag(cls, text: str, area: BaseGeometry, scale: float, stands_inside: bool = False) -> Badge:
        """A name in a white box, since a red one would pass for a sector."""
        style, padding = TextStyle(7.5 * scale, True), 0.6 * scale
        lines = style.wrap(text, WIDEST_TAG * scale)
        width = max(style.width(line, lines) for line in lines.split("\n")) + 2 * padding + scale
        piece = Piece((0, 0, width, style.height(lines) + padding), lines, style, CENTRE, "white", padding)
        return cls(piece, area, stands_inside)


def place_badges(badges: Sequence[Badge], frame: QRectF, labelled: np.ndarray, symbols: np.ndarray) -> list[Mark]:
    """Each badge whose area the frame shows, once, and a line to every part of that area that it does not stand in.

    A badge stands as near to its area's middle as it can. It stays in the frame and covers no other badge. If it can,
    it also keeps off the map's `symbols` (n, 2), and off the `labelled` ones and their labels. The first choose first.
    """
    ground = box(frame.left(), frame.top(), frame.right(), frame.bottom())
    shown = [(badge, parts) for badge in badges if (parts := parts_of(badge.area.intersection(ground)))]
    all_areas = prep(unary_union([part for _, parts in shown for part in parts]).buffer(GAP, 2))
    clear = [(at, *SYMBOL) for at in (*labelled, *symbols)] + [(at, *LABEL) for at in labelled]
    lines: list[Mark] = []
    placed: list[Piece] = []
    for badge, parts in shown:
        main, half = max(parts, key=lambda part: part.area), np.array(badge.piece.box[2:]) / 2
        places = _free_places(middle_of(main), half, frame, placed, clear)
        inside, has_room = prep(main), badge.stands_inside and main.area >= LEAST_ROOM * 4 * half.prod()
        within = (
            at for at in places[: PLACES_TRIED * has_room] if inside.contains(box(*at - half / 2, *at + half / 2))
        )
        beside = (at for at in places if not all_areas.intersects(box(*at - half, *at + half)))
        centre = next(itertools.chain(within, beside, places))
        placed.append(badge.piece.moved(*(centre - half).tolist()))
        for part in parts:
            if not part.contains(Point(centre)):
                end = nearest_points(Point(centre), part.buffer(-GAP, 1) or part)[1]
                lines.append(Stroke((tuple(centre.tolist()), (end.x, end.y)), DARK_RED, LEADER))
    return [*lines, *placed]


def camp_marks(
    camps: Sequence[tuple[str, np.ndarray]], frame: QRectF, earlier: Sequence[Mark], symbols: np.ndarray, scale: float
) -> Iterator[list[Mark]]:
    """For each camp's name and place on the page, a triangle and a label that keeps off the badges and `symbols`."""
    style, placed = TextStyle(7.5 * scale, True, CAMP_BLUE), [mark for mark in earlier if isinstance(mark, Piece)]
    clear = [(at, *SYMBOL) for at in (*symbols, *(at for _, at in camps))]
    for name, at in camps:
        lines = style.wrap(name, WIDEST_TAG * scale)
        size = max(style.width(line, lines) for line in lines.split("\n")), style.height(lines)
        half = np.array(size) / 2
        near = QRectF(*(at - 3 * half - WIDEST_MOVE), *(6 * half + 2 * WIDEST_MOVE)).intersected(frame)
        centre = _free_places(at, half, near, placed, clear)[0]
        placed.append(Piece((*(centre - half).tolist(), *size), lines, style, CENTRE, "white"))
        triangle = [
            Stroke(tuple(map(tuple, (at + reach * TRIANGLE).tolist())), colour, width)
            for colour, reach, width in (("white", 2.0, 0.6), (CAMP_BLUE, 0.7, 0.8), (CAMP_BLUE, 1.5, 0.5))
        ]
        yield [placed[-1], Piece((*(at - 1.5).tolist(), 3, 2.5)), *triangle]  # the empty box keeps labels off


def _free_places(
    middle: np.ndarray, half: np.ndarray, frame: QRectF, placed: Sequence[Piece], clear: Sequence[tuple]
) -> np.ndarray:
    """The best centres (n, 2) for a badge of this half width and height, in order. A full map gives one too."""
    low, high = np.reshape(frame.getCoords(), (2, 2)) + np.outer((1, -1), half + GAP)
    x, y = (np.arange(min(start, end), end + 1e-6, STEP) for start, end in zip(low, high))
    cost = np.hypot(x - middle[0], y[:, None] - middle[1])

    def charge(centre: np.ndarray, reach: np.ndarray, amount: float) -> None:
        (west, east), (north, south) = (
            np.searchsorted(axis, (at - far, at + far)) for axis, at, far in zip((x, y), centre, reach)
        )
        cost[north:south, west:east] += amount

    for centre, reach, amount in clear:
        charge(centre, half + reach, amount)
    for other in placed:
        other_half = np.array(other.box[2:]) / 2
        charge(other.box[:2] + other_half, half + other_half + GAP, 1e6)
    count = min(max(1, np.count_nonzero(cost < 1e6)), PLACES_TRIED)
    cheap = np.flatnonzero(cost <= np.partition(cost, count - 1, axis=None)[count - 1])
    best = cheap[np.argsort(cost.flat[cheap], kind="stable")[:count]]
    rows, columns = np.unravel_index(best, cost.shape)
    return np.column_stack([x[columns], y[rows]])
