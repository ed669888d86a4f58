"""Reads one date, however it was typed."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass
from enum import IntEnum

from .cells import LONGEST_VALUE, NUKTA, Cell, is_blank, is_error, parse_number, plain, text_of
from .faults import FIRST_YEAR, LAST_YEAR, Fault

EXCEL_EPOCH = datetime.date(1899, 12, 30)
SERIALS = (18264, 73051)  # 1950 to 2099; a smaller number is a year, a count or a slip
CENTURY_PIVOT = 50  # 49 is 2049, and 50 is 1950

_MONTH_NAMES = (
    "january जनवरी जन",
    "february फरवरी फर",
    "march मार्च",
    "april अप्रैल अप्रेल",
    "may मई",
    "june जून",
    "july जुलाई जुल",
    "august अगस्त अग",
    "september सितंबर सितम्बर सित",
    "october अक्टूबर अक्तूबर अक्टुबर अक्तू अक्टू",
    "november नवंबर नवम्बर नव",
    "december दिसंबर दिसम्बर दिस",
)
MONTHS = {
    name[:length] if name.isascii() else name: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, 10)
}
_ISO = re.compile(r"(?:19|20)\d\d-\d\d-\d\d", re.ASCII)
_IDLE_WORDS = re.compile(
    r"\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|of|on|dt|dated?|the|night|intervening)\b"
    r"|(?<=\d)(?:st|nd|rd|th)\b|(?:सोम|मंगल|बुध|गुरु|बृहस्पति|शुक्र|शनि|रवि)वार|दिनांक|॰"
    r"|(?:की )?(?:मध्य ?|दरमियानी )?(?:रात्रि|रात)(?: को| में)?"
)
_CLOCK = r"\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?"
_CLOCK_WORD = r" ?(?:[ap]\.? ?m\.?|hrs?\.?|hours|h|बजे|पूर्वाह्न|अपराह्न)"
_ZONE = r"(?: ?(?:z|utc|gmt|[a-z]{1,3}[sd]t))?(?: ?[-+]\d\d?(?::?\d\d)?)?(?: ?\([a-z ]+\))?"
_TIME = re.compile(
    rf"(?:^|(?<=\d)t|(?<=\d)[-_]|[ ,]+(?:at |समय )?)\(?"
    rf"(?:{_CLOCK}(?:{_CLOCK_WORD})?|\d{{1,2}}(?:\.?\d\d)?{_CLOCK_WORD}){_ZONE}\)?(?=[ ,]|$)"
)
_AFTER_WHOLE_DATE = re.compile(
    rf"(\d{{8}}|\d+[-/.]\w+[-/.]\d+)(?:[t ]\d\d?\.?\d\d(?:\.?\d\d)?{_ZONE}|z| utc| gmt| ist| ?[-+]\d\d:\d\d)"
)
_ZONED_CLOCK = re.compile(
    r"(?<![\d:+])(\d\d?):?(\d\d)(?::?\d\d(?:[.,]\d+)?)? ?([ap])?(?:\.? ?m\.?)? ?"
    r"(?:z|\(?(?:utc|gmt)\)?|(?:utc|gmt)? ?\+00?(?::?00)?)(?: \d{4})?$"
)
_BETWEEN_DAYS = re.compile(r" ?(?:[-/&]|\b(?:to|and)\b|और|से|व(?= )) ?")
_ONE_SEPARATOR = re.compile(r"\d+ ?([-/. ]) ?\d+ ?\1 ?\d+|.*[^\W\d].*")
_SEPARATORS = re.compile(r"[-/\\.,_|' ’]+|(?<=\d)(?=\D)|(?<=\D)(?=\d)")


class DateOrder(IntEnum):
    """The order of a date's numbers. The values are the choices of the setting DATE_ORDER."""

    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2
    YEAR_FIRST = 3


@dataclass(frozen=True)
class UnorderedDate:
    """A date such as 03/04/21, which means nothing until the order is known."""

    first: str
    second: str
    third: str

    def read(self, order: DateOrder) -> datetime.date | Fault:
        """The date in this order, or the reason why there is no such day."""
        if order == DateOrder.YEAR_FIRST:
            return _date(self.first, self.second, self.third) if len(self.third) <= 2 else Fault.OTHER_DATE_ORDER
        if order == DateOrder.MONTH_FIRST:
            return _date(self.third, self.first, self.second)
        return _date(self.third, self.second, self.first)


def is_date(cell: Cell) -> bool:
    """Whether a cell can be read as a date, in one order or another."""
    return not isinstance(parse_date(cell), Fault)


def parse_date(cell: Cell, epoch: datetime.date = EXCEL_EPOCH) -> datetime.date | UnorderedDate | Fault:
    """The day that a cell names: a time is passed over, and a night is its first day.

    `epoch` is day 0 of a serial number.

    >>> parse_date("31st Jan '09, 11:30 pm"), parse_date(39844.9)
    (datetime.date(2009, 1, 31), datetime.date(2009, 1, 31))
    >>> parse_date("०३/०४/२०२१")
    UnorderedDate(first='03', second='04', third='2021')
    """
    if isinstance(cell, datetime.date):
        is_possible = FIRST_YEAR <= cell.year <= LAST_YEAR
        return datetime.date(cell.year, cell.month, cell.day) if is_possible else Fault.IMPOSSIBLE_YEAR
    if isinstance(cell, str) and _ISO.fullmatch(cell):  # the usual case, at a tenth of the cost
        try:
            return datetime.date.fromisoformat(cell)
        except ValueError:
            return Fault.IMPOSSIBLE_DATE
    if is_error(cell):
        return Fault.ERROR_CELL
    if is_blank(cell):
        return Fault.NO_DATE
    text = plain(text_of(cell))
    if len(text) > LONGEST_VALUE:
        return Fault.UNREADABLE_DATE
    serial = parse_number(text)
    if serial is not None and SERIALS[0] <= serial < SERIALS[1]:
        return parse_date(epoch + datetime.timedelta(int(serial + 1e-9)))
    text = _TIME.sub(" ", _IDLE_WORDS.sub(" ", text.replace(NUKTA, "")), count=1).strip(" ,.")
    whole = _AFTER_WHOLE_DATE.fullmatch(text)
    date = _from_text(whole[1] if whole else text)
    return (_first_day_of_night(text.strip("() ")) or date) if date is Fault.UNREADABLE_DATE else date


def utc_clock(cell: Cell) -> datetime.time | None:
    """The time of day in a text that marks it as UTC.

    >>> utc_clock("2024-03-14T21:30:00.000Z"), utc_clock("14/03/2024 21:30 +05:30")
    (datetime.time(21, 30, tzinfo=datetime.timezone.utc), None)
    """
    clock = _ZONED_CLOCK.search(plain(cell)) if isinstance(cell, str) and len(cell) <= LONGEST_VALUE else None
    if not clock or not (":" in clock[0] or re.search(r"\dt$", plain(str(cell))[: clock.start()])):
        return None
    hour = int(clock[1]) % 12 + 12 * (clock[3] == "p") if clock[3] else int(clock[1])
    minute = int(clock[2])
    return datetime.time(hour, minute, tzinfo=datetime.timezone.utc) if hour < 24 and minute < 60 else None


def _first_day_of_night(text: str) -> datetime.date | None:
    """The first of two days that follow one another, as in 14/15.03.2024, 31 Mar-1 Apr 2024 or March 14/15, 2024."""
    eves: dict[datetime.date, str] = {}
    for joint in _BETWEEN_DAYS.finditer(text):
        before, after = text[: joint.start()], text[joint.end() :]
        day = re.search(r"(?<!\d)\d\d?$", before)
        for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST):
            # Both dates are written out, the first perhaps without its year; or they share their month as well.
            eve = _eve_of(after, order)
            if eve and eve in (_in_order(before, order), _in_order(f"{before} {eve.year}", order)):
                eves[eve] = joint[0]
            shared = text[: day.start()] if day else ""
            eve = _eve_of(shared + after, order) if bool(shared) == (order is DateOrder.MONTH_FIRST) else None
            if day and eve and eve.day == int(day[0]):
                eves[eve] = joint[0]
    # In 03/04.05.2024 the odd mark out joins the days.
    found = list(eves) if len(eves) == 1 else [eve for eve, joint in eves.items() if text.count(joint) == 1]
    return found[0] if len(found) == 1 else None


def _eve_of(text: str, order: DateOrder) -> datetime.date | None:
    date = _in_order(text, order) if _ONE_SEPARATOR.fullmatch(text) else None
    return date - datetime.timedelta(1) if isinstance(date, datetime.date) and date.year > FIRST_YEAR else None


def _in_order(text: str, order: DateOrder) -> datetime.date | Fault:
    date = _from_text(text)
    return date.read(order) if isinstance(date, UnorderedDate) else date


def _from_text(text: str) -> datetime.date | UnorderedDate | Fault:
    parts = [part for part in _SEPARATORS.split(text) if part]
    numbers = [part for part in parts if part.isascii() and part.isdigit()]
    if len(parts) == len(numbers) == 1 and len(parts[0]) == 8:
        digits = parts[0]
        # In 20122012 the middle is a century, which no month can be.
        cuts = (2, 4) if digits[4:6] in ("19", "20") else (4, 6)
        parts = numbers = [digits[: cuts[0]], digits[cuts[0] : cuts[1]], digits[cuts[1] :]]
    if len(parts) != 3:
        return Fault.UNREADABLE_DATE
    if len(numbers) == 3:
        return _date(*numbers) if len(numbers[0]) > 2 else UnorderedDate(*numbers)
    months = [MONTHS[part] for part in parts if part in MONTHS]
    if len(numbers) != 2 or not months or parts[2] in MONTHS:  # "12-13 Jan" is two days and no year
        return Fault.UNREADABLE_DATE
    year, day = numbers if len(numbers[0]) > 2 else numbers[::-1]
    return _date(year, months[0], day)


def _date(year: str, month: str | int, day: str | int) -> datetime.date | Fault:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < CENTURY_PIVOT else 1900
    if not FIRST_YEAR <= number <= LAST_YEAR:
        return Fault.IMPOSSIBLE_YEAR
    try:
        return datetime.date(number, int(month), int(day))
    except (ValueError, OverflowError):
        return Fault.IMPOSSIBLE_DATE
