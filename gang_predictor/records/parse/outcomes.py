"""Words in a row which say that nobody was seen: a search that found nothing, or a gang that gave up."""

from __future__ import annotations

import re
from enum import Enum, auto

from .cells import LONGEST_VALUE, NUKTA, Cell, plain

MOST_WORDS = 12  # a longer text is a story, which may well tell of a search as well as of a sighting

_FOUND = "(?:found|seen|sighted|spotted|traced|located|observed|detected|noticed|met)"
_NOTHING = re.compile(
    rf"\b(?:(?:nothing|none|nobody|no ?one|no (?:gang|group|body))(?: \w+){{0,2}} {_FOUND}|not (?:be )?{_FOUND}"
    rf"|(?:found|saw|met) (?:nothing|nobody|no ?one)|(?:did ?n[o']t|could ?n[o']t) (?:find|see|trace|locate)"
    r"|(?:no|nil|negative|without) (?:contact|sightings?|trace|signs?|movement|presence|activity|result|success)"
    r"(?! (?:no|number))"
    r"|(?:nil|negative|empty|blank|fruitless) (?:report|search|patrol)"
    r"|(?:search|patrol|combing|result|contact)(?: ops?)?\W+(?:nil|negative)|area (?:is |was )?clear|gang absent"
    r"|nothing (?:significant )?to report|n ?s?t ?r|false (?:alarm|report|information)|unsuccessful|drew (?:a )?blank"
    r"|(?:kuch+|koi)(?: bhi)? nahi\w*)\b"
    r"|(?:कुछ|कोई|सुराग|संपर्क|सम्पर्क|पता)(?: \S+){0,2} नही|नहीं? (?:मिल|दिख|देख|पाय)|खाली हाथ|असफल|निष्फल"
    r"|(?:सर्च|तलाशी)\W+(?:निल|शून्य)"
)
_SAYS_NO = re.compile(r"nil|nothing|negative|empty|शून्य|निरंक|निल")  # only as the whole of a result
_ENDED = re.compile(
    r"\b(?:surrender(?:ed|s)?|disbanded|dissolved|laid down (?:their )?(?:arms|weapons)|wiped out)\b"
    r"|समर्पण|सरेंडर|हथियार डाल"
)


class NoSighting(Enum):
    """Why a row may be no sighting."""

    NOTHING_FOUND = auto()
    GANG_ENDED = auto()


def denies_a_sighting(cell: Cell, is_result: bool) -> NoSighting | None:
    """What a short text says against its row. With `is_result`, its column holds the method or the outcome.

    >>> [denies_a_sighting(text, True).name for text in ("Search, nothing found", "Nil", "आत्मसमर्पण किया")]
    ['NOTHING_FOUND', 'NOTHING_FOUND', 'GANG_ENDED']
    >>> denies_a_sighting("Nil", False), denies_a_sighting("found at the ford", True)
    (None, None)
    """
    if not isinstance(cell, str) or len(cell) > LONGEST_VALUE or cell.count(" ") >= MOST_WORDS:
        return None
    text = plain(cell).replace(NUKTA, "").replace("’", "'").strip(" .")
    if _NOTHING.search(text) or (is_result and _SAYS_NO.fullmatch(text)):
        return NoSighting.NOTHING_FOUND
    return NoSighting.GANG_ENDED if _ENDED.search(text) else None
