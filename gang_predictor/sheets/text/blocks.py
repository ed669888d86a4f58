"""The pieces of text that a page is made of, before they are set in type."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

HEADING, KEY_FIGURE, ROW, REMARK, WARNING, NEWS = "heading", "key figure", "row", "remark", "warning", "news"
TABLE_HEAD, TABLE_ROW = "table head", "table row"


@dataclass(frozen=True)
class TextBlock:
    role: str
    text: str = ""
    figure: str = ""  # at the right
    note: str = ""  # under the text
    swatch: tuple[int, int] | None = None  # a zone's number and the number of zones; zone 0 is the ground outside them
    lead: str = ""  # a few letters at the left, in place of a swatch
    cells: tuple[tuple[str, str], ...] = ()  # of a table: two lines each, for a figure, a position and then names


@dataclass(frozen=True)
class PageText:
    """What stands beside a map."""

    opening: Sequence[TextBlock]  # first, and across the whole width
    versions: Sequence[Sequence[TextBlock]]  # of the rest, from the fullest to the shortest
    most_columns: int = 2
