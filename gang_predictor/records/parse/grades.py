"""A tip's grade, as units write it, on one scale: 0 is A, 1 or "confirmed", and 5 is F, 6 or "cannot be judged"."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from .cells import LONGEST_VALUE, NUKTA, Cell, is_blank, plain, short_text, text_of

GRADE_LETTERS = "ABCDEF"
NOT_JUDGED = 5

_LETTERS = ("a ए क", "b बी ख", "c सी ग", "d डी घ", "e ई ङ", "f एफ च")
_NUMBERS = ("1 i", "2 ii", "3 iii", "4 iv", "5 v", "6 vi")
_WORDS = (
    "confirmed|confirm|confirmed by other sources|completely reliable|fully reliable|very reliable|highly reliable"
    "|certain|definite|verified|corroborated|very high|पुष्ट|पुष्टि|पुष्टिकृत|पक्का|पक्की|पुख्ता|सत्यापित|निश्चित|कन्फर्म"
    "|पूर्ण विश्वसनीय|पूर्णतः विश्वसनीय|अति विश्वसनीय|pakka|pakki|pusht",
    "probable|probably|probably true|likely|very likely|usually reliable|reliable|credible|high|good"
    "|संभावित|संभाव्य|विश्वसनीय|प्रायः विश्वसनीय|सामान्यतः विश्वसनीय|भरोसेमंद|उच्च|sambhavit",
    "possible|possibly|possibly true|fairly reliable|plausible|medium|moderate|average|fair"
    "|संभव|संभवतः|शायद|मध्यम|सामान्य|औसत|काफी विश्वसनीय",
    "doubtful|doubtfully true|not usually reliable|dubious|questionable|uncertain|rumour|rumor|hearsay|low|poor"
    "|संदिग्ध|संदेहास्पद|संदेहजनक|संदेहपूर्ण|अनिश्चित|अफवाह|निम्न|कम|कम विश्वसनीय|sandigdh",
    "improbable|unlikely|unreliable|not reliable|false|very low|असंभाव्य|असंभावित|अविश्वसनीय|झूठी|झूठा|गलत",
    "cannot be judged|can not be judged|reliability cannot be judged|truth cannot be judged|not judged|unknown|untested"
    "|untried|unconfirmed|not confirmed|unverified|not verified|अज्ञात|अपुष्ट|असत्यापित|आँका नहीं जा सकता",
)
_UNGRADED = {"ungraded", "not graded", "unrated", "no", "na"}  # "no grade" loses its idle word
_IDLE = {"grade", "gr", "category", "cat", "tip", "information", "ग्रेड", "श्रेणी", "सूचना", "खबर"}


def _tokens(text: str) -> list[str]:
    """The words and numbers of a cell, with Hindi's alternative spellings made one."""
    if len(text) > LONGEST_VALUE:
        return []
    text = re.sub("[मन]्(?=[दधपबभ])|ँ", "ं", plain(text).replace(NUKTA, ""))
    return [token for token in re.findall(r"[a-z]+|[\u0900-\u0963]+|[\d.]*\d%?", text) if token not in _IDLE]


_BY_LETTER = {name: grade for grade, names in enumerate(_LETTERS) for name in names.split()}
_BY_NUMBER = {name: grade for grade, names in enumerate(_NUMBERS) for name in names.split()}
_BY_WORDS = {tuple(_tokens(words)): grade for grade, all_words in enumerate(_WORDS) for words in all_words.split("|")}


def is_ungraded(cell: Cell) -> bool:
    """Whether a cell is blank, or says that there is no grade."""
    return is_blank(cell) or " ".join(_tokens(text_of(cell))) in _UNGRADED


def parse_grade(cell: Cell) -> int | None:
    """The grade in a cell, or None if it holds none that is known.

    An Admiralty code grades the source and the report. It gives the middle of the two, rounded to the worse.

    >>> [parse_grade(cell) for cell in ("A", 2.0, "b-2", "B3", "F1", "Doubtful", "संदिग्ध", "C (possible)", "G")]
    [0, 1, 1, 2, 0, 3, 3, 2, None]
    """
    tokens = _tokens(short_text(cell))
    code = []
    for scale in (_BY_LETTER, _BY_NUMBER) if tokens and tokens[0] in _BY_LETTER else (_BY_NUMBER, _BY_LETTER):
        if tokens and tokens[0] in scale:
            code.append(scale[tokens.pop(0)])
    if not code:
        return _BY_WORDS.get(tuple(tokens))
    return middle_grade(code) if not tokens or tuple(tokens) in _BY_WORDS else None  # as in "C (possible)"


def middle_grade(halves: Sequence[int]) -> int:
    """One grade for a source's and a report's: their middle, rounded to the worse. One that cannot be judged yields."""
    judged = [half for half in halves if half != NOT_JUDGED] or [NOT_JUDGED]
    return math.ceil(sum(judged) / len(judged))


def scale_of(cell: Cell) -> str:
    """How a grade is written: as a "letter", a "number", a "code" of both, or in "words". "" if it is no grade.

    >>> [scale_of(cell) for cell in ("B (usually reliable)", 3.0, "B3", "doubtful", "soon")]
    ['letter', 'number', 'code', 'words', '']
    """
    if parse_grade(cell) is None:
        return ""
    tokens = _tokens(short_text(cell))[:2]
    has_letter, has_number = (any(token in scale for token in tokens) for scale in (_BY_LETTER, _BY_NUMBER))
    return "code" if has_letter and has_number else "letter" if has_letter else "number" if has_number else "words"
