"""One block of text, set to a width as labels and rules. Nothing here needs a layout."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from ...core.text import km2
from ..text.blocks import BLANK, HEADING, KEY_FIGURE, NEWS, REMARK, ROW, TABLE_HEAD, TABLE_ROW, WARNING, TextBlock
from .lettering import CENTRE, DARK_RED, GREY, INK, RIGHT, TextStyle
from .pieces import Mark, Piece, Stroke
from .symbols import OUTLINE_BROWN, OUTLINE_MM

# In mm on A4.
LEAD_WIDTH, GUTTER, PADDING, HANDWRITING = 7.6, 1.6, 1.2, 4.5
BADGE = 5.2
LETTER_COLUMN, FIGURE_COLUMN = 8.0, 13.5

# The type of a block's text and of its figure, and the mm above it.
STYLES = {
    HEADING: (TextStyle(8.5, True), TextStyle(6.2, colour=GREY), 3.0),
    KEY_FIGURE: (TextStyle(7.8, True), TextStyle(11, True), 1.2),
    ROW: (TextStyle(7.8), TextStyle(7.8, True), 0.7),
    REMARK: (TextStyle(6.8), TextStyle(6.8), 0.9),
    WARNING: (TextStyle(7, True), TextStyle(7), 1.4),
    BLANK: (TextStyle(7.8), TextStyle(7.8), HANDWRITING),
    NEWS: (TextStyle(9), TextStyle(9), 1.4),
}
NOTE, LEAD = TextStyle(6.6, colour=GREY), TextStyle(7.5, True, DARK_RED)
COLUMN_HEAD, LETTER = TextStyle(5.8, colour=GREY), TextStyle(10, True, "white")
FIGURE_CELL, POSITION_CELL, NAME_CELL = TextStyle(9.5, True), TextStyle(8, True), TextStyle(7.2)
WARNING_FILL, ROW_RULE = "#fff4d6", "#a6a6a6"


@dataclass(frozen=True)
class SetBlock:
    """A block's pieces, placed from its own corner, with its height and the space that it wants above it."""

    pieces: tuple[Mark, ...]
    height: float
    above: float


@lru_cache(maxsize=4096)  # a panel tries each block in several versions, and every pack sets them again
def set_block(block: TextBlock, width: float, scale: float) -> SetBlock:
    """Sets a block to a width in mm, in type that is `scale` times as large as on A4."""
    return (_table_row if block.role in (TABLE_HEAD, TABLE_ROW) else _paragraph)(block, width, scale)


def _paragraph(block: TextBlock, width: float, scale: float) -> SetBlock:
    style, figure_style, above = STYLES[block.role]
    style, figure_style, is_key = style.times(scale), figure_style.times(scale), block.role == KEY_FIGURE
    padding = PADDING * scale * (block.role == WARNING)
    indent = scale * (3 if block.role == NEWS else LEAD_WIDTH * bool(block.lead))
    figure_width = figure_style.width(block.figure) + GUTTER * scale if block.figure else 0.0
    text_width = max(width - indent - figure_width, width / 4)
    figure_height = figure_style.height(block.figure) if block.figure else 0.0

    text = style.wrap(block.text, text_width - 2 * padding - bool(padding))
    height = max(style.height(text) + 2 * padding, 0 if is_key and block.note else figure_height)
    pieces = [Piece((indent, 0, text_width, height), text, style, fill=WARNING_FILL * bool(padding), padding=padding)]
    if block.note:
        pieces.append(_wrapped(block.note, NOTE.times(scale), indent, height, text_width if is_key else width - indent))
        height += pieces[-1].box[3]
    if block.figure:
        drop = max(0.0, style.height(text) - figure_height) if block.role == HEADING else 0.0
        box = (width - figure_width, drop, figure_width, min(height, 1.4 * figure_height) if is_key else figure_height)
        pieces.append(Piece(box, block.figure, figure_style, RIGHT))
    if block.lead:
        line = style.height(text.partition("\n")[0])
        lead_style, lead = LEAD.times(scale).fitted(block.lead, indent, line)
        pieces.insert(0, Piece((0, 0, indent, line), lead, lead_style))
    if block.role in (HEADING, BLANK):
        height += 0.7 * scale
        pieces.append(Piece((0, height - 0.35, width, 0.2), fill=INK))
    return SetBlock(tuple(pieces), height, above * scale)


def _table_row(block: TextBlock, width: float, scale: float) -> SetBlock:
    """A sector's letter, its figure and its position. Its names share what width is left. A lone cell has it all."""
    is_head, is_lone, names = block.role == TABLE_HEAD, len(block.cells) == 1, max(len(block.cells) - 2, 0)
    figures = max(FIGURE_COLUMN, NOTE.width(km2(888)) + 1.2)  # the unit is longer in Hindi
    edges = [LETTER_COLUMN * scale, width if is_lone else (LETTER_COLUMN + figures) * scale]
    position = POSITION_CELL.width("88W WM 88 88") + 1  # a reference must stay on one line, in any font
    edges.append(min(edges[1] + position * scale, 0.7 * width) if names else width)
    edges += [edges[2] + (width - edges[2]) * (number + 1) / names for number in range(names)]
    pieces = []
    for number, (text, note) in enumerate(block.cells):
        left, room = edges[number], max(edges[number + 1] - edges[number] - 0.8 * scale, 1)
        if is_head or is_lone or number > 1 or not (note or number == 0):
            style = (COLUMN_HEAD if is_head else NAME_CELL).times(scale)
            pieces.append(_wrapped(f"{text}\n{note}".strip(), style, left, 0, room))
        else:
            pieces.append(_wrapped(text, (POSITION_CELL if number else FIGURE_CELL).times(scale), left, 0, room))
            if note:
                pieces.append(_wrapped(note, NOTE.times(scale), left, pieces[-1].box[3] - 0.05, room))
    height = max(piece.box[1] + piece.box[3] for piece in pieces)
    marks: list[Mark] = [*_centred(pieces, height)]
    if is_head:
        style, lead = COLUMN_HEAD.times(scale).fitted(block.lead, edges[0], COLUMN_HEAD.times(scale).height(block.lead))
        marks.insert(0, Piece((0, 0, edges[0], height), lead, style))
    elif block.lead:
        side = BADGE * scale
        style, letter = LETTER.times(scale).fitted(block.lead, side, side)
        marks.insert(0, Piece((0, (height - side) / 2, side, side), letter, style, CENTRE, DARK_RED))
    elif block.is_outline:
        left, right, top, bottom = 0.2, BADGE * scale, 0.2 * height, 0.8 * height
        corners = (left, top), (right, top), (right, bottom), (left, bottom), (left, top)
        marks.append(Stroke(corners, OUTLINE_BROWN, OUTLINE_MM, is_dashed=True))
    marks.append(Piece((0, height + 0.3 * scale, width, 0.1), fill=ROW_RULE))
    return SetBlock(tuple(marks), height + 0.4 * scale, 0.35 * scale)


def _centred(pieces: list[Piece], height: float) -> list[Piece]:
    """Each cell's labels, moved down to the middle of the row."""
    feet = {piece.box[0]: piece.box[1] + piece.box[3] for piece in pieces}
    return [
        Piece((x, y + (height - feet[x]) / 2, across, down), piece.text, piece.style)
        for piece in pieces
        for x, y, across, down in [piece.box]
    ]


def _wrapped(text: str, style: TextStyle, left: float, top: float, width: float) -> Piece:
    lines = style.wrap(text, width)
    return Piece((left, top, width, style.height(lines)), lines, style)
