"""A sighting, a tip or a named place, once it has been read and checked."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

Key = TypeVar("Key")

JOINERS = "\u200c\u200d"  # they shape Devanagari letters, but do not make another name
_SAME_KEYS = {"गिरोह": "gang"}  # the one gang of a register that names none is called so in each language
_UNKNOWN = re.compile(
    r"(?:an? )?(?:(?:gang|group|गिरोह) )?"
    r"(?:un ?k(?:n|nown|own|now|nwon)?|not (?:yet )?(?:known|identified|ascertained|established|named)|n ?k|u k|u i|tbd"
    r"|un ?(?:identified|named|attributed|claimed|specified|determined|clear|certain)|agyaa?t|agya?ata|ajnat"
    r"|अज्ञात|नामालूम|ना मालूम|अनजान|अंजान|अनाम|अपरिचित|(?:ज्ञात|पता|मालूम|पहचान) नही[ंँ]?(?: है| हुई)?)"
    r"(?: (?:armed|gangs?|groups?|squad|outfit|band|dasta|dalam|men|gunmen|persons?|people|assailants?|miscreants?"
    r"|militants?|extremists?|insurgents?|naxals?|naxalites?|maoists?|cadres?|actors?|perpetrators?"
    r"|सशस्त्र|हथियारबंद|गिरोह|गैंग|दस्ता|दल|समूह|संगठन|लोग|व्यक्ति|अपराधी|उग्रवादी|नक्सली|माओवादी|बदमाश))*"
)


@dataclass(frozen=True)
class Record:
    """One row of a register, read and checked. A register fills in only the columns that it has.

    >>> Record(2, 85.3, 23.1, "Sal Ridge", datetime.date(2024, 3, 31)).date.isoformat()
    '2024-03-31'
    """

    row: int  # as the spreadsheet shows it
    longitude: float  # WGS 84
    latitude: float
    gang: str = ""
    date: datetime.date | None = None
    name: str = ""  # of a camp or another place
    how: str = ""  # how the sighting was made
    grade: int | None = None  # of a tip: 0 for A or 1, down to 4 for E or 5; 5 is F or 6, "cannot be judged"
    parties: int | None = None  # how many a camp sends on patrol


def tidy(text: str) -> str:
    """Text in one Unicode form, with single spaces and none of the invisible marks that pasting brings.

    >>> tidy("\\u200e North\\u00a0 Ridge\\n")
    'North Ridge'
    """
    if not text.isprintable():
        text = "".join(c for c in text if c.isspace() or c in JOINERS or unicodedata.category(c) not in ("Cc", "Cf"))
    return " ".join(unicodedata.normalize("NFC", text).split())


def gang_key(name: str) -> str:
    """A key that is equal for names that differ only in case, spacing or Unicode form.

    >>> gang_key(" NORTH  Ridge") == gang_key("NorthRidge")
    True
    """
    folded = unicodedata.normalize("NFKC", tidy(name)).casefold()
    key = unicodedata.normalize("NFKC", "".join(c for c in folded if not c.isspace() and c not in JOINERS))
    return _SAME_KEYS.get(key, key)


def is_unknown_gang(name: str) -> bool:
    """Whether a name only says that nobody knows the gang. One that tells unknown gangs apart is a name.

    >>> [is_unknown_gang(name) for name in ("UNKNOWN", "Unidentified armed group", "अज्ञात", "??", "Unknown 2", "")]
    [True, True, True, True, False, False]
    """
    text = tidy(name).casefold().translate(dict.fromkeys(map(ord, JOINERS)))
    halves = [" ".join(re.sub(r"[-_./?*\[\]]", " ", half).split()) for half in re.split(r"(?<=..)/|[()]", text)]
    return bool(text) and all(_UNKNOWN.fullmatch(half) for half in halves if half) and (any(halves) or "?" in text)


def grouped(records: Iterable[Record], key: Callable[[Record], Key]) -> dict[Key, list[Record]]:
    """The records that share each value of `key`, in their own order."""
    groups: dict[Key, list[Record]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def lonlat_of(records: Sequence[Record]) -> np.ndarray:
    """The longitude and latitude of each record, as an array of shape (records, 2)."""
    return np.column_stack([[record.longitude for record in records], [record.latitude for record in records]])


def days_of(records: Sequence[Record]) -> np.ndarray:
    """The date of each dated record, as a day's number: `date.toordinal()`."""
    return np.array([record.date.toordinal() for record in records if record.date], dtype=int)
