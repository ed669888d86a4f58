"""The text beside a map: blocks set one under another in the room that a page has, with nothing cut off.

That room is the page's *panel*, as a template's item is named. It has nothing to do with the plugin's dock.
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QRectF

from ...core.text import tr
from ..text.blocks import HEADING, REMARK, TABLE_HEAD, TABLE_ROW, PageText, TextBlock
from .frames import PageDesign
from .page import type_scale
from .pieces import Mark
from .typesetting import SetBlock, set_block

SIZES = (1.25, 1.08, 1.0, 0.94, 0.88, 0.82)  # of the type; the first is only for a short overview
COLUMN_GAP, LEAST_COLUMN, LEAST_TABLE = 4.0, 42.0, 60.0  # mm on A4
OPENING_SHARE = 0.62  # of a panel, at most, so that the warnings stay on the map's page
Blocks = Sequence[TextBlock]


@dataclass(frozen=True)
class Column:
    """Blocks that stand one under another, and those for which there was no room."""

    placed: list[tuple[SetBlock, float, float]]  # each with its left and top
    bottom: float
    left_over: Blocks


def stack(blocks: Blocks, box: QRectF, scale: float) -> Column:
    """As many blocks as fit in a box. A heading goes over with what it heads, and a table's head is repeated."""
    placed: list[tuple[SetBlock, float, float]] = []
    bottoms = [box.y()]
    for block in blocks:
        one = set_block(block, box.width(), scale)
        top = bottoms[-1] + (one.above if placed else 0)
        if top + one.height > box.bottom() + 1e-6:
            break
        placed.append((one, box.x(), top))
        bottoms.append(top + one.height)
    count = len(placed)
    while 0 < count < len(blocks) and blocks[count - 1].role in (HEADING, TABLE_HEAD):
        count -= 1
    is_in_table = 0 < count < len(blocks) and blocks[count].role == TABLE_ROW
    heads = [block for block in blocks[:count] if block.role == TABLE_HEAD and is_in_table]
    return Column(placed[:count], bottoms[count], [*heads[-1:], *blocks[count:]])


def fill_columns(blocks: Blocks, boxes: Sequence[QRectF], scale: float) -> list[Column]:
    """Blocks set in several boxes, each filled in turn. The last column's `left_over` found no room in any."""
    columns = []
    for box in boxes:
        columns.append(stack(blocks, box, scale))
        blocks = columns[-1].left_over
    return columns


def height_of(blocks: Blocks, width: float, scale: float) -> float:
    """The mm that some blocks need in a column of this width."""
    return stack(blocks, QRectF(0, 0, width, 1e6), scale).bottom


def arrange(text: PageText, design: PageDesign) -> tuple[list[Column], Blocks]:
    """A page's text set beside its map: the columns of the fullest version that fits, and any blocks left over."""
    if design.panel is None:
        return [], [*text.opening, *text.versions[0]]
    unit, is_overview = type_scale(*design.paper), text.most_columns == 1 and design.locator is None
    openings = {size: _open(text, design, design.panel, size) for size in (SIZES if is_overview else SIZES[1:])}
    sizes = [size for size, (opening, _) in openings.items() if not opening.left_over] or [SIZES[-1]]
    # A line less is better than much smaller type.
    tries = itertools.product(enumerate(text.versions), sizes)
    best_first = sorted(tries, key=lambda one: one[0][0] + 120 * max(0.0, 1 - one[1]) ** 2)
    for share_out, ((_, version), size) in itertools.product((_by_headings, fill_columns), best_first):
        opening, boxes = openings[size]
        rest = share_out(version, boxes, size * unit)
        if not rest[-1].left_over:
            break
    return [opening, *rest], [*opening.left_over, *rest[-1].left_over]


def _open(text: PageText, design: PageDesign, panel: QRectF, size: float) -> tuple[Column, list[QRectF]]:
    """The opening in its place, and the columns that this leaves."""
    unit, room = type_scale(*design.paper), QRectF(panel)
    apart = None if design.table is None else _opening_in(text.opening, design.table, unit * min(size, 1))
    if apart is not None and (not apart.left_over or panel.width() < LEAST_TABLE * unit):
        opening = apart
    else:
        top_part = QRectF(panel.x(), panel.y(), panel.width(), OPENING_SHARE * panel.height())
        opening = _opening_in(text.opening, top_part, unit * min(size, 1))
        room.setTop(opening.bottom + (3.5 * unit if opening.placed else 0))
    gap = COLUMN_GAP * unit
    count = max(1, min(text.most_columns, int((room.width() + gap) // (LEAST_COLUMN * unit + gap))))
    pitch = (room.width() + gap) / count
    boxes = [QRectF(room.x() + number * pitch, room.y(), pitch - gap, room.height()) for number in range(count)]
    for box in boxes:
        if design.locator is not None and box.intersects(design.locator):
            box.setBottom(max(box.y(), design.locator.y() - 2 * unit))
    return opening, boxes


def _opening_in(blocks: Blocks, box: QRectF, scale: float) -> Column:
    whole = stack(blocks, box, scale)
    if not whole.left_over:
        return whole
    more = set_block(TextBlock(REMARK, tr("Continued on a further page.")), box.width(), scale)
    part = stack(blocks, box.adjusted(0, 0, 0, -more.height - more.above), scale)
    top = part.bottom + more.above
    return Column([*part.placed, (more, box.x(), top)], top + more.height, part.left_over)


def _by_headings(blocks: Blocks, boxes: Sequence[QRectF], scale: float) -> list[Column]:
    """Two columns, parted at the heading that evens them best. Failing that, as much as the first one holds."""
    headings = [index for index, block in enumerate(blocks) if index and block.role == HEADING and len(boxes) == 2]
    if not headings:
        return fill_columns(blocks, boxes, scale)
    for one, other in (boxes, boxes[::-1]):  # the second column is the shorter, if the locator stands in it
        partings = [[stack(blocks[:at], one, scale), stack(blocks[at:], other, scale)] for at in headings]
        if fitting := [pair for pair in partings if not any(column.left_over for column in pair)]:
            return min(fitting, key=lambda pair: max(column.bottom for column in pair))
    return [stack(blocks, boxes[0], scale)]


def marks_of(columns: Sequence[Column]) -> list[Mark]:
    """The text and rules of some columns, placed from the page's corner."""
    placed = (one for column in columns for one in column.placed)
    return [piece.moved(left, top) for block, left, top in placed for piece in block.pieces]
