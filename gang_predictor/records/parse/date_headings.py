"""What the heading of a column of dates says of them: what they are the dates of, their order, and their zone."""

from __future__ import annotations

import re
from enum import Enum, auto

from .cells import plain
from .dates import DateOrder
from .headings import DATE_WORDS, FILLERS, RECEIVED, WHEN_WORDS, word_set, words_of

UTC_WORDS = word_set("utc gmt zulu")
_OTHER_TIME = word_set("last first previous prior earlier next पिछली पिछला पहली अंतिम")
_SEEN = word_set(
    "see saw seen sighted sighting spotted observed observation occurred occurrence happened incident event "
    "encounter doo dos देखा देखे देखी देखने दिखा दिखे दिखने घटना"
)
_UPLOAD = word_set(
    "submission submitted submit upload uploaded sync synced completion completed created creation edit today sent "
    "अपलोड जमा सबमिशन"
)
_FORM_TIMES = word_set("timestamp टाइमस्टैम्प टाइमस्टैंप start end starttime endtime")
_PAPERWORK = word_set("entry entered report reported logged recorded प्रविष्टि रिपोर्ट") | RECEIVED


class DateSubject(Enum):
    """What a heading says that its dates are the dates of."""

    UNSAID = auto()
    SIGHTING = auto()
    PERHAPS_SIGHTING = auto()  # "When?" or "Last seen", which beside a plain "Date" may mean something else
    PAPERWORK = auto()  # a report or an entry in a register
    UPLOAD = auto()  # of a form
    TIMESTAMP = auto()  # a form's upload, but also a receiver's fix


def is_plainly_the_date(heading: str) -> bool:
    """Whether a heading says "date", or "date of sighting", and no more."""
    return set(words_of(heading)) - FILLERS <= DATE_WORDS | {"sighting", "seen"}


def date_subject(heading: str) -> DateSubject:
    """What a column's dates are the dates of.

    >>> [date_subject(heading).name for heading in ("When was it seen?", "_submission_time", "Timestamp", "Date")]
    ['SIGHTING', 'UPLOAD', 'TIMESTAMP', 'UNSAID']
    """
    words = words_of(heading)
    rules = (
        (_UPLOAD.intersection(words), DateSubject.UPLOAD),
        (_PAPERWORK.intersection(words), DateSubject.PAPERWORK),
        (_SEEN.intersection(words) and _OTHER_TIME.isdisjoint(words), DateSubject.SIGHTING),
        ((_SEEN | WHEN_WORDS | {"which"}).intersection(words), DateSubject.PERHAPS_SIGHTING),
        ("timestamp" in words or "".join(words) in _FORM_TIMES, DateSubject.TIMESTAMP),
    )
    return next((subject for holds, subject in rules if holds), DateSubject.UNSAID)


def is_about_time(heading: str) -> bool:
    """Whether a heading has a word such as "when", "day" or "date"."""
    return bool((WHEN_WORDS | DATE_WORDS | {"day", "on"}).intersection(words_of(heading)))


def stated_order(heading: str) -> DateOrder:
    """What a heading such as "Date (dd/mm/yy)" says of the dates under it."""
    letters = re.search(r"\b([dmy])\1*\W?([dmy])\2*\W?([dmy])\3*\b", plain(heading))
    orders = {"dmy": DateOrder.DAY_FIRST, "mdy": DateOrder.MONTH_FIRST, "ymd": DateOrder.YEAR_FIRST}
    return orders.get("".join(letters.groups()) if letters else "", DateOrder.DETECT)


def says_utc(heading: str) -> bool:
    """Whether a heading says that its times are in UTC itself, and not in a zone such as UTC+5:30."""
    return not UTC_WORDS.isdisjoint(words_of(heading)) and not re.search(r"[-+] ?0?[1-9]", heading)
