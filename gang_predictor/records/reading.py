"""What was made of a register."""

from __future__ import annotations

import datetime
import math
from collections import defaultdict
from dataclasses import dataclass, field

from ..core.records import Record
from .columns.header import Register
from .columns.split import Columns
from .columns.text_columns import texts_of
from .formats.worksheet import Row
from .parse.faults import Fault
from .parse.headings import Role

FURTHER_DATES = (Role.ENDED, Role.SPLIT_ON)


@dataclass
class Reading:
    """What was made of a register: which column holds what, a record for each good row, and the faults of the rest.

    Rows go by the number that the user sees. `reader.read` makes one; `texts` and `dates` give the columns that a
    `Record` has no field for.
    """

    register: Register
    columns: Columns = field(default_factory=dict)
    rows: dict[int, Row] = field(default_factory=dict)  # good and bad, early and late
    records: list[Record] = field(default_factory=list)
    faults: dict[int, list[Fault]] = field(default_factory=lambda: defaultdict(list))
    confirmable: set[int] = field(default_factory=set)  # rows with a fault that CONFIRM_FAR would lift
    confirmed: set[int] = field(default_factory=set)
    coarse: set[int] = field(default_factory=set)  # rows left out, as the user chose
    unknown_grades: list[int] = field(default_factory=list)  # rows
    has_later_rows: bool = False  # dated `request.before` or later
    seen_on_the_day: frozenset[str] = frozenset()  # the `gang_key` of each gang with a row dated `request.before`
    further_dates: dict[Role, dict[int, datetime.date | Fault]] = field(default_factory=dict)

    def placed(self) -> list[Record]:
        """The records that have a position. A patrol may have only its beat."""
        return [record for record in self.records if not math.isnan(record.latitude)]

    def other_columns(self) -> list[int]:
        """Every column but those of the gang and the date."""
        used = {self.columns.get(role) for role in (Role.GANG, Role.DATE)}
        return [column for column in range(len(self.register.headings)) if column not in used]

    def texts(self, role: Role) -> dict[int, str]:
        """Each row's text in the column of a role. It is "" where the cell is blank, or there is no such column."""
        return texts_of(list(self.rows.values()), self.columns.get(role))

    def dates(self, role: Role) -> dict[int, datetime.date | None]:
        """Each row's date in the column of one of the `FURTHER_DATES`, or None where it has none."""
        found = self.further_dates.get(role, {})
        return {row: date if isinstance(date := found.get(row), datetime.date) else None for row in self.rows}
