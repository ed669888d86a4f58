"""The pieces of text that a page is made of, before they are set in type."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

HEADING, KEY_FIGURE, ROW, REMARK, WARNING, NEWS = "heading", "key figure", "row", "remark", "warning", "news"
TABLE_HEAD, TABLE_ROW = "table head", "table row"
BLANK = "blank"  # a label, with room to write by hand after it


@dataclass(frozen=True)
class TextBlock:
    """A heading, a row or a paragraph of a page's text. Its `role` is one of the constants above, and sets its type.

    >>> TextBlock(ROW, "Last seen", "2 days ago", note="29 Mar 2024").figure
    '2 days ago'
    """

    role: str
    text: str = ""
    figure: str = ""  # at the right
    note: str = ""  # under the text
    lead: str = ""  # a few letters at the left
    is_outline: bool = False  # a row of a table that has a sample of zone 2's outline in place of a letter
    cells: tuple[tuple[str, str], ...] = ()  # of a table: two lines each, for a figure, a position and then names


@dataclass(frozen=True)
class PageText:
    """The text that stands beside a map, in several versions, of which the fullest that fits is printed."""

    opening: Sequence[TextBlock]  # first, and across the whole width
    versions: Sequence[Sequence[TextBlock]]  # of the rest, from the fullest to the shortest
    most_columns: int = 2
