"""Which column holds what. Where two could, the user is asked."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from ...core.errors import UserError
from ...core.records import gang_key
from ...core.text import tr
from ..formats.worksheet import quoted
from ..parse.cells import text_of
from ..parse.date_headings import DateSubject, date_subject
from ..parse.grid_references import is_short_reference, parse_metres
from ..parse.headings import BY_CELLS_ALONE, Role, may_name_places, meaning_of
from ..parse.own_headings import OWN_ROLES
from ..request import FIELD_SETTINGS, Request
from .alternatives import agreed, best_ranked, likeliest_dates, value_in
from .candidates import Candidates
from .grade_columns import grade_columns
from .header import NUMBERED_FIELD, SOURCE_ROW, Register, further_roles, heading_score
from .names import never_repeats, place_names
from .split import Columns, angle_parts, date_parts, mostly_holds, sample, zone_parts


class MissingColumn(UserError):
    """The worksheet lacks a column that this kind of register needs."""


def find_columns(register: Register, request: Request) -> Columns:
    """The column for each role of the register's kind, chosen from its `Candidates`.

    The columns that the user named come first. Raises `MissingColumn`, or asks which of two columns is meant.
    """
    finder, kind, roles = _ColumnFinder(register, request), request.kind, further_roles(request.kind)
    take = finder.candidates.take
    columns = take({role: finder.named(role) for role in request.fields})
    for role in roles:  # first, or "End date" would be the date, and "Parent gang" the gang
        columns |= take(finder.candidates.own(role))
    if register.worksheet.points_crs is None and kind.position != "none":
        columns |= finder.position(columns)
    if kind.is_dated:
        columns |= take(finder.date(columns.get(Role.DATE)))
    if Role.GRADE in roles:
        columns |= take(finder.grade(columns.get(Role.GRADE)))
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
        self.candidates = Candidates(register, request)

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
        self.candidates.take(found)
        if not _are_degrees(self._register, found):
            found |= self.candidates.take(
                zone_parts(self._register, self.candidates.free(), found.get(Role.Y, found.get(Role.POSITION, 0)))
            )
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
        for parts in split:
            self.candidates.take(parts)
        candidates = self.candidates.of(Role.DATE) or ({} if options else self.candidates.creation_times())
        best = likeliest_dates({**candidates, **dict.fromkeys(options, 0)}, headings, self._request.kind)
        if not best:
            setting = self.setting(Role.DATE)
            raise self.missing(
                tr('No date column was found. Head it "Date", or name it in {setting}.', setting=setting)
            )
        whole = [{Role.DATE: column} for column in best if column not in options]
        has_plain = any(date_subject(headings[c]) is not DateSubject.PAPERWORK for c in best if c not in options)
        # Beside a whole date, the three columns are a clerk's helpers.
        alternatives = whole if has_plain else whole + [options[column] for column in best if column in options]
        return agreed(self._register, Role.DATE, alternatives, self._request)

    def find(self, role: Role) -> int | None:
        headings = self._register.headings
        if SOURCE_ROW in headings and role is Role.GANG and "gang" in headings:
            return headings.index("gang")
        if role is Role.NAME:
            headed = (column for column in self.candidates.free() if may_name_places(headings[column]))
            places = [c for c in headed if not mostly_holds(self._register, c, partial(value_in, Role.POSITION))]
            ranks = dict.fromkeys(places, BY_CELLS_ALONE) | self.candidates.headed(role)
            return place_names(self._register, ranks, self._request.kind)
        best = best_ranked(self.candidates.of(role))
        if role is Role.GANG and len(best) > 1:
            best = [column for column in best if not never_repeats(self._register, column)] or best
        is_needed = role is Role.POSITION or (role is Role.GANG and not self._request.kind.is_scattered)
        if not best:
            return None
        return self._only(role, best) if is_needed else best[0]

    def grade(self, named: int | None) -> Columns:
        headed = self.candidates.of(Role.GRADE) if named is None else {named: 0}
        return grade_columns(self._register, headed, self.candidates.free(), self._request)

    def _angle(self, role: Role, named: Columns) -> Columns:
        """The column of one coordinate, with any for its minutes, seconds and hemisphere."""
        candidates = {named[role]: 0} if role in named else self.candidates.of(role)
        options = [{role: column, **angle_parts(self._register, role, column)} for column in best_ranked(candidates)]
        whole: list[Columns] = []
        for option in sorted(
            options, key=len, reverse=True
        ):  # "Lat Min" is a part of "Lat Deg", and no alternative to it
            if not any(option[role] in longer.values() for longer in whole):
                whole.append(option)
        return agreed(self._register, role, sorted(whole, key=len), self._request) if whole else {}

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
