"""The gang that a worksheet or a folder is named for."""

from __future__ import annotations

import datetime
import re
from functools import lru_cache

from ...core.register_kinds import REGISTERS
from ..parse.cells import LONGEST_VALUE, plain
from ..parse.dates import is_date, parse_date

_YEAR = r"(?<!\d)(?:19|20|१९|२०)\d\d(?: ?[-–/] ?(?:\d\d){1,2})?(?!\d)"
_GAPS = " -–_.,/'’()"
_NAMES_NOTHING = re.compile(
    r"(?:sheet|table|page|layer|week|quarter|[qh]|शीट|पत्रक) ?\d*|year|yr|fy|month|to|वर्ष|सन्?|साल|माह"
    r"|register|data|(?:way)?points|placemarks|my|temporary|places|untitled|folder"
)


@lru_cache(maxsize=1024)
def gang_in(name: str) -> str:
    """The name without its year, or "" if it names only a period or a kind of record.

    >>> [gang_in(name) for name in ("Sal Ridge (2023-24)", "Jan Mukti", "Unit 12", "March 2024", "Sheet2")]
    ['Sal Ridge', 'Jan Mukti', 'Unit 12', '', '']
    """
    name = " ".join(name.split())
    if len(name) > LONGEST_VALUE:
        return name
    if is_date(name) and not name.isdigit():
        return ""
    before, *after = re.split(_YEAR, name, maxsplit=1)
    if after:
        *words, last = before.rstrip(_GAPS).split(" ")
        kept = " ".join(words if _is_idle(last) else [*words, last]).rstrip(" -–_,")
        name = f"{kept} {after[0].strip(_GAPS)}".strip()
    words = [word for word in re.split(f"[{re.escape(_GAPS)}]+", name) if word]
    lettered = [word for word in words if not word.isdigit()]
    return "" if all(map(_is_idle, lettered)) and (lettered or after) else name


def _is_idle(word: str) -> bool:
    is_month = not word.isdigit() and isinstance(parse_date(f"1 {word} 2000"), datetime.date)
    is_kind = any(plain(word).rstrip("s") == kind.parameter.lower().rstrip("s") for kind in REGISTERS if kind.is_dated)
    return is_month or is_kind or bool(_NAMES_NOTHING.fullmatch(plain(word)))
