"""Values that a register spreads over several columns: day, month and year; degrees and minutes; zone and metres."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from functools import partial
from typing import Callable

from ..formats.worksheet import Row
from ..parse.cells import NUKTA, Cell, is_blank, is_error, parse_number, plain, short_text, text_of
from ..parse.dates import MONTHS
from ..parse.grid_references import middle_of_mgrs_square, parse_metres, parse_zone
from ..parse.headings import Role, meaning_of, words_of
from ..parse.positions import HEMISPHERES
from .header import Register

Columns = dict[Role, int]  # the column that holds each thing, counted from 0

CELLS_SAMPLED, CELLS_JUDGED = 200, 40
PARTS = {  # the further columns of a value, in the order in which they are joined
    Role.DATE: (Role.MONTH, Role.YEAR),
    Role.X: (Role.X_MINUTES, Role.X_SECONDS, Role.X_SIDE),
    Role.Y: (Role.Y_MINUTES, Role.Y_SECONDS, Role.Y_SIDE),
    Role.ZONE: (Role.BAND,),
    Role.GRADE: (Role.OTHER_GRADE,),
}

_DAY = {"day", "dd", "d", "iday", "date", "dt", "दिन", "दिनांक", "तारीख", "तिथि"}
_MONTH = {"month", "mm", "m", "mon", "mo", "mth", "imonth", "माह", "महीना", "महिना", "मास"}
_YEAR = {"year", "yyyy", "yy", "y", "yr", "iyear", "वर्ष", "साल", "सन", "सन्"}
_MINUTES = {"m", "mm", "min", "mins", "minute", "minutes", "मिनट", "कला"}
_SECONDS = {"s", "ss", "sec", "secs", "second", "seconds", "lats", "lons", "longs", "सेकंड", "सेकेंड", "सेकण्ड", "विकला"}
_DEGREES = {"d", "dd", "deg", "degs", "degree", "degrees", "डिग्री", "अंश"}
_ZONE = {"zone", "gzd", "epsg", "crs", "srid", "projection", "z", "क्षेत्र", "square", "sq", "जोन", "वर्ग"}
_OF_A_GRID = {"utm", "grid", "mgrs", "gzd", "epsg", "crs", "srid"}
_SIDE = {"ns", "ew", "dir", "hem", "hemisphere", "ref"}
_BAND = {"band", "letter", "hemisphere", "hemi", "ns", "n", "square", "sq"}


def cells_of(rows: Sequence[Row], column: int | None) -> list[Cell]:
    """The cell of each row in one column. All are None if there is no such column."""
    return [row.at(column) for row in rows]


def joined_cells(rows: Sequence[Row], columns: Columns, role: Role) -> list[Cell]:
    """Each row's value for a role, as it would stand in one cell."""
    column = columns.get(role)
    further = [columns[part] for part in PARTS.get(role, ()) if part in columns]
    if not further:
        return cells_of(rows, column)
    has_minutes = Role.X_MINUTES in columns if role is Role.X else role is Role.Y and Role.Y_MINUTES in columns
    return [_joined(role, [row.at(part) for part in (column, *further)], has_minutes) for row in rows]


def _joined(role: Role, cells: Sequence[Cell], has_minutes: bool) -> Cell:
    if errors := [cell for cell in cells if is_error(cell)]:
        return errors[0]
    texts = ["" if is_blank(cell) else short_text(cell) for cell in cells]
    if not texts[0] or (has_minutes and not texts[1]):
        return None
    return f"{texts[0]} {_month_name(texts[1])} {texts[2]}" if role is Role.DATE else " ".join(texts)


def sample(register: Register, column: int) -> list[Cell]:
    """Up to a few hundred cells from all along a column, by which to judge it."""
    return [row.at(column) for row in register.rows[:: max(1, len(register.rows) // CELLS_SAMPLED)]]


def date_parts(register: Register, day: int | None = None) -> list[Columns]:
    """Each set of columns for the day, the month and the year. With `day`, only a set with that column."""

    def holding(names: set[str], fits: Callable[[Cell], bool]) -> dict[frozenset[str], int]:
        """The columns by the other words of their headings, such as "start" in "Start month"."""
        headings = {column: frozenset(words_of(heading)) for column, heading in enumerate(register.headings)}
        return {words - names: c for c, words in headings.items() if words & names and mostly_holds(register, c, fits)}

    years = holding(_YEAR, lambda cell: re.fullmatch(r"(?:19|20)?\d\d", plain(short_text(cell))) is not None)
    months = holding(_MONTH, lambda cell: _month_name(text_of(cell)) in MONTHS) if years else {}
    days = holding(_DAY, _is_day) if months else {}
    found = []
    for rest, column in days.items():
        month, year = (next(iter(part.values())) if len(part) == 1 else part.get(rest) for part in (months, years))
        if month is not None and year is not None and len({column, month, year}) == 3 and day in (None, column):
            found.append({Role.DATE: column, Role.MONTH: month, Role.YEAR: year})
    return found


def angle_parts(register: Register, role: Role, degrees: int) -> Columns:
    """The columns with the minutes, seconds and hemisphere of an angle, where it has them."""
    minutes_role, seconds_role, side_role = PARTS[role]
    found: Columns = {}

    def following(fits: Callable[[int], bool]) -> int | None:
        """The next column, or any other whose heading names this angle."""
        taken = degrees, *found.values()
        named = [c for c, heading in enumerate(register.headings) if (m := meaning_of(heading)) and m.role is role]
        return next(
            (c for c in (taken[-1] + 1, *named) if c < len(register.headings) and c not in taken and fits(c)), None
        )

    def has_sixtieths(column: int, names: set[str], marks: str) -> bool:
        heading = register.headings[column]
        words, meaning = set(words_of(heading)), meaning_of(heading)
        is_marked = any(mark in heading for mark in marks) and "°" not in heading
        is_headed = (words & names or is_marked) and not words & _DEGREES if heading else _has_merged_angles(register)
        is_others = meaning is not None and meaning.role is not role
        return (
            bool(is_headed) and not is_others and mostly_holds(register, column, lambda cell: _is_within(cell, 0, 60))
        )

    if mostly_holds(register, degrees, lambda cell: _is_within(cell, -180, 180, whole=True)):
        for part, names, marks in ((minutes_role, _MINUTES, "'′’"), (seconds_role, _SECONDS, "\"″”'")):
            column = following(partial(has_sixtieths, names=names, marks=marks))
            if column is None:
                break
            found[part] = column
    letters = {name for name, (axis, _) in HEMISPHERES.items() if axis == role.name.lower()}
    is_unlettered = found or mostly_holds(register, degrees, lambda cell: not any(map(str.isalpha, text_of(cell))))
    if meaning_of(register.headings[degrees]) == (role, 0) and is_unlettered:
        side = following(lambda c: _is_side(register, c, letters))
        found |= {} if side is None else {side_role: side}
    return found


def zone_parts(register: Register, free: Sequence[int], northings: int) -> Columns:
    """The column of UTM zones or MGRS squares among the `free` ones, and that of their letters, if there are such."""
    for column in free:
        words = set(words_of(register.headings[column]))
        fits = _is_grid_zone if words & _OF_A_GRID else _is_zone if words & _ZONE else _is_lettered_zone
        if mostly_holds(register, column, fits):  # the police have zones too
            nearest = sorted(set(free) - {column}, key=lambda other: (abs(other - column), -other))
            band = next((other for other in nearest if _holds_bands(register, other, column, northings)), None)
            return {Role.ZONE: column} | ({} if band is None else {Role.BAND: band})
    return {}


def _holds_bands(register: Register, column: int, zones: int, northings: int) -> bool:
    """Whether a column has the zones' letters: by its heading, or else since every letter agrees with its northing."""
    if not mostly_holds(register, column, _is_letters):
        return False
    words = set(words_of(register.headings[column]))
    if (words & _BAND and column == zones + 1) or words & _OF_A_GRID:
        return True

    def agrees(letter: Cell, number: Cell, position: Cell) -> bool:
        zone = parse_zone(f"{short_text(number)} {text_of(letter)}")
        numbers = [parse_metres(position) or 0.0, *map(float, re.findall(r"\d{1,9}", text_of(position)))]
        return zone is not None and zone.epsg(max(numbers)) is not None

    rows = zip(*(sample(register, each) for each in (column, zones, northings)))
    return all(agrees(*cells) for cells in rows if not any(map(is_blank, cells)))


def is_of_a_grid(heading: str) -> bool:
    """Whether a heading says that its zones are those of a map grid."""
    return bool(_OF_A_GRID & set(words_of(heading)))


def _has_merged_angles(register: Register) -> bool:
    """Whether "Latitude" spans several columns. Blank headings only at the end may come of decimal commas."""
    headings = register.headings
    angles = [c for c, heading in enumerate(headings) if meaning_of(heading) in ((Role.X, 0), (Role.Y, 0))]
    return len(angles) == 2 and angles[1] > angles[0] + 1 and not headings[angles[0] + 1]


def mostly_holds(register: Register, column: int, fits: Callable[[Cell], object]) -> bool:
    """Whether over half of a sample of a column's filled cells pass a test. False for an empty column."""
    filled = list(itertools.islice(itertools.filterfalse(is_blank, sample(register, column)), CELLS_JUDGED))
    return 2 * sum(bool(fits(cell)) for cell in filled) > len(filled)


def _month_name(text: str) -> str:
    """A month's name, so that no order of day and month is in doubt. "?" for what is no month."""
    name = plain(text).strip(".").replace(NUKTA, "")
    number = MONTHS.get(name) or parse_number(text)
    return next((name for name, month in MONTHS.items() if month == number), "?")


def _is_day(cell: Cell) -> bool:
    return re.fullmatch(r"[0-3]?\d(?:st|nd|rd|th)?(?: ?[-/] ?\d\d?)?", plain(short_text(cell))) is not None


def _is_within(cell: Cell, low: float, high: float, whole: bool = False) -> bool:
    number = parse_number(text_of(cell).strip("°º'′’\"″” .NSEWdegminsc"))
    return number is not None and low <= number <= high and (number.is_integer() or not whole)


def _is_side(register: Register, column: int, letters: set[str]) -> bool:
    """Whether a column holds hemispheres. One headed "Range" may say North and South of something else."""
    meaning, words = meaning_of(register.headings[column]), set(words_of(register.headings[column]))
    is_headed = (meaning and meaning.role in PARTS) or words <= letters | _SIDE
    return bool(is_headed) and mostly_holds(register, column, lambda cell: plain(text_of(cell)) in letters)


def _is_letters(cell: Cell) -> bool:
    return re.fullmatch(r"[a-z]{1,2}|north|south", plain(text_of(cell))) is not None


def _is_grid_zone(cell: Cell) -> bool:
    return parse_zone(cell) is not None or middle_of_mgrs_square(cell) is not None


def _is_lettered_zone(cell: Cell) -> bool:
    """Whether a cell is a zone under any heading: 44Q is, but "12 m" is a length."""
    zone = parse_zone(cell)
    return zone is not None and zone.number > 9 and zone.letter != "" and text_of(cell)[-1].isupper()


def _is_zone(cell: Cell) -> bool:
    """Whether a cell is a grid's zone by its look alone. Zones 1 to 9, in the Pacific, are more likely a force's."""
    zone = parse_zone(cell)
    return zone.number > 9 if zone else _is_grid_zone(cell)
