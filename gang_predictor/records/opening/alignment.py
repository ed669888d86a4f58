"""Which row of a file each feature of its layer came from. Feature ids do not say: each provider counts its own way."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence

from ...core.feedback import Feedback
from ..formats.worksheet import Row
from ..parse.cells import Cell, parse_number, text_of
from ..parse.dates import parse_date
from ..parse.faults import FIRST_YEAR, Fault

LONGEST_GAP = 1000  # rows that a layer may lack in one run
_RETYPED = re.compile(r"\d[-/:]\d|^(?:true|false|yes|no|t|f|#.*)$", re.IGNORECASE)


def align(features: Sequence[Row], rows: Sequence[Row], feedback: Feedback) -> dict[int, Row]:
    """The row of each feature id. The features are the rows in order, less the headings and any that QGIS dropped."""
    aligned = {}
    last = len(rows) - 1
    # From the bottom up, since the rows that QGIS takes for headings are at the top.
    for to_come, feature in reversed(list(enumerate(features))):
        if last < 0:
            break
        feedback.check()
        possible = range(last, max(to_come, last - LONGEST_GAP) - 1, -1)
        last = next((index for index in possible if same_values(feature, rows[index])), last)
        aligned[feature.number] = rows[last]
        last -= 1
    return aligned


def same_values(feature: Row, row: Row) -> bool:
    """Whether a layer's feature holds what a file's row does, allowing for how QGIS retypes a cell."""
    return feature.cells == row.cells or _fingerprint(feature.cells) <= _fingerprint([*row.cells, *row.originals])


def _fingerprint(cells: Sequence[Cell]) -> set[object]:
    """The values that QGIS and this reader cannot see differently."""
    values: set[object] = set()
    for cell in cells:
        number, text = parse_number(cell), re.sub(r'["\s]', "", text_of(cell))
        if number is not None:
            values.add(f"{number:.9g}" if number not in (0, 1) else "")  # QGIS may take these for true and false
        elif not isinstance(date := parse_date(cell), Fault):
            # A time typed as 85:17:06 is a day of 1900 to QGIS.
            values.add("" if isinstance(date, datetime.date) and date.year == FIRST_YEAR else date)
        elif text.isascii() and not _RETYPED.search(text):
            values.add(text)
    return values - {""}
