"""What a column of precision says: that a position only stands for a district or a state, or a date for a month."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .cells import LONGEST_VALUE, NUKTA, Cell, is_blank, is_yes, is_yes_or_no, parse_number, plain, text_of
from .headings import word_set, words_of
from .own_headings import is_headed_as_remarks

COARSE_CODE = 3  # from here on, the codes of UCDP, ACLED and GTD mean an area's centre or its capital
LAST_CODE = 7
COARSE_M = 20_000  # an accuracy as poor as a district's radius
MONTH_CODE, UCDP_MONTH_CODE = 3, 4  # from here on, ACLED's and UCDP's codes mean that only the month is known
VAGUE_DAYS = 14  # an uncertainty as wide as a month

_OF_A_DATE = word_set("date temporal तिथि तारीख दिनांक")
_OF_A_TIME = word_set("time समय")  # ACLED's word for the date, and a clerk's for the hour
_HOW_EXACT = word_set("prec precision accuracy resolution granularity सटीकता परिशुद्धता शुद्धता")
_EXACT = word_set("exact precise known certain सटीक ज्ञात")
_INEXACT = word_set(
    "approx approximate estimate estimated uncertain uncertainty vague imprecise unknown circa अनुमानित लगभग अज्ञात"
)
_MONTHS = word_set("month माह महीना महीने मास")
_LONG_PERIODS = _MONTHS | word_set("monthly quarter season year yearly वर्ष साल")
_ONLY = word_set("only just केवल सिर्फ मात्र")
_SAYS_VAGUE = re.compile(
    r"\b(?:month only|only (?:to |the )*month|known (?:to|by) (?:the )?month|approx(?:imate|\.)? date"
    r"|(?:date|day) (?:is )?(?:not known|unknown|uncertain|approx|estimated))"
    r"|(?:केवल|सिर्फ) (?:माह|महीन)|(?:तिथि|तारीख|दिनांक) (?:अज्ञात|अनुमानित|ज्ञात नही|पता नही)|अनुमानित (?:तिथि|तारीख)"
)
_CODED = {"whereprec", "geoprecision", "specificity"}
_AREAS = word_set(
    "district dist distt state province provincial region regional division department county country national adm "
    "admin administrative centroid जिला जिले जनपद राज्य प्रदेश देश"
)
# With any other word, as in "state forest" or "village centroid", it is a place.
_BESIDE_AN_AREA = word_set(
    "centre center capital hq headquarters level only approx approximate of the at to point middle area first second "
    "order known का के की केंद्र केन्द्र मुख्यालय राजधानी स्तर केवल"
)
_LENGTH = re.compile(r"[±+/~<> -]*([\d.,]+) ?(km|m|किमी|मी)?")


def coarse_marks(heading: str, cells: Sequence[Cell]) -> list[bool]:
    """Whether each cell marks its row as an area's centre: by a code, in words, or by a poor accuracy.

    >>> coarse_marks("where_prec", [1, 4]), coarse_marks("Precision", ["village", "District centre"])
    ([False, True], [False, True])
    >>> coarse_marks("_location_precision", [4.5, 4, 50_000])
    [False, False, True]
    """
    words = words_of(heading)
    texts = {cell: plain(text_of(cell)) for cell in set(cells)}
    numbers = {parse_number(cell) for cell in texts} - {None}
    # A receiver's accuracy in metres may be 3 or 4 too, but it is seldom 1 and never named a code.
    is_length = {"accuracy", "m", "km", "metres", "meters", "gps"} & set(words)
    is_coded = "".join(words) in _CODED or (not is_length and 1 in numbers and numbers <= set(range(1, LAST_CODE + 1)))
    marks = {cell: _is_coarse(text, is_coded, "km" in words) for cell, text in texts.items()}
    return [marks[cell] for cell in cells]


def may_mark_vague_dates(heading: str) -> bool:
    """Whether a column with this heading could say that a row's day is not known."""
    return bool(_date_words(heading) & (_OF_A_DATE | _HOW_EXACT | _MONTHS | {"day"})) or is_headed_as_remarks(heading)


def vague_date_marks(heading: str, cells: Sequence[Cell]) -> list[bool]:
    """Whether each cell says that its row's day is not known: as a code, as an answer to its heading, or in words.

    It is meant for a column whose heading passes `may_mark_vague_dates`.

    >>> vague_date_marks("date_prec", [1, 3, 4]), vague_date_marks("Date accuracy", ["day", "Month"])
    ([False, False, True], [False, True])
    >>> vague_date_marks("Exact date?", ["yes", "no"]), vague_date_marks("Remarks", ["last month", "day not known"])
    ([False, True], [False, True])
    """
    words = _date_words(heading)
    marks = {cell: _is_vague(cell, words) and not is_blank(cell) for cell in set(cells)}
    return [marks[cell] for cell in cells]


def _date_words(heading: str) -> set[str]:
    """A heading's words, with "approxdate" and "dateprec" parted."""
    return set(words_of(re.sub(r"(?i)(?<=approx)(?=date)|(?<=date)(?=prec)", " ", heading)))


def _is_vague(cell: Cell, heading: set[str]) -> bool:
    is_of_date = heading & _OF_A_DATE or ("day" in heading and heading & (_EXACT | _INEXACT))
    asks_if_vague = (is_of_date and heading & _INEXACT) or (heading & _MONTHS and heading & _ONLY)
    text = plain(text_of(cell)[:LONGEST_VALUE]).replace(NUKTA, "")
    if not (is_of_date or asks_if_vague or heading & _HOW_EXACT):
        return _SAYS_VAGUE.search(text) is not None
    is_precision = heading & _HOW_EXACT and (is_of_date or heading - _OF_A_TIME <= {"prec", "precision"})
    if (number := parse_number(text)) is not None and "days" in heading:
        return bool(asks_if_vague or is_precision) and number >= VAGUE_DAYS
    if is_yes_or_no(cell) and (asks_if_vague or (is_of_date and heading & _EXACT)):
        return is_yes(cell) == bool(asks_if_vague)
    if (code := re.match(r"\d\b(?![./-]\d)", text)) and is_precision and heading & (_OF_A_DATE | _OF_A_TIME):
        return (UCDP_MONTH_CODE if heading == {"date", "prec"} else MONTH_CODE) <= int(code[0]) <= LAST_CODE
    said = set(words_of(text))
    if said & (_EXACT | {"day", "dd", "दिन"}) or number is not None:
        return _SAYS_VAGUE.search(text) is not None
    is_letter = is_precision and is_of_date and said & {"m", "mm", "y"}
    return bool(asks_if_vague or is_letter or said & _LONG_PERIODS or (is_of_date and said & _INEXACT))


def _is_coarse(text: str, is_coded: bool, in_km: bool) -> bool:
    if is_coded and (code := re.match(r"\d+", text[:3])):
        return int(code[0]) >= COARSE_CODE
    if length := _LENGTH.fullmatch(text):
        size = parse_number(length[1], grouped="," in length[1]) or 0
        return size * (1000 if length[2] in ("km", "किमी") or (in_km and not length[2]) else 1) >= COARSE_M
    words = set(words_of(text))
    return bool(words & _AREAS) and words <= _AREAS | _BESIDE_AN_AREA
