"""Where a worksheet's headings are, among its titles and its rows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.records import gang_key
from ..formats.worksheet import ROWS_SEARCHED, Row, Worksheet
from ..parse.cells import LONGEST_VALUE, Cell, parse_number, text_of
from ..parse.dates import parse_date
from ..parse.faults import Fault
from ..parse.headings import Role, meaning_of
from ..request import Request

NUMBERED_FIELD = re.compile(r"field_?(\d{1,3})", re.IGNORECASE)  # what QGIS calls a column when it sees no heading


@dataclass(frozen=True, eq=False)
class Register:
    """A worksheet whose headings have been found."""

    worksheet: Worksheet
    headings: Sequence[str]
    rows: Sequence[Row]  # those under the headings
    chosen: frozenset[int] | None = None  # the rows that a layer's selection or filter lets through
    faults: Mapping[int, Fault] = field(default_factory=dict)  # of rows that are not among `rows`

    @property
    def sheet(self) -> Worksheet:
        """The former name of `worksheet`."""
        return self.worksheet

    def is_chosen(self, row: int) -> bool:
        return self.chosen is None or row in self.chosen

    def heading(self, column: int) -> str:
        return self.headings[column] or f"field_{column + 1}"


def find_header(worksheet: Worksheet, request: Request) -> Register:
    """Splits a worksheet at the row with the most known headings, or else the first full row with no number or date."""
    names = worksheet.field_names
    if names is not None and (worksheet.points_crs is not None or not any(map(NUMBERED_FIELD.fullmatch, names))):
        return Register(worksheet, names, worksheet.rows)
    top = [row.cells for row in worksheet.rows[:ROWS_SEARCHED]]
    best, start, headings = heading_score(names or [], request), 0, list(names or [])
    for index, cells in enumerate(top):
        if _is_tag_row(cells):
            continue
        score = heading_score(cells, request)
        if score and index and sum(map(bool, top[index - 1])) > 1:
            # Headings two rows deep: "Gang" and "Position" above, "Lat" and "Long" below.
            joined = [cell or above for cell, above in itertools.zip_longest(cells, top[index - 1])]
            if heading_score(joined, request) > score and not any(map(_is_value, cells)):
                cells, score = joined, heading_score(joined, request)
        if score > max(best, 1) and not (best > 1 and any(map(_is_value, cells))):
            best, start, headings = score, index + 1, [text_of(cell) for cell in cells]
    if best < 2 and names is None:
        for index, cells in enumerate(top):
            if 2 * sum(map(bool, cells)) > max(map(len, top)):
                if not any(map(_is_value, cells)):
                    start, headings = index + 1, [text_of(cell) for cell in cells]
                break
    rows = [row for row in worksheet.rows[start:] if not _is_tag_row(row.cells)]
    width = max((len(row.cells) for row in rows), default=0)
    return Register(worksheet, headings + [""] * (width - len(headings)), rows)


def heading_score(cells: Sequence[Cell], request: Request) -> int:
    """How many different things these cells would name, were they headings."""
    named = {gang_key(name): role for role, name in request.fields.items()}
    roles: set[Role] = set()
    for cell in cells:
        if isinstance(cell, str) and not cell[:2].isdigit() and (meaning := meaning_of(cell)):
            roles.add(meaning.role)
        elif named and isinstance(cell, str) and gang_key(cell) in named:
            roles.add(named[gang_key(cell)])
    return len(roles)


def _is_value(cell: Cell) -> bool:
    if isinstance(cell, str) and len(cell) > LONGEST_VALUE:
        return False
    return parse_number(cell) is not None or not isinstance(parse_date(cell), Fault)


def _is_tag_row(cells: Sequence[Cell]) -> bool:
    """Whether the cells are Humanitarian Exchange Language tags, such as #geo+lat."""
    if cells and cells[0] and "#" not in str(cells[0]):  # the usual case
        return False
    filled = [cell for cell in cells if cell]
    return len(filled) > 1 and all(isinstance(cell, str) and re.match(r" *#[a-z]", cell) for cell in filled)
