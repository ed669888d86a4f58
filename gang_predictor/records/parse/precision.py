"""What a column of precision says: that a position only stands for a district or a state, or a date for a month."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .cells import Cell, is_yes, is_yes_or_no, parse_number, plain, text_of
from .headings import word_set, words_of

COARSE_CODE = 3  # from here on, the codes of UCDP, ACLED and GTD mean an area's centre or its capital
LAST_CODE = 7
COARSE_M = 20_000  # an accuracy as poor as a district's radius
MONTH_CODE, UCDP_MONTH_CODE = 3, 4  # from here on, ACLED's and UCDP's codes mean that only the month is known

_OF_A_DATE = word_set("date time temporal day तिथि तारीख दिनांक समय")
_HOW_EXACT = word_set("prec precision accuracy resolution granularity certainty quality type सटीकता परिशुद्धता शुद्धता")
_EXACT = word_set("exact precise known certain सटीक ज्ञात")
_INEXACT = word_set("approx approximate estimate estimated uncertain vague imprecise unknown circa अनुमानित लगभग अज्ञात")
_LONG_PERIODS = word_set("month monthly m mm quarter season year yearly y माह महीना महीने मास वर्ष साल")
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


def vague_date_marks(heading: str, cells: Sequence[Cell]) -> list[bool]:
    """Whether each cell says that its row's day is not known. All False unless the heading is about a date's precision.

    >>> vague_date_marks("date_prec", [1, 3, 4]), vague_date_marks("Date accuracy", ["day", "Month only"])
    ([False, False, True], [False, True])
    >>> vague_date_marks("Exact date?", ["yes", "no"]), vague_date_marks("Approx. date", ["2024-03-01"])
    ([False, True], [False])
    """
    words = set(words_of(re.sub(r"(?i)(?<=approx)(?=date)|(?<=date)(?=prec)", " ", heading)))
    if not (words & _OF_A_DATE and words & (_HOW_EXACT | _EXACT | _INEXACT)):
        return [False] * len(cells)
    month_code = UCDP_MONTH_CODE if words == {"date", "prec"} else MONTH_CODE

    def is_vague(cell: Cell) -> bool:
        if words & (_EXACT | _INEXACT) and is_yes_or_no(cell):
            return is_yes(cell) != bool(words & _EXACT)
        if (code := parse_number(cell)) is not None:
            return month_code <= code <= LAST_CODE
        said = set(words_of(text_of(cell)))
        return bool(said & (_LONG_PERIODS | _INEXACT)) and not said & {"day", "dd", "दिन"}

    marks = {cell: is_vague(cell) for cell in set(cells)}
    return [marks[cell] for cell in cells]


def _is_coarse(text: str, is_coded: bool, in_km: bool) -> bool:
    if is_coded and (code := re.match(r"\d+", text[:3])):
        return int(code[0]) >= COARSE_CODE
    if length := _LENGTH.fullmatch(text):
        size = parse_number(length[1], grouped="," in length[1]) or 0
        return size * (1000 if length[2] in ("km", "किमी") or (in_km and not length[2]) else 1) >= COARSE_M
    words = set(words_of(text))
    return bool(words & _AREAS) and words <= _AREAS | _BESIDE_AN_AREA
