"""The rows of delimited text, such as CSV. Read here because OGR and QGIS lose titled or misquoted rows."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from contextlib import suppress

from ...core.errors import UserError
from ...core.text import tr
from ..columns.header import heading_score
from ..parse.dates import is_date
from ..request import Request
from .legacy_hindi import as_headings
from .worksheet import ROWS_SEARCHED, Row, Worksheet

DELIMITERS = "\t;,|"


def read_delimited(text: str, request: Request) -> Worksheet:
    """The rows of a text, split at whichever of the `DELIMITERS` fits it best."""
    lines = io.StringIO(text.replace("\0", "").rstrip("\x1a"), newline=None).readlines()
    declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0]) if lines else None
    delimiter = declared[1] if declared and declared[1] in DELIMITERS else _delimiter(lines[:ROWS_SEARCHED], request)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    worksheet = Worksheet("")
    # Excel does not show a "sep=" line, so it is row 0.
    number, line = 0 if declared else 1, 1
    try:
        for cells in reader:
            if number % 1000 == 0:
                request.feedback.reach(line / len(lines))
            if reader.line_num > line and _swallows_rows(lines[line - 1 : reader.line_num], delimiter, len(cells)):
                raise _unclosed_quote_error(number)
            if number:
                worksheet.add(Row(number, list(cells)))
            number, line = number + 1, reader.line_num + 1
    except csv.Error:
        raise _unclosed_quote_error(number) from None
    return worksheet


def _delimiter(lines: list[str], request: Request) -> str:
    """The delimiter that shows the most headings, or else gives the most rows of one width."""

    def merit(delimiter: str) -> tuple[int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows.extend(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
        widths = Counter(len(row) for row in rows if len(row) > 1)
        scores = (heading_score(as_headings(row), request) for row in rows)
        return max(scores, default=0), max(widths.values(), default=0)

    return max((mark for mark in DELIMITERS if any(mark in line for line in lines)), key=merit, default=",")


def _swallows_rows(lines: list[str], delimiter: str, width: int) -> bool:
    """Whether a row of several lines comes of a stray quotation mark, and not of a line break in a cell."""
    try:
        list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    # Two stray marks close each other. Then the first two lines are both whole rows, dated in the same column.
    first, second = (line.split(delimiter) for line in lines[:2])
    dated = (is_date(above) and is_date(below) for above, below in zip(first, second))
    return min(len(first), len(second)) >= width and any(dated)


def _unclosed_quote_error(row: int) -> UserError:
    return UserError(
        tr(
            'Row {row} opens a quotation mark (") that it does not close, which hides the rows after it. '
            "Remove the mark in a text editor.",
            row=row,
        )
    )
