"""What a workbook's cell means once its font and number format are counted. Shared by XLSX, XLS and ODS."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from ..parse.cells import Cell
from ..parse.dates import EXCEL_EPOCH
from .legacy_hindi import converted
from .worksheet import Mark, Row, Worksheet

MAC_EPOCH = datetime.date(1904, 1, 1)
# A year or a day number typed into a date cell is shown as a day of the early 1900s. It stays a number.
DATE_SERIALS = (10_000, 2_900_000)
LARGEST_ANGLE_IN_DAYS = 360 / 24
_DURATION = re.compile(r"(-?)P(?:(\d{1,9})D)?T(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9}(?:\.\d+)?)S)?")


class Shown(Enum):
    """What a cell's number format shows its number as, such as a date or a time."""

    NUMBER = auto()
    DATE = auto()
    DATE_AND_TIME = auto()
    TIME = auto()
    MINUTES = auto()  # and seconds, with no hours


BUILT_IN_FORMATS = {
    **dict.fromkeys([*range(14, 18), *range(27, 32), 36, *range(50, 59)], Shown.DATE),
    **dict.fromkeys([*range(18, 22), *range(32, 36), 46], Shown.TIME),
    **{22: Shown.DATE_AND_TIME, 45: Shown.MINUTES, 47: Shown.MINUTES},
}


class Font(NamedTuple):
    """What matters of a cell's font: a line through it, and whether it draws Hindi for Latin letters."""

    is_struck: bool = False
    legacy: str = ""  # Kruti Dev or DevLys


class CellStyle(NamedTuple):
    """A cell's font, and what its number format makes of a number."""

    font: Font = Font()
    shown: Shown = Shown.NUMBER


# The stretches of a cell's text, each with its own font, or None where it has the cell's.
Runs = Sequence[tuple[str, "Font | None"]]


def shown_by(code: str) -> Shown:
    """What an Excel number format shows.

    >>> shown_by("[h]:mm:ss").name, shown_by("[Red]dd-mmm-yy").name, shown_by('0.0 "days"').name
    ('TIME', 'DATE', 'NUMBER')
    """
    letters = set(re.sub(r'"[^"]*"|\[(?![hms]+])[^]]*]|[\\_*].', "", code[:255].lower()))
    if letters & set("dy"):
        return Shown.DATE_AND_TIME if "h" in letters else Shown.DATE
    return Shown.TIME if "h" in letters else Shown.MINUTES if "s" in letters else Shown.NUMBER


def number_value(number: float, shown: Shown, epoch: datetime.date) -> Cell:
    """The number, or the date or time that Excel shows for it."""
    if shown is Shown.NUMBER:
        return number
    if shown in (Shown.DATE, Shown.DATE_AND_TIME) and DATE_SERIALS[0] <= number < DATE_SERIALS[1]:
        midnight = datetime.datetime.combine(epoch, datetime.time())
        return midnight + datetime.timedelta(milliseconds=round(number * 86_400_000))
    if shown in (Shown.TIME, Shown.MINUTES) and abs(number) < DATE_SERIALS[0]:
        # 23:07.5 is taken for minutes and seconds, but 85:17:06.5 gets the same format.
        return as_typed(number, has_hours=shown is Shown.TIME or abs(number) * 24 >= 3)
    return as_typed(number) if shown is Shown.DATE_AND_TIME and 0 < number <= LARGEST_ANGLE_IN_DAYS else number


def iso_value(text: str) -> Cell:
    """A date or a time that is stored in ISO form, or None if it is neither.

    >>> iso_value("PT85H17M06S"), iso_value("P3DT13H17M6S"), iso_value("1900-01-02T13:17:06")
    ('85:17:06', '85:17:06', '85:17:06')
    """
    if span := _DURATION.fullmatch(text):
        days = sum(float(part or 0) / per_day for part, per_day in zip(span.groups()[1:], (1, 24, 1440, 86_400)))
        return as_typed(-days if span[1] else days)
    try:
        moment = datetime.datetime.fromisoformat(text[:19]).replace(tzinfo=None)
    except ValueError:
        return None
    days = (moment - datetime.datetime.combine(EXCEL_EPOCH, datetime.time())) / datetime.timedelta(1)
    return as_typed(days) if 0 < days <= LARGEST_ANGLE_IN_DAYS and days % 1 else moment


def as_typed(days: float, has_hours: bool = True) -> str:
    """A time as it was typed. A spreadsheet takes the longitude 85:17:06 for 3.55 days, and may show it as 13:17:06.

    >>> as_typed(85.285 / 24)
    '85:17:06'
    """
    minutes, milliseconds = divmod(round(abs(days) * 86_400_000), 60_000)
    start = f"{minutes // 60:02}:{minutes % 60:02}" if has_hours else f"{minutes:02}"
    return f"{'-' * (days < 0)}{start}:{milliseconds / 1000:02g}"


def put_value(row: Row, column: int, value: Cell, font: Font) -> None:
    """Puts a value in a cell, and marks the cell if its font is struck out."""
    row.put(column, value)
    if font.is_struck:
        row.marks[column] = Mark.STRUCK_OUT


def put_text(worksheet: Worksheet, row: Row, column: int, runs: Runs, font: Font) -> None:
    """Puts text in a cell: in Unicode, and without any words that were struck out to correct it."""
    if len(runs) == 1 and not any(runs[0][1] or font):  # the usual case
        row.put(column, runs[0][0])
        return
    pieces = [(text, own or font) for text, own in runs]
    struck = {font.is_struck for text, font in pieces if text.strip()}
    texts = []
    kept = (piece for piece in pieces if len(struck) < 2 or not piece[1].is_struck)
    for legacy, group in itertools.groupby(kept, lambda piece: piece[1].legacy):
        typed = "".join(text for text, _ in group)
        texts.append(converted(typed, legacy) if legacy else typed)
        if texts[-1] != typed:
            worksheet.legacy_font = legacy
    put_value(row, column, "".join(texts), Font(is_struck=struck == {True}))
    row.originals += ("".join(text for text, _ in runs), runs[0][0]) if runs else ()  # GDAL may see one run alone
    if len(struck) == 2:
        row.marks[column] = Mark.CORRECTED
