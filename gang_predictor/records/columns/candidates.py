"""The columns that could hold each thing. A heading proposes a column, and its cells must bear that out."""

from __future__ import annotations

import re
from functools import partial
from typing import Callable

from ...core.patrol_log import Result
from ..parse.cells import Cell, is_blank, is_yes_or_no, parse_count, parse_number, text_of
from ..parse.date_headings import is_plainly_the_date
from ..parse.faults import Fault
from ..parse.headings import BOOKKEEPING, BY_CELLS_ALONE, Role, meaning_of, words_of
from ..parse.located import parse_located
from ..parse.own_headings import is_headed_as, is_headed_as_remarks
from ..parse.positions import Pair
from ..patrol_results import parse_result
from ..request import Request
from .alternatives import value_in
from .header import Register
from .names import holds_gangs
from .split import Columns, mostly_holds, sample

# A "Source" column may as well name informants, who must stay out of reports. These words show that it does not.
_WAYS_OF_SIGHTING = re.compile(r"patrol|inform[ae]|\btip|intercept|encounter|drone|intel|गश्त|मुखबिर|मुठभेड", re.I)
_ZONE_AND_EASTING = re.compile(r"\d\d? ?[a-z]\W*0?\d{6}\b.{0,8}", re.IGNORECASE)
_MENDABLE = (
    Fault.NO_SQUARE,
    Fault.LINK_WITHOUT_POSITION,
    Fault.BAD_REFERENCE,
    Fault.ROUTE_WITHOUT_END,
    Fault.LINK_WITH_TWO_PLACES,
)
_GRID_BEAT = re.compile(r"\d\d? ?[a-z] ?[a-z]{2} ?\d ?\d", re.IGNORECASE)  # a 10 km square, such as 45Q UF 1 3


class Candidates:
    """A register's columns, judged role by role. One that a role has taken is offered to no other."""

    def __init__(self, register: Register, request: Request) -> None:
        self._register = register
        self._request = request
        self._taken: set[int] = set()

    def take(self, columns: Columns) -> Columns:
        """Keeps these columns from any other role, and returns them."""
        self._taken.update(columns.values())
        return columns

    def free(self) -> list[int]:
        """The columns that no role has taken."""
        return [column for column in range(len(self._register.headings)) if column not in self._taken]

    def headed(self, role: Role) -> dict[int, int]:
        """The free columns that are proposed for a role, each with its rank. The lowest is the plainest."""
        return {column: rank for column in self.free() if (rank := self._rank(role, column)) is not None}

    def of(self, role: Role) -> dict[int, int]:
        """The free columns whose heading and cells both suit a role, each with its rank. The lowest is the plainest."""
        ranks = {column: rank for column, rank in self.headed(role).items() if not self._is_belied(role, column, rank)}
        if len(ranks) < 2 and not any(ranks.values()):
            return ranks
        fitting = {column: rank for column, rank in ranks.items() if self._fits(role, column, rank)}
        # A plainly headed column of bad cells is still the column, and its rows are reported.
        return fitting or {column: rank for column, rank in ranks.items() if self._is_plain(role, column, rank)}

    def own(self, role: Role) -> Columns:
        """The column for a role that only some registers have, such as a beat. Of several, the first that is filled."""
        register, free = self._register, self.free()
        found = [column for column in free if is_headed_as(role, register.headings[column])]
        if role is Role.BEAT and not found:
            found = [c for c in free if self._mostly_holds_undated(c, lambda cell: _GRID_BEAT.fullmatch(text_of(cell)))]
        if role is Role.RESULT and not found:
            found = [c for c in free if is_headed_as_remarks(register.headings[c]) and self._holds_results(c)]
        if role is Role.PARTIES:  # under "Party", names would be no count
            found = list(filter(self._may_hold_counts, found))
        found.sort(key=lambda column: all(map(is_blank, sample(register, column))))
        return {role: found[0]} if found else {}

    def creation_times(self) -> dict[int, int]:
        """The columns that say when an app made each record, for a register that has no other date."""
        created = (column for column in self.free() if "created" in words_of(self._register.headings[column]))
        return {column: BY_CELLS_ALONE for column in created if self._fits(Role.DATE, column, BY_CELLS_ALONE)}

    def _rank(self, role: Role, column: int) -> int | None:
        heading = self._register.headings[column]
        meaning = meaning_of(heading)
        if meaning and (meaning.role is role or role is not Role.POSITION):
            return meaning.rank if meaning.role is role else None
        cells = [row.at(column) for row in self._register.rows[:5]]
        if role is Role.POSITION:  # under any heading, a position that names its own axes is one
            has_axes = any(isinstance(pair := parse_located(c), Pair) and pair.first.axis for c in cells)
            return BY_CELLS_ALONE if has_axes and self._mostly_holds_undated(column, partial(value_in, role)) else None
        if role is not Role.DATE or BOOKKEEPING & set(words_of(heading)):
            return None
        # Under a heading that says nothing, a date must look like one: any number might be a serial.
        return 2 if any(parse_number(cell) is None and value_in(role, cell) for cell in cells) else None

    def _is_belied(self, role: Role, column: int, rank: int) -> bool:
        """Whether a column's cells show that it holds something else, whatever its heading says."""
        if role is Role.GANG:
            return not holds_gangs(self._register, column, rank, self._request)
        if role is not Role.DATE:
            return False
        is_worded = mostly_holds(self._register, column, lambda cell: not re.search(r"\d|^#", text_of(cell)))
        is_empty = bool(self._register.rows) and all(is_blank(row.at(column)) for row in self._register.rows)
        is_plain = is_plainly_the_date(self._register.headings[column])
        return mostly_holds(self._register, column, is_yes_or_no) or ((is_worded or is_empty) and not is_plain)

    def _fits(self, role: Role, column: int, rank: int) -> bool:
        cells = sample(self._register, column)
        if role is Role.HOW and rank:
            return any(_WAYS_OF_SIGHTING.search(text_of(cell)) for cell in cells)
        if role is Role.X and any(_ZONE_AND_EASTING.fullmatch(text_of(cell)) for cell in cells):
            return True
        if role in (Role.GRADE, Role.DATE) and rank:
            return mostly_holds(self._register, column, lambda cell: value_in(role, cell) is not None)
        if role is Role.DATE and is_plainly_the_date(self._register.headings[column]):
            return not all(map(is_blank, cells))  # even unreadable, it must not yield to "Date of entry"
        return any(value_in(role, cell) is not None for cell in cells)

    def _is_plain(self, role: Role, column: int, rank: int) -> bool:
        """Whether a column holds this, although no cell of it can be read: it may only lack a square or a full link."""
        cells = sample(self._register, column) if role is Role.POSITION else []
        return rank == 0 or not self._register.rows or any(parse_located(cell) in _MENDABLE for cell in cells)

    def _mostly_holds_undated(self, column: int, fits: Callable[[Cell], object]) -> bool:
        """Whether most cells pass a test and are no dates: 14 Mar 2024 is a grid reference too."""
        return mostly_holds(self._register, column, lambda cell: fits(cell) and not value_in(Role.DATE, cell))

    def _may_hold_counts(self, column: int) -> bool:
        is_plain = {"parties", "दलों"} & set(words_of(self._register.headings[column]))
        return bool(is_plain) or mostly_holds(self._register, column, lambda cell: parse_count(cell) is not None)

    def _holds_results(self, column: int) -> bool:
        """Whether a patrol log's remarks are its results: most are, or one says that a party did not go."""
        results = [parse_result(text_of(cell)) for cell in sample(self._register, column) if not is_blank(cell)]
        return Result.DID_NOT_GO in results or 2 * results.count(None) < len(results)
