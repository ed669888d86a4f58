"""Which column holds what. Where two could, the user is asked."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from typing import Callable

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..formats.worksheet import quoted
from ..parse.cells import Cell, is_blank, is_yes_or_no, parse_number, text_of
from ..parse.faults import Fault
from ..parse.grid_references import is_short_reference, parse_metres
from ..parse.headings import (
    BOOKKEEPING,
    OWN_ROLES,
    DateSubject,
    Role,
    date_subject,
    is_headed_as,
    is_plainly_the_date,
    may_name_places,
    meaning_of,
    words_of,
)
from ..parse.located import parse_located
from ..parse.positions import Pair
from ..request import FIELD_SETTINGS, Request
from .grade_columns import grade_columns
from .header import NUMBERED_FIELD, Register, further_roles, heading_score
from .names import holds_gangs, place_names
from .rivals import agreed, best_ranked, likeliest_dates, value_in
from .split import Columns, angle_parts, date_parts, mostly_holds, sample, zone_parts

SOURCE_ROW = "source_row"  # marks what `importrecords` wrote, whose "gang" and "date" are settled
# A "Source" column may as well name informants, who must stay out of reports. These words show that it does not.
_WAYS_OF_SIGHTING = re.compile(r"patrol|inform[ae]|\btip|intercept|encounter|drone|intel|गश्त|मुखबिर|मुठभेड", re.I)
_ZONE_AND_EASTING = re.compile(r"\d\d? ?[a-z]\W*0?\d{6}\b.{0,8}", re.IGNORECASE)
_MENDABLE = (Fault.NO_SQUARE, Fault.LINK_WITHOUT_POSITION, Fault.BAD_REFERENCE, Fault.ROUTE_WITHOUT_END)
_GRID_BEAT = re.compile(r"\d\d? ?[a-z] ?[a-z]{2} ?\d ?\d", re.IGNORECASE)  # a 10 km square, such as 45Q UF 1 3


class MissingColumn(UserError):
    """The worksheet lacks a column that this kind of register needs."""


def find_columns(register: Register, request: Request) -> Columns:
    """The column for each role of the register's kind. A heading proposes a column, and its cells must bear that out.

    The columns that the user named come first. Raises `MissingColumn`, or asks which of two columns is meant.
    """
    finder, kind, roles = _ColumnFinder(register, request), request.kind, further_roles(request.kind)
    columns = finder.take({role: finder.named(role) for role in request.fields})
    for role in roles:  # first, or "End date" would be the date, and "Parent gang" the gang
        columns |= finder.take(finder.own(role))
    if register.worksheet.points_crs is None and kind.position != "none":
        columns |= finder.position(columns)
    if kind.is_dated:
        columns |= finder.take(finder.date(columns.get(Role.DATE)))
    if Role.GRADE in roles:
        columns |= finder.take(finder.grade(columns.get(Role.GRADE)))
    for role in (*roles, Role.FAR_OK):
        if role not in (*columns, *OWN_ROLES, Role.GRADE) and (column := finder.find(role)) is not None:
            columns[role] = column
    if kind.position == "none" and roles[0] not in columns:  # then the names are all that the rows are about
        if (column := finder.find(Role.NAME)) is None:
            raise finder.missing(tr('No column of gangs was found. Head it "Gang".'))
        columns[roles[0]] = column
    return columns


class _ColumnFinder:
    def __init__(self, register: Register, request: Request) -> None:
        self._register = register
        self._request = request
        self._taken: set[int] = set()

    def take(self, columns: Columns) -> Columns:
        """Keeps these columns from any other role, and returns them."""
        self._taken.update(columns.values())
        return columns

    def setting(self, role: Role) -> str:
        return self._request.setting(FIELD_SETTINGS[role])

    def named(self, role: Role) -> int:
        name, headings = self._request.fields[role], self._register.headings
        numbered = NUMBERED_FIELD.fullmatch(name)
        # A layer may have turned spaces into underscores.
        for spelling in (str, gang_key, lambda text: re.sub(r"[\W_]", "", gang_key(text))):
            matches = [column for column, heading in enumerate(headings) if spelling(heading) == spelling(name) != ""]
            if matches:
                return self._only(role, matches)
        if numbered and 0 < int(numbered[1]) <= len(headings):
            return int(numbered[1]) - 1
        raise self.missing(tr('There is no column "{name}". Correct {setting}.', name=name, setting=self.setting(role)))

    def position(self, named: Columns) -> Columns:
        found = {} if Role.POSITION in named else self._angle(Role.X, named) | self._angle(Role.Y, named)
        if Role.X not in found or Role.Y not in found:
            both = named[Role.POSITION] if Role.POSITION in named else self.find(Role.POSITION)
            if both is None or (Role.POSITION not in named and (Role.X in named or Role.Y in named)):
                if self._request.kind.position == "optional":
                    if Role.BEAT in named:
                        return {}
                    raise self.missing(
                        tr('No beats or positions were found. Head them "Beat", or "Latitude" and "Longitude".')
                    )
                cause = tr(
                    'No position columns were found. Head them "Latitude" and "Longitude", '
                    "or name them in {y} and {x}.",
                    y=self.setting(Role.Y),
                    x=self.setting(Role.X),
                )
                raise self.missing(cause)
            found = {Role.POSITION: both}
        self.take(found)
        if not _are_degrees(self._register, found):
            found |= self.take(zone_parts(self._register, self._free(), found.get(Role.Y, found.get(Role.POSITION, 0))))
        return found

    def date(self, named: int | None) -> Columns:
        """The column of dates, or the three of day, month and year."""
        headings = self._register.headings
        if named is None and SOURCE_ROW in headings and "date" in headings:
            named = headings.index("date")
        split = date_parts(self._register, named)
        if named is not None:
            return split[0] if split else {Role.DATE: named}
        options = {parts[Role.DATE]: parts for parts in split}
        self._taken.update(column for parts in split for column in parts.values())
        candidates = self._candidates(Role.DATE) or ({} if options else self._creation_times())
        best = likeliest_dates({**candidates, **dict.fromkeys(options, 0)}, headings, self._request.kind)
        if not best:
            setting = self.setting(Role.DATE)
            raise self.missing(
                tr('No date column was found. Head it "Date", or name it in {setting}.', setting=setting)
            )
        whole = [{Role.DATE: column} for column in best if column not in options]
        has_plain = any(date_subject(headings[c]) is not DateSubject.PAPERWORK for c in best if c not in options)
        # Beside a whole date, the three columns are a clerk's helpers.
        rivals = whole if has_plain else whole + [options[column] for column in best if column in options]
        return agreed(self._register, Role.DATE, rivals, self._request)

    def find(self, role: Role) -> int | None:
        headings = self._register.headings
        if SOURCE_ROW in headings and role is Role.GANG and "gang" in headings:
            return headings.index("gang")
        if role is Role.NAME:
            headed = (column for column in self._free() if may_name_places(headings[column]))
            places = [c for c in headed if not mostly_holds(self._register, c, partial(value_in, Role.POSITION))]
            return place_names(self._register, dict.fromkeys(places, 3) | self._ranks(role))
        best = best_ranked(self._candidates(role))
        is_needed = role is Role.POSITION or (role is Role.GANG and not self._request.kind.is_scattered)
        if not best:
            return None
        return self._only(role, best) if is_needed else best[0]

    def own(self, role: Role) -> Columns:
        """The column for one of the `OWN_ROLES`, if there is one. Of several, the first that holds anything."""
        register, free = self._register, self._free()
        found = [column for column in free if is_headed_as(role, register.headings[column])]
        if role is Role.BEAT and not found:
            found = [c for c in free if self._mostly_holds_undated(c, lambda cell: _GRID_BEAT.fullmatch(text_of(cell)))]
        if role is Role.PARTIES:  # under "Party", names would be no count
            found = [c for c in found if len(words_of(register.headings[c])) > 1 or self._may_hold_counts(c)]
        found.sort(key=lambda column: all(map(is_blank, sample(register, column))))
        return {role: found[0]} if found else {}

    def grade(self, named: int | None) -> Columns:
        headed = self._candidates(Role.GRADE) if named is None else {named: 0}
        return grade_columns(self._register, headed, self._free(), self._request)

    def _mostly_holds_undated(self, column: int, fits: Callable[[Cell], object]) -> bool:
        """Whether most cells pass a test and are no dates: 14 Mar 2024 is a grid reference too."""
        return mostly_holds(self._register, column, lambda cell: fits(cell) and not value_in(Role.DATE, cell))

    def _may_hold_counts(self, column: int) -> bool:
        is_plural = words_of(self._register.headings[column]) == ["parties"]
        return is_plural or mostly_holds(self._register, column, lambda cell: parse_number(cell) is not None)

    def _creation_times(self) -> dict[int, int]:
        """The columns that say when an app made each record, for a register that has no other date."""
        created = (column for column in self._free() if "created" in words_of(self._register.headings[column]))
        return {column: 3 for column in created if self._fits(Role.DATE, column, 3)}

    def _angle(self, role: Role, named: Columns) -> Columns:
        """The column of one coordinate, with any for its minutes, seconds and hemisphere."""
        candidates = {named[role]: 0} if role in named else self._candidates(role)
        options = [{role: column, **angle_parts(self._register, role, column)} for column in best_ranked(candidates)]
        whole: list[Columns] = []
        for option in sorted(options, key=len, reverse=True):  # "Lat Min" is a part of "Lat Deg", and not its rival
            if not any(option[role] in longer.values() for longer in whole):
                whole.append(option)
        return agreed(self._register, role, sorted(whole, key=len), self._request) if whole else {}

    def _free(self) -> list[int]:
        return [column for column in range(len(self._register.headings)) if column not in self._taken]

    def _ranks(self, role: Role) -> dict[int, int]:
        return {column: rank for column in self._free() if (rank := self._rank(role, column)) is not None}

    def _candidates(self, role: Role) -> dict[int, int]:
        """The columns that may hold something, each with its rank."""
        ranks = {column: rank for column, rank in self._ranks(role).items() if not self._is_belied(role, column, rank)}
        if len(ranks) < 2 and not any(ranks.values()):
            return ranks
        fitting = {column: rank for column, rank in ranks.items() if self._fits(role, column, rank)}
        # A plainly headed column of bad cells is still the column, and its rows are reported.
        return fitting or {column: rank for column, rank in ranks.items() if self._is_plain(role, column, rank)}

    def _is_belied(self, role: Role, column: int, rank: int) -> bool:
        """Whether a column's cells show that it holds something else, whatever its heading says."""
        if role is Role.GANG:
            return not holds_gangs(self._register, column, rank, self._request)
        if role is not Role.DATE:
            return False
        is_worded = mostly_holds(self._register, column, lambda cell: not re.search(r"\d|^#", text_of(cell)))
        is_plain = is_plainly_the_date(self._register.headings[column])
        return mostly_holds(self._register, column, is_yes_or_no) or (is_worded and not is_plain)

    def _is_plain(self, role: Role, column: int, rank: int) -> bool:
        """Whether a column holds this, although no cell of it can be read: it may only lack a square or a full link."""
        cells = sample(self._register, column) if role is Role.POSITION else []
        return rank == 0 or not self._register.rows or any(parse_located(cell) in _MENDABLE for cell in cells)

    def missing(self, cause: str) -> MissingColumn:
        headings = self._register.headings
        if any("???" in heading for heading in headings):
            hint = tr("Some headings have turned into question marks. Save the original again as XLSX or CSV UTF-8.")
        elif not (self._register.worksheet.field_names or heading_score(headings, self._request) > 1):
            hint = tr("No row of known headings was found near the top.")
        elif self._register.may_quote_headings(self._request.kind):
            hint = tr("The columns are {headings}.", headings=quoted(filter(None, headings)))
        else:
            hint = tr("Its headings are not quoted here, as they may be secret. Open the file to check them.")
        return MissingColumn(f"{cause} {hint}")

    def _rank(self, role: Role, column: int) -> int | None:
        heading = self._register.headings[column]
        meaning = meaning_of(heading)
        if meaning and (meaning.role is role or role is not Role.POSITION):
            return meaning.rank if meaning.role is role else None
        cells = [row.at(column) for row in self._register.rows[:5]]
        if role is Role.POSITION:  # under any heading, a position that names its own axes is one
            has_axes = any(isinstance(pair := parse_located(c), Pair) and pair.first.axis for c in cells)
            return 3 if has_axes and self._mostly_holds_undated(column, partial(value_in, role)) else None
        if role is not Role.DATE or BOOKKEEPING & set(words_of(heading)):
            return None
        # Under a heading that says nothing, a date must look like one: any number might be a serial.
        return 2 if any(parse_number(cell) is None and value_in(role, cell) for cell in cells) else None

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

    def _only(self, role: Role, columns: Sequence[int]) -> int:
        return agreed(self._register, role, [{role: column} for column in columns], self._request)[role]


def _are_degrees(register: Register, columns: Columns) -> bool:
    """Whether the positions are angles, beside which a "Zone" or a "Band" means something else."""
    cells = sample(register, columns.get(Role.Y, columns.get(Role.POSITION, 0)))
    if Role.POSITION in columns:
        return not any(is_short_reference(cell) or re.search(r"(?<![\d.,])\d{6}", text_of(cell)) for cell in cells[:20])
    # Under "Latitude", up to six figures are packed degrees, minutes and seconds.
    largest = 999_999 if meaning_of(register.headings[columns[Role.Y]]) == (Role.Y, 0) else 90
    return not any((parse_metres(text_of(cell).rstrip("N")) or 0) > largest for cell in cells[:20])
