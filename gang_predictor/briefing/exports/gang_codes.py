"""Short names for gangs on a handheld GPS unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

CODE_LETTERS = 7  # a unit cuts names to 13, and the rest is for the sector


def gang_codes(gangs: Iterable[str]) -> dict[str, str]:
    """A short code for each gang, unlike the others, in the capitals and digits that every unit can show.

    >>> list(gang_codes(["North Ridge 12", "North Ridge 3", "Northern", "Norther Vale", "उत्तरी दल", "?"]).values())
    ['NORTH12', 'NORTHR3', 'NORTHER', 'NORTHE2', 'UTTRIDL', 'GANG']
    """
    codes: dict[str, str] = {}
    for gang in gangs:
        plain = "".join(map(_in_capitals, unicodedata.normalize("NFKD", gang))) or "GANG"
        stem = plain.rstrip("0123456789")
        code, number = _ending_in(stem, plain[len(stem) :][-4:]), 1
        while code in codes.values():
            number += 1
            code = _ending_in(plain, str(number))
        codes[gang] = code
    return codes


def _ending_in(stem: str, ending: str) -> str:
    return stem[: CODE_LETTERS - len(ending)] + ending


def _in_capitals(character: str) -> str:
    """A Latin letter or any digit as it is, and a Devanagari letter by the sound that starts its Unicode name."""
    if character.isdecimal():
        return str(int(character))
    if character.isascii():
        return character.upper() * character.isalpha()
    sound = re.fullmatch(r"DEVANAGARI (?:LETTER|VOWEL SIGN) (?:\w+ )*(\w)\w*", unicodedata.name(character, ""))
    return sound[1] if sound else ""
