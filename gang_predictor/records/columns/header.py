"""Where a worksheet's headings are, among its titles and its rows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ...core.records import gang_key
from ...core.register_kinds import RegisterKind
from ...core.text import tr
from ..formats.worksheet import ROWS_SEARCHED, Row, Worksheet
from ..parse.cells import LONGEST_VALUE, Cell, parse_number, text_of
from ..parse.dates import is_date
from ..parse.faults import Fault
from ..parse.headings import Role, meaning_of
from ..parse.located import parse_located
from ..parse.own_headings import OWN_ROLES, is_headed_as
from ..parse.positions import parse_coordinate
from ..request import Request

SOURCE_ROW = "source_row"  # marks what `importrecords` wrote, whose "gang" and "date" are settled
NUMBERED_FIELD = re.compile(r"field_?(\d{1,3})", re.IGNORECASE)  # what QGIS calls a column when it sees no heading
_TAG = re.compile(r" *#[a-z]")


@dataclass(frozen=True, eq=False)
class Register:
    """A table whose headings have been found, with the rows under them.

    Titles above the headings stay in `worksheet` and are not among `rows`. Columns count from 0. A message names a
    column through `label`, which quotes nothing of a secret register: what was taken for a heading may be a tip.

    >>> from gang_predictor.core.register_kinds import SIGHTINGS, TIPS
    >>> register = Register(Worksheet("2024"), ["Gang", "Date"], [Row(2, ["Sal Ridge", "31/01/24"])])
    >>> register.label(1, SIGHTINGS), register.label(1, TIPS)
    ('"Date"', 'column 2')
    """

    worksheet: Worksheet
    headings: Sequence[str]
    rows: Sequence[Row]  # those under the headings
    chosen: frozenset[int] | None = None  # the rows that a layer's selection or filter lets through
    faults: Mapping[int, Fault] = field(default_factory=dict)  # of rows that are not among `rows`

    def is_chosen(self, row: int) -> bool:
        """Whether the row of this number passes the layer's selection and filter."""
        return self.chosen is None or row in self.chosen

    def heading(self, column: int) -> str:
        """A column's name in an output: its heading, or "field_3" if it has none. Not for messages."""
        return self.headings[column] or f"field_{column + 1}"

    def label(self, column: int, kind: RegisterKind) -> str:
        """How a message names a column: by its heading in quotation marks, or by its number where that is secret."""
        if not self.may_quote_headings(kind):
            return tr("column {number}", number=column + 1)
        is_doubled = self.headings.count(self.headings[column]) > 1
        return f'"field_{column + 1}"' if is_doubled else f'"{self.heading(column)}"'

    def may_quote_headings(self, kind: RegisterKind) -> bool:
        """False for a secret register, and for any whose headings are really a row, as it may be one misplaced."""
        return not (kind.is_secret or self._has_position_for_heading)

    @cached_property
    def _has_position_for_heading(self) -> bool:
        return any(map(_is_position, self.headings))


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
        # A note such as "gang seen" and a name such as "Forest camp" do not make a record into headings.
        if score > max(best, 1) and not any(map(_is_value if best > 1 else _is_position, cells)):
            best, start, headings = score, index + 1, [text_of(cell) for cell in cells]
    if best < 2 and names is None:
        for index, cells in enumerate(top):
            if 2 * sum(map(bool, cells)) > max(map(len, top)):
                if not any(_is_value(cell) or _is_position(cell) for cell in cells):
                    start, headings = index + 1, [text_of(cell) for cell in cells]
                break
    rows = [row for row in worksheet.rows[start:] if not _is_tag_row(row.cells)]
    width = max((len(row.cells) for row in rows), default=0)
    return Register(worksheet, headings + [""] * (width - len(headings)), rows)


def heading_score(cells: Sequence[Cell], request: Request) -> int:
    """How many different things these cells would name, were they headings."""
    named = {gang_key(name): role for role, name in request.fields.items()}
    own = [role for role in further_roles(request.kind) if role in OWN_ROLES]
    roles: set[Role] = set()
    for cell in cells:
        if isinstance(cell, str) and (headed := [role for role in own if is_headed_as(role, cell)]):
            roles.add(headed[0])
        elif isinstance(cell, str) and not cell[:2].isdigit() and (meaning := meaning_of(cell)):
            roles.add(meaning.role)
        elif named and isinstance(cell, str) and gang_key(cell) in named:
            roles.add(named[gang_key(cell)])
    return len(roles)


def further_roles(kind: RegisterKind) -> list[Role]:
    """What a register may hold besides a date and a position."""
    return [Role[name.upper()] for name in kind.columns]


def _is_position(cell: Cell) -> bool:
    """Whether a cell can hardly be anything but a position or half of one. A year or a column's number is neither."""
    if coordinate := parse_coordinate(cell):
        return coordinate.parts > 2 or abs(coordinate.value) > 99_999 or round(coordinate.value, 1) != coordinate.value
    place = parse_located(cell)
    return not isinstance(place, Fault) and not (place.first.value.is_integer() and abs(place.first.value) < 9999)


def _is_value(cell: Cell) -> bool:
    if isinstance(cell, str) and len(cell) > LONGEST_VALUE:
        return False
    return parse_number(cell) is not None or is_date(cell)


def _is_tag_row(cells: Sequence[Cell]) -> bool:
    """Whether the cells are Humanitarian Exchange Language tags, such as #geo+lat."""
    are_tags = all(isinstance(cell, str) and _TAG.match(cell) for cell in cells if cell)
    return are_tags and sum(map(bool, cells)) > 1
