"""What a party reported, as a clerk words it in English or Hindi."""

from __future__ import annotations

import re

from ..core.patrol_log import Result
from .parse.cells import NUKTA, plain

# The first that fits decides, so that "no sighting" and "not gone" are never taken for what they deny.
_WORDINGS = {
    Result.DID_NOT_GO: (
        r"\b(?:not|never|didn t|didnt|couldn t|unable to) (?:be )?(?:go|gone|went|sent|send|done|out|reach|patrol|visit"
        r"|carried|conducted|deployed|launched|leave)|\bno (?:go|patrol)\b|cancel|called off|postpone|\babort"
        r"|stood down|नहीं (?:गए|गये|गया|गई|गयी|जा |भेज|पहुंच)|गश्त नहीं|रद्द|स्थगित|निरस्त|\bnahi+n? gay"
    ),
    Result.NOTHING: (
        r"\b(?:nothing|nil|none|no|not|nobody|never|negative|ntr|nsr|empty|quiet|normal|clear|uneventful|nahi+n?)\b"
        r"|नहीं|शून्य|निल|सामान्य|खाली|शांत"
    ),
    Result.SIGHTING: (
        r"sight|\b(?:seen|saw|spotted|contact|encounter|positive)\b|exchange of fire"
        r"|^found $|\b(?:gang|group|squad) (?:was )?found|\bfound (?:the )?(?:gang|group|squad|them)"
        r"|देख|दिख|मुठभेड|साइटिंग|संपर्क"
    ),
}


def parse_result(text: str) -> Result | None:
    """The result that a cell reports, or None if its words are not known.

    >>> [parse_result(text).name for text in ("Went, nothing found", "Didn't go", "Gang sighted", "कुछ नहीं मिला", "")]
    ['NOTHING', 'DID_NOT_GO', 'SIGHTING', 'NOTHING', 'UNSAID']
    >>> parse_result("Found the gang").name, parse_result("nothng found"), parse_result("Dump found")
    ('SIGHTING', None, None)
    """
    spelt = re.sub("नही(?!ं)", "नहीं", plain(text).replace(NUKTA, "").replace("ँ", "ं"))
    words = " ".join(re.findall(r"[a-z]+|[\u0900-\u0963]+", spelt))
    if not words:
        return Result.UNSAID
    return next((result for result, pattern in _WORDINGS.items() if re.search(pattern, words + " ")), None)
