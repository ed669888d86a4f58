"""A sighting, a tip or a named place, once it has been read and checked."""

from __future__ import annotations

import datetime
import unicodedata
from dataclasses import dataclass


@dataclass(frozen=True)
class Record:
    row: int  # as the spreadsheet shows it
    longitude: float  # WGS 84
    latitude: float
    gang: str = ""
    date: datetime.date | None = None
    name: str = ""  # of a camp or another place
    how: str = ""  # how the sighting was made


def tidy(text: str) -> str:
    """Text in one Unicode form, with single spaces and none of the invisible marks that pasting brings.

    >>> tidy("\\u200e North\\u00a0 Ridge\\n")
    'North Ridge'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFC", "".join(c for c in text if unicodedata.category(c) != "Cf"))
    return " ".join(text.split())


def gang_key(name: str) -> str:
    """Equal for names that differ only in case, spacing or Unicode form.

    >>> gang_key(" NORTH  Ridge") == gang_key("NorthRidge")
    True
    """
    return "".join(unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", tidy(name)).casefold()).split())
