"""Which column holds what. Where two could, the user is asked."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..formats.worksheet import quoted
from ..parse.cells import is_blank, parse_number, text_of
from ..parse.faults import Fault
from ..parse.grid_references import is_short_reference, parse_metres
from ..parse.headings import BOOKKEEPING, DateSubject, Role, date_subject, is_plainly_the_date, meaning_of, words_of
from ..parse.located import parse_located
from ..parse.positions import Pair
from ..request import FIELD_SETTINGS, Kind, Request
from .header import NUMBERED_FIELD, Register, heading_score
from .rivals import agreed, best_ranked, likeliest_dates, value_in
from .split import Columns, angle_parts, date_parts, mostly_holds, sample, zone_parts

SOURCE_ROW = "source_row"  # marks what `importrecords` wrote, whose "gang" and "date" are settled
# A "Source" column may as well name informants, who must stay out of reports. These words show that it does not.
_WAYS_OF_SIGHTING = re.compile(r"patrol|inform[ae]|\btip|intercept|encounter|drone|intel|गश्त|मुखबिर|मुठभेड", re.I)
_ZONE_AND_EASTING = re.compile(r"\d\d? ?[a-z]\W*0?\d{6}\b.{0,8}", re.IGNORECASE)
_MENDABLE = (Fault.NO_SQUARE, Fault.LINK_WITHOUT_POSITION)
_WANTED = {
    Kind.SIGHTINGS: (Role.GANG, Role.HOW),
    Kind.TIPS: (Role.GANG, Role.GRADE),
    Kind.PLACES: (Role.NAME,),
    Kind.INCIDENTS: (Role.GANG,),
}


class MissingColumn(UserError):
    """The worksheet is not a register of this kind."""


def find_columns(register: Register, request: Request) -> Columns:
    finder = _ColumnFinder(register, request)
    columns = {role: finder.named(role) for role in request.fields}
    finder.taken.update(columns.values())
    if register.worksheet.points_crs is None:
        columns.update(finder.position(columns))
    if request.kind is not Kind.PLACES:
        columns.update(finder.date(columns.get(Role.DATE)))
    for role in (*_WANTED[request.kind], Role.FAR_OK):
        if role not in columns and (column := finder.find(role)) is not None:
            columns[role] = column
    return columns


class _ColumnFinder:
    def __init__(self, register: Register, request: Request) -> None:
        self._register = register
        self._request = request
        self.taken: set[int] = set()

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
                cause = tr(
                    'No position columns were found. Head them "Latitude" and "Longitude", '
                    "or name them in {y} and {x}.",
                    y=self.setting(Role.Y),
                    x=self.setting(Role.X),
                )
                raise self.missing(cause)
            found = {Role.POSITION: both}
        self.taken.update(found.values())
        if not _are_degrees(self._register, found):
            found |= zone_parts(self._register, self._free())
            self.taken.update(found.values())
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
        self.taken.update(column for parts in split for column in parts.values())
        candidates = self._candidates(Role.DATE)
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
        best = best_ranked(self._candidates(role))
        is_needed = role is Role.POSITION or (role is Role.GANG and self._request.kind is not Kind.INCIDENTS)
        if not best:
            return None
        return self._only(role, best) if is_needed else best[0]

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
        return [column for column in range(len(self._register.headings)) if column not in self.taken]

    def _candidates(self, role: Role) -> dict[int, int]:
        """The columns that may hold something, each with its rank."""
        ranks = {column: rank for column in self._free() if (rank := self._rank(role, column)) is not None}
        if len(ranks) < 2 and not any(ranks.values()):
            return ranks
        fitting = {column: rank for column, rank in ranks.items() if self._fits(role, column, rank)}
        # A plainly headed column of bad cells is still the column, and its rows are reported.
        return fitting or {column: rank for column, rank in ranks.items() if self._is_plain(role, column, rank)}

    def _is_plain(self, role: Role, column: int, rank: int) -> bool:
        """Whether a column holds this, although no cell of it can be read: it may only lack a square or a full link."""
        cells = sample(self._register, column) if role is Role.POSITION else []
        return rank == 0 or not self._register.rows or any(parse_located(cell) in _MENDABLE for cell in cells)

    def missing(self, cause: str) -> MissingColumn:
        headings = self._register.headings
        if any("???" in heading for heading in headings):
            hint = tr("Some headings have turned into question marks. Save the original again as XLSX or CSV UTF-8.")
        elif self._register.worksheet.field_names or heading_score(headings, self._request) > 1:
            hint = tr("The columns are {headings}.", headings=quoted(filter(None, headings)))
        else:  # what was taken for headings may be a tip
            hint = tr("No row of known headings was found near the top.")
        return MissingColumn(f"{cause} {hint}")

    def _rank(self, role: Role, column: int) -> int | None:
        heading = self._register.headings[column]
        meaning = meaning_of(heading)
        if meaning and (meaning.role is role or role is not Role.POSITION):
            return meaning.rank if meaning.role is role else None
        cells = [row.at(column) for row in self._register.rows[:5]]
        if role is Role.POSITION:  # under any heading, a position that names its own axes is one
            return 3 if any(isinstance(pair := parse_located(c), Pair) and pair.first.axis for c in cells) else None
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
